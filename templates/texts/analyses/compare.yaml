title.compare: {en: Comparison, de: Vergleich}
group.day:
  en: "{{ month(day) if day.endswith('-01') else date(day) }}"
  de: "{{ month(day) if day.endswith('-01') else date(day) }}"
group.before: {en: "Before {{ t('group.day', day=day) }}", de: "Vor {{ t('group.day', day=day) }}"}
group.after: {en: "From {{ t('group.day', day=day) }}", de: "Ab {{ t('group.day', day=day) }}"}
group.dated:
  en: "{% set since = name == 'before' and r.get('months', {}).get('first') %}{{ t('group.' ~ name, day=r.options.before_after) }}{{ ' (from ' ~ month(since) ~ ')' if since }}"
  de: "{% set since = name == 'before' and r.get('months', {}).get('first') %}{{ t('group.' ~ name, day=r.options.before_after) }}{{ ' (ab ' ~ month(since) ~ ')' if since }}"
group.name:
  en: "{{ t('group.dated', r=r, name=name) if r.options.before_after else name | truncate(40, end='…') }}"
  de: "{{ t('group.dated', r=r, name=name) if r.options.before_after else name | truncate(40, end='…') }}"
group.quoted:
  en: "{{ ('the new state' if name == 'after' else 'the old state') if r.options.before_after else '“' ~ t('group.name', r=r, name=name) ~ '”' }}"
  de: "{{ ('der neue Stand' if name == 'after' else 'der alte Stand') if r.options.before_after else '„' ~ t('group.name', r=r, name=name) ~ '“' }}"
group.assumed: {en: assumed, de: angenommen}
group.borrowed: {en: borrowed, de: übernommen}
verdict.better: {en: better, de: besser}
verdict.worse: {en: worse, de: schlechter}
verdict.not_shown: {en: not shown, de: nicht nachgewiesen}

comparison.ratio:
  en: >-
    {% set n = r.groups[c.group].failures %}{% if c.method == 'weibayes' and r.groups[c.group].method == 'weibayes' and c.expected_failures %}{{ exact(n) }} failed, where
    {{ count_of(c.expected_failures) }} would at the rate of {{ t('group.quoted', r=r, name=c.reference) }}. {% endif %}
    {%- if c.ratio %}{{ 'Its B' ~ exact(r.percent) if c.method == 'own_shapes' else 'At a common shape, its' }} life is {{ show(c.ratio, 'number', c.lower, c.upper) }} times as long
    ({{ t('bounds.stated', confidence=r.confidence, lower=c.lower, upper=c.upper, kind='number') }}; {{ p_value(c.p_value) }}).
    {%- else %}Its life is {{ between(c.lower or none, c.upper) }} times as long ({{ level(r.confidence) }} bounds; {{ p_value(c.p_value) }}).{% endif %}
  de: >-
    {% set n = r.groups[c.group].failures %}{% if c.method == 'weibayes' and r.groups[c.group].method == 'weibayes' and c.expected_failures %}Ausfälle: {{ exact(n) }}; ohne Unterschied wären
    {{ count_of(c.expected_failures) }} zu erwarten. {% endif %}
    {%- if c.ratio %}{{ 'Die B' ~ exact(r.percent) ~ '-Lebensdauer ist' if c.method == 'own_shapes' else 'Bei gemeinsamem Formparameter ist die Lebensdauer' }} {{ show(c.ratio, 'number', c.lower, c.upper) }}-mal so lang
    ({{ t('bounds.stated', confidence=r.confidence, lower=c.lower, upper=c.upper, kind='number') }}; {{ p_value(c.p_value) }}).
    {%- else %}Die Lebensdauer ist {{ between(c.lower or none, c.upper) }}-mal so lang ({{ level(r.confidence).replace(' ', '-') }}-Vertrauensbereich; {{ p_value(c.p_value) }}).{% endif %}
note.group_differs:
  en: >-
    {% set c = r.comparisons[index] %}{% if r.options.before_after %}Production from {{ t('group.day', day=r.options.before_after) }} is
    {{ t('verdict.' ~ c.verdict) }} than before{{ ' (back to ' ~ month(r.months.first) ~ ')' if r.months.first }}.{% else %}{{ t('group.quoted', r=r, name=c.group) }} is {{ t('verdict.' ~ c.verdict) }}
    than {{ t('group.quoted', r=r, name=c.reference) }}.{% endif %} || {{ t('comparison.ratio', r=r, c=r.comparisons[index]) }}
  de: >-
    {% set c = r.comparisons[index] %}{% if r.options.before_after %}Die Produktion ab {{ t('group.day', day=r.options.before_after) }} ist
    {{ t('verdict.' ~ c.verdict) }} als die davor{{ ' (zurück bis ' ~ month(r.months.first) ~ ')' if r.months.first }}.{% else %}{{ t('group.quoted', r=r, name=c.group) }} ist {{ t('verdict.' ~ c.verdict) }}
    als {{ t('group.quoted', r=r, name=c.reference) }}.{% endif %} || {{ t('comparison.ratio', r=r, c=r.comparisons[index]) }}
lives_of_groups:
  en: "{% for name in (c.group, c.reference) %}{% set b = r.groups[name].b_life %}{% if b %}B{{ exact(r.percent) }} of {{ t('group.name', r=r, name=name) }}: {{ show(b.value, 'time', b.lower, b.upper) ~ ' (' ~ between(b.lower, b.upper) ~ ')' if b.value else between(b.lower, b.upper, 'time') }}{{ ', extrapolated' if b.extrapolated and b.value }}{{ '.' if loop.last else '; ' }}{% endif %}{% endfor %}"
  de: "{% for name in (c.group, c.reference) %}{% set b = r.groups[name].b_life %}{% if b %}B{{ exact(r.percent) }} von {{ t('group.name', r=r, name=name) }}: {{ show(b.value, 'time', b.lower, b.upper) ~ ' (' ~ between(b.lower, b.upper) ~ ')' if b.value else between(b.lower, b.upper, 'time') }}{{ ', extrapoliert' if b.extrapolated and b.value }}{{ '.' if loop.last else '; ' }}{% endif %}{% endfor %}"
brief.group_differs:
  en: "{% set c = r.comparisons[index] %}{% if c.ratio %}Its life is {{ show(c.ratio, 'number', c.lower, c.upper) }} times as long ({{ between(c.lower or none, c.upper) }}).{% endif %}{% if r.options.by %} {{ t('lives_of_groups', r=r, c=c) }}{% endif %}"
  de: "{% set c = r.comparisons[index] %}{% if c.ratio %}Die Lebensdauer ist {{ show(c.ratio, 'number', c.lower, c.upper) }}-mal so lang ({{ between(c.lower or none, c.upper) }}).{% endif %}{% if r.options.by %} {{ t('lives_of_groups', r=r, c=c) }}{% endif %}"
note.no_difference_shown:
  en: >-
    {{ 'No effect of the change is shown.' if r.options.before_after else 'No difference is shown.' }} ||
    {% set c = r.comparisons[index] %}{% set shorter, longer = c.detectable %}{% if not r.options.before_after %}
    {{- 'The clearest is ' if r.comparisons[1:] else 'This is ' }}{{ t('group.quoted', r=r, name=c.group) }} against
    {{ t('group.quoted', r=r, name=c.reference) }}. {% endif %}{{ t('comparison.ratio', r=r, c=c) }}
    {% if c.lower > 1 or (c.upper and c.upper < 1) %}The bounds hint at a difference, but the test, at 5 %, does not confirm it. {% endif %}
    {%- if shorter and longer %}The data would have shown a ratio below {{ show(shorter) }} or above {{ show(longer) }}; a smaller
    difference may exist.{% elif shorter %}The data would have shown a ratio below {{ show(shorter) }}, but are too few to
    show any gain reliably.{% else %}The data are too few to show any difference reliably.{% endif %}
  de: >-
    {{ 'Eine Wirkung der Änderung ist nicht nachgewiesen.' if r.options.before_after else 'Ein Unterschied ist nicht nachgewiesen.' }} ||
    {% set c = r.comparisons[index] %}{% set shorter, longer = c.detectable %}{% if not r.options.before_after %}
    {{- 'Am deutlichsten: ' if r.comparisons[1:] }}{{ t('group.quoted', r=r, name=c.group) }} gegenüber
    {{ t('group.quoted', r=r, name=c.reference) }}. {% endif %}{{ t('comparison.ratio', r=r, c=c) }}
    {% if c.lower > 1 or (c.upper and c.upper < 1) %}Der Vertrauensbereich deutet einen Unterschied an, der Test auf dem 5-%-Niveau bestätigt ihn nicht. {% endif %}
    {%- if shorter and longer %}Erkennbar wäre ein Verhältnis unter {{ show(shorter) }} oder über {{ show(longer) }} gewesen;
    ein kleinerer Unterschied kann bestehen.{% elif shorter %}Erkennbar wäre ein Verhältnis unter {{ show(shorter) }} gewesen;
    für den sicheren Nachweis einer Verbesserung reichen die Daten nicht.{% else %}Die Daten reichen nicht, um einen Unterschied sicher zu erkennen.{% endif %}
brief.no_difference_shown:
  en: "{% set c = r.comparisons[index] %}{% if not r.options.before_after %}{{ t('group.quoted', r=r, name=c.group) }} against {{ t('group.quoted', r=r, name=c.reference) }}: {% endif %}{{ 'The' if r.options.before_after else 'the' }} ratio of the lives may be {{ between(c.lower or none, c.upper) }}."
  de: "{% set c = r.comparisons[index] %}{% if not r.options.before_after %}{{ t('group.quoted', r=r, name=c.group) }} gegenüber {{ t('group.quoted', r=r, name=c.reference) }}: {% endif %}Das Verhältnis der Lebensdauern kann {{ between(c.lower or none, c.upper) }} betragen."
note.shapes_differ:
  en: >-
    The shapes differ. || {% set c = r.comparisons[index] %}b is {{ show(r.groups[c.group].shape) }} for {{ t('group.quoted', r=r, name=c.group) }}
    and {{ show(r.groups[c.reference].shape) }} for {{ t('group.quoted', r=r, name=c.reference) }} ({{ p_value(c.p_value) }}), which points to different
    mechanisms. {% if c.verdict == 'not_shown' %}At B{{ exact(r.percent) }} neither is shown to be better{{ '; not both have been observed that far' if beyond }}.{% else %}The verdict holds
    for B{{ exact(r.percent) }} only.{% endif %}{% if inside %} The lines cross at {{ show(c.crossing, 'time') }}: before that the steeper one is better, and after it the flatter.{% endif %}
  de: >-
    Die Formparameter unterscheiden sich. || {% set c = r.comparisons[index] %}{{ t('group.name', r=r, name=c.group) }}: b = {{ show(r.groups[c.group].shape) }};
    {{ t('group.name', r=r, name=c.reference) }}: b = {{ show(r.groups[c.reference].shape) }} ({{ p_value(c.p_value) }}). Das deutet auf verschiedene
    Mechanismen. {% if c.verdict == 'not_shown' %}Bei B{{ exact(r.percent) }} ist keine Gruppe nachweislich besser{{ '; so weit sind nicht beide beobachtet' if beyond }}.{% else %}Das Urteil gilt nur
    für B{{ exact(r.percent) }}.{% endif %}{% if inside %} Die Geraden kreuzen sich bei {{ show(c.crossing, 'time_dative') }}: Davor ist die steilere besser, danach die flachere.{% endif %}
note.more_running:
  en: >-
    What would prove it. || {% set c = r.comparisons[index] %}If every intact unit of {{ t('group.quoted', r=r, name=c.group) }} runs
    {{ show(c.more_running, 'time') }} more and none fails, it is shown to be better than {{ t('group.quoted', r=r, name=c.reference) }}. More units shorten that.
  de: >-
    Was zum Nachweis fehlt. || {% set c = r.comparisons[index] %}Laufen alle intakten Einheiten weitere {{ show(c.more_running, 'time') }} ohne Ausfall, ist
    {{ t('group.quoted', r=r, name=c.group) }} nachweislich besser als {{ t('group.quoted', r=r, name=c.reference) }}. Mit mehr Einheiten geht es schneller.
note.running_will_not_do:
  en: "More units are needed. || The present ones cannot show that {{ t('group.quoted', r=r, name=r.comparisons[index].group) }} is better, within the warranty or ten times the longest running time so far."
  de: "Es braucht mehr Einheiten. || Mit den vorhandenen lässt sich innerhalb der Gewährleistung oder der zehnfachen bisherigen Laufzeit nicht nachweisen, dass {{ t('group.quoted', r=r, name=r.comparisons[index].group) }} besser ist."
note.shape_borrowed:
  en: "WeiBayes. || A group has too few failures for a shape of its own, so it is taken to fail by the same mechanism as the other. A new mechanism would not be seen yet."
  de: "WeiBayes. || Eine Gruppe hat zu wenige Ausfälle für einen eigenen Formparameter; angenommen ist derselbe Mechanismus wie in der anderen. Ein neuer Mechanismus wäre noch nicht zu sehen."
note.only_early_life_seen:
  en: "Shown for early life. || The data on {{ t('group.quoted', r=r, name=name) }} end at {{ show(time, 'time') }}. That the advantage lasts is an extrapolation."
  de: "Nachgewiesen für die frühe Lebensdauer. || Bisher ist {{ t('group.quoted', r=r, name=name) }} bis {{ show(time, 'time') }} beobachtet. Dass der Vorsprung anhält, ist extrapoliert."
note.groups_not_compared:
  en: "Not compared: || {% for name in names %}{{ t('group.name', r=r, name=name) }}{{ ', ' if not loop.last }}{% endfor %}. They have not run yet, or failures are too few on both sides."
  de: "Nicht verglichen: || {% for name in names %}{{ t('group.name', r=r, name=name) }}{{ ', ' if not loop.last }}{% endfor %}. Es fehlt an Laufzeit oder auf beiden Seiten an Ausfällen."
note.pairs_not_compared:
  en: "Pairs not compared: {{ exact(count) }}. || {% for pair in pairs %}{{ pair | join(' / ') | truncate(80) }}{{ '; ' if not loop.last }}{% endfor %}. Neither group has the failures for a shape."
  de: "Nicht verglichene Paare: {{ exact(count) }}. || {% for pair in pairs %}{{ pair | join(' / ') | truncate(80) }}{{ '; ' if not loop.last }}{% endfor %}. Keine der beiden Gruppen hat genug Ausfälle für einen Formparameter."
job.pairs_not_compared:
  en: "Give one (shape: 2) to compare them."
  de: "Mit einer Vorgabe (shape: 2) werden sie verglichen."
note.zeros_not_compared:
  en: >-
    {{ 'Failures at zero speak against the verdict.' if against else 'Failures at zero are not compared.' }} || The comparison is about the units that ran. Failed at zero:
    {% for name, g in r.groups.items() %}{{ t('group.name', r=r, name=name) }} {{ exact(g.failures_at_zero) }} of {{ exact(g.units + g.failures_at_zero) }}{{ '; ' if not loop.last }}{% endfor %}.
  de: >-
    {{ 'Die Ausfälle bei null sprechen gegen das Urteil.' if against else 'Ausfälle bei null sind nicht verglichen.' }} || Der Vergleich gilt für die Einheiten, die gelaufen sind. Bei null ausgefallen:
    {% for name, g in r.groups.items() %}{{ t('group.name', r=r, name=name) }} {{ exact(g.failures_at_zero) }} von {{ exact(g.units + g.failures_at_zero) }}{{ '; ' if not loop.last }}{% endfor %}.
note.units_without_group:
  en: "Not in any group. || The {{ 'production date' if r.options.before_after else 'group' }} is missing for {{ exact(units) }} of the units and {{ exact(failures) }} of the failures. If they belong mostly to one group, the comparison is biased."
  de: "Keiner Gruppe zugeordnet. || Bei {{ exact(units) }} der Einheiten und {{ exact(failures) }} der Ausfälle fehlt {{ 'das Produktionsdatum' if r.options.before_after else 'die Gruppe' }}. Gehören sie vorwiegend zu einer Gruppe, ist der Vergleich verzerrt."
note.month_of_change_left_out:
  en: "{{ month(name) }} is left out. || It holds both states, and the data give only the production month."
  de: "{{ month(name) }} ist ausgenommen. || Der Monat enthält beide Stände, und die Daten nennen nur den Produktionsmonat."
note.usage_differs:
  en: "The groups may be used differently. || Units with a claim run {{ show(ratio) }} times as far in a month in {{ t('group.quoted', r=r, name=more) }} as in {{ t('group.quoted', r=r, name=less) }}. The comparison assumes equal use, so a difference need not lie in the parts."
  de: "Die Gruppen werden womöglich verschieden genutzt. || Beanstandete Einheiten laufen im Monat {{ show(ratio) }}-mal so weit ({{ t('group.name', r=r, name=more) }} gegenüber {{ t('group.name', r=r, name=less) }}). Der Vergleich setzt gleiche Nutzung voraus; ein Unterschied muss nicht am Teil liegen."
note.too_few_groups:
  en: "Nothing to compare. || The data hold fewer than two groups that have run."
  de: "Nichts zu vergleichen. || Die Daten enthalten weniger als zwei Gruppen mit Laufzeit."
note.too_few_groups_advice:
  en: "What to do. || Check the column or the date that divides the groups, and the selection. After a recent change, wait until its units are in service."
  de: "Empfehlung. || Die Spalte oder das Datum, nach dem geteilt wird, und die Auswahl prüfen. Nach einer Änderung abwarten, bis ihre Einheiten in Betrieb sind."
job.too_few_groups_advice:
  en: "Check the column in by or the date in before_after, and the filters. After a recent change, wait until its units are in service."
  de: "Die Spalte in by oder das Datum in before_after sowie die Filter prüfen. Nach einer frischen Änderung abwarten, bis deren Einheiten in Betrieb sind."
note.too_many_groups:
  en: "Too many groups. || The column has more than 12 values."
  de: "Zu viele Gruppen. || Die Spalte hat mehr als 12 Werte."
note.too_many_groups_advice:
  en: "What to do. || Choose some, or make a report for each."
  de: "Empfehlung. || Einige auswählen oder je einen Bericht erstellen."
job.too_many_groups_advice:
  en: "Choose some with dataset.where, or make a report for each with for_each."
  de: "Mit dataset.where einige auswählen oder mit for_each je einen Bericht erstellen."
note.no_such_reference:
  en: "No such reference. || No group that has run has the name given for the reference."
  de: "Referenz nicht gefunden. || Keine Gruppe mit Laufzeit trägt den als Referenz genannten Namen."
note.no_such_reference_advice:
  en: "What to do. || Write it as the column does."
  de: "Empfehlung. || Den Namen wie in der Spalte schreiben."
job.no_such_reference_advice:
  en: "The name stands under reference. “reportgen check” lists the groups."
  de: "Der Name steht unter reference. „reportgen check“ nennt die Gruppen."
note.too_few_to_compare:
  en: "Too few failures to compare. || No group has the five failures, not all at one time or inspection, that a shape needs."
  de: "Zu wenige Ausfälle für einen Vergleich. || Keine Gruppe hat die fünf Ausfälle zu mehr als einem Zeitpunkt, die ein Formparameter braucht."
note.too_few_to_compare_advice:
  en: "What to do. || Give the shape from experience. One failure is then enough."
  de: "Empfehlung. || Den Formparameter aus Erfahrung vorgeben. Dann genügt ein Ausfall."
job.too_few_to_compare_advice: {en: "In the job: shape: 2.", de: "In der Job-Datei: shape: 2."}

column.comparison: {en: Comparison, de: Vergleich}
column.life_ratio: {en: Ratio of lives, de: Lebensdauerverhältnis}
cell.detectable:
  en: "{{ '≤ ' ~ show(c.detectable[0]) if c.detectable[0] }}{{ ' or ' if c.detectable[0] and c.detectable[1] }}{{ '≥ ' ~ show(c.detectable[1]) if c.detectable[1] else '–' if not c.detectable[0] }}"
  de: "{{ '≤ ' ~ show(c.detectable[0]) if c.detectable[0] }}{{ ' oder ' if c.detectable[0] and c.detectable[1] }}{{ '≥ ' ~ show(c.detectable[1]) if c.detectable[1] else '–' if not c.detectable[0] }}"
table.groups:
  en: "Each group by itself. In brackets: two-sided {{ level(r.confidence) }} bounds. A life beyond a group’s data is extrapolated."
  de: "Jede Gruppe für sich. In Klammern: zweiseitiger Vertrauensbereich für {{ level(r.confidence) }}. Lebensdauern jenseits der Daten einer Gruppe sind extrapoliert."
table.comparisons:
  en: >-
    {% if r.shape_test %}Test for a common b: χ² = {{ show(r.shape_test.statistic) }}, {{ p_value(r.shape_test.p_value) }}. {% endif %}
    {%- if r.scale_test %}Test for a common T: χ² = {{ show(r.scale_test.statistic) }}, {{ p_value(r.scale_test.p_value) }}
    (degrees of freedom: {{ r.scale_test.degrees_of_freedom }}). Small groups and scatter between months raise p above the value for χ². {% endif %}A pair’s p-value allows for its two tests. Its ratio is taken at its common b, unless the shapes
    differ.{% if r.comparisons | length == 1 and r.comparisons[0].up_to %} Compared up to {{ show(r.comparisons[0].up_to, 'time') }}.{% endif %} Detectable: the ratio that such data show in about {{ level(0.8) }} of cases.{% if r.comparisons[1:] %} The p-values and bounds allow for
    {{ r.comparisons | length }} comparisons.{% endif %}{{ ' The workbook has them all.' if r.comparisons[15:] }}
  de: >-
    {% if r.shape_test %}Test auf gleiches b: χ² = {{ show(r.shape_test.statistic) }}; {{ p_value(r.shape_test.p_value) }}. {% endif %}
    {%- if r.scale_test %}Test auf gleiches T: χ² = {{ show(r.scale_test.statistic) }}; {{ p_value(r.scale_test.p_value) }}
    (Freiheitsgrade: {{ r.scale_test.degrees_of_freedom }}). Kleine Gruppen und Streuung zwischen Monaten heben p über den Wert für χ². {% endif %}Der p-Wert eines Paars berücksichtigt dessen zwei Tests. Das Verhältnis gilt für sein gemeinsames b, außer die Formparameter
    unterscheiden sich.{% if r.comparisons | length == 1 and r.comparisons[0].up_to %} Verglichen bis {{ show(r.comparisons[0].up_to, 'time') }}.{% endif %} Erkennbar: das Verhältnis, das solche Daten in etwa {{ level(0.8) }} der Fälle nachweisen.{% if r.comparisons[1:] %} p-Werte und Grenzen berücksichtigen
    {{ r.comparisons | length }} Vergleiche.{% endif %}{{ ' Alle stehen in der Arbeitsmappe.' if r.comparisons[15:] }}
legend.group:
  en: "{{ name }}: b = {{ show(g.shape) }}, T {{ '=' if g.failures else '≥' }} {{ show(g.scale, 'time') }}{{ ' (WeiBayes)' if g.method == 'weibayes' }}"
  de: "{{ name }}: b = {{ show(g.shape) }}; T {{ '=' if g.failures else '≥' }} {{ show(g.scale, 'time') }}{{ ' (WeiBayes)' if g.method == 'weibayes' }}"
caption.compare:
  en: "Weibull paper with a line and a band for each group{{ ' (the seven with most failures)' if r.groups | length > 7 }}. Further right is better. Groups can differ even where their bands overlap."
  de: "Weibull-Netz mit Gerade und Vertrauensbereich je Gruppe{{ ' (die sieben mit den meisten Ausfällen)' if r.groups | length > 7 }}. Weiter rechts ist besser. Gruppen können sich auch bei überlappenden Bereichen unterscheiden."
caption.contours:
  en: "Likelihood contours. Each holds the group’s true b and T with {{ level(r.confidence) }} confidence{{ ', given the fleet’s mileage' if r.options.basis == 'km' }}; a group with fewer than five failures has none."
  de: "Likelihood-Konturen. Jede enthält das wahre Paar aus b und T mit {{ level(r.confidence) }} Aussagewahrscheinlichkeit{{ ', bei gegebener Fahrleistung der Flotte' if r.options.basis == 'km' }}; Gruppen mit weniger als fünf Ausfällen haben keine."
method.compare:
  en: >-
    Groups are compared on their running times, so a difference in age does not bias the result. Each pair has likelihood-ratio tests for
    a common b (at 1 %) and then a common T (at 4 %); with fewer than five failures, a binomial mid-p test at the borrowed shape. A much
    older group is cut back to the age of the younger, or to its twelfth failure, so that no extrapolation decides. Holm’s method keeps the chance of any false verdict at 5 %.
    {{- ' In each market all groups share its delays and mileage, and the test allows for scatter between production months.' if field }}
    The comparison shows that groups differ, not why.
  de: >-
    Verglichen wird anhand der Laufzeiten; ein Altersunterschied verzerrt das Ergebnis nicht. Je Paar prüfen Likelihood-Quotienten-Tests
    gleiches b (auf 1 %) und dann gleiches T (auf 4 %), bei weniger als fünf Ausfällen ein Binomialtest (Mid-p) mit übernommenem Formparameter.
    Eine deutlich ältere Gruppe zählt nur bis zum Alter der jüngeren oder bis zu ihrem zwölften Ausfall, damit keine Extrapolation entscheidet. Das Holm-Verfahren hält das Risiko eines Fehlurteils insgesamt bei 5 %.
    {{- ' Für alle Gruppen eines Markts gelten dessen Verzugszeiten und Fahrleistung; die Streuung zwischen Produktionsmonaten ist berücksichtigt.' if field }}
    Der Vergleich zeigt, dass sich Gruppen unterscheiden, nicht warum.

note.bad_months_set_aside:
  en: "Left out of the comparison: {{ t('month_list', months=r.months.set_aside) }}. || A single bad production month would decide it, whatever the usual level."
  de: "Vom Vergleich ausgenommen: {{ t('month_list', months=r.months.set_aside) }}. || Ein einzelner auffälliger Produktionsmonat würde ihn entscheiden, gleich wie das übliche Niveau ist."
job.bad_months_set_aside:
  en: "To keep such months, set baseline: all."
  de: "Mit baseline: all zählen solche Monate mit."
note.compared_with_its_period:
  en: "Compared are the units built {{ t('months_built', first=r.months.first, last=r.months.last) }}. || {{ 'Before that, the level was another, so the change is measured against the period that it was meant to end. ' if r.months.first }}{{ 'A further measure follows after that.' if r.months.last }}"
  de: "Verglichen sind die {{ t('months_built', first=r.months.first, last=r.months.last) }} gebauten Einheiten. || {{ 'Davor galt ein anderes Niveau; die Änderung wird an dem Zeitraum gemessen, den sie beenden sollte. ' if r.months.first }}{{ 'Danach folgt eine weitere Maßnahme.' if r.months.last }}"
note.compared_within:
  en: "Compared within each {{ (r.options.within + ['market'] * markets) | join(' and ') }}. || The figures and tables pool {{ 'both' if count == 2 else 'all ' ~ exact(count) }} subsets, with their lives converted to the average level."
  de: "Verglichen je {{ (r.options.within + ['Markt'] * markets) | join(' und ') }}. || Abbildungen und Tabellen fassen {{ 'beide' if count == 2 else 'alle ' ~ exact(count) }} Teilmengen zusammen; ihre Lebensdauern sind dafür auf das mittlere Niveau umgerechnet."
note.groups_never_meet:
  en: "The groups never run side by side. || Each has markets, or values of the other columns, to itself. Whatever sets those apart is part of the difference."
  de: "Die Gruppen laufen nirgends nebeneinander. || Jede hat ihre eigenen Märkte oder Werte der übrigen Spalten. Was diese unterscheidet, geht in den Unterschied ein."
note.too_many_strata:
  en: "Too many subsets. || The columns within which the groups are compared have more than 40 combinations of values."
  de: "Zu viele Teilmengen. || Die Spalten, innerhalb derer verglichen wird, haben mehr als 40 Kombinationen von Werten."
note.too_many_strata_advice:
  en: "What to do. || Compare within fewer columns."
  de: "Empfehlung. || Innerhalb von weniger Spalten vergleichen."
job.too_many_strata_advice: {en: "Name fewer columns under within, or coarser ones.", de: Unter within weniger oder gröbere Spalten nennen.}
