note.total_reserve:
  en: >-
    Total reserve: {{ money(a.cost) }} || ({{ t('prediction', r=options) }} {{ t('money_range', a=a) }}) until the last warranty ends,
    {{ 'from the only report' if of == 1 else 'from both reports' if count == of == 2 else 'from all ' ~ exact(of) ~ ' reports' if count == of else 'from ' ~ exact(count) ~ ' of ' ~ exact(of) ~ ' reports' }}.
    {%- if options.get('production_months') %} It is only for units {{ t('some_months', months=options.production_months) }}.{% endif %}{{ ' This includes the planned production.' if options.planned_per_month }}
  de: >-
    Rückstellung insgesamt: {{ money(a.cost) }} || ({{ t('prediction', r=options) }} {{ t('money_range', a=a) }}) bis zum Ende der letzten Gewährleistung,
    {{ 'aus dem einzigen Bericht' if of == 1 else 'aus beiden Berichten' if count == of == 2 else 'aus allen ' ~ exact(of) ~ ' Berichten' if count == of else 'aus ' ~ exact(count) ~ ' von ' ~ exact(of) ~ ' Berichten' }}.
    {%- if options.get('production_months') %} Sie gilt nur für Einheiten, {{ t('some_months', months=options.production_months) }}.{% endif %}{{ ' Die geplante Produktion ist enthalten.' if options.planned_per_month }}
note.total_change:
  en: >-
    {{ 'On ' ~ date(since) if since else 'In the previous overview' }} it was {{ money(c.previous) }}. || The change is {{ t('overview.signed', amount=cost - c.previous) }}
    {%- if c.added or c.dropped %}: {{ t('overview.signed', amount=c.same_parts) }} where there was a reserve both times
    {%- if c.added %}, {{ t('overview.signed', amount=c.added) }} where there was none before{% endif %}
    {%- if c.dropped %}, {{ t('overview.signed', amount=-c.dropped) }} where there is none now{% endif %}{% endif %}.
    {%- if version %} That total is from reportgen {{ version }}, so part of the change may be one of method.{% endif %}
  de: >-
    {{ 'Am ' ~ date(since) if since else 'In der letzten Übersicht' }} waren es {{ money(c.previous) }}. || Die Änderung beträgt {{ t('overview.signed', amount=cost - c.previous) }}
    {%- if c.added or c.dropped %}: {{ t('overview.signed', amount=c.same_parts) }} aus fortgeführten Rückstellungen
    {%- if c.added %}, {{ t('overview.signed', amount=c.added) }} aus hinzugekommenen{% endif %}
    {%- if c.dropped %}, {{ t('overview.signed', amount=-c.dropped) }} aus jetzt nicht mehr enthaltenen{% endif %}{% endif %}.
    {%- if version %} Damals wurde mit reportgen {{ version }} gerechnet; ein Teil der Änderung kann an der Methode liegen.{% endif %}
note.total_not_compared:
  en: "No previous total. || The previous results have no reserve, or have it in another currency."
  de: "Keine Summe zum Vergleich. || Die letzten Ergebnisse enthalten keine Rückstellung oder eine in anderer Währung."
note.no_total:
  en: "No total reserve. || No report has a reserve. That needs the end of the warranty, the cost of the claims, and enough claims for a forecast."
  de: "Keine Rückstellung. || Kein Bericht weist eine aus. Dafür sind das Ende der Gewährleistung, die Kosten der Beanstandungen und genügend Fälle für eine Prognose nötig."
job.no_total:
  en: "State dataset.warranty, and a column of costs or cost_per_claim."
  de: "dataset.warranty angeben, dazu eine Kostenspalte oder cost_per_claim."
note.total_lacks_failed:
  en: "The total is incomplete. || It lacks what could not be evaluated: {{ t('overview.names', names=names, count=count) }}.{{ ' The previous reserve for that was ' ~ money(before) ~ '.' if before }}"
  de: "Die Summe ist unvollständig. || Es fehlt, was nicht ausgewertet werden konnte: {{ t('overview.names', names=names, count=count) }}.{{ ' Dafür waren zuletzt ' ~ money(before) ~ ' zurückgestellt.' if before }}"
next.total_lacks_failed:
  en: "Correct the data and run again before the total is booked."
  de: "Die Daten korrigieren und neu rechnen, bevor die Summe gebucht wird."
note.total_lacks:
  en: >-
    Not in the total: || {{ t('overview.names', names=names, count=count) }}, for which the data give no reserve.
    {%- if of_all %} That concerns {{ exact(claims) }} of the {{ exact(of_all) }} claims so far.{% endif %}{{ ' The previous reserve for that was ' ~ money(before) ~ '.' if before }}
  de: >-
    Nicht in der Summe: || {{ t('overview.names', names=names, count=count) }}. Die Daten ergeben dafür keine Rückstellung.
    {%- if of_all %} Das betrifft {{ exact(claims) }} der bisher {{ exact(of_all) }} Beanstandungen.{% endif %}{{ ' Zuletzt waren dafür ' ~ money(before) ~ ' zurückgestellt.' if before }}
next.total_lacks:
  en: "Add a flat amount if that matters."
  de: "Falls wesentlich, eine Pauschale ergänzen."
overview.concerns:
  en: "This concerns {{ 'the whole total' if is_all else money(cost) ~ ' of the total: ' ~ t('overview.names', names=names, count=count) }}."
  de: "Das betrifft {{ 'die ganze Summe' if is_all else money(cost) ~ ' der Summe: ' ~ t('overview.names', names=names, count=count) }}."
overview.unseen:
  en: Much of the reserve is for ages that hardly any unit has reached.
  de: Ein großer Teil der Rückstellung gilt für ein Alter, das kaum eine Einheit erreicht hat.
note.total_unseen:
  en: >-
    Reserve for ages that hardly any unit has reached. || {{ t('overview.concerns', is_all=is_all, cost=cost, names=names, count=count) }}
    {%- if if_wear_out %} If a wear-out as large as the data still allow is beginning {{ 'there' if count == 1 else 'in each' }}, the total is {{ money(if_wear_out) }}.{% endif %}
  de: >-
    Rückstellung für ein Alter, das kaum eine Einheit erreicht hat. || {{ t('overview.concerns', is_all=is_all, cost=cost, names=names, count=count) }}
    {%- if if_wear_out %} Beginnt dort{{ ' überall' if count > 1 }} ein Verschleiß, so stark wie die Daten ihn noch zulassen, beträgt die Summe {{ money(if_wear_out) }}.{% endif %}
next.total_unseen:
  en: "Plan with the whole interval, and review it next quarter."
  de: "Mit dem ganzen Intervall planen und im nächsten Quartal überprüfen."
note.total_caution:
  en: >-
    {{ names[0] | truncate(50, true, '…') ~ ': ' if differ }}{{ lead.rstrip(':,.') }}. || {{ 'Other reports have the like. ' if differ }}{{ t('overview.concerns', is_all=is_all, cost=cost, names=names, count=count) }}
  de: >-
    {{ names[0] | truncate(50, true, '…') ~ ': ' if differ }}{{ lead.rstrip(':,.') }}. || {{ 'Ähnliches steht in weiteren Berichten. ' if differ }}{{ t('overview.concerns', is_all=is_all, cost=cost, names=names, count=count) }}
next.total_caution: &see_report
  en: "See {{ 'its report' if count == 1 else 'their reports' }}."
  de: "Siehe {{ 'den Bericht' if count == 1 else 'die Berichte' }}."
note.total_more_cautions:
  en: "The parts’ reports have further warnings on their reserves. || {{ t('overview.concerns', is_all=is_all, cost=cost, names=names, count=count) }}"
  de: "Die Einzelberichte enthalten weitere Warnhinweise zur Rückstellung. || {{ t('overview.concerns', is_all=is_all, cost=cost, names=names, count=count) }}"
next.total_more_cautions: *see_report
overview.caution:
  en: &caution "{{ (t('overview.unseen') if one.code == 'reserve' else one.lead).rstrip(':,.') }}"
  de: *caution
overview.left_out:
  en: "not in the total: {{ {'failed': 'the report could not be made', 'too_little_data': 'too little data'}.get(status, 'the report has no reserve') }}"
  de: "nicht in der Summe: {{ {'failed': 'Bericht nicht erstellt', 'too_little_data': 'zu wenige Daten'}.get(status, 'der Bericht weist keine Rückstellung aus') }}"
method.total_reserve:
  en: >-
    {{ '† The report has a warning that bears on the reserve. ' if cautions }}The total is the sum of the reserves. Its interval allows for an error that
    all share, such as a rise in prices or in the claim rate. That error is taken to be the larger, the further the earlier forecasts missed in the same direction.
  de: >-
    {{ '† Der Bericht enthält einen Hinweis, der die Rückstellung betrifft. ' if cautions }}Das Intervall der gesamten Rückstellung berücksichtigt einen Fehler, den alle Prognosen
    gemeinsam haben, etwa durch steigende Preise oder Beanstandungsquoten. Er wird umso größer angesetzt, je weiter frühere Prognosen in dieselbe Richtung abwichen.
overview.provision: {en: Provision, de: Bilanzrückstellung}
overview.not_in_total: {en: not in the total, de: nicht in der Summe}
note.provisions:
  en: >-
    Total provision for the units sold: {{ t('provision.amount', amount=a.cost) }} || ({{ t('prediction', r={'confidence': confidence}) }} {{ t('money_range', a=a) }}).
    Of that, {{ t('provision.amount', amount=a.within_year) }} is due within a year.{{ ' The reserve above also counts the units not yet sold, and has no goodwill or discounting. The two are not to be added.' if has_reserve }}
  de: >-
    Rückstellung für die verkauften Einheiten insgesamt: {{ t('provision.amount', amount=a.cost) }} || ({{ t('prediction', r={'confidence': confidence}) }} {{ t('money_range', a=a) }}).
    Davon sind {{ t('provision.amount', amount=a.within_year) }} innerhalb eines Jahres fällig.{{ ' Die Summe darüber enthält auch die unverkauften Einheiten, aber weder Kulanz noch Abzinsung. Die beiden Beträge dürfen nicht addiert werden.' if has_reserve }}
note.provisions_lack:
  en: "Not in the total provision: || {{ t('overview.names', names=names, count=count) }}."
  de: "In dieser Summe nicht enthalten: || {{ t('overview.names', names=names, count=count) }}."
next.provisions_lack:
  en: "Find out why before the total is booked."
  de: "Vor der Buchung den Grund klären."
note.provisions_in_doubt:
  en: "The parts’ reports have warnings on their provisions. || {{ t('overview.concerns', is_all=is_all, cost=cost, names=names, count=count) }}"
  de: "Die Einzelberichte enthalten Warnhinweise zu diesem Betrag. || {{ t('overview.concerns', is_all=is_all, cost=cost, names=names, count=count) }}"
next.provisions_in_doubt: *see_report
