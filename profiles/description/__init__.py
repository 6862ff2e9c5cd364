"""One reader for each notion of a description, as people type and paste it.

The readers know nothing of wizards, so that rules and imports read a text in the same way. Where a
text can be read in several ways, a reader gives the likeliest and says what is in doubt.
"""
