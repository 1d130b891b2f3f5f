# The next step for a warning, under its code. Those of one kind share their words.
next.no_sales_delay: &no_sales_delay
  en: "Obtain the in-service dates, or the usual delay until sale."
  de: "Die Inbetriebnahmedaten oder die übliche Verzugszeit beschaffen."
next.sales_delay_differs: *no_sales_delay
next.few_sales_delays: *no_sales_delay
next.long_sales_delays_unseen: *no_sales_delay
next.ages_estimated: *no_sales_delay
next.sales_delay_shifts: *no_sales_delay
next.undated_taken_as_unsold: &undated_taken_as_unsold
  en: "Ask sales whether those units are in use."
  de: "Beim Vertrieb klären, ob diese Einheiten in Betrieb sind."
next.undated_taken_as_sold: *undated_taken_as_unsold
next.age_assumed: &age_assumed
  en: "Settle from the failed parts whether age or distance drives the failure."
  de: "An den Schadteilen klären, ob Alter oder Laufstrecke den Ausfall bestimmt."
next.mileage_disagrees: *age_assumed
next.no_reporting_delay: &no_reporting_delay
  en: "Export both the repair date and the report date."
  de: "Reparaturdatum und Meldedatum mit exportieren."
next.reports_missing: *no_reporting_delay
next.forecast_without_reports: *no_reporting_delay
next.long_reporting_delays_unseen: *no_reporting_delay
next.reported_as_failed: *no_reporting_delay
next.no_warranty_limit: &no_warranty_limit
  en: "Check the warranty’s limits in each market, and run the report again."
  de: "Die Gewährleistungsgrenzen je Markt prüfen und den Bericht neu erstellen."
next.claims_stop_at_age: *no_warranty_limit
next.claims_stop_at_distance: *no_warranty_limit
next.many_beyond_warranty: *no_warranty_limit
next.markets_differ: *no_warranty_limit
next.no_longer_warranty: *no_warranty_limit
next.returns_beyond_warranty: *no_warranty_limit
next.export_starts_late: &export_starts_late
  en: "Check which period and markets the export covers."
  de: "Prüfen, welchen Zeitraum und welche Märkte der Export umfasst."
next.export_ends_early: *export_starts_late
next.month_without_claims: *export_starts_late
next.market_without_claims: *export_starts_late
next.late_entries_thinned: *export_starts_late
next.cutoff_from_data: *export_starts_late
next.cutoff_from_chart: *export_starts_late
next.chart_ends_early: *export_starts_late
next.months_differ: {en: Analyse each state of the part by itself., de: Jeden Bauzustand für sich auswerten.}
next.distance_limit_ignored: &distance_limit_ignored
  en: "Obtain the mileages of the claims or of the fleet."
  de: "Die Laufstrecken der Beanstandungen oder der Flotte beschaffen."
next.forecast_without_distance: *distance_limit_ignored
next.claims_without_mileage: *distance_limit_ignored
next.ages_as_distances: *distance_limit_ignored
next.usage_differs: *distance_limit_ignored
next.columns_in_doubt: &columns_in_doubt
  en: "Confirm the reading with whoever made the file."
  de: "Die Lesart mit dem Ersteller der Datei klären."
next.possible_count_column: *columns_in_doubt
next.one_read_as_failed: *columns_in_doubt
next.other_time_column: *columns_in_doubt
next.claim_totals_repeated: *columns_in_doubt
next.other_lines: *columns_in_doubt
next.claims_in_several_reports: *columns_in_doubt
next.maybe_cumulative: *columns_in_doubt
next.built_from_serial: *columns_in_doubt
next.values_assumed_percent: *columns_in_doubt
next.distances_taken_as_km: *columns_in_doubt
next.dates_in_utc: *columns_in_doubt
next.unit_differs: *columns_in_doubt
next.empty_cells_zero: *columns_in_doubt
next.log_recognised: *columns_in_doubt
next.log_summed: *columns_in_doubt
next.many_duplicates: *columns_in_doubt
next.findings_not_applied: *columns_in_doubt
next.currencies_converted: *columns_in_doubt
next.currency_differs: *columns_in_doubt
next.lines_differ_in_value: *columns_in_doubt
next.returns_from_shares: *columns_in_doubt
next.filter_lacks_units: &filter_lacks_units
  en: "Check in the parts list which units have the part."
  de: "In der Stückliste prüfen, welche Einheiten das Teil haben."
next.claims_on_some_units: *filter_lacks_units
next.volumes_may_be_by_part: *filter_lacks_units
next.claims_in_some_months: *filter_lacks_units
next.numbers_take_turns: *filter_lacks_units
next.claims_on_other_units: *filter_lacks_units
next.fitted_share: *filter_lacks_units
next.may_be_campaigns: &may_be_campaigns
  en: "Ask service whether there was a campaign; if not, look for what hit the whole fleet."
  de: "Beim Kundendienst klären, ob es eine Feldaktion gab; sonst suchen, was die ganze Flotte traf."
next.calendar_spike: *may_be_campaigns
next.campaigns_not_found: &campaigns_not_found
  en: "Check the job’s entries against the file."
  de: "Die Angaben der Job-Datei mit der Datei abgleichen."
next.markets_not_found: *campaigns_not_found
next.parts_not_found: *campaigns_not_found
next.bad_months_unused: *campaigns_not_found
next.rows_skipped: *campaigns_not_found
next.claims_set_aside: &claims_set_aside
  en: "Have those rows completed or corrected in the source."
  de: "Diese Zeilen in der Quelle ergänzen oder berichtigen lassen."
next.units_set_aside: *claims_set_aside
next.units_without_group: *claims_set_aside
next.filter_drops_empty: *claims_set_aside
next.filter_misses_empty: *claims_set_aside
next.claims_not_charged: *claims_set_aside
next.failures_without_mode: *claims_set_aside
next.leading_zeros_lost: *claims_set_aside
next.rows_without_part: *claims_set_aside
next.shares_fall: *claims_set_aside
next.all_rows_failures: &all_rows_failures
  en: "Check that every intact unit is listed."
  de: "Prüfen, ob alle intakten Einheiten aufgeführt sind."
next.intact_groups: *all_rows_failures
next.groups_pooled: &groups_pooled
  en: "Compare the groups before quoting a life."
  de: "Die Gruppen vergleichen, bevor eine Lebensdauer genannt wird."
next.variants_differ: *groups_pooled
next.few_failures: &few_failures
  en: "Quote the bounds with each value, and repeat the analysis with more failures."
  de: "Werte nur mit ihrem Bereich nennen und mit mehr Ausfällen erneut auswerten."
next.few_for_model: *few_failures
next.forecast_on_few: *few_failures
next.too_few_to_diagnose: *few_failures
next.verdict_is_close: *few_failures
next.close_rivals: *few_failures
next.modes_without_line: *few_failures
next.fisher_bounds: *few_failures
next.line_does_not_fit: &line_does_not_fit
  en: "Have early and late failures examined for different causes."
  de: "Frühe und späte Ausfälle auf verschiedene Ursachen untersuchen lassen."
next.scale_beyond_data: *line_does_not_fit
next.shapes_differ: *line_does_not_fit
next.verdict_mixed: *line_does_not_fit
next.recommend_limited_population: *line_does_not_fit
next.recommend_competing_risks: *line_does_not_fit
next.recommend_subpopulations: *line_does_not_fit
next.hint_flattening: *line_does_not_fit
next.hint_steepening: *line_does_not_fit
next.many_equal_times:
  en: "Record the last inspection at which each unit was intact."
  de: "Zu jedem Ausfall die letzte Inspektion ohne Befund erfassen."
next.alarm: &alarm
  en: "Find what changed in production then, and have returned parts examined."
  de: "Klären, was sich damals in der Fertigung geändert hat, und Schadteile befunden lassen."
next.more_alarms: *alarm
next.month_stands_out: *alarm
next.more_months_stand_out: *alarm
next.hint_process_fault: *alarm
next.level_drifts: &level_drifts
  en: "Look for changes in design, supplier or fitment over those months."
  de: "Nach Änderungen an Konstruktion, Lieferant oder Verbaurate in diesen Monaten suchen."
next.level_steps: *level_drifts
next.level_leaps: *level_drifts
next.reserve: &reserve
  en: "Plan with the whole interval, and review it next quarter."
  de: "Mit dem ganzen Intervall planen und im nächsten Quartal überprüfen."
next.reserve_extrapolated: *reserve
next.curve_borrowed: *reserve
next.new_state_unproven: *reserve
next.no_track_record: *reserve
next.track_record: *reserve
next.one_sided_record: *reserve
next.repeats_will_grow: *reserve
next.forecast_beyond_data: *reserve
next.predecessor_too_young: *reserve
next.predecessor_differs: *reserve
next.predecessor_unused: *reserve
next.campaign_extrapolates: *reserve
next.large_claims: *reserve
next.poor_track_record: &poor_track_record
  en: "Find the cause of the misses before booking an amount."
  de: "Die Ursache der Abweichungen klären, bevor ein Betrag gebucht wird."
next.costs_to_come_doubtful: *poor_track_record
next.poor_cost_record: *poor_track_record
next.factors_part:
  en: "Look up whether the contract counts parts or costs."
  de: "Im Vertrag nachsehen, ob Teile oder Kosten zählen."
next.few_parts_analysed: &few_parts_analysed
  en: "Have more parts analysed, chosen at random."
  de: "Weitere, zufällig gewählte Teile befunden lassen."
next.parts_unlike_claims: *few_parts_analysed
next.no_costs_to_share:
  en: "Obtain the claims’ costs, or agree on a price."
  de: "Die Kosten beschaffen oder einen Fallpreis vereinbaren."
next.not_demonstrated: &not_demonstrated {en: "Run more units, or run them longer.", de: Mehr Prüflinge einsetzen oder länger prüfen.}
next.not_shown_better: *not_demonstrated
next.target_not_reached: *not_demonstrated
next.shape_contradicted: &shape_contradicted
  en: "Judge the test by the failures’ own Weibull line."
  de: "Den Versuch nach der Weibull-Geraden seiner Ausfälle beurteilen."
next.failures_in_success_run: *shape_contradicted
next.failures_at_zero: &failures_at_zero
  en: "Treat those as a fault of production or assembly, and find its cause."
  de: "Diese als Fertigungs- oder Montagefehler behandeln und die Ursache klären."
next.zeros_not_compared: *failures_at_zero
next.driver: &driver {en: Have returned parts of that kind examined., de: Schadteile dieser Art befunden lassen.}
next.value_rising: *driver
next.group_differs: &group_differs
  en: "Find what the change has made worse, and consider reversing it."
  de: "Klären, was die Änderung verschlechtert hat, und ihre Rücknahme erwägen."
next.measure_worse: *group_differs
next.groups_never_meet: &groups_never_meet
  en: "Do not rank the groups on this comparison alone."
  de: "Die Gruppen nicht allein nach diesem Vergleich bewerten."
next.groups_not_compared: *groups_never_meet
next.pairs_not_compared: *groups_never_meet
next.bad_months_set_aside: *groups_never_meet
next.no_complete_point: &no_complete_point
  en: "Judge it again when more units have reached that age."
  de: "Erneut bewerten, wenn mehr Einheiten dieses Alter erreicht haben."
next.older_ages_of_some_markets: *no_complete_point
next.alert_unknown: *no_complete_point
next.alert_fired:
  en: "Inform whoever set the limit, and agree on a measure."
  de: "Den Verantwortlichen für den Grenzwert informieren und eine Maßnahme vereinbaren."
next.from_evidence:
  en: "Compare it with the sender’s report before quoting it."
  de: "Vor der Verwendung mit dem Bericht des Absenders vergleichen."
next.thin_at_early_ages:
  en: "Obtain records of young units before quoting early lives."
  de: "Daten junger Einheiten beschaffen, bevor frühe Lebensdauern genannt werden."
next.times_between_repairs:
  en: "Check the trend of the repairs before quoting a life."
  de: "Den Trend der Reparaturen prüfen, bevor eine Lebensdauer genannt wird."
next.statuses_left_out:
  en: "Find out whether those claims will be paid."
  de: "Klären, ob diese Fälle noch anerkannt werden."
