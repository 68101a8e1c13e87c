"""The hazard at a site in El Salvador. The provisions hold none of these figures: the user gives them."""

from typing import Annotated

from facts.model.base import Choices, Section, fact

SiteClass = Annotated[
    str, Choices(**{name: (name, name) for name in ("A", "B", "BC", "C", "CD", "D", "DE", "E", "F")})
]

_FAULTS = {
    "jalpatagua": "Jalpatagua", "zacamil": "Zacamil", "ipala": "Ipala", "metapan": "Metapán",
    "ocotepeque": "Ocotepeque", "coatepeque": "Coatepeque", "guaycume": "Guaycume",
    "san_vicente": "San Vicente", "apastepeque": "Apastepeque-Pulguero", "el_triunfo": "El Triunfo",
    "san_miguel": "San Miguel", "intipuca": "Intipucá", "erandique": "Erandique", "san_juan": "San Juan",
}  # fmt: skip
MappedFault = Annotated[str, Choices(**{word: (name, name) for word, name in _FAULTS.items()})]


class Ordinate(Section):
    period: float | None = fact("Período espectral", "Spectral period", "s", ge=0, le=20)
    acceleration: float | None = fact(
        "Aceleración Sn del sismo extremo", "Acceleration Sn of the extreme earthquake", "g", gt=0, le=20
    )
    site_factor: float | None = fact("Coeficiente de sitio Fn", "Site coefficient Fn", gt=0, le=20)


class ActiveFault(Section):
    mapped: MappedFault | None = fact(
        "Falla de la tabla 6.1",
        "Fault of Table 6.1",
        help=(
            "Si es una de ellas, no hace falta su tasa de actividad.",
            "If it is one of them, its slip rate is not needed.",
        ),
    )
    distance_km: float | None = fact(
        "Distancia a la falla, en km",
        "Distance to the fault, in km",
        help=(
            "A la proyección en superficie de sus primeros 10 km de profundidad.",
            "To the surface projection of its top 10 km.",
        ),
        ge=0,
        le=1000,
    )
    magnitude: float | None = fact(
        "Magnitud momento que puede producir", "Moment magnitude it can produce", gt=0, le=10
    )
    slip_rate: float | None = fact("Tasa de actividad, en mm/año", "Slip rate, in mm/year", ge=0, le=1000)


class HazardPoint(Section):
    acceleration: float | None = fact(
        "Aceleración espectral de la curva", "Spectral acceleration of the curve", "g", gt=0, le=100
    )
    exceedance: float | None = fact(
        "Frecuencia anual de excedencia", "Annual rate of exceedance", gt=0, le=1000
    )


class SalvadorSite(Section):
    sds: float | None = fact(
        "SDS",
        "SDS",
        "g",
        help=("De diseño, para períodos cortos.", "Design value, for short periods."),
        gt=0,
        le=10,
    )
    sd1: float | None = fact(
        "SD1",
        "SD1",
        "g",
        help=("De diseño, para períodos largos.", "Design value, for long periods."),
        gt=0,
        le=10,
    )
    s1: float | None = fact(
        "S1",
        "S1",
        "g",
        help=(
            "Del sismo extremo a 1 s, sin efectos de sitio.",
            "Of the extreme earthquake at 1 s, without site effects.",
        ),
        gt=0,
        le=10,
    )
    site_class: SiteClass | None = fact(
        "Tipo de suelo según el laboratorio", "Site class from the laboratory"
    )
    ordinates: list[Ordinate] | None = fact(
        "Espectro multiperíodo",
        "Multi-period spectrum",
        help=("Las 14 ordenadas, de 0 a 4 s, en orden.", "The 14 ordinates, from 0 to 4 s, in order."),
        item="ordinate",
    )
    faults: list[ActiveFault] | None = fact("Fallas activas", "Active faults", item="fault")
    hazard_curve: list[HazardPoint] | None = fact(
        "Curva de amenaza",
        "Hazard curve",
        help=("Para un período, de menor a mayor aceleración.", "For one period, by rising acceleration."),
        item="hazard",
    )
