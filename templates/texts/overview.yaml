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
overview.name: {en: Name, de: Bezeichnung}
overview.before: {en: Previous reserve, de: Bisherige Rückstellung}
overview.change: {en: Change, de: Änderung}
overview.from: {en: from, de: von}
overview.remarks: {en: Remarks, de: Hinweise}
overview.failed: {en: failed, de: nicht erstellt}
overview.settings_unfit: {en: The settings do not fit its data., de: Die Einstellungen passen nicht zu den Daten.}
overview.cure_elsewhere:
  en: The messages of the run and the results file list every problem and what to do about it.
  de: Die Meldungen des Laufs und die Ergebnisdatei nennen alle Fehler und die Abhilfe.
overview.new: {en: new, de: neu}
overview.gone: {en: no longer in the data, de: nicht mehr in den Daten}
heading.gone: {en: No longer in the data, de: Nicht mehr in den Daten}
overview.not_met: {en: not met, de: nicht erfüllt}
field.not_met: {en: Requirements not met, de: Nicht erfüllte Anforderungen}
overview.not_shown: {en: not shown, de: nicht nachgewiesen}
field.not_shown: {en: Requirements not shown, de: Nicht nachgewiesene Anforderungen}
overview.search: {en: Number or name, de: Nummer oder Bezeichnung}
overview.only_to_read: {en: Only those that need reading, de: Nur mit Handlungsbedarf}
overview.part:
  en: &part "{{ p.value | truncate(70, true, '…') }}{{ ' ' ~ p.description if p.description }}"
  de: *part
overview.signed:
  en: &signed "{{ '+' if amount > 0 }}{{ money(amount) if amount | abs >= 100 else exact(amount | round) ~ '\u00a0' ~ currency() }}"
  de: *signed
overview.in_currency:
  en: &in_currency "{{ label }}{{ ' in ' ~ currency() if currency() }}"
  de: *in_currency
overview.none_to_read:
  en: >-
    None. No report has {{ 'an alarm, ' if 'early_warning' in options }}a breached limit, a requirement that is not met or not shown, a change for the worse or a critical warning of its own.
  de: >-
    Nichts. Kein Bericht zeigt {{ 'einen Alarm, ' if 'early_warning' in options }}einen verletzten Grenzwert, eine nicht erfüllte oder nicht nachgewiesene Anforderung, eine Verschlechterung oder einen eigenen kritischen Hinweis.
overview.more_to_read:
  en: "{{ 'One more needs' if count == 1 else exact(count) ~ ' more need' }} reading. {{ 'Its rank is' if count == 1 else 'Their ranks are' }} in bold below."
  de: "{{ 'Ein weiterer Bericht ist' if count == 1 else exact(count) ~ ' weitere Berichte sind' }} zu lesen. {{ 'Sein' if count == 1 else 'Ihr' }} Rang ist in der Tabelle fett gedruckt."
note.parts_changed:
  en: >-
    The list has changed. || {% if new.count %}New: {{ t('overview.names', **new) }}. {% endif %}{% if gone.count %}No longer in the data: {{ t('overview.names', **gone) }}.{% endif %}
  de: >-
    Die Liste hat sich geändert. || {% if new.count %}Neu: {{ t('overview.names', **new) }}. {% endif %}{% if gone.count %}Nicht mehr in den Daten: {{ t('overview.names', **gone) }}.{% endif %}
overview.names:
  en: "{% for name in names[:4] %}{{ name | truncate(50, true, '…') }}{{ '; ' if not loop.last }}{% endfor %}{{ ' and ' ~ exact(count - 4) ~ ' more' if count > 4 }}"
  de: "{% for name in names[:4] %}{{ name | truncate(50, true, '…') }}{{ '; ' if not loop.last }}{% endfor %}{{ ' und ' ~ exact(count - 4) ~ ' weitere' if count > 4 }}"
note.no_previous_overview:
  en: "The previous overview was not found. || Each row is compared with its own previous report. The total is not, and what is new or has gone is not known."
  de: "Die letzte Übersicht wurde nicht gefunden. || Jede Zeile ist mit ihrem letzten Bericht verglichen, die Summe jedoch nicht. Was neu oder entfallen ist, bleibt offen."
job.no_previous_overview:
  en: "Keep the overview's JSON file with those of the parts (previous)."
  de: "Die JSON-Datei der Übersicht bei denen der Teile aufbewahren (previous)."
overview.range:
  en: &range >-
    {% if not cost %}{{ count_of(a.lower) }} {{ t('bounds.to') }} {{ count_of(a.upper) }}{% elif a.cost is not none %}
    {{- money(a.cost_lower).split()[0] }} {{ t('bounds.to') }} {{ money(a.cost_upper).split()[0] }}{% endif %}
  de: *range
overview.alarms:
  en: >-
    {% set count = (p.alarms + p.other_alarms) | length %}{{ '■' if count or p.breaches or p.not_met else '?' if p.not_shown else '–' }} {{ exact(count) if count }}{{ ' new' if p.new_alarms and p.new_alarms | length == count
    else ', ' ~ exact(p.new_alarms | length) ~ ' new' if p.new_alarms }}
  de: >-
    {% set count = (p.alarms + p.other_alarms) | length %}{{ '■' if count or p.breaches or p.not_met else '?' if p.not_shown else '–' }} {{ exact(count) if count }}{{ ' neu' if p.new_alarms and p.new_alarms | length == count
    else ', ' ~ exact(p.new_alarms | length) ~ ' neu' if p.new_alarms }}
note.read_this:
  en: >-
    {{ t('overview.part', p=p) }}: || {% set old = p.alarms | reject('in', p.new_alarms) | list %}
    {%- if p.new_alarms %}New alarm for {{ t('month_list', months=p.new_alarms[-4:]) }}. {% endif %}
    {%- if old %}Standing alarm for {{ t('month_list', months=old[-4:]) }}. {% endif %}{% for alert in p.other_alarms[:2] + p.breaches[:1] + (p.not_met + p.not_shown)[:1] %}{{ alert }} {% endfor %}
    {%- if p.trend and p.trend.verdict == 'worse' %}Units built from {{ month(p.trend.since) }} have {{ show(p.trend.ratio) ~ ' times the' if p.trend.ratio else 'a higher' }} claim rate
    {{ 'of' if p.trend.ratio else 'than' }} earlier ones ({{ between(p.trend.lower, p.trend.upper) }}). {% endif %}
    {%- if p.trend and not (p.alarms or p.other_alarms or p.breaches or p.not_met or p.not_shown or p.expected_rose or p.reserve_rose or p.trend.verdict == 'worse') %}No rise is shown. {% endif %}
    {%- if p.expected %}{% set cost = p.expected.cost is not none %}In all, expect {{ money(p.expected.cost) if cost else count_of(p.expected.claims) ~ ' claims' }}
    ({{ t('overview.range', a=p.expected, cost=cost) }}){% if p.expected_rose %}, up from {{ money(p.expected_before) if cost else count_of(p.expected_before) }}{% endif %}{{ ' within ' ~ exact(horizon) ~ ' months' if horizon }}.
    {%- elif p.b_life %}The B{{ exact(p.b_life.percent) }} life is {{ show(p.b_life.value, 'time') }} ({{ between(p.b_life.get('lower'), p.b_life.get('upper'), 'time') }}).
    {%- elif p.failures is not none %}So far {{ exact(p.failures) }} have failed.{% endif %}
    {%- if p.reserve_rose %} The reserve has risen from {{ money(p.reserve_before) }} to {{ money(p.reserve.cost) }}.{% endif %}{{ ' ' ~ p.doubts[0].lead if p.doubts }}
  de: >-
    {{ t('overview.part', p=p) }}: || {% set old = p.alarms | reject('in', p.new_alarms) | list %}
    {%- if p.new_alarms %}Neuer Alarm für {{ t('month_list', months=p.new_alarms[-4:]) }}. {% endif %}
    {%- if old %}Bestehender Alarm für {{ t('month_list', months=old[-4:]) }}. {% endif %}{% for alert in p.other_alarms[:2] + p.breaches[:1] + (p.not_met + p.not_shown)[:1] %}{{ alert }} {% endfor %}
    {%- if p.trend and p.trend.verdict == 'worse' %}Die Produktion ab {{ month(p.trend.since) }} wird {{ show(p.trend.ratio) ~ '-mal so oft beanstandet wie' if p.trend.ratio else 'öfter beanstandet als' }}
    die frühere ({{ between(p.trend.lower, p.trend.upper) }}). {% endif %}
    {%- if p.trend and not (p.alarms or p.other_alarms or p.breaches or p.not_met or p.not_shown or p.expected_rose or p.reserve_rose or p.trend.verdict == 'worse') %}Ein Anstieg ist nicht nachgewiesen. {% endif %}
    {%- if p.expected %}{% set cost = p.expected.cost is not none %}Insgesamt zu erwarten{{ ' in ' ~ exact(horizon) ~ ' Monaten' if horizon }}: {{ money(p.expected.cost) if cost else count_of(p.expected.claims) ~ ' Beanstandungen' }}
    ({{ t('overview.range', a=p.expected, cost=cost) }}){% if p.expected_rose %}, zuvor {{ money(p.expected_before) if cost else count_of(p.expected_before) }}{% endif %}.
    {%- elif p.b_life %}Die B{{ exact(p.b_life.percent) }}-Lebensdauer beträgt {{ show(p.b_life.value, 'time') }} ({{ between(p.b_life.get('lower'), p.b_life.get('upper'), 'time') }}).
    {%- elif p.failures is not none %}Bisherige Ausfälle: {{ exact(p.failures) }}.{% endif %}
    {%- if p.reserve_rose %} Die Rückstellung ist von {{ money(p.reserve_before) }} auf {{ money(p.reserve.cost) }} gestiegen.{% endif %}{{ ' ' ~ p.doubts[0].lead if p.doubts }}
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
    {% set kind = results.dataset.kind %}Alarms, alerts and requirements not met rank first, new alarms before old; then changes for the worse (▲);{{ ' then requirements not shown;' if results.parts | selectattr('rank') | selectattr('not_shown') | list }} then
    {{ 'what is expected' if 'forecast' in options else 'the shortest life or the most failures' }}.
    {% if 'early_warning' in options %}An alarm is new if {{ 'the previous report lacked it' if since else 'it became visible in the last three months' }}. If all
    {{ exact(results.counts.parts) }} are stable, the chance of any alarm is about {{ level(options.early_warning.false_alarm) }}, and higher where months scatter widely.
    {% elif kind != 'life' %}No early warning was run, so there can be no alarm. {% endif %}
    {%- if kind != 'life' %}The trend is the claim rate of the latest production months (twelve, or the later half) over that of earlier ones, age for age. Its
    bounds hold for all rows together: any false ▲ has a chance of about 5 %. {% endif %}
    {%- if 'forecast' in options %}Expected is what the forecast gives for {{ 'its horizon' if kind == 'life' else 'the next ' ~ exact(options.forecast.horizon) ~ ' months' }},
    with {{ level(options.forecast.confidence) }} bounds{{ '; ▲ marks a rise beyond the bounds of the previous report' if since }}. {% endif %}The bars show
    {{ {'life': 'failures by running time', 'isochrones': 'the share at the youngest age by production month'}.get(kind, 'the claims that arrived in each of the last 24 months') }},
    each row on its own scale.{{ ' * The report has a critical warning.' if doubts }}
  de: >-
    {% set kind = results.dataset.kind %}Vorn stehen Alarme, verletzte Grenzwerte und nicht erfüllte Anforderungen, neue Alarme vor alten; dann Verschlechterungen (▲);{{ ' dann nicht nachgewiesene Anforderungen;' if results.parts | selectattr('rank') | selectattr('not_shown') | list }} dann
    {{ 'die höchsten Erwartungswerte' if 'forecast' in options else 'die kürzeste Lebensdauer oder die meisten Ausfälle' }}.
    {% if 'early_warning' in options %}Neu ist ein Alarm, wenn er {{ 'im letzten Bericht fehlte' if since else 'in den letzten drei Monaten erkennbar wurde' }}. Sind alle
    {{ exact(results.counts.parts) }} stabil, gibt es mit etwa {{ level(options.early_warning.false_alarm) }} Wahrscheinlichkeit überhaupt einen Alarm, bei stark streuenden Monaten öfter.
    {% elif kind != 'life' %}Die Frühwarnung wurde nicht gerechnet; Alarme kann es daher nicht geben. {% endif %}
    {%- if kind != 'life' %}Der Trend ist die Beanstandungsquote der jüngsten Produktionsmonate (zwölf oder die jüngere Hälfte) im Verhältnis zu den früheren, bei gleichem
    Alter. Seine Grenzen gelten für alle Zeilen gemeinsam: Ein falsches ▲ hat insgesamt etwa 5 % Wahrscheinlichkeit. {% endif %}
    {%- if 'forecast' in options %}Erwartet ist der Wert der Prognose für {{ 'ihren Zeitraum' if kind == 'life' else 'die nächsten ' ~ exact(options.forecast.horizon) ~ ' Monate' }}
    (Prognoseintervall {{ level(options.forecast.confidence) }}){{ '; ▲ kennzeichnet einen Anstieg über die Grenzen des letzten Berichts' if since }}. {% endif %}Die Balken zeigen
    {{ {'life': 'die Ausfälle über der Laufzeit', 'isochrones': 'die Quote im jüngsten Alter je Produktionsmonat'}.get(kind, 'die eingegangenen Beanstandungen der letzten 24 Monate') }},
    jede Zeile im eigenen Maßstab.{{ ' * Der Bericht enthält einen kritischen Hinweis.' if doubts }}
