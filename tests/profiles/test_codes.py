import re
from pathlib import Path
from string import ascii_uppercase

import pytest

from profiles import tables
from profiles.codes import CODE_LISTS, code_list, iso_country, marc_country
from profiles.specs import EVERYWHERE, NOWHERE, Code
from profiles.tables import TableError
from profiles.text import Text
from tests.profiles.schemas import SCHEMAS, schema
from tests.support import unavailable

LINT = Path("/usr/share/perl5/MARC/Lint/CodeData.pm")
FIELD_OF = {
    "languages": ("041", "a"),
    "countries": ("044", "a"),
    "areas": ("043", "a"),
    "relators": ("100", "4"),
    "instruments": ("048", "a"),
}
# Current here, and absent from the other copies, which predate them.
NEWER = {
    "languages": "cnr zgh",
    "countries": "gg im je",
    "areas": "e-gg--- e-im--- e-je---",
    "relators": (
        "anc aue aup bka cad cop dbd dgc djo edd fon gdv ink ltr mka mup mxe nan onp pad pnc rap "
        "rxa sde sfx swd tad tau tlg tlh vfx waw wfs wft wfw wts"
    ),
}
# Obsolete here and current there: Guernsey, Jersey and the Isle of Man now have their own codes.
WITHDRAWN = {"countries": "uik", "areas": "e-uk-ui"}
# Obsolete here and absent there: the other copies list no discontinued relators.
OLDER = {"relators": "clb grt voc"}


def listed(differences, name):
    return set(differences.get(name, "").split())


def ours(name, *, obsolete):
    return {code.code for code in code_list(name).values() if code.obsolete is obsolete}


@pytest.mark.parametrize("name", FIELD_OF)
@pytest.mark.parametrize("copy", SCHEMAS)
def test_list_agrees_with_another_copy(copy, name):
    tag, subfield = FIELD_OF[name]
    spec = schema(copy)["fields"][tag]["subfields"][subfield]
    theirs = (spec.get("codelist") or schema(copy)["codelists"][spec["codes"]])["codes"]
    width = 7 if name == "areas" else 0
    current = {code.ljust(width, "-") for code in theirs if code[0] != "-"}
    # A code given to a new country, as `ai` was, is current.
    obsolete = {code[1:].ljust(width, "-") for code in theirs if code[0] == "-"} - current
    withdrawn = listed(WITHDRAWN, name)
    assert ours(name, obsolete=False) == (current | listed(NEWER, name)) - withdrawn
    assert ours(name, obsolete=True) == obsolete | withdrawn | listed(OLDER, name)


@pytest.mark.parametrize(
    ("name", "variable", "obsolete_in_both_schemas"),
    [
        ("languages", "LanguageCodes", ""),
        ("countries", "CountryCodes", "na"),
        ("areas", "GeogAreaCodes", "i-xo--- nwna---"),
    ],
)
def test_list_agrees_with_marclint(name, variable, obsolete_in_both_schemas):
    if not LINT.exists():
        unavailable("libmarc-lint-perl is not installed.")
    line = re.search(rf'^%{variable} = .*\("(.*)"\)', LINT.read_text("latin-1"), re.MULTILINE)
    theirs = set(line[1].split()) - set(obsolete_in_both_schemas.split())
    assert ours(name, obsolete=False) == (theirs | listed(NEWER, name)) - listed(WITHDRAWN, name)


@pytest.mark.parametrize("name", CODE_LISTS)
def test_successors_are_current(name):
    codes = code_list(name)
    assert {code.successor for code in codes.values()} - {""} <= ours(name, obsolete=False)


@pytest.mark.parametrize("name", CODE_LISTS)
def test_current_codes_can_be_told_apart_by_label(name):
    labels = [code.label for code in code_list(name).values() if not code.obsolete]
    for names in zip(*labels, strict=True):
        assert [each for each in set(names) if names.count(each) > 1] == []


@pytest.mark.parametrize(
    ("name", "code", "english", "croatian"),
    [
        ("languages", "hrv", "Croatian", "hrvatski"),
        ("languages", "ger", "German", "njemački"),
        ("languages", "slv", "Slovenian", "slovenski"),
        ("languages", "slo", "Slovak", "slovački"),
        ("countries", "ci", "Croatia", "Hrvatska"),
        ("countries", "no", "Norway", "Norveška"),
        ("countries", "gau", "Georgia (State)", "Georgia (savezna država)"),
        ("areas", "e-ci---", "Croatia", "Hrvatska"),
        ("relators", "trl", "Translator", "prevoditelj"),
        ("relators", "mcp", "Music copyist", "notograf"),
        ("composition_forms", "op", "Operas", "Opere"),
        ("instruments", "ka", "Piano (keyboard)", "klavir"),
    ],
)
def test_labels(name, code, english, croatian):
    assert code_list(name)[code] == Code(code, Text(english, croatian))


@pytest.mark.parametrize(
    ("name", "code", "successor"),
    [
        ("languages", "scr", "hrv"),
        ("languages", "scc", "srp"),
        ("countries", "us", "xxu"),
        ("countries", "yu", ""),
        ("relators", "voc", "sng"),
    ],
)
def test_obsolete_codes(name, code, successor):
    found = code_list(name)[code]
    assert (found.obsolete, found.successor) == (True, successor)


def test_the_iso_code_of_croatia_is_no_marc_code():
    assert "hr" not in code_list("countries")


@pytest.mark.parametrize(
    ("iso", "marc"),
    [("HR", "ci"), ("CI", "iv"), ("AT", "au"), ("AU", "at"), ("SI", "xv"), ("RS", "rb"),
     ("DE", "gw"), ("GB", "xxk"), ("US", "xxu"), ("ES", "sp"), ("GE", "gs"), ("YU", "yu")],
)  # fmt: skip
def test_countries_correspond_both_ways(iso, marc):
    assert (marc_country(iso), iso_country(marc)) == (marc, iso)


def test_countries_that_correspond_one_way_or_not_at_all():
    assert [iso_country(code) for code in ("nyu", "enk", "ci ", "xx", "hr")] == [
        "US", "GB", "HR", "", "",
    ]  # fmt: skip
    assert [marc_country(code) for code in ("hr", "HK", "ZZ", "")] == ["ci", "cc", "", ""]


def test_every_iso_country_has_a_current_marc_code():
    current = ours("countries", obsolete=False)
    pairs = (first + second for first in ascii_uppercase for second in ascii_uppercase)
    # ISO 3166-1 has 249 codes. Kosovo's XK is customary, and East Germany's DD is withdrawn.
    assert len({iso for iso in pairs if marc_country(iso) in current} - {"XK", "DD"}) == 249


def test_a_list_is_read_only_when_asked_for(overlay, monkeypatch):
    overlay("")
    read, names = tables.read_yaml, []
    monkeypatch.setattr(tables, "read_yaml", lambda path: names.append(path.name) or read(path))
    code_list("relators")
    code_list("relators")
    assert names == ["relators.yaml"]


def test_overlay_adds_a_code_and_changes_a_status(overlay):
    overlay(
        """
        languages:
          codes: {ckm: Chakavian | čakavski}
          obsolete: {mis: und}
          used: {zxx: music, und: none}
        """
    )
    languages = code_list("languages")
    assert languages["ckm"] == Code("ckm", Text("Chakavian", "čakavski"))
    assert (languages["mis"].successor, languages["scr"].successor) == ("und", "hrv")
    assert [languages[code].usage for code in ("zxx", "und", "hrv")] == [
        {"music"}, NOWHERE, EVERYWHERE,
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("codes: {zz: Atlantis}", "codes: zz: write the label in both languages"),
        ("codes: {zz: {en: A, hr: B}}", "codes: zz: write the value as `English | hrvatski`"),
        ("codes: {ZZ: A | B}", "codes: ZZ: write the code as two or three small letters"),
        ("codes: [zz]", "codes: give one `code: value` pair on each line"),
        ("zz: A | B", "`zz` is unknown. Use one of codes, obsolete, used"),
        ("obsolete: {ci: hr}", "obsolete: `hr` is unknown. Add it under `codes` first"),
        ("obsolete: {ci: ci}", "obsolete: ci: name another code as the successor"),
        ("used: {ci: never}", "used: ci: write none, or any of all, music, continuing"),
        ("iso: {ci: HRV}", "`ci` and `HRV` cannot correspond"),
    ],
)
def test_a_faulty_overlay_names_the_place_and_the_remedy(overlay, entry, message):
    overlay(f"countries: {{{entry}}}")
    with pytest.raises(TableError, match=re.escape(f"countries: {message}")):
        marc_country("HR")


def test_unknown_list():
    with pytest.raises(TableError, match="no code list `planets`"):
        code_list("planets")
