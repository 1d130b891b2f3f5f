title.b_chart: {en: "b-chart: the shape of each production month", de: "b-Chart: Formparameter je Produktionsmonat"}
month_list:
  en: "{% for name in months[:4] %}{{ month(name) }}{{ ', ' if not loop.last }}{% endfor %}{{ ' and ' ~ exact(months | length - 4) ~ ' more' if months[4:] }}"
  de: "{% for name in months[:4] %}{{ month(name) }}{{ ', ' if not loop.last }}{% endfor %}{{ ' und ' ~ exact(months | length - 4) ~ (' weitere' if months[5:] else ' weiterer') if months[4:] }}"
scale_unit: {en: "{{ unit() if r.scale_unit == 'months' else r.scale_unit }}", de: "{{ unit() if r.scale_unit == 'months' else r.scale_unit }}"}
note.hint_flattening:
  en: "Hint of a bad batch: {{ t('month_list', months=months) }}. || The line flattens with age, as it does when only some of the units carry a fault."
  de: "Hinweis auf eine fehlerhafte Charge: {{ t('month_list', months=months) }}. || Die Linie flacht mit dem Alter ab, wie es geschieht, wenn nur ein Teil der Einheiten den Fehler trägt."
note.hint_steepening:
  en: "Hint of a second mechanism: {{ t('month_list', months=months) }}. || The line steepens with age, as it does when another cause of failure takes over."
  de: "Hinweis auf einen zweiten Mechanismus: {{ t('month_list', months=months) }}. || Die Linie wird mit dem Alter steiler, wie es geschieht, wenn eine weitere Ausfallursache hinzukommt."
note.hint_process_fault:
  en: "Hint of a process fault: {{ t('month_list', months=months) }}. || The shape b is 1 or less. At the ages seen so far, these units fail early and show no wear-out."
  de: "Hinweis auf einen Prozessfehler: {{ t('month_list', months=months) }}. || Der Formparameter b beträgt höchstens 1. Im bisher beobachteten Alter fallen diese Einheiten früh aus und zeigen keinen Verschleiß."
note.overall_shape:
  en: "All months together. || {{ t('shape_stated', r=r) if r.bounds else 'The shape b is ' ~ show(r.shape) ~ '.' }} The characteristic life T is {{ show(r.scale) }}\u00a0{{ t('scale_unit', r=r) }}. T only places the line; it is no forecast of life."
  de: "Alle Monate zusammen. || {{ t('shape_stated', r=r) if r.bounds else 'Der Formparameter b beträgt ' ~ show(r.shape) ~ '.' }} Die charakteristische Lebensdauer T liegt bei {{ show(r.scale) }}\u00a0{{ unit('dative') if r.scale_unit == 'months' else r.scale_unit }}. T bestimmt nur die Lage der Geraden und ist keine Lebensdauerprognose."
note.no_hints:
  en: "No month has an unusual shape. || {{ exact(judged) }} of {{ exact(r.months | length) }} months have enough data to compare their early and late halves."
  de: "Kein Monat hat einen auffälligen Verlauf. || {{ exact(judged) }} von {{ exact(r.months | length) }} Monaten haben genug Daten, um frühe und späte Hälfte zu vergleichen."
note.no_month_judged:
  en: "Too little data to judge single months. || None has enough to compare its early and late halves."
  de: "Zu wenige Daten für einzelne Monate. || Keiner hat genug, um frühe und späte Hälfte zu vergleichen."
note.table_candidates:
  en: "With the candidates, || {% set c = r.candidates %}the {{ show(c.probability, 'percent') }} at {{ given(c.age) }} become {{ show(c.corrected_probability, 'percent') }} by the mean mileage of that age, and T becomes {{ show(c.scale) }}\u00a0{{ t('scale_unit', r=r) }}. This is a rule of thumb: half of the units have not run that far yet."
  de: "Mit den Anwärtern || {% set c = r.candidates %}steigt die Quote von {{ show(c.probability, 'percent') }} nach {{ given(c.age, 'time_dative') }} auf {{ show(c.corrected_probability, 'percent') }} bei der mittleren Laufstrecke dieses Alters; T sinkt auf {{ show(c.scale) }}\u00a0{{ t('scale_unit', r=r) }}. Das ist eine Faustregel: Die Hälfte der Einheiten ist noch nicht so weit gelaufen."
note.hints_without_counts:
  en: "No claim counts. || The table has no volumes, so a month’s b may rest on very few claims."
  de: "Keine Fallzahlen. || Die Tabelle nennt keine Stückzahlen; das b eines Monats kann auf sehr wenigen Beanstandungen beruhen."
next.hints_without_counts: {en: Check the counts before acting on one., de: Vor Maßnahmen sind die Fallzahlen zu prüfen.}
note.too_few_isochrones:
  en: "No slope. || No production month has two complete values above 0 that rise with age, after the sales delay."
  de: "Keine Steigung. || Kein Produktionsmonat hat nach Abzug der Verzugszeit zwei vollständige, mit dem Alter steigende Werte über 0."
note.too_few_isochrones_advice:
  en: "What to do. || Add a column for another age, and check the sales delay."
  de: "Empfehlung. || Eine Spalte für ein weiteres Alter ergänzen und die Verzugszeit prüfen."
job.too_few_isochrones_advice:
  en: "Add a column for another age, and check dataset.delay_months."
  de: "Eine Spalte für ein weiteres Alter ergänzen und dataset.delay_months prüfen."
legend.month_shape: {en: b of the month, de: b des Monats}
legend.early_half: {en: b of its early half, de: b der frühen Hälfte}
legend.late_half: {en: b of its late half, de: b der späten Hälfte}
legend.all_months: {en: "All months: b = {{ show(shape) }}", de: "Alle Monate: b = {{ show(shape) }}"}
legend.hinted: {en: Month with a hint, de: Monat mit Hinweis}
legend.flagged:
  en: "{{ month(name) }}: b = {{ show(shape) }}{{ ' (early ' ~ show(early) ~ ', late ' ~ show(late) ~ ')' if early is not none }}"
  de: "{{ month(name) }}: b = {{ show(shape) }}{{ ' (früh ' ~ show(early) ~ '; spät ' ~ show(late) ~ ')' if early is not none }}"
row.all_months: {en: All months, de: Alle Monate}
table.b_chart:
  en: "{{ 'The months with a hint.' if hinted else 'The months with the most claims.' }} The workbook has every month."
  de: "{{ 'Die Monate mit Hinweis.' if hinted else 'Die Monate mit den meisten Beanstandungen.' }} Alle Monate stehen in der Arbeitsmappe."
caption.b_chart:
  en: "The shape b of each production month. A late half below the early one means that the line flattens."
  de: "Der Formparameter b je Produktionsmonat. Liegt die späte Hälfte unter der frühen, flacht die Linie ab."
caption.flagged:
  en: "Weibull paper for the months with a hint{{ ' (the four highest)' if r.months | selectattr('hints') | list | length > 4 }}, beside the line of all months."
  de: "Weibull-Netz der Monate mit Hinweis{{ ' (die vier höchsten)' if r.months | selectattr('hints') | list | length > 4 }}, dazu die Gerade aller Monate."
method.b_chart:
  en: "{% if r.method == 'mle' %}Maximum likelihood by age on the corrected exposure, for each month with at least five claims. From 20 claims, two lines that meet at the middle claim give the halves. Hints rest on likelihood-ratio tests, with a 5 % chance of a false one in the whole chart.{% else %}Regression through each month’s complete values on Weibull paper, less any sales delay; the overall b is their common slope. Halves need three values. A bend gives a hint if it is unusual among the months. b takes no correction for candidates; T takes H\u00a0+\u00a00.5·H·(1\u00a0−\u00a0H).{% endif %} A hint says where to look. Only the parts can show the cause."
  de: "{% if r.method == 'mle' %}Maximum Likelihood über dem Alter mit dem korrigierten Bestand, für jeden Monat mit mindestens fünf Beanstandungen. Ab 20 liefern zwei Geraden, die sich bei der mittleren Beanstandung treffen, die Hälften. Hinweise beruhen auf Likelihood-Quotienten-Tests mit 5 % Irrtumswahrscheinlichkeit für das ganze Diagramm.{% else %}Regression durch die vollständigen Werte jedes Monats im Weibull-Netz, abzüglich einer Verzugszeit; das Gesamt-b ist ihre gemeinsame Steigung. Hälften brauchen drei Werte. Ein Knick ergibt einen Hinweis, wenn er unter den Monaten ungewöhnlich ist. b bleibt ohne Anwärterkorrektur; für T gilt H\u00a0+\u00a00,5·H·(1\u00a0−\u00a0H).{% endif %} Ein Hinweis zeigt, wo zu suchen ist. Die Ursache zeigen nur die Teile."
