"""Labels for narrow columns, where the format's own would be cut before they differ."""

from profiles.text import Text, texts


def short(label: Text) -> Text:
    """Looked up by the English label, so that one which a library has reworded stays its own."""
    return texts(__file__, "labels").get(label.en, label)
