// Sums a word once for each monomial in the bits x0, x1, ... of a cell's address, up to the degree
// that the parity checks need: 0, 1 and 2 for t = 0, 1 and 3, and 2 for the BCH code. In general it
// is M - NAME_ORDER - 1. A monomial's sum is the XOR of the cells in whose address all its bits are
// set. The sums come in ascending order: 1, x0, x1, x0 x1, x2, and so on. A shortened word has no
// cell for the highest monomials, so their sums are zero.
//
// For a Reed-Muller outer code these are the parity checks, and all are zero for a codeword. The
// BCH code's checks are XORs of them. NAME_fold forms the sums of all monomials, and synthesis
// drops those that are not picked.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_syndrome #(
    parameter integer BITS = `NAME_SUMS,  // bits past the sums are zero
    parameter integer MIRRORED = 0          // as in NAME_fold
) (
    input  wire [`NAME_LENGTH-1:0] word_i,
    output wire [BITS-1:0]         syndrome_o
);
  localparam integer N = `NAME_LENGTH;
  localparam integer M = `NAME_M;

  wire [N-1:0] rows_first, sums;
  NAME_fold #(.CELLS(N), .MIRRORED(MIRRORED)) u_rows (
      .word_i(word_i), .along_i({M{1'b1}}), .word_o(rows_first));

  generate
    if (`NAME_CORRECT == 1) begin : g_rows_and_columns
      // The low address bits come from column sums instead. That takes no more gates, and the
      // gates of the first levels then drive one load each.
      localparam integer COLUMNS = 1 << (M / 2);
      localparam [N-1:0] LOW = ~({N{1'b1}} << COLUMNS) & ({N{1'b1}} << 1);
      wire [N-1:0] columns_first;
      NAME_fold #(.CELLS(N), .FIRST(M / 2), .MIRRORED(MIRRORED)) u_columns (
          .word_i(word_i), .along_i({M{1'b1}}), .word_o(columns_first));
      assign sums = (columns_first & LOW) | (rows_first & ~LOW);
    end else begin : g_butterfly
      assign sums = rows_first;
    end
  endgenerate

  NAME_gather #(.BITS(`NAME_SUMS), .RUNS(`NAME_SUM_MAP_ROWS), .MAP(`NAME_SUM_MAP)) u_sums (
      .word_i(sums), .bits_o(syndrome_o[`NAME_SUMS-1:0]));

  generate
    if (BITS > `NAME_SUMS) begin : g_vanished
      assign syndrome_o[BITS-1:`NAME_SUMS] = {BITS - `NAME_SUMS{1'b0}};
    end
  endgenerate
endmodule

`default_nettype wire
