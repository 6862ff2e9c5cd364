import pytest

from profiles.fields import field_specs
from profiles.material import scopes
from profiles.notation import format_field, parse_field
from profiles.sources import citations, source
from profiles.specs import EVERYWHERE
from profiles.tables import table
from profiles.text import Text

# Valid MARC 21 on which NSK's guidelines are silent, besides the local call numbers 09X.
UNMENTIONED = "010 013 023 025 082 083 251 334 335 341 353 361 384 387 532 788 857 881 882"


def part(name):
    """The spec that `245`, `245$h` or `245/1=0` names."""
    spec = field_specs()[name[:3]]
    if name[3:4] == "/":
        return spec.indicators[int(name[4]) - 1].codes[name[6].replace("#", " ")]
    return spec.subfields[name[4]] if name[3:] else spec


def unused_parts(field, scope):
    spec = field_specs()[field.tag]
    assert field.is_control == (not spec.indicators)
    parts = [spec, *(spec.subfields[code] for code, _ in field.subfields)]
    parts += [each.codes[c] for each, c in zip(spec.indicators, field.indicators, strict=True)]
    codes = [code for code, _ in field.subfields]
    assert [c for c in codes if codes.count(c) > 1 and not spec.subfields[c].repeatable] == []
    ranks = [spec.order.index(code) for code in codes if code in spec.order]
    assert ranks == sorted(ranks), format_field(field)
    return [each.label.en for each in parts if not each.usage & scope]


def test_every_line_of_the_correct_examples_is_valid_and_used(examples):
    assert len(examples) == 10
    for record in examples.values():
        for field in record.fields:
            assert unused_parts(field, scopes(record)) == [], format_field(field)
            assert field_specs()[field.tag].repeatable or record.all(field.tag) == [field]


def test_every_field_that_nsk_uses_has_help_and_an_example():
    bare = [
        tag
        for tag, spec in field_specs().items()
        if spec.usage and not (spec.help and spec.example and spec.source != "marc21")
    ]
    assert [tag for tag in bare if not tag.startswith("09")] == UNMENTIONED.split()


def test_every_example_is_its_own_field_as_nsk_uses_it():
    for tag, spec in field_specs().items():
        if spec.example:
            field = parse_field(spec.example)
            assert (field.tag, format_field(field)) == (tag, spec.example)
            assert unused_parts(field, spec.usage | EVERYWHERE) == [], spec.example
    lengths = [len(parse_field(part(tag).example).data) for tag in ("LDR", "006", "008")]
    assert lengths == [24, 18, 40]


def test_every_label_has_a_croatian_term_and_every_term_a_label():
    labels = set()
    for spec in field_specs().values():
        values = [code for each in spec.indicators for code in each.codes.values()]
        parts = (spec, *spec.indicators, *values, *spec.subfields.values())
        labels |= {each.label.en for each in parts}
    assert labels ^ set(table("terms")) == set()


@pytest.mark.parametrize(
    ("usage", "names"),
    [
        (
            set(),
            "130 264 336 337 338 440 501 590 690 762 800 830 880 100$e 245$s 250$3 310$b 530$u "
            "710$e 774$a 510/1=1 510/1=2 505/1=0 490/1=1 520/1=3 028/2=0 600/2=0 856/2=#",
        ),
        (
            {"music"},
            "240$m 240$n 240$o 240$p 240$r 240$s 240/1=0 700$n 700$p 700$r 710$t 655/2=4 351$b "
            "541$3 028/1=4",
        ),
        ({"continuing"}, "260$3 260/1=2 260/1=3 246$f 770$g 772$g 780$g 785$g"),
        (
            {"all"},
            "246$n 246$p 760$g 773$g 774$g 774$t 774$w 774/1=1 700/2=# 710/2=# 711/2=# 852/1=# "
            "852/1=4 080/1=# 511/1=1 035$9 886$b 022$l 022$m 024$z 300$f 082",
        ),
    ],
)
def test_where_nsk_uses_a_part(usage, names):
    assert [name for name in names.split() if part(name).usage != usage] == []


def test_a_field_in_full():
    spec = part("250")
    assert (spec.label, spec.repeatable) == (Text("Edition Statement", "Podatak o izdanju"), False)
    assert [list(each.codes) for each in spec.indicators] == [[" "], [" "]]
    assert [(each.code, each.repeatable, bool(each.usage)) for each in spec.subfields.values()] == [
        ("a", False, True),
        ("b", False, True),
        ("3", False, False),
        ("6", False, True),
        ("7", True, True),
        ("8", True, True),
    ]


def test_what_is_obsolete_is_known_and_unused():
    for name in ("440", "503", "020$b", "260/1=0"):
        assert (part(name).obsolete, part(name).usage) == (True, set()), name


def test_unused_fields_name_their_replacement():
    tags = ("130", "264", "440", "501", "336")
    assert [part(tag).instead for tag in tags] == ["730", "260", "490", "505", ""]


def test_local_and_system_fields_take_anything():
    for tag in ("945", "946", "980", "981", "996", "997", "998", "LKR", "FMT", "OWN", "CAT", "STA"):
        assert (part(tag).local, part(tag).repeatable, part(tag).usage) == (True, True, EVERYWHERE)
    assert part("998$t").label.hr == "Muzička zbirka"


def test_ranges_stand_for_each_code():
    assert "".join(part("245").indicators[1].codes) == "0123456789"
    assert len(part("880").subfields) == len(part("886").subfields) == 36


def test_coded_subfields_name_their_list():
    names = ("041$h", "044$a", "043$a", "700$4", "047$a", "048$b", "044$c")
    lists = ["languages", "countries", "areas", "relators", "composition_forms", "instruments", ""]
    assert [part(name).code_list for name in names] == lists


def test_a_label_can_differ_in_one_place():
    assert part("700$4").label == Text("Relationship", "Kôd odnosa")
    assert part("856").indicators[1].label == Text("Relationship", "Odnos")


def test_sources():
    assert " ".join(citations()) == "marc21 table music serials linking unimarc aleph"
    assert source("music").en == "NSK, Glazbena građa (2020)"
