from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path
from django.views.generic import RedirectView
from django.views.i18n import set_language

from frontend import views

urlpatterns = [
    path("", RedirectView.as_view(pattern_name="bridge_list")),
    path("login/", LoginView.as_view(redirect_authenticated_user=True), name="login"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("language/", set_language, name="set_language"),
    path("bridges/", views.bridge_list, name="bridge_list"),
    # A number may hold slashes, so nothing can follow it.
    path("bridges/<path:number>/", views.bridge_page, name="bridge"),
    path("rate/<path:number>/", views.rate_bridge, name="rate_bridge"),
    path("waiting/<path:number>/", views.waiting, name="waiting"),
]
