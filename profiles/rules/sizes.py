"""Fields and records that are too large for Aleph to load."""

from collections.abc import Iterator

from profiles.aleph_size import FIELD_LIMIT, RECORD_LIMIT, SUBFIELD_LIMIT, lines_of, stored_size
from profiles.rules.checks import Located, fault, record_check
from profiles.rules.facts import Facts

# A character takes up to four bytes, and so does a subfield's opening.
_MOST_BYTES = 4
# A record with fewer fields and subfields than this, and only short values, cannot be too large.
_FEW = 150


@record_check()
def against_the_limits(facts: Facts) -> Iterator[Located]:
    leader, fields = facts.record
    text = "".join([*facts.values, *[field[3] for field in fields]])
    most = len(text.encode(errors="replace")) + _MOST_BYTES * len(facts.values)
    if most <= FIELD_LIMIT and len(fields) < _FEW:
        return
    stored = [lines_of(field) for field in fields]
    for index, lines in enumerate(stored):
        if max(map(len, lines)) > FIELD_LIMIT:
            yield fields[index].tag, index, fault("aleph-field-size", limit=FIELD_LIMIT)
    # The writer adds a two-letter FMT to a record that has none.
    added = [leader.encode(errors="replace")] + [b"BK"] * (not facts.has("FMT"))
    sizes = [stored_size(lines) for lines in stored]
    counts = [sum(line.count(b"$$") for line in lines) for lines in stored]
    for rule, each, total, limit in (
        ("aleph-record-size", sizes, sum(sizes) + stored_size(added), RECORD_LIMIT),
        ("aleph-subfield-count", counts, sum(counts), SUBFIELD_LIMIT),
    ):
        if total > limit and each:
            index = each.index(max(each))
            yield fields[index].tag, index, fault(rule, size=total, limit=limit)
            return
