"""What follows from the answers about a serial. Each value can be overridden."""

import unicodedata
from collections.abc import Callable

from profiles.description.numbering import read_issue, year_of
from profiles.filing import nonfiling
from profiles.punctuation import punctuate, strip
from profiles.record import Field, Record, Subfield, data_field
from profiles.serials.numbering import sequences
from profiles.serials.periods import Period
from profiles.serials.practice import phrase, terms
from profiles.serials.titles import title_proper
from profiles.wizard.derivations import follow_field, follow_position

_MOST_LANGUAGES = 3


def _follow_only(
    before: Record, after: Record, selector: str, derive: Callable[[Record], Field | None]
) -> Record:
    """Never adds a field beside the one that the cataloguer has written."""
    is_written = after.select(selector) and not derive(before)
    return after if is_written else follow_field(before, after, derive)


def _note(tag: str, text: str, record: Record) -> Field | None:
    return punctuate(data_field(tag, "  ", [("a", text)]), record) if text else None


def key_title(before: Record, after: Record) -> Record:
    """A serial with an ISSN has a key title, which is most often its title proper."""

    def field(record: Record) -> Field | None:
        title = title_proper(record)
        if not (title and record.value("022$a")):
            return None
        return data_field("222", f" {nonfiling(title, record.value('008/35-37'))}", [("a", title)])

    return _follow_only(before, after, "222$a", field)


def script(before: Record, after: Record) -> Record:
    """The letters of the key title, or else of the title proper, give 008/33."""

    def code(record: Record) -> str:
        title = record.value("222$a") or record.value("245$a")
        names = {unicodedata.name(each, "?").split()[0] for each in title if each.isalpha()}
        found = {terms("scripts")[name] for name in names & terms("scripts").keys()}
        usual = terms("scripts_of_languages").get(record.value("008/35-37"), "b")
        if found:
            # Japanese mixes its own letters with Chinese ones.
            return usual if usual in found or (found, usual) == ({"e"}, "d") else min(found)
        if names - {"LATIN", "MODIFIER", "MASCULINE", "FEMININE"}:
            return "z"
        return "b" if usual == "a" and not title.isascii() else usual

    return follow_position(before, after, "008/33", code)


def years(before: Record, after: Record) -> Record:
    """Until Aleph holds the record, years of publication left empty are those of its numbering."""
    imprint, wanted = after.first("260"), _years_of_numbering(after)
    if not wanted or after.first("001"):
        return after
    had, has = _stated_years(before), _stated_years(after)
    is_following = had == has and had in ("", _years_of_numbering(before))
    if not is_following or has == wanted or before.all("260", "362") == after.all("260", "362"):
        return after
    if imprint is None:
        return after.add(punctuate(data_field("260", "  ", [("c", wanted)]), after))
    subfields = [each for each in strip(imprint, after).subfields if each.code != "c"]
    at = next((at for at, each in enumerate(subfields) if each.code in "efg"), len(subfields))
    subfields.insert(at, Subfield("c", wanted))
    dated = punctuate(imprint.with_subfields(subfields), after)
    return after.replace(after.fields.index(imprint), dated)


def _stated_years(record: Record) -> str:
    imprint = record.first("260")
    return strip(imprint, record).get("c") if imprint else ""


def _years_of_numbering(record: Record) -> str:
    runs = sequences(record.value("362$a").removesuffix("."))
    first, last = (year_of(read_issue(each)) for each in (runs[0].first, runs[-1].last))
    return str(Period(first, last)) if first else ""


def language_note(before: Record, after: Record) -> Record:
    """Several languages of the text give the note that names them."""

    def note(record: Record) -> Field | None:
        names = [terms("languages").get(code) for code in record.select("041$a")]
        if len(names) > _MOST_LANGUAGES:
            return _note("546", phrase("text_in_many"), record)
        if len(names) < 2 or not all(names):
            return None
        wording = phrase("text_in_two" if len(names) == 2 else "text_in_three")
        return _note("546", wording.format(*names), record)

    return _follow_only(before, after, "546$a", note)


def summaries_note(before: Record, after: Record) -> Record:
    """The languages of the summaries give the note that announces them."""

    def note(record: Record) -> Field | None:
        codes = record.select("041$b")
        if len(codes) > _MOST_LANGUAGES or "mul" in codes:
            return _note("504", phrase("summaries_in_many"), record)
        words = [terms("summaries").get(code, "") for code in codes]
        return _note("504", " ; ".join(words), record) if all(words) else None

    return follow_field(before, after, note)
