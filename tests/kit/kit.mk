# The kit's testbench is linted as users get it, around a generated core.

.PHONY: lint-kit
lint: lint-kit
lint-kit: $(TOOL)
	@rm -rf $(BUILD)/lint-kit
	@$(TOOL) gen --preset word80 --name ecc --no-vectors --out $(BUILD)/lint-kit
	@$(MAKE) -s -C $(BUILD)/lint-kit lint
