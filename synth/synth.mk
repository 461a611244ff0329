# Area and timing.

export MODULES LIBERTY EXCLUDE ALLOW DRIVER SRAM_BIT FPGA JSON IHP_LIBERTY

.PHONY: synth synth-docs
synth: $(TOOL) ## area and timing of CODE="..." [MODULES= PARAMS= LIBERTY= EXCLUDE= FPGA=no JSON=]
	@synth/synth.sh

$(BUILD)/synth/plot: $(BUILD)/obj/synth/plot.o $(SUPPORT_LIB) $(STATIC_LIB)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@

synth-docs: $(TOOL) $(BUILD)/synth/plot ## measure again for docs/synthesis.md [IHP_LIBERTY=file ONLY=pattern]
	@synth/docs.sh
