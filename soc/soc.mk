# The SoC demo: PicoRV32 on four memories. The CPU and Dhrystone come from PyPI.

export SEEDS FAULT_EVERY

SOC := $(BUILD)/soc
SOC_WORDS := 6144
SOC_MOST_CLOCKS := 5000000
SOC_CODE_word48 := --preset word48
SOC_CODE_secded := --data-bits 32 --stuck 0 --correct 1
# The SEARCH of NAME_nvm. Each value has a simulator of its own.
SOC_SEARCH := 16
SOC_NVM := nvm$(SOC_SEARCH)
SOC_CODE_$(SOC_NVM) := $(SOC_CODE_word48)
PICORV32 := $(SOC)/picorv32
RISCV := riscv64-unknown-elf-

.PHONY: demo-soc soc
demo-soc: ## run a RISC-V program from cells that stick and flip [SEEDS=n FAULT_EVERY=clocks SOC_SEARCH=n]
	@{ command -v $(RISCV)gcc && command -v verilator && $(PYTHON) -c 'import ensurepip'; } \
	    >/dev/null 2>&1 || mk/setup.sh
	@$(MAKE) soc
	@soc/demo.sh $(SOC_WORDS) $(SOC_MOST_CLOCKS) $(SOC_SEARCH)

soc: $(SOC)/faults $(SOC)/firmware.bin $(SOC)/text.bin $(SOC)/plain/sim $(SOC)/word48/sim \
    $(SOC)/secded/sim $(SOC)/$(SOC_NVM)/sim
	@:

$(SOC)/installed: $(VENV_READY)
	@mkdir -p $(@D)
	@ln -sfnr "$$($(VENV)/bin/python -Bc \
	    'import pythondata_cpu_picorv32 as p; print(p.data_location)')" $(PICORV32)
	@touch $@

$(SOC)/%/generated: $(TOOL)
	@$(TOOL) gen $(SOC_CODE_$*) --no-vectors --name ecc --out $(@D)/core >/dev/null
	@touch $@

$(SOC)/faults: $(BUILD)/obj/soc/faults.o $(BUILD)/libtool.a $(STATIC_LIB)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@

# ---- The firmware: one binary for all four memories ----

RISCV_CC := $(RISCV)gcc -march=rv32im -mabi=ilp32 -O2 -ffreestanding -nostdlib

# Dhrystone is K&R C, and not ours to mend.
$(SOC)/dhrystone.o: $(SOC)/installed soc/soc.mk
	@$(RISCV_CC) -std=gnu89 -w -DTIME -DRISCV -DUSE_MYSTDLIB -Dmain=dhrystone -r \
	    $(addprefix $(PICORV32)/dhrystone/,dhry_1.c dhry_2.c stdlib.c) -o $@

$(SOC)/firmware.elf: $(wildcard soc/firmware/*) $(SOC)/dhrystone.o $(SOC)/word48/generated
	@$(RISCV_CC) -std=c11 $(WARNINGS) -I$(SOC)/word48/core -T soc/firmware/link.ld \
	    -Wl,--defsym=memory_bytes=4*$(SOC_WORDS),--no-warn-rwx-segments \
	    $(filter %.S %.c %.o,$^) -o $@

$(SOC)/firmware.bin: $(SOC)/firmware.elf
	@$(RISCV)objcopy -O binary $< $@

$(SOC)/text.bin: $(SOC)/firmware.elf
	@$(RISCV)objcopy -O binary --only-section .text $< $@

# ---- The simulators ----

SOC_RTL := soc/rtl/waivers.vlt $(wildcard soc/rtl/*.v)
SOC_VERILATOR := verilator --top-module top --timescale 1ns/1ps -GDEPTH=$(SOC_WORDS) \
    -GMOST_CLOCKS=$(SOC_MOST_CLOCKS) $(SOC_RTL)
# soc_memory NAME: the options and files for that memory.
soc_memory = $(if $(SOC_CODE_$(1)),-I$(SOC)/$(1)/core -F $(SOC)/$(1)/core/ecc.f \
    $(if $(filter $(SOC_NVM),$(1)),-DSOC_SEARCH=$(SOC_SEARCH) soc/rtl/nvm/*.v,soc/rtl/axi/*.v), \
    soc/rtl/plain/*.v) $(PICORV32)/picorv32.v
SOC_CXX = include=$$(verilator --getenv VERILATOR_ROOT)/include && \
    $(CXX) -std=gnu++17 -pthread -isystem "$$include" -isystem "$$include/vltstd"

$(SOC)/verilated.o:
	@mkdir -p $(@D)
	@printf '#include <%s.cpp>\n' verilated verilated_threads >$(@:.o=.cpp)
	@$(SOC_CXX) -c $(@:.o=.cpp) -o $@

$(SOC)/word48/sim: $(SOC)/word48/generated
$(SOC)/secded/sim: $(SOC)/secded/generated
$(SOC)/$(SOC_NVM)/sim: $(SOC)/$(SOC_NVM)/generated
# One translation unit compiles quickest, as Verilator's headers are read once.
$(SOC)/%/sim: $(SOC_RTL) $(wildcard soc/rtl/*/*.v) soc/clock.cpp soc/soc.mk $(SOC)/installed \
    $(SOC)/verilated.o
	@echo "compiling the system with $* memory"
	@rm -rf $(@D)/obj && mkdir -p $(@D)
	@$(SOC_VERILATOR) $(call soc_memory,$*) --cc -O3 --x-assign fast --Mdir $(@D)/obj
	@cd $(@D)/obj && printf '#include "%s"\n' Vtop*.cpp soc/clock.cpp >all.cpp
	@$(SOC_CXX) -O1 -I. -I$(@D)/obj $(@D)/obj/all.cpp $(SOC)/verilated.o -o $@

# ---- Lint ----

.PHONY: lint-soc
lint-verilog: lint-soc
lint-soc: $(SOC)/installed $(SOC)/word48/generated $(SOC)/$(SOC_NVM)/generated
	@$(SOC_VERILATOR) $(call soc_memory,plain) --lint-only -Wall
	@$(SOC_VERILATOR) $(call soc_memory,word48) --lint-only -Wall
	@$(SOC_VERILATOR) $(call soc_memory,$(SOC_NVM)) --lint-only -Wall

lint-c/soc/firmware/%: LINT_CFLAGS += -ffreestanding -I$(SOC)/word48/core
lint-c/soc/firmware/health.c: $(SOC)/word48/generated
