// A manager's channel. It offers whatever the solver picks and, with KEEPS, holds that until taken.

`default_nettype none

module axi_offers #(
    parameter integer BITS = 1,  // in the payload
    parameter integer KEEPS = 1
) (
    input  wire            clk_i,
    input  wire            reset_i,
    input  wire            wants_i,
    input  wire [BITS-1:0] wanted_i,
    output wire            valid_o,
    input  wire            ready_i,
    output wire [BITS-1:0] payload_o
);
  reg            stalled_q;
  reg [BITS-1:0] payload_q;
  always @(posedge clk_i) begin
    stalled_q <= valid_o && !ready_i && !reset_i && KEEPS != 0;
    payload_q <= payload_o;
  end

  assign valid_o   = wants_i || stalled_q;
  assign payload_o = stalled_q ? payload_q : wanted_i;
endmodule

`default_nettype wire
