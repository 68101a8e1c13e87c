"""The foundation: its kind, its stability, and what ties it together."""

from typing import Annotated

from facts.model.base import Choices, Section, fact
from facts.model.structure import MOST_FORCE

FoundationKind = Annotated[
    str,
    Choices(
        footings=("zapatas aisladas", "isolated footings"),
        strips=("cimientos corridos", "strip footings"),
        raft=("platea", "raft"),
        piles=("zapatas sobre pilotes", "footings on piles"),
        caissons=("cajones o pilares perforados", "caissons or drilled piers"),
    ),
]
TieBeams = Annotated[
    str,
    Choices(
        none=("ninguna", "none"),
        one_way=("en una dirección", "in one direction"),
        both_ways=("en ambas direcciones", "in both directions"),
    ),
]


class Overturning(Section):
    overturning_moment: float | None = fact(
        "Momento de volteo",
        "Overturning moment",
        "force*m",
        help=(
            "En el fondo de cimentación, con las fuerzas de diseño y sin el factor 0,8.",
            "At the underside of the foundation, from the design forces and without the factor 0.8.",
        ),
        gt=0,
        le=MOST_FORCE,
    )
    resisting_moment: float | None = fact(
        "Momento resistente al volteo", "Moment that resists overturning", "force*m", gt=0, le=MOST_FORCE
    )


class Footing(Section):
    name: str | None = fact("Zapata", "Footing")
    load: float | None = fact(
        "Carga vertical de la zapata", "Vertical load on the footing", "force", gt=0, le=MOST_FORCE
    )
    factored_load: float | None = fact(
        "Carga vertical amplificada de la zapata",
        "Factored vertical load on the footing",
        "force",
        gt=0,
        le=MOST_FORCE,
    )
    tie_force: float | None = fact(
        "Fuerza axial de diseño de sus conexiones",
        "Axial design force of its ties",
        "force",
        help=("La menor, en tracción o en compresión.", "The least, in tension or compression."),
        ge=0,
        le=MOST_FORCE,
    )


class Pile(Section):
    name: str | None = fact("Pilote", "Pile")
    load: float | None = fact(
        "Carga vertical del pilote", "Vertical load on the pile", "force", gt=0, le=MOST_FORCE
    )
    tension: float | None = fact(
        "Resistencia del pilote en tracción", "Tensile strength of the pile", "force", ge=0, le=MOST_FORCE
    )


class Foundation(Section):
    kind: FoundationKind | None = fact("Tipo de cimentación", "Kind of foundation")
    depth: float | None = fact(
        "Profundidad de cimentación",
        "Depth of the foundation",
        "m",
        help=("Desde el terreno, aunque haya sótanos.", "From the ground, even with basements."),
        ge=0,
        le=200,
    )
    allowable_pressure: float | None = fact(
        "Presión admisible del suelo",
        "Allowable pressure of the soil",
        "MPa",
        help=("La norma toma 1 kgf/cm² como 0,10 MPa.", "The code takes 1 kgf/cm² as 0.10 MPa."),
        gt=0,
        le=20,
    )
    tie_beams: TieBeams | None = fact("Vigas de conexión", "Tie beams")
    tsunami_refuge: bool | None = fact(
        "Edificación para evacuación vertical frente a tsunamis",
        "Building for vertical evacuation from tsunamis",
    )
    x: Overturning | None = fact("Dirección X", "Direction X")
    y: Overturning | None = fact("Dirección Y", "Direction Y")
    footings: list[Footing] | None = fact("Zapatas", "Footings", item="footing")
    piles: list[Pile] | None = fact("Pilotes", "Piles", item="pile")
