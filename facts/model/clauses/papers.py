"""What the project's documents hold, and the studies of the place beyond the soil profile."""

from typing import Annotated

from facts.model.base import Choices, Section, fact

Document = Annotated[
    str,
    Choices(
        drawings=("planos", "drawings"),
        description=("memoria descriptiva", "descriptive report"),
        calculations=("memoria de cálculo", "calculation report"),
        specifications=("especificaciones técnicas", "technical specifications"),
    ),
]
DrawingNote = Annotated[
    str,
    Choices(
        system=("sistema estructural", "structural system"),
        periods=("períodos fundamentales en X y en Y", "fundamental periods along X and Y"),
        parameters=("parámetros sísmicos", "seismic parameters"),
        base_shear=("cortantes basales de diseño en X y en Y", "design base shears along X and Y"),
        displacements=(
            "desplazamientos máximos del techo y de entrepiso",
            "greatest roof and storey displacements",
        ),
        stations=("ubicación de las estaciones acelerométricas", "location of the accelerometer stations"),
    ),
]
UrbanArea = Annotated[
    str,
    Choices(
        established=("ni de expansión ni de reconstrucción", "neither expanding nor being rebuilt"),
        expansion=("de expansión urbana", "urban expansion"),
        reconstruction=("de reconstrucción tras un desastre", "rebuilding after a disaster"),
    ),
]

MOST_POINTS = 100_000


class Documents(Section):
    signed: list[Document] | None = fact(
        "Documentos firmados por el ingeniero civil colegiado",
        "Documents signed by the chartered civil engineer",
    )
    drawings_show: list[DrawingNote] | None = fact(
        "Datos que figuran en los planos", "Data shown on the drawings"
    )


class Measurement(Section):
    duration: float | None = fact(
        "Duración de la medición", "Length of the measurement", "minutes", gt=0, le=1e5
    )
    ts: float | None = fact("Ts de la medición", "Ts of the measurement", "s", gt=0, le=20)


class Microzonation(Section):
    area_km2: float | None = fact("Área estudiada en km²", "Area studied in km²", gt=0, le=1e5)
    borings: int | None = fact(
        "Puntos de exploración directa", "Points of direct exploration", ge=0, le=MOST_POINTS
    )
    microtremors: int | None = fact(
        "Puntos de microtrepidaciones", "Microtremor points", ge=0, le=MOST_POINTS
    )
    masw: int | None = fact("Ensayos MASW", "MASW tests", ge=0, le=MOST_POINTS)
    refraction: int | None = fact(
        "Líneas de refracción sísmica", "Seismic refraction lines", ge=0, le=MOST_POINTS
    )


class Studies(Section):
    urban_area: UrbanArea | None = fact("Tipo de área en que está el lote", "Kind of area that the lot is in")
    large_industry: bool | None = fact(
        "Gran complejo industrial o industria peligrosa",
        "Large industrial complex or hazardous industry",
        help=("De explosivos, inflamables o contaminantes.", "Of explosives, flammables or pollutants."),
    )
    microzonation: Microzonation | None = fact("Estudio de microzonificación", "Microzonation study")
    hv: list[Measurement] | None = fact("Mediciones H/V", "H/V measurements", item="measurement")
