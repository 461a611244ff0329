// Pairs the beats of write bursts with their data, and stores them. A beat that lacks some bytes
// first fetches them from the RAM. If that word is uncorrectable the beat is refused and nothing is
// written, so the word stays flagged.

`include "NAME_params.vh"
`default_nettype none

module NAME_axi_write (
    input  wire                         clk_i,
    input  wire                         rst_ni,

    // From NAME_axi_burst.
    input  wire                         beat_i,
    output wire                         next_o,
    output wire                         last_o,
    input  wire                         outside_i,

    input  wire                         wvalid_i,
    output wire                         wready_o,
    input  wire [`NAME_DATA_BITS/8-1:0] wstrb_i,
    input  wire                         wlast_i,

    // NAME_axi_word, which the scrubber and the zeroing borrow.
    input  wire                         claimed_i,  // they want it, or have it
    output wire                         holding_o,  // it holds a beat
    output wire [`NAME_DATA_BITS/8-1:0] fetch_o,

    // With NAME_axi_turns.
    output wire                         request_o,
    output wire                         write_o,
    output wire                         merged_o,   // the word has bytes that the bus did not send
    output wire                         fetching_o,
    input  wire                         taken_i,
    input  wire                         fetched_i,  // a read was answered in the last clock
    input  wire                         failed_i,   // its word is uncorrectable

    // With NAME_axi_respond.
    input  wire                         room_i,
    input  wire                         settled_i,  // all earlier beats have their results
    output wire                         sent_o,     // the beat goes to the controller
    output wire                         skipped_o,  // the beat ends here
    output wire [1:0]                   skipped_resp_o
);
  localparam integer BYTES = `NAME_DATA_BITS / 8;
  localparam [1:0] OKAY = 2'd0, SLVERR = 2'd2, DECERR = 2'd3;
  localparam [2:0] EMPTY = 3'd0, WHOLE = 3'd1, PARTIAL = 3'd2, FETCHING = 3'd3, MERGED = 3'd4,
                   BLANK = 3'd5, REFUSED = 3'd6;

  reg [2:0] state_d, state_q;
  reg [BYTES-1:0] strobes_q;
  reg last_q;

  wire load = wvalid_i & wready_o;
  wire paired = beat_i & holding_o & room_i;
  wire no_access = outside_i || state_q == BLANK || state_q == REFUSED;

  always @* begin
    state_d = state_q;
    if (load) state_d = &wstrb_i ? WHOLE : |wstrb_i ? PARTIAL : BLANK;
    else if (next_o) state_d = EMPTY;
    else if (taken_i) state_d = FETCHING;
    else if (fetching_o && fetched_i) begin
      // In this order, the unknown status of an unwritten word refuses the beat in simulation.
      if (!failed_i) state_d = MERGED;
      else state_d = REFUSED;
    end
  end

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) state_q <= EMPTY;
    else state_q <= state_d;
  end

  always @(posedge clk_i) begin
    if (load) begin
      strobes_q <= wstrb_i;
      last_q    <= wlast_i;
    end
  end

  assign next_o         = sent_o | skipped_o;
  assign last_o         = last_q;
  assign wready_o       = ~claimed_i & (~holding_o | next_o);
  assign holding_o      = state_q != EMPTY;
  assign fetch_o        = ~strobes_q & {BYTES{fetching_o & ~fetched_i}};
  assign request_o      = paired & ~no_access & ~fetching_o;
  assign write_o        = state_q != PARTIAL;
  assign merged_o       = state_q == MERGED;
  assign fetching_o     = state_q == FETCHING;
  assign sent_o         = taken_i & write_o;
  assign skipped_o      = paired & no_access & settled_i;
  assign skipped_resp_o = outside_i ? DECERR : state_q == REFUSED ? SLVERR : OKAY;
endmodule

`default_nettype wire
