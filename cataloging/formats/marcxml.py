"""MARCXML and MarcXchange, bare or inside SRU and OAI-PMH, in any namespace or none.

Records are cut out of the bytes and parsed one by one. So a broken record spoils only itself,
several roots do no harm, and the parser never sees a document type, nor an entity to expand.
"""

import re
from collections.abc import Callable, Iterator
from html import unescape
from xml.parsers import expat

from cataloging.formats import limits, shapes
from cataloging.formats.entries import Cut
from cataloging.formats.errors import BadRecord, Unreadable, phrase
from cataloging.formats.window import Window
from profiles.record import LEADER_TAG, Field, Record, control_field
from profiles.text import Message

LABEL = "MARCXML"
HEADER = (
    b'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n'
)
FOOTER = b"</collection>\n"

_PREFIX = rb"(?:[\w.-]{1,64}+:)?"
_ATTRIBUTES = rb"""(?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+"""
_OPAQUE = rb"!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:\]\]>|\Z)"
_MARKUP = re.compile(
    rb"<(?:%s|(?P<entity>!ENTITY)|(?P<close>/?)%s(?P<name>[\w.-]++)%s>)"
    % (_OPAQUE, _PREFIX, _ATTRIBUTES),
    re.DOTALL,
)
_RECORD_TAG = re.compile(
    rb"<(?:%s|(?P<close>/?)%srecord(?=[\s>])%s>)" % (_OPAQUE, _PREFIX, _ATTRIBUTES), re.DOTALL
)
_MARC_PART = re.compile(rb"<%s(?:leader|controlfield|datafield)[\s>]" % _PREFIX)
_DECLARATION = re.compile(r"\s*<\?xml[^>]*>")
_DELETED = re.compile(rb"""<%sheader\s[^<>]{0,200}status=["']deleted""" % _PREFIX)
_DIAGNOSTIC = re.compile(rb"<%sdiagnostic[\s>]" % _PREFIX)
_CONTAINERS = (b"collection", b"record", b"searchRetrieveResponse", b"OAI-PMH")
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
_IN_TEXT = str.maketrans(_ESCAPES)
_IN_ATTRIBUTE = str.maketrans({**_ESCAPES, '"': "&quot;", "\n": "&#10;", "\t": "&#9;"})


def declared_encoding(head: bytes) -> str | None:
    match = re.search(rb"""<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""", head[:300])
    return match[1].decode() if match else None


def split(window: Window) -> Iterator[Cut]:
    """An SRU diagnostic in a record's place is told with the next record, or else as a fault."""
    withheld: list[Cut] = []
    for cut in _cuts(window):
        if not _MARC_PART.search(cut.raw) and _DIAGNOSTIC.search(cut.raw):
            withheld = [*withheld[-99:], cut]
            continue
        notes = tuple(phrase("record_withheld", text=_words(each.raw)) for each in withheld)
        withheld = []
        yield cut._replace(notes=notes)
    for cut in withheld:
        yield cut._replace(fault=phrase("server_error", text=_words(cut.raw)))


def _cuts(window: Window) -> Iterator[Cut]:
    open_elements: list[bytes] = []
    recognised = False
    last: Cut | None = None
    while tag := _MARKUP.search(window.data, window.at):
        name, empty = tag["name"], tag[0].endswith(b"/>")
        recognised = recognised or name in _CONTAINERS
        if tag["entity"]:
            raise Unreadable(phrase("entities"))
        if name and tag["close"]:
            if name in open_elements:
                del open_elements[-1 - open_elements[::-1].index(name) :]
        elif name == b"record" and not empty:
            if last := _record(window, tag):
                yield last
            continue
        elif name in (b"leader", b"controlfield", b"datafield"):
            yield (last := _without_opening(window, tag))
            continue
        elif name and not empty:
            _check_envelope(window, tag, open_elements, has_records=last is not None)
            open_elements.append(name)
        window.take(tag.end())
    line, rest = window.line, window.take(len(window.data))
    if not recognised:
        raise Unreadable(phrase("not_marcxml"))
    if open_elements and not (last and last.fault):
        yield Cut(line, rest, phrase("unclosed_file"))


def _record(window: Window, opening: re.Match[bytes]) -> Cut | None:
    window.take(opening.start())
    line, inside = window.line, window.at + len(opening[0])
    following = _next_record_tag(window, inside)
    if following and following["close"]:
        raw = window.take(following.end())
        return Cut(line, raw) if _MARC_PART.search(raw) or not _DELETED.search(raw) else None
    end = following.start() if following else len(window.data)
    if following and not _MARC_PART.search(window.data, inside, end):
        window.take(inside)  # An envelope's own record element, with the MARC record inside.
        return None
    return Cut(line, window.take(end), phrase("cut_short"))


def _without_opening(window: Window, first: re.Match[bytes]) -> Cut:
    window.take(first.start())
    line, following = window.line, _next_record_tag(window, window.at)
    end = following.start() if following else len(window.data)
    return Cut(line, window.take(end), phrase("no_record_element"))


def _next_record_tag(window: Window, start: int) -> re.Match[bytes] | None:
    tags = _RECORD_TAG.finditer(window.data, start)
    return next((tag for tag in tags if tag["close"] is not None), None)


def _check_envelope(
    window: Window, tag: re.Match[bytes], open_elements: list[bytes], has_records: bool
) -> None:
    if len(open_elements) >= limits.NESTING:
        raise Unreadable(phrase("too_deep", limit=limits.NESTING))
    # Diagnostics that follow records are warnings; alone, they are the whole answer.
    is_sru_failure = tag["name"] == b"diagnostics" and not has_records
    is_oai_failure = tag["name"] == b"error" and open_elements == [b"OAI-PMH"]
    if is_sru_failure or (is_oai_failure and b"noRecordsMatch" not in tag[0]):
        raise Unreadable(
            phrase("server_error", text=_words(window.data[tag.start() : tag.start() + 4000]))
        )


def _words(markup: bytes) -> str:
    """What a diagnostic says."""
    text = markup[:4000].decode(errors="replace")
    found = re.search(r"<(?:\w+:)?(diagnostic|error)\b.*?(?:</(?:\w+:)?\1>|\Z)", text, re.DOTALL)
    return " ".join(unescape(re.sub("<[^<>]*>", " ", found[0] if found else text)).split())[:300]


def parse(raw: bytes, decode: Callable[[bytes], str], notes: list[Message]) -> Record:
    builder = _Builder(notes)
    builder.feed(decode(raw))
    if not builder.fields and builder.packed.lstrip().startswith("<"):
        # SRU's recordPacking=string sends the record as text.
        builder.feed(_DECLARATION.sub("", builder.packed, count=1))
    if not builder.fields:
        raise BadRecord(phrase("not_marc_record"))
    return shapes.assemble(builder.fields)


class _Builder:
    def __init__(self, notes: list[Message]) -> None:
        self.fields: list[Field] = []
        self.packed = ""
        self._notes = notes
        self._open: list[tuple[str, dict[str, str]]] = []
        self._text: list[str] = []
        self._pairs: list[tuple[str, str]] = []

    def feed(self, text: str) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text.append
        parser.StartDoctypeDeclHandler = self._refuse_doctype
        try:
            parser.Parse(text, True)
        except expat.ExpatError as error:
            near = text.split("\n")[min(error.lineno - 1, text.count("\n"))]
            near = near[max(error.offset - 30, 0) : error.offset + 30].strip()
            reason = expat.ErrorString(error.code)
            raise BadRecord(phrase("bad_xml", reason=reason, near=near)) from None

    def _refuse_doctype(self, *_: object) -> None:
        raise BadRecord(phrase("entities"))

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        parent, outer = self._open[-1] if self._open else ("", {})
        if len(self._open) >= limits.NESTING:
            raise BadRecord(phrase("too_deep", limit=limits.NESTING))
        if parent in ("leader", "controlfield", "subfield") or (
            (parent == "datafield") != (name == "subfield")
        ):
            raise BadRecord(phrase("misplaced_element", name=name, parent=parent))
        if parent == "datafield":
            self._keep_loose_text(outer.get("tag", ""))
        self._open.append((name, attributes))
        self._text.clear()

    def _end(self, _: str) -> None:
        name, attributes = self._open.pop()
        if name == "subfield":
            self._pairs.append((attributes.get("code", ""), "".join(self._text)))
        elif name == "datafield":
            tag, first, second = (attributes.get(key, "") for key in ("tag", "ind1", "ind2"))
            self._keep_loose_text(tag)
            self.fields.append(shapes.labelled_field(tag, first, second, self._pairs, self._notes))
            self._pairs = []
        elif name == "controlfield":
            self.fields.append(control_field(attributes.get("tag", ""), "".join(self._text)))
        elif name == "leader":
            self.fields.append(control_field(LEADER_TAG, "".join(self._text)))
        elif name == "recordData":
            self.packed = "".join(self._text)
        self._text.clear()

    def _keep_loose_text(self, tag: str) -> None:
        if text := "".join(self._text).strip():
            self._notes.append(phrase("text_without_code", tag=tag))
            self._pairs.append(("a", text))


def serialise(record: Record) -> bytes:
    lines = ["<record>", f"  <leader>{record.leader.translate(_IN_TEXT)}</leader>"]
    for tag, indicators, subfields, data in record.fields:
        if not indicators:
            lines.append(f'  <controlfield tag="{tag}">{data.translate(_IN_TEXT)}</controlfield>')
            continue
        first, second = (each.translate(_IN_ATTRIBUTE) for each in indicators)
        lines.append(f'  <datafield tag="{tag}" ind1="{first}" ind2="{second}">')
        lines += [
            f'    <subfield code="{code.translate(_IN_ATTRIBUTE)}">{_escape(value)}</subfield>'
            for code, value in subfields
        ]
        lines.append("  </datafield>")
    text = "\n".join([*lines, "</record>\n"])
    if _FORBIDDEN.search(text):
        shapes.check_characters(record, _FORBIDDEN, LABEL)
    return text.encode()


def _escape(value: str) -> str:
    """Much faster than `translate` on text beyond ASCII."""
    for character, reference in _ESCAPES.items():
        value = value.replace(character, reference)
    return value
