"""The records that a piece of linking work has in hand, and the links that each one states."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from profiles.identity import Library
from profiles.linking.ends import SYSTEM, End, is_link, is_lkr, named_by
from profiles.linking.titles import words
from profiles.links import Relation, Target, relation_of, relation_of_lkr, relations
from profiles.record import Field, Record

Fetch = Callable[[set[Target]], Iterable[End]]


class Half(NamedTuple):
    """A linking field or an LKR: its place, what it names, and that record if it is held."""

    at: int
    field: Field
    relation: Relation | None
    name: Target | None
    end: End | None


class Tie(NamedTuple):
    """One link as a record states it. One of the halves may be missing."""

    link: Half | None
    lkr: Half | None

    @property
    def halves(self) -> list[Half]:
        return [half for half in self if half]

    @property
    def first(self) -> Half:
        return self.halves[0]

    @property
    def relation(self) -> Relation | None:
        return self.first.relation

    @property
    def other(self) -> End | None:
        """The record that $w names; LKR decides only where there is no $w."""
        return next((half.end for half in self.halves if half.name), None)

    @property
    def title(self) -> str:
        return self.first.field.get("t" if self.link else "n")

    @property
    def is_upward(self) -> bool:
        return _leads_up(self.first.field)

    @property
    def is_waiting(self) -> bool:
        return bool(self.link and self.link.name and self.link.name.is_waiting)

    def unheld(self, library: Library) -> Target | None:
        """What the link names, if the catalogue holds no such record."""
        name = next((half.name for half in self.halves if half.name), None)
        return name._replace(code=name.code or library.code) if name and not self.other else None

    def leads_to(self, key: str) -> bool:
        return bool((other := self.other) and other.key == key)


class Shelf:
    """Records by key. `fetch` supplies those that a link names when they are first needed."""

    def __init__(
        self, library: Library, ends: Iterable[End] = (), fetch: Fetch | None = None
    ) -> None:
        self.library = library
        self._fetch = fetch
        self._ends: dict[str, End] = {}
        self._keys: dict[Target, str] = {}
        self._asked: set[Target] = set()
        self._ties: dict[str, list[Tie]] = {}
        for end in ends:
            self.add(end)

    def __getitem__(self, key: str) -> End:
        return self._ends[key]

    def add(self, end: End) -> None:
        if end.key in self._ends:
            return
        self._ends[end.key] = end
        self._ties.clear()
        for name in end.names(self.library):
            if name not in self._keys or self[self._keys[name]].deleted:
                self._keys[name] = end.key

    def put(self, key: str, record: Record) -> None:
        self._ends[key] = self[key]._replace(record=record)
        self._ties.clear()

    def tried(self, change: Callable[[], None], key: str) -> Record:
        """The record as a change would leave it. The shelf stays as it is."""
        ends, ties = dict(self._ends), dict(self._ties)
        change()
        record = self[key].record
        self._ends |= ends
        self._ties = ties
        return record

    def find(self, name: Target) -> End | None:
        self._ask({name})
        return self[self._keys[name]] if name in self._keys else None

    def prefetch(self, keys: Iterable[str]) -> None:
        """Fetches at one go all that these records name."""
        self._ask({name for key in keys for *_, names in self._named(self[key]) for name in names})

    def narrow_to(self, key: str) -> None:
        """Fetches what one record names and the levels above it, and from then on nothing."""
        self.prefetch([key])
        seen, level = {key}, {key}
        while level:
            names = {
                name
                for each in level
                for _, field, named in self._named(self[each])
                if _leads_up(field)
                for name in named
            }
            self._ask(names)
            level = {self._keys[name] for name in names if name in self._keys} - seen
            seen |= level
        self._fetch = None

    def ties(self, key: str) -> list[Tie]:
        if key not in self._ties:
            self.prefetch([key])
            halves = [self._half(*each) for each in self._named(self[key])]
            self._ties[key] = _paired(halves)
        return self._ties[key]

    def answer_to(self, key: str, tie: Tie) -> Tie | None:
        """The other record's link back, if the relation has one and it is there."""
        if not (tie.relation and tie.relation.reciprocals and tie.other):
            return None
        for back in self.ties(tie.other.key):
            if (
                back.leads_to(key)
                and back.relation
                and back.relation.key in tie.relation.reciprocals
            ):
                return back
        return None

    def _ask(self, names: set[Target]) -> None:
        if self._fetch and (new := names - self._asked):
            self._asked |= new
            for end in self._fetch(new):
                self.add(end)

    def _named(self, end: End) -> Iterator[tuple[int, Field, list[Target]]]:
        for at, field in enumerate(end.record.fields):
            if is_link(field):
                yield at, field, named_by(field)
            elif is_lkr(field):
                names = named_by(field)
                # In the library's own record a wrong $l is a slip, not another library's base.
                if end.code(self.library) == self.library.code:
                    names = [name._replace(code=SYSTEM + self.library.base) for name in names]
                yield at, field, names

    def _half(self, at: int, field: Field, names: list[Target]) -> Half:
        relation = meant_relation(field) if field.tag == "LKR" else relation_of(field)
        ours = ("", self.library.code)
        name = min(
            names, key=lambda each: (each not in self._keys, each.code not in ours), default=None
        )
        return Half(at, field, relation, name, self.find(name) if name else None)


def meant_relation(lkr: Field) -> Relation | None:
    """The relation of an LKR, also where $r is the tag with the field's own indicators."""
    if relation := relation_of_lkr(lkr):
        return relation
    tag, indicators = lkr.get("r").strip()[:3], lkr.get("r").strip()[3:]
    of_tag = [each for each in relations().values() if each.tag == tag]
    if len(of_tag) > 1:
        of_tag = [each for each in of_tag if each.indicators[1] == indicators[1:2]]
    return of_tag[0] if of_tag else None


def _leads_up(field: Field) -> bool:
    relation = meant_relation(field) if field.tag == "LKR" else relation_of(field)
    return (relation.lkr if relation else field.get("a")) in ("UP", "ANA")


def _same_record(link: Half, lkr: Half) -> bool:
    if link.end and lkr.end:
        return link.end.key == lkr.end.key
    return bool(link.name and lkr.name and link.name.number == lkr.name.number)


def _same_title(link: Half, lkr: Half) -> bool:
    title = words(link.field.get("t"))
    return bool(title) and words(lkr.field.get("n"))[: len(title)] == title


def _could_pair(link: Half, lkr: Half) -> bool:
    is_waiting = link.name and link.name.is_waiting
    return not is_waiting and link.field.tag == lkr.field.get("r").strip()[:3]


# From the surest sign that an LKR belongs to a field down to the weakest.
_SIGNS: tuple[Callable[[Half, Half], bool], ...] = (
    lambda link, lkr: link.relation == lkr.relation and _same_record(link, lkr),
    _same_record,
    lambda link, lkr: _could_pair(link, lkr) and _same_title(link, lkr),
    lambda link, lkr: _could_pair(link, lkr) and lkr.relation in (None, link.relation),
    lambda link, lkr: not link.name and _same_title(link, lkr),
)


def _paired(halves: list[Half]) -> list[Tie]:
    links = [half for half in halves if half.field.tag != "LKR"]
    loose = [half for half in halves if half.field.tag == "LKR"]
    pairs: dict[int, Half] = {}
    for sign in _SIGNS:
        for link in links:
            fitting = (lkr for lkr in loose if sign(link, lkr))
            if link.at not in pairs and (found := next(fitting, None)):
                pairs[link.at] = found
                loose.remove(found)
    return [Tie(link, pairs.get(link.at)) for link in links] + [Tie(None, lkr) for lkr in loose]
