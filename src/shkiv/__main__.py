import sys

from shkiv.cli import main

sys.exit(main())
