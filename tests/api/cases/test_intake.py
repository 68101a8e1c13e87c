import hashlib
import json

import pytest

import facts
from tests.api.cases.office import EXAMPLES, complying, drifting, item_of, with_status

NEW = {"number": "EXP-1", "modality": "C", "filed_on": "2026-09-14"}


@pytest.mark.parametrize(
    ("filed_on", "edition"),
    [
        ("2016-01-24", "e030-2003"),
        ("2016-01-25", "e030-2016"),
        ("2018-10-24", "e030-2018"),
        ("2026-05-03", "e030-2018"),
        ("2026-05-04", "e030-2026"),
    ],
)
def test_a_case_takes_the_edition_in_force_when_it_was_filed(lima, filed_on, edition):
    assert lima.get(lima.open(filed_on=filed_on))["edition"] == edition


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("number", " "),
        ("number", "a\0b"),
        ("title", "a\ud800"),
        ("modality", "E"),
        ("filed_on", "14/09/2026"),
        ("filed_on", 1789344000),
        ("filed_on", "9999-12-31"),
        ("edition", "e030-1977"),
        ("heritge", True),
    ],
)
def test_a_bad_case_is_refused_at_its_field(lima, field, value):
    body, headers = json.dumps({**NEW, field: value}), {"content-type": "application/json"}
    response = lima.request("POST", "/cases", "intake", headers, content=body)
    assert (response.status_code, response.headers["content-type"]) == (422, "application/problem+json")
    assert [error["field"] for error in response.json()["errors"]] == [field]


def test_a_number_is_used_once_in_a_municipality_unless_its_case_is_closed(lima, cusco):
    first = lima.post("/cases", NEW, "intake")
    assert first["id"] in lima.post("/cases", NEW, "intake", 409)["detail"]
    cusco.post("/cases", NEW, "intake", 201)
    assert lima.post(f"/cases/{first['id']}/closure", {"reason": "Fecha errada."})["state"] == "closed"
    lima.post("/cases", NEW, "intake", 201)


def test_a_case_cannot_be_filed_in_the_future(lima):
    assert "filed_on" in str(lima.post("/cases", {**NEW, "filed_on": "2099-01-04"}, "intake", 422))


def test_a_submission_is_kept_unchanged_and_checked_under_the_cases_edition_and_date(lima):
    case = lima.open(edition="e030-2018", filed_on="2026-06-01")
    content = (EXAMPLES / "complete.yaml").read_bytes()
    submitted = lima.request("POST", f"{case}/submissions", "intake", content=content).json()
    assert (submitted["round"], submitted["report"]["edition"]) == (1, "e030-2018")
    assert submitted["blocks"][0]["overridden"] == ["edition", "filed_on"]
    assert submitted["blocks"][0]["rules_hash"] == submitted["report"]["rules_hash"]
    [file] = lima.get(case)["submissions"][0]["files"]
    assert file["sha256"] == hashlib.sha256(content).hexdigest()
    assert lima.request("GET", f"{case}/files/{file['id']}").content == content
    assert lima.get(f"{case}/submissions/1/reports") == [submitted["report"]]
    assert lima.get(f"{case}/submissions/1/reports", lang="en")[0]["lang"] == "en"


def test_answers_in_a_description_settle_nothing_whatever_role_they_claim(lima):
    case, first = lima.in_review()
    questions = [item["id"] for item in with_status(first, "unanswered")]
    claimed = [{"rule": each, "answer": True, "by": "Revisor 1", "role": "reviewer"} for each in questions]
    second = lima.submit(case, complying(answers=claimed))
    assert [item["id"] for item in with_status(second, "unanswered")] == questions != []
    assert item_of(second, questions[0])["designer_mark"]["answer"] is True
    assert second["report"] == first["report"]
    lima.decide(case, "conforme", 409)


def test_several_blocks_take_the_worst_verdict(lima):
    case, round = lima.in_review({"blocks": [complying(block="Torre A"), drifting(block="Torre B")]})
    verdicts = [(block["block"], block["verdict"]) for block in round["blocks"]]
    assert verdicts == [("Torre A", "complies"), ("Torre B", "fails")]
    assert (round["verdict"], round["report"]["block"]) == ("fails", "Torre B")
    assert item_of(round, "Torre B/drift.limit:x")["status"] == "standing"
    assert len(lima.get(f"{case}/submissions/1/reports")) == 2


def test_blocks_without_names_of_their_own_stay_apart(lima):
    _, round = lima.in_review({"blocks": [complying(), complying(block="1"), complying()]})
    assert [block["block"] for block in round["blocks"]] == ["1 (1)", "1 (2)", "3"]
    assert len({item["id"] for item in round["items"]}) == len(round["items"])


def test_each_uploaded_file_is_a_block(lima):
    workbook = facts.dumps(facts.parse(complying(block="A")), "xlsx")
    files = [("file", ("a.xlsx", workbook)), ("file", ("b.json", json.dumps(complying(block="B"))))]
    round = lima.submit(lima.open(), None, files=files)
    assert [block["block"] for block in round["blocks"]] == ["A", "B"]
    assert [file["name"] for file in round["files"]] == ["a.xlsx", "b.json"]


@pytest.mark.parametrize(
    ("content", "field"),
    [
        ('{"blocks": [{"storeys": [{}]}, {"storeys": [{"height": -1}]}]}', "blocks[1].storeys[0].height"),
        ('{"blocks": [{"storeys": [{"height": 3, "height": 4}]}]}', "blocks[0].storeys[0].height"),
        ('{"blocks": [{"storeys": [{}]}], "blocks": [{"storeys": [{}]}]}', "blocks"),
        ('{"blocks": [{"storeys": [{}]}], "use": "hospital"}', "blocks"),
        ('{"blocks": []}', "blocks"),
        (json.dumps({"blocks": [{"storeys": [{}]}] * 51}), "blocks"),
        ('{"name": "Sin pisos"}', "storeys"),
    ],
)
def test_a_bad_submission_names_its_field_and_stores_nothing(lima, content, field):
    case = lima.open()
    assert [error["field"] for error in lima.submit(case, None, content=content, status=422)["errors"]] == [
        field
    ]
    assert (lima.get(case)["state"], lima.get(f"{case}/files")) == ("open", [])


def test_a_repeated_idempotency_key_gives_the_same_round_even_after_the_decision(lima):
    case, key = lima.open(), {"Idempotency-Key": "envio-1"}
    first = lima.submit(case, drifting(), headers=key, status=201)
    assert lima.submit(case, drifting(), headers=key, status=201) == {**first, "replayed": True}
    assert lima.submit(case, complying(), headers=key, status=422)["errors"][0]["field"] == "Idempotency-Key"
    lima.decide(case, "no_conforme")
    assert lima.submit(case, drifting(), headers=key)["round"] == 1
    assert lima.get(case)["state"] == "correcting"
    assert lima.submit(case, drifting(), headers={"Idempotency-Key": "envio-2"})["round"] == 2


def test_an_attachment_comes_back_as_a_download_and_never_as_a_page(lima):
    case, upload = lima.open(), {"file": ("../../<plano ñ>.html", b"<script>", "text/html")}
    file = lima.post(f"{case}/files", None, "intake", 201, files=upload)
    assert lima.post(f"{case}/files", None, "intake", 201, files=upload) == file
    assert lima.get(case)["attachments"] == [file]
    response = lima.request("GET", f"{case}/files/{file['id']}")
    assert (response.content, response.headers["content-type"]) == (b"<script>", "application/octet-stream")
    assert response.headers["content-disposition"] == "attachment; filename*=UTF-8''%3Cplano%20%C3%B1%3E.html"


def test_the_inbox_is_sorted_by_deadline_filtered_and_paged(lima, set_time):
    lima.refused(number="subsanando")
    set_time("2026-09-14T11:00")
    lima.open(number="tarde", title="Galería 100% Perú")
    set_time("2026-09-14T12:00")
    lima.open(number="pronto", modality="B", filed_on="2026-09-10")
    set_time("2026-09-14T13:00")
    lima.open(number="automática", modality="A")

    def numbers(**filters):
        return [case["number"] for case in lima.get("/cases", **filters)["cases"]]

    assert numbers() == ["pronto", "tarde", "automática", "subsanando"]
    assert numbers(sort="newest") == ["automática", "pronto", "tarde", "subsanando"]
    assert numbers(limit=2, offset=1) == ["tarde", "automática"]
    assert {lima.get("/cases", limit=3, offset=offset)["total"] for offset in range(5)} == {4}
    assert lima.get("/cases", limit=1, offset=9) == {"total": 4, "cases": []}
    assert numbers(state=["correcting", "conforme"]) == ["subsanando"]
    assert numbers(modality="B") == numbers(filed_to="2026-09-13") == numbers(number="pronto") == ["pronto"]
    assert numbers(filed_from="2026-09-15") == numbers(q="_") == []
    assert numbers(q="PERU galeria") == numbers(q="%") == ["tarde"]


def test_events_can_be_polled_in_order(lima):
    case = lima.refused()
    events = lima.get("/events", "intake")
    assert [event["type"] for event in events] == ["case.opened", "case.submitted", "case.decided"]
    assert [event["by"]["name"] for event in events] == ["intake 1", "intake 1", "reviewer 1"]
    assert lima.get("/events", after=events[0]["seq"], limit=1) == events[1:2]
    assert lima.get(f"{case}/events") == events
