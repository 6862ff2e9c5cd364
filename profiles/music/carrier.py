"""The carrier of a recording, and its sound: they fill 007 and suggest 300."""

from profiles.material import is_series, is_upper_level
from profiles.music.extent import described, recounted, redescribed, unit_in
from profiles.music.practice import Carrier, practice
from profiles.record import Record, control_field, overwrite
from profiles.wizard.declarations import Declaration, question_from
from profiles.wizard.derivations import with_position
from profiles.wizard.fixed import FILL, FIXED
from profiles.wizard.forms import Form
from profiles.wizard.questions import FORM, SOURCE, Row
from profiles.wizard.sections import Section

_SOUND = slice(4, 5)


class Carriers(Section):
    """The answers are read from 007, or from 300 in a record that has none, as an upper level."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        asked = entry.entries("questions")
        if list(asked) != ["carrier", "sound"]:
            raise entry.error("this section needs the questions `carrier` and `sound`.")
        carrier, sound = (question_from(name, each) for name, each in asked.items())
        choices = {name: each.label for name, each in practice().carriers.items()}
        self.forms = {key: Form(key, self.label, carrier._replace(choices=choices), sound)}

    def read(self, record: Record) -> list[Row]:
        index = _index_of_007(record)
        carrier, sound = _in_words(record) if index is None else _coded(record.fields[index].data)
        return [{FORM: self.key, SOURCE: FIXED, "carrier": carrier, "sound": sound}]

    def write(self, record: Record, base: Record, rows: list[Row]) -> Record:
        """All is left to `finish`, which sees what was typed into the physical description."""
        return record

    def finish(self, record: Record, base: Record, rows: list[Row]) -> Record:
        before = self.read(base)[0]
        row = rows[0] if rows else before
        old, new = (practice().carriers.get(each["carrier"]) for each in (before, row))
        sound = row["sound"]
        if new and new != old:
            sound = new.sound or sound
            record = _with_carrier(record, old, new, sound)
        elif sound != before["sound"]:
            record = _with_sound(record, sound)
        new = new or old
        if new and (new != old or described(record, "a") != described(base, "a")):
            extent = described(record, "a") or ("1" if new != old else "")
            earlier = [old.unit] if old else []
            record = redescribed(record, {"a": recounted(extent, earlier, new.unit)})
        was, now = _suggested(old, before["sound"]), _suggested(new, sound)
        following = (code for code in now if described(record, code) == was[code])
        return redescribed(record, {code: now[code] for code in following})


def _index_of_007(record: Record) -> int | None:
    found = (
        index
        for index, field in enumerate(record.fields)
        if field.tag == "007" and field.data.startswith("s")
    )
    return next(found, None)


def _coded(data: str) -> tuple[str, str]:
    found = (key for key, each in practice().carriers.items() if each.matches.match(data))
    return next(found, ""), data[_SOUND].strip(FILL + " ")


def _in_words(record: Record) -> tuple[str, str]:
    unit, details = unit_in(described(record, "a")), described(record, "b")
    alike = {key: each for key, each in practice().carriers.items() if unit in each.unit}
    by_speed = (key for key, each in alike.items() if each.speed in details)
    sounds = (code for code, word in practice().sounds.items() if word in details)
    return next(by_speed, next(iter(alike), "")), next(sounds, "")


def _with_carrier(record: Record, old: Carrier | None, new: Carrier, sound: str) -> Record:
    if record.value("008/23").strip() == (old.form if old else ""):
        record = with_position(record, "008/23", new.form)
    field = control_field("007", overwrite(new.coded, _SOUND, sound or FILL))
    if (index := _index_of_007(record)) is not None:
        return record.replace(index, field)
    return record if is_upper_level(record) or is_series(record) else record.add(field)


def _with_sound(record: Record, sound: str) -> Record:
    if (index := _index_of_007(record)) is None:
        return record
    data = overwrite(record.fields[index].data, _SOUND, sound or FILL)
    return record.replace(index, control_field("007", data))


def _suggested(carrier: Carrier | None, sound: str) -> dict[str, str]:
    details = (carrier and carrier.speed, practice().sounds.get(sound))
    return {"b": ", ".join(filter(None, details)), "c": carrier.size if carrier else ""}
