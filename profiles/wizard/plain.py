"""The row of last resort: any field, as its indicators and subfields."""

from collections.abc import Iterator, Mapping

from profiles.fields import field_specs
from profiles.material import scopes
from profiles.notation import format_field, parse_field
from profiles.record import LEADER_TAG, Field, Record, control_field, data_field
from profiles.tables import derived
from profiles.text import Text
from profiles.wizard.forms import Accepted, Form
from profiles.wizard.questions import TEXTS, Question, Row, Widget, used_codes

PLAIN = "plain"


class PlainForm(Form):
    def __init__(self) -> None:
        super().__init__(PLAIN, TEXTS["plain"])

    def questions(self, record: Record, row: Row) -> list[Question]:
        tag = str(row.get("tag") or "")
        spec = field_specs().get(tag)
        choice = Question(
            "tag",
            TEXTS["tag"],
            Widget.SEARCH,
            help=spec.help if spec else TEXTS["tag_help"],
            example=spec.example if spec else "",
            choices=_tags(scopes(record)),
            required=True,
            feeds=(tag,),
            redraw=True,
        )
        if tag and tag not in choice.choices:
            label = _tag_label(tag, spec.label) if spec else Text(tag, tag)
            choice = choice._replace(choices={**choice.choices, tag: label})
        if _is_control(row):
            help_ = TEXTS["data_help"]
            return [choice, Question("data", TEXTS["data"], help=help_, feeds=(tag,), tidy=_data)]
        indicators = [
            indicator_question(tag, each, record, row.get(f"ind{each}")) for each in (1, 2)
        ]
        return [choice, *indicators, subfields_question("subfields", tag, record)]

    def shape(self, given: Row, previous: Row) -> Row:
        tag = given.get("tag")
        known = isinstance(tag, str) and tag in field_specs() and tag != LEADER_TAG
        text = {
            key: given[key] for key in ("data", "subfields") if _has_text({key: given.get(key)})
        }
        return {**previous, **text, "tag": tag if known else previous["tag"]}

    def accept(self, record: Record, given: Row, previous: Row) -> Iterator[Accepted]:
        for key, answer, problem in super().accept(record, given, previous):
            if key == "tag" and not answer and _has_text(given):
                yield key, previous["tag"], problem or TEXTS["tag_missing"]
            elif key == "tag" and answer != previous["tag"] and _misfits(answer, previous | given):
                yield key, previous["tag"], TEXTS["tag_misfit"]
            else:
                yield key, answer, problem

    def is_blank(self, row: Row) -> bool:
        return not (row.get("tag") and _has_text(row))

    def read(self, field: Field, record: Record) -> Row:
        if field.is_control:
            return {"tag": field.tag, "data": format_field(field)[len(field.tag) + 1 :]}
        return {
            "tag": field.tag,
            "ind1": field.indicators[:1],
            "ind2": field.indicators[1:],
            "subfields": [list(each) for each in field.subfields],
        }

    def write(self, row: Row, record: Record, source: Field | None) -> Field | None:
        tag = row["tag"]
        if "data" in row:
            return control_field(tag, parse_field(f"000 {row['data']}").data)
        return data_field(tag, (row["ind1"] or " ") + (row["ind2"] or " "), row["subfields"])


def indicator_question(tag: str, number: int, record: Record, answer: object) -> Question:
    spec = field_specs().get(tag)
    label, known = TEXTS[f"ind{number}"], None
    choices = {" ": TEXTS["blank"], **{digit: Text(digit, digit) for digit in "0123456789"}}
    if spec and spec.indicators and not spec.local:
        indicator = spec.indicators[number - 1]
        label = Text(f"{label.en}: {indicator.label.en}", f"{label.hr}: {indicator.label.hr}")
        known = indicator.codes
        choices = used_codes(known.values(), scopes(record)) or {
            code: each.label for code, each in known.items()
        }
    return Question(
        f"ind{number}",
        label,
        Widget.CHOICE,
        choices=choices,
        default=" " if " " in choices else next(iter(choices), ""),
        feeds=(f"{tag}/ind{number}",),
    ).offering(answer, known)


def subfields_question(key: str, tag: str, record: Record) -> Question:
    spec, used = field_specs().get(tag), scopes(record)
    subfields = spec.subfields.values() if spec else ()
    choices = {each.code: each.label for each in subfields if each.usage & used}
    return Question(key, TEXTS[key], Widget.SUBFIELDS, choices=choices, feeds=(f"{tag}$",))


def _has_text(row: Row) -> bool:
    pairs = row.get("subfields")
    pairs = pairs if isinstance(pairs, list) else []
    return bool(row.get("data")) or any(isinstance(each, list) and any(each[1:]) for each in pairs)


def _misfits(tag: str, row: Row) -> bool:
    return _has_text(row) and tag.startswith("00") != _is_control(row)


def _is_control(row: Row) -> bool:
    """A row keeps the shape it has, so that choosing another tag cannot drop its text."""
    if _has_text(row):
        return bool(row.get("data"))
    return str(row.get("tag")).startswith("00") or ("data" in row and "subfields" not in row)


def _data(text: str) -> str:
    """Keeps a typed `$` from being read as a subfield."""
    return text.replace("$", "{dollar}")


def _tag_label(tag: str, label: Text) -> Text:
    return Text(f"{tag} {label.en}", f"{tag} {label.hr}")


@derived
def _tags(record_scopes: frozenset[str]) -> Mapping[str, Text]:
    return {
        tag: _tag_label(tag, spec.label)
        for tag, spec in sorted(field_specs().items())
        if spec.usage & record_scopes and not spec.obsolete and tag not in (LEADER_TAG, "FMT")
    }
