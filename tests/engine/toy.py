"""A made-up edition, so that the engine is tested without any seismic code."""

from dataclasses import replace

import numpy as np
import yaml

import facts
from engine.checking import report
from engine.loading.compiler import compile_rules
from engine.loading.shelf import edition_for
from engine.run import Run
from engine.tracing import plain

EDITION = replace(edition_for(None), id="toy", norm="Toy", levels="counted")
TEXT = {"es": "t", "en": "t"}


def sources(text):
    rules = [{"define": "counted", "each": "storey", "value": True}, *yaml.safe_load(text)]
    defaults = {"cite": {"article": "1"}, "title": TEXT}
    return [
        {**defaults, **({"message": TEXT} if "require" in rule else {}), "at": ["toy.yaml", line], **rule}
        for line, rule in enumerate(rules)
    ]


def book(text):
    return compile_rules(EDITION, sources(text))


def building(**description):
    return facts.parse({"storeys": [{}], **description})


def value(expression, each=(), **description):
    rules = book(yaml.safe_dump([{"define": "it", "each": list(each), "value": expression}]))
    run = Run(rules, building(**description))
    with np.errstate(all="ignore"):
        return plain(run.get("it"), rules.definitions["it"].type, run)


def checked(text, lang="es", **description):
    return report(Run(book(text), building(**description)), lang)


def finding(text, **description):
    return checked(text, **description)["findings"][0]
