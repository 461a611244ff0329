// Gives the whole truth table of a quadratic polynomial over GF(2) from its coefficients, for about
// two XOR gates an entry.
//
// The table is built one variable at a time, and each variable doubles it. The new half is the old
// half plus the derivative along that variable. The derivative has degree 1, and its own table is
// built by doubling in the same way.

`default_nettype none

module NAME_evaluate #(
    parameter integer VARIABLES = 1  // of the polynomial
) (
    input  wire [VARIABLES*(VARIABLES+1)/2:0] terms_i,  // in the order of NAME_quadratic
    output wire [(1<<VARIABLES)-1:0]          table_o   // bit x: its value at x
);
  genvar known, j;
  generate
    for (known = 0; known <= VARIABLES; known = known + 1) begin : g_table
      wire [(1<<known)-1:0] values;
      if (known == 0) begin : g_constant
        assign values = terms_i[0];
      end else begin : g_double
        localparam integer FIRST = 1 + known * (known - 1) / 2;
        for (j = 0; j < known; j = j + 1) begin : g_derivative
          wire [(1<<j)-1:0] slope;
          if (j == 0) begin : g_constant
            assign slope = terms_i[FIRST];
          end else begin : g_double
            localparam integer HALF = 1 << (j - 1);
            wire [HALF-1:0] step = terms_i[FIRST+j] ? {HALF{1'b1}} : {HALF{1'b0}};
            assign slope = {g_derivative[j-1].slope ^ step, g_derivative[j-1].slope};
          end
        end
        assign values = {g_table[known-1].values ^ g_derivative[known-1].slope,
                         g_table[known-1].values};
      end
    end
  endgenerate

  assign table_o = g_table[VARIABLES].values;
endmodule

`default_nettype wire
