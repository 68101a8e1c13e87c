"""Dates are counted day by day on the 2026 calendar. Thursday 8 October is a holiday."""

from datetime import date, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from api.cases.deadlines import Calendar, add_months
from api.cases.procedure import STATES, TRANSITIONS
from tests.api.cases.office import complying, drifting

day = date.fromisoformat


@pytest.mark.parametrize(
    ("start", "days", "last"),
    [
        ("2026-09-14", 1, "2026-09-15"),
        ("2026-09-18", 1, "2026-09-21"),  # from a Friday
        ("2026-09-19", 1, "2026-09-21"),  # from a Saturday
        ("2026-09-19", 0, "2026-09-21"),
        ("2026-04-01", 1, "2026-04-06"),  # over Maundy Thursday and Good Friday
        ("2026-07-22", 3, "2026-07-30"),  # over 23, 28 and 29 July
        ("2026-12-24", 5, "2027-01-04"),
    ],
)
def test_a_term_skips_weekends_and_national_holidays(start, days, last):
    assert Calendar().add(day(start), days) == day(last)


@settings(derandomize=True, max_examples=50, deadline=None)
@given(st.dates(date(2016, 1, 1), date(2040, 1, 1)), st.integers(1, 30), st.integers(0, 40))
def test_a_pause_gives_back_the_working_days_that_it_took(start, days, length):
    calendar, stopped = Calendar(), start + timedelta(1)
    resumed = stopped + timedelta(length)
    due = calendar.due(start, days + 1, [(stopped, resumed)])
    assert calendar.between(start, due) == days + 1 + calendar.between(stopped, resumed)


def test_a_term_that_has_run_out_is_not_revived_by_a_pause():
    late = [(day("2026-10-06"), day("2026-10-20"))]
    assert Calendar().due(day("2026-09-14"), 15, late) == day("2026-10-05")


def test_months_end_on_the_last_day_of_a_shorter_month():
    assert add_months(day("2028-02-29"), 36) == day("2031-02-28")
    assert add_months(day("2026-12-31"), 120) == day("2036-12-31")


def test_every_state_is_named_and_can_be_reached():
    reached = {state for steps in TRANSITIONS.values() for state in steps.values()}
    assert set(TRANSITIONS) == set(STATES) == reached


@pytest.mark.parametrize(
    ("modality", "due", "left", "articles"),
    [
        ("B", "2026-10-05", 15, "art. 64.7"),
        ("C", "2026-10-20", 25, "arts. 66.1, 66.3"),
        ("D", "2026-10-20", 25, "arts. 66.1, 66.3"),
    ],
)
def test_each_modality_has_its_term(lima, modality, due, left, articles):
    citation = f"D.S. 029-2019-VIVIENDA, {articles}"
    expected = {"to": "decide", "due_on": due, "days_left": left, "silence": None, "citation": citation}
    assert lima.get(lima.open(modality=modality))["deadline"] == expected


def test_modality_a_has_no_term(lima):
    assert lima.get(lima.open(modality="A"))["deadline"] is None


def test_the_clock_stops_during_a_correction(lima, set_time):
    case, _ = lima.in_review(drifting(), modality="B")
    set_time("2026-09-18T16:00")  # 4 days used, 11 left
    deadline = lima.decide(case, "no_conforme")["deadline"]
    assert (deadline["to"], deadline["due_on"]) == ("correct", "2026-10-12")
    set_time("2026-10-02T09:00")
    lima.submit(case, complying())
    assert lima.get(case)["deadline"]["due_on"] == "2026-10-20"


@pytest.mark.parametrize(
    ("now", "silence", "left"),
    [
        ("2026-09-29T12:00", None, 4),
        ("2026-09-30T12:00", "near", 3),
        ("2026-10-05T23:30", "near", 0),  # already the 6th in UTC
        ("2026-10-06T00:30", "passed", -1),
    ],
)
def test_approval_by_silence_is_flagged_except_for_heritage(lima, set_time, now, silence, left):
    case, heritage = lima.open(modality="B"), lima.open(modality="B", heritage=True)
    set_time(now)
    deadline = lima.get(case)["deadline"]
    assert (deadline["silence"], deadline["days_left"]) == (silence, left)
    assert lima.get(heritage)["deadline"]["silence"] is None
    flagged = [each["number"] for each in lima.get("/cases", near_silence=True)["cases"]]
    assert flagged == (["EXP-1"] if silence else [])


def test_a_late_decision_is_recorded_and_flagged(lima, set_time):
    case, _ = lima.in_review(drifting(), modality="B")
    set_time("2026-10-06T09:00")
    assert "after_deadline" in lima.decide(case, "no_conforme")["flags"]


def test_a_local_holiday_moves_only_that_municipalitys_deadlines(lima, cusco):
    here, there = lima.open(modality="B"), cusco.open(modality="B")
    lima.post("/holidays", {"day": "2026-10-05", "name": "Aniversario"}, "admin", 201)
    assert lima.get(here)["deadline"]["due_on"] == "2026-10-06"
    assert cusco.get(there)["deadline"]["due_on"] == "2026-10-05"
    assert lima.request("DELETE", "/holidays/2026-10-05", "admin").status_code == 204
    assert lima.get(here)["deadline"]["due_on"] == "2026-10-05"
    assert lima.get("/holidays") == []


def test_the_commission_extends_its_term_once(lima):
    case, reason = lima.open(), {"reason": "Proyecto de gran escala."}
    assert lima.post(f"{case}/extension", reason)["deadline"]["due_on"] == "2026-10-27"
    lima.post(f"{case}/extension", reason, status=409)
    lima.post(f"{lima.open(modality='B')}/extension", reason, status=409)
    lima.post(f"{lima.open(filed_on='2026-06-01')}/extension", reason, status=409)


def test_a_correction_that_does_not_come_ends_the_case(lima, set_time):
    case = lima.refused()
    set_time("2026-10-05T23:59")
    assert lima.get(case)["state"] == "correcting"
    set_time("2026-10-06T00:01")
    assert lima.get("/cases", state="lapsed")["total"] == 1
    lima.submit(case, complying(), status=409)
    assert [event["type"] for event in lima.get(f"{case}/events")].count("case.lapsed") == 1


def test_a_correction_received_in_time_may_be_entered_later(lima, set_time):
    case = lima.refused()
    set_time("2026-10-07T09:00")
    lima.submit(case, complying(), params={"received_on": "2026-10-06"}, status=409)
    lima.submit(case, complying(), params={"received_on": "2026-10-09"}, status=422)
    lima.submit(case, complying(), params={"received_on": "2026-09-11"}, status=422)
    assert lima.submit(case, complying(), params={"received_on": "2026-10-05"})["state"] == "in_review"


def test_the_term_to_correct_runs_from_the_notification(lima, set_time):
    case = lima.refused()
    set_time("2026-10-07T09:00")
    assert lima.post(f"{case}/notification", {"notified_on": "2026-09-15"}, "intake")["state"] == "lapsed"
    revived = lima.post(f"{case}/notification", {"notified_on": "2026-09-18"}, "intake")
    assert (revived["state"], revived["deadline"]["due_on"]) == ("correcting", "2026-10-12")


def test_the_eighth_refusal_ends_the_case(lima):
    case, states = lima.open(), []
    for _ in range(8):
        lima.submit(case, drifting())
        states.append(lima.decide(case, "no_conforme")["state"])
    assert states == ["correcting"] * 7 + ["rejected"]
    lima.submit(case, complying(), status=409)
