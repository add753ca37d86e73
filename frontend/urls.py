from frontend.views import (
    accounts,
    bridge,
    editing,
    importing,
    inspections,
    ratings,
    reports,
    rule_sets,
    runs,
    stock,
    transports,
    vehicles,
)

urlpatterns = [
    *accounts.urlpatterns,
    *bridge.urlpatterns,
    *editing.urlpatterns,
    *importing.urlpatterns,
    *inspections.urlpatterns,
    *ratings.urlpatterns,
    *reports.urlpatterns,
    *rule_sets.urlpatterns,
    *runs.urlpatterns,
    *stock.urlpatterns,
    *transports.urlpatterns,
    *vehicles.urlpatterns,
]
