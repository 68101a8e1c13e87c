"""A local folder may tighten the code and never loosen it, and can do nothing else."""

import os
from pathlib import Path

import pytest

import engine
import facts
from engine.coverage import coverage
from engine.local import try_folder
from tests.buildings import EDITIONS, changed, paths, random_building
from tests.engine.local_folders import CITE, Scribbler, check, text, value, write

EXAMPLES = Path(__file__).parents[2] / "examples"
ORDINANCE = EXAMPLES / "local-rules"
VERDICTS = ["complies", "incomplete", "fails"]


def house(ubigeo="150114", storeys=5, **more):
    site = {"vs30": 400} | ({"ubigeo": ubigeo} if ubigeo else {})
    return facts.parse({"site": site, "use": "housing", "storeys": [{"height": 3}] * storeys, **more})


def local(report):
    return {each["rule"]: each for each in report["findings"] if each["rule"].startswith("local.")}


def refusal(folder, content=None, building=None):
    if content is not None:
        write(folder, content)
    with pytest.raises(engine.RuleError) as error:
        engine.check(building or house(), rules=folder)
    return "\n".join(error.value.describe("es")).replace(f"{folder}{os.sep}", "")


def usable(folder, scribbler, edition, buildings):
    """Writes made-up rules, dropping those that are refused, and gives their reports."""
    pairs = [scribbler.rules(number) for number in range(30)]
    while True:
        write(folder, [rule for pair in pairs for rule in pair])
        try:
            return [engine.check(building, edition, rules=folder) for building in buildings]
        except engine.RuleError as error:
            blamed = {problem.field.split(",")[0] for problem in error.problems}
            kept = [(v, c) for v, c in pairs if not blamed & {v["define"], c["check"]}]
            assert 5 <= len(kept) < len(pairs)
            pairs, folder = kept, folder / "again"


@pytest.mark.parametrize(("seed", "edition"), list(enumerate(EDITIONS * 2)))
def test_local_rules_change_nothing_national_and_never_improve_the_verdict(tmp_path, seed, edition):
    scribbler = Scribbler(seed, edition)
    whole = random_building(seed, edition)
    absent = scribbler.dice.choice([path for path in paths(whole) if len(path) == 1 and path != ("storeys",)])
    buildings = [
        *map(facts.parse, [whole, changed(whole, absent, None)]),
        house(),
        facts.load(EXAMPLES / "complete.yaml"),
    ]
    before = [engine.check(building, edition) for building in buildings]
    reports = usable(tmp_path, scribbler, edition, buildings)

    for plain, laid in zip(before, reports, strict=True):
        count = len(plain["findings"])
        assert laid["findings"][:count] == plain["findings"]
        assert laid["values"] == plain["values"]
        assert plain["assumptions"].items() <= laid["assumptions"].items()
        assert all(miss in laid["near_misses"] for miss in plain["near_misses"])
        assert VERDICTS.index(laid["verdict"]) >= VERDICTS.index(plain["verdict"])
        assert laid["rules_hash"] != plain["rules_hash"]
        assert {each["citation"] for each in laid["findings"][count:]} == {"Ordenanza ficticia 1, art. 1"}
    assert [engine.check(building, edition) for building in buildings] == before


@pytest.mark.parametrize(
    ("limit", "verdict"), [("100", "complies"), ("1", "fails"), ("site.sds", "incomplete")]
)
def test_a_local_check_counts_in_the_verdict(tmp_path, limit, verdict):
    building = facts.load(EXAMPLES / "complete.yaml")
    assert (
        engine.check(building, rules=write(tmp_path, [check(require=f"hn <= {limit}")]))["verdict"] == verdict
    )


def test_the_example_ordinance_holds_in_its_district_only():
    inside = local(engine.check(house(storeys=6, declared={"S": 1.1}), rules=ORDINANCE))
    assert [
        (each["status"], each["provided"], each["required"], each["citation"]) for each in inside.values()
    ] == [
        ("fail", 1.1, 1.25, "Ordenanza ficticia 000-EJEMPLO, art. 2, tabla 1"),
        ("fail", 18, 15, "Ordenanza ficticia 000-EJEMPLO, art. 3.1"),
    ]
    for ubigeo, status in (("150122", "not_applicable"), (None, "missing")):
        found = local(engine.check(house(ubigeo, 6, declared={"S": 1.1}), rules=ORDINANCE))
        assert {each["status"] for each in found.values()} == {status}
    assert local(engine.check(house(), "e030-2003", rules=ORDINANCE)) == {}


def test_the_example_ordinance_passes_its_trial_and_is_in_the_catalogue():
    trial = try_folder(ORDINANCE)
    assert (list(trial.editions), trial.failures, trial.untested) == (
        ["e030-2016", "e030-2018", "e030-2026"],
        [],
        [],
    )
    own = [each["rule"] for each in engine.catalogue(rules=ORDINANCE) if each["local"]]
    assert own == ["en_el_distrito", "S_microzona", "local.factor_de_suelo", "local.altura"]
    assert coverage(rules=ORDINANCE)[-1]["rules"] == ["local.altura"]


def test_an_edited_folder_is_read_again(tmp_path):
    first = engine.check(house(), rules=write(tmp_path, [check(require="hn <= 15")]))
    second = engine.check(house(), rules=write(tmp_path, [check(require="hn <= 14.5")]))
    assert [local(report)["local.a"]["status"] for report in (first, second)] == ["pass", "fail"]
    assert first["rules_hash"] != second["rules_hash"]


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ({"repeal": "drift.limit"}, "solo agrega reglas"),
        ({"amend": "Z", "cite": CITE, "value": 0.1}, "solo agrega reglas"),
        ({"keep": "Z", "cite": CITE}, "solo agrega reglas"),
        (value("v", 0.1, report="Z"), "solo agrega reglas"),
        (value("Z", 0.1), "ya está en uso"),
        (value("light_roof", True), "ya está en uso"),
        (value("max", 1), "ya está en uso"),
        (check("drift.limit", True), "ya está en uso"),
        (check(cite={"article": "51"}), "falta «source»"),
    ],
)
def test_what_would_loosen_the_code_is_refused(tmp_path, rule, cause):
    assert cause in refusal(tmp_path, [rule])


HEAD = "- define: v\n  cite: {source: O, article: '1'}\n  title: {es: v, en: v}\n"


@pytest.mark.parametrize(
    ("content", "told"),
    [
        ([check(require="hm < 3")], "reglas.yaml, línea 1: local.a, require: no existe «hm»"),
        ([check(require="use == 'scool'")], "«scool» no es ninguno de: housing"),
        ([check(requiere="hn < 3")], "no existe la clave «requiere»; ¿quiso decir «require»?"),
        ([check(require="hn")], "se esperaba una condición"),
        ([check(title="Altura")], "debe llevar los dos idiomas"),
        ([check(require=[])], "no puede quedar vacío"),
        ([check(cite={"source": "O", "article": 20.10})], "escríbalo entre comillas"),
        ([value("a", "b"), value("b", "a")], "depende de sí misma: a → b → a"),
        # Slips that would otherwise switch a rule off, or change a figure, in silence.
        ([check(editions=["e030-2062"])], "«e030-2062» no es ninguna de"),
        ([check(require="declared.S >= max(S, 1,3)")], "«1,3»: use punto decimal"),
        (HEAD + "  table: {by: [zone], rows: {4: 0,45}}", "línea 4: «0,45»: use punto decimal"),
        (HEAD + "  table: {by: [place.ubigeo], rows: {060101: 1}}", "línea 4: escriba «060101» sin el cero"),
        (HEAD + "  value: 1\n  value: 2", "línea 5: la clave «value» está repetida"),
        ("# nada\n", "debe tener de 1 a 500 reglas"),
        ("check: local.a", "debe ser una lista de reglas"),
        ("- [", "no es YAML válido"),
    ],
)
def test_a_slip_is_told_with_its_place(tmp_path, content, told):
    assert told in refusal(tmp_path, content)


def doubling(body, levels=30):
    rules = [value(f"f{n}", body.format(f"f{n - 1}") if n else "x + x", of=["x"]) for n in range(levels)]
    return [*rules, check(require=f"f{levels - 1}(hn) > 1")]


HOSTILE = {
    "call": ([check(require="__import__('os').getcwd() == 1")], "no admite esa construcción"),
    "open": ([check(require="open('reglas.yaml') == 1")], "no existe «open»"),
    "attribute": ([check(require="hn.__class__ == 1")], "no existe «hn.__class__»"),
    "comprehension": ([check(require="any(x for x in hn)")], "no admite esa construcción"),
    "template": ([check(message=text("{0.__class__}"))], "no existe «0.__class__»"),
    "tag": ("- !!python/object/apply:os.getcwd []", "alias ni etiquetas"),
    "alias": ("- &a [1, 1]\n- [*a, *a]", "alias ni etiquetas"),
    "merge": ("- {<<: {a: 1}}", "alias ni etiquetas"),
    "nested lists": ("[" * 30 + "]" * 30, "demasiados niveles"),
    "long scalar": ("- a: " + "1:" * 5000 + "1", "pasa de 4000 caracteres"),
    "long list": ("[" + "a, " * 2001 + "]", "más de 2000 entradas"),
    "large folder": ("#" * 500_001, "500000 bytes"),
    "long title": ([check(title=text("a" * 201))], "pasa de 200 caracteres"),
    "large number": ([check(require="hn < 1e999")], "demasiado grande"),
    "nested expression": ([check(require="-" * 100 + "hn < 1")], "demasiado anidada"),
    "doubling calls": (doubling("{0}({0}(x))"), "demasiado largas o complejas"),
    "long chain": ([value(f"v{n}", f"v{n + 1}" if n < 99 else 1) for n in range(100)], "demasiado largas"),
    "wide table": (
        [
            value(
                "v",
                table={"by": ["zone", "hn"], "columns": ["1|" * 99 + "1"], "rows": {"1|" * 99 + "1": [1]}},
            )
        ],
        "pasan de 4000 celdas",
    ),
}


@pytest.mark.parametrize("name", HOSTILE)
def test_a_hostile_folder_is_refused(tmp_path, name):
    content, cause = HOSTILE[name]
    assert cause in refusal(tmp_path, content)


def test_a_link_is_not_followed(tmp_path):
    write(tmp_path / "outside", [check()])
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "a.yaml").symlink_to(tmp_path / "outside" / "reglas.yaml")
    assert refusal(tmp_path / "rules") == "a.yaml: no es un archivo común"


@pytest.mark.parametrize("name", ["altura.yaml.txt", "coverage.yaml"])
def test_a_file_that_would_be_passed_over_is_refused(tmp_path, name):
    (tmp_path / name).write_text("[]")
    assert refusal(tmp_path, [check()]).startswith(f"{name}: con ese nombre no se leería")


def test_a_huge_power_is_unknown_and_passes_nothing(tmp_path):
    found = local(engine.check(house(), rules=write(tmp_path, [check(require="hn <= 9 ** 9 ** 9 ** 9")])))
    assert (found["local.a"]["status"], found["local.a"]["blocking"]) == ("review", True)


def test_rules_that_take_too_long_are_stopped(tmp_path, monkeypatch):
    monkeypatch.setattr("engine.guarding.MOST_SECONDS", -1)
    assert refusal(tmp_path, [check()]).startswith("reglas.yaml, línea 1: local.a: las reglas locales tardan")
    with pytest.raises(engine.RuleError, match="tardan"):
        try_folder(write(tmp_path / "b", [check(examples=[{"given": {}, "status": "missing"}])]), "e030-2026")


def test_a_rule_that_breaks_on_a_building_is_named(tmp_path):
    rules = [check(), check("local.b", "shear_building_periods(1, storey.height) > 0")]
    building = facts.load(EXAMPLES / "complete.yaml")
    assert ": local.b: no se puede evaluar" in refusal(tmp_path, rules, building)


@pytest.mark.parametrize(
    ("given", "told"),
    [
        ({"hn": 16}, 'status da "fail", y se esperaba "pass"'),
        ({"hm": 16}, "no existe «hm»"),
        ({"hn": "15,5"}, "hn: «15,5» no es un número"),
        ({"hn": [1, 2]}, "hn: «[1, 2]» no es un número"),
        ({"hn": {"x": 1}}, "hn: no tiene dirección"),
        ({"declared.R": {"z": 1}}, "las direcciones son x e y"),
        ({"light_roof": 1}, "no es true ni false"),
        ({"use": "casa"}, "«casa» no es ninguno de: housing"),
        ({"declared.irregularities": "mass"}, "no es una lista de palabras"),
        ({"filed_on": "ayer"}, "no es una fecha"),
        ({"storey.height": [1] * 201}, "pasa de 200 datos"),
        ({"storey.height": [1, 2, 3], "storey.kind": ["normal", "normal"]}, "revise el largo de sus listas"),
        ({"hn": 10**400}, "no se puede evaluar"),
    ],
)
def test_a_wrong_or_malformed_example_is_told(tmp_path, given, told):
    write(tmp_path, [check(examples=[{"given": given, "status": "pass"}])])
    [failure] = try_folder(tmp_path, "e030-2026").failures
    assert (failure.line, failure.field) == (1, "local.a, examples[0]")
    assert told in failure.message.es
