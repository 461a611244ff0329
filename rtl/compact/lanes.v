// Tests one group of candidates y against one stuck cell. Candidate y misses if a(y) . d differs from
// the wanted bit, where both d and that bit are relative to the first stuck cell. As a function of y
// this is quadratic: the group fixes its high variables, and the lanes are the table of the rest.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_lanes (
    input  wire [`NAME_RANK-1:0]  d_i,
    input  wire                   wanted_i,
    input  wire [`NAME_Q-1:0]     base_i,    // the group's first y
    output wire [`NAME_LANES-1:0] misses_o
);
  localparam integer Q = `NAME_Q;
  localparam integer LOW = $clog2(`NAME_LANES);
  localparam integer TERMS = `NAME_Y_TERMS_OF_D_ROWS;
  localparam integer LOW_TERMS = 1 + LOW * (LOW + 1) / 2;

  function [LOW_TERMS-1:0] restricted(input [TERMS-1:0] all, input [Q-1:0] base);
    reg [Q-1:0] slopes, partners;
    integer i, j;
    begin
      restricted = all[LOW_TERMS-1:0];
      for (j = 0; j < Q; j = j + 1) begin
        // The derivative along y_j at the base, leaving each pair of high variables to the lower.
        partners = {Q{1'b0}};
        for (i = j + 1; i < Q; i = i + 1) partners[i] = all[2+i*(i+1)/2+j];
        slopes[j] = all[1+j*(j+1)/2] ^ (^(partners & base));
      end
      for (j = 0; j < LOW; j = j + 1) restricted[1+j*(j+1)/2] = slopes[j];
      restricted[0] = all[0] ^ (^(slopes & base));
    end
  endfunction

  wire [TERMS-1:0] terms;
  NAME_matrix #(TERMS, `NAME_RANK, `NAME_Y_TERMS_OF_D) u_terms (.vector_i(d_i), .vector_o(terms));
  NAME_evaluate #(LOW) u_evaluate (
      .terms_i(restricted({terms[TERMS-1:1], terms[0] ^ wanted_i}, base_i)), .table_o(misses_o));
endmodule

`default_nettype wire
