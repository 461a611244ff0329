// Evaluates some polynomials of degree 2 over GF(2) at one point x. Each output bit is the XOR of
// the terms that its row of MATRIX marks.
//
// The terms are numbered in ascending order: 1, x0, x1, x0 x1, x2, x0 x2, x1 x2, and so on. So x_i
// is term 1 + i(i+1)/2, and x_j x_i, for j < i, is j + 1 places later.

`default_nettype none

module NAME_quadratic #(
    parameter integer VARIABLES = 1,  // bits in the point
    parameter integer OUTPUTS = 1,    // bits in the value
    // The terms that a quadratic function of the point can have. Leave it as it is.
    parameter integer TERMS = 1 + VARIABLES * (VARIABLES + 1) / 2,
    // Row i marks the terms that sum to bit i of the value.
    parameter [OUTPUTS*TERMS-1:0] MATRIX = {OUTPUTS * TERMS{1'b0}}
) (
    input  wire [VARIABLES-1:0] point_i,
    output wire [OUTPUTS-1:0]   value_o
);
  function automatic [TERMS-1:0] terms_at(input [VARIABLES-1:0] x);
    integer i, j;
    begin
      terms_at[0] = 1'b1;
      for (i = 0; i < VARIABLES; i = i + 1) begin
        terms_at[1+i*(i+1)/2] = x[i];
        for (j = 0; j < i; j = j + 1) terms_at[2+i*(i+1)/2+j] = x[i] & x[j];
      end
    end
  endfunction

  NAME_product #(.ROWS(OUTPUTS), .COLUMNS(TERMS), .MATRIX(MATRIX)) u_sums (
      .vector_i(terms_at(point_i)), .product_o(value_o));
endmodule

`default_nettype wire
