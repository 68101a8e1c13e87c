# The figures of the permit procedure. Days are working days.
norm: D.S. 029-2019-VIVIENDA

# To decide, counted from the day after filing. Modality A is approved on filing and has no term.
days_to_decide:
  A: []
  B:
    - {value: 15, article: "64.7"}
  C:
    - {value: 5, article: "66.1"}   # the municipality checks the documents
    - {value: 20, article: "66.3"}  # the Comisión Técnica decides
  D:
    - {value: 5, article: "66.1"}
    - {value: 20, article: "66.3"}

# Once, for heritage, for a foreseeable social or environmental impact, or for a large project.
days_of_extension:
  C: {value: 5, article: "12.1 c"}
  D: {value: 5, article: "12.1 c"}

days_to_correct: {value: 15, article: "13.7"}
refusals_to_end: {value: 8, article: "13.9"}
months_valid: {value: 36, article: "13.5"}
months_valid_integral: {value: 120, article: "13.5"}

# Not in the law: how early this project warns of approval by silence (64.12, 66.9).
days_of_warning: 3
