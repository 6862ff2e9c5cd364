from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_not_required
from django.urls import path
from django.views.i18n import set_language

from cataloging.accounts import views

app_name = "accounts"
urlpatterns = [
    path("login", auth.LoginView.as_view(template_name="accounts/login.html"), name="login"),
    path("logout", auth.LogoutView.as_view(), name="logout"),
    path("language", login_not_required(set_language), name="language"),
    path("password", views.change_password, name="password"),
    path("library", views.library, name="library"),
    path("people", views.people, name="people"),
    path("people/new", views.person, name="new_person"),
    path("people/<int:pk>", views.person, name="person"),
    path("people/<int:pk>/password", views.reset_password, name="reset_password"),
    path("departments/new", views.department, name="new_department"),
    path("departments/<int:pk>", views.department, name="department"),
    path("departments/<int:pk>/remove", views.remove_department, name="remove_department"),
]
