"""`python -m tests.typist --seed N` prints the same figures, and every miss."""

from random import Random

import pytest

from profiles.notation import parse_field
from tests.support import corpus
from tests.typist import report, results, sources
from tests.typist.facts import facts_of
from tests.typist.judge import verdicts
from tests.typist.manners import Typist

SEED = 1
EXAMPLE_SEEDS = range(1, 5)


@pytest.fixture(scope="module")
def of_examples():
    return [each for seed in EXAMPLE_SEEDS for each in results.of_examples(seed)[0]]


@pytest.fixture(scope="module")
def of_corpus():
    corpus()
    found, left_out = results.of_corpus(SEED)
    assert len(found) > 300
    assert left_out.total() < len(found) / 6
    return found


@pytest.fixture(params=["of_examples", "of_corpus"])
def typed(request):
    return request.getfixturevalue(request.param)


def misses(found, *sorts):
    return [line for each in found for line in report.misses(each) if line.startswith(sorts)]


def test_no_result_is_both_wrong_and_unquestioned(typed):
    assert misses(typed, "UNQUESTIONED", "TIDY UNQUESTIONED") == []


def test_tidy_typing_raises_no_needless_question(typed):
    assert misses(typed, "NEEDLESS") == []


def test_most_records_are_right_with_no_question(of_examples, of_corpus):
    once_each = of_examples[: len(of_examples) // len(EXAMPLE_SEEDS)]
    assert report.share_as_tidy(once_each + of_corpus) >= 0.85
    # The aim is 85% here too. This keeps what has been reached.
    assert report.share_right(once_each + of_corpus) >= 0.79


def on_the_road():
    return next(each for each in sources.examples() if each.record.value("245$a") == "Na cesti /")


def test_a_seed_always_types_the_same():
    facts = facts_of(on_the_road())
    first, again, other = (Typist(facts, "ci", Random(seed)).rows() for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize(
    ("line", "facts"),
    [
        ("100 1# $aKerouac, Jack$4aut", []),
        ("100 0# $aJack Kerouac$4aut", ["person"]),
        ("100 0# $aKerouac, Jack$4aut", ["person's indicator"]),
        ("100 1# $aKerouac, Jack,$cJean$4aut", ["person"]),
        ("260 ## $aKOPRIVNICA :$bŠareni dućan, 2008.", ["place", "publisher", "year"]),
        ("100 1# $aKerouac, Jack$4aut$4edt", ["role"]),
        ("245 10 $aNa Cesti /$cJack Kerouac ; [prijevod Lada Furlan Zaborac].", ["title"]),
        ("260 ## $aKoprivnica :$bŠareni dućan, 2008.", ["publisher", "year"]),
        ("300 ## $a301. ;$c24.5.", ["extent", "size"]),
        ("008 080604s2008^^^^rb^^^^^^^^^^^^000^f^srp^^", ["language", "country"]),
    ],
)
def test_the_judge_sees_a_wrong_fact(line, facts):
    source, field = on_the_road(), parse_field(line)
    typist = Typist(facts_of(source), "ci")
    typist.rows()
    result = source.record.without(lambda each: each.tag == field.tag).add(field)
    found = verdicts(source, typist, result, frozenset())
    assert [each.fact for each in found if not each.is_right] == facts
