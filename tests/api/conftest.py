import pytest
from rest_framework.test import APIClient

from tests.api.records import add_records
from traglast.accounts.models import User
from traglast.accounts.services import issue_token


@pytest.fixture
def client_of(db):
    """Makes a client that sends the token of a new account, which is named after its role."""

    def make(role):
        token = issue_token(User.objects.create_user(role, role=role))
        client = APIClient(headers={"Authorization": f"Bearer {token}"})
        client.default_format = "json"
        return client

    return make


@pytest.fixture
def api(client_of):
    return client_of("engineer")


@pytest.fixture
def records(db, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path / "photos"
    return add_records()
