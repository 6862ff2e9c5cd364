"""For each source: the rules that cite it, and its prescriptions that no program can decide."""

import re
from typing import NamedTuple

from profiles import tables
from profiles.codes import check_keys
from profiles.rules.catalogue import Rule, read_section, rules_by_id
from profiles.rules.conditions import FORM
from profiles.rules.relation_table import Relation, relations
from profiles.sources import citations
from profiles.text import Text, text_from


class Section(NamedTuple):
    name: Text
    checked: list[Rule]
    left_to_a_person: list[Text]


@tables.derived
def ledger() -> dict[str, list[Section]]:
    """The sections of each source that has any, in the order of their numbers."""
    found: dict[str, dict[Text, Section]] = {source: {} for source in citations()}

    def section(source: str, name: Text) -> Section:
        return found[source].setdefault(name, Section(name, [], []))

    for rule in rules_by_id().values():
        for source, name in rule.citations:
            section(source, name).checked.append(rule)
    for source, entries in tables.table("left_to_a_person").items():
        if source not in found or not isinstance(entries, dict):
            raise tables.TableError(
                f"left_to_a_person: `{source}` must be one of {', '.join(found)}, "
                "with `name: {section: …, en: …, hr: …}` under it."
            )
        for key, entry in entries.items():
            check_keys(
                entry, ("section", "en", "hr"), where := f"left_to_a_person: {source}: {key}"
            )
            name = read_section(entry.get("section"), f"{where}: section")
            section(source, name).left_to_a_person.append(text_from(entry, where))
    return {source: sorted(each.values(), key=_order) for source, each in found.items() if each}


def wordings(rule: Rule, language: str) -> list[str]:
    """A rule's messages for the reference: one for each variant of a relation that differs."""
    found = []
    for relation in (each for each in relations() if each.rule == rule.id):
        values = {
            name: value if isinstance(value, str) else value.render(language)
            for name, value in relation.values.items()
        }
        found.append(rule.wording(language, {**_place(relation), **values}))
    return list(dict.fromkeys(found)) or [rule.wording(language)]


def _place(relation: Relation) -> dict[str, str]:
    places = [relation.at] if relation.at else [each.selector for each, _ in relation.demands]
    tags = places[0].tags or relation.each
    if len(places) > 1 or len(tags) > 1:
        return {}
    codes, part = places[0].codes, places[0].part.replace(FORM, "23 (29)")
    ending = f" ${codes}" if len(codes) == 1 and codes != "*" else ""
    if part not in ("", "codes"):
        ending = f"/{part}"
    return {"tag": tags[0], "where": tags[0] + ending}


def _order(section: Section) -> tuple[bool, bool, str]:
    """The leader first; 3.2 before 3.10, and 5XX after 500."""
    name = section.name.en
    padded = re.sub(r"\b\d+\b(?!X)", lambda number: number[0].zfill(3), name)
    return not name, not name.startswith("LDR"), padded
