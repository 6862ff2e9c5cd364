import pytest

from cataloging.web.parameters import whole_number


@pytest.mark.parametrize(
    ("text", "number"), [("12", 12), ("", 0), ("-1", 0), ("²", 0), ("1" * 10, 0), ("1\x00", 0)]
)
def test_only_a_storable_number_is_one(text, number):
    assert whole_number(text) == number
