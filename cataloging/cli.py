"""The `kartoteka` command."""

import os
import sys
from collections.abc import Sequence

from cataloging import environment
from profiles.tables import TableError

FILE_COMMANDS = ("validate", "fix", "convert")

USAGE = """\
usage: kartoteka COMMAND [options]      (kartoteka COMMAND --help says more)

  serve [--host H] [--port P]           run the web editor
  worker                                run background tasks for other servers
  adduser NAME --role R                 add a cataloguer or a supervisor

  validate FILE... [--json]             list what is wrong in files
  fix FILE -o OUT [--adapt]             repair every mechanical fault
  convert FILE --to FORMAT [-o OUT]     change a file's format, or map UNIMARC

  import FILE...                        add files to the catalogue
  export --all --to FORMAT [-o OUT]     write the catalogue out
  audit [--json]                        list faults in the catalogue's links
  authorities FILE... [--replace]       load the library's authority file
  backup FILE, restore FILE             save and bring back everything
"""


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    if not arguments or arguments in (["-h"], ["--help"], ["help"]):
        print(USAGE, end="", file=sys.stdout if arguments else sys.stderr)
        return 0 if arguments else 2
    try:
        return _run(arguments)
    except (TableError, OSError) as error:
        print(f"kartoteka: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


def _run(arguments: list[str]) -> int:
    if arguments == ["--version"]:
        from importlib.metadata import version

        print(version("kartoteka"))
        return 0
    if arguments[0] in FILE_COMMANDS:
        from cataloging import filecommands

        environment.apply_overlay()
        return filecommands.main(arguments)
    return _run_in_django(arguments)


def _run_in_django(arguments: list[str]) -> int:
    import django
    from django.core.management import execute_from_command_line, get_commands

    os.environ["DJANGO_SETTINGS_MODULE"] = "cataloging.settings"
    try:
        django.setup()
    except ValueError as error:
        print(f"kartoteka: check DATABASE_URL and KARTOTEKA_URL: {error}", file=sys.stderr)
        return 2
    if arguments[0] not in (*get_commands(), "help"):
        print(f"kartoteka: there is no command {arguments[0]!r}.\n\n{USAGE}", file=sys.stderr)
        return 2
    execute_from_command_line(["kartoteka", *arguments])
    return 0
