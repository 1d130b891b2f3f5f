title.forecast: {en: Forecast, de: Prognose}
count_range: {en: "{{ count_of(a.lower) }} to {{ count_of(a.upper) }}", de: "{{ count_of(a.lower) }} bis {{ count_of(a.upper) }}"}
money_range:
  en: "{{ money(a.cost_lower).split('\u00a0')[0] }} to {{ money(a.cost_upper) }}"
  de: "{{ money(a.cost_lower).split('\u00a0')[0] }} bis {{ money(a.cost_upper) }}"
prediction: {en: "{{ level(r.confidence) }} prediction interval", de: "{{ level(r.confidence).replace('\u00a0', '-') }}-Prognoseintervall"}
between_times: {en: "{{ exact(start) }} to {{ exact(time) }}", de: "{{ exact(start) }} bis {{ exact(time) }}"}
rest_of: {en: "Rest of {{ month(name) }}", de: "Rest von {{ month(name) }}"}
note.reserve:
  en: "{% set a = r.reserve %}{{ 'Reserve: ' ~ money(a.cost) if a.cost is not none else 'Still to come: ' ~ count_of(a.claims) ~ ' claims' }} || {% set a = r.reserve %}({{ t('prediction', r=r) }} {{ t('money_range' if a.cost is not none else 'count_range', a=a) }}){{ ' for ' ~ count_of(a.claims) ~ ' claims' if a.cost is not none }}, until the last warranty ends.{{ ' This includes the planned production.' if a.parts.planned.claims }} {{ t('unseen_stated', a=a, newer=r.curve_from) if unseen }}"
  de: "{% set a = r.reserve %}{{ 'Rückstellung: ' ~ money(a.cost) if a.cost is not none else 'Noch zu erwarten: ' ~ count_of(a.claims) ~ ' Beanstandungen' }} || {% set a = r.reserve %}({{ t('prediction', r=r) }} {{ t('money_range' if a.cost is not none else 'count_range', a=a) }}){{ ' für ' ~ count_of(a.claims) ~ ' Beanstandungen' if a.cost is not none }} bis zum Ende der letzten Gewährleistung.{{ ' Die geplante Produktion ist enthalten.' if a.parts.planned.claims }} {{ t('unseen_stated', a=a, newer=r.curve_from) if unseen }}"
note.coming_claims:
  en: "By the end of {{ month(r.periods[-1].month) }}, || expect {{ count_of(r.total.claims) }} more first claims ({{ t('prediction', r=r) }} {{ t('count_range', a=r.total) }}){{ ', at ' ~ money(r.total.cost) ~ ' (' ~ t('money_range', a=r.total) ~ ')' if r.total.cost is not none }}."
  de: "Bis Ende {{ month(r.periods[-1].month) }} || sind {{ count_of(r.total.claims) }} weitere Erstbeanstandungen zu erwarten ({{ t('prediction', r=r) }} {{ t('count_range', a=r.total) }}){{ ', mit Kosten von ' ~ money(r.total.cost) ~ ' (' ~ t('money_range', a=r.total) ~ ')' if r.total.cost is not none }}."
note.survivors_forecast:
  en: "Within a further running time of {{ given(r.options.horizon) }}, || expect {{ count_of(r.total.claims) }} failures among the {{ exact(units) }} intact units{{ ' and the planned ones' if r.options.planned_per_month }} ({{ t('prediction', r=r) }} {{ t('count_range', a=r.total) }}){{ ', at ' ~ money(r.total.cost) if r.total.cost is not none }}. The line has b = {{ show(shape) }} and T = {{ show(scale, 'time') }}."
  de: "In einer weiteren Laufzeit von {{ given(r.options.horizon, 'time_dative') }} || sind unter den {{ exact(units) }} intakten{{ ' und den geplanten' if r.options.planned_per_month }} Einheiten {{ count_of(r.total.claims) }} Ausfälle zu erwarten ({{ t('prediction', r=r) }} {{ t('count_range', a=r.total) }}){{ ', mit Kosten von ' ~ money(r.total.cost) if r.total.cost is not none }}. Die Gerade hat b = {{ show(shape) }} und T = {{ show(scale, 'time') }}."
backtest_stated:
  en: "From {{ date(b.as_of) }} the forecast was {{ count_of(b.claims) }} claims ({{ t('count_range', a=b) }}) for {{ given(b.periods | length) }}, and the actual number was {{ exact(b.actual) }}."
  de: "Zum {{ date(b.as_of) }} ergab die Prognose {{ count_of(b.claims) }} Beanstandungen ({{ t('count_range', a=b) }}) für {{ given(b.periods | length) }}; eingegangen sind {{ exact(b.actual) }}."
note.track_record:
  en: "Track record: {{ exact(held) }} of {{ exact(r.backtest | length) }} earlier forecasts held. || {{ t('backtest_stated', b=r.backtest[index]) }} {{ t('widened_stated', r=r) }}"
  de: "Rückrechnung: {{ exact(held) }} von {{ exact(r.backtest | length) }} früheren Prognosen {{ 'traf' if held == 1 else 'trafen' }} zu. || {{ t('backtest_stated', b=r.backtest[index]) }} {{ t('widened_stated', r=r) }}"
note.poor_track_record:
  en: "Do not rely on the forecast. || Its track record is poor. {{ t('backtest_stated', b=r.backtest[index]) }} {{ t('widened_stated', r=r) }}"
  de: "Die Prognose ist nicht belastbar. || Sie hat die Rückrechnung nicht bestanden. {{ t('backtest_stated', b=r.backtest[index]) }} {{ t('widened_stated', r=r) }}"
note.one_sided_record:
  en: "Every earlier forecast was too {{ 'low' if low else 'high' }}. || {{ t('backtest_stated', b=r.backtest[0]) }} This one probably is too. {{ t('widened_stated', r=r) }}"
  de: "Alle früheren Prognosen lagen zu {{ 'niedrig' if low else 'hoch' }}. || {{ t('backtest_stated', b=r.backtest[0]) }} Vermutlich gilt das auch für diese. {{ t('widened_stated', r=r) }}"
note.level_leaps:
  en: "Do not rely on the forecast. || At the same age, later production has over ten times the claims of a year before. That is what it looks like when claims begin suddenly, such as under a new part number."
  de: "Die Prognose ist nicht belastbar. || Bei gleichem Alter hat die spätere Produktion über zehnmal so viele Beanstandungen wie die ein Jahr frühere. So sieht es aus, wenn Beanstandungen plötzlich einsetzen, etwa unter einer neuen Teilenummer."
note.level_drifts:
  en: "The claim level drifts {{ 'up' if rise > 0 else 'down' }}. || At equal age it {{ 'rises' if rise > 0 else 'falls' }} {{ 'more than tenfold' if rise > 9 else 'about ' ~ factor(1 + rise) ~ '-fold' if rise >= 1 else 'by about ' ~ level(rise | abs | round(2)) }} with each year of production. {{ 'Alarms do not see that; a forecast continues it, damped.' if continued else 'Alarms do not see that, and a forecast does not continue it: it is probably too ' ~ ('low.' if rise > 0 else 'high.') }}"
  de: "Das Beanstandungsniveau {{ 'steigt' if rise > 0 else 'sinkt' }} stetig. || Bei gleichem Alter {{ 'steigt' if rise > 0 else 'sinkt' }} es mit jedem Produktionsjahr {{ 'auf mehr als das Zehnfache' if rise > 9 else 'auf etwa das ' ~ factor(1 + rise) ~ '-Fache' if rise >= 1 else 'um etwa ' ~ level(rise | abs | round(2)) }}. {{ 'Alarme erfassen das nicht; eine Prognose schreibt es gedämpft fort.' if continued else 'Alarme erfassen das nicht, und eine Prognose schreibt es nicht fort; sie liegt vermutlich zu ' ~ ('niedrig.' if rise > 0 else 'hoch.') }}"
job.level_drifts:
  en: "If {{ 'more' if rise > 0 else 'fewer' }} and {{ 'more' if rise > 0 else 'fewer' }} units have the part, state dataset.fitted_share."
  de: "Haben immer {{ 'mehr' if rise > 0 else 'weniger' }} Einheiten das Teil, gehört das unter dataset.fitted_share."
note.warranty_has_ended:
  en: "No further claims are expected. || The warranty of practically all units has ended, so no reserve is needed."
  de: "Keine weiteren Beanstandungen zu erwarten. || Die Gewährleistung praktisch aller Einheiten ist abgelaufen; eine Rückstellung ist nicht nötig."
note.bad_months_unused:
  en: "Not kept apart: {{ t('month_list', months=months) }}. || The job names these as bad months, but they are not in the data or have too few claims to show how bad. They count as ordinary."
  de: "Nicht gesondert gerechnet: {{ t('month_list', months=months) }}. || Die Job-Datei nennt sie als auffällig, doch sie fehlen in den Daten oder haben zu wenige Beanstandungen. Sie zählen als gewöhnliche Monate."
note.forecast_without_reports:
  en: "The forecast lacks the repairs not yet reported. || The claims have no report dates. If reports take a few weeks, it is too low by a tenth or more; if they take months, by half or more."
  de: "Der Prognose fehlen die noch nicht gemeldeten Reparaturen. || Die Beanstandungen haben kein Meldedatum. Dauern Meldungen einige Wochen, liegt sie um ein Zehntel oder mehr zu niedrig, bei Monaten um die Hälfte oder mehr."
job.forecast_without_reports:
  en: "State their mean in dataset.reporting_delay_days."
  de: "Die mittlere Dauer gehört unter dataset.reporting_delay_days."
note.repeats_will_grow:
  en: "The cost of repeat claims may be too low. || They are counted at their share so far, which grows as repaired units run on."
  de: "Die Kosten der Folgebeanstandungen können zu niedrig sein. || Angesetzt ist ihr bisheriger Anteil; er wächst, je länger reparierte Einheiten weiterlaufen."
note.forecast_by_age_only:
  en: "Forecast by age. || The job asks for distance, but a Nevada chart gives ages only."
  de: "Prognose über dem Alter. || Die Job-Datei verlangt die Laufstrecke, doch eine Nevada-Tabelle enthält nur das Alter."
note.no_track_record:
  en: "The forecast has no track record yet. || Three months ago the fleet was too young, or had too few claims, to make one."
  de: "Die Prognose ist noch ungeprüft. || Vor drei Monaten war die Flotte für eine Rückrechnung zu jung, oder es gab zu wenige Beanstandungen."
note.no_calendar:
  en: "No track record. || Life data have no dates, so the forecast cannot be run again from an earlier day."
  de: "Keine Rückrechnung. || Lebensdauerdaten haben kein Datum; die Prognose lässt sich daher nicht von einem früheren Tag aus prüfen."
warranty_stated:
  en: "{{ given(w.months) }}{{ ' and ' ~ show(w.distance) ~ '\u00a0' ~ r.distance_unit if w.distance }}"
  de: "{{ given(w.months, 'time_dative') }}{{ ' und ' ~ show(w.distance) ~ '\u00a0' ~ r.distance_unit if w.distance }}"
note.longer_warranty:
  en: "A warranty of {{ t('warranty_stated', w=r.longer_warranty.longer, r=r) }}: || {% set w = r.longer_warranty.longer %}{% set now = r.longer_warranty.present %}{{ show(w.probability, 'percent') }} of new units would have a claim ({{ t('bounds.stated', confidence=r.confidence, lower=w.lower, upper=w.upper, kind='percent') }}) instead of {{ show(now.probability, 'percent') }}{{ ', at ' ~ money(w.cost_per_unit) ~ ' a unit instead of ' ~ money(now.cost_per_unit) if w.cost_per_unit }}. {% set other = r.longer_warranty.if_age_drives %}{{ 'If age drives the failure, which fits as well, it is ' ~ show(other, 'percent') ~ '. ' if other and not w.lower <= other <= w.upper }}This is an extrapolation: a later wear-out would not show in these data."
  de: "Bei einer Gewährleistung von {{ t('warranty_stated', w=r.longer_warranty.longer, r=r) }} || {% set w = r.longer_warranty.longer %}{% set now = r.longer_warranty.present %}würden {{ show(w.probability, 'percent') }} der neuen Einheiten beanstandet ({{ t('bounds.stated', confidence=r.confidence, lower=w.lower, upper=w.upper, kind='percent') }}) statt {{ show(now.probability, 'percent') }}{{ '; das kostet ' ~ money(w.cost_per_unit) ~ ' je Einheit statt ' ~ money(now.cost_per_unit) if w.cost_per_unit }}. {% set other = r.longer_warranty.if_age_drives %}{{ 'Bestimmt das Alter den Ausfall, was ebenso gut passt, sind es ' ~ show(other, 'percent') ~ '. ' if other and not w.lower <= other <= w.upper }}Das ist extrapoliert: Ein späterer Verschleiß zeigt sich in diesen Daten nicht."
note.no_longer_warranty:
  en: "The longer warranty cannot be priced. || That takes the present one’s months, and for another distance the fleet’s mileage."
  de: "Die längere Gewährleistung ist nicht zu bewerten. || Dazu sind die heutige Dauer und für eine andere Laufstreckengrenze die Laufstrecke der Flotte nötig."
job.no_longer_warranty: {en: "In the job: dataset.warranty.", de: "In der Job-Datei: dataset.warranty."}
note.forecast_model:
  en: "Model: {{ t('model.' ~ leading) }}{{ ', b = ' ~ show(r.shape) if r.shape and leading == 'weibull' }}, by {{ 'distance' if r.basis == 'km' else 'age' }}. || {{ {'job': 'The job sets the basis.', 'no_mileage': 'The data do not allow a model by distance.', 'fits_better': 'That basis fits the claims’ ages better.', 'no_difference': 'Age and distance fit equally well.'}[r.basis_reason] }} {{ 'The job sets the model.' if r.options.model else t('curves_stated', r=r) if r.curves else 'No other model is clearly better.' if r.model == 'weibull' else 'This model fits much better than one Weibull line.' }}{{ ' A new level applies from ' ~ t('month_list', months=r.states_from) ~ '.' if r.states_from }}{{ ' Treated separately as bad production: ' ~ t('month_list', months=r.bad_months) ~ '.' if r.bad_months }}{{ ' Months scatter by about ' ~ level(r.spread) ~ '.' if r.spread }}"
  de: "Modell: {{ t('model.' ~ leading) }}{{ ', b = ' ~ show(r.shape) if r.shape and leading == 'weibull' }}, über {{ 'der Laufstrecke' if r.basis == 'km' else 'dem Alter' }}. || {{ {'job': 'Die Job-Datei gibt die Basis vor.', 'no_mileage': 'Ein Modell über der Laufstrecke lassen die Daten nicht zu.', 'fits_better': 'Diese Basis passt besser zum Alter der Beanstandungen.', 'no_difference': 'Alter und Laufstrecke passen gleich gut.'}[r.basis_reason] }} {{ 'Die Job-Datei gibt das Modell vor.' if r.options.model else t('curves_stated', r=r) if r.curves else 'Kein anderes Modell ist deutlich besser.' if r.model == 'weibull' else 'Dieses Modell passt viel besser als eine Weibull-Gerade.' }}{{ ' Ein neues Niveau gilt ab ' ~ t('month_list', months=r.states_from) ~ '.' if r.states_from }}{{ ' Gesondert gerechnet: ' ~ t('month_list', months=r.bad_months) ~ '.' if r.bad_months }}{{ ' Die Monate streuen um etwa ' ~ level(r.spread) ~ '.' if r.spread }}"
note.level_steps:
  en: "The claim level changes near {{ t('month_list', months=months) }}. || {{ 'It becomes ' ~ factor(ratios[0]) ~ ' times as high. ' if not ratios[1:] }}No measure in the job explains it. The forecast keeps the months before and after apart."
  de: "Das Niveau ändert sich etwa ab {{ t('month_list', months=months) }}. || {{ 'Danach ist es ' ~ factor(ratios[0]) ~ '-mal so hoch. ' if not ratios[1:] }}Keine Maßnahme in der Job-Datei erklärt das. Die Prognose trennt die Monate davor und danach."
job.level_steps:
  en: "If the cause is known, add it to dataset.measures. If the share of units with the part changed, state dataset.fitted_share."
  de: "Eine bekannte Ursache gehört unter dataset.measures, eine geänderte Verbaurate unter dataset.fitted_share."
note.reserve_extrapolated:
  en: "The reserve is mostly extrapolated. || {{ show(share, 'percent') }} of it falls at ages beyond {{ show(age, 'time') }}, which hardly any unit has reached. How the curve goes on there is not known."
  de: "Die Rückstellung ist überwiegend extrapoliert. || {{ show(share, 'percent') }} entfallen auf ein Alter über {{ show(age, 'time_dative') }}, das kaum eine Einheit erreicht hat. Wie die Kurve dort verläuft, ist unbekannt."
note.new_state_unproven:
  en: "Little is known of the units since {{ month(r.states_from[-1]) }}. || With {{ exact(count) }} claims so far, their level leans on that of the months before."
  de: "Über die Einheiten ab {{ month(r.states_from[-1]) }} ist wenig bekannt. || Bei bisher {{ exact(count) }} Beanstandungen stützt sich ihr Niveau auf die Monate davor."
note.forecast_on_few:
  en: "The forecast rests on {{ exact(count) }} failures. || Quote it only with its interval."
  de: "Die Prognose beruht auf {{ exact(count) }} Ausfällen. || Sie ist nur zusammen mit ihrem Intervall zu nennen."
note.forecast_beyond_data:
  en: "The forecast is an extrapolation. || Most units will pass {{ given(last) }}, the longest running time observed."
  de: "Die Prognose ist extrapoliert. || Die meisten Einheiten überschreiten die längste beobachtete Laufzeit von {{ given(last, 'time_dative') }}."
note.forecast_without_distance:
  en: "The forecast cannot allow for the limit on distance. || Too few mileages are known, so later claims may be overstated."
  de: "Die Prognose kann die Laufstreckengrenze nicht berücksichtigen. || Es sind zu wenige Laufstrecken bekannt; späte Beanstandungen können überschätzt sein."
job.forecast_without_distance: {en: Give the fleet’s mileage in dataset.mileage., de: "Abhilfe: dataset.mileage angeben."}
note.no_reserve:
  en: "No reserve. || The job does not say when the warranty ends."
  de: "Keine Rückstellung. || Die Job-Datei nennt kein Ende der Gewährleistung."
job.no_reserve: {en: Give its months in dataset.warranty., de: Ihre Dauer gehört unter dataset.warranty.}
note.no_costs: {en: "No costs. || The data have none.", de: "Keine Kosten. || Die Daten enthalten keine."}
job.no_costs: {en: Give the forecast a cost_per_claim., de: Sie lassen sich in der Prognose mit cost_per_claim angeben.}
note.too_few_to_forecast:
  en: "No forecast. || It takes at least five claims, and units at two or more ages."
  de: "Keine Prognose. || Dazu sind mindestens fünf Beanstandungen und Einheiten verschiedenen Alters nötig."
note.too_few_to_forecast_advice:
  en: "What to do. || Bound the share failed with an assumed shape, or wait for more time in the field."
  de: "Empfehlung. || Die Ausfallhäufigkeit mit vorgegebenem Formparameter eingrenzen oder weitere Feldzeit abwarten."
job.too_few_to_forecast_advice: {en: "In the job: type: weibayes.", de: "In der Job-Datei: type: weibayes."}
note.no_forecast_model:
  en: "The model cannot be fitted. || On these claims, the one that the job asks for collapses into a simpler one."
  de: "Das Modell ist nicht anpassbar. || Das in der Job-Datei gewählte entartet bei diesen Beanstandungen zu einem einfacheren."
note.no_forecast_model_advice:
  en: "What to do. || Let the data choose the model."
  de: "Empfehlung. || Das Modell nicht vorgeben; dann entscheiden die Daten."
job.no_forecast_model_advice:
  en: "Remove model from the forecast."
  de: "Dazu model aus der Prognose entfernen."
note.no_survivors:
  en: "Nothing to forecast. || The data have no intact units."
  de: "Keine Prognose möglich. || Die Daten enthalten keine intakten Einheiten."
note.no_survivors_advice:
  en: "What to do. || Add the units that are still running, with their running times."
  de: "Empfehlung. || Die noch laufenden Einheiten mit ihren Laufzeiten ergänzen."

axis.month_reported: {en: Month reported, de: Monat der Meldung}
axis.claims_in_month: {en: First claims in the month, de: Erstbeanstandungen im Monat}
axis.claims_since: {en: Claims since the cut-off, de: Summe seit Datenstand}
axis.failures_in_period: {en: Failures in each period, de: Ausfälle je Abschnitt}
axis.further: {en: "Further running time {{ t('axis.in_unit') }}", de: "Weitere Laufzeit {{ t('axis.in_unit') }}"}
legend.forecast: {en: Forecast, de: Prognose}
legend.forecast_then: {en: Forecast then, de: Damalige Prognose}
legend.prediction: {en: "{{ level(confidence) }} prediction interval", de: "Prognoseintervall {{ level(confidence) }}"}
legend.arrived: {en: Reported, de: Gemeldet}
legend.came_since: {en: "Reported after {{ date(day) }}", de: "Eingang nach dem {{ date(day) }}"}
caption.forecast:
  en: "{{ 'Claims by the month of their report, and the forecast.' if r.basis else 'The failures expected in each further period.' }} The band is where each period’s count should fall.{{ ' The current month includes its claims so far.' if r.this_month is not none }}{{ ' Past claims are scaled up to the whole fleet.' if r.claims_cover < 1 }}"
  de: "{{ 'Beanstandungen nach dem Monat ihrer Meldung und die Prognose.' if r.basis else 'Die erwarteten Ausfälle in jedem weiteren Abschnitt.' }} Das Band ist das Prognoseintervall.{{ ' Der laufende Monat enthält seine bisherigen Beanstandungen.' if r.this_month is not none }}{{ ' Die bisherigen sind auf die ganze Flotte hochgerechnet.' if r.claims_cover < 1 }}"
caption.backtest:
  en: "The track record: the same forecast from earlier cut-offs, with only what was known then, for the units built by then{{ ' that the export covers' if r.claims_cover < 1 }}."
  de: "Rückrechnung: dieselbe Prognose von früheren Datenständen aus, nur mit dem damaligen Wissen und für die bis dahin gebauten Einheiten{{ ' des Exports' if r.claims_cover < 1 }}."
column.until_the_end: {en: Until the last warranty ends, de: Bis zum Ende der Gewährleistung}
column.forecast_from: {en: Forecast from, de: Prognose vom}
row.forecast_total:
  en: "Total for {{ given(r.options.horizon) }}"
  de: "Summe für {{ given(r.options.horizon) }}"
table.reserve_beside_provision:
  en: "This reserve is for all units, sold or not, without goodwill or discounting. The provision for the accounts is in section\u00a0{{ number }}."
  de: "Dieser Betrag gilt für alle Einheiten, auch unverkaufte, ohne Kulanz und Abzinsung. Die Rückstellung für den Abschluss steht in Abschnitt\u00a0{{ number }}."
table.forecast:
  en: "In brackets: {{ level(r.confidence) }} prediction intervals; they cannot be added up. Each amount is rounded by itself.{{ ' The cost is ' ~ money(r.cost_per_claim) ~ ' for each first claim' ~ (', with its share of the ' ~ count_of(r.costs.repeat_claims) ~ ' repeat claims expected.' if r.costs and r.costs.repeat_claims else '. No repeat claim has been seen, and none is included.' if r.costs else ', with the repeat claims that follow it.') if r.cost_per_claim and r.basis }}{{ ' The workbook has every period.' if r.periods[12:] }}"
  de: "In Klammern: Prognoseintervalle für {{ level(r.confidence) }}; sie lassen sich nicht addieren. Jeder Wert ist für sich gerundet.{{ ' Die Kosten betragen ' ~ money(r.cost_per_claim) ~ ' je Erstbeanstandung' ~ ('; darauf umgelegt sind ' ~ count_of(r.costs.repeat_claims) ~ ' erwartete Folgebeanstandungen.' if r.costs and r.costs.repeat_claims else '. Folgebeanstandungen gab es bisher nicht; es sind keine angesetzt.' if r.costs else ', samt Folgebeanstandungen.') if r.cost_per_claim and r.basis }}{{ ' Alle Abschnitte stehen in der Arbeitsmappe.' if r.periods[12:] }}"
method.forecast:
  en: "All production months share one curve. Each state after a measure has its own level, each month scatters around that, and a bad month has an excess that may last or die out. Each month’s survivors are followed to the end of the warranty, and a claim counts in the month of its report. {{ 'Repaired units can fail again, and each repair is priced at its age and date. ' if r.costs }}Intervals come from 6,000 simulated futures, and hold the uncertainty of the curve, the scatter between months, and chance in counts and costs. They do not hold a new kind of failure, seasons, recalls, or a new trend in prices. Costs are not discounted."
  de: "Alle Produktionsmonate teilen eine Kurve. Jeder Bauzustand nach einer Maßnahme hat sein eigenes Niveau, jeder Monat streut darum, und ein auffälliger Monat hat Mehrausfälle, die anhalten oder abklingen können. Die intakten Einheiten jedes Monats werden bis zum Ende der Gewährleistung fortgeschrieben; eine Beanstandung zählt im Monat ihrer Meldung. {{ 'Reparierte Einheiten können erneut ausfallen, und jede Reparatur ist zu ihrem Alter und Datum bewertet. ' if r.costs }}Die Intervalle stammen aus 6.000 simulierten Verläufen und enthalten die Unsicherheit der Kurve, die Streuung zwischen den Monaten und den Zufall in Anzahl und Kosten. Neue Fehlerbilder, Jahreszeiten, Rückrufe und einen neuen Preistrend enthalten sie nicht. Die Kosten sind nicht abgezinst."
method.averaged_forecast:
  en: "The claim rate depends on a unit’s age, on its production month and on the calendar month. Several curves by age are averaged, each by how well it fits. Seasons, a drift, steps and a wandering level enter the estimate once the claims show them, and the intervals as far as the claims allow them. A straight trend is put down to the production months. A bad month has an excess that may last, die out or still grow. Each month’s survivors are followed to the end of the warranty, and a claim counts in the month of its report. {{ 'Repaired units can fail again, and each repair is priced at its age and date. ' if r.costs }}Intervals come from 6,000 simulated futures, and misses in the track record widen them. They do not cover recalls or a new trend in prices, and a steep wear-out at unseen ages can exceed them. Costs are not discounted."
  de: "Die Ausfallrate hängt vom Alter, vom Produktionsmonat und vom Kalendermonat ab. Über dem Alter werden mehrere Kurven nach ihrer Anpassungsgüte gemittelt. Jahresgang, Drift, Sprünge und ein schwankendes Niveau gehen in die Schätzung ein, sobald die Beanstandungen sie zeigen, und in die Intervalle, soweit die Daten sie zulassen. Ein linearer Trend wird den Produktionsmonaten zugerechnet. Die Mehrausfälle eines auffälligen Monats können anhalten, abklingen oder noch zunehmen. Die intakten Einheiten jedes Monats werden bis zum Ende der Gewährleistung fortgeschrieben; eine Beanstandung zählt im Monat ihrer Meldung. {{ 'Reparierte Einheiten können erneut ausfallen, und jede Reparatur ist zu ihrem Alter und Datum bewertet. ' if r.costs }}Die Intervalle stammen aus 6.000 simulierten Verläufen; Fehlschläge der Rückrechnung erweitern sie. Rückrufe und einen neuen Preistrend enthalten sie nicht, und ein steiler Verschleiß in unbeobachtetem Alter kann sie übersteigen. Die Kosten sind nicht abgezinst."
method.life_forecast:
  en: "Maximum-likelihood Weibull line. An intact unit of age a fails within h with the chance (H(a + h) − H(a))/(1 − H(a)). Intervals come from 6,000 simulated futures, and hold the uncertainty of the line and the chance in the count. Assumed: every intact unit runs on for the whole time, and a failed one is not replaced."
  de: "Weibull-Gerade nach Maximum Likelihood. Eine intakte Einheit vom Alter a fällt innerhalb von h mit der Wahrscheinlichkeit (H(a + h) − H(a))/(1 − H(a)) aus. Die Intervalle stammen aus 6.000 simulierten Verläufen und enthalten die Unsicherheit der Geraden und den Zufall der Anzahl. Annahmen: Jede intakte Einheit läuft die ganze Zeit weiter, und ausgefallene werden nicht ersetzt."

note.poor_cost_record:
  en: "The costs have not followed the forecast. || {% set b = r.backtest[index] %}From {{ date(b.as_of) }} it was {{ money(b.cost) }} ({{ t('money_range', a=b) }}) for {{ given(b.periods | length) }}, and the actual cost was {{ money(b.actual_cost) }}."
  de: "Die Kosten folgten der Prognose nicht. || {% set b = r.backtest[index] %}Zum {{ date(b.as_of) }} ergab sie {{ money(b.cost) }} ({{ t('money_range', a=b) }}) für {{ given(b.periods | length) }}; angefallen sind {{ money(b.actual_cost) }}."
job.poor_cost_record:
  en: "State a change in prices as inflation."
  de: "Eine Preisänderung lässt sich als inflation angeben."
note.costs_change:
  en: >-
    A repair’s cost changes. || {% set c = r.costs %}{% if c.per_year_of_age %}It {{ 'rises' if c.per_year_of_age > 0 else 'falls' }} by {{ level(c.per_year_of_age | abs | round(2)) }}
    with each year of the unit’s age. {% endif %}{% if c.per_year %}Prices {{ 'rise' if c.per_year > 0 else 'fall' }} by {{ level(c.per_year | abs | round(3)) }} a year,
    {{ 'as the claims show' if r.options.inflation is none else 'by assumption' }}. {% endif %}The forecast carries that on.
  de: >-
    Die Kosten je Reparatur ändern sich. || {% set c = r.costs %}{% if c.per_year_of_age %}Mit jedem Jahr des Alters {{ 'steigen' if c.per_year_of_age > 0 else 'sinken' }} sie um
    {{ level(c.per_year_of_age | abs | round(2)) }}. {% endif %}{% if c.per_year %}Die Preise {{ 'steigen' if c.per_year > 0 else 'sinken' }}
    {{ 'nach den Beanstandungen' if r.options.inflation is none else 'annahmegemäß' }} um {{ level(c.per_year | abs | round(3)) }} im Jahr. {% endif %}Die Prognose schreibt das fort.
note.large_claims:
  en: "Large claims make up {{ level(r.costs.large_share | round(2)) }} of the cost. || There {{ 'is one' if r.costs.large_count == 1 else 'are ' ~ exact(r.costs.large_count) }}, of up to {{ money(r.costs.large_claims[0].cost) }}. The interval allows for more, and for larger ones."
  de: "Großschäden machen {{ level(r.costs.large_share | round(2)) }} der Kosten aus. || Es {{ 'ist einer' if r.costs.large_count == 1 else 'sind ' ~ exact(r.costs.large_count) }}, mit bis zu {{ money(r.costs.large_claims[0].cost) }}. Das Intervall rechnet mit weiteren und mit größeren."
row.of_which_in: {en: "of which {{ t('market.name', name=name) }}", de: "davon {{ t('market.name', name=name) }}"}
column.large_claim: {en: "Large claim in row", de: "Großschaden in Zeile"}
column.cost_then: {en: Cost forecast then, de: Damalige Kostenprognose}
table.large_claims:
  en: "The largest {{ exact(c.large_claims | length) }} of {{ exact(c.large_count) }}."
  de: "Die {{ exact(c.large_claims | length) }} größten von {{ exact(c.large_count) }}."
