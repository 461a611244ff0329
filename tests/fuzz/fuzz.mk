# A libFuzzer target for each parser, under ASan and UBSan. `make test` replays their seeds.

FUZZ := $(BUILD)/fuzz
FUZZ_TARGETS := $(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*.c))
FUZZ_SECONDS ?= 120
FUZZ_PARSERS := $(wildcard support/input/*.c support/cli/*.c) support/allocate.c \
    $(addprefix support/output/,format.c json.c listing.c scratch.c spool.c stream.c)

$(eval $(call flavour,$(FUZZ),-O1 -fsanitize=fuzzer-no-link $(ASAN_FLAGS),clang))

$(FUZZ)/libparsers.a: $(FUZZ_PARSERS:%.c=$(FUZZ)/obj/%.o)
	@rm -f $@
	@$(AR) rcs $@ $^

$(FUZZ_TARGETS:%=$(FUZZ)/fuzz_%): $(FUZZ)/%: $(FUZZ)/obj/tests/fuzz/%.o $(FUZZ)/libparsers.a \
    $(FUZZ)/librmstuck.a
	@echo "  LD  $@"
	@clang -fsanitize=fuzzer $(ASAN_FLAGS) $^ $(TOOL_LIBS) -o $@

.PHONY: fuzz
fuzz: $(FUZZ_TARGETS:%=fuzz-%) ## fuzz each parser for FUZZ_SECONDS (one: fuzz-fault_map)

# What a run learns stays in build/fuzz/corpus, and an input that fails in build/fuzz.
fuzz-%: $(FUZZ)/fuzz_% FORCE
	@mkdir -p $(FUZZ)/corpus/$*
	$< -max_total_time=$(FUZZ_SECONDS) -close_fd_mask=3 -verbosity=0 -print_final_stats=1 \
	    -artifact_prefix=$(FUZZ)/$*- $(FUZZ)/corpus/$* tests/fuzz/seeds/$*

$(BUILD)/results/fuzz/seeds.tap: $(FUZZ_TARGETS:%=$(FUZZ)/fuzz_%)
