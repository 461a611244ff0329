# The linters.

source_files = $(sort $(shell find . -name $(BUILD) -prune -o -name .git -prune -o -type f \
    \( $(1) \) -printf '%P\n'))
C_FILES = $(call source_files,-name '*.c')
FORMATTED_FILES = $(call source_files,-name '*.c' -o -name '*.h' -o -name '*.cpp')
SHELL_FILES = $(call source_files,-name '*.sh' -o -name '*.bash' -o -name '*.bats') .ci/run
PYTHON_FILES = $(call source_files,-name '*.py')

# A folder's .mk file adds the flags that its files need.
LINT_CFLAGS += -Itests/unit
# At its default depth the analyser takes ten minutes on this tree.
TIDY_FLAGS := -Xclang -analyzer-config -Xclang max-nodes=20000

.PHONY: lint format lint-format lint-shell lint-python lint-c lint-32 lint-verilog
lint: lint-format lint-shell lint-python lint-c lint-32 lint-verilog ## run all linters

format: ## reformat the C and C++ files
	clang-format -i $(FORMATTED_FILES)

lint-format:
	@clang-format --dry-run --Werror $(FORMATTED_FILES)

lint-shell:
	@shellcheck -x $(SHELL_FILES)

lint-python: $(VENV_READY)
	@$(VENV)/bin/ruff check --quiet --no-cache --line-length 100 $(PYTHON_FILES)
	@$(VENV)/bin/ruff format --quiet --no-cache --line-length 100 --diff $(PYTHON_FILES)
	@$(VENV)/bin/mypy --strict --ignore-missing-imports --no-error-summary \
	    --cache-dir $(BUILD)/mypy $(PYTHON_FILES)

lint-c: $(C_FILES:%=lint-c/%)

lint-c/%: %
	@$(CC) $(PROJECT_CFLAGS) $(LINT_CFLAGS) -Werror -fsyntax-only $<
	@report=$$(clang-tidy --quiet $< -- $(PROJECT_CFLAGS) $(LINT_CFLAGS) $(TIDY_FLAGS) 2>&1) || \
	    { echo "$$report"; exit 1; }

# What `make` compiles, as for 32-bit x86, where size_t is narrower than a limb.
lint-32:
	@$(CC) -m32 -isystem /usr/i686-linux-gnu/include $(PROJECT_CFLAGS) -Iverilator_tb -Werror \
	    -fsyntax-only $(filter model/% support/% gen/% verilator_tb/%,$(C_FILES))

lint-verilog: $(TOOL)
	@tests/rtl/structure.sh
	@tests/rtl/lint.sh
