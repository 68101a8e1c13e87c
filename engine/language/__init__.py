"""The expression language of rules: three-valued arithmetic over arrays, which can explain itself."""
