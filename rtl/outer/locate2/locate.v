// Locates up to two flips in a word of the extended BCH code, and notices three.
//
// A cell's address is read as an element x of GF(2^M). The checks are three sums over the cells
// that hold a 1: their number modulo 2, S1 = the sum of x, and S3 = the sum of x^3. All are zero for
// a codeword, so they depend on the flips alone.
//
//   No flip                  The number is even, and S1 = S3 = 0.
//   One flip, at b           The number is odd, S1 = b and S3 = S1^3.
//   Two flips, at a and b    The number is even, and S1 = a + b is not zero. Then a = S1 y and
//                            b = a + S1, where y solves y^2 + y = c, with c = S3 / S1^3 + 1.
//
// A table gives 1 / S1^3. Squaring is linear, so a constant matrix turns c into a solution y, and
// into one more bit that is set if there is none. For S1 = 0 the logic takes c = S3. So c is zero
// exactly if S3 = S1^3, and then y = 0 and b = S1: the same formulas serve one flip too.
//
// Any other checks, or an address past the end of the word, mean that no codeword lies within two
// flips. near_o is then low, and the count and the places mean nothing.
//
// A register can stand at each cut, in capitals. x_at_cut is the value x after that cut.
//
//   checks  SYNDROME  find c  MATRIX  find y and a  PLACES  judge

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
  localparam integer LENGTH = `NAME_LENGTH;
  localparam [M-1:0] ZERO = {M{1'b0}};
  // A value that only passes a cut needs no register there while the word is held.
  localparam [`NAME_CUTS-1:0] CARRIED = HELD ? {`NAME_CUTS{1'b0}} : REGISTERS;

  // ---- The checks

  wire [2*M:0] checks;
  NAME_checks u_checks (.word_i(word_i), .checks_o(checks));

  wire odd;
  wire [M-1:0] s1, s3;
  NAME_delay #(.WIDTH(2 * M + 1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_SYNDROME)) u_syndrome (
      .clk_i(clk_i), .load_i(load_i), .value_i(checks), .value_o({s3, s1, odd}));

  // ---- Find c

  wire [M-1:0] inverse_cube, ratio;
  NAME_inverse_cube u_inverse_cube (.element_i(s1), .inverse_o(inverse_cube));
  NAME_multiply u_ratio (.early_i(s3), .late_i(inverse_cube), .product_o(ratio));

  wire [M-1:0] c, s1_at_matrix;
  NAME_delay #(.WIDTH(M), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_MATRIX)) u_c (
      .clk_i(clk_i), .load_i(load_i), .value_i(ratio ^ {ZERO[M-1:1], s1 != ZERO}), .value_o(c));
  NAME_delay #(.WIDTH(M), .REGISTERS(CARRIED), .FIRST(`NAME_CUT_MATRIX)) u_s1_at_matrix (
      .clk_i(clk_i), .load_i(load_i), .value_i(s1), .value_o(s1_at_matrix));

  wire odd_at_matrix;
  NAME_delay #(.WIDTH(1), .REGISTERS(CARRIED), .FIRST(`NAME_CUT_MATRIX)) u_odd_at_matrix (
      .clk_i(clk_i), .load_i(load_i), .value_i(odd), .value_o(odd_at_matrix));

  // ---- Find y and a. The solutions are y and y + 1, so the one with bit 0 clear will do.

  wire [M-1:1] y;
  wire no_solution;
  NAME_product #(.ROWS(M), .COLUMNS(M), .MATRIX(`NAME_ROOT_OF_C)) u_root (
      .vector_i(c), .product_o({y, no_solution}));

  wire [M-1:0] a;
  NAME_multiply u_a (.early_i(s1_at_matrix), .late_i({y, 1'b0}), .product_o(a));

  wire two = !odd_at_matrix && s1_at_matrix != ZERO;
  wire explained = two ? !no_solution : c == ZERO;

  wire [M-1:0] a_at_places, s1_at_places;
  wire explained_at_places;
  NAME_delay #(.WIDTH(M + 1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_PLACES)) u_found (
      .clk_i(clk_i), .load_i(load_i), .value_i({a, explained}),
      .value_o({a_at_places, explained_at_places}));
  NAME_delay #(.WIDTH(M + 2), .REGISTERS(CARRIED), .FIRST(`NAME_CUT_PLACES)) u_carried (
      .clk_i(clk_i), .load_i(load_i), .value_i({s1_at_matrix, two, odd_at_matrix}),
      .value_o({s1_at_places, count_o}));

  // ---- Judge the addresses

  wire [M-1:0] b_at_places = a_at_places ^ s1_at_places;
  wire in_word = {1'b0, a_at_places} < LENGTH[M:0] && {1'b0, b_at_places} < LENGTH[M:0];

  assign clean_o = HELD && ~|checks;
  assign done_o = 1'b1;
  assign near_o = explained_at_places && in_word;
  assign places_o = {a_at_places, b_at_places, count_o[1], |count_o};
endmodule

`default_nettype wire
