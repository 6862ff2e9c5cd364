"""Finds the stored records that others may duplicate.

A title's key is enough for a warning. Records that share a number are compared in
full, since a certain match lets an import skip one or replace the other.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from django.db import connection
from django.db.models import F, Q, TextChoices, Window
from django.db.models.functions import RowNumber
from django.utils.translation import gettext_lazy as _

from cataloging.records import content
from cataloging.records.models import Record as Row
from cataloging.records.search import keys, numbers
from cataloging.records.search.models import MatchKey
from cataloging.records.search.words import LAST, key_of
from profiles.identity import local_key
from profiles.record import Record

MOST = 10
_FOR_EACH_KEY = 25
_MOST_COMPARED = 60
# SQLite joins at most 500 queries into one.
_AT_ONCE = 400
# What tells apart the volumes, editions and forms that may share an ISBN and a title.
_DISTINCTIONS = ("LDR/06-07", "LDR/19", "007/00", "245$h", "250$a", "490$v", "773$g", "774$g")


class Ground(TextChoices):
    """From the strongest to the weakest."""

    KEY = "key", _("Same local key")
    CONTROL_NUMBER = "control", _("Same control number")
    OTHER_NUMBER = "other", _("Same number in another system")
    CONTENT = "content", _("Identical content")
    ISBN = "isbn", _("Same ISBN")
    ISSN = "issn", _("Same ISSN")
    ISMN = "ismn", _("Same ISMN")
    TITLE = "title", _("Same title")


# These say what a record describes, and not which record it is.
_DESCRIPTIVE = (Ground.ISBN, Ground.ISSN, Ground.ISMN)


class Match(NamedTuple):
    """`value` is what the two share. Only a `certain` match may be treated as the same record."""

    row: Row
    ground: Ground
    value: str
    certain: bool


class _Identity:
    def __init__(self, record: Record) -> None:
        self.record = record
        self.key = local_key(record)
        self.own = numbers.own_number(record)
        self.controls = {*numbers.other_numbers(record), *([self.own] if self.own.number else [])}
        self.standards = numbers.standard_numbers(record)
        self.work = keys.work_of(record)

    def number_keys(self) -> set[str]:
        """The keys whose holders may prove to be this very record."""
        wanted = {keys.of_standard(each) for each in self.standards}
        for agency, number in self.controls:
            wanted.update(keys.of_control(numbers.Control(each, number)) for each in (agency, ""))
        if self.key:
            wanted.add(keys.local(self.key))
        if self.work.title and not self.controls:
            wanted.add(self.work.key)
        return wanted

    def title_keys(self) -> list[str]:
        """The closest first: a stored record may lack its year or author."""
        title, author, year = self.work
        works = (keys.Work(title, its, when) for its in (author, "") for when in (year, ""))
        return [work.key for work in works] if title else []

    @property
    def is_partial(self) -> bool:
        return bool(self.work.title) and not (self.work.author and self.work.year)

    @cached_property
    def manifestation(self) -> tuple[object, ...]:
        details = [key_of(self.record.value(selector)) for selector in _DISTINCTIONS]
        return self.work, self.standards, details


def find_matches(marcs: Sequence[Record]) -> list[list[Match]]:
    """For each record its matches in the catalogue, the best first."""
    return [
        matches
        for at in range(0, len(marcs), _AT_ONCE)
        for matches in _match_all([_Identity(marc) for marc in marcs[at : at + _AT_ONCE]])
    ]


def _candidates(given: list[_Identity]) -> tuple[list[list[int]], list[list[int]]]:
    """For each record the ids of those that share a number, and of those that share its title."""
    wanted = [(each.number_keys(), each.title_keys()) for each in given]
    by_key = _holders({key for pair in wanted for some in pair for key in some})
    by_start = _titles({each.work.key_start for each in given if each.is_partial})
    numbered, namesakes = [], []
    for each, (number_keys, title_keys) in zip(given, wanted, strict=True):
        alike = [pk for key in title_keys for pk in by_key.get(key, ())]
        if each.is_partial:
            starting = by_start.get(each.work.key_start, ())
            alike += [pk for key, pk in starting if each.work.year in ("", keys.year_in(key))]
        namesakes.append(list(dict.fromkeys(alike))[:MOST])
        # The rarest numbers tell the most.
        found = [*chain(*sorted((by_key.get(key, []) for key in sorted(number_keys)), key=len))]
        numbered.append(found[:_MOST_COMPARED])
    return numbered, namesakes


def _match_all(given: list[_Identity]) -> Iterator[list[Match]]:
    numbered, namesakes = _candidates(given)
    local_keys = {each.key for each in given if each.key and _is_storable(each.key)}
    found_rows = Row.objects.filter(
        Q(pk__in={*chain(*numbered, *namesakes)}) | Q(key__in=local_keys)
    )
    rows = {row.pk: row for row in found_rows}
    keyed = {row.key: row.pk for row in rows.values() if row.key in local_keys}
    compared = [rows[pk] for pk in rows.keys() & {*chain(*numbered), *keyed.values()}]
    stored = {pk: _Identity(marc) for pk, marc in content.load_many(compared).items()}
    for each, pks, alike in zip(given, numbered, namesakes, strict=True):
        matches = {
            pk: Match(rows[pk], Ground.TITLE, rows[pk].title, False)
            for pk in alike
            if pk in rows and not rows[pk].deleted
        }
        for pk in {*pks, *alike, keyed.get(each.key, 0)} & stored.keys():
            if match := _judge(each, stored[pk], rows[pk]):
                matches[pk] = match
        yield sorted(matches.values(), key=_best_first)[:MOST]


def _best_first(match: Match) -> tuple[int, ...]:
    return not match.certain, Ground.values.index(match.ground), match.row.deleted, match.row.pk


def _holders(wanted: Collection[str]) -> dict[str, list[int]]:
    found = MatchKey.objects.filter(key__in=[key for key in wanted if _is_storable(key)]).annotate(
        place=Window(RowNumber(), partition_by=F("key"), order_by=F("record").desc())
    )
    holders = defaultdict(list)
    for key, pk in found.filter(place__lte=_FOR_EACH_KEY).values_list("key", "record"):
        holders[key].append(pk)
    return holders


def _is_storable(key: str) -> bool:
    """A record that is not yet saved may hold what no database takes."""
    return "\0" not in key and key.encode(errors="replace").decode() == key


def _titles(starts: Collection[str]) -> dict[str, list[tuple[str, int]]]:
    """The first few keys with each start. The ORM cannot limit the parts of a union on SQLite."""
    found = defaultdict(list)
    if starts:
        part = (
            "SELECT * FROM (SELECT %s AS start, key, record_id FROM search_matchkey"
            f" WHERE key >= %s AND key < %s ORDER BY key LIMIT {_FOR_EACH_KEY}) AS part"
        )
        with connection.cursor() as cursor:
            cursor.execute(
                " UNION ALL ".join([part] * len(starts)),
                [value for start in starts for value in (start, start, start + LAST)],
            )
            for start, key, pk in cursor.fetchall():
                found[start].append((key, pk))
    return found


def _judge(given: _Identity, stored: _Identity, row: Row) -> Match | None:
    if given.key and given.key in (row.key, stored.key):
        return Match(row, Ground.KEY, given.key, True)
    if given.own == stored.own and all(given.own):
        return Match(row, Ground.CONTROL_NUMBER, row.control_number, True)
    found = list(_evidence(given, stored, row))
    # A catalogue that numbered both records holds them to be two.
    numbered_apart = given.own.agency == stored.own.agency and given.own != stored.own
    if numbered_apart and given.own.number and stored.own.number:
        found = [match._replace(certain=False) for match in found]
    if row.deleted:
        found = [match for match in found if match.certain and match.ground not in _DESCRIPTIVE]
    return min(found, key=_best_first, default=None)


def _evidence(given: _Identity, stored: _Identity, row: Row) -> Iterator[Match]:
    same_title = bool(given.work.title) and given.work.title == stored.work.title
    for mine in sorted(given.controls):
        for theirs in stored.controls:
            if mine.number != theirs.number:
                continue
            is_own = (mine, theirs) == (given.own, stored.own)
            ground = Ground.CONTROL_NUMBER if is_own else Ground.OTHER_NUMBER
            if mine.agency and theirs.agency:
                counts = mine.agency == theirs.agency
            else:
                # Without an agency, a shared number is mostly chance.
                counts = same_title or not given.work.title
            if counts:
                yield Match(row, ground, mine.number, same_title)
    if given.record.fields == stored.record.fields:
        yield Match(row, Ground.CONTENT, "", True)
    for kind, number in sorted(given.standards & stored.standards):
        certain = same_title and given.manifestation == stored.manifestation
        yield Match(row, Ground(kind), number, certain)
