from django.urls import re_path

from api.views import (
    bridges,
    calculations,
    classifications,
    drafts,
    findings,
    history,
    imports,
    index,
    inspections,
    photos,
    ratings,
    reports,
    rule_sets,
    runs,
    stock,
    transports,
    vehicles,
)

app_name = "api"
urlpatterns = [
    *index.urlpatterns,
    *bridges.urlpatterns,
    *history.urlpatterns,
    *inspections.urlpatterns,
    *findings.urlpatterns,
    *photos.urlpatterns,
    *classifications.urlpatterns,
    *imports.urlpatterns,
    *stock.urlpatterns,
    *calculations.urlpatterns,
    *runs.urlpatterns,
    *ratings.urlpatterns,
    *reports.urlpatterns,
    *rule_sets.urlpatterns,
    *drafts.urlpatterns,
    *vehicles.urlpatterns,
    *transports.urlpatterns,
    re_path(r"", index.UnknownRoute.as_view()),
]
