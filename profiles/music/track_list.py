"""A track list as titles with one composer each. `profiles.description.tracks` reads it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from profiles.description import track, tracks
from profiles.description.track_credits import WORK, WRITER, looks_like_name
from profiles.description.track_layout import COMPOSER_FIRST, COMPOSER_LAST, TITLES_ONLY

__all__ = [
    "COMPOSER_FIRST",
    "COMPOSER_LAST",
    "TITLES_ONLY",
    "Track",
    "looks_like_name",
    "read_tracks",
]


class Track(NamedTuple):
    title: str
    composer: str = ""
    duration: str = ""


def read_tracks(
    lines: Sequence[str], layout: str = "", is_composer: Callable[[str], bool] | None = None
) -> list[Track]:
    """Without a `layout`, a composer is taken from a line only if `is_composer` agrees."""

    def known(text: str) -> str:
        if is_composer is None or not (is_composer(text) or looks_like_name(text)):
            return ""
        return WRITER if is_composer(text) else WORK

    return [
        Track(_as_printed(each), ", ".join(each.writers), each.duration)
        for each in tracks.read_tracks(lines, layout, known)
    ]


def _as_printed(found: track.Track) -> str:
    with_colon = f"{found.title}: {found.part}"
    return with_colon if found.part and with_colon in found.line else found.whole_title
