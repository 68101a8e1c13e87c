"""The categorical clauses as production rules, forward-chained by durable-rules."""

from engine.durable.productions import export

__all__ = ["export"]
