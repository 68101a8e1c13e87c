"""The words that El Salvador's provisions add to the shared lists of uses and systems."""

SALVADOR_USES: dict[str, tuple[str, str]] = {
    "unoccupied": ("estructura normalmente desocupada", "normally unoccupied structure"),
    "assembly": ("auditorio o lugar de congregación", "auditorium or place of assembly"),
    "emergency_centre": ("centro de comunicaciones de emergencia", "emergency communications centre"),
    "highly_toxic": ("sustancias altamente tóxicas", "highly toxic substances"),
}

# The rows of Table 7.1, but for the steel frames, whose words are shared.
SALVADOR_SYSTEMS: dict[str, tuple[str, str]] = {
    "rc_smf": ("marcos especiales de concreto reforzado", "special concrete moment frames"),
    "rc_imf": ("marcos intermedios de concreto reforzado", "intermediate concrete moment frames"),
    "rc_omf": ("marcos ordinarios de concreto reforzado", "ordinary concrete moment frames"),
    "bearing_rc_special": ("paredes de carga especiales de concreto", "special concrete bearing walls"),
    "bearing_rc_ordinary": ("paredes de carga ordinarias de concreto", "ordinary concrete bearing walls"),
    "bearing_masonry_special": (
        "paredes de carga especiales de mampostería",
        "special masonry bearing walls",
    ),
    "bearing_masonry_intermediate": (
        "paredes de carga intermedias de mampostería",
        "intermediate masonry bearing walls",
    ),
    "bearing_masonry_ordinary": (
        "paredes de carga ordinarias de mampostería",
        "ordinary masonry bearing walls",
    ),
    "combined_rc_special": (
        "combinado con paredes especiales de concreto",
        "building frame with special concrete walls",
    ),
    "combined_rc_ordinary": (
        "combinado con paredes ordinarias de concreto",
        "building frame with ordinary concrete walls",
    ),
    "combined_masonry_special": (
        "combinado con paredes especiales de mampostería",
        "building frame with special masonry walls",
    ),
    "combined_masonry_intermediate": (
        "combinado con paredes intermedias de mampostería",
        "building frame with intermediate masonry walls",
    ),
    "combined_masonry_ordinary": (
        "combinado con paredes ordinarias de mampostería",
        "building frame with ordinary masonry walls",
    ),
    "dual_steel_ebf": ("dual con marcos arriostrados excéntricos", "dual with eccentrically braced frames"),
    "dual_steel_scbf": (
        "dual con marcos arriostrados concéntricos especiales",
        "dual with special concentrically braced frames",
    ),
    "dual_rc_special": ("dual con paredes especiales de concreto", "dual with special concrete walls"),
    "dual_masonry_special": ("dual con paredes especiales de mampostería", "dual with special masonry walls"),
    "cantilever_steel_special": (
        "columnas en voladizo especiales de acero",
        "special steel cantilever columns",
    ),
    "cantilever_steel_ordinary": (
        "columnas en voladizo ordinarias de acero",
        "ordinary steel cantilever columns",
    ),
    "cantilever_rc_special": (
        "columnas en voladizo especiales de concreto",
        "special concrete cantilever columns",
    ),
    "cantilever_rc_intermediate": (
        "columnas en voladizo intermedias de concreto",
        "intermediate concrete cantilever columns",
    ),
}
