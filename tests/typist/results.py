"""Types a record, and sets the judge's verdicts beside the questions that the wizard asked."""

import re
from collections import Counter
from random import Random
from typing import NamedTuple

from profiles import rules
from profiles.description.guess import Certainty
from profiles.identity import Library
from profiles.wizard import FORM
from tests.profiles.wizard.support import Entry, section_of
from tests.typist import sources
from tests.typist.doubtful import doubtful
from tests.typist.facts import facts_of
from tests.typist.judge import Verdict, verdicts
from tests.typist.manners import Typist

# The sections that take each part of a description, in one kind or another.
SECTIONS = {
    "isbn": "isbn",
    "issn": "serial_issn music_series_issn",
    "names": "names music_names recording_names serial_bodies music_series_names",
    "title": "title music_title serial_title music_series_title",
    "edition": "edition music_edition serial_edition",
    "numbering": "serial_numbering",
    "imprint": "imprint recording_imprint serial_imprint music_series_imprint",
    "extent": "printed_extent score_extent recording_extent serial_extent manuscript_extent",
    "series": "series music_series serial_series",
    "notes": "notes music_notes serial_notes",
    "tracks": "music_contents",
}
RIGHT, ASKED, CAUGHT, SILENT = OUTCOMES = (
    "right, no question",
    "right, but asked",
    "wrong, and asked",
    "wrong, unquestioned",
)
NEVER_TYPED = ("language", "country", "042")


class Question(NamedTuple):
    """`sort` is `doubtful`, `assumed`, `refused` or a rule's id."""

    sort: str
    selector: str
    field: int | None
    text: str

    def is_about(self, verdict):
        if self.sort == "assumed" and not verdict.is_default:
            return False
        is_in_field = None in (self.field, verdict.field) or self.field == verdict.field
        return is_in_field and bool(re.match(verdict.where, self.selector))


class Typed(NamedTuple):
    rows: dict
    verdicts: list[Verdict]
    questions: list[Question]

    @property
    def wrong(self):
        return [each for each in self.verdicts if not each.is_right]

    @property
    def unquestioned(self):
        return [v for v in self.wrong if not any(each.is_about(v) for each in self.questions)]

    @property
    def only_listed(self):
        """Wrong facts that are listed on submitting, and not asked about at once."""
        unasked = [v for v in self.wrong if not any(each.is_about(v) for each in self.asked)]
        return [each for each in unasked if each not in self.unquestioned]

    @property
    def asked(self):
        return [each for each in self.questions if each.sort != "assumed"]


class Result(NamedTuple):
    source: sources.Source
    careless: Typed
    tidy: Typed

    @property
    def brought_about(self):
        """All questions but those that the source's own gaps and faults raise, however typed."""
        spared = self.about_right_facts()
        anyway = Counter((q.sort, q.selector) for q in self.tidy.asked if q not in spared)
        more = Counter((each.sort, each.selector) for each in self.careless.asked) - anyway
        return [each for each in self.careless.asked if (each.sort, each.selector) in more]

    @property
    def is_as_good_as_tidy(self):
        """Right, and with no question that tidy typing is spared."""
        careless, tidy = (
            Counter((each.sort, each.selector) for each in typed.asked)
            for typed in (self.careless, self.tidy)
        )
        return not self.careless.wrong and careless <= tidy

    @property
    def outcome(self):
        if self.careless.wrong:
            return SILENT if self.careless.unquestioned else CAUGHT
        return ASKED if self.brought_about else RIGHT

    @property
    def needless(self):
        return self.about_right_facts(doubtful(facts_of(self.source)))

    def about_right_facts(self, excused=()):
        """Questions about what was typed tidily and came out right.

        One is needed where the source lacks the fact, where the rules find the same fault with the
        source itself, and about language and country, which are never typed.
        """
        found, excused = [], {*NEVER_TYPED, *excused}
        for question in self.tidy.asked:
            about = [each for each in self.tidy.verdicts if question.is_about(each)]
            is_sound = about and all(each.is_right and each.fact not in excused for each in about)
            if is_sound and not self._is_faulty(question):
                found.append(question)
        return found

    def _is_faulty(self, question):
        if question.selector.startswith(("008/15", "008/35", "041", "044")):
            return True
        # Whose works they are is a fact that a note of contents lacks.
        if question.selector.endswith("$t") and not self.source.record.value("700$t"):
            return True
        return any(
            each.rule == question.sort for each in rules.validate(self.source.record, Library())
        )


def type_record(source, random=None, common_words=frozenset()):
    typist = Typist(facts_of(source), source.record.value("008/15-17").strip(), random)
    entry = Entry(source.kind)
    keys = [section.key for step in entry.kind.steps for section in step.sections]
    rows = {}
    for part, typed in typist.rows().items():
        [key] = set(keys) & set(SECTIONS[part].split())
        rows[key] = typed
    entry.type(**rows)
    found = list(verdicts(source, typist, entry.record, common_words))
    return Typed(rows, found, list(_questions(source.kind, entry, rows)))


def _questions(kind, entry, rows):
    record = entry.record
    for each in entry.assumed:
        if each.certainty is not Certainty.EVIDENT and (place := each.place_in(record)):
            yield Question(
                each.certainty.value, each.selector, place.field, each.message.render("en")
            )
    for spot, message in entry.problems.items():
        section, typed = section_of(kind, spot.section)[1], rows[spot.section]
        row = typed if isinstance(typed, dict) else typed[spot.row]
        asked = section.questions(record, section.blank(record, row.get(FORM, "")))
        feeds = next(each.feeds for each in asked if each.key == spot.question)
        yield Question("refused", feeds[0], None, message.render("en"))
    for each in rules.validate(record, Library()):
        yield Question(each.rule, each.place.selector, each.place.field, each.message.render("en"))


def _run(chosen, seed, countries, common_words):
    results, left_out = [], Counter()
    for source in chosen:
        if reason := sources.contradiction(source, countries):
            left_out[reason] += 1
            continue
        careless = type_record(source, Random(f"{seed} {source.name}"), common_words)
        results.append(Result(source, careless, type_record(source, None, common_words)))
    return results, left_out


def of_examples(seed):
    """The results, and how many records were left out for each reason."""
    return _run(sources.examples(), seed, {}, frozenset())


def of_corpus(seed, part="all"):
    return _run(sources.drawn(seed, part), seed, sources.usual_countries(), sources.common_words())
