// The reads of the memory controller. A RAM cannot stall, so every arriving word is stored in a ring
// of READ_LATENCY + 1 entries, and a read starts only when one will be free. While the ring is
// empty, the arriving word also goes straight to the decoder.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_mem_read #(
    parameter integer ADDR_BITS = 1,     // width of a word's address
    parameter integer READ_LATENCY = 1,  // clocks from start_i to the word's arrival
    parameter integer QUICK_READS = 0    // 1: NAME_quick_decoder; 0: NAME_decoder
) (
    input  wire                                     clk_i,
    input  wire                                     rst_ni,

    output wire                                     room_o,
    input  wire                                     start_i,  // the RAM takes a read at this edge
    input  wire [ADDR_BITS-1:0]                     addr_i,
    output wire                                     open_o,   // an earlier read has not left yet

    input  wire [`NAME_LENGTH-1:0]                  arriving_i,
    output wire [READ_LATENCY:0]                    store_o,    // the entry that takes it
    input  wire [(READ_LATENCY+1)*`NAME_LENGTH-1:0] entries_i,  // from NAME_mem_words

    output wire                                     valid_o,
    input  wire                                     ready_i,
    output wire [ADDR_BITS-1:0]                     addr_o,
    output wire [`NAME_DATA_BITS-1:0]               data_o,
    output wire [1:0]                               status_o
);
  localparam integer N = `NAME_LENGTH;
  localparam integer ENTRIES = READ_LATENCY + 1;
  localparam integer IN_DECODER = QUICK_READS != 0 ? 0 : `NAME_DECODER_STAGES;
  localparam [ENTRIES-1:0] NO_ENTRY = 0;
  localparam [ENTRIES-1:0] FIRST_ENTRY = 1;

  function automatic [ENTRIES-1:0] following(input [ENTRIES-1:0] one_hot);
    following = (one_hot << 1) | (one_hot >> (ENTRIES - 1));
  endfunction

  wire arrives;
  generate
    if (READ_LATENCY == 0) begin : g_at_once
      assign arrives = start_i;
    end else begin : g_later
      reg  [READ_LATENCY-1:0] started_q;
      wire [READ_LATENCY:0]   started = {started_q, start_i};
      always @(posedge clk_i or negedge rst_ni) begin
        if (!rst_ni) started_q <= 0;
        else started_q <= started[READ_LATENCY-1:0];
      end
      assign arrives = started[READ_LATENCY];
    end
  endgenerate

  // The pointers are one-hot, so that registers drive the decoder's multiplexer directly.
  reg [ENTRIES-1:0] free_q;    // the entry for the next word
  reg [ENTRIES-1:0] oldest_q;  // none while the ring is empty
  reg               empty_q;
  reg [ENTRIES-1:0] booked_q;  // bit k: more than k words are in the ring or on their way

  wire word_ready;
  wire word_valid = arrives | ~empty_q;
  wire word_leaves = word_valid & word_ready;

  wire [ENTRIES-1:0] offered = empty_q ? free_q : oldest_q;
  wire [ENTRIES-1:0] free_d = arrives ? following(free_q) : free_q;
  wire               is_last = following(offered) == free_d;
  wire [ENTRIES-1:0] booked = start_i ? (booked_q << 1) | FIRST_ENTRY : booked_q;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      free_q   <= FIRST_ENTRY;
      oldest_q <= NO_ENTRY;
      empty_q  <= 1'b1;
      booked_q <= NO_ENTRY;
    end else if (word_leaves) begin
      free_q   <= free_d;
      oldest_q <= is_last ? NO_ENTRY : following(offered);
      empty_q  <= is_last;
      booked_q <= booked >> 1;
    end else begin
      free_q   <= free_d;
      oldest_q <= word_valid ? offered : NO_ENTRY;
      empty_q  <= ~word_valid;
      booked_q <= booked;
    end
  end

  assign room_o  = ~booked_q[ENTRIES-1];
  assign store_o = arrives ? free_q : NO_ENTRY;

  reg [N-1:0] word;
  integer entry;
  always @* begin
    word = empty_q ? arriving_i : {N{1'b0}};
    for (entry = 0; entry < ENTRIES; entry = entry + 1) begin
      word = word | (oldest_q[entry] ? entries_i[entry*N+:N] : {N{1'b0}});
    end
  end

  wire [`NAME_FLIPS_BITS-1:0] unused_flips;
  wire holds_address;
  generate
    if (QUICK_READS != 0) begin : g_quick
      NAME_quick_decoder u_decoder (
          .clk_i      (clk_i),
          .rst_ni     (rst_ni),
          .in_valid_i (word_valid),
          .in_ready_o (word_ready),
          .word_i     (word),
          .out_valid_o(valid_o),
          .out_ready_i(ready_i),
          .data_o     (data_o),
          .status_o   (status_o),
          .flips_o    (unused_flips)
      );
    end else begin : g_pipelined
      NAME_decoder u_decoder (
          .clk_i      (clk_i),
          .rst_ni     (rst_ni),
          .in_valid_i (word_valid),
          .in_ready_o (word_ready),
          .word_i     (word),
          .out_valid_o(valid_o),
          .out_ready_i(ready_i),
          .data_o     (data_o),
          .status_o   (status_o),
          .flips_o    (unused_flips)
      );
    end
  endgenerate

  NAME_mem_queue #(
      .WIDTH  (ADDR_BITS),
      .ENTRIES(ENTRIES + IN_DECODER)
  ) u_addresses (
      .clk_i  (clk_i),
      .rst_ni (rst_ni),
      .push_i (start_i),
      .entry_i(addr_i),
      .holds_o(holds_address),
      .pop_i  (valid_o & ready_i),
      .entry_o(addr_o)
  );

  // Where the decoder holds no word, only the caller of addr_o needs the queue.
  assign open_o = IN_DECODER == 0 ? booked_q[0] : holds_address;
endmodule

`default_nettype wire
