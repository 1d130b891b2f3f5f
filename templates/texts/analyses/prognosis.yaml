title.prognosis: {en: Prognosis over distance, de: Prognose über der Laufstrecke}
title.prognosis_line: {en: Prognosis, de: Prognose}
in_months: {en: "{{ show(value) }}\u00a0months", de: "{{ show(value) }}\u00a0Monate"}
note.candidates:
  en: "Candidates. || {{ show(r.raw_probability, 'percent') }} of units have had a claim so far. With the candidates, which have not run that far yet, it is {{ show(r.end_of_data.probability, 'percent') }} by {{ given(r.end_of_data.time) }}."
  de: "Anwärter. || Bisher wurden {{ show(r.raw_probability, 'percent') }} der Einheiten beanstandet. Mit den Anwärtern, die noch nicht so weit gelaufen sind, steigt der Anteil bis {{ given(r.end_of_data.time) }} auf {{ show(r.end_of_data.probability, 'percent') }}."
note.fleet_mileage:
  en: "Mileage. || {% set m = r.mileage %}Half of the units run more than {{ show(m.median_per_month, 'time') }} a month ({{ t('bounds.stated', confidence=r.confidence, lower=m.bounds.median_per_month[0], upper=m.bounds.median_per_month[1], kind='time') if m.bounds else 'as the job states' }}).{% if r.mileage_of_claims %} Among those with a claim, the median is {{ show(r.mileage_of_claims.median_per_month, 'time') }}.{% endif %}"
  de: "Laufstrecke. || {% set m = r.mileage %}Die Hälfte der Einheiten läuft mehr als {{ show(m.median_per_month, 'time') }} im Monat ({{ t('bounds.stated', confidence=r.confidence, lower=m.bounds.median_per_month[0], upper=m.bounds.median_per_month[1], kind='time') if m.bounds else 'laut Job-Datei' }}).{% if r.mileage_of_claims %} Bei den beanstandeten liegt der Median bei {{ show(r.mileage_of_claims.median_per_month, 'time') }}.{% endif %}"
note.distance_assumed:
  en: "Assumed: distance drives the failure. || Claims alone cannot tell. If age drives it, the share failed by {{ given(r.end_of_data.time) }} is {{ 'much the same, ' if agree }}{{ show(r.age_driven.end_of_data.probability, 'percent') }}{{ ' and not ' ~ show(r.end_of_data.probability, 'percent') if not agree }}{{ ', and the fleet’s median is ' ~ show(r.age_driven.mileage.median_per_month, 'time') ~ ' a month' if r.mileage.source != 'given' }}."
  de: "Annahme: Die Laufstrecke bestimmt den Ausfall. || Aus den Beanstandungen allein ist das nicht zu entscheiden. Bestimmt ihn das Alter, fallen bis {{ given(r.end_of_data.time) }} {{ 'ähnlich viele aus, ' if agree }}{{ show(r.age_driven.end_of_data.probability, 'percent') }}{{ ' statt ' ~ show(r.end_of_data.probability, 'percent') ~ ' aus' if not agree }}{{ ', und der Median der Flotte liegt bei ' ~ show(r.age_driven.mileage.median_per_month, 'time') ~ ' im Monat' if r.mileage.source != 'given' }}."
note.mileage_disagrees:
  en: "The claims do not suit the stated mileage. || If distance drives the failure, they point to a median of {{ show(median, 'time') }} a month. Either that mileage does not describe this fleet, or age drives the failure."
  de: "Die Beanstandungen passen nicht zur angegebenen Laufstrecke. || Bestimmt die Laufstrecke den Ausfall, sprechen sie für einen Median von {{ show(median, 'time') }} im Monat. Entweder beschreibt die Angabe nicht diese Flotte, oder das Alter bestimmt den Ausfall."
job.mileage_disagrees: {en: "In the job: dataset.mileage.", de: "In der Job-Datei: dataset.mileage."}
note.few_claims:
  en: "Only {{ exact(count) }} claims. || The bounds are widened for that."
  de: "Nur {{ exact(count) }} Beanstandungen. || Die Vertrauensbereiche sind dafür erweitert."
next.few_claims: {en: Treat the results as a first indication., de: Die Ergebnisse sind ein erster Anhaltspunkt.}
column.distance_drives: {en: If distance drives the failure, de: Laufstrecke bestimmt den Ausfall}
column.age_drives: {en: If age drives it, de: Alter bestimmt den Ausfall}
row.mileage_points: {en: "10 / 63.2 / 90 % run less than", de: "10 / 63,2 / 90 % laufen weniger als"}
table.prognosis:
  en: "In brackets: two-sided {{ level(r.confidence) }} bounds. The findings use the shaded column."
  de: "In Klammern: zweiseitiger Vertrauensbereich für {{ level(r.confidence) }}. Die Ergebnisse beruhen auf der farbig hinterlegten Spalte."
axis.mileage: {en: "Distance a month {{ t('axis.in_unit') }}", de: "Laufstrecke je Monat {{ t('axis.in_unit') }}"}
axis.running_less: {en: Share that runs less, de: Summenhäufigkeit}
legend.raw: {en: "Raw: claims so far over all units", de: "Unkorrigiert: bisherige Beanstandungen"}
legend.corrected:
  en: "With candidates: {{ exact(failures) }} of n = {{ exact(units) }}{{ ', r = ' ~ correlation(r) if r }}"
  de: "Mit Anwärtern: {{ exact(failures) }} von n = {{ exact(units) }}{{ '; r = ' ~ correlation(r) if r }}"
legend.age_driven: {en: If age drives the failure, de: Falls das Alter den Ausfall bestimmt}
legend.fleet_mileage: {en: "All units: median {{ show(median, 'time') }}", de: "Alle Einheiten: Median {{ show(median, 'time') }}"}
legend.claims_mileage: {en: "Units with a claim: median {{ show(median, 'time') }}", de: "Beanstandete Einheiten: Median {{ show(median, 'time') }}"}
caption.prognosis:
  en: "Weibull paper over distance. The raw points bend away because few units have run that far; the corrected points allow for it."
  de: "Weibull-Netz über der Laufstrecke. Die unkorrigierten Punkte knicken ab, weil erst wenige Einheiten so weit gelaufen sind; die korrigierten berücksichtigen das."
caption.mileage:
  en: "Mileage distribution.{{ ' Where distance drives the failure, claims come from heavy users, so their mileage must not be taken for the fleet’s.' if r.mileage_of_claims }}"
  de: "Laufstreckenverteilung.{{ ' Bestimmt die Laufstrecke den Ausfall, stammen die Beanstandungen von Vielfahrern; ihre Laufstrecke ist nicht die der Flotte.' if r.mileage_of_claims }}"
method.prognosis:
  en: "{{ 'The lognormal mileage distribution is the job’s and is taken as exact.' if r.mileage.source == 'given' else 'Life and the lognormal mileage distribution come from one joint likelihood of claims and survivors, and the bounds allow for the uncertainty of both.' }} Each claim counts 1/P(a unit has been observed that far); the points stop where that chance falls below 1 %. The line is the maximum-likelihood fit, with likelihood-ratio bounds. Assumed: each unit keeps its rate, no unit is scrapped within the warranty, and every failure within it is claimed."
  de: "{{ 'Die lognormale Laufstreckenverteilung stammt aus der Job-Datei und gilt als exakt.' if r.mileage.source == 'given' else 'Lebensdauer und lognormale Laufstreckenverteilung stammen aus einer gemeinsamen Likelihood der beanstandeten und der intakten Einheiten; die Vertrauensbereiche enthalten die Unsicherheit beider.' }} Jede Beanstandung zählt 1/P(eine Einheit ist so weit beobachtet); die Punkte enden, wo diese Wahrscheinlichkeit unter 1 % fällt. Die Gerade ist die Maximum-Likelihood-Anpassung mit Likelihood-Quotienten-Grenzen. Annahmen: Jede Einheit behält ihre monatliche Laufstrecke, keine wird innerhalb der Gewährleistung stillgelegt, und jeder Ausfall darin wird beanstandet."
