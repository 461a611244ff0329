# This target also cuts each map into words.
$(BUILD)/fuzz/fuzz_fault_map: $(BUILD)/fuzz/obj/support/faults/layout.o
