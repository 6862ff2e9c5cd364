"""Builds the wizards from `profiles/*/wizards.yaml`, the shared sections and the overlay."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from profiles.notation import parse_record
from profiles.record import LEADER_LENGTH, Record
from profiles.tables import LAYERS, TableError, derived, merge, read_yaml, table
from profiles.wizard.declarations import Declaration
from profiles.wizard.retyping import material_codes
from profiles.wizard.sections import Section
from profiles.wizard.steps import Group, Kind, Step
from profiles.wizard.wording import wording

PACKAGES = Path(__file__).parent.parent
PARTS = ("groups", "kinds", "steps", "sections", "wording")
LAST_STEP = "other"


@derived
def kinds() -> Mapping[str, Kind]:
    """Every kind by its key, in the order in which to offer them: group by group."""
    data = _declared()
    # Read now, so that a mistake in it is reported at the start and not while someone types.
    wording()
    found = [_kind(key, data) for key in data["kinds"]]
    order = {key: _entry(data, "groups", key).number("order") for key in data["groups"]}
    return {kind.key: kind for kind in sorted(found, key=lambda kind: order[kind.group.key])}


def kind_of(record: Record) -> Kind:
    """The wizard that suits a record best. Every record has one."""
    suitable = (kind for kind in kinds().values() if kind.recognises(record))
    return max(suitable, key=lambda kind: (kind.priority, len(kind.match)))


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


def _entry(data: dict[str, Any], part: str, key: str, path: tuple[str, ...] = ()) -> Declaration:
    """An entry, laid over the one that it `extends`."""
    if key not in data[part] or key in path:
        known = ", ".join(sorted(data[part].keys() - set(path)))
        raise TableError(f"wizards: `{key}` must be one of these {part}: {known}.")
    entry = Declaration(data[part][key], f"wizards.{part}.{key}")
    if parent := entry.string("extends"):
        inherited = _entry(data, part, parent, (*path, key)).data
        entry = Declaration(merge(inherited, entry.data), entry.where)
        entry.string("extends")
    return entry


def _kind(key: str, data: dict[str, Any]) -> Kind:
    entry = _entry(data, "kinds", key)
    group, template = entry.string("group", None), _template(entry)
    kind = Kind(
        key,
        entry.text("label"),
        entry.optional_text("help"),
        Group(group, _entry(data, "groups", group).text("label")),
        _steps(entry, data, template),
        template,
        _match(entry.mapping("match")),
        entry.number("priority"),
        entry.flag("offered", True),
    )
    entry.check_all_read()
    sections = [section for step in kind.steps for section in step.sections]
    keys = [section.key for section in sections]
    for section in sections:
        if keys.count(section.key) > 1:
            raise entry.error(f"the section `{section.key}` is in its steps twice; keep one.")
        section.join(sections)
    return kind


def _steps(kind: Declaration, data: dict[str, Any], template: Record) -> tuple[Step, ...]:
    replace = kind.mapping("replace")
    replacements = {key: replace.strings(key) for key in replace.data}
    steps = []
    for key in (*kind.strings("steps"), LAST_STEP):
        entry = _entry(data, "steps", key)
        names = [new for old in entry.strings("sections") for new in replacements.get(old, [old])]
        sections = tuple(_section(name, data) for name in names)
        steps.append((key, entry.text("label"), entry.optional_text("help"), sections))
        entry.check_all_read()
    siblings = tuple(section for *_, sections in steps for section in sections)
    of_sections = dict.fromkeys(each for section in siblings for each in section.derivations)
    derivations = (material_codes, *of_sections, *map(kind.resolve, kind.strings("derivations")))
    return tuple(Step(*step, derivations, siblings, template) for step in steps if step[-1])


def _section(key: str, data: dict[str, Any]) -> Section:
    entry = _entry(data, "sections", key)
    section: Section = entry.resolve(entry.string("class", "sections.FieldSection"))(key, entry)
    entry.check_all_read()
    return section


def _template(kind: Declaration) -> Record:
    record = parse_record(kind.string("template", None))
    if len(record.leader) != LEADER_LENGTH or len(record.control("008")) != 40:
        raise kind.error("`template` needs an LDR of 24 characters and an 008 of 40.")
    return record


def _match(entry: Declaration) -> dict[str, re.Pattern[str]]:
    for selector in entry.data:
        if not re.fullmatch(r"\w{3}(\$\w+|/\d\d(-\d\d)?)?", selector):
            raise entry.error(f"`{selector}` must be a selector, such as LDR/06 or 245$h.")
    return {key: entry.pattern(key) for key in entry.data if entry.string(key) != "none"}
