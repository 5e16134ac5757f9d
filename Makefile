# Needs Python 3.11 or later and a C compiler. Each target installs what else it needs into $(VENV).

VENV := .venv
BIN := $(VENV)/bin
PYTHON ?= $(shell for python in python3 python3.14 python3.13 python3.12 python3.11; do \
	$$python -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo $$python && break; done)
BUILD_INPUTS := pyproject.toml setup.py $(wildcard engine_c/*.[ch] engine_c/*/*.[ch])
PACK_INPUTS := $(shell find analyzer facts rules -name '*.dl' -o -name '*.py' -path 'analyzer/*')
CLICK = "$$($(BIN)/python -c 'import click; print(click.__path__[0])')"

.PHONY: demo install test lint package-test wheels clean

demo: install
	$(BIN)/analyze points-to $(CLICK)
	$(BIN)/analyze points-to $(CLICK) --var 'click.*.make_context.ctx' --why

install: $(VENV)/packs

test: $(VENV)/installed-dev
	$(BIN)/python -m pytest -q --numprocesses auto --maxprocesses 8

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/analyze check .

package-test: $(VENV)/installed-dev
	bash .ci/package-test $(BIN)/python

wheels: $(VENV)/installed-dev
	$(BIN)/python tests/security/library_sources.py

clean:
	rm -rf $(VENV) build dist *.egg-info analyzer/engine/*.so analyzer/compiled/built

$(BIN)/pip:
	$(if $(PYTHON),,$(error Python 3.11 or later was not found; name it with `make PYTHON=/path/to/python`))
	$(PYTHON) -m venv $(VENV)

$(VENV)/installed: $(BUILD_INPUTS) | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	$(BIN)/python -m compileall -q analyzer facts
	@touch $@

$(VENV)/packs: $(VENV)/installed $(PACK_INPUTS)
	$(BIN)/python -m analyzer.prebuild
	@touch $@

$(VENV)/installed-dev: $(BUILD_INPUTS) | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	$(BIN)/python -m compileall -q analyzer facts
	@touch $@ $(VENV)/installed
