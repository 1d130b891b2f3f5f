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

# questions.py
- en: something else; leave it out
  de: etwas anderes; weglassen
