# Settings that several jobs share with "extends: company.yaml". By itself this file makes no report.
currency: EUR
dataset:
  warranty: {months: 24}
report:
  company: Example Motors
  logo: data/logo.svg
