"""Links and name-and-title subjects, which may embed whole UNIMARC fields in $1."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from cataloging.unimarc.builder import Builder
from cataloging.unimarc.field_maps import FieldMap, Rule, embedded_rules
from cataloging.unimarc.report import Omission, reason
from cataloging.unimarc.source import Piece, SourceField

# A control field with its data, or a tag with its indicators. Other catalogues use $1 for
# authority numbers, or leave it empty.
_EMBEDDED = re.compile(r"00[1-9].+|(?!00)\d{3}[\d #|^]{0,2}", re.DOTALL)
# The subfields of a link that only one embedded field may fill.
_SINGLE = "astbdh"


class Embedded(NamedTuple):
    tag: str
    indicators: str
    opener: Piece
    pieces: list[Piece]


def split(field: SourceField) -> tuple[list[Piece], list[Embedded]]:
    """The field's own subfields, and the fields that it embeds."""
    own: list[Piece] = []
    found: list[Embedded] = []
    for piece in field.pieces:
        if piece.code == "1" and _EMBEDDED.fullmatch(piece.text):
            tag, rest = piece.text[:3], piece.text[3:]
            found.append(Embedded(tag, rest.ljust(2), piece, []))
            piece.selector, piece.why = f"{field.tag}$1{tag}", "unmapped_field"
            if tag < "010":
                piece.code, piece.text = "a", rest.strip()
                found[-1].pieces.append(piece)
        elif found and found[-1].tag >= "010":
            piece.selector = f"{field.tag}$1{found[-1].tag}${piece.code}"
            found[-1].pieces.append(piece)
        else:
            own.append(piece)
    return own, found


def add_embedded(builder: Builder, embedded: Embedded, rules: Mapping[str, Rule]) -> None:
    builder.add_all(embedded.pieces, rules)
    if embedded.tag >= "010":
        builder.pieces.append(embedded.opener)


def build_link(field: SourceField, mapping: FieldMap, builder: Builder) -> None:
    own, embedded = split(field)
    table = embedded_rules()
    known = [each for tag in table for each in embedded if each.tag == tag]
    for each in known:
        rules = _unclaimed(table[each.tag], each.tag, builder)
        _drop_non_sort(field, each.pieces, rules)
        add_embedded(builder, each, _for_procedure(rules, mapping))
    rules = dict(mapping.rules)
    if not builder.has("t") and not any(piece.code == "t" and piece.text for piece in own):
        # Catalogues that began with embedded fields still put the title in $a.
        rules["a"] = rules["t"]
    _drop_non_sort(field, own, rules)
    title_first = sorted(own, key=lambda piece: rules.get(piece.code) != rules["t"])
    builder.add_all(title_first, _for_procedure(rules, mapping))


def _unclaimed(rules: Mapping[str, Rule], tag: str, builder: Builder) -> dict[str, Rule]:
    """The rules, less those whose subfield another embedded field has filled."""
    result = {}
    for code, rule in rules.items():
        if tag == "500" and rule.to == "t" and builder.has("t"):
            rule = rule._replace(to="s")
        is_claimed = rule.to and rule.to in _SINGLE and builder.has(rule.to)
        result[code] = Rule(refusal="repeated") if is_claimed else rule
    return result


def _for_procedure(rules: Mapping[str, Rule], mapping: FieldMap) -> Mapping[str, Rule]:
    if mapping.procedure != "contained piece":
        return rules
    refused = Rule(refusal="downward_link")
    return {code: refused if rule.to == "w" else rule for code, rule in rules.items()}


def _drop_non_sort(field: SourceField, pieces: list[Piece], rules: Mapping[str, Rule]) -> None:
    """Linking fields have no nonfiling indicator, so the appendix drops the article."""
    for piece in pieces:
        is_title = piece.code in rules and rules[piece.code].read == "linked title"
        rest = piece.text.removeprefix(piece.non_sort).lstrip()
        if is_title and rest and rest != piece.text:
            field.notes.append(Omission(piece.selector, piece.non_sort, reason("non_sort")))
            piece.text = rest
