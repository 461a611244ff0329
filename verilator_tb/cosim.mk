# Co-simulation. Each subfolder is a testbench: a top.v and the C files that drive it.

export CODE PARAMS SEED CYCLES WAVE CORE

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

.PHONY: benches cosim cosim-axi cosim-sweep demo
benches: $(TOOL) $(BENCHES:%=$(BUILD)/benches/%)

cosim: benches ## co-simulate CODE="..." [SEED=n CYCLES=n WAVE=file.vcd CORE=dir]
	@verilator_tb/cosim.sh

cosim-axi: benches ## co-simulate the AXI memory of CODE="..." [PARAMS="DEPTH=n ..."]
	@verilator_tb/cosim.sh axi

cosim-sweep: benches ## co-simulate all of Table I, every order up to m = 8, and more
	@verilator_tb/sweep.sh

demo: benches ## co-simulate a core, then store data in a RAM with stuck cells
	@echo "== The paper's 64-cell code: generated RTL against the C model"
	@CODE="--preset paper64" CORE= verilator_tb/cosim.sh
	@echo
	@echo "== word80: a memory that finds its own stuck cells"
	@verilator_tb/mem/demo.sh
