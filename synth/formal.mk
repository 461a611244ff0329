# Formal proofs of the generated RTL.

export ONLY LIMIT

$(BUILD)/formal/exhaust: $(BUILD)/obj/synth/formal/exhaust.o
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ -o $@

.PHONY: formal lint-formal
formal: $(TOOL) $(BUILD)/formal/exhaust ## run the proofs on the RTL [ONLY=pattern]
	@synth/formal/prove.sh

lint: lint-formal
lint-formal: $(TOOL)
	@synth/formal/prove.sh lint
