// Multiplies two elements of GF(2^M). Bit i of an element is its coefficient of z^i, and products
// are reduced by the field's polynomial, NAME_MODULUS.
//
// The product is the sum of early_i * z^i over the set bits i of late_i. So late_i passes only one
// AND gate and one tree of XOR gates, and should be the operand that arrives last.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_multiply (
    input  wire [`NAME_M-1:0] early_i,
    input  wire [`NAME_M-1:0] late_i,
    output wire [`NAME_M-1:0] product_o
);
  localparam integer M = `NAME_M;
  localparam integer MODULUS = `NAME_MODULUS;

  genvar i, j;
  generate
    for (i = 0; i < M; i = i + 1) begin : g_power
      wire [M-1:0] multiple;  // early_i * z^i
      if (i == 0) begin : g_first
        assign multiple = early_i;
      end else begin : g_later
        wire [M-1:0] lower = g_power[i-1].multiple;
        assign multiple = (lower << 1) ^ (MODULUS[M-1:0] & {M{lower[M-1]}});
      end
    end

    for (j = 0; j < M; j = j + 1) begin : g_bit
      wire [M-1:0] column;
      for (i = 0; i < M; i = i + 1) begin : g_term
        assign column[i] = g_power[i].multiple[j];
      end
      assign product_o[j] = ^(column & late_i);
    end
  endgenerate
endmodule

`default_nettype wire
