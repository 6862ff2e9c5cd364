import io
import signal
import subprocess
from typing import NamedTuple

import pytest
from django.core.management import call_command

from cataloging import formats
from cataloging.exchange.imports import engine
from cataloging.exchange.imports.candidates import fingerprint
from cataloging.exchange.imports.models import Job
from cataloging.exchange.imports.originals import original_of
from cataloging.filecommands import workers
from cataloging.records import store
from cataloging.records.links.models import Link
from cataloging.records.models import Reason, Record
from profiles.identity import local_key
from profiles.notation import parse_field
from tests.imports.support import (
    book,
    file_of,
    numbered,
    records_in,
    stored,
    titles,
    unimarc_serial,
)
from tests.installation import installation
from tests.support import CLEAN, corpus


class Ran(NamedTuple):
    status: int
    output: bytes
    lines: list[str]


@pytest.fixture
def run(db, tmp_path, capsysbinary, monkeypatch):
    """An argument in bytes stands for a file with that content."""
    monkeypatch.setenv("LANGUAGE", "en")
    monkeypatch.chdir(tmp_path)

    def ran(command, *arguments):
        names = []
        for at, each in enumerate(arguments):
            if isinstance(each, bytes):
                (tmp_path / f"f{at}").write_bytes(each)
            names.append(f"f{at}" if isinstance(each, bytes) else str(each))
        status = 0
        try:
            call_command(command, *names)
        except SystemExit as stop:
            status = stop.code
        output, report = capsysbinary.readouterr()
        return Ran(status, output, report.decode().splitlines())

    return ran


def system_numbers():
    return list(Record.objects.order_by("pk").values_list("system_number", flat=True))


def test_correct_records_come_back_byte_for_byte(run):
    assert run("import", CLEAN) == (0, b"", [f"{CLEAN}: Records read: 10. Added: 10."])
    assert set(Record.objects.values_list("state", flat=True)) == {"imported"}
    exported = run("export", "--all", "--to", "aleph")
    assert exported == (0, CLEAN.read_bytes(), ["Records written: 10."])


def test_real_files_open_and_export_with_the_same_content(run, client_of, cataloguer):
    files = [corpus("alephseq/ghent-100.seq"), *sorted(corpus("croatian").iterdir())]
    given = [record for each in files for record in records_in(each.read_bytes())]
    assert run("import", *files).status == 1
    assert records_in(run("export", "--all", "--to", "aleph").output) == given
    assert set(system_numbers()) == {""}
    client = client_of(cataloguer)
    for row in Record.objects.order_by("-pk")[:10]:
        assert client.get(row.get_absolute_url()).status_code == 200


@pytest.mark.parametrize("format", formats.FORMATS)
def test_the_same_records_add_nothing_in_any_format(run, format):
    records = [book("Prva"), book("Druga"), book("").without(lambda field: field.tag == "245")]
    run("import", file_of(*records))
    lines = run("import", "--on-match", "add", file_of(*records, format=format)).lines
    assert stored() == records
    assert sum("skipped: It is already in the catalogue." in line for line in lines) == 3


def test_a_record_made_here_is_recognised_in_its_export(run, cataloguer, new_book):
    store.save(store.Change(new_book), cataloguer)
    ran = run("import", run("export", "--all", "--to", "iso2709").output)
    assert (ran.status, ran.lines[-1]) == (0, "f0: Records read: 1. Added: 0. Already held: 1.")


@pytest.mark.parametrize("chunk", [1, 400])
def test_records_that_only_look_alike_all_come_in(run, monkeypatch, chunk):
    monkeypatch.setattr(engine, "CHUNK_RECORDS", chunk)
    isbn = "020 ## $a9789532203356"
    records = [
        *(book("Pjesme"), book("Pjesme", "500 ## $aDrugi primjerak.")),
        *(book("Atlas", isbn), book("Atlas", isbn, "500 ## $aDotisak.")),
        *(book("Jedan", "001 1"), book("Dva", "001 1")),
        *(numbered("Tri", 3), numbered("Tri", 3, agency="DLC")),
    ]
    run("import", "--on-match", "skip", file_of(*records))
    assert stored() == records


def test_a_repeat_within_the_file_is_named(run):
    lines = run("import", file_of(book("Prva"), book("Druga"), book("Prva"))).lines
    assert titles() == ["Prva", "Druga"]
    assert "f0, record 3 (line 9): skipped: It is identical to record 1 of this file." in lines


def test_another_description_of_a_held_book_is_added_and_reported(run):
    isbn = "020 ## $a9789532203356"
    run("import", file_of(book("Atlas", isbn)))
    lines = run("import", file_of(book("Atlas", isbn, "500 ## $aKazalo."))).lines
    assert titles() == ["Atlas", "Atlas"]
    assert lines[0].endswith("as “Atlas” (same ISBN 9789532203356).")


@pytest.mark.parametrize("together", [True, False])
@pytest.mark.parametrize(
    ("options", "expected", "said"),
    [
        ((), ["Stari"], "not imported"),
        (("--on-match", "skip"), ["Stari"], "skipped"),
        (("--on-match", "add"), ["Stari", "Novi"], "added"),
        (("--on-match", "replace"), ["Novi"], "replaced"),
    ],
)
def test_the_same_number_with_other_content(run, options, expected, said, together):
    old, new = numbered("Stari", 7), numbered("Novi", 7)
    files = [file_of(old, new)] if together else [file_of(old), file_of(new)]
    report = "\n".join(run("import", *options, *files).lines)
    assert titles() == expected
    assert f"{said}: The catalogue had it with other content, as “Stari”" in report


def test_a_number_held_with_other_content_is_a_refusal(run, examples):
    run("import", CLEAN)
    changed = file_of(examples["000667424"].add(parse_field("500 ## $aKazalo.")))
    assert run("import", changed).status == 1
    assert run("import", "--on-match", "skip", changed).status == 0


def test_system_numbers_are_taken_only_from_the_librarys_own_aleph(run):
    given = [
        (numbered("Redni broj", 50), 1),
        (numbered("Iz Alepha", 51, "CAT ## $aBATCH"), 2),
        (numbered("Naš", 52), 700),
        (numbered("Tuđi", 53, agency="DLC"), 701),
        (book("Novi", "003 HR-ZaNSK"), 702),
        (numbered("Iz izvoza", 54), 900_000_001),
    ]
    run("import", file_of(*given, format="aleph"))
    assert system_numbers() == ["", "000000002", "000000700", "", "", ""]


def test_a_file_converted_to_sequential_teaches_no_system_numbers(run):
    converted = file_of(numbered("Iz Alepha", 51, "CAT ## $aBATCH"), format="aleph")
    run("import", converted)
    assert system_numbers() == [""]


def test_a_system_number_names_one_record(run):
    given = [(numbered("Prvi", 1), 70), (book("Razmak"), 5), (numbered("Drugi", 2), 70)]
    run("import", "--on-match", "add", file_of(*given, format="aleph"))
    assert system_numbers() == ["000000070", "", ""]


def test_replacing_learns_the_system_number_of_a_held_record(run):
    record = numbered("Naš", 52)
    run("import", file_of(record))
    from_aleph = file_of((record, 700), format="aleph")
    assert "does not have its system number" in run("import", from_aleph).lines[1]
    run("import", "--on-match", "replace", from_aleph)
    assert system_numbers() == ["000000700"]


def test_export_gives_no_record_the_number_of_another(run):
    store.save_all(
        [
            store.Change(book("Bez broja")),
            store.Change(numbered("Prvi", 1), system_number="000000001"),
            store.Change(numbered("Drugi", 2)),
        ],
        None,
        Reason.IMPORT,
    )
    output = run("export", "--all", "--to", "aleph").output
    numbers = [entry.system_number for entry in formats.read(io.BytesIO(output))]
    assert numbers == ["900000001", "000000001", "900000003"]


def test_a_local_key_is_kept_when_free(run):
    key = "035 ## $9(KARTOTEKA)abc123"
    run("import", "--on-match", "add", file_of(book("Prva", key), book("Druga", key)))
    first, second = Record.objects.order_by("pk")
    assert (first.key, [local_key(each) for each in stored()]) == ("abc123", ["abc123", ""])
    assert second.key != "abc123"


def test_our_own_record_back_from_aleph_is_sent_to_the_aleph_page(run, cataloguer, new_book):
    store.save(store.Change(new_book), cataloguer)
    [held] = stored()
    back = file_of((held.with_control("001", "001234567"), 800), format="aleph")
    ran = run("import", "--on-match", "replace", back)
    assert (ran.status, stored()) == (1, [held])
    assert "on the Aleph page" in ran.lines[0]


def test_bad_and_other_records_are_reported_and_the_rest_go_in(run):
    holdings = book("Primjerak").with_position("LDR/06", "x")
    authority = book("Ime").with_position("LDR/06", "z")
    deleted = book("Otpisana", "DEL ## $aY")
    given = file_of(holdings, authority, unimarc_serial("Vijenac", 5), deleted, format="json")
    nul = file_of(book("A@B"), format="json").replace(b"@", rb"\u0000")
    ran = run("import", given + b'{"leader": 5}\n' + nul)
    assert (ran.status, stored(), Record.objects.get().deleted) == (1, [deleted], True)
    assert "Records read: 6. Added: 1. Refused: 3. Not bibliographic: 2." in ran.lines[-1]


def test_an_unusable_file_does_not_keep_the_others_out(run):
    ran = run("import", "missing.mrc", b"Dear colleague", CLEAN)
    assert (ran.status, Record.objects.count(), Job.objects.count()) == (2, 10, 1)
    assert ran.lines[0].startswith("kartoteka: missing.mrc cannot be read")


def test_unimarc_needs_its_option_and_links_across_files(run):
    earlier = file_of(unimarc_serial("Vijenac", 11, "440 #1 $012$tNovi vijenac", "955 ## $aX"))
    later = file_of(unimarc_serial("Novi vijenac", 12))
    refused = run("import", earlier)
    assert (refused.status, "--unimarc" in refused.lines[0]) == (2, True)
    report = "\n".join(run("import", "--unimarc", earlier, later).lines)
    assert "not converted: 955" in report
    assert Link.objects.get().number == Record.objects.get(title="Novi vijenac").key
    run("import", "--unimarc", earlier)
    assert titles() == ["Vijenac", "Novi vijenac"]


def test_export_leaves_out_only_what_the_format_cannot_hold(run, tmp_path):
    run("import", file_of(numbered("Cijena 5{dollar}{dollar}", 1), book("Druga")))
    ran = run("export", "--all", "--to", "aleph", "-o", "out.seq")
    assert (ran.status, ran.lines[-1]) == (1, "Records written: 1. Left out: 1.")
    assert ran.lines[0].startswith("000000001 “Cijena 5$$”: left out:")
    assert records_in((tmp_path / "out.seq").read_bytes()) == [book("Druga")]


def test_records_examined_in_other_processes_arrive_whole(run, monkeypatch):
    monkeypatch.setattr(workers, "DONE_ALONE", 0)
    holdings = book("Primjerak").with_position("LDR/06", "x")
    ran = run("import", "--unimarc", file_of(unimarc_serial("Vijenac", 5), holdings, book("Đak")))
    assert titles() == ["Vijenac", "Đak"]
    assert original_of(Record.objects.earliest("pk")).marc == unimarc_serial("Vijenac", 5)
    assert any("Added: 2. Not bibliographic: 1." in line for line in ran.lines)


def test_fingerprints_tell_apart_where_a_text_stands():
    lines = ["500 ## $ax$by", "500 ## $axby", "500 #1 $ax$by", "500 ## $by$ax", "501 ## $ax$by"]
    assert len({fingerprint(book("A", line)) for line in lines}) == len(lines)


def test_a_killed_import_and_two_at_once_make_no_duplicates(tmp_path):
    records = [book(f"Knjiga {number}") for number in range(900)]
    # The repeated record is reported as soon as the first chunk is in.
    (path := tmp_path / "many.mrk").write_bytes(file_of(records[0], *records))
    with installation(tmp_path / "data") as site:
        with site.start("import", path, stderr=subprocess.PIPE) as killed:
            next(line for line in killed.stderr if "skipped" in line)
            killed.send_signal(signal.SIGKILL)
        both = [site.start("import", path, stderr=subprocess.DEVNULL) for _ in range(2)]
        assert [each.wait(timeout=120) for each in both] == [1, 1]
        assert records_in(site.run("export", "--all", "--to", "mrk").stdout.encode()) == records


def test_records_with_errors_are_counted_and_get_no_line_each(run):
    lines = CLEAN.read_bytes().splitlines(keepends=True)
    ran = run("import", b"".join(line for line in lines if line[10:13] != b"040"))
    assert ran.status == 1
    assert ran.lines[1].split()[:2] == ["10", "error"]
    assert ran.lines[2:] == ["f0: Records read: 10. Added: 10. With errors: 10."]
