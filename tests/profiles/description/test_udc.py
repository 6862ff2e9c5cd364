import pytest

from profiles.description.udc import first_fault
from tests.profiles.rules.support import records_in
from tests.support import PRINTED, corpus

WELL_FORMED = """
    0 | 630 | 78.082.2 | 780.614.3.087 | (086.76) | 821.111(73)-31=163.42 | 113/119 | 611.1/.8
    62-1/-9 | 78.01/.09 | 811.163.42'373.21 | 94(497.5)"1991/1995"(093) | 94(4)"18/19"
    94(37)"-0054"
    929Tesla, N. | 821.163.42-05 Marulić, M. | 821.163.42.09Krleža, M.(082) | 908(497.5-3 Istra)
    338(4-67EU) | 004.438C++ | 004.42MS Word 2010 | [37+008](497.5) | 575::576.3 | 31:[622+669](485)
    (0:82-992) | 398.21(=161.1) | (0.034.44) | 523.44*433 | 821.163.42-3.09 | 94(497.5).04 | =111
    37.091.3:51 | 272-726.2(497.521.2)"19":929 | 323.15(497.5=112.2) | 930.85(4)".../18"
    821.111=03.111
"""


@pytest.mark.parametrize(
    "number", [each.strip() for line in WELL_FORMED.strip().split("\n") for each in line.split("|")]
)
def test_a_well_formed_number_passes(number):
    assert first_fault(number) is None


@pytest.mark.parametrize(
    ("number", "rest"),
    [
        ("82x..111((73-31==", "x..111((73-31=="),
        ("821111", "821111"),
        ("82.111", ".111"),
        ("821..111", "..111"),
        ("821,111", ",111"),
        ("821.111 (73)", " (73)"),
        ("821.111(73", ""),
        ("821.111)", ")"),
        ("94(497.5]", "]"),
        ("94()", ")"),
        ('94"19', '"19'),
        ("37:", ""),
        ("37; 51", "; 51"),
        ("UDK 37", "UDK 37"),
        ("-31", "-31"),
    ],
)
def test_the_first_fault_is_found(number, rest):
    assert number[first_fault(number) :] == rest


@pytest.mark.parametrize("name", ["", "alephseq/nkcr.seq", "alephseq/ghent-100.seq"])
def test_real_numbers_pass(name):
    records = records_in(corpus(name) if name else PRINTED)
    numbers = [number for record in records for number in record.select("080$a")]
    assert {first_fault(number) for number in numbers} == {None}
