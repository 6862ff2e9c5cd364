import re

import pytest

from profiles import tables
from profiles.codes import code_list
from profiles.fields import field_specs
from profiles.material import Material
from profiles.positions import layout_008
from profiles.rules.catalogue import rules_by_id
from profiles.specs import EVERYWHERE, NOWHERE
from profiles.tables import TableError, read_yaml, table, use_overlay
from profiles.text import Text
from tests.support import ROOT

MANUAL = (ROOT / "docs" / "profiles.md").read_text(encoding="utf-8")


def documented(heading):
    return re.search(rf"## {heading}\n\n```yaml\n(.*?)```", MANUAL, re.DOTALL)[1]


def test_the_manual_changes_a_status_and_nothing_else(overlay):
    before = field_specs()
    overlay(documented("Change a status"))
    after = field_specs()
    assert [tag for tag in after if after[tag] != before[tag]] == ["100", "245", "264"]
    assert after["264"] == before["264"]._replace(usage=EVERYWHERE, instead="")
    assert after["100"].subfields["q"].usage == EVERYWHERE
    assert after["245"].subfields["h"] == before["245"].subfields["h"]._replace(usage=NOWHERE)


def test_the_manual_adds_a_local_field(overlay):
    overlay(documented("Add a local field"))
    donor = field_specs()["950"]
    assert (donor.label, donor.repeatable) == (Text("Donor", "Darovatelj"), False)
    assert [list(indicator.codes) for indicator in donor.indicators] == [[" "], [" "]]
    assert [(each.code, each.label.hr, each.repeatable) for each in donor.subfields.values()] == [
        ("a", "Ime darovatelja", False),
        ("d", "Datum", True),
    ]


def test_the_manual_adds_a_code(overlay):
    before = set(code_list("relators"))
    overlay(documented("Add a code"))
    assert set(code_list("relators")) ^ before == {"lek"}


def test_the_manual_changes_fixed_positions(overlay):
    overlay(documented("Change a fixed position"))
    at = {position.start: position for position in layout_008(Material.BOOK).positions}
    assert (at[15].default.strip(), at[23].codes["s"].usage) == ("bn", EVERYWHERE)


def test_the_manual_switches_a_rule_off(overlay):
    overlay(documented("Switch a rule off"))
    assert not rules_by_id()["title-added-entry"].enabled


def test_a_status_line_wins_over_only(overlay):
    overlay("fields: {310: {$b used: continuing}}")
    subfields = field_specs()["310"].subfields
    assert (subfields["b"].usage, subfields["2"].usage) == ({"continuing"}, NOWHERE)


def test_a_term_changes_everywhere(overlay):
    overlay("terms: {Linkage: Poveznica}")
    assert {field_specs()[tag].subfields["6"].label.hr for tag in ("100", "500")} == {"Poveznica"}


def test_taking_the_overlay_away_restores_the_tables(overlay):
    overlay("fields: {950: {label: Donor (R)}}")
    assert field_specs()["950"].label == Text("Donor", "Donor")
    use_overlay(None)
    assert "950" not in field_specs()


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("245: none", "245: put `key: value` lines under the tag"),
        ("245: {usde: all}", "245: usde: unknown key. Write one of label, hr, used,"),
        ("245: {$h usde: all}", "245: $h usde: unknown key. After `$h` write one of label,"),
        ("245: {$A: Title (R)}", "245: $A: unknown key."),
        ("245: {ind3=0: Odd}", "245: ind3=0: unknown key."),
        ("245: {$h: {used: none}}", "245: $h: write plain text, one fact a line"),
        ("245: {used: [all]}", "245: used: write plain text"),
        ("245: {$h used: never}", "245: $h used: write none, or any of all, music, continuing."),
        ("245: {used: none music}", "245: used: write none, or any of"),
        ("245: {used: }", "245: used: write none, or any of"),
        ("245: {$y used: none}", "245: $y: this is not defined. Correct it, or add `$y: Its"),
        ("245: {ind1=7 used: none}", "245: ind1=7: this is not defined."),
        ("254: {ind1: Kind}", "254: ind1: give the indicator's values, as `ind1=0: Label`."),
        ("299: {used: all}", "299: this is not defined. Correct it, or add `label: Its name (R)`."),
        ("245: {label: Title}", "245: label: end the label with (R) if it may repeat"),
        ("95: {label: Donor (R)}", "95: a tag is three digits or capital letters."),
        ("245: {repeatable: true}", "245: repeatable: write yes or no."),
        ("245: {order: a y}", "245: order: `y` is unknown here. Choose from: a b c"),
        ("245: {ind1 only: blank}", "245: ind1 only: `blank` is unknown here. Choose from: 0 1."),
        ("245: {$a code_list: colours}", "245: $a code_list: `colours` is unknown here."),
        ("245: {source: rumour}", "245: source: `rumour` is unknown here. Choose from: marc21"),
        ("245: {common: 9}", "245: common: `9` is unknown here."),
        ("245: {$z-a used: none}", "245: $z-a used: write the lower end of the range first."),
        ("245: {help: Title}", "245: help: give the text in both languages"),
        ("245: {control: yes}", "245: control: a control field has no indicators or subfields."),
        ("264: {instead: 299}", "264: instead: there is no field 299"),
    ],
)
def test_a_malformed_field_is_refused_with_its_place(overlay, entry, message):
    overlay(f"fields:\n  {entry}")
    with pytest.raises(TableError) as raised:
        field_specs()
    assert str(raised.value).startswith(f"fields: {message}")


def test_a_malformed_term_is_refused(overlay):
    overlay("terms: {Linkage: [a, b]}")
    with pytest.raises(TableError, match="terms: Linkage: write the Croatian term"):
        field_specs()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("fields: {245: [", "cannot be read as YAML"),
        ("- fields", "must hold `name: value` pairs"),
        ("feilds: {245: {used: all}}", "`feilds` must be one of .*fields"),
        ("fields: all", "`fields` must be one of .* with `name: value` pairs under it"),
    ],
)
def test_a_malformed_overlay_is_refused_and_the_last_one_stays(overlay, text, message):
    overlay("fields: {264: {used: music}}")
    with pytest.raises(TableError, match=f"overlay.yaml.*{message}"):
        overlay(text)
    assert table("fields")["264"]["used"] == "music"


def test_scalars_stay_as_typed(tmp_path):
    path = tmp_path / "table.yaml"
    path.write_text("008: no\n010: 1.50\n")
    assert read_yaml(path) == {"008": "no", "010": "1.50"}


def test_layers_merge_mappings_and_replace_the_rest(tmp_path, monkeypatch):
    (tmp_path / "low").mkdir()
    (tmp_path / "high" / "sample").mkdir(parents=True)
    (tmp_path / "low" / "sample.yaml").write_text("a: {x: 1, y: [1, 2]}\nb: 1")
    (tmp_path / "high" / "sample" / "part.yaml").write_text("a: {y: [3], z: 4}")
    monkeypatch.setattr(tables, "LAYERS", (tmp_path / "low", tmp_path / "high"))
    assert table("sample") == {"a": {"x": "1", "y": ["3"], "z": "4"}, "b": "1"}
