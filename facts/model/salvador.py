"""The facts that only El Salvador's provisions ask for. The sections of the description inherit them."""

from typing import Annotated

from facts.model.base import Choices, Section, fact

SALVADOR_USES: dict[str, tuple[str, str]] = {}

SALVADOR_SYSTEMS: dict[str, tuple[str, str]] = {
    "rc_smf": ("marcos especiales de concreto reforzado", "special concrete moment frames"),
    "rc_imf": ("marcos intermedios de concreto reforzado", "intermediate concrete moment frames"),
    "rc_omf": ("marcos ordinarios de concreto reforzado", "ordinary concrete moment frames"),
}

RiskCategory = Annotated[str, Choices(**{name: (name, name) for name in ("I", "II", "III", "IV")})]


class SalvadorSite(Section):
    sds: float | None = fact("SDS", "SDS", "g", gt=0, le=10)
    sd1: float | None = fact("SD1", "SD1", "g", gt=0, le=10)
    s1: float | None = fact("S1", "S1", "g", gt=0, le=10)


class SalvadorDeclared(Section):
    risk_category: RiskCategory | None = fact("Categoría de riesgo declarada", "Declared risk category")


class SalvadorBuilding(Section):
    pass
