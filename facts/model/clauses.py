"""The sections that E.030's clauses outside the core ask for. The description inherits them."""

from facts.model.base import Section


class ClausesBuilding(Section):
    pass
