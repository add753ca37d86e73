from django.urls import path
from django.views.generic import RedirectView

from frontend.views import accounts, bridge, editing, inspections, ratings, reports, rule_sets, runs, stock

urlpatterns = [
    path("", RedirectView.as_view(pattern_name="bridge_list")),
    *accounts.urlpatterns,
    *bridge.urlpatterns,
    *editing.urlpatterns,
    *inspections.urlpatterns,
    *ratings.urlpatterns,
    *reports.urlpatterns,
    *rule_sets.urlpatterns,
    *runs.urlpatterns,
    *stock.urlpatterns,
]
