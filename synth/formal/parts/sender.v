// Turns free inputs into a sender that keeps the rules of a stream: it offers nothing in reset, and
// holds a payload until it is taken.

`default_nettype none

module sender #(
    parameter integer WIDTH = 1
) (
    input  wire             clk_i,
    input  wire             rst_ni,
    input  wire             offer_i,
    input  wire [WIDTH-1:0] payload_i,
    input  wire             ready_i,
    output reg              held_o = 1'b0,  // the payload is that of the clock before
    output wire             valid_o,
    output wire [WIDTH-1:0] payload_o
);
  reg [WIDTH-1:0] payload_q = 0;

  assign valid_o = rst_ni && (held_o || offer_i);
  assign payload_o = held_o ? payload_q : payload_i;

  always @(posedge clk_i) begin
    held_o <= valid_o && !ready_i;
    payload_q <= payload_o;
  end
endmodule

`default_nettype wire
