"""What 008 says of a book's contents, against its title and classification."""

import re
from collections.abc import Iterator

from profiles.description import genres
from profiles.description.guess import Certainty
from profiles.material import Material
from profiles.rules.checks import Located, fault, record_check
from profiles.rules.facts import Facts

_PLAIN_FORMS = "dfp"
_OCCASIONS = {"conference": 29, "festschrift": 30}
# Reading every title in full would slow a large file down.
_OCCASION_WORD = re.compile("zbornik|sažetaka|proceedings|spomenica|festschrift")


def _is_by_ppiak(facts: Facts) -> bool:
    """Older and foreign records often left these positions at their defaults."""
    return facts.first("040").get("e").startswith("ppiak")


@record_check(lambda kind: kind.material is Material.BOOK)
def literary_form(facts: Facts) -> Iterator[Located]:
    """Only a subtitle of one word counts, as `priče o vinu` may be a figure of speech."""
    coded = facts.fixed[33]
    subtitle = re.split(" [:=;] ", facts.first("245").get("b"))[0].strip(" /.")
    if coded not in "0j" + _PLAIN_FORMS or not subtitle.isalpha() or not _is_by_ppiak(facts):
        return
    right = "".join(genres.forms_in_subtitle(subtitle))
    classed = [genres.form_in_udc(each.get("a")) for each in facts.all("080")]
    if right and right in _PLAIN_FORMS and coded not in (right, *classed):
        found = fault("literary-form-differs", position="33", value=coded, right=right)
        yield "008", facts.index("008"), found


@record_check(lambda kind: kind.material is Material.BOOK and kind.level == "m")
def occasion(facts: Facts) -> Iterator[Located]:
    title = " ".join(facts.first("245").values("ab"))
    if not (_OCCASION_WORD.search(title.lower()) and _is_by_ppiak(facts)):
        return
    for name, position in _OCCASIONS.items():
        if facts.fixed[position] == "0" and genres.occasion(name, title) is Certainty.EVIDENT:
            yield "008", facts.index("008"), fault("occasion-not-coded", position=str(position))
