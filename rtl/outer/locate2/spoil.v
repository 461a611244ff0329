// Spoils a word that cannot be stored: finds working cells to invert, so that the word reads as
// uncorrectable and not as other data. This is the variant for the BCH code that corrects two
// flips.
//
// Take three working cells, and try the eight ways to invert some of them, in two clocks each. Stop
// at the first that leaves an odd number of wrong cells whose checks are not those of a single
// flip, which has S3 = S1^3. The decoder cannot correct that word.
//
// There always is such a way. Four of the eight leave an odd number of cells wrong, and those four
// words are two cells apart from each other. If each were one cell from a codeword, it would be the
// same codeword, as codewords are six cells apart. But no word is one cell from all four.
//
// The controller holds prepare_i high until ready_o, and writes the word in the next clock, with
// enable_i high. wrong_i and sound_i stay the same in all those clocks. In any other write to the
// RAM, invert_o is zero. This variant has no reset, so an edge with prepare_i low must come before
// the first write.

`include "NAME_params.vh"
`default_nettype none

module NAME_spoil (
    input  wire                    clk_i,
    input  wire                    prepare_i,
    output wire                    ready_o,
    input  wire                    enable_i,
    input  wire [`NAME_LENGTH-1:0] wrong_i,  // the cells that will not hold what is written
    input  wire [`NAME_CORRECT:0]  odd_i,    // for the Reed-Muller variant
    input  wire [`NAME_LENGTH-1:0] sound_i,  // the cells that are not stuck
    output wire [`NAME_LENGTH-1:0] invert_o
);
  localparam integer M = `NAME_M;

  reg [2:0] way_q;      // which of the three cells are inverted; none outside spoiling
  reg       checked_q;  // the registers below are about this way
  reg       odd_q;
  reg [M-1:0] s1_q, s3_q;

  NAME_spare_cells u_cells (
      .columns_i(way_q),
      .sound_i  (sound_i),
      .cells_o  (invert_o)
  );

  wire [2*M:0] checks;
  NAME_checks u_checks (
      .word_i  (wrong_i ^ invert_o),
      .checks_o(checks)
  );

  wire [M-1:0] square, cube;
  NAME_multiply u_square (
      .early_i  (s1_q),
      .late_i   (s1_q),
      .product_o(square)
  );
  NAME_multiply u_cube (
      .early_i  (s1_q),
      .late_i   (square),
      .product_o(cube)
  );

  // The last way is taken in any case, for a word that lacks three working cells.
  assign ready_o = checked_q && ((odd_q && s3_q != cube) || &way_q);

  always @(posedge clk_i) begin
    {s3_q, s1_q, odd_q} <= checks;
    if (!prepare_i) {way_q, checked_q} <= 4'd0;
    else if (!ready_o) {way_q, checked_q} <= {way_q, checked_q} + 4'd1;
  end

  wire unused_by_this_variant = &{enable_i, odd_i};
endmodule

`default_nettype wire
