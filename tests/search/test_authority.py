import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.urls import reverse

from cataloging.records.search.authority import heading_findings, loading
from cataloging.records.search.completion import complete
from cataloging.records.search.models import (
    AuthorityChunk,
    AuthorityForm,
    AuthorityLoad,
    HeadingKind,
)
from profiles import tables
from profiles.notation import format_field
from tests.search.authority_file import FORESTS, LADO, SENOA, SENOA_SON, TWAIN, as_file, authority
from tests.search.books import book

PAGE = reverse("search:authorities")


@pytest.fixture
def load(db, tmp_path):
    def loaded(*records, options=(), extra=b""):
        path = tmp_path / "authorities.mrc"
        path.write_bytes(as_file(*records) + extra)
        call_command("authorities", path, *options)

    return loaded


def verdicts(*lines):
    record = book(*lines)
    return [
        (each.rule, each.fix and format_field(each.fix(record).fields[each.place.field]))
        for each in heading_findings(record)
    ]


def authorised():
    return sorted(AuthorityForm.objects.filter(variant="").values_list("key", flat=True))


UNKNOWN, UNSURE = [("heading-unknown", None)], [("heading-variant", None)]


def variant(fixed):
    return [("heading-variant", fixed)]


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        ("100 1# $aTwain, Mark,$d1835-1910.$4aut", []),
        ("700 12 $aŠenoa, August$4aut$tBranka", []),
        ("100 1# $aTwain, Mark", UNKNOWN),
        ("700 0# $aSnodgrass$4aut", variant("700 1# $aTwain, Mark,$d1835-1910$4aut")),
        ("600 17 $aSenoa, August$xŽivot$2x", variant("600 17 $aŠenoa, August$xŽivot$2x")),
        ("100 1# $aŠenoa, A.", UNSURE),
        ("700 0# $aLado Hrvatski", UNSURE),
        ("650 #7 $aŠume$zHrvatska$2nskps", []),
        ("650 #7 $aGajevi$zLika$2nskps", variant("650 #7 $aŠume$zLika$2nskps")),
        ("650 #4 $aLivade", UNKNOWN),
        ("650 #0 $aForests", []),
        ("655 #7 $aSonate$2nskzs", []),
        ("700 1# $4aut", []),
    ],
)
def test_headings_are_checked_where_the_file_holds_their_kind(load, field, expected):
    load(TWAIN, SENOA, SENOA_SON, FORESTS, LADO)

    assert verdicts(field) == expected


def test_a_doubtful_variant_names_the_choices(load, django_assert_num_queries):
    load(SENOA, SENOA_SON, LADO)

    with django_assert_num_queries(2):
        found = heading_findings(book("100 1# $aŠenoa, A.", "700 0# $aLado Hrvatski"))

    assert [each.message.render("en").partition(". Use ")[2] for each in found] == [
        "Šenoa, Aleksandar / Šenoa, August.",
        "Lado (710).",
    ]


def test_nothing_is_checked_without_a_file(db):
    assert verdicts("100 1# $aBilo tko") == []


def test_the_overlay_can_switch_a_check_off(load, tmp_path):
    load(TWAIN)
    (tmp_path / "overlay.yaml").write_text("rules: {heading-unknown: {severity: off}}")
    tables.use_overlay(tmp_path / "overlay.yaml")
    try:
        assert verdicts("100 1# $aBilo tko") == []
    finally:
        tables.use_overlay(None)


def test_the_record_page_shows_the_findings(load, add, client_of, cataloguer):
    load(TWAIN)

    page = client_of(cataloguer).get(add("100 1# $aClemens, Samuel").get_absolute_url())

    assert "Use Twain, Mark, 1835-1910." in page.text


def test_a_variant_completes_to_the_authorised_form(load, add):
    load(TWAIN)
    for name in ("Clemens, Samuel", "Clement, Ivo", "Twain, Mark,$d1835-1910"):
        add(f"100 1# $a{name}")

    def offered(text):
        found = complete(HeadingKind.NAMES, text)
        return [(each.value, each.count, each.authorised, each.variant) for each in found]

    assert offered("clem") == [
        ("Twain, Mark", 1, True, "Clemens, Samuel"),
        ("Clement, Ivo", 1, False, ""),
    ]
    assert offered("tw") == [("Twain, Mark", 1, True, "")]


def test_later_files_update_withdraw_and_replace(load, capsys):
    load(TWAIN, SENOA, LADO)
    load(TWAIN, TWAIN)
    assert AuthorityForm.objects.count() == 7

    load(authority(2, "100 1# $aŠenoa, Milan"), authority(5, status="d"))
    assert authorised() == ["senoa milan", "twain mark 1835 1910"]

    load(FORESTS, options=["--replace"])
    assert authorised() == ["sume"]
    assert verdicts("100 1# $aBilo tko") == []
    assert capsys.readouterr().err.splitlines()[-1] == (
        "Headings loaded: 1, removed: 2. Records passed over: 0, unreadable: 0."
    )


def test_records_that_establish_no_heading_are_passed_over(load):
    work = authority(7, "100 1# $aŠenoa, August.$tBranka", "400 1# $aŠenoa, August.$tUčiteljica")

    load(TWAIN, work, authority(8, "150 ## $aUputnica", kind="b"), book("100 1# $aAutor"))

    assert (authorised(), AuthorityLoad.objects.get().passed_over) == (["twain mark 1835 1910"], 3)


def test_a_wrong_or_damaged_file_removes_nothing(load):
    load(TWAIN)

    with pytest.raises(CommandError, match="no MARC 21 authority record"):
        load(book("245 00 $aKnjiga"), options=["--replace"])
    with pytest.raises(CommandError, match="no earlier heading was removed"):
        load(SENOA, options=["--replace"], extra=as_file(LADO)[:60])
    with pytest.raises(SystemExit, match="1"):
        load(SENOA, extra=as_file(LADO)[:60])

    assert authorised() == ["senoa august", "twain mark 1835 1910"]


def upload(client, data):
    client.post(PAGE, {"file": SimpleUploadedFile("imena.mrc", data)})
    pk = AuthorityLoad.objects.latest("pk").pk
    for _ in range(2):
        loading.load_upload.call(pk)
    return client.get(PAGE)


def test_a_supervisor_uploads_and_removes_the_file(client_of, supervisor, monkeypatch):
    monkeypatch.setattr(loading, "_CHUNK", 100)
    client = client_of(supervisor)

    page = upload(client, as_file(TWAIN, SENOA, FORESTS))

    assert page.context["totals"] == [("Personal names", 2), ("Subject terms", 1)]
    assert not AuthorityChunk.objects.exists()
    client.post(reverse("search:remove_authorities"))
    assert (authorised(), client.get(PAGE).context["totals"]) == ([], [])


def test_an_upload_that_is_not_marc_says_so(client_of, supervisor):
    page = upload(client_of(supervisor), b"PK\x03\x04 not records")

    [(load, _, faults)] = page.context["loads"]
    assert load.status == "failed"
    assert "ZIP" in faults[0]


def test_a_cataloguer_may_not(client_of, cataloguer):
    client = client_of(cataloguer)

    assert client.get(PAGE).status_code == client.post(PAGE).status_code == 403
    assert client.post(reverse("search:remove_authorities")).status_code == 403
