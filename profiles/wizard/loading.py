"""Builds the wizards from `profiles/*/wizards.yaml`, the shared sections and the overlay."""

from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from profiles.description.guess import Certainty
from profiles.punctuation import split_mark
from profiles.record import Record
from profiles.tables import LAYERS, TableError, derived, merge, read_yaml, table
from profiles.wizard.assumptions import Assumption, standing
from profiles.wizard.combining import Combinations, Parts
from profiles.wizard.declarations import Declaration
from profiles.wizard.features import read_match, read_template
from profiles.wizard.questions import TEXTS
from profiles.wizard.retyping import material_codes
from profiles.wizard.sections import Section
from profiles.wizard.steps import Group, Kind, Step
from profiles.wizard.wording import wording

PACKAGES = Path(__file__).parent.parent
PARTS = ("groups", "kinds", "features", "combinations", "steps", "sections", "wording")
LAST_STEP = "other"


@dataclass(frozen=True, eq=False, kw_only=True)
class DeclaredKind(Kind):
    """`assumed` are the selectors at which its template has only the usual value."""

    parts: Parts
    assumed: tuple[str, ...]

    def assumptions(self, record: Record) -> list[Assumption]:
        usual = (
            Assumption(selector, split_mark(value)[0], TEXTS["usual"], Certainty.ASSUMED)
            for selector in self.assumed
            for value in self.template.select(selector)[:1]
        )
        return [*super().assumptions(record), *standing(usual, record)]


class Kinds(Mapping[str, DeclaredKind]):
    """The declared kinds, group by group. A combination is built when it is first asked for."""

    def __init__(self, data: dict[str, Any]) -> None:
        self.combinations = combinations = Combinations(data)
        self._sections: dict[str, Section] = {}
        found = [self._kind(key, parts) for key, parts in combinations.declared.items()]
        found.sort(key=lambda kind: combinations.group_order(kind.group))
        self._declared = {kind.key: kind for kind in found}
        self._combined: dict[Parts, DeclaredKind] = {}
        # Read now, so that a mistake is reported at the start and not when the feature is chosen.
        for feature in combinations.features.values():
            for layer in feature.over.values():
                for keys in (layer.lists["first"], *layer.replace.values()):
                    for key in keys:
                        self._section(key)

    def __iter__(self) -> Iterator[str]:
        return iter(self._declared)

    def __len__(self) -> int:
        return len(self._declared)

    def __getitem__(self, key: str) -> DeclaredKind:
        if key in self._declared:
            return self._declared[key]
        if not (parts := self.combinations.parts_of(key)):
            raise KeyError(key)
        return self.of(parts)

    def of(self, parts: Parts) -> DeclaredKind:
        if parts not in self._combined:
            key = self.combinations.key_of(parts)
            self._combined.setdefault(parts, self._declared.get(key) or self._kind(key, parts))
        return self._combined[parts]

    def _kind(self, key: str, parts: Parts) -> DeclaredKind:
        entry, name = self.combinations.declaration(key), self.combinations.name_of(parts)
        template, group = read_template(entry), entry.string("group", None)
        label, help_ = entry.text("label"), entry.optional_text("help")
        offered = entry.flag("offered", True)
        if key not in self.combinations.declared:
            label, help_, offered, group = name.label, name.help, name.offered, name.group.key
        kind = DeclaredKind(
            key,
            label,
            help_,
            Group(group, self.combinations.entry("groups", group).text("label")),
            self._steps(entry, template),
            template,
            read_match(entry.mapping("match")),
            entry.number("priority"),
            offered,
            parts=parts,
            assumed=tuple(entry.strings("assumed")),
        )
        for read_elsewhere in ("extends", "with", "words"):
            entry.strings(read_elsewhere)
        entry.check_all_read()
        sections = [section for step in kind.steps for section in step.sections]
        keys = [section.key for section in sections]
        for section in sections:
            if keys.count(section.key) > 1:
                raise entry.error(f"the section `{section.key}` is in its steps twice; keep one.")
            section.join(sections)
        return kind

    def _steps(self, kind: Declaration, template: Record) -> tuple[Step, ...]:
        replace = kind.mapping("replace")
        replacements = {key: replace.strings(key) for key in replace.data}
        steps: list[tuple[Any, Any, Any, tuple[Section, ...]]] = []
        for key in (*kind.strings("steps"), LAST_STEP):
            entry = self.combinations.entry("steps", key)
            names = [x for old in entry.strings("sections") for x in replacements.get(old, [old])]
            sections = tuple(map(self._section, names if steps else kind.strings("first") + names))
            steps.append((key, entry.text("label"), entry.optional_text("help"), sections))
            entry.check_all_read()
        siblings = tuple(section for *_, sections in steps for section in sections)
        of_sections = dict.fromkeys(each for section in siblings for each in section.derivations)
        own = map(kind.resolve, kind.strings("derivations"))
        derivations = (material_codes, *of_sections, *own)
        return tuple(Step(*step, derivations, siblings, template) for step in steps if step[-1])

    def _section(self, key: str) -> Section:
        """Kinds share a section's forms. Each has its own copy, for what `join` assigns to it."""
        if key not in self._sections:
            entry = self.combinations.entry("sections", key)
            make = entry.resolve(entry.string("class", "sections.FieldSection"))
            self._sections[key] = make(key, entry)
            entry.check_all_read()
        return copy(self._sections[key])


@derived
def kinds() -> Kinds:
    """Every kind by its key. It also answers to a combination's key, such as `thesis+online`."""
    data = _declared()
    # Read now, so that a mistake in it is reported at the start and not while someone types.
    wording()
    return Kinds(data)


def kind_of(record: Record) -> DeclaredKind:
    """The wizard that suits a record best. Every record has one."""
    suitable = (kind for kind in kinds().values() if kind.recognises(record))
    best = max(suitable, key=lambda kind: (kind.priority, len(kind.match)))
    parts = kinds().combinations.in_record(best.key, record)
    return best if parts == best.parts else kinds().of(parts)


def _declared() -> dict[str, Any]:
    data: dict[str, Any] = {part: {} for part in PARTS}
    for package in sorted(set(PACKAGES.iterdir()) - set(LAYERS)):
        for path in (*package.glob("wizards.yaml"), *sorted(package.glob("wizards/*.yaml"))):
            content = read_yaml(path)
            for part in PARTS:
                for key in data[part].keys() & content.get(part, {}):
                    raise TableError(f"{path}: `{key}` is already among the {part}; rename it.")
            data = merge(data, content)
    data = merge(data, table("wizards"))
    for part, content in data.items():
        if part not in PARTS or not isinstance(content, dict):
            raise TableError(f"wizards: `{part}` must be one of {', '.join(PARTS)}, with entries.")
    return data
