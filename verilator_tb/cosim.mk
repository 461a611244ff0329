# Co-simulation. Each subfolder is a testbench: a top.v and the C files that drive it.

export CODE SEED CYCLES WAVE CORE

BENCHES := $(patsubst verilator_tb/%/top.v,%,$(wildcard verilator_tb/*/top.v))
RUNTIME := $(BUILD)/cosim/runtime
RUNTIME_PARTS := verilated verilated_threads verilated_vcd_c
VERILATOR_INCLUDE = $(shell verilator --getenv VERILATOR_ROOT)/include
LINT_CFLAGS += -Iverilator_tb

$(BUILD)/obj/verilator_tb/%.o: PROJECT_CFLAGS += -Iverilator_tb

define bench_library
$(BUILD)/cosim/lib$(1).a: $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard verilator_tb/*.c verilator_tb/$(1)/*.c))
	@mkdir -p $$(@D)
	@rm -f $$@
	@$$(AR) rcs $$@ $$^
endef
$(foreach bench,$(BENCHES),$(eval $(call bench_library,$(bench))))

# Verilator's library and headers are compiled once, for all cores.
$(RUNTIME)/flags: verilator_tb/cosim.mk
	@command -v verilator >/dev/null || { echo "verilator is missing: run make setup" >&2; exit 2; }
	@mkdir -p $(@D)
	@echo '-std=gnu++17 -O1 -isystem $(VERILATOR_INCLUDE) -isystem $(VERILATOR_INCLUDE)/vltstd' >$@
$(RUNTIME)/%.o: $(RUNTIME)/flags
	@echo "  CXX $@"
	@$(CXX) @$< -c $(VERILATOR_INCLUDE)/$*.cpp -o $@
$(RUNTIME)/verilated_headers.h.gch: $(RUNTIME)/flags
	@printf '#include <%s.h>\n' verilated verilated_vcd_c >$(basename $@)
	@$(CXX) @$< -x c++-header $(basename $@) -o $@

.PHONY: benches cosim cosim-sweep demo
benches: $(TOOL) $(BENCHES:%=$(BUILD)/cosim/lib%.a) $(RUNTIME_PARTS:%=$(RUNTIME)/%.o) \
    $(RUNTIME)/verilated_headers.h.gch

cosim: benches ## co-simulate CODE="..." [SEED=n CYCLES=n WAVE=file.vcd CORE=dir]
	@verilator_tb/cosim.sh

cosim-sweep: benches ## co-simulate all of Table I, every order up to m = 8, and more
	@verilator_tb/sweep.sh

demo: benches ## co-simulate a core, then store data in a RAM with stuck cells
	@echo "== The paper's 64-cell code: generated RTL against the C model"
	@CODE="--preset paper64" CORE= verilator_tb/cosim.sh
	@echo
	@echo "== word80: a memory that finds its own stuck cells"
	@verilator_tb/mem/demo.sh
