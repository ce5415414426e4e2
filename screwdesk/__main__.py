from screwdesk.cli import main

raise SystemExit(main())
