"""Series: NSK has only the statement in 490, with no added entry (440, 800-830)."""

import re

from profiles.adapt.work import Work
from profiles.punctuation import punctuate, split_mark, without_stop
from profiles.record import Field, Record, data_field

_ADDED_ENTRIES = ("800", "810", "811", "830")
_UNTRACED = "0 "


def move_into_490(work: Work) -> None:
    for field in work.data_fields("440"):
        work.replace([field], _statement(field, work.record))
    statements = work.data_fields("490")
    traced = [field for field in statements if field.indicators[0] == "1"]
    unmatched = []
    for entry in work.data_fields(*_ADDED_ENTRIES):
        same = [each for each in statements if _same_series(each, _statement(entry, work.record))]
        if same:
            traced = [each for each in traced if each != same[0]]
            _remove(work, entry)
        else:
            unmatched.append(entry)
    # First indicator 1 says that an added entry gives the same series in another form.
    for entry in unmatched[: len(traced)]:
        _remove(work, entry)
    for entry in unmatched[len(traced) :]:
        work.replace([entry], _statement(entry, work.record))
    for field in statements:
        work.replace([field], field._replace(indicators=_UNTRACED))


def _remove(work: Work, entry: Field) -> None:
    work.remove(entry.__eq__, "series_entry")


def _bare(value: str) -> str:
    return without_stop(split_mark(value)[0])


def _statement(entry: Field, record: Record) -> Field:
    """An added entry as a 490, without its initial article."""
    is_title = entry.tag in ("440", "830")
    codes = [code for code, _ in entry.subfields]
    start = codes.index("t") if not is_title and "t" in codes else 0
    words = [(c, v) for c, v in entry.subfields if c.isalpha() and c not in ("v", "w", "x", "y")]
    name, parts = words[:start], words[start:]
    title = _bare(" ".join(value.strip() for _, value in parts))
    if is_title and entry.indicators[1] in "123456789" and len(title) > int(entry.indicators[1]):
        title = title[int(entry.indicators[1]) :]
        title = title[0].upper() + title[1:]
    if name:
        title += " / " + _bare(" ".join(value.strip() for _, value in name))
    subfields = [
        *(each for each in entry.subfields if each.code in ("6", "3")),
        ("a", title),
        *(("x", split_mark(value)[0].rstrip(".")) for value in entry.values("x")),
        *(("v", _numbering(value)) for value in entry.values("v")),
    ]
    return punctuate(data_field("490", _UNTRACED, subfields), record)


def _numbering(value: str) -> str:
    return re.sub(r"(?<=\d)\.$", "", _bare(value))


def _same_series(statement: Field, other: Field) -> bool:
    one, two = (re.findall(r"\w+", each.get("a").casefold()) for each in (statement, other))
    shorter = min(len(one), len(two))
    return shorter > 0 and one[:shorter] == two[:shorter]
