# Mutation testing of rtl/. It takes many minutes, so CI runs only the test of the mutator.

MUTATOR := $(BUILD)/mutate/mutate
ROOM ?= $(notdir $(wildcard rtl/*))

$(MUTATOR): $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/mutate/*.c)) $(BUILD)/libtool.a $(STATIC_LIB)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@

$(BUILD)/results/mutate/mutate.tap: $(MUTATOR)

# given OPTION,VALUE: nothing if the value is empty.
given = $(if $(2),--$(1)=$(call quoted,$(2)))

.PHONY: mutate
mutate: benches $(MUTATOR) ## count the RTL mutants that cosim catches [ROOM= FILE= SAMPLE=n SEED=n MUTANT=id AGAIN=1]
	@$(MUTATOR) $(call given,room,$(ROOM)) $(call given,file,$(FILE)) $(call given,mutant,$(MUTANT)) \
	    $(call given,sample,$(SAMPLE)) $(call given,seed,$(SEED)) \
	    $(call given,proof-seconds,$(PROOF_SECONDS)) $(if $(AGAIN),--again)
