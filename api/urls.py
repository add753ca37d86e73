from django.urls import path, re_path

from api import views

app_name = "api"
urlpatterns = [
    path("", views.Index.as_view(), name="index"),
    path("bridges/", views.BridgeList.as_view(), name="bridges"),
    # A number may hold slashes, so nothing can be routed below a bridge: lists take `?bridge=` instead.
    path("bridges/<path:number>/", views.BridgeDetail.as_view(), name="bridge"),
    path("ratings/", views.RatingList.as_view(), name="ratings"),
    path("ratings/<int:pk>/", views.RatingDetail.as_view(), name="rating"),
    path("runs/", views.RunList.as_view(), name="runs"),
    path("runs/<int:pk>/", views.RunDetail.as_view(), name="run"),
    path("runs/<int:pk>/failures/", views.FailureList.as_view(), name="failures"),
    path("rule-sets/", views.RuleSetList.as_view(), name="rule-sets"),
    path("rule-sets/<int:pk>/", views.RuleSetDetail.as_view(), name="rule-set"),
    re_path(r"", views.UnknownRoute.as_view()),
]
