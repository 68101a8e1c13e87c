import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import facts
from api.cli import main
from tests.facts.etabs.exports import DRIFTS, EVERYTHING, FORCES, MASSES, sheets, xlsx

CASES = ("--case-x", "SX", "--case-y", "SY", "--drifts", "elastic")
DESCRIPTION = "name: Colegio\nstoreys:\n- {height: 4}\n- {height: 3}\n- {height: 2.5}\n"


@pytest.fixture
def run(tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    Path("tablas.xlsx").write_bytes(xlsx(sheets(*EVERYTHING)))
    Path("obra.yaml").write_text(DESCRIPTION)

    def run(*args):
        with pytest.raises(SystemExit) as exit:
            main(["import", *args])
        return exit.value.code, *capfd.readouterr()

    return run


def test_the_description_can_be_piped_and_the_account_goes_apart(tmp_path):
    (tmp_path / "año.xlsx").write_bytes(xlsx(sheets(*EVERYTHING)))
    command = [sys.executable, "-m", "api", "import", tmp_path / "año.xlsx", *CASES, "--format", "json"]
    result = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": "cp1252"})
    building = json.loads(result.stdout)
    assert (result.returncode, building["analysis"]["x"]["base_shear"]) == (0, 51.25)
    assert {source["file"] for source in building["sources"]} == {"año.xlsx"}
    assert "Peso sísmico: 325,5 tonf en total" in result.stderr.decode()


def test_yaml_is_the_default_and_the_account_speaks_english(run):
    status, out, err = run("tablas.xlsx", *CASES, "--lang", "en")
    assert (status, facts.loads(out.encode()).storeys[1].x.drift_max) == (0, 0.0011)
    assert out.startswith("format: 1")
    assert err.startswith("Taken:\n  - Storeys: 3, from Piso 1 to Azotea.")


def test_without_cases_it_lists_them(run):
    status, out, _ = run("tablas.xlsx")
    assert status == 0
    assert '--case-x "SX" --case-y "SY"' in out
    assert json.loads(run("tablas.xlsx", "--format", "json")[1])["cases"][0] == {
        "name": "SX",
        "kind": "spectrum",
        "direction": "x",
        "suggested": ["case_x"],
    }


def test_a_list_is_no_success_when_a_file_was_expected(run):
    status, out, err = run("tablas.xlsx", "-o", "nueva.yaml")
    assert (status, out, Path("nueva.yaml").exists()) == (2, "", False)
    assert '--case-x "SX"' in err


@pytest.mark.parametrize(
    "cases", [("--case-x", "A,B"), ("--case-x", "A", "--case-x", "B"), ("--drift-case-x", "B, A")]
)
def test_several_cases(run, cases):
    Path("d.csv").write_text("Story,Output Case,Direction,Drift\nP1,A,X,0.002\nP1,B,X,0.003\n")
    assert facts.loads(run("d.csv", *cases)[1].encode()).storeys[0].x.drift_max == 0.003


@pytest.mark.parametrize(("name", "start"), [("a.yaml", b"format"), ("a.json", b"{"), ("a.XLSX", b"PK")])
def test_the_output_takes_its_format_from_its_name(run, name, start):
    assert run("tablas.xlsx", *CASES, "-o", name)[:2] == (0, "")
    assert Path(name).read_bytes().startswith(start)
    assert facts.load(name) == facts.loads(run("tablas.xlsx", *CASES)[1].encode())


def test_into_changes_its_file_only_when_the_output_names_it(run):
    assert "Colegio" in run("tablas.xlsx", *CASES, "--into", "obra.yaml")[1]
    assert run("tablas.xlsx", "--case-x", "SZ", "--into", "obra.yaml", "-o", "obra.yaml")[0] == 2
    assert Path("obra.yaml").read_text() == DESCRIPTION
    assert run("tablas.xlsx", *CASES, "--into", "obra.yaml", "-o", "obra.yaml")[0] == 0
    assert (facts.load("obra.yaml").name, facts.load("obra.yaml").storeys[0].weight) == ("Colegio", 125)


@pytest.mark.parametrize("argument", ["etabs", "etabs/*.csv"])
def test_folders_and_wildcards(run, argument):
    Path("etabs").mkdir()
    for name, table in {"a.csv": DRIFTS, "b.csv": MASSES, "~$b.csv": "\0lock"}.items():
        Path("etabs", name).write_text(table)
    assert {source.file for source in facts.loads(run(argument, *CASES)[1].encode()).sources} == {
        "a.csv",
        "b.csv",
    }


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (["nada.csv"], "nada.csv: no existe"),
        (["obra.yaml"], "obra.yaml: No hay ninguna tabla conocida"),
        (["tablas.xlsx", *CASES, "-o", "tablas.xlsx"], "La salida es una de las tablas"),
        (["tablas.xlsx", *CASES, "-o", "a.xlsx", "--format", "json"], "no corresponde a --format json"),
        (["tablas.xlsx", *CASES, "--units", "metros"], "--units: No se entienden"),
    ],
)
def test_bad_input(run, args, cause):
    status, out, err = run(*args)
    assert (status, out) == (2, "")
    assert cause in err


def test_names_cannot_write_on_the_terminal(run):
    Path("f.csv").write_text(FORCES.replace("SX", "\x1b[31mSX\x07"))
    out = run("f.csv")[1]
    assert '--case-x "SX"' in out
    assert "\x1b" not in out
