"""Who may use each route and page, with every method, on records that exist."""

import re
from contextlib import contextmanager

import pytest
from django.db import connection, transaction
from django.test import Client

from tests.api.records import address, routes
from traglast.accounts.models import User
from traglast.accounts.services import issue_token

ROLES = ["anonymous", "viewer", "inspector", "engineer", "admin"]
READS, WRITES = ["GET", "HEAD", "OPTIONS"], ["POST", "PUT", "PATCH", "DELETE"]
# The least role that reads, and the least that writes. With None, no method changes anything for anybody.
DECISIONS = {
    ("anonymous", None): "healthz",
    ("anonymous", "anonymous"): "login",
    ("viewer", "viewer"): "logout set_language own_account revoke_token",
    ("viewer", None): """
        dashboard bridge_list bridge bridge_changes waiting work_list map map_data map_boundary map_places
        inspections_due inspection finding finding_by_number photo thumbnail import_template
        run_list run run_progress comparison rating rating_history report report_pdf
        rule_set_list rule_set_detail rule_set_differences download_rule_set
        api:index api:schema api:docs api:history api:deletions api:dashboard api:work-list api:export
        api:photo-file api:photo-thumbnail api:import-template api:run api:run-failures api:comparison
        api:comparison-export api:ratings api:rating api:rating-changes api:rating-report api:rule-set
        api:rule-set-differences api:rule-set-export api:rule-set-draft-export
        dashboard_first stock_sheet
        vehicle_list vehicle download_vehicle transport_list transport transport_progress crossing
        api:transport-check api:transport-check-report api:crossing api:crossing-report
        document document_page document_picture api:document-file
        api:api.views.index.UnknownRoute
    """,
    ("viewer", "inspector"): """
        api:inspections api:inspection api:findings api:finding api:photos api:photo api:imports
        api:documents api:document
    """,
    ("viewer", "engineer"): """
        api:bridges api:bridge api:bridges-bulk api:finding-no-damage api:calculations api:runs api:run-cancel
        api:run-retry api:rating-approvals api:rule-sets api:rule-set-default api:rule-set-confirmations
        api:rule-set-confirmation api:rule-set-drafts api:rule-set-draft api:rule-set-draft-publish
        api:vehicles api:vehicle api:transport-checks
        api:classifications api:classification
    """,
    ("inspector", "inspector"): """
        add_inspection edit_inspection remove_inspection add_finding edit_finding repair_finding
        remove_observation remove_photo import_upload import_preview
        add_documents edit_document remove_document
    """,
    ("engineer", "engineer"): """
        add_bridge edit_bridge describe_bridge remove_bridge editing_rows editing_sketch editing_try
        add_classification edit_classification withdraw_classification
        record_no_damage rate_bridge start_run cancel_run retry_run decide_on_rating
        upload_rule_set copy_rule_set edit_rule add_rule remove_rule rename_rule_set publish_rule_set
        discard_rule_set make_default_rule_set confirm_rule
        add_vehicle edit_vehicle remove_vehicle start_transport repeat_transport accept_targets
    """,
    ("admin", "admin"): "account_list account reset_password create_token status map_background",
}
LEAST = {name: roles for roles, names in DECISIONS.items() for name in names.split()}
UNKNOWN_ROUTE = "api:api.views.index.UnknownRoute"


def test_every_route_has_a_decision():
    assert {name for name, _, _ in routes()} == set(LEAST), "Enter the route in DECISIONS."


@pytest.fixture
def requests_of(records, settings, tmp_path):
    """Every route and method as this role may or may not use it, with a function that sends the request."""
    settings.TRAGLAST_BOUNDARY_FILE = str(boundary := tmp_path / "boundary.geojson")
    boundary.write_text('{"type": "FeatureCollection", "features": []}')

    def of(role, *, admitted):
        browser, program = Client(), Client()
        if role != "anonymous":
            browser.force_login(user := User.objects.create_user(role, role=role))
            program = Client(headers={"Authorization": f"Bearer {issue_token(user)}"})
        for name, pattern, route in routes():
            to_read, to_write = LEAST[name]
            for method in READS + WRITES:
                least = to_read if method in READS else to_write or to_read
                if (ROLES.index(role) >= ROLES.index(least)) == admitted:
                    client = program if name.startswith("api:") else browser
                    yield name, method, *send(client, method, address(name, pattern, route, records))

    return of


def send(client, method, url):
    """The response and the statements that wrote. Nothing of it lasts."""
    cookies = client.cookies.output(header="")
    with transaction.atomic(), writes() as written:
        response = client.generic(method, url)
        transaction.set_rollback(True)
    client.cookies.clear()
    for line in cookies.splitlines():
        client.cookies.load(line)
    if response.streaming:
        response.getvalue()  # Closes the file.
    return response, written


@contextmanager
def writes():
    def note(execute, sql, *arguments):
        if re.match(r"\s*(INSERT|UPDATE|DELETE)", sql):
            written.append(sql)
        return execute(sql, *arguments)

    written = []
    with connection.execute_wrapper(note):
        yield written


def is_refusal(response):
    return response.status_code in (401, 403) or response.get("Location", "").startswith("/login/?next=")


@pytest.mark.parametrize("role", ROLES[:-1])
def test_too_low_a_role_is_refused_and_changes_nothing(requests_of, role):
    faults, refused, asked = [], set(), set()
    for name, method, response, written in requests_of(role, admitted=False):
        asked.add(name)
        if is_refusal(response):
            refused.add(name)
        # A page may check the method first.
        if written or not (is_refusal(response) or (response.status_code == 405 and role != "anonymous")):
            faults.append((name, method, response.status_code, written))
    assert (faults, refused) == ([], asked)


@pytest.mark.parametrize(
    "role", [pytest.param(role, marks=pytest.mark.slow) for role in ROLES[1:]] + ROLES[:1]
)
def test_high_enough_a_role_is_admitted(requests_of, role):
    faults = []
    for name, method, response, written in requests_of(role, admitted=True):
        status, only_reads = response.status_code, method in READS or LEAST[name][1] is None
        # Below the role that writes, the API refuses a method before it looks whether the route has it.
        lacks_method = status == 403 and name.startswith("api:") and method in WRITES and only_reads
        is_served = not is_refusal(response) and status < 500 and (status != 404 or name == UNKNOWN_ROUTE)
        if (written and only_reads) or not (is_served or lacks_method):
            faults.append((name, method, status, written))
    assert faults == []


def test_session_opens_only_what_pages_link_to(records, client):
    client.force_login(records.owner)
    opened = {
        name
        for name, pattern, route in routes()
        if name.startswith("api:")
        and client.options(address(name, pattern, route, records)).status_code != 401
    }
    files = "export comparison-export import-template photo-file photo-thumbnail rating-report"
    files += " transport-check-report crossing-report document-file"
    assert opened == {f"api:{name}" for name in ["schema", "docs", *files.split()]}
