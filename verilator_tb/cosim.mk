# Co-simulation. Each subfolder is a testbench: a top.v and the C files that drive it.

export CODE PARAMS SEED CYCLES WAVE CORE FAULT_MAP PASSES MAP_OPTIONS

BENCHES := $(patsubst verilator_tb/%/top.v,%,$(wildcard verilator_tb/*/top.v))
LINT_CFLAGS += -Iverilator_tb

$(BUILD)/obj/verilator_tb/%.o: PROJECT_CFLAGS += -Iverilator_tb

# A testbench loads its RTL when it runs, so building it needs no Verilator.
define bench_program
$(BUILD)/benches/$(1): $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard verilator_tb/*.c verilator_tb/$(1)/*.c)) \
    $(SUPPORT_LIB) $(STATIC_LIB)
	@mkdir -p $$(@D)
	@$$(CC) $$(CFLAGS) $$(LDFLAGS) $$(filter %.o,$$^) $$(filter-out %.o,$$^) $$(TOOL_LIBS) -ldl -o $$@
endef
$(foreach bench,$(BENCHES),$(eval $(call bench_program,$(bench))))

# One program drives both AXI tops.
$(BUILD)/benches/axi_nvm: $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard verilator_tb/axi/*.c))

all: $(COMMAND_BENCHES:%=$(BUILD)/benches/%)

.PHONY: benches cosim cosim-mem cosim-nvm cosim-axi cosim-axi-nvm cosim-sweep demo demo-mem
benches: $(TOOL) $(BENCHES:%=$(BUILD)/benches/%)

cosim: benches ## co-simulate CODE="..." [SEED=n CYCLES=n WAVE=file.vcd CORE=dir]
	@verilator_tb/cosim.sh

cosim-mem: benches ## co-simulate the SRAM controller of CODE="..." [PARAMS="READ_LATENCY=n ..." FAULT_MAP= PASSES= MAP_OPTIONS=]
	@verilator_tb/cosim.sh mem

cosim-nvm: benches ## co-simulate the controller for cells that wear out [PARAMS="SEARCH=n ..."]
	@verilator_tb/cosim.sh nvm

cosim-axi: benches ## co-simulate the AXI memory of CODE="..." [PARAMS="DEPTH=n ..."]
	@verilator_tb/cosim.sh axi

cosim-axi-nvm: benches ## co-simulate the AXI memory for cells that wear out [PARAMS="DEPTH=n ..."]
	@verilator_tb/cosim.sh axi_nvm

cosim-sweep: benches ## co-simulate all of Table I, every order up to m = 8, and more
	@verilator_tb/sweep.sh

demo-mem: benches ## store data in a RAM full of stuck cells, and read it back
	@verilator_tb/mem/demo.sh

demo: benches ## co-simulate a core, store data in a RAM with stuck cells, and wear a memory out
	@echo "== The paper's 64-cell code: generated RTL against the C model"
	@CODE="--preset paper64" CORE= verilator_tb/cosim.sh
	@echo
	@echo "== word80: a memory that finds its own stuck cells"
	@verilator_tb/mem/demo.sh
	@echo
	@echo "== word80: a memory that is written until it wears out"
	@env -u CODE WORDS=5 verilator_tb/life/compare.sh
