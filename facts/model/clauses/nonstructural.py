"""Non-structural elements, appendages and equipment."""

from typing import Annotated

from facts.model.base import Choices, Section, fact
from facts.model.structure import MOST_FORCE

ElementKind = Annotated[
    str,
    Choices(
        facade=("elemento que puede caer fuera del edificio", "element that can fall outside the building"),
        partition=("muro o tabique interior", "inner wall or partition"),
        parapet=("parapeto, pérgola o casa de máquinas", "parapet, pergola or machine room"),
        tank=("tanque sobre la azotea", "tank on the roof"),
        equipment=("equipo rígido fijo al piso", "rigid equipment fixed to the floor"),
        fence=("cerco", "fence"),
        mast=("letrero, chimenea, torre o antena", "sign, chimney, tower or antenna"),
        diaphragm=("piso o techo que actúa como diafragma", "floor or roof that acts as a diaphragm"),
        other=("otro", "other"),
    ),
]
Support = Annotated[
    str,
    Choices(
        base=("en la base o bajo ella", "at or below the base"),
        slab=("en la losa que techa el piso", "on the slab that roofs the storey"),
        two_levels=("entre el suelo y el techo del piso", "between the storey's floor and its ceiling"),
    ),
]


class Element(Section):
    name: str | None = fact("Elemento", "Element")
    kind: ElementKind | None = fact("Tipo de elemento", "Kind of element")
    storey: str | None = fact("Piso", "Storey")
    support: Support | None = fact(
        "Apoyo del elemento",
        "Support of the element",
        help=("Si falta, en la losa que techa el piso.", "If absent, on the slab that roofs the storey."),
    )
    weight: float | None = fact("Peso del elemento", "Weight of the element", "force", gt=0, le=MOST_FORCE)
    area: float | None = fact(
        "Área del elemento",
        "Area of the element",
        "m2",
        help=("Si su masa es distribuida.", "If its mass is distributed."),
        gt=0,
        le=1e6,
    )
    acceleration: float | None = fact(
        "Aceleración del nivel",
        "Acceleration of the level",
        "g",
        help=(
            "Del análisis dinámico; entre dos niveles, su promedio. Si falta, Fi/Pi.",
            "From the dynamic analysis; between two levels, their mean. If absent, Fi/Pi.",
        ),
        gt=0,
        le=10,
    )
    design_force: float | None = fact(
        "Fuerza horizontal de diseño", "Horizontal design force", "force", ge=0, le=MOST_FORCE
    )
    design_load: float | None = fact(
        "Carga horizontal de diseño por unidad de área",
        "Horizontal design load per unit of area",
        "force/m2",
        ge=0,
        le=MOST_FORCE,
    )
    vertical_force: float | None = fact(
        "Fuerza sísmica vertical de diseño", "Vertical seismic design force", "force", ge=0, le=MOST_FORCE
    )
    allowable_stress: bool | None = fact("Diseñado por esfuerzos admisibles", "Designed by allowable stress")
    attached: bool | None = fact(
        "Acompaña la deformación de la estructura", "Follows the structure's deformation"
    )
    on_long_span: bool | None = fact(
        "Apoyado en una gran luz o en un volado", "Carried by a long span or a cantilever"
    )
