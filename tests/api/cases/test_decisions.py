import pytest

from api.cases import keys
from api.cases.forms import Holder
from tests.api.cases.office import complying, drifting, item_of, with_status

DRIFT = "drift.limit:x"
TECHNICAL = {"text": "Falta confinar la placa P-3.", "norm": "E.060", "article": "21.9"}
DRAWING = {"text": "La lámina E-04 no tiene escala.", "kind": "drawing"}


def listed(problem):
    return [error["item"] for error in problem["errors"]]


def test_no_conforme_needs_only_its_outcome_on_a_failing_round(lima):
    case, _ = lima.in_review(drifting())
    decision = lima.decide(case, "no_conforme")
    assert (decision["name"], decision["colegiatura"], decision["state"]) == (
        "reviewer 1",
        "123456",
        "correcting",
    )
    [drift] = [each for each in decision["observations"] if each["id"] == DRIFT]
    assert (drift["article"], "E.030" in drift["norm"]) == ("51", True)
    assert (drift["title"].endswith("dirección X"), drift["required"]) == (True, 0.007)
    assert decision["flags"] == ["unanswered_questions"]
    assert lima.get(case)["submissions"][0]["decision"]["outcome"] == "no_conforme"


def test_no_conforme_needs_an_observation_that_cites_an_article(lima):
    case, _ = lima.in_review()
    lima.decide(case, "no_conforme", 409)
    lima.decide(case, "no_conforme", 409, observations=[DRAWING])
    uncited = lima.decide(case, "no_conforme", 422, observations=[{"text": "Está mal."}])
    assert uncited["errors"][0]["field"] == "observations[0].article"
    [made] = lima.decide(case, "no_conforme", observations=[TECHNICAL])["observations"]
    assert (made["number"], made["citation"], made["text"]) == (1, "E.060, art. 21.9", TECHNICAL["text"])


def test_an_observation_cites_the_cases_edition_unless_it_names_a_norm(lima):
    case, round = lima.in_review(drifting())
    observed = lima.post(f"{case}/observations", {"text": "Sin firma.", "article": "9.1"})
    assert item_of(observed, "observation-1")["norm"] == item_of(round, DRIFT)["norm"]


def test_conforme_waits_for_every_question(lima):
    case, round = lima.in_review()
    first, *others = [item["id"] for item in with_status(round, "unanswered")]
    assert listed(lima.decide(case, "conforme", 409)) == [first, *others]
    lima.answer_all(case, round)
    lima.post(f"{case}/answers", {"answers": [{"item": first, "answer": False, "note": "No figura."}]})
    assert listed(lima.decide(case, "conforme", 409)) == [first]
    lima.post(f"{case}/answers", {"answers": [{"item": first, "answer": True}]})
    decision = lima.decide(case, "conforme")
    assert (decision["state"], decision["valid_until"], decision["flags"]) == ("conforme", "2029-09-14", [])


def test_a_proyecto_integral_is_conforme_for_ten_years(lima):
    case, round = lima.in_review(integral=True)
    lima.answer_all(case, round)
    assert lima.decide(case, "conforme")["valid_until"] == "2036-09-14"


@pytest.mark.parametrize("outcome", ["conforme", "conforme_con_observaciones"])
@pytest.mark.parametrize(
    ("building", "kind"), [(drifting, "failure"), (lambda: complying(analysis=None), "missing")]
)
def test_no_approval_while_a_failure_or_a_missing_item_stands(lima, outcome, building, kind):
    case, round = lima.in_review(building())
    assert item_of(lima.answer_all(case, round), DRIFT)["kind"] == kind
    lima.post(f"{case}/answers", {"answers": [{"item": DRIFT, "answer": True}]}, status=422)
    assert DRIFT in listed(lima.decide(case, outcome, 409, observations=[DRAWING]))
    assert lima.get(case)["state"] == "in_review"


def test_a_finding_is_set_aside_with_a_reason_that_the_acta_shows(lima):
    case, round = lima.in_review(drifting())
    lima.answer_all(case, round)
    lima.post(f"{case}/set-asides", {"item": DRIFT, "reason": " "}, status=422)
    for item in with_status(round, "standing"):
        lima.post(f"{case}/set-asides", {"item": item["id"], "reason": "Error de digitación."})
    lima.post(f"{case}/reinstatements", {"item": DRIFT, "reason": "Por revisar."})
    assert listed(lima.decide(case, "conforme", 409)) == [DRIFT]
    lima.post(f"{case}/set-asides", {"item": DRIFT, "reason": "Verificado en el modelo."})
    lima.decide(case, "conforme")
    mark = item_of({"items": lima.get(f"{case}/submissions/1/acta")["set_aside"]}, DRIFT)["mark"]
    assert (mark["by"], mark["note"]) == ("reviewer 1", "Verificado en el modelo.")


def test_conforme_con_observaciones_is_for_drawing_faults_only(lima):
    case, round = lima.in_review()
    lima.answer_all(case, round)
    lima.decide(case, "conforme_con_observaciones", 409)
    lima.decide(case, "conforme_con_observaciones", 409, observations=[DRAWING, TECHNICAL])
    lima.decide(case, "conforme", 409, observations=[DRAWING])
    lima.decide(case, "conforme_con_observaciones", observations=[DRAWING, DRAWING])
    for number, state in [(1, "conforme_con_observaciones"), (2, "conforme")]:
        lima.post(f"{case}/lifts", {"item": f"observation-{number}", "reason": "Lámina corregida."})
        assert lima.get(case)["state"] == state
    assert len(lima.get(f"{case}/submissions/1/acta")["observations"]) == 2


def test_a_finding_cannot_be_lifted(lima):
    case, _ = lima.in_review(drifting())
    lima.post(f"{case}/lifts", {"item": DRIFT, "reason": "Ya está."}, status=422)


def test_an_illegal_step_is_a_conflict(lima):
    lima.decide(lima.open(), "no_conforme", 409)
    correcting = lima.refused()
    lima.decide(correcting, "no_conforme", 409)
    lima.post(f"{correcting}/observations", TECHNICAL, status=409)
    case, round = lima.in_review()
    lima.post(f"{case}/notification", {"notified_on": "2026-09-14"}, status=409)
    lima.answer_all(case, round)
    lima.decide(case, "conforme")
    lima.submit(case, drifting(), status=409)
    lima.post(f"{case}/closure", {"reason": "Desistimiento."}, status=409)


def test_a_decision_on_a_round_that_has_been_replaced_is_a_conflict(lima):
    case, _ = lima.in_review(drifting())
    lima.submit(case, drifting("y"))
    assert lima.decide(case, "no_conforme", 409, round=1)["errors"][0]["field"] == "round"
    assert lima.decide(case, "no_conforme", round=2)["round"] == 2


@pytest.mark.parametrize(
    ("on_key", "body", "signed"),
    [
        (None, {}, ("Revisor 2", None)),
        (None, {"colegiatura": 777}, ("Revisor 2", "777")),
        ("555", {"name": "Revisor 3", "colegiatura": "777"}, ("Revisor 3", "777")),
        ("555", {"name": "Revisor 3"}, ("Revisor 3", None)),
    ],
)
def test_who_signs_comes_from_the_body_or_else_from_the_key(lima, store, on_key, body, signed):
    holder = Holder(
        municipality="municipalidad de  LIMA", role="reviewer", name="Revisor 2", colegiatura=on_key
    )
    lima.keys["reviewer"] = keys.create(store, holder)
    decision = lima.decide(lima.in_review(drifting())[0], "no_conforme", **body)
    assert (decision["name"], decision["colegiatura"]) == signed
    assert ("no_colegiatura" in decision["flags"]) == (signed[1] is None)


def test_the_acta_is_a_draft_until_the_decision_and_then_stays(lima, dictamen):
    case, round = lima.in_review(drifting())
    question = with_status(round, "unanswered")[0]["id"]
    lima.post(f"{case}/answers", {"answers": [{"item": question, "answer": False, "note": "No figura."}]})
    draft = lima.get(f"{case}/submissions/1/acta")
    observations = draft["observations"]
    assert draft["decision"] is None
    assert [each["number"] for each in observations] == list(range(1, len(observations) + 1))
    assert all(each["norm"] and each["article"] for each in observations)
    assert observations[-1]["text"].endswith("No figura.")
    lima.decide(case, "no_conforme")
    lima.submit(case, complying())
    acta = lima.get(f"{case}/submissions/1/acta")
    assert (acta["observations"], acta["decision"]["outcome"]) == (observations, "no_conforme")
    assert acta["blocks"][0]["input_hash"] == round["report"]["input_hash"]
    assert acta["log_hash"] != draft["log_hash"]
    assert dictamen("audit", "verify", "--expect", acta["log_hash"])[0] == 0
