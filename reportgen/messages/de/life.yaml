# datasets/life/cleaning.py
- en: >-
    {name}: the costs in {header} are in several currencies ({codes}). Convert them to one, or set dataset.columns.cost
    to null.
  de: >-
    {name}: Die Kosten in {header} liegen in mehreren Währungen vor ({codes}). Rechnen Sie sie in eine um, oder setzen
    Sie dataset.columns.cost auf null.
- en: >-
    {name}: before_after needs each unit's production date. Name its column in dataset.columns.produced; the headers are
    {headers}.
  de: >-
    {name}: before_after braucht das Produktionsdatum jeder Einheit. Nennen Sie die Spalte in dataset.columns.produced;
    die Überschriften sind {headers}.

# datasets/life/curves.py
- en: >-
    A curve is no list of lives. Give the times of the single units, or for each time the number that failed since the
    last and the number taken out intact.
  de: >-
    Eine Kurve ist keine Liste von Lebensdauern. Geben Sie die Laufzeiten der einzelnen Einheiten an, oder zu jedem
    Zeitpunkt, wie viele seit dem vorigen ausgefallen sind und wie viele intakt entnommen wurden.
- en: '{name}: the column {header} counts all so far. {how_to_list}'
  de: '{name}: Die Spalte {header} zählt kumuliert. {how_to_list}'
- en: rises
  de: steigt
- en: falls
  de: fällt
- en: >-
    {name}: the column {header} only {course} with {time}, as a curve of survivors or failures so far does.
    {how_to_list} If every unit has failed and is listed, name {header} in dataset.ignore.
  de: >-
    {name}: Die Spalte {header} {course} durchgehend mit {time}, wie eine Kurve der Überlebenden oder der kumulierten
    Ausfälle. {how_to_list} Sind alle Einheiten ausgefallen und aufgeführt, tragen Sie {header} in dataset.ignore ein.

# datasets/life/dataset.py
- en: '{name} counts {count:,.0f} {what}; the limit is {most:,}. Check the counts.'
  de: '{name} zählt {count:,.0f} {what}; die Grenze liegt bei {most:,}. Prüfen Sie die Anzahlen.'

# datasets/life/doubts.py
- en: the number of units in each row
  de: die Anzahl der Einheiten je Zeile
- en: whether each unit failed
  de: die Angabe, ob die Einheit ausgefallen ist
- en: the time to use
  de: die maßgebliche Laufzeit
- en: the failure mode; {word} means intact
  de: die Ausfallart; {word} bedeutet intakt
- en: the end of each unit's run
  de: das Ende des Laufs jeder Einheit

# datasets/life/headers.py
- en: each unit's time, distance or cycles
  de: die Laufzeit, Laufstrecke oder Zyklenzahl jeder Einheit
- en: the start of each interval
  de: die untere Grenze jedes Intervalls
- en: the end of each interval
  de: die obere Grenze jedes Intervalls

# datasets/life/late_entry.py
- en: the age at which each unit's records begin
  de: das Alter, in dem die Beobachtung der Einheit beginnt
- en: the counter when the part was new; its life is {header} less this
  de: der Zählerstand beim Einbau; die Lebensdauer ist {header} abzüglich dieses Werts
- en: the last inspection at which each unit was intact
  de: die letzte Inspektion, bei der die Einheit intakt war
- en: >-
    is the age at which the unit's records begin, but does not lie before the time in its row. Both count from new: if
    the time counts from the entry, add the two. If the column means something else, list it in dataset.ignore.
  de: >-
    ist das Alter, in dem die Beobachtung der Einheit beginnt, liegt aber nicht vor der Laufzeit in dieser Zeile. Beide
    zählen ab Neuzustand: Zählt die Laufzeit erst ab Beobachtungsbeginn, addieren Sie beide. Bedeutet die Spalte etwas
    anderes, tragen Sie sie in dataset.ignore ein.

# datasets/life/reading.py
- en: '{name}: dataset.columns needs both start and end, and then no time.'
  de: '{name}: dataset.columns braucht sowohl start als auch end, und dann kein time.'
- en: '{name} has only one end of an interval, {header}. Name both in dataset.columns, as time_from and time_to.'
  de: >-
    {name} hat nur eine Grenze eines Intervalls, {header}. Nennen Sie beide in dataset.columns, als time_from und
    time_to.
- en: >-
    {name} has a column of times and two columns of intervals ({headers}). Name dataset.columns.time, or else time_from
    and time_to.
  de: >-
    {name} hat eine Spalte mit Laufzeiten und zwei mit Intervallgrenzen ({headers}). Setzen Sie entweder
    dataset.columns.time oder time_from und time_to.
- en: each failed between {ends}
  de: jede Einheit fiel zwischen {ends} aus
- en: Where are the times in {name}?
  de: Wo stehen in {name} die Laufzeiten?
- en: 'none: each unit ran from {first} to {last}'
  de: 'keine: Jede Einheit lief von {first} bis {last}'
- en: " If each unit ran between {first} and {last}, name those as start and end."
  de: " Lief jede Einheit von {first} bis {last}, nennen Sie diese Spalten als start und end."
- en: " If both count from new, name them as entry and time."
  de: " Zählen beide ab dem Neuzustand, nennen Sie sie als entry und time."
- en: 'none: each unit failed at some time between {first} and {last}'
  de: 'keine: Jede Einheit fiel irgendwann zwischen {first} und {last} aus'
- en: >-
    {last}; each unit's records begin at the age in {first}
  de: '{last}; die Aufzeichnung jeder Einheit beginnt bei dem Alter in {first}'
- en: " Months as headers suggest a Nevada chart: then set dataset.kind to nevada."
  de: " Monate als Überschriften deuten auf eine Nevada-Tabelle hin: Setzen Sie dann dataset.kind auf nevada."
- en: each of {numeric}, for a group of its own
  de: jede der Spalten {numeric}, als eigene Gruppe

# datasets/life/repair_logs.py
- en: 'none: all rows are of one system'
  de: 'keine: Alle Zeilen gehören zu einem System'
- en: >-
    {name}: repairs needs to know the system of each row. Name its column, such as {header}, in dataset.columns.unit_id.
    If all rows are of one system, set that to null.
  de: >-
    {name}: repairs muss wissen, zu welchem System jede Zeile gehört. Nennen Sie die Spalte, etwa {header}, in
    dataset.columns.unit_id. Gehören alle Zeilen zu einem System, setzen Sie den Schlüssel auf null.
- en: Which column names the system?
  de: Welche Spalte nennt das System?
- en: the whole cost of each repair
  de: die Gesamtkosten jeder Reparatur
- en: the system that was repaired and ran on
  de: das System, das repariert wurde und weiterlief
- en: >-
    {name}: each value of {header} has several rows, at ever higher times. That looks like a log of repairs, whose times
    are no lives. If it is, set dataset.columns.unit_id to {header}. If each row is a unit of its own, list the column
    in dataset.ignore.
  de: >-
    {name}: Jeder Wert von {header} hat mehrere Zeilen mit steigender Laufzeit. Das sieht nach einem Reparaturprotokoll
    aus, dessen Zeiten keine Lebensdauern sind. Trifft das zu, setzen Sie dataset.columns.unit_id auf {header}. Ist jede
    Zeile eine eigene Einheit, tragen Sie die Spalte in dataset.ignore ein.
- en: >-
    dataset.suspensions: for repairs, the lists are of one system, which has one end, after its last repair. For several
    systems, use a file with a column that names each.
  de: >-
    dataset.suspensions: Bei repairs beschreiben die Listen ein einziges System, dessen Beobachtung einmal endet, nach
    der letzten Reparatur. Verwenden Sie für mehrere Systeme eine Datei mit einer Spalte, die das System nennt.
- en: Correct it.
  de: Korrigieren Sie die Zeile.
- en: If the rows are of several systems, name their column in dataset.columns.unit_id.
  de: Gehören die Zeilen zu mehreren Systemen, nennen Sie deren Spalte in dataset.columns.unit_id.
- en: needs the system that was repaired. Enter it.
  de: muss das reparierte System nennen. Tragen Sie es ein.
- en: is in a log of repairs, whose rows need exact times and no count. Give each repair a row of its own.
  de: >-
    steht in einem Reparaturprotokoll, dessen Zeilen genaue Zeiten und keine Anzahl brauchen. Geben Sie jeder Reparatur
    eine eigene Zeile.
- en: ends a system's observation, but the system has a later row. {cure}
  de: beendet die Beobachtung eines Systems, das aber noch eine spätere Zeile hat. {cure}

# datasets/life/rows.py
- en: is outside the range of times, 1e-30 to 1e30. Correct it.
  de: liegt außerhalb des Bereichs für Laufzeiten, 1e-30 bis 1e30. Korrigieren Sie den Wert.
- en: 'dataset.{name}[{at}]: {text} {complaint}'
  de: 'dataset.{name}[{at}]: {text} {complaint}'
- en: is negative. List intact units under suspensions.
  de: ist negativ. Führen Sie intakte Einheiten unter suspensions auf.
- en: needs the stress at which the unit ran. Fill it in; if it is that of the row above, fill it down.
  de: >-
    muss die Belastung enthalten, bei der die Einheit lief. Tragen Sie sie ein; gilt die der Zeile darüber, füllen Sie
    die Spalte nach unten aus.
- en: is a negative time. Correct it; to mark an intact unit, use a status or a negative count.
  de: >-
    ist eine negative Laufzeit. Korrigieren Sie den Wert; eine intakte Einheit kennzeichnen Sie mit einem Status oder
    einer negativen Anzahl.
- en: '{name}: every count is 0, so there are no units. Check the count column.'
  de: '{name}: Jede Anzahl ist 0, es gibt also keine Einheiten. Prüfen Sie die Spalte mit der Anzahl.'
- en: needs a count. Enter one{or_skip}.
  de: muss eine Anzahl enthalten. Tragen Sie eine ein{or_skip}.
- en: is neither failed nor intact. Fill it in, or add "" to dataset.failed_words or dataset.intact_words.
  de: >-
    bedeutet weder ausgefallen noch intakt. Füllen Sie sie aus, oder tragen Sie "" in dataset.failed_words oder
    dataset.intact_words ein.
- en: says failed, but the negative count says intact. Correct one of them.
  de: bedeutet ausgefallen, die negative Anzahl aber intakt. Korrigieren Sie eines von beiden.
- en: contradicts the time in its row, whose mark or empty end says otherwise. Correct one of them.
  de: >-
    widerspricht der Laufzeit in dieser Zeile, deren Markierung oder leeres Ende etwas anderes besagt. Korrigieren Sie
    eines von beiden.
- en: needs a time. Enter it, for intact units too{or_skip}.
  de: muss eine Laufzeit enthalten. Tragen Sie sie ein, auch bei intakten Einheiten{or_skip}.
- en: lies after the time in its row. Correct it.
  de: liegt nach der Laufzeit in dieser Zeile. Korrigieren Sie den Wert.
- en: says that the unit failed within an interval. Name its start in dataset.columns.time_from.
  de: >-
    besagt, dass die Einheit innerhalb eines Intervalls ausfiel. Nennen Sie die Spalte mit dessen Beginn in
    dataset.columns.time_from.
- en: leaves the row without any time. Enter it{or_skip}.
  de: lässt die Zeile ganz ohne Laufzeit. Tragen Sie eine ein{or_skip}.
- en: lies before the start of the interval. Correct it.
  de: liegt vor dem Beginn des Intervalls. Korrigieren Sie den Wert.
- en: ends an interval of failure, but the row is marked intact. Empty the cell, or correct the mark.
  de: >-
    beendet ein Ausfallintervall, die Zeile ist aber als intakt gekennzeichnet. Leeren Sie die Zelle, oder korrigieren
    Sie die Kennzeichnung.
- en: means intact, but the status says failed. Enter the time by which it had failed.
  de: >-
    bedeutet intakt, der Status aber ausgefallen. Tragen Sie die Laufzeit ein, bis zu der die Einheit ausgefallen war.

# datasets/life/spec.py
- en: needs either a path or sql, or lists of failures and suspensions, and not both.
  de: braucht entweder path bzw. sql oder die Listen failures und suspensions, aber nicht beides.
- en: has no file, so {for_files} cannot apply. Remove it.
  de: 'hat keine Datei, daher ist hier nicht anwendbar: {for_files}. Entfernen Sie die Angabe.'

# datasets/life/status.py
- en: failed at that time
  de: zu dieser Laufzeit ausgefallen
- en: still intact at that time
  de: zu dieser Laufzeit noch intakt
- en: failed at some time before that
  de: irgendwann vorher ausgefallen
- en: >-
    is neither failed nor intact. Add it to dataset.failed_words or dataset.intact_words; or, if such a unit failed at
    some time before its row's, to dataset.failed_before_words.
  de: >-
    bedeutet weder ausgefallen noch intakt. Tragen Sie das Wort in dataset.failed_words oder dataset.intact_words ein,
    oder in dataset.failed_before_words, wenn eine solche Einheit irgendwann vor der Laufzeit ihrer Zeile ausfiel.
- en: " If the column counts failures, name it in dataset.columns.count."
  de: " Zählt die Spalte Ausfälle, nennen Sie sie in dataset.columns.count."
- en: the number of failures in each row
  de: die Anzahl der Ausfälle je Zeile
- en: '{text} is in both dataset.{one} and dataset.{other}. Remove one.'
  de: '{text} steht sowohl in dataset.{one} als auch in dataset.{other}. Entfernen Sie einen Eintrag.'
- en: an empty cell
  de: eine leere Zelle
- en: What does {cell} in the column {header} mean?
  de: Was bedeutet {cell} in der Spalte {header}?
- en: all mean {said}
  de: 'alle bedeuten: {said}'
- en: only {word} means intact
  de: nur {word} bedeutet intakt
- en: '{word} means intact; ask again about the others'
  de: '{word} bedeutet intakt; nach den übrigen erneut fragen'
- en: What do {unknown} in the column {header} mean?
  de: Was bedeuten {unknown} in der Spalte {header}?
- en: failed
  de: ausgefallen
- en: passed
  de: bestanden
- en: What does 1 in the column {header} mean?
  de: Was bedeutet 1 in der Spalte {header}?
- en: >-
    {name}: the column {header} may say which units are intact. If it does, set dataset.columns.status to {header}. If
    it holds their number or times, give them rows of their own, with a status. Only if every row is a failure, set that
    key to null.
  de: >-
    {name}: Die Spalte {header} gibt möglicherweise an, welche Einheiten intakt sind. Trifft das zu, setzen Sie
    dataset.columns.status auf {header}. Enthält sie deren Anzahl oder Laufzeiten, geben Sie diesen Einheiten eigene
    Zeilen mit einem Status. Nur wenn jede Zeile ein Ausfall ist, setzen Sie den Schlüssel auf null.
- en: the column {header} says so
  de: das steht in der Spalte {header}
- en: 'none: every row is a failure'
  de: 'keine: Jede Zeile ist ein Ausfall'
- en: Which units of {name} are intact?
  de: Welche Einheiten in {name} sind intakt?

# datasets/life/times.py
- en: needs the start of the run. Enter it.
  de: muss den Beginn des Laufs enthalten. Tragen Sie ihn ein.
- en: needs the end of the run. Enter it.
  de: muss das Ende des Laufs enthalten. Tragen Sie es ein.
- en: that day, such as 2026-10-31
  de: dieser Tag, etwa 2026-10-31
- en: needs the end of the run. Enter it, or give the job an as_of up to which such units have run.
  de: >-
    muss das Ende des Laufs enthalten. Tragen Sie es ein, oder nennen Sie im Job mit as_of das Datum, bis zu dem solche
    Einheiten gelaufen sind.
- en: Some units have no end date. Up to which day are they known to have run?
  de: Einige Einheiten haben kein Enddatum. Bis zu welchem Tag sind sie nachweislich gelaufen?
- en: lies before the start of the run. Correct it.
  de: liegt vor dem Beginn des Laufs. Korrigieren Sie den Wert.
- en: >-
    {name}: the column {header} names several units ({named}). Convert all times to one, or choose rows with
    dataset.where.
  de: >-
    {name}: Die Spalte {header} nennt mehrere Maßeinheiten ({named}). Rechnen Sie alle Laufzeiten in eine um, oder
    wählen Sie Zeilen mit dataset.where aus.
