title.cost_share: {en: Cost share, de: Kostenteilung}
factor: {en: "{{ level(factor | round(3)) }}", de: "{{ level(factor | round(3)) }}"}
factor_range:
  en: "{{ t('factor', factor=lower) }} to {{ t('factor', factor=upper) }}"
  de: "{{ t('factor', factor=lower) }} bis {{ t('factor', factor=upper) }}"
note.supplier_bears:
  en: >-
    The supplier bears {{ cents(r.supplier_cost) }} to date. || That is {{ 'about ' ~ t('factor', factor=r.technical_factor) if r.parts else level(r.technical_factor) }} of {{ cents(r.cost) }}
    {%- if r.supplier_cost_bounds %}; the {{ level(r.confidence) }} bounds on its share are {{ money(r.supplier_cost_bounds[0]) }} to {{ money(r.supplier_cost_bounds[1]) }}{% endif %}.
    {%- if r.cost_to_come is not none %} Of the costs to come it bears about {{ money(r.supplier_cost_to_come) }}, which makes
    {{ money(r.supplier_cost_total) }} in all ({{ money(r.supplier_cost_total_bounds[0]) }} to {{ money(r.supplier_cost_total_bounds[1]) }}).{% endif %}
  de: >-
    Der Lieferant trägt bisher {{ cents(r.supplier_cost) }}. || Das sind {{ 'rund ' ~ t('factor', factor=r.technical_factor) if r.parts else level(r.technical_factor) }} von {{ cents(r.cost) }}
    {%- if r.supplier_cost_bounds %}; der {{ level(r.confidence).replace(' ', '-') }}-Vertrauensbereich seines Anteils reicht von {{ money(r.supplier_cost_bounds[0]) }} bis {{ money(r.supplier_cost_bounds[1]) }}{% endif %}.
    {%- if r.cost_to_come is not none %} Von den künftigen Kosten trägt er etwa {{ money(r.supplier_cost_to_come) }}, zusammen also
    {{ money(r.supplier_cost_total) }} ({{ money(r.supplier_cost_total_bounds[0]) }} bis {{ money(r.supplier_cost_total_bounds[1]) }}).{% endif %}
note.technical_factor:
  en: >-
    The technical factor is {{ t('factor', factor=r.technical_factor) }}. || Of {{ exact(r.parts.analysed) }} parts analysed,
    {{ exact(r.parts.at_fault) }} were the supplier’s fault{% if r.parts.no_trouble_found %} and {{ exact(r.parts.no_trouble_found) }} had no trouble found,
    which count at {{ level(r.ntf_share) }}{% endif %}. The exact {{ level(r.confidence) }} bounds are {{ t('factor_range', lower=r.bounds[0], upper=r.bounds[1]) }}.
  de: >-
    Der Technische Faktor beträgt {{ t('factor', factor=r.technical_factor) }}. || Von {{ exact(r.parts.analysed) }} befundeten Teilen hat der Lieferant
    {{ exact(r.parts.at_fault) }} zu verantworten{% if r.parts.no_trouble_found %}; bei {{ exact(r.parts.no_trouble_found) }} wurde kein Fehler festgestellt (NTF),
    sie zählen zu {{ level(r.ntf_share) }}{% endif %}. Der exakte {{ level(r.confidence).replace(' ', '-') }}-Vertrauensbereich reicht von {{ t('factor_range', lower=r.bounds[0], upper=r.bounds[1]) }}.
note.agreed_factor:
  en: "The technical factor is agreed at {{ level(r.technical_factor) }}. || It comes from the job and not from findings, so it has no bounds."
  de: "Der Technische Faktor ist mit {{ level(r.technical_factor) }} vereinbart. || Er stammt aus der Job-Datei, nicht aus Befunden, und hat daher keinen Vertrauensbereich."
note.ntf_matters:
  en: >-
    The effect of the NTF share. || {% set a, b = r.ntf_sensitivity[0], r.ntf_sensitivity[-1] %}If the supplier bears none of the parts with no trouble found, the factor is
    {{ t('factor', factor=a.technical_factor) }}; if it bears all, {{ t('factor', factor=b.technical_factor) }}.
    {%- if r.statement %} The difference is {{ money(b.supplier_cost_total - a.supplier_cost_total) }}{{ ', with the costs to come' if r.cost_to_come is not none }}.{% endif %}
  de: >-
    Einfluss des NTF-Anteils. || {% set a, b = r.ntf_sensitivity[0], r.ntf_sensitivity[-1] %}Trägt der Lieferant keines dieser Teile, beträgt der Faktor
    {{ t('factor', factor=a.technical_factor) }}; trägt er alle, sind es {{ t('factor', factor=b.technical_factor) }}.
    {%- if r.statement %} Der Unterschied macht {{ 'mit den künftigen Kosten ' if r.cost_to_come is not none }}{{ money(b.supplier_cost_total - a.supplier_cost_total) }} aus.{% endif %}
note.parts_to_halve:
  en: "To halve the uncertainty, || {{ exact(r.parts_to_halve) }} more parts would have to be analysed.{{ ' There are not that many claims yet.' if short }}"
  de: "Um die Unsicherheit zu halbieren, || müssten {{ exact(r.parts_to_halve) }} weitere Teile befundet werden.{{ ' So viele Beanstandungen gibt es noch nicht.' if short }}"
note.few_parts_analysed:
  en: "Few parts analysed. || One finding more or less moves the factor by {{ show(100 / r.parts.analysed) }} percentage points."
  de: "Wenige befundete Teile. || Ein Befund mehr oder weniger verschiebt den Faktor um {{ show(100 / r.parts.analysed) }} Prozentpunkte."
note.claims_not_charged:
  en: "Claims without a cost. || {{ exact(count) }} of the claims have none and are not in the costs to date."
  de: "Beanstandungen ohne Kosten. || Bei {{ exact(count) }} fehlt der Betrag; sie sind in den bisherigen Kosten nicht enthalten."
note.claims_reversed:
  en: "Reversed in full: {{ exact(count) }}. || Credit notes take back all the cost of these claims. They are not charged, and their findings do not count."
  de: "Vollständig gutgeschrieben: {{ exact(count) }}. || Diese Beanstandungen werden nicht berechnet, und ihre Befunde zählen nicht."
note.costs_negative:
  en: "The costs are negative. || Credit notes exceed the claims."
  de: "Die Kosten sind negativ. || Die Gutschriften übersteigen die Beanstandungen."
next.costs_negative:
  en: "Check the signs, and whether they reverse claims that are not in the file."
  de: "Zu prüfen sind die Vorzeichen und ob sie Beanstandungen betreffen, die in der Datei fehlen."
note.no_costs_to_share:
  en: "No costs to share. || The data hold none."
  de: "Keine Kosten zu teilen. || Die Daten enthalten keine."
job.no_costs_to_share:
  en: "Give the total as cost, or a price as cost_per_claim."
  de: "Die Summe lässt sich als cost angeben, ein Fallpreis als cost_per_claim."
note.no_costs_to_come:
  en: "Costs to come are not included. || The job’s forecast gives none."
  de: "Künftige Kosten sind nicht enthalten. || Die Prognose liefert keine."
note.costs_to_come_doubtful:
  en: "Do not rely on the costs to come. || The forecast or the data have a critical warning."
  de: "Auf die künftigen Kosten ist kein Verlass. || Zur Prognose oder zu den Daten gibt es einen kritischen Hinweis."
note.costs_to_come_repriced:
  en: "Priced as agreed. || The claims to come are charged at {{ cents(r.options.cost_per_claim) }} each, so their cost differs from the forecast’s."
  de: "Zum vereinbarten Fallpreis. || Künftige Beanstandungen sind mit je {{ cents(r.options.cost_per_claim) }} angesetzt; die Summe weicht daher von der Prognose ab."
note.no_findings:
  en: "No findings. || No returned part has been analysed, or the data have no column of findings."
  de: "Keine Befunde. || Kein Schadteil ist befundet, oder die Daten haben keine Spalte mit Befunden."
note.no_findings_advice:
  en: "What to do. || Give the findings on the returned parts, or an agreed technical factor."
  de: "Empfehlung. || Die Befunde der zurückgesandten Teile oder einen vereinbarten Technischen Faktor angeben."
job.no_findings_advice:
  en: "Name the column in dataset.columns.finding, give the counts under findings, or give an agreed technical_factor. Findings in a file of their own must first be added to the claims as a column."
  de: "Die Spalte unter dataset.columns.finding nennen, die Anzahlen unter findings angeben oder einen vereinbarten technical_factor eintragen. Befunde aus einer eigenen Datei sind zuerst als Spalte zu den Beanstandungen zu stellen."

column.line: {en: Line, de: Zeile}
column.arithmetic: {en: Arithmetic, de: Rechnung}
column.result: {en: Result, de: Ergebnis}
line.agreed: {en: agreed, de: vereinbart}
line.at_fault: {en: "of which the supplier’s fault", de: davon vom Lieferanten zu verantworten}
line.no_trouble_found: {en: "of which no trouble found (NTF)", de: davon kein Fehler festgestellt (NTF)}
line.charged: {en: Parts charged to the supplier, de: Dem Lieferanten zugerechnete Teile}
line.first_claims: {en: "First claims ({{ exact(count) }})", de: "Erstbeanstandungen ({{ exact(count) }})"}
line.repeat_claims: {en: "Repeat claims ({{ exact(count) }})", de: "Folgebeanstandungen ({{ exact(count) }})"}
line.credit_notes: {en: "Credit notes ({{ exact(count) }})", de: "Gutschriften ({{ exact(count) }})"}
line.priced_claims: {en: Claims at the job’s price, de: Beanstandungen zum Fallpreis}
line.agreed_cost: {en: Costs as given in the job, de: Kosten laut Job-Datei}
line.cost_to_date: {en: Costs to date, de: Bisherige Kosten}
line.supplier_to_date: {en: "Supplier, to date", de: "Lieferant, bisher"}
line.customer_to_date: {en: "Customer, to date", de: "Abnehmer, bisher"}
line.reserve: {en: "Costs to come, until the warranty ends", de: Künftige Kosten bis zum Gewährleistungsende}
line.forecast: {en: "Costs to come, within the horizon", de: Künftige Kosten im Prognosezeitraum}
line.from_forecast: {en: "forecast, rounded", de: "Prognose, gerundet"}
line.supplier_to_come: {en: "Supplier, to come", de: "Lieferant, künftig"}
line.customer_to_come: {en: "Customer, to come", de: "Abnehmer, künftig"}
line.supplier_total: {en: "Supplier, in all", de: "Lieferant, gesamt"}
line.customer_total: {en: "Customer, in all", de: "Abnehmer, gesamt"}
row.ntf_share: {en: "NTF share {{ level(share) }}", de: "NTF-Anteil {{ level(share) }}"}
axis.supplier_share: {en: The supplier’s share, de: Anteil des Lieferanten}
legend.factor_applied: {en: The factor applied, de: Angewandter Faktor}
legend.exact_bounds: {en: "{{ level(confidence) }} bounds", de: "Vertrauensbereich {{ level(confidence) }}"}
table.statement:
  en: >-
    Numbers in square brackets are lines.{{ ' The supplier’s amounts are rounded to the cent, and the customer bears the rest.' if r.statement }}
    {%- if r.finding_words %} Findings: {% for w in r.finding_words[:16] %}“{{ w.word | truncate(40, end='…') }}” ({{ exact(w.parts) }}):
    {{ t('finding.' ~ w.verdict) }}{{ '; ' if not loop.last }}{% endfor %}{{ '; …' if r.finding_words[16:] else '.' }}{% endif %}
  de: >-
    Zahlen in eckigen Klammern sind Zeilen.{{ ' Die Beträge des Lieferanten sind auf den Cent gerundet; den Rest trägt der Abnehmer.' if r.statement }}
    {%- if r.finding_words %} Befunde: {% for w in r.finding_words[:16] %}„{{ w.word | truncate(40, end='…') }}“ ({{ exact(w.parts) }}):
    {{ t('finding.' ~ w.verdict) }}{{ '; ' if not loop.last }}{% endfor %}{{ '; …' if r.finding_words[16:] else '.' }}{% endif %}
finding.at_fault: {en: supplier, de: Lieferant}
finding.no_trouble_found: {en: NTF, de: NTF}
finding.other: {en: not the supplier, de: nicht Lieferant}
finding.pending: {en: not analysed, de: nicht befundet}
caption.cost_share:
  en: "The technical factor{{ ' for each share of the parts with no trouble found that a contract may put on the supplier' if r.ntf_sensitivity }}."
  de: "Der Technische Faktor{{ ' je nach dem Anteil der NTF-Teile, den der Vertrag dem Lieferanten zurechnet' if r.ntf_sensitivity }}."
method.cost_share:
  en: >-
    {% if r.parts %}The technical factor is the supplier’s share among the parts analysed. Its bounds are Clopper and Pearson’s{{ ', as Gaffke extended them to parts that count partly' if r.ntf_sensitivity }}.
    {{ 'Where parts count unequally, they are those of a plain sample of the same precision. ' if r.by_cost or r.applied != 'count' }}Assumed: the parts analysed are a random sample of all claims{{ ' in their band' if r.applied.startswith('weighted') }}. {% endif %}Costs are those of the claims within the warranty.
    {%- if r.cost_to_come is not none %} Costs to come are an estimate, and the same factor is taken to hold for them; their bounds join the errors of both.{% endif %}
    What is owed is for the contract to say.
  de: >-
    {% if r.parts %}Der Technische Faktor ist der Anteil des Lieferanten an den befundeten Teilen. Die Grenzen folgen Clopper und Pearson{{ ', für anteilig zählende Teile in der Erweiterung nach Gaffke' if r.ntf_sensitivity }}.
    {{ 'Zählen die Teile ungleich, gelten die Grenzen einer gleich genauen einfachen Stichprobe. ' if r.by_cost or r.applied != 'count' }}Annahme: Die befundeten Teile sind eine Zufallsstichprobe aller Beanstandungen{{ ' ihrer Klasse' if r.applied.startswith('weighted') }}. {% endif %}Gezählt sind die Kosten der Beanstandungen innerhalb der Gewährleistung.
    {%- if r.cost_to_come is not none %} Künftige Kosten sind geschätzt; für sie ist derselbe Faktor angenommen, und ihre Grenzen enthalten beide Unsicherheiten.{% endif %}
    Was geschuldet ist, regelt der Vertrag.

note.weighted_factor:
  en: >-
    The technical factor is {{ t('factor', factor=r.technical_factor) }}, {{ t('value.' ~ r.applied) }}. || Its {{ level(r.confidence) }} bounds are
    {{ t('factor_range', lower=r.bounds[0], upper=r.bounds[1]) }}. Of {{ exact(r.parts.analysed) }} parts analysed, {{ exact(r.parts.at_fault) }} were the supplier’s fault
    {%- if r.parts.no_trouble_found %} and {{ exact(r.parts.no_trouble_found) }} had no trouble found, which count at {{ level(r.ntf_share) }}{% endif %}.
  de: >-
    Der Technische Faktor beträgt {{ t('factor', factor=r.technical_factor) }} ({{ t('value.' ~ r.applied) }}). || Sein Vertrauensbereich für {{ level(r.confidence) }} reicht von
    {{ t('factor_range', lower=r.bounds[0], upper=r.bounds[1]) }}. Von {{ exact(r.parts.analysed) }} befundeten Teilen hat der Lieferant {{ exact(r.parts.at_fault) }} zu verantworten
    {%- if r.parts.no_trouble_found %}; bei {{ exact(r.parts.no_trouble_found) }} wurde kein Fehler festgestellt (NTF), sie zählen zu {{ level(r.ntf_share) }}{% endif %}.
note.factors_part:
  en: "By cost, the factor is {{ t('factor', factor=r.by_cost.technical_factor) }} and not {{ t('factor', factor=r.technical_factor) }}. || The claims that are the supplier’s fault cost {{ 'less' if r.by_cost.technical_factor < r.technical_factor else 'more' }} than the others.{{ ' By cost it would bear ' ~ money(r.cost * r.by_cost.technical_factor) ~ ' to date.' if r.cost }}"
  de: "Nach Kosten beträgt der Faktor {{ t('factor', factor=r.by_cost.technical_factor) }} statt {{ t('factor', factor=r.technical_factor) }}. || Die vom Lieferanten zu verantwortenden Fälle sind {{ 'billiger' if r.by_cost.technical_factor < r.technical_factor else 'teurer' }} als die übrigen.{{ ' Nach Kosten trüge er bisher ' ~ money(r.cost * r.by_cost.technical_factor) ~ '.' if r.cost }}"
job.factors_part:
  en: "Set factor_by to count or cost, as the contract says."
  de: "Mit factor_by (count oder cost) ist festzulegen, was der Vertrag vorsieht."
sampling_stated:
  en: >-
    {% if 'age' in s.unlike_in %}Their median age is {{ show(s.age, 'time') }}, against {{ show(s.others_age, 'time') }}. {% endif %}
    {%- if 'cost' in s.unlike_in %}Their median cost is {{ money(s.cost) }}, against {{ money(s.others_cost) }}. {% endif %}{{ 'Some markets return far more parts than others.' if 'market' in s.unlike_in }}
  de: >-
    {% if 'age' in s.unlike_in %}Ihr Alter liegt im Median bei {{ show(s.age, 'time_dative') }}, das der übrigen bei {{ show(s.others_age, 'time_dative') }}. {% endif %}
    {%- if 'cost' in s.unlike_in %}Sie kosten im Median {{ money(s.cost) }}, die übrigen {{ money(s.others_cost) }}. {% endif %}{{ 'Manche Märkte senden weit mehr Teile ein als andere.' if 'market' in s.unlike_in }}
note.parts_unlike_claims:
  en: "The parts analysed are unlike the other claims. || {{ t('sampling_stated', s=r.sampling) }} {{ 'Each is weighted by the claims that it stands for.' if r.sampling.bands else 'The job switches weighting off, so the factor may not hold for all claims.' }}"
  de: "Die befundeten Teile sind nicht typisch. || {{ t('sampling_stated', s=r.sampling) }} {{ 'Jedes ist mit den Beanstandungen gewichtet, für die es steht.' if r.sampling.bands else 'Die Job-Datei schaltet die Gewichtung ab; der Faktor gilt daher vielleicht nicht für alle Beanstandungen.' }}"
note.parts_miss_claims:
  en: "The parts analysed say nothing of {{ level(r.sampling.unseen | round(2)) }} of the claims. || {{ t('sampling_stated', s=r.sampling) }} The factor takes the nearest parts for the rest, and its bounds allow any share there."
  de: "Über {{ level(r.sampling.unseen | round(2)) }} der Beanstandungen sagen die befundeten Teile nichts. || {{ t('sampling_stated', s=r.sampling) }} Für den Rest gelten die ähnlichsten Teile, und die Grenzen lassen dort jeden Anteil zu."
next.parts_miss_claims:
  en: "Have some of those claims analysed before settling."
  de: "Vor einer Abrechnung sollten auch solche Fälle befundet werden."
note.no_costs_on_parts:
  en: "No factor by cost. || The claims whose parts were analysed have no costs."
  de: "Kein Faktor nach Kosten. || Die Beanstandungen mit befundeten Teilen haben keine Kosten."
note.no_costs_on_parts_advice:
  en: "What to do. || Export the claims’ costs, or take the factor by count."
  de: "Empfehlung. || Die Kosten exportieren oder den Faktor nach Anzahl bestimmen."
job.no_costs_on_parts_advice:
  en: "Name the column in dataset.columns.cost, or remove factor_by."
  de: "Die Spalte unter dataset.columns.cost nennen oder factor_by entfernen."
line.other_units: {en: "Units outside the export, scaled up", de: "Einheiten außerhalb des Exports, hochgerechnet"}
line.by_bands: {en: "from the bands below, rounded", de: "aus den Klassen unten, gerundet"}
line.by_their_cost: {en: "cost of [4] ÷ cost of [1], rounded", de: "Kosten von [4] ÷ Kosten von [1], gerundet"}
column.factor: {en: The supplier’s share, de: Anteil des Lieferanten}
column.band: {en: Band of like claims, de: Klasse ähnlicher Beanstandungen}
table.bands:
  en: "Each band’s factor counts with its claims, or for the factor by cost with their cost."
  de: "Der Faktor jeder Klasse zählt mit ihren Beanstandungen, beim Faktor nach Kosten mit deren Betrag."
note.costs_to_come_extrapolated:
  en: "The costs to come are extrapolated. || Much of them lies at ages that hardly any unit has reached. A wear-out there would raise them."
  de: "Die künftigen Kosten sind hochgerechnet. || Ein großer Teil entfällt auf ein Alter, das kaum eine Einheit erreicht hat. Ein Verschleiß dort würde sie erhöhen."
next.costs_to_come_extrapolated:
  en: "Agree on the factor, and settle the costs as they arise."
  de: "Den Faktor vereinbaren und die Kosten abrechnen, wie sie anfallen."
note.several_suppliers:
  en: "The amount is that of {{ count }} suppliers together. || The column “{{ header }}” names more than one, and the claims of all are counted."
  de: "Der Betrag gilt für {{ count }} Lieferanten zusammen. || Die Spalte „{{ header }}“ nennt mehrere, und die Beanstandungen aller sind gezählt."
next.several_suppliers:
  en: "Before charging one, limit the report to its parts."
  de: "Vor einer Belastung den Bericht auf die Teile eines Lieferanten beschränken."
job.several_suppliers:
  en: "Choose its value with dataset.where, or make a report for each with for_each."
  de: "Mit dataset.where ist sein Wert zu wählen; for_each gibt je Lieferant einen Bericht."
note.factor_by_built:
  en: "The factor may not hold for the costs to come. || It is {{ t('factor', factor=after) }} for parts built from {{ month(built_from) }} on, and {{ t('factor', factor=before) }} for earlier ones."
  de: "Für die künftigen Kosten gilt der Faktor womöglich nicht. || Für ab {{ month(built_from) }} gebaute Teile beträgt er {{ t('factor', factor=after) }}, für frühere {{ t('factor', factor=before) }}."
next.factor_by_built:
  en: "Agree on a factor for each of the two periods."
  de: "Für jeden der beiden Zeiträume einen eigenen Faktor vereinbaren."
job.factor_by_built:
  en: "dataset.production_months gives a report on one of them."
  de: "Mit dataset.production_months entsteht ein Bericht über einen davon."
note.factor_by_age:
  en: "The factor may not hold for the costs to come. || It is {{ t('factor', factor=after) }} for parts that failed at over {{ given(age | round(1)) }}, and {{ t('factor', factor=before) }} for younger ones."
  de: "Für die künftigen Kosten gilt der Faktor womöglich nicht. || Für Teile, die nach mehr als {{ given(age | round(1), 'time_dative') }} ausfielen, beträgt er {{ t('factor', factor=after) }}, für jüngere {{ t('factor', factor=before) }}."
next.factor_by_age:
  en: "Go on analysing parts, and set the factor anew each year."
  de: "Weiter Teile befunden und den Faktor jährlich neu festlegen."
