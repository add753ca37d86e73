"""Rule sets: reading them, drafting them, and deciding about published ones."""

from django.urls import path

from . import deciding, drafting, reading

urlpatterns = [
    path("rule-sets/", reading.rule_set_list, name="rule_set_list"),
    path("rule-sets/differences/", reading.differences, name="rule_set_differences"),
    path("rule-sets/upload/", drafting.upload, name="upload_rule_set"),
    path("rule-sets/drafts/<int:pk>/edit/<path:key>", drafting.edit_rule, name="edit_rule"),
    path(
        "rule-sets/drafts/<int:pk>/add-like/<path:key>", drafting.edit_rule, {"as_new": True}, name="add_rule"
    ),
    path("rule-sets/drafts/<int:pk>/remove/<path:key>", drafting.remove_rule, name="remove_rule"),
    path("rule-sets/drafts/<int:pk>/rename/", drafting.rename, name="rename_rule_set"),
    path("rule-sets/drafts/<int:pk>/publish/", drafting.publish, name="publish_rule_set"),
    path("rule-sets/drafts/<int:pk>/discard/", drafting.discard, name="discard_rule_set"),
    path("rule-sets/<str:reference>/", reading.detail, name="rule_set_detail"),
    path("rule-sets/<str:reference>/download/", reading.download, name="download_rule_set"),
    path("rule-sets/<str:reference>/copy/", drafting.copy, name="copy_rule_set"),
    path("rule-sets/<str:reference>/default/", deciding.make_default, name="make_default_rule_set"),
    path("rule-sets/<str:reference>/confirm/<path:key>", deciding.confirm, name="confirm_rule"),
]
