unseen_stated:
  en: >-
    {{ level(a.beyond_data | round(2)) }} of the remaining warranty time lies beyond the age of {{ given(a.seen_to | round) }}, which hardly any unit{{ ' with the new curve' if newer }} has reached.
    If a new wear-out as large as the data still allow is beginning, the reserve would be {{ money(a.if_wear_out) if a.if_wear_out is not none else count_of(a.claims_if_wear_out) ~ ' claims' }}.
  de: >-
    {{ level(a.beyond_data | round(2)) }} der restlichen Gewährleistungszeit liegen über dem Alter von {{ given(a.seen_to | round, 'time_dative') }}, das kaum eine Einheit{{ ' mit dem neuen Verlauf' if newer }} erreicht hat.
    Beginnt ein neuer Verschleiß, so groß, wie ihn die Daten noch zulassen, wären es {{ money(a.if_wear_out) if a.if_wear_out is not none else count_of(a.claims_if_wear_out) ~ ' Beanstandungen' }}.
widened_stated:
  en: "{{ 'The intervals have been widened for this.' if r.widened_by }}"
  de: "{{ 'Die Intervalle sind deshalb erweitert.' if r.widened_by }}"
note.season:
  en: "The claims follow the seasons. || At the same age, a unit is {{ factor(ratio) }} times as likely to fail in {{ month_of_year(high) }} as in {{ month_of_year(low) }}. The forecast allows for that."
  de: "Die Beanstandungen folgen den Jahreszeiten. || Bei gleichem Alter fällt eine Einheit im {{ month_of_year(high) }} {{ factor(ratio) }}-mal so oft aus wie im {{ month_of_year(low) }}. Die Prognose berücksichtigt das."
note.calendar_level:
  en: >-
    The claim rate moves with the calendar. || {% set c = r.effects.calendar[now] %}Units of all ages are affected alike. In {{ month(c.month) }} the rate was
    {{ factor(c.ratio) }} times its mean ({{ factor(c.lower) }} {{ t('bounds.to') }} {{ factor(c.upper) }}). The intervals allow for it to go on moving as much.
  de: >-
    Die Ausfallrate schwankt mit dem Kalender. || {% set c = r.effects.calendar[now] %}Das trifft Einheiten jeden Alters gleich. Im {{ month(c.month) }} lag sie beim
    {{ factor(c.ratio) }}-Fachen ihres Mittels ({{ factor(c.lower) }} {{ t('bounds.to') }} {{ factor(c.upper) }}). Die Intervalle rechnen mit weiteren Schwankungen dieser Größe.
note.end_of_warranty:
  en: >-
    Claims {{ 'surge' if r.effects.end_of_warranty.ratio > 1 else 'drop' }} just before the warranty ends. || {% set c = r.effects.end_of_warranty %}In its last two months they come
    {{ factor(c.ratio) }} times as often as the curve would give ({{ factor(c.lower) }} {{ t('bounds.to') }} {{ factor(c.upper) }}). The forecast expects the same of younger units.
  de: >-
    Kurz vor Ende der Gewährleistung {{ 'häufen sich die Beanstandungen' if r.effects.end_of_warranty.ratio > 1 else 'gehen die Beanstandungen zurück' }}. || {% set c = r.effects.end_of_warranty %}In den letzten zwei Monaten sind es
    {{ factor(c.ratio) }}-mal so viele, wie die Kurve ergäbe ({{ factor(c.lower) }} {{ t('bounds.to') }} {{ factor(c.upper) }}). Die Prognose erwartet das auch von jüngeren Einheiten.
note.curve_borrowed:
  en: "The curve by age is borrowed from “{{ r.options.predecessor.name }}”. || {{ 'Its data are of ' ~ date(r.options.predecessor.as_of) ~ '. ' if r.options.predecessor.as_of }}The claims so far set its level, but cannot confirm its later course. The forecast holds only if this product ages as that one did{{ ', which is known up to ' ~ given(r.options.predecessor.ages[-1]) }}."
  de: "Der Verlauf über dem Alter ist von „{{ r.options.predecessor.name }}“ übernommen. || {{ 'Dessen Datenstand ist der ' ~ date(r.options.predecessor.as_of) ~ '. ' if r.options.predecessor.as_of }}Die bisherigen Beanstandungen bestimmen sein Niveau, belegen aber nicht den späteren Verlauf. Die Prognose gilt nur, wenn dieses Produkt altert wie jenes{{ '; dessen Verlauf ist bis zum Alter von ' ~ given(r.options.predecessor.ages[-1], 'time_dative') ~ ' bekannt' }}."
note.predecessor_differs:
  en: "This product does not age as “{{ r.options.predecessor.name }}” did. || Its claims contradict that curve, so the forecast rests mainly on its own."
  de: "Dieses Produkt altert anders als „{{ r.options.predecessor.name }}“. || Seine Beanstandungen widersprechen dessen Verlauf; die Prognose stützt sich daher vor allem auf die eigenen."
note.predecessor_too_young:
  en: "The curve of “{{ r.options.predecessor.name }}” is not used. || It ends at {{ given(r.options.predecessor.ages[-1]) }}, hardly beyond this product’s own data, and says nothing of the rest of the warranty."
  de: "Der Verlauf von „{{ r.options.predecessor.name }}“ bleibt ungenutzt. || Er endet bei {{ given(r.options.predecessor.ages[-1], 'time_dative') }}, kaum später als die eigenen Daten, und sagt nichts über die restliche Gewährleistung."
note.new_curve:
  en: "Units built from about {{ month(r.curve_from) }} on seem to age differently. || Up to {{ given(age | round) }}, the oldest age seen of them, they have {{ factor(ratio) }} times the claims of earlier ones, and at other ages. The forecast gives them a curve of their own."
  de: "Etwa ab {{ month(r.curve_from) }} gebaute Einheiten altern offenbar anders. || Bis zum Alter von {{ given(age | round, 'time_dative') }}, weiter reichen ihre Daten nicht, haben sie {{ factor(ratio) }}-mal so viele Beanstandungen wie frühere, und in anderem Alter. Die Prognose gibt ihnen einen eigenen Verlauf."
next.new_curve:
  en: "Look for a change of design, material or supplier then."
  de: "Zu prüfen ist, ob damals Konstruktion, Material oder Lieferant wechselten."
note.outside_its_interval:
  en: "Do not rely on the forecast. || Its estimate lies outside its own interval, so the model does not suit these claims."
  de: "Die Prognose ist nicht belastbar. || Ihre Schätzung liegt außerhalb des eigenen Intervalls; das Modell passt also nicht zu diesen Beanstandungen."
next.outside_its_interval:
  en: "Check the sales delay, the warranty limits and the units built."
  de: "Zu prüfen sind Verzugszeit, Gewährleistungsgrenzen und Stückzahlen."
reserve_unreliable: {en: "Reserve (not reliable)", de: "Rückstellung (nicht belastbar)"}
reserve_extrapolated: {en: "Reserve (extrapolated)", de: "Rückstellung (extrapoliert)"}
note.predecessor_unused:
  en: "The predecessor’s curve is not used. || A Nevada chart with exact ages carries only a Weibull line."
  de: "Der Verlauf des Vorgängers bleibt ungenutzt. || Eine Nevada-Tabelle mit exaktem Alter trägt nur eine Weibull-Gerade."
note.calendar_allowed_for:
  en: "{{ 'Seasons are' if season else 'The calendar is' }} allowed for. || The claim rate {{ 'follows the seasons' if season else 'has moved with the calendar' }}, at all ages alike. Units are compared as if all had run in an average month."
  de: "{{ 'Jahreszeiten sind' if season else 'Der Kalender ist' }} herausgerechnet. || Die Ausfallrate {{ 'folgt den Jahreszeiten' if season else 'hat mit dem Kalender geschwankt' }}, in jedem Alter gleich. Verglichen wird, als wären alle Einheiten in einem durchschnittlichen Monat gelaufen."
model.free_form: {en: Free-form curve, de: Freie Kurve}
model.predecessor: {en: The predecessor’s curve, de: Verlauf des Vorgängers}
value.free_form: {en: free-form curve, de: freie Kurve}
value.predecessor: {en: predecessor, de: Vorgänger}
curves_stated:
  en: "{% set used = r.curves | selectattr('weight', 'ge', 0.05) | sort(attribute='weight', reverse=true) %}{% if used[1:] %}The estimate averages these curves: {% for one in used %}{{ t('model.' ~ one.model) }} ({{ level(one.weight | round(2)) }}){{ '.' if loop.last else ', ' }}{% endfor %}{% elif r.options.predecessor and used[0].model == 'predecessor' %}The intervals allow for other curves too.{% else %}No other curve is called for, but the intervals allow for others.{% endif %}"
  de: "{% set used = r.curves | selectattr('weight', 'ge', 0.05) | sort(attribute='weight', reverse=true) %}{% if used[1:] %}Gemittelt sind diese Kurven: {% for one in used %}{{ t('model.' ~ one.model) }} ({{ level(one.weight | round(2)) }}){{ '.' if loop.last else ', ' }}{% endfor %}{% elif r.options.predecessor and used[0].model == 'predecessor' %}Die Intervalle rechnen auch mit anderen Kurven.{% else %}Keine andere Kurve passt deutlich besser; die Intervalle berücksichtigen dennoch auch andere Verläufe.{% endif %}"

axis.month_of_year: {en: Month of the repair, de: Monat der Reparatur}
axis.times_the_mean: {en: Times the mean rate, de: Vielfaches des Mittels}
legend.effect: {en: Estimate, de: Schätzung}
legend.effect_bounds: {en: "{{ level(confidence) }} bounds", de: "Vertrauensbereich {{ level(confidence) }}"}
caption.season:
  en: "The season: the claim rate in each month of the year, at the same age."
  de: "Der Jahresgang: die Ausfallrate in jedem Monat des Jahres, bei gleichem Alter."
caption.production:
  en: "The level of each production month, at the same age. The youngest months have few claims, and mostly continue the trend."
  de: "Das Niveau jedes Produktionsmonats bei gleichem Alter. Die jüngsten Monate haben wenige Beanstandungen und setzen vor allem den Trend fort."
caption.calendar:
  en: "The level of each calendar month, for units of all ages{{ ' and without the season' if r.effects.season }}. Beyond the dotted line it is forecast."
  de: "Das Niveau jedes Kalendermonats für Einheiten jeden Alters{{ ', ohne Jahresgang' if r.effects.season }}. Rechts der punktierten Linie ist es prognostiziert."

column.cross_check: {en: Cross-check without a model, de: Gegenprobe ohne Modell}
column.claims_within: {en: "First claims in {{ given(r.options.horizon) }}", de: "Erstbeanstandungen in {{ given(r.options.horizon, 'time_dative') }}"}
row.this_forecast: {en: This forecast, de: Diese Prognose}
table.cross_check:
  en: >-
    Both cross-checks work on the triangle of first claims by production month and months to the report. The workbook has it, with every step.
    {{ 'Claims per unit by age give young units the level of older production, although that has changed.' if r.states_from or r.effects.production }}
    {{ 'Neither knows of the season.' if r.effects.season }}
    {{ 'Both end ' ~ given(c.months_reached) ~ ' after production, as the triangle does, and lack all later claims.' if c.lacks_later_ages }}
    {{ 'They leave out the planned production.' if r.options.planned_per_month }}
  de: >-
    Beide Gegenproben rechnen mit dem Dreieck der Erstbeanstandungen nach Produktionsmonat und Monaten bis zur Meldung. Es steht mit allen Schritten in der Arbeitsmappe.
    {{ 'Die Rechnung je Einheit und Alter überträgt das Niveau älterer Produktion auf junge Einheiten, obwohl es sich geändert hat.' if r.states_from or r.effects.production }}
    {{ 'Den Jahresgang kennen beide nicht.' if r.effects.season }}
    {{ 'Beide enden wie das Dreieck ' ~ given(c.months_reached) ~ ' nach der Produktion; alle späteren Beanstandungen fehlen ihnen.' if c.lacks_later_ages }}
    {{ 'Die geplante Produktion enthalten sie nicht.' if r.options.planned_per_month }}
sheet.triangle: {en: Triangle, de: Dreieck}
triangle.title:
  en: First claims by production month and months from production to the report
  de: Erstbeanstandungen nach Produktionsmonat und Monaten von der Produktion bis zur Meldung
triangle.so_far: {en: Claims so far, de: Bisher}
triangle.rates: {en: Claims per unit, de: Beanstandungen je Einheit}
triangle.factors: {en: Chain-ladder factor, de: Chain-Ladder-Faktor}
triangle.how: {en: How to redo it, de: So lässt es sich nachrechnen}
triangle.how_per_unit:
  en: "Claims per unit: divide each column’s sum by the units of the months that have a value in it. A month’s claims to come are its units times the rates of the columns that it has yet to reach."
  de: "Beanstandungen je Einheit: Die Summe jeder Spalte durch die Stückzahl der Monate teilen, die dort einen Wert haben. Für einen Monat stehen noch aus: seine Stückzahl mal die Quoten der Spalten, die er noch nicht erreicht hat."
triangle.how_chain_ladder:
  en: "Chain ladder: for the months that have a value in a column, divide all their claims up to it by those up to the column before; where there are none, the factor is 1. A month’s claims so far, times the factors of the columns that it has yet to reach, are its claims in the end."
  de: "Chain Ladder: Für die Monate mit einem Wert in einer Spalte alle ihre Beanstandungen bis dorthin durch die bis zur Spalte davor teilen; gibt es keine, ist der Faktor 1. Die bisherigen Beanstandungen eines Monats mal die Faktoren der noch nicht erreichten Spalten ergeben seinen Endstand."
triangle.how_costs:
  en: "For the horizon, take only the cells whose production month plus column lies within it. For the cost, multiply by the forecast’s cost for each first claim."
  de: "Für den Prognosezeitraum zählen nur die Zellen, deren Produktionsmonat plus Spalte in ihm liegt. Die Kosten sind das Produkt mit den Kosten je Erstbeanstandung aus der Prognose."
triangle.how_this_month:
  en: "The triangle has whole months. The report takes the {{ exact(count) }} claims of the current month off both sums."
  de: "Das Dreieck enthält ganze Monate. Der Bericht zieht die {{ exact(count) }} Beanstandungen des laufenden Monats von beiden Summen ab."
triangle.how_cover:
  en: "The export covers {{ level(share) }} of the units. The report divides both sums by that."
  de: "Der Export umfasst {{ level(share) }} der Einheiten. Der Bericht teilt beide Summen durch diesen Anteil."
triangle.sum: {en: Sum, de: Summe}

field.beyond_data: {en: Share of the remaining time at unseen ages, de: Anteil der Restzeit in unbeobachtetem Alter}
field.seen_to: {en: Ages seen up to, de: Alter beobachtet bis}
field.if_wear_out: {en: Cost if a wear-out is beginning, de: Kosten bei beginnendem Verschleiß}
field.claims_if_wear_out: {en: Claims if a wear-out is beginning, de: Beanstandungen bei beginnendem Verschleiß}
field.widened_by: {en: Error added for the track record, de: Zuschlag aus der Rückrechnung}
field.effects: {en: Effects, de: Einflüsse}
field.season: {en: Season, de: Jahresgang}
field.production: {en: Level by production month, de: Niveau je Produktionsmonat}
field.per_year_of_production: {en: Rise for a year of production, de: Anstieg je Produktionsjahr}
field.calendar: {en: Level by calendar month, de: Niveau je Kalendermonat}
field.end_of_warranty: {en: Last two months of the warranty, de: Letzte zwei Monate der Gewährleistung}
field.curve_from: {en: Own curve from production month, de: Eigener Verlauf ab Produktionsmonat}
field.curves: {en: Curves, de: Kurven}
field.curve: {en: Share with a claim by age, de: Beanstandeter Anteil über dem Alter}
field.weight: {en: Weight in the estimate, de: Gewicht in der Schätzung}
field.weight_in_interval: {en: Weight in the interval, de: Gewicht im Intervall}
field.cross_check: {en: Cross-check, de: Gegenprobe}
field.per_unit: {en: Claims per unit by age, de: Beanstandungen je Einheit und Alter}
field.chain_ladder: {en: Chain ladder, de: Chain Ladder}
field.to_come: {en: All to come, de: Alle ausstehenden}
field.months_reached: {en: Months in the triangle, de: Monate im Dreieck}
field.lacks_later_ages: {en: Lacks later ages, de: Späteres Alter fehlt}
field.time_scales: {en: Time scales, de: Zeitachsen}
field.predecessor: {en: Predecessor, de: Vorgänger}
