// Tests one group of candidates y against a slot. Candidate y misses it if a(y) . h differs from
// the wanted bit. As a function of y this is quadratic, and the lanes are its truth table.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_lanes (
    input  wire [`NAME_LANE_TERMS*`NAME_RANK-1:0] basis_i,  // from NAME_basis
    input  wire [`NAME_RANK-1:0]                  h_i,
    input  wire                                   wanted_i,
    output wire [`NAME_LANES-1:0]                 misses_o
);
  localparam integer RANK = `NAME_RANK;
  localparam integer LANES = `NAME_LANES;
  // The wanted bit arrives last. A few lanes each add it at their end; many cannot afford to.
  localparam [0:0] ADD_LATE = LANES <= 32;

  wire constant = (^(basis_i[RANK-1:0] & h_i)) ^ wanted_i;
  wire [`NAME_LANE_TERMS-1:0] terms;
  assign terms[0] = constant & ~ADD_LATE;

  genvar t;
  generate
    for (t = 1; t < `NAME_LANE_TERMS; t = t + 1) begin : g_term
      assign terms[t] = ^(basis_i[t*RANK+:RANK] & h_i);
    end
  endgenerate

  wire [LANES-1:0] values;
  NAME_evaluate #(.VARIABLES($clog2(LANES))) u_evaluate (.terms_i(terms), .table_o(values));
  assign misses_o = values ^ (constant & ADD_LATE ? {LANES{1'b1}} : {LANES{1'b0}});
endmodule

`default_nettype wire
