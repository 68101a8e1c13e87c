"""The pydantic models of a building description."""

from facts.model.base import About, Choices, Lang, Section, Text, Unit
from facts.model.building import Building

__all__ = ["About", "Building", "Choices", "Lang", "Section", "Text", "Unit"]
