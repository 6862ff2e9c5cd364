"""The leader, 006, 007 and 008: their length, and the code in each position."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache, partial

from profiles import positions, tables
from profiles.codes import marc_country
from profiles.positions import FILL
from profiles.record import LEADER_TAG, Field, span
from profiles.rules.advice import TEXTS, change_to, choose_labelled, shown
from profiles.rules.checks import Fault, Located, fault, record_check
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_position
from profiles.specs import Code, Layout, Position

# The ISO code of Croatia, which MARC 21 does not have.
MISTAKEN_COUNTRIES = {"hr": "ci"}
# Obsolete codes that are as likely a slip for Spanish, Farsi, Galician and Serbia.
_AMBIGUOUS = {"languages": ("esp", "far", "gal"), "countries": ("sb",)}

# Whatever writes the record computes its length and base address.
_COMPUTED = ("00-04", "12-16")
# The lengths at which the 007 of an electronic resource or of a film may stop.
_EARLY_ENDS = {"c": (6,), "m": (*range(8, 18), 23)}
_VERDICTS_KEPT = 256


def certain_successor(list_name: str, code: Code) -> str:
    """Nothing if the code may mean something else: `sk` was Sikkim, but is typed for Slovakia."""
    typed, successor = code.code.strip(), code.successor.strip()
    by_iso = marc_country(typed) if list_name == "countries" and len(typed) == 2 else ""
    if typed in _AMBIGUOUS.get(list_name, ()) or (by_iso and by_iso.strip() != successor):
        return ""
    return code.successor


class _Reader:
    """Judges one layout's positions for one set of scopes, remembering each verdict."""

    def __init__(self, layout: Layout, scopes: frozenset[str]) -> None:
        self.layout = layout
        self.lengths = (layout.length, *(_EARLY_ENDS.get(layout.kind, ()) * (layout.tag == "007")))
        # In 007 a hyphen means "unknown", and a blank may be a code such as "no sound".
        blanks = "#^\\" if layout.tag == "007" else "#^\\-"
        self.judges = [
            (
                slice(each.start, each.stop),
                lru_cache(_VERDICTS_KEPT)(partial(_judge, each, scopes, blanks)),
            )
            for each in layout.positions
            if layout.tag != LEADER_TAG or each.key not in _COMPUTED
        ]

    def faults(self, data: str) -> list[Fault]:
        if len(data) in self.lengths:
            return self._position_faults(data)
        length = min((each for each in self.lengths if each > len(data)), default=self.lengths[0])
        fitted = data.ljust(length)[:length]
        # A character lost in the middle shifts the last positions, and they become invalid.
        sound = data[length:].isspace() or len(data) < length
        faults = self._position_faults(fitted) if sound else []
        if any(f.rule == "code-invalid" and int(f.position[-2:]) >= len(data) - 4 for f in faults):
            sound, faults = False, []
        repair = partial(_with_data, fitted) if sound else None
        return [fault("fixed-length", repair=repair, found=len(data), right=length), *faults]

    def _position_faults(self, data: str) -> list[Fault]:
        faults = [
            found
            for where, judge in self.judges
            if (value := data[where]) and (found := judge(value))
        ]
        if len(faults) < 2 or self.layout.tag == LEADER_TAG:
            return faults
        # Several wrong codes suggest a shifted field or another material's: a fix would erase some.
        coded = [f for f in faults if f.rule == "code-invalid" and data[span(f.position)].strip()]
        if sum(not each.repair for each in coded) < 2:
            return faults
        return [each._replace(repair=None) if each in coded else each for each in faults]


def _with_data(data: str, field: Field) -> Field:
    return field._replace(data=data)


@tables.derived
def _readers() -> Callable[[str, str, frozenset[str]], _Reader | None]:
    @lru_cache(128)
    def reader(tag: str, kind: str, scopes: frozenset[str]) -> _Reader | None:
        layouts: dict[str, Callable[..., Layout | None]] = {
            LEADER_TAG: lambda _: positions.leader_layout(),
            "006": positions.layout_006,
            "007": positions.layout_007,
            "008": positions.layout_008,
        }
        layout = layouts[tag](kind)
        return _Reader(layout, scopes) if layout else None

    return reader


@record_check()
def fixed_fields(facts: Facts) -> Iterator[Located]:
    reader_of, kind = _readers(), facts.kind
    texts: list[tuple[str, int | None, str, str]] = [(LEADER_TAG, None, "", facts.record.leader)]
    for tag in ("006", "007", "008"):
        for index, (_, _, _, data) in facts.numbered(tag):
            if data.strip():
                texts.append((tag, index, kind.material if tag == "008" else data[0], data))
    for tag, place, layout_kind, data in texts:
        if reader := reader_of(tag, layout_kind, kind.scopes):
            for found in reader.faults(data):
                yield tag, place, found
        else:
            yield tag, place, _unknown_category(layout_kind)


def _unknown_category(value: str) -> Fault:
    label, advice = TEXTS["category"], TEXTS["choose_from_list"]
    return fault("code-invalid", position="00", label=label, value=shown(value), advice=advice)


def _judge(position: Position, scopes: frozenset[str], blanks: str, value: str) -> Fault | None:
    if position.pattern and re.fullmatch(position.pattern, value):
        return None
    if not _is_valid(position, value):
        return _fault("code-invalid", position, scopes, value, _meant(position, value, blanks))
    for code in (position.codes[each] for each in _split(position, value)):
        if code.obsolete:
            successor = certain_successor(position.code_list, code)
            right = value.replace(code.code, successor) if successor else ""
            return _fault("code-obsolete", position, scopes, code.code, right)
        if not code.usage & scopes:
            return _fault("code-unused", position, scopes, code.code, "")
    # The fill character stands for the whole of such a position, never beside a code.
    if position.multiple and value.strip(FILL + " "):
        justified = value.replace(" ", "").replace(FILL, "").ljust(len(value))
        if justified != value:
            return _fault("codes-not-left-justified", position, scopes, value, justified)
    return None


def _split(position: Position, value: str) -> list[str]:
    return list(value) if position.multiple and value not in position.codes else [value]


def _is_valid(position: Position, value: str) -> bool:
    if position.pattern and re.fullmatch(position.pattern, value):
        return True
    return all(each in position.codes for each in _split(position, value))


def _meant(position: Position, value: str, blanks: str) -> str:
    """The one valid value that an invalid one can stand for, or an empty string."""
    if position.code_list == "countries" and value.strip().lower() in MISTAKEN_COUNTRIES:
        return MISTAKEN_COUNTRIES[value.strip().lower()].ljust(len(value))
    if position.label == TEXTS["undefined"] or (len(position.codes) == 1 and not position.pattern):
        return position.default
    # Some systems and guidelines write a blank as one of these signs.
    retyped = "".join(" " if each in blanks else each for each in value).lower()
    is_date = bool(position.pattern) and bool(retyped.strip())
    return retyped if not is_date and _is_valid(position, retyped) else ""


def _usable(position: Position, scopes: frozenset[str]) -> list[Code]:
    codes = position.codes.values()
    return [each for each in codes if each.usage & scopes and not each.obsolete]


def _unpadded(position: Position, value: str) -> str:
    """The blanks after a short code, or after the last of several, are no part of it."""
    return (value.rstrip() or value) if position.code_list or position.multiple else value


def _fault(rule: str, position: Position, scopes: frozenset[str], value: str, right: str) -> Fault:
    if len(right) == position.stop - position.start:
        advice, repair = change_to(_unpadded(position, right)), set_position(position.key, right)
    elif position.pattern:
        advice, repair = TEXTS["write_digits"], None
    else:
        advice, repair = choose_labelled(_usable(position, scopes)), None
    return fault(
        rule,
        position=position.key,
        repair=repair,
        label=position.label,
        value=shown(_unpadded(position, value)),
        advice=advice,
    )
