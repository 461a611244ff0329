// A response that was not taken at the last edge is still there, unchanged.

`default_nettype none

module axi_holds #(
    parameter integer BITS = 1  // in the payload
) (
    input  wire            clk_i,
    input  wire            reset_i,
    input  wire            valid_i,
    input  wire            ready_i,
    input  wire [BITS-1:0] payload_i,
    output wire            broken_o
);
  reg            stalled_q;
  reg [BITS-1:0] payload_q;
  always @(posedge clk_i) begin
    stalled_q <= valid_i && !ready_i && !reset_i;
    payload_q <= payload_i;
  end

  assign broken_o = !reset_i && stalled_q && (!valid_i || payload_i != payload_q);
endmodule

`default_nettype wire
