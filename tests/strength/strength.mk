# How much of a core the kit's default vectors exercise. It takes minutes, so CI leaves it out.

.PHONY: strength
strength: $(TOOL) ## measure the vectors' coverage and caught faults [MUTANTS=n SEED=n CODE="..."]
	@tests/strength/strength.sh
