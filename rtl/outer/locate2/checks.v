// The parity checks of the extended BCH code. With a cell's address read as an element x of
// GF(2^M), they are the sums of 1, x and x^3 over the cells that hold a 1.
//
// Each bit of x^3 is a quadratic polynomial in the bits of x. So NAME_syndrome first sums the word
// for every monomial of degree 2 or less, which takes few gates, and a check adds some of those up.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_checks (
    input  wire [`NAME_LENGTH-1:0] word_i,
    output wire [2*`NAME_M:0]      checks_o  // the sums of {x^3, x, 1}; zero for a codeword
);
  localparam integer TERMS = `NAME_CHECKS_OF_SUMS_COLUMNS;

  wire [TERMS-1:0] sums;
  NAME_syndrome #(.BITS(TERMS)) u_sums (.word_i(word_i), .syndrome_o(sums));
  NAME_product #(.ROWS(2 * `NAME_M + 1), .COLUMNS(TERMS), .MATRIX(`NAME_CHECKS_OF_SUMS)) u_checks (
      .vector_i(sums), .product_o(checks_o));
endmodule

`default_nettype wire
