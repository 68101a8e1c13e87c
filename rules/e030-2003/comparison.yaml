# What differs from 2016 in carrying a project into this edition.

scales:
  declared.zone: three_zones

soil:
  # This edition classifies by no test, so it takes the label that the next one gives.
  measured_as: e030-2016
  could_be: {S0: [S1], S1: [S1], S2: [S1, S2], S3: [S2], S4: [S2, S3]}

estimates:
  torsion: null
  extreme_torsion: null
