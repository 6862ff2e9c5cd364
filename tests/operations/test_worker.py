from datetime import timedelta

import pytest
from django.utils import timezone
from django_tasks_db.models import DBTaskResult, get_date_max

from cataloging.operations.worker import LEASE, tend_leases


def running_task(worker_id, age):
    return DBTaskResult.objects.create(
        status="RUNNING",
        worker_ids=[worker_id],
        started_at=timezone.now() - age,
        args_kwargs={"args": [], "kwargs": {}},
        run_after=get_date_max(),
    )


@pytest.mark.parametrize(
    ("owner", "age", "status"),
    [
        ("other", LEASE * 2, "READY"),
        ("other", timedelta(seconds=1), "RUNNING"),
        ("this", LEASE * 2, "RUNNING"),
    ],
)
def test_only_a_dead_workers_task_is_requeued(db, owner, age, status):
    task = running_task(owner, age)

    tend_leases("this")

    task.refresh_from_db()
    assert task.status == status


def test_health_says_when_no_worker_is_alive(db, client):
    assert client.get("/health").json() == {"database": "ok", "tasks": "ok"}

    running_task("gone", LEASE * 2)
    assert client.get("/health").json() == {"database": "ok", "tasks": "stalled"}

    tend_leases("gone")
    assert client.get("/health").json() == {"database": "ok", "tasks": "ok"}
