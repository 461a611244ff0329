// Checks one valid/ready stream in simulation or in a proof: once the sender has raised valid, it
// must keep valid high and the payload unchanged until a rising edge at which ready is high too. A
// reset ends that duty.
//
// This module drives nothing. Instantiate it inside `ifdef RMSTUCK_ASSERTIONS, and name the
// instance after the stream, because a broken rule is reported with the path of the instance.

`include "NAME_assert.vh"
`default_nettype none

module NAME_held #(
    parameter integer WIDTH = 1  // of the payload
) (
    input wire             clk_i,
    input wire             rst_ni,
    input wire             valid_i,
    input wire             ready_i,
    input wire [WIDTH-1:0] payload_i
);
  reg waiting_q;  // at the last edge, a payload was offered and not taken
  reg [WIDTH-1:0] payload_q;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) waiting_q <= 1'b0;
    else waiting_q <= valid_i && !ready_i;
  end

  always @(posedge clk_i) payload_q <= payload_i;

  wire withdrawn = waiting_q && !valid_i;
  wire changed = waiting_q && valid_i && payload_i != payload_q;

  `NAME_ASSERT(valid_stays_high_until_ready, !withdrawn)
  `NAME_ASSERT(payload_stays_unchanged_until_ready, !changed)

  wire unused_without_assertions = &{withdrawn, changed};
endmodule

`default_nettype wire
