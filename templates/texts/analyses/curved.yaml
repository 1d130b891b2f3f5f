title.curved: {en: Curved fits, de: Gekrümmte Verläufe}
model.weibull: {en: Straight line, de: Weibull-Gerade}
model.threshold: {en: Failure-free time, de: Ausfallfreie Zeit}
model.curve_function: {en: Curve function, de: Kurvenfunktion}
model.exponential: {en: Exponential fit, de: Exponentialansatz}
column.parameters: {en: Parameters, de: Parameter}
does_not_exist: {en: does not exist, de: existiert nicht}
not_valid: {en: not valid, de: nicht gültig}
table.no_bounds: {en: These are estimates without bounds., de: Schätzwerte ohne Vertrauensbereich.}

parameters.weibull:
  en: "b\u00a0=\u00a0{{ show(p.shape) }}, T\u00a0=\u00a0{{ show(p.scale, 'time') }}"
  de: "b\u00a0=\u00a0{{ show(p.shape) }}; T\u00a0=\u00a0{{ show(p.scale, 'time') }}"
parameters.threshold:
  en: "{{ t('parameters.weibull', p=p) }}, t₀\u00a0=\u00a0{{ show(p.threshold, 'time') }}"
  de: "{{ t('parameters.weibull', p=p) }}; t₀\u00a0=\u00a0{{ show(p.threshold, 'time') }}"
parameters.curve_function:
  en: "{{ t('parameters.weibull', p=p) }}, k\u00a0=\u00a0{{ show(p.k) }}, t in units of {{ given(p.time_unit) }}"
  de: "{{ t('parameters.weibull', p=p) }}; k\u00a0=\u00a0{{ show(p.k) }}; t in Einheiten von {{ given(p.time_unit, 'time_dative') }}"
parameters.exponential:
  en: "α\u00a0=\u00a0{{ show(p.alpha) }}, φ\u00a0=\u00a0{{ show(p.phi) }}, τ\u00a0=\u00a0{{ show(p.tau) }}"
  de: "α\u00a0=\u00a0{{ show(p.alpha) }}; φ\u00a0=\u00a0{{ show(p.phi) }}; τ\u00a0=\u00a0{{ show(p.tau) }}"

note.closest_curve:
  en: "Closest to the points: {{ t('model.' ~ name) | lower }}. || Its correlation r is {{ correlation(r[name].r) }}{% if name != 'weibull' %}, against {{ correlation(r.weibull.r) }} for the straight line. A further parameter nearly always raises r, so this does not show the bend to be real{% endif %}."
  de: "Am nächsten an den Punkten: {{ t('model.' ~ name) }}. || Die Korrelation r beträgt {{ correlation(r[name].r) }}{% if name != 'weibull' %}, bei der Geraden {{ correlation(r.weibull.r) }}. Ein weiterer Parameter erhöht r fast immer; ein Nachweis der Krümmung ist das nicht{% endif %}."
note.b_lives_part:
  en: "B{{ exact(r.weibull.b_life[index].percent) }} life. || Depending on the curve it is {{ between(lowest, highest, 'time') }}. Sampling error comes on top."
  de: "B{{ exact(r.weibull.b_life[index].percent) }}-Lebensdauer. || Je nach Kurve beträgt sie {{ between(lowest, highest, 'time') }}. Der Stichprobenfehler kommt hinzu."
note.b_lives_out_of_reach:
  en: "B{{ exact(r.weibull.b_life[index].percent) }} life out of reach. || At least one curve gets there only far beyond the data, or never. These data cannot tell it."
  de: "B{{ exact(r.weibull.b_life[index].percent) }}-Lebensdauer nicht absehbar. || Mindestens eine Kurve erreicht sie erst weit jenseits der Daten oder nie. Aus diesen Daten lässt sie sich nicht angeben."
note.shares_part:
  en: "By {{ given(time) }}, || {{ between(lowest, highest, 'percent') }} of units will have failed, depending on the curve.{% if r.weibull.at | selectattr('time', 'eq', time) | selectattr('extrapolated') | list %} This is an extrapolation.{% endif %}"
  de: "Nach {{ given(time, 'time_dative') }} || sind je nach Kurve {{ between(lowest, highest, 'percent') }} der Einheiten ausgefallen.{% if r.weibull.at | selectattr('time', 'eq', time) | selectattr('extrapolated') | list %} Der Wert ist extrapoliert.{% endif %}"
note.curve_levels_off:
  en: "{{ t('model.' ~ name) }}: no {% for percent in percents %}B{{ exact(percent) }}{{ ', ' if not loop.last }}{% endfor %}. || The curve levels off at {{ show(r[name].ceiling, 'percent') }} failed, so it gives no B-life above that. What happens beyond the data is not known."
  de: "{{ t('model.' ~ name) }}: kein {% for percent in percents %}B{{ exact(percent) }}{{ ', ' if not loop.last }}{% endfor %}. || Die Kurve läuft bei {{ show(r[name].ceiling, 'percent') }} Ausfallhäufigkeit aus; darüber liefert sie keine B-Lebensdauer. Was jenseits der Daten geschieht, ist unbekannt."
note.outside_valid_range:
  en: "The curve function has a limited range. || {% set c = r.curve_function %}It is valid only {{ 'below ' ~ show(c.valid_to, 'time') if c.valid_to else 'above ' ~ show(c.valid_from, 'time') }}, and gives no values elsewhere."
  de: "Die Kurvenfunktion gilt nur begrenzt. || {% set c = r.curve_function %}Sie ist nur {{ 'unter ' ~ show(c.valid_to, 'time_dative') if c.valid_to else 'über ' ~ show(c.valid_from, 'time_dative') }} gültig und liefert sonst keine Werte."
note.curve_not_fitted:
  en: "{{ t('model.' ~ name) }} not fitted. || No valid curve of this kind runs through the points."
  de: "{{ t('model.' ~ name) }} nicht angepasst. || Durch die Punkte verläuft keine gültige Kurve dieser Art."
note.points_skipped:
  en: "Points skipped. || The fits leave out the first {{ exact(r.options.skip_first) }} and the last {{ exact(r.options.skip_last) }} of the {{ exact(r.failures) }} failures. All keep their ranks."
  de: "Punkte ausgelassen. || Von den {{ exact(r.failures) }} Ausfällen bleiben am Anfang {{ exact(r.options.skip_first) }} und am Ende {{ exact(r.options.skip_last) }} unberücksichtigt. Alle behalten ihre Rangzahl."
note.curves_only_describe:
  en: "Curves describe and do not explain. || Beyond {{ show(r.last_time, 'time') }} nothing in the data decides between them. A diagnosis recommends a model and gives bounds."
  de: "Kurven beschreiben, sie erklären nicht. || Jenseits von {{ show(r.last_time, 'time_dative') }} entscheiden die Daten nicht zwischen ihnen. Eine Diagnose empfiehlt ein Modell und nennt Vertrauensbereiche."
job.curves_only_describe: {en: "In the job: type: diagnosis.", de: "In der Job-Datei: type: diagnosis."}
note.too_few_for_curve:
  en: "Too few points for a curve. || It takes failures at four or more different times, after any that are skipped."
  de: "Zu wenige Punkte für eine Kurve. || Nötig sind Ausfälle bei mindestens vier verschiedenen Laufzeiten, ohne die ausgelassenen."
note.too_few_for_curve_advice:
  en: "What to do. || Skip fewer points, or use the straight line."
  de: "Empfehlung. || Weniger Punkte auslassen oder die Gerade verwenden."
job.too_few_for_curve_advice: {en: "In the job: type: weibull.", de: "In der Job-Datei: type: weibull."}

legend.skipped: {en: Skipped points, de: Ausgelassene Punkte}
caption.curved:
  en: "Curves through the same points on Weibull paper. Where they part, a prediction depends on the choice of curve."
  de: "Kurven durch dieselben Punkte im Weibull-Netz. Wo sie auseinanderlaufen, hängt die Prognose von der Wahl der Kurve ab."
caption.close_up: {en: The curves within the range of the data., de: Die Kurven im Bereich der Daten.}
method.curved:
  en: "Least squares on Weibull paper, with Johnson ranks; r compares observed and fitted heights. Curve function: H\u00a0=\u00a01\u00a0−\u00a0exp(−(t/T)^(b/(1 + k ln t))), valid where 1 + k ln t > 0. Its b and k depend on the unit of time and say nothing about the mechanism. Exponential fit: H\u00a0=\u00a01\u00a0−\u00a0exp(−exp(τ − α t^φ)), with τ set one above the height of the last point fitted; that convention, and not the data, decides where it levels off."
  de: "Kleinste Quadrate im Weibull-Netz mit Rangzahlen nach Johnson; r vergleicht beobachtete und angepasste Höhen. Kurvenfunktion: H\u00a0=\u00a01\u00a0−\u00a0exp(−(t/T)^(b/(1 + k ln t))), gültig für 1 + k ln t > 0. Ihre Parameter b und k hängen von der Zeiteinheit ab und sagen nichts über den Mechanismus. Exponentialansatz: H\u00a0=\u00a01\u00a0−\u00a0exp(−exp(τ − α t^φ)), wobei τ um eins über der Höhe des letzten angepassten Punkts liegt; diese Festlegung, nicht die Daten, bestimmt den Endwert der Kurve."
