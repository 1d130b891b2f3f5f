# job/as_of.py
- en: is not a date. Write it as 2026-11-30, 30.11.2026 or last_month_end.
  de: ist kein Datum. Schreiben Sie 2026-11-30, 30.11.2026 oder last_month_end.

# job/extends.py
- en: Save it as UTF-8.
  de: Speichern Sie die Datei als UTF-8.
- en: is empty.
  de: ist leer.
- en: is not a job.
  de: ist kein Job.
- en: A job has the keys dataset and analyses; "reportgen init DATA_FILE" writes one.
  de: Ein Job hat die Schlüssel dataset und analyses; "reportgen init DATA_FILE" schreibt einen.
- en: "{place}  extends must name a YAML file, such as company.yaml, or a list of them."
  de: "{place}  extends muss eine YAML-Datei nennen, etwa company.yaml, oder eine Liste solcher Dateien."
- en: "{place}  extends {name}, which leads back to this file. Break the circle."
  de: "{place}  extends nennt {name}, und das führt zu dieser Datei zurück. Lösen Sie den Zirkelbezug auf."
- en: "{place}  extends brings the job past the limit of {most} files."
  de: "{place}  Mit extends überschreitet der Job die Grenze von {most} Dateien."

# job/language.py
- en: '{name} is not a language. {hint}'
  de: '{name} ist keine verfügbare Sprache. {hint}'

# job/load.py
- en: '{name} is a data file, not a job. Write a job for it: reportgen init {path}'
  de: '{name} ist eine Datendatei und kein Job. Erzeugen Sie einen Job dafür: reportgen init {path}'
- en: "{file}  has {more:,} more problems."
  de: "{file}  hat {more:,} {more:weiteren|weitere} Fehler."
- en: analyses must list 1 to {most}, such as [weibull].
  de: analyses muss 1 bis {most} Auswertungen nennen, etwa [weibull].
- en: analyses[{index}] has the id {name}, as in line {line}. Give one of them its own id.
  de: >-
    analyses[{index}] hat die id {name}, wie schon Zeile {line}. Geben Sie einer der beiden Auswertungen eine eigene id.

# job/messages.py
- en: a number, such as 1500 or 2.5
  de: eine Zahl, etwa 1500 oder 2.5
- en: a whole number, or where several are allowed a list such as [6, 7, 8]
  de: eine ganze Zahl oder, wo mehrere zulässig sind, eine Liste wie [6, 7, 8]
- en: true or false
  de: true oder false
- en: one text. If it has brackets or a colon, put it in quotes
  de: ein einzelner Text. Enthält er Klammern oder einen Doppelpunkt, setzen Sie ihn in Anführungszeichen
- en: keys with values, indented below it
  de: Schlüssel mit Werten, darunter eingerückt
- en: a list, such as [1, 10]
  de: eine Liste, etwa [1, 10]
- en: a date, such as 2026-11-30
  de: ein Datum, etwa 2026-11-30
- en: above
  de: größer als
- en: at least
  de: mindestens
- en: below
  de: kleiner als
- en: at most
  de: höchstens
- en: The job
  de: Der Job
- en: empty
  de: leer
- en: is not an option. {hint}
  de: ist hier kein gültiger Schlüssel. {hint}
- en: cannot be {tag}. {hint}
  de: kann nicht {tag} sein. {hint}
- en: must be {expected}.
  de: 'passt so nicht. Erwartet: {expected}.'
- en: needs a space after the colon.
  de: braucht ein Leerzeichen nach dem Doppelpunkt.
- en: is {tag}, which is no analysis. {hint}
  de: ist {tag}; eine solche Auswertung gibt es nicht. {hint}
- en: 'has no type. Begin it with a line such as "- type: weibull".'
  de: 'hat keinen Typ. Beginnen Sie mit einer Zeile wie "- type: weibull".'
- en: is not a role.
  de: ist keine Rolle einer Spalte.
- en: cannot be {shown}.
  de: kann nicht {shown} sein.
- en: cannot be that.
  de: kann diesen Wert nicht haben.
- en: is {shown}, but must be {side} {limit}.
  de: ist {shown}, muss aber {side} {limit} sein.
- en: is too long; the limit is {max_length}.
  de: ist zu lang; die Grenze liegt bei {max_length}.
- en: filled in
  de: ein Eintrag
- en: is {shown}, but must be {expected}.
  de: 'ist {shown}. Erwartet: {expected}.'
- en: 'is not valid: {msg}.'
  de: ist ungültig ({msg}).
- en: is missing. Add it.
  de: fehlt. Ergänzen Sie den Schlüssel.
- en: 'is missing. Add it: {about}'
  de: fehlt. Ergänzen Sie {about}
- en: at the top level, not indented
  de: auf die oberste Ebene, ohne Einrückung
- en: A dataset of kind {own} takes no such key; it is for {kinds}. Remove it.
  de: Ein Datensatz der Art {own} kennt ihn nicht; er gilt für {kinds}. Entfernen Sie ihn.
- en: under dataset
  de: unter dataset
- en: under report
  de: unter report
- en: to a dataset of kind {name}
  de: zu einem Datensatz der Art {name}
- en: to an analysis of type {name}
  de: zu einer Auswertung vom Typ {name}
- en: It belongs {place}.
  de: Er gehört {place}.
- en: 'the result: claims_per_1000, b_life, reserve, forecast_claims or alarm.'
  de: 'das Ergebnis: claims_per_1000, b_life, reserve, forecast_claims oder alarm.'
- en: the cost of the campaign for each unit that comes in.
  de: die Kosten der Feldaktion je Einheit, die in die Werkstatt kommt.
- en: the share of the units that will come in, such as 80%.
  de: den Anteil der Einheiten, die in die Werkstatt kommen werden, etwa 80%.
- en: of those, the ones that are the supplier's fault.
  de: die Anzahl der befundeten Teile, deren Fehler der Lieferant verursacht hat.
- en: the first production month or day with the change.
  de: den ersten Produktionsmonat oder -tag mit der Änderung.
- en: one SELECT. Write :name for a value from `parameters`, and :as_of for the cut-off.
  de: ein einzelnes SELECT. Schreiben Sie :name für einen Wert aus parameters und :as_of für den Datenstand.
- en: the log of life is linear in 1/kelvin (arrhenius), in the log of the stress (power), or in the stress.
  de: >-
    das Gesetz: Der Logarithmus der Lebensdauer ist linear in 1/Kelvin (arrhenius), im Logarithmus der Belastung (power)
    oder in der Belastung (linear).
- en: the life that the part must reach.
  de: die Lebensdauer, die das Teil erreichen muss.
- en: the number of units in each group.
  de: die Anzahl der Einheiten je Gruppe.

# job/model.py
- en: is not a colour. Write it in quotes, as "#1f4e79".
  de: ist keine Farbe. Schreiben Sie sie in Anführungszeichen, etwa "#1f4e79".
- en: cannot be a file name. Use letters, digits and hyphens, and put the rest in title.
  de: >-
    eignet sich nicht als Dateiname. Verwenden Sie Buchstaben, Ziffern und Bindestriche, und schreiben Sie den Rest in
    title.

# job/predecessors.py
- en: '{name} (predecessor) is not a results file. Name the JSON file of its report.'
  de: '{name} (predecessor) ist keine Ergebnisdatei. Nennen Sie die JSON-Datei des Berichts.'
- en: '{name} (predecessor) is an overview. Name the JSON file of one of its parts.'
  de: '{name} (predecessor) ist eine Übersicht. Nennen Sie die JSON-Datei eines ihrer Teile.'
- en: >-
    {name} (predecessor) has no forecast's curve by age. Run the predecessor's job again with a forecast, and name the
    JSON file that it writes.
  de: >-
    {name} (predecessor) enthält keinen Verlauf über dem Alter. Führen Sie den Job des Vorgängers erneut mit der
    Auswertung forecast aus, und nennen Sie die JSON-Datei, die er schreibt.

# job/starter.py
- en: use only these rows
  de: nur diese Zeilen verwenden
- en: changes in production
  de: Änderungen in der Produktion
- en: shown on page one
  de: steht auf Seite eins
- en: the date up to which the data are complete, or last_month_end
  de: das Datum, bis zu dem die Daten vollständig sind, oder last_month_end
- en: a report for each value of this column, and an overview
  de: ein Bericht je Wert dieser Spalte, dazu eine Übersicht
- en: 'enclose the data, so that the receiver can run: reportgen verify'
  de: 'die Daten beifügen, damit der Empfänger prüfen kann: reportgen verify'
- en: 'or h, cycles, …: it labels the report'
  de: 'oder h, cycles, …: beschriftet den Bericht'
- en: comma (1.234,5) or point (1,234.5), if the file leaves it open
  de: comma (1.234,5) oder point (1,234.5), falls die Datei es offenlässt
- en: more words that mean failed
  de: weitere Wörter, die ausgefallen bedeuten
- en: more words that mean intact
  de: weitere Wörter, die intakt bedeuten
- en: a row for each unit, or a count for each month
  de: eine Zeile je Einheit oder eine Stückzahl je Monat
- en: 'state the limits: beyond them no claim arrives'
  de: 'die Grenzen angeben: Darüber hinaus geht keine Beanstandung ein'
- en: from production to service, if no in-service date is known
  de: von der Produktion bis zur Inbetriebnahme, falls deren Datum fehlt
- en: rows that are campaign work, and no failures
  de: Zeilen, die Feldaktionen sind und keine Ausfälle
- en: the mean, if the claims have no report dates
  de: der Mittelwert, falls die Beanstandungen kein Meldedatum haben
- en: or month_first, if 03/04/2025 is left open
  de: oder month_first, falls 03/04/2025 mehrdeutig bleibt
- en: 'state the limit: beyond it no return arrives'
  de: 'die Grenze angeben: Darüber hinaus geht kein Rückläufer ein'
- en: as Weibull++; the default is interval, as Minitab and JMP
  de: wie Weibull++; Standard ist interval, wie Minitab und JMP
- en: or percent (the default), per_1000, fraction
  de: oder percent (Standard), per_1000, fraction
- en: from production to service, if the ages count from production
  de: von der Produktion bis zur Inbetriebnahme, falls das Alter ab Produktion zählt
- en: to give T as a distance
  de: um T als Laufstrecke anzugeben
- en: for few failures or none; take the shape from similar parts
  de: bei wenigen oder keinen Ausfällen; den Formparameter von ähnlichen Teilen übernehmen
- en: the times by which 1 % and 10 % have failed
  de: die Laufzeiten, bis zu denen 1 % und 10 % ausgefallen sind
- en: the share failed by these times
  de: der Ausfallanteil bis zu diesen Laufzeiten
- en: also estimate a failure-free time
  de: auch eine ausfallfreie Zeit schätzen
- en: one line through all units
  de: eine Gerade durch alle Einheiten
- en: the file is read as a log of systems that were repaired and ran on
  de: die Datei wird als Protokoll von Systemen gelesen, die repariert wurden und weiterliefen
- en: the repairs for each system by these ages
  de: die Reparaturen je System bis zu diesem Alter
- en: the repairs to expect, if each runs this much longer
  de: die zu erwartenden Reparaturen, wenn jedes System noch so lange läuft
- en: the times between repairs, if each makes a system as good as new
  de: die Zeiten zwischen Reparaturen, falls jede das System neuwertig macht
- en: the share failed by these ages in months
  de: der Ausfallanteil bis zu diesem Alter in Monaten
- en: the share with a claim, by production month and age
  de: die Beanstandungsquote nach Produktionsmonat und Alter
- en: claims and cost to come; with a warranty, the reserve
  de: künftige Beanstandungen und Kosten; mit warranty auch die Rückstellung
- en: alarms for months with too many claims, and for a wear-out
  de: Alarme bei Monaten mit zu vielen Beanstandungen und bei Verschleiß
- en: the amount to book for the units sold
  de: die Rückstellung für die verkauften Einheiten
- en: "the supplier's share, from a column of findings; add evidence: true"
  de: "der Anteil des Lieferanten, aus einer Spalte mit Befunden; dazu evidence: true"
- en: claims and cost by failure mode, and what is rising
  de: Beanstandungen und Kosten je Ausfallart, und was zunimmt
- en: which plant, supplier or lot among the units' columns fails more
  de: welches Werk, welcher Lieferant oder welche Charge häufiger ausfällt
- en: the shape of each production month
  de: der Formparameter je Produktionsmonat
- en: the failure curve over distance
  de: der Ausfallverlauf über der Laufstrecke
- en: life in use, from the test's levels
  de: die Lebensdauer im Einsatz, aus den Stufen des Versuchs
- en: arrhenius, power or linear
  de: arrhenius, power oder linear
- en: enter the stress in use; without it, the mildest level is taken
  de: die Belastung im Einsatz eintragen; sonst gilt die mildeste Stufe
- en: the times by which 10 % and 50 % have failed
  de: die Laufzeiten, bis zu denen 10 % und 50 % ausgefallen sind
- en: It holds {samples}.
  de: Dort steht {samples}.
- en: The lines marked TO DO {number} below offer answers.
  de: Die mit TO DO {number} markierten Zeilen unten bieten Antworten an.
- en: ; enter your value
  de: ; eigenen Wert eintragen
- en: 'state the general limit: beyond it no claim arrives'
  de: 'die allgemeine Grenze angeben: Darüber hinaus geht keine Beanstandung ein'
- en: 'Remove a single # to use its setting. Text after ## is a remark.'
  de: 'Entfernen Sie ein einzelnes #, um die Einstellung zu verwenden. Text nach ## ist eine Anmerkung.'
- en: each group by itself, and which is better
  de: jede Gruppe für sich, und welche besser ist
- en: Your company
  de: Ihre Firma

# job/suitability.py
- en: is for claims and Nevada charts, not for life data. Remove it.
  de: gilt für Beanstandungen und Nevada-Tabellen, nicht für Lebensdauerdaten. Entfernen Sie den Schlüssel.
- en: needs a dataset of kind {suitable}, not {kind}.
  de: braucht einen Datensatz der Art {suitable}, nicht {kind}.
- en: " (planned_per_month adds units in each unit of time)"
  de: " (planned_per_month fügt je Zeiteinheit Einheiten hinzu)"
- en: must be a whole number of months{why}, up to {most}.
  de: muss eine ganze Zahl von Monaten sein{why}, höchstens {most}.
- en: needs an analysis of type drivers in the job. Add one, or use where.
  de: braucht im Job eine Auswertung vom Typ drivers. Ergänzen Sie eine, oder verwenden Sie where.
- en: " and the id {analysis}"
  de: " und der id {analysis}"
- en: needs {needs}{named}. Add one, or remove the alert.
  de: braucht {needs}{named}. Ergänzen Sie eine, oder entfernen Sie diesen Grenzwert.
- en: needs a table. Put the times into a file, with a column that tells the groups apart.
  de: >-
    braucht eine Tabelle. Schreiben Sie die Laufzeiten in eine Datei, mit einer Spalte, die die Gruppen unterscheidet.
- en: >-
    needs url_env: the name of the environment variable that holds the database's address.
  de: 'braucht url_env: den Namen der Umgebungsvariablen mit der Adresse der Datenbank.'
- en: goes with for_each. For one part, use dataset.where and dataset.fitted_share.
  de: gehört zu for_each. Verwenden Sie für ein einzelnes Teil dataset.where und dataset.fitted_share.
- en: goes with for_each. For one part, write its name under part.
  de: gehört zu for_each. Schreiben Sie den Namen eines einzelnen Teils unter part.
- en: leaves no room for the values of for_each. Shorten it to {most}.
  de: lässt keinen Platz für die Werte von for_each. Kürzen Sie den Namen auf {most} Zeichen.

# job/yaml_tree.py
- en: "{name}:{line}  has a control character. Retype the line."
  de: "{name}:{line}  enthält ein Steuerzeichen. Tippen Sie die Zeile neu."
- en: >-
    {name}:{line}  {text} begins with one space too many, as is left when a # is removed. Delete the space at the start.
  de: >-
    {name}:{line}  {text} beginnt mit einem Leerzeichen zu viel, wie es beim Entfernen eines # übrig bleibt. Löschen Sie
    das Leerzeichen am Anfang.
- en: is indented with a tab. Indent with spaces.
  de: ist mit einem Tabulator eingerückt. Rücken Sie mit Leerzeichen ein.
- en: is a code fence from a chat or a web page. Delete it.
  de: ist die Begrenzung eines Codeblocks aus einem Chat oder von einer Webseite. Löschen Sie die Zeile.
- en: has a bracket inside a text. Put that text in quotes.
  de: enthält eine Klammer in einem Text. Setzen Sie diesen Text in Anführungszeichen.
- en: has a backslash inside double quotes. Use / or single quotes.
  de: enthält einen Backslash in doppelten Anführungszeichen. Verwenden Sie / oder einfache Anführungszeichen.
- en: has a second colon. Put the text in quotes.
  de: enthält einen zweiten Doppelpunkt. Setzen Sie den Text in Anführungszeichen.
- en: opens a bracket or a quotation mark that is not closed. Close it.
  de: öffnet eine Klammer oder ein Anführungszeichen, aber das Gegenstück fehlt. Ergänzen Sie es.
- en: has a text that begins with a special character. Put it in quotes.
  de: enthält einen Text, der mit einem Sonderzeichen beginnt. Setzen Sie ihn in Anführungszeichen.
- en: >-
    {name}:{line}  is not valid YAML ({problem}). Check the indentation of this line and the one above, and that a space
    follows each colon.
  de: >-
    {name}:{line}  ist kein gültiges YAML ({problem}). Prüfen Sie die Einrückung dieser und der vorigen Zeile, und ob
    auf jeden Doppelpunkt ein Leerzeichen folgt.
- en: starts a second document. Give each job its own file.
  de: beginnt ein zweites Dokument. Geben Sie jedem Job eine eigene Datei.
- en: '*{anchor} refers to nothing above. If it is text, put it in quotes.'
  de: '*{anchor} verweist auf nichts, was weiter oben steht. Ist es Text, setzen Sie ihn in Anführungszeichen.'
- en: has a YAML tag (!…). Remove it, or put the text in quotes.
  de: enthält ein YAML-Tag (!…). Entfernen Sie es, oder setzen Sie den Text in Anführungszeichen.
- en: is nested too deeply; the limit is {most} levels.
  de: ist zu tief verschachtelt; die Grenze liegt bei {most} Ebenen.
- en: brings the job past the limit of {most:,} values, aliases expanded. Put data in a file.
  de: >-
    bringt den Job über die Grenze von {most:,} Werten, aufgelöste Aliase mitgezählt. Legen Sie die Daten in einer Datei
    ab.
- en: '# starts a comment, so the value is cut. Put it in quotes.'
  de: '# beginnt einen Kommentar, der Wert wird also abgeschnitten. Setzen Sie ihn in Anführungszeichen.'
- en: '{text} is two values in a list. Write numbers as 1234.5, with a space after each comma.'
  de: >-
    {text} sind in einer Liste zwei Werte. Schreiben Sie Zahlen wie 1234.5, mit einem Leerzeichen nach jedem Komma.
- en: has a key that is not text. Put values with {{ }} in quotes.
  de: enthält einen Schlüssel, der kein Text ist. Setzen Sie Werte mit {{ }} in Anführungszeichen.
- en: '{value} is already set in line {line}. Keep one of them.'
  de: '{value} steht schon in Zeile {line}. Behalten Sie eine der beiden Angaben.'
