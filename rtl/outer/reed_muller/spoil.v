// Spoils a word that cannot be stored: finds working cells to invert, so that the word reads as
// uncorrectable and not as other data. This is the variant for Reed-Muller codes.
//
// Let cell x be in column x mod (t + 1), where t is the number of flips that the code corrects.
// Every codeword has an even number of ones in each column. So a word with an odd number in all
// columns is at least t + 1 cells away from any codeword. The stuck cells that are wrong make some
// columns odd, and one working cell is inverted in each of the others.
//
// The controller holds prepare_i high until ready_o, and writes the word in the next clock, with
// enable_i high. wrong_i and sound_i stay the same in all those clocks. In any other write to the
// RAM, invert_o is zero. This variant is ready in the first clock.

`include "NAME_params.vh"
`default_nettype none

module NAME_spoil (
    input  wire                    clk_i,
    input  wire                    prepare_i,
    output wire                    ready_o,
    input  wire                    enable_i,
    input  wire [`NAME_LENGTH-1:0] wrong_i,  // the cells that will not hold what is written
    input  wire [`NAME_CORRECT:0]  odd_i,    // the columns with an odd number of them, a clock ago
    input  wire [`NAME_LENGTH-1:0] sound_i,  // the cells that are not stuck
    output wire [`NAME_LENGTH-1:0] invert_o
);
  NAME_spare_cells u_cells (
      .columns_i(enable_i ? ~odd_i : {`NAME_CORRECT + 1{1'b0}}),
      .sound_i  (sound_i),
      .cells_o  (invert_o)
  );

  assign ready_o = 1'b1;

  wire unused_by_this_variant = &{clk_i, prepare_i, wrong_i};
endmodule

`default_nettype wire
