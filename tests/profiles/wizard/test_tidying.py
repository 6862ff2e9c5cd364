import pytest

from profiles.wizard import tidying


@pytest.mark.parametrize(
    ("typed", "unit", "stored"),
    [
        ("24x30", "cm", "24 x 30 cm"),
        ("21cm", "cm", "21 cm"),
        ("88 str", "str.", "88 str."),
        ("XII, 88 str.", "str.", "XII, 88 str."),
        ("250 listova", "str.", "250 listova"),
        ("sv.", "sv.", "sv."),
    ],
)
def test_numbers_get_their_unit_once(typed, unit, stored):
    assert tidying.with_unit(typed, unit) == stored


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ("19,90 €", "EUR 19,90"),
        ("€19,90", "EUR 19,90"),
        ("95,00 kn", "HRK 95,00"),
        ("12 USD", "USD 12"),
        ("HRK 129,00", "HRK 129,00"),
        ("50 din", "50 din"),
    ],
)
def test_the_currency_comes_first(typed, stored):
    assert tidying.price(typed) == stored


@pytest.mark.parametrize(
    ("typed", "stored"), [("s.l.", "[S. l.]"), ("[S. n.]", "[s. n.]"), ("SN Liber :", "SN Liber")]
)
def test_an_unknown_place_or_publisher_is_bracketed(typed, stored):
    assert tidying.imprint_name(typed) == stored
