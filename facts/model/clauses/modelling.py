"""How the structure was modelled and its members designed, and any time-history analysis."""

from typing import Annotated

from facts.model.base import Choices, Section, fact
from facts.model.words import Direction

Sections = Annotated[str, Choices(gross=("brutas", "gross"), cracked=("fisuradas", "cracked"))]
_SRSS = ("raíz de la suma de cuadrados", "root of the sum of squares")
_ABSOLUTE_SUM = ("suma de valores absolutos", "sum of absolute values")
ModalCombination = Annotated[
    str,
    Choices(
        cqc=("cuadrática completa", "complete quadratic"),
        abs_srss=("0,25 ABS + 0,75 SRSS", "0.25 ABS + 0.75 SRSS"),
        srss=_SRSS,
        absolute_sum=_ABSOLUTE_SUM,
    ),
]
DirectionalCombination = Annotated[str, Choices(srss=_SRSS, absolute_sum=_ABSOLUTE_SUM)]
Results = Annotated[str, Choices(mean=("promedio", "mean"), maximum=("máximo", "maximum"))]


class FrameDesign(Section):
    frame_design_share: float | None = fact(
        "Fracción del cortante basal con que se diseñan los pórticos",
        "Share of the base shear that the frames are designed for",
        "share",
        help=(
            "En un sistema dual, con las ediciones de 2003 y 2016.",
            "In a dual system, under 2003 and 2016.",
        ),
    )


class Modelling(Section):
    sections: Sections | None = fact("Secciones de concreto y albañilería", "Concrete and masonry sections")
    slab_bending: bool | None = fact(
        "El modelo incluye la rigidez de las losas fuera de su plano",
        "The model includes the slabs' out-of-plane stiffness",
    )
    modal_combination: ModalCombination | None = fact("Combinación de los modos", "Combination of the modes")
    directional_combination: DirectionalCombination | None = fact(
        "Combinación de 100 % y 30 %", "Combination of 100 % and 30 %"
    )
    vertical_coefficient: float | None = fact(
        "Sismo vertical entre el peso",
        "Vertical seismic force over the weight",
        help=(
            "El aplicado, junto con el horizontal, a elementos verticales, pretensados y en voladizo.",
            "That applied, with the horizontal, to vertical, prestressed and cantilevered members.",
        ),
        ge=0,
        le=10,
    )
    long_spans: bool | None = fact(
        "Hay grandes luces o grandes volados", "There are long spans or long cantilevers"
    )
    allowable_stress_factor: float | None = fact(
        "Factor del sismo en esfuerzos admisibles",
        "Factor on the earthquake for allowable stresses",
        gt=0,
        le=10,
    )
    p_delta: bool | None = fact("Se incluyó el efecto P-delta", "The P-delta effect was included")
    x: FrameDesign | None = fact("Dirección X", "Direction X")
    y: FrameDesign | None = fact("Dirección Y", "Direction Y")


class MainElement(Section):
    name: str | None = fact("Muro o pórtico", "Wall or frame")
    storey: str | None = fact("Piso", "Storey")
    direction: Direction | None = fact("Dirección", "Direction")
    shear_share: float | None = fact(
        "Fracción del cortante del entrepiso", "Share of the storey shear", "share"
    )
    design_factor: float | None = fact(
        "Fuerza de diseño entre la del análisis", "Design force over that of the analysis", gt=0, le=10
    )


class HistoryDrift(Section):
    drift: float | None = fact(
        "Mayor deriva del tiempo-historia",
        "Greatest time-history drift",
        "drift",
        help=(
            "La del entrepiso más desfavorable, sin amplificar.",
            "That of the worst storey, not amplified.",
        ),
        ge=0,
    )


class TimeHistory(Section):
    record_sets: int | None = fact(
        "Conjuntos de registros",
        "Sets of records",
        help=("0 si no se hizo este análisis.", "0 if this analysis was not run."),
        ge=0,
        le=1000,
    )
    inelastic: bool | None = fact("El modelo es inelástico", "The model is inelastic")
    damping: float | None = fact(
        "Amortiguamiento viscoso entre el crítico", "Viscous over critical damping", "share"
    )
    results: Results | None = fact("Valor que se toma entre los registros", "Value taken among the records")
    deformation_ratio: float | None = fact(
        "Deformación de los elementos entre su capacidad",
        "Deformation of the members over their capacity",
        help=(
            "La mayor. La capacidad acaba al perder el soporte vertical o el 30 % de la resistencia.",
            "The greatest. Capacity ends where vertical support, or 30 % of the strength, is lost.",
        ),
        ge=0,
        le=100,
    )
    strength_divisor: float | None = fact(
        "R con que se verifica la resistencia", "R with which strength is checked", gt=0, le=100
    )
    x: HistoryDrift | None = fact("Dirección X", "Direction X")
    y: HistoryDrift | None = fact("Dirección Y", "Direction Y")
