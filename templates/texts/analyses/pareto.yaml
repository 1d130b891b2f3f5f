title.pareto: {en: Pareto, de: Pareto}
value_name: {en: "{{ name | truncate(40, end='…') or '(empty)' }}", de: "{{ name | truncate(40, end='…') or '(leer)' }}"}
recent_months:
  en: "{{ month(r.recent_from) }} to {{ month(r.recent_to) }}"
  de: "{{ month(r.recent_from) }} bis {{ month(r.recent_to) }}"
note.value_rising:
  en: >-
    “{{ t('value_name', name=r.ranking[index].value) }}” is rising. || {% set i = r.ranking[index] %}From {{ t('recent_months', r=r) }} it had {{ exact(i.recent) }} first claims,
    {{ 'against ' ~ count_of(i.expected) ~ ' at the rate of the year before, for a fleet of this size and age' if i.expected else 'and none at those ages in the year before' }}.
  de: >-
    „{{ t('value_name', name=r.ranking[index].value) }}“ nimmt zu. || {% set i = r.ranking[index] %}Von {{ t('recent_months', r=r) }} waren es {{ exact(i.recent) }} Erstbeanstandungen;
    {{ 'nach der Rate des Vorjahres wären ' ~ count_of(i.expected) ~ ' zu erwarten, Größe und Alter der Flotte eingerechnet' if i.expected else 'im Jahr davor gab es in diesem Alter keine' }}.
note.leading_value:
  en: >-
    “{{ t('value_name', name=r.ranking[0].value) }}” leads by {{ r.ranked_by }}. || {% set i = r.ranking[0] %}It has {{ exact(i.claims) }} {{ 'claim' if i.claims == 1 else 'claims' }} ({{ t('share_of_all', share=i.share) }})
    {%- if i.share_of_cost is not none %}, at a cost of {{ money(i.cost) }} ({{ t('share_of_all', share=i.share_of_cost) }}){% endif %}.
  de: >-
    „{{ t('value_name', name=r.ranking[0].value) }}“ führt nach {{ 'Kosten' if r.ranked_by == 'cost' else 'Anzahl' }}. || {% set i = r.ranking[0] %}Darauf {{ 'entfällt eine Beanstandung' if i.claims == 1 else 'entfallen ' ~ exact(i.claims) ~ ' Beanstandungen' }} ({{ t('share_of_all', share=i.share) }})
    {%- if i.share_of_cost is not none %} und Kosten von {{ money(i.cost) }} ({{ t('share_of_all', share=i.share_of_cost) }}){% endif %}.
note.values_seasonal:
  en: "High for the season: {{ t('header_list', names=names) }}. || The last three months are above the year before, but not clearly above the same months a year ago."
  de: "Jahreszeitlich erhöht: {{ t('header_list', names=names) }}. || Die letzten drei Monate liegen über dem Jahr davor, aber nicht deutlich über denselben Monaten des Vorjahres."
note.nothing_rising:
  en: "No rise is shown. || From {{ t('recent_months', r=r) }}, no value has clearly more claims than the fleet’s size and age lead one to expect."
  de: "Kein Anstieg nachgewiesen. || Von {{ t('recent_months', r=r) }} hat kein Wert deutlich mehr Beanstandungen, als Größe und Alter der Flotte erwarten lassen."
note.lines_differ_in_value:
  en: "Claims whose lines differ in “{{ header | truncate(30, end='…') }}”: {{ exact(count) }}. || The Pareto ranks whole claims. Each counts with all its cost under the value of its dearest line, so it does not add up the lines of each value."
  de: "Beanstandungen, deren Positionen sich in „{{ header | truncate(30, end='…') }}“ unterscheiden: {{ exact(count) }}. || Das Pareto reiht ganze Beanstandungen. Jede zählt mit allen Kosten zum Wert ihrer teuersten Position; es sind also nicht die Positionen je Wert summiert."
note.no_cost_to_rank:
  en: "Ranked by the number of claims. || The claims have no costs."
  de: "Nach Anzahl gereiht. || Die Beanstandungen haben keine Kosten."
note.nothing_to_rank:
  en: "There is nothing to rank. || No claim has a value in the column."
  de: "Es gibt nichts zu reihen. || Keine Beanstandung hat in der Spalte einen Wert."
note.nothing_to_rank_advice:
  en: "What to do. || Choose a column that the claims have filled in."
  de: "Empfehlung. || Eine Spalte wählen, die bei den Beanstandungen gefüllt ist."
job.nothing_to_rank_advice:
  en: "Name a column of the claims in by, or that of the failure modes in dataset.columns.mode."
  de: "Unter by eine Spalte der Beanstandungen nennen, oder unter dataset.columns.mode die der Ausfallarten."
axis.share_of_claims: {en: Share of the claims, de: Anteil der Beanstandungen}
axis.share_of_cost: {en: Share of the cost, de: Anteil der Kosten}
legend.all_claims: {en: All claims so far, de: Alle bisherigen Beanstandungen}
legend.rising: {en: Rising in the last three months, de: In den letzten drei Monaten gestiegen}
all_other_values: {en: All others, de: Alle übrigen}
caption.ranking:
  en: "{{ 'Cost' if r.ranked_by == 'cost' else 'Claims' }} by {{ '“' ~ r.options.by | truncate(40, end='…') ~ '”' if r.options.by else 'failure mode' }}."
  de: "{{ 'Kosten' if r.ranked_by == 'cost' else 'Beanstandungen' }} nach {{ '„' ~ r.options.by | truncate(40, end='…') ~ '“' if r.options.by else 'Ausfallart' }}."
column.last_three: {en: Last 3 months, de: Letzte 3 Monate}
column.course: {en: Trend, de: Trend}
value.rising: {en: rising, de: steigt}
value.seasonal: {en: seasonal, de: jahreszeitlich}
method.pareto:
  en: >-
    Claims include repeats, and costs are as booked, less credit notes. The first claims reported from {{ t('recent_months', r=r) }} are compared with those of the twelve months before, age for age and
    for the units at risk. A value is marked from 1.5 times that rate, with a chance of 5 % for any false mark.
  de: >-
    Die Anzahl enthält Folgebeanstandungen; die Kosten sind die gebuchten, abzüglich Gutschriften. Die von {{ t('recent_months', r=r) }} gemeldeten Erstbeanstandungen werden mit denen der zwölf Monate davor verglichen, bei gleichem Alter und
    bezogen auf die Einheiten im Feld. Markiert wird ab der 1,5-fachen Rate; die Wahrscheinlichkeit für irgendeine falsche Markierung beträgt 5 %.
field.ranking: {en: Ranking, de: Rangfolge}
field.others: {en: All others, de: Alle übrigen}
field.share_of_cost: {en: Share of the cost, de: Anteil der Kosten}
field.recent: {en: First claims of the last three months, de: Erstbeanstandungen der letzten drei Monate}
field.recent_from: {en: Last three months from, de: Letzte drei Monate ab}
field.recent_to: {en: Last three months to, de: Letzte drei Monate bis}
field.value_count: {en: Different values, de: Verschiedene Werte}
field.ranked_by: {en: Ranked by, de: Gereiht nach}
field.rank_by: {en: Rank by, de: Sortiert nach}
field.top: {en: Rows shown, de: Gezeigte Zeilen}
