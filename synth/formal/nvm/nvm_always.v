// The claims for all time, from any power-up state and with a reset in any clock. The requester and
// the RAM keep their handshakes and are otherwise free. In particular the RAM returns any words at
// all, so these claims hold whatever its cells do.
//
//   order    Responses match the requests one for one. The RAM is accessed only at the address of
//            the newest request, and written only for a write. idle_o says that none is open.
//   reads    A read gives what its word decodes to: in the clock of its arrival, if the word is
//            clean and no earlier request is open.
//   stores   Status 0 or 1 is that of a read-back after the last write, which has the merged data.
//   refuses  A byte write into an uncorrectable word writes nothing and answers 2.
//   acts     While a request is open and the RAM owes nothing, an access or a response comes within
//            PATIENCE clocks.

`include "core_params.vh"
`include "nvm.vh"
`default_nettype none

module nvm_always #(
    parameter integer GUARD = 0,
    parameter integer SEARCH = 256,
    parameter integer MAX_WRITES = 3,
    parameter integer MAX_READS = 1,  // up to 3
    parameter [5:0] PATIENCE = 20
) (
    input  wire                             clk_i,
    input  wire [2:0]                       claim_i,
    input  wire                             cover_i,
    input  wire                             reset_i,
    input  wire                             watch_i,  // follow the request that is taken
    input  wire                             req_valid_i,
    input  wire                             req_write_i,
    input  wire [1:0]                       req_addr_i,
    input  wire [`core_DATA_BITS-1:0]       req_data_i,
    input  wire [(`core_DATA_BITS+7)/8-1:0] req_be_i,
    input  wire [`core_LENGTH-1:0]          req_stuck_i,
    input  wire                             rsp_ready_i,
    input  wire                             ram_gnt_i,
    input  wire                             ram_answers_i,
    input  wire [`core_LENGTH-1:0]          ram_rdata_i,
    output wire                             fail_o
);
  localparam integer N = `core_LENGTH;
  localparam integer DATA = `core_DATA_BITS;
  localparam integer BYTES = (DATA + 7) / 8;
  localparam [1:0] OUTSIDE = 2'd3;  // the address past DEPTH, and the status for it

  reg started_q = 1'b0;
  always @(posedge clk_i) started_q <= 1'b1;
  wire resets = !started_q || reset_i;

  // ---- The requester holds a request until it is taken, and the RAM answers only what it granted

  wire valid, ready, write;
  wire [1:0] addr;
  wire [DATA-1:0] data;
  wire [BYTES-1:0] be;
  wire [N-1:0] stuck;
  reg waits_q = 1'b0;
  reg [2+DATA+BYTES+N:0] request_q = 0;
  assign valid = waits_q || req_valid_i;
  assign {write, addr, data, be, stuck} =
      waits_q ? request_q : {req_write_i, req_addr_i, req_data_i, req_be_i, req_stuck_i};
  always @(posedge clk_i) begin
    waits_q   <= valid && !ready && !resets;
    request_q <= {write, addr, data, be, stuck};
  end

  reg [1:0] owed_q = 0;  // answers of the RAM
  wire rvalid = ram_answers_i && owed_q != 0;

  wire rsp_valid, rsp_write, unused_retried, ram_req, ram_we, idle;
  wire [1:0] rsp_status, ram_addr;
  wire [DATA-1:0] rsp_data;
  wire [N-1:0] unused_stuck, unused_wdata, unused_wmask;
  piped_nvm #(
      .DEPTH(3), .GUARD(GUARD), .SEARCH(SEARCH), .MAX_WRITES(MAX_WRITES), .MAX_READS(MAX_READS)
  ) u_nvm (
      .clk_i(clk_i), .rst_ni(!resets), .req_valid_i(valid), .req_ready_o(ready),
      .req_write_i(write), .req_addr_i(addr), .req_data_i(data), .req_be_i(be),
      .req_stuck_i(stuck), .rsp_valid_o(rsp_valid), .rsp_ready_i(rsp_ready_i),
      .rsp_write_o(rsp_write), .rsp_data_o(rsp_data), .rsp_status_o(rsp_status),
      .rsp_stuck_o(unused_stuck),
      .rsp_retried_o(unused_retried), .ram_req_o(ram_req), .ram_gnt_i(ram_gnt_i), .ram_we_o(ram_we),
      .ram_addr_o(ram_addr), .ram_wdata_o(unused_wdata), .ram_wmask_o(unused_wmask),
      .ram_rvalid_i(rvalid), .ram_rdata_i(ram_rdata_i), .idle_o(idle));

  wire takes = valid && ready;
  wire leaves = rsp_valid && rsp_ready_i;
  wire granted = ram_req && ram_gnt_i;

  // ---- The open requests, and the one that is watched

  reg [1:0] open_q = 0;
  reg [1:0] newest_addr_q = 0;
  reg       newest_write_q = 1'b0;

  reg             watching_q = 1'b0;
  reg             write_q = 1'b0;
  reg [1:0]       addr_q = 0;
  reg [DATA-1:0]  data_q = 0;       // of a write, merged once the old word is in
  reg [BYTES-1:0] be_q = 0;
  reg [1:0]       ahead_q = 0;      // responses that come before its own
  reg [1:0]       words_ahead_q = 0;
  reg             has_word_q = 1'b0;
  reg [1:0]       words_q = 0;      // counted up to 3
  reg [DATA-1:0]  read_data_q = 0;  // what its last word decoded to
  reg [1:0]       read_status_q = 0;
  reg             refused_q = 1'b0;
  reg             writing_q = 1'b0; // the next answer is that of a write
  reg             wrote_q = 1'b0;
  reg             unchecked_q = 1'b0;
  reg [5:0]       silence_q = 0;

  wire [DATA-1:0] word_data;
  wire [1:0] word_status;
`ifdef RMSTUCK_ASSERTIONS
  // No claim is checked then, and a decoder that is never reset would break assertions of its own.
  assign {word_data, word_status} = 0;
`else
  wire [N-1:0] unused_guard;
  wire [`core_FLIPS_BITS-1:0] unused_flips;
  nvm_reading #(.GUARD(GUARD)) u_reading (
      .addr_i(addr_q), .word_i(ram_rdata_i), .guard_o(unused_guard), .data_o(word_data),
      .status_o(word_status), .flips_o(unused_flips));
`endif

  wire outside = addr_q == OUTSIDE;
  wire arrives = watching_q && !outside && rvalid && words_ahead_q == 0 && !writing_q &&
                 (write_q || !has_word_q);
  wire answered = watching_q && ahead_q == 0 && rsp_valid;

  integer place;
  always @(posedge clk_i) begin
    owed_q <= owed_q + {1'b0, granted} - {1'b0, rvalid};
    open_q <= open_q + {1'b0, takes} - {1'b0, leaves};
    writing_q <= granted ? ram_we : writing_q && !rvalid;
    silence_q <= open_q == 0 || ram_req || owed_q != 0 || rsp_valid ? 6'd0 : silence_q + 6'd1;
    if (takes) {newest_write_q, newest_addr_q} <= {write, addr};

    if (leaves && ahead_q != 0) ahead_q <= ahead_q - 2'd1;
    if (rvalid && words_ahead_q != 0) words_ahead_q <= words_ahead_q - 2'd1;
    if (granted && ram_we) {wrote_q, unchecked_q} <= 2'b11;
    if (arrives) begin
      {has_word_q, unchecked_q, read_data_q, read_status_q} <= {2'b10, word_data, word_status};
      if (words_q != 2'd3) words_q <= words_q + 2'd1;
    end
    if (arrives && !has_word_q) begin
      refused_q <= word_status[1] && !(&be_q);
      for (place = 0; place < DATA; place = place + 1) begin
        if (!be_q[place/8]) data_q[place] <= word_data[place];
      end
    end
    if (answered && rsp_ready_i) watching_q <= 1'b0;

    if (takes && watch_i && !watching_q) begin
      {watching_q, write_q, addr_q, data_q, be_q} <= {1'b1, write, addr, data, be};
      ahead_q <= open_q - {1'b0, leaves};
      words_ahead_q <= owed_q - {1'b0, rvalid};
      {has_word_q, words_q, refused_q, wrote_q, unchecked_q} <= 0;
    end
    if (resets) {owed_q, open_q, writing_q, silence_q, watching_q} <= 0;
  end

  // ---- The claims, and for each a hard case that must be reachable

  wire [1:0] right_addr = takes ? addr : newest_addr_q;
  wire [DATA+1:0] reading = arrives ? {word_data, word_status} : {read_data_q, read_status_q};
  wire stored = answered && write_q && !rsp_status[1];

  reg broken, reached;
  always @* begin
    case (claim_i)
      `NVM_ORDER: begin
        broken = (rsp_valid && open_q == 0) || idle != (open_q == 0) ||
                 (answered && (rsp_write != write_q || (rsp_status == OUTSIDE) != outside)) ||
                 (ram_req && (ram_addr != right_addr || ram_addr == OUTSIDE || (idle && !takes))) ||
                 (ram_we && !(newest_write_q && open_q == 2'd1));
        reached = open_q == MAX_READS[1:0] && rsp_valid;
      end
      `NVM_READS: begin
        broken = watching_q && !write_q && !outside && ahead_q == 0 &&
                 (rsp_valid ? !(arrives || has_word_q) || {rsp_data, rsp_status} != reading :
                              arrives && word_status == 2'd0);
        reached = answered && !write_q && has_word_q;
      end
      `NVM_STORES: begin
        broken = stored && (words_q < 2'd2 || unchecked_q || reading != {data_q, rsp_status});
        reached = stored && words_q == 2'd3 && !(&be_q);
      end
      `NVM_REFUSES: begin
        broken = watching_q && write_q && refused_q &&
                 (wrote_q || (answered && rsp_status != 2'd2));
        reached = answered && write_q && refused_q;
      end
      default: begin  // NVM_ACTS
        broken = silence_q == PATIENCE;
        reached = silence_q == 6'd5;
      end
    endcase
  end

  assign fail_o = !resets && (cover_i ? reached : broken);
endmodule

`default_nettype wire
