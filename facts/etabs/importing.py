"""From the tables and the user's choices to a description and its account."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from facts.etabs import layouts, merging
from facts.etabs.account import Account, listed
from facts.etabs.cases import AXES, Axis, Case, choose, list_cases
from facts.etabs.draft import Draft
from facts.etabs.drifts import read_drifts
from facts.etabs.export import Export
from facts.etabs.forces import read_base_shear, read_shears, read_stiffness
from facts.etabs.modes import read_modes
from facts.etabs.results import Results
from facts.etabs.storeys import Storeys, read_storeys
from facts.etabs.summary import summarise
from facts.etabs.units import NEWTONS, Given, parse_units, size_of
from facts.model import Building
from facts.problems import quoted, refusal

_BELOW_GROUND = re.compile(r"(s|ss|b)[-_.]?[0-9]+|\D*(?<![a-z])-[0-9][0-9.,]*|sub.*")


@dataclass(frozen=True, kw_only=True)
class Options:
    """Several cases in one direction are enveloped. Without drift cases, `case_x` and `case_y` serve."""

    case_x: str | Sequence[str] = ()
    case_y: str | Sequence[str] = ()
    drift_case_x: str | Sequence[str] = ()
    drift_case_y: str | Sequence[str] = ()
    drifts: Literal["elastic", "amplified"] | None = None
    units: str | None = None  # such as "tonf,m", for the tables that state none


class Imported(NamedTuple):
    building: Building
    account: Account


def import_tables(export: Export, options: Options, into: Building | None = None) -> Imported:
    """A description from the tables, or `into` with their figures added. Raises InputError."""
    account = Account(cautions=list(export.passed_over))
    given = parse_units(options.units) if options.units else None
    for_forces = _results(export, options, "case", given, account)
    for_drifts = _results(export, options, "drift_case", given, account)
    if not any(each.cases for each in (*for_forces, *for_drifts)) and (cases := list_cases(export)):
        names = listed((case.name for case in cases), 20)
        raise refusal(
            f"Elija el caso de cada dirección: {names}.",
            f"Choose the case of each direction: {names}.",
            field="--case-x",
        )
    storeys = read_storeys(export, given, account)
    draft = Draft(storeys, into, _force_unit(export, given), account)
    _bring_storeys(draft, storeys, account)
    heights = {key: storey.get("height") for key, storey in zip(draft.keys, draft.storeys, strict=True)}
    first = _first_above_ground(draft, storeys, into is not None, account)
    for forces, drifts in zip(for_forces, for_drifts, strict=True):
        drifts = drifts if drifts.cases else forces
        for name, profile in read_drifts(drifts, heights).items():
            draft.put_profile((drifts.axis, name), profile)
        stiffness = read_stiffness(forces, draft.keys) or read_stiffness(drifts, draft.keys)
        draft.put_profile((forces.axis, "stiffness"), stiffness)
        _bring_shears(draft, forces, first)
        _note_cases(draft, forces, drifts, options.drifts == "amplified")
    if modes := read_modes(export, account):
        draft.put_modes(modes)
    merging.set_method(draft, [case for each in for_forces for case in each.cases], account)
    merging.set_drift_kind(draft, options.drifts, account)
    merging.note_what_stays(draft, account)
    summarise(draft, account)
    return Imported(draft.building(), account)


def _results(
    export: Export, options: Options, stem: str, given: Given | None, account: Account
) -> list[Results]:
    chosen: dict[Axis, list[Case]] = {}
    flags = {axis: f"--{stem.replace('_', '-')}-{axis}" for axis in AXES}
    for axis in AXES:
        names = getattr(options, f"{stem}_{axis}")
        chosen[axis] = choose(export, [names] if isinstance(names, str) else names, flags[axis])
    results = [Results(export, chosen[axis], axis, given, account) for axis in AXES]
    for each in results:
        each.check_direction(flags[each.axis], [case for case in chosen["x"] if case in chosen["y"]])
    return results


def _force_unit(export: Export, given: Given | None) -> str:
    """The export's own, if a description can have it, so that the figures look as they do in the tables."""
    stated = [table.units.get(column, "") for table in export.tables for column in ("vx", "fx")]
    sizes = [size_of(unit, "force") or 0 for unit in [*(given[:1] if given else ()), *stated]]
    return next((name for size in sizes for name in NEWTONS if abs(NEWTONS[name] - size) < 1e-6), "tonf")


def _bring_storeys(draft: Draft, storeys: Storeys, account: Account) -> None:
    below = -1
    for key, at in draft.places.items():
        height, storey = storeys.heights.get(key), draft.storeys[at]
        is_stated = height is not None and height.table.layout is layouts.STOREYS
        is_assumed = storeys.base_assumed and below < 0
        # Two elevations give a height only if the description has no storey between them.
        if height and (is_stated or at == below + 1) and not (is_assumed and "height" in storey):
            draft.put(("storeys", at, "height"), height)
            if is_assumed:
                account.caution(
                    f"La altura de {quoted(draft.name(at))} supone la base en la cota 0. "
                    f"Confírmela, o exporte {layouts.STOREYS.title}.",
                    f"The height of {quoted(draft.name(at))} takes the base to be at elevation 0. "
                    f"Confirm it, or export {layouts.STOREYS.title}.",
                )
        below = at
    draft.put_profile(("weight",), storeys.weights)


def _first_above_ground(draft: Draft, storeys: Storeys, described: bool, account: Account) -> int | None:
    """The storey whose shear is the base shear; None while it is in doubt."""
    kinds = [storey.get("kind") for storey in draft.storeys]
    at = next((at for at, kind in enumerate(kinds) if kind != "basement"), 0)
    key = draft.keys[at]
    if described or kinds[at] or not (key in storeys.buried or _BELOW_GROUND.fullmatch(key)):
        return at
    account.caution(
        f"{quoted(draft.name(at))} puede ser un sótano, y el cortante basal es el del primer piso sobre los "
        "sótanos: no se tomó. Indique el tipo de cada piso e importe de nuevo con --into.",
        f"{quoted(draft.name(at))} may be a basement, and the base shear is that of the first storey above "
        "the basements: it was not taken. Give each storey's kind and import again with --into.",
    )
    return None


def _bring_shears(draft: Draft, results: Results, first: int | None) -> None:
    draft.put_profile((results.axis, "shear"), read_shears(results))
    if first is None:
        return
    quiet = replace(results, account=Account())
    if shear := read_base_shear(quiet, draft.keys[first], on_the_base=first == 0):
        draft.put(("analysis", results.axis, "base_shear"), shear)
    elif first and results.cases and results.export.of(layouts.REACTIONS):
        results.account.caution(
            f"{layouts.REACTIONS.title} incluye los sótanos, y no da el cortante basal.",
            f"{layouts.REACTIONS.title} includes the basements, and does not give the base shear.",
        )


def _note_cases(draft: Draft, forces: Results, drifts: Results, amplified: bool) -> None:
    account, axis = forces.account, forces.axis.upper()
    for_forces, for_drifts = (listed(case.name for case in each.cases) or "—" for each in (forces, drifts))
    if drifts.cases:
        account.take(
            f"Casos en {axis}: fuerzas de {for_forces}; derivas de {for_drifts}.",
            f"Cases in {axis}: forces from {for_forces}; drifts from {for_drifts}.",
        )
    if len(drifts.cases) > 1 or len(forces.cases) > 1:
        account.caution(
            "Envolvente de varios casos: la mayor deriva, con la deriva promedio que conserva la peor razón "
            "de torsión; el menor cortante basal; la rigidez del caso con el piso más blando.",
            "Envelope of several cases: the largest drift, with the mean drift that keeps the worst torsion "
            "ratio; the least base shear; the stiffness of the case with the softest storey.",
        )
    if ("analysis", forces.axis, "base_shear") not in draft.brought:
        return
    account.caution(
        "El cortante basal se tomó como el anterior al escalamiento. Un caso de diseño ya escalado no lo es: "
        "importe el caso sin escalar e indique aparte su factor (scale_factor).",
        "The base shear was taken as the one before scaling. A design case that is already scaled is not: "
        "import the unscaled case and give its factor apart (scale_factor).",
    )
    if amplified and any(case in drifts.cases and case.kind != "history" for case in forces.cases):
        account.caution(
            "Un mismo caso no da a la vez derivas amplificadas y el cortante basal sin escalar. "
            "Revise --drifts, o indique --drift-case-x y --drift-case-y.",
            "One case cannot give both amplified drifts and the unscaled base shear. "
            "Check --drifts, or give --drift-case-x and --drift-case-y.",
        )
    if scaled := listed(case.name for case in forces.cases if case.seems_scaled or case.seems_for_drifts):
        merging.check_not_scaled_twice(draft, forces.axis, scaled)
        account.caution(
            f"{scaled}: por su nombre o por ser una combinación, puede estar ya escalado o amplificado.",
            f"{scaled}: by its name, or as a combination, it may be scaled or amplified already.",
        )
