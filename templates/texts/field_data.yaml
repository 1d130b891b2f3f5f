heading.production: {en: The units built, de: Gebaute Einheiten}
note.cutoff_from_data:
  en: "The cut-off is taken from the data: {{ date(day) }}. || The job names none, so the latest claim sets it. If the export was made much later, the shares are too high."
  de: "Der Datenstand stammt aus den Daten: {{ date(day) }}. || Die Job-Datei nennt keinen; es gilt die jüngste Beanstandung. Entstand der Export deutlich später, sind die Quoten zu hoch."
job.cutoff_from_data: {en: State it in as_of., de: Er lässt sich als as_of angeben.}
note.cutoff_from_chart:
  en: "The cut-off is taken from the data: {{ date(day) }}. || The job names none, so the last return month with an entry counts as complete."
  de: "Der Datenstand stammt aus den Daten: {{ date(day) }}. || Die Job-Datei nennt keinen; der letzte Rücklaufmonat mit Eintrag gilt als vollständig."
job.cutoff_from_chart: {en: State it in as_of., de: Er lässt sich als as_of angeben.}
note.cutoff_moved:
  en: "The cut-off is {{ date(day) }}. || The claims give only months, so the month in which the stated date lies is left out."
  de: "Datenstand ist der {{ date(day) }}. || Die Beanstandungen nennen nur Monate; der angebrochene Monat des genannten Datums entfällt."
note.chart_ends_early:
  en: "The chart ends on {{ date(day) }}. || That is before the stated date. The months after it count as not observed."
  de: "Die Tabelle endet am {{ date(day) }}. || Das liegt vor dem genannten Datenstand. Die Monate danach gelten als nicht beobachtet."
note.month_without_claims:
  en: "A file may be missing. || No claim arrived in {{ month(name) }}, though the months before have many. Without that month’s export, all shares are too low."
  de: "Möglicherweise fehlt eine Datei. || Im {{ month(name) }} ging keine Beanstandung ein, in den Monaten davor viele. Ohne den Export dieses Monats sind alle Quoten zu niedrig."
note.claims_set_aside:
  en: "{{ 'Too many claims were set aside to trust the results.' if serious else 'Claims set aside.' }} || {{ exact(count) }} ({{ show(share, 'percent') }}) {{ 'lacks' if count == 1 else 'lack' }} a date or a matching unit. If they are real claims on these units, all shares are too low by that part."
  de: "{{ 'Zu viele Beanstandungen entfallen; die Ergebnisse sind nicht belastbar.' if serious else 'Nicht verwendete Beanstandungen.' }} || Bei {{ exact(count) }} ({{ show(share, 'percent') }}) fehlt ein Datum oder die zugehörige Einheit. Sind es echte Beanstandungen dieser Einheiten, sind alle Quoten um diesen Anteil zu niedrig."
note.leading_zeros_lost:
  en: "Identifiers differ in their leading zeros. || Claims without a unit would match one but for that. One file has probably lost them in Excel; export both with the identifier as text."
  de: "Kennungen unterscheiden sich in führenden Nullen. || Nur deshalb finden Beanstandungen ihre Einheit nicht. Vermutlich hat Excel die Nullen in einer Datei entfernt; beide sind mit der Kennung als Text zu exportieren."
note.many_before_sale:
  en: "Many repairs before sale. || {{ exact(count) }} are set aside as such and are in no result."
  de: "Viele Reparaturen vor Inbetriebnahme. || {{ exact(count) }} entfallen deshalb und sind in keinem Ergebnis enthalten."
next.many_before_sale:
  en: "If that is not plausible, check the in-service dates."
  de: "Ist das nicht plausibel, sind die Inbetriebnahmedaten zu prüfen."
note.many_beyond_warranty:
  en: "Many claims beyond the warranty. || {{ exact(count) }}{{ ' from ' ~ markets if markets }} are set aside and are in no result."
  de: "Viele Beanstandungen außerhalb der Gewährleistung. || {{ exact(count) }}{{ ' aus ' ~ markets if markets }} entfallen und sind in keinem Ergebnis enthalten."
job.many_beyond_warranty:
  en: "Check dataset.warranty{{ ', and give those markets their own terms' if markets }}."
  de: "dataset.warranty ist zu prüfen{{ '; diese Märkte brauchen wohl eigene terms' if markets }}."
note.many_duplicates:
  en: "Many duplicates. || {{ exact(count) }} rows repeat another and are set aside. If they are separate items of a claim, the costs are too low."
  de: "Viele Duplikate. || {{ exact(count) }} Zeilen wiederholen eine andere und entfallen. Sind es eigene Positionen einer Beanstandung, sind die Kosten zu niedrig."
note.units_set_aside:
  en: "Units without a date. || {{ exact(count) }} rows of units have none and are set aside with their claims."
  de: "Einheiten ohne Datum. || {{ exact(count) }} Zeilen mit Einheiten haben keines und entfallen samt ihren Beanstandungen."
note.repeat_claims:
  en: "Repeat claims. || {{ exact(count) }} ({{ show(share, 'percent') }}) followed an earlier claim on the same unit. They count for cost, but not as failures."
  de: "Folgebeanstandungen. || {{ exact(count) }} ({{ show(share, 'percent') }}) {{ 'folgte' if count == 1 else 'folgten' }} auf eine frühere Beanstandung derselben Einheit. Sie {{ 'zählt' if count == 1 else 'zählen' }} bei den Kosten, aber nicht als Ausfall."
note.repeats_unknown:
  en: "Repeat claims cannot be recognised. || The claims name no unit, so each counts as a first claim."
  de: "Folgebeanstandungen sind nicht erkennbar. || Die Beanstandungen nennen keine Einheit; jede zählt als Erstbeanstandung."
note.ages_estimated:
  en: "Ages are estimated. || {{ exact(count) }} claims have no in-service date, and count from production plus the usual delay. That blurs low ages and shifts b; the bounds do not include it."
  de: "Das Alter ist geschätzt. || {{ exact(count) }} Beanstandungen haben kein Inbetriebnahmedatum und zählen ab Produktion plus üblicher Verzugszeit. Das verwischt geringe Alter und verschiebt b; die Vertrauensbereiche enthalten das nicht."
note.ages_in_months:
  en: "Ages in whole months. || The dates give only months, so an age is known to within half a month either way."
  de: "Alter in ganzen Monaten. || Die Daten nennen nur Monate; ein Alter gilt daher auf einen halben Monat genau."
note.months_of_sale:
  en: "Months of sale. || The units have no production date, so “production month” means the month in which they went into service."
  de: "Verkaufsmonate. || Die Einheiten haben kein Produktionsdatum; „Produktionsmonat“ meint daher den Monat der Inbetriebnahme."
note.reported_as_failed:
  en: "No repair date. || The report date stands in for it, which makes every claim look older."
  de: "Kein Reparaturdatum. || Ersatzweise gilt das Meldedatum; jede Beanstandung wirkt dadurch älter."
job.reported_as_failed:
  en: "Name the repair date in dataset.columns.failed."
  de: "Das Reparaturdatum lässt sich unter dataset.columns.failed angeben."
note.survivors_mileage_unused:
  en: "Mileages of units without a claim are not used. || They have no date. If they are current, analyse the table as life data."
  de: "Laufstrecken nicht beanstandeter Einheiten bleiben ungenutzt. || Ihnen fehlt das Ablesedatum. Sind sie aktuell, lässt sich die Tabelle als Lebensdauerdaten auswerten."
note.findings_not_applied:
  en: "Every claim counts as a failure, whatever its finding. || Those in “{{ header }}” with no trouble found are among them."
  de: "Jede Beanstandung zählt als Ausfall, unabhängig vom Befund. || Auch die ohne festgestellten Fehler in „{{ header }}“ gehören dazu."
job.findings_not_applied:
  en: "To leave them out, choose the findings with dataset.where."
  de: "Um sie auszunehmen, lassen sich die Befunde mit dataset.where wählen."
note.zeros_unobserved:
  en: "Zeros at the end of rows: {{ exact(count) }}. || They count as not yet observed, since a share cannot fall back to 0."
  de: "Nullen am Zeilenende: {{ exact(count) }}. || Sie gelten als noch nicht beobachtet, da eine Quote nicht auf 0 zurückfallen kann."
note.filter_on_claims:
  en: "Filter on claims. || The selection by “{{ header }}” narrows the claims only. All units stay at risk."
  de: "Filter auf Beanstandungen. || Die Auswahl nach „{{ header }}“ schränkt nur die Beanstandungen ein. Alle Einheiten bleiben im Bestand."
note.filter_lacks_units:
  en: "The filter narrows the claims but not the units. || “{{ header }}” seems to describe a unit, but only the claims have it. Unless the units are already those alone, all shares are too low."
  de: "Der Filter schränkt die Beanstandungen ein, nicht die Einheiten. || „{{ header }}“ scheint eine Einheit zu beschreiben, steht aber nur bei den Beanstandungen. Sind die Einheiten nicht bereits eingegrenzt, sind alle Quoten zu niedrig."
job.filter_lacks_units:
  en: "Add the column to the units; or, if every unit is at risk, list it in dataset.claims_only."
  de: "Die Spalte ist bei den Einheiten zu ergänzen oder, wenn alle Einheiten betroffen sein können, unter dataset.claims_only zu nennen."
note.statuses_left_out:
  en: "Claims are left out that were not refused. || The selection by “{{ header }}” leaves out: {{ values }}. If such claims are paid in the end, shares and costs are too low."
  de: "Es fehlen Beanstandungen, die nicht abgelehnt sind. || Die Auswahl nach „{{ header }}“ lässt aus: {{ values }}. Werden solche Fälle noch anerkannt, sind Quoten und Kosten zu niedrig."
job.statuses_left_out:
  en: "Add the values that count to dataset.where. If the selection is meant so, list the column in dataset.ignore too."
  de: "Werte, die zählen sollen, gehören unter dataset.where. Ist die Auswahl so gemeint, die Spalte zusätzlich unter dataset.ignore nennen."
note.volumes_by_part:
  en: "Each report has its own units. || The column “{{ theirs }}” of the units built holds the values of “{{ header }}”, and was taken as that column."
  de: "Jeder Bericht hat seine eigenen Einheiten. || Die Spalte „{{ theirs }}“ der Stückzahlen enthält die Werte von „{{ header }}“ und wurde als diese Spalte gelesen."
job.volumes_by_part:
  en: "If all units count for each report, list the column in dataset.production.ignore."
  de: "Zählen für jeden Bericht alle Einheiten, gehört die Spalte unter dataset.production.ignore."
note.volumes_may_be_by_part:
  en: "The units built may be those of other parts too. || They may be listed by “{{ header }}”, {{ 'in the column “' ~ theirs ~ '”, but not as the claims write it' if theirs else 'with a column for each' }}. If not all of the units counted here have this part, its shares are wrong."
  de: "Die Stückzahlen enthalten vielleicht auch andere Teile. || Sie könnten nach „{{ header }}“ gegliedert sein, {{ 'in der Spalte „' ~ theirs ~ '“, aber anders geschrieben als in den Beanstandungen' if theirs else 'mit je einer Spalte' }}. Haben nicht alle hier gezählten Einheiten dieses Teil, sind seine Quoten falsch."
job.volumes_may_be_by_part:
  en: "Give the volumes a row for each month and part, with a column “{{ header }}” written as in the claims. If every unit has every part, list “{{ header }}” in dataset.claims_only."
  de: "Die Stückzahlen brauchen je Monat und Teil eine Zeile und eine Spalte „{{ header }}“, geschrieben wie in den Beanstandungen. Hat jede Einheit jedes Teil, gehört „{{ header }}“ unter dataset.claims_only."
note.filter_misses_empty:
  en: "The filter leaves out empty cells. || “{{ header }}” is empty in {{ exact(count) if count else 'some' }} of the rows. If they belong to the selection, the shares are wrong."
  de: "Der Filter schließt leere Zellen aus. || „{{ header }}“ ist in {{ exact(count) if count else 'einigen' }} der Zeilen leer. Gehören sie zur Auswahl, sind die Quoten falsch."

note.nevada_convention:
  en: "Ages in the Nevada chart. || {% if mid_month %}Shipping counts as mid-month. Returns k months later failed {{ 'between k − 0.5 and k + 0.5' if ages == 'interval' else 'at k + 0.5' }} months of age.{% else %}Returns k months after shipping failed {{ 'between k − 1 and k months of age, as in Minitab and JMP' if ages == 'interval' else 'at k months of age, as in Weibull++' }}.{% endif %} The other convention gives a different b. “Production month” means the shipping month."
  de: "Alter in der Nevada-Tabelle. || {% if mid_month %}Die Lieferung zählt zur Monatsmitte. Rückläufer k Monate später fielen {{ 'im Alter zwischen k − 0,5 und k + 0,5' if ages == 'interval' else 'im Alter von k + 0,5' }} Monaten aus.{% else %}Rückläufer k Monate nach Lieferung fielen {{ 'im Alter zwischen k − 1 und k Monaten aus, wie in Minitab und JMP' if ages == 'interval' else 'im Alter von k Monaten aus, wie in Weibull++' }}.{% endif %} Die andere Konvention ergibt ein anderes b. „Produktionsmonat“ meint den Liefermonat."
job.nevada_convention:
  en: "In the job: dataset.ages, dataset.mid_month."
  de: "In der Job-Datei: dataset.ages, dataset.mid_month."
note.returns_beyond_warranty:
  en: "Returns beyond the warranty: {{ exact(count) }}. || They are in no result."
  de: "Rückläufer außerhalb der Gewährleistung: {{ exact(count) }}. || Sie sind in keinem Ergebnis enthalten."
note.empty_cells_zero:
  en: "Empty cells in months gone by: {{ exact(count) }}. || They count as no returns, as in a pivot table."
  de: "Leere Zellen in vergangenen Monaten: {{ exact(count) }}. || Sie zählen als null Rückläufer, wie in einer Pivot-Tabelle."
job.empty_cells_zero:
  en: "If the units had left the warranty by then, state it in dataset.warranty."
  de: "Waren die Einheiten da schon aus der Gewährleistung, gehört das unter dataset.warranty."
note.empty_cells_unobserved:
  en: "Empty cells at the end of rows: {{ exact(count) }}. || They count as not observed."
  de: "Leere Zellen am Zeilenende: {{ exact(count) }}. || Sie zählen als nicht beobachtet."
next.empty_cells_unobserved:
  en: "If they mean no returns, enter 0."
  de: "Bedeuten sie null Rückläufer, ist 0 einzutragen."
note.values_after_cutoff:
  en: "Values after the cut-off: {{ exact(count) }}. || No unit of their month had reached that age by then, so they are left out."
  de: "Werte nach dem Datenstand: {{ exact(count) }}. || Keine Einheit ihres Monats hatte dieses Alter bis dahin erreicht; sie entfallen."
note.values_immature:
  en: "Values that are still incomplete: {{ exact(count) }}. || Sales and reports are taken to need {{ given(lag) }}. Until then a low value proves no improvement."
  de: "Noch unvollständige Werte: {{ exact(count) }}. || Für Verkauf und Meldung sind {{ given(lag) }} angesetzt. Bis dahin belegt ein niedriger Wert keine Verbesserung."
job.values_immature: {en: "In the job: dataset.lag_months.", de: "In der Job-Datei: dataset.lag_months."}
note.shares_fall:
  en: "Shares fall with age. || They do so in {{ exact(count) }} of the months, first in {{ month(first) }}. Each value must count all claims up to its age, and be complete."
  de: "Quoten sinken mit dem Alter. || Das betrifft {{ exact(count) }} der Monate, zuerst {{ month(first) }}. Jeder Wert muss alle Beanstandungen bis zu seinem Alter enthalten und vollständig sein."
note.cells_in_percent:
  en: "Cells formatted as percent. || Their values are read as the workbook shows them."
  de: "Zellen im Prozentformat. || Die Werte sind so gelesen, wie die Arbeitsmappe sie anzeigt."
note.values_assumed_percent:
  en: "Values read as percent. || 0.2 in the table means 0.2 %."
  de: "Werte als Prozent gelesen. || 0,2 in der Tabelle bedeutet 0,2 %."
job.values_assumed_percent:
  en: "If it holds fractions, ppm or claims per 1,000, set dataset.values."
  de: "Enthält sie Anteile, ppm oder Beanstandungen je 1.000, ist dataset.values zu setzen."

rows.after_cutoff: {en: After the cut-off, de: Nach dem Datenstand}
rows.missing_date: {en: A date is missing, de: Ein Datum fehlt}
rows.duplicate: {en: Duplicate of another row, de: Duplikat einer anderen Zeile}
rows.credit_note: {en: "Credit note; it lowers the cost, but cancels no failure", de: "Gutschrift; mindert die Kosten, storniert aber keinen Ausfall"}
rows.no_unit: {en: No matching unit, de: Keine zugehörige Einheit}
rows.before_sale: {en: Repair before the unit went into service, de: Reparatur vor Inbetriebnahme}
rows.beyond_months: {en: Beyond the warranty’s months, de: Nach Ablauf der Gewährleistungsdauer}
rows.beyond_distance: {en: Beyond the warranty’s distance, de: Über der Laufstreckengrenze der Gewährleistung}
rows.same_repair: {en: "Further line of a claim; its cost goes with that claim", de: "Weitere Position einer Beanstandung; ihre Kosten gehören zu dieser"}
rows.repeat_claim: {en: "Repeat claim; it counts for cost only", de: "Folgebeanstandung; zählt nur bei den Kosten"}
rows.amended: {en: Used with a rule, de: Mit Regel verwendet}
amended.impossible_mileage: {en: "Impossible mileage; counts by age only", de: "Unmögliche Laufstrecke; zählt nur über dem Alter"}
amended.missing_mileage: {en: "No mileage; counts by age only", de: "Keine Laufstrecke; zählt nur über dem Alter"}
amended.missing_cost: {en: "No cost; takes the mean", de: "Keine Kosten; es gilt der Mittelwert"}
amended.estimated_age: {en: "No in-service date; age from production less the usual delay", de: "Kein Inbetriebnahmedatum; Alter ab Produktion abzüglich üblicher Verzugszeit"}
amended.impossible_date: {en: "In service before production; that date is ignored", de: "Inbetriebnahme vor Produktion; dieses Datum entfällt"}
amended.continued_line: {en: "Blank leading cells; taken from the claim’s first line", de: "Vordere Zellen leer; aus der ersten Position der Beanstandung übernommen"}
amended.line_without_cost: {en: "A line without a cost; the claim has that of its other lines", de: "Position ohne Kosten; es gelten die der übrigen Positionen"}
amended.unit_only: {en: "{{ t('rows.' ~ reason) }} (the unit counts, its claim does not)", de: "{{ t('rows.' ~ reason) }} (die Einheit zählt, die Beanstandung nicht)"}
