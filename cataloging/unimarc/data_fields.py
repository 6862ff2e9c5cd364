"""Converts the data fields that the mappings describe."""

from cataloging.unimarc import embedded
from cataloging.unimarc.builder import Builder, Part
from cataloging.unimarc.field_maps import NONFILING, FieldMap, Indicator, field_maps
from cataloging.unimarc.source import Piece, Source, SourceField
from cataloging.unimarc.title import build_title
from profiles import punctuation
from profiles.fields import field_specs
from profiles.notation import format_field
from profiles.record import Field, data_field

NSK_SUBJECTS = "nskps"

# Where a title goes depends on the heading, so the fields that can become one go first.
_TURN = {"700": 0, "710": 0, "720": 0, "500": 1}
# The subject field whose rules serve a name embedded in 604, by the name's first two digits.
_NAME_SUBJECTS = {"70": "600", "71": "601", "72": "602"}
_TITLE_TAGS = ("200", "500", "501")


class Converted:
    """The MARC 21 data fields of one record, each with the UNIMARC field that it came from."""

    def __init__(self, source: Source) -> None:
        self.fields: list[tuple[Field, SourceField]] = []
        self._source = source
        self._tags: set[str] = set()
        self._done: set[str] = set()
        self._origins: dict[Field, str] = {}
        for field in sorted(source.fields, key=lambda field: _TURN.get(field.tag, 2)):
            maps = field_maps().get(field.tag)
            if maps == ():
                field.why = "excluded"
            for mapping in maps or ():
                if mapping.to and mapping.procedure != "part of another":
                    self._convert(field, self._case(field, mapping))
                if mapping.keep and any(piece.text for piece in field.pieces):
                    self.fields.append((_kept(field), field))

    def _case(self, field: SourceField, mapping: FieldMap) -> FieldMap:
        for conditions, then in mapping.cases:
            if all(self._holds(field, *condition) for condition in conditions.items()):
                read = (number for number in (1, 2) if f"ind{number}" in conditions)
                field.indicators_taken.update(dict.fromkeys(read, True))
                return then
        return mapping

    def _holds(self, field: SourceField, name: str, values: list[str]) -> bool:
        if name in ("has", "lacks"):
            return self._tags.isdisjoint(values) == (name == "lacks")
        if name == "repeated":
            return len(self._source.all(field.tag)) > 1
        if name.startswith("ind"):
            return field.indicator(int(name[-1])) in values
        return self._source.record.value(name) in values

    def _convert(self, field: SourceField, mapping: FieldMap) -> None:
        is_full = mapping.to in self._tags and not field_specs()[mapping.to].repeatable
        if is_full or (mapping.first_only and field.tag in self._done):
            field.why = "repeated"
            return
        if mapping.procedure == "copy":
            made = _copied(field, mapping.to)
        elif mapping.procedure == "name and title":
            made = self._name_and_title(field, mapping)
        else:
            builder = Builder(mapping.to, mapping.order)
            _BUILD.get(mapping.procedure, _build_plain)(field, mapping, builder)
            made = _finished(field, mapping, builder, field)
        if made:
            # Two UNIMARC fields can say the same, as 210 and 214 do in records of transition.
            if self._origins.setdefault(made, field.tag) == field.tag:
                self.fields.append((made, field))
            self._tags.add(made.tag)
            self._done.add(field.tag)

    def _name_and_title(self, field: SourceField, mapping: FieldMap) -> Field | None:
        own, inner = embedded.split(field)
        name = next((each for each in inner if each.tag[:2] in _NAME_SUBJECTS), None)
        title = next((each for each in inner if each.tag in _TITLE_TAGS), None)
        heading, rules = field, mapping.rules
        if name:
            heading = SourceField(Field(_NAME_SUBJECTS[name.tag[:2]], name.indicators))
            mapping = self._case(heading, field_maps()[heading.tag][0])
        builder = Builder(mapping.to, mapping.order)
        if name:
            embedded.add_embedded(builder, name, mapping.rules)
        if title:
            embedded.add_embedded(builder, title, field_maps()[field.tag][1].rules)
        builder.add_all(own, rules)
        return _finished(field, mapping, builder, heading)


def _build_plain(field: SourceField, mapping: FieldMap, builder: Builder) -> None:
    builder.add_all(field.pieces, mapping.rules)


_BUILD = {
    "title": build_title,
    "link": embedded.build_link,
    "contained piece": embedded.build_link,
}


def _finished(
    field: SourceField, mapping: FieldMap, builder: Builder, heading: SourceField
) -> Field | None:
    """The field, if it has any text. Only now do its pieces count as converted."""
    if not any(part.code.isalpha() for part in builder.parts):
        reasons = (piece.why for piece in field.pieces if piece.text)
        field.why = "no_content" if builder.parts else next(reasons, "empty")
        return None
    for piece in builder.pieces:
        piece.take()
    indicators = [_indicator(heading, each) for each in mapping.indicators]
    if mapping.procedure in ("subject", "name and title"):
        indicators[1] = _thesaurus(field, builder)
    subfields = builder.subfields()
    scheme = punctuation.scheme_of(builder.tag, ("all",))
    last = scheme.last([code for code, _ in subfields]) if scheme else None
    if scheme and last is not None and scheme.end in ("stop", "area"):
        code, value = subfields[last]
        subfields[last] = (code, punctuation.with_ending(value, scheme.end))
    return data_field(builder.tag, "".join(indicators), subfields)


def _indicator(field: SourceField, indicator: Indicator) -> str:
    if indicator.otherwise == NONFILING:
        return _nonfiling(field)
    if not indicator.source:
        return indicator.otherwise
    value = field.indicator(indicator.source)
    field.indicators_taken[indicator.source] = value in indicator.codes or value == "|"
    return indicator.codes.get(value, indicator.otherwise)


def _nonfiling(field: SourceField) -> str:
    title = field.first("a")
    if title is None:
        return "0"
    count = len(title.non_sort) or _count_in_indicator(field, title)
    # A space just after the closing marker is skipped too.
    count += bool(count) and title.text[count : count + 1] == " "
    return str(count) if count < min(10, len(title.text)) else "0"


def _count_in_indicator(field: SourceField, title: Piece) -> int:
    """Some catalogues count as MARC 21 does, in an indicator that UNIMARC leaves undefined."""
    value = field.indicator(2)
    if field.tag == "500" or value not in tuple("0123456789"):
        return 0
    count = int(value)
    if count and title.text[count - 1 : count] not in (" ", "'", "’"):
        return 0
    field.indicators_taken[2] = True
    return count


def _thesaurus(field: SourceField, builder: Builder) -> str:
    """The second indicator of a subject, adding $2 where that indicator calls for it."""
    named = field.all("2")
    if any(piece.text != NSK_SUBJECTS for piece in named):
        for piece in named:
            piece.why = "thesaurus"
        return "4"
    for piece in named:
        piece.take()
    builder.parts.append(Part("2", NSK_SUBJECTS))
    return "7"


def _copied(field: SourceField, tag: str) -> Field | None:
    pieces = [piece for piece in field.pieces if piece.text and _is_code(piece.code)]
    subfields = [(piece.code, piece.take()) for piece in pieces]
    return data_field(tag, "  ", subfields) if subfields else None


def _is_code(code: str) -> bool:
    return len(code) == 1 and code.isascii() and code.isalnum()


def _kept(field: SourceField) -> Field:
    """The 886 that holds a whole UNIMARC field: its codes alone, or else all of it in notation."""
    field.take_all()
    whole = field.field
    if [piece.code for piece in field.pieces] == ["a"] and whole.tag.startswith("1"):
        content = field.pieces[0].raw
    else:
        bare = ((piece.code, _written(piece)) for piece in SourceField(whole).pieces)
        content = format_field(data_field("", whole.indicators.ljust(2), bare))[1:]
        content = content.replace(" $", "$", 1)
    return data_field("886", "2 ", [("2", "unimarc"), ("a", whole.tag), ("b", content)])


def _written(piece: Piece) -> str:
    """Blanks matter in an embedded field's indicators; markers may not stand in MARC 21."""
    return piece.raw if piece.raw.strip() == piece.text else piece.text
