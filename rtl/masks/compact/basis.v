// Helps the compact encoder test a group of candidate masks at once.
//
// A candidate is a number y, from which a vector a(y) of RANK bits follows by quadratic
// polynomials. The candidates of one group share their high bits, and their low bits number the
// lanes. This module substitutes the high bits into the polynomials. What is left is a quadratic
// polynomial in the low bits, and the output holds its coefficients: one vector of RANK bits for
// each term.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_basis (
    input  wire [`NAME_Q-1:0]                     base_i,  // the group's first y
    output wire [`NAME_LANE_TERMS*`NAME_RANK-1:0] basis_o  // term t in bits t*RANK and up
);
  localparam integer Q = `NAME_Q;
  localparam integer RANK = `NAME_RANK;
  localparam integer LOW = $clog2(`NAME_LANES);
  localparam integer LOW_TERMS = `NAME_LANE_TERMS;
  localparam integer TERMS = `NAME_A_OF_Y_COLUMNS;
  localparam [RANK*TERMS-1:0] A_OF_Y = `NAME_A_OF_Y;

  // What is left of a polynomial once its high variables are those of `base`. As in NAME_quadratic,
  // y_j is term 1 + j(j+1)/2, and y_j y_i, for j < i, is term 2 + i(i+1)/2 + j.
  function automatic [LOW_TERMS-1:0] restricted(input [TERMS-1:0] all, input [Q-1:0] base);
    reg [Q-1:0] slopes, partners;
    integer i, j;
    begin
      restricted = all[LOW_TERMS-1:0];
      for (j = 0; j < Q; j = j + 1) begin
        // slopes[j] is the factor of y_j once the high variables are fixed. A product of two high
        // variables counts only in the slope of the lower, so the constant term gets it once.
        partners = {Q{1'b0}};
        for (i = j + 1; i < Q; i = i + 1) partners[i] = all[2+i*(i+1)/2+j];
        slopes[j] = all[1+j*(j+1)/2] ^ (^(partners & base));
      end
      for (j = 0; j < LOW; j = j + 1) restricted[1+j*(j+1)/2] = slopes[j];
      restricted[0] = all[0] ^ (^(slopes & base));
    end
  endfunction

  genvar i, t;
  generate
    for (i = 0; i < RANK; i = i + 1) begin : g_bit
      wire [LOW_TERMS-1:0] terms = restricted(A_OF_Y[i*TERMS+:TERMS], base_i);
      for (t = 0; t < LOW_TERMS; t = t + 1) begin : g_term
        assign basis_o[t*RANK+i] = terms[t];
      end
    end
  endgenerate
endmodule

`default_nettype wire
