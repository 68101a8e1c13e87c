# What differs from 2026 in carrying a project into this edition.

scales:
  declared.soil: profiles_of_2003

soil:
  could_be: {S0: [S0, S1], S1: [S1], S2: [S1, S2], S3: [S2], S4: [S2, S3]}
  stands: {S5: S4}
