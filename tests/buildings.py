"""Seeded, made-up descriptions with every core field, scattered on both sides of E.030's limits."""

import copy
import random
import re

EDITIONS = ["e030-2003", "e030-2016", "e030-2018", "e030-2025-draft", "e030-2026"]

# Miraflores, Cajamarca, Cusco and Iquitos: one district for each zone.
DISTRICTS = ["150122", "060101", "080101", "160101"]
USES = ["housing", "office", "school", "hospital", "shopping_centre", "warehouse"]
SYSTEMS = ["rc_frames", "rc_dual", "rc_walls", "rc_limited_ductility", "masonry", "steel_smf", "steel_ocbf"]


def random_building(seed, edition="e030-2026", storeys=None):
    dice = random.Random(seed)
    pick, between = dice.choice, lambda low, high: float(f"{dice.uniform(low, high):.4g}")
    count = storeys or dice.randint(2, 6)
    names = [str(number) for number in range(1, count + 1)]
    drift = pick([0.0004, 0.0009, 0.0015])

    def sides(make):
        return {"x": make(), "y": make()}

    def results(level):
        centre = drift * between(0.85, 1.15)
        return {
            "length": between(18, 24),
            "stiffness": between(1.3e5, 2e5),
            "strength": between(700, 900),
            "shear": between(100, 300),
            "shear_area": between(9, 11),
            "drift_max": centre * pick([1.1, 1.1, 1.1, 1.25, 1.4]),
            "drift_avg": centre * 1.02,
            "drift_cm": centre,
            "displacement": centre * 3.3 * (level + 1),
            "displacement_cm": centre * 3 * (level + 1),
        }

    return {
        "edition": edition,
        "filed_on": pick(["2015-06-01", "2017-06-01", "2020-06-01", "2026-09-01"]),
        "site": {"ubigeo": pick(DISTRICTS), "vs30": between(210, 900), "ts": between(0.1, 0.4)},
        "use": pick(USES),
        "roofed_area": pick([1500, 1500, 12000]),
        "project_roofed_area": pick([12000, 15000]),
        "light_roof": dice.random() < 0.1,
        "protection": pick(["none"] * 6 + ["dampers", "isolation"]),
        "structure": sides(
            lambda: {
                "system": pick(SYSTEMS),
                "wall_shear_share": between(0, 1),
                "wall_density": between(0.02, 0.04),
                "wall_thickness": pick([0.09, 0.12, 0.2]),
                "inverted_pendulum": dice.random() < 0.03,
            }
        ),
        "storeys": [
            {
                "name": name,
                "height": between(2.6, 3.2),
                "weight": between(240, 380),
                **sides(lambda level=level: results(level)),
            }
            for level, name in enumerate(names)
        ],
        "plan": {
            "rigid_diaphragms": dice.random() < 0.9,
            "length": sides(lambda: between(20, 30)),
            "reentrant_corners": [sides(lambda: between(2, 8)) for _ in range(dice.randint(0, 1))],
            "opening_ratio": between(0, 0.55),
            "net_section_ratio": between(0.45, 1),
            "non_parallel": [
                {"angle": between(10, 50), "shear_share": between(0, 0.2)} for _ in range(dice.randint(0, 1))
            ],
        },
        "discontinuities": [
            {
                "storey": pick(names[:2]),
                "direction": pick("xy"),
                "shear_share": between(0.05, 0.2),
                "offset_ratio": between(0, 1.2),
                "reoriented": dice.random() < 0.2,
            }
            for _ in range(pick([0, 0, 1, 3]))
        ],
        "transfers": [
            {"storey": pick(names), "gravity_share": between(0.1, 0.3), "seismic_share": between(0.1, 0.3)}
            for _ in range(dice.randint(0, 2))
        ],
        "joints": [
            {
                "name": f"J{number}",
                "kind": pick(["building", "boundary"]),
                "direction": pick("xy"),
                "gap": between(0.02, 0.15),
                "height": between(3, 15),
                "neighbour_displacement": between(0.01, 0.08),
                "neighbour_has_joint": dice.random() < 0.6,
            }
            for number in range(2)
        ],
        "instrumentation": {"stations": dice.randint(0, 2)},
        "analysis": {
            "method": pick(["static", "modal", "modal"]),
            "drifts": pick(["elastic", "elastic", "amplified"]),
            "orthogonal": dice.random() < 0.8,
            "accidental_eccentricity": dice.random() < 0.8,
            "partitions": pick(["modelled", "isolated", "ignored"]),
            **sides(
                lambda: {
                    "period": between(0.2, 1.2),
                    "base_shear": count * between(20, 70),
                    "scale_factor": between(1, 1.5),
                }
            ),
            "modes": [
                {
                    "period": between(0.3, 1.0) / order,
                    "ux": ux * between(0.85, 1),
                    "uy": uy * between(0.85, 1),
                }
                for order, mass in ((1, 0.8), (3, 0.12), (5, 0.05))
                for ux, uy in ((mass, 0.003), (0.003, mass))
            ],
        },
        "declared": {
            "zone": dice.randint(1, 3),
            "category": pick(["C", "C", "B", "A2"]),
            "soil": pick(["S1", "S2", "S3"]),
            "Z": pick([0.25, 0.35, 0.45]),
            "U": pick([1, 1.3, 1.5]),
            "S": pick([1, 1.05, 1.2]),
            "TP": pick([0.4, 0.6]),
            "TL": pick([2, 2.5]),
            "irregularities": dice.sample(["mass", "torsion", "soft_storey"], dice.randint(0, 1)),
            **sides(lambda: {"R": pick([3, 4.5, 6, 7]), "drift_factor": pick([3, 4.5, 5.25])}),
        },
    }


def paths(data, path=()):
    """Every key of a description, sections and lists too."""
    entries = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    for key, value in entries:
        if isinstance(key, str):
            yield (*path, key)
        yield from paths(value, (*path, key))


def steps(field):
    """`storeys[2].x.shear` as ("storeys", 2, "x", "shear")."""
    return tuple(int(step) if step.isdigit() else step for step in re.findall(r"\w+", field))


def changed(data, path, value):
    """A copy with one field set; None takes it away."""
    data = owner = copy.deepcopy(data)
    for step in path[:-1]:
        owner = owner[step] if isinstance(step, int) else owner.setdefault(step, {})
    if value is None:
        owner.pop(path[-1], None)
    else:
        owner[path[-1]] = value
    return data


def swapped(data):
    other = {"x": "y", "y": "x", "ux": "uy", "uy": "ux"}
    if isinstance(data, list):
        return [swapped(entry) for entry in data]
    if isinstance(data, dict):
        return {
            other.get(key, key): other[value] if key == "direction" else swapped(value)
            for key, value in data.items()
        }
    return data


def essence(report, swap):
    """What each finding says; with `swap`, as it would with X and Y exchanged."""
    flip = {"x": "y", "y": "x"} if swap else {}
    return {
        (each["rule"], each.get("item"), flip.get(each["direction"], each["direction"])): (
            each["status"],
            each["storeys"],
            sorted(
                re.sub(r"\b[xy]\b", lambda side: flip.get(side[0], side[0]), field)
                for field in each["missing"]
            ),
            each["direction"] and (each["provided"], each["required"]),
        )
        for each in report["findings"]
    }
