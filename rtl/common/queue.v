// A short first-in, first-out queue. A new entry shifts the others along, so the oldest is always
// at the place that the count names, and no pointers are needed.
//
// Push only with room_o, or together with a pop. Pop only with holds_o. With PASS_THROUGH, an entry
// that is pushed into the empty queue shows at entry_o at once, and may be popped in that clock.

`include "NAME_assert.vh"
`default_nettype none

module NAME_queue #(
    parameter integer WIDTH = 1,          // bits in an entry
    parameter integer ENTRIES = 1,        // entries that it can hold
    parameter [0:0] PASS_THROUGH = 1'b0   // 0: every output depends on registers alone
) (
    input  wire             clk_i,
    input  wire             rst_ni,
    output wire             room_o,   // it is not full
    input  wire             push_i,
    input  wire [WIDTH-1:0] entry_i,
    output wire             holds_o,  // it holds an entry from an earlier clock
    input  wire             pop_i,
    output reg  [WIDTH-1:0] entry_o   // the oldest
);
  localparam integer COUNT_BITS = $clog2(ENTRIES + 1);

  reg [COUNT_BITS-1:0]    count_q;
  reg [ENTRIES*WIDTH-1:0] entries_q;  // the newest lowest

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) count_q <= {COUNT_BITS{1'b0}};
    else if (push_i != pop_i) count_q <= push_i ? count_q + 1'b1 : count_q - 1'b1;
  end

  integer older;
  always @(posedge clk_i) begin
    if (push_i) begin
      entries_q[WIDTH-1:0] <= entry_i;
      for (older = 1; older < ENTRIES; older = older + 1) begin
        entries_q[older*WIDTH+:WIDTH] <= entries_q[(older-1)*WIDTH+:WIDTH];
      end
    end
  end

  integer place;
  always @* begin
    entry_o = PASS_THROUGH && !holds_o ? entry_i : entries_q[WIDTH-1:0];
    for (place = 1; place < ENTRIES; place = place + 1) begin
      if (count_q > place[COUNT_BITS-1:0]) entry_o = entries_q[place*WIDTH+:WIDTH];
    end
  end

  assign room_o  = count_q != ENTRIES[COUNT_BITS-1:0];
  assign holds_o = |count_q;

  `NAME_ASSERT(no_push_into_a_full_queue, !push_i || room_o || pop_i)
  `NAME_ASSERT(no_pop_from_an_empty_queue, !pop_i || holds_o || (PASS_THROUGH && push_i))
endmodule

`default_nettype wire
