title.diagnosis: {en: "Diagnosis: which model fits?", de: "Diagnose: Welches Modell passt?"}
model.limited_population: {en: Limited population, de: Begrenzte Teilmenge}
model.competing_risks: {en: Competing risks, de: Konkurrierende Risiken}
model.subpopulations: {en: Two subpopulations, de: Zwei Teilmengen}
model.lognormal: {en: Lognormal, de: Lognormalverteilung}
parameters.limited_population:
  en: "{{ show(p.fraction, 'percent') }} of units, with {{ t('parameters.weibull', p=p) }}"
  de: "{{ show(p.fraction, 'percent') }} der Einheiten mit {{ t('parameters.weibull', p=p) }}"
parameters.competing_risks:
  en: "{{ t('parameters.weibull', p=p.components[0]) }} and {{ t('parameters.weibull', p=p.components[1]) }}"
  de: "{{ t('parameters.weibull', p=p.components[0]) }} und {{ t('parameters.weibull', p=p.components[1]) }}"
parameters.subpopulations:
  en: "{{ show(p.components[0].fraction, 'percent') }} with {{ t('parameters.weibull', p=p.components[0]) }}; the rest with {{ t('parameters.weibull', p=p.components[1]) }}"
  de: "{{ show(p.components[0].fraction, 'percent') }} mit {{ t('parameters.weibull', p=p.components[0]) }}, der Rest mit {{ t('parameters.weibull', p=p.components[1]) }}"
parameters.lognormal:
  en: "median {{ show(p.median, 'time') }}, σ\u00a0=\u00a0{{ show(p.sigma) }}"
  de: "Median {{ show(p.median, 'time') }}; σ\u00a0=\u00a0{{ show(p.sigma) }}"
unfitted:
  en: "Cannot be fitted: {{ 'too few different times' if code.startswith('too_few') else 'no valid curve' if code == 'no_curve' else 'it collapses into a simpler model or onto a few points' }}"
  de: "Nicht anpassbar: {{ 'zu wenige verschiedene Laufzeiten' if code.startswith('too_few') else 'keine gültige Kurve' if code == 'no_curve' else 'entartet zu einem einfacheren Modell oder auf wenige Punkte' }}"

note.recommend_weibull:
  en: "Keep the straight Weibull line. || The data do not demand more. Its parameters are {{ t('parameters.weibull', p=r.models.weibull) }}."
  de: "Die Weibull-Gerade genügt. || Die Daten verlangen kein aufwendigeres Modell. Ihre Parameter: {{ t('parameters.weibull', p=r.models.weibull) }}."
note.recommend_threshold:
  en: "Use a failure-free time. || One mechanism explains the data, if it causes no failures before about {{ show(r.models.threshold.threshold, 'time') }}. Check that the kind of damage makes this plausible."
  de: "Modell mit ausfallfreier Zeit verwenden. || Ein Mechanismus erklärt die Daten, wenn er erst nach etwa {{ show(r.models.threshold.threshold, 'time_dative') }} zu Ausfällen führt. Ob das zum Schadensbild passt, ist technisch zu prüfen."
note.recommend_limited_population:
  en: "{{ 'Only' if firm else 'Perhaps only' }} some units are affected. || Use the limited-population model: {{ show(r.models.limited_population.fraction, 'percent') }} of units carry the fault ({{ t('bounds.stated', confidence=r.confidence, lower=r.fraction_bounds[0], upper=r.fraction_bounds[1], kind='percent') }}), as with a bad batch. The others show no sign of it."
  de: "{{ 'Nur ein Teil der Einheiten ist' if firm else 'Möglicherweise ist nur ein Teil der Einheiten' }} betroffen. || Es gilt das Modell der begrenzten Teilmenge: {{ show(r.models.limited_population.fraction, 'percent') }} tragen den Fehler ({{ t('bounds.stated', confidence=r.confidence, lower=r.fraction_bounds[0], upper=r.fraction_bounds[1], kind='percent') }}), wie bei einer fehlerhaften Charge. Die übrigen zeigen ihn nicht."
note.recommend_competing_risks:
  en: "Two mechanisms {{ 'act' if firm else 'may act' }} on every unit. || {% set c = r.models.competing_risks.components %}Use the competing-risks model: one with b near {{ exact(c[0].shape | round(1)) }} rules early in life, and one with b near {{ exact(c[1].shape | round(1)) }} takes over later."
  de: "{{ 'Zwei Mechanismen wirken' if firm else 'Möglicherweise wirken zwei Mechanismen' }} auf jede Einheit. || {% set c = r.models.competing_risks.components %}Es gilt das Modell konkurrierender Risiken: Anfangs überwiegt einer mit b um {{ exact(c[0].shape | round(1)) }}, später einer mit b um {{ exact(c[1].shape | round(1)) }}."
note.recommend_subpopulations:
  en: "{{ 'Two' if firm else 'Perhaps two' }} kinds of units. || {% set c = r.models.subpopulations.components %}Use the model with two subpopulations: about {{ show(c[0].fraction, 'percent') }} have a characteristic life near {{ show(c[0].scale, 'time') }}, the rest near {{ show(c[1].scale, 'time') }}. Look for a difference in batch, plant or use."
  de: "{{ 'Zwei' if firm else 'Möglicherweise zwei' }} Arten von Einheiten. || {% set c = r.models.subpopulations.components %}Es gilt das Modell zweier Teilmengen: Etwa {{ show(c[0].fraction, 'percent') }} haben eine charakteristische Lebensdauer um {{ show(c[0].scale, 'time') }}, der Rest um {{ show(c[1].scale, 'time') }}. Zu suchen ist ein Unterschied in Charge, Werk oder Nutzung."
note.recommend_lognormal:
  en: "Use a lognormal distribution. || One mechanism explains the data, with {{ t('parameters.lognormal', p=r.models.lognormal) }}. Its risk of failure first rises and later falls, as is common in fatigue."
  de: "Lognormalverteilung verwenden. || Ein Mechanismus erklärt die Daten ({{ t('parameters.lognormal', p=r.models.lognormal) }}). Die Ausfallrate steigt zunächst und sinkt später, wie oft bei Ermüdung."
note.recommend_curve_function:
  en: "Use the curve function, within the data only. || It fits clearly better than any model of a mechanism, but does not explain the bend."
  de: "Kurvenfunktion verwenden, nur im Bereich der Daten. || Sie passt deutlich besser als jedes Modell eines Mechanismus, erklärt die Krümmung aber nicht."
note.recommend_exponential:
  en: "Use the exponential fit, within the data only. || It fits clearly better than any model of a mechanism, but does not explain the bend."
  de: "Exponentialansatz verwenden, nur im Bereich der Daten. || Er passt deutlich besser als jedes Modell eines Mechanismus, erklärt die Krümmung aber nicht."
note.too_few_to_diagnose:
  en: "Too few failures to choose a model. || With {{ exact(r.failures) }}, the straight Weibull line stays by default: {{ t('parameters.weibull', p=r.models.weibull) }}. A choice takes at least ten."
  de: "Zu wenige Ausfälle für eine Modellwahl. || Bei {{ exact(r.failures) }} bleibt es bei der Weibull-Geraden: {{ t('parameters.weibull', p=r.models.weibull) }}. Für eine Wahl sind mindestens zehn nötig."
note.evidence_for_line:
  en: "The evidence. || {% set p = r.steps[0].p_value %}{{ 'The bend of the points may be chance (' ~ p_value(p) ~ '). ' if p and p > 0.05 }}{{ 'No other model fits enough better to be preferred.' if r.failures >= 10 else 'The other models are listed for information only.' }}"
  de: "Begründung. || {% set p = r.steps[0].p_value %}{{ 'Die Krümmung der Punkte kann Zufall sein (' ~ p_value(p) ~ '). ' if p and p > 0.05 }}{{ 'Kein anderes Modell passt so viel besser, dass es vorzuziehen wäre.' if r.failures >= 10 else 'Die übrigen Modelle sind nur zur Information aufgeführt.' }}"
note.evidence_for_model:
  en: "The evidence. || {% set p = r.steps[0].p_value %}{% set m = r.models[r.best] %}{{ 'The points bend more than chance would explain (' ~ p_value(p) ~ '). ' if p and p <= 0.05 }}{% if m.lead > 2 %}This model leads the straight line by {{ exact(m.lead | round(1)) }} in the information criterion; above 6 counts as strong.{% else %}Which model explains that is only weakly supported: this one’s lead over the straight line is {{ exact(m.lead | round(1)) }}, and above 6 counts as strong.{% endif %}"
  de: "Begründung. || {% set p = r.steps[0].p_value %}{% set m = r.models[r.best] %}{{ 'Die Punkte sind stärker gekrümmt, als der Zufall erklärt (' ~ p_value(p) ~ '). ' if p and p <= 0.05 }}{% if m.lead > 2 %}Im Informationskriterium liegt das Modell um {{ exact(m.lead | round(1)) }} vor der Geraden; über 6 gilt als deutlich.{% else %}Welches Modell das erklärt, ist nur schwach belegt: Der Vorsprung vor der Geraden beträgt {{ exact(m.lead | round(1)) }}; über 6 gilt als deutlich.{% endif %}"
note.bend_unexplained:
  en: "A bend that no model explains. || The points bend more than chance would usually allow ({{ p_value(r.steps[0].p_value) }}), yet no model fits clearly better."
  de: "Eine Krümmung ohne passendes Modell. || Die Punkte sind auffällig gekrümmt ({{ p_value(r.steps[0].p_value) }}), doch kein Modell passt deutlich besser."
next.bend_unexplained:
  en: "Check the data for outliers and for times recorded at inspections."
  de: "Die Daten sind auf Ausreißer und auf Inspektionszeitpunkte zu prüfen."
note.close_rivals:
  en: "Another model fits about as well: || {% for name in r.close_rivals %}{{ t('model.' ~ name) | lower }}{{ ', ' if not loop.last }}{% endfor %}. The data cannot decide, and beyond them the predictions may differ."
  de: "Ein anderes Modell passt ähnlich gut: || {% for name in r.close_rivals %}{{ t('model.' ~ name) }}{{ ', ' if not loop.last }}{% endfor %}. Die Daten entscheiden das nicht; jenseits davon können die Prognosen auseinandergehen."
note.few_for_model:
  en: "Only {{ exact(r.failures) }} failures. || With so few, the choice of model is uncertain and its bounds can be too narrow."
  de: "Nur {{ exact(r.failures) }} Ausfälle. || Bei so wenigen ist die Modellwahl unsicher, und die Vertrauensbereiche können zu eng sein."

column.step: {en: Step, de: Schritt}
column.predictions: {en: Prediction, de: Prognose}
column.with_bounds:
  en: "{{ t('model.' ~ r.best) }} ({{ level(r.confidence) }} bounds)"
  de: "{{ t('model.' ~ r.best) }} (Vertrauensbereich {{ level(r.confidence) }})"
step.straight: {en: "Straight line?", de: "Gerade?"}
step.threshold: {en: "Failure-free time?", de: "Ausfallfreie Zeit?"}
step.mixture: {en: "Mixture?", de: "Mischverteilung?"}
step.curved: {en: "Another curve?", de: "Andere Kurve?"}
step.evidence:
  en: "{% if step.step == 'straight' %}{{ 'test for a bend: ' ~ p_value(step.p_value) if step.p_value else 'no test for a bend is possible' }}{% elif not step.model %}cannot be fitted{% else %}{{ 'bend to the right: ' ~ p_value(step.p_value) ~ '; ' if step.p_value }}{{ t('model.' ~ step.model) | lower ~ ': ' if step.step != 'threshold' }}lead {{ exact(r.models[step.model].lead | round(1)) }}{% endif %}"
  de: "{% if step.step == 'straight' %}{{ 'Test auf Krümmung: ' ~ p_value(step.p_value) if step.p_value else 'kein Test auf Krümmung möglich' }}{% elif not step.model %}nicht anpassbar{% else %}{{ 'Rechtskrümmung: ' ~ p_value(step.p_value) ~ '; ' if step.p_value }}{{ t('model.' ~ step.model) ~ ': ' if step.step != 'threshold' }}Vorsprung {{ exact(r.models[step.model].lead | round(1)) }}{% endif %}"
step.says:
  en: "{{ 'recommended' if step.model == r.best else 'possible, not preferred' if step.supported else 'does not suffice' if step.step == 'straight' else 'not supported' }}"
  de: "{{ 'empfohlen' if step.model == r.best else 'möglich, nicht bevorzugt' if step.supported else 'genügt nicht' if step.step == 'straight' else 'nicht belegt' }}"
table.lead:
  en: "Lead: how much better a model fits than the straight line, after a penalty for each extra parameter (Schwarz’s criterion)."
  de: "Vorsprung: um wie viel ein Modell besser passt als die Gerade, nach einem Abzug für jeden weiteren Parameter (Schwarz-Kriterium)."
axis.lead: {en: Lead over the straight line, de: Vorsprung vor der Geraden}
legend.model:
  en: "{{ t('model.' ~ name) }}{{ ', by likelihood' if name == 'weibull' }}: {{ t('parameters.weibull', p=parameters) ~ ', ' if name == 'weibull' }}r = {{ correlation(r) }}"
  de: "{{ t('model.' ~ name) }}{{ ' (Likelihood)' if name == 'weibull' }}: {{ t('parameters.weibull', p=parameters) ~ '; ' if name == 'weibull' }}r = {{ correlation(r) }}"
caption.diagnosis:
  en: "Weibull paper with the recommended model and its band{{ ', and the straight line for comparison' if r.best != 'weibull' }}."
  de: "Weibull-Netz mit dem empfohlenen Modell und seinem Vertrauensbereich{{ ', dazu die Gerade zum Vergleich' if r.best != 'weibull' }}."
caption.leads:
  en: "Bars to the right mean a better fit than the straight line, after a penalty for each extra parameter."
  de: "Balken nach rechts bedeuten eine bessere Anpassung als die Gerade, nach einem Abzug für jeden weiteren Parameter."
method.diagnosis:
  en: "Models are fitted by maximum likelihood from several starts{{ ', with times taken as rounded ' ~ {'up': 'up to ', 'down': 'down to ', 'nearest': 'to the nearest '}[r.rounding] ~ given(r.rounded_to) if r.rounded_to }}; t₀ by correlation where the likelihood has no maximum. The straight line stays unless a model leads it clearly, or the calibrated test finds a bend and a model earns its parameters by Akaike’s criterion. A later model in the table displaces an earlier one only with a lead of 2, or 6 for the last two, which explain nothing. The bounds assume that the recommended model is right, and do not cover the choice of model. Life data alone cannot prove a cause."
  de: "Die Modelle sind mit Maximum Likelihood von mehreren Startwerten aus angepasst{{ '; die Laufzeiten gelten als ' ~ {'up': 'auf', 'down': 'ab', 'nearest': ''}[r.rounding] ~ 'gerundet auf ' ~ given(r.rounded_to) if r.rounded_to }}. Fehlt ein Maximum, folgt t₀ aus der Korrelation. Die Gerade bleibt, außer ein Modell liegt klar vorn oder der kalibrierte Test findet eine Krümmung und ein Modell rechtfertigt seine Parameter nach Akaike. Ein Modell weiter unten in der Tabelle verdrängt ein früheres nur mit einem Vorsprung von 2, die rein beschreibenden letzten beiden mit 6. Die Vertrauensbereiche setzen das empfohlene Modell voraus und decken die Modellwahl nicht ab. Lebensdauerdaten allein beweisen keine Ursache."
