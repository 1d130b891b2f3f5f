title.campaign: {en: Would a campaign pay?, de: Lohnt sich eine Feldaktion?}
over.within_warranty: {en: Within the warranty, de: In der Gewährleistung}
over.up_to_age: {en: "Up to {{ given(age) }}", de: "Bis {{ given(age) }}"}
chance:
  en: "{{ 'over ' ~ level(0.99) if value > 0.99 else 'under ' ~ level(0.01) if value < 0.01 else level(value | round(2)) }}"
  de: "{{ 'über ' ~ level(0.99) if value > 0.99 else 'unter ' ~ level(0.01) if value < 0.01 else level(value | round(2)) }}"
campaign_units:
  en: "({{ t('selection', s=r.selection) }}{{ '; ' if r.months and r.selection.where }}{{ 'built from ' ~ month(r.months[0]) ~ ' to ' ~ month(r.months[1]) if r.months }})"
  de: "({{ t('selection', s=r.selection) }}{{ '; ' if r.months and r.selection.where }}{{ 'gebaut von ' ~ month(r.months[0]) ~ ' bis ' ~ month(r.months[1]) if r.months }})"
note.campaign_saves:
  en: >-
    {{ 'Within the warranty' if over == 'within_warranty' else 'Up to an age of ' ~ given(r.options.up_to_age) }}, {{ {'pays': 'the campaign would pay', 'does_not_pay': 'the campaign would not pay', 'open': 'it is open whether the campaign pays'}[verdict] }}. || {% set s = r[over] %}On
    {{ count_of(s.units) }} units{{ ' ' ~ t('campaign_units', r=r) if r.selection.where or r.months }}, it costs {{ money(s.campaign_cost) }} and avoids about {{ count_of(s.failures_avoided) }} failures. The net saving is {{ money(s.net_saving) }}
    ({{ money(s.lower) }} to {{ money(s.upper) }}), and the chance that it pays is {{ t('chance', value=s.chance_it_pays) }}. It breaks even at {{ money(s.break_even) }} a unit.
  de: >-
    {{ 'In der Gewährleistung' if over == 'within_warranty' else 'Bis zum Alter von ' ~ given(r.options.up_to_age, 'time_dative') }} {{ {'pays': 'würde sich die Feldaktion lohnen', 'does_not_pay': 'würde sich die Feldaktion nicht lohnen', 'open': 'ist offen, ob sich die Feldaktion lohnt'}[verdict] }}. || {% set s = r[over] %}An
    {{ count_of(s.units) }} Einheiten{{ ' ' ~ t('campaign_units', r=r) if r.selection.where or r.months }} kostet sie {{ money(s.campaign_cost) }} und vermeidet etwa {{ count_of(s.failures_avoided) }} Ausfälle. Die Nettoersparnis beträgt {{ money(s.net_saving) }}
    ({{ money(s.lower) }} bis {{ money(s.upper) }}); sie lohnt sich mit einer Wahrscheinlichkeit von {{ t('chance', value=s.chance_it_pays) }}. Kostendeckend ist sie bis {{ money(s.break_even) }} je Einheit.
note.campaign_extrapolates:
  en: "The saving rests on ages that were not seen. || Hardly any of these units is older than {{ given(r.seen_to | round) }}. Beyond that their curve is continued, and a wear-out or a batch that dies out would change the result."
  de: "Die Ersparnis ist extrapoliert. || Kaum eine dieser Einheiten ist älter als {{ given(r.seen_to | round) }}. Danach ist ihr Verlauf fortgeschrieben; ein Verschleiß oder eine abklingende Charge würde das Ergebnis ändern."
note.money_only:
  en: "This weighs money only. || Safety, legal duties and the customers’ trust are another decision. They can call for a campaign that does not pay."
  de: "Abgewogen ist nur das Geld. || Sicherheit, gesetzliche Pflichten und das Vertrauen der Kunden sind eine eigene Entscheidung. Sie können auch eine Feldaktion verlangen, die sich nicht rechnet."
note.no_such_units:
  en: "The selection names units that do not exist. || A chosen value is not in its column, or no unit has all of them."
  de: "Die Auswahl nennt Einheiten, die es nicht gibt. || Ein gewählter Wert kommt in seiner Spalte nicht vor, oder keine Einheit hat alle."
note.no_such_units_advice:
  en: "What to do. || Check the spelling of the values against the file."
  de: "Empfehlung. || Die Schreibweise der Werte mit der Datei abgleichen."
job.no_such_units_advice:
  en: "The values stand under where. “reportgen check” lists those of each column."
  de: "Die Werte stehen unter where. „reportgen check“ nennt die jeder Spalte."
note.no_such_driver:
  en: "No campaign was weighed. || The job asks for driver {{ r.options.driver }}, and the search has not found so many."
  de: "Es wurde keine Feldaktion bewertet. || Die Job-Datei verlangt Treiber Nr. {{ r.options.driver }}; so viele hat die Suche nicht gefunden."
note.no_such_driver_advice:
  en: "What to do. || Choose the units by their values or production months."
  de: "Empfehlung. || Die Einheiten nach Merkmalen oder Produktionsmonaten wählen."
job.no_such_driver_advice:
  en: "Choose the units with where or production_months."
  de: "Die Einheiten mit where oder production_months wählen."
note.no_end_to_count_to:
  en: "The failures to avoid have no end. || The job states no warranty in months."
  de: "Für die vermeidbaren Ausfälle fehlt ein Ende. || Die Job-Datei nennt keine Gewährleistung in Monaten."
note.no_end_to_count_to_advice:
  en: "What to do. || State how long the warranty lasts, or an age up to which to count."
  de: "Empfehlung. || Die Dauer der Gewährleistung angeben oder ein Alter, bis zu dem gezählt wird."
job.no_end_to_count_to_advice:
  en: "State dataset.warranty.months, or up_to_age."
  de: "dataset.warranty.months oder up_to_age angeben."
note.no_cost_to_save:
  en: "The saving cannot be priced. || The claims have no costs."
  de: "Die Ersparnis lässt sich nicht bewerten. || Die Beanstandungen haben keine Kosten."
note.no_cost_to_save_advice:
  en: "What to do. || State what a claim costs."
  de: "Empfehlung. || Die Kosten einer Beanstandung angeben."
job.no_cost_to_save_advice: {en: State cost_per_claim., de: cost_per_claim angeben.}
note.nothing_left_to_save:
  en: "No failure is left to avoid. || All of these units are past the warranty."
  de: "Es bleibt kein Ausfall zu vermeiden. || Alle diese Einheiten sind aus der Gewährleistung."
note.nothing_left_to_save_advice:
  en: "What to do. || To count later failures, state an age that they have not reached."
  de: "Empfehlung. || Um spätere Ausfälle zu zählen, ein noch nicht erreichtes Alter angeben."
job.nothing_left_to_save_advice:
  en: "To count later failures, state an up_to_age that they have not reached."
  de: "Für spätere Ausfälle unter up_to_age ein Alter angeben, das sie noch nicht erreicht haben."
axis.cost_per_unit: {en: "Cost of the campaign for each unit{{ ' [' ~ currency() ~ ']' if currency() }}", de: "Kosten der Feldaktion je Einheit{{ ' [' ~ currency() ~ ']' if currency() }}"}
axis.chance_it_pays: {en: Chance that it pays, de: "Chance, dass sie sich lohnt"}
legend.stated_cost: {en: The stated cost, de: Angesetzte Kosten}
caption.campaign:
  en: "The chance that the campaign pays, at each cost for a unit."
  de: "Die Wahrscheinlichkeit, dass sich die Feldaktion lohnt, je nach ihren Kosten je Einheit."
table.campaign:
  en: >-
    Assumed: {{ level(r.options.uptake) }} of the intact units come in{{ ' after ' ~ given(r.options.months_to_start) if r.options.months_to_start else ' at once' }}, each costs {{ cents(r.options.cost_per_unit) }}, and the new part avoids
    {{ level(r.effectiveness | round(2)) }} of their failures{{ ', which makes them like the other units' if not r.options.effectiveness }}. A failure costs {{ money(r.cost_per_claim) }}. In brackets: {{ level(r.confidence) }} prediction intervals.
  de: >-
    Angenommen: {{ level(r.options.uptake) }} der intakten Einheiten kommen{{ ' nach ' ~ given(r.options.months_to_start, 'time_dative') if r.options.months_to_start else ' sofort' }} in die Werkstatt, jede kostet {{ cents(r.options.cost_per_unit) }}, und das neue Teil vermeidet
    {{ level(r.effectiveness | round(2)) }} ihrer Ausfälle{{ ', womit sie den übrigen Einheiten gleichen' if not r.options.effectiveness }}. Ein Ausfall kostet {{ money(r.cost_per_claim) }}. In Klammern: Prognoseintervalle für {{ level(r.confidence) }}.
method.campaign:
  en: >-
    The chosen units get a forecast of their own, from their {{ exact(r.claims_so_far) }} first claims. The intact units under warranty are called in{{ '; for the count up to an age, all that are younger' if r.up_to_age }}.
    {{ 'Failures beyond the warranty are priced as claims, though someone else may bear them. ' if r.up_to_age }}The intervals leave out any error in the stated cost, uptake and effectiveness. Nothing is discounted.
  de: >-
    Die gewählten Einheiten erhalten eine eigene Prognose aus ihren {{ exact(r.claims_so_far) }} Erstbeanstandungen. In die Werkstatt gerufen werden die intakten Einheiten in der Gewährleistung{{ '; für die Rechnung bis zu einem Alter alle, die jünger sind' if r.up_to_age }}.
    {{ 'Ausfälle nach der Gewährleistung sind wie Beanstandungen bewertet, auch wenn sie ein anderer trägt. ' if r.up_to_age }}Fehler in den angesetzten Kosten, der Erfüllungsquote und der Wirksamkeit fehlen in den Intervallen. Nichts ist abgezinst.
field.selection: {en: Selection, de: Auswahl}
field.claims_so_far: {en: First claims so far, de: Bisherige Erstbeanstandungen}
field.effectiveness: {en: Share of failures avoided, de: Wirksamkeit}
field.uptake: {en: Uptake, de: Erfüllungsquote}
field.driver: {en: Driver, de: Treiber}
field.months_to_start: {en: Months until a unit comes in, de: Monate bis zum Werkstattbesuch}
field.within_warranty: {en: Within the warranty, de: In der Gewährleistung}
field.up_to_age: {en: Up to the stated age, de: Bis zum genannten Alter}
field.campaign_cost: {en: Cost of the campaign, de: Kosten der Feldaktion}
field.failures_avoided: {en: Failures avoided, de: Vermiedene Ausfälle}
field.failures_lower: {en: "Failures avoided, lower", de: "Vermiedene Ausfälle, untere Grenze"}
field.failures_upper: {en: "Failures avoided, upper", de: "Vermiedene Ausfälle, obere Grenze"}
field.cost_avoided: {en: Cost avoided, de: Vermiedene Kosten}
field.net_saving: {en: Net saving, de: Nettoersparnis}
field.chance_it_pays: {en: Chance that it pays, de: "Wahrscheinlichkeit, dass sie sich lohnt"}
field.break_even: {en: Break-even cost for each unit, de: Kostendeckend bis (je Einheit)}
row.units_in: {en: Units that come in, de: Bearbeitete Einheiten}
