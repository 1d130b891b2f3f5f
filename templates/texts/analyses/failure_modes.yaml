title.failure_modes: {en: Failure modes, de: Ausfallarten}
mode_name:
  en: "{{ {'(none)': 'No mode given', '(other)': 'Other modes'}.get(name, name) | truncate(60, end='…') }}"
  de: "{{ {'(none)': 'Ohne Angabe', '(other)': 'Übrige Ausfallarten'}.get(name, name) | truncate(60, end='…') }}"
mode_quoted: {en: "“{{ t('mode_name', name=name) }}”", de: "„{{ t('mode_name', name=name) }}“"}
note.leading_mode:
  en: "Most frequent so far: {{ t('mode_quoted', name=name) }}. || {% set m = r.modes[name] %}It accounts for {{ exact(m.failures) }} of {{ exact(r.failures) }} failures.{% if m.shape %} Its shape b is {{ show(m.shape, 'number', *m.bounds.shape) }} ({{ t('bounds.stated', confidence=r.confidence, lower=m.bounds.shape[0], upper=m.bounds.shape[1], kind='number') }}).{% endif %}"
  de: "Bisher am häufigsten: {{ t('mode_quoted', name=name) }}. || {% set m = r.modes[name] %}Darauf entfallen {{ exact(m.failures) }} von {{ exact(r.failures) }} Ausfällen.{% if m.shape %} Der Formparameter b beträgt {{ show(m.shape, 'number', *m.bounds.shape) }} ({{ t('bounds.stated', confidence=r.confidence, lower=m.bounds.shape[0], upper=m.bounds.shape[1], kind='number') }}).{% endif %}"
brief.leading_mode:
  en: "{{ exact(r.modes[name].failures) }} of {{ exact(r.failures) }} failures."
  de: "{{ exact(r.modes[name].failures) }} von {{ exact(r.failures) }} Ausfällen."
note.gain_in_life:
  en: "Largest gain in B{{ exact(r.b_life[index].percent) }}: removing {{ t('mode_quoted', name=name) }}. || {% set b = r.modes[name].without.b_life[index] %}It would rise from {{ show(r.b_life[index].value, 'time', r.b_life[index].lower, r.b_life[index].upper) }} to {{ show(b.value, 'time', b.lower, b.upper) }} ({{ t('bounds.stated', confidence=r.confidence, lower=b.lower, upper=b.upper, kind='time') }}).{{ ' This is an extrapolation.' if b.extrapolated }}{{ t('close_gain', close=close) }}"
  de: "Größter Gewinn bei B{{ exact(r.b_life[index].percent) }}: {{ t('mode_quoted', name=name) }} abstellen. || {% set b = r.modes[name].without.b_life[index] %}Der Wert stiege von {{ show(r.b_life[index].value, 'time_dative', r.b_life[index].lower, r.b_life[index].upper) }} auf {{ show(b.value, 'time', b.lower, b.upper) }} ({{ t('bounds.stated', confidence=r.confidence, lower=b.lower, upper=b.upper, kind='time') }}).{{ ' Er ist extrapoliert.' if b.extrapolated }}{{ t('close_gain', close=close) }}"
note.gain_in_share:
  en: "Largest gain: removing {{ t('mode_quoted', name=name) }}. || {% set s = r.modes[name].without.end_of_data %}The share failed by {{ given(s.time) }} would fall from {{ show(r.end_of_data.probability, 'percent') }} to {{ show(s.probability, 'percent', s.lower, s.upper) }} ({{ t('bounds.stated', confidence=r.confidence, lower=s.lower, upper=s.upper, kind='percent') }}).{{ t('close_gain', close=close) }}"
  de: "Größter Gewinn: {{ t('mode_quoted', name=name) }} abstellen. || {% set s = r.modes[name].without.end_of_data %}Die Ausfallhäufigkeit bis {{ given(s.time) }} sänke von {{ show(r.end_of_data.probability, 'percent') }} auf {{ show(s.probability, 'percent', s.lower, s.upper) }} ({{ t('bounds.stated', confidence=r.confidence, lower=s.lower, upper=s.upper, kind='percent') }}).{{ t('close_gain', close=close) }}"
close_gain:
  en: "{% for name in close %} Removing {{ t('mode_quoted', name=name) }} may gain as much: the order is not certain.{% endfor %}"
  de: "{% for name in close %} {{ t('mode_quoted', name=name) }} abzustellen kann ebenso viel bringen; die Reihenfolge ist nicht gesichert.{% endfor %}"
note.failures_without_mode:
  en: "Failures without a mode. || {{ exact(count) }} of {{ exact(r.failures) }} have none and are treated as a mode of their own. If they belong to the named modes, those are underestimated."
  de: "Ausfälle ohne Ausfallart. || Bei {{ exact(count) }} von {{ exact(r.failures) }} fehlt die Angabe; sie zählen als eigene Ausfallart. Gehören sie zu den benannten, werden diese unterschätzt."
note.modes_without_line:
  en: "Too few failure times for a line: || {% for name in names %}{{ t('mode_quoted', name=name) }}{{ ', ' if not loop.last }}{% endfor %}. In the combination they take the shape of all failures together."
  de: "Zu wenige Ausfallzeiten für eine Gerade: || {% for name in names %}{{ t('mode_quoted', name=name) }}{{ ', ' if not loop.last }}{% endfor %}. In der Kombination gilt dafür der Formparameter aller Ausfälle."
note.modes_pooled:
  en: "Rare modes pooled. || The {{ exact(r.pooled | length) }} rarest modes are treated as one."
  de: "Seltene Ausfallarten zusammengefasst. || Die {{ exact(r.pooled | length) }} seltensten gelten als eine."
note.no_modes:
  en: "No failure modes. || The data have no column of failure modes, it is empty, or it holds more than 1,000 different texts."
  de: "Keine Ausfallarten. || Die Daten haben keine Spalte mit Ausfallarten, sie ist leer, oder sie enthält über 1.000 verschiedene Texte."
note.no_modes_advice:
  en: "What to do. || Record each failure’s mode. Without them, a diagnosis looks for a second mechanism in the times alone."
  de: "Empfehlung. || Zu jedem Ausfall die Ausfallart erfassen. Ohne sie sucht eine Diagnose allein in den Laufzeiten nach einem zweiten Mechanismus."
job.no_modes_advice:
  en: "Name the column in dataset.columns.mode. Without one, a diagnosis (type: diagnosis) looks for a second mechanism in the times alone."
  de: "Die Spalte unter dataset.columns.mode angeben. Ohne sie sucht eine Diagnose (type: diagnosis) allein in den Laufzeiten nach einem zweiten Mechanismus."

row.all_modes: {en: All modes, de: Alle Ausfallarten}
row.without: {en: "Without {{ t('mode_quoted', name=name) }}", de: "Ohne {{ t('mode_quoted', name=name) }}"}
table.modes:
  en: "In brackets: two-sided {{ level(r.confidence) }} bounds. Lives beyond {{ given(r.end_of_data.time) }} are extrapolated.{{ ' The workbook has the other B-lives and times.' if r.b_life[2:] or r.at[2:] }}"
  de: "In Klammern: zweiseitiger Vertrauensbereich für {{ level(r.confidence) }}. Lebensdauern über {{ given(r.end_of_data.time, 'time_dative') }} sind extrapoliert.{{ ' Die übrigen B-Lebensdauern und Laufzeiten stehen in der Arbeitsmappe.' if r.b_life[2:] or r.at[2:] }}"
axis.share_of_failures: {en: Share of the failures so far, de: Anteil an den bisherigen Ausfällen}
legend.share_and_count: {en: "Share, with the count at the right", de: "Anteil, rechts die Anzahl"}
legend.cumulative: {en: Cumulative share, de: Kumulierter Anteil}
legend.combined: {en: "All modes combined, n = {{ exact(units) }}", de: "Alle Ausfallarten zusammen, n = {{ exact(units) }}"}
caption.failure_modes:
  en: "Weibull paper with a line for each mode{{ ' (the six most frequent)' if r.modes.values() | selectattr('shape') | list | length > 6 }}, as if it acted alone, and their combination. At any age, the highest line is the mode that matters most."
  de: "Weibull-Netz mit einer Geraden je Ausfallart{{ ' (die sechs häufigsten)' if r.modes.values() | selectattr('shape') | list | length > 6 }}, als wirke sie allein, und der Kombination. An jeder Stelle wiegt die oberste Gerade am schwersten."
caption.pareto:
  en: "Pareto chart. It counts the past; a mode with a steep line will gain on the others."
  de: "Pareto-Diagramm. Es zählt die Vergangenheit; eine Ausfallart mit steiler Gerade holt künftig auf."
method.failure_modes:
  en: "Each mode is fitted by maximum likelihood, with units that failed otherwise counted as intact up to then. The combination multiplies the modes’ reliabilities. A single mode has Lawless’s conditional bounds (likelihood-ratio bounds for intervals); a combination has normal bounds from the errors of its modes. Assumed: the modes are independent, so removing one leaves the others as they are."
  de: "Jede Ausfallart ist mit Maximum Likelihood angepasst; anders ausgefallene Einheiten zählen bis dahin als intakt. Die Kombination multipliziert die Zuverlässigkeiten. Für eine einzelne Ausfallart gelten die bedingten Grenzen nach Lawless (bei Intervallen Likelihood-Quotienten-Grenzen), für Kombinationen die Normalnäherung aus den Fehlern der Ausfallarten. Annahme: Die Ausfallarten sind unabhängig; wird eine abgestellt, bleiben die anderen unverändert."
