import pytest

from tests.facts.helpers import ONE_STOREY, problem, read


def test_anchors_and_merges():
    building = read(
        "storeys:\n- &typical {height: 3, weight: 300}\n- *typical\n- {<<: *typical, weight: 220}"
    )
    assert [(storey.height, storey.weight) for storey in building.storeys] == [(3, 300), (3, 300), (3, 220)]


@pytest.mark.parametrize(
    "text",
    [
        "{storeys: [{height: 2,5}]}",
        "---\nstoreys: [{height: 250 cm}]\n---\n",
        "```yaml\nstoreys: [{height: 2.5}]\n```",
        "storeys:\n\xa0\xa0-\xa0height:\xa02.5",
        "storeys: [{weight: 1,250.5, height: 2,5 m}]",
    ],
)
def test_ways_of_saving(text):
    assert read(text).storeys[0].height == 2.5


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("site:\n\tvs30: 400", 3, "tabulaciones"),
        ("site: {vs30: 400\nuse: office", 2, "llave"),
        ("name: 'Torre\nuse: office", 2, "comillas"),
        ("name: Torre: A", 2, "entre comillas"),
        ("name: a\x07", 2, "carácter de control"),
        ("name: *other", 2, "alias"),
        ("joints: &own [*own]", 2, "alias"),
        ("name: !!python/name:str ''", 2, "etiqueta"),
        ("? [a]\n: 1", 2, "nombre de un campo"),
        ("---\nname: B", 2, "más de una descripción"),
        ("joints: [0,5, 1]", 2, "un número o dos"),
        ("site: {vs30: 1,250}", 2, "miles o decimales"),
    ],
)
def test_malformed(text, line, cause):
    found = problem(ONE_STOREY + text)
    assert cause in found.message.es
    assert found.line == line
