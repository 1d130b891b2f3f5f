note.failures_at_zero:
  en: "Failures at zero. || {{ exact(count) }} {{ 'unit' if count == 1 else 'units' }} ({{ show(share, 'percent') }}) had failed before running at all. The fitted lines and lives leave them out; they come on top."
  de: "{{ '0-km-Ausfälle' if unit() == 'km' else 'Ausfälle bei null' }}. || {{ exact(count) }} {{ 'Einheit war' if count == 1 else 'Einheiten waren' }} schon vor dem Betrieb ausgefallen ({{ show(share, 'percent') }}). Diese Ausfälle sind in den angepassten Geraden und Lebensdauern nicht enthalten und kommen hinzu."
note.all_rows_failures:
  en: "Every row counts as a failure. || The table marks no intact units. If more units have run without failing, add them; otherwise life is underestimated."
  de: "Jede Zeile zählt als Ausfall. || Die Tabelle kennzeichnet keine intakten Einheiten. Sind weitere Einheiten ohne Ausfall gelaufen, gehören sie dazu; sonst wird die Lebensdauer unterschätzt."
note.status_by_content:
  en: "Status column. || The column “{{ header }}” holds only words for failed and intact, and was read as the status."
  de: "Statusspalte. || Die Spalte „{{ header }}“ enthält nur Wörter für ausgefallen und intakt und wurde als Status gelesen."
note.possible_count_column:
  en: "Each row counts as one unit. || The column “{{ header }}” was not used."
  de: "Jede Zeile zählt als eine Einheit. || Die Spalte „{{ header }}“ wurde nicht verwendet."
job.possible_count_column:
  en: "If it holds numbers of units, name it in dataset.columns.count; if not, set that key to null."
  de: "Enthält sie Stückzahlen, ist sie unter dataset.columns.count anzugeben; andernfalls dort null eintragen."
note.unit_differs:
  en: "Two units. || The job says “{{ job_unit }}”, the file “{{ file_unit }}”. The numbers are the file’s, unconverted, and carry the job’s label."
  de: "Zwei Einheiten. || Die Job-Datei nennt „{{ job_unit }}“, die Datei „{{ file_unit }}“. Die Zahlen stammen unverändert aus der Datei und tragen die Bezeichnung aus der Job-Datei."
note.rows_skipped:
  en: "Rows left out. || The job excludes {{ exact(count) }} {{ 'row' if count == 1 else 'rows' }} of the file.{{ ' The appendix lists which.' if rows is not defined }}"
  de: "Zeilen ausgeschlossen. || Die Job-Datei schließt {{ exact(count) }} {{ 'Zeile' if count == 1 else 'Zeilen' }} der Datei aus.{{ ' Der Anhang nennt die Zeilennummern.' if rows is not defined }}"
note.rows_no_values:
  en: "Rows without values. || {{ 'Row ' ~ rows if rows else 'Some rows' }}: the columns in use are empty, so nothing was counted. If these stand for units, enter their times."
  de: "Zeilen ohne Werte. || {{ 'Zeile ' ~ rows if rows else 'Einige Zeilen' }}: Die verwendeten Spalten sind leer, gezählt wurde nichts. Stehen die Zeilen für Einheiten, sind deren Laufzeiten nachzutragen."
note.rows_repeated_header:
  en: "Tables joined. || The headers are repeated{{ ' in row ' ~ rows if rows }}. All rows were read as one sample."
  de: "Tabellen zusammengefasst. || Die Überschriften wiederholen sich{{ ' in Zeile ' ~ rows if rows }}. Alle Zeilen wurden als eine Stichprobe gelesen."
note.filter_drops_empty:
  en: "The filter leaves out empty cells. || “{{ header }}” is empty in {{ exact(count) if count else 'some' }} of the rows. If those are intact units of this sample, life is underestimated."
  de: "Der Filter schließt leere Zellen aus. || „{{ header }}“ ist in {{ exact(count) if count else 'einigen' }} der Zeilen leer. Sind das intakte Einheiten dieser Stichprobe, wird die Lebensdauer unterschätzt."
note.one_read_as_failed:
  en: "1 was read as failed. || In the column “{{ header }}” it could also mean passed."
  de: "1 wurde als Ausfall gelesen. || In der Spalte „{{ header }}“ könnte sie auch „bestanden“ bedeuten."
job.one_read_as_failed:
  en: "Confirm or reverse it in dataset.failed_words."
  de: "Das lässt sich unter dataset.failed_words bestätigen oder umkehren."
note.other_time_column:
  en: "Two columns of times. || “{{ used }}” was used, and “{{ other }}” was not."
  de: "Zwei Spalten mit Laufzeiten. || Verwendet wurde „{{ used }}“, nicht „{{ other }}“."
job.other_time_column:
  en: "Confirm or change it in dataset.columns.time."
  de: "Das lässt sich unter dataset.columns.time bestätigen oder ändern."
note.rows_without_part:
  en: "Rows in no report. || “{{ header }}” is empty in {{ exact(count) if count else 'some' }} of the rows of {{ file }}{{ ' (row ' ~ rows ~ ')' if rows }}. Fill it in; until then, the reports they belong to lack them."
  de: "Zeilen in keinem Bericht. || „{{ header }}“ ist in {{ exact(count) if count else 'einigen' }} der Zeilen von {{ file }} leer{{ ' (Zeile ' ~ rows ~ ')' if rows }}. Bis das nachgetragen ist, fehlen sie in ihren Berichten."
note.zeros_merged:
  en: "Leading zeros are ignored in “{{ header }}”. || Some numbers occur with and without them, and count as one."
  de: "Führende Nullen in „{{ header }}“ zählen nicht. || Einige Nummern kommen mit und ohne vor und gelten als dieselbe."
note.footer_left_out:
  en: "Text below the table. || {% if row %}From row {{ row }}{{ ' (“' ~ text ~ '”)' if text }} the file{% else %}It{% endif %} was read as remarks, not as data."
  de: "Text unter der Tabelle. || {% if row %}Ab Zeile {{ row }}{{ ' („' ~ text ~ '“)' if text }} wurde die Datei{% else %}Er wurde{% endif %} als Anmerkung gelesen, nicht als Daten."

source.file: {en: File, de: Datei}
source.files: {en: Further files, de: Weitere Dateien}
source.further:
  en: "{{ file.name }}{% if file.rows_before %}; its rows are numbered from {{ exact(file.rows_before + 1) }}{% endif %}"
  de: "{{ file.name }}{% if file.rows_before %}; ihre Zeilen zählen ab {{ exact(file.rows_before + 1) }}{% endif %}"
source.yet_more:
  en: "{{ exact(count) }} more are in the results file and the workbook."
  de: "{{ exact(count) }} weitere stehen in der Ergebnisdatei und der Arbeitsmappe."
source.program: {en: Program, de: Programm}
source.unused: {en: Columns not used, de: Nicht verwendet}
source.inline: {en: None; the values are in the job., de: Keine; die Werte stehen in der Job-Datei.}
source.how:
  en: "{{ file.name }}{{ ', sheet “' ~ file.sheet ~ '”' if file.sheet }}{{ ', ' ~ file.encoding if file.encoding }}{{ ', separated by ' ~ t('separator.' ~ file.separator) if file.separator }}{{ ', headers in row ' ~ header_row if header_row }}"
  de: "{{ 'SQL-Abfrage' if file.format == 'sql' else file.name }}{{ ', Blatt „' ~ file.sheet ~ '“' if file.sheet }}{{ ', ' ~ file.encoding if file.encoding }}{{ ', getrennt durch ' ~ t('separator.' ~ file.separator) if file.separator }}{{ ', Überschriften in Zeile ' ~ header_row if header_row }}"
source.columns: {en: Columns, de: Spalten}
source.column:
  en: "“{{ column.header }}”{{ ', decimal ' ~ column.decimal if column.decimal }}{{ ', ' ~ column.order.replace('_', ' ') if column.order }}{% if column.role == 'status' %}{% for one in words[:20] %}; “{{ one.word }}” = {{ t('value.failed' if one.failed else 'value.intact') }}{% endfor %}{% endif %}"
  de: "„{{ column.header }}“{{ {'comma': ', Dezimalkomma', 'point': ', Dezimalpunkt'}[column.decimal] if column.decimal }}{{ {'day_first': ', Tag zuerst', 'month_first': ', Monat zuerst'}[column.order] if column.order }}{% if column.role == 'status' %}{% for one in words[:20] %}; „{{ one.word }}“ = {{ t('value.failed' if one.failed else 'value.intact') }}{% endfor %}{% endif %}"
"separator.,": {en: commas, de: Kommas}
"separator.;": {en: semicolons, de: Semikolons}
"separator.\t": {en: tabs, de: Tabulatoren}
"separator.|": {en: bars, de: senkrechte Striche}
"separator. ": {en: spaces, de: Leerzeichen}
"separator.:": {en: colons, de: Doppelpunkte}

rows.summary:
  en: "{{ exact(rows.read) }} read, {{ exact(rows.used) }} used, {{ exact(rows.read - rows.used) }} set aside"
  de: "{{ exact(rows.read) }} gelesen, {{ exact(rows.used) }} verwendet, {{ exact(rows.read - rows.used) }} nicht verwendet"
rows.which:
  en: "{{ exact(count) }}{% if rows %} ({{ 'row' if count == 1 else 'rows' }} {{ rows }}){% endif %}"
  de: "{{ exact(count) }}{% if rows %} ({{ 'Zeile' if count == 1 else 'Zeilen' }} {{ rows }}){% endif %}"
rows.read: {en: Read, de: Gelesen}
rows.used: {en: Used, de: Verwendet}
rows.numbers: {en: Row numbers, de: Zeilennummern}
rows.above_table: {en: Above the headers, de: Über den Überschriften}
rows.below_table: {en: Remarks below the table, de: Anmerkungen unter der Tabelle}
rows.empty: {en: Empty, de: Leer}
rows.no_values: {en: No values in the columns used, de: Ohne Werte in den verwendeten Spalten}
rows.units: {en: Units below the headers, de: Maßeinheiten unter den Überschriften}
rows.repeated_header: {en: Repeated headers, de: Wiederholte Überschriften}
rows.page_break: {en: Page breaks of the list, de: Seitenwechsel der Liste}
rows.totals: {en: Totals and statistics, de: Summen und Kennwerte}
rows.skipped: {en: Excluded by the job, de: In der Job-Datei ausgeschlossen}
rows.filtered: {en: Outside the filter, de: Außerhalb des Filters}
rows.other_values: {en: Outside this report’s selection, de: Außerhalb der Auswahl dieses Berichts}
rows.zero_count: {en: Count of 0, de: Anzahl 0}
