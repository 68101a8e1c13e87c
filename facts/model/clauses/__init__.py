"""The sections that E.030's clauses outside the core ask for. The description inherits them."""

from facts.model.base import Section, fact
from facts.model.clauses.foundation import Foundation
from facts.model.clauses.modelling import MainElement, Modelling, TimeHistory
from facts.model.clauses.nonstructural import Element
from facts.model.clauses.papers import Documents, Studies
from facts.model.clauses.works import Retrofit, Station, ThinWalls


class ClausesBuilding(Section):
    non_building: bool | None = fact(
        "Estructura que no se comporta como una edificación",
        "A structure that does not behave as a building",
        help=("Tanque, silo, torre, muelle u otra semejante.", "A tank, silo, tower, pier or the like."),
    )
    documents: Documents | None = fact("Documentos del proyecto", "Project documents")
    studies: Studies | None = fact("Estudios del lugar", "Studies of the place")
    modelling: Modelling | None = fact("Criterios del modelo y del diseño", "Modelling and design criteria")
    main_elements: list[MainElement] | None = fact(
        "Muros y pórticos más cargados",
        "Most loaded walls and frames",
        help=(
            "Todos los que toman el 30 % o más del cortante de un entrepiso.",
            "All those that take 30 % or more of a storey's shear.",
        ),
        item="main_element",
    )
    time_history: TimeHistory | None = fact("Análisis tiempo-historia", "Time-history analysis")
    nonstructural: list[Element] | None = fact(
        "Elementos no estructurales",
        "Non-structural elements",
        help=(
            "Todos los del proyecto: los que no se listan no se verifican.",
            "All those of the project: any that is not listed is not checked.",
        ),
        item="element",
    )
    foundation: Foundation | None = fact("Cimentación", "Foundation")
    retrofit: Retrofit | None = fact("Reparación o reforzamiento", "Repair or strengthening")
    station: Station | None = fact("Estación acelerométrica de la base", "Accelerometer station at the base")
    thin_walls: ThinWalls | None = fact(
        "Muros de ductilidad limitada (2003)", "Limited-ductility walls (2003)"
    )
