import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

import pytest

import engine
from api import batch
from api.cli import main
from tests.api.ways_in import COMPLIES, FAILS, INCOMPLETE, REFUSED, ROOT, command, in_new_process


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def dictamen(capsys, tmp_path, monkeypatch):
    """Runs the command in a folder that has a file for each outcome."""
    monkeypatch.chdir(tmp_path)
    shutil.copy(COMPLIES, "complies.yaml")
    shutil.copy(FAILS, "fails.yaml")
    Path("incomplete.yaml").write_text(INCOMPLETE)
    Path("refused.yaml").write_text(REFUSED)

    def run(line):
        with pytest.raises(SystemExit) as stop:
            main(line.split())
        return Run(stop.value.code, *capsys.readouterr())

    return run


def lines(run):
    return [json.loads(line) for line in run.out.splitlines()]


@pytest.mark.parametrize(
    ("names", "status"),
    [
        ("complies", 0),
        ("fails", 1),
        ("refused", 2),
        ("absent", 2),
        ("incomplete", 3),
        ("complies incomplete", 3),
        ("incomplete fails complies", 1),
        ("fails refused incomplete complies", 2),
    ],
)
def test_exit_status_and_its_precedence(dictamen, names, status):
    assert dictamen("check " + " ".join(f"{name}.yaml" for name in names.split())).status == status


@pytest.mark.parametrize(("options", "opening"), [("", "NO CUMPLE"), ("--lang en", "FAILS")])
def test_text_opens_with_the_verdict(dictamen, options, opening):
    run = dictamen(f"check fails.yaml {options}")
    assert run.out.startswith(opening)
    assert "\x1b" not in run.out
    assert run.err == ""


def test_json_of_one_file_is_the_report_under_the_edition_asked_for(dictamen):
    report = json.loads(dictamen("check complies.yaml --format json --edition e030-2018").out)
    assert (report["format"], report["edition"]) == (1, "e030-2018")
    assert "file" not in report


def test_json_of_several_files_is_a_list(dictamen):
    reports = json.loads(dictamen("check fails.yaml refused.yaml --format json").out)
    assert [(each["file"], each.get("verdict")) for each in reports] == [
        ("fails.yaml", "fails"),
        ("refused.yaml", None),
    ]


def test_jsonl_keeps_the_order_and_goes_on_after_an_unreadable_file(dictamen):
    first, refused, absent, last = lines(
        dictamen("check fails.yaml refused.yaml no.yaml complies.yaml --format jsonl")
    )
    assert (first["verdict"], last["verdict"], last["file"]) == ("fails", "complies", "complies.yaml")
    assert refused.keys() == absent.keys() == {"file", "errors"}
    assert (refused["errors"][0]["field"], refused["errors"][0]["line"]) == ("storeys[0].height", 2)


def test_a_fault_of_the_program_on_one_file_is_no_verdict_and_stops_no_other(dictamen, monkeypatch):
    real = engine.check
    monkeypatch.setattr(engine, "check", lambda b, *a, **k: real(b, *a, **k) if b.name else 1 / 0)
    run = dictamen("check incomplete.yaml complies.yaml --format jsonl")
    assert run.status == 2
    assert [each.get("verdict") for each in lines(run)] == [None, "complies"]
    assert run.err.startswith("incomplete.yaml: Error interno")


def test_bad_input_names_file_and_field_on_standard_error(dictamen):
    run = dictamen("check refused.yaml")
    assert run.out == ""
    assert run.err.startswith("refused.yaml, línea 2: storeys[0].height:")


def test_an_unknown_edition_is_told_once_for_many_files(dictamen):
    run = dictamen("check complies.yaml fails.yaml --edition e030-1900")
    assert (run.status, run.out) == (2, "")
    assert run.err.count("e030-1900") == 1


def test_folders_and_wildcards_are_expanded_in_order(dictamen):
    Path("obra[1]/torre").mkdir(parents=True)
    for name in ("b.YAML", "a.yml", "torre/c.yaml", "~$abierto.xlsx", "notas.txt"):
        Path("obra[1]", name).write_text(INCOMPLETE)

    def found(argument):
        return [Path(each["file"]).name for each in lines(dictamen(f"check {argument} --format jsonl"))]

    assert found("obra[1]") == ["a.yml", "b.YAML", "c.yaml"]
    assert found("obra[1]/*") == ["a.yml", "b.YAML"]
    assert found("*ai?s.yaml") == ["fails.yaml"]


@pytest.mark.parametrize("argument", ["empty", "*.xlsx"])
def test_nothing_to_check_never_passes(dictamen, argument):
    Path("empty").mkdir()
    run = dictamen(f"check {argument}")
    assert run.status == 2
    assert "No hay ninguna descripción" in run.err


@pytest.mark.parametrize(
    ("name", "start"),
    [("r.pdf", b"%PDF"), ("r.html", b"<!doctype"), ("r.json", b"{"), ("r.txt", b"NO CUMPLE")],
)
def test_the_output_file_sets_the_format(dictamen, name, start):
    assert dictamen(f"check fails.yaml -o {name}") == (1, "", "")
    assert Path(name).read_bytes().startswith(start)


def test_several_papers_go_into_a_folder_and_namesakes_are_kept(dictamen):
    Path("other").mkdir()
    shutil.copy("complies.yaml", "other/fails.yaml")
    assert dictamen("check fails.yaml other refused.yaml --format html -o out").status == 2
    assert sorted(path.name for path in Path("out").iterdir()) == ["fails-2.html", "fails.html"]
    assert "<title>Cumple" in Path("out/fails-2.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("fails.yaml complies.yaml --format pdf", "necesitan una carpeta"),
        ("fails.yaml complies.yaml -o both.pdf", "necesitan una carpeta"),
        ("fails.yaml -o ./fails.yaml", "es uno de los archivos por verificar"),
        ("fails.yaml -o no/such/r.txt", "no existe el archivo o su carpeta"),
        ("refused.yaml -o fails.yaml", "storeys[0].height"),
    ],
)
def test_an_output_that_cannot_be_written_loses_nothing(dictamen, line, cause):
    run = dictamen(f"check {line}")
    assert run.status == 2
    assert cause in run.err
    assert Path("fails.yaml").read_bytes() == FAILS.read_bytes()


@pytest.mark.parametrize("line", ["check complies.yaml", "explain complies.yaml V"])
def test_a_bad_rule_folder_is_refused_by_the_name_of_its_file(dictamen, line):
    Path("local").mkdir()
    Path("local/broken.yaml").write_text("- check: [")
    run = dictamen(f"{line} --rules local")
    assert (run.status, run.out) == (2, "")
    assert "broken.yaml" in run.err


def test_explain_leads_from_a_value_to_its_inputs(dictamen):
    run = dictamen("explain complies.yaml x.V")
    assert run.status == 0
    assert "[V] = " in run.out.splitlines()[0]
    assert "[site.vs30]" in run.out


def test_explain_suggests_a_near_name(dictamen):
    run = dictamen("explain complies.yaml drift.limt")
    assert run.status == 2
    assert "¿Quiso decir drift.limit" in run.err


def test_workers_give_what_one_process_gives_in_the_same_order(dictamen):
    files = ["fails.yaml", "refused.yaml", "complies.yaml", "incomplete.yaml"] * 4
    job = batch.Job("jsonl", named=True)
    outcomes = list(batch.check_in_parallel(files, job, workers=2, size=1))
    assert [outcome.result for outcome in outcomes] == ["fails", "refused", "complies", "incomplete"] * 4
    assert outcomes == [batch.check_file(file, job) for file in files]


@pytest.mark.parametrize("format", ["text", "json"])
def test_one_check_writes_utf8_to_an_ansi_pipe_and_loads_no_heavy_library(format):
    run = in_new_process(
        "check", FAILS, "--format", format, PYTHONIOENCODING="cp1252", PYTHONPROFILEIMPORTTIME="1"
    )
    assert "Pabellón" in run.stdout.decode("utf-8")
    loaded = {line.rpartition("|")[2].strip() for line in run.stderr.decode().splitlines()}
    assert "typer" in loaded
    assert not loaded & {"rich", "fastapi", "jinja2", "matplotlib", "typst", "sqlalchemy", "openpyxl"}


def test_a_reader_that_leaves_early_does_not_change_the_exit_status():
    reading, writing = os.pipe()
    os.close(reading)
    run = subprocess.run(
        command("check", COMPLIES, COMPLIES, "--format", "jsonl"),
        stdout=writing,
        stderr=subprocess.PIPE,
        cwd=ROOT,
    )
    os.close(writing)
    assert (run.returncode, run.stderr) == (0, b"")
