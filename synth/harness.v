// Registers around a module, behind four pins: a word has more bits than an iCE40 has pins, and a
// clock frequency needs a register at both ends of each path.

`default_nettype none

module harness #(
    parameter integer INPUTS = 2,
    parameter integer OUTPUTS = 2
) (
    input  wire               clk_i,
    input  wire               serial_i,
    output wire               serial_o,
    output reg  [INPUTS-1:0]  inputs_o,
    input  wire [OUTPUTS-1:0] outputs_i
);
  reg [OUTPUTS-1:0] captured_q;
  reg [OUTPUTS-1:0] signature_q;  // depends on every output, so that none is optimised away

  always @(posedge clk_i) begin
    inputs_o <= {inputs_o[INPUTS-2:0], serial_i};
    captured_q <= outputs_i;
    signature_q <= (signature_q << 1) ^ captured_q;
  end

  assign serial_o = signature_q[OUTPUTS-1];
endmodule

`default_nettype wire
