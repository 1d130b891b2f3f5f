# datasets/claims/cleaning.py
- en: by or within
  de: by oder within
- en: >-
    {name} has no column {header}, so its claims cannot be told apart as the units in {units} are. Add the column.
  de: >-
    {name} hat keine Spalte {header}. Die Beanstandungen lassen sich daher nicht so aufteilen wie die Einheiten in
    {units}. Ergänzen Sie die Spalte.
- en: >-
    {name} does not say which units belong to each {header} ({job_key}). Claims alone cannot tell that. Add the column
    for the units built, with the same header.
  de: >-
    {name} gibt nicht an, welche Einheiten zu welchem Wert von {header} gehören ({job_key}). Aus den Beanstandungen
    allein geht das nicht hervor. Ergänzen Sie die Spalte bei den produzierten Einheiten, mit derselben Überschrift.

# datasets/claims/cutoff.py
- en: >-
    {place} counts units that an earlier file counts too. Narrow the pattern (dataset.production.path) to files that do
    not overlap.
  de: >-
    {place} zählt Einheiten, die auch eine frühere Datei zählt. Schränken Sie das Muster (dataset.production.path) auf
    Dateien ein, die sich nicht überschneiden.
- en: '{name} has no dates. Check dataset.columns.'
  de: '{name} enthält keine Datumsangaben. Prüfen Sie dataset.columns.'
- en: >-
    {place}: {day} is long after the claims before it, which end on {before}. Correct it, or give the cut-off as as_of.
  de: >-
    {place}: Der {day} liegt lange nach den übrigen Beanstandungen, die am {before} enden. Korrigieren Sie das Datum,
    oder nennen Sie den Datenstand in as_of.

# datasets/claims/doubts.py
- en: the claim's number; each is one unit
  de: die Nummer der Beanstandung; jede steht für eine Einheit
- en: '{header} is {meaning}'
  de: '{header} ist {meaning}'
- en: a status; leave out the claims with {refused}
  de: ein Status; Beanstandungen mit {refused} weglassen
- en: the number of units to use
  de: die maßgebliche Stückzahl
- en: more units; add them to {header}
  de: weitere Einheiten; zu {header} addieren
- en: only {values}
  de: nur {values}
- en: all; add them up
  de: alle; addieren
- en: >-
    {name}: the rows with {odd} in the column {header} seem to count the same units as others do. Choose the rows in
    dataset.production.where. If all are to be added up, list the column in dataset.production.ignore.
  de: >-
    {name}: Die Zeilen mit {odd} in der Spalte {header} zählen anscheinend dieselben Einheiten wie andere Zeilen. Wählen
    Sie die Zeilen in dataset.production.where aus. Sollen alle addiert werden, tragen Sie die Spalte in
    dataset.production.ignore ein.
- en: Which rows count the units built?
  de: Welche Zeilen zählen die produzierten Einheiten?

# datasets/claims/filters.py
- en: >-
    {name}: the column {header} holds a value of dataset.where, so its other rows seem to be other units. Choose the
    rows in dataset.production.where too.
  de: >-
    {name}: Die Spalte {header} enthält einen Wert aus dataset.where, ihre übrigen Zeilen sind also anscheinend andere
    Einheiten. Wählen Sie die Zeilen auch in dataset.production.where aus.
- en: >-
    {name} has no column {header} (dataset.where), so its claims cannot be narrowed as the units are. Add the column. If
    it holds only the claims of those units, use dataset.production.where.
  de: >-
    {name} hat keine Spalte {header} (dataset.where). Die Beanstandungen lassen sich daher nicht so filtern wie die
    Einheiten. Ergänzen Sie die Spalte. Enthält die Datei nur die Beanstandungen dieser Einheiten, verwenden Sie
    dataset.production.where.

# datasets/claims/fleet_spec.py
- en: "needs limits for each market, as in  terms: {{US: {{months: 48, miles: 50000}}}}"
  de: "braucht Grenzen für jeden Markt, zum Beispiel  terms: {{US: {{months: 48, miles: 50000}}}}"
- en: lists the market {name} twice. Remove one.
  de: nennt den Markt {name} zweimal. Entfernen Sie einen Eintrag.
- en: 'must be a share, as 0.35 or 35%; or one for each of some months, as {{2025-01: 35%}}.'
  de: 'muss ein Anteil sein, etwa 0.35 oder 35%, oder ein Anteil je Monat, etwa {{2025-01: 35%}}.'
- en: has two parts that replace {old}. Remove one.
  de: nennt zwei Teile, die {old} ersetzen. Entfernen Sie eines.
- en: has {number} replace itself, or a later number. Remove it there.
  de: lässt {number} sich selbst oder eine spätere Nummer ersetzen. Entfernen Sie diesen Eintrag.

# datasets/claims/judging.py
- en: No unit was built by {cutoff}. Check as_of and dataset.production_months.
  de: Bis zum {cutoff} wurde keine Einheit produziert. Prüfen Sie as_of und dataset.production_months.
- en: The records start after the cut-off, {cutoff}. Check dataset.claims_from.
  de: Die Aufzeichnung beginnt erst nach dem Datenstand, dem {cutoff}. Prüfen Sie dataset.claims_from.
- en: >-
    The claims and the units both need the column "{column}". Evidence encloses only the columns that its report used;
    ask its sender for the others.
  de: >-
    Beanstandungen und Einheiten brauchen beide die Spalte "{column}". Ein Datenanhang enthält nur die Spalten, die sein
    Bericht verwendet hat; bitten Sie den Absender um die übrigen.

# datasets/claims/ledger.py
- en: >-
    {name}: no unit was built by {cutoff} and meets the filters. Check as_of, dataset.where and
    dataset.production_months.
  de: >-
    {name}: Keine Einheit wurde bis zum {cutoff} produziert und erfüllt die Filter. Prüfen Sie as_of, dataset.where und
    dataset.production_months.
- en: >-
    {name}: the {column} {text} holds a unit's identifier, which evidence must not. Remove it from the text, or switch
    evidence off.
  de: >-
    {name}: Der Wert {text} ({column}) enthält die Kennung einer Einheit; in einem Datenanhang darf keine stehen.
    Entfernen Sie die Kennung aus dem Text, oder schalten Sie evidence ab.

# datasets/claims/matching.py
- en: the name of a file that lists the units built (it may be the same workbook)
  de: der Name einer Datei mit den produzierten Einheiten (auch dieselbe Arbeitsmappe)
- en: " Or name dataset.columns.in_service, or add the units built as dataset.production."
  de: " Oder setzen Sie dataset.columns.in_service, oder geben Sie die produzierten Einheiten in dataset.production an."
- en: >-
    {name} lists claims and hardly a unit without one, so the share that failed cannot be told. Add the units built as
    dataset.production, one row for each or a count for each month.
  de: >-
    {name} enthält Beanstandungen, aber kaum eine Einheit ohne Beanstandung. Der Ausfallanteil lässt sich so nicht
    bestimmen. Geben Sie die produzierten Einheiten in dataset.production an: eine Zeile je Einheit oder eine Stückzahl
    je Monat.
- en: Where are the units built?
  de: Wo stehen die produzierten Einheiten?
- en: production dates
  de: dem Produktionsdatum
- en: in-service dates
  de: dem Inbetriebnahmedatum
- en: identifiers or of {dates}
  de: Kennungen oder mit {dates}
- en: >-
    {name} has no column of {needed}, so its claims cannot be matched to {units}. Name it in dataset.columns.{start};
    the headers are {headers}.
  de: >-
    {name} hat keine Spalte mit {needed}. Die Beanstandungen lassen sich daher den Einheiten in {units} nicht zuordnen.
    Nennen Sie die Spalte in dataset.columns.{start}; die Überschriften sind {headers}.
- en: none, but {header} names the unit
  de: keine, aber {header} nennt die Einheit
- en: " If {header} has the date coded, say where in dataset.serial_pattern, as in DWyyww."
  de: " Ist das Datum in {header} codiert, geben Sie die Stellen in dataset.serial_pattern an, zum Beispiel DWyyww."
- en: 'none: {header} has it coded, as in DWyyww'
  de: 'keine: Es ist in {header} codiert, etwa als DWyyww'
- en: " If {header} is the month of sale, name it in dataset.production.columns.in_service."
  de: " Ist {header} der Verkaufsmonat, nennen Sie die Spalte in dataset.production.columns.in_service."
- en: 'none: the units are counted by when they were sold, in {header}'
  de: 'keine: Die Einheiten sind nach dem Verkauf gezählt, in {header}'
- en: >-
    {name}: no claim matches a unit in {units}. The claims have identifiers such as {of_claims}, the units {of_units}.
    Export both in the same form, with their leading zeros, or check dataset.columns.unit_id.
  de: >-
    {name}: Keine Beanstandung passt zu einer Einheit in {units}. Die Beanstandungen haben Kennungen wie {of_claims},
    die Einheiten {of_units}. Exportieren Sie beide in derselben Form, mit führenden Nullen, oder prüfen Sie
    dataset.columns.unit_id.

# datasets/claims/population/campaigns.py
- en: dataset.campaigns has an empty value for {header}. Name the campaigns.
  de: dataset.campaigns hat für {header} einen leeren Wert. Nennen Sie die Feldaktionen.
- en: 'dataset.campaigns has {value} as one value. Put a list in brackets: [{items}]'
  de: >-
    dataset.campaigns enthält {value} als einen einzigen Wert. Setzen Sie eine Liste in eckige Klammern: [{items}]
- en: the kind of work; {found} is a campaign and no failure
  de: die Art der Arbeit; {found} ist eine Feldaktion und kein Ausfall

# datasets/claims/population/fitment.py
- en: fitted_to in dataset.parts
  de: fitted_to unter dataset.parts
- en: only those with {having}
  de: nur die mit {having}
- en: all of them
  de: alle
- en: All claims are on units whose {header} is {having}. Which units have the part?
  de: Alle Beanstandungen betreffen Einheiten mit {header} = {having}. In welchen Einheiten ist das Teil verbaut?

# datasets/claims/population/market_doubts.py
- en: the market; all have one warranty
  de: der Markt; für alle gilt dieselbe Gewährleistung
- en: the market; {value} has {size} months, and the others the general limits
  de: der Markt; für {value} gelten {size} Monate, für die anderen die allgemeinen Grenzen
- en: The claims differ by {header}. What does that column hold?
  de: Die Beanstandungen unterscheiden sich je nach {header}. Was steht in dieser Spalte?

# datasets/claims/population/markets.py
- en: several columns
  de: mehrere Spalten
- en: >-
    {name} has {columns} with all of {terms} (dataset.warranty). Name the column of the markets in dataset.warranty.by,
    with their limits under terms.
  de: >-
    {name} hat {columns} mit allen Werten {terms} (dataset.warranty). Nennen Sie die Spalte der Märkte in
    dataset.warranty.by und deren Grenzen unter terms.
- en: '{market} in the column {header}'
  de: '{market} in der Spalte {header}'
- en: a unit without {header}
  de: eine Einheit ohne {header}
- en: >-
    {place}: {which} has no limits. Add the market to dataset.warranty.terms, or state months beside terms, for all
    markets that are not listed.
  de: >-
    {place}: Für {which} sind keine Gewährleistungsgrenzen angegeben. Ergänzen Sie den Markt in dataset.warranty.terms,
    oder geben Sie neben terms auch months an, für alle nicht genannten Märkte.
- en: '{market} has no units in {name}'
  de: Zu {market} gibt es in {name} keine Einheiten
- en: the claim has no market
  de: Die Beanstandung hat keinen Markt
- en: >-
    {place}, column {header}: {what} (dataset.warranty.by). Correct it, add the units, or leave such claims out with
    dataset.where.
  de: >-
    {place}, Spalte {header}: {what} (dataset.warranty.by). Korrigieren Sie die Zeile, ergänzen Sie die Einheiten, oder
    schließen Sie solche Beanstandungen mit dataset.where aus.

# datasets/claims/portfolio.py
- en: >-
    {place}: {value} has claims, but no units in {name}. Add them, or write the value alike in both. Only the units
    have: {others}.
  de: >-
    {place}: Zu {value} gibt es Beanstandungen, aber keine Einheiten in {name}. Ergänzen Sie die Einheiten, oder
    schreiben Sie den Wert in beiden Tabellen gleich. Nur bei den Einheiten stehen: {others}.
- en: >-
    {lost:,} of the {claims:,} claims on {part} are on units that the job says do not have it. Correct its fitted_to in
    dataset.parts.
  de: >-
    {lost:,} der {claims:,} Beanstandungen an {part} {lost:betrifft|betreffen} Einheiten, in denen das Teil laut Job
    nicht verbaut ist. Korrigieren Sie sein fitted_to in dataset.parts.

# datasets/claims/preparing.py
- en: The data
  de: Der Datensatz

# datasets/claims/reading/claim_totals.py
- en: One line of a claim adds up its others in the column {header}. What is that amount?
  de: In der Spalte {header} ist eine Position jeder Beanstandung die Summe der übrigen. Was ist dieser Betrag?
- en: All lines of a claim have the same amount in the column {header}. What is that amount?
  de: In der Spalte {header} haben alle Positionen einer Beanstandung denselben Betrag. Was ist dieser Betrag?
- en: the claim's total; count it once
  de: der Gesamtbetrag der Beanstandung; einmal zählen
- en: a line's own cost; add all lines up
  de: die Kosten der einzelnen Position; alle Positionen addieren

# datasets/claims/reading/cost_columns.py
- en: the cost to use, and no other column
  de: die maßgeblichen Kosten, ohne weitere Spalten
- en: not the cost to use; that is {header} alone
  de: nicht die maßgeblichen Kosten; die stehen allein in {header}
- en: a further cost; add it to {in_use}
  de: weitere Kosten; zu {in_use} addieren
- en: a part of the cost; add up {headers}
  de: ein Teil der Kosten; {headers} addieren

# datasets/claims/reading/currencies.py
- en: has no currency, though other rows have {codes}. Name its own as the job's currency.
  de: hat keine Währung, andere Zeilen haben aber {codes}. Nennen Sie die Währung solcher Zeilen im Job als currency.
- en: their currency, such as EUR
  de: ihre Währung, etwa EUR
- en: Only some amounts name a currency. Which have the others?
  de: Nur einige Beträge nennen eine Währung. Welche haben die übrigen?
- en: >-
    {name}: the rates (dataset.exchange_rates) do not say which currency they lead to. Name it in the job, as
    in  currency: EUR  and give no rate for that one.
  de: >-
    {name}: Aus den Kursen (dataset.exchange_rates) geht nicht hervor, in welche Währung sie umrechnen. Nennen Sie diese
    im Job, zum Beispiel  currency: EUR  und geben Sie für sie keinen Kurs an.
- en: >-
    {name}: the costs are in several currencies ({present}), by the column {header}. Give the value of one unit of each
    in {target}, as in  exchange_rates: {{{example}}}  under dataset.
  de: >-
    {name}: Laut der Spalte {header} liegen die Kosten in mehreren Währungen vor ({present}). Geben Sie für jede den
    Wert einer Einheit in {target} an, als  exchange_rates: {{{example}}}  unter dataset.
- en: 'convert them: the value of one unit in {target}'
  de: 'umrechnen: der Wert einer Einheit in {target}'
- en: " If all amounts are in {target} already, set dataset.columns.currency to null."
  de: " Sind alle Beträge bereits in {target}, setzen Sie dataset.columns.currency auf null."
- en: all amounts are in {target} already
  de: alle Beträge sind bereits in {target}
- en: leave the costs out
  de: die Kosten weglassen
- en: The costs are in {present}. What should be done?
  de: Die Kosten liegen in {present} vor. Was soll geschehen?
- en: '{message} To do without costs, set dataset.columns.cost to null.'
  de: '{message} Um ohne Kosten zu rechnen, setzen Sie dataset.columns.cost auf null.'

# datasets/claims/reading/export.py
- en: km or miles
  de: km oder Meilen
- en: >-
    {name}: the column {header} is in {written}, but distances must be in {allowed} (dataset.unit). Correct the one or
    the other.
  de: >-
    {name}: Die Spalte {header} ist in {written} angegeben, Laufstrecken müssen aber in {allowed} vorliegen
    (dataset.unit). Korrigieren Sie die Datei oder den Job.
- en: In which unit is the column {header}?
  de: In welcher Maßeinheit ist die Spalte {header} angegeben?
- en: miles
  de: Meilen

# datasets/claims/reading/serials.py
- en: >-
    {name}: most of the column {header} does not fit {pattern} (dataset.serial_pattern), such as {wrong}. Correct the
    pattern; it starts at the first character.
  de: >-
    {name}: Die meisten Werte der Spalte {header} passen nicht zu {pattern} (dataset.serial_pattern), etwa {wrong}.
    Korrigieren Sie das Muster; es beginnt beim ersten Zeichen.
- en: '{serial} was built in {date}'
  de: '{serial} wurde {date} produziert'
- en: another pattern, such as DWyyww or ??yymm
  de: ein anderes Muster, etwa DWyyww oder ??yymm
- en: The claims have no build date. Is it coded in the column {header}?
  de: Die Beanstandungen haben kein Produktionsdatum. Ist es in der Spalte {header} codiert?
- en: >-
    {name} has no column of production dates, but {header} may have them coded. Set dataset.serial_pattern to the one
    that is right: {fitting}.
  de: >-
    {name} hat keine Spalte mit dem Produktionsdatum, es könnte aber in {header} codiert sein. Setzen Sie
    dataset.serial_pattern auf das richtige Muster: {fitting}.

# datasets/claims/reading/typed.py
- en: needs the number of units. Enter it, or 0.
  de: muss die Stückzahl enthalten. Tragen Sie sie ein, oder 0.
- en: is not a number of units. Correct it.
  de: ist keine Stückzahl. Korrigieren Sie den Wert.
- en: was rounded by Excel. Export the identifiers again as text.
  de: wurde von Excel gerundet. Exportieren Sie die Kennungen erneut, als Text.
- en: a time zone, such as Europe/Berlin
  de: eine Zeitzone, etwa Europe/Berlin
- en: These times are in UTC. In which zone do the days count?
  de: Diese Zeiten sind in UTC angegeben. In welcher Zeitzone sollen die Tage zählen?

# datasets/claims/reading/volumes.py
- en: 'none: each row is one unit, named in {header}'
  de: 'keine: Jede Zeile ist eine Einheit, benannt in {header}'
- en: " If each row is one unit, name its identifier in dataset.columns.unit_id."
  de: " Ist jede Zeile eine Einheit, nennen Sie die Spalte der Kennung in dataset.columns.unit_id."
- en: " If each part has a column, give each month and part a row instead."
  de: " Hat jedes Teil eine Spalte, geben Sie stattdessen jedem Monat und Teil eine Zeile."
- en: '{built}, and {sold} is when the unit went into service'
  de: '{built}, und {sold} ist das Datum der Inbetriebnahme'
- en: takes back more units than its month has. Correct it.
  de: storniert mehr Einheiten, als der Monat hat. Korrigieren Sie den Wert.

# datasets/claims/rules.py
- en: The claims count more than {most:,}. Check the column (dataset.columns.count).
  de: Die Anzahl der Beanstandungen übersteigt {most:,}. Prüfen Sie die Spalte (dataset.columns.count).

# datasets/claims/spec.py
- en: "needs a column's header and its values, as in  campaigns: {{Claim type: [Recall]}}"
  de: "braucht die Überschrift einer Spalte und deren Werte, zum Beispiel  campaigns: {{Claim type: [Recall]}}"
- en: has production without a path, a query, or a sheet in the claims' workbook. Add one.
  de: >-
    enthält production ohne Pfad, ohne Abfrage und ohne Blatt in der Arbeitsmappe der Beanstandungen. Ergänzen Sie eines
    davon.

# datasets/claims/survivors.py
- en: '{source} has more first claims from {day} than units with their dates.'
  de: >-
    {source} enthält zum Produktionsdatum {day} mehr Erstbeanstandungen, als es Einheiten mit diesen Daten gibt.
- en: >-
    {source} has {count:,} first claims from {month}, when only {built:,.0f} units were built (dataset.production).
    Check that both files are about the same units.
  de: >-
    {source} enthält {count:,} {count:Erstbeanstandung|Erstbeanstandungen} aus dem Monat {month}, dessen Stückzahl nur
    {built:,.0f} beträgt (dataset.production). Prüfen Sie, ob beide Dateien dieselben Einheiten betreffen.
- en: >-
    There are {count:,} first claims, but only {at_risk:,.0f} units that could have one. Check dataset.claims_cover and
    dataset.fitted_share; both are shares, such as 0.35 or 35%.
  de: >-
    Es gibt {count:,} Erstbeanstandungen, aber nur {at_risk:,.0f} Einheiten, die eine haben könnten. Prüfen Sie
    dataset.claims_cover und dataset.fitted_share; beides sind Anteile, etwa 0.35 oder 35%.

# datasets/claims/whole_claims.py
- en: 'yes: choose whole claims'
  de: 'ja: ganze Beanstandungen auswählen'
- en: 'no: choose single lines'
  de: 'nein: einzelne Positionen auswählen'
- en: A claim has lines that the selection does not name. Do they count?
  de: Eine Beanstandung hat Positionen, die die Auswahl nicht nennt. Zählen sie mit?
