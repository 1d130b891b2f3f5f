# tables/account.py
- en: '{file}, sheet {sheet}'
  de: '{file}, Blatt {sheet}'
- en: Row {row}
  de: Zeile {row}
- en: '{name}, row {row}'
  de: '{name}, Zeile {row}'

# tables/doubts.py
- en: What does the column {header} of {name} hold?
  de: Was steht in der Spalte {header} von {name}?

# tables/formats/decoding.py
- en: UTF-8 or cp1252
  de: UTF-8 oder cp1252
- en: '{name} is not text in {encoding}. {cure}'
  de: '{name} ist kein Text in {encoding}. {cure}'
- en: '{name}, line {line}: {text} is in an encoding other than UTF-8 or cp1252. {cure}'
  de: '{name}, Zeile {line}: {text} hat eine andere Zeichencodierung als UTF-8 oder cp1252. {cure}'

# tables/formats/delimited.py
- en: Save it as CSV UTF-8, or name its encoding in dataset.encoding.
  de: Speichern Sie die Datei als CSV UTF-8, oder nennen Sie ihre Codierung in dataset.encoding.
- en: '{name} is not a table. Use CSV, TSV, xlsx, xls, ods, MHTML or Parquet.'
  de: '{name} ist keine Tabelle. Verwenden Sie CSV, TSV, xlsx, xls, ods, MHTML oder Parquet.'
- en: '{name} is empty. Export it again.'
  de: '{name} ist leer. Exportieren Sie die Datei erneut.'
- en: '{name} has a cell of more than {most:,} characters. Look for a quotation mark that is never closed.'
  de: >-
    {name} hat eine Zelle mit mehr als {most:,} Zeichen. Suchen Sie nach einem Anführungszeichen, das nicht geschlossen
    wird.
- en: >-
    {place}: a quotation mark opens a cell that runs over the next rows. Remove or close it. If the cell is meant so,
    save the table as .xlsx.
  de: >-
    {place}: Ein Anführungszeichen öffnet eine Zelle, die über die nächsten Zeilen reicht. Entfernen oder schließen Sie
    es. Ist die Zelle so gewollt, speichern Sie die Tabelle als .xlsx.

# tables/formats/files.py
- en: '{name} is not a workbook and has no sheets. Remove dataset.sheet.'
  de: '{name} ist keine Arbeitsmappe und hat keine Blätter. Entfernen Sie dataset.sheet.'
- en: '{name} is a damaged Parquet file. Export it again.'
  de: '{name} ist eine beschädigte Parquet-Datei. Exportieren Sie sie erneut.'

# tables/formats/grid.py
- en: columns
  de: Spalten
- en: cells
  de: Zellen
- en: >-
    {name} has {count:,} {what}; the limit is {most:,}. Delete what the analysis does not need, or merge equal rows and
    give them a count.
  de: >-
    {name} hat {count:,} {what}; die Grenze liegt bei {most:,}. Löschen Sie, was die Auswertung nicht braucht, oder
    fassen Sie gleiche Zeilen mit einer Anzahl zusammen.

# tables/formats/markup.py
- en: Open it in Excel and save it as .xlsx.
  de: Öffnen Sie die Datei in Excel, und speichern Sie sie als .xlsx.
- en: '{name} is a web page or XML without a table. {cure}'
  de: '{name} ist eine Webseite oder XML ohne Tabelle. {cure}'
- en: '{name} is damaged XML. {cure}'
  de: '{name} ist beschädigtes XML. {cure}'

# tables/formats/sheet_marks.py
- en: >-
    {name} reaches to row {last_row:,} and column {column}, but only {filled:,} of those {extent:,} cells are filled;
    the limit for such a sheet is {most:,}. Find the stray cell with Ctrl+End and delete it, or copy the table to a new
    file.
  de: >-
    {name} reicht bis Zeile {last_row:,} und Spalte {column}, aber nur {filled:,} dieser {extent:,} Zellen sind gefüllt;
    die Grenze für ein solches Blatt liegt bei {most:,}. Suchen Sie die verirrte Zelle mit Strg+Ende und löschen Sie
    sie, oder kopieren Sie die Tabelle in eine neue Datei.

# tables/formats/sql.py
- en: the user or the password was refused
  de: Benutzer oder Passwort wurde abgelehnt
- en: there is no such database
  de: Eine Datenbank dieses Namens gibt es nicht
- en: the server does not answer
  de: Der Server antwortet nicht
- en: >-
    A query (dataset.sql) needs an extra. In the project's folder: pip install ".[sql]"
  de: 'Eine Abfrage (dataset.sql) braucht ein Zusatzpaket. Führen Sie im Projektordner aus: pip install ".[sql]"'
- en: Give the job an as_of.
  de: Geben Sie im Job as_of an.
- en: Add {name} to dataset.sql.parameters.
  de: Ergänzen Sie {name} in dataset.sql.parameters.
- en: The query (dataset.sql.query) uses :{name}, which has no value. {cure}
  de: Die Abfrage (dataset.sql.query) verwendet :{name}, wofür kein Wert angegeben ist. {cure}
- en: The query does not use :{name} (dataset.sql.parameters). Use it, or remove it.
  de: Die Abfrage verwendet :{name} nicht (dataset.sql.parameters). Verwenden oder entfernen Sie den Parameter.
- en: The query's result
  de: Das Ergebnis der Abfrage
- en: 'The database refused the query (dataset.sql.query): {said}. It must be one SELECT.'
  de: 'Die Datenbank hat die Abfrage (dataset.sql.query) abgelehnt: {said}. Sie muss ein einzelnes SELECT sein.'
- en: The query (dataset.sql.query) returned no rows. Check it and its parameters.
  de: Die Abfrage (dataset.sql.query) hat keine Zeilen geliefert. Prüfen Sie die Abfrage und ihre Parameter.
- en: >-
    The environment variable that the job names (dataset.sql.url_env) is not set. Set it to the database's address, such
    as postgresql://user:password@host/database. A scheduler has variables of its own.
  de: >-
    Die im Job genannte Umgebungsvariable (dataset.sql.url_env) ist nicht gesetzt. Setzen Sie sie auf die Adresse der
    Datenbank, etwa postgresql://user:password@host/database. Eine Aufgabenplanung hat eigene Variablen.
- en: >-
    {url_env} (dataset.sql.url_env) does not hold a database's address. Write it as
    postgresql://user:password@host/database or sqlite:///file.db, with %40 for an @ in the password.
  de: >-
    {url_env} (dataset.sql.url_env) enthält keine Datenbankadresse. Schreiben Sie
    postgresql://user:password@host/database oder sqlite:///file.db, mit %40 für ein @ im Passwort.
- en: The database in {variable} (dataset.sql.url_env)
  de: Die Datenbank in {variable} (dataset.sql.url_env)
- en: '{named} is a file that does not exist. Write its whole path, as sqlite:////data/file.db'
  de: >-
    {named} ist eine Datei, die es nicht gibt. Schreiben Sie den vollständigen Pfad, etwa sqlite:////data/file.db
- en: '{named} needs a driver that is not installed. Install its Python package.'
  de: '{named} braucht einen Treiber, der nicht installiert ist. Installieren Sie sein Python-Paket.'
- en: '{named} cannot be reached{cause}. Check it.'
  de: '{named} ist nicht erreichbar{cause}. Prüfen Sie die Adresse.'

# tables/formats/workbook.py
- en: '{file} has no sheet {sheet} (dataset.sheet). {hint}'
  de: '{file} hat kein Blatt {sheet} (dataset.sheet). {hint}'
- en: >-
    {name} cannot be opened as a workbook. It is damaged or has a password. Open it in Excel and save it again without
    one.
  de: >-
    {name} lässt sich nicht als Arbeitsmappe öffnen. Die Datei ist beschädigt oder hat ein Kennwort. Öffnen Sie sie in
    Excel, und speichern Sie sie ohne Kennwort neu.
- en: '{name} unpacks to {size:,.0f} MB; the limit is {most:,} MB. Save the sheet you need as CSV.'
  de: >-
    {name} ist entpackt {size:,.0f} MB groß; die Grenze liegt bei {most:,} MB. Speichern Sie das benötigte Blatt als
    CSV.

# tables/layout.py
- en: Which sheet of {name} holds the data?
  de: Auf welchem Blatt von {name} stehen die Daten?
- en: '{name} has tables on the sheets {sheets}. Name one in dataset.sheet.'
  de: '{name} hat Tabellen auf den Blättern {sheets}. Nennen Sie eines in dataset.sheet.'
- en: row {header_row} (dataset.header_row) is empty
  de: Zeile {header_row} (dataset.header_row) ist leer
- en: no table was found
  de: Es wurde keine Tabelle gefunden
- en: '{name}: {reason}. It needs a row of headers with rows of numbers below.'
  de: '{name}: {reason}. Nötig ist eine Zeile mit Überschriften und darunter Zeilen mit Zahlen.'
- en: >-
    {name} has no row of headers, or they are numbers. Add one that names the columns, such as {usual}, or name its
    row in dataset.header_row.
  de: >-
    {name} hat keine Zeile mit Überschriften, oder es sind Zahlen. Ergänzen Sie eine, die die Spalten benennt, etwa
    {usual}, oder nennen Sie ihre Nummer in dataset.header_row.
- en: >-
    lies beyond the last header. A number with a decimal comma may have been split in two: save the file with semicolons
    or as .xlsx. Otherwise give the column a header.
  de: >-
    steht rechts von der letzten Überschrift. Vielleicht wurde eine Zahl am Dezimalkomma geteilt: Speichern Sie die
    Datei mit Semikolons oder als .xlsx. Andernfalls geben Sie der Spalte eine Überschrift.

# tables/non_data_rows.py
- en: '{name} has no data row {row}. Correct dataset.skip_rows.'
  de: '{name} hat keine Datenzeile {row}. Korrigieren Sie dataset.skip_rows.'
- en: '{name} has headers in row {header_row} but no data. Export it again.'
  de: '{name} hat Überschriften in Zeile {header_row}, aber keine Daten. Exportieren Sie die Datei erneut.'
- en: '{name}: no row meets all conditions in dataset.where. Remove one.'
  de: '{name}: Keine Zeile erfüllt alle Bedingungen in dataset.where. Entfernen Sie eine Bedingung.'

# tables/pivots.py
- en: >-
    {name}, row {header_row}: the header {header} is neither a month, a week or a year, as those beside it are, nor a
    total. Correct it.
  de: >-
    {name}, Zeile {header_row}: Die Überschrift {header} ist weder Monat, Woche oder Jahr wie die Überschriften daneben
    noch eine Summe. Korrigieren Sie sie.
- en: '{name}, row {header_row}: two columns are for {period}. Give each its year.'
  de: '{name}, Zeile {header_row}: Für {period} gibt es zwei Spalten. Ergänzen Sie bei jeder das Jahr.'
- en: >-
    {name}, row {header_row}: the headers are years, but no column before them holds only months or weeks. Write the
    headers as 2025-03.
  de: >-
    {name}, Zeile {header_row}: Die Überschriften sind Jahre, aber keine Spalte davor enthält nur Monate oder Wochen.
    Schreiben Sie die Überschriften wie 2025-03.
- en: >-
    {name}, row {header_row}: the headers are months or weeks, but no column before them holds only years. Write the
    headers as 2025-03.
  de: >-
    {name}, Zeile {header_row}: Die Überschriften sind Monate oder Wochen, aber keine Spalte davor enthält nur Jahre.
    Schreiben Sie die Überschriften wie 2025-03.
- en: is not a month or a week, as the others in its column are. Correct it.
  de: ist kein Monat und keine Woche, anders als die übrigen Werte der Spalte. Korrigieren Sie den Wert.
- en: is not a year, as the others in its column are. Correct it.
  de: ist kein Jahr, anders als die übrigen Werte der Spalte. Korrigieren Sie den Wert.
- en: >-
    {name}: each year runs from {first} to {last}, as a fiscal year does. Set dataset.fiscal_year to start if {example}
    starts in that calendar year, or to end if it ends in it.
  de: >-
    {name}: Jedes Jahr läuft von {first} bis {last}, wie ein Geschäftsjahr. Setzen Sie dataset.fiscal_year auf start,
    wenn {example} in diesem Kalenderjahr beginnt, oder auf end, wenn es darin endet.
- en: it starts in that calendar year
  de: es beginnt in diesem Kalenderjahr
- en: it ends in that calendar year
  de: es endet in diesem Kalenderjahr
- en: When is the fiscal year {example}?
  de: Wie liegt das Geschäftsjahr {example}?

# tables/roles.py
- en: '{name}: dataset.columns gives the column {header} two roles. Remove one.'
  de: '{name}: dataset.columns gibt der Spalte {header} zwei Rollen. Entfernen Sie eine.'
- en: the {role}
  de: Rolle {role}
- en: >-
    {name}, row {header_row}: the columns {columns} could each be the {role}. Name one in dataset.columns.{role}, as
    in  columns: {{{role}: {header}}}
  de: >-
    {name}, Zeile {header_row}: Für {role} kommt jede der Spalten {columns} in Frage. Nennen Sie eine in
    dataset.columns.{role}, zum Beispiel  columns: {{{role}: {header}}}
- en: Which column of {name} holds {meaning}?
  de: Welche Spalte von {name} enthält {meaning}?
- en: >-
    {name} has no column that is known to hold {meaning}. Its headers, in row {header_row}, are {headers}. Name the
    column in dataset.columns.{role}.{advice} If the headers are in another row, set dataset.header_row.
  de: >-
    {name} hat keine erkennbare Spalte für {meaning}. Die Überschriften in Zeile {header_row} sind {headers}. Nennen Sie
    die Spalte in dataset.columns.{role}.{advice} Stehen die Überschriften in einer anderen Zeile, setzen Sie
    dataset.header_row.

# tables/sources.py
- en: No file matches {pattern} (dataset.path). Check the pattern.
  de: Keine Datei passt zu {pattern} (dataset.path). Prüfen Sie das Muster.
- en: '{name} is a copy of {twin}, and would count twice. Move one away.'
  de: '{name} ist eine Kopie von {twin} und würde doppelt zählen. Verschieben Sie eine der Dateien.'
- en: '{name} with the other files'
  de: '{name} mit den übrigen Dateien'
- en: no column
  de: keine Spalte
- en: >-
    {name} has {found} for {role}, where {first} has {expected}. Give all files the same headers, or narrow the pattern
    (dataset.path). Its headers are {headers}.
  de: >-
    {name} hat für {role} {found}, {first} dagegen {expected}. Geben Sie allen Dateien dieselben Überschriften, oder
    schränken Sie das Muster ein (dataset.path). Die Überschriften sind {headers}.

# tables/spec.py
- en: must be one header. If it has brackets or a colon, put it in quotes.
  de: >-
    muss eine einzelne Überschrift sein. Enthält sie Klammern oder einen Doppelpunkt, setzen Sie sie in
    Anführungszeichen.
- en: lists a header twice for {other}. Remove one.
  de: nennt für {other} eine Überschrift zweimal. Entfernen Sie eine.
- en: has a list for {other}, but only {role} can have several columns. Name one.
  de: enthält für {other} eine Liste, aber nur {role} kann mehrere Spalten haben. Nennen Sie eine.
- en: must be the name of an environment variable, such as WARRANTY_DB. Put the address there.
  de: muss der Name einer Umgebungsvariablen sein, etwa WARRANTY_DB. Hinterlegen Sie die Adresse dort.
- en: is not a known encoding. Usual ones are utf-8, cp1252 and cp1250.
  de: ist keine bekannte Zeichencodierung. Üblich sind utf-8, cp1252 und cp1250.
- en: has a query (sql), so {for_files} cannot apply. Remove the one or the other.
  de: >-
    enthält eine Abfrage (sql), daher ist hier nicht anwendbar: {for_files}. Entfernen Sie das eine oder das andere.
- en: is not a known time zone. Write it as Europe/Berlin, America/Detroit or UTC.
  de: ist keine bekannte Zeitzone. Schreiben Sie zum Beispiel Europe/Berlin, America/Detroit oder UTC.

# tables/table.py
- en: >-
    {name}, row {header_row}: {count} columns match {header} ({job_key}). Give them different headers, or put tables
    that stand side by side below each other.
  de: >-
    {name}, Zeile {header_row}: {count} Spalten passen zu {header} ({job_key}). Geben Sie ihnen verschiedene
    Überschriften, oder setzen Sie nebeneinander stehende Tabellen untereinander.
- en: '{name} has no column {header} ({job_key}). {hint}'
  de: '{name} hat keine Spalte {header} ({job_key}). {hint}'
- en: "{name}: no row has {value} in column {header} (dataset.where). "
  de: "{name}: Keine Zeile hat {value} in der Spalte {header} (dataset.where). "
- en: is in a column that names each group only once. Fill it down, so that dataset.where finds it.
  de: >-
    steht in einer Spalte, die jede Gruppe nur einmal nennt. Füllen Sie die Spalte nach unten aus, damit dataset.where
    alle Zeilen findet.
- en: '{place}, column {header}: {cell} {complaint}'
  de: '{place}, Spalte {header}: {cell} {complaint}'
- en: the empty cell
  de: Die leere Zelle
- en: '{name}: {more:,} more rows have the same problem ({others}).'
  de: '{name}: {more:,} weitere {more:Zeile hat|Zeilen haben} dasselbe Problem ({others}).'

# tables/totals.py
- en: data
  de: Daten
- en: totals; leave them out
  de: Summen; weglassen
- en: >-
    {name}, row {rows}: {samples} is marked like a total, but does not add up the rows above it. If such rows are data,
    set dataset.totals_row to false. If not, list them in dataset.skip_rows.
  de: >-
    {name}, Zeile {rows}: {samples} ist wie eine Summe gekennzeichnet, ergibt aber nicht die Summe der Zeilen darüber.
    Sind solche Zeilen Daten, setzen Sie dataset.totals_row auf false. Andernfalls tragen Sie sie in dataset.skip_rows
    ein.
- en: What is in row {rows} of {name}?
  de: Was steht in Zeile {rows} von {name}?
- en: >-
    {name}, row {last_row}: the last value is the sum of those above it. Set dataset.totals_row to true if it is a
    total, or to false if it is data.
  de: >-
    {name}, Zeile {last_row}: Der letzte Wert ist die Summe der Werte darüber. Setzen Sie dataset.totals_row auf true,
    wenn es eine Summenzeile ist, oder auf false, wenn es Daten sind.
- en: The last row of {name} holds the sum of the values above it. What is it?
  de: Die letzte Zeile von {name} enthält die Summe der Werte darüber. Was ist sie?
- en: a total
  de: eine Summenzeile

# tables/values/coded_dates.py
- en: >-
    needs a year (yy or yyyy) and a week (ww), a month (mm, perhaps with dd) or a day of the year (ddd), as in DWyyww. A
    ? stands for any one character.
  de: >-
    braucht ein Jahr (yy oder yyyy) und dazu eine Woche (ww), einen Monat (mm, auch mit dd) oder einen Tag des Jahres
    (ddd), zum Beispiel DWyyww. Ein ? steht für ein beliebiges Zeichen.

# tables/values/dates.py
- en: 'the day first: 03/04/2025 is 3 April'
  de: 'Tag zuerst: 03/04/2025 ist der 3. April'
- en: 'the month first: it is 4 March'
  de: 'Monat zuerst: Es ist der 4. März'
- en: How are these dates written?
  de: Wie sind diese Datumsangaben geschrieben?
- en: does not have the day first, as dataset.date_order says. Correct one of them.
  de: beginnt nicht mit dem Tag, wie es dataset.date_order angibt. Korrigieren Sie die Datei oder den Job.
- en: does not have the month first, as dataset.date_order says. Correct one of them.
  de: beginnt nicht mit dem Monat, wie es dataset.date_order angibt. Korrigieren Sie die Datei oder den Job.
- en: has the month first, but other rows have the day first. Write all alike.
  de: beginnt mit dem Monat, andere Zeilen aber mit dem Tag. Schreiben Sie alle einheitlich.
- en: >-
    can be read with the day or the month first, and no other date settles it. Set dataset.date_order to day_first or
    month_first.
  de: >-
    kann mit dem Tag oder mit dem Monat beginnen, und kein anderes Datum klärt das. Setzen Sie dataset.date_order auf
    day_first oder month_first.
- en: >-
    is not a date from 1901 to 2099. Write it as 2025-12-31 or 31.12.2025, a month as 2025-12, or a week as 2025-W07. If
    the column is the wrong one, name the right one in dataset.columns.
  de: >-
    ist kein Datum von 1901 bis 2099. Schreiben Sie 2025-12-31 oder 31.12.2025, einen Monat als 2025-12, eine Woche als
    2025-W07. Ist es die falsche Spalte, nennen Sie die richtige in dataset.columns.
- en: lies decades before all other dates. Correct its year.
  de: liegt Jahrzehnte vor allen anderen Datumsangaben. Korrigieren Sie das Jahr.

# tables/values/numbers.py
- en: is a formula with no saved value. Open the workbook in Excel or LibreOffice and save it.
  de: >-
    ist eine Formel ohne gespeicherten Wert. Öffnen Sie die Arbeitsmappe in Excel oder LibreOffice, und speichern Sie
    sie.
- en: ', or leave the row out with dataset.skip_rows'
  de: ', oder lassen Sie die Zeile mit dataset.skip_rows aus'
- en: decimal point
  de: Dezimalpunkt
- en: decimal comma
  de: Dezimalkomma
- en: 'with a decimal comma: 1.200 is twelve hundred'
  de: 'mit Dezimalkomma: 1.200 ist eintausendzweihundert'
- en: 'with a decimal point: 1,200 is twelve hundred'
  de: 'mit Dezimalpunkt: 1,200 ist eintausendzweihundert'
- en: How are these numbers written?
  de: Wie sind diese Zahlen geschrieben?
- en: is an error of a formula. Correct it in the workbook{or_skip}.
  de: ist der Fehlerwert einer Formel. Korrigieren Sie ihn in der Arbeitsmappe{or_skip}.
- en: 'is a duration. Turn it into a number of hours: in Excel, multiply by 24.'
  de: 'ist eine Zeitdauer. Wandeln Sie sie in eine Stundenzahl um: in Excel mit 24 multiplizieren.'
- en: is not a number, or not in the column's unit. Convert it, and give the number alone.
  de: ist keine Zahl oder nicht in der Maßeinheit der Spalte. Rechnen Sie den Wert um, und geben Sie nur die Zahl an.
- en: is not a number. Correct it{or_skip}.
  de: ist keine Zahl. Korrigieren Sie den Wert{or_skip}.
- en: does not have a {mark}, as dataset.decimal says. Correct the one or the other.
  de: ist nicht mit {mark} geschrieben, wie es dataset.decimal angibt. Korrigieren Sie die Datei oder den Job.
- en: >-
    is far from the other values if it has a {mark} as they do. Correct the odd ones out, or confirm it in
    dataset.decimal.
  de: >-
    liegt weit von den übrigen Werten entfernt, wenn der Wert wie diese mit {mark} geschrieben ist. Korrigieren Sie die
    abweichenden Werte, oder bestätigen Sie die Schreibweise in dataset.decimal.
- en: has a {rare}, but other rows have a {usual}. Write all alike.
  de: ist mit {rare} geschrieben, andere Zeilen aber mit {usual}. Schreiben Sie alle einheitlich.
- en: >-
    can be read with a thousands separator or with a decimal mark, and no other value settles it. Set dataset.decimal to
    comma (1.200 is twelve hundred) or to point (1,200 is).
  de: >-
    lässt sich mit Tausender- oder mit Dezimaltrennzeichen lesen, und kein anderer Wert klärt das. Setzen Sie
    dataset.decimal auf comma (1.200 ist eintausendzweihundert) oder auf point (1,200 ist eintausendzweihundert).

# tables/wide.py
- en: >-
    {name}: no table with months in its first column was found. It needs a row of headers and {layout}. Write months
    with their year, as 2025-03.
  de: >-
    {name}: Es wurde keine Tabelle mit Monaten in der ersten Spalte gefunden. Sie braucht eine Zeile mit Überschriften
    und {layout}. Schreiben Sie Monate mit Jahr, etwa 2025-03.
- en: '{name}, row {header_row}: no header is {expected}. Check dataset.kind.'
  de: '{name}, Zeile {header_row}: Keine Überschrift ist {expected}. Prüfen Sie dataset.kind.'
- en: >-
    {name}, row {header_row}: the header {header} is not {expected}. Correct it, or list the column in dataset.ignore.
  de: >-
    {name}, Zeile {header_row}: Die Überschrift {header} passt nicht; erwartet wird {expected}. Korrigieren Sie sie,
    oder tragen Sie die Spalte in dataset.ignore ein.
