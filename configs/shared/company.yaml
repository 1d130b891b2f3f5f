# Settings that several jobs share with extends. A path here starts from this file.
currency: EUR
dataset:
  warranty: {months: 24}
report:
  company: Example Motors
  logo: ../data/logo.svg
