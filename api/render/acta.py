"""The Acta de Verificación y Dictamen (D.S. 029-2019-VIVIENDA, art. 13), as an A4 PDF to sign."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from api.cases.procedure import figures
from api.cases.views import Acta
from api.render.observations import wording
from api.render.paper import typeset
from engine.report import Report
from facts.model import Lang, Text

OUTCOMES = {
    "conforme": "Conforme",
    "conforme_con_observaciones": "Conforme con Observaciones",
    "no_conforme": "No Conforme",
}
_TEMPLATE = Path(__file__).with_name("templates") / "acta.typ"

_UNDECIDED = Text(
    "El revisor no ha dictaminado esta presentación. Las observaciones pueden cambiar.",
    "The reviewer has not decided this round. The observations may change.",
)
_HOLDS = Text(
    "El proyecto cumple las normas verificadas. El dictamen rige hasta el {}",
    "The project meets the codes that were checked. The decision holds until {}",
)
_DRAWINGS = Text(
    "El proyecto cumple las normas verificadas, pero debe subsanarse la representación gráfica que se indica",
    "The project meets the codes that were checked, but the drawings must be corrected as said below",
)
_CORRECT = Text(
    "El administrado tiene {} días hábiles para subsanar las observaciones, con nuevos planos y acompañando "
    "los observados. Si no lo hace, la municipalidad declara la improcedencia del procedimiento",
    "The applicant has {} working days to correct the observations, with new drawings and the observed ones. "
    "Otherwise the municipality ends the procedure",
)
_LAST = Text(
    "Con este son {} los dictámenes No Conforme: corresponde a la municipalidad declarar la improcedencia",
    "This is No Conforme number {}: it falls to the municipality to end the procedure",
)


def acta_paper(acta: Acta, reports: Sequence[Report], lang: Lang = "es") -> bytes:
    """`reports` are those of the Acta's blocks, in their order."""
    by_block = {block.block: report for block, report in zip(acta.blocks, reports, strict=True)}
    decision = acta.decision
    data = {
        "lang": lang,
        "acta": acta,
        "edition": reports[0]["edition_title"],
        "notice": reports[0]["notice"],
        "procedure": figures().norm,
        "outcome": OUTCOMES[decision.outcome] if decision else None,
        "consequence": _consequence(acta, lang),
        "filed_on": written_day(acta.case.filed_on, lang),
        "received_on": written_day(acta.received_on, lang),
        "decided_on": written_day(decision.decided_on, lang) if decision else None,
        "observations": [(item, wording(item, by_block, lang)) for item in acta.observations],
        "set_aside": [(item, wording(item, by_block, lang)) for item in acta.set_aside],
    }
    return typeset(_TEMPLATE, data)


def file_name(acta: Acta) -> str:
    return f"acta-{acta.case.number}-{acta.round}{'' if acta.decision else '-borrador'}.pdf"


def written_day(day: date, lang: Lang) -> str:
    return f"{day:%d/%m/%Y}" if lang == "es" else f"{day:%Y-%m-%d}"


def _consequence(acta: Acta, lang: Lang) -> str:
    """What the outcome means for the applicant, and the articles that say so."""
    law, decision = figures(), acta.decision
    if decision is None:
        return _UNDECIDED.say(lang)
    if decision.outcome == "conforme_con_observaciones":
        said, cited = _DRAWINGS.say(lang), f"{law.norm}, art. 13.4 c"
    elif decision.valid_until:
        said, cited = (
            _HOLDS.say(lang).format(written_day(decision.valid_until, lang)),
            law.cite(law.months_valid),
        )
    elif acta.case.state == "rejected" and acta.case.round == acta.round:
        said, cited = _LAST.say(lang).format(law.refusals_to_end.value), law.cite(law.refusals_to_end)
    else:
        said = _CORRECT.say(lang).format(law.days_to_correct.value)
        cited = law.cite(law.days_to_correct, law.refusals_to_end)
    return f"{said} ({cited})."
