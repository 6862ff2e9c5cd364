import re
import subprocess
import sys

from tests.benchmark import records
from tests.benchmark.visits import p95
from tests.support import CLEAN, ROOT

FIGURE = re.compile(r"[0-9][0-9,.]*")


def test_a_tiny_run_prints_the_table_and_leaves_nothing(tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    options = ["--parts", "sqlite", "--size", "100", "--requests", "1", "--corpus", CLEAN.parent]
    command = [sys.executable, "-m", "tests.benchmark", *options]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=600)
    assert run.returncode == 0, run.stderr
    head, rule, *lines = run.stdout.splitlines()[2:]
    assert head == "| SQLite, p95 | 10 records | 100 records | Target | Result |"
    assert rule == "| --- | --- | --- | --- | --- |"
    rows = [line.strip("| ").split(" | ") for line in lines]
    assert [row[0].partition(":")[0] for row in rows] == [
        "Live validation and preview, 60 fields",
        *["Search"] * 6,
        *("Complete a heading", "Review queue", "Open a record's page", "Open in the editor"),
        *("Save", "`audit`, whole process"),
    ]
    units = [[FIGURE.sub("n", cell) for cell in row[1:3]] for row in rows]
    assert units == [["n ms", "n ms"]] * 12 + [["n s", "n s"]]
    assert {row[4] for row in rows} <= {"met", "**missed**"}
    assert list(tmp_path.iterdir()) == []


def test_records_differ_from_each_other_and_not_from_run_to_run():
    corpus = records.corpus_in(CLEAN.parent)
    made = [corpus.record(number) for number in range(1, 201)]
    assert [each.control("001") for each in made] == [f"{n:09}" for n in range(1, 201)]
    assert len({each.value("245$a") for each in made}) > 195
    assert made[149] == records.Corpus(CLEAN.parent).record(150)


def test_p95_is_the_nearest_rank():
    assert [p95(range(1, count + 1)) for count in (1, 20, 100)] == [1, 19, 95]
