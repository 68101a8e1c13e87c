import pytest

import facts
from tests.facts.etabs.exports import (
    CASES,
    DIAPHRAGMS,
    DRIFTS,
    EVERYTHING,
    FORCES,
    MASSES,
    MODES,
    REACTIONS,
    STOREYS,
    along,
    figures,
    imported,
    refused,
    said,
    sheets,
    xlsx,
)

ONE = {"storeys": [{"name": "1"}]}


def test_a_whole_export():
    building, account = imported(xlsx(sheets(*EVERYTHING)), **CASES)
    assert [(s.name, s.height, s.weight) for s in building.storeys] == [
        ("Piso 1", 4, 125),
        ("Piso 2", 3, 120),
        ("Azotea", 2.5, 80.5005),
    ]
    assert facts.dump(building)["storeys"][0]["x"] == {
        "stiffness": 16015.6,
        "shear": 51.25,
        "drift_max": 0.0009,
        "drift_avg": 0.0008,
        "displacement": 0.0036,
        "displacement_cm": 0.0032,
    }
    assert facts.dump(building)["storeys"][2]["y"] == {
        "stiffness": 18333.3,
        "shear": 22,
        "drift_max": 0.0005,
        "drift_avg": 0.00048,
        "displacement": 0.0063,
        "displacement_cm": 0.0059,
    }
    analysis = building.analysis
    assert (analysis.method, analysis.drifts) == ("modal", "elastic")
    assert (analysis.x.base_shear, analysis.y.base_shear) == (51.25, 55)
    assert [(m.period, m.ux, m.uy) for m in analysis.modes] == [
        (0.31, 0.84, 0.01),
        (0.27, 0.01, 0.86),
        (0.1, 0.11, 4.7e-5),
    ]
    assert "325.5 tonf in all" in said(account.taken)
    assert "spectral displacements cannot be subtracted" in said(account.missing)
    assert "already scaled" in said(account.cautions)
    assert facts.parse(facts.dump(building)) == building


def test_every_figure_remembers_its_row():
    building, _ = imported(STOREYS, xlsx({"Hoja1": sheets(DRIFTS)["Story Drifts"]}), MODES, **CASES)
    sources = {s.field: (s.file, s.table, s.row) for s in building.sources}
    assert len(sources) == 3 + 6 + 9
    assert sources["storeys[0].height"] == ("tabla1", "Story Definitions", 6)
    assert sources["storeys[1].y.drift_max"] == ("tabla2", "Story Drifts [Hoja1]", 9)
    assert sources["analysis.modes[2].uy"] == ("tabla3", "Modal Participating Mass Ratios", 6)


def test_what_is_lacking_names_its_table():
    missing = said(imported(DRIFTS.replace("Piso 2,SY", "Piso 2,Otro"), **CASES).account.missing)
    assert "Seismic weight: export Mass Summary by Story." in missing
    assert "Drift at the worst edge (Y: Piso 2): export Story Drifts." in missing
    assert "Storey height" not in missing


def test_the_kind_of_drifts_is_never_guessed():
    building, account = imported(DRIFTS, case_x="SX", case_y="SY")
    assert building.analysis is None
    assert "analysis.drifts is left absent" in said(account.cautions)


def test_drifts_and_forces_from_different_cases():
    amplified = DRIFTS.replace(",SX,", ",Deriva X,").replace("0.0011", "0.0066")
    building, _ = imported(amplified, FORCES, case_x="SX", drift_case_x="deriva x", drifts="amplified")
    assert (building.storeys[1].x.drift_max, building.analysis.x.base_shear) == (0.0066, 51.25)


def test_one_case_for_amplified_drifts_and_base_shear_is_questioned():
    account = imported(DRIFTS, FORCES, case_x="SX", drifts="amplified").account
    assert "One case cannot give both" in said(account.cautions)


def test_cases_are_required_only_by_tables_that_have_them():
    assert "Choose the case of each direction: SX, SY" in refused(DRIFTS)
    assert len(imported(MASSES, MODES).building.storeys) == 3


def test_tables_without_storeys_need_a_description():
    assert "--into" in refused(MODES)
    building, _ = imported(MODES, REACTIONS, into={"storeys": [{"height": 3}]}, **CASES)
    assert (len(building.analysis.modes), building.analysis.y.base_shear) == (3, 56)


class TestUnits:
    BARE = FORCES.replace(",,,,,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m\n", "")

    def test_are_never_guessed(self):
        assert "tabla1: The table Story Forces does not state its units" in refused(self.BARE, **CASES)

    def test_are_not_demanded_for_ratios(self):
        building, _ = imported(DRIFTS.replace(",,,,,,,,m,m,m\n", ""), DIAPHRAGMS, MODES, **CASES)
        assert along(building, "x", "drift_avg") == [0.0008, 0.001, 0.0005]
        assert building.storeys[1].height is None

    @pytest.mark.parametrize(
        ("units", "force", "shear"),
        [
            ("kN,m", "kN", 55),
            ("m, Tonf", "tonf", 55),
            ("kip, in, F", "tonf", 24.947580),
            ("N,mm", "tonf", 0.00560844),
        ],
    )
    def test_given(self, units, force, shear):
        building, _ = imported(self.BARE, units=units, **CASES)
        assert (building.units.force, building.analysis.y.base_shear) == (force, pytest.approx(shear))

    def test_the_table_outranks_the_user(self):
        assert imported(FORCES, units="kN,m", **CASES).building.analysis.y.base_shear == 539.36575

    @pytest.mark.parametrize(
        ("row", "units", "tonf"),
        [
            (",tonf-s²/m,tonf-s²/m,", None, 98.0665),
            (",kgf-s2/cm,kgf-s2/cm,", None, 9.80665),
            (",ton,ton,", None, 10),
            ("", "tonf,m", 98.0665),
            ("", "tonf,m,kg", 0.01),
        ],
    )
    def test_of_mass(self, row, units, tonf):
        building, _ = imported(f"Story,UX,UY,UZ\n{row}\nP1,10,10,0\n", units=units)
        assert building.storeys[0].weight == pytest.approx(tonf)

    @pytest.mark.parametrize("units", ["tonf", "m,m", "tonf,kg", "tonf,m,s"])
    def test_not_understood(self, units):
        assert "--units: The units" in refused(MASSES, units=units)

    def test_of_the_wrong_kind(self):
        assert "The unit «m» does not fit" in refused(MASSES.replace("kg,kg", "m,m"))

    def test_that_make_dwarf_storeys(self):
        assert "0.004 m high" in refused(STOREYS.replace(",,m,,,\n", ""), units="tonf,mm")


class TestBaseShear:
    BASEMENT = FORCES + "Sótano 1,SX,LinRespSpec,Max,Bottom,0,70,8,0,0,0\n"

    def test_is_that_above_the_basements(self):
        building, account = imported(self.BASEMENT, REACTIONS, case_x="SX")
        assert (building.storeys[0].kind, building.analysis.x.base_shear) == ("basement", 51.25)
        assert "Marked as a basement" in said(account.cautions)

    def test_a_semi_basement_is_above_ground(self):
        building, _ = imported(self.BASEMENT.replace("Sótano 1", "Semisótano"), case_x="SX")
        assert building.analysis.x.base_shear == 70

    def test_waits_for_the_kind_of_a_doubtful_storey(self):
        table = self.BASEMENT.replace("Sótano 1", "S1")
        building, account = imported(table, case_x="SX")
        assert building.analysis is None
        assert "«S1» may be a basement" in said(account.cautions)
        described = facts.dump(building)
        described["storeys"][0]["kind"] = "basement"
        assert imported(table, into=described, case_x="SX").building.analysis.x.base_shear == 51.25

    def test_is_not_the_reaction_under_basements(self):
        building, account = imported(
            REACTIONS, into={"storeys": [{"kind": "basement"}, {"name": "P1"}]}, **CASES
        )
        assert building.analysis is None
        assert "includes the basements" in said(account.cautions)

    def test_is_the_least_of_the_cases_and_has_no_sign(self):
        table = "Story,Load,Loc,P,VX,VY\nP1,EXP,Bottom,0,-90,0\nP1,EXN,Bottom,0,-80,0\n"
        building, _ = imported(table, case_x="EXP,EXN", units="tonf,m")
        assert (building.analysis.x.base_shear, building.storeys[0].x.shear) == (80, 90)

    def test_is_not_raised_by_a_second_export_of_the_case(self):
        building, _ = imported(FORCES.replace("51.25", "64"), FORCES, **CASES)
        assert building.analysis.x.base_shear == 51.25

    def test_of_a_design_case_is_flagged(self):
        account = imported(FORCES.replace("SX", "SX DISEÑO"), case_x="sx diseño").account
        assert "SX DISEÑO: by its name" in said(account.cautions)


class TestModes:
    def test_in_per_cent_as_in_version_9(self):
        table = "Mode,Period,UX,UY,UZ,SumUX,SumUY\n1,0.5,72.5,0.4,0,72.5,0.4\n2,0.4,0.6,80,0,73.1,80.4\n"
        assert figures(table, into=ONE)["analysis"]["modes"] == [
            {"period": 0.5, "ux": 0.725, "uy": 0.004},
            {"period": 0.4, "ux": 0.006, "uy": 0.8},
        ]

    def test_are_not_counted_twice(self):
        assert figures(MODES, MODES, into=ONE) == figures(MODES, into=ONE)
        assert "already has another value" in refused(MODES, MODES.replace("0.31", "0.35"), into=ONE)

    def test_of_several_cases_the_one_with_least_mass(self):
        building, account = imported(MODES + "Modal E+,1,0.33,0.8,0.7,0,0.8,0.7,0\n", into=ONE)
        assert [mode.period for mode in building.analysis.modes] == [0.33]
        assert "«Modal E+»" in said(account.cautions)

    def test_direction_factors_are_not_masses(self):
        assert "no known table" in refused("Case,Mode,Period,UX,UY,UZ,RZ\nModal,1,0.3,1,0,0,0\n", into=ONE)

    def test_of_sap2000(self):
        modes = (
            "OutputCase,StepType,StepNum,Period,UX,UY,UZ,SumUX,SumUY\n"
            "Text,Text,Unitless,Sec,Unitless,Unitless,Unitless,Unitless,Unitless\n"
            "MODAL,Mode,1,0.42,0.9,0,0,0.9,0\n"
        )
        reactions = (
            "OutputCase,CaseType,StepType,GlobalFX,GlobalFY\n"
            "Text,Text,Text,KN,KN\nSX,LinRespSpec,Max,980.665,4\n"
        )
        assert figures(modes, reactions, into=ONE, case_x="SX")["analysis"] == {
            "method": "modal",
            "x": {"base_shear": 100},
            "modes": [{"period": 0.42, "ux": 0.9, "uy": 0}],
        }
