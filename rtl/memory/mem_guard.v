// The guard: a pattern on some parity cells that depends on the word's address. A write adds it and
// a read removes it. Each guarded cell is a constant plus a sum of address bits.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_mem_guard #(
    parameter integer ENABLE = 0,       // 0: both patterns are zero
    parameter integer ADDR_BITS = 1,    // width of a word's address
    parameter integer READ_LATENCY = 1  // clocks from read_i to the word's arrival
) (
    input  wire                    clk_i,
    input  wire [ADDR_BITS-1:0]    write_addr_i,
    output wire [`NAME_LENGTH-1:0] write_guard_o,
    input  wire                    read_i,       // the RAM takes a read at this edge
    input  wire [ADDR_BITS-1:0]    read_addr_i,
    output wire [`NAME_LENGTH-1:0] read_guard_o  // of the read that arrives now, or else zero
);
  localparam integer N = `NAME_LENGTH;
  localparam integer CELLS = `NAME_GUARD_ROWS;
  localparam integer ROW_BITS = `NAME_GUARD_COLUMNS;
  localparam [CELLS*ROW_BITS-1:0] ROWS = `NAME_GUARD;

  function automatic [N-1:0] guard_of(input [ADDR_BITS-1:0] address);
    integer row;
    begin
      guard_of = {N{1'b0}};
      for (row = 0; row < CELLS; row = row + 1) begin
        guard_of[ROWS[row*ROW_BITS+33+:`NAME_M]] =
            ROWS[row*ROW_BITS+32] ^ (^(address & ROWS[row*ROW_BITS+:ADDR_BITS]));
      end
    end
  endfunction

  genvar age;
  generate
    if (ENABLE != 0) begin : g_on
      for (age = 0; age <= READ_LATENCY; age = age + 1) begin : g_age
        wire [N-1:0] guard;
        if (age == 0) begin : g_start
          assign guard = read_i ? guard_of(read_addr_i) : {N{1'b0}};
        end else begin : g_later
          reg [N-1:0] guard_q;
          always @(posedge clk_i) guard_q <= g_age[age-1].guard;
          assign guard = guard_q;
        end
      end
      assign write_guard_o = guard_of(write_addr_i);
      assign read_guard_o  = g_age[READ_LATENCY].guard;
    end else begin : g_off
      assign write_guard_o = {N{1'b0}};
      assign read_guard_o  = {N{1'b0}};
    end
  endgenerate

  wire unused_if_off = &{clk_i, write_addr_i, read_i, read_addr_i};
endmodule

`default_nettype wire
