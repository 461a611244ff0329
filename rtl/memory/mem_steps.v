// The state machine of a write in NAME_mem. Below, the code always masks s stuck cells and corrects
// t flips. The fault table records the cells that have read back wrong.
//
// 1. Write the word under the zero mask, and read it back. If the request lists known cells, first
//    enter them in the fault table and search for their mask, and use that one.
// 2. If a cell is wrong, write the complement, which is a mask too, and read back. Each stuck cell
//    is wrong in one of the two words, so the fault table is now complete.
// 3. Search for the mask that leaves the fewest cells wrong. Write it, and read back. In a
//    linear code the search proposes only two masks, and another might leave fewer wrong.
// 4. If no mask leaves t or fewer wrong, or the read-back shows more, a flip may have put a false
//    entry in the table. Go back to step 2; NAME_mem_refresh sees to it that old entries go. If
//    no mask fits for the last write that is allowed, spoil the word, so that it reads as
//    uncorrectable.
//
// Status 0 or 1 of a verified write comes from its last read-backs, never from a prediction.
//
// A mask is named by its index, in which bit 0 selects the complement. The mask of index_o is on
// the word one clock later, and the count of its wrong cells arrives at over_i after one more. In a
// count, bit k says that more than k cells are wrong.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_status.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_mem_steps #(
    parameter integer READ_LATENCY = 1,  // clocks from ram_en_o to the word's arrival
    parameter integer READ_BACKS = 1,    // reads after each write
    parameter integer MAX_WRITES = 1     // RAM writes for one request before it fails
) (
    input  wire                        clk_i,
    input  wire                        rst_ni,

    input  wire                        start_i,      // a write is loaded and may use the RAM
    input  wire                        verify_i,     // it is to be read back
    output wire                        healthy_o,    // it ends at this edge: one write, status 0
    output wire                        done_o,       // any other end, until taken_i
    output wire [1:0]                  status_o,     // with done_o
    input  wire                        taken_i,
    output wire                        retry_o,      // this write to the RAM is not the first
    output wire                        ram_en_o,
    output wire                        ram_we_o,

    input  wire                        any_known_i,  // some known cell is not yet in the table
    output wire                        learn_o,      // enter the next one
    output wire                        busy_next_o,  // index_o is in use in the next clock
    output wire [`NAME_INDEX_BITS-1:0] index_o,
    input  wire [`NAME_CORRECT:0]      over_i,

    // NAME_mem_search, which proposes masks.
    output wire                        search_o,
    input  wire [`NAME_INDEX_BITS-1:0] proposed_i,      // zero outside a search
    input  wire                        scored_i,        // over_i is the count for a proposed mask,
    input  wire [`NAME_INDEX_BITS-1:0] scored_index_i,  // which has this index,
    input  wire                        scored_last_i,   // and is the last

    // The fault table in NAME_mem_words.
    output wire                        keep_next_o,  // it is kept in the next clock
    output wire                        clear_o,
    output wire                        forget_o,
    output wire                        observe_o,    // a read-back arrives

    // NAME_spoil.
    output wire                        prepare_o,
    input  wire                        prepared_i,
    output wire                        spoil_o
);
  localparam integer S = `NAME_STUCK;
  localparam integer T = `NAME_CORRECT;
  localparam integer INDEX_BITS = `NAME_INDEX_BITS;
  localparam integer LAST_TICK = READ_LATENCY + READ_BACKS - 1;
  localparam integer TICK_BITS = $clog2(LAST_TICK + 2);
  localparam integer WRITE_BITS = $clog2(MAX_WRITES + 1);
  localparam [INDEX_BITS-1:0] ZERO_MASK = 0;
  localparam [INDEX_BITS-1:0] COMPLEMENT = 1;  // added to an index
  localparam [0:0] HAS_PARITY = `NAME_ORDER < `NAME_M;

  // Steps 1 to 3 take three writes. A code with only one or two masks needs a write for each.
  localparam integer SETTLED_WRITES = INDEX_BITS > 1 ? 3 : S + 1;

  localparam [3:0] IDLE = 4'd0;       // also makes the first write at once, if no cell is known
  localparam [3:0] READ_BACK = 4'd1;
  localparam [3:0] JUDGE = 4'd2;      // over_i counts the cells that read back wrong
  localparam [3:0] SEARCH = 4'd3;
  localparam [3:0] FETCH = 4'd4;      // the chosen mask is put on the word
  localparam [3:0] WRITE = 4'd5;
  localparam [3:0] DONE = 4'd6;
  localparam [3:0] PREPARE = 4'd7;    // the cells that spoil the word are found
  localparam [3:0] SPOIL = 4'd8;      // the spoiled word is written
  localparam [3:0] LEARN = 4'd9;      // the known cells enter the table

  reg [3:0]            state_d;
  reg [3:0]            state_q;
  reg [WRITE_BITS-1:0] writes_q;    // made for this request
  reg [TICK_BITS-1:0]  tick_q;      // clocks spent in READ_BACK
  reg                  at_once_q;   // the last write was made in IDLE
  reg                  clear_q;     // the table starts afresh in this clock
  reg [INDEX_BITS-1:0] chosen_q;    // the mask written last; after JUDGE, the one to write next
  reg [T:0]            fewest_q;    // the count of the last write, or of a better mask found since
  reg                  improved_q;  // the search found a better one, and chosen_q is that mask
  // index_o shows the chosen mask. This could be decoded from state_q, but has its own flip-flop
  // because the longest path starts at it.
  reg                  shows_chosen_q;

  wire idle = state_q == IDLE;
  wire writes_at_once = idle && start_i && !any_known_i;
  wire writes_later = state_q == WRITE || state_q == SPOIL;
  wire reading_back = state_q == READ_BACK;
  wire last_write_made = writes_q == MAX_WRITES[WRITE_BITS-1:0];
  wire one_left = writes_q == MAX_WRITES[WRITE_BITS-1:0] - 1'b1;
  wire two_left = writes_q + 1'b1 == MAX_WRITES[WRITE_BITS-1:0] - 1'b1;

  // In JUDGE. A request has settled once it has made SETTLED_WRITES writes. Only then may it end
  // with wrong cells, since a better mask may come before that.
  wire healthy = at_once_q && !over_i[0];
  wire settled = writes_q >= SETTLED_WRITES[WRITE_BITS-1:0];
  wire accepted = !over_i[0] || (!over_i[T] && settled) || last_write_made;

  // In SEARCH.
  wire better = scored_i && |(fewest_q & ~over_i);
  wire searched = scored_i && (!over_i[0] || scored_last_i);

  wire                  paired;
  wire                  worth_a_search;
  wire                  write_clears;
  wire                  recalling;
  wire [INDEX_BITS-1:0] recalled;
  NAME_mem_refresh u_refresh (
      .clk_i        (clk_i),
      .idle_i       (idle),
      .judging_i    (state_q == JUDGE),
      .search_ends_i(state_q == SEARCH && searched),
      .fetching_i   (state_q == FETCH),
      .writing_i    (state_q == WRITE),
      .written_i    (writes_q != 0),
      .settled_i    (settled),
      .two_left_i   (two_left),
      .improved_i   (improved_q),
      .complement_i (chosen_q ^ COMPLEMENT),
      .paired_o     (paired),
      .searches_o   (worth_a_search),
      .clears_o     (write_clears),
      .forget_o     (forget_o),
      .recalling_o  (recalling),
      .recalled_o   (recalled)
  );

  // In FETCH. The search may have found nothing better than a correctable word that is already in
  // the RAM. Or no mask fits, and the write to come is the last.
  wire fits = !fewest_q[T];
  wire stored_already = paired && !improved_q && fits;
  wire hopeless = HAS_PARITY && !fits && (!verify_i || (paired && one_left));

  wire clears = (idle && start_i && (verify_i || any_known_i)) || write_clears;

  always @* begin
    case (state_q)
      IDLE:      state_d = !start_i ? IDLE : any_known_i ? LEARN : verify_i ? READ_BACK : IDLE;
      LEARN:     state_d = any_known_i ? LEARN : SEARCH;
      READ_BACK: state_d = tick_q == LAST_TICK[TICK_BITS-1:0] ? JUDGE : READ_BACK;
      JUDGE:     state_d = healthy ? IDLE : accepted ? DONE : worth_a_search ? SEARCH : FETCH;
      SEARCH:    state_d = searched ? FETCH : SEARCH;
      FETCH:     state_d = recalling ? FETCH : stored_already ? DONE : hopeless ? PREPARE : WRITE;
      WRITE:     state_d = verify_i ? READ_BACK : DONE;
      PREPARE:   state_d = prepared_i ? SPOIL : PREPARE;
      SPOIL:     state_d = DONE;
      DONE:      state_d = taken_i ? IDLE : DONE;
      default:   state_d = state_q;
    endcase
  end

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q        <= IDLE;
      shows_chosen_q <= 1'b0;
    end else begin
      state_q        <= state_d;
      shows_chosen_q <= busy_next_o && state_d != JUDGE && state_d != SEARCH;
    end
  end

  always @(posedge clk_i) begin
    tick_q    <= reading_back ? tick_q + 1'b1 : {TICK_BITS{1'b0}};
    clear_q   <= clears;
    at_once_q <= idle || (at_once_q && reading_back);

    if (idle) begin
      writes_q    <= {WRITE_BITS{1'b0}};
      writes_q[0] <= writes_at_once;
      chosen_q    <= ZERO_MASK;
      fewest_q    <= {T + 1{1'b1}};
      improved_q  <= 1'b0;
    end
    if (state_q == JUDGE) begin
      chosen_q   <= chosen_q ^ COMPLEMENT;
      fewest_q   <= over_i;
      improved_q <= 1'b0;
    end
    if (state_q == SEARCH && better) begin
      chosen_q   <= scored_index_i;
      fewest_q   <= over_i;
      improved_q <= 1'b1;
    end
    if (state_q == WRITE) writes_q <= writes_q + 1'b1;
  end

  // The index is zero in IDLE, JUDGE and DONE. So the zero mask is on the word in the first clock
  // of the next request, and of a search.
  assign index_o = proposed_i | (!shows_chosen_q ? ZERO_MASK : recalling ? recalled : chosen_q);

  assign healthy_o = (writes_at_once && !verify_i) || (state_q == JUDGE && healthy);
  assign done_o    = state_q == DONE;
  assign status_o  = !fits ? `NAME_STATUS_FAILED :
                     fewest_q[0] ? `NAME_STATUS_CORRECTED : `NAME_STATUS_OK;
  assign retry_o   = writes_later && writes_q != 0;
  assign ram_we_o  = writes_at_once || writes_later;
  assign ram_en_o  = ram_we_o || (reading_back && tick_q < READ_BACKS[TICK_BITS-1:0]);

  assign busy_next_o = state_d != IDLE && state_d != DONE;
  assign learn_o     = state_q == LEARN;
  assign search_o    = state_q == SEARCH;
  assign keep_next_o = busy_next_o && !clears;
  assign clear_o     = clear_q;
  assign observe_o   = reading_back && tick_q + 1'b1 > READ_LATENCY[TICK_BITS-1:0];
  assign prepare_o   = state_q == PREPARE;
  assign spoil_o     = state_q == SPOIL;

  `NAME_ASSERT(the_request_stays_until_the_write_ends, idle || start_i)
  `NAME_ASSERT(no_write_follows_the_last_one_allowed, !(writes_later && last_write_made))
  `NAME_ASSERT(only_a_search_proposes_masks, search_o || proposed_i == ZERO_MASK)
  `NAME_ASSERT(the_index_is_zero_between_uses,
               !(idle || state_q == JUDGE || done_o) || index_o == ZERO_MASK)
  `NAME_ASSERT(a_verified_word_is_spoiled_only_from_a_complete_table,
               !(spoil_o && verify_i) || paired)
  `NAME_ASSERT(a_spoiled_word_is_reported_as_failed, !spoil_o || status_o == `NAME_STATUS_FAILED)
endmodule

`default_nettype wire
