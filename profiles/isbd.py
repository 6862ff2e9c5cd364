"""A record as an ISBD description, for the preview beside a form and for a catalogue card."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from profiles.fields import field_specs
from profiles.links import relations
from profiles.punctuation import is_enclosed, punctuate, split_mark, strip
from profiles.record import Field, Record

AREA_SEPARATOR = ". – "

_MAIN_ENTRIES = ("100", "110", "111", "130")
_ADDED_ENTRIES = ("700", "710", "711", "730", "740")
_SUBJECTS = ("600", "610", "611", "630", "648", "650", "651", "653", "655")
_SUBDIVISIONS = "vxyz"
_ROMAN = {100: "C", 90: "XC", 50: "L", 40: "XL", 10: "X", 9: "IX", 5: "V", 4: "IV", 1: "I"}


class Description(NamedTuple):
    """Plain text in the language of the catalogue. What the record lacks is empty."""

    heading: str
    uniform_title: str
    areas: tuple[str, ...]
    notes: tuple[str, ...]
    identifiers: tuple[str, ...]
    subjects: tuple[str, ...]
    added_entries: tuple[str, ...]
    classification: tuple[str, ...]
    shelfmarks: tuple[str, ...]

    @property
    def paragraph(self) -> str:
        """Areas 1 to 6, from the title to the series, run together."""
        return run_together(self.areas)

    @property
    def tracings(self) -> tuple[str, ...]:
        """The subjects in Arabic numerals, then the added entries in Roman ones."""
        return (
            *(f"{number}. {text}" for number, text in enumerate(self.subjects, 1)),
            *(f"{_roman(number)}. {text}" for number, text in enumerate(self.added_entries, 1)),
        )


def describe(record: Record) -> Description:
    """Any record can be described, however incomplete. Missing marks are supplied."""
    uniform = _present(_text(field, record) for field in record.all("240"))
    return Description(
        heading=next((_name(field, record) for field in record.all(*_MAIN_ENTRIES)), ""),
        uniform_title=f"[{uniform[0]}]" if uniform else "",
        areas=_present(_areas(record)),
        notes=_present(_notes(record)),
        identifiers=_present(_identifiers(record)),
        subjects=_present(_subject(field, record) for field in record.all(*_SUBJECTS)),
        added_entries=_present(_added_entries(record)),
        classification=_present(record.select("080$a")),
        shelfmarks=_present(" ".join(field.values("bhijl")) for field in record.all("852")),
    )


def run_together(areas: Iterable[str]) -> str:
    """Joins areas or notes, without doubling a full stop."""
    text = ""
    for area in areas:
        text = f"{text.removesuffix('.')}{AREA_SEPARATOR}{area}" if text else area
    return text


def _areas(record: Record) -> Iterator[str]:
    for tag in ("245", "250", "254", "255", "256", "362"):
        yield from (_text(field, record) for field in record.all(tag) if not _is_note(field))
    yield next((_text(field, record) for field in _imprints(record)), "")
    yield from (_text(field, record) for field in record.all("300"))
    yield " ".join(
        f"({text})" for field in record.all("440", "490") if (text := _series(field, record))
    )


def _is_note(field: Field) -> bool:
    return field.tag == "362" and field.indicators[:1] == "1"


def _imprints(record: Record) -> list[Field]:
    return record.all("260") or [each for each in record.all("264") if each.indicators[1:] != "4"]


def _series(field: Field, record: Record) -> str:
    marked = punctuate(field, record).subfields
    return _joined((code, f"ISSN {text}" if code == "x" else text) for code, text in marked)


def _notes(record: Record) -> Iterator[str]:
    for field in (*record.all("310", "321"), *_imprints(record)[1:]):
        span = field.get("3").strip(" :")
        yield f"{span}: {_text(field, record)}" if span else _text(field, record)
    for field in record.fields:
        if field.tag == "246" and field.indicators[:1] in ("0", "1"):
            yield _variant_note(field, record)
        elif field.tag[:1] == "5" or field.tag == "351" or _is_note(field):
            # A first indicator 0 marks these notes as private.
            if field.tag not in ("541", "561", "583") or field.indicators[:1] != "0":
                yield _text(field, record)
        elif "760" <= field.tag <= "787" and field.indicators[:1] == "0":
            yield _link_note(field)
    yield from record.select("856$u")


def _variant_note(field: Field, record: Record) -> str:
    if field.has("i"):
        return _text(field, record)
    kind = _indicator_label(field) if field.indicators[1:].strip() else _label(field)
    dates = "".join(f", {each}" for each in field.values("f"))
    title = _text(
        field.with_subfields(each for each in field.subfields if each.code != "f"), record
    )
    return f"{kind}: {title}{dates}"


def _link_note(field: Field) -> str:
    relation = _indicator_label(field) if field.tag in ("780", "785") else _label(field)
    if field.tag == "774" and field.has("w"):
        # NSK's numbered 774 leads up to the set, the reverse of what the field's name says.
        relation = relations()["set"].label.hr
    prefixes = {"x": "ISSN ", "z": "ISBN "}
    parts = (prefixes.get(code, "") + text for code, text in field.subfields if code in "atbdgxz")
    text = run_together(_present(parts))
    return f"{field.get('i').rstrip(' :') or relation}: {text}" if text else ""


def _label(field: Field) -> str:
    spec = field_specs().get(field.tag)
    return spec.label.hr if spec else field.tag


def _indicator_label(field: Field) -> str:
    code = field_specs()[field.tag].indicators[1].codes.get(field.indicators[1:])
    return code.label.hr if code else _label(field)


def _identifiers(record: Record) -> Iterator[str]:
    for field in record.all("020"):
        qualifiers = [
            each if is_enclosed([each], "()") else f"({each})" for each in field.values("q")
        ]
        numbers = [f"ISBN {each}" for each in field.values("a")]
        numbers += [f"ISBN {each} (nevažeći)" for each in field.values("z")]
        number = split_mark(" ".join([*numbers[:1], *qualifiers, *numbers[1:]]))[0]
        yield " : ".join(_present([number, field.get("c")]))
    for field in record.all("022"):
        if field.get("a"):
            key_titles = [_text(each, record) for each in record.all("222")]
            yield " = ".join([f"ISSN {field.get('a')}", *key_titles[:1]])
    for field in record.all("024"):
        kind = "ISMN" if field.indicators[:1] == "2" else field.get("2").partition(":")[0].upper()
        yield " ".join([kind, *field.values("aq")]) if field.get("a") else ""
    for field in record.all("028"):
        yield " ".join([" : ".join(_present([field.get("b"), field.get("a")])), *field.values("q")])


def _added_entries(record: Record) -> Iterator[str]:
    yield from (_name(field, record) for field in record.all(*_ADDED_ENTRIES))
    for field in record.all("246"):
        if field.indicators[:1] in ("1", "3"):
            yield _text(
                field.with_subfields(each for each in field.subfields if each.code in "abnp"),
                record,
            )


def _name(field: Field, record: Record) -> str:
    """A catalogue shows a colon before the title of an analytic entry; the record has none."""
    pairs = list(punctuate(field, record).subfields)
    at = next((index for index, (code, _) in enumerate(pairs) if code == "t"), len(pairs))
    return ": ".join(_present([split_mark(_joined(pairs[:at]))[0], _joined(pairs[at:])]))


def _subject(field: Field, record: Record) -> str:
    if field.tag == "653":
        return " ; ".join(field.values("a"))
    heading = field.with_subfields(
        each for each in field.subfields if each.code not in _SUBDIVISIONS
    )
    return " – ".join(_present([_name(heading, record), *field.values(_SUBDIVISIONS)]))


def _text(field: Field, record: Record) -> str:
    if field.tag in ("533", "541") and not any(each[-1:] in ".:,;" for each in field.values("abc")):
        # NSK writes these with no marks between the subfields.
        return ", ".join(text for code, text in strip(field, record).subfields if code.isalpha())
    return _joined(punctuate(field, record).subfields)


def _joined(subfields: Iterable[tuple[str, str]]) -> str:
    """The text for readers: subfields with a digit for a code are for machines."""
    return " ".join(_present(text for code, text in subfields if code.isalpha()))


def _present(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(stripped for text in texts if (stripped := text.strip()))


def _roman(number: int) -> str:
    text = ""
    for value, letters in _ROMAN.items():
        count, number = divmod(number, value)
        text += letters * count
    return text
