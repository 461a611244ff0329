# Area and timing.

export MODULES LIBERTY DRIVER FPGA JSON

.PHONY: synth synth-docs
synth: $(TOOL) ## area and timing of CODE="..." [MODULES= LIBERTY= DRIVER= FPGA=no JSON=]
	@synth/synth.sh
