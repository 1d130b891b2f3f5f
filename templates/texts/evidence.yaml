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
  en: "Rows: {{ exact(file.rows) }}. Columns: {% for name in file.columns %}{{ name.partition(':')[2] or label_of(name) }}{{ ', ' if not loop.last }}{% endfor %}."
  de: "Zeilen: {{ exact(file.rows) }}. Spalten: {% for name in file.columns %}{{ name.partition(':')[2] or label_of(name) }}{{ ', ' if not loop.last }}{% endfor %}."
evidence.meaning:
  en: >-
    The command “reportgen verify” recomputes this report from these files and compares every page. That shows that the numbers
    follow from the enclosed data. It does not show that the data are true or complete, or who made the file.
  de: >-
    Der Befehl „reportgen verify“ rechnet diesen Bericht aus diesen Dateien nach und vergleicht jede Seite. Das belegt, dass die Zahlen
    aus den beigefügten Daten folgen. Es belegt nicht, dass die Daten wahr oder vollständig sind, und nicht, wer die Datei erstellt hat.
rows.for_outsiders:
  en: "{{ 'Rows outside the selection are not counted. ' if selection }}{{ 'Row numbers are those of the enclosed claims.csv.' if numbered | selectattr('rows') | list }}"
  de: "{{ 'Zeilen außerhalb der Auswahl sind nicht mitgezählt. ' if selection }}{{ 'Zeilennummern beziehen sich auf die beigefügte claims.csv.' if numbered | selectattr('rows') | list }}"
remade.mark:
  en: Remade from the evidence by reportgen verify, NOT THE SENDER’S FILE
  de: Von reportgen verify aus den Anlagen neu erstellt, NICHT DIE DATEI DES ABSENDERS

note.from_evidence:
  en: >-
    A recalculation, not the sender’s report. || It rests on the data that another report enclosed{{ ' (' ~ selection ~ ')' if selection }}.
    {% if changes is not defined or changes is none %}They or the assumptions may have been changed since.
    {%- elif not changes %}Neither data nor assumptions were changed.
    {%- else %}Changed: {% for change in changes %}{{ t('change.' ~ change.what, c=change) }}{{ '; ' if not loop.last }}{% endfor %}{{ '; and ' ~ more ~ ' more' if more }}.{% endif %}
  de: >-
    Nachrechnung, nicht der Bericht des Absenders. || Grundlage sind die Daten aus den Anlagen eines anderen Berichts{{ ' (' ~ selection ~ ')' if selection }}.
    {% if changes is not defined or changes is none %}Sie oder die Annahmen können seither geändert sein.
    {%- elif not changes %}Daten und Annahmen sind unverändert.
    {%- else %}Geändert: {% for change in changes %}{{ t('change.' ~ change.what, c=change) }}{{ '; ' if not loop.last }}{% endfor %}{{ '; und ' ~ more ~ ' weitere' if more }}.{% endif %}
change.table: {en: "the data in {{ c.name }}", de: "die Daten in {{ c.name }}"}
change.analysis: {en: "“{{ c.title or t('title.' ~ c.type) }}”", de: "„{{ c.title or t('title.' ~ c.type) }}“"}
change.added: {en: "{{ t('change.analysis', c=c) }} added", de: "{{ t('change.analysis', c=c) }} hinzugefügt"}
change.removed: {en: "{{ t('change.analysis', c=c) }} removed", de: "{{ t('change.analysis', c=c) }} entfernt"}
change.setting:
  en: "{{ label_of(c.key) }}{{ ' ' ~ t('market.in', market=c.market) if c.get('market') }}{{ ' in ' ~ t('change.analysis', c=c) if c.type }}: {{ t('change.value', key=c.key, value=c.now) }} instead of {{ t('change.value', key=c.key, value=c.was) }}"
  de: "{{ label_of(c.key) }}{{ ' ' ~ t('market.in', market=c.market) if c.get('market') }}{{ ' in ' ~ t('change.analysis', c=c) if c.type }}: {{ t('change.value', key=c.key, value=c.now) }} statt {{ t('change.value', key=c.key, value=c.was) }}"
change.value:
  en: "{{ 'none' if value is none else ('yes' if value else 'no') if value is boolean else level(value) if key in ('confidence', 'ntf_share', 'technical_factor', 'reliability', 'false_alarm', 'claims_cover', 'leave_per_year', 'inflation') or (key == 'fitted_share' and value is number) else date(value) if key in ('as_of', 'before_after') else exact(value) if value is number else value }}"
  de: "{{ 'keine Angabe' if value is none else ('ja' if value else 'nein') if value is boolean else level(value) if key in ('confidence', 'ntf_share', 'technical_factor', 'reliability', 'false_alarm', 'claims_cover', 'leave_per_year', 'inflation') or (key == 'fitted_share' and value is number) else date(value) if key in ('as_of', 'before_after') else exact(value) if value is number else value }}"
field.warranty_months: {en: Warranty in months, de: Gewährleistung in Monaten}
field.warranty_km: {en: Warranty in km, de: Gewährleistung in km}
field.warranty_miles: {en: Warranty in miles, de: Gewährleistung in Meilen}
field.delay_months: {en: Sales delay in months, de: Verzugszeit in Monaten}
field.horizon: {en: Horizon, de: Prognosezeitraum}
field.before_after: {en: Date of the change, de: Datum der Änderung}
field.at_fault_words: {en: Findings that are the supplier’s fault, de: Befunde zulasten des Lieferanten}
field.ntf_words: {en: Findings that mean no trouble found, de: Befunde ohne festgestellten Fehler}
field.other_words: {en: Findings that are somebody else’s fault, de: Befunde zulasten Dritter}
field.pending_words: {en: Findings that mean not analysed, de: Einträge für nicht befundete Teile}

charged.title:
  en: "Claims charged: {{ results.title }}, as of {{ date(results.as_of) }}"
  de: "Belastete Beanstandungen: {{ results.title }}, Datenstand {{ date(results.as_of) }}"
charged.line: {en: Row in claims.csv, de: Zeile in claims.csv}
charged.kind: {en: Kind, de: Art}
charged.no_numbers:
  en: The export has no column of claim numbers. File and row lead to each claim.
  de: Der Export hat keine Spalte mit Vorgangsnummern. Datei und Zeile führen zu jeder Beanstandung.
field.unit_number: {en: Unit’s running number, de: Laufende Nummer der Einheit}
field.is_unit: {en: Unit is known, de: Einheit bekannt}
field.unit_in_service: {en: Unit’s first use, de: Inbetriebnahme der Einheit}
