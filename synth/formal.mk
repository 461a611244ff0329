# Formal proofs of the generated RTL.

export ONLY LIMIT

FORMAL_TOOLS := $(BUILD)/formal/exhaust $(BUILD)/formal/wear

$(FORMAL_TOOLS): $(BUILD)/formal/%: $(BUILD)/obj/synth/formal/%.o $(BUILD)/obj/synth/formal/aiger.o
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ -o $@

.PHONY: formal lint-formal
formal: $(TOOL) $(FORMAL_TOOLS) ## run the proofs on the RTL [ONLY=pattern]
	@synth/formal/prove.sh

lint: lint-formal
lint-formal: $(TOOL)
	@synth/formal/prove.sh lint
