"""The description of one block: a structure between joints."""

from datetime import date
from typing import Annotated, Literal

from facts.model.analysis import Analysis, Declared
from facts.model.base import Choices, Section, fact
from facts.model.clauses import ClausesBuilding
from facts.model.notes import Answer, Source
from facts.model.salvador import SalvadorBuilding
from facts.model.site import Site
from facts.model.structure import Discontinuity, Joint, Plan, Storey, Structure, Transfer
from facts.model.words import Use

ForceUnit = Annotated[str, Choices(tonf=("tonf", "tonf"), kN=("kN", "kN"), kgf=("kgf", "kgf"))]
DriftUnit = Annotated[
    str,
    Choices(
        ratio=("fracción", "ratio"), percent=("por ciento", "per cent"), per_mille=("por mil", "per mille")
    ),
]
Protection = Annotated[
    str,
    Choices(
        none=("ninguna", "none"),
        isolation=("aislamiento", "isolation"),
        dampers=("disipadores", "dampers"),
    ),
]

Works = Annotated[
    str,
    Choices(
        new=("obra nueva", "new building"),
        repair=("reparación", "repair"),
        strengthening=("reforzamiento", "strengthening"),
    ),
]

DRIFT_RATIO = {"ratio": 1.0, "percent": 0.01, "per_mille": 0.001}


class Units(Section):
    force: ForceUnit = fact("Unidad de fuerza", "Unit of force", default="tonf")
    drift: DriftUnit = fact("Unidad de las derivas", "Unit of drift", default="ratio")


class UseArea(Section):
    use: Use | None = fact("Uso", "Use")
    area: float | None = fact(
        "Área del uso, sin sótanos", "Area of the use, without basements", "m2", gt=0, le=1e8
    )


class Instrumentation(Section):
    stations: int | None = fact("Estaciones acelerométricas", "Accelerometer stations", ge=0, le=1000)


class Core(Section):
    format: Literal[1] = fact("Versión del formato", "Format version", default=1)
    name: str | None = fact("Nombre del proyecto", "Project name")
    block: str | None = fact(
        "Bloque", "Block", help=("Una estructura entre juntas.", "A structure between joints.")
    )
    edition: str | None = fact(
        "Edición de la norma",
        "Edition of the code",
        help=(
            "Si falta, la vigente en la fecha de ingreso.",
            "If absent, the one in force on the filing date.",
        ),
    )
    filed_on: date | None = fact("Fecha de ingreso del expediente", "Filing date")
    units: Units = fact("Unidades", "Units", default=Units())
    site: Site | None = fact("Ubicación y suelo", "Place and soil")
    use: Use | None = fact("Uso", "Use")
    uses: list[UseArea] | None = fact(
        "Usos combinados", "Mixed uses", help=("En lugar de un solo uso.", "Instead of one use."), item="part"
    )
    works: Works | None = fact(
        "Tipo de obra", "Kind of works", help=("Si falta, obra nueva.", "If absent, a new building.")
    )
    roofed_area: float | None = fact(
        "Área techada del bloque", "Roofed area of the block", "m2", gt=0, le=1e8
    )
    project_roofed_area: float | None = fact(
        "Área techada de todos los bloques", "Roofed area of all the blocks", "m2", gt=0, le=1e8
    )
    light_roof: bool | None = fact(
        "Cobertura liviana",
        "Light roof",
        help=("Con sobrecarga de hasta 0,30 kPa.", "With a live load of up to 0.30 kPa."),
    )
    small_rural: bool | None = fact(
        "Pequeña construcción rural",
        "Small rural building",
        help=("De materiales tradicionales, en un caserío.", "Of traditional materials, in a hamlet."),
    )
    industrial_shed: bool | None = fact(
        "Nave industrial",
        "Industrial shed",
        help=("La edición de 2003 no le limita la deriva.", "The 2003 edition does not limit its drift."),
    )
    protection: Protection | None = fact("Protección sísmica", "Seismic protection")
    structure: Structure | None = fact("Sistema estructural", "Structural system")
    storeys: list[Storey] = fact(
        "Pisos",
        "Storeys",
        help=("De abajo hacia arriba.", "Bottom up."),
        item="storey",
        default=...,
        min_length=1,
    )
    plan: Plan | None = fact("Planta", "Plan")
    discontinuities: list[Discontinuity] | None = fact(
        "Elementos verticales desalineados", "Misaligned vertical elements", item="misaligned"
    )
    transfers: list[Transfer] | None = fact(
        "Transferencias",
        "Transfers",
        help=(
            "Lo que cargan, en un piso, los elementos que no llegan a la cimentación.",
            "What a storey's elements carry that stop above the foundation.",
        ),
        item="transfer",
    )
    joints: list[Joint] | None = fact("Juntas sísmicas", "Seismic joints", item="joint")
    instrumentation: Instrumentation | None = fact("Instrumentación", "Instrumentation")
    analysis: Analysis | None = fact("Análisis", "Analysis")
    declared: Declared | None = fact("Valores declarados por el proyectista", "The designer's own figures")


class Building(SalvadorBuilding, ClausesBuilding, Core):
    """A building description. An absent field is unknown; an empty list is "none"."""

    answers: list[Answer] | None = fact(
        "Respuestas a las preguntas de revisión", "Answers to review questions"
    )
    sources: list[Source] | None = fact("Origen de los datos importados", "Where imported figures came from")

    def storey_names(self) -> list[str]:
        return [storey.name or str(number) for number, storey in enumerate(self.storeys, 1)]
