"""Times requests to the installation that the environment names, through the whole of Django."""

import json
import math
import random
import time
import uuid
from collections import Counter, defaultdict
from datetime import timedelta
from itertools import cycle

from django.db import connection
from django.db.models import F, Max
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from cataloging.accounts.models import User
from cataloging.editor import drafts, edits
from cataloging.records import content
from cataloging.records.models import BrokenRule, Record, State
from cataloging.records.search.headings import headings_of, label
from cataloging.records.search.words import words
from profiles.record import data_field
from tests.benchmark.catalogue import LIVE
from tests.benchmark.records import examples
from tests.editor.page import HTMX, Page

LIVE_FIELDS = 60
_WARM_UP = 5
_SAMPLE = 300
_CATALOGUERS = 10
# How many records in a thousand are in each state. The others stay as they were imported.
_STATES = {State.SUBMITTED: 10, State.RETURNED: 2, State.DRAFT: 8, State.APPROVED: 180}


def main(requests):
    print(json.dumps({work: round(p95(times), 1) for work, times in measure(requests).items()}))


def p95(times):
    return sorted(times)[math.ceil(0.95 * len(times)) - 1]


def measure(requests):
    """Milliseconds, by kind of work. The kinds take turns, so a slow moment falls on them all."""
    visitor = Visitor(share_out())
    times = defaultdict(list)
    for turn in range(-min(_WARM_UP, requests), requests):
        for work, request in visitor.round():
            visitor.client.milliseconds = 0
            response = request()
            assert response.status_code == 200, f"{work}: status {response.status_code}"
            if turn >= 0:
                times[work].append(visitor.client.milliseconds)
    return times


def share_out():
    """Gives the records states and cataloguers, and returns the staff, a supervisor first."""
    roles = ["supervisor"] + ["cataloguer"] * _CATALOGUERS
    staff = [
        User.objects.get_or_create(username=f"user{at}", role=role, code=f"us{at:02}")[0]
        for at, role in enumerate(roles)
    ]
    states = [state for state, share in _STATES.items() for _ in range(share)]
    chosen = defaultdict(list)
    for pk in Record.objects.filter(state=State.IMPORTED).values_list("pk", flat=True):
        # The prime scatters them through the catalogue.
        if (lot := pk * 617 % 1000) < len(states):
            chosen[states[lot], staff[1 + (lot + pk // 1000) % _CATALOGUERS]].append(pk)
    for days, ((state, cataloguer), ids) in enumerate(chosen.items()):
        for at in range(0, len(ids), 10_000):
            Record.objects.filter(pk__in=ids[at : at + 10_000]).update(
                state=state,
                cataloguer=cataloguer,
                submitted_at=None if state is State.DRAFT else timezone.now() - timedelta(days),
                approved_version=F("version") if state is State.APPROVED else None,
            )
    if connection.vendor == "postgresql":
        # What autovacuum does within minutes of an import.
        with connection.cursor() as cursor:
            cursor.execute("VACUUM ANALYZE")
    return staff


class TimedClient(Client):
    """Adds up the time spent in the application, leaving out the reading of its replies."""

    milliseconds = 0

    def request(self, **request):
        start = time.perf_counter()
        response = super().request(**request)
        self.milliseconds += 1000 * (time.perf_counter() - start)
        return response


class Visitor:
    """Asks for what a random sample of the catalogue holds."""

    def __init__(self, staff):
        self.staff, self.chance = staff, random.Random(0)
        self.client = TimedClient(SERVER_NAME="localhost")
        self.client.force_login(staff[0], backend="django.contrib.auth.backends.ModelBackend")
        last = Record.objects.aggregate(last=Max("pk"))["last"]
        ids = self.chance.sample(range(1, last + 1), min(last, _SAMPLE))
        rows = Record.objects.in_bulk(ids)
        contents = content.load_many(list(rows.values()))
        self.sample = cycle([(rows[pk], contents[pk]) for pk in ids if pk in rows])
        used = Counter(word for row in rows.values() for word in words(row.title))
        self.common = [word for word, _ in used.most_common(20)]
        broken = BrokenRule.objects.filter(record__in=ids).values_list("rule", flat=True)
        self.rules = sorted(set(broken))
        draft = drafts.start(staff[0], _long_record(contents.values()))
        self.long_page = Page(self.client, draft.get_absolute_url())

    def round(self):
        """One request of each kind, about a record that no earlier round has touched."""
        row, marc = next(self.sample)
        typed = f"Naslov {uuid.uuid4().hex[:8]}"
        yield LIVE, lambda: _type(self.long_page, typed)
        for kind, query in self._searches(row, marc).items():
            yield f"Search: {kind}", self._get("search:list", query=query)
        kind, heading = self.chance.choice(sorted(headings_of(marc)) or [("names", "aa")])
        query = {"kind": kind, "q": label(heading)[: self.chance.randint(1, 6)]}
        yield "Complete a heading", self._get("search:headings", query=query)
        yield "Review queue", self._get("review:queue")
        yield "Open a record's page", self._get("records:detail", row.pk)
        yield "Open in the editor", self._get("editor:open", row.pk)
        draft = drafts.open_record(self.staff[0], row)
        with drafts.locked(draft):
            edits.remember(draft, draft.marc.add(data_field("500", "  ", [("a", f"{typed}.")])))
        yield (
            "Save",
            lambda: self.client.post(reverse("editor:save", args=[draft.key]), headers=HTMX),
        )
        assert Record.objects.get(pk=row.pk).version > row.version, f"{row.pk} was not saved"

    def _get(self, name, *arguments, query=None):
        return lambda: self.client.get(reverse(name, args=arguments), query, follow=True)

    def _searches(self, row, marc):
        choice = self.chance.choice
        title = words(row.title) or self.common
        word = choice(title)
        numbers = [row.control_number, *marc.select("020$a"), *marc.select("022$a")]
        place = choice([each for each in ("245$a", "260$b", "100$a", "650$a") if marc.value(each)])
        filters = [
            {"material": row.material, "language": row.language},
            {"year": row.year},
            {"state": choice(list(_STATES))},
            {"cataloguer": choice(self.staff[1:]).pk},
            {"rule": choice(self.rules or [""])},
        ]
        return {
            "rare words": {"q": " ".join(title[-2:])},
            "a common word": {"q": choice(self.common), "sort": choice(["relevance", "title"])},
            "the start of a word": {"q": word[: self.chance.randint(1, 4)]},
            "an identifier": {"q": choice(numbers)},
            "one field": {"q": f"{place} {' '.join(words(marc.value(place))[:2])}"},
            "a common word and a filter": {"q": choice(self.common), **choice(filters)},
        }


def _type(page, title):
    page.sections["title"][0]["typed"]["title"] = title
    return page.post(page.body(address="title"))


def _long_record(others):
    """An example book, filled up with other records' notes, subjects and added entries."""
    record = examples()["000667424"].without(lambda field: field.tag in ("001", "035"))
    more = cycle([field for each in others for field in each.fields if "500" <= field.tag < "760"])
    return record.add(*(next(more) for _ in range(LIVE_FIELDS - len(record.fields))))
