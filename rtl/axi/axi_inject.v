// Inverts cells of one word as the bus reads it. The reads of a byte write and of the scrubber are
// left alone, so that no injected fault is ever written back.

`include "NAME_params.vh"
`default_nettype none

module NAME_axi_inject #(
    parameter integer ADDR = 1,         // bits in a word's address
    parameter integer READ_LATENCY = 1  // of the RAM, in clocks
) (
    input  wire                    clk_i,
    input  wire                    one_i,       // invert one cell
    input  wire                    too_many_i,  // invert one more than the code corrects
    input  wire [ADDR-1:0]         addr_i,
    input  wire                    reads_turn_i,
    input  wire [ADDR-1:0]         ram_addr_i,
    output wire [`NAME_LENGTH-1:0] cells_o      // as the word arrives from the RAM
);
  localparam [`NAME_LENGTH-1:0] FIRST_CELL = 1;
  localparam [`NAME_LENGTH-1:0] FURTHER_CELLS = ~({`NAME_LENGTH{1'b1}} << `NAME_CORRECT) << 1;

  wire hit = reads_turn_i && ram_addr_i == addr_i;

  // Bit j is for the read that the RAM took j clocks ago.
  wire [READ_LATENCY:0] first, further;
  assign first[0]   = hit & (one_i | too_many_i);
  assign further[0] = hit & too_many_i;

  generate
    if (READ_LATENCY > 0) begin : g_delay
      reg [READ_LATENCY-1:0] first_q, further_q;
      always @(posedge clk_i) begin
        first_q   <= first[READ_LATENCY-1:0];
        further_q <= further[READ_LATENCY-1:0];
      end
      assign first[READ_LATENCY:1]   = first_q;
      assign further[READ_LATENCY:1] = further_q;
    end else begin : g_now
      wire unused_clk = clk_i;
    end
  endgenerate

  assign cells_o = (FIRST_CELL & {`NAME_LENGTH{first[READ_LATENCY]}}) |
                   (FURTHER_CELLS & {`NAME_LENGTH{further[READ_LATENCY]}});
endmodule

`default_nettype wire
