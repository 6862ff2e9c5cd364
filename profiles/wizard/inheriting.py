"""The parts that a whole can have, and what a part takes over from it."""

from collections.abc import Iterator, Sequence

from profiles.dates import NO_DATE, UNKNOWN
from profiles.description.guess import Certainty
from profiles.linking.parents import HOST, SERIES, SET, parent_relation
from profiles.linking.titles import bare, link_title
from profiles.material import Material, is_series, is_upper_level, material_of
from profiles.punctuation import punctuate, strip
from profiles.record import Field, Record
from profiles.text import texts
from profiles.wizard.assumptions import Assumption, standing
from profiles.wizard.combining import Parts
from profiles.wizard.derivations import with_position
from profiles.wizard.indicators import MAIN_ENTRIES
from profiles.wizard.loading import DeclaredKind, kind_of, kinds
from profiles.wizard.parents import missing_year
from profiles.wizard.questions import TEXTS
from profiles.wizard.steps import Kind

_ITEMS = ("manuscript", "music_manuscript", "score", "recording", "book", "picture", "map")
_IN_MUSIC_SERIES = {"c": "score", "d": "score", "i": "spoken_recording", "j": "recording"}
_LANGUAGE, _COUNTRY, _YEAR = "008/35-37", "008/15-17", "008/07-10"
_UNSAID = ("", "und", "mul", "xx", "vp")
_CARRIER = "recording_carrier"


def child_kinds(parent: Record) -> list[DeclaredKind]:
    """The kinds in which a volume, article or item of this record can be started."""
    return [kinds().of(parts) for parts in _child_parts(parent)]


def _child_parts(parent: Record) -> Iterator[Parts]:
    combinations, own = kinds().combinations, kind_of(parent).parts
    form = ["online"] if parent.value("008/23") == "o" else []
    if parent.value("LDR/07") == "c":
        is_music = kind_of(parent).key == "music_collection"
        bases = sorted(_ITEMS, key=lambda base: is_music and base != "music_manuscript")
        yield from (combinations.extended(Parts(base), ["item"]) for base in bases)
    elif is_series(parent):
        base = _IN_MUSIC_SERIES.get(parent.value("LDR/06"), "book")
        yield combinations.extended(Parts(base), form)
    elif is_upper_level(parent):
        features = [each for each in own.features if each != "set"]
        if volume := combinations.combined(own.base, ["volume", *features]):
            yield volume
    elif material_of(parent) is Material.CONTINUING or "proceedings" in own.features:
        yield combinations.extended(Parts("article"), form)


def relation_for(kind: Kind) -> str:
    """How a record of one of the `child_kinds` is linked to its whole."""
    return parent_relation(kind.template) or SERIES


def inherit(
    kind: Kind, child: Record, parent: Record, assumed: Sequence[Assumption]
) -> tuple[Record, list[Assumption]]:
    """Fills in what the child has not said yet, and gives all that is then assumed in it."""
    part = _Child(kind, child, parent, assumed)
    relation = parent_relation(child) or SERIES
    is_item = child.value("LDR/07") == "d"
    part.take_codes(are_evident=relation != SERIES and not is_item)
    if relation == SET or is_item:
        part.take_main_entry()
    if relation != HOST:
        part.take_imprint(with_year=relation == SET)
    if relation == SET:
        part.take_languages()
        part.take_size()
        part.take_number_source()
        part.take_carrier()
    if relation != SERIES and not is_item:
        part.take_year()
    return part.result()


def own_number_wanted() -> Assumption:
    """Stands while a volume's 028 has only the publisher that it took from the set."""
    return Assumption("028$a", "", texts(__file__, "kinds")["own_number"])


class _Child:
    def __init__(
        self, kind: Kind, child: Record, parent: Record, assumed: Sequence[Assumption]
    ) -> None:
        self.kind, self.before, self.record, self.parent = kind, child, child, parent
        self.earlier = standing(assumed, child)
        self.sections = {each.key: each for each in kind.steps[0].siblings}
        self.message = texts(__file__, "kinds")["inherited"](title=link_title(parent))
        self.taken: list[Assumption] = []

    def _assume(self, selector: str, value: str) -> None:
        self.taken.append(Assumption(selector, value, self.message, Certainty.ASSUMED))

    def take_codes(self, are_evident: bool) -> None:
        """A whole in several languages does not show which is this part's."""
        usual = {each.selector for each in self.earlier if each.certainty is Certainty.ASSUMED}
        for selector in (_LANGUAGE, _COUNTRY):
            code = self.parent.value(selector).strip(" |")
            section = next((x for x in self.sections.values() if selector in x.assumed), None)
            if section and selector in usual and code not in _UNSAID:
                self.record = section.with_code(self.record, selector, code)
                if are_evident and (selector == _COUNTRY or not self.parent.select("041$ad")[1:]):
                    reason = TEXTS["as_the_whole"]
                    self.taken.append(Assumption(selector, code, reason, Certainty.EVIDENT))
                else:
                    self._assume(selector, code)
        level = self.parent.value("008/28").strip(" |")
        if level and "008/28" in usual and material_of(self.parent) is material_of(self.record):
            self.record = with_position(self.record, "008/28", level)

    def take_languages(self) -> None:
        """The volumes of a translation are translations."""
        field = self.parent.first("041")
        is_same = field and field.get("a") == self.record.value(_LANGUAGE)
        if field and is_same and field.has("h") and not self.record.first("041"):
            pairs = (each for each in field.subfields if each.code in "akh")
            self.record = self.record.add(field.with_subfields(pairs))
            self._assume("041$h", field.get("h"))

    def take_size(self) -> None:
        """Not a range, which says that the volumes differ."""
        size = self.parent.value("300$c").rstrip(" +.")
        is_book = material_of(self.record) is Material.BOOK
        if is_book and size and "-" not in size and not self.record.first("300"):
            field = Field("300", "  ").with_subfields([("c", size)])
            self.record = self.record.add(punctuate(field, self.record))
            self._assume("300$c", size)

    def take_main_entry(self) -> None:
        heading = self.parent.first(*MAIN_ENTRIES)
        if heading and heading.get("a") and not self.record.first(*MAIN_ENTRIES, "700", "710"):
            self.record = self.record.add(heading)
            self._assume(f"{heading.tag}$a", bare(heading.get("a")))

    def take_imprint(self, with_year: bool) -> None:
        """The music guide gives the imprint of a set at its upper level alone."""
        imprints = self.parent.all("260")
        if not imprints or self.record.first("260") or "music_volume_year" in self.sections:
            return
        latest = next((each for each in imprints if each.indicators[:1] == "3"), imprints[0])
        codes = "abc" if with_year and self._single_year() else "ab"
        pairs = [each for each in strip(latest, self.parent).subfields if each.code in codes]
        if pairs:
            field = Field("260", "  ").with_subfields(pairs)
            self.record = self.record.add(punctuate(field, self.record))
            for code, value in dict(reversed(pairs)).items():
                self._assume(f"260${code}", value)

    def take_number_source(self) -> None:
        number = self.parent.first("028")
        is_music = material_of(self.record) is Material.MUSIC
        if is_music and number and number.get("b") and not self.record.first("028"):
            self.record = self.record.add(number.with_subfields([("b", number.get("b"))]))
            self.taken.append(own_number_wanted())

    def take_carrier(self) -> None:
        """Through the wizard's own question, which also words the physical description."""
        section = self.sections.get(_CARRIER)
        if not section or self.record.all("007") != self.kind.template.all("007"):
            return
        if (rows := section.read(self.parent)) and rows[0].get("carrier"):
            step = next(each for each in self.kind.steps if section in each.sections)
            self.record = step.answer(self.record, {_CARRIER: rows}, ()).record
            self.earlier = [each for each in self.earlier if each.selector[:3] != "007"]
            for selector in ("007/01", "007/04"):
                self._assume(selector, self.record.value(selector))

    def take_year(self) -> None:
        year = self._single_year()
        if year and self.record.value(_YEAR) == UNKNOWN and not self.record.first("260"):
            self.record = with_position(self.record, "008/06-14", f"s{year}{NO_DATE}")
            self._assume(_YEAR, year)

    def _single_year(self) -> str:
        year = self.parent.value(_YEAR)
        return year if self.parent.value("008/06") in ("s", "t", "r") and year.isdecimal() else ""

    def result(self) -> tuple[Record, list[Assumption]]:
        record = self.record
        for derivation in self.kind.steps[0].derivations:
            record = derivation(self.before, record)
        return record, standing([*self.earlier, *missing_year(record), *self.taken], record)
