# Each text is a Jinja template. In a note, " || " ends the words that are printed in bold.
page: {en: Page, de: Seite}
page_of: {en: of, de: von}
figure: {en: Figure, de: Abbildung}
shown: {en: shown, de: nachgewiesen}
not_shown: {en: not shown, de: nicht nachgewiesen}
more_warnings:
  en: "{{ 'One more warning follows' if count == 1 else exact(count) ~ ' more warnings follow' }} on the next pages."
  de: "{{ 'Ein weiterer Warnhinweis folgt' if count == 1 else exact(count) ~ ' weitere Warnhinweise folgen' }} auf den nächsten Seiten."

heading.report: {en: Reliability report, de: Zuverlässigkeitsbericht}
heading.selection: {en: Selection, de: Auswahl}
heading.findings: {en: Findings, de: Ergebnisse}
heading.method: {en: Method., de: Methode.}
heading.appendix: {en: "Appendix: data and settings", de: "Anhang: Daten und Einstellungen"}
heading.source: {en: Where the data come from, de: Herkunft der Daten}
heading.times: {en: The values used, de: Verwendete Werte}
heading.options: {en: Settings in force, de: Wirksame Einstellungen}

status.critical: {en: Critical, de: Kritisch}
status.caution: {en: Caution, de: Achtung}
status.result: {en: Result, de: Ergebnis}
status.good: {en: Good, de: Positiv}
status.note: {en: Note, de: Hinweis}

bounds.to: {en: to, de: bis}
bounds.from: {en: "at least {{ limit }}", de: "mindestens {{ limit }}"}
bounds.up_to: {en: "at most {{ limit }}", de: "höchstens {{ limit }}"}
bounds.none: {en: not available, de: nicht bestimmbar}
bounds.stated:
  en: "{{ level(confidence) }} bounds {{ between(lower, upper, kind) }}"
  de: "{{ level(confidence).replace('\u00a0', '-') }}-Vertrauensbereich {{ between(lower, upper, kind) }}"
table.extrapolated:
  en: "* Extrapolated: before the first failure or beyond the end of the data."
  de: "* Extrapoliert: vor dem ersten Ausfall oder jenseits der Daten."

# One / several / German dative.
unit.days: {en: day/days, de: Tag/Tage/Tagen}
unit.weeks: {en: week/weeks, de: Woche/Wochen}
unit.months: {en: month/months, de: Monat/Monate/Monaten}
unit.years: {en: year/years, de: Jahr/Jahre/Jahren}
unit.cycles: {en: cycle/cycles, de: Zyklus/Zyklen}
unit.load cycles: {en: load cycle/load cycles, de: Lastwechsel/Lastwechsel/Lastwechseln}
unit.stress cycles: {en: stress cycle/stress cycles, de: Schwingspiel/Schwingspiele/Schwingspielen}
unit.operations: {en: operation/operations, de: Betätigung/Betätigungen}
unit.revolutions: {en: revolution/revolutions, de: Umdrehung/Umdrehungen}

axis.in_unit:
  en: "{{ ' in ' ~ unit() if unit() }}"
  de: "{{ ' in ' ~ unit('dative') if unit() }}"
axis.time:
  en: "{{ 'Distance' if unit() in ('km', 'Tkm', 'mi') else 'Age' if unit() == 'months' else 'Life' }} {{ t('axis.in_unit') }}"
  de: "{{ 'Laufstrecke' if unit() in ('km', 'Tkm', 'mi') else 'Alter' if unit() == 'Monate' else 'Lebensdauer' }} {{ t('axis.in_unit') }}"
axis.probability: {en: Share failed, de: Ausfallhäufigkeit}
axis.units: {en: Units, de: Einheiten}

legend.failures:
  en: "Failures: {{ exact(failures) }} of n = {{ exact(units) }}{{ ', r = ' ~ correlation(r) if r }}"
  de: "Ausfälle: {{ exact(failures) }} von n = {{ exact(units) }}{{ '; r = ' ~ correlation(r) if r }}"
legend.turnbull:
  en: "Turnbull estimate: {{ exact(failures) }} of n = {{ exact(units) }} failed{{ ', r = ' ~ correlation(r) if r }}"
  de: "Turnbull-Schätzung: {{ exact(failures) }} Ausfälle, n = {{ exact(units) }}{{ '; r = ' ~ correlation(r) if r }}"
legend.suspensions: {en: "Intact units: {{ exact(count) }}", de: "Intakte Einheiten: {{ exact(count) }}"}
legend.extrapolation: {en: Extrapolation, de: Extrapolation}
legend.band: {en: "{{ level(confidence) }} confidence band", de: "Vertrauensbereich {{ level(confidence) }}"}
legend.line:
  en: "{{ name }}: b = {{ shape }}, T = {{ scale }}{{ ', t₀ = ' ~ threshold if threshold }}"
  de: "{{ name }}: b = {{ shape }}; T = {{ scale }}{{ '; t₀ = ' ~ threshold if threshold }}"
