# Each text is a Jinja template. In a note, " || " ends the words that are printed in bold.
page: {en: Page, de: Seite}
page_of: {en: of, de: von}
figure: {en: Figure, de: Abbildung}
shown: {en: shown, de: nachgewiesen}
not_shown: {en: not shown, de: nicht nachgewiesen}
more_warnings:
  en: "{{ 'One warning on other results follows' if count == 1 else exact(count) ~ ' warnings on other results follow' }} on the next pages."
  de: "{{ 'Ein Warnhinweis zu weiteren Ergebnissen folgt' if count == 1 else exact(count) ~ ' Warnhinweise zu weiteren Ergebnissen folgen' }} auf den nächsten Seiten."

heading.report: {en: Reliability report, de: Zuverlässigkeitsbericht}
heading.selection: {en: Selection, de: Auswahl}
heading.findings: {en: The answer, de: Das Ergebnis}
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
  en: "{{ name }}: b = {{ shape }}{{ ', T = ' ~ scale if scale }}{{ ', t₀ = ' ~ threshold if threshold }}"
  de: "{{ name }}: b = {{ shape }}{{ '; T = ' ~ scale if scale }}{{ '; t₀ = ' ~ threshold if threshold }}"
heading.needs_action: {en: "New, or in need of action", de: Neues und Handlungsbedarf}
heading.key_figures: {en: Key figures, de: Kennzahlen}
heading.contents: {en: Contents, de: Inhalt}
heading.summary:
  en: "The author’s summary{{ ' (' ~ author ~ ')' if author }}, not computed from the data"
  de: "Fazit des Verfassers{{ ' (' ~ author ~ ')' if author }}, nicht aus den Daten berechnet"
heading.comment:
  en: "The author’s comment{{ ' (' ~ author ~ ')' if author }}, not computed from the data"
  de: "Kommentar des Verfassers{{ ' (' ~ author ~ ')' if author }}, nicht aus den Daten berechnet"
next_step: {en: "Next:", de: "Nächster Schritt:"}
far_beyond: {en: far beyond the data, de: weit jenseits der Daten}
section_number: {en: "Section {{ number }}", de: "Abschnitt {{ number }}"}
method_as_before:
  en: "{{ 'Otherwise as' if differs else 'As' }} in section {{ number }}."
  de: "{{ 'Im Übrigen wie' if differs else 'Wie' }} in Abschnitt {{ number }}."

action.text: {en: The author’s actions, de: Maßnahmen laut Verfasser}
action.owner: {en: Owner, de: Zuständig}
action.due: {en: Due, de: Termin}
action.state: {en: State, de: Stand}
action.open: {en: open, de: offen}
action.in_progress: {en: in progress, de: in Arbeit}
action.done: {en: done, de: erledigt}
action.dropped: {en: dropped, de: entfällt}
action.overdue: {en: overdue, de: überfällig}

caution_again: {en: That bears on this figure., de: Das wirkt sich auf diesen Wert aus.}
note.groups_together:
  en: "This is for {% for name in names[:4] %}{{ name | truncate(30, end='…') }}{{ ', ' if loop.revindex > 2 else ' and ' if not loop.last }}{% endfor %}{{ ' and others' if names[4:] }} together. || {{ 'They differ, so it holds for none of them alone.' if differ else 'No difference between them is shown.' }}"
  de: "Das gilt für {% for name in names[:4] %}{{ name | truncate(30, end='…') }}{{ ', ' if loop.revindex > 2 else ' und ' if not loop.last }}{% endfor %}{{ ' und weitere' if names[4:] }} zusammen. || {{ 'Sie unterscheiden sich; für keine Gruppe allein trifft es zu.' if differ else 'Ein Unterschied zwischen ihnen ist nicht nachgewiesen.' }}"
next.groups_together:
  en: "Quote each group’s own values from the comparison."
  de: "Die Werte je Gruppe aus dem Vergleich verwenden."
note.levels_together:
  en: "This is for all test levels together. || It holds for none of them alone, and not in use."
  de: "Das gilt für alle Prüfstufen zusammen. || Es trifft für keine Stufe allein zu und nicht für den Betrieb."
next.levels_together: {en: Quote the life at the stress in use., de: Die Lebensdauer bei Betriebsbelastung verwenden.}
