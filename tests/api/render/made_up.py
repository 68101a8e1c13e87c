"""A small report written out in full, so that the renderers are tested apart from any code's rules."""


def finding(rule, status, direction=None, steps=(), uses=(), **parts):
    return {
        "id": f"{rule}:{direction}" if direction else rule,
        "rule": rule,
        "title": rule,
        "status": status,
        "blocking": False,
        "article": "1",
        "table": None,
        "citation": "Norma de prueba, art. 1",
        "direction": direction,
        "storeys": [],
        "provided": None,
        "required": None,
        "unit": None,
        "message": "",
        "remedy": None,
        "missing": [],
        "assumes": [],
        "trace": {"steps": list(steps), "uses": list(uses)},
        **parts,
    }


def drift(direction, **parts):
    said = {
        "title": "Deriva máxima",
        "citation": "Norma de prueba, art. 32, tabla 11",
        "storeys": ["2"],
        "provided": 0.0084,
        "required": 0.007,
        "message": f"En {direction.upper()} la deriva supera el límite.",
        "remedy": "Rigidizar la estructura.",
        "assumes": ["regular"],
        "steps": [f"{direction.upper()}, piso 2: 0,0084 > 0,007"],
        "uses": ["drifts", "R"],
    }
    return finding("drift.limit", "fail", direction, **{**said, **parts})


def findings():
    answered = {"answer": True, "by": "Revisor 1", "role": "reviewer", "note": "Lámina E-02."}
    return [
        drift("x"),
        drift("y"),
        *(
            finding(
                "storey.soft",
                "missing",
                direction,
                title="Piso blando",
                message="Vale la del modelo. Para decidirlo falta: rigidez lateral.",
                missing=[f"storeys[{index}].{direction}.stiffness" for index in (1, 2)],
            )
            for direction in "xy"
        ),
        finding("walls.drawn", "review", title="Muros", message="¿Figuran los muros?", document="Planos"),
        finding(
            "soil.signed", "review", title="Firma", message="¿Está firmado?", document="Estudio de suelos"
        ),
        finding(
            "soil.class",
            "review",
            title="Perfil",
            message="¿Se sustenta el perfil?",
            document="Estudio de suelos",
            blocking=True,
        ),
        finding(
            "ties.drawn", "pass", title="Vigas", message="¿Hay vigas?", document="Planos", answered=answered
        ),
        finding(
            "shear.least", "pass", "x", title="Cortante mínimo", provided=1020.0, required=1000.0, unit="tonf"
        ),
        finding("tank.anchored", "not_applicable", title="Tanques"),
    ]


def both(value):
    return {"x": value, "y": value}


def trace():
    cited = {"article": "1", "citation": "Norma de prueba, art. 1"}
    source = {"file": "modelo.xlsx", "table": "Story Drifts"}
    return {
        "Z": {"title": "Factor de zona", "value": 0.45, **cited, "steps": ["Zona 4: 0,45"], "uses": []},
        "R": {
            "title": "Coeficiente de reducción",
            "value": both(8),
            **cited,
            "uses": ["system"],
            "assumed": True,
        },
        "V": {
            "title": "Cortante basal",
            "value": {"x": 1250.5, "y": 980.0},
            "unit": "tonf",
            **cited,
            "formula": "Z * 22230 / R",
            "steps": ["X: 0,45 × 22 231 / 8 = 1 250,5", "Y: 0,45 × 17 422 / 8 = 980"],
            "uses": ["Z", "R"],
        },
        "system": {"title": "Sistema", "value": both("rc_frames"), "field": "structure.{x,y}.system"},
        "drifts": {
            "title": "Deriva amplificada",
            "value": both([0.006, 0.0084, None]),
            "over": "storey",
            **cited,
            "uses": ["R", "drift_max"],
        },
        "drift_max": {
            "title": "Deriva elástica",
            "value": both([0.001, 0.0014, None]),
            "over": "storey",
            "field": "storeys[].{x,y}.drift_max",
            "sources": [
                {**source, "field": "storeys[0].x.drift_max", "row": 12},
                {**source, "field": "storeys[0].y.drift_max", "row": 13},
            ],
        },
    }


def values():
    side = {
        "system": "rc_frames",
        "R": 8,
        "T": 0.3,
        "drifts": [0.006, 0.0084, None],
        "drift_limit": 0.007,
        "spectrum": [0.15, 0.15, 0.06, 0.03],
    }
    return {
        "Z": 0.45,
        "levels": ["1", "2", "3"],
        "elevations": [3.5, 6.5, 9.5],
        "irregular_storeys": [False, True, False],
        "spectrum_periods": [0, 0.4, 1, 2],
        "x": {**side, "V": 1250.5, "shears": [1250.5, 1000, 600]},
        "y": {**side, "V": 980.0, "shears": [980, 800, 450]},
    }


def report(**parts):
    near = {"rule": "shear.least", "title": "Cortante mínimo", "citation": "Norma de prueba, art. 1"}
    near |= {"direction": "x", "storeys": [], "provided": 1020.0, "required": 1000.0, "unit": "tonf"}
    return {
        "format": 1,
        "version": "9.9.9",
        "rules_hash": "a" * 64,
        "input_hash": "b" * 64,
        "lang": "es",
        "name": "Edificio de prueba",
        "block": "A",
        "place": "La Molina, Lima, Lima",
        "edition": "test",
        "edition_title": "Norma de prueba",
        "notice": "Este proyecto de norma no es ley.",
        "force_unit": "tonf",
        "storeys": ["1", "2", "3"],
        "verdict": "fails",
        "counts": {"fail": 2, "missing": 2, "review": 3, "pass": 2, "not_applicable": 1},
        "values": values(),
        "findings": findings(),
        "near_misses": [{**near, "margin": 0.02}],
        "assumptions": {"regular": "Se supone que no hay torsión."},
        "trace": trace(),
        **parts,
    }
