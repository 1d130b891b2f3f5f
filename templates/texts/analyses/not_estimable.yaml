# Each reason has its advice under the same code, ending in _advice.
note.what_the_data_hold:
  en: "The data. || Units: {{ exact(units) }}. Failures: {{ exact(failures) }}. Longest running time: {{ given(last) if last == last | round(3) else show(last, 'time') }}."
  de: "Die Daten. || Einheiten: {{ exact(units) }}. Ausfälle: {{ exact(failures) }}. Längste Laufzeit: {{ given(last) if last == last | round(3) else show(last, 'time') }}."
caption.not_estimable: {en: The data as they are. Nothing has been fitted., de: Die Daten ohne Anpassung eines Modells.}
legend.running: {en: Units still running, de: Noch laufende Einheiten}
legend.failure_times: {en: Failure, de: Ausfall}

advice.weibayes:
  en: "Assume the shape b from similar parts and use WeiBayes, which gives a lower bound on life."
  de: "Den Formparameter b von ähnlichen Teilen übernehmen und mit WeiBayes eine untere Grenze der Lebensdauer bestimmen."
advice.fixed_shape:
  en: "If the shape b is known from similar parts, fix it."
  de: "Ist der Formparameter b von ähnlichen Teilen bekannt, lässt er sich vorgeben."
note.no_failures:
  en: "No failures to fit. || No unit failed in its running time, so no Weibull line can be drawn."
  de: "Keine auswertbaren Ausfälle. || Während der Laufzeit ist keine Einheit ausgefallen; eine Weibull-Gerade lässt sich nicht bestimmen."
note.no_failures_advice:
  en: "What to do. || {{ t('advice.weibayes') }} To demonstrate a required reliability, use a success run."
  de: "Empfehlung. || {{ t('advice.weibayes') }} Für den Nachweis einer geforderten Zuverlässigkeit eignet sich der Success Run."
job.no_failures_advice:
  en: "In the job: type: weibayes; type: success_run."
  de: "In der Job-Datei: type: weibayes; type: success_run."
note.one_failure:
  en: "Only one failure. || One failure cannot give the slope of a Weibull line, so there is no estimate."
  de: "Nur ein Ausfall. || Aus einem Ausfall lässt sich die Steigung der Weibull-Geraden nicht bestimmen."
note.one_failure_advice: {en: "What to do. || {{ t('advice.weibayes') }}", de: "Empfehlung. || {{ t('advice.weibayes') }}"}
job.one_failure_advice: {en: "In the job: type: weibayes.", de: "In der Job-Datei: type: weibayes."}
note.equal_times:
  en: "All failures have the same time. || They cannot give the slope of a Weibull line, so there is no estimate."
  de: "Alle Ausfälle haben dieselbe Laufzeit. || Die Steigung der Weibull-Geraden lässt sich daraus nicht bestimmen."
note.equal_times_advice:
  en: "What to do. || If they were found at one inspection, give them as an interval and fix the shape. Otherwise: {{ t('advice.weibayes') }}"
  de: "Empfehlung. || Wurden sie bei einer Inspektion entdeckt, als Intervall angeben und b vorgeben. Andernfalls: {{ t('advice.weibayes') }}"
job.equal_times_advice:
  en: "In the job: type: weibayes; time_from, time_to."
  de: "In der Job-Datei: type: weibayes; time_from, time_to."
note.no_finite_estimate:
  en: "No finite estimate. || The data fit ever steeper or ever flatter lines better and better, so no line is the best."
  de: "Keine endliche Schätzung. || Die Daten passen zu immer steileren oder immer flacheren Geraden immer besser; eine beste Gerade gibt es nicht."
note.no_finite_estimate_advice:
  en: "What to do. || Add results from other ages or inspections. {{ t('advice.fixed_shape') }} With exact times, WeiBayes gives a lower bound on life."
  de: "Empfehlung. || Befunde aus anderen Laufzeiten oder Inspektionen ergänzen. {{ t('advice.fixed_shape') }} Bei exakten Laufzeiten liefert WeiBayes eine untere Grenze."
job.no_finite_estimate_advice:
  en: "In the job: type: weibull, shape: 2; type: weibayes."
  de: "In der Job-Datei: type: weibull, shape: 2; type: weibayes."
note.groups_do_not_add_up:
  en: "The groups do not add up. || Intact units are listed at the times of most failures, but their numbers do not make groups of {{ exact(r.options.group_size) }}."
  de: "Die Gruppen gehen nicht auf. || Bei den meisten Ausfallzeiten sind intakte Prüflinge aufgeführt, doch ihre Anzahl ergibt keine Gruppen zu je {{ exact(r.options.group_size) }}."
note.groups_do_not_add_up_advice:
  en: "What to do. || Check the times and the size of the groups, or list only each group’s first failure. For groups of unequal size, list every unit and use a Weibull analysis."
  de: "Empfehlung. || Laufzeiten und Gruppengröße prüfen oder nur den ersten Ausfall jeder Gruppe angeben. Bei ungleich großen Gruppen alle Prüflinge aufführen und nach Weibull auswerten."
job.groups_do_not_add_up_advice:
  en: "Check the times and group_size, or list only each group’s first failure. For groups of unequal size, list every unit and use type: weibull."
  de: "Laufzeiten und group_size prüfen oder nur den ersten Ausfall jeder Gruppe angeben. Bei ungleich großen Gruppen alle Prüflinge aufführen und type: weibull verwenden."
note.no_running_time:
  en: "No running time. || No unit has run yet, so nothing can be said about life."
  de: "Keine Laufzeit. || Noch keine Einheit ist gelaufen; zur Lebensdauer ist keine Aussage möglich."
note.no_running_time_advice:
  en: "What to do. || Enter how long each unit has run, the intact ones too."
  de: "Empfehlung. || Die Laufzeit jeder Einheit angeben, auch die der intakten."
note.needs_exact_times:
  en: "Exact failure times needed. || This analysis cannot use failures that are known only to lie in intervals like these."
  de: "Exakte Ausfallzeiten nötig. || Diese Auswertung kann Ausfälle nicht verwenden, die nur auf solche Intervalle eingegrenzt sind."
note.needs_exact_times_advice:
  en: "What to do. || Use a Weibull analysis, which handles intervals, with the shape fixed if need be."
  de: "Empfehlung. || Die Weibull-Auswertung verarbeitet Intervalle, bei Bedarf mit vorgegebenem Formparameter."
job.needs_exact_times_advice: {en: "In the job: type: weibull.", de: "In der Job-Datei: type: weibull."}
note.regression_needs_exact_times:
  en: "No rank regression on intervals. || Failures that are known only to lie in an interval have no ranks."
  de: "Keine Rangregression bei Intervallen. || Ausfälle, die nur auf ein Intervall eingegrenzt sind, haben keine Rangzahlen."
note.regression_needs_exact_times_advice:
  en: "What to do. || Use maximum likelihood. Its table shows a regression through Turnbull’s points too."
  de: "Empfehlung. || Maximum Likelihood verwenden. Die Tabelle zeigt dann auch eine Regression durch die Turnbull-Punkte."
job.regression_needs_exact_times_advice: {en: "In the job: method: mle.", de: "In der Job-Datei: method: mle."}
note.too_few_for_threshold:
  en: "Too few failures for a failure-free time. || It takes at least three different failure times, and about twenty to be dependable."
  de: "Zu wenige Ausfälle für eine ausfallfreie Zeit. || Nötig sind mindestens drei verschiedene Ausfallzeiten, für eine belastbare Aussage etwa zwanzig."
note.too_few_for_threshold_advice:
  en: "What to do. || Fit the line without t₀."
  de: "Empfehlung. || Die Gerade ohne t₀ anpassen."
job.too_few_for_threshold_advice: {en: "In the job: threshold: false.", de: "In der Job-Datei: threshold: false."}
note.no_threshold_maximum:
  en: "No likelihood estimate of t₀. || The likelihood keeps rising as the failure-free time nears the first failure, so it has no maximum."
  de: "Keine Likelihood-Schätzung für t₀. || Die Likelihood steigt, je näher die ausfallfreie Zeit an den ersten Ausfall rückt; ein Maximum gibt es nicht."
note.no_threshold_maximum_advice:
  en: "What to do. || Estimate t₀ by correlation, or fit the line without it."
  de: "Empfehlung. || t₀ über die Korrelation bestimmen oder die Gerade ohne t₀ anpassen."
job.no_threshold_maximum_advice:
  en: "In the job: method: rank_regression; threshold: false."
  de: "In der Job-Datei: method: rank_regression; threshold: false."
note.no_negative_threshold:
  en: "No estimate of t₀. || The fit keeps improving as t₀ becomes more negative, so earlier damage does not explain the bend."
  de: "Keine Schätzung für t₀. || Die Anpassung wird immer besser, je negativer t₀ wird; eine Vorschädigung erklärt die Krümmung nicht."
note.no_negative_threshold_advice:
  en: "What to do. || Fit the line without t₀, and look for a second failure mechanism."
  de: "Empfehlung. || Die Gerade ohne t₀ anpassen und nach einem zweiten Ausfallmechanismus suchen."
job.no_negative_threshold_advice:
  en: "In the job: threshold: false; type: diagnosis."
  de: "In der Job-Datei: threshold: false; type: diagnosis."
note.no_threshold_information:
  en: "No Fisher bounds. || t₀ lies at the edge of its range or the likelihood is flat in it, and there the approximation fails."
  de: "Kein Fisher-Vertrauensbereich. || t₀ liegt am Rand des zulässigen Bereichs oder die Likelihood ist dort flach; die Näherung versagt."
note.no_threshold_information_advice:
  en: "What to do. || Use likelihood-ratio bounds."
  de: "Empfehlung. || Den Likelihood-Quotienten verwenden."
job.no_threshold_information_advice:
  en: "In the job: bounds: likelihood_ratio."
  de: "In der Job-Datei: bounds: likelihood_ratio."
