"""Who may open a view. Every view needs a login unless it says otherwise."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django_htmx.middleware import HtmxDetails

from cataloging.accounts.models import User

View = TypeVar("View", bound=Callable[..., Any])


class Request(HttpRequest):
    """A request as a view behind the login sees it."""

    user: User
    htmx: HtmxDetails


def supervisor_required(view: View) -> View:
    @wraps(view)
    def checked(request: Request, *args: Any, **kwargs: Any) -> Any:
        if not request.user.is_supervisor:
            raise PermissionDenied
        return view(request, *args, **kwargs)

    return cast(View, checked)
