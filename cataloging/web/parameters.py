"""Values from addresses and hidden inputs, which can be anything at all."""


def whole_number(text: str) -> int:
    """The number, or 0 for what is none or is too large for a database's integer column."""
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else 0
