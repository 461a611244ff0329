# `make test` runs every libcheck suite (plain and under ASan and UBSan) and every bats file. Each
# leaves a TAP log in build/results, and tests/tally.sh counts them.

RESULTS := $(BUILD)/results
UNIT_SUITES := $(patsubst tests/unit/test_%.c,%,$(wildcard tests/unit/test_*.c))
UNIT_SUPPORT := $(filter-out tests/unit/test_%.c,$(wildcard tests/unit/*.c))
# `make interop` runs the suites that need PyPI.
BATS_SUITES := $(patsubst tests/%.bats,%,$(filter-out tests/interop/%,$(wildcard tests/*/*.bats)))
TEST_LOGS = $(BATS_SUITES:%=$(RESULTS)/%.tap) $(UNIT_SUITES:%=$(RESULTS)/unit/%.tap) \
    $(UNIT_SUITES:%=$(RESULTS)/asan/%.tap) $(RESULTS)/tsan/threads.tap $(RESULTS)/tsan/simulate.tap

# unit_tests DIR,FLAGS,RESULT_FOLDER
define unit_tests
$(1)/tests/test_%: $(1)/obj/tests/unit/test_%.o $(UNIT_SUPPORT:%.c=$(1)/obj/%.o) \
    $(1)/libtool.a $(1)/librmstuck.a
	@mkdir -p $$(@D)
	@$$(CC) $$(CFLAGS) $(2) $$(LDFLAGS) $$^ $$$$(pkg-config --libs check) $$(TOOL_LIBS) -o $$@
$(RESULTS)/$(3)/%.tap: $(1)/tests/test_% FORCE
	@tests/run_suite.sh $$@ env CK_VERBOSITY=silent CK_TAP_LOG_FILE_NAME=- $$<
endef

$(eval $(call unit_tests,$(BUILD),,unit))
$(eval $(call unit_tests,$(BUILD)/asan,$(ASAN_FLAGS),asan))
$(eval $(call unit_tests,$(BUILD)/tsan,$(TSAN_FLAGS),tsan))

# The suites call make themselves, which must not inherit this call's job server or variables.
$(RESULTS)/%.tap: tests/%.bats all benches FORCE
	@tests/run_suite.sh $@ env -u MAKEFLAGS -u MFLAGS -u MAKELEVEL bats --tap $<

.PHONY: test FORCE
test: $(TEST_LOGS) ## run all tests
	@tests/tally.sh $^
