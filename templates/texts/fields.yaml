# Names of result fields and their values, for page one and the workbook.
sheet.summary: {en: Summary, de: Übersicht}
sheet.data: {en: Data, de: Daten}
sheet.rows: {en: Rows, de: Zeilen}
sheet.data_cut:
  en: "Data: only the first {{ exact(shown) }} of {{ exact(total) }} rows. The analyses used all."
  de: "Daten: nur die ersten {{ exact(shown) }} von {{ exact(total) }} Zeilen. Ausgewertet wurden alle."

field.part: {en: Part, de: Teil}
field.as_of: {en: Data as of, de: Datenstand}
field.units: {en: Units, de: Einheiten}
field.failures: {en: Failures, de: Ausfälle}
field.suspensions: {en: Intact, de: Intakt}
field.intervals: {en: Failed in an interval, de: Ausfälle im Intervall}
field.failures_at_zero: {en: Of which at zero, de: Davon bei null}
field.unit: {en: Unit, de: Maßeinheit}
field.seed: {en: Seed, de: Startwert der Zufallszahlen}
field.version: {en: reportgen version, de: reportgen-Version}
field.confidence: {en: Confidence, de: Aussagewahrscheinlichkeit}
field.time: {en: Time, de: Laufzeit}
field.time_from: {en: Time from, de: Laufzeit von}
field.time_to: {en: Time to, de: Laufzeit bis}
field.status: {en: Status, de: Status}
field.count: {en: Count, de: Anzahl}
field.mode: {en: Failure mode, de: Ausfallart}
field.type: {en: Analysis, de: Auswertung}
field.reason: {en: Reason, de: Grund}
field.reason_code: {en: Reason code, de: Kennung des Grundes}
field.method: {en: Method, de: Methode}
field.regress: {en: Direction, de: Richtung}
field.positions: {en: Plotting positions, de: Auftragspositionen}
field.bounds_method: {en: Kind of bounds, de: Art des Vertrauensbereichs}
field.shape: {en: Shape b, de: Formparameter b}
field.scale: {en: Characteristic life T, de: Charakteristische Lebensdauer T}
field.threshold: {en: Failure-free time t₀, de: Ausfallfreie Zeit t₀}
field.mean_life: {en: Mean life, de: Mittlere Lebensdauer}
field.bounds: {en: Bounds, de: Vertrauensbereich}
field.lower: {en: Lower, de: Untere Grenze}
field.upper: {en: Upper, de: Obere Grenze}
field.b_life: {en: B-life, de: B-Lebensdauer}
field.percent: {en: Percent, de: Prozent}
field.value: {en: Value, de: Wert}
field.at: {en: Failed by, de: Ausgefallen bis}
field.probability: {en: Probability (fraction), de: Wahrscheinlichkeit (Anteil)}
field.extrapolated: {en: Extrapolated, de: Extrapoliert}
field.regime: {en: Kind of failure, de: Ausfallverhalten}
field.loglik: {en: Log-likelihood, de: Log-Likelihood}
field.r: {en: Correlation r, de: Korrelation r}
field.standard_errors: {en: Standard error, de: Standardfehler}
field.end_of_data: {en: At the longest running time, de: Bei der längsten Laufzeit}
field.threshold_test: {en: Test of t₀, de: Test auf t₀}
field.p_value: {en: p-value, de: p-Wert}
field.supported: {en: Shown, de: Nachgewiesen}
field.estimates: {en: Estimators side by side, de: Schätzverfahren im Vergleich}
field.small_sample: {en: For few failures, de: Für wenige Ausfälle}
field.points: {en: Points, de: Punkte}
field.rank: {en: Rank, de: Rangzahl}
field.group_size: {en: Group size, de: Gruppengröße}
field.groups: {en: Groups, de: Gruppen}
field.rows_are: {en: Rows stand for, de: Zeilen stehen für}
field.unadjusted: {en: Unadjusted ranks, de: Unkorrigierte Rangzahlen}
field.test_time: {en: Running time, de: Laufzeitsumme}
field.used: {en: Used, de: Benötigt}
field.to_failure: {en: All to failure, de: Alle bis zum Ausfall}
field.saved: {en: Saved, de: Eingespart}
field.saved_share: {en: Saved (fraction), de: Eingespart (Anteil)}
field.scale_lower: {en: Lower bound on T, de: Untere Grenze von T}
field.scale_is_bound: {en: T is a 63.2 % lower bound, de: "T ist untere Grenze (63,2 %)"}
field.reference_scale: {en: T of the reference, de: T der Referenz}
field.better_than_reference: {en: Shown to be better, de: Nachweislich besser}
field.sensitivity: {en: With other shapes, de: Mit anderen Formparametern}
field.target_life: {en: Target life, de: Geforderte Lebensdauer}
field.reliability: {en: Required reliability, de: Geforderte Zuverlässigkeit}
field.demonstrated: {en: Demonstrated reliability, de: Nachgewiesene Zuverlässigkeit}
field.passed: {en: Requirement met, de: Forderung erfüllt}
field.units_needed: {en: Units needed, de: Benötigte Prüflinge}
field.equivalent_units: {en: Worth in units run to the target, de: Gleichwertige Zahl von Prüflingen}
field.plans: {en: Test plans, de: Prüfpläne}
field.life_ratio: {en: Multiple of the target life, de: Lebensdauerverhältnis}
field.more_units: {en: Units in addition to this test, de: Prüflinge zusätzlich zu diesem Versuch}
field.verdict: {en: "Verdict", de: "Urteil"}
field.mixed: {en: "Mixture", de: "Mischverteilung"}
field.overall: {en: "All points", de: "Alle Punkte"}
field.sections: {en: "Sections", de: "Abschnitte"}
field.first_time: {en: "From", de: "Von"}
field.last_time: {en: "To", de: "Bis"}
field.suggests: {en: "Taken alone, suggests", de: "Spricht für sich genommen für"}
field.slope_test: {en: "Slope test", de: "Steigungstest"}
field.false_alarm_rate: {en: "False alarms (fraction)", de: "Fehlalarme (Anteil)"}
field.comparison: {en: "Comparison", de: "Vergleich"}
field.share: {en: "Share", de: "Anteil"}
field.weibull: {en: "Straight line", de: "Weibull-Gerade"}
field.curve_function: {en: "Curve function", de: "Kurvenfunktion"}
field.exponential: {en: "Exponential fit", de: "Exponentialansatz"}
field.ceiling: {en: "Levels off at", de: "Endwert"}
field.valid_from: {en: "Valid from", de: "Gültig ab"}
field.valid_to: {en: "Valid to", de: "Gültig bis"}
field.time_unit: {en: "Unit of t", de: "Einheit von t"}
field.best: {en: "Recommended", de: "Empfohlen"}
field.close_rivals: {en: "About as good", de: "Ähnlich gut"}
field.rounded_to: {en: "Rounded to", de: "Gerundet auf"}
field.rounding: {en: Direction of rounding, de: Richtung der Rundung}
field.fraction: {en: "Share of units", de: "Anteil der Einheiten"}
field.fraction_bounds: {en: "Bounds on the share of units", de: "Vertrauensbereich des Anteils"}
field.steps: {en: "Steps", de: "Schritte"}
field.step: {en: "Step", de: "Schritt"}
field.model: {en: "Model", de: "Modell"}
field.models: {en: "Model", de: "Modell"}
field.components: {en: "Component", de: "Komponente"}
field.parameter_count: {en: "Parameters", de: "Parameterzahl"}
field.criterion: {en: "Schwarz’s criterion", de: "Schwarz-Kriterium"}
field.lead: {en: "Lead", de: "Vorsprung"}
field.median: {en: "Median", de: "Median"}
field.modes: {en: "Failure mode", de: "Ausfallart"}
field.without: {en: "Without it", de: "Ohne diese"}
field.pooled: {en: "Pooled", de: "Zusammengefasst"}

value.failed: {en: failed, de: ausgefallen}
value.intact: {en: intact, de: intakt}
value.not_estimable: {en: not estimable, de: nicht schätzbar}
value.mle: {en: maximum likelihood, de: Maximum Likelihood}
value.rank_regression: {en: rank regression, de: Rangregression}
value.y_on_x: {en: Y on X, de: Y auf X}
value.x_on_y: {en: X on Y, de: X auf Y}
value.likelihood_ratio: {en: likelihood-ratio bounds, de: Likelihood-Quotient}
value.fisher: {en: Fisher bounds, de: Fisher-Matrix}
value.pivotal: {en: pivotal bounds, de: Pivot-Simulation}
value.small_sample: {en: widened for few failures, de: erweitert (wenige Ausfälle)}
value.no_bounds: {en: no bounds, de: ohne Vertrauensbereich}
value.early: {en: early failures, de: Frühausfälle}
value.random: {en: random failures, de: Zufallsausfälle}
value.wear_out: {en: wear-out, de: Verschleiß}
value.undecided: {en: undecided, de: offen}
value.assumed: {en: assumed, de: vorgegeben}
value.after_threshold: {en: counted from t₀, de: ab t₀ gerechnet}
value.groups: {en: groups, de: Gruppen}
value.units: {en: units, de: Einheiten}
