title.early_warning: {en: Early warning, de: Frühwarnung}
note.alarm:
  en: "{{ 'Old alarm' if is_old else 'Alarm' }} for {{ month(r.alarms[index].production_month) }}{{ ', now over' if is_over else ', still bringing claims' if is_old }}. || {% set a = r.alarms[index] %}Its units have had {{ exact(a.observed) }} {{ 'claim' if a.observed == 1 else 'claims' }} by an age of {{ given(a.age) }}, against {{ count_of(a.expected) }} expected. The alarm could first have been raised in {{ month(a.first_raised) }}. {{ 'Expect about ' ~ count_of(a.excess_claims) ~ ' excess claims in all (' ~ t('excess_range', a=a) ~ ')' if a.excess_claims is not none else 'The excess so far is ' ~ count_of(a.excess_so_far) ~ ' claims' }}{{ ', at about ' ~ money(a.excess_cost) if a.excess_cost }}."
  de: "{{ 'Früherer Alarm' if is_old else 'Alarm' }} für {{ month(r.alarms[index].production_month) }}{{ ', inzwischen abgeklungen' if is_over else ', noch nicht abgeklungen' if is_old }}. || {% set a = r.alarms[index] %}Bis zum Alter von {{ given(a.age, 'time_dative') }} gab es {{ exact(a.observed) }} {{ 'Beanstandung' if a.observed == 1 else 'Beanstandungen' }}; zu erwarten waren {{ count_of(a.expected) }}. Erkennbar war das ab {{ month(a.first_raised) }}. {{ 'Insgesamt ist mit etwa ' ~ count_of(a.excess_claims) ~ ' zusätzlichen Beanstandungen zu rechnen (' ~ t('excess_range', a=a) ~ ')' if a.excess_claims is not none else 'Bisher sind es ' ~ count_of(a.excess_so_far) ~ ' zusätzliche Beanstandungen' }}{{ ', mit Kosten von etwa ' ~ money(a.excess_cost) if a.excess_cost }}."
brief.alarm:
  en: "{% set a = r.alarms[index] %}Its units have had {{ exact(a.observed) }} {{ 'claim' if a.observed == 1 else 'claims' }} by an age of {{ given(a.age) }}, against {{ count_of(a.expected) if a.expected >= 0.95 else 'less than one' }} expected. {{ 'Expect about ' ~ count_of(a.excess_claims) ~ ' excess claims in all (' ~ t('excess_range', a=a) ~ ')' if a.excess_claims is not none else 'The excess so far is ' ~ count_of(a.excess_so_far) ~ ' claims' }}{{ ', at about ' ~ money(a.excess_cost) if a.excess_cost }}."
  de: "{% set a = r.alarms[index] %}{{ exact(a.observed) }} {{ 'Beanstandung' if a.observed == 1 else 'Beanstandungen' }} bis zum Alter von {{ given(a.age, 'time_dative') }}, erwartet {{ 'waren ' ~ count_of(a.expected) if a.expected >= 0.95 else 'war weniger als eine' }}. {{ 'Insgesamt werden es etwa ' ~ count_of(a.excess_claims) ~ ' Mehrausfälle (' ~ t('excess_range', a=a) ~ ')' if a.excess_claims is not none else 'Bisher sind es ' ~ count_of(a.excess_so_far) ~ ' Mehrausfälle' }}{{ ', rund ' ~ money(a.excess_cost) if a.excess_cost }}."
excess_range:
  en: "{{ count_of(a.excess_bounds[0]) }} to {{ count_of(a.excess_bounds[1]) }}"
  de: "{{ count_of(a.excess_bounds[0]) }} bis {{ count_of(a.excess_bounds[1]) }}"
note.calendar_alarm:
  en: "Alarm for repairs in {{ t('alarm_months', a=r.calendar_alarms[index]) }}. || {% set a = r.calendar_alarms[index] %}There were {{ exact(a.observed) }}, against {{ count_of(a.expected) }} expected of units of those ages and production months."
  de: "Alarm für Reparaturen im Zeitraum {{ t('alarm_months', a=r.calendar_alarms[index]) }}. || {% set a = r.calendar_alarms[index] %}Es waren {{ exact(a.observed) }} statt der {{ count_of(a.expected) }}, die nach Alter und Produktionsmonat zu erwarten waren."
next.calendar_alarm:
  en: "Look for what reached the whole fleet then: weather, fuel, software, or a campaign."
  de: "Zu prüfen ist, was damals die ganze Flotte traf: Wetter, Kraftstoff, Software oder eine Feldaktion."
alarm_months:
  en: "{{ month(a.first_month) }}{{ ' to ' ~ month(a.last_month) if a.last_month != a.first_month }}"
  de: "{{ month(a.first_month) }}{{ ' bis ' ~ month(a.last_month) if a.last_month != a.first_month }}"
note.wear_out_alarm:
  en: "Alarm: a wear-out is setting in. || From the age of {{ given(r.wear_out.age) }} on there have been {{ exact(r.wear_out.observed) }} claims, against {{ count_of(r.wear_out.expected) }} if the younger ages’ line had gone on. Every unit that reaches this age is at risk."
  de: "Alarm: Ein Verschleiß setzt ein. || Ab dem Alter von {{ given(r.wear_out.age, 'time_dative') }} gab es {{ exact(r.wear_out.observed) }} Beanstandungen; nach dem Verlauf davor wären es {{ count_of(r.wear_out.expected) }}. Das kann jede Einheit treffen, die dieses Alter erreicht."
next.wear_out_alarm: {en: Have the oldest returned parts analysed., de: Die ältesten Schadteile sollten befundet werden.}
note.more_alarms:
  en: "More alarms: || {{ t('month_list', months=months) }}."
  de: "Weitere Alarme: || {{ t('month_list', months=months) }}."
note.no_alarm:
  en: "No alarm. || None of the {{ exact(r.months_watched) }} production months in the field has clearly more claims than earlier ones lead one to expect. Young months have had little time to show it.{{ ' No calendar month stands out either, and no new, steeper wear-out is setting in at the ages seen.' if others }}"
  de: "Kein Alarm. || Keiner der {{ exact(r.months_watched) }} Produktionsmonate im Feld hat deutlich mehr Beanstandungen, als die früheren erwarten lassen. Junge Monate hatten dazu erst wenig Zeit.{{ ' Auch kein Kalendermonat fällt auf, und im beobachteten Alter setzt kein neuer, steilerer Verschleiß ein.' if others }}"
note.needs_volumes:
  en: "No early warning. || The table does not say how many units each month has, so chance cannot be told from change."
  de: "Keine Frühwarnung. || Die Tabelle nennt keine Stückzahlen; Zufall und Veränderung sind daher nicht zu trennen."
note.needs_volumes_advice:
  en: "What to do. || Add a column with the units of each month."
  de: "Empfehlung. || Eine Spalte mit der Stückzahl jedes Monats ergänzen."
note.too_few_to_watch:
  en: "No early warning yet. || It takes three production months in the field, and at least one claim."
  de: "Noch keine Frühwarnung. || Dazu sind drei Produktionsmonate im Feld und mindestens eine Beanstandung nötig."
note.too_few_to_watch_advice:
  en: "What to do. || Look again next month."
  de: "Empfehlung. || Die Auswertung im nächsten Monat wiederholen."
axis.age: {en: Age in months, de: Alter in Monaten}
legend.heat_0: {en: "Fewer (▾)", de: "Weniger (▾)"}
legend.heat_1: {en: As expected, de: Wie erwartet}
legend.heat_2: {en: "More: over 1 σ", de: "Mehr: über 1 σ"}
legend.heat_3: {en: "More: over 2 σ", de: "Mehr: über 2 σ"}
legend.heat_4: {en: "More: over 3 σ", de: "Mehr: über 3 σ"}
legend.alarm: {en: Alarm, de: Alarm}
caption.early_warning:
  en: "Claims observed against expected, by production month and age. Scattered light cells are chance; a dark column is a bad month."
  de: "Beobachtete gegenüber erwarteten Beanstandungen nach Produktionsmonat und Alter. Verstreute helle Felder sind Zufall; eine dunkle Spalte ist ein schlechter Monat."
column.up_to_age: {en: Up to, de: Bis Alter}
table.alarms:
  en: "The excess counts the claims so far{{ ' and those to come until the warranty ends' if r.alarms[0].excess_claims is not none }}.{{ ' The workbook has every alarm.' if r.alarms[15:] }}"
  de: "Die Mehrausfälle {{ 'sind die bisherigen' if r.alarms[0].excess_claims is none else 'umfassen die bisherigen und die bis zum Ende der Gewährleistung erwarteten' }}.{{ ' Alle Alarme stehen in der Arbeitsmappe.' if r.alarms[15:] }}"
method.early_warning:
  en: "Each production month is compared, age for age, with up to 18 earlier months without an alarm; the first months with their followers too. The test is negative binomial: it allows for the error of that baseline and for the ordinary scatter between months{{ ', here about ' ~ level(r.spread) if r.spread else ', of which none shows here' }}. {{ 'Calendar months are tested in the same way against the twelve before them, and the claims by age for a second, steeper Weibull line. ' if r.options.time_scales == 'all' }}The error rate is shared among all months and ages, so that {{ exact(r.options.among) ~ ' reports on stable parts together show' if (r.options.among or 1) > 1 else 'a report on a stable fleet shows' }} any alarm with a chance of about {{ level(r.options.false_alarm) }}. A slow drift over many months raises none; the isochrones show it."
  de: "Jeder Produktionsmonat wird bei gleichem Alter mit bis zu 18 früheren Monaten ohne Alarm verglichen, die ersten auch mit ihren Nachfolgern. Der Test ist negativ-binomial: Er berücksichtigt den Fehler dieser Vergleichsbasis und die übliche Streuung zwischen den Monaten{{ ', hier etwa ' ~ level(r.spread) if r.spread else ', die hier nicht erkennbar ist' }}. {{ 'Ebenso wird jeder Kalendermonat gegen die zwölf davor geprüft, und der Verlauf über dem Alter auf eine zweite, steilere Weibull-Gerade. ' if r.options.time_scales == 'all' }}Die Irrtumswahrscheinlichkeit ist auf alle Monate und Alter verteilt; {{ exact(r.options.among) ~ ' Berichte über stabile Teile zeigen zusammen' if (r.options.among or 1) > 1 else 'ein Bericht über eine stabile Flotte zeigt' }} daher mit etwa {{ level(r.options.false_alarm) }} Wahrscheinlichkeit einen Alarm. Eine langsame Drift über viele Monate löst keinen aus; sie zeigt sich in den Schichtlinien."
field.calendar_alarms: {en: Alarms by calendar month, de: Alarme nach Kalendermonat}
field.first_month: {en: First month, de: Erster Monat}
field.last_month: {en: Last month, de: Letzter Monat}
field.wear_out: {en: Wear-out setting in, de: Einsetzender Verschleiß}
field.other_alarms: {en: Other alarms, de: Weitere Alarme}
