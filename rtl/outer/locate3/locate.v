// Locates up to three flips in a word of the Reed-Muller code RM(M-3, M), and notices four. It
// needs no field arithmetic.
//
// Read an address as a column of M bits, and let ' mean the transpose. For flips at the addresses
// a, b and c, the checks of degree 1 give the vector u = a + b + c, and those of degree 2 give the
// matrix S = aa' + bb' + cc'. Then B = S + uu' equals pq' + qp', where p and q are any two of b +
// c, a + c and a + b. Every nonzero row of B is one of those three vectors, and the row numbered by
// one of its set bits is another. So two rows of B give p and q, and the flips are at u + p, u + q
// and u + p + q. For one flip B is zero, and all three addresses are u.
//
// A flip of cell 0 changes only the check over all cells. So an even number of flips is located as
// the odd number that differs from it in cell 0, and NAME_flips inverts that cell again.
//
// The word is near a codeword if p and q reproduce B, the addresses lie inside the word, and no
// more than three flips are left. A register can stand at each cut, in capitals. x_at_cut is the
// value x after that cut.
//
//   checks  SYNDROME  find B  MATRIX  pick p and q  PLACES  judge

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_locate #(
    // Bit k: the decoder's cut k has a register.
    parameter [`NAME_CUTS-1:0] REGISTERS = {`NAME_CUTS{1'b0}},
    // 1: word_i stays as it is until the outputs have been used, as in the quick decoder.
    parameter [0:0] HELD = 1'b0
) (
    input  wire                         clk_i,
    input  wire [`NAME_CUTS-1:0]        load_i,
    input  wire [`NAME_LENGTH-1:0]      word_i,
    output wire                         clean_o,  // if HELD: word_i passes every check

    // After the cut PLACES:
    output wire                         done_o,   // the other three are worked out
    output wire                         near_o,   // a codeword lies within t flips
    output wire [`NAME_FLIPS_BITS-1:0]  count_o,  // how many
    output wire [`NAME_PLACES_BITS-1:0] places_o  // where they are, as NAME_flips takes it
);
  localparam integer M = `NAME_M;
  localparam integer LENGTH = `NAME_LENGTH;
  localparam integer TERMS = 1 + M * (M + 1) / 2;
  // A value that only passes a cut needs no register there while the word is held.
  localparam [`NAME_CUTS-1:0] CARRIED = HELD ? {`NAME_CUTS{1'b0}} : REGISTERS;

  // The place of x_i among the checks; x_j x_i, for j < i, follows j + 1 places later.
  function automatic integer linear(input integer i);
    linear = 1 + i * (i + 1) / 2;
  endfunction

  function automatic [M-1:0] first_of(input [M-1:0] bits);
    integer i;
    for (i = 0; i < M; i = i + 1) first_of[i] = bits[i] & ~|(bits & ~({M{1'b1}} << i));
  endfunction

  // A matrix has its row i in bits i*M and up.
  function automatic [M-1:0] row_of(input [M*M-1:0] matrix, input [M-1:0] one_hot);
    reg [M-1:0] column;
    integer i, j;
    for (j = 0; j < M; j = j + 1) begin
      for (i = 0; i < M; i = i + 1) column[i] = matrix[i*M+j];
      row_of[j] = |(column & one_hot);
    end
  endfunction

  // ---- The checks

  wire [TERMS-1:0] syndrome, checks;
  NAME_syndrome #(.BITS(TERMS)) u_syndrome (.word_i(word_i), .syndrome_o(syndrome));
  NAME_delay #(.WIDTH(TERMS), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_SYNDROME)) u_checks (
      .clk_i(clk_i), .load_i(load_i), .value_i(syndrome), .value_o(checks));

  // ---- u, and the half of B above its diagonal. B is symmetric.

  wire [M-1:0] u, used_rows, used_columns;
  wire [M*M-1:0] half, mirrored, half_at_matrix, mirrored_at_matrix;

  genvar i, j;
  generate
    for (i = 0; i < M; i = i + 1) begin : g_row
      assign u[i] = checks[linear(i)];
      assign used_rows[i] = |half[i*M+:M];
      assign used_columns[i] = |mirrored[i*M+:M];
      for (j = 0; j < M; j = j + 1) begin : g_column
        assign mirrored[i*M+j] = half[j*M+i];
        assign mirrored_at_matrix[i*M+j] = half_at_matrix[j*M+i];
        if (j > i) begin : g_above
          assign half[i*M+j] = checks[linear(j)+1+i] ^ (u[i] & u[j]);
        end else begin : g_below
          assign half[i*M+j] = 1'b0;
        end
      end
    end
  endgenerate

  wire [M-1:0] rows_at_matrix, columns_at_matrix;
  NAME_delay #(.WIDTH(M * M), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_MATRIX)) u_half (
      .clk_i(clk_i), .load_i(load_i), .value_i(half), .value_o(half_at_matrix));
  NAME_delay #(.WIDTH(M), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_MATRIX)) u_rows (
      .clk_i(clk_i), .load_i(load_i), .value_i(used_rows), .value_o(rows_at_matrix));
  NAME_delay #(.WIDTH(M), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_MATRIX)) u_columns (
      .clk_i(clk_i), .load_i(load_i), .value_i(used_columns), .value_o(columns_at_matrix));

  // ---- Two rows of B

  // The first nonzero row has nothing left of the diagonal, as the rows above it are zero.
  wire [M-1:0] first_row = row_of(half_at_matrix, first_of(rows_at_matrix));
  // That row's first set bit is in the first nonzero column of the half. So the other row can be
  // picked by that column, at the same time as the first.
  wire [M-1:0] other_row = row_of(half_at_matrix | mirrored_at_matrix, first_of(columns_at_matrix));

  wire [M-1:0] p, q, u_at_places;
  wire [M*M-1:0] half_at_places;
  wire odd;
  NAME_delay #(.WIDTH(M), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_PLACES)) u_p (
      .clk_i(clk_i), .load_i(load_i), .value_i(first_row), .value_o(p));
  NAME_delay #(.WIDTH(M), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_PLACES)) u_q (
      .clk_i(clk_i), .load_i(load_i), .value_i(other_row), .value_o(q));
  NAME_delay #(.WIDTH(M * M), .REGISTERS(CARRIED), .FIRST(`NAME_CUT_PLACES)) u_carried_half (
      .clk_i(clk_i), .load_i(load_i), .value_i(half_at_matrix), .value_o(half_at_places));
  NAME_delay #(
      .WIDTH(M), .REGISTERS(CARRIED), .FIRST(`NAME_CUT_MATRIX), .LAST(`NAME_CUT_PLACES)
  ) u_carried_u (.clk_i(clk_i), .load_i(load_i), .value_i(u), .value_o(u_at_places));
  NAME_delay #(
      .WIDTH(1), .REGISTERS(CARRIED), .FIRST(`NAME_CUT_MATRIX), .LAST(`NAME_CUT_PLACES)
  ) u_carried_odd (.clk_i(clk_i), .load_i(load_i), .value_i(checks[0]), .value_o(odd));

  // ---- The three addresses, and whether they explain the checks

  wire [3*M-1:0] addresses = {u_at_places ^ p ^ q, u_at_places ^ q, u_at_places ^ p};
  wire [M*M-1:0] unexplained;
  wire [2:0] in_word, at_zero;
  generate
    for (i = 0; i < M; i = i + 1) begin : g_explain_row
      for (j = 0; j < M; j = j + 1) begin : g_column
        wire differs = half_at_places[i*M+j] ^ (p[i] & q[j]) ^ (q[i] & p[j]);
        assign unexplained[i*M+j] = j > i && differs;
      end
    end
    for (i = 0; i < 3; i = i + 1) begin : g_flip
      assign in_word[i] = {1'b0, addresses[i*M+:M]} < LENGTH[M:0];
      assign at_zero[i] = addresses[i*M+:M] == {M{1'b0}};
    end
  endgenerate
  wire single = p == {M{1'b0}};

  assign clean_o = HELD && ~|syndrome;
  assign done_o = 1'b1;
  assign near_o = (~|unexplained) & (&in_word) & (odd | single | (|at_zero));
  assign count_o[1] = odd ? ~single : ~(single & at_zero[0]);
  assign count_o[0] = odd;
  assign places_o = {addresses, odd};
endmodule

`default_nettype wire
