# datasets/distances.py
- en: names neither km nor miles, though its row has a distance. Correct it.
  de: nennt weder km noch Meilen, obwohl die Zeile eine Laufstrecke hat. Korrigieren Sie den Wert.

# datasets/field_headers.py
- en: the unit's serial number
  de: die Seriennummer der Einheit
- en: the date or month of production
  de: das Produktionsdatum (Tag oder Monat)
- en: the date on which the unit went into service
  de: das Datum der Inbetriebnahme
- en: the day on which the unit left the fleet intact
  de: das Datum, an dem die Einheit intakt aus dem Bestand ging
- en: the date of the repair
  de: das Datum der Reparatur
- en: the date on which the claim was reported or booked
  de: das Datum der Meldung oder Buchung
- en: the distance at the repair
  de: die Laufstrecke bei der Reparatur
- en: the cost
  de: die Kosten
- en: the failure mode
  de: die Ausfallart
- en: the finding on the returned part
  de: das Ergebnis der Befundung
- en: the number of claims in each row
  de: die Anzahl der Beanstandungen je Zeile
- en: the claim's number
  de: die Nummer der Beanstandung
- en: the currency
  de: die Währung
- en: the unit of the distance
  de: die Maßeinheit der Laufstrecke
- en: the number of units built
  de: die produzierte Stückzahl

# datasets/field_spec.py
- en: has both km and miles. Remove one.
  de: enthält sowohl km als auch miles. Entfernen Sie eines davon.
- en: needs either median_per_month and sigma, or p10, p63 and p90.
  de: braucht entweder median_per_month und sigma oder p10, p63 und p90.
- en: needs p10 below p63, and p63 below p90. Correct them.
  de: verlangt p10 kleiner als p63 und p63 kleiner als p90. Korrigieren Sie die Werte.
- en: needs a path to the data file, or a query (sql). Add one.
  de: braucht den Pfad der Datendatei (path) oder eine Abfrage (sql). Ergänzen Sie eines davon.

# datasets/findings.py
- en: >-
    {place}: the finding {unknown} ({parts:,} in all) does not say whose fault it is. Add it to cost_share's
    at_fault_words, ntf_words, other_words or pending_words.
  de: >-
    {place}: Der Befund {unknown} (insgesamt {parts:,}-mal) sagt nicht, wer den Fehler verursacht hat. Tragen Sie ihn
    bei cost_share in at_fault_words, ntf_words, other_words oder pending_words ein.
- en: >-
    {place}: the rows of this repair have findings that disagree. Correct them, or add {text} to one of cost_share's
    lists of words.
  de: >-
    {place}: Die Zeilen dieser Reparatur haben widersprüchliche Befunde. Korrigieren Sie sie, oder tragen Sie {text} in
    eine der Wortlisten von cost_share ein.
- en: '{more:,} more findings have the same problem.'
  de: '{more:,} {more:weiterer Befund hat|weitere Befunde haben} dasselbe Problem.'

# datasets/isochrones/cleaning.py
- en: then the production month and a column for each age in months
  de: darunter den Produktionsmonat und eine Spalte je Alter in Monaten
- en: an age in months such as 12
  de: ein Alter in Monaten, etwa 12
- en: '{name}, row {header_row}: two columns are for {header}. Delete one.'
  de: '{name}, Zeile {header_row}: Für {header} gibt es zwei Spalten. Löschen Sie eine.'
- en: is one of several rows for {month}. Keep one, or choose with dataset.where.
  de: ist eine von mehreren Zeilen für {month}. Behalten Sie eine, oder wählen Sie mit dataset.where aus.
- en: is 100 % or more, read as {values}. Correct it, or set dataset.values.
  de: ergibt, als {values} gelesen, 100 % oder mehr. Korrigieren Sie den Wert, oder setzen Sie dataset.values.
- en: '{name} has no value that was observed by the cut-off. Check the table and as_of.'
  de: '{name} enthält keinen Wert, der bis zum Datenstand beobachtet wurde. Prüfen Sie die Tabelle und as_of.'
- en: '{name} gives its values as {shown}, but the job as {values} (dataset.values). Correct the job.'
  de: '{name} gibt die Werte als {shown} an, der Job aber als {values} (dataset.values). Korrigieren Sie den Job.'

# datasets/month_tables.py
- en: Several files match {path} (dataset.path), but such a table holds all months so far. Name the latest.
  de: >-
    Zu {path} (dataset.path) passen mehrere Dateien, eine solche Tabelle enthält aber alle bisherigen Monate. Nennen Sie
    die neueste.
- en: needs a month. Enter it.
  de: muss einen Monat enthalten. Tragen Sie ihn ein.
- en: '{name} has no month in the range wanted. Check as_of and dataset.production_months.'
  de: '{name} enthält keinen Monat im gewünschten Zeitraum. Prüfen Sie as_of und dataset.production_months.'
- en: is negative. Correct it.
  de: ist negativ. Korrigieren Sie den Wert.
- en: is not a whole number of units. Correct it.
  de: ist keine ganze Stückzahl. Korrigieren Sie den Wert.
- en: needs the number of units. Enter it.
  de: muss die Stückzahl enthalten. Tragen Sie sie ein.

# datasets/nevada/cells.py
- en: a return month such as 2025-03, or a number of months after shipping
  de: ein Rücklaufmonat wie 2025-03 oder eine Anzahl Monate nach der Auslieferung
- en: is a return before the units were shipped. Correct it.
  de: ist ein Rückläufer vor der Auslieferung der Einheiten. Korrigieren Sie den Wert.
- en: >-
    {name}, row {header_row}: the numbered columns are not ages, one for each. Head each column with its return month,
    such as 2025-03.
  de: >-
    {name}, Zeile {header_row}: Die nummerierten Spalten stehen nicht für je ein Alter. Geben Sie jeder Spalte ihren
    Rücklaufmonat als Überschrift, etwa 2025-03.
- en: has returns that fall, though dataset.cumulative is set. Correct one of them.
  de: hat sinkende Rückläuferzahlen, obwohl dataset.cumulative gesetzt ist. Korrigieren Sie die Datei oder den Job.
- en: all returns so far
  de: alle bisherigen Rückläufer
- en: the returns of its month
  de: die Rückläufer des jeweiligen Monats
- en: No row ever falls. What does each cell hold?
  de: In keiner Zeile sinken die Werte. Was steht in den Zellen?
- en: >-
    {name}: no row ever falls, so the cells seem to hold all returns so far. Set dataset.cumulative to true if they do,
    or to false if each is for one month.
  de: >-
    {name}: In keiner Zeile sinken die Werte, die Zellen enthalten also anscheinend kumulierte Rückläufer. Setzen Sie
    dataset.cumulative auf true, wenn das zutrifft, oder auf false, wenn jede Zelle für einen Monat gilt.
- en: '{name}, row {header_row}: {text} {complaint}'
  de: '{name}, Zeile {header_row}: {text} {complaint}'
- en: '{name}, row {header_row}: two columns are for {month}. Add them up into one.'
  de: '{name}, Zeile {header_row}: Für {month} gibt es zwei Spalten. Addieren Sie sie zu einer.'

# datasets/nevada/cleaning.py
- en: is less than the returns in its row. Correct it.
  de: ist weniger als die Rückläufer in dieser Zeile. Korrigieren Sie den Wert.
- en: '{name} counts more than {most:,} returns. Check the numbers.'
  de: '{name} zählt mehr als {most:,} Rückläufer. Prüfen Sie die Zahlen.'
- en: >-
    {name}, row {header_row}: the second column must hold the units shipped. Insert it before the return months.
  de: >-
    {name}, Zeile {header_row}: Die zweite Spalte muss die ausgelieferte Stückzahl enthalten. Fügen Sie sie vor den
    Rücklaufmonaten ein.

# datasets/nevada/dataset.py
- en: The chart has no month up to the cut-off. Check as_of and dataset.production_months.
  de: Die Tabelle enthält keinen Monat bis zum Datenstand. Prüfen Sie as_of und dataset.production_months.

# datasets/nevada/layouts.py
- en: then the shipping month, the units shipped, and a column for each return month
  de: darunter den Liefermonat, die ausgelieferte Stückzahl und eine Spalte je Rücklaufmonat
- en: >-
    {name}, row {header_row}: the months have no year. Give the job an as_of, the last day of the last month with
    returns; or write each month with its year, as 2025-03.
  de: >-
    {name}, Zeile {header_row}: Den Monaten fehlt das Jahr. Nennen Sie im Job mit as_of den letzten Tag des letzten
    Monats mit Rückläufern, oder schreiben Sie jeden Monat mit Jahr, etwa 2025-03.
- en: the last day of that month, such as 2026-10-31
  de: der letzte Tag dieses Monats, etwa 2026-10-31
- en: The months have no year. Which is the last with returns?
  de: Den Monaten fehlt das Jahr. Welcher ist der letzte mit Rückläufern?
- en: is not the name of a month, as those above it are. Correct it.
  de: ist kein Monatsname, anders als die Zellen darüber. Korrigieren Sie den Wert.
- en: '{sales} and {chart} must each have one row for {month}. Add it, or remove one.'
  de: '{sales} und {chart} brauchen je genau eine Zeile für {month}. Ergänzen oder entfernen Sie eine.'

# datasets/nevada/spec.py
- en: is a Nevada chart, which cannot allow for a limit on distance. Give only the months.
  de: >-
    ist eine Nevada-Tabelle, bei der sich keine Laufstreckengrenze berücksichtigen lässt. Geben Sie nur die Monate an.

# datasets/parts.py
- en: >-
    {name}: the column {header} (for_each) has {count:,} values in the rows that count; it needs 1 to {most:,}. Check
    the column, as_of and dataset.where.
  de: >-
    {name}: Die Spalte {header} (for_each) hat in den verwendeten Zeilen {count:,} Werte; zulässig sind 1 bis {most:,}.
    Prüfen Sie die Spalte, as_of und dataset.where.

# datasets/searched.py
- en: has a value of its own for nearly every unit. Remove it from the list.
  de: hat für fast jede Einheit einen eigenen Wert. Entfernen Sie sie aus der Liste.
- en: has values only for units that failed. Remove it from the list; pareto ranks such columns.
  de: hat nur bei ausgefallenen Einheiten Werte. Entfernen Sie sie aus der Liste; solche Spalten wertet pareto aus.
- en: is not in the claims, so they cannot be told apart as the units are. Add it to the claims.
  de: >-
    fehlt bei den Beanstandungen, die sich daher nicht so aufteilen lassen wie die Einheiten. Ergänzen Sie sie dort.
- en: '{name}: the column {header} (drivers.columns) {complaint}'
  de: '{name}: Die Spalte {header} (drivers.columns) {complaint}'

# datasets/spec.py
- en: is not a month or a date. Write it as 2025-06 or 2025-06-16.
  de: ist kein Monat und kein Datum. Schreiben Sie 2025-06 oder 2025-06-16.
