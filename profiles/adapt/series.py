"""Series: NSK has only the statement in 490, with no added entry (440, 800-830)."""

import re
from collections.abc import Iterable

from profiles.adapt.work import Work
from profiles.filing import initial_article
from profiles.punctuation import punctuate, split_mark
from profiles.record import Field, Record, data_field
from profiles.stops import without_punctuating_stop

_ADDED_ENTRIES = ("800", "810", "811", "830")
_UNTRACED = "0 "


def move_into_490(work: Work) -> None:
    for field in work.data_fields("440"):
        work.replace([field], _statement(field, work.record))
    statements = dict(enumerate(work.data_fields("490")))
    traced = [index for index, field in statements.items() if field.indicators[0] == "1"]
    unmatched = []
    for entry in work.data_fields(*_ADDED_ENTRIES):
        other = _statement(entry, work.record)
        same = [index for index, each in statements.items() if _same_series(each, other)]
        if same:
            traced = [index for index in traced if index != same[0]]
            if len(same) == 1:
                statements[same[0]] = _numbered(statements[same[0]], other, work)
            _remove(work, entry)
        else:
            unmatched.append((entry, other))
    # First indicator 1 says that an added entry gives the same series in another form.
    if is_paired := len(traced) == len(unmatched) == 1:
        statements[traced[0]] = _numbered(statements[traced[0]], unmatched[0][1], work)
    for turn, (entry, other) in enumerate(unmatched):
        if is_paired or (turn < len(traced) and _is_number_kept(other, statements.values())):
            _remove(work, entry)
        else:
            work.replace([entry], other)
    for field in statements.values():
        work.replace([field], field._replace(indicators=_UNTRACED))


def _remove(work: Work, entry: Field) -> None:
    work.remove(entry.__eq__, "series_entry")


def _is_number_kept(other: Field, statements: Iterable[Field]) -> bool:
    """Whether one of the statements has a numbering, or the entry's figures within its title."""
    figures = set(re.findall(r"\d+", other.get("v")))
    return not other.has("v") or any(
        (each.has("v") and not figures) or (figures and figures <= _figures(each))
        for each in statements
    )


def _figures(field: Field) -> set[str]:
    return set(re.findall(r"\d+", " ".join(field.values("av"))))


def _numbered(statement: Field, other: Field, work: Work) -> Field:
    """The statement with the ISSN and the numbering that only its added entry has."""
    new = statement
    if not statement.has("v"):
        wanted = "" if statement.has("x") else "x"
        wanted += "" if _is_number_kept(other, [statement]) else "v"
        if added := [each for each in other.subfields if each.code in tuple(wanted)]:
            *earlier, (code, value) = statement.subfields
            subfields = [*earlier, (code, _bare(value, work.record)), *added]
            code, value = subfields[-1]
            subfields[-1] = (code, split_mark(value)[0])
            new = punctuate(statement.with_subfields(subfields), work.record)
    work.replace([statement], new)
    return new


def _bare(value: str, record: Record) -> str:
    return without_punctuating_stop(split_mark(value)[0], record)


def _statement(entry: Field, record: Record) -> Field:
    """An added entry as a 490, without its initial article."""
    is_title = entry.tag in ("440", "830")
    codes = [code for code, _ in entry.subfields]
    start = codes.index("t") if not is_title and "t" in codes else 0
    words = [(c, v) for c, v in entry.subfields if c.isalpha() and c not in ("v", "w", "x", "y")]
    name, parts = words[:start], words[start:]
    title = _bare(" ".join(value.strip() for _, value in parts), record)
    # A miscounted indicator must not cut off anything but an article.
    article = initial_article(title, None) if is_title else None
    if article and entry.indicators[1] == str(article.length) and title.startswith(article.word):
        rest = title[len(article.word) :].lstrip()
        title = rest[0].upper() + rest[1:]
    if name:
        title += " / " + _bare(" ".join(value.strip() for _, value in name), record)
    subfields = [
        *(each for each in entry.subfields if each.code in ("6", "3")),
        ("a", title),
        *(("x", split_mark(value)[0].rstrip(".")) for value in entry.values("x")),
        *(("v", _numbering(value, record)) for value in entry.values("v")),
    ]
    return punctuate(data_field("490", _UNTRACED, subfields), record)


def _numbering(value: str, record: Record) -> str:
    return re.sub(r"(?<=\d)\.$", "", _bare(value, record))


def _same_series(statement: Field, other: Field) -> bool:
    one, two = (re.findall(r"\w+", each.get("a").casefold()) for each in (statement, other))
    shorter = min(len(one), len(two))
    return shorter > 0 and one[:shorter] == two[:shorter]
