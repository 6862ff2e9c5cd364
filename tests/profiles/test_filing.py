import pytest

from profiles.filing import nonfiling


@pytest.mark.parametrize(
    ("title", "language", "count"),
    [
        ("The road", "eng", 4),
        ("An end", "eng", 3),
        ("Another end", "eng", 0),
        ("A sada spektakularno", "hrv", 0),
        ("I promessi sposi", "ita", 2),
        ("I tako dalje", "hrv", 0),
        ("The best of Oliver", "hrv", 4),
        ("L’amour", "fre", 2),
        ("al-Qāhirah", "ara", 3),
        ('"Der Spiegel"', "ger", 5),
        ('Die "Hexe"', "ger", 5),
        ("[The road]", "eng", 0),
        ("A. Lincoln", "eng", 0),
        ("A & B", "eng", 0),
        ("Los Angeles", "spa", 0),
        ("The", "eng", 0),
        ("", "eng", 0),
        ("Die Welt", "|||", 4),
    ],
)
def test_nonfiling_characters(title, language, count):
    assert nonfiling(title, language) == count
