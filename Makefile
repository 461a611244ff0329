# The front door. `make help` lists the targets; each folder's .mk file holds its rules.

.DEFAULT_GOAL := all
MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.SECONDARY:

# `make V=1` shows each command.
ifeq ($(V),1)
.SHELLFLAGS := -xc
endif

.PHONY: setup
setup: ## install the missing Debian packages
	@mk/setup.sh

ifneq ($(filter setup,$(MAKECMDGOALS)),)

# The other goals run in a second make, which starts once the packages are there, also under -j.
LATER_GOALS := $(filter-out setup,$(MAKECMDGOALS))
.PHONY: after-setup $(LATER_GOALS)
$(LATER_GOALS): after-setup ; @:
after-setup: setup
	@$(MAKE) $(LATER_GOALS)

else

include mk/build.mk
include $(sort $(filter-out mk/build.mk,$(wildcard */*.mk tests/*/*.mk)))

.PHONY: help clean
help: ## list the targets
	@awk -F ':.*## ' '/^[a-z][a-z0-9-]*:.*## / { printf "  %-18s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)
	@echo 'Add V=1 to see each command.'

clean: ## remove build/
	rm -rf $(BUILD)

endif
