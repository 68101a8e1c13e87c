"""One building under several editions, side by side."""

from engine.comparison.comparing import compare
from engine.comparison.result import Comparison

__all__ = ["Comparison", "compare"]
