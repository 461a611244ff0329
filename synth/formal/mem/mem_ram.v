// One word of a RAM, with any stuck cells. A read gives it with flips_i inverted. At other times
// the bus carries noise_i, which stands for the other words too.

`include "core_params.vh"
`default_nettype none

module mem_ram #(
    parameter integer READ_LATENCY = 1
) (
    input  wire                    clk_i,
    input  wire [`core_LENGTH-1:0] stuck_i,
    input  wire [`core_LENGTH-1:0] contents_i,  // at power-up
    input  wire [`core_LENGTH-1:0] flips_i,
    input  wire [`core_LENGTH-1:0] noise_i,

    input  wire                    read_i,
    input  wire                    write_i,
    input  wire [`core_LENGTH-1:0] wdata_i,
    output wire                    arrives_o,
    output wire [`core_LENGTH-1:0] rdata_o,

    output wire [`core_LENGTH-1:0] written_o,   // last, or in this clock
    output wire [`core_LENGTH-1:0] cells_o      // what the word holds after that write
);
  localparam integer N = `core_LENGTH;

  reg         powered_q = 1'b0;
  reg [N-1:0] cells_q = 0;
  reg [N-1:0] written_q = 0;
  always @(posedge clk_i) begin
    powered_q <= 1'b1;
    cells_q   <= powered_q ? cells_o : contents_i;
    written_q <= written_o;
  end

  assign written_o = write_i ? wdata_i : written_q;
  assign cells_o   = write_i ? (stuck_i & cells_q) | (~stuck_i & wdata_i) : cells_q;

  genvar age;
  generate
    for (age = 0; age <= READ_LATENCY; age = age + 1) begin : g_age
      wire         read;
      wire [N-1:0] word;
      if (age == 0) begin : g_start
        assign read = read_i;
        assign word = cells_q ^ flips_i;
      end else begin : g_later
        reg         read_q = 1'b0;
        reg [N-1:0] word_q = 0;
        always @(posedge clk_i) begin
          read_q <= g_age[age-1].read;
          word_q <= g_age[age-1].word;
        end
        assign read = read_q;
        assign word = word_q;
      end
    end
  endgenerate

  assign arrives_o = g_age[READ_LATENCY].read;
  assign rdata_o   = arrives_o ? g_age[READ_LATENCY].word : noise_i;
endmodule

`default_nettype wire
