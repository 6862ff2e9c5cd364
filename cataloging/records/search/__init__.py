"""Finding records and headings."""
