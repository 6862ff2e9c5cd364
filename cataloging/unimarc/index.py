"""Resolves the links between the records of one file, in two passes over it."""

import hashlib
import re
from collections.abc import Iterator
from typing import NamedTuple

from cataloging.unimarc import embedded, values
from cataloging.unimarc.builder import Builder
from cataloging.unimarc.field_maps import embedded_rules
from cataloging.unimarc.report import Omission, reason
from cataloging.unimarc.source import Piece, SourceField
from profiles import links
from profiles.identity import LOCAL_KEY_PREFIX, Library, with_local_key
from profiles.record import Field, Record, control_field

# How a link can name a record: ("w", its 001) or ("x", its ISSN), by the subfield of 76X-78X.
_Name = tuple[str, str]
_NAMING = {"0": "w", "x": "x"}
_EMBEDDED_NAMING = {"001": "w", "011": "x"}
_TITLE_PARTS = {"530": ("b",), "200": ("h", "i")}
# It links downwards, which no relation of NSK's does.
_CONTAINED_PIECE = "464"


class _Entry(NamedTuple):
    key: str
    place: int
    number: str
    system_number: str
    title: str
    names: tuple[_Name, ...]
    cites: tuple[_Name, ...]


class LinkIndex:
    """`add` every record of a file, then pass the index to `convert` with each of them.

    Only numbers and titles are kept. A record that is linked to gets a local key, made from its
    content, unless Aleph already holds it. With `for_catalogue` every other record gets one too,
    and its old number stays only in 035 $9, where nothing takes it for one of Aleph's.
    """

    def __init__(self, library: Library | None = None, *, for_catalogue: bool = False) -> None:
        self._library, self._for_catalogue = library or Library(), for_catalogue
        self._entries: dict[str, _Entry] = {}
        # None stands for a name that several records have.
        self._named: dict[_Name, _Entry | None] = {}
        self._cited: set[_Name] = set()

    def add(self, record: Record, system_number: str | None = None) -> None:
        """Give `system_number` only if the record will keep it in the library's Aleph."""
        entry = _entry(record, len(self._entries), system_number or "")
        if entry.key in self._entries:
            return
        self._entries[entry.key] = entry
        self._cited.update(name for name in entry.cites if name not in entry.names)
        for name in entry.names:
            self._named[name] = None if name in self._named else entry

    def resolve(
        self, original: Record, head: list[Field], converted: list[tuple[Field, SourceField]]
    ) -> Record:
        """`head` and the converted fields with $w, LKR and the record's own new identity."""
        own = self._entries.get(_key(original)) or _entry(original, len(self._entries), "")
        fields, lkrs = list(head), []
        for field, source in converted:
            if field.tag in links.LINK_TAGS and (target := self._target(field, source, own)):
                field = self._pointed(field, target)
                relation = links.relation_of(field)
                if relation and _holds_lkr(own, target, relation):
                    number, base = target.system_number, self._library.base
                    lkrs.append(links.lkr_field(relation, number, base, own.title, target.title))
            fields.append(field)
        return self._identified(Record("", (*fields, *dict.fromkeys(lkrs))), own)

    def _target(self, field: Field, source: SourceField, own: _Entry) -> _Entry | None:
        if source.tag == _CONTAINED_PIECE:
            return None
        for code in "wx":
            found = self._named.get((code, field.get(code)))
            if found and found.key != own.key:
                return found
        source.notes += (
            Omission(piece.selector, piece.text, reason("unresolved"))
            for piece in source.pieces
            if piece.taken and values.old_number(piece.text) in field.values("w")
        )
        return None

    def _pointed(self, field: Field, target: _Entry) -> Field:
        number = LOCAL_KEY_PREFIX + target.key
        if target.system_number:
            number = links.format_w(self._library.code, target.number)
        subfields = [(code, value) for code, value in field.subfields]
        if not field.has("t") and target.title:
            subfields.insert(len(field.values("as")), ("t", target.title))
        # Numbers from other systems stay; the one that found the target gives way.
        others = (pair for pair in subfields if pair != ("w", values.old_number(target.number)))
        return field.with_subfields([*others, ("w", number)])

    def _identified(self, record: Record, own: _Entry) -> Record:
        if own.system_number:
            numbered = record.with_control("001", links.padded(own.number))
            return numbered.add(control_field("003", self._library.code))
        if self._for_catalogue:
            return with_local_key(record.without(lambda field: field.tag == "001"), own.key)
        is_target = any(name in self._cited and self._named.get(name) for name in own.names)
        return with_local_key(record, own.key) if is_target else record


def _holds_lkr(own: _Entry, target: _Entry, relation: links.Relation) -> bool:
    """Of two records that link to each other as equals, only the earlier one has the LKR."""
    if not target.system_number:
        return False
    is_mutual = bool(own.system_number) and not set(own.names).isdisjoint(target.cites)
    return not (relation.lkr == "PAR" and is_mutual and target.place < own.place)


def _entry(record: Record, place: int, system_number: str) -> _Entry:
    number = _text(record.control("001"))
    names = [("w", number and values.old_number(number))]
    if record.leader[7:8] in ("i", "s"):
        names += (("x", values.issn(_text(issn))) for issn in record.select("011$a"))
    # Aleph's $w is the nine-digit 001, so a record with any other cannot be named by it.
    is_numbered = re.fullmatch("[0-9]{1,9}", number)
    return _Entry(
        key=_key(record),
        place=place,
        number=number,
        system_number=system_number if is_numbered else "",
        title=_title(record),
        names=tuple(dict.fromkeys(name for name in names if name[1] and record.leader[5:6] != "d")),
        cites=tuple(_citations(record)),
    )


def _citations(record: Record) -> Iterator[_Name]:
    for field in record.fields:
        if field.tag.startswith("4") and field.tag != _CONTAINED_PIECE:
            own, inner = embedded.split(SourceField(field))
            named = [(_NAMING.get(piece.code), piece) for piece in own]
            for each in inner:
                code = _EMBEDDED_NAMING.get(each.tag)
                named += ((code, piece) for piece in each.pieces if piece.code == "a")
            for code, piece in named:
                if code:
                    yield (
                        code,
                        values.issn(piece.text) if code == "x" else values.old_number(piece.text),
                    )


def _key(record: Record) -> str:
    """The same for the same record in any run and format; it ends in the old number if it can."""
    digest = hashlib.sha256(ascii(record.fields).encode()).hexdigest()
    number = _text(record.control("001"))
    return f"{digest[:16]}-{number}" if re.fullmatch("[0-9A-Za-z]{1,40}", number) else digest[:32]


def _title(record: Record) -> str:
    """The key title or else the title proper, as a link gives it."""
    field = record.first("530") or record.first("200")
    if field is None:
        return ""
    source, builder = SourceField(field), Builder("787")
    proper = source.all("a")[:1] + [
        piece for piece in source.pieces if piece.code in _TITLE_PARTS[field.tag]
    ]
    builder.add_all(proper, embedded_rules()[field.tag])
    return dict(builder.subfields()).get("t", "")


def _text(raw: str) -> str:
    return Piece("", "", raw).text
