# Every target sets up what it needs in .venv. That takes only Python 3.11 or later.

PORT ?= 8000
PYTHON ?= $(shell for name in python3 python3.14 python3.13 python3.12 python3.11 python; do \
	$$name -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo $$name && break; done)

BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt
PYTEST := $(BIN)/python -m pytest --numprocesses auto --maxprocesses 8
# Installing also compiles the translations.
SET_UP_FROM := pyproject.toml constraints.txt hatch_build.py $(wildcard */locale/*/LC_MESSAGES/*.po)

.PHONY: run test test-all lint validation bench messages constraints

run: .venv/.has-product
	$(BIN)/traglast serve --demo --port $(PORT)

test: .venv/.has-test
	$(PYTEST)

# Needs PostgreSQL and Redis on their usual local ports, Chromium and git.
test-all: test .venv/.has-browser .venv/.has-slow
	TRAGLAST_TEST_ON_POSTGRESQL=1 $(PYTEST) -m "django_db and not (slow or browser)"
	$(BIN)/python -m pytest -m "slow or services or browser or packaging"

lint: .venv/.has-lint
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

validation: .venv/.has-test .venv/.has-slow
	$(BIN)/python -m tests.validation

bench: .venv/.has-peers
	$(BIN)/python -m benchmarks

# Collects the marked texts into the .po files. Needs GNU gettext.
messages: .venv/.has-product
	for folder in */locale; do \
		(cd $$folder/.. && ../$(BIN)/django-admin makemessages -l de --no-location --no-obsolete) || exit 1; \
	done

# Pins what pyproject.toml asks for. Existing pins stay where they still fit.
constraints: | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check uv
	$(BIN)/uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file constraints.txt

$(BIN)/pip:
	$(if $(PYTHON),,$(error Python 3.11 or later was not found. Name it: make PYTHON=/path/to/python))
	$(PYTHON) -m venv .venv

.venv/.has-product: $(SET_UP_FROM) | $(BIN)/pip
	@echo "Installing into .venv. The first time, this takes a minute or two."
	$(INSTALL) --editable .
	@touch $@

.venv/.has-test .venv/.has-lint .venv/.has-browser .venv/.has-slow: .venv/.has-%: $(SET_UP_FROM) | $(BIN)/pip
	@echo "Installing into .venv. The first time, this takes a minute or two."
	$(INSTALL) --editable '.[$*]'
	@touch .venv/.has-product $@

.venv/.has-peers: pyproject.toml constraints.txt | .venv/.has-product
	$(INSTALL) 'pip>=25.1'
	$(INSTALL) --group bench
	@touch $@
