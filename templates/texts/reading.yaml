note.columns_in_doubt:
  en: "{{ 'An unused column' if columns | length == 1 else 'Unused columns' }} could change the results. || {% for one in columns %}“{{ one.header }}” {{ t('doubt.' ~ one.may_be) }}{{ '; ' if not loop.last }}{% endfor %}{{ '; and ' ~ more ~ ' more' if more }}."
  de: "{{ 'Eine nicht verwendete Spalte könnte' if columns | length == 1 else 'Nicht verwendete Spalten könnten' }} die Ergebnisse ändern. || {% for one in columns %}„{{ one.header }}“ {{ t('doubt.' ~ one.may_be) }}{{ '; ' if not loop.last }}{% endfor %}{{ '; dazu ' ~ more ~ ' weitere' if more }}."
job.columns_in_doubt:
  en: "Give {{ 'it' if columns | length == 1 else 'each' }} a role in {{ key }}.columns, or dismiss it in {{ key }}.ignore."
  de: "Unter {{ key }}.columns lässt sich eine Spalte zuordnen, unter {{ key }}.ignore ausschließen."
doubt.counts: {en: may hold numbers of units, de: enthält vielleicht Stückzahlen}
doubt.status: {en: may say which units failed, de: "sagt vielleicht, welche Einheiten ausgefallen sind"}
doubt.time: {en: may give the time to use, de: ergibt vielleicht die maßgebliche Laufzeit}
doubt.entry: {en: may be the age or the counter at which a unit’s records begin, de: ist vielleicht das Alter oder der Zählerstand bei Beginn der Beobachtung}
doubt.system: {en: may name systems that were repaired and ran on, de: "nennt vielleicht Systeme, die repariert wurden und weiterliefen"}
doubt.date: {en: "may be the date of production, sale, repair or report", de: "ist vielleicht das Datum von Produktion, Inbetriebnahme, Reparatur oder Meldung"}
doubt.removal: {en: may be the day on which a unit left the fleet, de: "ist vielleicht der Tag, an dem eine Einheit ausschied"}
doubt.money: {en: may hold costs, de: enthält vielleicht Kosten}
doubt.mileage: {en: may be the distance at the repair, de: ist vielleicht die Laufstrecke bei der Reparatur}
doubt.identifier: {en: may name the unit, de: nennt vielleicht die Einheit}
doubt.claim_number: {en: "may number claims that have several rows, each of which now counts", de: "nummeriert vielleicht Anträge mit mehreren Zeilen, von denen jetzt jede zählt"}
doubt.refusals:
  en: "may mark rejected or cancelled claims, which count for now"
  de: "kennzeichnet vielleicht abgelehnte oder stornierte Anträge, die mitzählen"

note.left_censored:
  en: "Failed before the time given. || Rows marked “{{ word }}” count as failed at some unknown time before their own."
  de: "Vor der genannten Laufzeit ausgefallen. || Zeilen mit „{{ word }}“ zählen als Ausfall zu einem unbekannten Zeitpunkt davor."
note.remarks_read:
  en: "Free text read as the status. || The appendix shows which texts in “{{ header }}” count as failed and which as intact."
  de: "Freitext als Status gelesen. || Der Anhang zeigt, welche Texte in „{{ header }}“ als ausgefallen und welche als intakt zählen."
note.two_columns_read:
  en: "Failed and intact units in two columns. || “{{ failed }}” was read as the {{ 'numbers' if counts else 'times' }} of failed units, and “{{ intact }}” as those of intact ones."
  de: "Ausgefallene und intakte Einheiten in zwei Spalten. || „{{ failed }}“ wurde als {{ 'Anzahl' if counts else 'Laufzeit' }} der ausgefallenen Einheiten gelesen, „{{ intact }}“ als die der intakten."
note.groups_pooled:
  en: "The results are for all groups together. || The file has them side by side: {% for one in groups %}{{ one.name }} ({{ exact(one.failed) }} failed, {{ exact(one.intact) }} intact){{ '; ' if not loop.last }}{% endfor %}."
  de: "Die Ergebnisse gelten für alle Gruppen zusammen. || In der Datei stehen nebeneinander: {% for one in groups %}{{ one.name }} ({{ exact(one.failed) }} ausgefallen, {{ exact(one.intact) }} intakt){{ '; ' if not loop.last }}{% endfor %}."
note.variants_differ:
  en: "The results are for all groups together. || Life differs with “{{ header }}”, so they may hold for none of the groups."
  de: "Die Ergebnisse gelten für alle Gruppen zusammen. || Die Lebensdauer unterscheidet sich nach „{{ header }}“; sie treffen daher vielleicht auf keine der Gruppen zu."
job.variants_differ:
  en: "Add the analysis compare with by: {{ header }}, or write for_each: {{ header }}. If the groups are meant as one sample, list the column in dataset.ignore."
  de: "Einzeln wertet sie die Analyse compare mit by: {{ header }} aus, oder for_each: {{ header }}. Sind sie als eine Stichprobe gemeint, gehört die Spalte unter dataset.ignore."
job.groups_pooled:
  en: "For each by itself, add the analysis compare with by: {{ header }}."
  de: "Einzeln wertet sie die Analyse compare mit by: {{ header }} aus."
note.times_between_repairs:
  en: "Times between repairs. || {{ 'Each “' ~ header ~ '”' if header else 'The system' }} was repaired and ran on, and each stretch counts as one life. That holds only if a repair makes it as good as new.{{ ' Repairs at the age of the one before (' ~ exact(at_once) ~ ') are left out.' if at_once }}"
  de: "Zeiten zwischen Reparaturen. || {{ 'Jede Einheit in „' ~ header ~ '“' if header else 'Das System' }} wurde repariert und lief weiter; jeder Abschnitt zählt als eine Lebensdauer. Das gilt nur, wenn eine Reparatur den Neuzustand herstellt.{{ ' Reparaturen im selben Alter wie die vorige (' ~ exact(at_once) ~ ') sind nicht enthalten.' if at_once }}"

note.costs_added:
  en: "Costs added up. || A claim’s cost is the sum of the columns {{ headers }}."
  de: "Kosten addiert. || Die Kosten einer Beanstandung sind die Summe der Spalten {{ headers }}."
note.claim_totals_repeated:
  en: "{{ 'Each claim’s amount counts once.' if once else 'Costs may count several times.' }} || In “{{ header }}”, {{ 'one line' if own_line else 'all lines' }} of {{ 'nearly every claim' if once else 'most claims' }} {{ 'holds the sum of the others' if own_line else 'have the same amount' }}. {{ 'That was read as the claim’s total.' if once else 'All lines were added up.' }}"
  de: "{{ 'Der Betrag jeder Beanstandung zählt einmal.' if once else 'Kosten zählen vielleicht mehrfach.' }} || In „{{ header }}“ {{ 'trägt' if own_line else 'tragen' }} {{ 'bei fast jeder Beanstandung' if once else 'bei den meisten Beanstandungen' }} {{ 'eine Position die Summe der übrigen' if own_line else 'alle Positionen denselben Betrag' }}. {{ 'Das wurde als Gesamtbetrag der Beanstandung gelesen.' if once else 'Alle Positionen wurden addiert.' }}"
job.claim_totals_repeated:
  en: "Settle it with dataset.cost_per: claim if it is the total, or line if each line has its own cost."
  de: "Das legt dataset.cost_per fest: claim für den Gesamtbetrag, line für den Betrag je Position."
note.other_lines:
  en: "{{ 'Whole claims are selected.' if counted else 'Lines of the same repairs are left out.' }} || {{ exact(count) }} further {{ 'line' if count == 1 else 'lines' }} of the selected {{ 'claims' if counted else 'units and days' }}, {{ cents(amount) }} in all, {{ 'is' if count == 1 else 'are' }} {{ 'included' if counted else 'not included' }}."
  de: "{{ 'Ausgewählt sind ganze Beanstandungen.' if counted else 'Positionen derselben Reparaturen fehlen.' }} || {{ exact(count) }} weitere {{ 'Position' if count == 1 else 'Positionen' }} der ausgewählten {{ 'Beanstandungen' if counted else 'Einheiten und Tage' }} mit zusammen {{ cents(amount) }} {{ 'ist' if count == 1 else 'sind' }} {{ 'enthalten' if counted else 'nicht enthalten' }}."
job.other_lines:
  en: "Settle it with dataset.select: claims to include them, or lines to leave them out."
  de: "Das legt dataset.select fest: claims schließt sie ein, lines schließt sie aus."
note.claims_in_several_reports:
  en: "Some claims are split among reports. || Their lines have different values of “{{ header }}”, and each report has only its own."
  de: "Einige Beanstandungen verteilen sich auf mehrere Berichte. || Ihre Positionen haben verschiedene Werte in „{{ header }}“; jeder Bericht enthält nur seine."
job.claims_in_several_reports:
  en: "Settle it with dataset.select: claims gives a whole claim to its first part, and lines keeps them apart."
  de: "Das legt dataset.select fest: claims ordnet die ganze Beanstandung dem ersten Teil zu, lines trennt sie."
note.currencies_converted:
  en: "Costs converted to {{ to }}. || The job’s rates are {% for one in rates %}1 {{ one.code }} = {{ exact(one.rate) }} {{ to }}{{ ', ' if not loop.last }}{% endfor %}."
  de: "Kosten in {{ to }} umgerechnet. || Es gelten die Kurse der Job-Datei: {% for one in rates %}1 {{ one.code }} = {{ exact(one.rate) }} {{ to }}{{ '; ' if not loop.last }}{% endfor %}."
job.currencies_converted:
  en: "{% if header %} If “{{ header }}” is in one currency already, as its header suggests, set dataset.columns.currency to null.{% endif %}"
  de: "{% if header %} Ist „{{ header }}“ schon umgerechnet, wie die Überschrift nahelegt, ist dataset.columns.currency auf null zu setzen.{% endif %}"
note.currency_differs:
  en: "Two currencies. || The job says {{ job }}, the file {{ file }}. The amounts are the file’s, unconverted."
  de: "Zwei Währungen. || Die Job-Datei nennt {{ job }}, die Datei {{ file }}. Die Beträge sind nicht umgerechnet."
job.currency_differs:
  en: "Give a rate in dataset.exchange_rates, or correct the job’s currency."
  de: "Unter dataset.exchange_rates ist ein Kurs anzugeben oder die Währung der Job-Datei zu berichtigen."
note.distances_taken_as_km:
  en: "Distances were read as km. || {{ 'The costs are in ' ~ currency_code if currency_code | default(none) else 'The warranty is in miles' }}, but “{{ header }}” names no unit, and may be in miles."
  de: "Laufstrecken als km gelesen. || {{ 'Die Kosten stehen in ' ~ currency_code if currency_code | default(none) else 'Die Gewährleistung gilt in Meilen' }}, „{{ header }}“ nennt aber keine Einheit und kann Meilen enthalten."
job.distances_taken_as_km: {en: Set dataset.unit to miles or km., de: dataset.unit ist auf miles oder km zu setzen.}
note.dates_in_utc:
  en: "Dates may be a day off. || “{{ header }}” has times in UTC, and each counts for the day written. Local time may have been on another day, or in another month."
  de: "Daten können um einen Tag abweichen. || „{{ header }}“ enthält Zeiten in UTC; es gilt der geschriebene Tag. Nach Ortszeit kann es ein anderer Tag oder Monat sein."
job.dates_in_utc: {en: Name the zone in dataset.time_zone., de: Die Zone lässt sich unter dataset.time_zone angeben.}
note.built_from_serial:
  en: "Build dates come from the serial numbers. || The claims have none, and “{{ header }}” fits the pattern {{ pattern }} (yy year, ww week, mm month, dd day)."
  de: "Das Produktionsdatum stammt aus der Seriennummer. || Die Beanstandungen nennen keines, und „{{ header }}“ passt zum Muster {{ pattern }} (yy Jahr, ww Woche, mm Monat, dd Tag)."
job.built_from_serial:
  en: "Confirm it in dataset.serial_pattern."
  de: "Das lässt sich unter dataset.serial_pattern bestätigen."
note.claims_on_some_units:
  en: "Not all units may have the part. || Every claim has “{{ header }}” = {{ values }}{{ ', …' if more }}, but only {{ show(share, 'percent') if share else 'some' }} of the units do. If the others lack the part, all shares are too low."
  de: "Vielleicht haben nicht alle Einheiten das Teil. || Jede Beanstandung hat „{{ header }}“ = {{ values }}{{ ', …' if more }}, aber nur {{ show(share, 'percent') if share else 'ein Teil' }} der Einheiten. Fehlt den übrigen das Teil, sind alle Quoten zu niedrig."
job.claims_on_some_units:
  en: "{% set key = key | default('dataset.production') %}Choose the units {{ 'with fitted_to in dataset.parts' if of_one_part | default(false) else 'in ' ~ key ~ '.where' }}, or list the column in {{ key }}.ignore if all have the part.{% if of_one_part | default(false) %} If the column names the parts, write for_each: {{ header }}{% endif %}"
  de: "{% set key = key | default('dataset.production') %}Die Einheiten lassen sich {{ 'mit fitted_to unter dataset.parts' if of_one_part | default(false) else 'unter ' ~ key ~ '.where' }} wählen; haben alle das Teil, gehört die Spalte unter {{ key }}.ignore.{% if of_one_part | default(false) %} Nennt die Spalte die Teile, gehört in den Job for_each: {{ header }}{% endif %}"

note.months_dated:
  en: "The chart has no years. || Its months are counted back from the cut-off, so the first shipment was in {{ month(first) }}."
  de: "Die Tabelle nennt keine Jahre. || Ihre Monate sind vom Datenstand zurückgezählt; die erste Lieferung war demnach im {{ month(first) }}."
note.months_numbered:
  en: "The columns count calendar months. || Each row starts a column later than the one above. The first column was read as {{ month(first) }}."
  de: "Die Spalten zählen Kalendermonate. || Jede Zeile beginnt eine Spalte später als die vorige. Die erste Spalte wurde als {{ month(first) }} gelesen."
note.returns_from_shares:
  en: "Returns come from percentages. || Each cell was multiplied by the units shipped and rounded. With few decimals, small counts are uncertain."
  de: "Rückläufe aus Prozentwerten. || Jede Zelle wurde mit der Liefermenge multipliziert und gerundet. Bei wenigen Nachkommastellen sind kleine Anzahlen unsicher."
note.maybe_cumulative:
  en: "The cells may hold all returns so far. || No row ever falls. Each cell was read as the returns of its month."
  de: "Die Zellen enthalten vielleicht kumulierte Rückläufe. || Keine Zeile fällt. Jede Zelle wurde als Rückläufe ihres Monats gelesen."
job.maybe_cumulative:
  en: "Confirm or change that in dataset.cumulative."
  de: "Das lässt sich unter dataset.cumulative bestätigen oder ändern."
note.periods_as_months:
  en: "Periods read as calendar months. || Period 001 counts as January. If the fiscal year begins in another month, export the volumes by calendar month."
  de: "Perioden als Kalendermonate gelesen. || Periode 001 gilt als Januar. Beginnt das Geschäftsjahr in einem anderen Monat, sind die Stückzahlen nach Kalendermonat zu exportieren."
note.only_date_is_repair:
  en: "Repair date. || “{{ header }}” is the only date of the claims, and was read as that of the repair."
  de: "Reparaturdatum. || „{{ header }}“ ist das einzige Datum der Beanstandungen und wurde als das der Reparatur gelesen."
doubt.stress:
  en: "seems to be a stress on which life depends, and its levels are pooled"
  de: "ist wohl eine Belastung, von der die Lebensdauer abhängt; ihre Stufen sind zusammengefasst"
note.log_recognised:
  en: "The file was read as a log of repairs. || Each value of “{{ header }}” has several rows at ever higher times, and was taken for one system that ran on."
  de: "Die Datei wurde als Reparaturhistorie gelesen. || Jeder Wert in „{{ header }}“ hat mehrere Zeilen mit steigender Laufzeit und gilt als ein System, das weiterlief."
note.log_of_one_system:
  en: "One system. || All rows count as repairs of the same one."
  de: "Ein System. || Alle Zeilen zählen als Reparaturen desselben Systems."
note.log_summed:
  en: "Times were added up. || “{{ header }}” was read as the time since the repair before, in the order of the rows."
  de: "Laufzeiten wurden aufsummiert. || „{{ header }}“ wurde als Zeit seit der vorigen Reparatur gelesen, in der Reihenfolge der Zeilen."
note.late_entry:
  en: "Records that begin in mid-life. || {{ exact(count) }} {{ 'unit counts' if count == 1 else 'units count' }} only from the age at which the records begin, since an earlier failure would not be in them."
  de: "Beobachtung erst ab einem gewissen Alter. || {{ exact(count) }} {{ 'Einheit zählt' if count == 1 else 'Einheiten zählen' }} erst ab dem Alter bei Beginn der Aufzeichnung, denn ein früherer Ausfall wäre darin nicht enthalten."
note.thin_at_early_ages:
  en: "Young units were hardly seen. || Before the age of {{ show(age, 'time') }}, fewer than {{ exact(fewest) }} were under observation. {% if share %}The {{ show(share, 'percent') }} failed by then come from the line alone, and the points start from there.{% else %}The points start from there.{% endif %} Early failures would be missing from all results."
  de: "Junge Einheiten wurden kaum beobachtet. || Vor einem Alter von {{ show(age, 'time_dative') }} waren es weniger als {{ exact(fewest) }}. {% if share %}Die {{ show(share, 'percent') }} Ausfälle bis dahin stammen allein aus der Geraden; dort setzen die Punkte an.{% else %}Dort setzen die Punkte an.{% endif %} Frühausfälle würden in allen Ergebnissen fehlen."
note.not_with_late_entry:
  en: "Not possible with late entry. || This method needs units that were watched from new, and some of these were not."
  de: "Bei verspätetem Beobachtungsbeginn nicht möglich. || Das Verfahren braucht Einheiten, die ab dem Neuzustand beobachtet wurden; das gilt nicht für alle."
note.not_with_late_entry_advice:
  en: "What to do. || Use a two-parameter Weibull analysis by maximum likelihood, which allows for it, or choose the units that were watched from new."
  de: "Empfehlung. || Die zweiparametrige Weibull-Auswertung mit Maximum Likelihood verwenden, die das berücksichtigt, oder die ab neu beobachteten Einheiten auswählen."
field.entry: {en: Age at entry, de: Eintrittsalter}
field.late_entries: {en: Units that entered late, de: Später erfasste Einheiten}
positions.product_limit:
  en: "the product-limit estimate, in which each unit is at risk only from its entry"
  de: "Produkt-Limit-Schätzung, in der jede Einheit erst ab ihrem Beobachtungsbeginn zählt"
value.product_limit: {en: product limit, de: Produkt-Limit}
