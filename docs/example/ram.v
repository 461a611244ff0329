// A single-port RAM for simulation, preloaded from ram.mem. A testbench can make its cells stick or
// flip. In a real design your RAM macro stands here.

`default_nettype none

module ram #(
    parameter integer DEPTH = 256,
    parameter integer WIDTH = 80
) (
    input  wire                     clk_i,
    input  wire                     en_i,
    input  wire                     we_i,
    input  wire [$clog2(DEPTH)-1:0] addr_i,
    input  wire [WIDTH-1:0]         wdata_i,
    output reg  [WIDTH-1:0]         rdata_o  // a clock after the read
);
  reg [WIDTH-1:0] words[0:DEPTH-1];
  reg [WIDTH-1:0] stuck_at_0[0:DEPTH-1];
  reg [WIDTH-1:0] stuck_at_1[0:DEPTH-1];

  integer i;
  initial begin
    $readmemh("ram.mem", words);
    for (i = 0; i < DEPTH; i = i + 1) begin
      stuck_at_0[i] = {WIDTH{1'b0}};
      stuck_at_1[i] = {WIDTH{1'b0}};
    end
  end

  always @(posedge clk_i) begin
    if (en_i && we_i) words[addr_i] <= wdata_i;
    if (en_i && !we_i) rdata_o <= (words[addr_i] & ~stuck_at_0[addr_i]) | stuck_at_1[addr_i];
  end

  task stick(input [$clog2(DEPTH)-1:0] addr, input [$clog2(WIDTH)-1:0] place, input value);
    begin
      stuck_at_0[addr][place] = !value;
      stuck_at_1[addr][place] = value;
    end
  endtask

  task flip(input [$clog2(DEPTH)-1:0] addr, input [$clog2(WIDTH)-1:0] place);
    words[addr][place] = !words[addr][place];
  endtask
endmodule

`default_nettype wire
