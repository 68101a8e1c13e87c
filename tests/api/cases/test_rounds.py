import pytest

from api.cases.changes import differences, touches
from tests.api.cases.office import complying, drifting, item_of, with_status

DRIFT_X, DRIFT_Y = "drift.limit:x", "drift.limit:y"


def cured(round):
    return [item["id"] for item in round["comparison"]["cured"]]


def test_differences_name_each_field_and_tell_none_from_unknown():
    before = {"name": "A", "storeys": [{"height": 3.0}], "joints": [], "answers": [{"rule": "r"}]}
    after = {"name": "A", "storeys": [{"height": 2.8}, {"x": {"shear": 9}}], "transfers": []}
    assert differences(before, after) == [
        ("storeys[0].height", 3.0, 2.8),
        ("storeys[1].x.shear", None, 9),
        ("joints", [], None),
        ("transfers", None, []),
    ]


@pytest.mark.parametrize(
    ("changed", "field", "touched"),
    [
        ("storeys[2].y.stiffness", "storeys[].{x,y}.stiffness", True),
        ("storeys[2].y.stiffness", "storeys[].x.stiffness", False),
        ("storeys[2].x.shear_area", "storeys[].{x,y}.shear", False),
        ("joints", "joints[].gap", True),
        ("site.vs30", "site", True),
    ],
)
def test_a_change_touches_a_field(changed, field, touched):
    assert touches([changed], [field]) is touched


def test_a_second_round_shows_what_changed_and_what_is_cured_or_new(lima):
    case = lima.refused()
    round = lima.submit(case, drifting("y"))
    was, now = (building["storeys"][1]["x"]["drift_max"] for building in (drifting(), complying()))
    change = {"block": "1", "field": "storeys[1].x.drift_max", "before": was, "after": now}
    assert change in round["comparison"]["changes"]
    assert all("drift" in change["field"] for change in round["comparison"]["changes"])
    assert DRIFT_X in cured(round)
    assert DRIFT_Y in round["comparison"]["new"]
    assert (item_of(round, DRIFT_Y)["history"], item_of(round, DRIFT_Y)["let_by"]) == ("new", False)


def test_withholding_the_figures_cures_nothing(lima):
    round = lima.submit(lima.refused(), drifting(analysis=None))
    assert DRIFT_X in round["comparison"]["open"]
    assert DRIFT_X not in cured(round)


def test_a_new_observation_on_something_unchanged_is_marked_and_still_stands(lima):
    case, _ = lima.in_review(drifting())
    lima.post(f"{case}/set-asides", {"item": DRIFT_X, "reason": "Verificado en el modelo."})
    lima.decide(case, "no_conforme", observations=[{"text": "Sin firma.", "article": "9.1"}])
    round = lima.submit(case, drifting(instrumentation={"stations": 1}))
    drift = item_of(round, DRIFT_X)
    assert (drift["status"], drift["history"], drift["let_by"]) == ("standing", "new", True)
    assert drift["earlier_mark"]["note"] == "Verificado en el modelo."
    for field, let_by in [("site", True), ("instrumentation", False)]:
        observed = lima.post(f"{case}/observations", {"text": "Revisar.", "article": "14", "field": field})
        [made] = [item for item in observed["items"] if item["fields"] == [field]]
        assert made["let_by"] is let_by
    assert "let_by_before" in lima.decide(case, "no_conforme")["flags"]


def test_what_was_let_by_may_be_observed_once_its_figures_change(lima):
    case, _ = lima.in_review(drifting())
    lima.post(f"{case}/set-asides", {"item": DRIFT_X, "reason": "Verificado en el modelo."})
    lima.decide(case, "no_conforme", observations=[{"text": "Sin firma.", "article": "9.1"}])
    worse = drifting()
    worse["storeys"][1]["x"]["drift_max"] *= 1.01
    assert item_of(lima.submit(case, worse), DRIFT_X)["let_by"] is False


def test_a_round_that_was_never_decided_let_nothing_by(lima):
    case, _ = lima.in_review()
    lima.submit(case, complying())
    observed = lima.post(f"{case}/observations", {"text": "Sin firma.", "article": "9.1"})
    assert item_of(observed, "observation-1")["let_by"] is False


def test_a_replaced_round_is_not_the_one_compared_with(lima):
    case = lima.refused()
    lima.submit(case, complying())
    round = lima.submit(case, complying())
    assert (round["round"], round["comparison"]["round"], DRIFT_X in cured(round)) == (3, 1, True)


def test_the_reviewers_objections_stay_open_until_the_reviewer_settles_them(lima):
    case, first = lima.in_review()
    question = with_status(first, "unanswered")[0]["id"]
    lima.answer_all(case, first)
    lima.post(f"{case}/answers", {"answers": [{"item": question, "answer": False}]})
    lima.decide(case, "no_conforme", observations=[{"text": "Sin firma.", "article": "9.1"}])
    second = lima.submit(case, complying())
    assert sorted(second["comparison"]["open"]) == sorted([question, "observation-1"])
    assert len(with_status(second, "unanswered")) == len(with_status(first, "unanswered"))
    assert item_of(second, question)["earlier_mark"]["answer"] is False
    lima.answer_all(case, second)
    lima.decide(case, "conforme", 409)
    lifted = lima.post(f"{case}/lifts", {"item": "observation-1", "reason": "Ya está firmada."})
    assert sorted(cured(lifted)) == sorted([question, "observation-1"])
    assert lima.decide(case, "conforme")["state"] == "conforme"
    assert item_of(lima.get(f"{case}/submissions/1"), "observation-1")["status"] == "standing"


@pytest.mark.parametrize(
    "first", [{"blocks": [complying(block="A"), drifting(block="B")]}, drifting(block="B")]
)
def test_leaving_a_failing_block_out_does_not_cure_it(lima, first):
    case, _ = lima.in_review(first)
    lima.decide(case, "no_conforme")
    for _ in range(2):
        round = lima.submit(case, complying(block="A"))
        assert (round["absent_blocks"], cured(round), round["comparison"]["open"]) == (
            ["B"],
            [],
            ["B/absent"],
        )
    lima.answer_all(case, round)
    assert [error["item"] for error in lima.decide(case, "conforme", 409)["errors"]] == ["B/absent"]
    lima.post(f"{case}/set-asides", {"item": "B/absent", "reason": "El bloque se retiró del proyecto."})
    assert lima.submit(case, complying(block="A"))["absent_blocks"] == []


def test_a_projects_only_block_may_gain_a_name(lima):
    round = lima.submit(lima.refused(), drifting(block="Torre"))
    assert round["absent_blocks"] == []
    assert DRIFT_X in round["comparison"]["open"]
