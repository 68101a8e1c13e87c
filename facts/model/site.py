"""Where the building stands, and what the soil study says."""

from typing import Annotated

from facts.model.base import Choices, Section, fact
from facts.model.salvador import SalvadorSite

LayerKind = Annotated[
    str, Choices(granular=("granular", "granular"), cohesive=("cohesivo", "cohesive"), rock=("roca", "rock"))
]


class Layer(Section):
    thickness: float | None = fact("Espesor del estrato", "Layer thickness", "m", gt=0, le=1000)
    kind: LayerKind | None = fact(
        "Tipo de estrato",
        "Kind of layer",
        help=(
            "Si falta, es granular el estrato que tiene N60 y cohesivo el que tiene Su.",
            "If absent, a layer with N60 is granular and one with Su is cohesive.",
        ),
    )
    vs: float | None = fact("Vs del estrato", "Layer Vs", "m/s", gt=0, le=6000)
    n60: float | None = fact("N60 del estrato", "Layer N60", gt=0, le=500)
    su: float | None = fact("Su del estrato", "Layer Su", "kPa", gt=0, le=5000)
    plasticity_index: float | None = fact("Índice de plasticidad", "Plasticity index", ge=0, le=1000)
    water_content: float | None = fact("Contenido de humedad", "Water content", "percent", ge=0, le=2000)


class SiteStudy(Section):
    S: float | None = fact("S del estudio de sitio", "S from the site study", gt=0, le=10)
    TP: float | None = fact("TP del estudio de sitio", "TP from the site study", "s", gt=0, le=20)
    TL: float | None = fact("TL del estudio de sitio", "TL from the site study", "s", gt=0, le=20)
    ground_improvement: bool | None = fact(
        "El estudio de sitio incluye el mejoramiento del suelo", "The site study includes ground improvement"
    )


class Place(Section):
    ubigeo: str | None = fact(
        "Ubigeo",
        "Ubigeo",
        help=("Código INEI de seis dígitos del distrito.", "The district's six-digit INEI code."),
        pattern=r"^[0-9]{6}$",
    )
    district: str | None = fact(
        "Distrito",
        "District",
        help=("Basta el ubigeo o el distrito.", "Either the ubigeo or the district is enough."),
    )
    province: str | None = fact("Provincia", "Province")
    department: str | None = fact("Departamento", "Department")


class Ground(Section):
    vs30: float | None = fact(
        "Vs30",
        "Vs30",
        "m/s",
        help=(
            "Velocidad media de las ondas de corte en los 30 m bajo la cimentación.",
            "Mean shear-wave velocity over the 30 m below the foundation.",
        ),
        gt=0,
        le=6000,
    )
    n60: float | None = fact(
        "N60",
        "N60",
        help=(
            "Promedio del ensayo SPT en los estratos granulares.",
            "Mean SPT count of the granular layers.",
        ),
        gt=0,
        le=500,
    )
    su: float | None = fact(
        "Su",
        "Su",
        "kPa",
        help=(
            "Resistencia media al corte no drenada de los estratos cohesivos.",
            "Mean undrained shear strength of the cohesive layers.",
        ),
        gt=0,
        le=5000,
    )
    ts: float | None = fact(
        "Período del terreno Ts",
        "Site period Ts",
        "s",
        help=("Medido con la razón espectral H/V.", "Measured by the H/V spectral ratio."),
        gt=0,
        le=20,
    )
    layers: list[Layer] | None = fact(
        "Estratos",
        "Soil layers",
        help=("De arriba abajo, desde el fondo de cimentación.", "Top down, from the foundation level."),
        item="layer",
    )
    study: SiteStudy | None = fact("Estudio de sitio", "Site study")


class Site(SalvadorSite, Ground, Place):
    pass
