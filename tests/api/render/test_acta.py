import hashlib
import io
import json

from pypdf import PdfReader

from tests.api.cases.conftest import app, client, lima, new_database, set_time, store  # noqa: F401
from tests.api.cases.office import complying, drifting, with_status

# ruff: noqa: F811
MARKUP = '<script>"#panic() $x$ *y* ]'


def pages(office, case, **params):
    response = office.request("GET", f"{case}/acta", "intake", params=params)
    assert (response.status_code, response.headers["content-type"]) == (200, "application/pdf")
    return PdfReader(io.BytesIO(response.content)).pages


def text(office, case, **params):
    return " ".join(" ".join(page.extract_text() for page in pages(office, case, **params)).split())


def test_before_the_decision_every_page_is_an_a4_draft(lima):
    case, _ = lima.in_review({"storeys": [{"height": 3}]})
    for page in pages(lima, case):
        assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)
        assert "BORRADOR" in page.extract_text()
    said = text(lima, case)
    assert "Dictamen: pendiente" in said
    assert "del revisor que firma, no del programa" in said
    assert "no aporta los datos necesarios" in said
    assert "storeys" not in said  # missing data go by their labels


def test_no_conforme_numbers_its_observations_with_norm_and_article(lima):
    case, round = lima.in_review(drifting())
    question = with_status(round, "unanswered")[0]
    lima.answer_all(case, round)
    lima.post(
        f"{case}/answers", {"answers": [{"item": question["id"], "answer": False, "note": "No figura."}]}
    )
    lima.post(f"{case}/observations", {"text": "Faltan estribos.", "norm": "E.060", "article": "21.4"})
    lima.decide(case, "no_conforme")
    said = text(lima, case)
    in_order = [
        "Dictamen: No Conforme El administrado tiene 15 días hábiles",
        "1. Deriva de entrepiso (dirección X",
        "Norma y artículo: E.030 (2026), art. 51, tabla 14",
        "Subsanación:",
        "2. Observación técnica Norma y artículo: E.060, art. 21.4 Faltan estribos.",
        f"3. {question['title'].split(',')[0]}",
        "la respuesta es no. No figura.",
        "Nombre: reviewer 1 Colegiatura n.º: 123456",
    ]
    places = [said.index(part) for part in in_order]
    assert places == sorted(places)
    assert "BORRADOR" not in said
    assert "Borrador hasta su firma" in said


def test_its_hashes_are_those_of_the_file_the_rules_and_the_log(lima):
    case, sent = lima.open(), json.dumps(complying()).encode()
    [block] = lima.submit(case, None, content=sent)["blocks"]
    entry = lima.get(f"{case}/submissions/1/acta")["log_hash"]
    said = text(lima, case)
    for digest in (hashlib.sha256(sent).hexdigest(), block["input_hash"], block["rules_hash"], entry):
        assert digest in said


def test_conforme_says_until_when_and_what_was_set_aside(lima):
    case, round = lima.in_review(drifting())
    lima.answer_all(case, round)
    lima.post(f"{case}/set-asides", {"item": "drift.limit:x", "reason": "Error de transcripción."})
    lima.decide(case, "conforme")
    said = text(lima, case)
    assert "rige hasta el 14/09/2029" in said  # 36 months
    assert "No se formulan observaciones" in said
    assert "Motivo (reviewer 1): Error de transcripción." in said


def test_conforme_con_observaciones_names_the_drawings_to_correct(lima):
    case, round = lima.in_review()
    lima.answer_all(case, round)
    lima.decide(
        case, "conforme_con_observaciones", observations=[{"kind": "drawing", "text": "Falta la escala."}]
    )
    said = text(lima, case)
    assert "(D.S. 029-2019-VIVIENDA, art. 13.4 c)" in said
    assert "1. Observación a la representación gráfica Falta la escala." in said


def test_each_round_keeps_its_acta_and_the_eighth_refusal_gives_no_further_term(lima):
    case = lima.refused()
    for _ in range(7):
        lima.submit(case, drifting())
        lima.decide(case, "no_conforme")
    last = text(lima, case)
    assert "son 8 los dictámenes No Conforme" in last
    assert "sigue sin subsanar" in last
    assert "15 días hábiles" not in last
    assert "15 días hábiles" in text(lima, case, round=7)


def test_english_on_request(lima):
    said = text(lima, lima.refused(), lang="en")
    assert "The applicant has 15 working days" in said
    assert "0.007" in said
    assert "Deriva" not in said


def test_what_people_type_stays_text_and_stays_whole(lima):
    blocks = [complying(block=MARKUP), complying(block="B")]
    case, _ = lima.in_review({"blocks": blocks}, number=MARKUP, title=MARKUP)
    lima.post(
        f"{case}/observations", {"text": "línea\n" * 120 + "última", "article": MARKUP, "block": MARKUP}
    )
    lima.decide(case, "no_conforme", name=MARKUP, note=MARKUP)
    said = text(lima, case)
    for label in ("Expediente", "Proyecto", "Bloque:", "art.", "Nombre:", "Nota del revisor"):
        assert f"{label} {MARKUP}" in said
    assert (said.count("línea"), said.count("última")) == (120, 1)
    # What does not fit on a page goes on to the next, not off its foot.
    assert sum("línea" in page.extract_text() for page in pages(lima, case)) >= 3
    assert "<" not in lima.request("GET", f"{case}/acta").headers["content-disposition"]


def test_there_is_none_without_its_round(lima):
    assert lima.request("GET", f"{lima.open()}/acta").status_code == 404
    assert lima.request("GET", f"{lima.refused()}/acta?round=2").status_code == 404
