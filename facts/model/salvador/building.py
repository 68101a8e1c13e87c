"""The sections that El Salvador's provisions add to a description."""

from typing import Annotated

from facts.model.base import Choices, Section, fact
from facts.model.salvador.loads import Combination, FloorLoad, Guard, Impact, ReducedMember

RiskCategory = Annotated[str, Choices(**{name: (name, name) for name in ("I", "II", "III", "IV")})]
WallDirection = Annotated[str, Choices(x=("X", "X"), y=("Y", "Y"))]
Deck = Annotated[
    str,
    Choices(
        solid_slab=("losa densa de concreto", "solid concrete slab"),
        filled_deck=("deck metálico con concreto", "steel deck with concrete"),
        bare_deck=("deck metálico sin concreto", "steel deck without concrete"),
        wood_floor=("piso o techo de madera", "wooden floor or roof"),
        other_floor=("otro sistema de piso", "another floor system"),
    ),
]
PeriodFormula = Annotated[
    str,
    Choices(
        by_height=("por la altura", "by height"),
        by_storeys=("por el número de niveles", "by number of storeys"),
        by_walls=("por las paredes de corte", "by the shear walls"),
    ),
]
RedundancyCondition = Annotated[
    str,
    Choices(
        element_removal=("remoción de un elemento", "removal of an element"),
        perimeter_bays=("crujías perimetrales", "perimeter bays"),
    ),
]


class Diaphragms(Section):
    construction: Deck | None = fact("Construcción de los diafragmas", "Construction of the diaphragms")
    span_ratio: float | None = fact(
        "Longitud entre peralte del diafragma",
        "Diaphragm span over depth",
        help=("La mayor.", "The largest."),
        gt=0,
        le=1000,
    )
    deflection_ratio: float | None = fact(
        "Deformación del diafragma entre la deriva promedio",
        "Diaphragm deflection over the mean drift",
        help=("La menor.", "The least."),
        ge=0,
        le=1e4,
    )
    stiffness_change: float | None = fact(
        "Cambio de rigidez del diafragma entre niveles",
        "Change in diaphragm stiffness between levels",
        help=("El mayor; 0,5 es un 50 %.", "The largest; 0.5 is 50 %."),
        ge=0,
        le=1000,
    )
    semirigid_model: bool | None = fact(
        "El modelo incluye la rigidez del diafragma", "The model includes the diaphragm's stiffness"
    )


class SystemDetails(Section):
    frame_capacity: float | None = fact(
        "Fracción del sismo que pueden resistir los marcos de momento",
        "Share of the earthquake that the moment frames can resist",
        "share",
    )
    axial_ratio: float | None = fact(
        "Carga axial entre resistencia de las columnas en voladizo",
        "Axial load over strength of the cantilever columns",
        "share",
        help=("La mayor, con sismo.", "The largest, with the earthquake."),
    )
    period_formula: PeriodFormula | None = fact(
        "Fórmula del período aproximado",
        "Formula for the approximate period",
        help=("Si falta, por la altura.", "If absent, by height."),
    )


class ShearWall(Section):
    direction: WallDirection | None = fact("Dirección de la pared", "Direction of the wall")
    area: float | None = fact("Área del alma de la pared", "Web area of the wall", "m2", gt=0, le=1e4)
    length: float | None = fact("Longitud de la pared", "Length of the wall", "m", gt=0, le=5000)


class SystemsDetails(Section):
    base_area: float | None = fact(
        "Área de la base de la estructura", "Area of the structure's base", "m2", gt=0, le=1e8
    )
    x: SystemDetails | None = fact("Dirección X", "Direction X")
    y: SystemDetails | None = fact("Dirección Y", "Direction Y")
    shear_walls: list[ShearWall] | None = fact("Paredes de corte", "Shear walls", item="shear_wall")


class UpperSystem(Section):
    R: float | None = fact("R de la parte superior", "R of the upper part", gt=0, le=100)
    stiffness_ratio: float | None = fact(
        "Rigidez de la parte inferior entre la de la superior",
        "Stiffness of the lower part over the upper's",
        gt=0,
        le=1e9,
    )
    period: float | None = fact(
        "Período de la parte superior sola", "Period of the upper part alone", "s", gt=0, le=100
    )


class UpperPart(Section):
    storey: str | None = fact("Primer piso de la parte superior", "First storey of the upper part")
    two_stage: bool | None = fact("Se analiza en dos etapas", "It is analysed in two stages")
    x: UpperSystem | None = fact("Dirección X", "Direction X")
    y: UpperSystem | None = fact("Dirección Y", "Direction Y")


class RedundancyClaim(Section):
    condition: RedundancyCondition | None = fact(
        "Condición que se invoca para ρ = 1", "Condition claimed for ρ = 1"
    )
    strength_loss: float | None = fact(
        "Mayor pérdida de resistencia al remover un elemento",
        "Greatest loss of strength on removing an element",
        "share",
    )
    causes_extreme_torsion: bool | None = fact(
        "La remoción causa torsión extrema", "The removal causes extreme torsion"
    )
    bays: float | None = fact(
        "Crujías perimetrales por lado",
        "Perimeter bays on each side",
        help=(
            "Las del lado que tiene menos; una pared cuenta su longitud entre la altura.",
            "Of the side with fewest; a wall counts its length over the height.",
        ),
        ge=0,
        le=1e4,
    )


class Reliefs(Section):
    """Each applies only where it is claimed here, and earned."""

    sds_cap: bool | None = fact("Se invoca el tope de SDS", "The cap on SDS is claimed")
    accommodates_drift: bool | None = fact(
        "Divisiones, techos y fachadas diseñados para la deriva",
        "Partitions, ceilings and façades designed for the drift",
    )
    cantilever_masonry: bool | None = fact(
        "Las paredes de mampostería trabajan en voladizo", "The masonry walls act as cantilevers"
    )
    light_construction: bool | None = fact("Construcción liviana", "Light construction")
    R_by_line: bool | None = fact(
        "Cada línea de resistencia usa su propio R", "Each line of resistance uses its own R"
    )
    soil_interaction: bool | None = fact(
        "Se reduce por interacción suelo-estructura", "Soil-structure interaction is used to reduce"
    )
    p_delta_included: bool | None = fact(
        "El análisis ya incluye los efectos P-delta", "The analysis already includes P-delta effects"
    )
    x: RedundancyClaim | None = fact("Dirección X", "Direction X")
    y: RedundancyClaim | None = fact("Dirección Y", "Direction Y")


class SalvadorDeclared(Section):
    risk_category: RiskCategory | None = fact("Categoría de riesgo declarada", "Declared risk category")


class SalvadorBuilding(Section):
    diaphragms: Diaphragms | None = fact("Diafragmas", "Diaphragms")
    system_details: SystemsDetails | None = fact(
        "Detalles del sistema estructural", "Details of the structural system"
    )
    upper_part: UpperPart | None = fact("Parte superior con otro sistema", "Upper part with another system")
    reliefs: Reliefs | None = fact("Concesiones que se invocan", "Reliefs claimed")
    floor_loads: list[FloorLoad] | None = fact(
        "Cargas de piso y de techo", "Floor and roof loads", item="floor_load"
    )
    reduced_members: list[ReducedMember] | None = fact(
        "Miembros con carga viva reducida", "Members with a reduced live load", item="reduced"
    )
    guards: list[Guard] | None = fact(
        "Barandas, barreras y escalones", "Rails, barriers and treads", item="guard"
    )
    impacts: list[Impact] | None = fact("Cargas de impacto", "Impact loads", item="impact")
    combinations: list[Combination] | None = fact(
        "Combinaciones de carga", "Load combinations", item="combination"
    )
