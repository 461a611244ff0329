# Constraints for the encoder, either decoder or NAME_mem as the top. These three figures are
# placeholders: set them for your design, in your library's time unit.
set period 10.0
set input_delay 0.0
set output_delay 0.0

create_clock -name clk -period $period [get_ports clk_i]

# The pattern takes every input but clk_i and rst_ni. Reset is asynchronous, but its release is
# timed, so drive it from a synchronizer on this clock.
set_input_delay -clock clk $input_delay [get_ports {????*_i*}]
set_input_delay -clock clk $input_delay [get_ports rst_ni]
set_output_delay -clock clk $output_delay [all_outputs]
