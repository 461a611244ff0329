// The guard: a pattern on some parity cells that depends on the word's address. A write adds it and
// a read removes it. Each guarded cell is a constant plus a sum of address bits.

`include "NAME_params.vh"
`default_nettype none

module NAME_mem_guard #(
    parameter integer ENABLE = 0,       // 0: both patterns are zero
    parameter integer ADDR_BITS = 1,    // width of a word's address
    parameter integer READ_LATENCY = 1  // clocks from read_i to the word's arrival
) (
    input  wire                    clk_i,
    input  wire [ADDR_BITS-1:0]    addr_i,
    output wire [`NAME_LENGTH-1:0] guard_o,
    input  wire                    read_i,       // the RAM reads addr_i at this edge
    output wire [`NAME_LENGTH-1:0] read_guard_o  // of the read that arrives now, or else zero
);
  localparam integer N = `NAME_LENGTH;

`include "NAME_guard_rom.vh"

  genvar i, age;
  generate
    if (ENABLE != 0) begin : g_on
      for (i = 0; i <= ADDR_BITS; i = i + 1) begin : g_term
        localparam [N-1:0] TERM = guard_rom(i);
        wire [N-1:0] so_far;  // with the lowest i bits of the address
        if (i == 0) begin : g_constant
          assign so_far = TERM;
        end else begin : g_bit
          assign so_far = g_term[i-1].so_far ^ (addr_i[i-1] ? TERM : {N{1'b0}});
        end
      end

      for (age = 0; age <= READ_LATENCY; age = age + 1) begin : g_age
        wire [N-1:0] guard;
        if (age == 0) begin : g_start
          assign guard = read_i ? guard_o : {N{1'b0}};
        end else begin : g_later
          reg [N-1:0] guard_q;
          always @(posedge clk_i) guard_q <= g_age[age-1].guard;
          assign guard = guard_q;
        end
      end
      assign guard_o      = g_term[ADDR_BITS].so_far;
      assign read_guard_o = g_age[READ_LATENCY].guard;
    end else begin : g_off
      assign guard_o      = {N{1'b0}};
      assign read_guard_o = {N{1'b0}};
    end
  endgenerate

  wire unused_if_off = &{clk_i, addr_i, read_i};
endmodule

`default_nettype wire
