"""Word lists of the music tables, in which `*` stands for any ending."""

import re
from collections.abc import Iterable


def any_of(words: Iterable[str]) -> re.Pattern[str]:
    """Finds one of the words or phrases in a folded text, the longest first."""
    patterns = (
        re.escape(word).replace(r"\*", r"[\w.-]{0,12}" if " " in word else r"[\w-]{0,12}")
        for word in sorted(words, key=len, reverse=True)
    )
    return re.compile(rf"(?<!\w)(?:{'|'.join(patterns) or '(?!)'})(?!\w)")
