"""The words of one finding."""

from engine.language.nodes import Node, View
from engine.report import Finding
from engine.rulebook import Check, Template
from engine.run import Run
from engine.wording import digits_apart, runs, said, unit_name
from facts.model import Text

_PASSES, DOES_NOT_APPLY = Text("Cumple.", "Complies."), Text("No aplica.", "Does not apply.")
_PASSES_WITH = {
    1: Text("Cumple: {}, con un máximo de {}.", "Complies: {}, for a maximum of {}."),
    -1: Text("Cumple: {}, con un mínimo de {}.", "Complies: {}, for a minimum of {}."),
    0: Text("Cumple: {}, frente a {}.", "Complies: {}, against {}."),
}
_BY_ROUNDING = Text(
    " La diferencia cabe en el redondeo admitido.", " The difference is within the rounding allowed."
)


class Speaker:
    """Fills a check's texts with the figures of the cell that governs a finding."""

    def __init__(self, check: Check, run: Run, view: View, finding: Finding) -> None:
        self.check, self.run, self.view, self.finding, self.lang = check, run, view, finding, view.lang
        self.cure = "?"

    def fill(self, template: Template) -> str:
        parts = template.es if self.lang == "es" else template.en
        return "".join([words + self._word(place) if place else words for words, place in parts])

    def plain(self) -> str:
        """For an outcome that has no message of its own."""
        finding, measure = self.finding, self.check.measure
        if finding["status"] == "not_applicable":
            return DOES_NOT_APPLY.say(self.lang)
        if (
            finding["provided"] is None
            or finding["required"] is None
            or isinstance(finding["required"], list)
        ):
            return _PASSES.say(self.lang)
        margin = measure.margin(self.run, self.view.cell)
        if margin < -0.01:  # it passes on other grounds than these figures
            return _PASSES.say(self.lang)
        text = (
            _PASSES_WITH[measure.sense].say(self.lang).format(self._word("provided"), self._word("required"))
        )
        return text + _BY_ROUNDING.say(self.lang) if margin < -1e-9 else text

    def _word(self, place: Node | str) -> str:
        run, over = self.run, self.check.type.over
        match place:
            case Node():
                return said(
                    place.at(self.view),
                    place.type,
                    self.lang,
                    unit_name(place.type.unit, run.building.units.force),
                )
            case "cure":
                return self.cure
            case "item":
                return run.entry_name(over, self.view.cell[1]) if over and run.entries(over) else ""
            case "storeys":
                named = set(self.finding["storeys"])
                return runs([each for each in enumerate(run.storey_names) if each[1] in named], self.lang)
        provided, required, _ = self.check.measure
        node, digits = provided if place == "provided" else required, 4
        if provided and required and self.finding["status"] == "fail":
            digits = digits_apart(provided.at(self.view), required.at(self.view))
        return said(node.at(self.view), node.type, self.lang, self.finding["unit"], digits) if node else "?"
