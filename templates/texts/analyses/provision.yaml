title.provision: {en: Warranty provision, de: Gewährleistungsrückstellung}
provision.amount:
  en: "{{ cents(amount) if amount % 1 else (exact(amount) ~ '\u00a0' ~ currency()) | trim }}"
  de: "{{ cents(amount) if amount % 1 else (exact(amount) ~ '\u00a0' ~ currency()) | trim }}"
note.provision:
  en: >-
    Provision for the units sold: {{ t('provision.amount', amount=r.provision.cost) }} ||
    ({{ t('prediction', r=r) }} {{ t('money_range', a=r.provision) }}){{ ', with goodwill' if r.goodwill }}{{ ', discounted at ' ~ level(r.options.discount_rate) if r.options.discount_rate }}.
    Of that, {{ t('provision.amount', amount=r.provision.within_year.cost) }} is due within a year.{% if r.unsold >= 1 %}
    Units not yet sold would add {{ money(r.unsold) }}{{ '; the forecast’s reserve includes them' if has_forecast }}.{% endif %}
  de: >-
    Rückstellung für die verkauften Einheiten: {{ t('provision.amount', amount=r.provision.cost) }} ||
    ({{ t('prediction', r=r) }} {{ t('money_range', a=r.provision) }}){{ ', einschließlich Kulanz' if r.goodwill }}{{ ', abgezinst mit ' ~ level(r.options.discount_rate) if r.options.discount_rate }}.
    Davon sind {{ t('provision.amount', amount=r.provision.within_year.cost) }} innerhalb eines Jahres fällig.{% if r.unsold >= 1 %}
    Für noch nicht verkaufte Einheiten kämen {{ money(r.unsold) }} hinzu{{ '; der Betrag der Prognose enthält sie' if has_forecast }}.{% endif %}
note.nothing_to_provide:
  en: "No provision is needed. || The warranty of practically all units sold has ended."
  de: "Keine Rückstellung nötig. || Die Gewährleistung praktisch aller verkauften Einheiten ist abgelaufen."
note.roll_forward:
  en: >-
    {% set m = r.roll_forward.provision %}Since {{ date(r.roll_forward.since) }} the provision {{ 'is unchanged' if m.closing == m.opening else
    ('has risen by ' if m.closing > m.opening else 'has fallen by ') ~ t('provision.amount', amount=(m.closing - m.opening) | abs | round(2)) }}. ||
    {% set m = r.roll_forward.provision %}{{ money(m.used) }} was used, and {{ money(m.added) }} added for new sales.
    {% if is_steady %}The estimate for earlier sales has hardly changed.{% else %}The estimate for earlier sales {{ 'rose' if m.change_of_estimate > 0 else 'fell' }} by {{ money(m.change_of_estimate | abs) }}{{ ', beyond the interval stated then' if r.roll_forward.beyond_bounds }}.{% endif %}
  de: >-
    {% set m = r.roll_forward.provision %}Seit dem {{ date(r.roll_forward.since) }} ist die Rückstellung {{ 'unverändert' if m.closing == m.opening else
    'um ' ~ t('provision.amount', amount=(m.closing - m.opening) | abs | round(2)) ~ (' gestiegen' if m.closing > m.opening else ' gesunken') }}. ||
    {% set m = r.roll_forward.provision %}Verbraucht wurden {{ money(m.used) }}, für Neuverkäufe zugeführt {{ money(m.added) }}.
    {% if is_steady %}Die Schätzung für frühere Verkäufe ist kaum verändert.{% else %}Die Schätzung für frühere Verkäufe {{ 'stieg' if m.change_of_estimate > 0 else 'sank' }} um {{ money(m.change_of_estimate | abs) }}{{ ' und verlässt damit das damalige Intervall' if r.roll_forward.beyond_bounds }}.{% endif %}
next.roll_forward:
  en: Find out what has changed in the claims or the assumptions, and record it with the booking.
  de: Klären, was sich an Beanstandungen oder Annahmen geändert hat, und es zur Buchung dokumentieren.
note.reimbursement:
  en: >-
    The supplier’s share of the provision is {{ t('provision.amount', amount=r.reimbursement.cost) }} || ({{ t('money_range', a=r.reimbursement) }}).
    It is not netted. It is a separate asset, and only if the refund is virtually certain.
  de: >-
    Der Lieferantenanteil an der Rückstellung beträgt {{ t('provision.amount', amount=r.reimbursement.cost) }} || ({{ t('money_range', a=r.reimbursement) }}).
    Er ist nicht saldiert. Als eigener Vermögenswert ist er nur anzusetzen, wenn die Erstattung so gut wie sicher ist.
note.reimbursement_in_doubt:
  en: "The supplier’s share is in doubt. || It comes from the technical factor, and the cautions on that hold here too."
  de: "Der Lieferantenanteil ist unsicher. || Er folgt aus dem Technischen Faktor; dessen Vorbehalte gelten auch hier."
next.reimbursement_in_doubt:
  en: Agree the share with the supplier before booking a receivable.
  de: Den Anteil mit dem Lieferanten vereinbaren, bevor eine Forderung gebucht wird.
job.reimbursement_in_doubt: {en: State the agreed share as supplier_share., de: Der vereinbarte Anteil gehört unter supplier_share.}
note.provision_unseen:
  en: >-
    The provision rests on ages that were not seen. || {{ level(a.beyond_data | round(2)) }} of the remaining warranty time lies beyond the age of {{ given(a.seen_to | round) }}.
    If a new wear-out as large as the data still allow is beginning, the provision would be about {{ money(r.if_wear_out) }}.
  de: >-
    Die Rückstellung reicht in unbeobachtetes Alter. || {{ level(a.beyond_data | round(2)) }} der restlichen Gewährleistungszeit liegen über dem Alter von {{ given(a.seen_to | round, 'time_dative') }}.
    Beginnt ein neuer Verschleiß, so groß, wie ihn die Daten noch zulassen, wären es etwa {{ money(r.if_wear_out) }}.
next.provision_unseen:
  en: Disclose this uncertainty with the amount, and review it next quarter.
  de: Diese Unsicherheit zum Betrag angeben und im nächsten Quartal überprüfen.
note.no_roll_forward:
  en: >-
    No roll-forward. || {{ {'no_results': 'There are no results from before this date.', 'no_provision': 'The previous results have no such provision.',
    'other_part': 'The previous results are for another part.', 'other_currency': 'The previous results are in another currency.',
    'later_date': 'The previous results are of a later date.',
    'other_claims': 'The previous results rest on other claims: even the months that were long closed then differ by a quarter or more.'}[why] }}
  de: >-
    Kein Rückstellungsspiegel. || {{ {'no_results': 'Es gibt keine Ergebnisse vor diesem Stichtag.', 'no_provision': 'Die früheren Ergebnisse enthalten diese Rückstellung nicht.',
    'other_part': 'Die früheren Ergebnisse gelten für ein anderes Teil.', 'other_currency': 'Die früheren Ergebnisse lauten auf eine andere Währung.',
    'later_date': 'Die früheren Ergebnisse haben einen späteren Stichtag.',
    'other_claims': 'Die früheren Ergebnisse beruhen auf anderen Beanstandungen: Schon die damals längst abgeschlossenen Monate weichen um ein Viertel oder mehr ab.'}[why] }}
next.no_roll_forward:
  en: Compute the opening amount from today’s data for the earlier date, and reconcile it with the books.
  de: Den Anfangsbestand aus den heutigen Daten zum früheren Stichtag berechnen und mit der Buchhaltung abstimmen.
job.no_roll_forward:
  en: For an opening amount, run this job with the earlier as_of into another folder, and name that as previous. The provision needs the same id in both.
  de: Für einen Anfangsbestand diesen Job mit dem früheren as_of in einen anderen Ordner ausführen und diesen unter previous angeben. Die Rückstellung braucht in beiden dieselbe id.
note.claims_dropped:
  en: >-
    Claims have left the data. || Bookings of {{ cents(r.roll_forward.dropped) }} that the previous report had are missing now.
    They are not credited to the amount used, and the estimate no longer counts them.
  de: >-
    Beanstandungen sind aus den Daten entfallen. || Buchungen über {{ cents(r.roll_forward.dropped) }} aus dem vorigen Bericht fehlen jetzt.
    Sie mindern den Verbrauch nicht, und die Schätzung zählt sie nicht mehr mit.
next.claims_dropped:
  en: Find out whether they were cancelled, or whether the export is incomplete.
  de: Klären, ob sie storniert wurden oder der Export unvollständig ist.
job.claims_dropped:
  en: If the export now starts later, state that day as dataset.claims_from.
  de: Beginnt der Export jetzt später, gehört dieser Tag unter dataset.claims_from.
note.claims_await_cost:
  en: >-
    {{ 'One claim has' if count == 1 else exact(count) ~ ' claims have' }} no cost yet. || At the mean cost, that is {{ money(cost) }}.
    It counts neither as used nor in the provision, which is for claims still to be reported.
  de: >-
    {{ 'Eine Beanstandung hat' if count == 1 else exact(count) ~ ' Beanstandungen haben' }} noch keine Kosten. || Zu mittleren Kosten sind das {{ money(cost) }}.
    Sie stehen weder im Verbrauch noch in der Rückstellung, die nur noch nicht gemeldete Fälle deckt.
next.claims_await_cost:
  en: Obtain their costs, or accrue them separately.
  de: Die Kosten beschaffen oder gesondert abgrenzen.
note.goodwill_so_far:
  en: >-
    {{ 'Goodwill so far.' if r.goodwill else 'Goodwill is not provided for.' }} || In the last twelve months, the data have {{ 'one repair' if count == 1 else exact(count) ~ ' repairs' }}
    beyond the warranty’s limits{{ ', at ' ~ money(cost) if cost }}.
  de: >-
    {{ 'Bisherige Kulanz.' if r.goodwill else 'Für Kulanz ist nichts zurückgestellt.' }} || In den letzten zwölf Monaten enthalten die Daten {{ 'eine Reparatur' if count == 1 else exact(count) ~ ' Reparaturen' }}
    außerhalb der Gewährleistung{{ ', mit Kosten von ' ~ money(cost) if cost }}.
job.goodwill_so_far:
  en: "{{ 'If customers can count on it, state a surcharge as goodwill.' if not r.goodwill }}"
  de: "{{ 'Können Kunden damit rechnen, gehört ein Zuschlag unter goodwill.' if not r.goodwill }}"
note.goodwill_not_booked:
  en: "The data show no recent goodwill. || If it is booked elsewhere, what was used of it appears here as a change of estimate."
  de: "Die Daten zeigen zuletzt keine Kulanz. || Wird sie anderswo gebucht, erscheint ihr Verbrauch hier als Schätzungsänderung."
note.provision_repriced:
  en: "The provision has its own price. || It takes {{ cents(r.options.cost_per_claim) }} for each claim, and so differs from the forecast’s reserve."
  de: "Die Rückstellung hat einen eigenen Fallpreis. || Sie rechnet mit {{ cents(r.options.cost_per_claim) }} je Beanstandung und weicht daher von der Prognose ab."

note.no_end_of_warranty:
  en: "No provision can be estimated. || It is not stated after how many months the warranty ends."
  de: "Die Rückstellung ist nicht schätzbar. || Es ist nicht angegeben, nach wie vielen Monaten die Gewährleistung endet."
note.no_end_of_warranty_advice:
  en: "What to do. || State the warranty’s term for every market."
  de: "Empfehlung. || Die Gewährleistungsfrist für jeden Markt angeben."
job.no_end_of_warranty_advice: {en: Give its months in dataset.warranty., de: Ihre Dauer gehört unter dataset.warranty.}
note.no_costs_to_provide:
  en: "No provision can be estimated. || The claims have no costs, or credit notes cancel them."
  de: "Die Rückstellung ist nicht schätzbar. || Die Beanstandungen haben keine Kosten, oder Gutschriften heben sie auf."
note.no_costs_to_provide_advice:
  en: "What to do. || Obtain the claims’ costs, or state a price for each."
  de: "Empfehlung. || Die Kosten der Beanstandungen beschaffen oder einen Fallpreis angeben."
job.no_costs_to_provide_advice: {en: Give the provision a cost_per_claim., de: Der Fallpreis gehört unter cost_per_claim.}
note.too_few_to_provide:
  en: "No provision can be estimated. || It takes at least five claims, and units at two or more ages. That does not mean that none is needed."
  de: "Die Rückstellung ist nicht schätzbar. || Dazu sind mindestens fünf Beanstandungen und Einheiten verschiedenen Alters nötig. Das heißt nicht, dass keine zu bilden ist."
note.too_few_to_provide_advice:
  en: "What to do. || Until there are more, provide at the rate of a similar product."
  de: "Empfehlung. || Bis dahin mit dem Satz eines vergleichbaren Produkts zurückstellen."
note.nothing_sold:
  en: "No provision yet. || The data show no unit sold by this date, and the obligation begins with the sale."
  de: "Noch keine Rückstellung. || Die Daten zeigen bis zum Stichtag keine verkaufte Einheit, und die Verpflichtung entsteht erst mit dem Verkauf."
note.nothing_sold_advice:
  en: "What to do. || If units have been sold, add their dates of sale to the data."
  de: "Empfehlung. || Wurden schon Einheiten verkauft, ihr Verkaufsdatum in den Daten ergänzen."

provision.at: {en: "At {{ date(r.as_of) }}", de: "Zum {{ date(r.as_of) }}"}
provision.within_year: {en: Due within a year, de: Restlaufzeit bis 1 Jahr}
provision.later: {en: Due later, de: Über 1 Jahr}
provision.in_all: {en: Total, de: Gesamt}
provision.warranty: {en: Warranty, de: Gewährleistung}
provision.goodwill:
  en: "Goodwill, {{ level(r.options.goodwill) }} of the warranty"
  de: "Kulanz, {{ level(r.options.goodwill) }} der Gewährleistung"
provision.provision: {en: Provision, de: Rückstellung}
provision.reimbursement:
  en: "Supplier’s share of {{ level(r.supplier_share | round(4)) }}, not netted"
  de: "Lieferantenanteil {{ level(r.supplier_share | round(4)) }}, nicht saldiert"
provision.roll_forward: {en: Roll-forward, de: Rückstellungsspiegel}
provision.column_warranty: {en: Warranty, de: Gewährleistung}
provision.column_goodwill: {en: Goodwill, de: Kulanz}
provision.column_provision: {en: Provision, de: Rückstellung}
provision.opening: {en: "Opening, {{ date(r.roll_forward.since) }}", de: "Stand {{ date(r.roll_forward.since) }}"}
provision.used: {en: Used, de: Verbrauch}
provision.added: {en: Added for new sales, de: Zuführung für Neuverkäufe}
provision.change_of_estimate: {en: "Change of estimate: added (+), reversed (−)", de: "Schätzungsänderung: Zuführung (+), Auflösung (−)"}
provision.unwinding:
  en: "Unwinding of the discount{{ ', and new rate' if r.roll_forward.provision.rate_change }}"
  de: "Aufzinsung{{ ' und Zinssatzänderung' if r.roll_forward.provision.rate_change }}"
provision.closing: {en: "Closing, {{ date(r.as_of) }}", de: "Stand {{ date(r.as_of) }}"}
provision.included: {en: Included above, de: Darin enthalten}
provision.booked_late: {en: "Used: booked late or corrected", de: "Verbrauch: Nachbuchungen und Korrekturen"}
provision.rate_change: {en: Effect of the new discount rate, de: Effekt der Zinssatzänderung}
provision.to_the_reserve: {en: "From the provision to the forecast, not discounted", de: "Überleitung zur Prognose, nicht abgezinst"}
provision.undiscounted: {en: Warranty costs of the units sold, de: Gewährleistungskosten der verkauften Einheiten}
provision.unsold: {en: Units not yet sold, de: Noch nicht verkaufte Einheiten}
provision.planned: {en: Planned production, de: Geplante Produktion}
provision.reserve: {en: The forecast’s reserve, de: Summe laut Prognose}
provision.schedule: {en: Warranty costs by the month in which they fall due, de: Gewährleistungskosten nach Fälligkeit}
provision.years: {en: Years ahead, de: Jahre ab Stichtag}
provision.present_value: {en: Present value, de: Barwert}
provision.share_within_year: {en: Share within a year, de: Anteil bis 1 Jahr}
provision.booked: {en: Bookings in the data, de: Buchungen in den Daten}
provision.goodwill_claims: {en: Goodwill repairs, de: Kulanzfälle}
provision.goodwill_cost: {en: Goodwill cost, de: Kulanzkosten}
provision.how_rounded:
  en: "The warranty provision is the sum of the present values, rounded to three digits. The bounds are {{ level(r.confidence) }} prediction intervals."
  de: "Die Rückstellung für Gewährleistung ist die Summe der Barwerte, auf drei Stellen gerundet. Die Grenzen sind Prognoseintervalle für {{ level(r.confidence) }}."
provision.how_discounted:
  en: "Present value = cost ÷ (1 + {{ level(r.options.discount_rate) }}) ^ years ahead."
  de: "Barwert = Kosten ÷ (1 + {{ level(r.options.discount_rate) }}) ^ Jahre ab Stichtag."
table.provision:
  en: >-
    In brackets: {{ level(r.confidence) }} prediction intervals; they cannot be added up.
    {% if r.options.discount_rate %}Before discounting, the warranty costs are {{ money(r.undiscounted) }}.{% endif %}
    {% if r.goodwill %}The surcharge for goodwill is an assumption, and its interval only follows the warranty’s.{% endif %}
    {% if r.unsold >= 1 and (r.goodwill or r.options.discount_rate) %}The amount for unsold units is before discounting and goodwill.{% endif %}
    {% if r.planned %}Planned production is left out.{% endif %}
  de: >-
    In Klammern: Prognoseintervalle für {{ level(r.confidence) }}; sie lassen sich nicht addieren.
    {% if r.options.discount_rate %}Vor Abzinsung betragen die Gewährleistungskosten {{ money(r.undiscounted) }}.{% endif %}
    {% if r.goodwill %}Der Kulanzzuschlag ist eine Annahme; sein Intervall folgt nur dem der Gewährleistung.{% endif %}
    {% if r.unsold >= 1 and (r.goodwill or r.options.discount_rate) %}Der Betrag für unverkaufte Einheiten gilt ohne Abzinsung und Kulanz.{% endif %}
    {% if r.planned %}Die geplante Produktion ist nicht enthalten.{% endif %}
table.roll_forward:
  en: >-
    {{ 'The data have no costs, so the amount used is the claims times their stated price' if r.roll_forward.is_priced else 'The amount used is what the data show as booked, less credit notes' }}{{ ', scaled up to all units' if r.claims_cover < 1 }}.
    {% if m.booked_late %}It includes {{ cents(m.booked_late) }} that was booked late or corrected for earlier months.{% endif %}
    {% if m.rate_change %}The discount rate was {{ level(r.roll_forward.discount_rate_then) }}; the new one accounts for {{ money(m.rate_change) }}.{% endif %}
    The balances and the addition are rounded estimates, and the change of estimate is what remains. The layout follows IAS 37.84.
  de: >-
    {{ 'Die Daten enthalten keine Kosten; der Verbrauch ist die Zahl der Beanstandungen mal Fallpreis' if r.roll_forward.is_priced else 'Der Verbrauch entspricht den Buchungen in den Daten abzüglich Gutschriften' }}{{ ', hochgerechnet auf alle Einheiten' if r.claims_cover < 1 }}.
    {% if m.booked_late %}Er enthält {{ cents(m.booked_late) }} an Nachbuchungen und Korrekturen für frühere Monate.{% endif %}
    {% if m.rate_change %}Der Zinssatz betrug {{ level(r.roll_forward.discount_rate_then) }}; auf seine Änderung entfallen {{ money(m.rate_change) }}.{% endif %}
    Bestände und Zuführung sind gerundete Schätzungen, die Schätzungsänderung ist der Rest. Die Gliederung folgt IAS 37.84.
axis.cost_in_month:
  en: "Cost in the month{{ ' [' ~ currency() ~ ']' if currency() }}"
  de: "Kosten im Monat{{ ' [' ~ currency() ~ ']' if currency() }}"
legend.provision_booked: {en: Booked, de: Gebucht}
legend.provision_within_year: {en: Due within a year, de: Fällig innerhalb eines Jahres}
legend.provision_later: {en: Due later, de: Später fällig}
caption.provision:
  en: "The warranty costs expected of the units sold by {{ date(r.as_of) }}, not discounted. Later sales will add to them."
  de: "Die erwarteten Gewährleistungskosten der bis zum {{ date(r.as_of) }} verkauften Einheiten, nicht abgezinst. Spätere Verkäufe kommen hinzu."
method.provision:
  en: >-
    The expected cost, by the forecast of claims, of all warranty repairs on the units sold that have yet to be reported. A unit counts as sold from its start of service,
    or in a Nevada chart from its shipping. A cost falls due in the month of its report{{ ', and is discounted from the middle of that month' if r.options.discount_rate }}.
    Intervals come from the forecast’s 6,000 simulated futures. Not included: claims that are reported but unpaid, recalls, and a margin for risk.
    This is an estimate for the accounts, and does not decide what a standard requires to be recognised.
  de: >-
    Erwartungswert der Kosten aller noch nicht gemeldeten Gewährleistungsfälle an verkauften Einheiten, nach der Prognose der Beanstandungen. Eine Einheit gilt ab Inbetriebnahme als verkauft,
    in einer Nevada-Tabelle ab Lieferung. Kosten sind im Monat ihrer Meldung fällig{{ ' und ab dessen Mitte abgezinst' if r.options.discount_rate }}.
    Die Intervalle stammen aus den 6.000 simulierten Verläufen der Prognose. Nicht enthalten sind gemeldete, aber unbezahlte Fälle, Rückrufe und ein Risikozuschlag.
    Die Schätzung dient dem Abschluss; über Ansatz und Bewertung nach IFRS oder HGB entscheidet sie nicht.
field.discount_rate: {en: Discount rate, de: Zinssatz}
field.goodwill: {en: Surcharge for goodwill, de: Kulanzzuschlag}
field.supplier_share: {en: Supplier’s share, de: Lieferantenanteil}
