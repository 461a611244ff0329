// t = 3, without field arithmetic. Over flips at addresses a, b and c, the linear checks give
// u = a + b + c and the quadratic ones S = aa' + bb' + cc'. Then B = S + uu' = pq' + qp', where p and q
// are any two of b + c, a + c and a + b: a nonzero row of B is one of those, and the row at one of its
// set bits is another. The flips are u + p, u + q and u + p + q, if p and q reproduce B. For one flip
// B is zero, and all three are u.
//
// A flip of cell 0 changes the overall parity alone, so an even number of flips is located as an odd
// number that differs from it in cell 0.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_locate #(
    parameter [6:0] REGISTERS = 7'd0,  // bit k: cut k of the decoder has a register
    parameter [0:0] HELD = 1'b0        // 1: word_i stays until the outputs have been used
) (
    input  wire                         clk_i,
    input  wire [6:0]                   load_i,   // bit k: the register at cut k takes a value
    input  wire [`NAME_LENGTH-1:0]      word_i,
    output wire                         clean_o,  // if HELD: word_i passes every check, at once
    // These follow the places' cut.
    output wire                         done_o,
    output wire                         near_o,   // a codeword lies within t flips
    output wire [`NAME_FLIPS_BITS-1:0]  count_o,
    output wire [`NAME_PLACES_BITS-1:0] places_o  // where they are, as NAME_flips takes it
);
  localparam integer M = `NAME_M;
  localparam integer LENGTH = `NAME_LENGTH;
  localparam integer TERMS = 1 + M * (M + 1) / 2;
  localparam [6:0] CARRIED = HELD ? 7'd0 : REGISTERS;

  // The place of x_i among the checks; x_j x_i, for j < i, follows j + 1 places later.
  function integer linear(input integer i);
    linear = 1 + i * (i + 1) / 2;
  endfunction

  function [M-1:0] first_of(input [M-1:0] bits);
    integer i;
    for (i = 0; i < M; i = i + 1) first_of[i] = bits[i] & ~|(bits & ~({M{1'b1}} << i));
  endfunction

  // A matrix holds B above its diagonal, row i in bits i*M and up, and zeros elsewhere.
  function [M-1:0] row_of(input [M*M-1:0] matrix, input [M-1:0] one_hot);
    reg [M-1:0] column;
    integer i, j;
    for (j = 0; j < M; j = j + 1) begin
      for (i = 0; i < M; i = i + 1) column[i] = matrix[i*M+j];
      row_of[j] = |(column & one_hot);
    end
  endfunction

  wire [TERMS-1:0] syndrome, syndrome_1;
  NAME_syndrome #(TERMS) u_syndrome (.word_i(word_i), .syndrome_o(syndrome));
  NAME_delay #(TERMS, REGISTERS, 1) u_cut1 (clk_i, load_i, syndrome, syndrome_1);

  wire [M-1:0] u, u_2, u_3, in_row, in_row_2, in_column, in_column_2, p_3, q_3;
  wire [M*M-1:0] b, b_2, b_3, mirrored, mirrored_2, unexplained;
  wire odd_2, odd;

  genvar i, j;
  generate
    for (i = 0; i < M; i = i + 1) begin : g_row
      assign u[i] = syndrome_1[linear(i)];
      assign in_row[i] = |b[i*M+:M];
      assign in_column[i] = |mirrored[i*M+:M];
      for (j = 0; j < M; j = j + 1) begin : g_column
        assign mirrored[i*M+j] = b[j*M+i];
        assign mirrored_2[i*M+j] = b_2[j*M+i];
        if (j > i) begin : g_above
          assign b[i*M+j] = syndrome_1[linear(j)+1+i] ^ (u[i] & u[j]);
          assign unexplained[i*M+j] = b_3[i*M+j] ^ (p_3[i] & q_3[j]) ^ (q_3[i] & p_3[j]);
        end else begin : g_below
          assign b[i*M+j] = 1'b0;
          assign unexplained[i*M+j] = 1'b0;
        end
      end
    end
  endgenerate

  NAME_delay #(M * M + 3 * M + 1, REGISTERS, 2) u_cut2 (
      clk_i, load_i, {b, u, in_row, in_column, syndrome_1[0]},
      {b_2, u_2, in_row_2, in_column_2, odd_2});

  // The first nonzero row has nothing left of the diagonal, as the rows above it are zero.
  wire [M-1:0] p = row_of(b_2, first_of(in_row_2));
  // Its first set bit is in the first nonzero column of the half, so q need not wait for p.
  wire [M-1:0] q = row_of(b_2 | mirrored_2, first_of(in_column_2));
  NAME_delay #(2 * M, REGISTERS, 3) u_cut3 (clk_i, load_i, {p, q}, {p_3, q_3});
  NAME_delay #(M * M + M + 1, CARRIED, 3) u_carried (
      clk_i, load_i, {b_2, u_2, odd_2}, {b_3, u_3, odd});

  wire [3*M-1:0] addresses = {u_3 ^ p_3 ^ q_3, u_3 ^ q_3, u_3 ^ p_3};
  wire [2:0] in_word, at_zero;
  generate
    for (i = 0; i < 3; i = i + 1) begin : g_flip
      assign in_word[i] = {1'b0, addresses[i*M+:M]} < LENGTH[M:0];
      assign at_zero[i] = addresses[i*M+:M] == {M{1'b0}};
    end
  endgenerate
  wire single = p_3 == {M{1'b0}};

  assign clean_o = HELD && ~|syndrome;
  assign done_o = 1'b1;
  assign near_o = (~|unexplained) & (&in_word) & (odd | single | (|at_zero));
  assign count_o = {odd ? ~single : ~(single & at_zero[0]), odd};
  assign places_o = {addresses, odd};

  wire unused_below_diagonal = &b_3;
endmodule

`default_nettype wire
