"""The table of results, and each miss."""

from collections import Counter

from profiles.notation import format_field
from profiles.record import Field
from tests.typist.facts import facts_of
from tests.typist.results import OUTCOMES, RIGHT


def share_right(results):
    return sum(each.outcome == RIGHT for each in results) / len(results)


def share_as_tidy(results):
    return sum(each.is_as_good_as_tidy for each in results) / len(results)


def table(results, left_out):
    yield f"{'':18}{'records':>8}" + "".join(f"{each:>21}" for each in OUTCOMES)
    for kind in [*sorted({each.source.kind for each in results}), "all"]:
        counts = Counter(each.outcome for each in results if kind in (each.source.kind, "all"))
        yield f"{kind:18}{counts.total():8}" + "".join(f"{counts[each]:21}" for each in OUTCOMES)
    facts = [verdict for each in results for verdict in each.careless.verdicts]
    untyped = Counter(name for each in results for name in facts_of(each.source).untyped)
    yield f"Right with no question: {share_right(results):.1%}"
    yield f"Right, with no more questions than if typed tidily: {share_as_tidy(results):.1%}"
    yield f"Wrong, and only listed: {sum(bool(each.careless.only_listed) for each in results)}"
    yield f"Facts judged: {len(facts)}, wrong: {sum(not each.is_right for each in facts)}"
    asked = sum(len(each.about_right_facts()) for each in results)
    needless = sum(len(each.needless) for each in results)
    yield f"Typed tidily, needless questions: {needless}; about doubtful facts: {asked - needless}"
    yield f"Typed tidily, unquestioned: {sum(bool(each.tidy.unquestioned) for each in results)}"
    yield f"Facts not in ISBD's shape, not typed: {dict(untyped)}"
    yield f"Records left out: {left_out.total()}"
    yield from (f"  {count} as {reason}" for reason, count in left_out.most_common())


def misses(result):
    name = result.source.name
    for verdict in result.careless.wrong:
        sort = "UNQUESTIONED" if verdict in result.careless.unquestioned else "wrong"
        yield f"{sort} {verdict.fact} {name}: {_difference(verdict)}"
    for verdict in result.tidy.unquestioned:
        if verdict not in result.careless.unquestioned:
            yield f"TIDY UNQUESTIONED {verdict.fact} {name}: {_difference(verdict)}"
    for sort, questions in (("asked", result.brought_about), ("NEEDLESS", result.needless)):
        yield from (f"{sort} {q.selector} {q.sort} {name}: {q.text}" for q in questions)


def _difference(verdict):
    return f"{_shown(verdict.wanted)} became {_shown(verdict.found)}"


def _shown(value):
    if isinstance(value, Field):
        return format_field(value)
    if isinstance(value, list | tuple):
        return "‹" + " | ".join(_shown(each) for each in value if each) + "›"
    return str(value)
