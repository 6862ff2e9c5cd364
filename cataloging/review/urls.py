from django.urls import path

from cataloging.review.views import actions, fixes, history, quality, queue, record

app_name = "review"
urlpatterns = [
    path("", queue.page, name="queue"),
    path("approve", queue.approve_chosen, name="approve_chosen"),
    path("<int:pk>", record.page, name="record"),
    path("<int:pk>/submit", actions.submit, name="submit"),
    path("<int:pk>/approve", actions.approve, name="approve"),
    path("<int:pk>/return", actions.send_back, name="return"),
    path("<int:pk>/comment", actions.comment, name="comment"),
    path("<int:pk>/waive", actions.waive, name="waive"),
    path("<int:pk>/history", history.page, name="history"),
    path("<int:pk>/history/<int:version>", history.confirm_restoring, name="revision"),
    path("<int:pk>/restore", actions.restore, name="restore"),
    path("<int:pk>/delete", history.confirm_deleting, name="delete"),
    path("<int:pk>/delete/confirm", actions.delete, name="confirm_delete"),
    path("<int:pk>/undelete", actions.undelete, name="undelete"),
    path("comments/<int:pk>/settle", actions.settle, name="settle"),
    path("waivers/<int:pk>/withdraw", actions.withdraw, name="withdraw"),
    path("quality/", quality.page, name="quality"),
    path("quality/decisions", quality.decided, name="decided"),
    path("quality/rules/<str:rule_id>", fixes.preview, name="fix"),
    path("quality/fixes/<int:pk>", fixes.run_page, name="fix_run"),
    path("quality/fixes/<int:pk>/approve", fixes.approve, name="approve_fix"),
    path("quality/fixes/<int:pk>/undo", fixes.undo, name="undo_fix"),
    path("quality/fixes/<int:pk>/resume", fixes.resume, name="resume_fix"),
]
