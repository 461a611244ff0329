// The read side of NAME_nvm: it pairs the reads that were started with the words that the RAM
// returns, removes the guard, and decodes them in order.
//
// The RAM's answer cannot be stalled, so there is room for the word of every open read: a register
// for the oldest, and a queue behind it. A word that finds both empty goes straight to the decoder,
// and if it is clean it is offered in the clock in which it arrives. Any other is offered once its
// flips are located. An offer stays unchanged until ready_i, however long that takes.
//
// A read of an address outside the RAM gets no word. It keeps its place in the order, and is
// offered with status 3.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_status.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_nvm_read #(
    parameter integer ADDR_BITS = 1,  // width of a word's address
    parameter integer GUARD = 0,      // 1: stored words carry the guard of their address
    parameter integer MAX_READS = 1   // reads that may be open, from start_i until ready_i
) (
    input  wire                        clk_i,
    input  wire                        rst_ni,

    output wire                        room_o,       // another read may start
    output wire                        open_o,       // some read is open
    input  wire                        start_i,
    input  wire [ADDR_BITS-1:0]        addr_i,
    input  wire                        outside_i,    // the RAM is not asked for this one
    input  wire                        for_write_i,  // comes back as for_write_o

    input  wire                        arrives_i,    // the RAM answers
    input  wire [`NAME_LENGTH-1:0]     arriving_i,

    output wire                        valid_o,      // the oldest read is decoded
    input  wire                        ready_i,
    output wire                        for_write_o,
    output reg  [`NAME_LENGTH-1:0]     word_o,       // a clock later: its cells, less the guard
    output wire [`NAME_DATA_BITS-1:0]  data_o,
    output wire [1:0]                  status_o,
    output wire [`NAME_LABEL_BITS-1:0] key_o         // of its mask; zero if it has too many flips
);
  localparam integer N = `NAME_LENGTH;

  wire outside;
  wire [ADDR_BITS-1:0] addr;
  NAME_queue #(
      .WIDTH       (2 + ADDR_BITS),
      .ENTRIES     (MAX_READS),
      .PASS_THROUGH(1'b0)
  ) u_reads (
      .clk_i  (clk_i),
      .rst_ni (rst_ni),
      .room_o (room_o),
      .push_i (start_i),
      .entry_i({for_write_i, outside_i, addr_i}),
      .holds_o(open_o),
      .pop_i  (valid_o && ready_i),
      .entry_o({for_write_o, outside, addr})
  );

  // An answer while no read is open is that of a write, and has no word.
  wire arrives = arrives_i && open_o;

  // While the oldest read is outside the RAM, any word belongs to a later one, and has to wait.
  wire no_address = open_o && outside;

  // The decoder needs its word held still, so word_o keeps it until it is taken.
  reg held_q;
  wire queued, decoded;
  wire [N-1:0] next_word, guard;
  wire takes_next = (queued || arrives) && !held_q && !no_address;
  wire has_word = held_q || takes_next;
  wire [N-1:0] word = held_q ? word_o : next_word ^ guard;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) held_q <= 1'b0;
    else held_q <= has_word && !(decoded && ready_i);
  end

  always @(posedge clk_i) word_o <= word;

  generate
    if (MAX_READS == 1) begin : g_no_queue
      assign queued = 1'b0;
      assign next_word = arriving_i;
    end else begin : g_queue
      wire unused_room;
      NAME_queue #(
          .WIDTH       (N),
          .ENTRIES     (MAX_READS - 1),
          .PASS_THROUGH(1'b1)
      ) u_words (
          .clk_i  (clk_i),
          .rst_ni (rst_ni),
          .room_o (unused_room),
          .push_i (arrives),
          .entry_i(arriving_i),
          .holds_o(queued),
          .pop_i  (takes_next),
          .entry_o(next_word)
      );
    end
  endgenerate

  NAME_guard #(.ENABLE(GUARD), .ADDR_BITS(ADDR_BITS)) u_guard (.addr_i(addr), .guard_o(guard));

  wire unused_ready;
  wire [1:0] status;
  wire [`NAME_FLIPS_BITS-1:0] unused_flips;
  wire [N-1:0] unused_mask;
  NAME_quick_core #(
      .LENDS(1'b0)
  ) u_decoder (
      .clk_i      (clk_i),
      .rst_ni     (rst_ni),
      .in_valid_i (has_word),
      .in_ready_o (unused_ready),
      .word_i     (word),
      .out_valid_o(decoded),
      .out_ready_i(ready_i),
      .data_o     (data_o),
      .status_o   (status),
      .flips_o    (unused_flips),
      .key_o      (key_o),
      .lend_next_i(1'b0),
      .lent_key_i ({`NAME_LABEL_BITS{1'b0}}),
      .mask_o     (unused_mask)
  );

  assign valid_o  = decoded || no_address;
  assign status_o = no_address ? `NAME_STATUS_NO_ADDRESS : status;

  `NAME_ASSERT(a_word_waits_only_for_an_open_read, !(held_q || queued) || open_o)
endmodule

`default_nettype wire
