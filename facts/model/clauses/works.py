"""Works that only some projects have: a retrofit, an accelerometer station, limited-ductility walls."""

from facts.model.base import Section, fact


class Retrofit(Section):
    other_criteria: bool | None = fact(
        "Usa criterios distintos de los del reglamento", "Uses criteria other than the code's"
    )
    incremental: bool | None = fact("Reforzamiento progresivo", "Incremental strengthening")


class Pedestal(Section):
    length: float | None = fact("Largo del dado", "Length of the block", "m", gt=0, le=5)
    width: float | None = fact("Ancho del dado", "Width of the block", "m", gt=0, le=5)
    depth: float | None = fact("Profundidad del dado", "Depth of the block", "m", gt=0, le=5)
    projection: float | None = fact(
        "Altura del dado sobre la superficie", "Height of the block above the surface", "m", ge=0, le=5
    )
    strength: float | None = fact(
        "f'c del dado",
        "f'c of the block",
        "MPa",
        help=("La norma toma 175 kgf/cm² como 17,5 MPa.", "The code takes 175 kgf/cm² as 17.5 MPa."),
        gt=0,
        le=100,
    )


class Station(Section):
    room_area: float | None = fact("Área de la habitación", "Area of the room", "m2", gt=0, le=1e4)
    pedestal: Pedestal | None = fact("Dado de concreto del sensor", "Concrete block of the sensor")


class WallContinuity(Section):
    continuous_share: float | None = fact(
        "Fracción de muros continuos",
        "Share of continuous walls",
        "share",
        help=(
            "La menor, en número o en área, sin contar los sótanos.",
            "The least, by number or by area, basements apart.",
        ),
    )
    transfer_R: float | None = fact(
        "R del sistema de transferencia", "R of the transfer system", gt=0, le=100
    )


class ThinWalls(Section):
    coupling_beams: bool | None = fact("Hay vigas de acoplamiento", "There are coupling beams")
    coupling_thickness: float | None = fact(
        "Menor espesor de las vigas de acoplamiento", "Least thickness of the coupling beams", "m", gt=0, le=5
    )
    x: WallContinuity | None = fact("Dirección X", "Direction X")
    y: WallContinuity | None = fact("Dirección Y", "Direction Y")
