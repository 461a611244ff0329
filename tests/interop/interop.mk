# `make interop` runs tests/interop/*.bats: the kit under outside clients from PyPI.

INTEROP_LOGS := $(patsubst tests/%.bats,$(BUILD)/results/%.tap,$(wildcard tests/interop/*.bats))

$(INTEROP_LOGS): $(BUILD)/results/%.tap: tests/%.bats all $(VENV_READY) FORCE
	@tests/run_suite.sh $@ env -u MAKEFLAGS -u MFLAGS -u MAKELEVEL bats --tap $<

.PHONY: interop
interop: $(INTEROP_LOGS) ## check the kit with cocotb, FuseSoC, slang, Verible and a newer Verilator
	@tests/tally.sh $^
