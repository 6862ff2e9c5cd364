"""The questions about one track list. The same doubt about several lines is asked once."""

from profiles.text import texts
from profiles.wizard.assumptions import Assumption

TEXTS = texts(__file__)
# These speak of the whole list already.
_OF_THE_LIST = ("capitals", "composer_or_performer", "heads_lines", "are_performers")
# These offer answers of their own.
_SEPARATE = ("name",)
_MOST_NAMED = 12


class Questions:
    def __init__(self) -> None:
        self._asked: dict[tuple[str, str], dict[str, Assumption]] = {}

    def ask(self, kind: str, subject: str, place: Assumption) -> None:
        alike = self._asked.setdefault((kind, subject if kind in _SEPARATE else ""), {})
        alike.setdefault("" if kind in _OF_THE_LIST else subject, place)

    def assumptions(self) -> list[Assumption]:
        """Questions about one place are asked together, as one confirmation answers them."""
        found: dict[str, Assumption] = {}
        for alike in self._asked.values():
            (_, place), *others = alike.items()
            message = place.message
            if others:
                named = "; ".join(subject[:60] for subject, _ in others[:_MOST_NAMED])
                more = "; …" if others[_MOST_NAMED:] else ""
                message = TEXTS["also"](question=message, others=(named + more).rstrip("."))
            if earlier := found.get(place.key):
                message = TEXTS["both"](first=earlier.message, second=message)
            found[place.key] = place._replace(message=message)
        return list(found.values())
