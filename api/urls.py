from django.urls import path, re_path

from api.views import bridges, index, inspections, ratings, reports, rule_sets, runs, stock

app_name = "api"
urlpatterns = [
    path("", index.Index.as_view(), name="index"),
    *bridges.urlpatterns,
    *inspections.urlpatterns,
    *ratings.urlpatterns,
    *reports.urlpatterns,
    *runs.urlpatterns,
    *rule_sets.urlpatterns,
    *stock.urlpatterns,
    re_path(r"", index.UnknownRoute.as_view()),
]
