"""What no value may hold: nothing at all, control characters, and what Aleph cannot store."""

import re
import unicodedata
from collections.abc import Callable, Iterator

from profiles.fields import field_specs
from profiles.record import LEADER_TAG, Field, control_field
from profiles.rules.advice import quoted
from profiles.rules.checks import Fault, Located, Repair, fault, record_check
from profiles.rules.facts import Facts
from profiles.rules.mojibake import may_be_double_encoded, repaired_encoding
from profiles.rules.repairs import remove_field, remove_subfield, set_value

# U+0098 and U+009C mark nonsorting text in MARC 21.
_CONTROL = re.compile("[\0-\x1f\x7f-\x97\x99-\x9b\x9d-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")
_SEPARATORS = re.compile(" *[\t-\r\x1c-\x1f][\t-\r\x1c-\x1f ]*")
# The others may be letters that were read in the wrong encoding, so only these are dropped.
_NOISE = re.compile("[\0-\x1f\x7f\x88\x89\ufeff]")
# What follows an escape or a subfield delimiter is a code, which must not be left as text.
_BEFORE_A_CODE = re.compile("\x1b[!-~]|\x1f[a-z0-9]")
# Composing would replace a variant ideograph, as in a name, with the common one.
_COMPOSABLE = re.compile("[^\uf900-\ufaff\U0002f800-\U0002fa1f]+")
_UNDECODED = "\ufffd"

# Each check gets a value and a maker of the repair that would store another in its place.
_ValueCheck = Callable[[str, Callable[[str], Repair]], Fault | None]


@record_check()
def empty_parts(facts: Facts) -> Iterator[Located]:
    if all(map(str.strip, facts.values)) and all(f[2] or f[3].strip() for f in facts.record[1]):
        return
    for index, field in enumerate(facts.record.fields):
        empty = [number for number, (_, value) in enumerate(field.subfields) if not value.strip()]
        if len(empty) == len(field.subfields) and not field.data.strip():
            yield field.tag, index, fault("field-empty", repair=remove_field)
        elif empty and not _may_hold_blanks(field.tag):
            for number in empty:
                repair = remove_subfield(number)
                yield field.tag, index, fault("subfield-empty", number, repair=repair)


def _may_hold_blanks(tag: str) -> bool:
    """Aleph writes empty subfields into CAT, and 886 $b holds a foreign field's indicators."""
    spec = field_specs().get(tag)
    return tag == "886" or bool(spec and spec.local)


@record_check()
def characters(facts: Facts) -> Iterator[Located]:
    leader, fields = facts.record
    text = " ".join([leader, *facts.values, *[field.data for field in fields]])
    needed = _checks_needed(text)
    if not needed:
        return
    for index, field in ((None, control_field(LEADER_TAG, leader)), *enumerate(fields)):
        if field.data and _CONTROL.search(field.data):
            yield field.tag, index, _in_control_field(field.data)
        for number, (_, value) in enumerate(field.subfields):
            if value.isascii() and value.isprintable() and "$" not in value:
                continue
            for check in needed:
                if found := check(value, lambda new, number=number: set_value(number, new)):  # type: ignore[misc]
                    yield field.tag, index, found._replace(subfield=number)


def _checks_needed(text: str) -> list[_ValueCheck]:
    """Most records are sound, and one look at all of their text shows it."""
    needed: list[_ValueCheck] = []
    if not text.isascii():
        if may_be_double_encoded(text):
            needed.append(_double_encoded)
        if not unicodedata.is_normalized("NFC", text):
            needed.append(_decomposed)
        if _UNDECODED in text:
            needed.append(_undecoded)
    if not text.isprintable():
        needed.append(_control_character)
    if "$" in text and ("$$" in text or "$ " in text):
        needed.append(_dollar)
    return needed


def _double_encoded(value: str, store: Callable[[str], Repair]) -> Fault | None:
    if right := repaired_encoding(value):
        return fault("text-double-encoded", repair=store(right), right=quoted(right))
    return None


def _decomposed(value: str, store: Callable[[str], Repair]) -> Fault | None:
    composed = _COMPOSABLE.sub(lambda match: unicodedata.normalize("NFC", match[0]), value)
    return fault("text-decomposed", repair=store(composed)) if composed != value else None


def _undecoded(value: str, store: Callable[[str], Repair]) -> Fault | None:
    return fault("text-lost-character") if _UNDECODED in value else None


def _dollar(value: str, store: Callable[[str], Repair]) -> Fault | None:
    return fault("aleph-dollar") if "$$" in value or value.endswith("$") else None


def _control_character(value: str, store: Callable[[str], Repair]) -> Fault | None:
    found = _CONTROL.search(value)
    if not found or repaired_encoding(value):
        return None
    spaced = _SEPARATORS.sub(lambda m: " " if m.start() and m.end() < len(value) else "", value)
    cleaned = _NOISE.sub("", spaced)
    repair = None if _CONTROL.search(cleaned) or _BEFORE_A_CODE.search(value) else store(cleaned)
    return fault("control-character", repair=repair, character=_name(found[0]))


def _in_control_field(data: str) -> Fault:
    def blank_out(field: Field) -> Field:
        blanked = _CONTROL.sub(" ", data)
        is_positional = field.tag in (LEADER_TAG, "006", "007", "008")
        return field._replace(data=blanked if is_positional else blanked.strip())

    return fault("control-character", repair=blank_out, character=_name(_CONTROL.findall(data)[0]))


def _name(character: str) -> str:
    return f"U+{ord(character):04X}"
