"""200 to 245, where the order of UNIMARC's subfields decides which MARC 21 subfields open."""

from cataloging.unimarc.builder import Builder
from cataloging.unimarc.field_maps import PREVIOUS, FieldMap, Rule
from cataloging.unimarc.source import SourceField


def build_title(field: SourceField, mapping: FieldMap, builder: Builder) -> None:
    title = field.first("a")
    if title:
        builder.add(title, Rule("a"))
    previous = "a"
    for piece in field.pieces:
        rule = mapping.rules.get(piece.code)
        if piece is title or rule is None or not piece.text:
            continue
        if rule.to == "h" and not builder.has("h"):
            builder.add(piece, rule)
            _move_medium(builder)
        elif rule.to == "h":
            # A second designation follows the first, or else the title of another work.
            builder.add(piece, rule._replace(to="h" if previous == "b" else PREVIOUS, joins=True))
        elif builder.has("c") or (builder.has("b") and rule.to != "c"):
            builder.add(piece, rule._replace(to=PREVIOUS, joins=True))
        else:
            builder.add(piece, rule)
        previous = piece.code


def _move_medium(builder: Builder) -> None:
    """$h stands before $b and $c, wherever UNIMARC had the designation."""
    medium = builder.parts.pop()
    later = (index for index, part in enumerate(builder.parts) if part.code in "bc")
    builder.parts.insert(next(later, len(builder.parts)), medium)
