// The B channel. It gathers the results of a write burst's beats, and answers with the worst one.
//
// A beat ends in one of two ways. It is `sent` to the controller, whose response gives its result
// later, or it is `skipped`, and brings its result with it. A beat may start only with room_o,
// which says that its burst's response will have a place. So a beat that has started always ends,
// and a stalled B channel holds up neither the controller nor the scrubber.

`include "NAME_assert.vh"
`default_nettype none

module NAME_axi_respond #(
    parameter integer ID_WIDTH = 1  // bits in a transaction's ID
) (
    input  wire                clk_i,
    input  wire                rst_ni,

    input  wire [ID_WIDTH-1:0] id_i,
    input  wire                last_i,
    output wire                room_o,     // a beat may start
    output wire                settled_o,  // all earlier beats have their results
    input  wire                sent_i,     // it goes to the controller
    input  wire                skipped_i,  // it ends without; only with settled_o
    input  wire [1:0]          skipped_resp_i,

    input  wire                written_i,  // the controller has answered a write
    input  wire                failed_i,   // and could not store it

    output wire                bvalid_o,
    input  wire                bready_i,
    output wire [ID_WIDTH-1:0] bid_o,
    output wire [1:0]          bresp_o
);
  // One beat is in the controller, and the one before it may still wait for written_i. Two bursts
  // are enough for single beats back to back.
  localparam integer OPEN_BEATS = 2, OPEN_BURSTS = 2;
  localparam [1:0] OKAY = 2'd0, SLVERR = 2'd2;

  reg [1:0] worst_q;  // of the oldest unfinished burst, so far
  wire beat_open, oldest_is_last;
  wire unused_beat_room, unused_burst_open, unused_resp_room;

  // With no beat open, an answered write was the scrubber's or the zeroing's.
  wire stored = written_i & beat_open;
  wire [1:0] result = skipped_i ? skipped_resp_i : failed_i ? SLVERR : OKAY;
  wire [1:0] worst = worst_q | result;  // the codes' bits make DECERR the worst
  wire complete = (skipped_i & last_i) | (stored & oldest_is_last);
  wire delivered = bvalid_o & bready_i;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) worst_q <= OKAY;
    else if (skipped_i || stored) worst_q <= complete ? OKAY : worst;
  end

  // For each beat in the controller, whether it ends its burst.
  NAME_queue #(
      .WIDTH  (1),
      .ENTRIES(OPEN_BEATS)
  ) u_beats (
      .clk_i  (clk_i),
      .rst_ni (rst_ni),
      .room_o (unused_beat_room),
      .push_i (sent_i),
      .entry_i(last_i),
      .holds_o(beat_open),
      .pop_i  (stored),
      .entry_o(oldest_is_last)
  );

  // A burst's ID enters when its last beat is sent or skipped, and its response when that has
  // ended.
  NAME_queue #(
      .WIDTH  (ID_WIDTH),
      .ENTRIES(OPEN_BURSTS)
  ) u_ids (
      .clk_i  (clk_i),
      .rst_ni (rst_ni),
      .room_o (room_o),
      .push_i ((sent_i | skipped_i) & last_i),
      .entry_i(id_i),
      .holds_o(unused_burst_open),
      .pop_i  (delivered),
      .entry_o(bid_o)
  );

  NAME_queue #(
      .WIDTH  (2),
      .ENTRIES(OPEN_BURSTS)
  ) u_responses (
      .clk_i  (clk_i),
      .rst_ni (rst_ni),
      .room_o (unused_resp_room),
      .push_i (complete),
      .entry_i(worst),
      .holds_o(bvalid_o),
      .pop_i  (delivered),
      .entry_o(bresp_o)
  );

  assign settled_o = ~beat_open;

  `NAME_ASSERT(a_beat_ends_only_with_room, !(sent_i || skipped_i) || room_o)
  `NAME_ASSERT(a_skipped_beat_overtakes_none, !skipped_i || settled_o)
endmodule

`default_nettype wire
