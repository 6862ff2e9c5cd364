PYTHON ?= python3
HOST ?= 127.0.0.1
PORT ?= 8000
BIN := .venv/bin
PIP := $(BIN)/pip install --quiet --disable-pip-version-check --constraint .ci/constraints.txt
# An editable install compiles nothing, and Python may be set not to keep what it compiles.
COMPILE := $(BIN)/python -m compileall -q cataloging profiles

.PHONY: run test lint messages benchmark screenshots

run: .venv/installed
	@$(BIN)/kartoteka serve --host $(HOST) --port $(PORT)

test: .venv/installed-for-development
	@bash .ci/get-chromium
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal

lint: .venv/installed-for-development
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

messages: .venv/installed
	$(BIN)/python -m cataloging.translations

benchmark: .venv/installed-for-development
	$(BIN)/python -m tests.benchmark $(OPTIONS)

screenshots: .venv/installed-for-development
	@bash .ci/get-chromium
	$(BIN)/pytest tests/screenshots/take.py

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Kartoteka needs Python 3.11 or later: make PYTHON=python3.11 …")'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml .ci/constraints.txt | $(BIN)/pip
	$(PIP) --editable .
	@$(COMPILE)
	@touch $@

.venv/installed-for-development: pyproject.toml .ci/constraints.txt | $(BIN)/pip
	$(PIP) --editable '.[dev]'
	@$(COMPILE)
	@touch $@ .venv/installed
