# One report on two markets with their own warranties. A recall is in the export, and is no failure.
title: "Tailgate drive: reserve and supplier comparison"
description: Simulated data. Both suppliers are equally good, but B delivers mostly to the market that drives further.
part: 0904-115
as_of: 2026-11-30
currency: EUR
dataset:
  kind: claims
  path: data/tailgate-claims.csv
  production: {path: data/tailgate-built.csv}
  warranty:
    by: Market
    terms:
      EU: {months: 24}
      US: {months: 48, miles: 50000}
  unit: km
  campaigns: {Claim type: [Recall]}
  leave_per_year: 3 %
analyses:
  - forecast
  - {type: compare, by: Supplier, reference: A}
  - isochrones
  - {type: provision, discount_rate: 4 %, goodwill: 8 %, supplier_share: 35 %}
