"""Capitals in a name that were supplied, and that only its bearer's usage can settle."""

import re

from profiles.description import name_words as known
from profiles.description.guess import Certainty
from profiles.description.name_order import Order

# A romanised name has capitals and parts by rules of its own.
ROMANISED = re.compile(r"(?i)[ʻʼ]|-\w+-|\b(?:[ae]l-|ha-|ibn |ben )|^\w{1,4}, \w{1,5}-\w{1,5}$")
# Words that may have a second capital: `DeLillo`, `MacNeice`, `LeRoi`.
_INNER_CAPITAL = re.compile(r"\b(De|Di|Du|La|Le|Mac|Van|Fitz)([^\W\d]{3,})\b")
_LAST_ARTICLE = re.compile(r"(.+), (.+) (l[aeo]|du)")


def with_spelling_listed(order: Order, text: str) -> Order:
    """`text` is the name as it was typed."""
    heading = order.heading
    if order.doubt:
        return order
    supplied = set(heading.replace(",", "").split()) - set(text.replace(",", " ").split())
    is_unusual = supplied or re.search(r"-\w+-|, [^\W\d]{2}-[A-Z]", heading)
    if is_unusual and ROMANISED.search(heading):
        return Order(heading, "romanised", (), Certainty.ASSUMED)
    for found in _INNER_CAPITAL.finditer(heading):
        is_forename = "," in heading[: found.start()] and known.is_local_forename(found[0])
        if not (found[0] in text or is_forename or known.is_local_surname(found[0])):
            other = heading[: found.start(2)] + found[2].title() + heading[found.end() :]
            return Order(heading, "inner_capital", (other,), Certainty.ASSUMED)
    if (last := _LAST_ARTICLE.fullmatch(heading)) and last[3] in supplied:
        other = f"{last[3].title()} {last[1]}, {last[2]}"
        return Order(heading, "which_surname", (other,), Certainty.ASSUMED)
    return order
