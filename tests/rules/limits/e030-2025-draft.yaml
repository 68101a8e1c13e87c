- rule: analysis.static_combination # 33.3 is for a static analysis of an irregular structure
  examples:
    - {given: {irregular: true}, status: not_applicable}
