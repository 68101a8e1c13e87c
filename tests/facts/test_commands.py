"""`dictamen template` and `dictamen convert`."""

import pytest

import facts
from api import samples
from api.cli import main
from tests.facts.helpers import everything


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(*args):
        with pytest.raises(SystemExit) as stopped:
            main(args)
        return stopped.value.code, "".join(capsys.readouterr())

    return run


def test_convert_loses_nothing(run, tmp_path):
    first = facts.dumps(facts.parse(everything()), "json")
    (tmp_path / "a.json").write_bytes(first)
    for source, target in (("a.json", "b.XLSX"), ("b.XLSX", "c.yml"), ("c.yml", "d.json")):
        assert run("convert", source, target) == (0, "")
    assert (tmp_path / "d.json").read_bytes() == first
    assert run("convert", "d.json", "-") == (0, (tmp_path / "c.yml").read_text(encoding="utf-8"))


def test_convert_writes_over_nothing_unasked(run, tmp_path):
    (tmp_path / "a.yaml").write_text("storeys: [{}]")
    (tmp_path / "bad.yaml").write_text("storeys: [{height: -1}]")
    (tmp_path / "b.json").write_text("work")
    for args, cause in (
        (("a.yaml", "b.json"), "--force"),
        (("bad.yaml", "b.json", "--force"), "bad.yaml, línea 1: storeys[0].height"),
        (("a.yaml", "b.csv"), ".xlsx, .yaml o .json"),
    ):
        status, said = run("convert", *args)
        assert (status, cause in said, (tmp_path / "b.json").read_text()) == (2, True, "work")
    assert run("convert", "a.yaml", "b.json", "--force")[0] == 0
    assert len(facts.load("b.json").storeys) == 1


def test_the_template_holds_the_example_and_is_not_overwritten(run):
    assert run("template")[0] == 0
    assert facts.load("plantilla.xlsx") == facts.load(samples.path("complete"))
    assert run("template", "--blank")[0] == 2


@pytest.mark.parametrize("options", [("--blank",), ("--edition", "sv-marn-draft")])
def test_a_blank_template_asks_only_for_its_storeys(run, options, monkeypatch):
    editions = [{"id": "e030-2026", "country": "PE"}, {"id": "sv-marn-draft", "country": "SV"}]
    monkeypatch.setattr("engine.editions", lambda: editions)
    assert run("template", "-o", "a.xlsx", *options)[0] == 0
    with pytest.raises(facts.InputError) as caught:
        facts.load("a.xlsx")
    assert [(each.field, each.cell[:6]) for each in caught.value.problems] == [("storeys", "Pisos!")]


def test_the_template_of_an_unknown_edition(run):
    status, said = run("template", "--edition", "e030-1977")
    assert (status, "e030-2026" in said) == (2, True)
