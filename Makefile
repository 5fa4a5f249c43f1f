PYTHON ?= python3
VENV ?= .venv
STUDY ?= study
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable
# One more than two cores, as many tests wait for a service. Neighbours stay together, and so share their fixtures.
PARALLEL ?= --numprocesses 3 --dist worksteal

.PHONY: run demo test lint docs pictures oldest evidence bench soak fuzz

# Without TIMEZONE, a new study is created in the browser.
run: $(VENV)/.run
	test -z "$(TIMEZONE)" || test -f "$(STUDY)/study.toml" || $(BIN)/wearwatch init --study "$(STUDY)" --timezone $(TIMEZONE)
	exec $(BIN)/wearwatch serve --study "$(STUDY)"

demo: $(VENV)/.run
	exec $(BIN)/wearwatch demo

test: $(VENV)/.test
	$(BIN)/python -m pytest $(PARALLEL)

# The tests again, on exactly the lower bounds of pyproject.toml. Use Python 3.11, for which those have wheels.
oldest:
	$(PYTHON) -m venv --clear .venv-oldest
	sed -nE 's/^ +"([a-z0-9-]+)>=([0-9.]+).*/\1==\2/p' pyproject.toml > .venv-oldest/bounds.txt
	.venv-oldest/bin/python -m pip install --quiet --constraint .venv-oldest/bounds.txt --editable ".[test]"
	NUMBA_CACHE_DIR=$(CURDIR)/.venv-oldest/kernels .venv-oldest/bin/python -m pytest $(PARALLEL)

lint: $(VENV)/.test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

docs: $(VENV)/.run
	$(BIN)/python docs/generate.py

pictures: $(VENV)/.test
	$(BIN)/python -m docs.take_pictures

evidence: export OPENBLAS_NUM_THREADS = 1
evidence: $(VENV)/.run
	$(BIN)/python -m benchmarks.evidence
	$(BIN)/python -m benchmarks.nights
	$(BIN)/python -m benchmarks.steps
	$(BIN)/python -m benchmarks.studies --visits 5000 --slip-rate 0.3 --seed 13 --jobs 2
	$(BIN)/python -m benchmarks.studies --visits 1000 --slip-rate 0 --seed 11 --jobs 2

# As in the command itself, the maths libraries start no threads of their own.
bench: export OPENBLAS_NUM_THREADS = 1
# As in an installation, Python's bytecode is cached.
bench: export PYTHONDONTWRITEBYTECODE =
bench: $(VENV)/.bench
	$(BIN)/python -m benchmarks.one_file
	$(BIN)/python -m benchmarks.many_files
	$(BIN)/python -m benchmarks.large_study
	$(BIN)/python -m benchmarks.reassessing
	$(BIN)/python -m benchmarks.large_ledger

soak: $(VENV)/.test
	WEARWATCH_KILLS=100 $(BIN)/python -m pytest tests/service/engine/test_service.py -k sigkill_at_random
	WEARWATCH_EXAMPLES=300 $(BIN)/python -m pytest tests/service/office/test_any_order.py
	$(BIN)/python -m benchmarks.endurance

fuzz: $(VENV)/.test
	$(BIN)/python -m tests.fuzz 200000

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	touch $@

$(VENV)/.test $(VENV)/.bench: $(VENV)/.%: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) ".[$*]"
	touch $@
