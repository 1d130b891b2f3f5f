title.weibull: {en: Weibull analysis, de: Weibull-Auswertung}
title.sudden_death: {en: Sudden-death test, de: Sudden-Death-Versuch}

estimator.mle: {en: Maximum likelihood, de: Maximum Likelihood}
estimator.y_on_x: {en: Regression Y on X, de: Regression Y auf X}
estimator.x_on_y: {en: Regression X on Y, de: Regression X auf Y}
row.shape: {en: Shape b, de: Formparameter b}
row.scale: {en: Characteristic life T, de: Charakt. Lebensdauer T}
row.threshold: {en: Failure-free time t₀, de: Ausfallfreie Zeit t₀}
row.mean_life: {en: Mean life, de: Mittlere Lebensdauer}
row.failed_by: {en: "Failed by {{ given(time) }}", de: "Ausgefallen bis {{ given(time) }}"}
table.estimates:
  en: "In brackets: two-sided {{ level(r.confidence) }} bounds.{{ ' The findings use the shaded column; another tool may use one of the others.' if r.estimates[1:] }}{% if r.estimates[0].method != 'mle' %} Maximum likelihood has no solution for these data.{% endif %}"
  de: "In Klammern: zweiseitiger Vertrauensbereich für {{ level(r.confidence) }} Aussagewahrscheinlichkeit.{{ ' Die Ergebnisse beruhen auf der farbig hinterlegten Spalte; andere Programme rechnen oft wie eine der übrigen.' if r.estimates[1:] }}{% if r.estimates[0].method != 'mle' %} Maximum Likelihood hat für diese Daten keine Lösung.{% endif %}"

shape_stated:
  en: "The shape b is {{ show(r.shape, 'number', *r.bounds.shape) }} ({{ t('bounds.stated', confidence=r.confidence, lower=r.bounds.shape[0], upper=r.bounds.shape[1], kind='number') }})."
  de: "Der Formparameter b beträgt {{ show(r.shape, 'number', *r.bounds.shape) }} ({{ t('bounds.stated', confidence=r.confidence, lower=r.bounds.shape[0], upper=r.bounds.shape[1], kind='number') }})."
note.shape_wear_out:
  en: "Wear-out. || {{ t('shape_stated', r=r) }} The risk of failure rises with age."
  de: "Verschleiß. || {{ t('shape_stated', r=r) }} Die Ausfallrate steigt mit dem Alter."
brief.shape_wear_out:
  en: "The risk of failure rises with age: b = {{ show(r.shape, 'number', *r.bounds.shape) }} ({{ between(*r.bounds.shape) }})."
  de: "Die Ausfallrate steigt mit dem Alter: b = {{ show(r.shape, 'number', *r.bounds.shape) }} ({{ between(*r.bounds.shape) }})."
note.shape_early:
  en: "Early failures. || {{ t('shape_stated', r=r) }} Within the ages seen, the risk of failure falls with age, as it does with faults in production or assembly."
  de: "Frühausfälle. || {{ t('shape_stated', r=r) }} Im beobachteten Bereich sinkt die Ausfallrate mit dem Alter, wie bei Fertigungs- oder Montagefehlern."
note.shape_random:
  en: "Random failures. || {{ t('shape_stated', r=r) }} Within the ages seen, the risk of failure hardly changes."
  de: "Zufallsausfälle. || {{ t('shape_stated', r=r) }} Im beobachteten Bereich hängt die Ausfallrate kaum vom Alter ab."
note.shape_undecided:
  en: "Kind of failure not settled. || {{ t('shape_stated', r=r) }} {{ 'Widened for few failures (' ~ between(*r.small_sample.bounds.shape) ~ '), the bounds' if r.get('small_sample') else 'The bounds' }} include 1, so the data do not show that the risk of failure changes with age."
  de: "Ausfallverhalten offen. || {{ t('shape_stated', r=r) }} Der {{ 'für wenige Ausfälle erweiterte Bereich (' ~ between(*r.small_sample.bounds.shape) ~ ')' if r.get('small_sample') else 'Bereich' }} schließt 1 ein; eine Abhängigkeit der Ausfallrate vom Alter ist nicht nachgewiesen."
note.shape_assumed:
  en: "Shape assumed. || With b fixed at {{ exact(r.shape) }}, the characteristic life T is {{ show(r.scale, 'time', *r.bounds.scale) }} ({{ t('bounds.stated', confidence=r.confidence, lower=r.bounds.scale[0], upper=r.bounds.scale[1], kind='time') }}). All bounds hold only if that shape is right."
  de: "Formparameter vorgegeben. || Mit b = {{ exact(r.shape) }} ist die charakteristische Lebensdauer T = {{ show(r.scale, 'time', *r.bounds.scale) }} ({{ t('bounds.stated', confidence=r.confidence, lower=r.bounds.scale[0], upper=r.bounds.scale[1], kind='time') }}). Alle Bereiche gelten nur, wenn diese Vorgabe stimmt."
note.shape_after_threshold:
  en: "Shape from t₀ on. || {{ t('shape_stated', r=r) }} It cannot be compared with the slope of a line without t₀."
  de: "Verlauf ab t₀. || {{ t('shape_stated', r=r) }} Er ist mit der Steigung einer Geraden ohne t₀ nicht vergleichbar."
note.b_life:
  en: "B{{ exact(r.b_life[index].percent) }} life. || {% set b = r.b_life[index] %}{{ level(b.percent / 100) }} of units will have failed by {{ show(b.value, 'time', b.lower, b.upper) }} ({{ t('bounds.stated', confidence=r.confidence, lower=b.lower, upper=b.upper, kind='time') }}).{{ ' This is an extrapolation.' if b.extrapolated }}"
  de: "B{{ exact(r.b_life[index].percent) }}-Lebensdauer. || {% set b = r.b_life[index] %}Nach {{ show(b.value, 'time_dative', b.lower, b.upper) }} {{ 'ist' if b.percent == 1 else 'sind' }} {{ level(b.percent / 100) }} der Einheiten ausgefallen ({{ t('bounds.stated', confidence=r.confidence, lower=b.lower, upper=b.upper, kind='time') }}).{{ ' Der Wert ist extrapoliert.' if b.extrapolated }}"
note.b_life_out_of_reach:
  en: "B{{ exact(r.b_life[index].percent) }} life out of reach. || The model gets there only at more than ten times the reach of the data, {{ given(r.end_of_data.time) }}. These data cannot tell it."
  de: "B{{ exact(r.b_life[index].percent) }}-Lebensdauer nicht absehbar. || Das Modell erreicht sie erst nach mehr als dem Zehnfachen des beobachteten Bereichs ({{ given(r.end_of_data.time) }}). Aus diesen Daten lässt sie sich nicht angeben."
share_stated:
  en: "{{ show(s.probability, 'percent', s.lower, s.upper) }} of units will have failed ({{ t('bounds.stated', confidence=confidence, lower=s.lower, upper=s.upper, kind='percent') }}).{{ ' This is an extrapolation.' if s.extrapolated }}"
  de: "{{ show(s.probability, 'percent', s.lower, s.upper) }} der Einheiten ausgefallen ({{ t('bounds.stated', confidence=confidence, lower=s.lower, upper=s.upper, kind='percent') }}).{{ ' Der Wert ist extrapoliert.' if s.extrapolated }}"
note.failed_by:
  en: "By {{ given(r.at[index].time) }}, || {{ t('share_stated', s=r.at[index], confidence=r.confidence) }}"
  de: "Nach {{ given(r.at[index].time, 'time_dative') }} || sind {{ t('share_stated', s=r.at[index], confidence=r.confidence) }}"
note.end_of_data:
  en: "By {{ given(r.end_of_data.time) }}, || as far as the data reach, {{ t('share_stated', s=r.end_of_data, confidence=r.confidence) }}"
  de: "Nach {{ given(r.end_of_data.time, 'time_dative') }}, || dem Ende der Beobachtung, sind {{ t('share_stated', s=r.end_of_data, confidence=r.confidence) }}"
threshold_stated:
  en: "{{ show(r.threshold, 'time', *r.bounds.threshold) }} ({{ t('bounds.stated', confidence=r.confidence, lower=r.bounds.threshold[0], upper=r.bounds.threshold[1], kind='time') }})"
  de: "{{ show(r.threshold, 'time', *r.bounds.threshold) }} ({{ t('bounds.stated', confidence=r.confidence, lower=r.bounds.threshold[0], upper=r.bounds.threshold[1], kind='time') }})"
note.threshold_shown:
  en: "{{ 'Failure-free time' if r.threshold > 0 else 'Damaged beforehand' }}. || t₀ is {{ t('threshold_stated', r=r) }}. The points bend more than chance would explain{{ ' (' ~ p_value(r.threshold_test.p_value) ~ ')' if r.threshold_test.p_value }}."
  de: "{{ 'Ausfallfreie Zeit' if r.threshold > 0 else 'Vorschädigung' }}. || t₀ beträgt {{ t('threshold_stated', r=r) }}. Die Punkte sind stärker gekrümmt, als der Zufall erklärt{{ ' (' ~ p_value(r.threshold_test.p_value) ~ ')' if r.threshold_test.p_value }}."
note.threshold_not_shown:
  en: "No failure-free time shown. || The fit gives t₀ = {{ t('threshold_stated', r=r) }}, but the data do not show that there is one{{ ' (' ~ p_value(r.threshold_test.p_value) ~ ')' if r.threshold_test.p_value and r.threshold }}."
  de: "Ausfallfreie Zeit nicht nachgewiesen. || Die Anpassung ergibt t₀ = {{ t('threshold_stated', r=r) }}, doch die Daten belegen keine ausfallfreie Zeit{{ ' (' ~ p_value(r.threshold_test.p_value) ~ ')' if r.threshold_test.p_value and r.threshold }}."
next.threshold_not_shown:
  en: "Unless the failure mechanism demands it, use the line without t₀."
  de: "Ohne technische Begründung gilt die Gerade ohne t₀."

note.few_failures:
  en: "Only {{ exact(r.failures) }} {{ 'failure' if r.failures == 1 else 'failures' }}. || {% if r.small_sample %}With so few, b tends to come out too high and the bounds too narrow. Widened for that, they are {{ between(*r.small_sample.bounds.shape) }} for b{% if r.b_life %}{% set b = r.small_sample.b_life[index] %} and {{ between(b.lower, b.upper, 'time') }} for B{{ exact(b.percent) }}{% endif %}. These are the dependable ones.{% elif r.bounds_method == 'pivotal' %}The bounds allow for that. Quote them with every value, since another sample could give quite a different line.{% else %}With so few, the bounds can be too narrow. Treat the results as a first indication.{% endif %}"
  de: "Nur {{ exact(r.failures) }} {{ 'Ausfall' if r.failures == 1 else 'Ausfälle' }}. || {% if r.small_sample %}Bei so wenigen wird b eher zu hoch und der Vertrauensbereich zu eng geschätzt. Entsprechend erweitert reicht er für b von {{ between(*r.small_sample.bounds.shape) }}{% if r.b_life %}{% set b = r.small_sample.b_life[index] %} und für B{{ exact(b.percent) }} von {{ between(b.lower, b.upper, 'time') }}{% endif %}. Belastbar sind diese Bereiche.{% elif r.bounds_method == 'pivotal' %}Die Vertrauensbereiche berücksichtigen das. Sie sind stets mit anzugeben, denn eine andere Stichprobe kann eine deutlich andere Gerade ergeben.{% else %}Bei so wenigen können die Vertrauensbereiche zu eng sein. Die Ergebnisse sind ein erster Anhalt.{% endif %}"
note.scale_beyond_data:
  en: "Do not quote T or the mean life. || T is more than 1,000 times the longest running time.{% if r.regime == 'early' %} With early failures this usually means that only a small part of the units is faulty, which calls for a limited-population model.{% endif %} The line holds only within the data."
  de: "T und mittlere Lebensdauer nicht verwenden. || T ist mehr als das 1.000-Fache der längsten Laufzeit.{% if r.regime == 'early' %} Bei Frühausfällen ist dann meist nur ein kleiner Teil der Einheiten fehlerhaft; dazu passt das Modell der begrenzten Teilmenge.{% endif %} Die Gerade gilt nur im beobachteten Bereich."
job.scale_beyond_data:
  en: "{{ 'In the job: type: diagnosis.' if r.get('positions') != 'product_limit' }}"
  de: "{{ 'In der Job-Datei: type: diagnosis.' if r.get('positions') != 'product_limit' }}"
note.line_does_not_fit:
  en: "The straight line does not fit. || The points bend more than chance would explain ({{ p_value(p) }}), so this line’s values and bounds can be far off."
  de: "Die Gerade passt nicht. || Die Punkte sind stärker gekrümmt, als der Zufall erklärt ({{ p_value(p) }}); Werte und Vertrauensbereiche dieser Geraden können weit danebenliegen."
job.line_does_not_fit:
  en: "{{ 'Look for groups that differ, with compare or failure_modes.' if r.get('positions') == 'product_limit' else 'In the job: type: diagnosis.' }}"
  de: "{{ 'Mit compare oder failure_modes nach Gruppen suchen, die sich unterscheiden.' if r.get('positions') == 'product_limit' else 'In der Job-Datei: type: diagnosis.' }}"
note.b_life_never_reached:
  en: "No B{{ exact(r.b_life[index].percent) }} life. || Under this model the share failed levels off below {{ level(r.b_life[index].percent / 100) }}. A later wear-out would not show in these data yet."
  de: "Keine B{{ exact(r.b_life[index].percent) }}-Lebensdauer. || Nach diesem Modell bleibt die Ausfallhäufigkeit unter {{ level(r.b_life[index].percent / 100) }}. Ein späterer Verschleiß wäre in diesen Daten noch nicht zu sehen."
note.fisher_bounds:
  en: "Fisher bounds. || They are an approximation for many failures, and with few they make the lower bounds on lives too optimistic. The default, likelihood-ratio bounds, is more dependable."
  de: "Fisher-Vertrauensbereich. || Er ist eine Näherung für viele Ausfälle; bei wenigen sind die unteren Grenzen der Lebensdauern zu optimistisch. Die Voreinstellung (Likelihood-Quotient) ist verlässlicher."
note.bounds_replaced:
  en: "Pivotal bounds used. || The job asks for bounds that belong to maximum likelihood. They do not hold for a regression line."
  de: "Vertrauensbereich aus Pivot-Simulation. || Die Job-Datei verlangt ein Verfahren, das zu Maximum Likelihood gehört. Für eine Regressionsgerade gilt es nicht."
note.threshold_bounds_approximate:
  en: "Approximate bounds. || With a failure-free time and b below 2, likelihood bounds are only approximate. The table also gives the regression’s simulated bounds."
  de: "Genäherte Vertrauensbereiche. || Mit ausfallfreier Zeit und b unter 2 gelten Likelihood-Bereiche nur näherungsweise. Die Tabelle nennt auch die simulierten Bereiche der Regression."
note.many_equal_times:
  en: "Many equal times. || The {{ exact(r.failures) }} failures have only {{ exact(times) }} different times. If they were found at inspections, they make life look longer."
  de: "Viele gleiche Werte. || Die {{ exact(r.failures) }} Ausfälle verteilen sich auf nur {{ exact(times) }} Laufzeiten. Wurden sie bei Inspektionen entdeckt, täuschen sie als exakte Werte eine längere Lebensdauer vor."
job.many_equal_times:
  en: "Give each as an interval (time_from, time_to)."
  de: "Sie lassen sich als Intervall angeben (time_from, time_to)."
note.estimators_disagree:
  en: "The estimators disagree. || Depending on the method, b ranges from {{ between(lowest, highest) }}, and so beyond its bounds."
  de: "Die Schätzverfahren weichen voneinander ab. || Je nach Verfahren reicht b von {{ between(lowest, highest) }} und damit über den Vertrauensbereich hinaus."
next.estimators_disagree:
  en: "Agree on the method before comparing figures with another party."
  de: "Vor einem Zahlenvergleich ist das Verfahren abzustimmen."

sudden_death_time:
  en: "The {{ exact(r.units) }} units ran for {{ show(r.test_time.used, 'time') }} in total. Running all to failure would have taken about {{ show(r.test_time.to_failure, 'time') }} ({{ between(r.units * r.bounds.mean_life[0] if r.bounds.mean_life[0] else none, r.units * r.bounds.mean_life[1] if r.bounds.mean_life[1] else none, 'time') }})."
  de: "Die {{ exact(r.units) }} Prüflinge liefen zusammen {{ show(r.test_time.used, 'time') }}. Alle bis zum Ausfall zu prüfen hätte etwa {{ show(r.test_time.to_failure, 'time') }} erfordert ({{ between(r.units * r.bounds.mean_life[0] if r.bounds.mean_life[0] else none, r.units * r.bounds.mean_life[1] if r.bounds.mean_life[1] else none, 'time') }})."
note.test_time_saved:
  en: "About {{ level(r.test_time.saved_share | round(2)) }} of the test time saved. || {{ t('sudden_death_time', r=r) }}"
  de: "Etwa {{ level(r.test_time.saved_share | round(2)) }} Prüfzeit gespart. || {{ t('sudden_death_time', r=r) }}"
note.no_test_time_saved:
  en: "No test time saved. || {{ t('sudden_death_time', r=r) }}"
  de: "Keine Prüfzeit gespart. || {{ t('sudden_death_time', r=r) }}"
note.intact_groups:
  en: "Groups without a failure. || Each intact entry ({{ exact(count) }} in all) was read as a whole group of {{ exact(r.group_size) }} units that was stopped without a failure."
  de: "Gruppen ohne Ausfall. || Jeder intakte Eintrag (insgesamt {{ exact(count) }}) wurde als ganze Gruppe von {{ exact(r.group_size) }} Prüflingen gelesen, die ohne Ausfall beendet wurde."

axis.threshold: {en: "Assumed failure-free time t₀ {{ t('axis.in_unit') }}", de: "Angenommene ausfallfreie Zeit t₀ {{ t('axis.in_unit') }}"}
axis.r: {en: Correlation r, de: Korrelation r}
legend.point_bounds: {en: "{{ level(confidence) }} bounds on each point", de: "Vertrauensbereich je Punkt, {{ level(confidence) }}"}
legend.shifted: {en: "Shifted by t₀: r = {{ correlation(r) }}", de: "Um t₀ verschoben: r = {{ correlation(r) }}"}
legend.unadjusted: {en: Unadjusted ranks, de: Ränge unkorrigiert}
legend.best_threshold:
  en: "Highest correlation: r = {{ correlation(r) }} at t₀ = {{ show(threshold, 'time') }}"
  de: "Höchste Korrelation: r = {{ correlation(r) }} bei t₀ = {{ show(threshold, 'time_dative') }}"
caption.weibull:
  en: "Weibull paper. The line gives the share failed, and the band its confidence bounds."
  de: "Weibull-Netz. Die Linie zeigt die Ausfallhäufigkeit, die Fläche ihren Vertrauensbereich."
caption.sudden_death:
  en: "Weibull paper. The line with triangles would result from ranks 1 to {{ exact(r.failures) }} of {{ exact(r.units) }}. It is too flat: it assumes that the stopped units would have outlived every failure."
  de: "Weibull-Netz. Die Gerade mit Dreiecken ergäbe sich aus den Rangzahlen 1 bis {{ exact(r.failures) }} von {{ exact(r.units) }}. Sie ist zu flach, denn sie unterstellt, dass die abgebrochenen Prüflinge alle Ausfälle überlebt hätten."
caption.estimators:
  en: "The same data under each estimator.{{ ' The bars are beta-binomial bounds, which assume no distribution.' if r.points and r.points[0].rank }}{{ ' They are too narrow where many units were suspended earlier.' if r.points and r.points[0].rank and r.points[-1].rank > r.failures + 0.5 }}"
  de: "Dieselben Daten mit jedem Schätzverfahren.{{ ' Die Balken sind verteilungsfreie Vertrauensbereiche (Beta-Binomial).' if r.points and r.points[0].rank }}{{ ' Wo zuvor viele Einheiten intakt ausgeschieden sind, sind sie zu eng.' if r.points and r.points[0].rank and r.points[-1].rank > r.failures + 0.5 }}"
caption.shifted:
  en: "The points as observed, and with the failure-free time taken off, which straightens them."
  de: "Die Punkte wie beobachtet und nach Abzug der ausfallfreien Zeit, wodurch sie sich einer Geraden nähern."
caption.straightness:
  en: "How straight the points lie for each assumed t₀. Rank regression takes the peak; a flat peak leaves t₀ uncertain."
  de: "Wie gut die Punkte bei jeder angenommenen ausfallfreien Zeit auf einer Geraden liegen. Die Regression wählt das Maximum; ist es flach, bleibt t₀ unsicher."

positions.benard: {en: "Johnson ranks, plotted at (rank − 0.3)/(n + 0.4)", de: "Rangzahlen nach Johnson, aufgetragen bei (Rang − 0,3)/(n + 0,4)"}
positions.mean: {en: "Johnson ranks, plotted at rank/(n + 1)", de: "Rangzahlen nach Johnson, aufgetragen bei Rang/(n + 1)"}
positions.median: {en: "Johnson ranks, plotted at their exact medians", de: "Rangzahlen nach Johnson, aufgetragen beim exakten Median"}
positions.turnbull: {en: "Turnbull’s estimate, since failures are known only to lie in intervals", de: "Schätzung nach Turnbull, da Ausfälle nur auf Intervalle eingegrenzt sind"}
method.weibull:
  en: "{{ 'Three' if r.options.threshold else 'Two' }}-parameter Weibull distribution, fitted by {{ t('value.' ~ r.method) }}{{ ' ' ~ t('value.' ~ r.regress) if r.regress }}{{ ' with b fixed' if r.options.shape }}, with {{ t('value.' ~ r.bounds_method) }}{{ ' from 5,000 simulated samples' if r.bounds_method == 'pivotal' }}.{{ ' The widened bounds take on each side the wider of the likelihood-ratio bounds and Lawless’s conditional bounds.' if r.small_sample }}{{ ' T counts from zero, and the bounds allow for the uncertainty of t₀.' if r.options.threshold }}{{ ' The p-value compares the bend of the points with that of simulated samples without t₀.' if r.threshold_test and r.threshold_test.p_value }} Points: {{ t('positions.' ~ r.positions) }}. Assumed: one failure mechanism, and no unit was withdrawn because it was about to fail. The bounds cover sampling error, not a wrong model."
  de: "{{ 'Drei' if r.options.threshold else 'Zwei' }}parametrige Weibull-Verteilung, angepasst mit {{ t('value.' ~ r.method) }}{{ ' ' ~ t('value.' ~ r.regress) if r.regress }}{{ ' bei vorgegebenem b' if r.options.shape }}; Vertrauensbereich: {{ t('value.' ~ r.bounds_method) }}{{ ' mit 5.000 Stichproben' if r.bounds_method == 'pivotal' }}.{{ ' Der erweiterte Bereich nimmt je Seite die weitere Grenze aus Likelihood-Quotient und bedingtem Verfahren nach Lawless.' if r.small_sample }}{{ ' T zählt ab null; die Bereiche berücksichtigen die Unsicherheit von t₀.' if r.options.threshold }}{{ ' Der p-Wert vergleicht die Krümmung der Punkte mit der simulierter Stichproben ohne t₀.' if r.threshold_test and r.threshold_test.p_value }} Punkte: {{ t('positions.' ~ r.positions) }}. Annahmen: Es wirkt ein Ausfallmechanismus, und keine Einheit wurde wegen eines drohenden Ausfalls herausgenommen. Die Bereiche decken den Stichprobenfehler ab, nicht ein falsches Modell."
method.sudden_death:
  en: "{{ exact(r.groups) }} groups of {{ exact(r.group_size) }}; at a group’s first failure its other units count as intact{{ ', as the data already list them' if r.rows_are == 'units' }}."
  de: "{{ exact(r.groups) }} Gruppen zu je {{ exact(r.group_size) }} Prüflingen; beim ersten Ausfall einer Gruppe zählen die übrigen als intakt{{ ', wie in den Daten bereits aufgeführt' if r.rows_are == 'units' }}."
