// Counts the open requests, and follows one of them until its turn: the n-th response belongs to
// the n-th request.

`default_nettype none

module mem_turn #(
    parameter integer CAPACITY = 1  // open requests that the controller may have
) (
    input  wire clk_i,
    input  wire rst_ni,
    input  wire enters_i,
    input  wire watch_i,     // follow the request that enters, if none has been followed yet
    input  wire leaves_i,
    output wire picks_o,
    output wire watching_o,  // that request is open
    output wire first_o,     // and no earlier one is
    output wire empty_o,
    output wire several_o,
    output wire overflow_o
);
  localparam integer BITS = $clog2(CAPACITY + 2);

  reg            picked_q = 1'b0;
  reg            watching_q = 1'b0;
  reg [BITS-1:0] open_q = 0;
  reg [BITS-1:0] ahead_q = 0;

  wire [BITS-1:0] staying = leaves_i ? open_q - 1'b1 : open_q;

  always @(posedge clk_i) begin
    picked_q   <= picked_q || picks_o;
    watching_q <= rst_ni && (picks_o || (watching_q && !(first_o && leaves_i)));
    open_q     <= !rst_ni ? 0 : enters_i ? staying + 1'b1 : staying;
    if (picks_o) ahead_q <= staying;
    else if (leaves_i && ahead_q != 0) ahead_q <= ahead_q - 1'b1;
  end

  assign picks_o    = enters_i && watch_i && !picked_q;
  assign watching_o = watching_q;
  assign first_o    = watching_q && ahead_q == 0;
  assign empty_o    = open_q == 0;
  assign several_o  = open_q > 1;
  assign overflow_o = open_q > CAPACITY[BITS-1:0];
endmodule

`default_nettype wire
