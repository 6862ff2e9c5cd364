"""Keeps a record's assumptions up to date: codes follow the evidence, and doubts come and go."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from profiles.description.guess import Certainty, Guess
from profiles.record import Record
from profiles.wizard.assumptions import Assumption, standing, without_suggestion
from profiles.wizard.questions import TEXTS
from profiles.wizard.sections import Section


def at_the_start(
    sections: tuple[Section, ...], record: Record, template: Record
) -> list[Assumption]:
    """All that a new record takes for granted. A copy's codes may have been a person's choice."""
    if record.value("245$a"):
        codes = by_the_record(sections, record, template)
    else:
        codes = [_usual(selector, record) for section in sections for selector in section.assumed]
    return standing([*codes, *_doubts(sections, record)], record)


def by_the_record(
    sections: tuple[Section, ...], record: Record, template: Record
) -> list[Assumption]:
    """For a caller that keeps no assumptions: the codes that are still what a wizard would give.

    A record that has its number is left alone.
    """
    found = []
    for section in () if record.first("001") else sections:
        for selector, evidence in section.assumed.items():
            guess = evidence(record) if evidence else None
            given = (guess and guess.value) or template.value(selector)
            if given.strip() == record.value(selector).strip():
                found.append(_guessed(guess, selector, given) or _usual(selector, record))
    return found


def follow_evidence(
    sections: tuple[Section, ...], record: Record, template: Record, assumed: Sequence[Assumption]
) -> tuple[Record, list[Assumption]]:
    """Each code that no person has chosen becomes what the description now suggests."""
    by_selector = {each.selector: each for each in standing(assumed, record)}
    result = list(assumed)
    for section in sections:
        for selector, evidence in section.assumed.items():
            if not (evidence and (earlier := by_selector.get(selector))):
                continue
            guess = evidence(without_suggestion(record, assumed))
            if _holds_for_part(earlier, guess):
                continue
            # Without its evidence, a guess goes back to the usual value.
            is_usual = earlier.certainty is Certainty.ASSUMED
            value = (guess and guess.value) or (record if is_usual else template).value(selector)
            record = section.with_code(record, selector, value.strip())
            result.remove(earlier)
            result.append(_guessed(guess, selector, value) or _usual(selector, record))
    return record, result


def _holds_for_part(earlier: Assumption, guess: Guess | None) -> bool:
    """A code that a part has from its whole stays until something speaks against it."""
    if earlier.message != TEXTS["as_the_whole"]:
        return False
    return not guess or (guess.value == earlier.value and guess.certainty is not Certainty.DOUBTFUL)


def _guessed(guess: Guess | None, selector: str, value: str) -> Assumption | None:
    if guess is None:
        return None
    return Assumption(selector, value.strip(), guess.reason, guess.certainty, options=guess.options)


def _usual(selector: str, record: Record) -> Assumption:
    return Assumption(selector, record.value(selector).strip(), TEXTS["usual"], Certainty.ASSUMED)


def under_new_names(
    base: Record, record: Record, assumed: Sequence[Assumption]
) -> list[Assumption]:
    """A question about a work is not settled by correcting the name that it stands under."""

    names = record.all("100", "110", "700", "710")
    corrected = [each.get("a") for each in names if not each.has("t") and each not in base.fields]

    def renamed(old: Assumption) -> Assumption:
        if not (old.heading and old.selector.endswith("$t")) or old.stands_in(record):
            return old
        found = (old._replace(heading=name.rstrip(",")) for name in corrected)
        return next((each for each in found if each.stands_in(record)), old)

    return [renamed(each) for each in assumed]


def with_doubts(
    sections: tuple[Section, ...], before: Record, after: Record, assumed: Sequence[Assumption]
) -> list[Assumption]:
    """Adds the doubts that the change gave rise to, and drops those that it settled.

    One that the record showed already, and that was not open, is stored or confirmed, and stays so.
    """
    earlier = {each.key for each in _doubts(sections, before)}
    is_open = {each.key for each in assumed}
    now = (each for each in _doubts(sections, after) if each.key not in earlier - is_open)
    return standing([*(each for each in assumed if each.key not in earlier), *now], after)


# A page's every pause starts from the same record.
@lru_cache(maxsize=32)
def _doubts(sections: tuple[Section, ...], record: Record) -> list[Assumption]:
    return [each for section in sections for each in _doubts_of(section, record)]


def _doubts_of(section: Section, record: Record) -> Iterator[Assumption]:
    for selector, message in section.needed.items():
        if not any(record.select(selector)):
            yield Assumption(selector, "", message)
    for find in section.doubts:
        yield from find(record)
