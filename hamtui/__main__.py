"""`python -m hamtui`."""

from hamtui.cli.main import main

raise SystemExit(main())
