// A queue that an entry passes in the same clock when it is empty. Entries shift in, so one count
// does for both pointers. Its owner never lets it overflow.

`default_nettype none

module NAME_mem_queue #(
    parameter integer WIDTH = 1,   // bits in an entry
    parameter integer ENTRIES = 1  // entries that it can hold
) (
    input  wire             clk_i,
    input  wire             rst_ni,
    input  wire             push_i,
    input  wire [WIDTH-1:0] entry_i,
    output wire             holds_o,  // it holds an entry from an earlier clock
    input  wire             pop_i,    // only with holds_o or push_i
    output reg  [WIDTH-1:0] entry_o   // the oldest
);
  localparam integer COUNT_BITS = $clog2(ENTRIES + 1);

  reg  [COUNT_BITS-1:0]        count_q;
  reg  [ENTRIES*WIDTH-1:0]     entries_q;  // the newest lowest
  wire [(ENTRIES+1)*WIDTH-1:0] entries = {entries_q, entry_i};

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) count_q <= 0;
    else if (push_i != pop_i) count_q <= push_i ? count_q + 1'b1 : count_q - 1'b1;
  end

  always @(posedge clk_i) begin
    if (push_i) entries_q <= entries[ENTRIES*WIDTH-1:0];
  end

  integer j;
  always @* begin
    entry_o = {WIDTH{1'b0}};
    for (j = 0; j <= ENTRIES; j = j + 1) begin
      entry_o = entry_o | (entries[j*WIDTH+:WIDTH] & {WIDTH{count_q == j[COUNT_BITS-1:0]}});
    end
  end

  assign holds_o = |count_q;
endmodule

`default_nettype wire
