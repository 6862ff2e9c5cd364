import pytest

from profiles.record import data_field
from tests.formats.samples import BOOK, LEADER, entries, faults, only, record, written

ONE = written([BOOK], "mrk")


def test_what_is_written():
    priced = record(BOOK.fields[1], data_field("020", " 1", [("c", "$5 {a\\b}")]))
    assert written([priced], "mrk").decode().split("\n") == [
        f"=LDR  {LEADER}",
        r"=008  200101s2020\\\\ci\\\\\\\\\\\\000\0\hrv\\",
        r"=020  \1$c{dollar}5 {lcub}a{bsol}b{rcub}",
        "",
        "",
    ]


@pytest.mark.parametrize(
    ("spelled", "text"),
    [
        ("{Dstrok}ur{dstrok}evi{acute}c", "Đurđević"),
        ("{caron}Sarić", "Šarić"),
        ("{U+0107} &#x0107; {eacute} {E9}c", "ć ć é č"),
        ("{esc}(NmIR{esc}(B", "Мир"),
        ("{lcub}acute{rcub} {unknown} C:\\dir US$ 5", "{acute} {unknown} C:\\dir US$ 5"),
    ],
)
def test_mnemonics(spelled, text):
    assert only(f"=LDR  {LEADER}\n=500  \\\\$a{spelled}".encode()).select("500$a") == [text]


@pytest.mark.parametrize("data", [ONE.rstrip() + b"\n", ONE.replace(b"\n", b"\n\n")])
def test_blank_lines_may_be_missing_or_doubled(data):
    assert [entry.record for entry in entries(data * 2)] == [BOOK] * 2


def test_a_record_without_a_leader_is_not_merged_into_the_one_before():
    headless = ONE.partition(b"\n")[2]
    assert faults(ONE + headless + ONE) == [None, "The record has no leader (LDR). Add one.", None]
