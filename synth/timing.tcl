# The longest path of netlist.v, between any two of inputs, registers and outputs.
read_liberty ../cells.lib
set_cmd_units -time ns
read_verilog netlist.v
link_design $::env(TOP)
create_clock -name clock -period 1000 [get_ports clk_i]
set_input_delay 0 -clock clock [all_inputs]
set_output_delay 0 -clock clock [all_outputs]
# Inputs are ideal unless the user has named the cell that drives them.
set driver [read [open ../driver.txt]]
if {$driver ne ""} {
    set_driving_cell -lib_cell $driver [delete_from_list [all_inputs] [get_ports clk_i]]
}
report_checks -path_delay max -digits 3 -fields fanout
exit
