"""Whatever people link, unlink, retitle and delete, the links stay consistent."""

from contextlib import suppress

from django.db import transaction
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from cataloging.records.links import audit, repairing, services
from cataloging.records.links.desk import as_stored
from cataloging.records.models import BrokenRule
from profiles.linking.choices import choices
from profiles.linking.ends import is_link
from profiles.text import UserError
from tests.links.records import LEFT_TO_THE_CATALOGUER, retitled

RECORD = st.integers(0, 4)
CHOICE = st.sampled_from(list(choices())) | st.sampled_from(
    ["series", "merger-of", "merged-into", "split-into"]
)
LINK = st.tuples(st.just("link"), RECORD, CHOICE, RECORD)
OPERATION = st.one_of(
    LINK,
    LINK.filter(lambda each: each[1] != each[3]),
    st.tuples(st.just("unlink"), RECORD, st.integers(0, 5)),
    st.tuples(
        st.just("retitle"), RECORD, st.sampled_from(["Vjesnik", "Glasnik", "Vjesnik. Prilog"])
    ),
    st.tuples(st.just("delete"), RECORD),
)


def positions(linker, row):
    return [at for at, field in enumerate(linker.marc(row).fields) if is_link(field)]


def unlink(linker, row, position):
    services.unlink(as_stored(linker.fresh(row)), position, linker.user)


def apply(linker, rows, name, own, *arguments):
    row = rows[own]
    if linker.fresh(row).deleted:
        return
    if name == "link":
        with suppress(UserError):
            linker.link(row, arguments[0], rows[arguments[1]])
    elif name == "unlink" and (linked := positions(linker, row)):
        unlink(linker, row, linked[arguments[0] % len(linked)])
    elif name == "retitle":
        linker.edit(row, lambda record: retitled(record, arguments[0]))
        stale = list(audit.findings())
        assert {fault.rule for _, fault in stale} <= {"link-title-stale"}
        repairing.repaired("link-title-stale", [each for each, _ in stale]).save(linker.user)
    elif name == "delete":
        linker.edit(row, lambda record: record.with_position("LDR/05", "d"))
        while orphan := next(audit.findings(), None):
            assert orphan[1].rule == "link-target-deleted"
            unlink(linker, orphan[0], orphan[1].position)


@settings(max_examples=25, suppress_health_check=list(HealthCheck))
@given(st.lists(OPERATION, min_size=4, max_size=14))
@example([("link", 0, "split-into", 1), ("link", 1, "separated-from", 0)])
def test_links_stay_consistent_and_can_all_be_taken_back(linker, operations):
    with transaction.atomic():
        rows = [
            linker.serial(f"List {title}", n)
            for title, n in zip(
                ("jedan", "dva", "tri", "nov", "nov"), (1, 2, 3, None, None), strict=True
            )
        ]
        for operation in operations:
            apply(linker, rows, *operation)
            assert [(row.title, fault.rule) for row, fault in audit.findings()] == []
            broken = BrokenRule.objects.filter(record__deleted=False).values_list("rule", flat=True)
            assert set(broken) <= LEFT_TO_THE_CATALOGUER
        live = [row for row in rows if not linker.fresh(row).deleted]
        for row in live:
            while linked := positions(linker, row):
                unlink(linker, row, linked[0])
        assert [line for row in live for line in linker.lines(row)] == []
        transaction.set_rollback(True)
