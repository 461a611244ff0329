// The datapath of a write in NAME_mem. It adds one mask after another to the codeword of the data.
// For each such word, the fault table tells which cells would read wrong, and the tally counts
// them. NAME_mem_steps decides which mask to try and when to write, and NAME_mem_search proposes
// masks.
//
//   data ---> codeword, register --> (+) --+--> spoil --> RAM
//   index --> mask, a clock later ----^    +--> fault table --> tally, a clock later
//
// The fault table is in NAME_mem_words, and with BORROWS the masks come from the quick decoder.
// NAME_mem explains that sharing.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_mem_write #(
    parameter integer READ_LATENCY = 1,  // clocks from ram_en_o to ram_rdata_i
    parameter integer READ_BACKS = 1,    // reads after each write
    parameter integer MAX_WRITES = 1,    // RAM writes for one request before it fails
    parameter [0:0] BORROWS = 1'b0,      // 1: the masks come from the quick decoder
    parameter [0:0] LATE_DATA = 1'b0     // 1: data_i is valid from after load_i to the write's end
) (
    input  wire                           clk_i,
    input  wire                           rst_ni,

    input  wire                           load_i,  // take the request below
    input  wire [`NAME_DATA_BITS-1:0]     data_i,
    input  wire                           verify_i,
    input  wire [`NAME_SLOTS-1:0]         stuck_en_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] stuck_cell_i,
    input  wire [`NAME_SLOTS-1:0]         stuck_value_i,

    // As for NAME_mem_steps.
    input  wire                           start_i,
    output wire                           healthy_o,
    output wire                           done_o,
    output wire [1:0]                     status_o,
    input  wire                           taken_i,
    output wire                           retry_o,

    output wire                           borrow_next_o,  // key_o is in use in the next clock
    output wire [`NAME_LABEL_BITS-1:0]    key_o,
    input  wire [`NAME_LENGTH-1:0]        mask_i,         // of key_o; zero while nobody uses it

    input  wire [`NAME_LENGTH-1:0]        guard_i,  // of the request's address
    output wire                           ram_en_o,
    output wire                           ram_we_o,
    output wire [`NAME_LENGTH-1:0]        ram_wdata_o,

    // The fault table in NAME_mem_words, which explains these.
    output wire [`NAME_LENGTH-1:0]        word_o,
    output wire                           keep_next_o,
    output wire                           clear_o,
    output wire                           forget_o,
    output wire                           observe_o,
    output wire [`NAME_LENGTH-1:0]        known_at_0_o,
    output wire [`NAME_LENGTH-1:0]        known_at_1_o,
    input  wire [`NAME_LENGTH-1:0]        wrong_i,
    input  wire [`NAME_LENGTH-1:0]        sound_i,
    input  wire [`NAME_LENGTH-1:0]        stuck_i
);
  localparam integer N = `NAME_LENGTH;

  wire [N-1:0] codeword;
  NAME_codeword u_codeword (
      .data_i(data_i),
      .word_o(codeword)
  );

  reg [N-1:0] codeword_q;
  reg         verify_q;
  always @(posedge clk_i) begin
    if (load_i) begin
      codeword_q <= codeword;
      verify_q   <= verify_i;
    end
  end

  wire any_known;
  wire learn;
  NAME_mem_known u_known (
      .clk_i   (clk_i),
      .load_i  (load_i),
      .enable_i(stuck_en_i),
      .cell_i  (stuck_cell_i),
      .value_i (stuck_value_i),
      .any_o   (any_known),
      .next_i  (learn),
      .at_0_o  (known_at_0_o),
      .at_1_o  (known_at_1_o)
  );

  wire [`NAME_INDEX_BITS-1:0] index;
  wire [N-1:0]                mask;
  generate
    if (BORROWS) begin : g_borrowed
      reg [N-1:0] mask_q;
      always @(posedge clk_i) mask_q <= mask_i;
      assign key_o = index;
      assign mask  = mask_q;
    end else begin : g_own
      NAME_mask_at u_mask (
          .clk_i  (clk_i),
          .index_i(index),
          .mask_o (mask)
      );
      wire unused_mask = &mask_i;
      assign key_o = {`NAME_LABEL_BITS{1'b0}};
    end
  endgenerate

  wire [N-1:0] held_codeword = LATE_DATA ? codeword : codeword_q;
  assign word_o = (held_codeword ^ guard_i) ^ mask;

  wire [`NAME_CORRECT:0] over;
  wire [`NAME_CORRECT:0] odd;
  NAME_mem_tally #(
      .LATE_INPUT(!BORROWS)
  ) u_tally (
      .clk_i  (clk_i),
      .wrong_i(wrong_i),
      .over_o (over),
      .odd_o  (odd)
  );

  wire                        search;
  wire [`NAME_INDEX_BITS-1:0] proposed;
  wire                        scored;
  wire [`NAME_INDEX_BITS-1:0] scored_index;
  wire                        scored_last;
  NAME_mem_search u_search (
      .clk_i         (clk_i),
      .rst_ni        (rst_ni),
      .active_i      (search),
      .stuck_i       (stuck_i),
      .wrong_i       (wrong_i),
      .index_o       (proposed),
      .scored_o      (scored),
      .scored_index_o(scored_index),
      .last_o        (scored_last)
  );

  wire         prepare;
  wire         prepared;
  wire         spoil;
  wire [N-1:0] spoiled;
  NAME_spoil u_spoil (
      .clk_i    (clk_i),
      .prepare_i(prepare),
      .ready_o  (prepared),
      .enable_i (spoil),
      .wrong_i  (wrong_i),
      .odd_i    (odd),
      .sound_i  (sound_i),
      .invert_o (spoiled)
  );

  assign ram_wdata_o = word_o ^ spoiled;

  NAME_mem_steps #(
      .READ_LATENCY(READ_LATENCY),
      .READ_BACKS  (READ_BACKS),
      .MAX_WRITES  (MAX_WRITES)
  ) u_steps (
      .clk_i         (clk_i),
      .rst_ni        (rst_ni),
      .start_i       (start_i),
      .verify_i      (verify_q),
      .healthy_o     (healthy_o),
      .done_o        (done_o),
      .status_o      (status_o),
      .taken_i       (taken_i),
      .retry_o       (retry_o),
      .ram_en_o      (ram_en_o),
      .ram_we_o      (ram_we_o),
      .any_known_i   (any_known),
      .learn_o       (learn),
      .busy_next_o   (borrow_next_o),
      .index_o       (index),
      .over_i        (over),
      .search_o      (search),
      .proposed_i    (proposed),
      .scored_i      (scored),
      .scored_index_i(scored_index),
      .scored_last_i (scored_last),
      .keep_next_o   (keep_next_o),
      .clear_o       (clear_o),
      .forget_o      (forget_o),
      .observe_o     (observe_o),
      .prepare_o     (prepare),
      .prepared_i    (prepared),
      .spoil_o       (spoil)
  );

  `NAME_ASSERT(only_a_failed_word_is_spoiled, !ram_we_o || spoil || spoiled == {N{1'b0}})

`ifdef RMSTUCK_ASSERTIONS
  reg         at_zero_q;  // the index of the clock before was zero
  reg [N-1:0] word_q, wrong_q, sound_q;
  reg         prepare_q;
  always @(posedge clk_i) begin
    at_zero_q <= index == {`NAME_INDEX_BITS{1'b0}};
    word_q    <= word_o;
    wrong_q   <= wrong_i;
    sound_q   <= sound_i;
    prepare_q <= prepare;
  end
  `NAME_ASSERT(no_read_leaves_its_mask_on_a_written_word,
               !(ram_we_o && at_zero_q) || mask == {N{1'b0}})
  `NAME_ASSERT(a_read_back_is_compared_with_the_word_written, !observe_o || word_o == word_q)
  `NAME_ASSERT(the_word_and_its_faults_stay_the_same_while_it_is_spoiled,
               !(spoil || (prepare && prepare_q)) ||
               {word_o, wrong_i, sound_i} == {word_q, wrong_q, sound_q})
`endif
endmodule

`default_nettype wire
