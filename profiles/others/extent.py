"""The extent of a map, picture, film or computer file, in the format table's words."""

import re

from profiles.music.practice import Unit
from profiles.record import Record
from profiles.tables import table
from profiles.text import fold
from profiles.wizard.questions import Reading, Row
from profiles.wizard.readers import extent

_TIME = re.compile(r"[,( ]{0,3}((?:\d h,? )?\d{1,4}) ?(?:min[a-z]*\.?|')\)?$")
_COUNTED = re.compile(r"(\d{1,3})? ?(.*)")


def units(text: str, row: Row, record: Record) -> Reading:
    """`2 dvd 180 min` is `2 optička diska (DVD) (180 min)`. Other wording stays."""
    reading = extent.units(text, row, record)
    typed = fold(reading.answers.get("extent", "")).strip(" .")
    known = table("materials")["units"].get(record.value("LDR/06"), [])
    time = _TIME.search(typed)
    counted = _COUNTED.fullmatch(typed[: time.start()] if time else typed)
    if not (typed and known and counted):
        return reading
    if counted[2]:
        forms = next((forms for words, *forms in known if re.fullmatch(words, counted[2])), None)
    else:
        present = fold(record.value("300$a"))
        forms = next((x[1:] for x in known if re.search(x[0], present)), known[0][1:])
    if not forms:
        return reading
    written = Unit(*forms).counted(int(counted[1] or 1)) + (f" ({time[1]} min)" if time else "")
    return reading._replace(answers={**reading.answers, "extent": written})
