"""Keeps what a description said before from giving the new figures a wrong meaning."""

from facts.etabs import drifts
from facts.etabs.account import Account, listed
from facts.etabs.cases import AXES, Axis, Case
from facts.etabs.draft import Draft
from facts.model import Text
from facts.problems import Path, field_name, figure, refusal

_METHODS = {"spectrum": "modal", "static": "static"}
_KINDS = {"elastic": Text("elásticas", "elastic"), "amplified": Text("amplificadas", "amplified")}


def set_method(draft: Draft, cases: list[Case], account: Account) -> None:
    """The method goes with the base shear: a static shear must not pass for a modal one."""
    kinds = {case.kind for case in cases}
    if not any(path[-1] == "base_shear" for path in draft.brought):
        return
    if len(kinds) == 1 and (method := _METHODS.get(*kinds)):
        if draft.get("analysis", "method") not in (None, method):
            draft.changed.append(("analysis", "method"))
        draft.data["analysis"]["method"] = method
        account.take(
            f"Método de análisis: {cases[0].kind_label.es}, por el tipo de los casos.",
            f"Method of analysis: {cases[0].kind_label.en}, by the type of the cases.",
        )
    else:
        account.caution(
            "El tipo de los casos no indica un método de análisis (analysis.method): compruebe que el de la "
            "descripción sea el de este cortante basal.",
            "The type of the cases shows no one method of analysis (analysis.method): check that the "
            "description's is that of this base shear.",
        )


def set_drift_kind(draft: Draft, kind: str | None, account: Account) -> None:
    """One `analysis.drifts` holds for every drift and displacement, old and new."""
    if not any(path[-1] in drifts.FIELDS for path in draft.brought):
        return
    before = draft.data.get("analysis", {}).pop("drifts", None)
    kept = listed(".".join(map(str, path[2:])) for path in _kept_drifts(draft))
    if kept and kind and before not in (None, kind):
        raise refusal(
            f"La descripción tiene derivas o desplazamientos que estas tablas no reemplazan ({kept}), como "
            f"{_KINDS[before].es}, y no pueden convivir con {_KINDS[kind].es}. Bórrelos o impórtelos.",
            f"The description has drifts or displacements that these tables do not replace ({kept}), as "
            f"{_KINDS[before].en}, and they cannot stand beside {_KINDS[kind].en} ones. Delete them, or "
            "import them too.",
            field="--drifts",
        )
    if kind:
        draft.data.setdefault("analysis", {})["drifts"] = kind
    else:
        account.caution(
            "No se indicó si las derivas son elásticas o amplificadas, y las tablas no lo dicen: "
            "analysis.drifts queda sin valor y no se podrán verificar. "
            "Use --drifts elastic o --drifts amplified.",
            "Nothing says whether the drifts are elastic or amplified, and the tables cannot: "
            "analysis.drifts is left absent and they cannot be checked. "
            "Use --drifts elastic or --drifts amplified.",
        )
    if before and not kind:
        account.caution(
            f"Se quitó el tipo que la descripción daba a sus derivas anteriores ({_KINDS[before].es}).",
            f"The kind that the description gave its earlier drifts ({_KINDS[before].en}) was removed.",
        )
    if kept:
        account.caution(
            f"Se conservan valores anteriores de {kept}. Bórrelos si no son del mismo análisis: "
            "se compararán con los nuevos.",
            f"Earlier values of {kept} are kept. Delete them unless they are of the same analysis: "
            "they will be compared with the new ones.",
        )


def check_not_scaled_twice(draft: Draft, axis: Axis, cases: str) -> None:
    if (factor := draft.get("analysis", axis, "scale_factor") or 1) > 1:
        raise refusal(
            f"{cases} puede estar ya escalado, y la descripción lo multiplicaría otra vez por "
            f"{figure(factor).es}. Elija el caso sin escalar, o borre analysis.{axis}.scale_factor.",
            f"{cases} may be scaled already, and the description would multiply it again by "
            f"{figure(factor).en}. Choose the unscaled case, or delete analysis.{axis}.scale_factor.",
            field=f"--case-{axis}",
        )


def note_what_stays(draft: Draft, account: Account) -> None:
    for axis in AXES:
        new = {path[-1] for path in draft.brought if axis in path}
        for name, acts_on in (("scale_factor", {"base_shear"}), ("drift_scale", set(drifts.FIELDS))):
            if new & acts_on and (factor := draft.get("analysis", axis, name) or 1) != 1:
                account.caution(
                    f"Se conserva analysis.{axis}.{name} = {figure(factor).es}, que se aplicará a los "
                    "valores nuevos. Bórrelo si no les corresponde.",
                    f"analysis.{axis}.{name} = {figure(factor).en} is kept, and will be applied to the "
                    "new figures. Delete it if it is not theirs.",
                )
    if changed := listed(
        (field_name(step for step in path if isinstance(step, str)) for path in draft.changed), 30
    ):
        account.caution(
            f"Cambiaron valores que ya había en: {changed}.", f"Earlier values changed in: {changed}."
        )


def _kept_drifts(draft: Draft) -> list[Path]:
    paths: list[Path] = [
        ("storeys", at, axis, name)
        for at in range(len(draft.storeys))
        for axis in AXES
        for name in drifts.FIELDS
    ]
    return [path for path in paths if path not in draft.brought and draft.get(*path) is not None]
