"""The modes of vibration, each with its own mass, never the running sum."""

from facts.etabs import layouts
from facts.etabs.account import Account
from facts.etabs.export import Export
from facts.etabs.grids import Line
from facts.etabs.storeys import keep_once
from facts.etabs.table import Reading, Table
from facts.problems import quoted

Mode = dict[str, Reading]

_WHOLE = 1.05  # the whole mass, with room for rounding


def read_modes(export: Export, account: Account) -> list[Mode]:
    cases: dict[str, dict[float, Mode]] = {}
    names = {}
    for table in export.of(layouts.MODES):
        for key, rows in table.cases.items():
            names[key] = table.text(rows[0], "case")
            whole = _whole(table, rows)
            for row in rows:
                number = table.read(row, "mode" if "mode" in table.columns else "step", "ratio").value
                mode = cases.setdefault(key, {}).setdefault(number, {})
                label = f"{names[key]} {number:g}".strip()
                keep_once(mode, "period", label, table.read(row, "period", "time"))
                for column in ("ux", "uy"):
                    mass = table.read(row, column, "ratio")
                    keep_once(mode, column, label, mass.worth(mass.value / whole))
    if not cases:
        return []
    key = min(cases, key=lambda key: _mass(cases[key]))
    if len(cases) > 1:
        account.caution(
            f"Hay {len(cases)} casos modales. Se tomó {quoted(names[key])}, el que reúne menos masa; "
            "para usar otro, exporte solo ese.",
            f"There are {len(cases)} modal cases. {quoted(names[key])}, which gathers the least mass, was "
            "taken; to use another, export only that one.",
        )
    # A period too short for the table's decimals is printed as 0.
    return [mode for _, mode in sorted(cases[key].items()) if mode["period"].value]


def _whole(table: Table, rows: list[Line]) -> float:
    """ETABS 9 gives the masses in per cent, and does not say so."""
    columns = [column for column in ("ux", "uy") if not table.units.get(column)]
    is_percent = any(table.read(row, column, "ratio").value > _WHOLE for row in rows for column in columns)
    return 100 if is_percent else 1


def _mass(modes: dict[float, Mode]) -> float:
    return min(sum(mode[column].value for mode in modes.values()) for column in ("ux", "uy"))
