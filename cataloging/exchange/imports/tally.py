"""A job's running totals, as they are kept in `Job.tally`.

outcomes   {outcome: records}
faulty     the number of records with errors
findings   {"rule severity": records}
omissions  [[UNIMARC place, en, hr, occurrences, records, example], …]
"""

from collections import Counter
from collections.abc import Iterable, Sequence

from cataloging import unimarc
from cataloging.exchange.imports.candidates import Candidate
from cataloging.exchange.imports.models import Job
from cataloging.exchange.imports.wording import storable
from profiles.text import Text


def count_outcomes(job: Job, added: Iterable[str], removed: Iterable[str] = ()) -> None:
    counts = Counter(job.tally.get("outcomes", {}))
    job.tally["outcomes"] = dict(counts + Counter(map(str, added)) - Counter(map(str, removed)))


def count_findings(job: Job, candidates: Sequence[Candidate]) -> None:
    checked = [each.checked for each in candidates if each.checked]
    found = Counter(pair for each in checked for pair in set(each.findings))
    earlier = Counter(job.tally.get("findings", {}))
    job.tally["findings"] = dict(earlier + Counter({" ".join(k): n for k, n in found.items()}))
    job.tally["faulty"] = faulty(job) + sum(each.errors > 0 for each in checked)


def count_omissions(job: Job, candidates: Sequence[Candidate]) -> None:
    totals = unimarc.Totals()
    for candidate in candidates:
        totals.add(candidate.taken.omissions)
    merged = {(each.selector, each.reason): each for each in omissions(job)}
    for total in totals.rows():
        new = total._replace(selector=storable(total.selector), example=storable(total.example))
        old = merged.get((new.selector, new.reason)) or new._replace(occurrences=0, records=0)
        merged[new.selector, new.reason] = old._replace(
            occurrences=old.occurrences + new.occurrences, records=old.records + new.records
        )
    job.tally["omissions"] = [
        [each.selector, *each.reason, each.occurrences, each.records, each.example[:100]]
        for each in merged.values()
    ]


def faulty(job: Job) -> int:
    return job.tally.get("faulty", 0)


def findings(job: Job) -> Counter[tuple[str, str]]:
    """The number of records, by rule and severity."""
    pairs = ((key.rpartition(" "), count) for key, count in job.tally.get("findings", {}).items())
    return Counter({(rule, severity): count for (rule, _, severity), count in pairs})


def omissions(job: Job) -> list[unimarc.Total]:
    totals = (
        unimarc.Total(place, Text(en, hr), *counts)
        for place, en, hr, *counts in job.tally.get("omissions", [])
    )
    return sorted(totals, key=lambda row: (not row.selector.startswith("LDR"), row))
