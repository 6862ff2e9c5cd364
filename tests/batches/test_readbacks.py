import pytest

from cataloging.exchange.batches import learning, making, readbacks
from cataloging.exchange.batches.models import File
from cataloging.records import store
from cataloging.records.models import Reason, Record, Revision
from profiles.text import UserError
from tests.batches.office import data, fresh, marc, outcomes, ready, remarks, staying
from tests.imports.support import file_of, records_in


def numbers():
    return list(Record.objects.order_by("pk").values_list("control_number", "system_number"))


NONE = [("", ""), ("", "")]
BOTH = [("001193001", "001200001"), ("001193002", "001200002")]


@pytest.fixture
def batch(office):
    office.book("Prva"), office.book("Druga")
    return office.batch()


@pytest.fixture
def log(office, batch):
    return office.load(batch)


@pytest.fixture
def export(office, log):
    return office.aleph.export("001200001", "001200002")


def test_learning_its_own_numbers_needs_no_follow_up(office, export):
    office.bring(export)
    assert (numbers(), ready(), staying()) == (BOTH, [], {})
    assert {(row.state, row.approved_version) for row in Record.objects.all()} == {("approved", 2)}
    assert not File.objects.filter(batch=None).exists()


def test_a_log_teaches_system_numbers_and_no_001(office, batch, log, export):
    assert outcomes(office.bring(log, batch)) == ["numbered"] * 2
    assert (numbers(), ready()) == ([("", "001200001"), ("", "001200002")], [])
    assert outcomes(office.bring(log.replace(b"\n", b"\r\n"), batch)) == ["known"] * 2
    with pytest.raises(UserError, match="cannot be cancelled"):
        making.cancel(batch, office.supervisor)
    office.approve(office.note(Record.objects.get(title="Prva")))
    assert "would erase them" in staying()["Prva"]
    office.bring(export)
    assert (numbers(), ready()) == (BOTH, [("Prva", "OLD")])


@pytest.mark.parametrize(
    ("given", "reason"),
    [
        (b"001200001NSK01\n", "lines in the log: 1; records in the NEW file: 2"),
        (b"001200001ZAG01\n001200002ZAG01\n", "names the base ZAG01"),
        (b"001200001NSK01\nerror\xff\n", "Line 2 of the log is not"),
        (b"000000000NSK01\n001200001NSK01\n", "Line 1 of the log is not"),
        (b"001200001NSK01\n001200001NSK01\n", "do not rise"),
        (b"000667423NSK01\n000667424NSK01\n", "already belongs to “Na cesti”"),
    ],
)
def test_a_log_that_does_not_fit_is_refused_whole(office, batch, catalogue, given, reason):
    with pytest.raises(UserError, match=reason):
        office.bring(given, batch)
    assert numbers()[:2] == NONE


def test_a_log_needs_its_batch_and_that_must_stand(office, batch, log):
    with pytest.raises(UserError, match="Open the batch"):
        office.bring(log)
    previewed = office.preview(log, batch)
    making.cancel(batch, office.supervisor)
    assert outcomes(office.apply(previewed)) == ["refused"] * 2
    with pytest.raises(UserError, match="was cancelled"):
        office.bring(log, batch)


@pytest.mark.parametrize("step", [1, 100])
def test_an_export_corrects_a_wrong_log(office, batch, export, monkeypatch, step):
    monkeypatch.setattr(readbacks, "STEP", step)
    office.bring(b"001200000NSK01\n001200001NSK01\n", batch)
    office.bring(export)
    assert (numbers(), ready()) == (BOTH, [])


def test_a_stranger_under_a_number_from_a_wrong_log_is_not_taken_for_ours(office, batch):
    office.bring(b"000667423NSK01\n000667424NSK01\n", batch)
    assert outcomes(office.bring(office.aleph.export("000667424"))) == ["refused"]
    assert numbers()[1] == ("", "000667424")


def test_our_own_files_teach_nothing(office, batch):
    with pytest.raises(UserError, match="own file kartoteka-"):
        office.bring(data(batch, "NEW"))
    renumbered = data(batch, "NEW").replace(b"90000000", b"00000007")
    assert outcomes(office.bring(renumbered)) == ["refused"] * 2
    making.cancel(batch, office.supervisor)
    assert numbers() == NONE


def test_another_librarys_copy_teaches_nothing(office, export):
    read_back = office.bring(export.replace(b"003   L HR-ZaNSK", b"003   L HR-ZaZAG"))
    assert (outcomes(read_back), numbers()) == (["refused"] * 2, NONE)


@pytest.mark.parametrize("format", ["iso2709", "marcxml", "aleph"])
def test_a_converted_export_teaches_001_and_the_log_the_rest(office, batch, log, export, format):
    read_back = office.bring(file_of(*records_in(export), format=format))
    assert "no system number" in remarks(read_back)[0]
    assert numbers() == [("001193001", ""), ("001193002", "")]
    office.bring(log, batch)
    assert (numbers(), ready()) == (BOTH, [])


def test_a_file_loaded_twice_is_noticed(office, batch, export):
    office.load(batch)
    assert outcomes(office.bring(office.aleph.export())) == ["refused"] * 4
    office.bring(export)
    read_back = office.bring(office.aleph.export())
    assert (outcomes(read_back), numbers()) == (["known", "known", "refused", "refused"], BOTH)
    assert "whether Aleph has it twice" in remarks(read_back)[0]


def test_two_records_never_get_one_number(office, export, catalogue):
    assert outcomes(office.bring(export.replace(b"001200002 ", b"001200001 "))) == ["refused"] * 2
    taken = export.replace(b"001200001 ", b"000667424 ").replace(b"001193002", b"000230041")
    assert outcomes(office.bring(taken)) == ["refused"] * 2
    assert numbers()[:2] == NONE


def test_a_known_system_number_is_not_changed(office, export):
    office.bring(export)
    read_back = office.bring(export.replace(b"001200002 ", b"001300000 "))
    assert (outcomes(read_back), numbers()) == (["known", "refused"], BOTH)


def test_a_batch_that_was_cancelled_but_loaded_is_not_sent_again(office, batch, export):
    making.cancel(batch, office.supervisor)
    assert outcomes(office.bring(export)) == ["numbered"] * 2
    assert ready() == [("Prva", "OLD"), ("Druga", "OLD")]


def test_an_imported_record_learns_its_system_number_by_its_001(office, examples):
    row = store.save(store.Change(examples["000005291"]), None, Reason.IMPORT)
    office.bring(office.aleph.export())
    assert (numbers(), fresh(row).state) == ([("000005290", "000005291")], "imported")
    assert marc(row) == examples["000005291"]


def test_an_interrupted_run_goes_on_where_it_stopped(office, export, monkeypatch):
    monkeypatch.setattr(readbacks, "STEP", 1)
    read_back, real = office.preview(export), learning.learn

    def fail_on_the_second(read_back, *args):
        real(read_back, *args)
        if read_back.cursor:
            raise OSError("killed")

    monkeypatch.setattr(learning, "learn", fail_on_the_second)
    with pytest.raises(OSError, match="killed"):
        office.apply(read_back)
    assert numbers() == [BOTH[0], NONE[1]]
    monkeypatch.setattr(learning, "learn", real)
    assert office.apply(read_back).stage == "done"
    assert (numbers(), Revision.objects.count()) == (BOTH, 4)


def test_a_damaged_record_is_refused_and_the_others_are_read(office, export):
    read_back = office.bring(export.replace(b"001200001 24510 L", b"001200001 2"))
    assert (outcomes(read_back), numbers()) == (["refused", "numbered"], [NONE[0], BOTH[1]])
