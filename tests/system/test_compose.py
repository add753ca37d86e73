"""The Docker files. No test starts a container: the commands in them run as plain processes."""

import json
import os
import re
import secrets
import socket
import subprocess
import sys
import tomllib
from pathlib import Path
from urllib.request import Request

import pytest
import yaml

from tests.installation import Api, Installation, open_url, postgresql_and_redis, wait_until
from tests.stock import example

ROOT = Path(__file__).parents[2]
COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text(encoding="utf-8"))
SERVICES = COMPOSE["services"]
DOCKERFILE = (ROOT / "Dockerfile").read_text(encoding="utf-8")
FORWARDED = {"Host": "localhost", "X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.7"}


class ThroughProxy(Api):
    def send(self, method, path, data=None):
        headers = {**FORWARDED, "Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        body = None if data is None else json.dumps(data).encode()
        with open_url(Request(self.url + path, body, headers, method=method), timeout=120) as response:
            return json.load(response)


def environment_of(service, given):
    """As Compose fills in `${NAME:?error}`, `${NAME:-default}` and a name without a value."""

    def fill(found):
        assert found[1] in given or found[2] == "-", found[3]
        return given.get(found[1], found[3])

    return {
        name: given[name] if value is None else re.sub(r"\$\{(\w+):([-?])(.*?)\}", fill, value)
        for name, value in SERVICES[service]["environment"].items()
        if value is not None or name in given
    }


@pytest.mark.parametrize("missing", ["POSTGRES_PASSWORD", "TRAGLAST_SECRET_KEY"])
def test_secrets_have_no_default(missing):
    given = {name: "x" for name in ("POSTGRES_PASSWORD", "TRAGLAST_SECRET_KEY") if name != missing}
    with pytest.raises(AssertionError, match=f"Set {missing}"):
        environment_of("web", given)


def test_only_the_web_server_is_published_and_only_on_loopback():
    [(name, port)] = [(name, port) for name, service in SERVICES.items() for port in service.get("ports", [])]
    assert (name, port.partition(":")[0]) == ("web", "127.0.0.1")


def test_services_wait_for_what_they_need():
    for name in ("web", "worker"):
        assert SERVICES[name]["depends_on"]["migrate"] == {"condition": "service_completed_successfully"}
    assert SERVICES["migrate"]["depends_on"] == {"postgres": {"condition": "service_healthy"}}
    assert [name for name, service in SERVICES.items() if "healthcheck" not in service] == ["migrate"]
    assert "container_name" not in SERVICES["worker"]  # It would forbid a second one.


def test_photos_and_database_lie_in_volumes():
    home = re.search(r"TRAGLAST_HOME=(\S+)", DOCKERFILE)[1]
    assert SERVICES["web"]["volumes"] == [f"data:{home}"]
    assert SERVICES["postgres"]["volumes"] == ["postgres:/var/lib/postgresql/data"]
    assert set(COMPOSE["volumes"]) == {"data", "postgres"}


def test_image_does_not_run_as_root():
    assert int(re.findall(r"^USER (\d+)", DOCKERFILE.rpartition("FROM ")[2], re.MULTILINE)[-1]) > 0


def test_image_gets_all_that_the_package_is_built_from():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]
    needed = {*wheel["packages"], wheel["hooks"]["custom"]["path"], "pyproject.toml", "constraints.txt"}
    needed |= {project["project"]["readme"], *project["project"]["license-files"]}
    assert set(re.findall(r"^!(.*)", (ROOT / ".dockerignore").read_text(), re.MULTILINE)) == needed


def test_every_setting_is_documented_and_reaches_the_containers():
    source = "".join((ROOT / "traglast" / name).read_text() for name in ("settings.py", "environment.py"))
    names = set(re.findall(r'"(TRAGLAST_\w+)"', source))
    assert names - set(SERVICES["web"]["environment"]) == {"TRAGLAST_HOME"}
    assert names <= set(re.findall(r"`(\w+)`", (ROOT / "docs/operations.md").read_text(encoding="utf-8")))


@pytest.mark.services
def test_commands_and_health_checks_work_with_the_settings_of_the_file(tmp_path):
    given = {
        "POSTGRES_PASSWORD": "a/b@c d",
        "TRAGLAST_SECRET_KEY": secrets.token_hex(32),
        "TRAGLAST_PUBLIC_URL": "https://localhost",
        "TRAGLAST_WORKERS": "1",
    }
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = str(free.getsockname()[1])

    def here(words):
        return [word.replace("0.0.0.0", "127.0.0.1").replace("8000", port) for word in words]

    def healthy(service):
        form, *words = here(SERVICES[service]["healthcheck"]["test"])
        command = words if form == "CMD" else ["sh", "-c", words[0].replace("$$", "$")]
        return subprocess.run(command, env=stack.environment, cwd=tmp_path, timeout=120).returncode == 0

    settings = environment_of("web", given)
    assert settings == environment_of("worker", given) == environment_of("migrate", given)
    settings["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    [entry_point] = yaml.safe_load(re.search(r"^ENTRYPOINT (.*)", DOCKERFILE, re.MULTILINE)[1])
    with (
        postgresql_and_redis() as servers,
        Installation(tmp_path, {**settings, **servers}, command=[entry_point]) as stack,
    ):
        assert healthy("postgres")
        assert healthy("redis")
        assert not healthy("web")
        assert not healthy("worker")
        stack.run(*SERVICES["migrate"]["command"])
        web = stack.start(*here(SERVICES["web"]["command"]))
        for worker in [stack.start(*SERVICES["worker"]["command"]) for _ in range(2)]:
            worker.wait_for("worker is ready")
        web.wait_for("Password: ")
        wait_until(lambda: healthy("web") and healthy("worker"), "healthy services")

        api = ThroughProxy(f"{web.url}api/v1/", stack.run("token", "admin").stdout.strip())
        api.post("bridges/", {"number": "BW 1", "structure": example("arch")})
        assert api.rate(["BW 1"])["rated"] == 1

        with open_url(Request(f"{web.url}login/", headers=FORWARDED)) as login:
            assert "Secure" in login.headers["Set-Cookie"]
            assert "max-age=31536000" in login.headers["Strict-Transport-Security"]
