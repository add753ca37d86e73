"""Real processes on PostgreSQL and Redis, with a Celery worker."""

import json

import psycopg
import pytest

from tests.installation import Installation, empty_redis, postgresql_and_redis
from tests.stock import EXAMPLES, example
from tests.system.processes import exported_ratings, import_arches, only_line

pytestmark = pytest.mark.services


def column(installation, query):
    with psycopg.connect(installation.environment["DATABASE_URL"]) as database:
        return [row[0] for row in database.execute(query)]


def rating_processes(installation):
    names = column(installation, "SELECT DISTINCT worker FROM assessment_job WHERE worker <> ''")
    return {int(name.rpartition(":")[2]) for name in names}


def test_worker_rates_an_arch_as_the_command_line_does(services):
    worker = services.start_worker()
    api = services.api(services.serve())
    api.post("bridges/", {"number": "BW 1", "structure": example("arch")})

    assert api.rate(["BW 1"])["rated"] == 1

    rating = api.get(f"ratings/{api.get('bridges/BW%201/')['rating']['id']}/")
    assert rating["result"] == json.loads(services.run("rate", EXAMPLES / "arch.json", "--json").stdout)
    assert rating_processes(services) < set(worker.living_processes())
    assert "Traceback" not in worker.output


def test_run_waits_for_a_worker_even_if_redis_forgets_it(services):
    numbers = import_arches(services, 3)
    api = services.api(services.serve())
    run = api.post("runs/", {"bridges": numbers})
    assert empty_redis(services.environment) > 0
    assert api.get(f"runs/{run['id']}/")["status"] == "pending"

    services.start_worker()
    assert api.finished(run["id"])["rated"] == 3


def test_rerate_spreads_over_the_workers_processes(services):
    import_arches(services, 12)
    worker = services.start_worker()
    assert json.loads(services.run("rerate", "--json").stdout)["rated"] == 12
    assert len(rating_processes(services) & set(worker.living_processes())) == 2


def test_rerate_without_a_worker_rates_by_itself(services):
    import_arches(services, 2)
    assert "No Celery worker answers" in services.run("rerate").stderr
    assert [rating["status"] for rating in exported_ratings(services)] == ["rated"] * 2


def test_postgresql_without_redis_uses_the_pool(services):
    numbers = import_arches(services, 2)
    server = services.serve(REDIS_URL="")
    assert services.api(server).rate(numbers)["rated"] == 2
    assert rating_processes(services) < set(server.living_processes())


def test_installations_on_one_redis_do_not_see_each_others_workers(services, tmp_path_factory):
    services.start_worker()
    with (
        postgresql_and_redis() as environment,
        Installation(tmp_path_factory.mktemp("b"), environment) as other,
    ):
        other.run("migrate")
        import_arches(other, 1)
        assert "No Celery worker answers" in other.run("rerate").stderr


def test_worker_stops_in_good_order(services):
    worker = services.start_worker()
    worker.process.terminate()
    assert worker.process.wait() == 0
    assert not worker.living_processes()


@pytest.mark.parametrize("command", ["serve", "worker"])
def test_unmigrated_database_gives_one_line(tmp_path, command):
    with postgresql_and_redis() as environment:
        assert "traglast migrate" in only_line(Installation(tmp_path, environment).run(command, check=False))


def test_two_migrations_at_once_both_succeed(tmp_path):
    with postgresql_and_redis() as environment, Installation(tmp_path, environment) as installation:
        commands = [installation.start("migrate") for _ in range(2)]
        assert [command.process.wait() for command in commands] == [0, 0]
