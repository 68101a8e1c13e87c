"""What the forms of the cases record, and what they say when they cannot."""

import re
from typing import get_args

import pytest

from api.cases.forms import EventType
from api.cases.procedure import State
from api.cases.views import Flag
from api.web.cases import history, inbox, words
from tests.api.cases.conftest import app, client, lima, new_database, set_time, store  # noqa: F401
from tests.api.cases.office import complying, drifting, with_status
from tests.web.clerks import Clerk, create_user, described, fields, page_of, questions

# ruff: noqa: F811


@pytest.fixture
def reviewer(app, store):
    create_user(store, "revisor1")
    clerk = Clerk(app)
    clerk.log_in("revisor1")
    return clerk


def invalid(response):
    return re.findall(r'name="([^"]+)"[^>]* aria-invalid', response.text)


def listed(response):
    return re.findall(r'<th scope="row"><a [^>]+>([^<]+)', response.text)


def test_every_code_of_the_service_has_its_words():
    assert set(words.STATES) == set(get_args(State))
    assert set(words.FLAGS) == set(get_args(Flag))
    assert set(history.ACTS) == set(get_args(EventType))


def test_the_inbox_is_by_deadline_and_flags_silence(reviewer, lima, monkeypatch):
    # Today is 14 September. Fifteen working days from 21 August end on the 11th; from 25 August, on the 15th.
    lima.open(number="lejano", title="Colegio Ñaña")
    lima.open(number="cercano", modality="B", filed_on="2026-08-25")
    lima.open(number="vencido", modality="B", filed_on="2026-08-21")
    page = reviewer.get("/expedientes")
    assert listed(page) == ["vencido", "cercano", "lejano"]
    assert re.findall(r"Vencido: posible|Cerca del silencio|venció hace 1 día|queda 1 día", page.text) == [
        *("Vencido: posible", "venció hace 1 día", "Cerca del silencio", "queda 1 día")
    ]
    for query, expected in {
        "near_silence=true": ["vencido", "cercano"],
        "q=nana": ["lejano"],
        "modality=C&state=open": ["lejano"],
        "state=conforme": [],
        "filed_to=2026-08-21": ["vencido"],
    }.items():
        assert listed(reviewer.get(f"/expedientes?{query}")) == expected
    assert invalid(reviewer.get("/expedientes?filed_from=ayer&state=otro")) == ["state", "filed_from"]

    monkeypatch.setattr(inbox, "PAGE_SIZE", 1)
    assert 'href="/expedientes?modality=B&amp;page=2"' in reviewer.get("/expedientes?modality=B").text
    assert listed(reviewer.get("/expedientes?modality=B&page=9", follow_redirects=True)) == ["cercano"]


def test_errors_stand_at_their_fields_and_nothing_typed_is_lost(reviewer, lima):
    typed = {"number": "x" * 61, "filed_on": "1900-01-01", "title": 'Casa "Ñ"', "heritage": "true"}
    page = reviewer.fill_in("/expedientes/nuevo", **typed)
    assert (page.status_code, invalid(page)) == (422, ["number", "filed_on", "modality"])
    assert typed.items() <= fields(page).items()
    assert "Número de expediente</a>: Use como máximo 60 caracteres." in page.text
    tomorrow = {"number": "EXP-8", "modality": "B", "filed_on": "2026-09-15"}
    assert invalid(reviewer.fill_in("/expedientes/nuevo", **tomorrow)) == ["filed_on"]
    lima.open(number="EXP-9")
    page = reviewer.fill_in("/expedientes/nuevo", number="EXP-9", modality="B")
    assert (page.status_code, invalid(page)) == (409, ["number"])


def test_a_round_is_kept_whole_once_or_not_at_all(reviewer, lima):
    case = lima.open()
    address = f"{page_of(case)}/presentar"
    towers = [("blocks", described(complying(block=name), f"{name}.json")) for name in "AB"]
    drawing = ("attachments", ("plano.pdf", b"plano"))
    for files, field, said in [
        ([drawing], "blocks", "Elija al menos un archivo"),
        ([("blocks", ("a.yaml", b"storeys: [{height: alto}]")), drawing], "blocks", "a.yaml, línea 1"),
        ([*towers, ("attachments", ("nada.pdf", b""))], "attachments", "«nada.pdf» está vacío"),
    ]:
        page = reviewer.fill_in(address, files)
        assert (invalid(page), said in page.text) == ([field], True)
    assert invalid(reviewer.fill_in(address, towers, received_on="2026-09-15")) == ["received_on"]
    assert lima.get(f"{case}/files") == []

    typed = fields(reviewer.get(address))
    assert [reviewer.post(address, data=typed, files=[*towers, drawing]).status_code for _ in "12"] == [
        303,
        303,
    ]
    assert [file["name"] for file in lima.get(f"{case}/files")] == ["A.json", "B.json", "plano.pdf"]
    reports = [reviewer.get(f"{page_of(case)}/presentaciones/1/informes/{place}") for place in range(4)]
    assert [report.status_code for report in reports] == [404, 200, 200, 404]


def test_a_no_needs_its_grounds_and_the_other_answers_stay_on_the_page(reviewer, lima):
    case, _ = lima.in_review()
    address = f"{page_of(case)}/lista"
    first, second, *_ = questions(reviewer.get(address))
    typed = {f"answer-{first}": "no", f"answer-{second}": "yes", f"note-{second}": "Plano E-01"}
    page = reviewer.fill_in(address, **typed)
    assert invalid(page) == [f"note-{first}"]
    assert typed.items() <= fields(page).items()
    assert with_status(lima.get(f"{case}/submissions/1"), "conforms") == []
    reviewer.post(address, data=fields(page) | {f"note-{first}": "Falta."})
    round = lima.get(f"{case}/submissions/1")
    assert [len(with_status(round, status)) for status in ("conforms", "standing")] == [1, 1]


def test_a_question_that_does_not_apply_is_set_aside_with_its_reason(reviewer, lima):
    case, _ = lima.in_review()
    address = f"{page_of(case)}/lista"
    key = questions(reviewer.get(address))[0]
    assert invalid(reviewer.fill_in(address, **{f"answer-{key}": "aside"})) == [f"note-{key}"]
    reviewer.fill_in(address, **{f"answer-{key}": "aside", f"note-{key}": "No hay tabiques."})
    [item] = with_status(lima.get(f"{case}/submissions/1"), "set_aside")
    assert item["mark"]["note"] == fields(reviewer.get(address))[f"note-{key}"] == "No hay tabiques."


def test_saving_an_old_page_does_not_undo_a_colleagues_answer(reviewer, lima):
    case, round = lima.in_review()
    address, [question, *_] = f"{page_of(case)}/lista", with_status(round, "unanswered")
    lima.answer_all(case, round)
    old = fields(reviewer.get(address))
    lima.post(f"{case}/answers", {"answers": [{"item": question["id"], "answer": False}]})
    assert reviewer.post(address, data=old).status_code == 303
    assert [item["id"] for item in with_status(lima.get(f"{case}/submissions/1"), "standing")] == [
        question["id"]
    ]


def test_nothing_is_done_on_a_round_that_the_reviewer_has_not_seen(reviewer, lima):
    case, _ = lima.in_review(drifting())
    typed = {"outcome": "no_conforme", "confirmed": "true", "text": "A.", "article": "9", "reason": "B."}
    acts = ("lista", "observar", "desestimar?item=drift.limit:x", "dictamen")
    old = {act: fields(reviewer.get(f"{page_of(case)}/{act}")) | typed for act in acts}
    lima.submit(case, drifting())
    for act, sent in old.items():
        page = reviewer.post(f"{page_of(case)}/{act}", data=sent)
        assert (page.status_code, "Llegó otra presentación" in page.text) == (409, True), act
        assert "confirmed" not in fields(page)
        assert reviewer.post(f"{page_of(case)}/{act}", data=sent | {"round": ""}).status_code == 400
    assert lima.get(f"{case}/events")[-1]["type"] == "case.submitted"


@pytest.mark.parametrize(
    ("building", "answered", "drawing", "possible"),
    [
        (complying, False, False, None),
        (complying, False, True, None),
        (complying, True, False, "conforme"),
        (complying, True, True, "conforme_con_observaciones"),
        (drifting, True, True, "no_conforme"),
    ],
)
def test_the_page_offers_the_outcome_that_is_accepted(reviewer, lima, building, answered, drawing, possible):
    case, round = lima.in_review(building())
    if answered:
        lima.answer_all(case, round)
    if drawing:
        lima.post(f"{case}/observations", {"kind": "drawing", "text": "Falta la escala."})
    address = f"{page_of(case)}/dictamen"
    offered = re.findall(r'id="outcome-(\w+)-hint">Procede', reviewer.get(address).text)
    assert offered == ([possible] if possible else [])
    for outcome in set(words.OUTCOMES) - {possible}:
        page = reviewer.fill_in(address, outcome=outcome, confirmed="true", note="Mi nota")
        assert (page.status_code, fields(page)["note"]) == (409, "Mi nota")
    if possible:
        assert invalid(reviewer.fill_in(address, outcome=possible)) == ["confirmed"]
        assert reviewer.fill_in(address, outcome=possible, confirmed="true").status_code == 303
        assert lima.get(case)["submissions"][0]["decision"]["colegiatura"] == "000001"


def test_lifting_the_last_drawing_fault_makes_the_case_conforme(reviewer, lima):
    case, round = lima.in_review()
    lima.answer_all(case, round)
    reviewer.fill_in(f"{page_of(case)}/observar", kind="drawing", text="Falta la escala.")
    lima.decide(case, "conforme_con_observaciones")
    [lift] = re.findall(r'href="([^"]+/levantar[^"]+)"', reviewer.get(page_of(case)).text)
    reviewer.fill_in(lift, reason="Plano corregido.")
    assert lima.get(case)["state"] == "conforme"
    assert "Levantada por Revisor 1: Plano corregido." in reviewer.get(page_of(case)).text
    assert "gráficas subsanadas" in reviewer.get(f"{page_of(case)}/historial").text


def test_a_new_observation_on_something_let_by_is_marked(reviewer, lima):
    case, _ = lima.in_review(drifting())
    here = page_of(case)
    reviewer.fill_in(f"{here}/desestimar?item=drift.limit:x", reason="Por ahora.")
    assert invalid(reviewer.fill_in(f"{here}/observar", text="Sin firma.")) == ["article"]
    reviewer.fill_in(f"{here}/observar", text="Sin firma.", article="9.1")
    lima.decide(case, "no_conforme")
    lima.submit(case, drifting())
    cards = re.findall(r'<article class="card item">(.*?)</article>', reviewer.get(here).text, re.DOTALL)
    assert [("art. 10.2" in card, "Sigue abierta" in card) for card in cards] == [
        (True, False),
        (False, True),
    ]
    assert "No objetado antes" in reviewer.get(f"{here}/dictamen").text


def test_the_remaining_acts_reach_the_history_in_either_language(reviewer, lima, set_time):
    case, _ = lima.in_review(drifting())
    here = page_of(case)
    for act in ("ampliar", "desestimar?item=drift.limit:x", "restituir?item=drift.limit:x"):
        assert invalid(reviewer.fill_in(f"{here}/{act}", reason=" ")) == ["reason"]
        assert reviewer.fill_in(f"{here}/{act}", reason="Dos\r\nlíneas {0}.").status_code == 303
    lima.decide(case, "no_conforme")
    set_time("2026-10-07T09:00")  # the 15 working days ended on the 5th
    reviewer.log_in("revisor1")
    assert "no llegó a tiempo" in reviewer.get(here).text
    reviewer.fill_in(f"{here}/notificacion", notified_on="2026-09-30")
    reviewer.fill_in(f"{here}/archivos", {"attachments": ("cargo.pdf", b"cargo")})
    reviewer.fill_in(f"{here}/archivar", reason="Desistimiento.")
    told = reviewer.get(f"{here}/historial").text
    for sentence in (
        *("Plazo ampliado en 5 días hábiles", "Hallazgo restituido: Deriva", "Dos\nlíneas {0}."),
        *("venció el 05/10/2026", "notificado el 30/09/2026", "cargo.pdf", "Expediente archivado"),
    ):
        assert sentence in told
    assert "Decision notified on 2026-09-30" in reviewer.get(f"{here}/historial?lang=en").text
    assert "Deriva" not in reviewer.get(here).text


def test_a_round_may_lose_a_storey_or_a_block(reviewer, lima):
    lower = {"block": "A", "storeys": [{"name": "Bajo", "height": 3}]}
    taller = {"block": "A", "storeys": [{"name": "Bajo", "height": 3.125}, {"name": "Alto", "height": 3}]}
    case, _ = lima.in_review({"blocks": [taller, complying(block="B")]})
    lima.submit(case, lower)
    page = reviewer.get(page_of(case)).text
    for said in ("Bloque no presentado", "Todo el bloque", "(piso Alto)", "<td>3,125</td><td><strong>3<"):
        assert said in page
