"""A municipality as its document system sees it, and the buildings that it receives."""

from pathlib import Path

import facts
from api.cases import keys
from api.cases.forms import Holder

EXAMPLES = Path(__file__).parents[3] / "examples"
ROLES = ("intake", "reviewer", "admin")


def complying(**changes):
    building = facts.dump(facts.load(EXAMPLES / "complete.yaml"))
    building.pop("block", None)
    del building["analysis"]["partitions"]  # so that there is a question, whatever the checklist holds
    return {**building, **changes}


def drifting(direction="x", **changes):
    """The complying building with three times its drift, which is well over the limit of 0.007."""
    building = complying(**changes)
    for storey in building["storeys"]:
        side = storey[direction]
        storey[direction] = {name: 3 * value if "drift" in name else value for name, value in side.items()}
    return building


class Office:
    def __init__(self, client, store, name):
        self.client, self.store, self.opened = client, store, 0
        self.keys = {
            role: keys.create(
                store, Holder(municipality=name, role=role, name=f"{role} 1", colegiatura=number)
            )
            for role, number in zip(ROLES, (None, "123456", None), strict=True)
        }

    def actor(self, role="reviewer"):
        return keys.identify(self.store, self.keys[role])

    def request(self, method, path, role="reviewer", headers=(), **options):
        headers = {"Authorization": f"Bearer {self.keys[role]}", **dict(headers)}
        return self.client.request(method, f"/v1{path}", headers=headers, **options)

    def get(self, path, role="reviewer", **params):
        response = self.request("GET", path, role, params=params)
        assert response.status_code == 200, response.text
        return response.json()

    def post(self, path, body=None, role="reviewer", status=(200, 201), **options):
        response = self.request("POST", path, role, json=body, **options)
        assert response.status_code in (status if isinstance(status, tuple) else [status]), response.text
        return response.json()

    def open(self, **fields):
        """The new case's path."""
        self.opened += 1
        body = {"number": f"EXP-{self.opened}", "modality": "C", "filed_on": "2026-09-14", **fields}
        return f"/cases/{self.post('/cases', body, 'intake', 201)['id']}"

    def submit(self, case, body, **options):
        return self.post(f"{case}/submissions", body, "intake", **options)

    def in_review(self, body=None, **fields):
        case = self.open(**fields)
        return case, self.submit(case, body or complying())

    def answer_all(self, case, round):
        answers = [{"item": item["id"], "answer": True} for item in with_status(round, "unanswered")]
        return self.post(f"{case}/answers", {"answers": answers})

    def decide(self, case, outcome, status=201, **fields):
        return self.post(f"{case}/decisions", {"outcome": outcome, **fields}, status=status)

    def refused(self, **fields):
        case, _ = self.in_review(drifting(), **fields)
        self.decide(case, "no_conforme")
        return case


def with_status(round, status):
    return [item for item in round["items"] if item["status"] == status]


def item_of(round, item_id):
    [item] = [item for item in round["items"] if item["id"] == item_id]
    return item
