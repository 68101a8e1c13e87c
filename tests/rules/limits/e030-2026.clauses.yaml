# The clauses outside the core. A cure is the figure that the article asks for.

- rule: analysis.allowable_stress # 29
  examples:
    - {given: {modelling.allowable_stress_factor: 0.7}, status: fail, cure: [{field: modelling.allowable_stress_factor, value: 0.8}]}

- rule: time_history.viscous_damping # 48.5
  examples:
    - {given: {history_run: true, time_history.damping: 0.07}, status: fail, cure: [{field: time_history.damping, value: 0.05}]}

- rule: time_history.deformation # 49.3: 2/3, rounded to the side that passes
  examples:
    - given: {history_run: true, time_history.deformation_ratio: 0.9}
      status: fail
      cure: [{field: time_history.deformation_ratio, value: 0.6666}]

- rule: time_history.strength # 49.4
  examples:
    - {given: {history_run: true, time_history.strength_divisor: 6}, status: fail, cure: [{field: time_history.strength_divisor, value: 2}]}

- rule: strength.redundancy # 53
  examples:
    - given: {main_elements: true, main_element.shear_share: 0.4, main_element.design_factor: 1}
      status: fail
      cure: [{field: "main_elements[0].design_factor", value: 1.25}]

- rule: overturning # 64.1: the static moment is a floor only for an analysis that is known to be static
  examples:
    - {given: {static_overturning: 150, foundation.overturning_moment: 100}, value: 100}

- rule: foundation.ties # 65.1: ties both ways comply whether or not they are required
  examples:
    - {given: {foundation: true, foundation.tie_beams: both_ways}, status: pass}
    - {given: {foundation: true, foundation.tie_beams: one_way}, status: review}

- rule: instrumentation.pedestal # 72.2 a: 60 x 60 x 100 cm, standing out 10 cm
  examples:
    - given:
        instrumented: true
        station.pedestal: true
        station.pedestal.length: 0.5
        station.pedestal.width: 0.5
        station.pedestal.depth: 0.5
        station.pedestal.projection: 0.05
      status: fail
      cure:
        - {field: station.pedestal.length, value: 0.6}
        - {field: station.pedestal.width, value: 0.6}
        - {field: station.pedestal.depth, value: 1}
        - {field: station.pedestal.projection, value: 0.1}

- rule: plausibility.allowable_pressure # with no soil profile there is nothing to doubt it by
  examples:
    - {given: {foundation.allowable_pressure: 0.8}, status: pass}

- rule: foundation.ties # 65.1: ties that may be required need their force
  examples:
    - {given: {foundation: true, foundation.tie_beams: both_ways, foundation.footings: true}, status: review}
