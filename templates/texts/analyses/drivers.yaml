title.drivers: {en: Where the failures come from, de: Woher die Ausfälle kommen}
selection:
  en: >-
    {% for header, values in s.where | items %}{{ 'Production' if header == 'production_months' else header | truncate(30, end='…') }}
    {% if header in s.ranges %}{% set kind = s.ranges[header] %}{{ {'up_to': 'up to', 'from': 'from', 'between': 'from'}[kind] }} {{ t('bound_of_range', value=values[-1 if kind == 'up_to' else 0]) }}{{ ' to ' ~ t('bound_of_range', value=values[-1]) if kind == 'between' else ' on' if kind == 'from' }}
    {%- else %}{% for one in values[:6] %}{{ month(one) if header == 'production_months' else one | truncate(30, end='…') or '(empty)' }}{{ '' if loop.last else ' or ' if loop.revindex == 2 else ', ' }}{% endfor %}{{ ' …' if values[6:] }}{% endif %}{{ (', each with ' if values[1:] and header not in s.ranges else ' and ') if not loop.last }}{% endfor %}
  de: >-
    {% for header, values in s.where | items %}{{ 'Produktion' if header == 'production_months' else header | truncate(30, end='…') }}
    {% if header in s.ranges %}{% set kind = s.ranges[header] %}{{ {'up_to': 'bis', 'from': 'ab', 'between': 'von'}[kind] }} {{ t('bound_of_range', value=values[-1 if kind == 'up_to' else 0]) }}{{ ' bis ' ~ t('bound_of_range', value=values[-1]) if kind == 'between' }}
    {%- else %}{% for one in values[:6] %}{{ month(one) if header == 'production_months' else one | truncate(30, end='…') or '(leer)' }}{{ '' if loop.last else ' oder ' if loop.revindex == 2 else ', ' }}{% endfor %}{{ ' …' if values[6:] }}{% endif %}{{ (', jeweils mit ' if values[1:] and header not in s.ranges else ' und ') if not loop.last }}{% endfor %}
bound_of_range:
  en: "{{ value if not (value[:4].isdigit() and value[4:5] == '-') else month(value) if value | length == 7 else date(value) }}"
  de: "{{ value if value[0].isalpha() else value | replace('.', ',') if not (value[:4].isdigit() and value[4:5] == '-') else month(value) if value | length == 7 else date(value) }}"
header_list:
  en: "{% for one in names[:12] %}“{{ one | truncate(30, end='…') }}”{{ '' if loop.last else ' and ' if loop.revindex == 2 and not names[12:] else ', ' }}{% endfor %}{{ ' …' if names[12:] }}"
  de: "{% for one in names[:12] %}„{{ one | truncate(30, end='…') }}“{{ '' if loop.last else ' und ' if loop.revindex == 2 and not names[12:] else ', ' }}{% endfor %}{{ ' …' if names[12:] }}"
times: {en: "× {{ factor(ratio) }}", de: "× {{ factor(ratio) }}"}
share_of_all: {en: "{{ level(share) if share in (0, 1) else show(share, 'percent') }}", de: "{{ level(share) if share in (0, 1) else show(share, 'percent') }}"}
times_bounds:
  en: "{{ factor(d.lower) }} to {{ factor(d.upper) }}"
  de: "{{ factor(d.lower) }} bis {{ factor(d.upper) }}"

note.driver:
  en: >-
    {% set d = r.drivers[index] %}{{ t('selection', s=d) }}: {{ factor(d.ratio) }} times the failure rate of other units || {% set d = r.drivers[index] %}at the same age{{ ' and use' if d.driven_further }} ({{ level(r.confidence) }} bounds {{ t('times_bounds', d=d) }}).
    These are {{ show(d.share_of_units, 'percent') }} of the units, with {{ show(d.share_of_claims, 'percent') }} of the failures: {{ count_of(d.excess_claims) }} too many so far{{ ', at a cost of ' ~ money(d.excess_cost) if d.excess_cost }}
    {%- if d.excess_claims_to_come is not none %}, and about {{ count_of(d.excess_claims_to_come) }} to come{{ ', at ' ~ money(d.excess_cost_to_come) if d.excess_cost_to_come }}{% endif %}.
  de: >-
    {% set d = r.drivers[index] %}{{ t('selection', s=d) }}: {{ factor(d.ratio) }}-fache Ausfallrate der übrigen Einheiten || {% set d = r.drivers[index] %}bei gleichem Alter{{ ' und gleicher Nutzung' if d.driven_further }} ({{ level(r.confidence) | replace('\xa0', '-') }}-Vertrauensbereich {{ t('times_bounds', d=d) }}).
    Das sind {{ show(d.share_of_units, 'percent') }} der Einheiten mit {{ show(d.share_of_claims, 'percent') }} der Ausfälle: bisher {{ count_of(d.excess_claims) }} zu viele{{ ' (Kosten: ' ~ money(d.excess_cost) ~ ')' if d.excess_cost }}
    {%- if d.excess_claims_to_come is not none %}; etwa {{ count_of(d.excess_claims_to_come) }} kommen noch hinzu{{ ' (' ~ money(d.excess_cost_to_come) ~ ')' if d.excess_cost_to_come }}{% endif %}.
note.goes_with_the_date:
  en: >-
    {{ t('selection', s=r.with_the_date[index]) }}: a difference that cannot be told from the date. || {% set d = r.with_the_date[index] %}These units fail {{ factor(d.ratio) }} times as often at the same age
    ({{ t('times_bounds', d=d) }}). But they were built or installed at other times than the rest, so anything else that changed then would look the same{% if d.or_else %}, such as {{ t('selection', s=d.or_else[0]) }}{% endif %}.
  de: >-
    {{ t('selection', s=r.with_the_date[index]) }}: ein Unterschied, der sich nicht vom Datum trennen lässt. || {% set d = r.with_the_date[index] %}Diese Einheiten fallen bei gleichem Alter {{ factor(d.ratio) }}-mal so oft aus
    ({{ t('times_bounds', d=d) }}). Sie wurden aber zu anderen Zeiten gebaut oder eingebaut als die übrigen; jede andere damalige Änderung sähe genauso aus{% if d.or_else %}, etwa {{ t('selection', s=d.or_else[0]) }}{% endif %}.
note.no_driver:
  en: >-
    No {{ 'certain ' if r.with_the_date or r.by_use }}driver is found. || No {{ 'further ' if r.with_the_date or r.by_use }}value, range or combination in the {{ exact(r.searched | length) }} {{ 'columns' if r.searched[1:] else 'column' }} searched stands out.{{ ' Markets are not set against each other here.' if markets }}
    {% set sizes = r.detectable | selectattr('ratio') | list %}{% if sizes %}The search would probably have found {% for one in sizes %}{{ factor(one.ratio) }} times the failure rate in {{ level(one.share_of_units) }} of the units{{ '.' if loop.last else ', or ' }}{% endfor %}{% else %}The failures are too few to show even a large difference.{% endif %}
  de: >-
    Kein {{ 'sicherer ' if r.with_the_date or r.by_use }}Treiber gefunden. || In {{ 'den ' ~ exact(r.searched | length) ~ ' durchsuchten Spalten' if r.searched[1:] else 'der durchsuchten Spalte' }} fällt {{ 'sonst ' if r.with_the_date or r.by_use }}kein Wert, kein Bereich und keine Kombination auf.{{ ' Die Märkte sind hier nicht miteinander verglichen.' if markets }}
    {% set sizes = r.detectable | selectattr('ratio') | list %}{% if sizes %}Wahrscheinlich gefunden hätte die Suche {% for one in sizes %}die {{ factor(one.ratio) }}-fache Ausfallrate in {{ level(one.share_of_units) }} der Einheiten{{ '.' if loop.last else ' oder ' }}{% endfor %}{% else %}Die Ausfälle sind selbst für einen großen Unterschied zu wenige.{% endif %}
note.drivers_alike:
  en: "Two explanations cannot be told apart. || {% set d = r.drivers[index] %}Instead of {{ t('selection', s=d) }}, it may be {% for one in d.or_else[:3] %}{{ t('selection', s=one) }}{{ '; or ' if not loop.last }}{% endfor %}. These are nearly the same units."
  de: "Zwei Erklärungen lassen sich nicht trennen. || {% set d = r.drivers[index] %}Statt {{ t('selection', s=d) }} kommt auch infrage: {% for one in d.or_else[:3] %}{{ t('selection', s=one) }}{{ '; oder ' if not loop.last }}{% endfor %}. Es sind fast dieselben Einheiten."
next.drivers_alike:
  en: "Look at units that have only one of them."
  de: "Aufschluss geben solche, auf die nur eines zutrifft."
note.excess_extrapolated:
  en: "The excess to come rests on ages that were not seen. || {{ 'Hardly any of these units' if is_one else 'In one of the groups, hardly any unit' }} is older than {{ given(age | round) }}. Beyond that the curve is continued, and a wear-out or a batch that dies out would change the number."
  de: "Die künftigen Mehrausfälle sind extrapoliert. || {{ 'Kaum eine dieser Einheiten ist' if is_one else 'In einer der Gruppen ist kaum eine Einheit' }} älter als {{ given(age | round) }}. Danach ist der Verlauf fortgeschrieben; ein Verschleiß oder eine abklingende Charge würde die Zahl ändern."
next.excess_extrapolated:
  en: "Take it as an order of magnitude, and review it next quarter."
  de: "Als Größenordnung verwenden und im nächsten Quartal überprüfen."
note.more_drivers:
  en: "There may be more drivers. || The search ends at eight."
  de: "Es kann weitere Treiber geben. || Die Suche endet bei acht."
job.more_drivers:
  en: "To go on, narrow the units with dataset.where."
  de: "Für mehr sind die Einheiten mit dataset.where einzugrenzen."
note.columns_travel:
  en: "{{ t('header_list', names=r.travelling) }}: no cause in {{ 'themselves' if r.travelling[1:] else 'itself' }}. || A pivot table would show a difference there too, but none is left once the groups named above are allowed for."
  de: "{{ t('header_list', names=r.travelling) }}: keine eigene Ursache. || Eine Pivot-Tabelle zeigte auch dort einen Unterschied; er verschwindet aber, sobald die oben genannten Gruppen berücksichtigt sind."
note.used_more:
  en: >-
    {{ t('selection', s=r.by_use[index]) }}: more claims, which their use can explain. || {% set d = r.by_use[index] %}These units have {{ factor(d.ratio) }} times the claim rate at the same age, and run {{ factor(d.driven_further) }} times as far in a month.
    {{ 'If distance wears the part, that is no fault; if age does, it is a driver.' if d.driven_further > 1 else 'So they stay within the limit on distance for longer.' }}
  de: >-
    {{ t('selection', s=r.by_use[index]) }}: mehr Beanstandungen, die sich mit der Nutzung erklären lassen. || {% set d = r.by_use[index] %}Diese Einheiten haben bei gleichem Alter die {{ factor(d.ratio) }}-fache Rate und fahren im Monat {{ factor(d.driven_further) }}-mal so weit.
    {{ 'Verschleißt das Teil mit der Laufstrecke, ist das kein Mangel; altert es mit der Zeit, ist es ein Treiber.' if d.driven_further > 1 else 'Sie bleiben daher länger unter der Laufstreckengrenze.' }}
note.months_stand_out:
  en: "{{ t('selection', s=r.with_the_date[index]) }}: a difference that no column explains. || {% set d = r.with_the_date[index] %}These units fail {{ factor(d.ratio) }} times as often at the same age as those of other months ({{ t('times_bounds', d=d) }})."
  de: "{{ t('selection', s=r.with_the_date[index]) }}: ein Unterschied, den keine Spalte erklärt. || {% set d = r.with_the_date[index] %}Diese Einheiten fallen bei gleichem Alter {{ factor(d.ratio) }}-mal so oft aus wie die anderer Monate ({{ t('times_bounds', d=d) }})."
next.months_stand_out:
  en: "Look for what changed then; isochrones show the course."
  de: "Zu prüfen ist, was sich damals geändert hat; den Verlauf zeigen die Schichtlinien."
note.claims_of_no_group:
  en: "Claims that match no units: {{ exact(count) }}. || Their value in “{{ header | truncate(30, end='…') }}” is not among those of the units built, so that column’s groups seem better than they are."
  de: "Beanstandungen ohne passende Einheiten: {{ exact(count) }}. || Ihr Wert in „{{ header | truncate(30, end='…') }}“ kommt bei den gebauten Einheiten nicht vor; die Gruppen dieser Spalte wirken daher zu gut."
next.claims_of_no_group: {en: Write the values alike in both files., de: Die Werte müssen in beiden Dateien gleich lauten.}
note.where_not_why:
  en: "This shows where, not why. || A driver may stand for something that no column records. Confirm the cause on returned parts."
  de: "Das zeigt, wo es auftritt, nicht warum. || Ein Treiber kann für etwas stehen, das keine Spalte erfasst. Die Ursache ist an Schadteilen zu bestätigen."
note.columns_not_searched:
  en: "Not searched for drivers: {{ t('header_list', names=headers | map(attribute='name') | list) }}. || {{ {'names_units': 'Nearly every unit has a value of its own there.', 'after_failure': 'What is known only after a failure cannot be its cause.', 'later_date': 'A date after production goes with a unit’s age.', 'not_in_claims': 'The claims have no such column, and no identifier that finds their unit.'}[why] }}"
  de: "Nicht nach Treibern durchsucht: {{ t('header_list', names=headers | map(attribute='name') | list) }}. || {{ {'names_units': 'Fast jede Einheit hat dort einen eigenen Wert.', 'after_failure': 'Was erst nach einem Ausfall bekannt ist, kann nicht seine Ursache sein.', 'later_date': 'Ein Datum nach der Produktion hängt mit dem Alter zusammen.', 'not_in_claims': 'Die Beanstandungen haben keine solche Spalte und keine Kennung, die zu ihrer Einheit führt.'}[why] }}"
job.columns_not_searched:
  en: "{{ 'If it is the date of the sale, name it as in_service under columns.' if why == 'later_date' }}"
  de: "{{ 'Ist es das Verkaufsdatum, gehört es als in_service unter columns.' if why == 'later_date' }}"
note.no_columns_to_search:
  en: "There is nothing to search. || The units have no column that sorts them into groups."
  de: "Es gibt nichts zu durchsuchen. || Die Einheiten haben keine Spalte, die sie in Gruppen teilt."
note.no_columns_to_search_advice:
  en: "What to do. || Export the units built with their plant, supplier, variant or lot. With volumes, the claims need the same columns."
  de: "Empfehlung. || Die gebauten Einheiten mit Werk, Lieferant, Variante oder Charge exportieren. Bei Stückzahlen brauchen die Beanstandungen dieselben Spalten."
note.too_few_to_search:
  en: "Too few failures for a search. || It takes ten."
  de: "Zu wenige Ausfälle für eine Suche. || Nötig sind zehn."
note.too_few_to_search_advice:
  en: "What to do. || If one column is suspected already, compare its groups."
  de: "Empfehlung. || Besteht schon ein Verdacht, die Gruppen dieser Spalte vergleichen."
job.too_few_to_search_advice:
  en: "In the job: type: compare, with the column under by."
  de: "In der Job-Datei: type: compare, mit der Spalte unter by."

axis.hazard_ratio: {en: Times the failure rate of other units, de: Vielfaches der Ausfallrate der übrigen Einheiten}
legend.driver: {en: "Driver, with {{ level(confidence) }} bounds", de: "Treiber, mit Vertrauensbereich {{ level(confidence) }}"}
legend.with_the_date: {en: Cannot be told from the date, de: Nicht vom Datum zu trennen}
legend.by_use: {en: Can be explained by use, de: Mit der Nutzung erklärbar}
legend.nearest: {en: The most suspicious group of a column, de: Auffälligste Gruppe einer Spalte}
all_other_units: {en: All other units, de: Alle übrigen Einheiten}
caption.drivers:
  en: "{{ 'The groups that fail more, at the same age. Ratios and bounds allow for their having been picked from many.' if r.drivers or r.with_the_date or r.by_use else 'Among so many groups, some look bad by chance. The bounds hold for all groups at once.' }}"
  de: "{{ 'Die Gruppen mit mehr Ausfällen, bei gleichem Alter. Verhältnisse und Grenzen berücksichtigen, dass sie aus vielen ausgewählt wurden.' if r.drivers or r.with_the_date or r.by_use else 'Unter so vielen Gruppen wirken einige zufällig schlecht. Die Grenzen gelten für alle Gruppen zugleich.' }}"
caption.driver_lines:
  en: "The first driver against all other units, on Weibull paper. Lines that are not parallel suggest another failure mechanism."
  de: "Der erste Treiber gegen alle übrigen Einheiten im Weibull-Netz. Nicht parallele Geraden deuten auf einen anderen Ausfallmechanismus."
column.driver: {en: Driver, de: Treiber}
column.times_others: {en: Times the others, de: Vielfaches}
column.excess_so_far: {en: Excess so far, de: Mehrausfälle bisher}
column.excess_to_come: {en: Excess to come, de: Mehrausfälle künftig}
method.drivers:
  en: >-
    The search covered {{ t('header_list', names=r.searched) }}: single values, sets of values, ranges, and combinations of up to three columns. Each group is compared with the other units
    at the same {{ 'age and season, within each market and production month' if field else 'running time' }}. A driver is then allowed for, and the search repeated. The chance of any false driver is
    at most {{ level(r.options.false_alarm) }} over the whole search. Where drivers share units, their excesses overlap.
  de: >-
    Durchsucht wurden {{ t('header_list', names=r.searched) }}: einzelne Werte, Wertemengen, Bereiche und Kombinationen aus bis zu drei Spalten. Jede Gruppe wird mit den übrigen Einheiten verglichen, bei
    {{ 'gleichem Alter und gleicher Jahreszeit, innerhalb jedes Marktes und Produktionsmonats' if field else 'gleicher Laufzeit' }}. Ein Treiber wird dann herausgerechnet und die Suche wiederholt. Die Wahrscheinlichkeit für
    irgendeinen falschen Treiber beträgt über die ganze Suche höchstens {{ level(r.options.false_alarm) }}. Haben Treiber gemeinsame Einheiten, überschneiden sich ihre Mehrausfälle.

field.drivers: {en: Drivers, de: Treiber}
field.where: {en: Selection, de: Auswahl}
field.ranges: {en: Given as a range, de: Als Bereich angegeben}
field.share_of_units: {en: Share of the units, de: Anteil der Einheiten}
field.share_of_claims: {en: Share of the failures, de: Anteil der Ausfälle}
field.excess_claims_to_come: {en: Excess claims to come, de: Künftige zusätzliche Beanstandungen}
field.excess_cost_to_come: {en: Excess cost to come, de: Künftige Mehrkosten}
field.or_else: {en: Or else, de: Oder aber}
field.with_the_date: {en: Cannot be told from the date, de: Nicht vom Datum zu trennen}
field.searched: {en: Columns searched, de: Durchsuchte Spalten}
field.travelling: {en: Columns that only go with a driver, de: "Spalten, die nur mit einem Treiber einhergehen"}
field.by_use: {en: Can be explained by use, de: Mit der Nutzung erklärbar}
field.driven_further: {en: Times the distance a month, de: Vielfaches der monatlichen Laufstrecke}
field.nearest: {en: Most suspicious groups, de: Auffälligste Gruppen}
field.has_lines: {en: With Weibull lines, de: Mit Weibull-Geraden}
field.columns: {en: Columns, de: Spalten}
