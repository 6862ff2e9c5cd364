"""What a book's description says of its literary form, and of the occasion for it."""

import re
from collections.abc import Iterator

from profiles.description import genres
from profiles.description.genres import LITERARY, NOT_LITERARY
from profiles.description.guess import Certainty, Guess
from profiles.material import Material, material_of
from profiles.record import Record
from profiles.text import Text, texts
from profiles.wizard.assumptions import Assumption
from profiles.wizard.derivations import has_bibliography, occasion_of

_MIXED = "m"


def _text(key: str) -> Text:
    return texts(__file__, "literary_form")[key]


def evidence(record: Record) -> Guess | None:
    """008/33, from the genre terms, the title's words, the UDC numbers and a bibliography."""
    words, named = _named_forms(record)
    classes = {form: each for each in record.select("080$a") if (form := genres.form_in_udc(each))}
    classed = [each for each in classes if each != NOT_LITERARY]
    if classed:
        form = _one(classed)
        if named and form == LITERARY:
            return Guess(_one(named), Certainty.EVIDENT, _text("words")(words=words))
        if named and form not in (*named, _MIXED):
            reason = _text("disagree")(words=words, number=classes[classed[0]])
            return Guess(form, Certainty.DOUBTFUL, reason, (_one(named),))
        return Guess(form, Certainty.EVIDENT, _text("udc")(number=classes[classed[0]]))
    literary = not all(map(genres.is_also_scholarly, named))
    if classes and literary:
        reason = _text("disagree")(words=words, number=classes[NOT_LITERARY])
        return Guess(NOT_LITERARY, Certainty.DOUBTFUL, reason, (_one(named),))
    if classes:
        return Guess(NOT_LITERARY, Certainty.EVIDENT, _text("udc")(number=classes[NOT_LITERARY]))
    if named:
        sure = literary and not has_bibliography(record)
        certainty = Certainty.EVIDENT if sure else Certainty.ASSUMED
        return Guess(_one(named), certainty, _text("words")(words=words), (NOT_LITERARY,))
    if number := next((each for each in record.select("080$a") if each.startswith("821")), ""):
        return Guess(LITERARY, Certainty.ASSUMED, _text("udc")(number=number), (NOT_LITERARY,))
    return _without_class(record)


def _without_class(record: Record) -> Guess | None:
    """Anthologies and editions of the classics have bibliographies too, so one proves nothing."""
    title = " ".join(record.select("245$ab")).strip(" /.")
    is_official = record.value("008/28").strip(" |u")
    if record.first("502") or record.value("008/29") == "1":
        return Guess(NOT_LITERARY, Certainty.EVIDENT, _text("scholarly"))
    if gathered := genres.forms_gathered(title):
        return Guess(_one(gathered), Certainty.ASSUMED, _text("words")(words=title))
    if is_official or "m" in record.value("008/24-27"):
        return Guess(NOT_LITERARY, Certainty.EVIDENT, _text("scholarly"))
    subtitle = record.value("245$b").strip(" /.")
    if genres.is_factual(subtitle):
        # A novel may call itself a handbook, but then it has no bibliography.
        certainty = Certainty.EVIDENT if has_bibliography(record) else Certainty.ASSUMED
        return Guess(NOT_LITERARY, certainty, _text("words")(words=subtitle))
    if has_bibliography(record):
        return Guess(NOT_LITERARY, Certainty.ASSUMED, _text("bibliography"))
    return None


def _one(forms: list[str]) -> str:
    exact = [each for each in forms if each != LITERARY] or forms
    return _MIXED if exact[1:] else exact[0]


def _named_forms(record: Record) -> tuple[str, list[str]]:
    """The first words that name a form, and the forms."""
    subtitles = re.split(" [:=;] ", record.value("245$b"))
    for text in (*record.select("655$a"), *subtitles):
        if forms := genres.forms_in_subtitle(text):
            return text.strip(" /."), forms
    title = record.value("245$a").strip(" :=/.")
    return title, genres.forms_in_title(title)


def occasions(record: Record) -> Iterator[Assumption]:
    """A title that only hints at a conference or a Festschrift has its code confirmed."""
    if material_of(record) is Material.BOOK:
        for name, selector in (("conference", "008/29"), ("festschrift", "008/30")):
            if record.value(selector) == "0" and occasion_of(record, name) is Certainty.ASSUMED:
                yield Assumption(selector, "0", _text(name), Certainty.ASSUMED, options=("1",))
