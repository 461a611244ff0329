// The AR and R channels. Each beat of a burst becomes one read request to the controller, and each
// response becomes a beat on R. A beat outside the RAM needs no request: it gets DECERR as soon as
// all earlier beats have left.
//
// While the manager stalls R, responses wait inside the controller, where they would hold up every
// write and the scrubber. So if R is stalled when the reads' turn closes, the waiting responses are
// dropped, and the same words are requested again once R moves. This takes a list of the open
// beats, with their words and IDs, but no buffer for their data.

`include "NAME_params.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_axi_read #(
    parameter integer DEPTH = 2,        // words in the RAM
    parameter integer ID_WIDTH = 1,     // bits in a transaction's ID
    parameter integer ADDR_WIDTH = 32,  // bits in a byte address
    parameter [ADDR_WIDTH-1:0] BASE_ADDR = 0,  // of the first word
    parameter integer OPEN_READS = 2    // beats that the list holds: 2 or more
) (
    input  wire                       clk_i,
    input  wire                       rst_ni,
    input  wire                       open_i,  // bursts may be taken

    input  wire                       arvalid_i,
    output wire                       arready_o,
    input  wire [ID_WIDTH-1:0]        arid_i,
    input  wire [ADDR_WIDTH-1:0]      araddr_i,
    input  wire [7:0]                 arlen_i,
    input  wire [2:0]                 arsize_i,
    input  wire [1:0]                 arburst_i,
    output wire                       beat_o,  // a beat waits
    output wire                       busy_o,  // a burst has beats that R has yet to deliver

    // With NAME_axi_turns.
    output wire                       request_o,
    output wire [$clog2(DEPTH)-1:0]   addr_o,
    input  wire                       taken_i,
    input  wire                       turn_i,     // the controller's responses are for reads
    input  wire                       closing_i,  // writes have waited long enough
    input  wire                       quiet_i,    // no request is open

    input  wire                       rsp_valid_i,
    output wire                       rsp_ready_o,
    input  wire [`NAME_DATA_BITS-1:0] rsp_data_i,
    input  wire                       rsp_failed_i,

    output wire                       rvalid_o,
    input  wire                       rready_i,
    output wire [ID_WIDTH-1:0]        rid_o,
    output wire [`NAME_DATA_BITS-1:0] rdata_o,
    output wire [1:0]                 rresp_o,
    output wire                       rlast_o,

    output wire                       landed_o,  // the last clock's response went to R
    output reg  [$clog2(DEPTH)-1:0]   landed_addr_o,
    output wire                       refused_o  // a beat gets DECERR
);
  localparam integer ADDR = $clog2(DEPTH);
  localparam integer ENTRIES = OPEN_READS;
  localparam integer COUNT = $clog2(ENTRIES + 1);
  localparam [COUNT-1:0] NONE = 0, ONE = 1;

  wire next_beat;
  wire [ID_WIDTH-1:0] id;
  wire [ADDR-1:0] word;
  wire outside;
  wire last;
  NAME_axi_burst #(
      .DEPTH     (DEPTH),
      .ID_WIDTH  (ID_WIDTH),
      .ADDR_WIDTH(ADDR_WIDTH),
      .BASE_ADDR (BASE_ADDR),
      .GAPLESS   (1'b1)
  ) u_burst (
      .clk_i    (clk_i),
      .rst_ni   (rst_ni),
      .open_i   (open_i),
      .valid_i  (arvalid_i),
      .ready_o  (arready_o),
      .id_i     (arid_i),
      .addr_i   (araddr_i),
      .len_i    (arlen_i),
      .size_i   (arsize_i),
      .burst_i  (arburst_i),
      .beat_o   (beat_o),
      .next_i   (next_beat),
      .last_i   (last),
      .id_o     (id),
      .word_o   (word),
      .outside_o(outside),
      .last_o   (last)
  );

  // The list of open beats, the newest lowest. It is no plain queue, as it is read at three places:
  // the beat to request again, the beat that the next response is for, and the one that has just
  // landed on R. A beat leaves it a clock after its response, since rsp_valid_i settles late.
  reg [ENTRIES*ADDR-1:0] words_q;
  reg [ENTRIES*ID_WIDTH-1:0] ids_q;
  reg [ENTRIES-1:0] lasts_q;
  reg [COUNT-1:0] listed_q;
  reg [COUNT-1:0] unsent_q;  // how many of the newest have to be asked for again
  reg landed_q;    // the oldest beat's response went to R at the last edge
  reg dropping_q;  // responses are thrown away, until R is free and none is left

  reg rvalid_q;
  reg [ID_WIDTH-1:0] rid_q;
  reg [`NAME_DATA_BITS-1:0] rdata_q;
  reg rlast_q;
  reg failed_q;
  reg outside_q;

  wire [COUNT-1:0] waiting = listed_q - (landed_q ? ONE : NONE);
  wire resending = unsent_q != NONE;
  wire room = listed_q != ENTRIES[COUNT-1:0] || landed_q;
  wire push = taken_i & ~resending;
  wire r_free = ~rvalid_q | rready_i;
  wire listening = turn_i & ~dropping_q & r_free;
  wire landed_d = listening & rsp_valid_i;
  wire refuse = beat_o & outside & ~rvalid_q & (listed_q == NONE);

  // With an empty list, next_word, oldest_id and oldest_last are those of the burst's present beat.
  reg [ADDR-1:0] next_word;
  reg [ID_WIDTH-1:0] oldest_id;
  reg oldest_last;
  integer j;
  always @* begin
    next_word = word;
    oldest_id = id;
    oldest_last = last;
    landed_addr_o = words_q[ADDR-1:0];
    for (j = 0; j < ENTRIES; j = j + 1) begin
      if (unsent_q > j[COUNT-1:0]) next_word = words_q[j*ADDR+:ADDR];
      if (waiting > j[COUNT-1:0]) oldest_id = ids_q[j*ID_WIDTH+:ID_WIDTH];
      if (waiting > j[COUNT-1:0]) oldest_last = lasts_q[j];
      if (listed_q > j[COUNT-1:0]) landed_addr_o = words_q[j*ADDR+:ADDR];
    end
  end

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      listed_q   <= NONE;
      unsent_q   <= NONE;
      landed_q   <= 1'b0;
      dropping_q <= 1'b0;
      rvalid_q   <= 1'b0;
    end else begin
      listed_q <= push ? waiting + ONE : waiting;
      if (dropping_q) unsent_q <= waiting;
      else if (taken_i && resending) unsent_q <= unsent_q - ONE;
      landed_q   <= landed_d;
      dropping_q <= dropping_q ? ~r_free | (turn_i & ~quiet_i) : ~r_free & closing_i;
      rvalid_q   <= landed_d | refuse | ~r_free;
    end
  end

  always @(posedge clk_i) begin
    if (push) begin
      words_q <= {words_q[(ENTRIES-1)*ADDR-1:0], word};
      ids_q   <= {ids_q[(ENTRIES-1)*ID_WIDTH-1:0], id};
      lasts_q <= {lasts_q[ENTRIES-2:0], last};
    end
  end

  // R's registers load in every clock in which a response could come, so that rsp_valid_i need not
  // drive their enables. A refused beat clears the data.
  wire load = listening & (listed_q != NONE);
  wire keep = ~load & ~refuse;
  always @(posedge clk_i) begin
    rdata_q  <= (rsp_data_i & {`NAME_DATA_BITS{load}}) | (rdata_q & {`NAME_DATA_BITS{keep}});
    failed_q <= (rsp_failed_i & load) | (failed_q & keep);
    if (!keep) begin
      rid_q     <= oldest_id;
      rlast_q   <= oldest_last;
      outside_q <= refuse;
    end
  end

  assign next_beat   = push | refuse;
  assign busy_o      = beat_o || listed_q != NONE || rvalid_q;
  assign request_o   = ~dropping_q & (resending | (beat_o & ~outside & room));
  assign addr_o      = next_word;
  assign rsp_ready_o = ~turn_i | dropping_q | r_free;
  assign rvalid_o    = rvalid_q;
  assign rid_o       = rid_q;
  assign rdata_o     = rdata_q;
  assign rresp_o     = {failed_q | outside_q, outside_q};  // OKAY, SLVERR or DECERR
  assign rlast_o     = rlast_q;
  assign landed_o    = landed_q;
  assign refused_o   = refuse;

  `NAME_ASSERT(only_listed_beats_are_requested_again, unsent_q <= waiting)
  `NAME_ASSERT(a_response_finds_its_beat, !landed_d || waiting != unsent_q)
endmodule

`default_nettype wire
