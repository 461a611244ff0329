# The life of words on cells that wear out, measured through the RTL.

export WORDS ENDURANCE CHANGE SEARCH

.PHONY: life
life: $(TOOL) $(BUILD)/benches/life ## wear words out through each controller's RTL [CODE="..." WORDS=n ENDURANCE=n CHANGE=share SEARCH=n]
	@verilator_tb/life/compare.sh
