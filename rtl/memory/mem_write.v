// The writes of the memory controller: encode, write, read back, list the cells that differ, repeat.
//
// A cell joins the stuck list at the front and the oldest entry drops out. The encoder always masks
// the first s cells and believes a cell's first entry, so whatever a flip or a wrong table has put
// in the list gives way to what the RAM shows later. The verdict never rests on the list: it counts
// the cells that differed in any read-back of the word written last.

`include "NAME_params.vh"
`default_nettype none

module NAME_mem_write #(
    parameter integer READ_LATENCY = 1,
    parameter integer READ_BACKS = 1,
    parameter integer MAX_WRITES = `NAME_STUCK + 1
) (
    input  wire                           clk_i,
    input  wire                           rst_ni,

    input  wire                           start_i,  // only when no write is under way
    input  wire [`NAME_DATA_BITS-1:0]     data_i,
    input  wire                           verify_i,
    input  wire [`NAME_SLOTS-1:0]         stuck_en_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] stuck_cell_i,
    input  wire [`NAME_SLOTS-1:0]         stuck_value_i,

    output wire                           done_o,   // until taken_i
    input  wire                           taken_i,
    output wire [1:0]                     status_o,
    output wire                           retry_o,  // this write to the RAM is not the first

    output wire                           ram_en_o,
    output wire                           ram_we_o,
    output reg  [`NAME_LENGTH-1:0]        ram_wdata_o,
    input  wire [`NAME_LENGTH-1:0]        ram_rdata_i,
    input  wire [`NAME_LENGTH-1:0]        inject_i
);
  localparam integer N = `NAME_LENGTH;
  localparam integer M = `NAME_M;
  localparam integer SLOTS = `NAME_SLOTS;
  localparam integer STUCK = `NAME_STUCK;
  localparam integer CORRECT = `NAME_CORRECT;
  // More wrong cells than this change neither the verdict nor the list's worth.
  localparam integer ENOUGH = CORRECT < SLOTS ? SLOTS : CORRECT + 1;
  localparam integer LAST_TICK = READ_LATENCY + READ_BACKS;
  localparam integer UNMASKED = `NAME_UNMASKED_BITS;
  localparam integer WRONG = $clog2(ENOUGH + 1) + 1;
  localparam integer TICK = $clog2(LAST_TICK + 2);
  localparam integer WRITES = $clog2(MAX_WRITES + 1);

  localparam [2:0] IDLE = 3'd0, OFFER = 3'd1, ENCODE = 3'd2, WRITE = 3'd3, READ_BACK = 3'd4,
                   LEARN = 3'd5, DONE = 3'd6;

  reg [2:0] state_q;
  reg [`NAME_DATA_BITS-1:0] data_q;
  reg verify_q;
  reg [SLOTS-1:0] enable_q, value_q;
  reg [SLOTS*M-1:0] cell_q;
  reg [WRITES-1:0] writes_q;
  reg [TICK-1:0] tick_q;    // clocks since the write
  reg [N-1:0] differs_q;    // cells that read back wrong, and are not counted yet
  reg [WRONG-1:0] wrong_q;  // those that are; with no read-back, the listed cells left unmasked

  // It holds one word at most, so it is always ready.
  wire encoded, unused_ready;
  wire [N-1:0] word;
  wire [UNMASKED-1:0] unmasked;
  NAME_encoder u_encoder (
      .clk_i(clk_i), .rst_ni(rst_ni), .in_valid_i(state_q == OFFER), .in_ready_o(unused_ready),
      .data_i(data_q), .stuck_en_i(enable_q), .stuck_cell_i(cell_q), .stuck_value_i(value_q),
      .out_valid_o(encoded), .out_ready_i(1'b1), .word_o(word), .unmasked_o(unmasked));

  wire any_differs, written_value;
  wire [M-1:0] picked;
  wire [N-1:0] picked_bit;
  NAME_lowest #(N, M) u_pick (
      .bits_i(differs_q), .values_i(ram_wdata_o), .any_o(any_differs), .index_o(picked),
      .value_o(written_value));
  NAME_cubes #(.CELLS(N)) u_picked (
      .may_be_0_i(~picked), .may_be_1_i(picked), .enable_i(1'b1), .cells_o(picked_bit));

  wire counts = state_q == LEARN && any_differs && wrong_q != ENOUGH[WRONG-1:0];
  wire clean = wrong_q == 0;
  wire correctable = wrong_q <= CORRECT[WRONG-1:0];
  // Up to write s + 1 a clean word may be in reach, which keeps all t corrections for flips.
  wire late = writes_q > STUCK[WRITES-1:0];
  wire finished = clean || (correctable && late) || writes_q == MAX_WRITES[WRITES-1:0];

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) state_q <= IDLE;
    else begin
      case (state_q)
        IDLE:          if (start_i) state_q <= OFFER;
        OFFER, ENCODE: state_q <= encoded ? WRITE : ENCODE;
        WRITE:         state_q <= verify_q ? READ_BACK : DONE;
        READ_BACK:     if (tick_q == LAST_TICK[TICK-1:0]) state_q <= LEARN;
        LEARN:         state_q <= counts ? LEARN : finished ? DONE : OFFER;
        default:       if (taken_i) state_q <= IDLE;
      endcase
    end
  end

  always @(posedge clk_i) begin
    if (start_i) begin
      {data_q, verify_q} <= {data_i, verify_i};
      {enable_q, cell_q, value_q} <= {stuck_en_i, stuck_cell_i, stuck_value_i};
      writes_q <= 0;
    end
    if (encoded) begin
      ram_wdata_o <= word;
      wrong_q <= verify_q ? 0 : {{WRONG - UNMASKED{1'b0}}, unmasked};
    end
    if (state_q == WRITE) begin
      writes_q <= writes_q + 1'b1;
      tick_q <= 1;
      // Injected cells count as wrong. Inverting them could hide a cell that really is.
      differs_q <= inject_i;
    end
    if (state_q == READ_BACK) begin
      tick_q <= tick_q + 1'b1;
      if (tick_q > READ_LATENCY[TICK-1:0]) differs_q <= differs_q | (ram_rdata_i ^ ram_wdata_o);
    end
    if (state_q == LEARN) differs_q <= differs_q & ~picked_bit;
    if (counts) wrong_q <= wrong_q + 1'b1;
    // With more stuck cells than slots, whole groups would only take turns in the list. One cell
    // at a time tries more masks.
    if (counts && (!late || clean)) begin
      {enable_q, cell_q, value_q} <= {enable_q << 1, cell_q << M, value_q << 1};
      {enable_q[0], cell_q[M-1:0], value_q[0]} <= {1'b1, picked, ~written_value};
    end
  end

  assign done_o   = state_q == DONE;
  assign status_o = {~correctable, correctable & ~clean};
  assign retry_o  = ram_we_o && writes_q != 0;
  assign ram_we_o = state_q == WRITE;
  assign ram_en_o = ram_we_o || (state_q == READ_BACK && tick_q <= READ_BACKS[TICK-1:0]);
endmodule

`default_nettype wire
