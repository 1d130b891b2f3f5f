heading.overview: {en: Overview, de: Übersicht}
heading.read_first: {en: Read these first, de: Zuerst lesen}
heading.ranking: {en: Ranking, de: Rangfolge}
heading.failed: {en: Reports that could not be made, de: Nicht erstellte Berichte}
to_report: {en: report, de: Bericht}
field.place: {en: Rank, de: Rang}
field.trend: {en: Trend, de: Trend}
field.since: {en: Production from, de: Produktion ab}
field.new_alarms: {en: New alarms, de: Neue Alarme}
overview.breach: {en: limit breached, de: Grenzwert verletzt}
field.breaches: {en: Limits breached, de: Verletzte Grenzwerte}
field.new_failures: {en: Since the previous report, de: Seit dem letzten Bericht}
field.problems: {en: Problems, de: Fehler}
value.too_little_data: {en: too little data, de: zu wenige Daten}
overview.reports: {en: Reports, de: Berichte}
overview.with_alarms: {en: With an alarm, de: Mit Alarm}
overview.with_alerts: {en: With an alert, de: Grenzwert verletzt}
overview.worse: {en: Getting worse, de: Verschlechtert}
overview.claims: {en: Claims, de: Fälle}
overview.history: {en: History, de: Verlauf}
overview.cost: {en: Expected cost, de: Erwartete Kosten}
overview.expected: {en: Expected claims, de: Erwartete Fälle}
overview.cost_of:
  en: "Expected cost{{ ', ' ~ exact(months) ~ ' months' if months }}"
  de: "Erwartete Kosten{{ ', ' ~ exact(months) ~ ' Monate' if months }}"
overview.range:
  en: &range >-
    {% if not cost %}{{ count_of(a.lower) }} {{ t('bounds.to') }} {{ count_of(a.upper) }}{% elif a.cost is not none %}
    {{- money(a.cost_lower).split()[0] }} {{ t('bounds.to') }} {{ money(a.cost_upper).split()[0] }}{% endif %}
  de: *range
overview.alarms:
  en: >-
    {% set count = (p.alarms + p.other_alarms) | length %}{{ '■' if count or p.breaches else '–' }} {{ exact(count) if count }}{{ ' new' if p.new_alarms and p.new_alarms | length == count
    else ', ' ~ exact(p.new_alarms | length) ~ ' new' if p.new_alarms }}
  de: >-
    {% set count = (p.alarms + p.other_alarms) | length %}{{ '■' if count or p.breaches else '–' }} {{ exact(count) if count }}{{ ' neu' if p.new_alarms and p.new_alarms | length == count
    else ', ' ~ exact(p.new_alarms | length) ~ ' neu' if p.new_alarms }}
note.read_this:
  en: >-
    {{ p.value | truncate(70, true, '…') }}: || {% set old = p.alarms | reject('in', p.new_alarms) | list %}
    {%- if p.new_alarms %}New alarm for {{ t('month_list', months=p.new_alarms[-4:]) }}. {% endif %}
    {%- if old %}Standing alarm for {{ t('month_list', months=old[-4:]) }}. {% endif %}{% for alert in p.other_alarms[:2] + p.breaches[:1] %}{{ alert }} {% endfor %}
    {%- if p.trend and p.trend.verdict == 'worse' %}Units built from {{ month(p.trend.since) }} have {{ show(p.trend.ratio) ~ ' times the' if p.trend.ratio else 'a higher' }} claim rate
    {{ 'of' if p.trend.ratio else 'than' }} earlier ones ({{ between(p.trend.lower, p.trend.upper) }}). {% endif %}
    {%- if p.trend and not (p.alarms or p.other_alarms or p.breaches or p.expected_rose or p.trend.verdict == 'worse') %}No rise is shown. {% endif %}
    {%- if p.expected %}{% set cost = p.expected.cost is not none %}In all, expect {{ money(p.expected.cost) if cost else count_of(p.expected.claims) ~ ' claims' }}
    ({{ t('overview.range', a=p.expected, cost=cost) }}){% if p.expected_rose %}, up from {{ money(p.expected_before) if cost else count_of(p.expected_before) }}{% endif %}{{ ' within ' ~ exact(horizon) ~ ' months' if horizon }}.
    {%- elif p.b_life %}The B{{ exact(p.b_life.percent) }} life is {{ show(p.b_life.value, 'time') }} ({{ between(p.b_life.get('lower'), p.b_life.get('upper'), 'time') }}).
    {%- elif p.failures is not none %}So far {{ exact(p.failures) }} have failed.{% endif %}{{ ' ' ~ p.doubts[0].lead if p.doubts }}
  de: >-
    {{ p.value | truncate(70, true, '…') }}: || {% set old = p.alarms | reject('in', p.new_alarms) | list %}
    {%- if p.new_alarms %}Neuer Alarm für {{ t('month_list', months=p.new_alarms[-4:]) }}. {% endif %}
    {%- if old %}Bestehender Alarm für {{ t('month_list', months=old[-4:]) }}. {% endif %}{% for alert in p.other_alarms[:2] + p.breaches[:1] %}{{ alert }} {% endfor %}
    {%- if p.trend and p.trend.verdict == 'worse' %}Die Produktion ab {{ month(p.trend.since) }} wird {{ show(p.trend.ratio) ~ '-mal so oft beanstandet wie' if p.trend.ratio else 'öfter beanstandet als' }}
    die frühere ({{ between(p.trend.lower, p.trend.upper) }}). {% endif %}
    {%- if p.trend and not (p.alarms or p.other_alarms or p.breaches or p.expected_rose or p.trend.verdict == 'worse') %}Ein Anstieg ist nicht nachgewiesen. {% endif %}
    {%- if p.expected %}{% set cost = p.expected.cost is not none %}Insgesamt zu erwarten{{ ' in ' ~ exact(horizon) ~ ' Monaten' if horizon }}: {{ money(p.expected.cost) if cost else count_of(p.expected.claims) ~ ' Beanstandungen' }}
    ({{ t('overview.range', a=p.expected, cost=cost) }}){% if p.expected_rose %}, zuvor {{ money(p.expected_before) if cost else count_of(p.expected_before) }}{% endif %}.
    {%- elif p.b_life %}Die B{{ exact(p.b_life.percent) }}-Lebensdauer beträgt {{ show(p.b_life.value, 'time') }} ({{ between(p.b_life.get('lower'), p.b_life.get('upper'), 'time') }}).
    {%- elif p.failures is not none %}Bisherige Ausfälle: {{ exact(p.failures) }}.{% endif %}{{ ' ' ~ p.doubts[0].lead if p.doubts }}
note.parts_failed:
  en: "{{ 'One report is' if count == 1 else exact(count) ~ ' reports are' }} missing: || {% for name in names %}{{ name | truncate(40, true, '…') }}{{ ', ' if not loop.last }}{% endfor %}{{ ', …' if count > names | length }}. What is missing is not ranked, and a file of that name in the folder is from an earlier run. The reasons are at the end."
  de: "{{ 'Ein Bericht fehlt' if count == 1 else exact(count) ~ ' Berichte fehlen' }}: || {% for name in names %}{{ name | truncate(40, true, '…') }}{{ ', ' if not loop.last }}{% endfor %}{{ ', …' if count > names | length }}. Was fehlt, steht nicht in der Rangfolge; eine gleichnamige Datei im Ordner stammt aus einem früheren Lauf. Die Gründe stehen am Ende."
note.shared_doubt:
  en: "In {{ exact(count) }} reports: || {{ message }}"
  de: "In {{ exact(count) }} Berichten: || {{ message }}"
note.too_little_data:
  en: >-
    Too little data for an analysis. || {% if failures is not none %}{{ 'Failures' if kind == 'life' else 'Claims' }} so far: {{ exact(failures) }},
    among {{ exact(units) }} units. {% endif %}That is too few for a line, a trend or a forecast. The full report is made
    as soon as the data allow it.
  de: >-
    Zu wenige Daten für eine Auswertung. || {% if failures is not none %}Bisherige {{ 'Ausfälle' if kind == 'life' else 'Beanstandungen' }}: {{ exact(failures) }}
    bei {{ exact(units) }} Einheiten. {% endif %}Für eine Weibull-Gerade, einen Trend oder eine Prognose reicht das nicht.
    Der vollständige Bericht entsteht, sobald die Daten es zulassen.
method.overview:
  en: >-
    {% set kind = results.dataset.kind %}Alarms and alerts rank first, new alarms before old; then changes for the worse (▲); then
    {{ 'what is expected' if 'forecast' in options else 'the shortest life or the most failures' }}.
    {% if 'early_warning' in options %}An alarm is new if {{ 'the previous report lacked it' if since else 'it became visible in the last three months' }}. If all
    {{ exact(results.counts.parts) }} are stable, the chance of any alarm is about {{ level(options.early_warning.false_alarm) }}, and higher where months scatter widely.
    {% elif kind != 'life' %}The job has no early_warning, so there can be no alarm. {% endif %}
    {%- if kind != 'life' %}The trend is the claim rate of the latest production months (twelve, or the later half) over that of earlier ones, age for age. Its
    bounds hold for all rows together: any false ▲ has a chance of about 5 %. {% endif %}
    {%- if 'forecast' in options %}Expected is what the forecast gives for {{ 'its horizon' if kind == 'life' else 'the next ' ~ exact(options.forecast.horizon) ~ ' months' }},
    with {{ level(options.forecast.confidence) }} bounds{{ '; ▲ marks a rise beyond the bounds of the previous report' if since }}. {% endif %}The bars show
    {{ {'life': 'failures by running time', 'isochrones': 'the share at the youngest age by production month'}.get(kind, 'the claims that arrived in each of the last 24 months') }},
    each row on its own scale.{{ ' * The report has a critical warning.' if doubts }}
  de: >-
    {% set kind = results.dataset.kind %}Vorn stehen Alarme und verletzte Grenzwerte, neue Alarme vor alten; dann Verschlechterungen (▲); dann
    {{ 'die höchsten Erwartungswerte' if 'forecast' in options else 'die kürzeste Lebensdauer oder die meisten Ausfälle' }}.
    {% if 'early_warning' in options %}Neu ist ein Alarm, wenn er {{ 'im letzten Bericht fehlte' if since else 'in den letzten drei Monaten erkennbar wurde' }}. Sind alle
    {{ exact(results.counts.parts) }} stabil, gibt es mit etwa {{ level(options.early_warning.false_alarm) }} Wahrscheinlichkeit überhaupt einen Alarm, bei stark streuenden Monaten öfter.
    {% elif kind != 'life' %}Der Job enthält kein early_warning; Alarme kann es daher nicht geben. {% endif %}
    {%- if kind != 'life' %}Der Trend ist die Beanstandungsquote der jüngsten Produktionsmonate (zwölf oder die jüngere Hälfte) im Verhältnis zu den früheren, bei gleichem
    Alter. Seine Grenzen gelten für alle Zeilen gemeinsam: Ein falsches ▲ hat insgesamt etwa 5 % Wahrscheinlichkeit. {% endif %}
    {%- if 'forecast' in options %}Erwartet ist der Wert der Prognose für {{ 'ihren Zeitraum' if kind == 'life' else 'die nächsten ' ~ exact(options.forecast.horizon) ~ ' Monate' }}
    (Prognoseintervall {{ level(options.forecast.confidence) }}){{ '; ▲ kennzeichnet einen Anstieg über die Grenzen des letzten Berichts' if since }}. {% endif %}Die Balken zeigen
    {{ {'life': 'die Ausfälle über der Laufzeit', 'isochrones': 'die Quote im jüngsten Alter je Produktionsmonat'}.get(kind, 'die eingegangenen Beanstandungen der letzten 24 Monate') }},
    jede Zeile im eigenen Maßstab.{{ ' * Der Bericht enthält einen kritischen Hinweis.' if doubts }}
