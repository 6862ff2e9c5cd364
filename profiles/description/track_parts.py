"""Whether a line of a track list belongs to the work above it."""

from enum import Enum

from profiles.description import movements
from profiles.description.track import Track
from profiles.description.track_credits import Known, is_work
from profiles.description.track_lines import Line, words
from profiles.text import fold


class Relation(Enum):
    NONE = "none"
    LIKELY = "likely"
    PART = "part"


def as_part(
    track: Track, line: Line, work: Track, head: Line, above: str, known: Known
) -> Relation:
    """`head` is the line that named the `work`, and `above` its last part so far, if any."""
    is_heading = not (head.is_marked or work.part) and line.is_marked
    if track.writers and track.writers != work.writers and (work.writers or not is_heading):
        return Relation.NONE
    if movements.without_numeral(track.title):
        # A list may count its own tracks in Roman numerals.
        return Relation.NONE if movements.without_numeral(head.text) else Relation.PART
    has_parts = (
        movements.is_composition(work.title)
        or is_work(work.title, known)
        or head.text.endswith(":")
    )
    if head.text and line.depth > head.depth:
        if has_parts or not (head.is_numbered and line.is_numbered):
            # Copying often takes the indentation from the first line alone.
            is_plain = has_parts or above or (work.writers and not head.duration)
            return Relation.PART if is_plain else Relation.LIKELY
        return Relation.NONE
    if (track.writers and not is_heading) or (
        movements.split_work(track.title, known, set())[1]
        and not movements.opens_with_tempo(track.title)
    ):
        return Relation.NONE
    if _is_tempo(track.title, has_parts) and (has_parts or above):
        # A work with a duration of its own may be complete in one track.
        return Relation.LIKELY if head.duration and not above else Relation.PART
    is_opera = work.writers and words("works").fullmatch(fold(work.title))
    is_sung = is_opera or (
        words("sung").search(fold(work.title)) and movements.is_composition(work.title)
    )
    is_alike = not (
        head.is_marked or line.is_marked or work.part or movements.without_numeral(above)
    )
    if (
        is_sung
        and is_alike
        and not (movements.is_composition(track.title) or is_work(track.title, known))
    ):
        return Relation.LIKELY
    if not (is_heading and has_parts):
        # Under a composer's name, a bare title is no album's.
        is_under = is_heading and head.text and work.writers and not work.has_performer
        return (
            Relation.LIKELY
            if is_under and not movements.is_composition(track.title)
            else Relation.NONE
        )
    follows_movement = movements.without_numeral(above) or movements.is_tempo(above)
    is_another = movements.is_composition(track.title) and not movements.is_composition(above)
    if above and is_another:
        return Relation.NONE
    return Relation.LIKELY if follows_movement else Relation.PART


def _is_tempo(title: str, has_parts: bool) -> bool:
    if has_parts:
        return movements.is_tempo(title, strictly=False) or movements.opens_with_tempo(title)
    return movements.is_tempo(title)
