// The compact mask c + a . h(x), over all cells x.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_expand (
    input  wire [`NAME_RANK-1:0]   a_i,
    input  wire                    c_i,
    output wire [`NAME_LENGTH-1:0] mask_o
);
  localparam integer TERMS = `NAME_X_TERMS_OF_A_ROWS;

  wire [TERMS-1:0] terms;
  NAME_matrix #(TERMS, `NAME_RANK, `NAME_X_TERMS_OF_A) u_terms (.vector_i(a_i), .vector_o(terms));
  NAME_evaluate #(`NAME_M, `NAME_LENGTH) u_evaluate (
      .terms_i({terms[TERMS-1:1], terms[0] ^ c_i}), .table_o(mask_o));
endmodule

`default_nettype wire
