"""Examples that do not stand beside their rules. The tests run them, and so does the mutation run.

An edition's files are `EDITION.yaml` and `EDITION.ANYTHING.yaml`. An entry holds in that edition, and in
those that its `also` lists.

`limits/` holds lists of `{rule, examples}`, with examples as in a rule file. These may expect a `cure` too.

`tables/` holds printed tables as `{table, rule, by, rows}`, with `columns` where `by` has two names. A cell
is the rule's value when `by` is given the cell's headings, beside all of `given`. A heading may name several
keys, as in `4 | 3`. With `among: {name: words}`, a cell lists the words for which the check passes, or is
`any`; for the rest it fails.
"""

import itertools
from functools import cache
from pathlib import Path

import yaml

from engine.examples import failures
from engine.loading.compiler import rulebook
from engine.loading.files import read_yaml
from engine.loading.shelf import installed

HERE = Path(__file__).parent


def limits(edition):
    return _entries("limits", edition)


def tables(edition):
    """In the form of `limits`: an example for each cell."""
    return [{**table, "examples": list(_cells(table))} for table in _entries("tables", edition)]


def faults(edition, entry):
    book = rulebook(installed()[edition])
    rule = (book.definitions | book.checks)[entry["rule"]]
    assert entry["examples"]
    assert all(example.keys() & {"value", "status"} for example in entry["examples"])
    return [
        f"{example['given']}: {fault.message.en}"
        for example in entry["examples"]
        for fault in failures(book, rule, [example])
    ]


def _entries(folder, edition):
    return [
        entry
        for path in sorted((HERE / folder).glob("*.yaml"))
        for entry in _read(path)
        if edition in (path.name.split(".")[0], *entry.get("also", []))
    ]


@cache
def _read(path):
    return read_yaml(path)[0]


def _cells(table):
    for heading, row in table["rows"].items():
        for column, cell in zip(table["columns"], row, strict=True) if "columns" in table else [(None, row)]:
            for keys in itertools.product(*map(_keys, [heading, column][: len(table["by"])])):
                given = table.get("given", {}) | dict(zip(table["by"], keys, strict=True))
                if "among" not in table:
                    yield {"given": given, "status" if "." in table["rule"] else "value": cell}
                for name, words in table.get("among", {}).items():
                    for word in words:
                        status = "pass" if cell == "any" or word in cell else "fail"
                        yield {"given": given | {name: word}, "status": status}


def _keys(heading):
    return [yaml.safe_load(key) for key in str(heading).split("|")]
