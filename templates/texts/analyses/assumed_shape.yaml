title.weibayes: {en: WeiBayes, de: WeiBayes}
title.success_run: {en: Success run, de: Success Run}

note.shape_contradicted:
  en: "The data contradict the assumed shape. || b = {{ exact(assumed) }} was assumed, but the failures give {{ show(fitted) }}, a difference beyond chance (p < 0.01). Results that rest on the assumption are not dependable."
  de: "Die Daten widersprechen dem vorgegebenen Formparameter. || Vorgegeben ist b = {{ exact(assumed) }}, die Ausfälle ergeben {{ show(fitted) }}; das ist kein Zufall (p < 0,01). Ergebnisse, die auf der Vorgabe beruhen, sind nicht belastbar."
other_shapes:
  en: "{% set low, high = r.sensitivity[0], r.sensitivity[-1] %}With b\u00a0=\u00a0{{ exact(low.shape) }} {% if 'demonstrated' in low %}the test would demonstrate {{ show(low.demonstrated, 'at_least') }}, and with b\u00a0=\u00a0{{ exact(high.shape) }} it would demonstrate {{ show(high.demonstrated, 'at_least') }}{% else %}the lower bound on T would be {{ show(low.scale_lower, 'time') }}, and with b\u00a0=\u00a0{{ exact(high.shape) }} it would be {{ show(high.scale_lower, 'time') }}{% endif %}."
  de: "{% set low, high = r.sensitivity[0], r.sensitivity[-1] %}Mit b\u00a0=\u00a0{{ exact(low.shape) }} {% if 'demonstrated' in low %}wären {{ show(low.demonstrated, 'at_least') }} nachgewiesen, mit b\u00a0=\u00a0{{ exact(high.shape) }} wären es {{ show(high.demonstrated, 'at_least') }}{% else %}läge die untere Grenze von T bei {{ show(low.scale_lower, 'time_dative') }}, mit b\u00a0=\u00a0{{ exact(high.shape) }} bei {{ show(high.scale_lower, 'time_dative') }}{% endif %}."
note.verdict_depends_on_shape:
  en: "The verdict depends on the assumed shape. || {{ t('other_shapes', r=r) }}"
  de: "Das Urteil hängt vom angenommenen Formparameter ab. || {{ t('other_shapes', r=r) }}"
next.verdict_depends_on_shape:
  en: "Back the assumed b = {{ exact(r.shape) }} with failure data from similar parts."
  de: "Die Annahme b = {{ exact(r.shape) }} ist mit Ausfalldaten ähnlicher Teile zu belegen."

note.better_than_reference:
  en: "Better than the reference. || With {{ level(r.confidence) }} confidence the characteristic life is at least {{ show(r.scale_lower, 'time', r.reference_scale, r.scale_lower) }}, above the reference’s {{ given(r.reference_scale) }}. This assumes b\u00a0=\u00a0{{ exact(r.shape) }} for both."
  de: "Besser als die Referenz. || Mit {{ level(r.confidence) }} Aussagewahrscheinlichkeit beträgt die charakteristische Lebensdauer mindestens {{ show(r.scale_lower, 'time', r.reference_scale, r.scale_lower) }} und übertrifft die Referenz ({{ given(r.reference_scale) }}). Für beide ist b\u00a0=\u00a0{{ exact(r.shape) }} angenommen."
note.not_shown_better:
  en: "Not shown to be better. || With {{ level(r.confidence) }} confidence the characteristic life is at least {{ show(r.scale_lower, 'time', r.scale_lower, r.reference_scale) }}, which does not exceed the reference’s {{ given(r.reference_scale) }}. That does not show it to be worse."
  de: "Verbesserung nicht nachgewiesen. || Mit {{ level(r.confidence) }} Aussagewahrscheinlichkeit beträgt die charakteristische Lebensdauer mindestens {{ show(r.scale_lower, 'time', r.scale_lower, r.reference_scale) }}; die Referenz ({{ given(r.reference_scale) }}) ist damit nicht übertroffen. Eine Verschlechterung folgt daraus nicht."
note.weibayes_scale:
  en: "Characteristic life. || {% if r.scale_is_bound %}With no failure in the running time, T can only be bounded. For b = {{ exact(r.shape) }} it is at least {{ show(r.scale_lower, 'time') }} with {{ level(r.confidence) }} confidence, and at least {{ show(r.scale, 'time') }} with 63.2 %.{% else %}For b = {{ exact(r.shape) }}, T is {{ show(r.scale, 'time') }}, and at least {{ show(r.scale_lower, 'time') }} with {{ level(r.confidence) }} confidence (one-sided).{% endif %}"
  de: "Charakteristische Lebensdauer. || {% if r.scale_is_bound %}Ohne Ausfall während der Laufzeit gibt es für T nur eine untere Grenze. Für b = {{ exact(r.shape) }} beträgt T mindestens {{ show(r.scale_lower, 'time') }} bei {{ level(r.confidence) }} Aussagewahrscheinlichkeit und mindestens {{ show(r.scale, 'time') }} bei 63,2 %.{% else %}Für b = {{ exact(r.shape) }} ist T\u00a0=\u00a0{{ show(r.scale, 'time') }}, mit {{ level(r.confidence) }} Aussagewahrscheinlichkeit mindestens {{ show(r.scale_lower, 'time') }} (einseitig).{% endif %}"
note.weibayes_b_life:
  en: "B{{ exact(r.b_life[index].percent) }} life. || {% set b = r.b_life[index] %}It is {{ show(b.value, 'time') ~ ', and ' if not r.scale_is_bound }}at least {{ show(b.lower, 'time') }} with {{ level(r.confidence) }} confidence.{{ ' This is an extrapolation.' if r.b_life[index].extrapolated }}"
  de: "B{{ exact(r.b_life[index].percent) }}-Lebensdauer. || {% set b = r.b_life[index] %}Sie beträgt{{ ' ' ~ show(b.value, 'time') ~ ',' if not r.scale_is_bound }} mit {{ level(r.confidence) }} Aussagewahrscheinlichkeit mindestens {{ show(b.lower, 'time') }}.{{ ' Der Wert ist extrapoliert.' if r.b_life[index].extrapolated }}"
note.weibayes_failed_by:
  en: "By {{ given(r.at[0].time) }}, || at most {{ show(r.at[0].upper, 'percent') }} of units will have failed, with {{ level(r.confidence) }} confidence.{{ ' This is an extrapolation.' if r.at[0].extrapolated }}"
  de: "Nach {{ given(r.at[0].time, 'time_dative') }} || sind mit {{ level(r.confidence) }} Aussagewahrscheinlichkeit höchstens {{ show(r.at[0].upper, 'percent') }} der Einheiten ausgefallen.{{ ' Der Wert ist extrapoliert.' if r.at[0].extrapolated }}"
note.weibayes_sensitivity:
  en: "The shape is an assumption. || {{ t('other_shapes', r=r) }}{{ ' The verdict is the same.' if r.reference_scale }}"
  de: "Der Formparameter ist eine Annahme. || {{ t('other_shapes', r=r) }}{{ ' Das Urteil bleibt gleich.' if r.reference_scale }}"
row.scale_bound: {en: "T, lower bound at 63.2 %", de: "T, untere Grenze bei 63,2 %"}
row.scale_lower: {en: "T, lower bound at {{ level(confidence) }}", de: "T, untere Grenze bei {{ level(confidence) }}"}
row.better: {en: "Better than T = {{ given(scale) }}", de: "Besser als T = {{ given(scale) }}"}
table.one_sided:
  en: "Bounds are one-sided, at {{ level(r.confidence) }} confidence.{{ ' With no failures, the values before the brackets are bounds too, at 63.2 %.' if r.scale_is_bound }}"
  de: "Die Grenzen sind einseitig, für {{ level(r.confidence) }} Aussagewahrscheinlichkeit.{{ ' Ohne Ausfall sind auch die Werte vor den Klammern Grenzen, für 63,2 %.' if r.scale_is_bound }}"
axis.scale: {en: "Characteristic life T {{ t('axis.in_unit') }}", de: "Charakteristische Lebensdauer T {{ t('axis.in_unit') }}"}
axis.assumed_shape: {en: Assumed shape b, de: Angenommenes b}
legend.weibayes: {en: "WeiBayes: b = {{ exact(shape) }}, T = {{ show(scale, 'time') }}", de: "WeiBayes: b = {{ exact(shape) }}; T = {{ show(scale, 'time') }}"}
legend.weibayes_bound: {en: "Bound at 63.2 %: b = {{ exact(shape) }}, T = {{ show(scale, 'time') }}", de: "Grenze bei 63,2 %: b = {{ exact(shape) }}; T = {{ show(scale, 'time') }}"}
legend.weibayes_lower: {en: "Bound at {{ level(confidence) }}: T = {{ show(scale, 'time') }}", de: "Grenze bei {{ level(confidence) }}: T = {{ show(scale, 'time') }}"}
legend.reference: {en: "Reference: T = {{ given(scale) }}", de: "Referenz: T = {{ given(scale) }}"}
caption.weibayes:
  en: "Weibull paper with the slope assumed. With {{ level(r.confidence) }} confidence the true line lies to the right of the bound with triangles."
  de: "Weibull-Netz mit angenommener Steigung. Mit {{ level(r.confidence) }} Aussagewahrscheinlichkeit liegt die wahre Gerade rechts der Grenze mit den Dreiecken."
caption.sensitivity:
  en: "The characteristic life and its lower bound for three assumed shapes."
  de: "Charakteristische Lebensdauer und ihre untere Grenze für drei angenommene Formparameter."
method.weibayes:
  en: "WeiBayes: the shape b is assumed, and the running times of all {{ exact(r.units) }} units count. The one-sided bound comes from the χ² distribution with {{ exact(2 * r.failures + 2) }} degrees of freedom. It does not cover an error in b.{{ ' The reference is taken as exact and as having the same shape.' if r.reference_scale }}"
  de: "WeiBayes: Der Formparameter b ist angenommen; die Laufzeiten aller {{ exact(r.units) }} Einheiten gehen ein. Die einseitige Grenze folgt aus der χ²-Verteilung mit {{ exact(2 * r.failures + 2) }} Freiheitsgraden. Einen Fehler in b deckt sie nicht ab.{{ ' Die Referenz gilt als exakt bekannt, mit gleichem Formparameter.' if r.reference_scale }}"

demonstrated_stated:
  en: "With {{ level(r.confidence) }} confidence, at least {{ show(r.demonstrated, 'at_least') }} of units survive {{ given(r.target_life) }}. The requirement is {{ level(r.reliability) }}."
  de: "Mit {{ level(r.confidence) }} Aussagewahrscheinlichkeit erreichen mindestens {{ show(r.demonstrated, 'at_least') }} der Einheiten eine Lebensdauer von {{ given(r.target_life, 'time_dative') }}. Gefordert sind {{ level(r.reliability) }}."
note.demonstrated:
  en: "Reliability demonstrated. || {{ t('demonstrated_stated', r=r) }}"
  de: "Zuverlässigkeit nachgewiesen. || {{ t('demonstrated_stated', r=r) }}"
note.not_demonstrated:
  en: "Reliability not demonstrated. || {{ t('demonstrated_stated', r=r) }}"
  de: "Zuverlässigkeit nicht nachgewiesen. || {{ t('demonstrated_stated', r=r) }}"
note.units_needed:
  en: "{{ 'For planning other tests.' if r.passed else 'Units needed.' }} || A new test needs {{ exact(r.units_needed) }} units that survive {{ given(r.target_life) }}, or {{ exact(r.plans[2].units) }} that survive {{ given(r.plans[2].time) }}.{% if r.plans[0].more_units %} Continuing this one{{ ', whose failures still count,' if r.failures }} takes {{ exact(r.plans[0].more_units) }} or {{ exact(r.plans[2].more_units) }} more.{% endif %}"
  de: "{{ 'Zur Planung künftiger Versuche.' if r.passed else 'Benötigte Prüflinge.' }} || Ein neuer Versuch braucht {{ exact(r.units_needed) }} Prüflinge, die {{ given(r.target_life) }} überstehen, oder {{ exact(r.plans[2].units) }} für {{ given(r.plans[2].time) }}.{% if r.plans[0].more_units %} Wird dieser Versuch fortgesetzt{{ ', dessen Ausfälle weiter zählen' if r.failures }}, sind es {{ exact(r.plans[0].more_units) }} bzw. {{ exact(r.plans[2].more_units) }} weitere.{% endif %}"
note.failures_in_success_run:
  en: "Not a pure success run. || {% if count %}The demonstrated reliability allows for {{ exact(count) }} {{ 'failure' if count == 1 else 'failures' }}. {% endif %}{% if at_zero %}The bound is lowered for the {{ exact(at_zero) }} failed at time zero. {% endif %}A specification that permits no failure would not be met."
  de: "Kein reiner Success Run. || {% if count %}Die nachgewiesene Zuverlässigkeit berücksichtigt {{ exact(count) }} {{ 'Ausfall' if count == 1 else 'Ausfälle' }}. {% endif %}{% if at_zero %}Ausfälle bei null ({{ exact(at_zero) }}) sind vom Nachweis abgezogen. {% endif %}Eine Vorschrift, die keinen Ausfall zulässt, wäre nicht erfüllt."
note.target_not_reached:
  en: "No unit reached the target life. || The longest run is {{ given(longest) }}. The result rests on the assumed shape, and a mechanism that sets in later would have gone unseen."
  de: "Kein Prüfling hat die geforderte Lebensdauer erreicht. || Die längste Laufzeit beträgt {{ given(longest) }}. Das Ergebnis beruht auf dem angenommenen Formparameter; ein später einsetzender Mechanismus bliebe unentdeckt."
note.success_sensitivity:
  en: "The shape is an assumption. || It is taken as b = {{ exact(r.shape) }}. {{ t('other_shapes', r=r) }} The verdict is the same."
  de: "Der Formparameter ist eine Annahme. || Gerechnet ist mit b = {{ exact(r.shape) }}. {{ t('other_shapes', r=r) }} Das Urteil bleibt gleich."
row.units_new_test: {en: Units for a new test without failures, de: Prüflinge für einen neuen Versuch ohne Ausfall}
axis.reliability: {en: Reliability, de: Zuverlässigkeit}
axis.test_length: {en: "Test length {{ t('axis.in_unit') }}", de: "Prüfdauer {{ t('axis.in_unit') }}"}
legend.demonstrated:
  en: "Demonstrated at {{ level(confidence) }} confidence, b = {{ exact(shape) }}"
  de: "Nachgewiesen mit {{ level(confidence) }}; b = {{ exact(shape) }}"
legend.required: {en: "Required: {{ level(share) }} at {{ given(time) }}", de: "Gefordert: {{ level(share) }} bei {{ given(time, 'time_dative') }}"}
caption.success_run:
  en: "The least reliability that the test demonstrates. The requirement is met if the curve passes above the triangle."
  de: "Im Versuch nachgewiesene Mindestzuverlässigkeit. Die Forderung ist erfüllt, wenn die Kurve über dem Dreieck verläuft."
caption.plans:
  en: "Units needed to demonstrate {{ level(r.reliability) }} without a failure, for b = {{ exact(r.shape) }}. Longer runs need fewer."
  de: "Benötigte Prüflinge für den Nachweis von {{ level(r.reliability) }} ohne Ausfall, bei b = {{ exact(r.shape) }}. Längere Prüfungen brauchen weniger."
method.success_run:
  en: "Each unit counts with its multiple of the target life, raised to the power of b, so this test is worth {{ show(r.equivalent_units) }} units run to the target. The bound on reliability is one-sided{{ ' and comes from the χ² distribution, since there were failures' if r.failures }}. Assumed: the shape b, and that the test loads the part as service does."
  de: "Jeder Prüfling zählt mit seinem Lebensdauerverhältnis (Laufzeit durch geforderte Lebensdauer) hoch b; der Versuch entspricht damit {{ show(r.equivalent_units) }} Prüflingen bis zur geforderten Lebensdauer. Die Grenze der Zuverlässigkeit ist einseitig{{ ' und folgt wegen der Ausfälle aus der χ²-Verteilung' if r.failures }}. Annahmen: der Formparameter b und eine Belastung wie im Betrieb."
