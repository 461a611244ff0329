// Tests one group of the compact encoder's candidates against one stuck cell. Each lane is a
// candidate y, and it misses the cell if the dot product a(y) . h_i differs from the wanted bit.
//
// That dot product is a quadratic polynomial in the lane's number. Its coefficients are the dot
// products of h_i with the vectors from NAME_basis, and its truth table gives all the lanes at
// once.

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
  // The wanted bit arrives last. Adding it to each lane's result is fastest, but costs a gate a
  // lane. So with many lanes it goes into the polynomial's constant term instead.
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
