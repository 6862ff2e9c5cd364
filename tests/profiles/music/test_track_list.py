import pytest

from profiles.music.track_list import Track, read_tracks


@pytest.mark.parametrize(
    ("text", "titles"),
    [
        ("1. Toleranca|2. Žeđam", "Toleranca|Žeđam"),
        ("1 Toleranca|2 Žeđam", "Toleranca|Žeđam"),
        ("01 - Toleranca|02) žeđam|[3] Vesla", "Toleranca|žeđam|Vesla"),
        ("1.Toleranca|2.Žeđam", "Toleranca|Žeđam"),
        ("1. toleranca|2. žeđam|3. vesla", "toleranca|žeđam|vesla"),
        ("Strana A|A1 Galeb|A2 Skalinada|Strana B|B1 Malinkonija", "Galeb|Skalinada|Malinkonija"),
        ("CD 1|1-1 Galeb|1-2 Nadalina|CD 2:|2-1 Oprosti", "Galeb|Nadalina|Oprosti"),
        ("1. 24 preludija|2. 3 etide", "24 preludija|3 etide"),
        ("24 preludija|99 Luftballons|1979", "24 preludija|99 Luftballons|1979"),
        ("1. simfonija|2. simfonija", "1. simfonija|2. simfonija"),
        ("7 Seconds|Nocturno", "7 Seconds|Nocturno"),
        ("3:15|Sonata, op. 27", "3:15|Sonata, op. 27"),
        ("Galeb ;|I tako dalje...", "Galeb|I tako dalje..."),
    ],
)
def test_track_numbers_are_told_from_titles(text, titles):
    assert [track.title for track in read_tracks(text.split("|"))] == titles.split("|")


@pytest.mark.parametrize(
    ("ending", "duration"),
    [
        (" 3:45", "3:45"),
        (" (03:45)", "03:45"),
        (" [1:03:45]", "1:03:45"),
        (" – 3'45''", "3'45"),
        (" ........ 3:45", "3:45"),
    ],
)
def test_a_duration_is_taken_off(ending, duration):
    assert read_tracks([f"Galeb{ending}"]) == [Track("Galeb", "", duration)]


@pytest.mark.parametrize(
    ("line", "layout", "title", "composer"),
    [
        ("Ludwig van Beethoven: Sonata: Allegro", "", "Sonata: Allegro", "Ludwig van Beethoven"),
        ("Galeb i ja / Runjić, Zdenko", "", "Galeb i ja", "Runjić, Zdenko"),
        ("Sonata u D-duru: Allegro", "", "Sonata u D-duru: Allegro", ""),
        ("Uvod / Ples za dvoje", "", "Uvod / Ples za dvoje", ""),
        ("Zdenko Runjić - Galeb", "", "Galeb", "Zdenko Runjić"),
        ("Zdenko Runjić - Galeb", "composer_first", "Galeb", "Zdenko Runjić"),
        ("Galeb – Zdenko Runjić", "composer_last", "Galeb", "Zdenko Runjić"),
        ("Don Giovanni: Uvertira", "titles", "Don Giovanni: Uvertira", ""),
    ],
)
def test_a_composer_is_told_from_the_title(line, layout, title, composer):
    assert read_tracks([line], layout) == [Track(title, composer)]
