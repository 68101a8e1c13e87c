import json
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest
from standardwebhooks.webhooks import Webhook, WebhookVerificationError

from api.cases import clock, outbox
from api.cases.webhooks import is_listed
from benchmarks.cases_support import Receiver


@pytest.fixture
def hook(lima, receiver):
    return lima.post("/webhooks", {"url": receiver.url}, "admin", 201)


def deliveries(lima, hook, **filters):
    return lima.get(f"/webhooks/{hook['id']}/deliveries", "admin", **filters)


@pytest.mark.parametrize(
    ("url", "listed"),
    [
        ("https://tramite.example/avisos", True),
        ("http://TRAMITE.example:80", True),
        ("https://archivo.example:8443/a", True),
        ("http://[2001:db8::1]:9000/", True),
        ("https://archivo.example/a", False),
        ("https://tramite.example:8443/", False),
        ("https://tramite.example.other.example/", False),
        ("https://sub.tramite.example/", False),
        ("https://tramite.example@other.example/", False),
        ("https://user:word@tramite.example/", False),
        ("https://other.example/#tramite.example", False),
        ("https://other.example\\@tramite.example/", False),
        ("ftp://tramite.example/", False),
        ("tramite.example", False),
        ("https://tramite.example:port/", False),
        ("http:///", False),
    ],
)
def test_only_a_listed_host_may_receive(url, listed):
    assert is_listed(url, "Tramite.example, archivo.example:8443,[2001:db8::1]:9000,") is listed
    assert is_listed(url, "") is False


def test_an_unlisted_host_is_refused_when_registered_and_when_sent_to(
    lima, store, receiver, hook, monkeypatch
):
    monkeypatch.delenv("DICTAMEN_WEBHOOK_HOSTS")
    assert lima.post("/webhooks", {"url": receiver.url}, "admin", 422)["errors"][0]["field"] == "url"
    lima.open()
    assert (outbox.deliver_due(store), receiver.requests) == (0, [])
    assert "DICTAMEN_WEBHOOK_HOSTS" in deliveries(lima, hook)[0]["last_error"]


def test_a_municipalitys_own_events_arrive_signed(lima, cusco, store, receiver, hook, set_time):
    set_time(datetime.now(UTC))  # a receiver refuses stale timestamps
    lima.refused()
    cusco.open()
    lima.post("/cases", {"number": "EXP-1", "modality": "B", "filed_on": "2026-09-14"}, status=409)
    assert (outbox.deliver_due(store), outbox.deliver_due(store)) == (3, 0)
    verifier = Webhook(hook["secret"])
    assert [verifier.verify(body, headers) for _, headers, body in receiver.requests] == lima.get("/events")
    _, headers, body = receiver.requests[0]
    with pytest.raises(WebhookVerificationError):
        verifier.verify(body.replace(b"EXP-1", b"EXP-2"), headers)
    assert "secret" not in lima.get("/webhooks", "admin")[0]


def test_an_act_that_is_refused_halfway_queues_nothing(lima, hook):
    case, _ = lima.in_review()
    lima.decide(case, "conforme", 409, observations=[{"text": "Sin firma.", "article": "9.1"}])
    assert len(deliveries(lima, hook)) == len(lima.get("/events")) == 2


def test_a_webhook_may_ask_for_some_events_only(lima, store, receiver):
    lima.post("/webhooks", {"url": receiver.url, "events": ["case.decided"]}, "admin")
    lima.refused()
    outbox.deliver_due(store)
    [event] = [json.loads(body) for _, _, body in receiver.requests]
    assert (event["data"]["number"], event["data"]["outcome"]) == ("EXP-1", "no_conforme")


def test_a_failing_receiver_is_retried_then_shown_as_dead_and_can_be_revived(
    lima, store, receiver, hook, set_time
):
    receiver.status = 500
    lima.open()
    for attempt in range(1, 11):
        outbox.deliver_due(store)
        outbox.deliver_due(store)  # not due yet
        assert len(receiver.requests) == attempt
        set_time(clock.now() + timedelta(hours=24))
    outbox.deliver_due(store)
    [dead] = deliveries(lima, hook, state="dead")
    assert (dead["attempts"], dead["last_error"], lima.get("/webhooks", "admin")[0]["dead"]) == (
        10,
        "HTTP 500",
        1,
    )
    receiver.status = 200
    assert lima.post(f"/webhooks/{hook['id']}/retries", None, "admin") == {"queued": 1}
    assert outbox.deliver_due(store) == 1
    assert [headers["webhook-id"] for _, headers, _ in receiver.requests] == [dead["id"]] * 11


@pytest.mark.parametrize("status", [302, 307])
def test_a_redirect_is_a_failure_and_is_not_followed(lima, store, receiver, hook, status):
    receiver.status = status
    lima.open()
    assert outbox.deliver_due(store) == 0
    assert [path for path, _, _ in receiver.requests] == ["/events"]


def test_a_receiver_that_is_down_holds_up_no_other(lima, cusco, store, receiver, hook, monkeypatch):
    with Receiver() as down:
        down.status = 503
        monkeypatch.setenv("DICTAMEN_WEBHOOK_HOSTS", f"{receiver.host},{down.host}")
        cusco.post("/webhooks", {"url": down.url}, "admin")
        for office in (cusco, cusco, lima, lima):
            office.open()
        assert (outbox.deliver_due(store), len(down.requests)) == (2, 1)


def test_what_a_dead_process_had_claimed_is_sent_after_its_lease(lima, store, hook, set_time, monkeypatch):
    lima.open()
    with monkeypatch.context() as patch:
        patch.setattr(outbox, "_send", lambda *_: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            outbox.deliver_due(store)
    assert outbox.deliver_due(store) == 0
    set_time(clock.now() + outbox.LEASE)
    assert outbox.deliver_due(store) == 1


def test_several_senders_share_the_outbox_without_repeating(lima, store, receiver, hook):
    for _ in range(12):
        lima.open()
    with ThreadPoolExecutor(4) as pool:
        assert sum(pool.map(outbox.deliver_due, [store] * 4)) == len(receiver.requests) == 12


def test_a_removed_webhook_gets_nothing_more(lima, store, hook):
    lima.open()
    assert lima.request("DELETE", f"/webhooks/{hook['id']}", "admin").status_code == 204
    lima.open()
    assert (outbox.deliver_due(store), lima.get("/webhooks", "admin")) == (0, [])
