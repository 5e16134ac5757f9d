"""`python -m analyzer` is the `analyze` command."""

import sys

from analyzer.cli import main

sys.exit(main())
