alert.name:
  en: "{{ {'claims_per_1000': 'claims per 1,000 at ' ~ given(alert.age), 'b_life': 'B' ~ exact(alert.percent) ~ ' life', 'reserve': 'the reserve', 'forecast_claims': 'the claims forecast', 'alarm': 'early warning'}[alert.when] }}{{ ' of “' ~ alert.group ~ '”' if alert.get('group') }}"
  de: "{{ {'claims_per_1000': 'Beanstandungen je 1.000 nach ' ~ given(alert.age, 'time_dative'), 'b_life': 'B' ~ exact(alert.percent) ~ '-Lebensdauer', 'reserve': 'Rückstellung', 'forecast_claims': 'erwartete Beanstandungen', 'alarm': 'Frühwarnung'}[alert.when] }}{{ ' von „' ~ alert.group ~ '“' if alert.get('group') }}"
alert.unit:
  en: "{{ number }}{{ '\u00a0' ~ currency() if alert.when == 'reserve' and currency() else '\u00a0' ~ unit() if alert.when == 'b_life' and unit() }}"
  de: "{{ number }}{{ '\u00a0' ~ currency() if alert.when == 'reserve' and currency() else '\u00a0' ~ unit() if alert.when == 'b_life' and unit() }}"
alert.stated:
  en: "{% if alert.when == 'alarm' %}The early warning has {{ 'one alarm' if value == 1 else exact(value) ~ ' alarms' }}.{% else %}{% set limit = alert.below if alert.above is none else alert.above %}The value is {{ t('alert.unit', alert=alert, number=show(value, 'number', [value, limit] | min, [value, limit] | max)) }}{% if details %} for units built in {{ month(details.first) }}{{ ' to ' ~ month(details.last) if details.last != details.first }}{% endif %}; the {{ 'lower' if alert.above is none else 'upper' }} limit is {{ t('alert.unit', alert=alert, number=exact(limit)) }}.{% endif %}"
  de: "{% if alert.when == 'alarm' %}Die Frühwarnung meldet {{ 'einen Alarm' if value == 1 else exact(value) ~ ' Alarme' }}.{% else %}{% set limit = alert.below if alert.above is none else alert.above %}{{ 'Schätzwert' if alert.when == 'b_life' else 'Wert' }}: {{ t('alert.unit', alert=alert, number=show(value, 'number', [value, limit] | min, [value, limit] | max)) }}{% if details %} (gebaut {{ month(details.first) }}{{ ' bis ' ~ month(details.last) if details.last != details.first }}){% endif %}; {{ 'Grenzwert: mindestens' if alert.above is none else 'Grenzwert: höchstens' }} {{ t('alert.unit', alert=alert, number=exact(limit)) }}.{% endif %}"
note.alert_fired:
  en: "Alert on {{ t('alert.name', alert=alert) }}. || {{ t('alert.stated', alert=alert, value=value, details=details) }}"
  de: "Grenzwert verletzt: {{ t('alert.name', alert=alert) }}. || {{ t('alert.stated', alert=alert, value=value, details=details) }}"
note.alert_held:
  en: "No alert on {{ t('alert.name', alert=alert) }}. || {{ t('alert.stated', alert=alert, value=value, details=details) }}{{ ' An alert looks at the estimate, and proves nothing.' if alert.when == 'b_life' }}"
  de: "{{ 'Keine Warnung' if alert.when in ('b_life', 'alarm') else 'Grenzwert eingehalten' }}: {{ t('alert.name', alert=alert) }}. || {{ t('alert.stated', alert=alert, value=value, details=details) }}{{ ' Verglichen ist der Schätzwert; ein Nachweis ist das nicht.' if alert.when == 'b_life' }}"
note.alert_unknown:
  en: "The alert on {{ t('alert.name', alert=alert) }} cannot be checked. || The data do not give that result: the analysis is not estimable, a group has no failure, no month is complete at that age, or the reserve lacks a warranty or costs."
  de: "Grenzwert nicht prüfbar: {{ t('alert.name', alert=alert) }}. || Die Daten liefern dieses Ergebnis nicht: Die Auswertung ist nicht möglich, eine Gruppe hat keinen Ausfall, kein Monat ist in diesem Alter vollständig, oder der Rückstellung fehlen Gewährleistungsdauer oder Kosten."
