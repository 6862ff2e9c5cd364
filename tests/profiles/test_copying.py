from datetime import date

from profiles.copying import copy_of
from profiles.identity import Library
from profiles.notation import format_field


def test_a_copy_keeps_the_description_and_nothing_that_identifies_the_original(examples):
    copy = copy_of(examples["000667424"], Library("HR-ZaZAG", "ZAG01"), date(2024, 3, 9))
    assert " ".join(field.tag for field in copy.fields) == (
        "003 007 008 040 041 042 044 080 100 240 245 260 300 490 500 500 700"
    )
    assert copy.value("LDR/05") == "n"
    assert [format_field(field) for field in copy.all("003", "008", "040", "260", "490")] == [
        "003 HR-ZaZAG",
        "008 240309s^^^^^^^^ci^^^^^^^^^^^^000^f^hrv^d",
        "040 ## $aHR-ZaZAG$bhrv$cHR-ZaZAG$eppiak",
        "260 ## $aKoprivnica :$bŠareni dućan.$e(Veliki Bukovec :$fKID)",
        "490 0# $aBiblioteka Hey Joe",
    ]
