// One AXI address channel, AR or AW. It takes a burst, and then presents its beats one by one, each
// with the RAM word that it falls in. INCR, WRAP and FIXED bursts of any size are followed.
//
// A beat is `outside` if its address has no word. So are all beats of a burst that starts below
// BASE_ADDR, or whose size, kind or WRAP length AXI forbids. The owner answers those with DECERR.

`include "NAME_params.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_axi_burst #(
    parameter integer DEPTH = 2,       // words in the RAM
    parameter integer ID_WIDTH = 1,    // bits in a transaction's ID
    parameter integer ADDR_WIDTH = 32, // bits in a byte address
    parameter [ADDR_WIDTH-1:0] BASE_ADDR = 0,  // of the first word; a multiple of 16 words
    // 1: a burst is taken as the one before it ends. next_i and last_i then reach ready_o.
    parameter [0:0] GAPLESS = 1'b0
) (
    input  wire                     clk_i,
    input  wire                     rst_ni,
    input  wire                     open_i,  // bursts may be taken

    input  wire                     valid_i,
    output wire                     ready_o,
    input  wire [ID_WIDTH-1:0]      id_i,
    input  wire [ADDR_WIDTH-1:0]    addr_i,
    input  wire [7:0]               len_i,
    input  wire [2:0]               size_i,
    input  wire [1:0]               burst_i,

    output wire                     beat_o,     // a beat waits
    input  wire                     next_i,     // it is done with; only with beat_o
    input  wire                     last_i,     // it ends the burst: last_o, or WLAST
    output wire [ID_WIDTH-1:0]      id_o,
    output wire [$clog2(DEPTH)-1:0] word_o,
    output wire                     outside_o,  // it gets DECERR
    output wire                     last_o      // by the burst's length
);
  localparam [1:0] FIXED = 2'd0, INCR = 2'd1, WRAP = 2'd2;

  localparam integer LANE_BITS = $clog2(`NAME_DATA_BITS / 8);
  localparam integer SIZE_BITS = LANE_BITS < 2 ? 1 : $clog2(LANE_BITS + 1);
  localparam [7:0] SIZES = 8'hff >> (7 - LANE_BITS);  // bit k: 2^k bytes fit the bus
  // A WRAP burst spans up to 16 words, and so can leave a smaller RAM and come back.
  localparam integer WORD_BITS = DEPTH < 16 ? 4 : $clog2(DEPTH);
  localparam integer KEPT = WORD_BITS + LANE_BITS;

  reg beat_q;
  reg [ID_WIDTH-1:0] id_q;
  reg [KEPT-1:0] addr_q;
  reg beyond_q;  // an address bit above those kept is set, or the burst is forbidden
  reg [7:0] left_q;  // beats after this one
  reg [SIZE_BITS-1:0] size_q;
  reg incr_q;
  reg [3:0] wrap_q;  // for WRAP, the length less 1: the address bits that move, above the size

  // The offset in the RAM. Below BASE_ADDR it is negative, which sets its highest bits.
  wire [ADDR_WIDTH+KEPT-1:0] start = {{KEPT{1'b0}}, addr_i} - {{KEPT{1'b0}}, BASE_ADDR};
  wire can_wrap = len_i == 8'd1 || len_i == 8'd3 || len_i == 8'd7 || len_i == 8'd15;
  wire allowed = SIZES[size_i] &&
                 (burst_i == FIXED || burst_i == INCR || (burst_i == WRAP && can_wrap));

  // The next address is this one plus the beat's size. `carry` marks the bits that this addition
  // would invert, and `moving` those that the burst's kind lets change. The bits below the size
  // pass the carry on, whatever an unaligned start has left in them.
  reg [KEPT:0] carry;
  reg [KEPT-1:0] moving;
  integer i;
  always @* begin
    carry[0] = 1'b1;
    for (i = 0; i < KEPT; i = i + 1)
      carry[i+1] = carry[i] & (addr_q[i] || (i < LANE_BITS && i[SIZE_BITS-1:0] < size_q));
    moving = {KEPT{1'b0}};
    moving[3:0] = wrap_q;
    moving = (moving << size_q) | {KEPT{incr_q}};
  end

  wire start_burst = valid_i & ready_o;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) beat_q <= 1'b0;
    else beat_q <= start_burst | (beat_q & ~(next_i & last_i));
  end

  always @(posedge clk_i) begin
    if (start_burst) begin
      id_q     <= id_i;
      addr_q   <= start[KEPT-1:0];
      beyond_q <= (|start[KEPT+:ADDR_WIDTH]) | ~allowed;
      left_q   <= len_i;
      size_q   <= size_i[SIZE_BITS-1:0];
      incr_q   <= burst_i == INCR;
      wrap_q   <= burst_i == WRAP ? len_i[3:0] : 4'd0;
    end else begin
      addr_q   <= addr_q ^ (carry[KEPT-1:0] & moving & {KEPT{next_i}});
      beyond_q <= beyond_q | (carry[KEPT] & incr_q & next_i);
      left_q   <= left_q - {7'd0, next_i};
    end
  end

  assign ready_o   = open_i & (~beat_q | (GAPLESS & next_i & last_i));
  assign beat_o    = beat_q;
  assign id_o      = id_q;
  assign word_o    = addr_q[LANE_BITS+:$clog2(DEPTH)];
  assign outside_o = beyond_q || {1'b0, addr_q[KEPT-1:LANE_BITS]} >= DEPTH[WORD_BITS:0];
  assign last_o    = left_q == 8'd0;

  `NAME_ASSERT(only_a_waiting_beat_is_done_with, !next_i || beat_q)

`ifdef RMSTUCK_ASSERTIONS
  NAME_held #(
      .WIDTH(ID_WIDTH + ADDR_WIDTH + 13)
  ) u_address_channel (
      .clk_i    (clk_i),
      .rst_ni   (rst_ni),
      .valid_i  (valid_i),
      .ready_i  (ready_o),
      .payload_i({id_i, addr_i, len_i, size_i, burst_i})
  );
`endif
endmodule

`default_nettype wire
