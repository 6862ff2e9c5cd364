"""Runs background tasks, and hands a dead worker's task to a living one.

django-tasks leaves a task "running" for ever if its worker is killed. So a worker keeps renewing
`started_at` on its own task, and any worker requeues a task whose lease has run out. Every task
is therefore written to carry on from its last commit.
"""

import logging
import threading
import time
import uuid
from datetime import timedelta

from django.db import Error, connection
from django.utils import timezone
from django_tasks import TaskResultStatus
from django_tasks_db.management.commands.db_worker import Worker
from django_tasks_db.models import DBTaskResult

logger = logging.getLogger(__name__)

RENEWAL_SECONDS = 5
LEASE = timedelta(seconds=30)


def run_worker() -> None:
    worker_id = uuid.uuid4().hex
    threading.Thread(target=_keep_leases, args=[worker_id], daemon=True).start()
    Worker(
        queue_names=["*"],
        excluded_queue_names=[],
        backend_name="default",
        interval=0.5,
        batch=False,
        startup_delay=False,
        max_tasks=None,
        worker_id=worker_id,
    ).run()


def tend_leases(worker_id: str) -> None:
    now = timezone.now()
    for task in DBTaskResult.objects.running():
        unchanged = DBTaskResult.objects.running().filter(pk=task.pk, started_at=task.started_at)
        if task.worker_ids[-1:] == [worker_id]:
            unchanged.update(started_at=now)
        elif task.started_at < now - LEASE and unchanged.update(status=TaskResultStatus.READY):
            logger.warning("Resuming %s, whose worker has stopped", task.task_path)


def is_keeping_up() -> bool:
    """False when tasks wait and no living worker is on any of them."""
    overdue = timezone.now() - LEASE
    running = DBTaskResult.objects.running()
    return running.filter(started_at__gte=overdue).exists() or not (
        running.exists() or DBTaskResult.objects.ready().filter(enqueued_at__lt=overdue).exists()
    )


def _keep_leases(worker_id: str) -> None:
    while True:
        try:
            tend_leases(worker_id)
        except Error as error:
            logger.warning("Could not renew the task's lease: %s", error)
            connection.close()
        time.sleep(RENEWAL_SECONDS)
