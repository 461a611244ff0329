// Locates up to t flips in a word of any Reed-Muller code, by Reed's majority logic. It is used for
// t >= 7, and takes one clock for each coefficient of the code.
//
// A codeword is the truth table of a polynomial in the bits of a cell's address. The coefficients
// are found one by one, from the highest monomial down, and each term that is found is subtracted
// from the word. Folding the word along a monomial's variables leaves sums over disjoint sets of
// cells. Once all multiples of the monomial have been subtracted, each sum equals its coefficient
// unless it holds a flip, so the majority decides. What is left of the word at the end is the
// flips.
//
// The cut SYNDROME always has a register here. It takes the whole word when load_i says so, and
// done_o rises when the last coefficient has been subtracted.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_locate #(
    // Bit k: the decoder's cut k has a register.
    parameter [`NAME_CUTS-1:0] REGISTERS = {`NAME_CUTS{1'b0}},
    // 1: word_i stays as it is until the outputs have been used, as in the quick decoder.
    parameter [0:0] HELD = 1'b0
) (
    input  wire                         clk_i,
    input  wire [`NAME_CUTS-1:0]        load_i,
    input  wire [`NAME_LENGTH-1:0]      word_i,
    output wire                         clean_o,  // if HELD: word_i passes every check

    // After the cut PLACES:
    output wire                         done_o,   // the other three are worked out
    output wire                         near_o,   // a codeword lies within t flips
    output wire [`NAME_FLIPS_BITS-1:0]  count_o,  // how many
    output wire [`NAME_PLACES_BITS-1:0] places_o  // where they are, as NAME_flips takes it
);
  localparam integer M = `NAME_M;
  localparam integer N = `NAME_LENGTH;
  localparam integer CELLS = 1 << M;
  localparam integer COUNT = `NAME_FLIPS_BITS;
  localparam integer ORDER = `NAME_ORDER;
  localparam integer CORRECT = `NAME_CORRECT;

  // The largest monomial of the code that is at most `bound`: its highest ORDER variables.
  function automatic [M-1:0] largest_within(input [M-1:0] bound);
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

  function automatic [M:0] half_the_votes(input [M-1:0] monomial);
    integer i;
    begin
      half_the_votes = CELLS[M+1:1];
      for (i = 0; i < M; i = i + 1) if (monomial[i]) half_the_votes = half_the_votes >> 1;
    end
  endfunction

  reg [CELLS-1:0] residue_d, residue_q;  // the word, less the terms found so far
  reg [M-1:0] monomial_d, monomial_q;    // whose coefficient is voted on
  reg done_q;
  wire at_last = monomial_q == {M{1'b0}};

  wire [CELLS-1:0] sums, voters, term;
  wire [M:0] votes;
  NAME_fold u_fold (.word_i(residue_q), .along_i(monomial_q), .word_o(sums));
  NAME_cubes #(.CELLS(CELLS)) u_voters (
      .may_be_0_i({M{1'b1}}), .may_be_1_i(~monomial_q), .enable_i(1'b1), .cells_o(voters));
  NAME_count #(.BITS(CELLS)) u_count (.bits_i(sums & voters), .count_o(votes));

  // While the result waits, the vote on the last monomial repeats in every clock. After the first
  // such vote at most half of the cells are 1, so the later ones change nothing.
  wire coefficient = votes > half_the_votes(monomial_q);
  NAME_cubes #(.CELLS(CELLS)) u_term (
      .may_be_0_i(~monomial_q), .may_be_1_i({M{1'b1}}), .enable_i(coefficient), .cells_o(term));

  always @* begin
    residue_d = residue_q ^ term;
    monomial_d = monomial_q;
    if (load_i[`NAME_CUT_SYNDROME]) begin
      // A shortened codeword is a full one whose cells past the length are zero.
      residue_d = {CELLS{1'b0}};
      residue_d[N-1:0] = word_i;
      monomial_d = largest_within({M{1'b1}});
    end else if (!at_last) begin
      monomial_d = largest_within(monomial_q - {{M - 1{1'b0}}, 1'b1});
    end
  end

  always @(posedge clk_i) begin
    residue_q <= residue_d;
    monomial_q <= monomial_d;
    done_q <= at_last && !load_i[`NAME_CUT_SYNDROME];
  end

  localparam [CELLS-1:0] PAST_THE_END = ~({CELLS{1'b1}} >> (CELLS - N));

  // The last monomial, 1, folds nothing. So once it is done, `votes` counts the cells that are left.
  wire near = votes <= CORRECT[M:0] && (residue_q & PAST_THE_END) == {CELLS{1'b0}};
  NAME_delay #(
      .WIDTH(1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_MATRIX), .LAST(`NAME_CUT_PLACES)
  ) u_near (.clk_i(clk_i), .load_i(load_i), .value_i(near), .value_o(near_o));
  NAME_delay #(
      .WIDTH(COUNT), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_MATRIX), .LAST(`NAME_CUT_PLACES)
  ) u_flip_count (.clk_i(clk_i), .load_i(load_i), .value_i(votes[COUNT-1:0]), .value_o(count_o));
  NAME_delay #(
      .WIDTH(N), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_MATRIX), .LAST(`NAME_CUT_PLACES)
  ) u_places (.clk_i(clk_i), .load_i(load_i), .value_i(residue_q[N-1:0]), .value_o(places_o));

  assign done_o = done_q;

  generate
    if (HELD) begin : g_checks
      wire [`NAME_SUMS-1:0] syndrome;
      NAME_syndrome u_syndrome (.word_i(word_i), .syndrome_o(syndrome));
      assign clean_o = ~|syndrome;
    end else begin : g_no_checks
      assign clean_o = 1'b0;
    end
  endgenerate
endmodule

`default_nettype wire
