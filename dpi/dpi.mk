# The DPI-C binding's example: a scoreboard around a generated word80 core, under Verilator.

DPI_BUILD := $(BUILD)/dpi
DPI_VERILATOR := verilator -Wall --timing --top-module scoreboard -I$(DPI_BUILD)/ecc \
    dpi/rmstuck_pkg.sv -F $(DPI_BUILD)/ecc/ecc.f dpi/scoreboard.sv
SVDPI_CFLAGS = -isystem $(shell verilator --getenv VERILATOR_ROOT)/include/vltstd
LINT_CFLAGS += $(SVDPI_CFLAGS)
%/tests/unit/test_dpi.o: PROJECT_CFLAGS += $(SVDPI_CFLAGS)

.PHONY: dpi lint-dpi
dpi: $(DPI_BUILD)/obj/Vscoreboard ## run the DPI-C scoreboard example
	@$<

lint: lint-dpi
lint-dpi: $(DPI_BUILD)/ecc/ecc.f
	@$(DPI_VERILATOR) --lint-only

$(DPI_BUILD)/ecc/ecc.f: $(TOOL)
	@rm -rf $(@D) && mkdir -p $(DPI_BUILD)
	@$(TOOL) gen --preset word80 --name ecc --no-vectors --out $(@D) >/dev/null

$(DPI_BUILD)/obj/Vscoreboard: $(DPI_BUILD)/ecc/ecc.f $(wildcard dpi/*.sv dpi/*.c) $(STATIC_LIB)
	@echo "  VERILATE  $@"
	@rm -rf $(@D)
	@$(DPI_VERILATOR) --binary --unroll-stmts 100 -fno-expand --Mdir $(@D) -CFLAGS -I$(abspath model) \
	    -MAKEFLAGS "OPT_FAST=-O0 OPT_GLOBAL=-O0" \
	    $(abspath dpi/rmstuck_dpi.c $(STATIC_LIB)) >/dev/null
