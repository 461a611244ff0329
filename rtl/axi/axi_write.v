// The AW, W and B channels. Each beat of data enters NAME_axi_word, the register that feeds the
// controller, and is stored from there. What happens depends on its strobes:
// - With all bytes, it is written.
// - With some, the word is first fetched from the RAM to supply the others. If that word is
//   uncorrectable, the beat gets SLVERR and nothing is written, so the word stays flagged.
// - With none, or outside the RAM, it is skipped.
//
// The scrubber needs NAME_axi_word too. So a beat is taken only when its address has come and its
// response has a place: from then on it waits for nothing that the manager could withhold. To lose
// no clock, its first request can go to the controller on the same edge as it is taken.

`include "NAME_params.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_axi_write #(
    parameter integer DEPTH = 2,        // words in the RAM
    parameter integer ID_WIDTH = 1,     // bits in a transaction's ID
    parameter integer ADDR_WIDTH = 32,  // bits in a byte address
    parameter [ADDR_WIDTH-1:0] BASE_ADDR = 0  // of the first word
) (
    input  wire                         clk_i,
    input  wire                         rst_ni,
    input  wire                         open_i,  // bursts may be taken

    input  wire                         awvalid_i,
    output wire                         awready_o,
    input  wire [ID_WIDTH-1:0]          awid_i,
    input  wire [ADDR_WIDTH-1:0]        awaddr_i,
    input  wire [7:0]                   awlen_i,
    input  wire [2:0]                   awsize_i,
    input  wire [1:0]                   awburst_i,
    output wire                         beat_o,  // a beat has its address

    input  wire                         wvalid_i,
    output wire                         wready_o,
    input  wire [`NAME_DATA_BITS/8-1:0] wstrb_i,
    input  wire                         wlast_i,

    output wire                         bvalid_o,
    input  wire                         bready_i,
    output wire [ID_WIDTH-1:0]          bid_o,
    output wire [1:0]                   bresp_o,

    // NAME_axi_word, which the scrubber and the zeroing borrow.
    input  wire                         claimed_i,    // they want it, or have it
    input  wire                         in_use_i,     // the controller still needs it
    output wire                         word_free_o,  // no beat is in it, or open
    output wire [`NAME_DATA_BITS/8-1:0] fetch_o,      // bytes to take from the response

    // With NAME_axi_turns.
    output wire                         request_o,
    output wire                         write_o,
    output wire [$clog2(DEPTH)-1:0]     addr_o,
    output wire                         merged_o,   // the word has bytes that the bus did not send
    output wire                         fetching_o,
    input  wire                         taken_i,
    input  wire                         fetched_i,  // a read was answered in the last clock
    input  wire                         written_i,  // a write was
    input  wire                         failed_i,   // with status 2

    output wire                         refused_o  // a beat gets DECERR
);
  localparam integer BYTES = `NAME_DATA_BITS / 8;
  localparam [1:0] OKAY = 2'd0, SLVERR = 2'd2, DECERR = 2'd3;

  // The beat in NAME_axi_word that the controller has not yet taken.
  localparam [2:0] EMPTY = 3'd0;
  localparam [2:0] WHOLE = 3'd1;     // has every byte
  localparam [2:0] PARTIAL = 3'd2;   // lacks some
  localparam [2:0] FETCHING = 3'd3;  // waits for them
  localparam [2:0] MERGED = 3'd4;    // has got them
  localparam [2:0] BLANK = 3'd5;     // has no byte to store
  localparam [2:0] REFUSED = 3'd6;   // met an uncorrectable word

  reg [2:0] state_d, state_q;
  reg [BYTES-1:0] strobes_q;
  reg last_q;

  wire holding = state_q != EMPTY;
  wire last = holding ? last_q : wlast_i;
  wire next_beat;
  wire [ID_WIDTH-1:0] id;
  wire outside;
  wire unused_last;  // by AWLEN; only an assertion looks at it, as WLAST says the same
  NAME_axi_burst #(
      .DEPTH     (DEPTH),
      .ID_WIDTH  (ID_WIDTH),
      .ADDR_WIDTH(ADDR_WIDTH),
      .BASE_ADDR (BASE_ADDR),
      .GAPLESS   (1'b0)
  ) u_burst (
      .clk_i    (clk_i),
      .rst_ni   (rst_ni),
      .open_i   (open_i),
      .valid_i  (awvalid_i),
      .ready_o  (awready_o),
      .id_i     (awid_i),
      .addr_i   (awaddr_i),
      .len_i    (awlen_i),
      .size_i   (awsize_i),
      .burst_i  (awburst_i),
      .beat_o   (beat_o),
      .next_i   (next_beat),
      .last_i   (last),
      .id_o     (id),
      .word_o   (addr_o),
      .outside_o(outside),
      .last_o   (unused_last)
  );

  wire room;
  wire settled;
  wire load = wvalid_i & wready_o;
  wire passes = load & (|wstrb_i) & ~outside;  // the beat makes its request as it is taken
  wire no_access = outside || state_q == BLANK || state_q == REFUSED;
  wire sent = taken_i & write_o;
  wire skipped = holding & no_access & settled;
  wire [1:0] skipped_resp = outside ? DECERR : state_q == REFUSED ? SLVERR : OKAY;

  NAME_axi_respond #(
      .ID_WIDTH(ID_WIDTH)
  ) u_respond (
      .clk_i         (clk_i),
      .rst_ni        (rst_ni),
      .id_i          (id),
      .last_i        (last),
      .room_o        (room),
      .settled_o     (settled),
      .sent_i        (sent),
      .skipped_i     (skipped),
      .skipped_resp_i(skipped_resp),
      .written_i     (written_i),
      .failed_i      (failed_i),
      .bvalid_o      (bvalid_o),
      .bready_i      (bready_i),
      .bid_o         (bid_o),
      .bresp_o       (bresp_o)
  );

  always @* begin
    state_d = state_q;
    if (next_beat) state_d = EMPTY;
    else if (taken_i) state_d = FETCHING;
    else if (load) state_d = &wstrb_i ? WHOLE : |wstrb_i ? PARTIAL : BLANK;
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

  assign next_beat   = sent | skipped;
  assign wready_o    = beat_o & room & ~holding & ~claimed_i & ~in_use_i;
  assign word_free_o = ~holding & settled;
  assign fetch_o     = ~strobes_q & {BYTES{fetching_o & ~fetched_i}};
  assign request_o   = passes | (holding & ~no_access & ~fetching_o);
  assign write_o     = holding ? state_q != PARTIAL : &wstrb_i;
  assign merged_o    = state_q == MERGED;
  assign fetching_o  = state_q == FETCHING;
  assign refused_o   = skipped & outside;

  `NAME_ASSERT(wlast_marks_the_last_beat_that_awlen_names, !load || wlast_i == unused_last)
  `NAME_ASSERT(a_held_beat_waits_for_no_channel, !holding || (beat_o && room))
endmodule

`default_nettype wire
