// A protected memory. It stands between a valid/ready port and a plain single-port RAM, and finds
// the stuck cells of a word while it writes that word. Each request gets one response, in order.
//
// One register holds the request. A read leaves it as soon as the RAM takes the address, so several
// reads can be open at once. A write stays there, and starts only when all earlier responses have
// left. A write is called healthy if it ends after one RAM write under the zero mask. It then frees
// the register at once, even if its response has to wait. Any other write, and a request with an
// address outside the RAM, frees it when the response is taken.
//
// So reads and writes never work at the same time. To save area, they share two things:
//
//                          for reads (NAME_mem_read)        for a write (NAME_mem_write)
//   +------------------+
//   | word registers,  |-- hold the words that wait  -----  hold the fault table: which
//   | NAME_mem_words   |   for the decoder                  cells are stuck, and at what
//   +------------------+
//            | the offered word, zero while neither side uses the registers
//            v
//   +------------------+
//   | the decoder's    |-- removes the mask that  --------  makes the masks to try and to
//   | mask logic       |   the word's label names           write, if SHARES_MASKS
//   +------------------+
//
// A quick decoder that is offered zero gives zero data and the zero mask. A write relies on that
// for the mask of its first attempt, and the response for its zero data. Each side asserts what it
// relies on.
//
// The user must hold a request until it is taken. Define RMSTUCK_ASSERTIONS to have that checked.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_status.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_mem #(
    parameter integer DEPTH = 1024,      // words in the RAM: 2 or more, any number
    parameter integer READ_LATENCY = 1,  // clocks from ram_en_o to ram_rdata_i: 0 or more
    // Reads after each write: 1 or more. A flip can hide a wrong cell from one of them.
    parameter integer READ_BACKS = 2,
    // RAM writes for one request before it fails: more than the stuck cells that the code masks.
    parameter integer MAX_WRITES = 2 * `NAME_STUCK + 2,
    parameter integer COUNTER_BITS = 16, // width of each counter: 1 or more
    // 1: a clean word is answered in the clock that the RAM gives it; only one with flips waits.
    parameter integer QUICK_READS = 0,
    // 1: parity cells depend on the address, so a dead bus or a wrong address line reads as failed.
    parameter integer GUARD = 0,
    // 1: a write's data follows its request, and is held until req_ready_o is high again. The
    // controller then needs no register for it.
    parameter integer LATE_DATA = 0
) (
    input  wire                           clk_i,
    input  wire                           rst_ni,

    input  wire                           req_valid_i,
    output wire                           req_ready_o,
    input  wire                           req_write_i,
    input  wire [$clog2(DEPTH)-1:0]       req_addr_i,
    input  wire [`NAME_DATA_BITS-1:0]     req_data_i,
    input  wire                           req_verify_i,    // 0: write once, with no read-back
    input  wire [`NAME_SLOTS-1:0]         req_stuck_en_i,  // known cells, as for the encoder
    input  wire [`NAME_SLOTS*`NAME_M-1:0] req_stuck_cell_i,
    input  wire [`NAME_SLOTS-1:0]         req_stuck_value_i,

    output wire                           rsp_valid_o,
    input  wire                           rsp_ready_i,
    output wire                           rsp_write_o,
    output wire [`NAME_DATA_BITS-1:0]     rsp_data_o,    // 0 unless a word was read
    output wire [1:0]                     rsp_status_o,  // 0 ok, 1 corrected, 2 failed, 3 outside

    output wire                           ram_en_o,
    output wire                           ram_we_o,
    output wire [$clog2(DEPTH)-1:0]       ram_addr_o,
    output wire [`NAME_LENGTH-1:0]        ram_wdata_o,
    input  wire [`NAME_LENGTH-1:0]        ram_rdata_i,

    input  wire [`NAME_LENGTH-1:0]        inject_i,  // cells to treat as read wrong; tie to 0
    input  wire                           clear_i,   // zeroes the five outputs below
    output wire [COUNTER_BITS-1:0]        corrected_reads_o,
    output wire [COUNTER_BITS-1:0]        uncorrectable_reads_o,
    output wire [COUNTER_BITS-1:0]        retries_o,
    output wire [COUNTER_BITS-1:0]        failed_writes_o,
    output wire [$clog2(DEPTH)-1:0]       failed_addr_o  // of the last response with status 2
);
  // Inlined, a function's variables would seem to hide any of the parent's that share their names.
  /* verilator no_inline_module */

  // Verilog-2005 has no $error. A missing module stops every tool, and its name is the message.
  generate
    if (DEPTH < 2) begin : g_bad_depth
      DEPTH_must_be_2_or_more u_error ();
    end
    if (READ_LATENCY < 0) begin : g_bad_latency
      READ_LATENCY_must_be_0_or_more u_error ();
    end
    if (READ_BACKS < 1) begin : g_bad_read_backs
      READ_BACKS_must_be_1_or_more u_error ();
    end
    if (MAX_WRITES <= `NAME_STUCK) begin : g_bad_writes
      MAX_WRITES_must_exceed_the_stuck_cells_that_the_code_masks u_error ();
    end
    if (COUNTER_BITS < 1) begin : g_bad_counters
      COUNTER_BITS_must_be_1_or_more u_error ();
    end
    if (QUICK_READS != 0 && QUICK_READS != 1) begin : g_bad_quick_reads
      QUICK_READS_must_be_0_or_1 u_error ();
    end
    if (GUARD != 0 && GUARD != 1) begin : g_bad_guard
      GUARD_must_be_0_or_1 u_error ();
    end
    if (LATE_DATA != 0 && LATE_DATA != 1) begin : g_bad_late_data
      LATE_DATA_must_be_0_or_1 u_error ();
    end
    if (GUARD == 1 && `NAME_HAS_GUARD == 0) begin : g_no_guard
      GUARD_needs_a_code_with_more_parity_checks u_error ();
    end
  endgenerate

  // Kept in range, or a tool would trip over an empty vector before it prints the message.
  localparam integer ADDR_BITS = DEPTH < 2 ? 1 : $clog2(DEPTH);
  localparam integer LATENCY = READ_LATENCY < 0 ? 0 : READ_LATENCY;
  localparam integer READS = READ_BACKS < 1 ? 1 : READ_BACKS;
  localparam integer WRITES = MAX_WRITES < 1 ? 1 : MAX_WRITES;

  localparam integer N = `NAME_LENGTH;
  // The queue for words from the RAM: enough to start a read on every clock, with no path from
  // rsp_ready_i to req_ready_o. The fault table needs one entry, so there is at least one.
  localparam integer ENTRIES = LATENCY < 1 ? 1 : LATENCY;
  // The decoder selects a mask by its key, and a write by its index. The quick decoder can make a
  // write's masks only if the two numbers are the same.
  localparam [0:0] SHARES_MASKS = QUICK_READS != 0 && `NAME_INDEX_IS_KEY != 0;

  // The request.

  reg                 held_q;     // the register holds one
  reg                 write_q;
  reg                 inside_q;   // its address is below DEPTH
  reg [ADDR_BITS-1:0] addr_q;
  reg                 owed_q;     // a healthy write has left the register, and its response waits
  // A write waits one clock after a quick read, as the mask register may hold that read's mask.
  reg                 turning_q;

  wire read_room;
  wire reads_open;
  wire write_healthy;
  wire write_done;

  wire accept = req_valid_i & req_ready_o;
  wire first_in_line = held_q & ~reads_open & ~owed_q;  // no earlier response is still to come
  wire read_starts = held_q & inside_q & ~write_q & read_room & ~owed_q;
  wire write_starts = first_in_line & inside_q & write_q & ~turning_q;
  wire answers_held = write_done | (first_in_line & ~inside_q);
  wire answers_healthy = write_healthy | owed_q;

  assign req_ready_o = ~held_q | read_starts | write_healthy;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      held_q    <= 1'b0;
      owed_q    <= 1'b0;
      turning_q <= 1'b0;
    end else begin
      held_q    <= req_ready_o ? req_valid_i : ~(answers_held & rsp_ready_i);
      owed_q    <= answers_healthy & ~rsp_ready_i;
      turning_q <= QUICK_READS != 0 && (reads_open || read_starts);
    end
  end

  always @(posedge clk_i) begin
    if (accept) begin
      write_q  <= req_write_i;
      inside_q <= {1'b0, req_addr_i} < DEPTH[ADDR_BITS:0];
      addr_q   <= req_addr_i;
    end
  end

  // The RAM's side.

  wire [N-1:0] guard;
  wire [N-1:0] read_guard;
  NAME_mem_guard #(
      .ENABLE      (GUARD),
      .ADDR_BITS   (ADDR_BITS),
      .READ_LATENCY(LATENCY)
  ) u_guard (
      .clk_i       (clk_i),
      .addr_i      (addr_q),
      .guard_o     (guard),
      .read_i      (read_starts),
      .read_guard_o(read_guard)
  );

  wire [N-1:0] arriving = ram_rdata_i ^ (inject_i ^ read_guard);

  wire [ENTRIES-1:0] store;
  wire               from_ram;
  wire               from_head;
  wire [ENTRIES-1:0] from_queue;
  wire [N-1:0]       offered;
  wire [N-1:0]       written;
  wire               keep_next;
  wire               clear_table;
  wire               forget;
  wire               observe;
  wire [N-1:0]       known_at_0;
  wire [N-1:0]       known_at_1;
  wire [N-1:0]       wrong_cells;
  wire [N-1:0]       sound_cells;
  wire [N-1:0]       stuck_cells;
  NAME_mem_words #(
      .ENTRIES(ENTRIES)
  ) u_words (
      .clk_i       (clk_i),
      .rst_ni      (rst_ni),
      .arriving_i  (arriving),
      .store_i     (store),
      .from_ram_i  (from_ram),
      .from_head_i (from_head),
      .from_queue_i(from_queue),
      .offered_o   (offered),
      .written_i   (written),
      .clear_i     (clear_table),
      .forget_i    (forget),
      .observe_i   (observe),
      .inject_i    (inject_i),
      .known_at_0_i(known_at_0),
      .known_at_1_i(known_at_1),
      .wrong_o     (wrong_cells),
      .sound_o     (sound_cells),
      .stuck_o     (stuck_cells)
  );

  wire                        write_access;
  wire [1:0]                  write_status;
  wire                        retry;
  wire                        borrow_masks_next;
  wire [`NAME_LABEL_BITS-1:0] mask_key;
  wire [N-1:0]                mask;
  NAME_mem_write #(
      .READ_LATENCY(LATENCY),
      .READ_BACKS  (READS),
      .MAX_WRITES  (WRITES),
      .BORROWS     (SHARES_MASKS),
      .LATE_DATA   (LATE_DATA != 0)
  ) u_write (
      .clk_i        (clk_i),
      .rst_ni       (rst_ni),
      .load_i       (accept & req_write_i),
      .data_i       (req_data_i),
      .verify_i     (req_verify_i),
      .stuck_en_i   (req_stuck_en_i),
      .stuck_cell_i (req_stuck_cell_i),
      .stuck_value_i(req_stuck_value_i),
      .start_i      (write_starts),
      .healthy_o    (write_healthy),
      .done_o       (write_done),
      .status_o     (write_status),
      .taken_i      (rsp_ready_i),
      .retry_o      (retry),
      .borrow_next_o(borrow_masks_next),
      .key_o        (mask_key),
      .mask_i       (mask),
      .guard_i      (guard),
      .ram_en_o     (write_access),
      .ram_we_o     (ram_we_o),
      .ram_wdata_o  (ram_wdata_o),
      .word_o       (written),
      .keep_next_o  (keep_next),
      .clear_o      (clear_table),
      .forget_o     (forget),
      .observe_o    (observe),
      .known_at_0_o (known_at_0),
      .known_at_1_o (known_at_1),
      .wrong_i      (wrong_cells),
      .sound_i      (sound_cells),
      .stuck_i      (stuck_cells)
  );

  wire                       read_valid;
  wire [ADDR_BITS-1:0]       read_addr;
  wire [`NAME_DATA_BITS-1:0] read_data;
  wire [1:0]                 read_status;
  NAME_mem_read #(
      .ADDR_BITS   (ADDR_BITS),
      .READ_LATENCY(LATENCY),
      .ENTRIES     (ENTRIES),
      .LENDS_MASKS (SHARES_MASKS),
      .QUICK_READS (QUICK_READS)
  ) u_read (
      .clk_i       (clk_i),
      .rst_ni      (rst_ni),
      .room_o      (read_room),
      .start_i     (read_starts),
      .addr_i      (addr_q),
      .open_o      (reads_open),
      .keep_next_i (keep_next),
      .store_o     (store),
      .from_ram_o  (from_ram),
      .from_head_o (from_head),
      .from_queue_o(from_queue),
      .offered_i   (offered),
      .lend_masks_i(borrow_masks_next),
      .key_i       (mask_key),
      .mask_o      (mask),
      .valid_o     (read_valid),
      .ready_i     (rsp_ready_i),
      .addr_o      (read_addr),
      .data_o      (read_data),
      .status_o    (read_status)
  );

  assign ram_en_o   = read_starts | write_access;
  assign ram_addr_o = addr_q;

  // The response. Its source is chosen by registers and not by read_valid, which a quick decoder
  // knows only late in the clock.

  wire from_read = reads_open | (LATENCY == 0 && read_starts);
  // A quick decoder's data is zero by itself whenever no read is open, so it needs no gate.
  wire shows_data = from_read || QUICK_READS != 0;
  wire [1:0] held_status = inside_q ? write_status : `NAME_STATUS_NO_ADDRESS;

  assign rsp_valid_o  = read_valid | answers_healthy | answers_held;
  assign rsp_write_o  = answers_healthy | (answers_held & write_q);
  assign rsp_data_o   = shows_data ? read_data : {`NAME_DATA_BITS{1'b0}};
  assign rsp_status_o = from_read ? read_status : answers_healthy ? `NAME_STATUS_OK : held_status;

  NAME_mem_events #(
      .ADDR_BITS   (ADDR_BITS),
      .COUNTER_BITS(COUNTER_BITS)
  ) u_events (
      .clk_i                (clk_i),
      .rst_ni               (rst_ni),
      .clear_i              (clear_i),
      .read_leaves_i        (read_valid & rsp_ready_i),
      .read_status_i        (read_status),
      .read_addr_i          (read_addr),
      .write_leaves_i       (write_done & rsp_ready_i),
      .write_status_i       (write_status),
      .write_addr_i         (addr_q),
      .retry_i              (retry),
      .corrected_reads_o    (corrected_reads_o),
      .uncorrectable_reads_o(uncorrectable_reads_o),
      .retries_o            (retries_o),
      .failed_writes_o      (failed_writes_o),
      .failed_addr_o        (failed_addr_o)
  );

  `NAME_ASSERT(reads_and_writes_take_turns,
               !((read_starts || reads_open) && (write_access || borrow_masks_next)))
  `NAME_ASSERT(one_response_is_offered_at_a_time,
               !(read_valid && (answers_healthy || answers_held)) &&
               !(answers_healthy && answers_held))
  `NAME_ASSERT(only_a_word_that_was_read_gives_data,
               !(answers_healthy || answers_held) || rsp_data_o == {`NAME_DATA_BITS{1'b0}})
  `NAME_ASSERT(the_ram_sees_no_address_past_its_depth, !ram_en_o || inside_q)

`ifdef RMSTUCK_ASSERTIONS
  localparam integer WRITE_FIELDS = 1 + `NAME_DATA_BITS + `NAME_SLOTS * (`NAME_M + 2);
  wire [`NAME_DATA_BITS-1:0] early_data = LATE_DATA != 0 ? {`NAME_DATA_BITS{1'b0}} : req_data_i;
  wire [WRITE_FIELDS-1:0] write_fields =
      {req_verify_i, early_data, req_stuck_en_i, req_stuck_cell_i, req_stuck_value_i};
  NAME_held #(
      .WIDTH(1 + ADDR_BITS + WRITE_FIELDS)
  ) u_request (
      .clk_i    (clk_i),
      .rst_ni   (rst_ni),
      .valid_i  (req_valid_i),
      .ready_i  (req_ready_o),
      .payload_i({req_write_i, req_addr_i, req_write_i ? write_fields : {WRITE_FIELDS{1'b0}}})
  );

  NAME_held #(
      .WIDTH(3 + `NAME_DATA_BITS)
  ) u_response (
      .clk_i    (clk_i),
      .rst_ni   (rst_ni),
      .valid_i  (rsp_valid_o),
      .ready_i  (rsp_ready_i),
      .payload_i({rsp_write_o, rsp_status_o, rsp_data_o})
  );

  reg                       just_taken_q;
  reg [`NAME_DATA_BITS-1:0] late_data_q;
  always @(posedge clk_i) begin
    just_taken_q <= accept;
    late_data_q  <= req_data_i;
  end
  `NAME_ASSERT(late_data_stays_unchanged_until_req_ready_o,
               !(LATE_DATA != 0 && held_q && write_q && !just_taken_q) || req_data_i == late_data_q)
`endif
endmodule

`default_nettype wire
