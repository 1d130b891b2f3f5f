PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint format bench simulate system

demo: .venv/installed system
	$(BIN)/reportgen run configs --out out --formats pdf,json,xlsx,html,pptx

test: .venv/installed system
	@# Many tests start a process, and each would otherwise compile the package again.
	PYTHONDONTWRITEBYTECODE= OPENBLAS_NUM_THREADS=1 POLARS_MAX_THREADS=1 $(BIN)/pytest -n auto --dist worksteal

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

format: .venv/installed
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .

bench: .venv/installed system
	$(BIN)/pip install --quiet --constraint constraints.txt --editable ".[peers]"
	@# Each exits with 1 if it misses a target, and the others must still run.
	missed=0; for name in speed forecast_speed drivers_speed; do $(BIN)/python benchmarks/$$name.py || missed=1; done; exit $$missed

simulate: .venv/installed
	$(BIN)/python benchmarks/coverage.py
	$(BIN)/python benchmarks/bends.py
	$(BIN)/python benchmarks/pooled_variants.py
	$(BIN)/python benchmarks/life_models.py
	$(BIN)/python benchmarks/field.py
	$(BIN)/python benchmarks/forecasts.py
	$(BIN)/python benchmarks/fleets.py
	$(BIN)/python benchmarks/hard_fleets.py
	$(BIN)/python benchmarks/drivers.py
	$(BIN)/python benchmarks/requirements.py
	$(BIN)/python benchmarks/provision.py
	$(BIN)/python benchmarks/dossier.py
	$(BIN)/python benchmarks/portfolio.py
	$(BIN)/python benchmarks/total_reserve.py
	$(BIN)/python benchmarks/machines.py
	$(BIN)/python benchmarks/verification.py

system: .venv/installed
	@sh scripts/install_pango.sh $(BIN)/python

.venv/installed: pyproject.toml constraints.txt
	@sh scripts/make_venv.sh $(PYTHON)
	$(BIN)/pip install --quiet --constraint constraints.txt --editable ".[dev]"
	@touch $@
