setting.at: {en: Values at, de: Werte bei}
setting.b_life: {en: "B-lives in %", de: "B-Lebensdauern in %"}
setting.by: {en: By, de: Nach}
setting.shape: {en: Assumed shape b, de: Angenommener Formparameter b}
setting.without: {en: Without, de: Ohne}
setting.threshold: {en: With a failure-free time, de: Mit ausfallfreier Zeit}
setting.negative_threshold: {en: It may be negative, de: Sie darf negativ sein}
setting.production: {en: Units built, de: Produktion}
setting.claims_only: {en: Columns of the claims alone, de: Spalten nur der Beanstandungen}
setting.cost_per: {en: Each amount is that of a, de: Jeder Betrag gilt je}
setting.cost_per.line: {en: line, de: Position}
setting.cost_per.claim: {en: claim, de: Beanstandung}
setting.cumulative: {en: The cells are cumulative, de: Die Zellen sind kumuliert}
setting.exchange_rates: {en: Exchange rates, de: Wechselkurse}
setting.failed_words: {en: Words for failed, de: Wörter für ausgefallen}
setting.failed_before_words: {en: Words for failed earlier, de: Wörter für früher ausgefallen}
setting.intact_words: {en: Words for intact, de: Wörter für intakt}
setting.false_alarm: {en: Chance of a false alarm, de: Wahrscheinlichkeit eines Fehlalarms}
setting.findings: {en: Findings, de: Befunde}
setting.fiscal_year: {en: Fiscal year, de: Geschäftsjahr}
setting.fitted_to: {en: Fitted to, de: Verbaut in}
setting.ignore: {en: Columns dismissed, de: Ausgeschlossene Spalten}
setting.km: {en: Kilometres, de: Kilometer}
setting.miles: {en: Miles, de: Meilen}
setting.lag_months: {en: Months for sale and report, de: Monate für Verkauf und Meldung}
setting.mid_month: {en: Shipping counts as mid-month, de: Lieferung zählt zur Monatsmitte}
setting.monthly_km: {en: Distance a month, de: Laufstrecke im Monat}
setting.p10: {en: "10 % run less than", de: "10 % laufen weniger als"}
setting.p63: {en: "63.2 % run less than", de: "63,2 % laufen weniger als"}
setting.p90: {en: "90 % run less than", de: "90 % laufen weniger als"}
setting.planned_per_month: {en: Units planned for each month, de: Geplante Einheiten je Monat}
setting.replaces: {en: Replaces, de: Ersetzt}
setting.select: {en: The selection takes, de: Die Auswahl erfasst}
setting.select.claims: {en: whole claims, de: ganze Beanstandungen}
setting.select.lines: {en: single lines, de: einzelne Positionen}
setting.serial_pattern: {en: Pattern of the serial number, de: Muster der Seriennummer}
setting.skip_first: {en: Earliest failures left out, de: Ausgelassene früheste Ausfälle}
setting.skip_last: {en: Latest failures left out, de: Ausgelassene späteste Ausfälle}
setting.skip_rows: {en: Rows left out, de: Ausgeschlossene Zeilen}
setting.terms: {en: Terms, de: Bedingungen}
setting.time_zone: {en: Time zone, de: Zeitzone}
setting.totals_row: {en: A row of totals, de: Eine Summenzeile}
setting.undated: {en: Units without an in-service date, de: Einheiten ohne Inbetriebnahmedatum}
setting.undated.unsold: {en: unsold, de: unverkauft}
setting.undated.estimate: {en: in use after the usual delay, de: nach üblicher Verzugszeit in Betrieb}
setting.values: {en: Values in, de: Werte in}
setting.values.percent: {en: percent, de: Prozent}
setting.values.fraction: {en: fractions, de: Anteilen}
setting.warranty: {en: Warranty, de: Gewährleistung}
setting.ages.interval: {en: within each month, de: innerhalb des Monats}
setting.ages.exact: {en: at each month’s end, de: am Monatsende}
setting.basis.km: {en: distance, de: Laufstrecke}
setting.basis.months: {en: age, de: Alter}
setting.baseline.comparable: {en: only like with like, de: nur gleichartige}
setting.baseline.all: {en: all, de: alle}
setting.time_scales.all: {en: "age, production month and calendar", de: "Alter, Produktionsmonat und Kalender"}
setting.time_scales.age: {en: age alone, de: nur Alter}
setting.pricing.fitted: {en: by age and date, de: nach Alter und Datum}
setting.pricing.average: {en: one mean cost, de: ein Mittelwert}
setting.positions.auto: {en: by the size of the sample, de: nach Stichprobenumfang}
setting.positions.benard: {en: Benard’s, de: nach Benard}
setting.positions.mean: {en: mean ranks, de: mittlere Ränge}
setting.positions.median: {en: median ranks, de: Medianränge}
setting.rank_by.claims: {en: claims, de: Beanstandungen}
setting.rank_by.cost: {en: cost, de: Kosten}
setting.method.regression: {en: regression, de: Regression}
setting.distribution.weibull: {en: Weibull, de: Weibull}
setting.weighted.age: {en: age, de: Alter}
setting.weighted.cost: {en: cost, de: Kosten}
setting.weighted.market: {en: market, de: Markt}
setting.horizon: {en: Forecast period, de: Prognosezeitraum}
setting.up_to_age: {en: Up to the age in months, de: Bis zum Alter in Monaten}
setting.weighted: {en: Weighted if the parts are unlike the claims, de: "Gewichtet, falls die Teile nicht repräsentativ sind"}
