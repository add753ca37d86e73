"""`traglast rules`, and `--rules`, in real processes."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.rating import TABLE_2_ARCH, rules_with


@pytest.fixture
def files(embedded):
    (embedded.folder / "arch.json").write_text(json.dumps({"number": "BW 1", "structure": TABLE_2_ARCH}))
    data = json.loads(embedded.run("rules", "export", "standard").stdout)
    data["rules"]["vehicle.SLW 60"]["value"]["axle_loads_kn"] = [400] * 3
    (embedded.folder / "heavier.json").write_text(json.dumps(data))


def result(embedded, rules):
    return json.loads(embedded.run("rate", "arch.json", "--rules", rules, "--json").stdout)


@pytest.mark.slow
@pytest.mark.usefixtures("files")
def test_an_edited_export_works_as_a_file_and_by_name(embedded):
    from_file = result(embedded, "heavier.json")
    assert (from_file["bridge_class"], from_file["rule_set"]["name"]) == ("45", "file:heavier.json")
    assert (
        "Choose from: standard" in embedded.run("rate", "arch.json", "--rules", "heavy", check=False).stderr
    )
    assert not embedded.home.exists()

    embedded.run("rules", "import", "heavier.json", "--name", "heavy")
    assert result(embedded, "heavy")["load_models"] == from_file["load_models"]
    [change] = json.loads(embedded.run("rules", "diff", "standard", "heavy", "--json").stdout)
    assert (change["before"], change["after"]) == ("200; 200; 200 kN", "400; 400; 400 kN")
    embedded.run("rules", "default", "heavy")
    assert embedded.run("rules", "list").stdout.split()[0] == "heavy"

    refused = embedded.run("rules", "import", "heavier.json", "--name", "standard", check=False)
    assert (refused.returncode, refused.stderr.count("\n")) == (1, 1)


@pytest.mark.services
def test_imports_at_the_same_time_get_a_version_each_on_postgresql(services):
    def publish(share):
        rules = rules_with({"deck.poisson": share})
        (services.folder / f"{share}.json").write_text(json.dumps(rules.to_data()))
        done = services.run("rules", "import", f"{share}.json", "--name", "mine", "--json")
        return json.loads(done.stdout)["version"]

    with ThreadPoolExecutor() as pool:
        assert sorted(pool.map(publish, (0.1, 0.15))) == [1, 2]
    assert "mine 2" in services.run("rules", "default", "mine").stdout
