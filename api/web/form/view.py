"""The form's page, and the buttons that change the form without checking it."""

import json
from collections.abc import Sequence
from contextlib import suppress

from fastapi import Request, Response

import engine
import facts
from api.web.form.draft import Draft
from api.web.form.layout import Layout
from api.web.form.paste import Paste, column_labels
from api.web.pages import language, page
from api.web.sent import Posted
from facts.etabs import Account
from facts.model import Lang
from facts.problems import Misread


def form_page(
    request: Request,
    draft: Draft,
    *,
    problems: Sequence[facts.Problem] = (),
    focus: str = "",
    wanted: str = "",
    account: Account | None = None,
    pasting: dict[str, object] | None = None,
) -> Response:
    """`wanted` holds the paths that the last report lacked, parted by spaces."""
    lang = language(request)
    layout = Layout(draft, lang, [focus, *wanted.split(), *(problem.field or "" for problem in problems)])
    errors = layout.mark_errors(problems)
    layout.mark_wanted(wanted.split())
    if focused := layout.find(focus):
        focused.focused = True
    return page(
        request,
        "form.html",
        status_code=422 if problems else 200,
        revisitable=True,
        layout=layout,
        errors=errors,
        wanted=wanted,
        account=account,
        pasting=pasting,
        paste_columns=column_labels(lang),
        district=_district(draft),
        questions=_questions(draft, lang) if draft.size("answers") else {},
        sources=json.dumps(draft.sources),
        source_files=sorted({str(source.get("file")) for source, _ in draft.sources}),
    )


def edited_page(request: Request, draft: Draft, sent: Posted, action: str) -> Response:
    """The form after the button that was pressed: `action` is a verb and a path, as in `add:joints`."""
    verb, _, path = action.partition(":")
    focus, pasting = path, None
    if verb == "add":
        count = sent.text("count").strip() if path == "storeys" else ""
        focus = f"{path}[{draft.size(path)}]"
        draft.add(path, max(int(count), 1) if count.isdecimal() and len(count) < 9 else 1)
    elif verb == "remove":
        focus, _, index = path.removesuffix("]").rpartition("[")
        draft.rearrange(focus, [at for at in range(draft.size(focus)) if str(at) != index])
    elif verb == "reverse":
        draft.rearrange(path, range(draft.size(path))[::-1])
    elif verb == "another":
        draft.values[path] = [*(draft.values.get(path) or [""]), ""]
    elif verb in ("paste", "apply"):
        pasting = _pasted(draft, sent, apply=verb == "apply")
        focus = "" if pasting else "storeys"
    if not draft.size("storeys"):
        draft.add("storeys")
    return form_page(request, draft, focus=focus, wanted=sent.text("wanted"), pasting=pasting)


def _pasted(draft: Draft, sent: Posted, *, apply: bool) -> dict[str, object] | None:
    """What the page must still ask about the paste; None once it is in the storeys."""
    paste, error = None, None
    try:
        paste = Paste.read(sent.text("pasted"), sent.text("pasted_under").split())
        if apply:
            paste.assign(sent.fields.getlist("pasted_column"))
            paste.order = sent.text("pasted_order")
            paste.apply(draft, replace=bool(sent.text("pasted_replaces")))
            return None
    except Misread as misread:
        error = misread.message
    return {"text": sent.text("pasted"), "paste": paste, "error": error, "merges": draft.has_storeys()}


def _questions(draft: Draft, lang: Lang) -> dict[str, str]:
    """The titles of the rules that can ask something, to suggest in an answer."""
    with suppress(facts.InputError):
        rules = engine.catalogue(draft.text("edition") or None, lang=lang)
        asking = [rule for rule in rules if any(each["status"] == "review" for each in rule["clauses"])]
        return {rule["rule"]: rule["title"] for rule in asking}
    return {}


def _district(draft: Draft) -> str:
    with suppress(facts.InputError):
        if district := facts.places.find(draft.text("site.ubigeo") or None, None, None, None):
            return district.label
    return ""
