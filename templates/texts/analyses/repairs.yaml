title.repairs: {en: Repairs, de: Reparaturen}
note.repairs_by_age:
  en: "{% set a = r.at[index] %}{{ show(a.mean, 'number', a.lower, a.upper) }} repairs per unit || {% set a = r.at[index] %}by the age of {{ given(a.time) }} ({{ t('bounds.stated', confidence=r.confidence, lower=a.lower, upper=a.upper, kind='number') }}){{ ', costing ' ~ money(a.cost) ~ ' per unit (' ~ t('money_range', a=a) ~ ')' if a.cost and a.cost_upper }}.{{ ' This is an extrapolation.' if a.extrapolated }}"
  de: "{% set a = r.at[index] %}{{ show(a.mean, 'number', a.lower, a.upper) }} Reparaturen je Einheit || {% set a = r.at[index] %}bis zum Alter von {{ given(a.time, 'time_dative') }} ({{ t('bounds.stated', confidence=r.confidence, lower=a.lower, upper=a.upper, kind='number') }}){{ ', für ' ~ money(a.cost) ~ ' je Einheit (' ~ t('money_range', a=a) ~ ')' if a.cost and a.cost_upper }}.{{ ' Der Wert ist extrapoliert.' if a.extrapolated }}"
trend_stated:
  en: "{% set a = r.trend %}The exponent β is {{ show(a.shape, 'number', a.lower, a.upper) }} ({{ t('bounds.stated', confidence=r.confidence, lower=a.lower, upper=a.upper, kind='number') }}); 1 would be a constant rate."
  de: "{% set a = r.trend %}Der Exponent β beträgt {{ show(a.shape, 'number', a.lower, a.upper) }} ({{ t('bounds.stated', confidence=r.confidence, lower=a.lower, upper=a.upper, kind='number') }}); 1 wäre eine konstante Rate."
note.repairs_rising:
  en: "Repairs come faster with age. || {{ t('trend_stated', r=r) }}"
  de: "Reparaturen häufen sich mit dem Alter. || {{ t('trend_stated', r=r) }}"
next.repairs_rising:
  en: "Plan for rising repair costs, and weigh them against replacing early."
  de: "Steigende Reparaturkosten einplanen und gegen einen vorbeugenden Tausch abwägen."
note.repairs_falling:
  en: "Repairs become rarer with age. || {{ t('trend_stated', r=r) }}"
  de: "Reparaturen werden mit dem Alter seltener. || {{ t('trend_stated', r=r) }}"
note.repairs_not_shown:
  en: "No trend in the rate of repairs is shown || ({{ p_value(r.trend.p_value) }}). {{ t('trend_stated', r=r) }}"
  de: "Ein Trend der Reparaturrate ist nicht nachgewiesen || ({{ p_value(r.trend.p_value) }}). {{ t('trend_stated', r=r) }}"
note.no_trend:
  en: "No trend can be estimated. || That takes three repairs at different ages."
  de: "Kein Trend schätzbar. || Dazu braucht es drei Reparaturen in verschiedenem Alter."
next.no_trend:
  en: "Repeat the analysis after more repairs."
  de: "Nach weiteren Reparaturen erneut auswerten."
note.repairs_expected:
  en: "Expect {{ count_of(r.expected.repairs) }} more repairs{{ ' in all' if r.units > 1 }} || {% set a = r.expected %}({{ t('prediction', r=r) }} {{ t('count_range', a=a) }}){{ ', at about ' ~ money(a.cost) ~ ',' if a.cost }} {% if a.first_claims is none %}if {{ 'the unit runs' if r.units == 1 else 'each unit runs' }} {{ given(a.horizon) }} more and the trend goes on.{% else %}in the next {{ given(a.horizon) }}: the {{ count_of(a.first_claims) }} first claims of the forecast, and repeat claims at their share so far.{% endif %}"
  de: "{{ 'Insgesamt ' if r.units > 1 }}{{ count_of(r.expected.repairs) }} weitere Reparaturen sind zu erwarten || {% set a = r.expected %}({{ t('prediction', r=r) }} {{ t('count_range', a=a) }}){{ ', mit Kosten von etwa ' ~ money(a.cost) if a.cost }}, {% if a.first_claims is none %}wenn {{ 'die' if r.units == 1 else 'jede' }} Einheit noch {{ given(a.horizon) }} läuft und der Trend anhält.{% else %}und zwar binnen {{ given(a.horizon, 'time_dative') }}: die {{ count_of(a.first_claims) }} Erstbeanstandungen der Prognose und Wiederholungen im bisherigen Anteil.{% endif %}"
note.power_law_does_not_fit:
  en: "The rate does not follow one power of age || ({{ p_value(r.trend.misfit_p_value) }}). The curve of repairs holds regardless; β and the repairs to expect are only rough."
  de: "Die Rate folgt keiner einzelnen Potenz des Alters || ({{ p_value(r.trend.misfit_p_value) }}). Die Kurve der Reparaturen gilt dennoch; β und die erwarteten Reparaturen sind nur grobe Werte."
next.power_law_does_not_fit:
  en: "Read the trend from the curve, and look for what changed where it bends."
  de: "Den Trend an der Kurve ablesen und klären, was sich an ihrem Knick geändert hat."
replaced_stated:
  en: "{% set a = r.replacement %}{{ exact(a.observed) }} failed again, where first parts with the same {{ 'distance' if a.basis == 'km' else 'running time' }} would have had {{ count_of(a.expected) }} failures: {{ factor(a.ratio) }} times as many ({{ t('bounds.stated', confidence=r.confidence, lower=a.lower, upper=a.upper, kind='number') }})."
  de: "{% set a = r.replacement %}{{ exact(a.observed) }} fielen erneut aus; bei Erstteilen gleicher {{ 'Laufstrecke' if a.basis == 'km' else 'Laufzeit' }} wären es {{ count_of(a.expected) }}. Das ist das {{ factor(a.ratio) }}-Fache ({{ t('bounds.stated', confidence=r.confidence, lower=a.lower, upper=a.upper, kind='number') }})."
note.replaced_sooner:
  en: "Replaced parts fail sooner than the first ones. || {{ t('replaced_stated', r=r) }} The cause may be the part, the repair or the unit around it{{ ', or harder use, which claims without mileages cannot show' if not r.replacement.allows_for_use }}."
  de: "Ersatzteile fallen früher aus als Erstteile. || {{ t('replaced_stated', r=r) }} Die Ursache kann im Teil, in der Reparatur oder im Umfeld liegen{{ ' oder in härterer Nutzung, die sich ohne Laufstrecken nicht erkennen lässt' if not r.replacement.allows_for_use }}."
next.replaced_sooner:
  en: "Have parts that failed a second time examined, and check the repair instructions."
  de: "Teile aus Wiederholreparaturen befunden lassen und die Reparaturanleitung prüfen."
note.replaced_later:
  en: "Replaced parts last longer than the first ones. || {{ t('replaced_stated', r=r) }}"
  de: "Ersatzteile halten länger als Erstteile. || {{ t('replaced_stated', r=r) }}"
note.replaced_not_shown:
  en: "Replaced parts are not shown to fail sooner. || {{ t('replaced_stated', r=r) }}"
  de: "Dass Ersatzteile früher ausfallen, ist nicht nachgewiesen. || {{ t('replaced_stated', r=r) }}"
note.few_systems:
  en: "{{ 'One system.' if r.units == 1 else 'Few systems.' if age is none else 'Few units reach ' ~ given(age) ~ '.' }} || The bounds{{ ' there' if age is not none }} cannot show how much other units may differ."
  de: "{{ 'Ein einzelnes System.' if r.units == 1 else 'Wenige Systeme.' if age is none else 'Nur wenige Einheiten erreichen ' ~ given(age) ~ '.' }} || Der Vertrauensbereich kann{{ ' dort' if age is not none }} nicht zeigen, wie stark andere Einheiten abweichen."
next.few_systems:
  en: "Do not carry these values over to other units."
  de: "Diese Werte nicht auf andere Einheiten übertragen."
note.no_end_of_observation:
  en: "{{ 'One record ends' if count == 1 else exact(count) ~ ' records end' }} with a repair. || If units ran on after that without one, the repairs per unit are overstated. Units that never needed a repair must be listed too."
  de: "{{ 'Eine Aufzeichnung endet' if count == 1 else exact(count) ~ ' Aufzeichnungen enden' }} mit einer Reparatur. || Liefen Einheiten danach störungsfrei weiter, sind die Reparaturen je Einheit überschätzt. Auch Einheiten ohne jede Reparatur gehören in die Liste."
job.no_end_of_observation:
  en: "Where the ages come from dates, as_of does that."
  de: "Stammt das Alter aus Datumsangaben, genügt dafür as_of."
next.no_end_of_observation:
  en: "Add a row for each unit with its age today, marked “end”."
  de: "Für jede Einheit eine Zeile mit dem heutigen Stand ergänzen, gekennzeichnet mit „Ende“."
note.repairs_without_cost:
  en: "{{ 'One repair has' if count == 1 else exact(count) ~ ' repairs have' }} no cost. || The mean of the others stands in."
  de: "{{ 'Eine Reparatur hat' if count == 1 else exact(count) ~ ' Reparaturen haben' }} keine Kosten. || Dafür steht der Mittelwert der übrigen."
next.repairs_without_cost:
  en: "Enter the missing costs, with 0 where a repair was free."
  de: "Die fehlenden Kosten nachtragen, bei kostenlosen Reparaturen 0."
note.repairs_from_entry:
  en: "No unit was watched from new. || The repairs count from the age of {{ given(age) }}."
  de: "Keine Einheit wurde ab dem Neuzustand beobachtet. || Die Reparaturen zählen ab einem Alter von {{ given(age, 'time_dative') }}."
next.repairs_from_entry:
  en: "Add the earlier repairs, if they are on record."
  de: "Frühere Reparaturen ergänzen, soweit sie dokumentiert sind."
note.repairs_as_if_unlimited:
  en: "The limit on distance is allowed for. || The repairs by age include an estimate of those that it keeps out of the claims. Where many units reach it, they are less certain than the bounds say."
  de: "Die Laufstreckengrenze ist berücksichtigt. || Die Reparaturen über dem Alter enthalten geschätzt auch jene, die ihretwegen nicht beanstandet werden. Erreichen viele Einheiten die Grenze, sind sie unsicherer, als der Vertrauensbereich angibt."
note.repairs_without_units:
  en: "The claims name no unit. || Each counts as the only one of its unit, so replaced parts cannot be followed."
  de: "Die Beanstandungen nennen keine Einheit. || Jede gilt als einzige ihrer Einheit; Ersatzteile lassen sich daher nicht verfolgen."
job.repairs_without_units:
  en: "Its column goes in dataset.columns.unit_id."
  de: "Die Spalte gehört unter dataset.columns.unit_id."
next.repairs_without_units:
  en: "Export the serial number or VIN with each claim."
  de: "Seriennummer oder FIN mit jeder Beanstandung exportieren."
note.no_repairs:
  en: "No repairs. || No unit has needed one so far."
  de: "Keine Reparaturen. || Bisher hat keine Einheit eine gebraucht."
note.no_repairs_advice: {en: "What to do. || {{ t('advice.weibayes') }}", de: "Empfehlung. || {{ t('advice.weibayes') }}"}
note.no_log_of_repairs:
  en: "No log of repairs. || These data do not say which system each row is of."
  de: "Keine Reparaturhistorie. || Die Daten sagen nicht, zu welchem System eine Zeile gehört."
note.no_log_of_repairs_advice:
  en: "What to do. || List each repair with its system and age."
  de: "Empfehlung. || Jede Reparatur mit System und Alter aufführen."
job.no_log_of_repairs_advice:
  en: "Name the systems’ column in dataset.columns.unit_id."
  de: "Die Spalte der Systeme unter dataset.columns.unit_id nennen."

caption.repairs:
  en: "The mean number of repairs per unit, by age. A curve that bends upwards means that repairs come faster."
  de: "Mittlere Zahl der Reparaturen je Einheit über dem Alter. Krümmt sich die Kurve nach oben, häufen sich die Reparaturen."
caption.repair_costs:
  en: "The mean cost of repairs per unit, by age."
  de: "Mittlere Reparaturkosten je Einheit über dem Alter."
axis.age_of_units: {en: "Age {{ t('axis.in_unit') }}", de: "Alter {{ t('axis.in_unit') }}"}
axis.repairs: {en: Repairs per unit, de: Reparaturen je Einheit}
axis.repair_cost:
  en: "Cost per unit{{ ' in ' ~ currency() if currency() }}"
  de: "Kosten je Einheit{{ ' in ' ~ currency() if currency() }}"
legend.mean_of_units: {en: Mean of the units watched, de: Mittel der beobachteten Einheiten}
legend.power_law: {en: "Power law: β = {{ show(shape) }}", de: "Potenzansatz: β = {{ show(shape) }}"}
table.repairs:
  en: "Repairs and costs are summed up to that age. In brackets: two-sided {{ level(r.confidence) }} bounds.{{ ' * Extrapolated by the power law.' if r.at | selectattr('extrapolated') | list }}"
  de: "Reparaturen und Kosten sind bis zu diesem Alter aufsummiert. In Klammern: zweiseitiger Vertrauensbereich für {{ level(r.confidence) }} Aussagewahrscheinlichkeit.{{ ' * Mit dem Potenzansatz extrapoliert.' if r.at | selectattr('extrapolated') | list }}"
method.repairs:
  en: "Nelson’s mean cumulative function, with Lawless and Nadeau’s variance, which lets units differ from one another. The trend is that of a power-law process (Crow-AMSAA). Assumed: no unit left the observation because of its repairs.{{ ' Repeat claims count as repairs here, unlike in the other analyses.' if r.replacement }}"
  de: "Mittlere kumulierte Funktion nach Nelson mit der Varianz nach Lawless und Nadeau, die Unterschiede zwischen den Einheiten zulässt. Der Trend folgt dem Potenzansatz (Crow-AMSAA). Annahme: Keine Einheit schied wegen ihrer Reparaturen aus der Beobachtung aus.{{ ' Anders als in den übrigen Auswertungen zählen Folgebeanstandungen hier als Reparaturen.' if r.replacement }}"

field.system: {en: System, de: System}
field.systems: {en: Systems, de: Systeme}
field.mean: {en: Repairs per unit, de: Reparaturen je Einheit}
field.watched: {en: Units watched, de: Beobachtete Einheiten}
field.rate: {en: Rate λ, de: Rate λ}
field.misfit_p_value: {en: Test of the power law, de: Test des Potenzansatzes}
field.replacement: {en: Replaced parts, de: Ersatzteile}
field.allows_for_use: {en: Allows for use, de: Nutzung berücksichtigt}
field.mean_curve: {en: Repairs by age, de: Reparaturen über dem Alter}
value.falling: {en: falling, de: fällt}
value.sooner: {en: fail sooner, de: fallen früher aus}
value.later: {en: last longer, de: halten länger}
