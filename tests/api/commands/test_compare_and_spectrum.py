import json
import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
from fastapi.testclient import TestClient

import facts
from api import samples
from api.cli import main
from api.http.app import create_app
from api.render.comparison_page import comparison_body
from api.render.comparison_text import comparison_text
from engine.comparison import compare


@pytest.fixture
def dictamen(capsys, tmp_path, monkeypatch):
    """Gives the exit status, the output and the complaints."""
    monkeypatch.chdir(tmp_path)
    shutil.copy(samples.path("cajamarca"), "a.yaml")
    for number in range(6):
        Path(f"r{number}.txt").write_text("".join(f"{step / 50} 196.133\n" for step in range(100)))

    def run(line):
        with pytest.raises(SystemExit) as stop:
            main(line.split())
        return stop.value.code, *capsys.readouterr()

    return run


def flat(text):
    return " ".join(text.split())


def test_compare_says_what_2026_comes_to(dictamen):
    status, out, _ = dictamen("compare a.yaml --editions e030-2026")
    assert status == 0
    assert "E.030 (2026): NO CUMPLE [estimado] Falta medir el suelo. Perfiles posibles: S4" in flat(out)
    assert "1 232,25 tonf, y debe ser al menos 1 334,98 tonf" in flat(out)
    assert "+8,3 % §34.1" in flat(out)


def test_the_command_and_the_route_give_the_same_json(dictamen):
    _, out, _ = dictamen("compare a.yaml --editions e030-2018,e030-2003 --format json --lang en")
    client, body = TestClient(create_app()), Path("a.yaml").read_bytes()
    assert client.post("/v1/compare?editions=e030-2018,e030-2003&lang=en", content=body).json() == json.loads(
        out
    )
    assert list(json.loads(out)["reports"]) == ["e030-2018", "e030-2003"]
    assert len(client.post("/v1/compare", content=body).json()["reports"]) == 5
    assert client.post("/v1/compare?editions=e030-1997", content=body).status_code == 422


def test_nine_columns_keep_within_the_width():
    text = comparison_text(compare(facts.load(samples.path("la-molina"))), width=72)
    assert max(map(len, text.splitlines())) <= 72
    assert len(re.findall(r"^Resultado", text, re.M)) > 1


def test_a_supposed_soil_never_reads_as_complying():
    data = facts.dump(facts.load(samples.path("complete")))
    data["site"], data["declared"]["soil"] = {"district": "San Borja"}, "S1"
    comparison = compare(facts.parse(data), ["e030-2018"], lang="en")
    assert comparison["by_soil"]["e030-2018"]["S1"]["verdict"] == "complies"
    assert "E.030 (2018): INCOMPLETE" in comparison_text(comparison)


def test_users_text_stays_text_and_the_partial_has_no_script_or_style():
    data = facts.dump(facts.load(samples.path("la-molina")))
    data["name"] = data["joints"][0]["name"] = "<script>x</script>"
    body = comparison_body(compare(facts.parse(data), ["e030-2026"]))
    assert "&lt;script&gt;x" in body
    assert not re.search(r"<script|<style|\sstyle=", body)
    assert "≈" in body


@pytest.mark.parametrize(
    ("line", "start"),
    [
        ("compare a.yaml -o o.html", b"<!doctype"),
        ("spectrum a.yaml -o o.png", b"\x89PNG"),
        ("spectrum a.yaml -o o.csv", b"period_s,x_g,y_g,vertical_g"),
    ],
)
def test_the_format_follows_the_output(dictamen, line, start):
    assert dictamen(line)[0] == 0
    assert Path(line.split()[-1]).read_bytes().startswith(start)


def test_etabs_gets_two_bare_columns_and_the_user_is_told_the_unit(dictamen):
    _, out, err = dictamen("spectrum a.yaml --format etabs --direction y")
    rows = dict(tuple(map(float, line.split("\t"))) for line in out.splitlines())
    assert [rows[0], rows[2]] == pytest.approx([0.546 * 2.5 / 5.4, 0.546 / 5.4], abs=1e-6)
    assert list(rows) == sorted(rows)
    assert "aceleración en g" in err
    assert "--direction y" in dictamen("spectrum a.yaml --format etabs")[2]


def test_the_table_and_the_plot(dictamen):
    assert "1,0000 0,2167 0,2528 0,1685" in flat(dictamen("spectrum a.yaml")[1])
    plot = ElementTree.fromstring(dictamen("spectrum a.yaml --format svg --lang en")[1])
    assert {"X", "Y", "Vertical", "Period (s)"} <= {text.strip() for text in plot.itertext()}


@pytest.mark.parametrize(
    ("more", "status", "said"),
    [
        ("r*.txt", 1, "por 2,61 o más"),
        ("r*.txt --scale 2.61", 0, "CUMPLE. E.030 (2018), art. 30.1.3"),
        ("r0.txt --records r1.txt --scale 3", 3, "1 de los 3"),
        ("r*.txt --format csv", 1, "period_s,target_g,mean_g,set_1_g,set_2_g,set_3_g"),
        ("r*.txt --format svg", 1, "Diseño, R = 1"),
    ],
)
def test_records(dictamen, more, status, said):
    found, out, _ = dictamen(f"spectrum a.yaml --record-unit cm/s2 --records {more}")
    assert found == status
    assert said in flat(out)


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("spectrum a.yaml --records r0.txt r1.txt", "r0.txt: Falta la unidad"),
        ("spectrum a.yaml --records none.AT2", "none.AT2: no existe"),
        ("spectrum a.yaml --records", "--records"),
        ("spectrum a.yaml r0.txt r1.txt", "--records"),
        ("spectrum a.yaml -o a.yaml", "a.yaml"),
        ("compare a.yaml -o a.yaml", "a.yaml"),
        ("compare a.yaml --editions e030-1997", "e030-1997"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_lost(dictamen, line, said):
    status, out, err = dictamen(line)
    assert (status, out) == (2, "")
    assert said in err
    assert Path("a.yaml").read_bytes() == samples.path("cajamarca").read_bytes()
