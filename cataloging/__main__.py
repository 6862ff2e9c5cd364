import sys

from cataloging.cli import main

sys.exit(main())
