# cli.py
- en: Another run is writing to {out}. Waiting for it.
  de: Ein anderer Lauf schreibt gerade nach {out}. Dieser Lauf wartet, bis er fertig ist.
- en: FAILED {job}
  de: FEHLER {job}
- en: FAILED
  de: FEHLER

# errors.py
- en: Permission denied
  de: Zugriff verweigert
- en: No such file or directory
  de: Datei oder Ordner nicht gefunden
- en: No space left on device
  de: Kein Speicherplatz mehr frei
- en: Read-only file system
  de: Das Laufwerk ist schreibgeschützt
- en: Is a directory
  de: Es ist ein Ordner
- en: Not a directory
  de: Ein Teil des Pfads ist kein Ordner
- en: File exists
  de: Eine Datei dieses Namens gibt es bereits
- en: File name too long
  de: Der Dateiname ist zu lang
- en: " and "
  de: " und "
- en: " or "
  de: " oder "
- en: Did you mean {nearest}?
  de: Meinten Sie {nearest}?
- en: Choose from {choices}.
  de: Zur Wahl stehen {choices}.

# json_files.py
- en: '{name} is damaged: it is not the JSON that reportgen writes.'
  de: '{name} ist beschädigt: Es ist nicht das JSON, das reportgen schreibt.'

# options.py
- en: is {value}, which can be read in two ways. Write {whole} or {decimal}.
  de: ist {value}, was sich auf zwei Arten lesen lässt. Schreiben Sie {whole} oder {decimal}.
- en: is a fraction. Write {fraction} or {value}%.
  de: ist ein Anteil. Schreiben Sie {fraction} oder {value}%.

# paths.py
- en: Check the name and the folder.
  de: Prüfen Sie den Namen und den Ordner.
- en: '{named} does not exist. {hint}'
  de: '{named} gibt es nicht. {hint}'
- en: '{named} is not a file. Name the file itself.'
  de: '{named} ist keine Datei. Nennen Sie die Datei selbst.'
- en: '{named} has {size:,.1f} MB; the limit is {most:,.0f} MB.'
  de: '{named} ist {size:,.1f} MB groß; die Grenze liegt bei {most:,.0f} MB.'
- en: '{named} cannot be read: {reason}. Close it in other programs and check its permissions.'
  de: >-
    {named} lässt sich nicht lesen: {reason}. Schließen Sie die Datei in anderen Programmen, und prüfen Sie die
    Zugriffsrechte.

# pipeline/batch.py
- en: >-
    {out} cannot be written: {reason}. Check the folder's permissions and free space, or choose another with --out.
  de: >-
    In {out} lässt sich nicht schreiben: {reason}. Prüfen Sie Zugriffsrechte und freien Speicher, oder wählen Sie mit
    --out einen anderen Ordner.

# pipeline/cluster.py
- en: >-
    --scheduler needs an extra. In the project's folder: pip install ".[cluster]"
  de: '--scheduler braucht ein Zusatzpaket. Führen Sie im Projektordner aus: pip install ".[cluster]"'
- en: >-
    No Dask scheduler answers at {address} (--scheduler). Check that it runs, and write its address as tcp://host:8786.
  de: >-
    Unter {address} (--scheduler) antwortet kein Dask-Scheduler. Prüfen Sie, ob er läuft, und schreiben Sie seine
    Adresse als tcp://host:8786.
- en: >-
    The cluster could not make this report ({name}: {error}). Check that it runs, and that its workers have reportgen
    installed.
  de: >-
    Der Cluster konnte diesen Bericht nicht erstellen ({name}: {error}). Prüfen Sie, ob er läuft und ob reportgen auf
    seinen Workern installiert ist.
- en: The cluster has no workers, or its scheduler is gone. Start them, and run again.
  de: >-
    Der Cluster hat keine Worker, oder sein Scheduler läuft nicht mehr. Starten Sie beides, und wiederholen Sie den
    Lauf.
- en: >-
    A worker has {name} {own}, and this machine {senders}, so its reports would differ. Install the same versions on
    both.
  de: >-
    Ein Worker hat {name} {own}, dieser Rechner {senders}; die Berichte würden voneinander abweichen. Installieren Sie
    auf beiden dieselben Versionen.

# pipeline/commands/check.py
- en: day first
  de: Tag zuerst
- en: month first
  de: Monat zuerst
- en: '{count:,} reports: {values}'
  de: '{count:,} {count:Bericht|Berichte}: {values}'
- en: shown below
  de: unten gezeigt
- en: enclosed
  de: beigefügt
- en: note
  de: Hinweis
- en: groups
  de: Gruppen
- en: 'by {header}: {conditions}'
  de: 'nach {header}: {conditions}'
- en: finding
  de: Befund
- en: row {rows}
  de: Zeile {rows}
- en: '{count:,} rows'
  de: '{count:,} {count:Zeile|Zeilen}'
- en: sheet {sheet}
  de: Blatt {sheet}
- en: separated by {separator}
  de: getrennt durch {separator}
- en: headers in row {header_row}
  de: Überschriften in Zeile {header_row}
- en: no headers
  de: ohne Überschriften
- en: file
  de: Datei
- en: more files
  de: weitere Dateien
- en: column {header}
  de: Spalte {header}
- en: failed means
  de: heißt Ausfall
- en: intact means
  de: heißt intakt
- en: not used
  de: nicht verwendet
- en: rows
  de: Zeilen
- en: '{rows_read:,} read, {rows_used:,} used'
  de: '{rows_read:,} gelesen, {rows_used:,} verwendet'
- en: set aside
  de: ausgelassen
- en: amended
  de: angepasst
- en: months
  de: Monate
- en: '{first} to {last}'
  de: '{first} bis {last}'
- en: cut-off
  de: Datenstand
- en: units
  de: Einheiten
- en: '{n_units:,}, of which {n_failures:,} had a claim'
  de: '{n_units:,}, davon {n_failures:,} mit Beanstandung'
- en: distances
  de: Laufstrecken
- en: in {unit}
  de: in {unit}
- en: from {first} to {last}
  de: '{first} bis {last}'
- en: systems
  de: Systeme
- en: '{n_units:,}, with {n_failures:,} repairs'
  de: '{n_units:,}, mit {n_failures:,} {n_failures:Reparatur|Reparaturen}'
- en: '{n_units:,}: {n_failures:,} failed, {intact:,} intact'
  de: '{n_units:,}: {n_failures:,} ausgefallen, {intact:,} intakt'
- en: late entry
  de: später erfasst
- en: '{count:,.0f} units, at {first} to {last}'
  de: '{count:,.0f} {count:Einheit|Einheiten}, im Alter {first} bis {last}'
- en: failures
  de: Ausfälle
- en: intact
  de: intakt
- en: unit
  de: Maßeinheit
- en: not known; set dataset.unit to label the report
  de: unbekannt; setzen Sie dataset.unit, um den Bericht zu beschriften

# pipeline/commands/conversation.py
- en: The units were tested at several levels. The report gives their life at the level in use.
  de: >-
    Die Einheiten wurden auf mehreren Stufen geprüft. Der Bericht nennt ihre Lebensdauer bei der Belastung im Einsatz.
- en: "Enter {column} in use, or nothing to decide later: "
  de: "Geben Sie {column} im Einsatz ein, oder nichts, um später zu entscheiden: "
- en: 'For example: {samples}'
  de: 'Zum Beispiel: {samples}'
- en: "Enter {numbers}, or nothing to decide later: "
  de: "Geben Sie {numbers} ein, oder nichts, um später zu entscheiden: "
- en: "Enter {meaning}: "
  de: "Ihre Eingabe ({meaning}): "
- en: the value of 1 {key}
  de: der Wert von 1 {key}
- en: What are the limits of the warranty? Beyond them no claim arrives.
  de: Welche Grenzen hat die Gewährleistung? Darüber hinaus geht keine Beanstandung ein.
- en: 36 months 100000 km
  de: 36 Monate 100000 km
- en: 24 months
  de: 24 Monate
- en: "Enter them as  {example}  or nothing to decide later: "
  de: "Geben Sie sie ein wie  {example}  oder nichts, um später zu entscheiden: "
- en: Give whole months or years, and a distance with km or miles if there is one.
  de: Nennen Sie ganze Monate oder Jahre und gegebenenfalls eine Laufstrecke mit km oder Meilen.

# pipeline/commands/getting_started.py
- en: 'life data: the times of failed and intact units'
  de: 'Lebensdauerdaten: die Laufzeiten ausgefallener und intakter Einheiten'
- en: a list of claims
  de: eine Liste von Beanstandungen
- en: 'a Nevada chart: returns by shipping month'
  de: 'eine Nevada-Tabelle: Rückläufer je Liefermonat'
- en: 'an isochrone table: shares by production month and age'
  de: 'eine Isochronentabelle: Quoten nach Produktionsmonat und Alter'
- en: '{target} exists already. Edit it, or name another file with --out.'
  de: '{target} gibt es bereits. Bearbeiten Sie die Datei, oder nennen Sie mit --out eine andere.'
- en: '{name} is read as {kind}.'
  de: '{name} wird gelesen als {kind}.'
- en: The column {header} is the only one of numbers, and was taken for the time. Check that it is.
  de: Die Spalte {header} ist die einzige mit Zahlen und wurde als Laufzeit gelesen. Prüfen Sie, ob das stimmt.
- en: '{target} exists and differs from the example. Choose an empty folder.'
  de: '{target} gibt es bereits, mit anderem Inhalt als das Beispiel. Wählen Sie einen leeren Ordner.'

# pipeline/commands/trial.py
- en: tried on every report, as {formats}
  de: an jedem Bericht erprobt, als {formats}
- en: '{tried}; pdf needs Pango'
  de: '{tried}; für pdf fehlt Pango'

# pipeline/executors.py
- en: The worker that made this report was killed, perhaps for want of memory. Run again, with fewer --workers.
  de: >-
    Der Prozess, der diesen Bericht erstellte, wurde beendet, vielleicht aus Speichermangel. Wiederholen Sie den Lauf
    mit weniger --workers.

# pipeline/failure.py
- en: >-
    The temporary folder{folder} is full or cannot be written to. Free some space there, or set the environment variable
    TMPDIR to another folder.
  de: >-
    Der temporäre Ordner{folder} ist voll oder nicht beschreibbar. Schaffen Sie dort Platz, oder setzen Sie die
    Umgebungsvariable TMPDIR auf einen anderen Ordner.
- en: >-
    Windows does not load a library ({error}). Install reportgen again, into a new virtual environment. If that fails,
    ask IT to allow the programs in its folder.
  de: >-
    Windows lädt eine Bibliothek nicht ({error}). Installieren Sie reportgen erneut, in eine neue virtuelle Umgebung.
    Hilft das nicht, bitten Sie Ihre IT, die Programme in diesem Ordner zuzulassen.
- en: The machine ran out of memory. Use fewer --workers, or narrow the data.
  de: Der Arbeitsspeicher reicht nicht aus. Verwenden Sie weniger --workers, oder schränken Sie die Daten ein.
- en: >-
    reportgen itself failed ({name}: {error}). Please report this, with the output of a run with the environment
    variable REPORTGEN_DEBUG=1.
  de: >-
    In reportgen selbst ist ein Fehler aufgetreten ({name}: {error}). Bitte melden Sie ihn, zusammen mit der Ausgabe
    eines Laufs mit der Umgebungsvariablen REPORTGEN_DEBUG=1.

# pipeline/finding_jobs.py
- en: '{path} holds no job files. Their names end in .yaml or .yml.'
  de: '{path} enthält keine Job-Dateien. Deren Namen enden auf .yaml oder .yml.'

# pipeline/inputs.py
- en: '{templates} (report.templates) is not a folder. Check its name.'
  de: '{templates} (report.templates) ist kein Ordner. Prüfen Sie den Namen.'

# pipeline/job_run.py
- en: 'Read first: {first}'
  de: 'Zuerst lesen: {first}'
- en: The report would overwrite its own input, {target}. Give the job another name, or use --out.
  de: >-
    Der Bericht würde seine eigene Eingabedatei überschreiben, {target}. Geben Sie dem Job einen anderen Namen (name),
    oder verwenden Sie --out.

# pipeline/output.py
- en: '{job} has the name {name}, as {owner} does, and would overwrite its report. Give one of them another name.'
  de: >-
    {job} hat wie {owner} den Namen {name} und würde dessen Bericht überschreiben. Geben Sie einem der Jobs einen
    anderen Namen (name).
- en: >-
    {target} is open in another program, such as a PDF viewer, Excel or Explorer's preview. Close it and run again; the
    earlier files are unchanged. If it is not open, check its permissions.
  de: >-
    {target} ist in einem anderen Programm geöffnet, etwa in einem PDF-Betrachter, in Excel oder in der Vorschau des
    Explorers. Schließen Sie die Datei und starten Sie erneut; die bisherigen Dateien sind unverändert. Ist sie nicht
    geöffnet, prüfen Sie die Zugriffsrechte.
- en: >-
    {target} cannot be written: its whole path has {length} characters, and Windows allows {most}. Choose a folder with
    a shorter path with --out, or give the job a shorter name.
  de: >-
    {target} lässt sich nicht schreiben: Der ganze Pfad hat {length} Zeichen, Windows erlaubt {most}. Wählen Sie mit
    --out einen Ordner mit kürzerem Pfad, oder geben Sie dem Job einen kürzeren Namen.
- en: >-
    {target} cannot be written: {reason}. Close it if it is open, check the folder's permissions and free space, or
    choose another with --out.
  de: >-
    {target} lässt sich nicht schreiben: {reason}. Schließen Sie die Datei, falls sie geöffnet ist, prüfen Sie
    Zugriffsrechte und freien Speicher, oder wählen Sie mit --out einen anderen Ordner.

# pipeline/previous.py
- en: '{name} (previous) is not a results file. Name the JSON file, or its folder.'
  de: '{name} (previous) ist keine Ergebnisdatei. Nennen Sie die JSON-Datei oder ihren Ordner.'
- en: '{name} (previous) does not hold the results of a report. Name another file, or delete it.'
  de: >-
    {name} (previous) enthält nicht die Ergebnisse eines Berichts. Nennen Sie eine andere Datei, oder löschen Sie diese.
- en: >-
    {name} (previous) holds results as of {as_of}, which this earlier report would replace. Write it to another folder
    with --out.
  de: >-
    {name} (previous) enthält Ergebnisse mit Datenstand {as_of}, die dieser frühere Bericht ersetzen würde. Schreiben
    Sie ihn mit --out in einen anderen Ordner.

# pipeline/request.py
- en: '{name} is not a format. {hint}'
  de: '{name} ist kein Format. {hint}'

# pipeline/tasks.py
- en: report.templates is not applied with evidence, since the receiver could not check the pages.
  de: report.templates wird mit evidence nicht angewendet, weil der Empfänger die Seiten sonst nicht prüfen könnte.
- en: The costs are in {found}, but the job's currency is {stated}. Correct the job; nothing is converted.
  de: >-
    Die Kosten liegen in {found} vor, currency im Job ist aber {stated}. Korrigieren Sie den Job; es wird nichts
    umgerechnet.

# questions.py
- en: something else; leave it out
  de: etwas anderes; weglassen

# screen.py
- en: Reports
  de: Berichte
- en: " (up to date)"
  de: " (aktuell)"
- en: ALERT {message}
  de: MELDUNG {message}
- en: Interrupted. Run the same command again to resume.
  de: Abgebrochen. Führen Sie denselben Befehl erneut aus, um fortzufahren.
- en: '{done} of {jobs} jobs done.'
  de: '{done} von {jobs} Jobs erledigt.'
- en: 'Reports: {made:,} made, {skipped:,} up to date, {failed:,} failed. Summary: {path}'
  de: 'Berichte: {made:,} erstellt, {skipped:,} aktuell, {failed:,} fehlgeschlagen. Zusammenfassung: {path}'
- en: 'Failed: {failed}{more}'
  de: 'Fehlgeschlagen: {failed}{more}'
- en: Wrote {job}.
  de: '{job} wurde geschrieben.'
- en: " At a terminal, init would ask."
  de: " In einem Terminal würde init nachfragen."
- en: Before it can run, settle what it lists under TO DO.
  de: Bevor der Job laufen kann, klären Sie, was darin unter TO DO steht.
- en: It runs, but lists open questions under TO DO.
  de: Der Job läuft, nennt aber unter TO DO offene Fragen.
- en: 'Next:'
  de: 'Nächste Schritte:'
- en: (shows how the data were understood)
  de: (zeigt, wie die Daten verstanden wurden)
