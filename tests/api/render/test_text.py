import re

import pytest

import facts
from api import render
from api.render.fields import gather, storey_list
from api.render.traces import merged_steps, workings
from api.render.tree import explanation
from api.render.view import view_of
from tests.api.render.made_up import drift, finding, report

STOREYS = ["S1", "1", "2", "3", "4"]


def flat(text):
    return " ".join(text.replace("│", " ").split())


def test_sections_come_in_the_order_in_which_a_reviewer_needs_them():
    text = flat(render.text(report()))
    parts = [
        "NO CUMPLE: Edificio de prueba Este proyecto de norma no es ley.",
        "cumple 2",
        "1. Deriva máxima (X e Y; piso 2) Norma de prueba, art. 32, tabla 11",
        "Proyecto: 0,0084 · La norma exige: 0,007 > X e Y, piso 2: 0,0084 > 0,007",
        "Cómo subsanar: Rigidizar",
        "Piso blando (X e Y). Norma de prueba, art. 1 Vale la del modelo.",
        "Rigidez lateral (X e Y; pisos 2, 3)",
        "Estudio de suelos [ ] DECISIVA. Perfil",
        "[ ] Firma",
        "Planos [ ] Muros",
        "Respondió «sí»: Revisor 1 (revisor). Lámina E-02.",
        "Proyecto: 1 020 tonf · Límite: 1 000 tonf · Margen: 2 %",
        "pórticos de concreto armado",
        "X: 1 250,5 tonf · Y: 980 tonf",
        "1. Se supone que no hay torsión.",
        "Quien decide es el revisor",
    ]
    assert re.search(".*".join(map(re.escape, parts)), text)
    assert text.count("Deriva máxima") == 1


def test_a_report_that_complies_says_how_much_is_left_to_review():
    counts = {"pass": 40, "review": 12}
    assert "Quedan 12 puntos" in view_of(report(verdict="complies", counts=counts, findings=[])).meaning


@pytest.mark.parametrize(
    "difference",
    [{"provided": 0.009}, {"storeys": ["3"]}, {"item": "Junta 2"}, {"assumes": []}, {"message": "Otra."}],
)
def test_directions_that_differ_in_anything_stay_apart(difference):
    assert len(view_of(report(findings=[drift("x"), drift("y", **difference)])).failures) == 2


def test_findings_of_one_direction_are_never_merged():
    assert len(view_of(report(findings=[drift("x"), drift("x", id="again")])).failures) == 2


@pytest.mark.parametrize(("provided", "shown"), [(0.00700021234, "0,0070002"), (0.0070041234, "0,007004")])
def test_a_figure_just_over_its_limit_has_just_the_digits_that_tell_it_apart(provided, shown):
    [entry] = view_of(report(findings=[drift("x", provided=provided)])).failures
    assert (entry.provided, entry.required) == (shown, "0,007")


def test_only_a_failure_says_that_the_code_requires_its_figure():
    question = finding("period.plausible", "review", provided=0.3, required=0.6, unit="s")
    assert "Proyecto: 0,3 s · Referencia: 0,6 s" in flat(render.text(report(findings=[question])))


def test_an_answer_of_no_is_a_failure_that_names_who_gave_it():
    answered = {"answer": False, "by": "Revisor 2", "role": "reviewer", "note": None}
    view = view_of(report(findings=[finding("walls.drawn", "fail", answered=answered)]))
    assert view.failures[0].answered == "Respondió «no»: Revisor 2 (revisor)."
    assert view.checklist == []


def test_users_text_cannot_write_on_the_terminal_or_pose_as_a_line():
    hostile = "a\x1b[2J\x07\x9b\u202e\r\nCUMPLE"
    made = report(name=hostile, findings=[drift("x", item=hostile, steps=[hostile])])
    for text in (render.text(made, file=hostile), explanation(made, "drift.limit")):
        assert not re.search("[\x1b\x07\x9b\u202e\r]|^CUMPLE", text, re.MULTILINE)


def test_lines_fit_the_width_and_colour_adds_nothing_else():
    plain = render.text(report(), width=60)
    assert max(map(len, plain.splitlines())) == 60
    coloured = render.text(report(), width=60, colour=True)
    assert coloured != plain == re.sub("\x1b\\[\\d+m", "", coloured)


@pytest.mark.parametrize(
    ("paths", "labels"),
    [
        ("declared.x.R declared.y.R", ["R declarado (X e Y)"]),
        ("storeys[].y.stiffness", ["Rigidez lateral (Y; todos los pisos)"]),
        (
            "storeys[0].x.stiffness storeys[2].y.stiffness",
            ["Rigidez lateral (X; piso S1)", "Rigidez lateral (Y; piso 2)"],
        ),
        ("plan.length.x", ["Dimensión total en planta (X)"]),
        ("joints[1].gap", ["Juntas sísmicas: Ancho de la junta (n.º 2)"]),
        ("no.such.field", ["no.such.field"]),
    ],
)
def test_missing_fields_by_their_labels(paths, labels):
    assert [field.label for field in gather(paths.split(), STOREYS, "es")] == labels


def test_runs_of_storeys_are_shortened():
    assert storey_list(["S1", "2", "3", "4"], STOREYS, "es") == "pisos S1, 2 a 4"
    assert storey_list(["Piso 1"], ["Piso 1"], "es") == "Piso 1"


def test_a_tree_reaches_the_inputs_and_opens_a_shared_node_once():
    tree = flat(explanation(report(), "drift.limit"))
    assert "[storeys[].{x,y}.drift_max] X e Y, por piso: 1: 0,001; 2: 0,0014; 3: —" in tree
    assert "Origen: modelo.xlsx, Story Drifts, filas 12, 13" in tree
    assert (tree.count("[R]"), tree.count("(ver abajo)"), tree.count("Sistema [")) == (2, 1, 1)


@pytest.mark.parametrize(("over", "heading"), [("storey", "Piso"), ("mode", "N.º"), ("joint", "N.º")])
def test_only_a_list_over_the_storeys_is_labelled_with_them_whatever_its_length(over, heading):
    made = report()
    periods = [0.4 / number for number in range(1, len(made["storeys"]) + 1)]
    made["trace"]["periods"] = {"title": "Períodos", "value": periods, "over": over}
    assert workings(made, ["periods"])["periods"].table[0][0] == heading
    assert f"por {heading.lower()}:" in explanation(made, "periods")


@pytest.mark.parametrize("name", ["x.V", "V:x", "X.v", "V.x"])
def test_a_direction_leaves_the_other_out(name):
    tree = flat(explanation(report(), name))
    assert tree.startswith("Cortante basal [V] = 1 250,5 tonf")
    assert "980" not in tree


def test_steps_that_read_alike_are_gathered_and_name_only_their_own_storeys():
    steps = [
        f"{side}, piso {n}: {text}" for side in "XY" for n, text in ((1, "2 > 1"), (3, "2 > 1"), (4, "5 > 1"))
    ]
    assert merged_steps([*steps, "Zona: 4"], "es") == [
        "X e Y, piso 1, 3: 2 > 1",
        "X e Y, piso 4: 5 > 1",
        "Zona: 4",
    ]


def test_the_table_of_storeys_runs_top_down():
    columns = [(column.heading, column.cells) for column in view_of(report()).by_storey]
    assert columns == [("Piso", ["3", "2", "1"]), ("Deriva amplificada, X e Y", ["—", "0,0084", "0,006"])]


def test_depth_stops_the_tree():
    tree = explanation(report(), "V", depth=1)
    assert "[R]" in tree
    assert "Sistema" not in tree


def test_assumptions_that_say_the_same_are_one_and_findings_still_point_at_them():
    assumed = {
        "a": "Torsión: ausente.",
        "b": "Un bloque.",
        "c": "Masa: ausente.",
        "d": "Sin muros.",
        "e": "Otro.",
    }
    findings = [drift("x", assumes=["c", "e"]), drift("y", assumes=["a", "b", "d"])]
    view = view_of(report(assumptions=assumed, findings=findings))
    assert view.assumptions == ["Torsión; Masa: ausente.", "Un bloque.", "Sin muros.", "Otro."]
    assert [entry.assumed for entry in view.failures] == ["1, 4", "1 a 3"]


def test_a_findings_id_keeps_to_its_direction():
    tree = flat(explanation(report(), "drift.limit:y"))
    assert "fila 13" in tree
    assert "X" not in tree


@pytest.mark.parametrize("name", ["drift.limt", "deriva maxima", "y.drift.limt"])
def test_an_unknown_name_gets_suggestions(name):
    with pytest.raises(facts.InputError, match=r"Quiso decir .*drift\.limit \(Deriva máxima\)"):
        explanation(report(), name)
