"""The design loads and their combinations, as the designer declares them."""

from typing import Annotated

from facts.model.base import Choices, Section, fact

_MOST = 1e9  # in any unit of force

# The rows of Table 5.3, and the cases that the text adds to it.
Occupancy = Annotated[
    str,
    Choices(
        home_rooms=("residencial: habitaciones y pasillos", "residential: rooms and corridors"),
        home_balconies=("residencial: balcones", "residential: balconies"),
        home_stairs=("residencial: escaleras", "residential: stairs"),
        office_rooms=("oficinas: despachos", "offices: rooms"),
        office_lobbies=(
            "oficinas: lobbies y corredores de primera planta",
            "offices: ground-floor lobbies and corridors",
        ),
        office_corridors=("oficinas: corredores superiores", "offices: upper corridors"),
        office_cafeteria=("oficinas: cafetería", "offices: cafeteria"),
        hotel_rooms=("hoteles: habitaciones", "hotels: rooms"),
        hotel_public=("hoteles: servicios y áreas públicas", "hotels: services and public areas"),
        classrooms=("educativos: aulas", "schools: classrooms"),
        school_corridors=("educativos: pasillos y escaleras", "schools: corridors and stairs"),
        reading_rooms=("biblioteca: salones de lectura", "library: reading rooms"),
        book_stacks=("biblioteca: estantería", "library: stacks"),
        assembly_stairs=("reunión: escaleras", "assembly: stairs"),
        assembly_balconies=("reunión: balcones", "assembly: balconies"),
        assembly_lobbies=("reunión: vestíbulos", "assembly: lobbies"),
        assembly_plazas=("reunión: plazas", "assembly: plazas"),
        assembly_fixed_seats=("reunión: salones con asiento fijo", "assembly: halls with fixed seats"),
        assembly_halls=("reunión: salones sin asiento fijo", "assembly: halls without fixed seats"),
        assembly_stages=("reunión: escenarios y circulaciones", "assembly: stages and circulation"),
        car_parking=("estacionamiento de vehículos livianos", "car parking"),
        truck_parking=("estacionamiento de camiones y buses", "truck and bus parking"),
        sports_circulation=("deportivas: circulación", "sports: circulation"),
        sports_fixed_seats=("deportivas: asientos fijos", "sports: fixed seats"),
        sports_standing=("deportivas: zonas sin asientos", "sports: standing areas"),
        sports_courts=("deportivas: canchas", "sports: courts"),
        wholesale=("almacenes mayoristas", "wholesale stores"),
        retail=("almacenes minoristas", "retail stores"),
        light_storage=("bodegas livianas", "light storage"),
        heavy_storage=("bodegas pesadas", "heavy storage"),
        light_industry=("industrias livianas", "light industry"),
        heavy_industry=("industrias pesadas", "heavy industry"),
        roof_with_access=("azotea con acceso", "roof with access"),
        roof_without_access=("azotea sin acceso", "roof without access"),
        roof_steep=("azotea de más de 20°", "roof steeper than 20°"),
        roof_garden=("azotea de jardín o reuniones", "roof for gardens or gatherings"),
        roof_light=("cubierta liviana", "light roofing"),
        footbridge=("pasarela peatonal", "footbridge"),
        hospital_areas=("áreas de hospital", "hospital areas"),
        unlisted=("ocupación que la tabla no nombra", "an occupancy that the table does not name"),
    ),
]
MemberKind = Annotated[
    str,
    Choices(
        interior_column=("columna interior", "interior column"),
        exterior_column=("columna exterior sin losa en voladizo", "exterior column with no cantilever slab"),
        edge_column_cantilever=(
            "columna de borde con losa en voladizo",
            "edge column with a cantilever slab",
        ),
        corner_column_cantilever=(
            "columna de esquina con losa en voladizo",
            "corner column with a cantilever slab",
        ),
        edge_beam=("viga de borde sin losa en voladizo", "edge beam with no cantilever slab"),
        interior_beam=("viga interior", "interior beam"),
        other_member=("losa, voladizo u otro miembro", "slab, cantilever or other member"),
    ),
]
GuardKind = Annotated[
    str,
    Choices(
        handrail=("pasamanos o baranda", "handrail or guardrail"),
        grab_bar=("agarradero", "grab bar"),
        vehicle_barrier=("barrera para vehículos de pasajeros", "barrier for passenger vehicles"),
        stair_tread=("escalón de escalera fija", "tread of a fixed stair"),
    ),
]
ImpactKind = Annotated[
    str,
    Choices(
        cab_crane=("puente grúa con cabina", "cab-operated crane"),
        remote_crane=("puente grúa a control remoto", "remote-operated crane"),
        light_machinery=("maquinaria liviana", "light machinery"),
        piston_machinery=("maquinaria de émbolo o pistón", "reciprocating machinery"),
        hanger=("tensor de piso, balcón o escalera", "hanger of a floor, balcony or stair"),
        parking_ramp=(
            "cambio de pendiente, cola o reductor en estacionamiento",
            "change of slope, queue or speed bump in a car park",
        ),
    ),
]


class FloorLoad(Section):
    name: str | None = fact("Área cargada", "Loaded area")
    occupancy: Occupancy | None = fact("Ocupación", "Occupancy")
    live: float | None = fact(
        "Carga viva uniforme, sin reducir", "Uniform live load, unreduced", "force/m2", ge=0, le=_MOST
    )
    concentrated: float | None = fact(
        "Carga viva concentrada", "Concentrated live load", "force", ge=0, le=_MOST
    )
    blocks: float | None = fact(
        "Carga muerta de bloques y particiones",
        "Dead load of blocks and partitions",
        "force/m2",
        ge=0,
        le=_MOST,
    )
    structural_walls: bool | None = fact(
        "Las paredes son estructurales y están en el peso propio",
        "The walls are structural, and in the self-weight",
    )
    partitions: float | None = fact(
        "Carga viva de particiones movibles",
        "Live load of movable partitions",
        "force/m2",
        help=(
            "En oficinas, y donde las particiones puedan cambiar de lugar.",
            "In offices, and wherever partitions may move.",
        ),
        ge=0,
        le=_MOST,
    )


class ReducedMember(Section):
    name: str | None = fact("Miembro", "Member")
    kind: MemberKind | None = fact("Tipo de miembro", "Kind of member")
    occupancy: Occupancy | None = fact("Ocupación que soporta", "Occupancy that it carries")
    tributary_area: float | None = fact(
        "Área tributaria, sumados los niveles", "Tributary area, over all levels", "m2", gt=0, le=1e7
    )
    floors: int | None = fact("Pisos que soporta", "Floors that it carries", ge=1, le=1000)
    live: float | None = fact("Carga viva sin reducir", "Unreduced live load", "force/m2", gt=0, le=_MOST)
    reduced_live: float | None = fact("Carga viva reducida", "Reduced live load", "force/m2", ge=0, le=_MOST)


class Guard(Section):
    name: str | None = fact("Elemento de protección", "Guard")
    kind: GuardKind | None = fact("Tipo de protección", "Kind of guard")
    load: float | None = fact(
        "Carga concentrada de diseño", "Design concentrated load", "force", ge=0, le=_MOST
    )
    line_load: float | None = fact(
        "Carga lineal del pasamanos", "Line load on the handrail", "force/m", ge=0, le=_MOST
    )


class Impact(Section):
    name: str | None = fact("Elemento con impacto", "Element under impact")
    kind: ImpactKind | None = fact("Origen del impacto", "Source of the impact")
    factor: float | None = fact(
        "Factor de impacto",
        "Impact factor",
        help=("1,25 para un 25 % más.", "1.25 for 25 % more."),
        ge=1,
        le=10,
    )


class SeismicFactors(Section):
    x: float | None = fact("En X", "Along X", ge=0, le=10)
    y: float | None = fact("En Y", "Along Y", ge=0, le=10)


class Combination(Section):
    """A load that a combination leaves out has no factor."""

    name: str | None = fact("Combinación", "Combination")
    dead: float | None = fact(
        "Factor de la carga muerta",
        "Factor on the dead load",
        help=("Con el sismo vertical incluido.", "With the vertical earthquake in it."),
        ge=-10,
        le=10,
    )
    live: float | None = fact("Factor de la carga viva", "Factor on the live load", ge=0, le=10)
    roof: float | None = fact(
        "Factor de la carga viva de techo o de lluvia", "Factor on the roof live or rain load", ge=0, le=10
    )
    seismic: SeismicFactors | None = fact(
        "Factor del sismo horizontal",
        "Factor on the horizontal earthquake",
        help=("Con ρ incluido; actúa con ambos signos.", "With ρ in it; it acts with both signs."),
    )
