"""Inputs of a chosen size, for the benchmark and the tests of the limits."""

import io
import zipfile
from functools import partial
from pathlib import Path

import openpyxl

import facts
from facts import limits
from facts.model import Building
from facts.model.shape import shapes

EXAMPLES = Path(__file__).parents[1] / "examples"
ONE_STOREY = b"storeys: [{height: 3}]\n"


def lists(section=Building, path=()):
    """The path and shape of every list of a description."""
    for name, shape in shapes(section).items():
        if shape.many:
            yield (*path, name), shape
        elif shape.section:
            yield from lists(shape.section, (*path, name))


def put(data, path, value):
    for step in path[:-1]:
        data = data.setdefault(step, {})
    data[path[-1]] = value


def too_long(path, shape):
    data = {"storeys": [{}]}
    entry = {} if shape.section else next(iter(shape.choices.labels))
    put(data, path, [entry] * (limits.list_length(shape.name) + 1))
    return data


def name(at):
    return f"N{at} ".ljust(limits.NAME_LENGTH, "n")


def any_entry(section, at):
    entry = {}
    for field, shape in shapes(section).items():
        if shape.choices:
            entry[field] = list(shape.choices.labels)[at % len(shape.choices.labels)]
        elif shape.kind == "number":
            entry[field] = min(max(shape.least, 0) + (at + 1) / 100, shape.most)
        elif shape.kind == "text":
            entry[field] = name(at)
    return entry


def largest():
    """Every list of entries full, most of them failing, and every name at its longest."""
    data = facts.dump(facts.load(EXAMPLES / "complete-clauses.yaml"))
    del data["use"]
    data["analysis"]["method"] = "modal"
    storeys, modes = limits.list_length("storeys"), limits.list_length("modes")

    def storey(at):
        side = {**data["storeys"][0]["x"], "stiffness": 1e5 * (1 + at % 2) + at, "drift_max": 0.004}
        return {"name": name(at), "height": 3, "weight": 900 * (1 + at % 2) + at, "x": side, "y": side}

    def placed(at):
        return {"storey": name(at % storeys), "direction": "xy"[at % 2], "shear_share": 0.31}

    element = {"kind": "tank", "weight": 10, "design_force": 0.1, "vertical_force": 0.1, "attached": True}
    joint = {"kind": "building", "direction": "x", "gap": 0.01, "neighbour_displacement": 0.03}
    entries = {
        "storeys": storey,
        "layers": lambda at: {"thickness": 0.2, "vs": 200 + at, "n60": 20, "su": 60},
        "uses": lambda at: {"use": ["office", "school", "housing"][at % 3], "area": 10 + at},
        "reentrant_corners": lambda at: {"x": 20, "y": 20},
        "non_parallel": lambda at: {"angle": 40, "shear_share": 0.2},
        "discontinuities": lambda at: {**placed(at), "offset_ratio": 0.9, "reoriented": False},
        "transfers": lambda at: {"storey": name(at % storeys), "gravity_share": 0.3, "seismic_share": 0.3},
        "joints": lambda at: {"name": name(at), "height": 3 + at, **joint},
        "modes": lambda at: {"period": 9 / (1 + at), "ux": 0.8 / modes, "uy": 0.8 / modes},
        "hv": lambda at: {"duration": 5, "ts": 0.4},
        "main_elements": lambda at: {"name": name(at), "design_factor": 1, **placed(at)},
        "nonstructural": lambda at: {"name": name(at), "storey": name(at % storeys), **element},
        "footings": lambda at: {"name": name(at), "load": 120, "factored_load": 175, "tie_force": 1},
        "piles": lambda at: {"name": name(at), "load": 40, "tension": 1},
        "answers": lambda at: {"rule": "drift.limit", "answer": True, "by": "Revisor 1", "role": "reviewer"},
        "sources": lambda at: {"field": f"storeys[{at % storeys}].x.shear", "file": name(at), "row": at + 1},
    }
    for path, shape in lists():
        if shape.section:
            entry = entries.get(shape.name, partial(any_entry, shape.section))
            put(data, path, [entry(at) for at in range(limits.list_length(shape.name))])
    return data


def alias_bomb():
    levels = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, 12)]
    return "\n".join(["a0: &a0 x", *levels]).encode()


def repeated_text(times):
    source = f"- &a {{field: name, file: {'a' * limits.TEXT_LENGTH}}}\n"
    return ONE_STOREY + f"sources:\n{source}".encode() + b"- *a\n" * times


def workbook(rows=b"", parts=0, formats=0):
    """A workbook whose one sheet has these rows, with some empty parts or formats more."""
    blank, file = io.BytesIO(), io.BytesIO()
    openpyxl.Workbook().save(blank)
    with zipfile.ZipFile(blank) as source, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        sheet = b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>'
        for name in source.namelist():
            content = source.read(name).replace(b"</cellXfs>", b"<xf/>" * formats + b"</cellXfs>")
            is_sheet = name.endswith("sheet1.xml")
            archive.writestr(name, sheet + rows + b"</sheetData></worksheet>" if is_sheet else content)
        for number in range(parts):
            archive.writestr(f"part{number}", "")
    return file.getvalue()


def far_cells(rows):
    """One cell in the last column of each row."""
    return workbook(b"".join(b'<row r="%d"><c r="XFD%d"><v>1</v></c></row>' % (n, n) for n in rows))


def drifts_table(cells):
    """Story Drifts of 60 storeys, with as many cases as make up the cells."""
    head = b"Story,Output Case,Case Type,Step Type,Direction,Drift,Label,X,Y,Z\n"
    row = b"P%d,C%d,LinRespSpec,Max,X,0.001,1,0,0,%d\n"
    return head + b"".join(row % (60 - n % 60, n // 60, 180 - n % 60 * 3) for n in range(cells // 10 - 1))


def record(samples):
    return b"".join(b"%.3f %.2f\n" % (n / 200, (n % 40 - 20) / 100) for n in range(samples))


def local_rules(count, require="roofed_area > 1"):
    labels = "cite: {source: Ordenanza, article: '1'}, title: {es: t, en: t}, message: {es: t, en: t}"
    return "".join(
        f"- {{check: local.r{n}, {labels}, require: '{require}'}}\n" for n in range(count)
    ).encode()
