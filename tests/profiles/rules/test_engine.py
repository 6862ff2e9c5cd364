from collections import Counter
from string import Formatter

import pytest

from profiles.findings import Place, Severity
from profiles.identity import Library
from profiles.rules import all_rules, fix_all, validate
from profiles.sources import citations
from profiles.tables import TableError, read_yaml
from tests.profiles.rules.support import example
from tests.support import ROOT

TWO_FAULTS = "100 1# $aKerouac, Jack && 300 ## $a301 str.$c24 cm"


def test_a_finding_names_its_place_and_the_remedy_in_both_languages():
    record = example("book", "260 ## $aZagreb :$bAlfa$c2008.")

    [finding] = validate(record)

    assert finding.place == Place("260", record.fields.index(record.first("260")), 1, "b")
    assert (finding.severity, finding.source) == (Severity.WARNING, "table")
    assert finding.message.render("en") == (
        "The mark before $c is missing or wrong. End 260 $b with “,”."
    )
    assert finding.message.render("hr") == (
        "Znak ispred $c nedostaje ili je pogrešan. Završite 260 $b ovako: „,“."
    )


def test_findings_come_in_the_order_of_the_record():
    record = example("book", f"{TWO_FAULTS} && LDR/23=^ && -040")
    assert [each.place.tag for each in validate(record)] == ["LDR", "040", "100", "300", "300"]


def test_a_cached_verdict_follows_the_field_to_another_position():
    first, second = example("book", "+336 ## $ax"), example("book", "+336 ## $ay && -042")
    for record in (first, second, first):
        [finding] = validate(record)
        assert record.fields[finding.place.field].tag == "336"


def test_only_the_chosen_rules_are_fixed():
    fixed = fix_all(example("book", TWO_FAULTS), only={"mark-missing"})
    assert fixed.select("300$ac") == ["301 str. ;", "24 cm"]


def test_fixes_that_uncover_one_another_all_apply():
    fixed = fix_all(example("book", "020 ## $aISBN 953-191-211-4 (meki uvez).$c"))
    assert fixed == example("book", "020 ## $a9531912114$q(meki uvez)")


def test_one_rule_mends_many_subfields_of_a_field():
    fixed = fix_all(example("serial", "041 0# $ahrveng$b$bgerfre$f$hscc"))
    assert fixed.first("041") == example("serial", "041 0# $ahrv$aeng$bger$bfre$hsrp").first("041")


def test_the_library_decides_the_base_of_its_own_records():
    library = Library("HR-OsGSK", "OSI01")
    assert fix_all(example("book", "003 HR-OsGSK"), library).value("LKR$l") == "OSI01"
    assert fix_all(example("book", "-003"), library).value("LKR$l") == "OSI01"
    assert validate(example("book"), library) == []


def test_an_overlay_switches_a_rule_off_or_changes_its_severity(overlay):
    overlay("rules: {mark-missing: {severity: off}, relator-required: {severity: warning}}")
    record = example("book", TWO_FAULTS)

    assert [(each.rule, each.severity) for each in validate(record)] == [
        ("relator-required", "warning"),
        ("final-stop-missing", "warning"),
    ]
    assert fix_all(record).value("300$a") == "301 str."
    assert [rule.id for rule in all_rules() if not rule.enabled] == ["mark-missing"]


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("rules: {isbn-chek-digit: {severity: off}}", "isbn-chek-digit: there is no such rule"),
        ("rules: {isbn-form: {severity: fatal}}", "severity must be error, warning or off"),
        ("rules: {isbn-form: off}", "write `isbn-form: {severity: off}`"),
        ("rules: {isbn-form: {message: {en: '{x}', hr: y}}}", "only the severity"),
        ("punctuation: {fields: {'245': {end: dot}}}", "punctuation: fields: 245"),
        ("links: {relations: {series: {lkr: SIDEWAYS}}}", "links: relations: series"),
    ],
)
def test_a_wrong_overlay_is_refused_with_the_place(overlay, text, complaint):
    overlay(text)
    with pytest.raises(TableError) as refusal:
        validate(example("book"))
    assert complaint in str(refusal.value)


def test_every_rule_cites_a_source_and_fills_both_languages_alike():
    for rule in all_rules():
        english, croatian = ({n for _, n, _, _ in Formatter().parse(t) if n} for t in rule.message)
        assert (english, rule.source in citations()) == (croatian, True), rule.id


def test_the_reference_shows_a_message_without_its_placeholders():
    [rule] = [each for each in all_rules() if each.id == "field-empty"]
    assert rule.wording("en") == "Field … is empty. Fill it in or remove it."


def test_no_two_files_declare_the_same_rule():
    """Files of one table merge key by key, so a repeated id would quietly mix two rules."""
    files = [*ROOT.glob("profiles/nsk/relations/*.yaml"), *ROOT.glob("profiles/rules/wording/*")]
    counts = Counter(rule_id for path in files for rule_id in read_yaml(path))
    assert [rule_id for rule_id, count in counts.items() if count > 1] == []
