// Any t: Reed's majority logic, one coefficient a clock. A fold along a monomial's variables leaves
// disjoint sums that each vote on its coefficient, once the monomial's multiples are gone; descending
// order sees to that. What is left of the word at the end is the flips.
//
// Cut 1 always has a register here, and holds the word until done_o.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_locate #(
    parameter [6:0] REGISTERS = 7'd0,  // bit k: cut k of the decoder has a register
    parameter [0:0] HELD = 1'b0        // 1: word_i stays until the outputs have been used
) (
    input  wire                         clk_i,
    input  wire [6:0]                   load_i,   // bit k: the register at cut k takes a value
    input  wire [`NAME_LENGTH-1:0]      word_i,
    output wire                         clean_o,  // if HELD: word_i passes every check, at once
    // These follow the places' cut.
    output wire                         done_o,
    output wire                         near_o,   // a codeword lies within t flips
    output wire [`NAME_FLIPS_BITS-1:0]  count_o,
    output wire [`NAME_PLACES_BITS-1:0] places_o  // where they are, as NAME_flips takes it
);
  localparam integer M = `NAME_M;
  localparam integer N = `NAME_LENGTH;
  localparam integer CELLS = 1 << M;
  localparam integer COUNT = `NAME_FLIPS_BITS;
  localparam integer ORDER = `NAME_ORDER;
  localparam integer CORRECT = `NAME_CORRECT;

  // The largest monomial of the code that is at most `bound`: its highest ORDER variables.
  function [M-1:0] largest_within(input [M-1:0] bound);
    reg [M:0] kept;  // one-hot
    integer i;
    begin
      kept = {{M{1'b0}}, 1'b1};
      for (i = M - 1; i >= 0; i = i - 1) begin
        largest_within[i] = bound[i] & ~kept[ORDER];
        if (largest_within[i]) kept = kept << 1;
      end
    end
  endfunction

  function [M:0] half_the_votes(input [M-1:0] monomial);
    integer i;
    begin
      half_the_votes = CELLS[M+1:1];
      for (i = 0; i < M; i = i + 1) if (monomial[i]) half_the_votes = half_the_votes >> 1;
    end
  endfunction

  reg [CELLS-1:0] residue_q;
  reg [M-1:0] monomial_q;
  reg done_q;

  wire [CELLS-1:0] sums, voters, term;
  wire [M:0] votes;
  NAME_fold u_fold (.word_i(residue_q), .along_i(monomial_q), .word_o(sums));
  NAME_cubes #(.CELLS(CELLS)) u_voters (
      .may_be_0_i({M{1'b1}}), .may_be_1_i(~monomial_q), .enable_i(1'b1), .cells_o(voters));
  NAME_count #(CELLS) u_count (.bits_i(sums & voters), .count_o(votes));
  NAME_cubes #(.CELLS(CELLS)) u_term (
      .may_be_0_i(~monomial_q), .may_be_1_i({M{1'b1}}),
      .enable_i(!done_q && votes > half_the_votes(monomial_q)), .cells_o(term));

  always @(posedge clk_i) begin
    if (load_i[1]) begin
      // A shortened codeword is a full one whose cut cells are zero.
      residue_q <= {CELLS{1'b0}};
      residue_q[N-1:0] <= word_i;
      monomial_q <= largest_within({M{1'b1}});
      done_q <= 1'b0;
    end else begin
      residue_q <= residue_q ^ term;
      if (monomial_q == {M{1'b0}}) done_q <= 1'b1;
      else monomial_q <= largest_within(monomial_q - {{M - 1{1'b0}}, 1'b1});
    end
  end

  // The last monomial folds nothing, so from then on the votes are the flips.
  wire near = votes <= CORRECT[M:0] && (residue_q >> N) == {CELLS{1'b0}};
  NAME_delay #(1 + COUNT + N, REGISTERS, 2, 3) u_delay (
      clk_i, load_i, {near, votes[COUNT-1:0], residue_q[N-1:0]}, {near_o, count_o, places_o});

  assign done_o = done_q;

  generate
    if (HELD) begin : g_checks
      wire [`NAME_CHECKS-1:0] syndrome;
      NAME_syndrome u_syndrome (.word_i(word_i), .syndrome_o(syndrome));
      assign clean_o = ~|syndrome;
    end else begin : g_no_checks
      assign clean_o = 1'b0;
    end
  endgenerate
endmodule

`default_nettype wire
