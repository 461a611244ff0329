// The guard patterns that NAME_mem needs; NAME_guard says what a guard is. A write adds the pattern
// of the request's address to its word. A read must remove the pattern when its word arrives, and
// by then the request may have been replaced by the next. So the pattern is delayed to meet the
// word.
//
// read_guard_o is zero unless a read's word arrives. A write's read-back thus keeps its guard, and
// can be compared with the word that was written.

`include "NAME_params.vh"
`default_nettype none

module NAME_mem_guard #(
    parameter integer ENABLE = 0,       // 0: both patterns are zero
    parameter integer ADDR_BITS = 1,    // width of a word's address
    parameter integer READ_LATENCY = 1  // clocks from read_i to the word's arrival
) (
    input  wire                    clk_i,
    input  wire [ADDR_BITS-1:0]    addr_i,
    output wire [`NAME_LENGTH-1:0] guard_o,      // of addr_i
    input  wire                    read_i,       // the RAM reads addr_i at this edge
    output wire [`NAME_LENGTH-1:0] read_guard_o  // of the read that arrives now
);
  localparam integer N = `NAME_LENGTH;
  localparam integer DELAY = ENABLE != 0 ? READ_LATENCY : 0;

  NAME_guard #(
      .ENABLE   (ENABLE),
      .ADDR_BITS(ADDR_BITS)
  ) u_pattern (
      .addr_i (addr_i),
      .guard_o(guard_o)
  );

  genvar age;
  generate
    for (age = 0; age <= DELAY; age = age + 1) begin : g_age
      wire [N-1:0] guard;
      if (age == 0) begin : g_start
        assign guard = read_i ? guard_o : {N{1'b0}};
      end else begin : g_later
        reg [N-1:0] guard_q;
        always @(posedge clk_i) guard_q <= g_age[age-1].guard;
        assign guard = guard_q;
      end
    end
  endgenerate

  assign read_guard_o = g_age[DELAY].guard;

  wire unused_without_delay = clk_i;
endmodule

`default_nettype wire
