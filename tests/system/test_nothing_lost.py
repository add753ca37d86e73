"""Whatever befalls the workers, a run ends with one rating for each bridge, of the inputs that it froze.

Real processes, on the local pool with SQLite and on Celery with Redis and PostgreSQL. Waiting gives up after
two minutes; the product's own intervals are the real ones.
"""

import json
import os
import signal
from contextlib import ExitStack

import pytest

from tests.installation import Installation, postgresql_and_redis, wait_until
from tests.stock import example
from tests.system.faults import Faults, OwnRedis, Site

POOL = pytest.param("pool", marks=pytest.mark.slow)
CELERY = pytest.param("celery", marks=pytest.mark.services)
on_both = pytest.mark.parametrize("site", [POOL, CELERY], indirect=True)
on_celery = pytest.mark.parametrize("site", [CELERY], indirect=True)
on_pool = pytest.mark.parametrize("site", [POOL], indirect=True)


@pytest.fixture(scope="module")
def open_site(tmp_path_factory):
    """Starting takes longer than most of the tests, so they share one site of each sort."""
    sites = {}
    with ExitStack() as stack:

        def start(sort):
            folder = tmp_path_factory.mktemp(sort)
            if sort == "pool":
                return Site(stack.enter_context(Installation(folder)))
            redis = stack.enter_context(OwnRedis(folder))
            environment = {**stack.enter_context(postgresql_and_redis()), "REDIS_URL": redis.url}
            installation = stack.enter_context(Installation(folder, environment))
            installation.run("migrate")
            return Site(installation, redis)

        yield lambda sort: sites.get(sort) or sites.setdefault(sort, start(sort))


@pytest.fixture
def site(request, open_site):
    site = open_site(request.param)
    if site.workers.process.poll() is not None:
        site.start_workers()
    return site


def stalled_run(site, size):
    """A run in which both processes are held up in mid-calculation, on its first two bridges."""
    numbers = site.add_bridges(size)
    site.faults.inject("hold", *numbers[:2])
    run = site.start_run(numbers)
    for number in numbers[:2]:
        site.faults.reached(number)
    return run, numbers


@on_both
def test_workers_killed_in_mid_run(site):
    run, numbers = stalled_run(site, 5)
    site.workers.kill_group()
    site.faults.lift("hold", *numbers[:2])
    site.start_workers()

    assert site.rated_in(run) == numbers
    assert [len(site.faults.calculations(number)) for number in numbers] == [2, 2, 1, 1, 1]


@on_pool
def test_one_killed_process_is_replaced(site):
    run, numbers = stalled_run(site, 3)
    victim = site.faults.reached(numbers[0])
    assert victim in site.workers.living_processes()
    os.kill(victim, signal.SIGKILL)

    site.faults.lift("hold", numbers[0])
    wait_until(lambda: site.api.get(f"runs/{run}/")["screened"] == 2, "a new process")
    site.faults.lift("hold", numbers[1])
    assert site.rated_in(run) == numbers


@on_celery
def test_redis_restarts_empty(site):
    run, numbers = stalled_run(site, 5)
    site.redis.kill()
    meanwhile = site.add_bridges(1)
    accepted = site.start_run(meanwhile)
    site.redis.start()
    site.faults.lift("hold", *numbers[:2])
    assert (site.rated_in(run), site.rated_in(accepted)) == (numbers, meanwhile)
    assert [len(site.faults.calculations(number)) for number in numbers] == [1] * 5

    # Both processes take messages again.
    run, numbers = stalled_run(site, 2)
    site.faults.lift("hold", *numbers)
    assert site.rated_in(run) == numbers


@on_celery
def test_task_delivered_twice(site):
    [number] = site.add_bridges(1)
    site.faults.inject("hold", number)
    run = site.start_run([number])
    site.faults.reached(number)

    # What Redis does after its visibility timeout: the message of the running task goes back on the queue.
    redis = site.redis.client
    [in_flight] = redis.keys("traglast-*:unacked")
    queue = in_flight.replace(b"unacked", b"celery")
    assert redis.lpush(queue, *(json.dumps(json.loads(entry)[0]) for entry in redis.hvals(in_flight)))
    wait_until(lambda: not redis.llen(queue), "the second delivery")
    site.api.rate(site.add_bridges(1))  # Its message came later, so the copy has been dealt with.
    site.faults.lift("hold", number)

    assert site.rated_in(run) == [number]
    assert len(site.faults.calculations(number)) == 1


@on_both
def test_bridges_edited_during_the_run(site):
    run, numbers = stalled_run(site, 3)
    in_calculation, waiting = numbers[0], numbers[2]
    for number in (in_calculation, waiting):
        site.api.send("PATCH", f"bridges/{number}/", {"structure": example("outline", design_class="30")})
    site.faults.lift("hold", *numbers[:2])

    assert site.rated_in(run) == numbers
    ratings = [site.api.get(f"bridges/{number}/")["rating"] for number in numbers]
    assert [(each["bridge_class"], each["stale"]) for each in ratings] == [
        ("60", True),
        ("60", False),
        ("60", True),
    ]


@on_both
def test_bridge_that_raises_fails_alone_and_can_be_retried(site):
    broken, *sound = numbers = site.add_bridges(3)
    site.faults.inject("raise", broken)
    run = site.start_run(numbers)
    assert site.rated_in(run) == sound
    [failure] = site.api.get(f"runs/{run}/failures/")["results"]
    assert (failure["bridge"], failure["error"], failure["attempts"]) == (
        broken,
        "ArithmeticError: injected",
        1,
    )

    site.faults.lift("raise", broken)
    site.api.post(f"runs/{run}/retry/", {})
    assert site.rated_in(run) == numbers


@on_both
def test_one_bridge_overtakes_a_run_of_thousands_which_is_then_cancelled(site):
    stock = site.faults.import_bridges(2000)
    site.faults.inject("hold", *stock[:3])
    large = site.start_run(stock)
    site.faults.reached(stock[0])
    site.faults.reached(stock[1])
    single = site.start_run(stock[-1:])

    # The process that becomes free would stall again on the next bridge of the large run.
    site.faults.lift("hold", stock[0])
    assert site.rated_in(single) == stock[-1:]

    assert site.api.post(f"runs/{large}/cancel/", {})["cancelled"] == 1999
    site.faults.lift("hold", *stock[1:3])
    site.api.rate(site.add_bridges(2))
    assert site.api.get(f"ratings/?run={large}")["count"] == 1


@on_both
def test_bridge_that_hangs_fails_alone_after_three_attempts(site):
    hanging, *sound = numbers = site.add_bridges(3)
    site.faults.inject("hold", hanging)
    site.workers.kill_group()
    site.start_workers(TRAGLAST_TIME_LIMIT_S="2")
    try:
        run = site.start_run(numbers)
        assert site.rated_in(run) == sound
        [failure] = site.api.get(f"runs/{run}/failures/")["results"]
        assert (failure["bridge"], failure["attempts"]) == (hanging, 3)
        assert "longer than 2 s" in failure["error"]
        stuck = set(site.faults.calculations(hanging))
        wait_until(lambda: not stuck & set(site.workers.living_processes()), "the hung processes to end")
    finally:
        site.workers.kill_group()  # Other tests must not meet this time limit.


@pytest.mark.parametrize(
    ("sort", "how"),
    [
        pytest.param("embedded", signal.SIGKILL, marks=pytest.mark.slow),
        pytest.param("services", signal.SIGTERM, marks=pytest.mark.services),
    ],
)
def test_interrupted_rerate_leaves_no_process_and_stale_finishes_the_rest(request, sort, how):
    installation = request.getfixturevalue(sort)
    faults = Faults(installation)
    numbers = faults.import_bridges(5)
    faults.inject("hold", numbers[2])
    rerate = installation.start("rerate", TRAGLAST_WORKERS="1", **faults.environment)
    faults.reached(numbers[2])
    rerate.process.send_signal(how)
    wait_until(lambda: not rerate.living_processes(), "the pool to end")
    faults.lift("hold", numbers[2])

    report = json.loads(installation.run("rerate", "--stale", "--json", **faults.environment).stdout)
    assert report.items() >= {"run": 1, "resumed": [1], "screened": 3, "failed": 0}.items()
    assert [len(faults.calculations(number)) for number in numbers] == [1, 1, 2, 1, 1]
    comparison = json.loads(installation.run("compare", 1, "current", "--json").stdout)
    assert (comparison["complete"], comparison["compared"]) == (True, 5)
