# From a netlist of Yosys, the Verilog that puts module $top inside the harness.
def side($direction): [.modules[$top].ports | to_entries[]
    | select(.value.direction == $direction and .key != "clk_i" and .key != "rst_ni")
    | {name: .key, width: (.value.bits | length)}];
def width: map(.width) | add;
def connect($bus): foreach .[] as $port (0; . + $port.width;
    "      .\($port.name)(\($bus)[\(. - 1):\(. - $port.width)]),");

side("input") as $in | side("output") as $out |
"module pins (input wire clk_i, input wire rst_ni, input wire serial_i, output wire serial_o);",
"  wire [\($in | width)-1:0] inputs;",
"  wire [\($out | width)-1:0] outputs;",
"  harness #(.INPUTS(\($in | width)), .OUTPUTS(\($out | width))) u_harness (",
"      .clk_i(clk_i), .serial_i(serial_i), .serial_o(serial_o),",
"      .inputs_o(inputs), .outputs_i(outputs));",
"  \($top) u_core (",
($in | connect("inputs")),
($out | connect("outputs")),
"      .clk_i(clk_i), .rst_ni(rst_ni));",
"endmodule"
