// Follows the bursts of one direction. No beat of a response comes without an open burst, and few
// are open. One burst, chosen by the solver, is answered in its turn with its ID and its length.

`default_nettype none

module axi_order #(
    parameter integer LEN_BITS = 1  // bits in a burst's length
) (
    input  wire                clk_i,
    input  wire                reset_i,

    input  wire                starts_i,  // a burst is taken at this edge
    input  wire                pick_i,    // follow it
    input  wire                id_i,
    input  wire [LEN_BITS-1:0] len_i,

    input  wire                valid_i,   // of the response
    input  wire                ready_i,
    input  wire                response_id_i,
    input  wire                last_i,

    output wire                broken_o,
    output wire                seen_o     // the burst ends, after it has waited behind another
);
  localparam [2:0] TOO_MANY = 3'd7;

  reg [2:0]          open_q;
  reg                following_q;
  reg                waited_q;
  reg [2:0]          ahead_q;  // open bursts that are older than the one followed
  reg                id_q;
  reg [LEN_BITS-1:0] left_q;   // its beats after the next

  wire       moves = valid_i && ready_i;
  wire       ends = moves && last_i;
  wire [2:0] staying = open_q - {2'd0, ends};
  wire       its_turn = following_q && ahead_q == 3'd0;

  always @(posedge clk_i) begin
    open_q <= reset_i ? 3'd0 : staying + {2'd0, starts_i};
    if (!following_q) begin
      following_q <= starts_i && pick_i;
      waited_q    <= staying != 3'd0;
      ahead_q     <= staying;
      id_q        <= id_i;
      left_q      <= len_i;
    end else if (!its_turn) begin
      ahead_q <= ahead_q - {2'd0, ends};
    end else if (moves) begin
      following_q <= !last_i;
      left_q      <= left_q - 1'b1;
    end
    if (reset_i) following_q <= 1'b0;
  end

  wire wrong_beat = response_id_i != id_q || last_i != (left_q == {LEN_BITS{1'b0}});
  wire uncalled_for = valid_i && (open_q == 3'd0 || (its_turn && wrong_beat));

  assign broken_o = !reset_i && (open_q == TOO_MANY || uncalled_for);
  assign seen_o   = !reset_i && its_turn && ends && waited_q;
endmodule

`default_nettype wire
