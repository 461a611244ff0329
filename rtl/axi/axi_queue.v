// A short queue whose outputs come from registers. Entries shift in, so one count does for both
// pointers.

`default_nettype none

module NAME_axi_queue #(
    parameter integer WIDTH = 1,   // bits in an entry
    parameter integer ENTRIES = 1  // entries that it can hold
) (
    input  wire             clk_i,
    input  wire             rst_ni,
    output wire             room_o,
    input  wire             push_i,  // only with room_o
    input  wire [WIDTH-1:0] entry_i,
    output wire             valid_o,
    input  wire             pop_i,   // only with valid_o
    output reg  [WIDTH-1:0] entry_o
);
  localparam integer COUNT = $clog2(ENTRIES + 1);

  reg [COUNT-1:0] count_q;
  reg [ENTRIES*WIDTH-1:0] entries_q;  // the newest lowest

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) count_q <= {COUNT{1'b0}};
    else if (push_i != pop_i) count_q <= push_i ? count_q + 1'b1 : count_q - 1'b1;
  end

  always @(posedge clk_i) begin
    if (push_i) begin
      entries_q <= entries_q << WIDTH;
      entries_q[WIDTH-1:0] <= entry_i;
    end
  end

  integer j;
  always @* begin
    entry_o = entries_q[WIDTH-1:0];
    for (j = 1; j < ENTRIES; j = j + 1)
      if (count_q > j[COUNT-1:0]) entry_o = entries_q[j*WIDTH+:WIDTH];
  end

  assign room_o  = count_q != ENTRIES[COUNT-1:0];
  assign valid_o = |count_q;
endmodule

`default_nettype wire
