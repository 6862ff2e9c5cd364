from collections import Counter

import pytest

from profiles import tables
from profiles.rules import all_rules, fix_all, ledger, validate, wordings
from profiles.rules.relation_table import relations
from profiles.tables import TableError
from tests.profiles.rules.support import example

WORDING = "source: table, section: x, title: {en: T, hr: N}, message: {en: '{value}', hr: P}"


@pytest.fixture
def found(overlay):
    def run(keys, edits, base="book"):
        overlay(f"relations: {{ours: {{{WORDING}, {keys}}}}}")
        return [
            f"{each.place.selector}={each.message.render('en')}"
            for each in validate(example(base, edits))
            if each.rule == "ours"
        ]

    return run


@pytest.mark.parametrize(
    ("keys", "edits", "findings"),
    [
        ("require: {'586': present}", "", ["586="]),
        ("for: serial, require: {'586': present}", "", []),
        ("for: [serial, book paper], require: {586$a: present}", "", ["586$a="]),
        ("except: paper, require: {'586': present}", "", []),
        ("forbid: {008/22: '#'}", "008/22=^", ["008/22=# (Unknown or not specified)"]),
        ("require: {008/22: a}", "008/22=|", []),
        ("require: {008/22: a}", "008/22=!", []),
        ("require: {008/22: a}", "008 123", []),
        ("unless: {008/22: a}, require: {'586': present}", "008/22=|", []),
        ("require: {008/form: o}", "", ["008/23=# (None of the following)"]),
        ("require_any: {'586': present, '245': present}", "", []),
        ("require_any: {'586': present, '585': present}", "", ["586="]),
        (
            "when_any: {'586': present, LDR/07: m}, forbid: {007t/01: a}",
            "",
            ["007/01=a (Regular print)"],
        ),
        ("when: {'586': present, LDR/07: m}, forbid: {007t/01: a}", "", []),
        ("forbid: {007c/01: a}", "", []),
        ("each: '007', forbid: {/01: b}", "+007 tb", ["007/01=b (Large print)"]),
        ("forbid: {58X$a: {not: ^A}}", "+586 ## $aA. && +586 ## $aB.", ["586$a=B."]),
        (
            "each: 5XX, when: {ind1: '8'}, forbid: {$*: B}",
            "+586 8# $aB. && +586 ## $aB.",
            ["586$a=B."],
        ),
        ("each: '586', require: {$3: present}", "+586 ## $aA. && +586 ## $3x$aB.", ["586$3="]),
        ("each: '586', forbid: {codes: a3}, at: $3", "+586 ## $aA.$3x", ["586$3=x"]),
        (
            "each: '586', forbid: {field: 'A[.][$]3'}, at: LDR/07",
            "+586 ## $aA.$3x",
            ["LDR/07=m (Monograph/Item)"],
        ),
        ("require: {'586': present}, gives_way_to: field-unused at 336", "+336 ## $ax", []),
        ("require: {'586': present}, gives_way_to: field-unused at 337", "+336 ## $ax", ["586="]),
        (
            "variants: [{require: {'585': present}}, {require: {'586': present}}]",
            "",
            ["585=", "586="],
        ),
    ],
)
def test_a_relation_finds_what_it_says(found, keys, edits, findings):
    assert found(keys, edits) == findings


def test_a_relation_may_set_a_code(found):
    assert found("require: {008/22: e}, at: 008/22, set: e", "008/22=g") == ["008/22=g (General)"]
    assert fix_all(example("book", "008/22=g")).value("008/22") == "e"


def test_an_overlay_changes_a_shipped_relation_or_switches_it_off(overlay):
    def rules():
        return [each.rule for each in validate(example("book", "008/06=c && 008/11-14=9999"))]

    assert rules() == ["date-status-in-monograph"]
    overlay("relations: {date-status-in-monograph: {except: book}}")
    assert rules() == []
    overlay("rules: {date-status-in-monograph: {severity: off}}")
    assert rules() == []


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ("when: {'245': present}", "give exactly one of require"),
        ("forbid: {245$a: '('}", "forbid: 245$a: correct the regular expression"),
        ("forbid: {245$a: [a]}", "forbid: 245$a: write present, absent"),
        ("forbid: {245a: x}", "`245a` is not a selector"),
        ("forbid: {$a: x}", "`$a` needs its tag"),
        ("forbid: {008/40: x}", "`008/40` names a part that the field does not have"),
        ("forbid: {008$a: x}", "`008$a` names a part that the field does not have"),
        ("forbid: {008/22: absent}", "Write # for a blank"),
        ("forbid: x", "forbid: write `selector"),
        ("forbid: {'245': x}, for: novel", "for: `novel` is no kind of record"),
        ("forbid: {'245': x}, each: '24'", "each: name tags"),
        ("forbid: {'245': x}, gives_way_to: nothing", "there is no rule `nothing`"),
        ("forbid: {'245': x}, at: 245$a, set: y", "set: name a position"),
        ("forbid: {'245': x}, at: 008/22, set: yy", "set: the code must be 1 long"),
        ("forbid: {'245': x}, message: {en: '{x}', hr: y}", "message: only {tag}"),
        ("forbid: {'245': x}, message: {en: '{', hr: y}", "message: double a brace"),
        ("forbid: {'245': x}, title: T", "title: give the text in both languages"),
        ("forbid: {'245': x}, source: ours", "source: name one of"),
        ("forbid: {'245': x}, severity: fatal", "severity must be error or warning"),
        ("forbids: {'245': x}", "forbids"),
        ("variants: [{forbid: {'245': x}}, {title: x}]", "variant 2"),
    ],
)
def test_a_mistake_is_refused_with_its_place(overlay, keys, complaint):
    overlay(f"relations: {{ours: {{{WORDING}, {keys}}}}}")
    with pytest.raises(TableError, match=r"^relations: ours: ") as refusal:
        all_rules()
    assert complaint in str(refusal.value)


def test_the_reference_words_each_variant():
    [rule] = [each for each in all_rules() if each.id == "leader-continuing-type"]
    assert wordings(rule, "en") == [
        f"… in 008/21 goes with {level} in Leader/07. Correct the one that is wrong."
        for level in "is"
    ]


def test_every_shipped_expression_compiles():
    for relation in relations():
        for condition in relation.conditions():
            assert condition.expression.pattern == condition.pattern


def test_no_two_files_share_an_id():
    files = tables.LAYERS[-1].glob("relations/*.yaml")
    ids = Counter(rule_id for path in files for rule_id in tables.read_yaml(path))
    assert [rule_id for rule_id, count in ids.items() if count > 1] == []


def test_the_ledger_joins_rules_and_what_is_left_to_a_person(overlay):
    overlay(
        "sources: {ours: {en: Ours, hr: Naše}}\n"
        "left_to_a_person: {ours: {a: {section: '3.10', en: A, hr: B}}}\n"
        "relations: {date-status-in-monograph: {also: {ours: '3.2'}}}"
    )
    assert [
        (each.name.hr, [rule.id for rule in each.checked], each.left_to_a_person)
        for each in ledger()["ours"]
    ] == [("3.2", ["date-status-in-monograph"], []), ("3.10", [], [("A", "B")])]


def test_every_rule_cites_a_section_of_each_of_its_sources():
    uncited = [rule.id for rule in all_rules() for _, name in rule.citations if not all(name)]
    assert uncited == []
