"""Pages on the server, with 50,000 synthetic bridges whose rows have the size of a rated arch."""

import os
import tempfile

from benchmarks.timing import against_p, beside, example

COUNT = int(os.environ.get("BENCH_BRIDGES", "50000"))
PAGES = [
    ("Bridge list", "/bridges/", 1 / 3),
    ("The same, filtered and sorted", "/bridges/?meets_target=false&sort=-condition_grade&page=100", 1 / 3),
    ("Bridge page", "/bridges/ARCH/", 1 / 3),
    ("Dashboard", "/", 1),
    ("Its ten to look at first", "/dashboard/first/", None),
    ("Work list", "/work-list/", None),
    ("Data of the map", "/map/data/", None),
]


def measure():
    with tempfile.TemporaryDirectory() as folder:
        # SQLite, so that the database's time is counted too.
        os.environ.update(TRAGLAST_HOME=folder, DATABASE_URL="", REDIS_URL="")
        client = _client_of_a_large_stock()
        for title, address, target in PAGES:

            def load(address=address):
                assert client.get(address).status_code == 200

            yield against_p(f"{title}, {COUNT:,} bridges", *beside(load, repeats=1, rounds=3), target=target)


def _client_of_a_large_stock():
    from traglast.commands._startup import open_database

    open_database()
    from django.test import Client

    from tests.mixed_stock import add_mixed_stock
    from tests.stock import add_bridge, rate
    from traglast.accounts.models import User

    structure = example("arch")["structure"]
    rate(add_bridge("ARCH", structure=structure))
    for seed in range(COUNT // 5000):
        add_mixed_stock(5000, seed, structure=structure)
    client = Client(headers={"Host": "localhost"})
    client.force_login(User.objects.create_user("bench", role="engineer"))
    return client
