"""`traglast backup` and `traglast restore`. What comes back is compared through the models, row by row."""

import io
import json
import random
import shutil
import sys
import zipfile
from pathlib import Path

import pytest
from django.apps import apps
from django.contrib.auth.models import Group, Permission
from django.core.management import call_command
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import JSONField, Value
from PIL import Image

import traglast.accounts.migrations
from api.models import Configuration, KeptAnswer
from assessment.approvals import decide
from assessment.models.approvals import Decision
from assessment.models.ratings import Rating
from assessment.models.rule_sets import Confirmation, DefaultChoice, RuleSetDraft
from assessment.stock import bridges_due
from frontend.models import BackgroundChoice
from inventory.inspections.photos import add_photo
from inventory.inspections.services import add_inspection, record_finding
from inventory.models import Bridge, Classification
from tests.documents import add_drawing, drawing
from tests.installation import Installation, postgresql_and_redis
from tests.stock import add_bridge, edit, example, rate
from tests.transports import add_vehicle, check_route
from traglast.accounts.models import User
from traglast.accounts.services import issue_token
from traglast.backups.archive import BackupError, open_verified
from traglast.cli import main

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture(autouse=True)
def photos(settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path / "photos"
    return settings.MEDIA_ROOT


@pytest.fixture
def file(tmp_path):
    return tmp_path / "stock.zip"


@pytest.fixture
def traglast_says(capsys):
    def call(*arguments, status=0):
        assert main([str(argument) for argument in arguments]) == status, capsys.readouterr().err
        output = capsys.readouterr()
        [line] = (output.err if status else output.out).splitlines()
        return line

    return call


@pytest.fixture
def small_backup(traglast_says, file, photos):
    """Of one bridge and two files. The database is empty again."""
    add_bridge()
    photos.mkdir()
    for name in ("a.jpeg", "b.jpeg"):
        (photos / name).write_bytes(name.encode() * 20)
    traglast_says("backup", file)
    wipe(photos)
    return file


def fill_every_table():
    """Returns an API token."""
    user = User.objects.create_user("prüferin", password="keystone", role="engineer")
    group, permission = Group.objects.create(name="unused"), Permission.objects.first()
    user.groups.add(group)
    user.user_permissions.add(permission)
    group.permissions.add(permission)

    extra = {"Straße": 'a "b"\\\n\u2028🌉', "tiny": 1e-7, "whole": 2.0, "nothing": None}
    bridge = add_bridge("BW 1/a", structure=example("arch"), latitude=0.1 + 50.2, extra=extra)
    edit(bridge, name="Mühlbach")
    inspection = add_inspection(bridge, {"type": "H", "date": "2024-05-06"}, by=None)
    scores = {"stability": 1, "traffic_safety": 0, "durability": 2}
    finding = record_finding(
        inspection, {"defect": "Riss", "component_group": "superstructure", **scores}, by=None
    )
    picture = io.BytesIO()
    Image.new("RGB", (40, 30), "grey").save(picture, "JPEG")
    add_photo(finding.latest, io.BytesIO(picture.getvalue()), by=user)
    document = add_drawing(bridge, drawing("PDF"), "Nachrechnung.pdf", by=user)
    Classification.objects.create(
        bridge=bridge, bridge_class="60", basis="external", date="2020-01-02", document=document
    )

    rate(Bridge.objects.get(), add_bridge("BW 2"))
    rating = Rating.objects.get(bridge=bridge)
    decide(rating, Decision.APPROVED, by=user)
    rules = rating.rule_set
    RuleSetDraft.objects.create(name="own", based_on=rules, rules_json=rules.rules_json)
    DefaultChoice.objects.create(name=rules.name)
    BackgroundChoice.objects.create(name="osm", chosen_by=user)
    Confirmation.objects.create(key="key", fingerprint="0" * 64, clause="1.2", confirmed_by=user)
    check_route(add_vehicle(), "BW 1/a", "BW 2", by=user)
    add_bridge("deleted").delete()
    Configuration.objects.create(fingerprint="0" * 64, since=rating.created_at)
    KeptAnswer.objects.create(account=user, key="nightly", status=202, body="{}")
    return issue_token(user, name="nightly", days=30)


def contents(photos):
    found = {
        model._meta.label: [
            {name: bytes(value) if isinstance(value, memoryview) else value for name, value in row.items()}
            for row in model._base_manager.order_by("pk").values()
        ]
        for model in apps.get_models(include_auto_created=True)
        if model._meta.app_label not in ("sessions", "axes")
    }
    return {**found, "files": {path: path.read_bytes() for path in photos.rglob("*") if path.is_file()}}


def wipe(photos):
    call_command("flush", interactive=False)
    shutil.rmtree(photos, ignore_errors=True)


def rewrite(file, change):
    with zipfile.ZipFile(file) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    manifest = json.loads(members["manifest.json"])
    change(manifest, members)
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in {**members, "manifest.json": json.dumps(manifest)}.items():
            archive.writestr(name, data)


def test_everything_comes_back_exactly(traglast_says, file, photos, client):
    token = fill_every_table()
    before = contents(photos)
    assert [name for name, rows in before.items() if not rows] == [], "Give these rows in `fill_every_table`."
    traglast_says("backup", file)
    wipe(photos)

    assert "Files: 3" in traglast_says("restore", file)

    assert contents(photos) == before
    assert not bridges_due().exists()
    assert client.get("/api/v1/bridges/", headers={"Authorization": f"Bearer {token}"}).json()["count"] == 2
    assert add_bridge("new").history.count() == 1  # Not the deleted bridge's id, and with it its history.
    assert file.stat().st_mode & 0o777 == 0o600


@pytest.mark.services
def test_trial_moves_to_postgresql_and_back(traglast_says, file, photos, tmp_path):
    fill_every_table()
    before = contents(photos)
    traglast_says("backup", file)
    with postgresql_and_redis() as servers, Installation(tmp_path, servers) as production:
        production.run("restore", file)
        production.run("backup", file)
        assert "holds data" in production.run("restore", file, check=False).stderr
        production.add_user("next", "viewer")  # Fails if the sequence was not moved on.
        assert json.loads(production.run("rerate", "--stale", "--json").stdout)["rated"] == 0
    wipe(photos)

    traglast_says("restore", file)

    assert contents(photos) == before
    assert add_bridge("new").history.count() == 1


def test_null_of_json_stays_apart_from_that_of_sql(traglast_says, file, photos):
    add_bridge("sql")
    Bridge.objects.filter(pk=add_bridge("json").pk).update(structure=Value(None, JSONField()))
    traglast_says("backup", file)
    wipe(photos)
    traglast_says("restore", file)
    assert Bridge.objects.get(structure__isnull=True).number == "sql"


WRITE_DURING_BACKUP = """
import sys, threading
from traglast.cli import main
from traglast.commands._startup import start_django
start_django()
from inventory.models import Bridge
from traglast.backups import tables

def write_then_read(table, read=tables.read_rows):
    writer = threading.Thread(target=Bridge.objects.create, kwargs={"number": table._meta.db_table[-40:]})
    writer.start()
    writer.join()
    return read(table)

main(["migrate"])
Bridge.objects.create(number="before")
tables.read_rows = write_then_read
main(["backup", sys.argv[1]])
print(Bridge.objects.count())
"""


@pytest.mark.services
@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_backup_sees_one_moment_and_lets_others_write(file, tmp_path, database):
    with postgresql_and_redis() as servers:
        environment = servers if database == "postgresql" else {}
        done = Installation(tmp_path, environment, (sys.executable, "-c", WRITE_DURING_BACKUP)).run(file)
    with open_verified(file) as (_, manifest):
        assert int(done.stdout.split()[-1]) == 1 + len(manifest.tables)
        assert (
            manifest.tables["inventory_bridge"].rows
            == manifest.tables["inventory_historicalbridge"].rows
            == 1
        )


@pytest.mark.slow
def test_older_backup_is_loaded_first_and_then_migrated(
    traglast_says, file, photos, settings, tmp_path, monkeypatch
):
    User.objects.create_user("ann", first_name="Ann")
    traglast_says("backup", file)
    wipe(photos)
    [last] = MigrationLoader(None).graph.leaf_nodes("accounts")
    folder = shutil.copytree(Path(traglast.accounts.migrations.__file__).parent, tmp_path / "next_release")
    (folder / "9999_shout.py").write_text(
        "from django.db import migrations\n"
        "class Migration(migrations.Migration):\n"
        f"    dependencies = [{last}]\n"
        "    operations = [migrations.RunSQL('UPDATE accounts_user SET first_name = upper(first_name)')]\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    settings.MIGRATION_MODULES = {**settings.MIGRATION_MODULES, "accounts": "next_release"}
    try:
        traglast_says("migrate")
        traglast_says("restore", file)
        assert User.objects.get().first_name == "ANN"
    finally:
        MigrationRecorder(connection).record_unapplied("accounts", "9999_shout")


def test_database_that_holds_data_is_refused(traglast_says, small_backup, photos):
    User.objects.create_user("someone")
    before = contents(photos)
    assert "holds data, in accounts_user" in traglast_says("restore", small_backup, status=1)
    assert contents(photos) == before


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda manifest, members: manifest.update(format=2), "newer release"),
        (lambda manifest, members: manifest["migrations"].append(["inventory", "9999_x"]), "newer release"),
        (lambda manifest, members: manifest["tables"].pop("inventory_bridge"), "damaged"),
        (lambda manifest, members: members.pop("files/a.jpeg"), "damaged"),
        (
            lambda manifest, members: members.update({"files/../a.jpeg": members.pop("files/a.jpeg")}),
            "damaged",
        ),
        (lambda manifest, members: members.update({"tables/inventory_bridge.jsonl": b""}), "damaged"),
        (
            lambda manifest, members: members.update({"tables/inventory_historicalbridge.jsonl": b"[1]\n"}),
            "inventory_historicalbridge cannot be restored",
        ),
    ],
)
def test_unusable_backup_changes_nothing(traglast_says, small_backup, photos, change, words):
    before = contents(photos)
    rewrite(small_backup, change)
    assert words in traglast_says("restore", small_backup, status=1)
    assert contents(photos) == before


def test_any_cut_or_flipped_bit_is_found_or_harmless(small_backup):
    def read():
        with open_verified(small_backup) as (archive, _):
            return {name: archive.read(name) for name in archive.namelist()}

    whole, intact, draw, refused = small_backup.read_bytes(), read(), random.Random(1), 0
    for place in draw.sample(range(len(whole)), 150):
        small_backup.write_bytes(whole[:place])
        with pytest.raises(BackupError):
            read()
        flipped = bytearray(whole)
        flipped[place] ^= 1 << draw.randrange(8)
        small_backup.write_bytes(flipped)
        try:
            assert read() == intact  # Such as the date of a member.
        except BackupError:
            refused += 1
    assert refused > 50


def test_photos_in_place_are_kept_if_equal_and_never_overwritten(traglast_says, small_backup, photos):
    photos.mkdir()
    (photos / "b.jpeg").write_bytes(b"another picture")
    before = contents(photos)
    assert "b.jpeg exists, and differs" in traglast_says("restore", small_backup, status=1)
    assert contents(photos) == before

    (photos / "b.jpeg").write_bytes(b"b.jpeg" * 20)
    traglast_says("restore", small_backup)
    assert sorted(path.name for path in photos.iterdir()) == ["a.jpeg", "b.jpeg"]


def test_failed_backup_leaves_the_earlier_one(traglast_says, small_backup, monkeypatch):
    def disk_full(handle):
        raise OSError(28, "No space left on device")

    earlier = small_backup.read_bytes()
    monkeypatch.setattr("os.fsync", disk_full)
    assert "No space left" in traglast_says("backup", small_backup, status=1)
    assert {path: path.read_bytes() for path in small_backup.parent.iterdir()} == {small_backup: earlier}


def test_wrong_paths_give_one_line(traglast_says, tmp_path, photos):
    (other := tmp_path / "stock.csv").write_text("number\n")
    assert "is not a backup" in traglast_says("backup", other, status=1)
    assert "is not a backup" in traglast_says("backup", tmp_path, status=1)
    assert "among the photos" in traglast_says("backup", photos / "b.zip", status=1)
    assert "No such file" in traglast_says("backup", tmp_path / "nowhere" / "b.zip", status=1)
    assert "No such file" in traglast_says("restore", tmp_path / "b.zip", status=1)
    assert "not a backup" in traglast_says("restore", other, status=1)
