heading.changes: {en: What changed, de: Was sich geändert hat}
note.changes:
  en: >-
    What changed since {{ date(c.since) if c.since else 'the previous report' }}: ||
    {% if c.new_failures is not none %}{% set word = 'failures' if dataset.kind == 'life' else 'claims' %}
    {{- word | capitalize }} {{ 'unchanged at ' ~ exact(dataset.failures) if not c.new_failures else ('up' if c.new_failures > 0 else 'down') ~ ' by ' ~ exact(c.new_failures | abs) ~ ' to ' ~ exact(dataset.failures) }}. {% endif %}
    {%- if c.new_alarms %}New alarm for {{ t('month_list', months=c.new_alarms[-6:]) }}. {% endif %}
    {%- if c.new_calendar_alarms %}New alarm for repairs from {{ month(c.new_calendar_alarms[-1]) }}. {% endif %}
    {%- if c.new_wear_out %}New alarm for wear-out. {% endif %}
    {%- if c.ended_alarms %}No longer an alarm: {{ t('month_list', months=c.ended_alarms[-6:]) }}. {% endif %}
    {%- if c.new_alerts %}New alerts: {{ c.new_alerts | length }}. {% endif %}
    {%- for title in differences[:2] %}A difference is now shown in “{{ title }}”. {% endfor %}{{ phrases | join(' ') }}
    {{- 'No result can be compared.' if not phrases and c.new_failures is none }}
  de: >-
    Was sich seit dem {{ date(c.since) if c.since else 'letzten Bericht' }} geändert hat: ||
    {% if c.new_failures is not none %}{{ 'Ausfälle' if dataset.kind == 'life' else 'Beanstandungen' }}
    {{ 'unverändert bei ' ~ exact(dataset.failures) if not c.new_failures else 'um ' ~ exact(c.new_failures | abs) ~ ' auf ' ~ exact(dataset.failures) ~ (' gestiegen' if c.new_failures > 0 else ' gesunken') }}. {% endif %}
    {%- if c.new_alarms %}Neuer Alarm für {{ t('month_list', months=c.new_alarms[-6:]) }}. {% endif %}
    {%- if c.new_calendar_alarms %}Neuer Alarm für Reparaturen ab {{ month(c.new_calendar_alarms[-1]) }}. {% endif %}
    {%- if c.new_wear_out %}Neuer Alarm wegen Verschleiß. {% endif %}
    {%- if c.ended_alarms %}Kein Alarm mehr für {{ t('month_list', months=c.ended_alarms[-6:]) }}. {% endif %}
    {%- if c.new_alerts %}Neu verletzte Grenzwerte: {{ c.new_alerts | length }}. {% endif %}
    {%- for title in differences[:2] %}In „{{ title }}“ ist nun ein Unterschied nachgewiesen. {% endfor %}{{ phrases | join(' ') }}
    {{- 'Kein Ergebnis ist vergleichbar.' if not phrases and c.new_failures is none }}
changes.quantity:
  en: >-
    {{ t('changes.' ~ q.key, at=q.at) }}{{ ' (' ~ of ~ ')' if of }}: {{ t('changes.value', key=q.key, value=q.value) }}, previously
    {{ t('changes.value', key=q.key, value=q.previous) }}{{ ' (now outside the bounds given then)' if q.beyond_bounds }}.
  de: >-
    {{ t('changes.' ~ q.key, at=q.at) }}{{ ' (' ~ of ~ ')' if of }}: {{ t('changes.value', key=q.key, value=q.value) }}, zuvor
    {{ t('changes.value', key=q.key, value=q.previous) }}{{ ' (jetzt außerhalb der damaligen Grenzen)' if q.beyond_bounds }}.
changes.value:
  en: &value >-
    {{ money(value) if key in ('reserve', 'total') else cents(value) if key == 'supplier_cost' else count_of(value) if key == 'claims'
    else t('factor', factor=value) if key == 'technical_factor' else show(value, {'b_life': 'time', 'at': 'percent', 'demonstrated': 'at_least'}[key]) }}
  de: *value
changes.reserve: {en: Reserve, de: Rückstellung}
changes.claims: {en: "Expected in the next {{ given(at) }}", de: "Erwartet in den nächsten {{ given(at, 'time_dative') }}"}
changes.total: {en: "Cost of the next {{ given(at) }}", de: "Kosten der nächsten {{ given(at) }}"}
changes.supplier_cost: {en: "Supplier’s costs to date", de: Bisherige Kosten des Lieferanten}
changes.technical_factor: {en: Technical factor, de: Technischer Faktor}
changes.demonstrated: {en: Demonstrated reliability, de: Nachgewiesene Zuverlässigkeit}
changes.b_life: {en: "B{{ exact(at) }} life", de: "B{{ exact(at) }}-Lebensdauer"}
changes.at: {en: "Failed by {{ given(at) }}", de: "Ausgefallen bis {{ given(at) }}"}
note.no_previous:
  en: "Nothing to compare with. || No earlier results were found. In the first month that is to be expected."
  de: "Kein Vergleich möglich. || Es wurden keine früheren Ergebnisse gefunden. Im ersten Monat ist das zu erwarten."
job.no_previous: {en: "Later, check the path under previous.", de: Danach ist der Pfad unter previous zu prüfen.}
