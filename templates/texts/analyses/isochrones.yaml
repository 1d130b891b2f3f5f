title.isochrones: {en: Isochrones, de: Schichtlinien}
value.ppm: {en: ppm, de: ppm}
value.per_1000: {en: "per\u00a01,000", de: "je\u00a01.000"}
ratio_stated:
  en: "{{ show(c.ratio, 'number', c.lower, c.upper) }} times"
  de: "das {{ show(c.ratio, 'number', c.lower, c.upper) }}-Fache"
ratio_bounds:
  en: "({{ t('bounds.stated', confidence=r.confidence, lower=c.lower, upper=c.upper, kind='number') }})"
  de: "({{ t('bounds.stated', confidence=r.confidence, lower=c.lower, upper=c.upper, kind='number') }})"
fewer_bounds:
  en: "({{ level(r.confidence) }} bounds {{ level((1 - c.upper) | round(2, 'floor')) }} to {{ level((1 - c.lower) | round(2, 'ceil')) }})"
  de: "({{ level(r.confidence).replace('\u00a0', '-') }}-Vertrauensbereich {{ level((1 - c.upper) | round(2, 'floor')) }} bis {{ level((1 - c.lower) | round(2, 'ceil')) }})"
note.month_stands_out:
  en: "{{ month(r.peaks[index].production_month) }} stands out. || {% set c = r.peaks[index] %}Up to an age of {{ given(c.age) }}, its units have had {{ exact(c.claims) }} claims. {% if c.ratio %}That is {{ t('ratio_stated', c=c) }} the rate of the months around it {{ t('ratio_bounds', r=r, c=c) }}.{% else %}The months around it have had none.{% endif %}"
  de: "{{ month(r.peaks[index].production_month) }} ist auffällig. || {% set c = r.peaks[index] %}Bis zum Alter von {{ given(c.age, 'time_dative') }} gab es {{ exact(c.claims) }} Beanstandungen. {% if c.ratio %}Die Quote beträgt {{ t('ratio_stated', c=c) }} der benachbarten Produktionsmonate {{ t('ratio_bounds', r=r, c=c) }}.{% else %}In den benachbarten Produktionsmonaten gab es keine.{% endif %}"
note.more_months_stand_out:
  en: "More months stand out: || {% for peak in r.peaks[first:] %}{{ month(peak.production_month) }}{{ ', ' if not loop.last }}{% endfor %}."
  de: "Weitere auffällige Monate: || {% for peak in r.peaks[first:] %}{{ month(peak.production_month) }}{{ ', ' if not loop.last }}{% endfor %}."
note.no_month_stands_out:
  en: "No month stands out. || None has markedly more claims than the months around it, and no lasting step shows among the complete points."
  de: "Kein Monat ist auffällig. || Keiner liegt deutlich über den benachbarten Monaten, und die vollständigen Punkte zeigen keinen bleibenden Sprung."
built_since:
  en: "{{ 'from ' ~ t('month_span', first=c.date[:7], last=c.until) if c.until else 'since ' ~ month(c.date) }}"
  de: "{{ 'von ' ~ t('month_span', first=c.date[:7], last=c.until) if c.until else 'ab ' ~ month(c.date) }}"
built_before:
  en: "{{ 'before, back to ' ~ month(c.since) if c.since else 'before' }}"
  de: "{{ 'davor ab ' ~ month(c.since) ~ ' gebauten' if c.since else 'früheren' }}"
measure_effect:
  en: "{% set c = r.measures[index] %}At equal age, units built {{ t('built_since', c=c) }} have {% if c.ratio and c.verdict == 'better' %}{{ level((1 - c.ratio) | round(2)) }} fewer claims than those {{ t('built_before', c=c) }} {{ t('fewer_bounds', r=r, c=c) }}{% elif c.ratio %}{{ t('ratio_stated', c=c) }} the claim rate of those {{ t('built_before', c=c) }} {{ t('ratio_bounds', r=r, c=c) }}{% elif c.ratio == 0 %}had no claim; their rate is at most {{ show(c.upper) if c.upper else 'any number of' }} times that of those before{% else %}had claims, and those before have had none{% endif %}."
  de: "{% set c = r.measures[index] %}Bei gleichem Alter {% if c.ratio and c.verdict == 'better' %}haben die {{ t('built_since', c=c) }} gebauten Einheiten {{ level((1 - c.ratio) | round(2)) }} weniger Beanstandungen als die {{ t('built_before', c=c) }} {{ t('fewer_bounds', r=r, c=c) }}{% elif c.ratio %}beträgt die Beanstandungsquote der {{ t('built_since', c=c) }} gebauten Einheiten {{ t('ratio_stated', c=c) }} der {{ t('built_before', c=c) }} {{ t('ratio_bounds', r=r, c=c) }}{% elif c.ratio == 0 %}gab es an den {{ t('built_since', c=c) }} gebauten Einheiten keine Beanstandung{{ '; ihre Quote beträgt höchstens das ' ~ show(c.upper) ~ '-Fache der früheren' if c.upper }}{% else %}gab es nur an den {{ t('built_since', c=c) }} gebauten Einheiten Beanstandungen{% endif %}."
note.measure_better:
  en: "Fewer claims since “{{ r.measures[index].label }}”. || {{ t('measure_effect', r=r, index=index) }}"
  de: "Weniger Beanstandungen seit „{{ r.measures[index].label }}“. || {{ t('measure_effect', r=r, index=index) }}"
note.measure_worse:
  en: "More claims since “{{ r.measures[index].label }}”. || {{ t('measure_effect', r=r, index=index) }}"
  de: "Mehr Beanstandungen seit „{{ r.measures[index].label }}“. || {{ t('measure_effect', r=r, index=index) }}"
note.measure_not_shown:
  en: "No effect of “{{ r.measures[index].label }}” shown yet. || {{ t('measure_effect', r=r, index=index) }}{% set c = r.measures[index] %}{{ ' The test, at 5 %, does not confirm that.' if c.lower > 1 or (c.upper and c.upper < 1) }}"
  de: "Noch keine Wirkung von „{{ r.measures[index].label }}“ nachgewiesen. || {{ t('measure_effect', r=r, index=index) }}{% set c = r.measures[index] %}{{ ' Der Test auf dem 5-%-Niveau bestätigt das nicht.' if c.lower > 1 or (c.upper and c.upper < 1) }}"
note.measure_too_early:
  en: "“{{ r.measures[index].label }}” cannot be judged yet. || The months before and after {{ month(r.measures[index].date) }} have no complete age with a claim in common."
  de: "„{{ r.measures[index].label }}“ ist noch nicht zu beurteilen. || Für die Monate vor und ab {{ month(r.measures[index].date) }} gibt es kein gemeinsames, vollständig beobachtetes Alter mit Beanstandungen."
note.level_step:
  en: "{{ 'More' if r.steps[index].verdict == 'worse' else 'Fewer' }} claims {{ 'from about ' ~ t('month_span', first=r.steps[index].date[:7], last=r.steps[index].until) if r.steps[index].until else 'since about ' ~ month(r.steps[index].date) }}. || {{ t('measure_effect', r={'measures': r.steps, 'confidence': r.confidence}, index=index) }} No known measure explains it."
  de: "{{ 'Mehr' if r.steps[index].verdict == 'worse' else 'Weniger' }} Beanstandungen {{ 'etwa von ' ~ t('month_span', first=r.steps[index].date[:7], last=r.steps[index].until) if r.steps[index].until else 'seit etwa ' ~ month(r.steps[index].date) }}. || {{ t('measure_effect', r={'measures': r.steps, 'confidence': r.confidence}, index=index) }} Keine bekannte Maßnahme erklärt das."
note.claim_level:
  en: "By an age of {{ given(r.lead_age) }}, || {% set s = r.levels[index] %}{{ show(s.probability, r.shown_as, s.lower, s.upper) }} {{ 'of ' if r.shown_as != 'per_1000' }}units have had a claim{{ ' (' ~ t('bounds.stated', confidence=r.confidence, lower=s.lower, upper=s.upper, kind=r.shown_as) ~ ')' if s.upper }}{{ ', at ' ~ money(s.cost_per_unit) ~ ' for each unit built' if s.cost_per_unit }}. This is {{ 'the one production month that is' if s.months == 1 else 'the mean of the ' ~ exact(s.months) ~ ' production months that are' }} complete at that age."
  de: "Bis zum Alter von {{ given(r.lead_age, 'time_dative') }} || {% set s = r.levels[index] %}wurden {{ show(s.probability, r.shown_as, s.lower, s.upper) }} {{ 'der ' if r.shown_as != 'per_1000' }}Einheiten beanstandet{{ ' (' ~ t('bounds.stated', confidence=r.confidence, lower=s.lower, upper=s.upper, kind=r.shown_as) ~ ')' if s.upper }}{{ ', bei Kosten von ' ~ money(s.cost_per_unit) ~ ' je gebauter Einheit' if s.cost_per_unit }}. Das ist {{ 'der eine Produktionsmonat, der dieses Alter vollständig erreicht hat' if s.months == 1 else 'das Mittel der ' ~ exact(s.months) ~ ' Produktionsmonate, die dieses Alter vollständig erreicht haben' }}."
note.highest_month:
  en: "Highest: {{ month(name) }}. || It has {{ show(share, r.shown_as) }} at {{ given(r.lead_age) }}."
  de: "Am höchsten: {{ month(name) }}. || Bei {{ given(r.lead_age, 'time_dative') }} sind es {{ show(share, r.shown_as) }}."
note.no_volumes:
  en: "No bounds. || The table does not say how many units each month has, so chance cannot be told from change. A column of volumes would allow that."
  de: "Keine Vertrauensbereiche. || Die Tabelle nennt keine Stückzahlen; Zufall und Veränderung sind daher nicht zu trennen. Eine Spalte mit Stückzahlen schafft Abhilfe."
note.no_complete_point:
  en: "Estimates only. || No production month has been observed in full to an age of {{ given(r.lead_age) }} yet."
  de: "Nur Schätzwerte. || Noch kein Produktionsmonat ist bis zum Alter von {{ given(r.lead_age, 'time_dative') }} vollständig beobachtet."
note.ages_not_reached:
  en: "No line for some ages. || The data have nothing at {% for age in ages %}{{ given(age) }}{{ ', ' if not loop.last }}{% endfor %}."
  de: "Nicht für jedes Alter eine Linie. || Die Daten enthalten nichts für {% for age in ages %}{{ given(age) }}{{ ', ' if not loop.last }}{% endfor %}."
note.too_young:
  en: "No isochrone yet. || No production month has been observed to any of the ages."
  de: "Noch keine Schichtlinie. || Kein Produktionsmonat ist bis zu einem der Alter beobachtet."
note.too_young_advice:
  en: "What to do. || Choose lower ages that the data have, or wait for more time in the field."
  de: "Empfehlung. || Ein geringeres, in den Daten enthaltenes Alter wählen oder weitere Feldzeit abwarten."
job.too_young_advice: {en: "In the job: ages: [1, 2].", de: "In der Job-Datei: ages: [1, 2]."}

axis.claims:
  en: "Units with a claim, {{ {'percent': 'in %', 'ppm': 'in ppm', 'per_1000': 'per 1,000'}[shown_as] }}"
  de: "Beanstandete Einheiten {{ {'percent': 'in %', 'ppm': 'in ppm', 'per_1000': 'je 1.000'}[shown_as] }}"
axis.cost: {en: "Cost per unit{{ ' in ' ~ currency() if currency() }}", de: "Kosten je Einheit{{ ' in ' ~ currency() if currency() }}"}
legend.age: {en: "At {{ given(age) }}", de: "Nach {{ given(age, 'time_dative') }}"}
legend.age_band: {en: "Bounds at {{ given(age) }}", de: "Vertrauensbereich nach {{ given(age, 'time_dative') }}"}
legend.immature: {en: "Estimate: not yet complete", de: "Schätzwert: noch unvollständig"}
legend.peak: {en: Month that stands out, de: Auffälliger Monat}
legend.volumes: {en: "Units in each month (below)", de: "Stückzahl je Monat (unten)"}
caption.isochrones:
  en: "Isochrones: the share of each month’s units that have had a claim by each age.{{ ' Dashed parts are estimates; only complete points can prove an improvement.' if r.points | rejectattr('complete') | list }}{{ ' Dotted lines are the forecast.' if r.forecast }}"
  de: "Schichtlinien: der Anteil der Einheiten jedes Monats, der bis zum jeweiligen Alter beanstandet wurde.{{ ' Gestrichelte Teile sind Schätzwerte; erst vollständige Punkte belegen eine Verbesserung.' if r.points | rejectattr('complete') | list }}{{ ' Gepunktet ist die Prognose.' if r.forecast }}"
caption.young:
  en: "The two lowest isochrones by themselves. They are the first to show a change in production."
  de: "Die beiden untersten Schichtlinien für sich. Sie zeigen eine Veränderung in der Fertigung zuerst."
caption.cost:
  en: "Cost per unit built, by each age. It includes repeat claims, less credit notes."
  de: "Kosten je gebauter Einheit bis zum jeweiligen Alter, mit Folgebeanstandungen und abzüglich Gutschriften."
column.complete_months: {en: Complete months, de: Vollständige Monate}
column.with_claim: {en: Units with a claim, de: Beanstandete Einheiten}
table.levels:
  en: "{{ 'In brackets: two-sided ' ~ level(r.confidence) ~ ' bounds. ' if r.levels[0].upper }}These are claims within the warranty{{ '; the share failed is higher where units pass a limit on distance' if not by_age_alone }}. Higher ages rest on older months only. The workbook has every point."
  de: "{{ 'In Klammern: zweiseitiger Vertrauensbereich für ' ~ level(r.confidence) ~ '. ' if r.levels[0].upper }}Gezählt sind Beanstandungen in der Gewährleistung{{ '; wo Einheiten eine Laufstreckengrenze überschreiten, liegt die Ausfallhäufigkeit höher' if not by_age_alone }}. Die Werte für ein höheres Alter stammen nur aus älteren Produktionsmonaten. Alle Punkte stehen in der Arbeitsmappe."
method.isochrones:
  en: "{% if kind == 'claims' %}Kaplan–Meier estimate for each production month, from first claims within the warranty and the corrected exposure. A point is complete when 90 % of the month’s units have been observed to that age, and is estimated from 20 %. {% elif kind == 'nevada' %}Returns so far over units shipped, by months since shipping. {% else %}The values are those of the table that was read in. {% endif %}{% if r.months[0].units is not none %}Bounds follow Clopper and Pearson. A month stands out if it exceeds its neighbours (up to six on each side) by half or more, with a 5 % chance of a false alarm in the whole chart. Changes compare complete points only, age for age, without the months that stand out; their bounds allow for the scatter between months. {{ 'A measure’s verdict is that of the comparison of lives. ' if r.measures and kind != 'isochrones' and r.options.baseline != 'all' }}A change in time does not prove its cause.{% endif %}"
  de: "{% if kind == 'claims' %}Kaplan-Meier-Schätzung je Produktionsmonat aus den Erstbeanstandungen innerhalb der Gewährleistung und dem korrigierten Bestand. Ein Punkt ist vollständig, wenn 90 % der Einheiten des Monats bis zu diesem Alter beobachtet sind; ab 20 % wird er geschätzt. {% elif kind == 'nevada' %}Bisherige Rückläufer je gelieferter Einheit, nach Monaten seit Lieferung. {% else %}Die Werte stammen aus der eingelesenen Tabelle. {% endif %}{% if r.months[0].units is not none %}Vertrauensbereiche nach Clopper und Pearson. Auffällig ist ein Monat, der seine Nachbarmonate (bis zu sechs je Seite) um mindestens die Hälfte übertrifft, bei 5 % Irrtumswahrscheinlichkeit für das ganze Diagramm. Veränderungen vergleichen nur vollständige Punkte bei gleichem Alter, ohne auffällige Monate; ihre Vertrauensbereiche berücksichtigen die Streuung zwischen den Monaten. {{ 'Das Urteil über eine Maßnahme stammt aus dem Vergleich der Lebensdauern. ' if r.measures and kind != 'isochrones' and r.options.baseline != 'all' }}Ein zeitlicher Zusammenhang beweist keine Ursache.{% endif %}"
note.older_ages_of_some_markets:
  en: "Beyond {{ given(age) }}, only some markets count. || The lines go on with the claims of {% for name in names %}{{ t('market.name', name=name) }}{{ ', ' if not loop.last }}{% endfor %}, whose warranty is longer."
  de: "Nach {{ given(age, 'time_dative') }} zählen nur einige Märkte. || Die Linien beruhen danach nur auf {% for name in names %}{{ t('market.name', name=name) }}{{ ', ' if not loop.last }}{% endfor %}, wo die Gewährleistung länger gilt."
