# The handshake rules of NAME_axi. docs/formal.md says what each claim means.

mutant axi_r_overwritten core_axi_read.v 'turn_i & ~dropping_q & r_free;' 'turn_i & ~dropping_q;'
mutant axi_register_overwritten core_axi_lite.v '~rvalid_q & ~fresh_i' '~fresh_i'
mutant axi_valid_in_reset core_axi_lite.v "bvalid_q <= 1'b0" "bvalid_q <= 1'b1"
mutant axi_refusal_overtakes core_axi_read.v '~rvalid_q & (listed_q == NONE)' '~rvalid_q'
mutant axi_third_burst core_axi_respond.v 'beat_room & (burst_room | ~last_i)' 'beat_room'
mutant axi_data_optional core_axi_lite.v 'awvalid_i & wvalid_i &' 'awvalid_i &'

for_code axi16 "--data-bits 16 --stuck 1 --correct 1"
prove "B holds" axi_writes pdr AXI_HOLDS axi_third_burst
prove "B in order" axi_writes pdr AXI_ORDER axi_third_burst cover:AXI_SEEN
prove registers axi_rules pdr AXI_REGISTERS axi_data_optional axi_register_overwritten cover:AXI_SEEN
prove reset axi_rules pdr AXI_RESET axi_valid_in_reset
for latency in 0 1; do
    with READ_LATENCY=$latency
    prove "R holds at latency $latency" axi_reads pdr AXI_HOLDS axi_r_overwritten
    prove "R in order at latency $latency" axi_reads pdr AXI_ORDER axi_refusal_overtakes \
        cover:AXI_SEEN
done
