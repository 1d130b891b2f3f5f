title.mixture: {en: "Random or systematic? Test for a mixture", de: "Zufällig oder systematisch? Test auf Mischverteilung"}
section.early: {en: Early section, de: Früher Abschnitt}
section.late: {en: Late section, de: Später Abschnitt}
section.overall: {en: All points, de: Alle Punkte}
row.failure_span: {en: First to last failure, de: Erster bis letzter Ausfall}
column.test: {en: Test, de: Test}
column.evidence: {en: Evidence, de: Befund}
column.says: {en: Conclusion, de: Aussage}
value.mixed: {en: mixture, de: Mischverteilung}
value.not_shown: {en: not shown, de: nicht nachgewiesen}
value.lognormal: {en: lognormal, de: lognormal}
value.threshold: {en: failure-free time, de: ausfallfreie Zeit}

bend_place:
  en: "{{ show((r.sections[0].last_time + r.sections[1].first_time) / 2, 'time') }}"
  de: "{{ show((r.sections[0].last_time + r.sections[1].first_time) / 2, 'time_dative') }}"
false_alarm_rate: {en: "{{ level(r.slope_test.false_alarm_rate | round(2)) }}", de: "{{ level(r.slope_test.false_alarm_rate | round(2)) }}"}
note.verdict_mixed:
  en: "The bend is systematic. || The failures do not follow one Weibull line ({{ p_value(r.p_value) }}), and neither a failure-free time nor a lognormal life explains it. This points to two mechanisms or two populations; the failed parts can tell which."
  de: "Der Knick ist systematisch. || Die Ausfälle folgen nicht einer einzigen Weibull-Geraden ({{ p_value(r.p_value) }}), und weder eine ausfallfreie Zeit noch eine Lognormalverteilung erklärt das. Das spricht für eine Mischverteilung aus zwei Mechanismen oder Teilmengen; Aufschluss gibt die Befundung der Teile."
brief.verdict_mixed:
  en: "The failures do not follow one Weibull line. This points to two mechanisms or two populations."
  de: "Die Ausfälle folgen nicht einer einzigen Weibull-Geraden. Das spricht für eine Mischverteilung aus zwei Mechanismen oder Teilmengen."
note.verdict_not_shown:
  en: "The bend may be chance. || A bend like the one near {{ t('bend_place', r=r) }} is not unusual for a single mechanism ({{ p_value(r.p_value) }}). No mixture is shown."
  de: "Der Knick kann Zufall sein. || Ein Knick wie der bei etwa {{ t('bend_place', r=r) }} ist auch bei nur einem Mechanismus nicht ungewöhnlich ({{ p_value(r.p_value) }}). Eine Mischverteilung ist nicht nachgewiesen."
note.verdict_threshold:
  en: "A failure-free time, not a mixture. || The bend is beyond chance ({{ p_value(r.p_value) }}), but one mechanism that sets in after about {{ show(r.threshold, 'time') }} explains it as well as any mixture does."
  de: "Ausfallfreie Zeit, keine Mischverteilung. || Die Krümmung ist kein Zufall ({{ p_value(r.p_value) }}). Ein einziger Mechanismus, der erst nach etwa {{ show(r.threshold, 'time_dative') }} einsetzt, erklärt sie aber ebenso gut wie eine Mischverteilung."
note.verdict_lognormal:
  en: "A curve, but no mixture shown. || The bend is beyond chance ({{ p_value(r.p_value) }}), but one mechanism with a lognormal life explains it as well as any mixture does."
  de: "Gekrümmt, aber keine Mischverteilung nachgewiesen. || Die Krümmung ist kein Zufall ({{ p_value(r.p_value) }}). Ein einziger Mechanismus mit lognormaler Lebensdauer erklärt sie aber ebenso gut wie eine Mischverteilung."
note.rests_on_one_failure:
  en: "The verdict rests on one failure. || Without the earliest or the latest one, the bend may be chance."
  de: "Das Urteil hängt an einem Ausfall. || Ohne den frühesten oder den spätesten kann der Knick Zufall sein."
next.rests_on_one_failure:
  en: "Check that record and that part before relying on it."
  de: "Dieser Datensatz und dieses Teil sind zuerst zu prüfen."
suggestion:
  en: "{{ show(s.shape) }}{{ ' (which suggests ' ~ t('value.' ~ s.suggests) ~ ')' if mixed and s.suggests != 'undecided' }}"
  de: "{{ show(s.shape) }}{{ ' (spricht für ' ~ t('value.' ~ s.suggests) ~ ')' if mixed and s.suggests != 'undecided' }}"
note.two_sections:
  en: "Two sections. || Before {{ t('bend_place', r=r) }} the slope b is {{ t('suggestion', s=r.sections[0], mixed=r.mixed) }}; after that it is {{ t('suggestion', s=r.sections[1], mixed=r.mixed) }}.{{ ' Neither should be read as a mechanism of its own.' if not r.mixed }}"
  de: "Zwei Abschnitte. || Vor {{ t('bend_place', r=r) }} ist die Steigung b\u00a0=\u00a0{{ t('suggestion', s=r.sections[0], mixed=r.mixed) }}, danach b\u00a0=\u00a0{{ t('suggestion', s=r.sections[1], mixed=r.mixed) }}.{{ ' Keiner von beiden ist als eigener Mechanismus zu deuten.' if not r.mixed }}"
note.slope_test_agrees:
  en: "The published slope test agrees. || {% if r.mixed %}Alone it would prove little: it finds a mixture in {{ t('false_alarm_rate', r=r) }} of unmixed samples like this one.{% else %}Both slopes lie within its band, {{ between(r.slope_test.lower, r.slope_test.upper) }}.{% endif %}"
  de: "Der veröffentlichte Steigungstest stimmt überein. || {% if r.mixed %}Allein bewiese er wenig: Er meldet bei {{ t('false_alarm_rate', r=r) }} vergleichbarer ungemischter Stichproben eine Mischverteilung.{% else %}Beide Steigungen liegen in seinem Bereich von {{ between(r.slope_test.lower, r.slope_test.upper) }}.{% endif %}"
note.slope_test_false_alarm:
  en: "Why the published slope test disagrees. || It calls this a mixture, but it does so for {{ t('false_alarm_rate', r=r) }} of unmixed samples like this one. It ignores that the split was chosen for looking bent, which the calibrated test allows for."
  de: "Warum der veröffentlichte Steigungstest widerspricht. || Er meldet eine Mischverteilung, tut das aber bei {{ t('false_alarm_rate', r=r) }} vergleichbarer ungemischter Stichproben. Er übergeht, dass die Trennstelle gerade wegen ihres Knicks gewählt wurde; der kalibrierte Test berücksichtigt das."
note.slope_test_sees_threshold:
  en: "Why the published slope test disagrees. || It calls any bend a mixture, and {{ t('false_alarm_rate', r=r) }} of straight samples like this one too. It cannot tell a second mechanism from one that gives a curve."
  de: "Warum der veröffentlichte Steigungstest widerspricht. || Er wertet jede Krümmung als Mischverteilung, dazu {{ t('false_alarm_rate', r=r) }} vergleichbarer gerader Stichproben. Einen zweiten Mechanismus kann er von einem einzigen mit gekrümmtem Verlauf nicht unterscheiden."
note.slope_test_misses:
  en: "Why the published slope test disagrees. || It compares the slopes at one split only, and both lie within its band. The calibrated test looks at every possible kink and step, and finds one that this split hides."
  de: "Warum der veröffentlichte Steigungstest widerspricht. || Er vergleicht die Steigungen an nur einer Trennstelle, und beide liegen in seinem Bereich. Der kalibrierte Test prüft jeden möglichen Knick und jede Stufe und findet, was diese Trennstelle verdeckt."
note.verdict_is_close:
  en: "A close call. || The p-value is near the limit of 0.05. A few more failures could change the verdict."
  de: "Knappe Entscheidung. || Der p-Wert liegt nahe der Grenze von 0,05. Wenige weitere Ausfälle können das Urteil ändern."
note.mixture_test_is_weak:
  en: "No proof of a single mechanism. || With {{ exact(r.failures) }} failures, only a marked mixture would be found. More failures, or findings on the parts, can settle it."
  de: "Kein Beweis für einen einzigen Mechanismus. || Mit {{ exact(r.failures) }} Ausfällen fällt nur eine ausgeprägte Mischverteilung auf. Klarheit bringen weitere Ausfälle oder die Befundung der Teile."
note.cannot_tell:
  en: "Cannot tell. || A test for a mixture needs at least ten failures at six or more different times. With fewer, a bend says nothing either way."
  de: "Keine Aussage möglich. || Ein Test auf Mischverteilung braucht mindestens zehn Ausfälle bei sechs oder mehr verschiedenen Laufzeiten. Bei weniger besagt ein Knick nichts."
note.cannot_tell_advice:
  en: "What to do. || Examine the failed parts and record each one’s failure mode, or wait for more failures."
  de: "Empfehlung. || Die ausgefallenen Teile befunden und die Ausfallart erfassen oder weitere Ausfälle abwarten."
job.cannot_tell_advice: {en: "In the job: type: failure_modes.", de: "In der Job-Datei: type: failure_modes."}

test.calibrated: {en: Calibrated test, de: Kalibrierter Test}
test.slope: {en: Published slope test, de: Veröffentlichter Steigungstest}
test.comparison: {en: Comparison of the sections, de: Vergleich der Abschnitte}
test.information_only: {en: for information only, de: nur zur Information}
test.slope_evidence:
  en: "band {{ between(r.slope_test.lower, r.slope_test.upper) }}; false alarms {{ t('false_alarm_rate', r=r) }}"
  de: "Bereich {{ between(r.slope_test.lower, r.slope_test.upper) }}; Fehlalarme {{ t('false_alarm_rate', r=r) }}"
test.comparison_evidence:
  en: "probability {{ show(r.comparison.probability, 'percent') }} at {{ level(r.comparison.share) }} failed"
  de: "Aussagewahrscheinlichkeit {{ show(r.comparison.probability, 'percent') }} bei {{ level(r.comparison.share) }} Ausfällen"
legend.section:
  en: "{{ name }}: b = {{ show(shape) }}, r = {{ correlation(r) }}"
  de: "{{ name }}: b = {{ show(shape) }}; r = {{ correlation(r) }}"
legend.overall:
  en: "One line, by regression: b = {{ show(shape) }}, T = {{ show(scale, 'time') }}, r = {{ correlation(r) }}, n = {{ exact(units) }}"
  de: "Eine Gerade (Regression): b = {{ show(shape) }}; T = {{ show(scale, 'time') }}; r = {{ correlation(r) }}; n = {{ exact(units) }}"
legend.split: {en: Best split, de: Beste Trennstelle}
legend.slope_band: {en: "Band of the slope test, nominally {{ level(confidence) }}", de: "Bereich des Steigungstests, nominell {{ level(confidence) }}"}
caption.mixture:
  en: "Weibull paper with the points split where two lines fit them best. Every sample has such a split, mixed or not."
  de: "Weibull-Netz, geteilt an der Stelle, an der zwei Geraden am besten passen. Eine solche Stelle hat jede Stichprobe, ob gemischt oder nicht."
caption.slopes:
  en: "The published slope test reports a mixture when a section’s slope lies outside the band."
  de: "Der veröffentlichte Steigungstest meldet eine Mischverteilung, wenn die Steigung eines Abschnitts außerhalb des Bereichs liegt."
method.mixture:
  en: "The verdict rests on the calibrated test alone. It scans the spacings between failures for the most marked kink or step, and repeats the whole search on thousands of samples simulated from one Weibull line with these data’s suspensions and rounding. The p-value is the share that bend at least as much; the limit is 0.05. Sections and slope test follow Ronniger: the split with the highest mean r, and a band of b·(1 ± u·0.78/√failures), meant for 50 failures or more. The formula for comparing the sections is reconstructed, as the published one depends on the unit of time. Assumed: no unit was withdrawn because it was about to fail, and the intact units’ running times are complete."
  de: "Das Urteil beruht allein auf dem kalibrierten Test. Er sucht in den Abständen der Ausfälle den deutlichsten Knick oder die deutlichste Stufe und wiederholt die ganze Suche an Tausenden Stichproben, simuliert aus einer Weibull-Geraden mit den intakten Einheiten und der Rundung dieser Daten. Der p-Wert ist der Anteil mindestens ebenso geknickter Stichproben; die Grenze liegt bei 0,05. Abschnitte und Steigungstest folgen Ronniger: Trennstelle mit dem höchsten mittleren r, Bereich b·(1 ± u·0,78/√Ausfälle), gedacht ab 50 Ausfällen. Die Formel für den Vergleich der Abschnitte ist rekonstruiert, da die veröffentlichte von der Zeiteinheit abhängt. Annahmen: Keine Einheit wurde wegen eines drohenden Ausfalls herausgenommen, und die Laufzeiten der intakten Einheiten sind vollständig."
