"""MARC-in-JSON: written a record a line; read that way, as an array, or pretty-printed."""

import json
import re
from collections.abc import Callable, Iterator
from typing import Any

from cataloging.formats import limits, shapes
from cataloging.formats.entries import Cut
from cataloging.formats.errors import BadRecord, Unreadable, phrase
from cataloging.formats.window import Window
from profiles.record import LEADER_TAG, Field, Record, control_field
from profiles.text import Message

_BETWEEN = re.compile(rb"(?:[\s,\[\]\x1a\x1e]++|\xef\xbb\xbf)*+")
_UP_TO_BRACE = re.compile(rb'(?:[^{}"]++|"(?:[^"\\\n]++|\\.?)*+"?)*+([{}]|\Z)')
_RECORD_START = re.compile(rb'\{\s{0,80}"(?:leader|fields)"')
_SURROGATE = re.compile(r"\\u[dD][89a-fA-F]")


def split(window: Window) -> Iterator[Cut]:
    open_arrays = 0
    last: Cut | None = None
    while True:
        between = window.take(_end_of(_BETWEEN, window))
        open_arrays += between.count(b"[") - between.count(b"]")
        if open_arrays > limits.NESTING:
            raise Unreadable(phrase("too_deep", limit=limits.NESTING))
        if window.exhausted:
            break
        line = window.line
        end, whole = _record_end(window)
        yield (last := Cut(line, window.take(end), None if whole else phrase("cut_short")))
    if open_arrays > 0 and not (last and last.fault):
        yield Cut(window.line, b"", phrase("unclosed_file"))


def _end_of(pattern: re.Pattern[bytes], window: Window) -> int:
    match = pattern.match(window.data, window.at)
    assert match
    return match.end()


def _record_end(window: Window) -> tuple[int, bool]:
    """Where the braces balance, or else where the next record starts."""
    data, start = window.data, window.at
    if not data.startswith(b"{", start):
        following = _RECORD_START.search(data, start)
        return (following.start() if following else len(data)), True
    depth = 0
    for token in _UP_TO_BRACE.finditer(data, start):
        if not token[1] or (depth and _RECORD_START.match(data, token.start(1))):
            return token.start(1), False
        depth += 1 if token[1] == b"{" else -1
        if depth > limits.NESTING:
            raise Unreadable(phrase("too_deep", limit=limits.NESTING))
        if not depth:
            return token.end(), True
    return len(data), False


def parse(raw: bytes, decode: Callable[[bytes], str], notes: list[Message]) -> Record:
    text = decode(raw)
    try:
        # Objects arrive as tuples of pairs, so that a repeated key loses nothing.
        data = json.loads(text, object_pairs_hook=tuple, strict=False)
        if _SURROGATE.search(text):
            json.dumps(data, ensure_ascii=False).encode()
    except (ValueError, RecursionError) as error:
        at = getattr(error, "pos", 0)
        raise BadRecord(phrase("bad_json", near=text[max(at - 30, 0) : at + 30].strip())) from None
    fields = []
    for key, value in _expect(data, tuple):
        if key == "leader":
            fields.append(control_field(LEADER_TAG, _expect(value, str)))
        elif key == "fields":
            fields += [_field(*pair, notes) for pair in _members(value)]
    if not fields:
        raise BadRecord(phrase("not_marc_json", near=text[:60]))
    return shapes.assemble(fields)


def _expect(value: Any, kind: type) -> Any:
    if not isinstance(value, kind):
        shown = "[…]" if isinstance(value, list) else "{…}" if isinstance(value, tuple) else value
        raise BadRecord(phrase("not_marc_json", near=json.dumps(shown, ensure_ascii=False)[:60]))
    return value


def _members(objects: Any) -> list[tuple[str, Any]]:
    return [pair for each in _expect(objects, list) for pair in _expect(each, tuple)]


def _field(tag: str, content: Any, notes: list[Message]) -> Field:
    if isinstance(content, str):
        return control_field(tag, content)
    indicators = {"ind1": "", "ind2": ""}
    pairs = []
    for key, value in _expect(content, tuple):
        if key == "subfields":
            pairs += [(code, _expect(text, str)) for code, text in _members(value)]
        elif key in indicators:
            indicators[key] = _expect("" if value is None else value, str)
        else:
            raise BadRecord(phrase("not_marc_json", near=key[:60]))
    return shapes.labelled_field(tag, indicators["ind1"], indicators["ind2"], pairs, notes)


def serialise(record: Record) -> bytes:
    fields = [{field.tag: _content(field)} for field in record.fields]
    text = json.dumps(
        {"leader": record.leader, "fields": fields}, ensure_ascii=False, separators=(",", ":")
    )
    return one_line(text).encode()


def one_line(text: str) -> str:
    """Ends a JSON text, escaping the other characters at which some tools break lines."""
    for separator in "\x85\u2028\u2029":
        text = text.replace(separator, f"\\u{ord(separator):04x}")
    return text + "\n"


def _content(field: Field) -> object:
    if field.is_control:
        return field.data
    first, second = field.indicators[0], field.indicators[1]
    subfields = [{code: value} for code, value in field.subfields]
    return {"ind1": first, "ind2": second, "subfields": subfields}
