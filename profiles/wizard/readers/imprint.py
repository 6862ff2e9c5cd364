"""What the boxes of an imprint take, and what a published item must not be left without."""

from collections.abc import Iterator

from profiles.description.cleaning import clean
from profiles.description.imprint import DATE, NAME, PLACE, Firm, Imprint, read_imprint
from profiles.description.imprint_names import NO_NAME, NO_PLACE, ask
from profiles.description.years import read_year, what_is_wrong
from profiles.material import Material, material_of
from profiles.record import Record
from profiles.serials.periods import read_years
from profiles.wizard.assumptions import Assumption
from profiles.wizard.imprint import PRINTER, PUBLISHER
from profiles.wizard.questions import FORM, Reading, Row
from profiles.wizard.tidying import unenclosed

# The keys of a firm's places, name and date.
Keys = tuple[str, str, str]
_FIRST: Keys = ("places", "publisher", "date")
_PRINTER: Keys = ("printer_places", "printer", "printing_date")
_FURTHER: Keys = ("places", "name", "date")
_LATER: Keys = ("places", "publishers", "since")
_UNPUBLISHED = ("d", "f", "p", "t")


def places(text: str, row: Row, record: Record) -> Reading:
    return _read(text, row, PLACE, _keys(row))


def publisher(text: str, row: Row, record: Record) -> Reading:
    return _read(text, row, NAME, _keys(row))


def printer_places(text: str, row: Row, record: Record) -> Reading:
    return _read(unenclosed(text, "()"), row, PLACE, _PRINTER)


def printer(text: str, row: Row, record: Record) -> Reading:
    return _read(unenclosed(text, "()"), row, NAME, _PRINTER)


def date(text: str, row: Row, record: Record) -> Reading:
    if not read_year(text).understood:
        whole = read_imprint(text, DATE)
        if whole.date and (whole.printers or any(each.places for each in whole.publishers)):
            return _read(text, row, DATE, _FIRST)
    return _year(text, _dated(read_year(text).text, row, "date"))


def printing_date(text: str, row: Row, record: Record) -> Reading:
    return _year(text, {"printing_date": read_year(text).text})


def last_year(text: str, row: Row, record: Record) -> Reading:
    year = read_year(text.lstrip("-– "))
    first, last = read_years(year.text) if year.understood else (year.text, "")
    answers = {"date": first, "last_year": last} if last else {"last_year": first}
    return Reading(answers, doubt=year.doubt, options=year.options)


def _year(text: str, answers: Row) -> Reading:
    """A year that cannot be right is a finding already."""
    year = read_year(text)
    if what_is_wrong(year.text):
        return Reading(answers)
    return Reading(answers, doubt=year.doubt, options=year.options)


def _dated(text: str, row: Row, key: str) -> Row:
    """A continuing resource is asked for the two ends of its years."""
    end = next((each for each in ("last_year", "until") if each in row), "")
    if not end or key == "printing_date" or not read_year(text).understood:
        return {key: text}
    return dict(zip((key, end), read_years(text), strict=True))


def _keys(row: Row) -> Keys:
    return _LATER if "publishers" in row else _FURTHER if "name" in row else _FIRST


def _read(text: str, row: Row, element: str, keys: Keys) -> Reading:
    own = keys[(PLACE, NAME, DATE).index(element)]
    known = tuple(each for each in _listed(row.get(keys[0])) if element != PLACE and each)
    imprint = read_imprint(text, element, known)
    first = text.partition(",")[0]
    # `Apapa, Lagos`: with the publisher in its own box, what precedes a town is a part of it.
    if row.get(keys[1]) and imprint.doubt == ask("before_town", text=first):
        imprint = imprint._replace(doubt=None, options=())
    form = PRINTER if keys == _PRINTER or row.get(FORM) == PRINTER else PUBLISHER
    # Each line of the list of places may be an imprint of its own.
    lines = [clean(str(each)) for each in _listed(row.get(own))]
    if element == PLACE and text in lines and ":" in "".join(lines[: lines.index(text)]):
        imprint = imprint._replace(publishers=(Firm(), *imprint.publishers))
        return _spread(imprint, row, keys, form)
    reading = _spread(imprint, row, keys, form)
    is_taken = any(row.get(key) for key, answer in reading.answers.items() if answer)
    if not reading.answers.get(own) and (is_taken or not any(reading.answers.values())):
        return Reading({own: text}, doubt=ask("other_box", text=text))
    return reading


def _listed(answer: object) -> list[str]:
    return [each for each in answer if isinstance(each, str)] if isinstance(answer, list) else []


def _spread(imprint: Imprint, row: Row, keys: Keys, form: str) -> Reading:
    first, *further = imprint.publishers or (Firm(),)
    answers: Row = {keys[0]: list(first.places), keys[1]: first.name}
    if keys == _LATER:
        firms, further = imprint.publishers, []
        answers = {
            keys[0]: [place for each in firms for place in each.places],
            keys[1]: [each.name for each in firms if each.name],
        }
    rows = [{FORM: form, "places": list(each.places), "name": each.name} for each in further]
    if imprint.date:
        answers |= _dated(imprint.date, row, keys[2])
    if imprint.printers or imprint.printing_date:
        made = Imprint(imprint.printers, imprint.printing_date)
        printed = _spread(made, row, _PRINTER, PRINTER)
        answers, rows = answers | printed.answers, [*rows, *printed.rows]
    return Reading(answers, rows, imprint.doubt, imprint.options)


def missing(record: Record) -> Iterator[Assumption]:
    if _is_published(record):
        if not record.value("260$a"):
            yield Assumption("260$a", "", ask("place_needed"), options=(NO_PLACE,))
        if not record.value("260$b"):
            yield Assumption("260$b", "", ask("publisher_needed"), options=(NO_NAME,))


def _is_published(record: Record) -> bool:
    """A volume may leave both its place and its publisher to the set."""
    if record.value("LDR/06") in _UNPUBLISHED or record.value("LDR/07") not in ("m", "s", "i"):
        return False
    if record.value("LDR/19") in ("b", "c") and not (
        record.value("260$a") or record.value("260$b")
    ):
        return False
    is_thesis = material_of(record) is Material.BOOK and "m" in record.value("008/24-27")
    return not is_thesis


def unpaired(record: Record) -> Iterator[Assumption]:
    """As many places as publishers, all before the first of them, are likely one for each."""
    field = record.first("260")
    codes = "".join(code for code, _ in field.subfields if code in "ab") if field else ""
    count = codes.count("a")
    if field and count > 1 and codes == "a" * count + "b" * count:
        place, name = (field.values(code)[-1].rstrip(" :;,") for code in "ab")
        yield Assumption("260$a", place, ask("unpaired", place=place, name=name))
