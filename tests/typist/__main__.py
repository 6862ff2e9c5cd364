"""python -m tests.typist --seed 1"""

import argparse

from tests.support import CORPUS
from tests.typist import report, results, sources

parser = argparse.ArgumentParser(description="Types real records carelessly, and judges them.")
parser.add_argument("--seed", type=int, default=1)
parser.add_argument("--part", choices=sources.PARTS, default="all", help="of the corpus")
parser.add_argument("--typed", action="store_true", help="show what was typed for each miss")
options = parser.parse_args()

found, left_out = results.of_examples(options.seed)
if CORPUS.exists():
    more, more_left_out = results.of_corpus(options.seed, options.part)
    found, left_out = found + more, left_out + more_left_out
for result in found:
    if lines := list(report.misses(result)):
        print(*lines, sep="\n")
        if options.typed:
            print(f"  typed {result.source.name}: {result.careless.rows}")
print(*report.table(found, left_out), sep="\n")
