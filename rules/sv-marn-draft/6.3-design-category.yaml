# Chapter 6: the seismic design category. Its rank runs from 1 for A to 6 for F.

- define: short_period_rank
  cite: {article: "6.3.10", table: "6.3"}
  title: {es: Orden de la categoría por SDS, en: Rank of the category by SDS}
  cases:
    - {when: SDS < 0.167, then: 1}
    - {when: SDS < 0.33, then: 3 if risk_category == 'IV' else 2}
    - {when: SDS < 0.50, then: 4 if risk_category == 'IV' else 3}
    - {then: 4}
  examples:
    - {given: {SDS: 0.1669, risk_category: IV}, value: 1}
    - {given: {SDS: 0.167, risk_category: III}, value: 2}
    - {given: {SDS: 0.3299, risk_category: IV}, value: 3}
    - {given: {SDS: 0.33, risk_category: IV}, value: 4}
    - {given: {SDS: 0.4999, risk_category: III}, value: 3}
    - {given: {SDS: 0.50, risk_category: I}, value: 4}

- define: long_period_rank
  cite: {article: "6.3.10", table: "6.4"}
  title: {es: Orden de la categoría por SD1, en: Rank of the category by SD1}
  cases:
    - {when: SD1 < 0.067, then: 1}
    - {when: SD1 < 0.133, then: 3 if risk_category == 'IV' else 2}
    - {when: SD1 < 0.20, then: 4 if risk_category == 'IV' else 3}
    - {then: 4}
  examples:
    - {given: {SD1: 0.06699, risk_category: IV}, value: 1}
    - {given: {SD1: 0.067, risk_category: III}, value: 2}
    - {given: {SD1: 0.1329, risk_category: IV}, value: 3}
    - {given: {SD1: 0.133, risk_category: IV}, value: 4}
    - {given: {SD1: 0.1999, risk_category: III}, value: 3}
    - {given: {SD1: 0.20, risk_category: I}, value: 4}

- define: sdc_rank
  cite: {article: "6.3.10"}
  title: {es: Orden de la categoría de diseño sísmico, en: Rank of the seismic design category}
  cases:
    - {when: S1 >= 0.75, then: 6 if risk_category == 'IV' else 5}
    - {then: "max(short_period_rank, long_period_rank)"}
  examples:
    - {given: {S1: 0.75, risk_category: IV}, value: 6}
    - {given: {S1: 0.75, risk_category: III}, value: 5}
    - {given: {S1: 0.7499, short_period_rank: 2, long_period_rank: 3}, value: 3}
    - {given: {short_period_rank: 4, long_period_rank: 4, risk_category: II}, value: null}

- define: category_ranked
  cite: {article: "6.3.10"}
  title: {es: Categoría de diseño sísmico de un orden, en: Seismic design category of a rank}
  of: [sdc_rank]
  table:
    by: [sdc_rank]
    rows: {1: A, 2: B, 3: C, 4: D, 5: E, 6: F}

- define: sdc
  cite: {article: "6.3.10"}
  title: {es: Categoría de diseño sísmico, en: Seismic design category}
  report: true
  value: category_ranked(sdc_rank)
  examples:
    - {given: {sdc_rank: 1}, value: A}
    - {given: {sdc_rank: 2}, value: B}
    - {given: {sdc_rank: 3}, value: C}
    - {given: {sdc_rank: 4}, value: D}
    - {given: {sdc_rank: 5}, value: E}
    - {given: {sdc_rank: 6}, value: F}

- define: least_sdc
  cite: {article: "6.3.10"}
  title: {es: Categoría de diseño sísmico que ya se alcanza, en: Seismic design category that is already reached}
  value: first(sdc, category_ranked(max_known(short_period_rank, long_period_rank)))
  reading:
    es: La categoría que dan SDS o SD1 basta para incumplir una limitación; para cumplirla hace falta también S1.
    en: The category that SDS or SD1 gives is enough to fail a limitation; to pass it, S1 is needed too.
  examples:
    - {given: {SDS: 1.2, SD1: 0.1, risk_category: II}, value: D}
    - {given: {sdc: E, SDS: 1.2}, value: E}

- define: c_to_f
  cite: {article: "6.3.10"}
  title: {es: Categoría de diseño sísmico C a F, en: Seismic design category C to F}
  value: least_sdc not in ('A', 'B') or sdc not in ('A', 'B')
  examples:
    - {given: {sdc: A}, value: false}
    - {given: {sdc: B}, value: false}
    - {given: {least_sdc: C}, value: true}
    - {given: {least_sdc: B}, value: null}

- define: d_to_f
  cite: {article: "6.3.10"}
  title: {es: Categoría de diseño sísmico D a F, en: Seismic design category D to F}
  value: least_sdc not in ('A', 'B', 'C') or sdc not in ('A', 'B', 'C')
  examples:
    - {given: {sdc: A}, value: false}
    - {given: {sdc: B}, value: false}
    - {given: {sdc: C}, value: false}
    - {given: {least_sdc: D}, value: true}
    - {given: {least_sdc: C}, value: null}
