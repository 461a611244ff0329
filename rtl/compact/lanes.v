// Tests one group of candidates y against the stuck cells. Candidate y misses a cell if a(y) . d
// differs from the wanted bit, where both d and that bit are relative to the first stuck cell. As a
// function of y this is quadratic: the group fixes its high variables, and the lanes are the truth
// table of the rest.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_lanes (
    input  wire [(`NAME_SLOTS-1)*`NAME_RANK-1:0]  d_i,       // for slots 1 and up
    input  wire [`NAME_SLOTS-2:0]                 wanted_i,
    input  wire [`NAME_Q-1:0]                     base_i,    // the group's first y
    output wire [(`NAME_SLOTS-1)*`NAME_LANES-1:0] misses_o
);
  localparam integer Q = `NAME_Q;
  localparam integer RANK = `NAME_RANK;
  localparam integer LANES = `NAME_LANES;
  localparam integer LOW = $clog2(LANES);
  localparam integer TERMS = `NAME_A_OF_Y_COLUMNS;
  localparam integer LOW_TERMS = 1 + LOW * (LOW + 1) / 2;
  localparam [RANK*TERMS-1:0] A_OF_Y = `NAME_A_OF_Y;

  // What is left of a polynomial once its high variables are those of `base`.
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

  genvar i, t, j;
  generate
    for (i = 0; i < RANK; i = i + 1) begin : g_bit
      wire [LOW_TERMS-1:0] terms = restricted(A_OF_Y[i*TERMS+:TERMS], base_i);
    end

    for (t = 0; t < LOW_TERMS; t = t + 1) begin : g_term
      wire [RANK-1:0] of_a;
      for (i = 0; i < RANK; i = i + 1) begin : g_transpose
        assign of_a[i] = g_bit[i].terms[t];
      end
    end

    for (j = 0; j < `NAME_SLOTS - 1; j = j + 1) begin : g_slot
      // The constant term comes last. A few lanes each add it at their end; many cannot afford to.
      wire constant = (^(g_term[0].of_a & d_i[j*RANK+:RANK])) ^ wanted_i[j];
      wire [LOW_TERMS-1:0] terms;
      assign terms[0] = constant & (LANES > 32);
      for (t = 1; t < LOW_TERMS; t = t + 1) begin : g_dot
        assign terms[t] = ^(g_term[t].of_a & d_i[j*RANK+:RANK]);
      end

      wire [LANES-1:0] values;
      NAME_evaluate #(LOW) u_evaluate (.terms_i(terms), .table_o(values));
      assign misses_o[j*LANES+:LANES] = values ^ {LANES{constant & (LANES <= 32)}};
    end
  endgenerate
endmodule

`default_nettype wire
