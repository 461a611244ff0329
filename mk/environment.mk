# The virtual environment for the clients and linters from PyPI. A target that needs them depends on
# VENV_READY. The build and `make test` do not.

PYTHON ?= python3
VENV := $(BUILD)/venv
VENV_READY := $(VENV)/ready

$(VENV_READY): tests/interop/requirements.txt
	@echo "  PIP $(VENV)"
	@$(PYTHON) -m venv --clear $(VENV)
	@$(VENV)/bin/python -m pip install --quiet --disable-pip-version-check --no-compile --no-deps -r $<
	@touch $@
