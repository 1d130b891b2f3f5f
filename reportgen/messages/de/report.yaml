# evidence/extracted.py
- en: >-
    The evidence (dataset.path) holds data that are already read and selected, so {too_late} cannot apply. Remove it; to
    leave rows out, delete them from the CSV files.
  de: >-
    Der Datenanhang (dataset.path) enthält bereits eingelesene und ausgewählte Daten, daher ist hier nicht anwendbar:
    {too_late}. Entfernen Sie die Angabe; um Zeilen auszuschließen, löschen Sie sie aus den CSV-Dateien.
- en: '{name} has no month in the range wanted. Check dataset.production_months.'
  de: '{name} enthält keinen Monat im gewünschten Zeitraum. Prüfen Sie dataset.production_months.'
- en: The evidence (dataset.path) ends on {cutoff}. Set as_of to that or earlier.
  de: Der Datenanhang (dataset.path) endet am {cutoff}. Setzen Sie as_of auf dieses oder ein früheres Datum.

# evidence/packing.py
- en: >-
    The evidence's {name} would have {size:,.0f} MB; the limit is {most} MB. Narrow the data with dataset.where, or
    switch evidence off.
  de: >-
    {name} wäre im Datenanhang {size:,.0f} MB groß; die Grenze liegt bei {most} MB. Schränken Sie die Daten mit
    dataset.where ein, oder schalten Sie evidence ab.
- en: >-
    The job selects units by {header} (dataset.where), so the report would print their identifiers. Select by another
    column, or switch evidence off.
  de: >-
    Der Job wählt Einheiten nach {header} aus (dataset.where), der Bericht würde also ihre Kennungen drucken. Wählen Sie
    nach einer anderen Spalte aus, oder schalten Sie evidence ab.

# evidence/tables.py
- en: 'Keep it as it came: UTF-8, commas, decimal points, and dates as 2026-11-30.'
  de: 'Behalten Sie das gelieferte Format bei: UTF-8, Kommas, Dezimalpunkte und Datumsangaben wie 2026-11-30.'
- en: '{file} is not a table. {cure}'
  de: '{file} ist keine Tabelle. {cure}'
- en: '{file}, row {row}, column {name}: {cell} is not possible. {cure}'
  de: '{file}, Zeile {row}, Spalte {name}: {cell} ist hier nicht möglich. {cure}'
- en: '{file} lacks the columns {missing}. {cure}'
  de: In {file} fehlen die Spalten {missing}. {cure}
- en: '{file} repeats a column, or has more than {most:,}. {cure}'
  de: '{file} hat eine Spalte doppelt oder mehr als {most:,} Spalten. {cure}'
- en: '{file} has a column {name}, which is not one of its own. Remove it.'
  de: '{file} hat eine Spalte {name}, die nicht in diese Datei gehört. Entfernen Sie sie.'

# evidence/unpacking.py
- en: The evidence lacks {name}.
  de: Im Datenanhang fehlt {name}.
- en: '{file} is too large; the limit is {most} MB.'
  de: '{file} ist zu groß; die Grenze liegt bei {most} MB.'
- en: >-
    The evidence has format {found} and comes from reportgen version {version}. This version reads formats up to
    {latest}. Install that version or a later one.
  de: >-
    Der Datenanhang hat das Format {found} und stammt aus reportgen {version}. Diese Version liest Formate bis {latest}.
    Installieren Sie jene Version oder eine neuere.
- en: '{manifest} is damaged: {place} is not as reportgen writes it.'
  de: '{manifest} ist beschädigt: {place} ist nicht so, wie reportgen es schreibt.'
- en: >-
    {file} has no column {missing}, which an analysis needs. Only the columns that the report used are enclosed; ask its
    sender for the others.
  de: >-
    {file} hat keine Spalte {missing}, die eine Auswertung braucht. Beigefügt sind nur die Spalten, die der Bericht
    verwendet hat; bitten Sie den Absender um die übrigen.
- en: '{file} has no rows.'
  de: '{file} hat keine Zeilen.'
- en: '{job} does not take its data from the evidence. Nothing else is read.'
  de: '{job} bezieht seine Daten nicht aus dem Datenanhang. Andere Daten werden nicht gelesen.'
- en: '{job} has {foreign}, which an enclosed job must not. Nothing was run.'
  de: '{job} enthält {foreign}, was in einem beigefügten Job nicht stehen darf. Es wurde nichts ausgeführt.'
- en: '{manifest} is damaged: "sender" is not as reportgen writes it.'
  de: '{manifest} ist beschädigt: "sender" ist nicht so, wie reportgen es schreibt.'
- en: '{manifest} names a source, which evidence must not. Nothing was run.'
  de: '{manifest} nennt eine Quelle, was ein Datenanhang nicht darf. Es wurde nichts ausgeführt.'
- en: '{manifest} is damaged: "reading" is not as reportgen writes it.'
  de: '{manifest} ist beschädigt: "reading" ist nicht so, wie reportgen es schreibt.'

# report/logo.py
- en: '{name} (report.logo) is not a usable picture. Save it as PNG, JPEG or plain SVG.'
  de: '{name} (report.logo) ist kein verwendbares Bild. Speichern Sie es als PNG, JPEG oder einfaches SVG.'

# report/pdf/document.py
- en: >-
    A template or the logo refers to {refused}, but a report loads nothing from outside. Put the file into the folder
    report.templates and use asset("name").
  de: >-
    Eine Vorlage oder das Logo verweist auf {refused}, ein Bericht lädt aber nichts von außen. Legen Sie die Datei in
    den Ordner report.templates, und verwenden Sie asset("name").
- en: Some letters have no font on this machine and print as boxes. Install one, such as Noto.
  de: >-
    Für einige Zeichen gibt es auf diesem Rechner keine Schrift; sie erscheinen als Kästchen. Installieren Sie eine,
    etwa Noto.
- en: >-
    The report's fonts cannot be loaded from the temporary folder {folder}. Set the environment variable TMPDIR to
    another folder, with only the letters A to Z in its path.
  de: >-
    Die Schriften des Berichts lassen sich nicht aus dem temporären Ordner {folder} laden. Setzen Sie die
    Umgebungsvariable TMPDIR auf einen anderen Ordner, dessen Pfad nur die Buchstaben A bis Z enthält.

# report/pdf/font_folder.py
- en: >-
    The fonts for a PDF cannot be kept in the temporary folder {folder}. Set the environment variable TMPDIR to a folder
    that you may write to, with only the letters A to Z in its path.
  de: >-
    Die Schriften für ein PDF lassen sich nicht im temporären Ordner {folder} ablegen. Setzen Sie die Umgebungsvariable
    TMPDIR auf einen Ordner, in den Sie schreiben dürfen und dessen Pfad nur die Buchstaben A bis Z enthält.

# report/pdf/setup.py
- en: >-
    In the folder that you installed reportgen from, run  python -m pip install ".[windows]"  which needs no
    administrator. Or install MSYS2 and run  pacman -S mingw-w64-ucrt-x86_64-pango  in its shell.
  de: >-
    Führen Sie in dem Ordner, aus dem Sie reportgen installiert haben,  python -m pip install ".[windows]"  aus;
    Administratorrechte sind dafür nicht nötig. Oder installieren Sie MSYS2, und führen Sie in dessen Shell  pacman -S
    mingw-w64-ucrt-x86_64-pango  aus.
- en: "Install Homebrew and run  brew install pango"
  de: "Installieren Sie Homebrew, und führen Sie aus:  brew install pango"
- en: >-
    On Debian or Ubuntu run  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0  and on
    Fedora  sudo dnf install pango
  de: >-
    Führen Sie unter Debian oder Ubuntu  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0  aus,
    unter Fedora  sudo dnf install pango
- en: 'The other formats work without it: --formats html,json,xlsx'
  de: 'Die übrigen Formate funktionieren auch ohne: --formats html,json,xlsx'
- en: >-
    PDFs need the library Pango. It is installed in {folder}, but Windows does not load it. Install reportgen again,
    into a new virtual environment. If that fails, ask IT to allow that folder.
  de: >-
    Für PDFs ist die Bibliothek Pango nötig. Sie ist in {folder} installiert, aber Windows lädt sie nicht. Installieren
    Sie reportgen erneut, in eine neue virtuelle Umgebung. Hilft das nicht, bitten Sie Ihre IT, diesen Ordner
    freizugeben.
- en: PDFs need the library Pango, which is missing. {cure}
  de: Für PDFs ist die Bibliothek Pango nötig, die hier fehlt. {cure}

# report/slides/deck.py
- en: The slides have no logo, since its SVG could not be drawn here. Save it as PNG.
  de: Die Folien haben kein Logo, weil sich die SVG-Datei hier nicht zeichnen ließ. Speichern Sie es als PNG.
- en: A figure on the slides has letters for which no font was found. Install Noto Sans CJK.
  de: >-
    Eine Abbildung auf den Folien enthält Zeichen, für die keine Schrift gefunden wurde. Installieren Sie Noto Sans CJK.

# report/slides/template.py
- en: '{named} is not a PowerPoint file that can be read. Save it as .pptx or .potx, with no password.'
  de: '{named} ist keine lesbare PowerPoint-Datei. Speichern Sie die Datei als .pptx oder .potx, ohne Kennwort.'
- en: >-
    {named} has no layout with a title at the top and room for content below it. In PowerPoint, add a layout like "Title
    and Content" under View > Slide Master.
  de: >-
    {named} hat kein Layout mit einem Titel oben und Platz für Inhalt darunter. Legen Sie in PowerPoint unter Ansicht >
    Folienmaster ein Layout wie „Titel und Inhalt“ an.
- en: '{named} is too large when unpacked. Delete its slides, and save it again.'
  de: '{named} ist entpackt zu groß. Löschen Sie die Folien darin und speichern Sie die Datei erneut.'
- en: '{named} has macros. Save it as .pptx or .potx.'
  de: '{named} enthält Makros. Speichern Sie die Datei als .pptx oder .potx.'

# report/templates.py
- en: asset({name}) is not a picture or font in the folder (report.templates).
  de: asset({name}) ist kein Bild und keine Schrift im Vorlagenordner (report.templates).
- en: '{name}, line {line}'
  de: '{name}, Zeile {line}'
- en: A text
  de: Ein Text
- en: there is no template {error} in the folder
  de: Im Ordner gibt es keine Vorlage {error}
- en: '{place} (report.templates): {problem}. Correct it, or delete it to use the built-in one.'
  de: >-
    {place} (report.templates): {problem}. Korrigieren Sie die Datei, oder löschen Sie sie, um die mitgelieferte zu
    verwenden.

# report/wording.py
- en: "texts/{name}:{line}  is not valid YAML. Put each text in quotes."
  de: "texts/{name}:{line}  ist kein gültiges YAML. Setzen Sie jeden Text in Anführungszeichen."
- en: 'texts/{name}: {key} needs its text under en: or de:.'
  de: 'texts/{name}: {key} braucht seinen Text unter en: oder de:.'
- en: There is no text {key} (report.templates). {hint}
  de: Es gibt keinen Text {key} (report.templates). {hint}
