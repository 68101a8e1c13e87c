"""The facts that only El Salvador's provisions ask for. The sections of the description inherit them."""

from facts.model.salvador.building import SalvadorBuilding, SalvadorDeclared
from facts.model.salvador.site import SalvadorSite
from facts.model.salvador.words import SALVADOR_SYSTEMS, SALVADOR_USES

__all__ = ["SALVADOR_SYSTEMS", "SALVADOR_USES", "SalvadorBuilding", "SalvadorDeclared", "SalvadorSite"]
