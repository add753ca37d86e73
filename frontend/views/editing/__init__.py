"""Adding, editing and removing a bridge, and its history."""

from django.urls import path

from . import history, pages, previews, removal

urlpatterns = [
    path("add/", pages.add_bridge, name="add_bridge"),
    path("edit/<path:number>/", pages.edit_bridge, name="edit_bridge"),
    path("describe/<path:number>/", pages.describe_bridge, name="describe_bridge"),
    path("remove/<path:number>/", removal.remove_page, name="remove_bridge"),
    path("changes/<path:number>/", history.bridge_changes, name="bridge_changes"),
    path("editing/rows/", previews.rows, name="editing_rows"),
    path("editing/sketch/", previews.sketch, name="editing_sketch"),
    path("editing/try/", previews.try_out, name="editing_try"),
]
