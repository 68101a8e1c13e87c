"""What is known of a building: its description, places, and the readers of its files."""

from facts import places
from facts.model import Building
from facts.problems import InputError, Problem
from facts.reading import load, loads, parse
from facts.writing import dump, dumps, schema

__all__ = ["Building", "InputError", "Problem", "dump", "dumps", "load", "loads", "parse", "places", "schema"]
