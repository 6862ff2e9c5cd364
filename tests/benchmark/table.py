"""The results as Markdown, a row as soon as it is known."""


def start(*headings):
    print()
    row(*headings)
    row(*["---"] * len(headings))


def row(*cells):
    print(f"| {' | '.join(cells)} |", flush=True)


def verdict(is_met):
    return "met" if is_met else "**missed**"
