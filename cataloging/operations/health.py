import logging

from django.contrib.auth.decorators import login_not_required
from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache

from cataloging.operations.worker import is_keeping_up

logger = logging.getLogger(__name__)


@login_not_required
@never_cache
def health(request: HttpRequest) -> JsonResponse:
    """503 only without a database: people can still catalogue while the worker is down."""
    try:
        return JsonResponse({"database": "ok", "tasks": "ok" if is_keeping_up() else "stalled"})
    except Error as error:
        logger.error("The database does not answer: %s", error)
        return JsonResponse({"database": "down"}, status=503)
