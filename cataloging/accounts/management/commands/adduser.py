import secrets
import sys
from argparse import ArgumentParser
from typing import Any

from django.core.management import CommandError

from cataloging.accounts.forms import NewPersonForm
from cataloging.accounts.models import Role
from cataloging.command import CatalogueCommand


class Command(CatalogueCommand):
    help = "Adds a person and prints a generated password, which they can change in the browser."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", metavar="NAME", help="the name to sign in with")
        parser.add_argument("--role", required=True, choices=Role.values)
        parser.add_argument("--code", default="", help="the cataloguer's code for field 998")
        parser.add_argument(
            "--password-stdin", action="store_true", help="read the password from standard input"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        is_given = options["password_stdin"]
        password = sys.stdin.readline().rstrip("\r\n") if is_given else secrets.token_urlsafe(12)
        details = {"username": options["name"], "role": options["role"], "code": options["code"]}
        form = NewPersonForm({**details, "password1": password, "password2": password})
        if not form.is_valid():
            problems = {
                f"{name.rstrip('12')}: {error}"
                for name, errors in form.errors.items()
                for error in errors
            }
            raise CommandError(" ".join(sorted(problems)), returncode=2)
        user = form.save()
        self.stderr.write(f"Added {user.username} as a {user.role}.")
        if not is_given:
            self.stdout.write(f"Password: {password}")
