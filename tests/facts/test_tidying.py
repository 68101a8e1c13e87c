"""A description as people type it equals the clean one."""

from datetime import date

import pytest

import facts
from tests.facts.helpers import ONE_STOREY, problem, problems, read

CLEAN = """
edition: e030-2018
filed_on: '2026-09-14'
units: {force: kN, drift: percent}
site: {ubigeo: '010101', vs30: 450}
use: school
light_roof: false
protection: none
structure: {x: {system: rc_dual, wall_shear_share: 0.55}, y: {system: [masonry, rc_walls]}}
storeys:
- {name: Sótano, kind: basement, height: 2.8}
- {name: Piso 1, weight: 980.665, x: {drift_max: 0.42, drift_cm: 0.000467}}
transfers: [{storey: Piso 1}]
joints: [{direction: y, gap: 0.08, neighbour_has_joint: true}]
discontinuities: []
declared: {S: 1.05, soil: S2, irregularities: [torsion, soft_storey]}
"""
TYPED = """
Edition: E.030-2018
FILED ON: 14/09/2026
site: {Ubigeo: 010101, VS30: 450 m/s, ts: n/d}
use: Colegio
light-roof: NO
protection: no
structure: {X: {system: Dual, wall_shear_share: 55 %}, Y: {system: albanileria confinada; placas}}
storeys:
- {name: ' Sótano ', kind: SOTANO, height: 2,80}
- {name: Piso\xa01, weight: 100 tonf, x: {drift_max: 4.2 ‰, drift_cm: 467e-6}}
transfers: [{storey: PISO 1}]
joints: [{direction: Y, gap: 8 cm, neighbour_has_joint: Sí}]
discontinuities: ninguna
declared: {s: '1,05', soil: s2, irregularities: 'torsión, piso blando'}
Units: {force: KN, drift: '%'}
"""


def test_typed_equals_clean():
    assert read(TYPED) == read(CLEAN)
    assert read(CLEAN).storeys[1].x.drift_max == 0.42


@pytest.mark.parametrize("name", ["1", "01", "1.10", "1-2", "1:30", "no", "1e3", "0x10", "2026-01-01"])
def test_a_storey_name_is_kept_as_typed(name):
    building = read(f"storeys:\n- name: {name}\ntransfers:\n- storey: {name}\n")
    assert building.storeys[0].name == building.transfers[0].storey == name


def test_a_storey_name_in_json_is_kept_as_typed():
    assert read('{"storeys": [{"name": 1.1}, {"name": 1.10}, {"name": 2}]}').storey_names() == [
        "1.1",
        "1.10",
        "2",
    ]


@pytest.mark.parametrize("ubigeo", [80101, 80101.0, "80101", "'080101", "08 01 01"])
def test_a_ubigeo_that_lost_its_zero(ubigeo):
    assert facts.parse({"site": {"ubigeo": ubigeo}, "storeys": [{}]}).site.ubigeo == "080101"


@pytest.mark.parametrize(
    "typed",
    [
        "4/9/2026",
        "04-09-26",
        "4.9.2026",
        "2026/09/04",
        "2026-09-04T23:00:00-05:00",
        "4 de setiembre del 2026",
        "4-Sep-2026",
        "46269",
    ],
)
def test_dates_put_the_day_first(typed):
    assert read(f"{ONE_STOREY}filed_on: {typed}").filed_on == date(2026, 9, 4)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("filed_on: 09/14/2026", "día/mes/año"),
        ("filed_on: 2026-02-30", "no es una fecha"),
        ("use: almacén", "supply_store"),
        ("use: clínica", "no es un valor admitido"),
        ("light_roof: a veces", "«sí» o «no»"),
        ("light_roof: -1", "«sí» o «no»"),
        ("roofed_area: 1,250", "miles o decimales"),
        ("roofed_area: '1.250'", "miles o decimales"),
        ("roofed_area: 1:30", "no es un número"),
        ("roofed_area: 30 m", "va en m2"),
        ("roofed_area: [1, 2]", "un solo valor"),
        ("site: {n60: 20 %}", "sin unidad"),
        ("site: {ubigeo: 4161}", "seis dígitos"),
        ("site: Lima", "campos con su valor"),
        ("joints: dos", "una lista"),
        ("joints: [~]", "vacío"),
        ("units: {force: desconocido}", "tonf, kN, kgf"),
        ("instrumentation: {stations: 1.5}", "entero"),
    ],
)
def test_what_cannot_be_read_names_its_cause(line, cause):
    found = problem(ONE_STOREY + line)
    assert cause in found.message.es
    assert found.line == 2


def test_a_point_before_three_digits():
    assert read("storeys: [{weight: 1.250}]").storeys[0].weight == 1.25
    assert read("storeys: [{weight: 1.250 tonf, height: 2.8 m}]").storeys[0].weight == 1.25
    # Someone who writes decimal commas may mean thousands, unless that is impossible.
    assert [each.field for each in problems("storeys: [{weight: 1.250, height: '2,8'}]")] == [
        "storeys[0].weight"
    ]
    assert read("storeys: [{weight: '300,5', height: 2.750}]").storeys[0].height == 2.75


@pytest.mark.parametrize("typed", ["", "~", "'-'", "sin datos", "';'"])
def test_a_blank_list_is_unknown_and_never_none(typed):
    assert read(f"{ONE_STOREY}declared:\n  irregularities: {typed}").declared.irregularities is None
