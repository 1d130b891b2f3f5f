heading.exposure: {en: What each correction changed, de: Wirkung der Korrekturen}
value.uncorrected: {en: "Uncorrected: every unit runs from production", de: "Unkorrigiert: Alter ab Produktion"}
value.first_claims: {en: "+ first claims only", de: "+ nur Erstbeanstandungen"}
value.sales_delay: {en: "+ sales delay", de: "+ Verzugszeit bis zur Inbetriebnahme"}
value.reporting_delay: {en: "+ reporting delay", de: "+ Meldeverzug"}
value.months_limit: {en: "+ warranty limit in months", de: "+ Gewährleistungsdauer"}
value.distance_limit: {en: "+ warranty limit on distance", de: "+ Laufstreckengrenze der Gewährleistung"}
correction.not_applied: {en: does not apply, de: entfällt}
delay_stated:
  en: "{{ exact(d.mean_days | round) }}\u00a0days on average, and up to {{ exact(d.p90_days | round) }}\u00a0days for 90 %"
  de: "im Mittel {{ exact(d.mean_days | round) }}\u00a0Tage, bei 90 % bis zu {{ exact(d.p90_days | round) }}\u00a0Tage"
table.exposure:
  en: "Each row adds one correction and gives the Weibull fit by age. {{ exact(e.units_in_service) }} units are in service. {{ {'dates': 'Every sale has its date, and units without one are unsold', 'given': 'Units without an in-service date have the sales delay that the job states', 'units': 'Units without an in-service date take the delays of those with one, as far as they are not unsold', 'claims': 'The sales delay is estimated from the claims, allowing for units sold late having had less time to fail', 'none': 'No sales delay is known'}[e.sales_source] }}.{{ ' It is ' ~ t('delay_stated', d=e.sales_delay) ~ '.' if e.sales_source in ('units', 'claims') }}{{ ' A report takes ' ~ t('delay_stated', d=e.reporting_delay) ~ ' of repairs.' if e.reporting_delay }}"
  de: "Jede Zeile fügt eine Korrektur hinzu und nennt die Weibull-Anpassung über dem Alter. In Betrieb sind {{ exact(e.units_in_service) }} Einheiten. {{ {'dates': 'Jede Inbetriebnahme ist datiert; Einheiten ohne Datum sind unverkauft', 'given': 'Für Einheiten ohne Inbetriebnahmedatum gilt die Verzugszeit aus der Job-Datei', 'units': 'Für Einheiten ohne Inbetriebnahmedatum gelten, soweit sie nicht unverkauft sind, die Verzugszeiten der datierten', 'claims': 'Die Inbetriebnahmen sind aus den Beanstandungen geschätzt; berücksichtigt ist, dass spät verkaufte Einheiten weniger Zeit zum Ausfallen hatten', 'none': 'Eine Verzugszeit ist nicht bekannt'}[e.sales_source] }}.{{ ' Die Verzugszeit beträgt ' ~ t('delay_stated', d=e.sales_delay) ~ '.' if e.sales_source in ('units', 'claims') }}{{ ' Der Meldeverzug beträgt ' ~ t('delay_stated', d=e.reporting_delay) ~ '.' if e.reporting_delay }}"
basis.months:
  en: "Basis: first claims by age in service, on the corrected exposure that the appendix sets out. Units that have not been observed to an age count as intact only as far as they have."
  de: "Grundlage: Erstbeanstandungen über dem Alter seit Inbetriebnahme, mit dem im Anhang dargestellten korrigierten Bestand. Einheiten zählen nur so weit als intakt, wie sie beobachtet sind."
basis.distance:
  en: "Basis: first claims by distance, on the corrected exposure that the appendix sets out. The intact units’ distances follow from {{ 'the job’s mileage distribution' if given_mileage else 'a joint fit of life and mileage, whose uncertainty the bounds include' }}. Assumed: distance, not age, drives the failure."
  de: "Grundlage: Erstbeanstandungen über der Laufstrecke, mit dem im Anhang dargestellten korrigierten Bestand. Die Laufstrecken der intakten Einheiten folgen aus {{ 'der Verteilung in der Job-Datei' if given_mileage else 'einer gemeinsamen Anpassung von Lebensdauer und Laufstrecke, deren Unsicherheit die Vertrauensbereiche enthalten' }}. Annahme: Die Laufstrecke bestimmt den Ausfall, nicht das Alter."

note.no_sales_delay:
  en: "No sales delay. || No in-service date is known, so ages count from production. That makes b too high and early shares too low."
  de: "Keine Verzugszeit. || Es ist kein Inbetriebnahmedatum bekannt; das Alter zählt daher ab Produktion. So fällt b zu hoch und die frühe Quote zu niedrig aus."
job.no_sales_delay:
  en: "State the delay in dataset.delay_months."
  de: "Die Verzugszeit lässt sich unter dataset.delay_months angeben."
note.sales_delay_differs:
  en: "The claims contradict the stated sales delay. || Their units took {{ factor(months) }} months on average to go into service. The results use the stated delay, which distorts the youngest months."
  de: "Die Beanstandungen widersprechen der angegebenen Verzugszeit. || Ihre Einheiten gingen im Mittel nach {{ factor(months) }} Monaten in Betrieb. Gerechnet ist mit der Angabe; das verzerrt die jüngsten Monate."
job.sales_delay_differs:
  en: "Without dataset.delay_months, the claims’ own is used."
  de: "Ohne dataset.delay_months gilt die Verzugszeit der Beanstandungen."
note.few_sales_delays:
  en: "The sales delay rests on {{ exact(count) }} {{ 'claim' if count == 1 else 'claims' }}. || The bounds leave out its uncertainty."
  de: "Die Verzugszeit beruht auf {{ exact(count) }} {{ 'Beanstandung' if count == 1 else 'Beanstandungen' }}. || Ihre Unsicherheit fehlt in den Vertrauensbereichen."
job.few_sales_delays:
  en: "If it is known, state it in dataset.delay_months."
  de: "Ist sie bekannt, gehört sie unter dataset.delay_months."
note.long_sales_delays_unseen:
  en: "The fleet is too young to show long sales delays. || More units may be unsold than is assumed. All shares are then too low, by more than their bounds say."
  de: "Die Flotte ist zu jung, um lange Verzugszeiten zu zeigen. || Es können mehr Einheiten unverkauft sein als angenommen. Alle Quoten sind dann zu niedrig, auch über ihre Vertrauensbereiche hinaus."
job.long_sales_delays_unseen:
  en: "State dataset.delay_months, or give each unit’s in-service date."
  de: "Abhilfe: dataset.delay_months oder das Inbetriebnahmedatum jeder Einheit angeben."
note.long_reporting_delays_unseen:
  en: "The claims are too recent to show long reporting delays. || More repairs may be unreported than is assumed, and all shares too low."
  de: "Die Beanstandungen sind zu jung, um lange Meldeverzüge zu zeigen. || Es können mehr Reparaturen ungemeldet sein als angenommen; alle Quoten sind dann zu niedrig."
note.sales_follow_seasons:
  en: "Sales follow the seasons. || The claims’ in-service dates show it, so each production month has a delay of its own. Each unit’s in-service date would be more exact."
  de: "Der Verkauf folgt den Jahreszeiten. || Das zeigen die Inbetriebnahmedaten der Beanstandungen; jeder Produktionsmonat hat daher seine eigene Verzugszeit. Genauer wäre das Inbetriebnahmedatum jeder Einheit."
note.sales_delay_shifts:
  en: "Units built from about {{ month(name) }} were sold {{ 'later' if longer else 'sooner' }}. || One delay is assumed for all, so those months look {{ 'better' if longer else 'worse' }} than they are. Do not rely on comparisons of months until each unit’s in-service date is given."
  de: "Einheiten ab etwa {{ month(name) }} wurden {{ 'später' if longer else 'früher' }} verkauft. || Angenommen ist eine Verzugszeit für alle; diese Monate wirken daher {{ 'besser' if longer else 'schlechter' }}, als sie sind. Vergleiche von Monaten sind erst mit dem Inbetriebnahmedatum jeder Einheit belastbar."
note.undated_taken_as_unsold:
  en: "Units without an in-service date count as unsold: {{ exact(count) }}. || The fleet is too young to confirm it. If many of them are in use, all shares are too high."
  de: "Einheiten ohne Inbetriebnahmedatum gelten als unverkauft: {{ exact(count) }}. || Die Flotte ist zu jung, um das zu bestätigen. Sind viele davon in Betrieb, sind alle Quoten zu hoch."
job.undated_taken_as_unsold: {en: Settle it in dataset.undated., de: Das lässt sich unter dataset.undated festlegen.}
note.undated_taken_as_sold:
  en: "Units without an in-service date count as in use. || They are {{ show(share, 'percent') }} of those old enough to be sold, yet hardly one has a claim. That fits if a claim fills in the date. If they were never sold, all shares are too low."
  de: "Einheiten ohne Inbetriebnahmedatum gelten als in Betrieb. || Das sind {{ show(share, 'percent') }} derer, die verkauft sein müssten, doch kaum eine ist beanstandet. Das passt, wenn erst die Beanstandung das Datum liefert. Wurden sie nie verkauft, sind alle Quoten zu niedrig."
job.undated_taken_as_sold: {en: Settle it in dataset.undated., de: Das lässt sich unter dataset.undated festlegen.}
note.age_assumed:
  en: "Assumed: age drives the failure. || That matters here, because many units pass the limit on distance. If distance drives it, the line gives {{ show(other, 'percent') }} failed by {{ given(age) }}, not {{ show(own, 'percent') }}."
  de: "Annahme: Das Alter bestimmt den Ausfall. || Das fällt hier ins Gewicht, weil viele Einheiten die Laufstreckengrenze überschreiten. Bestimmt ihn die Laufstrecke, fallen bis zum Alter von {{ given(age, 'time_dative') }} {{ show(other, 'percent') }} statt {{ show(own, 'percent') }} aus."
job.age_assumed: {en: "In that case use basis: km.", de: "Dann ist basis: km zu verwenden."}
note.no_reporting_delay:
  en: "No reporting delay. || Without both repair and report dates, every repair up to the cut-off is taken to be in the data. If recent ones are still missing, the latest values are too low."
  de: "Kein Meldeverzug. || Ohne getrenntes Meldedatum gelten alle Reparaturen bis zum Datenstand als erfasst. Fehlen die jüngsten noch, sind die letzten Werte zu niedrig."
job.no_reporting_delay:
  en: "dataset.reporting_delay_days allows for that."
  de: "dataset.reporting_delay_days gleicht das aus."
note.no_warranty_limit:
  en: "No warranty limit. || The job states none, so claims are expected at any age and distance."
  de: "Keine Gewährleistungsgrenze. || Die Job-Datei nennt keine; Beanstandungen werden daher in jedem Alter und bei jeder Laufstrecke erwartet."
job.no_warranty_limit:
  en: "If there is one, give it in dataset.warranty."
  de: "Gibt es eine, gehört sie unter dataset.warranty."
note.export_starts_late:
  en: "Earlier claims seem to be missing. || The first repair is dated {{ date(day) }}, though many units were in service long before. If the export starts there, the results are wrong."
  de: "Frühere Beanstandungen scheinen zu fehlen. || Die erste Reparatur datiert vom {{ date(day) }}, obwohl viele Einheiten schon lange in Betrieb waren. Beginnt der Export erst dort, sind die Ergebnisse falsch."
job.export_starts_late:
  en: "Export all claims, or state its first day in dataset.claims_from."
  de: "Abhilfe: alles exportieren oder den ersten Tag unter dataset.claims_from angeben."
note.export_ends_early:
  en: "The latest claims seem to be missing. || The last {{ 'repair was' if by_repair else 'one arrived' }} on {{ date(day) }}, and many were due between then and the cut-off. All shares are then too low."
  de: "Die jüngsten Beanstandungen scheinen zu fehlen. || Die letzte {{ 'Reparatur war am ' ~ date(day) if by_repair else 'ging am ' ~ date(day) ~ ' ein' }}; bis zum Datenstand waren viele weitere zu erwarten. Alle Quoten sind dann zu niedrig."
job.export_ends_early:
  en: "Export the claims again, or set as_of to that day.{{ ' If claims are booked in batches, as_of is the day of the last, and dataset.reporting_delay_days the time until a claim is ready for one.' if by_repair }}"
  de: "Abhilfe: neu exportieren oder as_of auf diesen Tag setzen.{{ ' Wird in Läufen gebucht, ist as_of der Tag des letzten Laufs und dataset.reporting_delay_days die Zeit, bis ein Antrag buchungsreif ist.' if by_repair }}"
note.claims_stop_at_age:
  en: "Claims{{ ' ' ~ t('market.in', market=market) if market | default(none) }} stop abruptly at an age of {{ show(age, 'time') }}. || Many units are older. If the warranty ends there, the lines bend falsely and the shares are too low."
  de: "Die Beanstandungen{{ ' ' ~ t('market.in', market=market) if market | default(none) }} enden abrupt im Alter von {{ show(age, 'time_dative') }}. || Viele Einheiten sind älter. Endet dort die Gewährleistung, knicken die Linien fälschlich ab und die Quoten sind zu niedrig."
job.claims_stop_at_age: {en: State the limit in dataset.warranty., de: Die Grenze gehört unter dataset.warranty.}
note.claims_stop_at_distance:
  en: "Claims{{ ' ' ~ t('market.in', market=market) if market }} stop abruptly at {{ show(distance) }}\u00a0{{ distance_unit }}. || Many units have run further. If the warranty ends there, the lines bend falsely and the shares are too low."
  de: "Die Beanstandungen{{ ' ' ~ t('market.in', market=market) if market | default(none) }} enden abrupt bei {{ show(distance) }}\u00a0{{ distance_unit }}. || Viele Einheiten sind weiter gelaufen. Endet dort die Gewährleistung, knicken die Linien fälschlich ab und die Quoten sind zu niedrig."
job.claims_stop_at_distance: {en: State the limit in dataset.warranty., de: Die Grenze gehört unter dataset.warranty.}
note.months_differ:
  en: "The production months differ. || A life curve over all of them blends their levels, and its high end rests on the oldest."
  de: "Die Produktionsmonate unterscheiden sich. || Eine Lebensdauerkurve über alle vermischt ihre Niveaus, und ihr oberes Ende beruht auf den ältesten."
job.months_differ:
  en: "For one state of the part, analyse its months alone (production_months)."
  de: "Für einen einzelnen Bauzustand sind dessen Monate gesondert auszuwerten (production_months)."
note.claims_without_mileage:
  en: "Claims without a usable mileage: {{ exact(count) }}. || They are left out here, with the same share of the intact units, {{ 'but they are not spread evenly over the ages, so b and the shares failed are biased' if uneven else 'so that the shares failed stay right' }}."
  de: "Beanstandungen ohne brauchbare Laufstrecke: {{ exact(count) }}. || Sie entfallen hier zusammen mit demselben Anteil der intakten Einheiten{{ '. Sie verteilen sich aber nicht gleichmäßig über das Alter; b und die Ausfallhäufigkeiten sind daher verzerrt' if uneven else ', sodass die Ausfallhäufigkeiten stimmen' }}."
note.distance_limit_ignored:
  en: "The limit on distance is not allowed for. || Too few mileages are known. The curve shows claims within the warranty, which are fewer than the failures."
  de: "Die Laufstreckengrenze ist nicht berücksichtigt. || Es sind zu wenige Laufstrecken bekannt. Die Kurve zeigt Beanstandungen innerhalb der Gewährleistung, also weniger als die Ausfälle."
job.distance_limit_ignored:
  en: "Give the fleet’s mileage in dataset.mileage."
  de: "Abhilfe: die Laufstrecke der Flotte unter dataset.mileage angeben."
note.ages_as_distances:
  en: "Distances are converted from ages. || The claims have no mileage, so a month counts as {{ show(factor, 'time') }}, from the job’s mileage distribution. That holds while few units fail{{ '.' if rare else ', and here more than 10 % have: b is too low.' }}"
  de: "Laufstrecken sind aus dem Alter umgerechnet. || Die Beanstandungen haben keine Laufstrecke; nach der Verteilung in der Job-Datei zählt ein Monat {{ show(factor, 'time') }}. Das gilt, solange wenige Einheiten ausfallen{{ '.' if rare else '; hier sind es über 10 %, b ist daher zu niedrig.' }}"
note.no_mileage:
  en: "No distances. || A Nevada chart gives ages only."
  de: "Keine Laufstrecken. || Eine Nevada-Tabelle enthält nur das Alter."
note.no_mileage_advice:
  en: "What to do. || State how far the units run in a month, or analyse by age."
  de: "Empfehlung. || Die monatliche Laufstrecke der Flotte angeben oder über dem Alter auswerten."
job.no_mileage_advice:
  en: "Give the fleet’s mileage in dataset.mileage, or analyse by age (type: weibull, with basis: months)."
  de: "Die Laufstrecke der Flotte unter dataset.mileage angeben oder über dem Alter auswerten (type: weibull, with basis: months)."
note.too_few_mileages:
  en: "Too few mileages. || Estimating how far the fleet has run takes at least ten claims with a mileage and an age of a month or more."
  de: "Zu wenige Laufstrecken. || Um die Laufstrecke der Flotte zu schätzen, sind mindestens zehn Beanstandungen mit Laufstrecke und einem Alter ab einem Monat nötig."
note.too_few_mileages_advice:
  en: "What to do. || State how far the units run in a month, or analyse by age."
  de: "Empfehlung. || Die monatliche Laufstrecke der Flotte angeben oder über dem Alter auswerten."
job.too_few_mileages_advice:
  en: "Give the fleet’s mileage in dataset.mileage, check dataset.columns.mileage, or analyse by age (type: weibull, with basis: months)."
  de: "Die Laufstrecke der Flotte unter dataset.mileage angeben, dataset.columns.mileage prüfen oder über dem Alter auswerten (type: weibull, with basis: months)."
note.no_mileage_estimate:
  en: "The fleet’s mileage is not settled. || The joint likelihood of life and mileage has no clear maximum for these claims."
  de: "Die Laufstrecke der Flotte bleibt offen. || Die gemeinsame Likelihood von Lebensdauer und Laufstrecke hat für diese Beanstandungen kein klares Maximum."
note.no_mileage_estimate_advice:
  en: "What to do. || State how far the units run in a month, or analyse by age."
  de: "Empfehlung. || Die monatliche Laufstrecke der Flotte angeben oder über dem Alter auswerten."
job.no_mileage_estimate_advice:
  en: "Give the fleet’s mileage in dataset.mileage, or analyse by age (type: weibull, with basis: months)."
  de: "Die Laufstrecke der Flotte unter dataset.mileage angeben oder über dem Alter auswerten (type: weibull, with basis: months)."
holds_for: {en: "This is for units {{ scope }}.", de: "Auswahl: {{ scope }}."}
some_months:
  en: "{% set first, last, without = months.get('first'), months.get('last'), months.get('without', []) %}built{{ ' from ' ~ month(first) if first }}{{ ' up to ' ~ month(last) if last }}{% for one in without[:3] %}{{ ', without' if loop.first else ',' }} {{ month(one) }}{% endfor %}{{ ' and others' if without[3:] }}"
  de: "{% set first, last, without = months.get('first'), months.get('last'), months.get('without', []) %}gebaut{{ ' ab ' ~ month(first) if first }}{{ ' bis ' ~ month(last) if last }}{% for one in without[:3] %}{{ ', ohne' if loop.first else ',' }} {{ month(one) }}{% endfor %}{{ ' und weitere' if without[3:] }}"
note.no_such_months:
  en: "No such months. || The data have none of the production months that this analysis asks for."
  de: "Keine passenden Monate. || Die Daten enthalten keinen der für diese Auswertung gewählten Produktionsmonate."
note.no_such_months_advice:
  en: "What to do. || Check the production months that were chosen."
  de: "Empfehlung. || Die gewählten Produktionsmonate prüfen."
job.no_such_months_advice: {en: Check its production_months., de: production_months der Auswertung prüfen.}
