"""`validate`, `fix` and `convert`, which need no database, and the parts other commands share."""

from cataloging.filecommands.arguments import main

__all__ = ["main"]
