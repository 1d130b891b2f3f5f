title.life_stress: {en: Life and stress, de: Lebensdauer und Belastung}
stress_value: {en: "{{ exact(value) }}{{ ' ' ~ s.unit if s.unit }}", de: "{{ exact(value) }}{{ ' ' ~ s.unit if s.unit }}"}
stress_named:
  en: "{{ s.name ~ ' = ' if not s.unit }}{{ t('stress_value', s=s, value=value) }}"
  de: "{{ s.name ~ ' = ' if not s.unit }}{{ t('stress_value', s=s, value=value) }}"
stress_name:
  en: "{{ s.name or ('Temperature' if s.law == 'arrhenius' else 'Stress') }}"
  de: "{{ s.name or ('Temperatur' if s.law == 'arrhenius' else 'Belastung') }}"
level_name:
  en: "{% for s in stresses %}{{ t('stress_named', s=s, value=one.stresses[loop.index0]) }}{{ ', ' if not loop.last }}{% endfor %}{% for name in one.categories %}, {{ name }}{% endfor %}"
  de: "{% for s in stresses %}{{ t('stress_named', s=s, value=one.stresses[loop.index0]) }}{{ '; ' if not loop.last }}{% endfor %}{% for name in one.categories %}; {{ name }}{% endfor %}"
in_use:
  en: "{% for s in r.stresses %}{{ t('stress_named', s=s, value=s.use) }}{{ ' and ' if not loop.last }}{% endfor %}{% for column, name in r.categories.items() %}, {{ column }} {{ name }}{% endfor %}"
  de: "{% for s in r.stresses %}{{ t('stress_named', s=s, value=s.use) }}{{ ' und ' if not loop.last }}{% endfor %}{% for column, name in r.categories.items() %}, {{ column }} {{ name }}{% endfor %}"

note.life_in_use:
  en: "B{{ exact(r.b_life[index].percent) }} at {{ t('in_use', r=r) }}: {{ show(r.b_life[index].value, 'time', r.b_life[index].lower, r.b_life[index].upper) }} || {% set b = r.b_life[index] %}({{ t('bounds.stated', confidence=r.confidence, lower=b.lower, upper=b.upper, kind='time') }}).{{ ' No stress in use is stated, so this is for the mildest one tested.' if assumed }}{{ ' This is an extrapolation.' if b.extrapolated }}"
  de: "B{{ exact(r.b_life[index].percent) }} bei {{ t('in_use', r=r) }}: {{ show(r.b_life[index].value, 'time', r.b_life[index].lower, r.b_life[index].upper) }} || {% set b = r.b_life[index] %}({{ t('bounds.stated', confidence=r.confidence, lower=b.lower, upper=b.upper, kind='time') }}).{{ ' Eine Betriebsbelastung ist nicht angegeben; der Wert gilt für die mildeste Prüfstufe.' if assumed }}{{ ' Der Wert ist extrapoliert.' if b.extrapolated }}"
note.failed_in_use:
  en: "By {{ given(r.at[index].time) }}, || {% set a = r.at[index] %}{{ show(a.probability, 'percent', a.lower, a.upper) }} will have failed at {{ t('in_use', r=r) }} ({{ t('bounds.stated', confidence=r.confidence, lower=a.lower, upper=a.upper, kind='percent') }})."
  de: "Nach {{ given(r.at[index].time, 'time_dative') }} || {% set a = r.at[index] %}sind bei {{ t('in_use', r=r) }} {{ show(a.probability, 'percent', a.lower, a.upper) }} ausgefallen ({{ t('bounds.stated', confidence=r.confidence, lower=a.lower, upper=a.upper, kind='percent') }})."
note.woehler_line:
  en: "Wöhler line: k = {{ show(r.woehler.k) }} || {% set w = r.woehler %}({{ t('bounds.stated', confidence=r.confidence, lower=w.lower, upper=w.upper, kind='number') }}). 10 % more load divides life by {{ factor(1.1 ** ([w.k, 200] | min)) }}. From 10 % to 90 % failed, the scatter is 1\u00a0:\u00a0{{ factor(w.scatter_in_life) }} in life and 1\u00a0:\u00a0{{ factor(w.scatter_in_load) }} in load."
  de: "Wöhlerlinie: Neigung k = {{ show(r.woehler.k) }} || {% set w = r.woehler %}({{ t('bounds.stated', confidence=r.confidence, lower=w.lower, upper=w.upper, kind='number') }}). 10 % mehr Last verkürzen die Lebensdauer um den Faktor {{ factor(1.1 ** ([w.k, 200] | min)) }}. Die Streuspanne (10 % zu 90 %) beträgt in Lebensdauerrichtung TN\u00a0=\u00a01\u00a0:\u00a0{{ factor(w.scatter_in_life) }}, in Lastrichtung TS\u00a0=\u00a01\u00a0:\u00a0{{ factor(w.scatter_in_load) }}."
note.stress_effect:
  en: "{% set s = r.stresses[index] %}{{ 'Activation energy: ' ~ show(s.coefficient) ~ ' eV' if s.law == 'arrhenius' else 'Life falls with “' ~ t('stress_name', s=s) ~ '” to the power of ' ~ show(-s.coefficient) if s.law == 'power' else 'Life halves' }} || {% set s = r.stresses[index] %}{% if s.law == 'arrhenius' %}({{ t('bounds.stated', confidence=r.confidence, lower=s.lower, upper=s.upper, kind='number') }}).{% elif s.law == 'power' %}({{ t('bounds.stated', confidence=r.confidence, lower=-s.upper, upper=s.lower and -s.lower, kind='number') }}). A rise of 10 % divides life by {{ factor(1.1 ** ([-s.coefficient, 200] | min)) }}.{% else %}each time that “{{ t('stress_name', s=s) }}” rises by {{ show(-0.693147 / s.coefficient) }}{{ ' ' ~ s.unit if s.unit }} ({{ t('bounds.stated', confidence=r.confidence, lower=s.lower and -0.693147 / s.lower, upper=-0.693147 / s.upper, kind='number') }}).{% endif %}"
  de: "{% set s = r.stresses[index] %}{{ 'Aktivierungsenergie: ' ~ show(s.coefficient) ~ ' eV' if s.law == 'arrhenius' else 'Die Lebensdauer sinkt mit „' ~ t('stress_name', s=s) ~ '“ hoch ' ~ show(-s.coefficient) if s.law == 'power' else 'Die Lebensdauer halbiert sich,' }} || {% set s = r.stresses[index] %}{% if s.law == 'arrhenius' %}({{ t('bounds.stated', confidence=r.confidence, lower=s.lower, upper=s.upper, kind='number') }}).{% elif s.law == 'power' %}({{ t('bounds.stated', confidence=r.confidence, lower=-s.upper, upper=s.lower and -s.lower, kind='number') }}). Ein Anstieg um 10 % verkürzt die Lebensdauer um den Faktor {{ factor(1.1 ** ([-s.coefficient, 200] | min)) }}.{% else %}wenn „{{ t('stress_name', s=s) }}“ um {{ show(-0.693147 / s.coefficient) }}{{ ' ' ~ s.unit if s.unit }} steigt ({{ t('bounds.stated', confidence=r.confidence, lower=s.lower and -0.693147 / s.lower, upper=-0.693147 / s.upper, kind='number') }}).{% endif %}"
note.stress_effect_not_shown:
  en: "No effect of “{{ r.stresses[index].column }}” is shown. || The bounds on its coefficient include 0, so the test gives no acceleration to rely on."
  de: "Ein Einfluss von „{{ r.stresses[index].column }}“ ist nicht nachgewiesen. || Der Vertrauensbereich des Koeffizienten schließt 0 ein; auf eine Raffung ist kein Verlass."
next.stress_effect_not_shown:
  en: "Test at levels that lie further apart, or with more units."
  de: "Mit weiter auseinanderliegenden Stufen oder mehr Prüflingen prüfen."
note.stress_lengthens_life:
  en: "Life rises with “{{ r.stresses[index].column }}”. || That is unusual for a stress."
  de: "Die Lebensdauer steigt mit „{{ r.stresses[index].column }}“. || Für eine Belastung ist das ungewöhnlich."
next.stress_lengthens_life:
  en: "Check that the column holds the stress, and that all levels failed in the same way."
  de: "Prüfen, ob die Spalte die Belastung enthält und alle Stufen dasselbe Schadensbild zeigen."
note.acceleration:
  en: "Acceleration factor {{ show(r.test_levels[0].acceleration) }} || {% set a = r.test_levels[0] %}({{ t('bounds.stated', confidence=r.confidence, lower=a.lower, upper=a.upper, kind='number') }}) at {{ t('level_name', one=a, stresses=r.stresses) }}, against {{ t('in_use', r=r) }}."
  de: "Raffungsfaktor {{ show(r.test_levels[0].acceleration) }} || {% set a = r.test_levels[0] %}({{ t('bounds.stated', confidence=r.confidence, lower=a.lower, upper=a.upper, kind='number') }}) bei {{ t('level_name', one=a, stresses=r.stresses) }} gegenüber {{ t('in_use', r=r) }}."
note.stress_extrapolated:
  en: "No failure was seen at this stress. || {% set s = r.stresses[index] %}Units failed from {{ exact(s.lowest) }} to {{ t('stress_value', s=s, value=s.highest) }}. {{ t('stress_named', s=s, value=s.use) }} lies outside, by {{ show(s.beyond, 'percent') if s.beyond < 0.995 else factor(s.beyond) ~ ' times' }}{{ ' of' if s.beyond < 0.995 }} that range. The bounds hold only if the law and the failure mechanism stay the same there."
  de: "Bei dieser Belastung wurde kein Ausfall beobachtet. || {% set s = r.stresses[index] %}Ausfälle gab es von {{ exact(s.lowest) }} bis {{ t('stress_value', s=s, value=s.highest) }}. {{ t('stress_named', s=s, value=s.use) }} liegt um {{ show(s.beyond, 'percent') if s.beyond < 0.995 else 'das ' ~ factor(s.beyond) ~ '-Fache' }} dieser Spanne außerhalb. Der Vertrauensbereich gilt nur, wenn Gesetz und Ausfallmechanismus dort dieselben sind."
next.stress_extrapolated:
  en: "Confirm the life with a test nearer to the stress in use."
  de: "Die Lebensdauer mit einem Versuch näher an der Betriebsbelastung absichern."
note.endurance_limit:
  en: "The run-outs suggest an endurance limit || {% set s = r.stresses[0] %}near {{ show(r.endurance_limit) }}{{ ' ' ~ s.unit if s.unit }}. One straight line ignores it: it is too flat and scatters too widely, so its lives can be too long above the limit and too short below.{{ ' Allowing for the limit, k is about ' ~ show(r.woehler.k_above_limit) ~ '.' if r.woehler }}"
  de: "Die Durchläufer deuten auf eine Dauerfestigkeit || {% set s = r.stresses[0] %}bei etwa {{ show(r.endurance_limit) }}{{ ' ' ~ s.unit if s.unit }} hin. Eine durchgehende Gerade wird dadurch zu flach und streut zu stark: Oberhalb kann sie die Lebensdauer überschätzen, unterhalb unterschätzen.{{ ' Die Zeitfestigkeitsgerade allein hat etwa k = ' ~ show(r.woehler.k_above_limit) ~ '.' if r.woehler }}"
job.endurance_limit:
  en: "Choose those levels with dataset.where."
  de: "Diese Horizonte mit dataset.where auswählen."
next.endurance_limit:
  en: "Take the finite life from the levels without run-outs, and find the limit by a staircase test."
  de: "Die Zeitfestigkeit aus den Horizonten ohne Durchläufer bestimmen, die Dauerfestigkeit im Treppenstufenversuch."
note.law_does_not_fit:
  en: "The law does not fit all levels || ({{ p_value(r.law_test.p_value) }}). Their lives lie further from the line than chance explains, and the bounds do not allow for that."
  de: "Das Gesetz passt nicht zu allen Stufen || ({{ p_value(r.law_test.p_value) }}). Ihre Lebensdauern weichen stärker von der Geraden ab, als der Zufall erklärt; der Vertrauensbereich enthält das nicht."
job.law_does_not_fit:
  en: "Try another law, or choose the milder levels with dataset.where."
  de: "Ein anderes Gesetz (law) versuchen oder mit dataset.where die milderen Stufen auswählen."
next.law_does_not_fit:
  en: "Have the failures of the harshest level examined for another mechanism."
  de: "Die Ausfälle der härtesten Stufe auf einen anderen Mechanismus untersuchen lassen."
note.scatter_differs:
  en: "The levels differ in scatter || ({{ p_value(r.shape_test.p_value) }}), while the model gives them one. Early failures in use are then less certain than the bounds say."
  de: "Die Stufen streuen verschieden stark || ({{ p_value(r.shape_test.p_value) }}); das Modell nimmt eine gemeinsame Streuung an. Frühe Ausfälle im Betrieb sind daher unsicherer, als der Vertrauensbereich angibt."
job.scatter_differs:
  en: "The analysis compare, by the stress’s column, fits each level by itself."
  de: "Die Analyse compare mit der Belastungsspalte in by wertet jede Stufe für sich aus."
next.scatter_differs:
  en: "Compare the damage at each level, and rely most on the level nearest to use."
  de: "Die Schadensbilder der Stufen vergleichen und sich vor allem auf die betriebsnächste Stufe stützen."
note.law_untested:
  en: "The law could not be tested. || That takes one more level with failures than the law has coefficients."
  de: "Das Gesetz ließ sich nicht prüfen. || Dazu braucht es eine Stufe mit Ausfällen mehr, als das Gesetz Koeffizienten hat."
next.law_untested:
  en: "Test at one more level."
  de: "Auf einer weiteren Stufe prüfen."
note.model_holds:
  en: "The data do not contradict the model. || Neither the levels’ differences in scatter ({{ p_value(r.shape_test.p_value) }}) nor their distances from the line ({{ p_value(r.law_test.p_value) }}) go beyond chance."
  de: "Die Daten widersprechen dem Modell nicht. || Weder die Streuungsunterschiede der Stufen ({{ p_value(r.shape_test.p_value) }}) noch ihre Abstände von der Geraden ({{ p_value(r.law_test.p_value) }}) gehen über den Zufall hinaus."
note.other_distribution_fits:
  en: "The {{ 'lognormal' if r.shape else 'Weibull' }} distribution fits clearly better. || The two differ most for early failures."
  de: "Die {{ 'Lognormalverteilung' if r.shape else 'Weibull-Verteilung' }} passt deutlich besser. || Beide unterscheiden sich vor allem bei frühen Ausfällen."
job.other_distribution_fits:
  en: "In the job: distribution: {{ 'lognormal' if r.shape else 'weibull' }}."
  de: "In der Job-Datei: distribution: {{ 'lognormal' if r.shape else 'weibull' }}."
next.other_distribution_fits:
  en: "Repeat the analysis with that distribution."
  de: "Die Auswertung mit dieser Verteilung wiederholen."
note.few_for_stress:
  en: "Few failures. || With {{ exact(r.failures) }}, the bounds are approximate, and the tests of the model find only gross faults."
  de: "Wenige Ausfälle. || Bei {{ exact(r.failures) }} Ausfällen sind die Vertrauensbereiche Näherungen, und die Tests des Modells finden nur grobe Abweichungen."
next.few_for_stress:
  en: "Quote the bounds with each value."
  de: "Werte nur mit ihrem Vertrauensbereich nennen."
note.weakest_category:
  en: "The lives are those of the weakest kind: || {% for column, name in r.categories.items() %}{{ column }} {{ name }}{{ ', ' if not loop.last }}{% endfor %}. The table has the others."
  de: "Die Lebensdauern gelten für die schwächste Ausführung: || {% for column, name in r.categories.items() %}{{ column }} {{ name }}{{ ', ' if not loop.last }}{% endfor %}. Die übrigen stehen in der Tabelle."
job.weakest_category:
  en: "To choose another, give the category its value in use (use)."
  de: "Eine andere lässt sich in categories mit use wählen."
note.category_left_out:
  en: "{{ exact(count) }} units are not in the fit. || Their “{{ column }}” is empty, or has a value with which no unit failed."
  de: "{{ exact(count) }} Prüflinge sind nicht in der Anpassung. || „{{ column }}“ ist bei ihnen leer oder hat einen Wert, mit dem kein Prüfling ausgefallen ist."
next.category_left_out:
  en: "Fill in the empty cells, or test those kinds until some fail."
  de: "Leere Zellen ausfüllen oder diese Ausführungen bis zum Ausfall prüfen."
note.degrees_assumed:
  en: "“{{ column }}” was read as {{ 'kelvin' if degrees == 'K' else degrees }}. || The file names no unit."
  de: "„{{ column }}“ wurde als {{ 'Kelvin' if degrees == 'K' else degrees }} gelesen. || Die Datei nennt keine Einheit."
job.degrees_assumed:
  en: "State it with the stress, as unit: C, K or F."
  de: "Sie lässt sich bei der Belastung mit unit: C, K oder F angeben."
next.degrees_assumed:
  en: "Check the unit of the temperatures."
  de: "Die Einheit der Temperaturen prüfen."

note.too_few_levels:
  en: "Too few levels with failures. || Each stress needs failures at two levels or more, and must not only change together with another."
  de: "Zu wenige Stufen mit Ausfällen. || Jede Belastung braucht Ausfälle auf mindestens zwei Stufen und darf sich nicht nur gemeinsam mit einer anderen ändern."
note.too_few_levels_advice:
  en: "What to do. || Test at a further level until units fail, or analyse each level by itself."
  de: "Empfehlung. || Auf einer weiteren Stufe bis zum Ausfall prüfen oder jede Stufe für sich auswerten."
note.too_few_for_stress:
  en: "Too few failures. || The law needs more failures than it has coefficients."
  de: "Zu wenige Ausfälle. || Das Gesetz braucht mehr Ausfälle, als es Koeffizienten hat."
note.too_few_for_stress_advice:
  en: "What to do. || Let the test run on, or add specimens."
  de: "Empfehlung. || Den Versuch fortsetzen oder weitere Prüflinge einsetzen."
note.stress_outside_law:
  en: "A stress does not suit its law. || The power law needs stresses above 0, and the Arrhenius law temperatures above absolute zero."
  de: "Eine Belastung passt nicht zu ihrem Gesetz. || Das Potenzgesetz braucht Belastungen über 0, das Arrhenius-Gesetz Temperaturen über dem absoluten Nullpunkt."
note.stress_outside_law_advice:
  en: "What to do. || Correct the value, or use the linear law."
  de: "Empfehlung. || Den Wert berichtigen oder das lineare Gesetz verwenden."
job.stress_outside_law_advice:
  en: "In the job: law: linear."
  de: "In der Job-Datei: law: linear."
note.too_many_categories:
  en: "Too many kinds. || A column of categories may have twelve values."
  de: "Zu viele Ausführungen. || Eine Spalte mit Kategorien darf zwölf Werte haben."
note.too_many_categories_advice:
  en: "What to do. || Join similar ones, or choose some."
  de: "Empfehlung. || Ähnliche zusammenfassen oder einige auswählen."
job.too_many_categories_advice:
  en: "Choose them with dataset.where."
  de: "Die Auswahl steht in dataset.where."
note.no_such_category:
  en: "No failure is of the kind in use. || Its life cannot be estimated."
  de: "Kein Ausfall gehört zur eingesetzten Ausführung. || Ihre Lebensdauer lässt sich nicht schätzen."
note.no_such_category_advice:
  en: "What to do. || Check its spelling against the file."
  de: "Empfehlung. || Die Schreibweise mit der Datei abgleichen."
job.no_such_category_advice:
  en: "It stands in categories, under use."
  de: "Der Wert steht in categories unter use."

caption.life_stress:
  en: "{{ 'Wöhler diagram' if r.woehler else 'Life against stress' }}. The lines give the lives at which 10 %, 50 % and 90 % have failed. They are pale outside the levels with failures.{{ ' Each unit is converted to the values in use of the other columns.' if r.stresses[1:] or r.categories }}"
  de: "{{ 'Wöhlerdiagramm' if r.woehler else 'Lebensdauer über der Belastung' }}. Die Linien gelten für 10 %, 50 % und 90 % Ausfallwahrscheinlichkeit; außerhalb der Stufen mit Ausfällen sind sie blass.{{ ' Jeder Prüfling ist auf die Betriebswerte der übrigen Spalten umgerechnet.' if r.stresses[1:] or r.categories }}"
caption.levels:
  en: "Weibull paper. The lines are the model’s, with one scatter for all levels; the points show how well the failures follow it.{{ ' Lognormal lines are curved on this paper.' if not r.shape }}"
  de: "Weibull-Netz. Die Linien zeigen das Modell mit gemeinsamer Streuung aller Stufen; die Punkte zeigen, wie gut die Ausfälle dazu passen.{{ ' Lognormalverteilungen sind in diesem Netz gekrümmt.' if not r.shape }}"
axis.cycles:
  en: "{{ 'Cycles to failure N' if unit() in ('cycles', 'load cycles', 'stress cycles') else t('axis.time') }}"
  de: "{{ 'Schwingspielzahl N' if unit() in ('Zyklen', 'Lastwechsel', 'Schwingspiele') else t('axis.time') }}"
legend.failed_count: {en: "Failures: {{ exact(count) }}", de: "Ausfälle: {{ exact(count) }}"}
legend.run_outs: {en: "Run-outs: {{ exact(count) }}", de: "Durchläufer: {{ exact(count) }}"}
legend.share_line:
  en: "{{ level(share) }} failed{{ ', k = ' ~ show(w.k) ~ ', scatter 1\u00a0:\u00a0' ~ factor(w.scatter_in_life) if w and share == 0.5 }}"
  de: "Ausfallwahrscheinlichkeit {{ level(share) }}{{ '; k = ' ~ show(w.k) ~ '; TN\u00a0=\u00a01\u00a0:\u00a0' ~ factor(w.scatter_in_life) if w and share == 0.5 }}"
legend.in_use:
  en: "{{ 'Mildest level' if assumed else 'In use' }}: {{ t('stress_value', s=s, value=value) }}"
  de: "{{ 'Mildeste Stufe' if assumed else 'Im Betrieb' }}: {{ t('stress_value', s=s, value=value) }}"
legend.limit:
  en: "50 % with an endurance limit near {{ show(value) }}{{ ' ' ~ s.unit if s.unit }}"
  de: "50 % mit Dauerfestigkeit bei etwa {{ show(value) }}{{ ' ' ~ s.unit if s.unit }}"
legend.b_life_in_use:
  en: "B{{ exact(b.percent) }} = {{ show(b.value, 'time', b.lower, b.upper) }}"
  de: "B{{ exact(b.percent) }} = {{ show(b.value, 'time', b.lower, b.upper) }}"
legend.line_in_use: {en: In use, de: Im Betrieb}
legend.converted: {en: "Failures, converted to use", de: "Ausfälle, auf den Betrieb umgerechnet"}
column.level: {en: Level, de: Prüfstufe}
column.in_use: {en: "At {{ t('in_use', r=r) }}", de: "Bei {{ t('in_use', r=r) }}"}
row.coefficient:
  en: "{{ {'arrhenius': 'Activation energy [eV]', 'power': 'Exponent of “' ~ t('stress_name', s=s) ~ '”', 'linear': 'Change in ln life for each ' ~ (s.unit or 'unit') ~ ' of “' ~ t('stress_name', s=s) ~ '”'}[s.law] }}"
  de: "{{ {'arrhenius': 'Aktivierungsenergie [eV]', 'power': 'Exponent für „' ~ t('stress_name', s=s) ~ '“', 'linear': 'Änderung von ln t je ' ~ (s.unit or 'Einheit') ~ ' „' ~ t('stress_name', s=s) ~ '“'}[s.law] }}"
row.shape_test: {en: Test of one scatter for all levels, de: Test auf gemeinsame Streuung}
row.law_test: {en: Test of the levels’ distances from the line, de: Test auf Abweichung der Stufen von der Geraden}
row.sigma: {en: Standard deviation σ of ln(life), de: Standardabweichung σ von ln(Lebensdauer)}
table.in_use:
  en: "In brackets: two-sided {{ level(r.confidence) }} bounds.{{ ' * Extrapolated: beyond the stresses or the times at which units failed.' if (r.b_life + r.at) | selectattr('extrapolated') | list }}"
  de: "In Klammern: zweiseitiger Vertrauensbereich für {{ level(r.confidence) }} Aussagewahrscheinlichkeit.{{ ' * Extrapoliert: außerhalb der Belastungen oder Laufzeiten mit Ausfällen.' if (r.b_life + r.at) | selectattr('extrapolated') | list }}"
method.life_stress:
  en: "{{ 'Weibull' if r.shape else 'Lognormal' }} lives with one scatter, fitted to all levels at once by maximum likelihood; run-outs and levels without a failure are included. {% for s in r.stresses %}{{ t('stress_name', s=s) }}: {{ t('value.' ~ s.law) }}. {% endfor %}Likelihood-ratio bounds{{ ', widened for few failures' if r.widened }}. Assumed: one failure mechanism at every level and in use, and a constant stress on each unit."
  de: "{{ 'Weibull-Verteilung' if r.shape else 'Lognormalverteilung' }} mit gemeinsamer Streuung, mit Maximum Likelihood an alle Stufen zugleich angepasst; Durchläufer und Stufen ohne Ausfall zählen mit. {% for s in r.stresses %}{{ t('stress_name', s=s) }}: {{ t('value.' ~ s.law) }}. {% endfor %}Vertrauensbereiche nach dem Likelihood-Quotienten{{ ', für wenige Ausfälle erweitert' if r.widened }}. Annahmen: derselbe Ausfallmechanismus auf allen Stufen und im Betrieb, konstante Belastung je Prüfling."

value.arrhenius: {en: Arrhenius law, de: Arrhenius-Gesetz}
value.power: {en: power law, de: Potenzgesetz}
value.linear: {en: linear law, de: lineares Gesetz}
field.distribution: {en: Distribution, de: Verteilung}
field.coefficients: {en: Coefficients of ln T, de: Koeffizienten von ln T}
field.intercept: {en: Intercept, de: Achsenabschnitt}
field.coefficient: {en: Coefficient, de: Koeffizient}
field.other_distribution_leads: {en: Lead of the other distribution, de: Vorsprung der anderen Verteilung}
field.stresses: {en: Stresses, de: Belastungen}
field.column: {en: Column, de: Spalte}
field.law: {en: Law, de: Gesetz}
field.use: {en: In use, de: Im Betrieb}
field.is_load: {en: Wöhler diagram, de: Wöhlerdiagramm}
field.lowest: {en: Lowest, de: Kleinster Wert}
field.highest: {en: Highest, de: Größter Wert}
field.beyond: {en: "Outside, in tested ranges", de: "Außerhalb, in geprüften Spannen"}
field.categories: {en: Categories, de: Kategorien}
field.by_category: {en: By category, de: Nach Kategorie}
field.median_life: {en: Median life, de: Median der Lebensdauer}
field.acceleration: {en: Acceleration factor, de: Raffungsfaktor}
field.level_count: {en: Levels, de: Prüfstufen}
field.test_levels: {en: Levels, de: Prüfstufen}
field.law_test: {en: Test of the law, de: Test des Gesetzes}
field.endurance_limit: {en: Endurance limit, de: Dauerfestigkeit}
field.woehler: {en: Wöhler line, de: Wöhlerlinie}
field.k: {en: Slope k, de: Neigung k}
field.scatter_in_life: {en: Scatter in life, de: Streuspanne in Lebensdauerrichtung}
field.scatter_in_load: {en: Scatter in load, de: Streuspanne in Lastrichtung}
field.run_outs: {en: Run-outs, de: Durchläufer}
field.widened: {en: Widened for few failures, de: Für wenige Ausfälle erweitert}
table.test_levels:
  en: "The medians are the model’s, not those observed. The acceleration factor is life in use over life at that level.{{ ' Of ' ~ exact(r.level_count) ~ ' levels, those with most units are listed.' if r.level_count > r.test_levels | length }}"
  de: "Die Mediane sind aus dem Modell berechnet. Der Raffungsfaktor ist die Lebensdauer im Betrieb, geteilt durch die der Stufe.{{ ' Von ' ~ exact(r.level_count) ~ ' Stufen sind die mit den meisten Prüflingen aufgeführt.' if r.level_count > r.test_levels | length }}"
field.k_above_limit: {en: Slope k above the endurance limit, de: Neigung k der Zeitfestigkeit}
