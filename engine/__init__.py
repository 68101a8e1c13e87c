"""Loads, checks, compiles and evaluates rules, and traces them. It knows no seismic code."""

from engine.catalogue import catalogue, editions
from engine.checking import check
from engine.comparison import compare
from engine.loading.errors import RuleError
from engine.report import Report

__all__ = ["Report", "RuleError", "catalogue", "check", "compare", "editions"]
