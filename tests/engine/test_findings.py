import pytest

from tests.engine.toy import checked, finding

TALL = """
- check: a.tall
  each: direction
  require: storey.length <= 2 * storey.height
  provided: storey.length
  at_most: 2 * storey.height
  message: {es: "{provided} en {item}", en: "{provided} in {item}"}
  remedy: {es: "Hasta {cure}", en: "Up to {cure}"}
  cure: [{set: storey.length, to: 2 * storey.height}]
"""
QUESTION = "[{check: a.b, blocking: %s, ask: {es: '¿Sí?', en: 'Yes?'}}]"


def lengths(*each):
    return [
        {"name": f"P{n}", "height": 3.33333, "x": {"length": length}, "y": {"length": 1}}
        for n, length in enumerate(each, 1)
    ]


def test_a_failure_is_told_through_its_worst_storey():
    x, y = checked(TALL, storeys=lengths(7, 5, 9, None))["findings"]
    assert (x["id"], x["status"], x["storeys"], x["provided"], y["status"]) == (
        "a.tall:x",
        "fail",
        ["P1", "P3"],
        9,
        "pass",
    )
    assert x["message"] == "9 m en P3"
    assert x["trace"]["steps"] == ["X, piso P1: 7 > 2 × 3,333 = 6,667", "X, piso P3: 9 > 2 × 3,333 = 6,667"]


def test_a_cure_is_rounded_to_the_side_that_passes():
    found = finding(TALL, storeys=lengths(9))
    assert (found["remedy"], found["cure"]) == (
        "Hasta 6,666 m",
        [{"field": "storeys[0].x.length", "value": 6.666}],
    )


def test_figures_that_differ_do_not_read_alike():
    found = finding("[{check: a.b, require: roofed_area <= 100}]", roofed_area=100.0004)
    assert "100,0004 > 100" in found["trace"]["steps"][0]


def test_missing_names_the_storeys_that_lack_it_or_all_at_once():
    assert finding(TALL, storeys=lengths(5, None, 5))["missing"] == ["storeys[1].x.length"]
    assert finding(TALL, storeys=lengths(None, None))["missing"] == ["storeys[].x.length"]


@pytest.mark.parametrize(
    ("require", "missing"),
    [
        ("roofed_area > 1 and (site.vs30 > 1 or 1 < 2)", ["roofed_area"]),
        ("(site.vs30 if 1 < 2 else site.n60) > 1", ["site.vs30"]),
        ("(site.vs30 if light_roof else site.n60) > 1", ["site.vs30", "site.n60", "light_roof"]),
        ("first(site.su, site.n60) > 1", ["site.su"]),
        ("all(joint.gap > joint.height)", ["joints"]),
    ],
)
def test_missing_names_only_what_would_decide(require, missing):
    assert finding(f"[{{check: a.b, require: '{require}'}}]")["missing"] == missing


def test_a_cell_that_a_table_lacks_goes_to_a_person():
    rules = "[{define: limit, table: {by: [use], rows: {office: 5}}}, {check: a.b, require: limit > 1}]"
    report = checked(rules, use="school")
    assert (report["findings"][0]["status"], report["findings"][0]["blocking"], report["verdict"]) == (
        "review",
        True,
        "incomplete",
    )
    assert finding(rules)["missing"] == ["use"]


def test_an_unknown_key_does_not_matter_where_the_cells_agree():
    rules = """
    - define: limit
      table: {by: [light_roof, declared.zone], columns: [1, 2], rows: {'true': [5, 5], 'false': [5, 0]}}
    - {check: a.b, require: limit > 1}
    """
    assert finding(rules, light_roof=True)["status"] == "pass"
    assert finding(rules, light_roof=False)["missing"] == ["declared.zone"]


@pytest.mark.parametrize(
    ("description", "status"),
    [
        ({"use": "office"}, "not_applicable"),
        ({"use": "school", "roofed_area": 5}, "pass"),
        ({"use": "school", "roofed_area": 50, "light_roof": False}, "fail"),
        ({"use": "school", "roofed_area": 50, "light_roof": True}, "pass"),
        ({"use": "school", "light_roof": True}, "pass"),
        ({"use": "school", "roofed_area": 50}, "missing"),
        ({"roofed_area": 50, "light_roof": False}, "missing"),
    ],
)
def test_applicability_requirement_and_exception(description, status):
    rules = """
    - check: a.b
      when: use == 'school'
      require: roofed_area < 10
      unless: [{when: light_roof, message: {es: e, en: e}}]
    """
    assert finding(rules, **description)["status"] == status


def test_a_stand_in_is_said_by_every_finding_that_leans_on_it():
    rules = """
    - {define: area, value: roofed_area, otherwise: 1, assumes: {es: Es chica., en: It is small.}}
    - {define: twice, value: 2 * area}
    - {check: a.b, require: twice < 10}
    """
    report = checked(rules, "en")
    assert (report["findings"][0]["assumes"], report["assumptions"]) == (["area"], {"area": "It is small."})
    assert report["trace"]["twice"]["uses"] == ["area"]
    assert report["trace"]["roofed_area"]["field"] == "roofed_area"
    assert checked(rules, roofed_area=2)["assumptions"] == {}


def answers(*each):
    return [{"rule": "a.b", "answer": answer, "role": role, "by": role} for role, answer in each]


@pytest.mark.parametrize(
    ("blocking", "given", "status", "verdict"),
    [
        (False, [], "review", "complies"),
        (True, [], "review", "incomplete"),
        (False, [("designer", True)], "pass", "complies"),
        (True, [("designer", True)], "review", "incomplete"),
        (True, [("reviewer", True)], "pass", "complies"),
        (False, [("designer", False)], "fail", "fails"),
        (False, [("reviewer", False), ("designer", True)], "fail", "fails"),
    ],
)
def test_answers(blocking, given, status, verdict):
    report = checked(QUESTION % blocking, answers=answers(*given))
    assert (report["findings"][0]["status"], report["verdict"]) == (status, verdict)
    assert report["findings"][0].get("answered", {}).get("by") == (given[0][0] if given else None)


def test_an_answer_settles_no_failure_and_no_missing_fact():
    rules, given = "[{check: a.b, require: roofed_area < 10}]", answers(("reviewer", True))
    assert finding(rules, answers=given, roofed_area=50)["status"] == "fail"
    assert finding(rules, answers=given)["status"] == "missing"


@pytest.mark.parametrize(("length", "margins"), [(6.3, []), (6.4, [0.04]), (7, [])])
def test_a_pass_within_five_per_cent_is_a_near_miss(length, margins):
    near = checked(TALL, storeys=lengths(length))["near_misses"]
    assert [miss["margin"] for miss in near] == pytest.approx(margins, abs=1e-5)


def test_a_condition_is_a_near_miss_only_where_that_one_comparison_keeps_it_false():
    rules = "[{define: big, near: true, report: true, value: light_roof and roofed_area > 1.3 * site.vs30}]"
    (miss,) = checked(rules, light_roof=True, roofed_area=129, site={"vs30": 100})["near_misses"]
    assert (miss["provided"], miss["required"]) == (1.29, 1.3)
    assert checked(rules, light_roof=False, roofed_area=129, site={"vs30": 100})["near_misses"] == []


def test_an_absent_use_is_asked_for_by_its_own_name():
    found = finding("[{check: a.b, require: \"all(part.use == 'school') and site.vs30 > 1\"}]")
    assert (found["missing"], found["message"]) == (["site.vs30", "use"], "Para decidirlo falta: Vs30; uso.")
