"""The Acta de Verificación y Dictamen (D.S. 029-2019-VIVIENDA, art. 13), as an A4 PDF to sign."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from api.cases.procedure import STATES, figures
from api.cases.views import Acta
from api.render.observations import wording
from api.render.paper import typeset
from engine.report import Report
from facts.model import Lang, Text

OUTCOMES = {
    "conforme": "Conforme",
    "conforme_con_observaciones": STATES["conforme_con_observaciones"].es,
    "no_conforme": "No Conforme",
}
_TEMPLATE = Path(__file__).with_name("templates") / "acta.typ"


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
        "consequence": _consequence(acta).say(lang),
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


def _consequence(acta: Acta) -> Text:
    """What the outcome means for the applicant."""
    law, decision = figures(), acta.decision
    if decision is None:
        return Text(
            "El revisor no ha dictaminado esta presentación. Las observaciones pueden cambiar.",
            "The reviewer has not decided this round. The observations may change.",
        )
    if decision.outcome == "conforme_con_observaciones":
        return Text(
            "El proyecto cumple las normas verificadas, pero debe subsanarse la representación gráfica que "
            "se indica en esta acta (arts. 13.4 c y 13.6).",
            "The project meets the codes that were checked, but the drawings must be corrected as this "
            "record says (arts. 13.4 c and 13.6).",
        )
    if decision.valid_until:
        es, en = written_day(decision.valid_until, "es"), written_day(decision.valid_until, "en")
        article = law.months_valid.article
        return Text(
            f"El proyecto cumple las normas verificadas. El dictamen rige hasta el {es} (art. {article}).",
            f"The project meets the codes that were checked. The decision holds until {en} (art. {article}).",
        )
    if acta.case.state == "rejected" and acta.case.round == acta.round:
        count, article = law.refusals_to_end.value, law.refusals_to_end.article
        return Text(
            f"Con este son {count} los dictámenes No Conforme: corresponde a la municipalidad declarar la "
            f"improcedencia del procedimiento (art. {article}).",
            f"This is No Conforme number {count}: it falls to the municipality to end the procedure "
            f"(art. {article}).",
        )
    days, article = law.days_to_correct.value, law.days_to_correct.article
    return Text(
        f"El administrado tiene {days} días hábiles para subsanar las observaciones de esta acta, con nuevos "
        f"planos y acompañando los observados (art. {article}). Si no lo hace, la municipalidad declara la "
        f"improcedencia del procedimiento (art. {law.refusals_to_end.article}).",
        f"The applicant has {days} working days to correct the observations in this record, with new "
        f"drawings and the observed ones (art. {article}). Otherwise the municipality ends the procedure "
        f"(art. {law.refusals_to_end.article}).",
    )
