"""Where each field of the description goes: the short form first, and all the rest folded."""

from collections.abc import Iterable, Iterator

import engine
from api.web.form.controls import Block, Control, control, none_tick
from api.web.form.draft import CARRIED, PRESENT, Draft
from api.web.form.paths import AXES, generic, holders, leaves, locate
from api.web.form.scope import Scope
from facts import Problem
from facts.model import Building, Lang, Section, Text
from facts.model.shape import Shape, shapes

_SHORT = {
    "project": (Text("Proyecto", "Project"), "name block filed_on edition"),
    "place": (
        Text("Ubicación y suelo", "Place and soil"),
        "site.district site.province site.department site.ubigeo site.vs30 site.n60 site.su site.ts "
        "site.site_class site.sds site.sd1 site.s1",
    ),
    "building": (
        Text("Uso y estructura", "Use and structure"),
        "structure.x.system structure.y.system use protection",
    ),
    "results": (
        Text("Análisis y unidades", "Analysis and units"),
        "analysis.method analysis.drifts declared.x.R declared.y.R units.force units.drift",
    ),
}
STOREY_COLUMNS = ("name", "kind", "height", "weight", "x.drift_max", "y.drift_max")

_WIDEST_TABLE = 8  # a list with more fields than this is drawn as cards
_OTHER = Text("Otros datos del proyecto", "More about the project")
_OTHER_OF_STOREYS = Text("Cargas y otros datos de cada piso", "Loads, and more about each storey")
_BY_STOREY = Text("Por piso: {}", "By storey: {}")
_EXISTS = Text("Existe, aunque no se dan sus datos", "It exists, though its data are not given")
_IN_FORCE = Text(
    "La vigente en la fecha de ingreso; sin fecha, la actual",
    "That of the filing date; with no date, the current one",
)
_NUMBER = Text("n.º", "no.")


class Layout:
    def __init__(self, draft: Draft, lang: Lang, needed: Iterable[str] = ()) -> None:
        """Another country's fields are left out, unless they hold something or are `needed`."""
        self.draft, self.lang = draft, lang
        self.editions = engine.editions(lang)
        self._scope = Scope(draft.text("edition"))
        filled = [path for path, texts in draft.values.items() if any(texts)]
        lists = [path for path, size in draft.sizes.items() if size]
        self._kept = {
            holder for path in {*map(generic, [*filled, *lists, *needed])} for holder in holders(path)
        }
        self._placed = {*CARRIED, "storeys", *(f"storeys[].{column}" for column in STOREY_COLUMNS)}
        self.short = [
            Block("group", key, title.say(lang), self._picked(Building, "", paths.split()))
            for key, (title, paths) in _SHORT.items()
        ]
        self._placed |= {each.name for block in self.short for each in block.controls()}
        self.storeys = self._storey_table()
        self.storey_folds = list(self._storey_folds())
        self.folds = list(self._folds())
        blocks = [*self.short, self.storeys, *self.storey_folds, *self.folds]
        self.controls = {each.name: each for block in blocks for each in block.controls()}

    def find(self, path: str) -> Control | None:
        """The control of a path; else the first inside it; else that of the nearest thing that holds it."""
        for holder in holders(path.replace("[]", "[0]").replace("{x,y}", "x")):
            inside = (
                each for name, each in self.controls.items() if name.startswith((f"{holder}.", f"{holder}["))
            )
            if found := self.controls.get(holder) or next(inside, None):
                return found
        return None

    def mark_errors(self, problems: Iterable[Problem]) -> list[tuple[Control | None, str]]:
        """Puts each message at its control, and gives them all for the summary."""
        errors = [(self.find(each.field or ""), each.message.say(self.lang)) for each in problems]
        for at_fault, message in errors:
            if at_fault:
                at_fault.errors.append(message)
        order = {name: at for at, name in enumerate(self.controls)}
        return sorted(errors, key=lambda error: order[error[0].name] if error[0] else -1)

    def mark_wanted(self, paths: Iterable[str]) -> None:
        wanted = set(paths)
        for name, each in self.controls.items():
            is_blank = not any(each.values) and not self.draft.size(name)
            each.wanted = is_blank and not wanted.isdisjoint((name, generic(name)))

    def _picked(
        self, section: type[Section], prefix: str, paths: Iterable[str], place: str = ""
    ) -> list[Control | Block]:
        """The controls of some fields, however deep in `section`."""
        picked: list[Control | Block] = []
        for path in paths:
            owner, shape = locate(section, path)
            if self._is_shown(owner, shape, prefix + path):
                made = self._control(shape, prefix + path, place)
                made.label += "".join(f", {step.upper()}" for step in path.split(".") if step in AXES)
                picked.append(made)
        return picked

    def _storey_table(self) -> Block:
        shape = shapes(Building)["storeys"]
        rows = self._storey_rows(STOREY_COLUMNS)
        return Block("table", "storeys", shape.about.label.say(self.lang), rows, resizable=True)

    def _storey_rows(self, columns: Iterable[str]) -> list[Control | Block]:
        section, rows = _section_of("storeys"), []
        for at in range(self.draft.size("storeys")):
            path, name = f"storeys[{at}]", self._entry_name("storeys", at)
            rows.append(Block("group", path, name, self._picked(section, f"{path}.", columns, name)))
        return list(rows)

    def _storey_folds(self) -> Iterator[Block]:
        """Further tables over the same storeys; and cards, for what no table can hold."""
        section = _section_of("storeys")
        tables: dict[str, list[str]] = {}
        for path, _ in leaves(section):
            if f"storeys[].{path}" not in self._placed:
                within = shapes(section)[path.split(".")[0]]
                title = _BY_STOREY.say(self.lang).format(within.about.label.say(self.lang))
                tables.setdefault(title if within.section else _OTHER_OF_STOREYS.say(self.lang), []).append(
                    path
                )
                self._placed.add(f"storeys[].{path}")
        for title, columns in tables.items():
            if (table := Block("table", "storeys", title, self._storey_rows(columns))).has("name"):
                yield table
        cards = self._list(shapes(Building)["storeys"], "storeys", "")
        if any(entry.has("name") for entry in cards.children if isinstance(entry, Block)):
            yield Block("cards", "storeys", _BY_STOREY.say(self.lang).format("…"), cards.children)

    def _folds(self) -> Iterator[Block]:
        parts = self._parts(Building, "", "")
        if loose := [part for part in parts if isinstance(part, Control)]:
            yield Block("group", "other", _OTHER.say(self.lang), list(loose))
        yield from (part for part in parts if isinstance(part, Block))

    def _parts(self, section: type[Section], prefix: str, place: str) -> list[Control | Block]:
        parts: list[Control | Block] = []
        for name, shape in shapes(section).items():
            path = prefix + name
            if generic(path) in self._placed or not self._is_shown(section, shape, path):
                continue
            if not shape.section:
                parts.append(self._control(shape, path, place))
            elif shape.many:
                parts.append(self._list(shape, path, place))
            elif (group := self._group(shape, shape.section, path, place)).has("name"):
                parts.append(group)
        return sorted(parts, key=lambda part: isinstance(part, Block))

    def _group(self, shape: Shape, section: type[Section], path: str, place: str) -> Block:
        label = shape.about.label.say(self.lang)
        inner = _within(place, label) if shape.name in AXES or "." in path else place
        group = Block("group", path, label, self._parts(section, f"{path}.", inner), self._help(shape))
        if self.draft.text(path) == PRESENT:
            exists = _EXISTS.say(self.lang)
            group.tick = Control(path, exists, "tick", [PRESENT], options={PRESENT: exists}, place=label)
        return group

    def _list(self, shape: Shape, path: str, place: str) -> Block:
        assert shape.section
        label, fields = shape.about.label.say(self.lang), shapes(shape.section).values()
        entries: list[Control | Block] = []
        for at in range(self.draft.size(path)):
            name = self._entry_name(path, at)
            parts = self._parts(shape.section, f"{path}[{at}].", _within(place, f"{label}, {name}"))
            entries.append(Block("group", f"{path}[{at}]", name, parts))
        is_flat = len(fields) <= _WIDEST_TABLE and not any(each.section or each.many for each in fields)
        tick = none_tick(path, self.draft, self.lang, _within(place, label))
        return Block("table" if is_flat else "cards", path, label, entries, self._help(shape), tick, True)

    def _control(self, shape: Shape, path: str, place: str) -> Control:
        made = control(shape, path, self.draft, self.lang, place)
        if path == "edition":
            made.widget, made.help = "select", ""
            made.options = {"": _IN_FORCE.say(self.lang)} | {
                each["id"]: each["title"] for each in self.editions
            }
        if shape.choices:
            foreign = self._scope.foreign_words(shape) - set(made.values)
            made.options = {word: label for word, label in made.options.items() if word not in foreign}
        if made.options:  # a word that is not in the list must not be lost by being drawn
            made.options |= {word: word for word in made.values if word and word not in made.options}
        return made

    def _is_shown(self, section: type[Section], shape: Shape, path: str) -> bool:
        return generic(path) in self._kept or self._scope.asks_for(section, shape, path)

    def _entry_name(self, path: str, at: int) -> str:
        if path != "storeys":
            return f"{_NUMBER.say(self.lang)} {at + 1}"
        name = self.draft.text(f"storeys[{at}].name").strip() or str(at + 1)
        noun = shapes(_section_of("storeys"))["name"].about.label.say(self.lang)
        return f"{noun} {name}" if name.isdecimal() else name

    def _help(self, shape: Shape) -> str:
        return shape.about.help.say(self.lang) if shape.about.help else ""


def _section_of(name: str) -> type[Section]:
    section = shapes(Building)[name].section
    assert section
    return section


def _within(place: str, label: str) -> str:
    return f"{place}, {label}" if place else label
