"""The closed lists of words that a description may use."""

from typing import Annotated

from facts.model.base import Choices
from facts.model.salvador import SALVADOR_SYSTEMS, SALVADOR_USES

Direction = Annotated[str, Choices(x=("X", "X"), y=("Y", "Y"))]

Use = Annotated[
    str,
    Choices(
        housing=("vivienda", "housing"),
        office=("oficinas", "offices"),
        hotel=("hotel", "hotel"),
        restaurant=("restaurante", "restaurant"),
        warehouse=("depósito", "warehouse"),
        industry=("industria", "industry"),
        cinema=("cine", "cinema"),
        theatre=("teatro", "theatre"),
        stadium=("estadio", "stadium"),
        coliseum=("coliseo", "indoor arena"),
        shopping_centre=("centro comercial", "shopping centre"),
        bus_terminal=("terminal de buses", "bus terminal"),
        prison=("establecimiento penitenciario", "prison"),
        museum=("museo", "museum"),
        library=("biblioteca", "library"),
        supply_store=("almacén de abastecimiento", "supply store"),
        hospital=("hospital", "hospital"),
        health_post=("establecimiento de salud de primer nivel", "first-level health facility"),
        school=("colegio", "school"),
        institute=("instituto superior", "technical institute"),
        university=("universidad", "university"),
        fire_station=("estación de bomberos", "fire station"),
        police=("comisaría", "police station"),
        barracks=("cuartel", "barracks"),
        municipal_hall=("local municipal", "municipal hall"),
        port=("puerto", "port"),
        airport=("aeropuerto", "airport"),
        rail_station=("estación ferroviaria", "passenger rail station"),
        mass_transit=("sistema masivo de transporte", "mass transit"),
        communications=("central de comunicaciones", "communications centre"),
        power_plant=("central o subestación eléctrica", "power plant or substation"),
        reservoir=("reservorio de agua", "water reservoir"),
        water_plant=("planta de tratamiento de agua", "water treatment plant"),
        hazardous=("materiales peligrosos", "hazardous materials"),
        state_archive=("archivo esencial del Estado", "essential state archive"),
        shelter=("refugio ante desastres", "disaster shelter"),
        temporary=("construcción temporal", "temporary works"),
        **SALVADOR_USES,
        other=("otro", "other"),
    ),
]

System = Annotated[
    str,
    Choices(
        rc_frames=("pórticos de concreto armado", "concrete frames"),
        rc_dual=("dual de concreto armado", "concrete dual system"),
        rc_walls=("muros estructurales de concreto armado", "concrete structural walls"),
        rc_limited_ductility=("muros de ductilidad limitada", "limited-ductility walls"),
        masonry=("albañilería armada o confinada", "reinforced or confined masonry"),
        timber=("madera", "timber"),
        earth=("tierra", "earth"),
        steel_smf=("acero SMF", "steel SMF"),
        steel_imf=("acero IMF", "steel IMF"),
        steel_omf=("acero OMF", "steel OMF"),
        steel_scbf=("acero SCBF", "steel SCBF"),
        steel_ocbf=("acero OCBF", "steel OCBF"),
        steel_ebf=("acero EBF", "steel EBF"),
        **SALVADOR_SYSTEMS,
        other=("otro", "other"),
    ),
]

Irregularity = Annotated[
    str,
    Choices(
        soft_storey=("piso blando", "soft storey"),
        extreme_soft_storey=("piso blando extremo", "extreme soft storey"),
        weak_storey=("piso débil", "weak storey"),
        extreme_weak_storey=("piso débil extremo", "extreme weak storey"),
        mass=("masa o peso", "mass"),
        vertical_geometry=("geometría vertical", "vertical geometry"),
        discontinuity=("discontinuidad del sistema resistente", "discontinuity"),
        extreme_discontinuity=("discontinuidad extrema del sistema resistente", "extreme discontinuity"),
        torsion=("torsión", "torsion"),
        extreme_torsion=("torsión extrema", "extreme torsion"),
        reentrant_corners=("esquinas entrantes", "re-entrant corners"),
        diaphragm_discontinuity=("discontinuidad del diafragma", "diaphragm discontinuity"),
        non_parallel=("sistemas no paralelos", "non-parallel systems"),
    ),
]

Category = Annotated[str, Choices(**{name: (name, name) for name in ("A", "A1", "A2", "B", "C", "D")})]
Soil = Annotated[str, Choices(**{name: (name, name) for name in ("S0", "S1", "S2", "S3", "S4", "S5")})]
