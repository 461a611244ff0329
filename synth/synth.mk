# Area and timing.

export MODULES LIBERTY DRIVER FPGA JSON

.PHONY: synth synth-docs
synth: $(TOOL) ## area and timing of CODE="..." [MODULES= LIBERTY= DRIVER= FPGA=no JSON=]
	@synth/synth.sh

$(BUILD)/synth/plot: $(BUILD)/obj/synth/plot.o $(BUILD)/libtool.a $(STATIC_LIB)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@

synth-docs: $(TOOL) $(BUILD)/synth/plot ## measure all presets; rewrite docs/synthesis.md's table
	@synth/docs.sh
