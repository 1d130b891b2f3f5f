# analyses/alerts.py
- en: has {key}, which does not apply to {when}. Remove it.
  de: enthält {key}, das für {when} nicht gilt. Entfernen Sie den Schlüssel.
- en: 'needs one limit: either above or below.'
  de: 'braucht genau einen Grenzwert: entweder above oder below.'
- en: an analysis with {percent} in its b_life
  de: eine Auswertung mit {percent} in b_life
- en: an analysis of type {type} with {age} in its ages
  de: eine Auswertung vom Typ {type} mit {age} in ages
- en: an analysis of type {type}
  de: eine Auswertung vom Typ {type}

# analyses/campaign/options.py
- en: has both driver and where. Remove one.
  de: enthält sowohl driver als auch where. Entfernen Sie eines davon.
- en: 'needs effectiveness: the share of failures that the new part avoids, such as 90%.'
  de: 'braucht effectiveness: den Anteil der Ausfälle, den das neue Teil vermeidet, etwa 90%.'

# analyses/compare/options.py
- en: needs either by (a column) or before_after (a production date), and not both.
  de: braucht entweder by (eine Spalte) oder before_after (ein Produktionsdatum), aber nicht beides.
- en: has a reference, which goes with by. Remove it.
  de: enthält reference, das nur zu by gehört. Entfernen Sie den Schlüssel.
- en: has the same column in by and in within. Remove it from within.
  de: nennt dieselbe Spalte in by und in within. Entfernen Sie sie aus within.

# analyses/cost_share/options.py
- en: has more parts at fault and with no trouble found than were analysed. Correct them.
  de: >-
    nennt mehr fehlerhafte Teile und Teile ohne festgestellten Fehler, als befundet wurden. Korrigieren Sie die Zahlen.
- en: has {word} in two lists of words. Remove one.
  de: nennt {word} in zwei Wortlisten. Entfernen Sie einen Eintrag.
- en: has an agreed technical_factor, so findings and ntf_share cannot apply. Remove one.
  de: >-
    enthält einen vereinbarten technical_factor, daher sind findings und ntf_share nicht anwendbar. Entfernen Sie das
    eine oder das andere.
- en: does not read the column of findings, so its words cannot apply. Remove them.
  de: liest die Spalte der Befunde nicht, daher sind die Wortlisten nicht anwendbar. Entfernen Sie sie.
- en: does not read the column of findings, so it has no factor by cost. Remove factor_by.
  de: liest die Spalte der Befunde nicht und hat daher keinen Faktor nach Kosten. Entfernen Sie factor_by.
- en: has both cost and cost_per_claim. Remove one.
  de: enthält sowohl cost als auch cost_per_claim. Entfernen Sie eines davon.

# analyses/forecast/options.py
- en: needs two or more ages in months, and one of the shares for each.
  de: braucht in ages mindestens zwei Alter in Monaten und in shares zu jedem einen Anteil.
- en: has ages or shares that do not rise. Each share counts all claims up to its age.
  de: hat Werte in ages oder shares, die nicht steigen. Jeder Anteil zählt alle Beanstandungen bis zu seinem Alter.
- en: 'has pricing: average, so inflation cannot apply. Remove one.'
  de: 'enthält pricing: average, daher ist inflation nicht anwendbar. Entfernen Sie eines davon.'
- en: has {other}, so no curve can be borrowed from a predecessor. Remove one.
  de: >-
    enthält {other}, daher lässt sich der Verlauf eines Vorgängers (predecessor) nicht übernehmen. Entfernen Sie eines
    davon.

# analyses/life_stress/options.py
- en: 'has the power law, which needs a stress above 0. Correct use, or take law: linear.'
  de: >-
    verwendet das Potenzgesetz, das eine Belastung über 0 braucht. Korrigieren Sie use, oder wählen Sie law: linear.
- en: names a column twice. Give each stress and category a column of its own.
  de: nennt eine Spalte zweimal. Geben Sie jeder Belastung und jeder Kategorie eine eigene Spalte.

# analyses/requirements/options.py
- en: needs its unit. Write {given}%, {given}‰ or {given} ppm.
  de: braucht eine Einheit. Schreiben Sie {given}%, {given}‰ oder {given} ppm.
- en: >-
    needs one of these forms: {{b_life: 10, at_least: 300000}}, {{reliability_at: 100000, at_least: 99%}} or
    {{claim_rate_at: 12, at_most: 0.5%}}.
  de: >-
    braucht eine dieser Formen: {{b_life: 10, at_least: 300000}}, {{reliability_at: 100000, at_least: 99%}} oder
    {{claim_rate_at: 12, at_most: 0.5%}}.
- en: is on a claim rate, which is counted by age. Remove shape and basis.
  de: betrifft eine Beanstandungsquote, die nach Alter gezählt wird. Entfernen Sie shape und basis.

# analyses/shared/line_options.py
- en: cannot both fix the shape and estimate a threshold. Remove one of them.
  de: >-
    kann nicht zugleich den Formparameter vorgeben (shape) und eine ausfallfreie Zeit schätzen (threshold). Entfernen
    Sie eines davon.
- en: 'has negative_threshold, which needs threshold: true. Add it.'
  de: 'enthält negative_threshold, das threshold: true voraussetzt. Ergänzen Sie es.'
- en: 'has pivotal bounds, which need method: rank_regression. Add it, or remove bounds.'
  de: >-
    verlangt Vertrauensgrenzen der Art pivotal, die method: rank_regression voraussetzen. Ergänzen Sie das, oder
    entfernen Sie bounds.
