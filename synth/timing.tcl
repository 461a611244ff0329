# The longest path of netlist.v, between any two of inputs, registers and outputs.
read_liberty ../cells.lib
set_cmd_units -time ns
read_verilog netlist.v
link_design $::env(TOP)
create_clock -name clock -period 1000 [get_ports clk_i]
set_input_delay 0 -clock clock [all_inputs]
set_output_delay 0 -clock clock [all_outputs]
report_checks -path_delay max -digits 3 -fields fanout
exit
