# What a job states of its fleet, and the signs that it has left something out.
counted_apart:
  en: >-
    {% if campaigns %}{% set cost = campaigns | map(attribute='cost') | select | sum %}Campaign work, not counted as failures or in any result:
    {{ exact(campaigns | sum(attribute='repairs')) }} repairs{{ ', ' ~ money(cost) if cost }}. {% endif %}
    {%- if before_sale %}Repairs before sale (0 km): {{ exact(before_sale.repairs) }}, or {{ show(before_sale.ppm / 1000000, 'ppm') }}. {% endif %}
    {%- if cover < 1 %}Units and claims so far are those of the export, which covers {{ level(cover) }} of the fleet; forecasts are for all of it. {% endif %}
    {%- if is_fitted %}Units are those that have the part, by the stated share.{% endif %}
  de: >-
    {% if campaigns %}{% set cost = campaigns | map(attribute='cost') | select | sum %}Feldaktionen, nicht als Ausfall gezählt und in keinem Ergebnis enthalten:
    {{ exact(campaigns | sum(attribute='repairs')) }} Reparaturen{{ ', ' ~ money(cost) if cost }}. {% endif %}
    {%- if before_sale %}Reparaturen vor Inbetriebnahme (0 km): {{ exact(before_sale.repairs) }}, also {{ show(before_sale.ppm / 1000000, 'ppm') }}. {% endif %}
    {%- if cover < 1 %}Einheiten und bisherige Beanstandungen sind die des Exports, der {{ level(cover) }} der Flotte erfasst; Prognosen gelten für die ganze Flotte. {% endif %}
    {%- if is_fitted %}Gezählt sind die Einheiten mit dem Teil, nach der angegebenen Verbaurate.{% endif %}
heading.apart: {en: Work that is no field failure, de: "Arbeiten, die kein Feldausfall sind"}
heading.markets: {en: Markets, de: Märkte}
market.name:
  en: "{{ name | truncate(30, end='…') if name else 'Others' }}"
  de: "{{ name | truncate(30, end='…') if name else 'Übrige' }}"
market.in: {en: "in “{{ market }}”", de: "in „{{ market }}“"}
row.before_sale:
  en: "Before sale (0 km): {{ show(ppm / 1000000, 'ppm') }}"
  de: "Vor Inbetriebnahme (0 km): {{ show(ppm / 1000000, 'ppm') }}"
column.period: {en: Period, de: Zeitraum}
column.limits: {en: Warranty, de: Gewährleistung}
column.per_month: {en: "{{ distance_unit }} a month", de: "{{ distance_unit }} je Monat"}
column.days_to_sale: {en: Days to sale, de: Tage bis Verkauf}
column.days_to_report: {en: Days to report, de: Tage bis Meldung}
table.markets:
  en: The mileage is the median, and the delays are means. A market with few claims borrows them.
  de: Die Laufstrecke ist der Median, die Verzugszeiten sind Mittelwerte. Ein Markt mit wenigen Beanstandungen übernimmt sie von den anderen.
value.removals: {en: "+ units that have left the fleet", de: "+ ausgeschiedene Einheiten"}
value.records_start: {en: "+ late start of the records", de: "+ später Beginn der Aufzeichnung"}
rows.campaign: {en: "Campaign work, shown apart", de: "Feldaktion, gesondert ausgewiesen"}
rows.before_records: {en: Repair before the records start, de: Reparatur vor Beginn der Aufzeichnung}

note.markets_differ:
  en: "The markets seem to differ. || {% if sign == 'mileage' %}Units with “{{ header }}” = {{ value }} run {{ show(size) }} times as far in a month as the others. If their warranty differs too, the reserve is wrong, and comparisons may be unfair. {%- else %}Claims with “{{ header }}” = {{ value }} stop at {{ given(size) if sign == 'age' else show(size) ~ ' ' ~ distance_unit }}, while others go on. With one warranty for all, shares and reserve are wrong.{% endif %}"
  de: "Die Märkte scheinen sich zu unterscheiden. || {% if sign == 'mileage' %}Einheiten mit „{{ header }}“ = {{ value }} laufen im Monat {{ show(size) }}-mal so weit wie die übrigen. Gilt für sie auch eine andere Gewährleistung, ist die Rückstellung falsch, und Vergleiche können verzerrt sein. {%- else %}Beanstandungen mit „{{ header }}“ = {{ value }} enden bei {{ given(size, 'time_dative') if sign == 'age' else show(size) ~ ' ' ~ distance_unit }}, andere gehen weiter. Mit einer Gewährleistung für alle sind Quoten und Rückstellung falsch.{% endif %}"
job.markets_differ:
  en: "Name the column in dataset.warranty.by, with each market’s terms, or list it in {{ key }}."
  de: "Die Spalte gehört unter dataset.warranty.by, mit den Bedingungen je Markt, oder unter {{ key }}."
note.markets_not_found:
  en: "Markets without units: {{ names }}. || The job lists them, but no unit has such a “{{ header }}”. Check the spelling{{ '; the data have ' ~ present if present }}."
  de: "Märkte ohne Einheiten: {{ names }}. || Sie stehen in der Job-Datei, kommen in „{{ header }}“ aber nicht vor. Die Schreibweise ist zu prüfen{{ '; in den Daten steht ' ~ present if present }}."
job.markets_not_found: {en: "In the job: dataset.warranty.terms.", de: "In der Job-Datei: dataset.warranty.terms."}

note.may_be_campaigns:
  en: "Campaign work may be counted as failures. || “{{ header }}” has {{ names }}. If those rows are a recall or a service action, all shares and forecasts are wrong."
  de: "Vielleicht zählt eine Feldaktion als Ausfall. || In „{{ header }}“ steht {{ names }}. Sind das Rückrufe oder Serviceaktionen, sind alle Quoten und Prognosen falsch."
job.may_be_campaigns:
  en: "List them in dataset.campaigns, or the column in dataset.ignore."
  de: "Die Werte gehören unter dataset.campaigns, sonst die Spalte unter dataset.ignore."
note.campaigns_not_found:
  en: "Campaigns without rows: {{ names }}. || The job lists them, but no claim has such a “{{ header }}”. If they are spelt otherwise there, they now count as failures.{{ ' The nearest value is “' ~ nearest ~ '”.' if nearest }}"
  de: "Feldaktionen ohne Zeilen: {{ names }}. || Sie stehen in der Job-Datei, kommen in „{{ header }}“ aber nicht vor. Sind sie dort anders geschrieben, zählen sie jetzt als Ausfälle.{{ ' Am ähnlichsten ist „' ~ nearest ~ '“.' if nearest }}"
job.campaigns_not_found: {en: "In the job: dataset.campaigns.", de: "In der Job-Datei: dataset.campaigns."}
month_span:
  en: "{{ month(first) if first == last else month(first) ~ ' to ' ~ month(last) }}"
  de: "{{ month(first) if first == last else (month(first).split()[0] if first[:4] == last[:4] else month(first)) ~ ' bis ' ~ month(last) }}"
note.calendar_spike:
  en: "Repairs leap in {{ t('month_span', first=first, last=last) }}, as in a campaign. || There were {{ exact(count) }}, where the months around suggest {{ count_of(expected) }}{{ '; most have the failure mode “' ~ mode | truncate(60) ~ '”' if mode }}. If they are campaign work, shares, alarms and forecasts are wrong."
  de: "Sprunghaft mehr Reparaturen, wie bei einer Feldaktion: {{ t('month_span', first=first, last=last) }}. || Es waren {{ exact(count) }}; nach den umliegenden Monaten wären {{ count_of(expected) }} zu erwarten{{ '. Die meisten haben das Fehlerbild „' ~ mode | truncate(60) ~ '“' if mode }}. War es eine Feldaktion, sind Quoten, Alarme und Prognosen falsch."
job.calendar_spike: {en: List campaign work in dataset.campaigns., de: Eine Feldaktion gehört unter dataset.campaigns.}
note.campaigns_spare_claims:
  en: "Campaign work has helped. || The units that had it have had {{ exact(observed) }} {{ 'claim' if observed == 1 else 'claims' }} since, where others of their age would have had {{ count_of(expected) }}. The results allow for that."
  de: "Die Feldaktion wirkt. || Beanstandungen an bearbeiteten Einheiten seither: {{ exact(observed) }}; bei gleich alten anderen wären es {{ count_of(expected) }}. Die Ergebnisse berücksichtigen das."

note.claims_cover:
  en: "The export covers {{ level(share) }} of the fleet. || Shares are of those units. Forecasts and costs are scaled up to all, which assumes that the others fail alike."
  de: "Der Export erfasst {{ level(share) }} der Flotte. || Die Quoten beziehen sich auf diese Einheiten. Prognosen und Kosten sind auf alle hochgerechnet; angenommen ist, dass die übrigen ebenso ausfallen."
note.fitted_share:
  en: "Not all units have the part. || The job states {{ level(first | round(3)) }}{{ ' for the first production month and ' ~ level(last | round(3)) ~ ' for the last' if first != last }}. Shares are of those units."
  de: "Nicht alle Einheiten haben das Teil. || Die Job-Datei nennt eine Verbaurate von {{ level(first | round(3)) }}{{ ' im ersten und ' ~ level(last | round(3)) ~ ' im letzten Produktionsmonat' if first != last }}. Die Quoten beziehen sich auf diese Einheiten."
job.fitted_share:
  en: "{{ ' It applies on top of dataset.production.where: if that already chooses the units with the part, remove the share.' if on_top }}"
  de: "{{ ' Sie gilt zusätzlich zu dataset.production.where; wählt das schon die Einheiten mit dem Teil, ist sie zu entfernen.' if on_top }}"
note.fitted_to:
  en: "Only some units have the part. || The job names them: {{ selection | truncate(200) }}."
  de: "Nur einige Einheiten haben das Teil. || Die Job-Datei nennt sie: {{ selection | truncate(200) }}."
note.claims_on_other_units:
  en: "Claims on units without the part: {{ exact(count) }}. || They are set aside."
  de: "Beanstandungen an Einheiten ohne das Teil: {{ exact(count) }}. || Sie entfallen."
job.claims_on_other_units: {en: Check fitted_to in dataset.parts., de: fitted_to unter dataset.parts ist zu prüfen.}
note.numbers_joined:
  en: "Earlier numbers are included. || This part replaces {{ names | truncate(200) }}."
  de: "Frühere Nummern sind enthalten. || Dieses Teil ersetzt {{ names | truncate(200) }}."
note.parts_not_found:
  en: "Numbers without rows: {{ names }}. || The job lists them, but the data do not have them. Check the spelling."
  de: "Nummern ohne Zeilen: {{ names }}. || Sie stehen in der Job-Datei, kommen in den Daten aber nicht vor. Die Schreibweise ist zu prüfen."
job.parts_not_found: {en: "In the job: dataset.parts.", de: "In der Job-Datei: dataset.parts."}
months_built:
  en: "{{ 'from ' ~ month(first) if first }}{{ ' ' if first and last }}{{ 'up to ' ~ month(last) if last }}"
  de: "{{ 'ab ' ~ month(first) if first }}{{ ' ' if first and last }}{{ 'bis ' ~ month(last) if last }}"
note.numbers_take_turns:
  en: "This number was fitted only {{ t('months_built', first=first, last=last) }}. || So it seems from its claims, which take turns with those of {{ others | truncate(80) if others else 'another index' }}. The report is on the units of those months{{ ', and sets aside ' ~ exact(strays) ~ ' of its claims on others' if strays }}."
  de: "Diese Nummer wurde nur {{ t('months_built', first=first, last=last) }} verbaut. || So zeigen es ihre Beanstandungen, die sich mit denen {{ 'von ' ~ others | truncate(80) if others else 'eines anderen Index' }} ablösen. Der Bericht gilt für die Einheiten dieser Monate{{ '; Beanstandungen an anderen (' ~ exact(strays) ~ ') entfallen' if strays }}."
job.numbers_take_turns:
  en: "To join the numbers, give the later one replaces in dataset.parts."
  de: "Zusammenführen lassen sich die Nummern mit replaces unter dataset.parts."
note.claims_in_some_months:
  en: "Only units built {{ t('months_built', first=first, last=last) }} have claims. || If the part number exists only for those months, shares are too low and alarms false. If all units have it, a fault {{ 'began' if first else 'ended' }} then."
  de: "Beanstandet sind nur Einheiten, die {{ t('months_built', first=first, last=last) }} gebaut wurden. || Gibt es die Teilenummer nur in diesen Monaten, sind die Quoten zu niedrig und Alarme falsch. Haben alle Einheiten das Teil, {{ 'begann' if first else 'endete' }} damals ein Fehler."
job.claims_in_some_months:
  en: "Set dataset.production_months, or under for_each join the part’s numbers in dataset.parts."
  de: "Abhilfe: dataset.production_months, oder bei for_each die Nummern unter dataset.parts zusammenführen."

note.units_leave:
  en: "Units leave the fleet. || {% if count is not none %}{{ exact(count) }} were removed intact, and count up to that day. From the cut-off on, {% else %}At every age, {% endif %}{{ level(share | round(3)) }} a year are assumed to leave, {{ 'as the job states' if stated else 'as in a usual quarter of the last two years' }}."
  de: "Einheiten scheiden aus. || {% if count is not none %}{{ exact(count) }} schieden intakt aus und zählen bis zu diesem Tag. Ab dem Datenstand{% else %}In jedem Alter{% endif %} sind {{ level(share | round(3)) }} im Jahr angesetzt, {{ 'wie in der Job-Datei angegeben' if stated else 'wie in einem üblichen Quartal der letzten zwei Jahre' }}."
note.records_start:
  en: "The records start on {{ date(day) }}. || Units count only for their time since then{{ ', and ' ~ exact(count) ~ ' earlier repairs are set aside' if count }}. Months that were mostly in service before have no isochrone, and costs so far are those since that day."
  de: "Die Aufzeichnung beginnt am {{ date(day) }}. || Die Einheiten zählen nur für die Zeit seither{{ '; frühere Reparaturen (' ~ exact(count) ~ ') entfallen' if count }}. Monate, die überwiegend schon in Betrieb waren, haben keine Schichtlinie, und die bisherigen Kosten gelten ab diesem Tag."
note.late_entries_thinned:
  en: "Claims left out of the curve: {{ exact(count) }}. || Since the records start late, fewer units were seen young than old. The older are thinned out to match, with their claims. That widens the bounds, and biases nothing."
  de: "In der Kurve nicht enthaltene Beanstandungen: {{ exact(count) }}. || Wegen des späten Beginns der Aufzeichnung sind weniger junge als alte Einheiten beobachtet. Die älteren sind samt Beanstandungen entsprechend ausgedünnt. Das verbreitert die Vertrauensbereiche, verzerrt aber nichts."
note.booked_in_batches:
  en: "Claims are booked {{ {1: 'monthly', 3: 'quarterly'}.get(months, 'every ' ~ months ~ ' months') }}. || The last batch is of {{ date(day) }}. Repairs that missed it count as not yet reported, and the forecast books each with its batch."
  de: "Gebucht wird {{ {1: 'monatlich', 3: 'quartalsweise'}.get(months, 'alle ' ~ months ~ ' Monate') }}. || Der letzte Buchungslauf war am {{ date(day) }}. Spätere Meldungen gelten als ausstehend, und die Prognose bucht jede mit ihrem Lauf."
note.delay_stated:
  en: "{{ 'The reporting delay is the job’s.' if used else 'The job’s reporting delay is not used.' }} || {{ 'Reports are taken to need ' ~ exact(days) ~ ' days on average, some far longer.' if used else 'The claims have report dates.' }}"
  de: "{{ 'Der Meldeverzug stammt aus der Job-Datei.' if used else 'Der Meldeverzug der Job-Datei bleibt ungenutzt.' }} || {{ 'Angesetzt sind im Mittel ' ~ exact(days) ~ ' Tage, bei manchen Meldungen weit mehr.' if used else 'Die Beanstandungen haben ein Meldedatum.' }}"
note.reports_missing:
  en: "{{ 'The stated reporting delay does not fit.' if stated else 'The latest repairs seem not to be reported yet.' }} || The repairs thin out towards the cut-off as if a report took about {{ exact(days) }} days{{ ', not ' ~ exact(stated) if stated }}. Unless a season explains that, young months look too {{ 'bad' if stated and days < stated else 'good' }}, and the reserve is too {{ 'high' if stated and days < stated else 'low' }}."
  de: "{{ 'Der angegebene Meldeverzug passt nicht.' if stated else 'Die jüngsten Reparaturen scheinen noch nicht gemeldet.' }} || Zum Datenstand hin gibt es so wenige Reparaturen, als dauerte eine Meldung etwa {{ exact(days) }} Tage{{ ' statt ' ~ exact(stated) if stated }}. Erklärt das keine Jahreszeit, wirken junge Monate zu {{ 'schlecht' if stated and days < stated else 'gut' }}, und die Rückstellung ist zu {{ 'hoch' if stated and days < stated else 'niedrig' }}."
job.reports_missing:
  en: "Export the report dates, or {{ 'correct' if stated else 'state' }} dataset.reporting_delay_days."
  de: "Abhilfe: das Meldedatum exportieren oder dataset.reporting_delay_days {{ 'berichtigen' if stated else 'angeben' }}."
note.records_start_too_late:
  en: "The records start too late for a life curve. || It needs units that were new within them, and for a comparison such units in each group."
  de: "Für eine Lebensdauerkurve beginnt die Aufzeichnung zu spät. || Dazu sind Einheiten nötig, die seither neu in Betrieb gingen, bei einem Vergleich in jeder Gruppe."
note.records_start_too_late_advice:
  en: "What to do. || Export the earlier claims too. Without them, the forecast, the early warning and the measures’ effects still work."
  de: "Empfehlung. || Auch die früheren Beanstandungen exportieren. Ohne sie sind Prognose, Frühwarnung und Maßnahmen weiterhin auswertbar."
job.records_start_too_late_advice:
  en: "Export the earlier claims too. Without them, forecast, early_warning and the measures in isochrones still work."
  de: "Auch die früheren Beanstandungen exportieren. Ohne sie sind weiterhin forecast, early_warning und die Maßnahmen in isochrones auswertbar."
note.market_without_claims:
  en: "{{ 'No' if not count else 'Hardly any' }} claims from “{{ t('market.name', name=name) }}”. || At the other markets’ rate it would have {{ count_of(expected) }}{{ ', not ' ~ exact(count) if count }}. If its claims are missing from the export, all shares and the reserve are too low."
  de: "{{ 'Keine' if not count else 'Kaum' }} Beanstandungen aus „{{ t('market.name', name=name) }}“. || Nach den übrigen Märkten wären {{ count_of(expected) }} zu erwarten{{ ', nicht ' ~ exact(count) if count }}. Fehlen sie im Export, sind alle Quoten und die Rückstellung zu niedrig."
job.market_without_claims:
  en: "Export them, or leave its units out with dataset.where."
  de: "Abhilfe: nachexportieren oder diese Einheiten mit dataset.where ausnehmen."
