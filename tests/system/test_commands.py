"""The commands, called within the test's own process."""

import io
import json
from datetime import timedelta
from functools import partial

import pytest
from django.contrib.auth.backends import ModelBackend

from assessment.models.runs import Run
from tests.stock import add_bridge, edit, example, listed, rate, work_off
from traglast.accounts.models import Token, User
from traglast.accounts.services import add_first_account
from traglast.cli import main
from traglast.commands import rerate

pytestmark = pytest.mark.django_db(transaction=True)
authenticate = partial(ModelBackend().authenticate, None)


@pytest.fixture
def traglast(capsys):
    def call(*arguments, status=0):
        assert main(arguments) == status
        return capsys.readouterr()

    return call


@pytest.fixture
def no_pool(monkeypatch):
    """Other processes could not see the test's database."""
    monkeypatch.setattr(rerate, "_workers_for", lambda run: work_off() or io.StringIO())


def test_user_add_prints_a_password_that_works(traglast):
    password = traglast("user", "add", "checker", "--role", "engineer").out.split()[-1]
    assert authenticate(username="checker", password=password).role == "engineer"


def test_typed_password_is_used_and_not_printed(traglast, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("keystone and voussoir\n"))
    assert "keystone" not in traglast("user", "add", "checker", "--ask-password").out
    assert authenticate(username="checker", password="keystone and voussoir").role == "viewer"


def test_weak_password_is_refused(traglast, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("1234\n"))
    assert "too short" in traglast("user", "add", "checker", "--ask-password", status=1).err
    assert not User.objects.exists()


def test_lost_password_can_be_replaced(traglast):
    name, lost = add_first_account()
    password = traglast("user", "password", name).out.split()[-1]
    assert authenticate(username=name, password=password)
    assert not authenticate(username=name, password=lost)


def test_token_stands_alone_on_a_line_and_opens_the_api(traglast, client):
    User.objects.create_user("reader")
    [token] = traglast("token", "reader").out.splitlines()
    assert client.get("/api/v1/", headers={"Authorization": f"Bearer {token}"}).status_code == 200


def test_token_can_expire_and_have_a_label(traglast):
    User.objects.create_user("reader")
    assert len(traglast("token", "reader", "--days", "30", "--label", "nightly").out.split()) == 1
    token = Token.objects.get(name="nightly")
    assert round((token.expiry - token.created) / timedelta(days=1)) == 30


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["user", "add", "taken"], "already exists"),
        (["user", "add", "two words"], "valid username"),
        (["user", "add", "\udcff"], "valid username"),
        (["user", "add", "new", "--role", "chief"], "viewer, inspector, engineer, admin"),
        (["user", "password", "nobody"], "no account 'nobody'"),
        (["token", "\udcff"], "no account"),
        (["token", "taken", "--days", "0"], "from 1 to 3650 days"),
        (["token", "taken", "--label", "two\nlines"], "one line"),
        (["rerate", "--rules", "newest"], "no rule set “newest”"),
        (["worker"], "needs REDIS_URL"),
    ],
)
def test_bad_input_gives_one_line(traglast, arguments, words):
    User.objects.create_user("taken")
    output = traglast(*arguments, status=1)
    [line] = output.err.splitlines()
    assert words in line
    assert output.out == ""


def test_bad_option_gives_one_line(capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["serve", "--port", "70000"])
    assert capsys.readouterr().err == "traglast serve: argument --port: must be a number from 0 to 65535\n"


def test_german_locale_gives_german(traglast, monkeypatch):
    monkeypatch.setenv("LANG", "de_DE.UTF-8")
    assert "Es gibt kein Konto" in traglast("token", "nobody", status=1).err


def test_json_is_english_in_a_german_locale(traglast, monkeypatch):
    monkeypatch.setenv("LANG", "de_DE.UTF-8")
    assert "no rule set" in traglast("rerate", "--json", "--rules", "newest", status=1).err


def test_rerate_counts_each_outcome_and_names_failures(traglast, no_pool):
    add_bridge("BW 1", structure=example("arch"))
    add_bridge("BW 2", structure=example("outline"))
    add_bridge("BW 3")
    add_bridge("BW 4", structure=example("arch", span_m=9000))
    output = traglast("rerate", "--json", status=1)

    report = json.loads(output.out)
    assert report.pop("seconds") >= 0
    expected = {"run": Run.objects.get().pk, "rated": 1, "screened": 1, "not_rated": 1, "failed": 1}
    assert report.items() >= expected.items()
    assert "traglast: BW 4: " in output.err


def test_rerate_stale_leaves_fresh_ratings(traglast, no_pool):
    fresh, changed = add_bridge("BW 1"), add_bridge("BW 2")
    rate(fresh, changed)
    edit(changed, structure=example("outline"))
    assert "0 rated, 1 screened, 0 not rated" in traglast("rerate", "--stale").out


def test_rerate_trial_sets_no_current_rating(traglast, no_pool):
    bridge = add_bridge()
    assert "1 not rated" in traglast("rerate", "--trial").out
    assert listed(bridge).rating_status is None
