# The handshake rules of both AXI tops. docs/formal.md says what each claim means.

mutant axi_r_overwritten core_axi_read.v 'turn_i & ~dropping_q & r_free;' 'turn_i & ~dropping_q;'
mutant axi_register_overwritten core_axi_lite.v '~rvalid_q & ~fresh_i' '~fresh_i'
mutant axi_valid_in_reset core_axi_lite.v "bvalid_q <= 1'b0" "bvalid_q <= 1'b1"
mutant axi_refusal_overtakes core_axi_read.v '~rvalid_q & (listed_q == NONE)' '~rvalid_q'
mutant axi_third_burst core_axi_write.v '= beat_o & room &' '= beat_o &'
mutant axi_data_optional core_axi_lite.v 'awvalid_i & wvalid_i &' 'awvalid_i &'
mutant axi_ready_in_reset core_axi_bus.v '~fresh_q & ~zeroing' '~zeroing'
mutant axi_safe_too_soon core_axi_bus.v '~zeroing & ~write_beat & word_free' '~zeroing & word_free'

for_code axi16 "--data-bits 16 --stuck 1 --correct 1"
prove "B holds" axi_writes pdr AXI_HOLDS axi_third_burst
prove "B in order" axi_writes pdr AXI_ORDER axi_third_burst cover:AXI_SEEN
for reads in 2 3; do
    with OPEN_READS=$reads
    prove "R holds with $reads open" axi_reads pdr AXI_HOLDS axi_r_overwritten
    prove "R in order with $reads open" axi_reads pdr AXI_ORDER axi_refusal_overtakes cover:AXI_SEEN
done

nvm=0
for top in axi axi_nvm; do
    for_code "${top}16" "--data-bits 16 --stuck 1 --correct 1"
    with NVM=$nvm
    prove registers axi_rules pdr AXI_REGISTERS axi_data_optional axi_register_overwritten \
        cover:AXI_SEEN
    prove reset axi_rules pdr AXI_RESET axi_valid_in_reset axi_ready_in_reset
    prove "safe to reset" axi_rules pdr-t AXI_SAFE axi_safe_too_soon cover:AXI_SEEN
    with NVM=$nvm KEEPS_RULES=1
    prove_assertions axi_rules bmc14 axi_third_burst
    nvm=1
done
