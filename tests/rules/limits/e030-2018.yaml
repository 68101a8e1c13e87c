# 11.2.3: a site study may not go below the code's softest tabulated profile, S3.
- rule: S
  also: [e030-2016]
  examples:
    - {given: {zone: 4, declared.soil: S4, site.study.S: 1}, value: 1.10}
    - {given: {zone: 3, declared.soil: S4, site.study.S: 1}, value: 1.20}
    - {given: {zone: 2, declared.soil: S4, site.study.S: 1}, value: 1.40}
    - {given: {zone: 1, declared.soil: S4, site.study.S: 1}, value: 2.00}

- rule: TP
  also: [e030-2016]
  examples:
    - {given: {declared.soil: S4, site.study.TP: 0.5}, value: 1.0}

- rule: use.mixed
  examples:
    - {given: {}, status: not_applicable}
