"""The designer's analysis, and the figures that the designer declares."""

from typing import Annotated

from facts.model.base import Choices, Section, fact
from facts.model.salvador import SalvadorDeclared
from facts.model.structure import MOST_FORCE
from facts.model.words import Category, Irregularity, Soil

Method = Annotated[str, Choices(static=("estático", "static"), modal=("modal espectral", "modal"))]
Drifts = Annotated[str, Choices(elastic=("elásticas", "elastic"), amplified=("amplificadas", "amplified"))]
Partitions = Annotated[
    str,
    Choices(
        modelled=("modelada", "modelled"), isolated=("aislada", "isolated"), ignored=("ignorada", "ignored")
    ),
]


class Mode(Section):
    period: float | None = fact("Período del modo", "Period of the mode", "s", gt=0, le=100)
    ux: float | None = fact(
        "Masa efectiva en X", "Effective mass in X", "share", help=("No acumulada.", "Not cumulated.")
    )
    uy: float | None = fact(
        "Masa efectiva en Y", "Effective mass in Y", "share", help=("No acumulada.", "Not cumulated.")
    )


class AnalysisResults(Section):
    period: float | None = fact("Período fundamental", "Fundamental period", "s", gt=0, le=100)
    base_shear: float | None = fact(
        "Cortante basal sin escalar",
        "Base shear before scaling",
        "force",
        help=("La del primer entrepiso sobre los sótanos.", "That of the first storey above the basements."),
        gt=0,
        le=MOST_FORCE,
    )
    scale_factor: float | None = fact(
        "Factor de escala de las fuerzas",
        "Scale factor on the forces",
        help=("Si falta, 1.", "If absent, 1."),
        gt=0,
        le=1e6,
    )
    drift_scale: float | None = fact(
        "Factor de escala incluido en las derivas",
        "Scale factor left in the drifts",
        help=("Las derivas se dividen entre él. Si falta, 1.", "Drifts are divided by it. If absent, 1."),
        gt=0,
        le=1e6,
    )


class Analysis(Section):
    method: Method | None = fact("Método de análisis", "Method of analysis")
    drifts: Drifts | None = fact(
        "Tipo de derivas y desplazamientos",
        "Kind of drifts and displacements",
        help=(
            "Elásticas, tal como salen del modelo, o ya amplificadas.",
            "Elastic, as the model gives them, or already amplified.",
        ),
    )
    orthogonal: bool | None = fact("Se combinó 100 % + 30 %", "100 % + 30 % was applied")
    accidental_eccentricity: bool | None = fact(
        "Se incluyó la excentricidad accidental", "Accidental eccentricity was included"
    )
    partitions: Partitions | None = fact("Tabiquería en el modelo", "Partitions in the model")
    x: AnalysisResults | None = fact("Dirección X", "Direction X")
    y: AnalysisResults | None = fact("Dirección Y", "Direction Y")
    modes: list[Mode] | None = fact("Modos de vibración", "Modes of vibration", item="mode")


class DeclaredFactors(Section):
    R: float | None = fact(
        "R declarado",
        "Declared R",
        help=("Aquel con el que se corrió el análisis.", "The one that the analysis ran with."),
        gt=0,
        le=100,
    )
    drift_factor: float | None = fact(
        "Multiplicador de derivas declarado",
        "Declared drift multiplier",
        help=("El que se aplicó a los resultados elásticos.", "The one applied to the elastic results."),
        gt=0,
        le=100,
    )
    drift_limit: float | None = fact(
        "Límite de deriva declarado",
        "Declared drift limit",
        "drift",
        help=(
            "El que fija el proyectista para un uso industrial.",
            "The designer's own, for an industrial use.",
        ),
        gt=0,
    )


class DeclaredFigures(Section):
    zone: int | None = fact("Zona declarada", "Declared zone", ge=1, le=4)
    category: Category | None = fact("Categoría declarada", "Declared category")
    soil: Soil | None = fact("Perfil de suelo declarado", "Declared soil profile")
    Z: float | None = fact("Z declarado", "Declared Z", gt=0, le=2)
    U: float | None = fact("U declarado", "Declared U", gt=0, le=10)
    S: float | None = fact("S declarado", "Declared S", gt=0, le=10)
    TP: float | None = fact("TP declarado", "Declared TP", "s", gt=0, le=20)
    TL: float | None = fact("TL declarado", "Declared TL", "s", gt=0, le=20)
    irregularities: list[Irregularity] | None = fact("Irregularidades declaradas", "Declared irregularities")
    x: DeclaredFactors | None = fact("Dirección X", "Direction X")
    y: DeclaredFactors | None = fact("Dirección Y", "Direction Y")


class Declared(SalvadorDeclared, DeclaredFigures):
    pass
