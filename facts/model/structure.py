"""The structure: its systems, storeys, plan, and joints."""

from typing import Annotated

from facts.model.base import Choices, Section, fact
from facts.model.words import Direction, System

StoreyKind = Annotated[
    str,
    Choices(
        normal=("normal", "normal"),
        basement=("sótano", "basement"),
        semi_basement=("semisótano", "semi-basement"),
        rooftop=("caseta de azotea", "rooftop"),
    ),
]
JointKind = Annotated[
    str, Choices(building=("entre edificios", "between buildings"), boundary=("lindero", "boundary"))
]

MOST_FORCE = 1e13  # in any unit; keeps every product finite


class LateralSystem(Section):
    system: System | list[System] | None = fact(
        "Sistema estructural",
        "Structural system",
        help=(
            "Si hay varios, rigen el menor R0 y la deriva más estricta.",
            "With several, the lowest R0 and the strictest drift limit hold.",
        ),
        item="system",
    )
    wall_shear_share: float | None = fact(
        "Fracción del cortante basal que toman los muros", "Share of the base shear on the walls", "share"
    )
    wall_density: float | None = fact(
        "Densidad de muros",
        "Wall density",
        "share",
        help=(
            "Área de muros entre área del piso; la menor de todos.",
            "Wall area over floor area; the least.",
        ),
    )
    wall_thickness: float | None = fact("Menor espesor de muro", "Least wall thickness", "m", gt=0, le=5)
    inverted_pendulum: bool | None = fact("Estructura tipo péndulo invertido", "Inverted-pendulum structure")
    allowable_stress: bool | None = fact(
        "Albañilería diseñada por esfuerzos admisibles",
        "Masonry designed by allowable stress",
        help=("Solo cambia R en la edición de 2003.", "It changes R in the 2003 edition only."),
    )


class Structure(Section):
    x: LateralSystem | None = fact("Dirección X", "Direction X")
    y: LateralSystem | None = fact("Dirección Y", "Direction Y")


class StoreyResults(Section):
    length: float | None = fact(
        "Dimensión de la estructura resistente", "Length of the resisting structure", "m", gt=0, le=5000
    )
    stiffness: float | None = fact("Rigidez lateral", "Lateral stiffness", "force/m", gt=0, le=MOST_FORCE)
    strength: float | None = fact(
        "Resistencia al corte",
        "Shear strength",
        "force",
        help=("La capacidad del entrepiso, no la demanda.", "The storey's capacity, not the demand."),
        gt=0,
        le=MOST_FORCE,
    )
    shear: float | None = fact("Cortante de entrepiso", "Storey shear", "force", ge=0, le=MOST_FORCE)
    shear_area: float | None = fact(
        "Área de columnas y muros", "Area of columns and walls", "m2", gt=0, le=1e6
    )
    drift_max: float | None = fact(
        "Deriva en el extremo más desfavorable", "Drift at the worst edge", "drift", ge=0
    )
    drift_avg: float | None = fact(
        "Deriva promedio de los extremos", "Mean drift of the edges", "drift", ge=0
    )
    drift_avg_peak: float | None = fact(
        "Mayor deriva promedio entre varios casos",
        "Largest mean drift of several cases",
        "drift",
        help=(
            "Solo si el caso de peor torsión, que da la deriva promedio, no es el de mayor promedio.",
            "Only where the case of worst torsion, which gives the mean drift, is not that of largest mean.",
        ),
        ge=0,
    )
    drift_cm: float | None = fact(
        "Deriva en el centro de masas", "Drift at the centre of mass", "drift", ge=0
    )
    displacement: float | None = fact(
        "Desplazamiento total en el extremo más desfavorable",
        "Total displacement at the worst edge",
        "m",
        ge=0,
        le=20,
    )
    displacement_cm: float | None = fact(
        "Desplazamiento total del centro de masas",
        "Total displacement of the centre of mass",
        "m",
        ge=0,
        le=20,
    )
    rayleigh_force: float | None = fact(
        "Fuerza para el período de Rayleigh", "Force for Rayleigh's period", "force", ge=0, le=MOST_FORCE
    )
    rayleigh_displacement: float | None = fact(
        "Desplazamiento para el período de Rayleigh",
        "Displacement for Rayleigh's period",
        "m",
        help=(
            "Elástico, del centro de masas en traslación pura, bajo esas fuerzas.",
            "Elastic, of the centre of mass in pure translation, under those forces.",
        ),
        ge=0,
        le=20,
    )


class Storey(Section):
    name: str | None = fact(
        "Piso", "Storey", help=("Si falta, su número desde abajo.", "If absent, its number from the bottom.")
    )
    height: float | None = fact("Altura de entrepiso", "Storey height", "m", gt=0, le=100)
    kind: StoreyKind = fact(
        "Tipo de piso",
        "Kind of storey",
        help=(
            "Un sótano está enterrado por todos sus lados; un semisótano tiene un lado libre.",
            "A basement is buried on all sides; a semi-basement has a free side.",
        ),
        default="normal",
    )
    weight: float | None = fact(
        "Peso sísmico",
        "Seismic weight",
        "force",
        help=("O bien la carga muerta y la viva.", "Or else the dead and live loads."),
        gt=0,
        le=MOST_FORCE,
    )
    dead: float | None = fact("Carga muerta", "Dead load", "force", gt=0, le=MOST_FORCE)
    live: float | None = fact("Carga viva", "Live load", "force", ge=0, le=MOST_FORCE)
    stored: float | None = fact(
        "Peso que se puede almacenar",
        "Weight that can be stored",
        "force",
        help=("En depósitos; aparte de la carga viva.", "In stores; apart from the live load."),
        ge=0,
        le=MOST_FORCE,
    )
    contents: float | None = fact(
        "Contenido de tanques y silos",
        "Contents of tanks and silos",
        "force",
        help=("Llenos; aparte de la carga viva.", "When full; apart from the live load."),
        ge=0,
        le=MOST_FORCE,
    )
    x: StoreyResults | None = fact("Dirección X", "Direction X")
    y: StoreyResults | None = fact("Dirección Y", "Direction Y")


class Lengths(Section):
    x: float | None = fact("En X", "Along X", "m", gt=0, le=5000)
    y: float | None = fact("En Y", "Along Y", "m", gt=0, le=5000)


class SkewElement(Section):
    angle: float | None = fact(
        "Ángulo con el eje principal", "Angle to the main axis", "degrees", ge=0, le=90
    )
    shear_share: float | None = fact("Fracción del cortante del piso", "Share of the storey shear", "share")


class Plan(Section):
    rigid_diaphragms: bool | None = fact("Diafragmas rígidos", "Rigid diaphragms")
    length: Lengths | None = fact("Dimensión total en planta", "Overall plan length")
    reentrant_corners: list[Lengths] | None = fact("Esquinas entrantes", "Re-entrant corners", item="corner")
    opening_ratio: float | None = fact(
        "Aberturas del diafragma",
        "Diaphragm openings",
        "share",
        help=(
            "Área abierta entre área bruta; la mayor de todos los pisos.",
            "Open over gross area; the largest.",
        ),
    )
    net_section_ratio: float | None = fact(
        "Sección neta del diafragma",
        "Net diaphragm section",
        "share",
        help=("Sección neta entre sección total; la menor de todas.", "Net over total section; the least."),
    )
    non_parallel: list[SkewElement] | None = fact(
        "Elementos no paralelos", "Non-parallel elements", item="skew"
    )


class Discontinuity(Section):
    storey: str | None = fact("Piso", "Storey")
    direction: Direction | None = fact("Dirección", "Direction")
    shear_share: float | None = fact(
        "Fracción del cortante que toma el elemento", "Share of the shear on the element", "share"
    )
    offset_ratio: float | None = fact(
        "Desplazamiento del eje entre la dimensión del elemento",
        "Offset of the axis over the element's size",
        ge=0,
        le=1000,
    )
    reoriented: bool | None = fact("Cambia de orientación", "Changes its orientation")


class Transfer(Section):
    storey: str | None = fact("Piso", "Storey")
    gravity_share: float | None = fact(
        "Fracción de la carga de gravedad transferida", "Share of the gravity load transferred", "share"
    )
    seismic_share: float | None = fact(
        "Fracción de la carga sísmica transferida", "Share of the seismic load transferred", "share"
    )


class Joint(Section):
    name: str | None = fact("Junta", "Joint")
    kind: JointKind | None = fact("Tipo de junta", "Kind of joint")
    direction: Direction | None = fact(
        "Dirección",
        "Direction",
        help=("La del movimiento que cierra la junta.", "That of the motion which closes the joint."),
    )
    gap: float | None = fact("Ancho de la junta", "Width of the joint", "m", ge=0, le=1000)
    height: float | None = fact(
        "Altura a la que se evalúa",
        "Height at which it is judged",
        "m",
        help=(
            "Desde el terreno natural; la del edificio más bajo.",
            "From the ground; the lower building's.",
        ),
        gt=0,
        le=2000,
    )
    neighbour_displacement: float | None = fact(
        "Desplazamiento amplificado del vecino", "Neighbour's amplified displacement", "m", ge=0, le=20
    )
    neighbour_has_joint: bool | None = fact(
        "El vecino deja su junta reglamentaria",
        "The neighbour leaves its own joint",
        help=("Sí también cuando el lote vecino está vacío.", "Yes too where the next lot is empty."),
    )
