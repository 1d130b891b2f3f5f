heading.evidence: {en: Enclosed in this PDF, de: In diesem PDF enthalten}
enclosure.job:
  en: The job, with every setting and assumption.
  de: Die Job-Datei mit allen Einstellungen und Annahmen.
enclosure.results: {en: "All results, unrounded.", de: "Alle Ergebnisse, ungerundet."}
enclosure.manifest:
  en: "The format and program versions, and the account of the source files and their rows as given above{{ '; also the previous report’s main results' if changes }}."
  de: "Format- und Programmversionen sowie die obigen Angaben zu den Quelldateien und ihren Zeilen{{ '; dazu die Hauptergebnisse des letzten Berichts' if changes }}."
enclosure.lives: {en: Failure times and running times., de: Ausfall- und Laufzeiten.}
enclosure.claims:
  en: The claims. A running number stands for each unit.
  de: Die Beanstandungen. Für jede Einheit steht eine laufende Nummer.
enclosure.units: {en: "The units built, counted by their dates.", de: "Die gebauten Einheiten, gezählt nach Datum."}
enclosure.returns: {en: Returns by shipping month and age., de: Rückläufer nach Liefermonat und Alter.}
enclosure.shares: {en: Shares by production month and age., de: Quoten nach Produktionsmonat und Alter.}
enclosure.table:
  en: "Rows: {{ exact(file.rows) }}. Columns: {{ file.columns | join(', ') }}."
  de: "Zeilen: {{ exact(file.rows) }}. Spalten: {{ file.columns | join(', ') }}."
evidence.meaning:
  en: >-
    The command “reportgen verify” recomputes this report from these files and compares every page. That shows that the numbers
    follow from the enclosed data. It does not show that the data are true or complete, or who made the file.
  de: >-
    Der Befehl „reportgen verify“ rechnet diesen Bericht aus diesen Dateien nach und vergleicht jede Seite. Das belegt, dass die Zahlen
    aus den beigefügten Daten folgen. Es belegt nicht, dass die Daten wahr oder vollständig sind, und nicht, wer die Datei erstellt hat.
note.from_evidence:
  en: "Computed from another report’s evidence. || The data are those that it enclosed{{ ' (' ~ selection ~ ')' if selection }}. They or the assumptions may have been changed since."
  de: "Aus den Anlagen eines anderen Berichts gerechnet. || Die Daten stammen aus dessen PDF{{ ' (' ~ selection ~ ')' if selection }}. Sie oder die Annahmen können seither geändert sein."
