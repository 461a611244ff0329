// The order of events in a write of NAME_nvm. NAME_nvm_write holds the words that these steps act
// on.
//
// 1. Wait for the old word. Answer at once if the address is outside the RAM, or if the write keeps
//    some bytes of a word that is uncorrectable.
// 2. Make an attempt: search for the best mask, write the cells that change, if any, and read back.
// 3. With no cell wrong, answer 0. If a wrong cell is news, that is, the search did not know to
//    avoid it, go back to step 2. Each such round finds a cell, so k stuck cells take k + 1 at
//    most.
// 4. Otherwise the mask is the best there is. Answer 1 if the code corrects the wrong cells.
// 5. If it does not, the search may have avoided cells that are not stuck at all. So, once in a
//    request, go back to step 2 and from then on avoid only cells that have failed twice, or were
//    listed and have failed. Neither step goes back after MAX_WRITES attempts.
// 6. If there is a fallback, make one last attempt with its mask. The fallback is the latest
//    attempt that the code could correct, but that step 3 left in the hope of a better one. For a
//    write of no bytes, a scrub, it is at first the old word. So the search never loses a word that
//    it had.
// 7. The write has failed. Spoil the word, so that no later read takes it for data, and answer 2.
//
// Spoiling ends at the first read-back that the decoder calls uncorrectable. It first inverts the
// whole word, which shows every stuck cell, and then turns the cells back one at a time, from cell
// 0 up. Each takes a write and a read-back, but cells known to be stuck are skipped. A decodable
// word is at most t cells from a codeword, so within 2t + 1 such changes it is exactly t + 1 cells
// from it, and the code always detects that.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_status.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_nvm_steps #(
    parameter integer MAX_WRITES = 1  // attempts to store a word
) (
    input  wire             clk_i,
    input  wire             rst_ni,

    input  wire             start_i,
    input  wire             whole_i,          // the request stores every byte
    input  wire             scrub_i,          // it stores none
    output wire             busy_o,           // from then until the response is taken

    input  wire             word_valid_i,     // the old word, or a read-back
    output reg              word_ready_o,
    input  wire [1:0]       word_status_i,
    output wire             merge_o,          // take the other bytes from it

    output wire             search_o,         // NAME_nvm_search runs
    output wire             show_o,           // it shows the mask that it chose
    input  wire             chosen_i,         // it has finished
    output wire             keep_o,           // its choice becomes the fallback
    output reg              fall_back_o,      // it shows the fallback instead

    // How the new word differed from the word in the RAM, a clock ago:
    input  wire             differs_i,        // in some cell
    input  wire             news_i,           // in some cell that was not avoided
    input  wire             correctable_i,    // in at most t cells

    output wire             learn_o,          // the differing cells are wrong: record them
    output reg              wary_o,           // avoid all suspect cells, not just the confirmed
    output wire [`NAME_M:0] inverted_from_o,  // the cells from this one up are written inverted

    output wire             ram_write_o,
    input  wire             ram_gnt_i,
    input  wire             ram_rvalid_i,
    output wire             read_back_o,

    output wire             done_o,
    input  wire             done_ready_i,
    output wire [1:0]       status_o,
    output wire             retried_o         // there was more than one RAM write
);
  localparam integer LENGTH = `NAME_LENGTH;
  localparam [`NAME_M:0] NO_CELL = LENGTH[`NAME_M:0];
  localparam integer ATTEMPT_BITS = $clog2(MAX_WRITES + 1);
  localparam [0:0] HAS_PARITY = `NAME_ORDER < `NAME_M;

  localparam [3:0] IDLE = 4'd0;
  localparam [3:0] OLD_WORD = 4'd1;    // until the old word is decoded; the search starts then
  localparam [3:0] SEARCH = 4'd2;
  localparam [3:0] SHOW = 4'd3;        // the chosen mask is looked up
  localparam [3:0] COMPARE = 4'd4;     // the new word is compared with the word in the RAM
  localparam [3:0] WRITE = 4'd5;       // until the RAM grants the write
  localparam [3:0] WRITTEN = 4'd6;     // until it answers
  localparam [3:0] READ = 4'd7;        // the read-back starts
  localparam [3:0] READ_BACK = 4'd8;   // until it is decoded
  localparam [3:0] CHECK = 4'd9;       // its wrong cells are recorded and counted
  localparam [3:0] JUDGE = 4'd10;      // steps 3 to 7 above
  localparam [3:0] RESPOND = 4'd11;

  reg [3:0]              state_d, state_q;
  reg [1:0]              status_d, status_q;  // already FAILED while the word is being spoiled
  reg [`NAME_M:0]        inverted_from_d, inverted_from_q;
  reg [ATTEMPT_BITS-1:0] attempts_q;
  reg                    kept_q;              // an attempt has become the fallback
  reg                    wrote_q, retried_q;  // there has been one RAM write; a second

  wire uncorrectable = word_status_i == `NAME_STATUS_FAILED;
  wire refused = word_status_i == `NAME_STATUS_NO_ADDRESS || (uncorrectable && !whole_i);
  wire spoiling = status_q == `NAME_STATUS_FAILED;
  wire last_attempt = fall_back_o || attempts_q == MAX_WRITES[ATTEMPT_BITS-1:0];
  wire explores = news_i && !last_attempt;
  wire falls_back = (kept_q || scrub_i) && !fall_back_o;
  wire stored = state_q == JUDGE && !differs_i && !spoiling;

  // Spoiling skips a write that could change only stuck cells. An attempt makes it, because a cell
  // that failed one write may take the next.
  wire worth_writing = spoiling ? news_i : differs_i;

  always @* begin
    state_d = state_q;
    status_d = status_q;
    inverted_from_d = inverted_from_q;
    word_ready_o = 1'b0;
    case (state_q)
      IDLE: begin
        status_d = `NAME_STATUS_OK;
        inverted_from_d = NO_CELL;
        if (start_i) state_d = OLD_WORD;
      end
      OLD_WORD: begin
        if (word_valid_i && refused) begin
          status_d = word_status_i;
          state_d  = RESPOND;
        end else if (word_valid_i) begin
          state_d = SEARCH;
        end
      end
      SEARCH: if (chosen_i) state_d = SHOW;
      SHOW: state_d = COMPARE;
      COMPARE: state_d = WRITE;
      WRITE: begin
        if (worth_writing) begin
          word_ready_o = ram_gnt_i;
          if (ram_gnt_i) state_d = WRITTEN;
        end else if (!spoiling) begin
          word_ready_o = 1'b1;
          state_d = READ;
        end else if (inverted_from_q != NO_CELL) begin
          inverted_from_d = inverted_from_q + 1'b1;
          state_d = COMPARE;
        end else begin
          state_d = RESPOND;  // too few cells work
        end
      end
      WRITTEN: if (ram_rvalid_i) state_d = READ;
      READ: state_d = READ_BACK;
      READ_BACK: if (word_valid_i) state_d = CHECK;
      CHECK: state_d = JUDGE;
      JUDGE: begin
        if (spoiling) begin
          state_d = uncorrectable ? RESPOND : WRITE;
        end else if (stored) begin
          word_ready_o = done_ready_i;
          if (done_ready_i) state_d = IDLE;
        end else if (explores) begin
          state_d = SEARCH;
        end else if (correctable_i) begin
          status_d = `NAME_STATUS_CORRECTED;
          state_d  = RESPOND;
        end else if (wary_o && !last_attempt) begin
          state_d = SEARCH;
        end else if (falls_back) begin
          state_d = SHOW;
        end else begin
          status_d = `NAME_STATUS_FAILED;
          inverted_from_d = {`NAME_M + 1{1'b0}};
          state_d = HAS_PARITY && !uncorrectable ? COMPARE : RESPOND;
        end
      end
      default: begin  // RESPOND
        word_ready_o = done_ready_i;
        if (done_ready_i) state_d = IDLE;
      end
    endcase
  end

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) state_q <= IDLE;
    else state_q <= state_d;
  end

  always @(posedge clk_i) begin
    status_q <= status_d;
    inverted_from_q <= inverted_from_d;
    if (state_q == IDLE) begin
      attempts_q <= {ATTEMPT_BITS{1'b0}};
      wary_o <= 1'b1;
      {fall_back_o, kept_q} <= 2'b00;
      {retried_q, wrote_q} <= 2'b00;
    end else begin
      if (state_q == SHOW) attempts_q <= attempts_q + 1'b1;
      if (state_q == JUDGE && !explores) wary_o <= 1'b0;
      if (keep_o) kept_q <= 1'b1;
      if (state_q == JUDGE && state_d == SHOW) fall_back_o <= 1'b1;
      if (ram_write_o && ram_gnt_i) {retried_q, wrote_q} <= {wrote_q, 1'b1};
    end
  end

  assign busy_o          = state_q != IDLE;
  assign merge_o         = state_q == OLD_WORD;
  assign show_o          = state_q != OLD_WORD && state_q != SEARCH;
  assign search_o        = !show_o && word_valid_i;
  assign keep_o          = state_q == JUDGE && explores && correctable_i;
  assign learn_o         = state_q == CHECK;
  assign inverted_from_o = inverted_from_q;
  assign ram_write_o     = state_q == WRITE && worth_writing;
  assign read_back_o     = state_q == READ;
  assign done_o          = state_q == RESPOND || stored;
  assign status_o        = status_q;
  assign retried_o       = retried_q;

`ifdef RMSTUCK_ASSERTIONS
  wire without_word = state_q == IDLE || state_q == OLD_WORD || state_q == WRITTEN ||
                      state_q == READ || state_q == READ_BACK;
  `NAME_ASSERT(a_write_starts_only_while_none_is_open, !start_i || !busy_o)
  `NAME_ASSERT(the_word_stays_while_it_is_worked_on, without_word || word_valid_i)
  `NAME_ASSERT(no_search_follows_the_last_attempt, state_q != SEARCH || !last_attempt)
`endif
endmodule

`default_nettype wire
