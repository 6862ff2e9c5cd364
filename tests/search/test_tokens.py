from cataloging.records.search import tokens
from cataloging.records.summary import summarise


def test_too_many_tokens_are_cut_between_two_of_them(new_book, monkeypatch):
    """PostgreSQL refuses an empty token, which a cut just after a space would leave."""
    summary = summarise(new_book)
    whole = set(tokens.tokens_of(summary, new_book, set()).split())

    for limit in range(200, 240):
        monkeypatch.setattr(tokens, "_MOST_BYTES", limit)
        kept = tokens.tokens_of(summary, new_book, set())[1:-1].split(" ")

        assert set(kept) < whole
