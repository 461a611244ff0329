# Co-simulation of the memory controller.

export FAULT_MAP PASSES MAP_OPTIONS

.PHONY: cosim-mem demo-mem
cosim-mem: benches ## co-simulate the memory controller of CODE="..." [PARAMS="READ_LATENCY=n ..." FAULT_MAP= PASSES= MAP_OPTIONS=]
	@verilator_tb/mem/cosim.sh

demo-mem: benches ## store data in a RAM full of stuck cells, and read it back
	@verilator_tb/mem/demo.sh
