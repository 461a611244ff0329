# Constraints for any of this folder's top modules. These three figures are placeholders: set them
# for your design, in your library's time unit.
set period 10.0
set input_delay 0.0
set output_delay 0.0

create_clock -name clk -period $period [get_ports clk_i]

# The patterns take every input but clk_i and rst_ni; all but the first are for AXI ports. Reset is
# asynchronous, but its release is timed, so drive it from a synchronizer on this clock.
set_input_delay -clock clk $input_delay [get_ports -quiet {
    ????*_i* s_axi_a?id* s_axi*_a?addr* s_axi_a?len* s_axi_a?size* s_axi_a?burst* s_axi_a?lock
    s_axi_a?cache* s_axi*_a?prot* s_axi*_a?valid s_axi*_wdata* s_axi*_wstrb* s_axi_wlast
    s_axi*_wvalid s_axi*_bready s_axi*_rready}]
set_input_delay -clock clk $input_delay [get_ports rst_ni]
set_output_delay -clock clk $output_delay [all_outputs]
