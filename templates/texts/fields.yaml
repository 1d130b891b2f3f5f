# Names of result fields and their values, for page one and the workbook.
sheet.summary: {en: Summary, de: Übersicht}
sheet.data: {en: Data, de: Daten}
sheet.exposure: {en: Exposure, de: Bestand}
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
field.positions: {en: Plotting positions, de: Auftragung der Punkte}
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
field.suggests: {en: "Taken alone, suggests", de: Deutung des Abschnitts allein}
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
field.unit_id: {en: Unit, de: Einheit}
field.claim_id: {en: Claim number, de: Antragsnummer}
field.mileage_unit: {en: Unit of distance, de: Einheit der Strecke}
field.debit_or_credit: {en: Debit or credit, de: Soll oder Haben}
field.start: {en: Start of the run, de: Beginn des Laufs}
field.end: {en: End of the run, de: Ende des Laufs}
field.produced: {en: Production, de: Produktion}
field.in_service: {en: In service, de: Inbetriebnahme}
field.failed: {en: Repair, de: Reparatur}
field.reported: {en: Report, de: Meldung}
field.mileage: {en: Mileage, de: Laufstrecke}
field.cost: {en: Cost, de: Kosten}
field.currency: {en: Currency, de: Währung}
field.finding: {en: Finding, de: Befund}
field.row: {en: Row, de: Zeile}
field.production_month: {en: Production month, de: Produktionsmonat}
field.production_months: {en: Production months, de: Produktionsmonate}
field.shipping_months: {en: Shipping months, de: Liefermonate}
field.first_claims: {en: First claims, de: Erstbeanstandungen}
field.returns: {en: Returns, de: Rückläufer}
field.claims: {en: Claims, de: Beanstandungen}
field.age: {en: Age, de: Alter}
field.ages: {en: Ages, de: Alter}
field.months: {en: Months, de: Monate}
field.complete: {en: Complete, de: Vollständig}
field.cost_per_unit: {en: Cost per unit, de: Kosten je Einheit}
field.shown_as: {en: Shown as, de: Darstellung}
field.lead_age: {en: Age in the findings, de: Alter in den Ergebnissen}
field.levels: {en: Mean of the complete months, de: Mittel der vollständigen Monate}
field.peaks: {en: Months that stand out, de: Auffällige Monate}
field.measures: {en: Measures, de: Maßnahmen}
field.label: {en: Label, de: Bezeichnung}
field.date: {en: Date, de: Datum}
field.ratio: {en: Ratio of claim rates, de: Verhältnis der Quoten}
field.early_shape: {en: b early, de: b früh}
field.late_shape: {en: b late, de: b spät}
field.hints: {en: Hints, de: Hinweise}
field.scale_months: {en: T in months, de: T in Monaten}
field.scale_unit: {en: Unit of T, de: Maßeinheit von T}
field.candidates: {en: With candidates, de: Mit Anwärtern}
field.corrected_probability: {en: Corrected share failed, de: Korrigierte Ausfallhäufigkeit}
field.raw_probability: {en: Raw share failed, de: Unkorrigierte Ausfallhäufigkeit}
field.mileage_of_claims: {en: Mileage of the claims, de: Laufstrecke der Beanstandungen}
field.median_per_month: {en: Median distance a month, de: Median der Laufstrecke je Monat}
field.sigma: {en: Spread σ of the logarithm, de: Streuung σ des Logarithmus}
field.source: {en: Source, de: Herkunft}
field.age_driven: {en: If age drives the failure, de: Falls das Alter den Ausfall bestimmt}
field.units_in_service: {en: Units in service, de: Einheiten in Betrieb}
field.sales_source: {en: Source of the sales delay, de: Herkunft der Verzugszeit}
field.sales_delay: {en: Sales delay, de: Verzugszeit}
field.reporting_delay: {en: Reporting delay, de: Meldeverzug}
field.mean_days: {en: Mean in days, de: Mittelwert in Tagen}
field.p90_days: {en: 90 % point in days, de: 90-%-Punkt in Tagen}
field.reference_age: {en: Reference age in months, de: Bezugsalter in Monaten}
field.correction: {en: Correction, de: Korrektur}
field.corrections: {en: Corrections, de: Korrekturen}
field.applied: {en: Applied, de: Angewandt}
field.unit_years: {en: Years at risk, de: Betriebsjahre}
field.alerts: {en: Alerts, de: Grenzwerte}
field.reserve: {en: Reserve, de: Rückstellung}
field.total: {en: Total, de: Summe}
field.month: {en: Month, de: Monat}
field.periods: {en: Periods, de: Abschnitte}
field.history: {en: History, de: Bisheriger Verlauf}
field.backtest: {en: Track record, de: Rückrechnung}
field.actual: {en: Actual, de: Eingegangen}
field.poor: {en: Poor, de: Nicht bestanden}
field.parts: {en: Parts, de: Anteile}
field.unreported: {en: Repairs not yet reported, de: Noch nicht gemeldete Reparaturen}
field.in_field: {en: Units in the field, de: Einheiten im Feld}
field.unsold: {en: Units not yet sold, de: Noch nicht verkaufte Einheiten}
field.planned: {en: Planned production, de: Geplante Produktion}
field.cost_lower: {en: Cost from, de: Kosten von}
field.cost_upper: {en: Cost to, de: Kosten bis}
field.cost_per_claim: {en: Cost per first claim, de: Kosten je Erstbeanstandung}
field.basis: {en: Basis, de: Basis}
field.basis_reason: {en: Reason for the basis, de: Grund für die Basis}
field.spread: {en: Scatter between months, de: Streuung zwischen den Monaten}
field.bad_months: {en: Months kept apart, de: Gesondert gerechnete Monate}
field.states_from: {en: New level from, de: Neues Niveau ab}
field.longer_warranty: {en: Longer warranty, de: Längere Gewährleistung}
field.present: {en: Present, de: Heute}
field.longer: {en: Longer, de: Länger}
field.distance: {en: Distance, de: Laufstrecke}
field.distance_unit: {en: Unit of distance, de: Maßeinheit der Laufstrecke}
field.forecast: {en: Forecast, de: Prognose}
field.months_watched: {en: Months watched, de: Überwachte Monate}
field.alarms: {en: Alarms, de: Alarme}
field.cells: {en: Heat map, de: Heatmap}
field.age_from: {en: Age from, de: Alter von}
field.observed: {en: Observed, de: Beobachtet}
field.expected: {en: Expected, de: Erwartet}
field.score: {en: Excess in σ, de: Abweichung in σ}
field.first_raised: {en: Visible from, de: Erkennbar ab}
field.excess_so_far: {en: Excess so far, de: Bisherige Mehrausfälle}
field.excess_claims: {en: Excess claims, de: Mehrausfälle}
field.excess_bounds: {en: Excess claims, de: Mehrausfälle}
field.this_month: {en: Claims so far in the current month, de: Bisher im laufenden Monat}
field.if_age_drives: {en: If age drives the failure, de: Falls das Alter den Ausfall bestimmt}
field.excess_cost: {en: Excess cost, de: Mehrkosten}
field.rows_before: {en: Rows of earlier files, de: Zeilen früherer Dateien}
field.different: {en: A difference is shown, de: Unterschied nachgewiesen}
field.comparisons: {en: Comparisons, de: Vergleiche}
field.group: {en: Group, de: Gruppe}
field.reference: {en: Reference, de: Referenz}
field.detectable: {en: Detectable, de: Erkennbar}
field.expected_failures: {en: Failures if alike, de: Ausfälle ohne Unterschied}
field.up_to: {en: Compared up to, de: Verglichen bis}
field.crossing: {en: The lines cross at, de: Schnittpunkt der Geraden}
field.more_running: {en: Further running needed, de: Nötige weitere Laufzeit}
field.observed_to: {en: Observed to, de: Beobachtet bis}
field.shape_test: {en: Test for a common b, de: Test auf gleiches b}
field.scale_test: {en: Test for a common T, de: Test auf gleiches T}
field.statistic: {en: χ², de: χ²}
field.degrees_of_freedom: {en: Degrees of freedom, de: Freiheitsgrade}
field.technical_factor: {en: Technical factor, de: Technischer Faktor}
field.ntf_share: {en: NTF share, de: NTF-Anteil}
field.ntf_sensitivity: {en: With other NTF shares, de: Mit anderen NTF-Anteilen}
field.analysed: {en: Parts analysed, de: Befundete Teile}
field.at_fault: {en: Supplier’s fault, de: Vom Lieferanten zu verantworten}
field.no_trouble_found: {en: No trouble found, de: Kein Fehler festgestellt}
field.other: {en: Other causes, de: Andere Ursachen}
field.parts_to_halve: {en: More parts to halve the uncertainty, de: Weitere Teile für die halbe Unsicherheit}
field.cost_to_come: {en: Costs to come, de: Künftige Kosten}
field.supplier_cost: {en: "Supplier, to date", de: "Lieferant, bisher"}
field.supplier_cost_bounds: {en: "Supplier, to date", de: "Lieferant, bisher"}
field.supplier_cost_to_come: {en: "Supplier, to come", de: "Lieferant, künftig"}
field.supplier_cost_to_come_bounds: {en: "Supplier, to come", de: "Lieferant, künftig"}
field.supplier_cost_total: {en: "Supplier, in all", de: "Lieferant, gesamt"}
field.supplier_cost_total_bounds: {en: "Supplier, in all", de: "Lieferant, gesamt"}
field.statement: {en: Statement, de: Abrechnung}
field.item: {en: Item, de: Position}
field.amount: {en: Amount, de: Betrag}
field.price: {en: Price, de: Fallpreis}
field.finding_words: {en: Findings, de: Befunde}
field.word: {en: Wording, de: Wortlaut}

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
value.first_claim: {en: first claim, de: Erstbeanstandung}
value.repeat_claim: {en: repeat claim, de: Folgebeanstandung}
value.same_repair: {en: further item, de: weitere Position}
value.credit_note: {en: credit note, de: Gutschrift}
value.months: {en: months, de: Monate}
value.better: {en: better, de: besser}
value.worse: {en: worse, de: schlechter}
value.not_shown: {en: not shown, de: nicht nachgewiesen}
value.common_shape: {en: common shape, de: gemeinsamer Formparameter}
value.own_shapes: {en: own shapes, de: eigene Formparameter}
value.weibayes: {en: WeiBayes, de: WeiBayes}
value.at_fault: {en: supplier, de: Lieferant}
value.no_trouble_found: {en: NTF, de: NTF}
value.pending: {en: not analysed, de: nicht befundet}
value.too_early: {en: too early to tell, de: noch nicht zu beurteilen}
value.flattening: {en: flattening, de: Abflachung}
value.steepening: {en: steepening, de: Versteilung}
value.process_fault: {en: process fault, de: Prozessfehler}
value.joint_fit: {en: joint fit, de: gemeinsame Anpassung}
value.given: {en: from the job, de: aus der Job-Datei}

field.removed: {en: Removed, de: Ausgeschieden}
field.name: {en: Name, de: Name}
field.markets: {en: Markets, de: Märkte}
field.market: {en: Market, de: Markt}
field.campaigns: {en: Campaigns, de: Feldaktionen}
field.before_sale: {en: Before sale (0 km), de: Vor Inbetriebnahme (0 km)}
field.repairs: {en: Repairs, de: Reparaturen}
field.ppm: {en: ppm, de: ppm}
field.first: {en: From, de: Von}
field.last: {en: To, de: Bis}
field.since: {en: Compared with the months from, de: Verglichen mit den Monaten ab}
field.until: {en: Until, de: Bis}
field.set_aside: {en: Set aside, de: Ausgenommen}
field.claims_cover: {en: Share of the fleet in the export, de: Anteil der Flotte im Export}
field.claims_from: {en: Start of the records, de: Beginn der Aufzeichnung}
field.fitted_share: {en: Share of units with the part, de: Verbaurate}
field.leave_per_year: {en: Share that leaves in a year, de: Jährlich ausscheidender Anteil}
field.reporting_delay_days: {en: Reporting delay in days, de: Meldeverzug in Tagen}
field.warranty_by: {en: Column of the markets, de: Spalte der Märkte}
field.warranty_mileage: {en: Mileage, de: Laufstrecke}
field.warranty_delay_months: {en: Sales delay in months, de: Verzugszeit in Monaten}
field.warranty_reporting_delay_days: {en: Reporting delay in days, de: Meldeverzug in Tagen}
field.costs: {en: Costs, de: Kosten}
field.inflation: {en: Inflation, de: Teuerung}
field.pricing: {en: Pricing, de: Kostenansatz}
field.per_year: {en: Rise in a year, de: Anstieg je Jahr}
field.per_year_of_age: {en: Rise for each year of age, de: Anstieg je Jahr des Alters}
field.repeat_claims: {en: Repeat claims, de: Folgebeanstandungen}
field.large_claims: {en: Large claims, de: Großschäden}
field.large_count: {en: Number of large claims, de: Zahl der Großschäden}
field.large_share: {en: Their share of the cost, de: Ihr Anteil an den Kosten}
field.times_usual: {en: Times the usual cost, de: Vielfaches der üblichen Kosten}
field.actual_cost: {en: Actual cost, de: Tatsächliche Kosten}
field.poor_cost: {en: Cost far off, de: Kosten weit verfehlt}
field.baseline: {en: Months compared, de: Verglichene Monate}
field.within: {en: Compared within, de: Verglichen innerhalb}
field.by_count: {en: By count, de: Nach Anzahl}
field.by_cost: {en: By cost, de: Nach Kosten}
field.factor_by: {en: Basis of the factor, de: Grundlage des Faktors}
field.weighted: {en: Weighting, de: Gewichtung}
field.sampling: {en: Parts analysed, de: Befundete Teile}
field.others_age: {en: Age of the other claims, de: Alter der übrigen Beanstandungen}
field.others_cost: {en: Cost of the other claims, de: Kosten der übrigen Beanstandungen}
field.unlike_in: {en: Unlike the others in, de: Abweichend in}
field.bands: {en: Band, de: Klasse}
field.unseen: {en: Share like no part analysed, de: Anteil ohne vergleichbares Teil}
value.agreed: {en: agreed, de: vereinbart}
value.count: {en: by count, de: nach Anzahl}
value.cost: {en: by cost, de: nach Kosten}
value.weighted_count: {en: "by count, weighted", de: "nach Anzahl, gewichtet"}
value.weighted_cost: {en: "by cost, weighted", de: "nach Kosten, gewichtet"}
