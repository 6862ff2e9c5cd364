"""The relations as the cataloguer is offered them."""

from typing import NamedTuple

from profiles import tables
from profiles.linking.changes import MERGED
from profiles.links import Relation, relations
from profiles.material import is_lower_level, scopes
from profiles.record import Record
from profiles.text import Text, texts


class Choice(NamedTuple):
    """`answer` is set where the relation alone does not settle the other record's."""

    label: Text
    relation: Relation
    answer: Relation | None = None


def choices() -> dict[str, Choice]:
    found = {key: Choice(each.label, each) for key, each in relations().items()}
    merged = relations()[MERGED]
    found[MERGED] = Choice(texts(__file__)["merged_with"], merged, merged)
    found["merged-into"] = Choice(texts(__file__)["merged_into"], merged)
    return found


def likeliest(record: Record) -> list[str]:
    kinds = {
        "part": record.leader[7:8] in ("a", "b", "d"),
        "volume": is_lower_level(record),
        "serial": "continuing" in scopes(record),
        "music": "music" in scopes(record),
    }
    kind = next((name for name, applies in kinds.items() if applies), "other")
    return [key for key in tables.table("linking")["likeliest"][kind].split() if key in choices()]
