#!/usr/bin/env python
"""The `kartoteka` command, run from a checkout."""

import sys

from cataloging.cli import main

if __name__ == "__main__":
    sys.exit(main())
