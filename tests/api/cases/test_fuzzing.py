"""Schemathesis, in process, against every route that takes a key."""

import os
from collections import Counter

import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.specs.openapi.checks import response_schema_conformance, status_code_conformance

from tests.api.cases.office import drifting

EXAMPLES = int(os.environ.get("DICTAMEN_FUZZ_EXAMPLES", "8"))  # for each route, valid and invalid


def test_no_request_gives_a_server_error_or_an_undocumented_answer(app, client, lima, receiver, monkeypatch):
    hook = lima.post("/webhooks", {"url": receiver.url}, "admin")["id"]
    monkeypatch.delenv("DICTAMEN_WEBHOOK_HOSTS")  # no made-up address is accepted, and nothing is sent
    document = app.openapi()
    # The readers' own tests generate descriptions, which is slow.
    schemas = {**document["components"]["schemas"], "Building": {"enum": [drifting(), {"storeys": [{}]}]}}
    schema = schemathesis.openapi.from_dict(
        {**document, "components": {**document["components"], "schemas": schemas}}
    )
    statuses = Counter()

    def fuzz(operation, mode):
        configuring = "webhooks" in operation.path or "holidays" in operation.path
        case_id = lima.in_review(drifting())[0].split("/")[-1]
        real = {"id": hook if configuring else case_id, "round": 1}

        @settings(
            max_examples=EXAMPLES,
            derandomize=True,
            database=None,
            deadline=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        @given(operation.as_strategy(mode), st.integers(0, 3))
        def send(case, luck):
            if luck < 3 and case.path_parameters and case.method != "DELETE":  # made-up ids only find 404
                case.path_parameters.update(
                    {name: real[name] for name in real if name in case.path_parameters}
                )
            key = lima.keys["admin" if configuring else "reviewer"]
            response = case.call(app=app, headers={"Authorization": f"Bearer {key}"})
            statuses[response.status_code] += 1
            assert response.status_code < 500
            case.validate_response(response, checks=[status_code_conformance, response_schema_conformance])

        send()

    for result in schema.get_all_operations():
        operation = result.ok()
        if "security" in operation.definition.raw:
            fuzz(operation, GenerationMode.POSITIVE)
            if operation.body or operation.query:
                fuzz(operation, GenerationMode.NEGATIVE)
    print(sorted(statuses.items()))
    assert {200, 201, 404, 409, 422} <= set(statuses)
