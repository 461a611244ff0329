# The benchmark. Linux's BCH code joins in if Debian's linux-source package is installed.

SPEED := $(BUILD)/bench
LINUX_SOURCE ?= $(lastword $(sort $(wildcard /usr/src/linux-source-*.tar.xz)))
SPEED_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/bench/*.c)) \
    $(if $(LINUX_SOURCE),$(SPEED)/bch2.o $(SPEED)/bch3.o)

# The two files become one, with kernel_shim.h in place of their includes.
$(SPEED)/bch.c:
	@mkdir -p $(@D)
	@echo "  TAR $@"
	@tar -xOf $(LINUX_SOURCE) --occurrence=1 $(addprefix \
	    $(notdir $(LINUX_SOURCE:.tar.xz=))/,include/linux/bch.h lib/bch.c) >$@
	@sed -i '/^#include </d' $@

# One copy for each t, which the compiler then knows, with t in the names of its functions.
$(SPEED)/bch%.o: $(SPEED)/bch.c tests/bench/kernel_shim.h
	@echo "  CC  $@"
	@$(CC) $(CFLAGS) -include tests/bench/kernel_shim.h -DCONFIG_BCH_CONST_PARAMS \
	    -DCONFIG_BCH_CONST_M=10 -DCONFIG_BCH_CONST_T=$* \
	    $(foreach name,init free encode decode,-Dbch_$(name)=bch$*_$(name)) -c $< -o $@

$(SPEED)/bench: $(SPEED_OBJECTS) $(STATIC_LIB)
	@mkdir -p $(@D)
	@echo "  LD  $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ -lliquid -o $@

.PHONY: bench
bench: $(SPEED)/bench benches ## time the model, its peers, the vectors and the co-simulation
	@$<
	@tests/bench/commands.sh
