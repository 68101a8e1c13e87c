"""Loads, checks, compiles and evaluates rules, and traces them. It knows no seismic code."""
