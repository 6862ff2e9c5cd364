"""The carrier's codes against the physical description."""

from collections.abc import Iterator

from profiles.description import carriers
from profiles.rules.advice import quoted, shown, with_meaning
from profiles.rules.checks import Located, fault, record_check
from profiles.rules.facts import Facts

# Codes that say nothing for a description to contradict.
_UNSTATED = ("", " ", "|", "u")


@record_check(lambda kind: kind.type in ("i", "j"))
def sound_carrier(facts: Facts) -> Iterator[Located]:
    """With several carriers, nothing says which 007 goes with which words."""
    coded = [(index, each.data) for index, each in facts.numbered("007") if each.data[:1] == "s"]
    described = facts.all("300")
    if len(coded) != 1 or len(described) != 1 or len(described[0].values("a")) != 1:
        return
    [(index, data)], [field] = coded, described
    extent, details, size = (field.get(code).rstrip(" :;+") for code in "abc")
    medium = carriers.medium_in(extent)
    if medium and data[1:2] not in _UNSTATED and not medium.coded.match(data.ljust(4)):
        # A CD and a gramophone record may share 007/01, and differ only in their speed.
        speeds = [each for each in "fbcd" if medium.coded.match(data.ljust(3)[:3] + each)]
        at = 3 if speeds else 1
        kinds = [
            each for each in "zdstegqwr" if any(medium.coded.match(f"s{each} {s}") for s in "fbln")
        ]
        found = fault(
            "carrier-differs",
            position=f"{at:02}",
            coded=with_meaning(data[at : at + 1], facts.record, "007", data, f"{at:02}"),
            text=quoted(extent),
            right="/".join(speeds or kinds),
        )
        yield "007", index, found
        return
    diameter = carriers.size_code(size) if data[1:2] in ("d", "z") else ""
    for rule, at, text, right in (
        ("carrier-speed-differs", 3, details, carriers.speed_code(details)),
        ("carrier-sound-differs", 4, details, carriers.sound_code(details)),
        ("carrier-size-differs", 6, size, diameter),
    ):
        code = data[at : at + 1]
        if right and code not in (*_UNSTATED, "z", right):
            found = fault(
                rule, position=f"{at:02}", coded=shown(code), text=quoted(text), right=right
            )
            yield "007", index, found
