"""The description as a Spanish Excel workbook, generated from the models.

A stored workbook must open in every later release, so reading rests only on the marks in `marks` and on
the field names. Labels, help, sheet names and positions are free to change.
"""
