// The reads of NAME_mem: steers each word from the RAM to the decoder, in order.
//
// The RAM cannot be stalled, but the decoder can. So a read starts only when there is sure to be a
// place for its word. The places are in NAME_mem_words: the head, which holds a word that the
// decoder did not take, and a queue behind it. While both are empty, an arriving word goes straight
// to the decoder. This module holds no word itself. It counts them, and chooses the one to offer.
//
// While no read is open, a write uses the head and the queue's first entry, and perhaps the quick
// decoder's mask logic. NAME_mem explains that sharing.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_mem_read #(
    parameter integer ADDR_BITS = 1,     // width of a word's address
    parameter integer READ_LATENCY = 1,  // clocks from start_i to the word's arrival
    parameter integer ENTRIES = 1,       // of the queue: READ_LATENCY, or 1 if that is 0
    parameter [0:0] LENDS_MASKS = 1'b0,  // 1: a write uses the quick decoder's mask logic
    parameter integer QUICK_READS = 0    // 1: NAME_quick_core; 0: NAME_decoder
) (
    input  wire                        clk_i,
    input  wire                        rst_ni,

    output wire                        room_o,   // a read may start
    input  wire                        start_i,  // the RAM takes a read at this edge
    input  wire [ADDR_BITS-1:0]        addr_i,
    output wire                        open_o,   // an earlier read has not left yet

    // NAME_mem_words, which explains these.
    input  wire                        keep_next_i,  // a write keeps the head in the next clock
    output wire [ENTRIES-1:0]          store_o,
    output wire                        from_ram_o,
    output wire                        from_head_o,
    output wire [ENTRIES-1:0]          from_queue_o,
    input  wire [`NAME_LENGTH-1:0]     offered_i,

    // The mask logic, for NAME_mem_write.
    input  wire                        lend_masks_i,  // key_i names mask_o in the next clock
    input  wire [`NAME_LABEL_BITS-1:0] key_i,
    output wire [`NAME_LENGTH-1:0]     mask_o,

    // The oldest read's response.
    output wire                        valid_o,
    input  wire                        ready_i,
    output wire [ADDR_BITS-1:0]        addr_o,
    output wire [`NAME_DATA_BITS-1:0]  data_o,
    output wire [1:0]                  status_o
);
  localparam integer PLACES = READ_LATENCY + 1;
  localparam integer IN_DECODER = QUICK_READS != 0 ? 0 : `NAME_DECODER_STAGES;
  localparam [ENTRIES-1:0] NO_ENTRY = 0;
  localparam [ENTRIES-1:0] FIRST_ENTRY = 1;

  function automatic [ENTRIES-1:0] following(input [ENTRIES-1:0] one_hot);
    integer k;
    for (k = 0; k < ENTRIES; k = k + 1) following[(k+1)%ENTRIES] = one_hot[k];
  endfunction

  reg               in_head_q;  // the decoder did not take the word offered in the last clock
  reg [ENTRIES-1:0] queued_q;   // bit k: more than k words are in the queue
  reg [ENTRIES-1:0] front_q;    // one-hot: the queue's oldest entry
  reg [ENTRIES-1:0] free_q;     // one-hot: the entry for the next word
  reg [PLACES-1:0]  booked_q;   // bit k: more than k words wait or are on their way

  wire arrives;
  wire word_ready;
  wire word_valid = arrives | in_head_q | queued_q[0];
  wire pushes = READ_LATENCY > 0 && arrives && (in_head_q || queued_q[0]);
  wire pops = queued_q[0] && !in_head_q;

  // queued_q and booked_q count up by shifting a 1 in from below, and down by shifting a 0 in from
  // above. The wider copies keep those part-selects in range even if a count has only one bit.
  wire [ENTRIES+1:0] queued_shifts = {1'b0, queued_q, 1'b1};
  wire [PLACES:0]    booked_more = {booked_q, 1'b1};
  wire [PLACES-1:0]  booked = start_i ? booked_more[PLACES-1:0] : booked_q;
  wire [PLACES:0]    booked_fewer = {1'b0, booked};
  wire unused_shifted_out = &{queued_shifts, booked_more[PLACES], booked_fewer[0]};

  wire               in_head_d = word_valid & ~word_ready;
  wire [ENTRIES-1:0] front_d = pops ? following(front_q) : front_q;
  wire [ENTRIES-1:0] queued_d = pushes == pops ? queued_q :
                                pushes ? queued_shifts[0+:ENTRIES] : queued_shifts[2+:ENTRIES];

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      in_head_q <= 1'b0;
      queued_q  <= NO_ENTRY;
      front_q   <= FIRST_ENTRY;
      free_q    <= FIRST_ENTRY;
      booked_q  <= {PLACES{1'b0}};
    end else begin
      in_head_q <= in_head_d;
      queued_q  <= queued_d;
      front_q   <= front_d;
      free_q    <= pushes ? following(free_q) : free_q;
      booked_q  <= word_valid && word_ready ? booked_fewer[PLACES:1] : booked;
    end
  end

  assign room_o  = ~booked_q[PLACES-1];
  assign store_o = pushes ? free_q : NO_ENTRY;

  // The source is chosen a clock ahead, so that registers drive the decoder's multiplexer directly.
  reg               from_head_q;
  reg [ENTRIES-1:0] from_queue_q;
  always @(posedge clk_i) begin
    from_head_q  <= in_head_d | keep_next_i;
    from_queue_q <= queued_d[0] && !in_head_d ? front_d : NO_ENTRY;
  end
  assign from_head_o  = from_head_q;
  assign from_queue_o = from_queue_q;

  generate
    if (READ_LATENCY == 0) begin : g_at_once
      assign arrives    = start_i;
      assign from_ram_o = start_i;
    end else begin : g_later
      reg  [READ_LATENCY-1:0] started_q;
      wire [READ_LATENCY:0]   started = {started_q, start_i};
      always @(posedge clk_i or negedge rst_ni) begin
        if (!rst_ni) started_q <= {READ_LATENCY{1'b0}};
        else started_q <= started[READ_LATENCY-1:0];
      end
      assign arrives = started[READ_LATENCY];

      reg from_ram_q;
      always @(posedge clk_i) from_ram_q <= started[READ_LATENCY-1] && !in_head_d && !queued_d[0];
      assign from_ram_o = from_ram_q;
    end
  endgenerate

  wire [`NAME_FLIPS_BITS-1:0] unused_flips;
  wire holds_address;
  generate
    if (QUICK_READS != 0) begin : g_quick
      wire [`NAME_LABEL_BITS-1:0] unused_key;
      NAME_quick_core #(
          .LENDS(LENDS_MASKS)
      ) u_decoder (
          .clk_i      (clk_i),
          .rst_ni     (rst_ni),
          .in_valid_i (word_valid),
          .in_ready_o (word_ready),
          .word_i     (offered_i),
          .out_valid_o(valid_o),
          .out_ready_i(ready_i),
          .data_o     (data_o),
          .status_o   (status_o),
          .flips_o    (unused_flips),
          .key_o      (unused_key),
          .lend_next_i(LENDS_MASKS && lend_masks_i),
          .lent_key_i (key_i),
          .mask_o     (mask_o)
      );
    end else begin : g_pipelined
      wire unused_lending = &{LENDS_MASKS, lend_masks_i, key_i};
      assign mask_o = {`NAME_LENGTH{1'b0}};
      NAME_decoder u_decoder (
          .clk_i      (clk_i),
          .rst_ni     (rst_ni),
          .in_valid_i (word_valid),
          .in_ready_o (word_ready),
          .word_i     (offered_i),
          .out_valid_o(valid_o),
          .out_ready_i(ready_i),
          .data_o     (data_o),
          .status_o   (status_o),
          .flips_o    (unused_flips)
      );
    end
  endgenerate

  // The address of each open read, to report the one that fails.
  wire unused_room;
  NAME_queue #(
      .WIDTH       (ADDR_BITS),
      .ENTRIES     (PLACES + IN_DECODER),
      .PASS_THROUGH(READ_LATENCY == 0)
  ) u_addresses (
      .clk_i  (clk_i),
      .rst_ni (rst_ni),
      .room_o (unused_room),
      .push_i (start_i),
      .entry_i(addr_i),
      .holds_o(holds_address),
      .pop_i  (valid_o & ready_i),
      .entry_o(addr_o)
  );

  // If the decoder has no registers for words, booked_q already counts every open read. Using it
  // lets synthesis drop the queue of addresses from a design that leaves failed_addr_o open.
  assign open_o = IN_DECODER == 0 ? booked_q[0] : holds_address;

  `NAME_ASSERT(a_read_starts_only_with_room, !start_i || room_o)
  `NAME_ASSERT(every_arriving_word_finds_a_place, !pushes || pops || !queued_q[ENTRIES-1])
  `NAME_ASSERT(both_counts_agree_on_open_reads, open_o == holds_address)
  `NAME_ASSERT(the_oldest_word_alone_is_offered,
               !word_valid || (from_head_o == in_head_q &&
                               from_queue_o == (pops ? front_q : NO_ENTRY) &&
                               from_ram_o == !(in_head_q || queued_q[0])))
  `NAME_ASSERT(a_write_borrows_only_while_no_read_is_open,
               !(keep_next_i || lend_masks_i) || !(open_o || start_i))
endmodule

`default_nettype wire
