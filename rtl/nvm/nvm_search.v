// Picks the mask for a write of NAME_nvm: the one that changes the fewest stuck cells, and of those
// the one that changes the fewest cells. Of equals it keeps the first. Masks that change more than
// t stuck cells are all equally useless, so that count stops at t + 1.
//
// A mask fits if it changes no stuck cell. The search ends after SEARCH masks that fit, at one that
// fits and changes at most a quarter of the cells, or when NAME_nvm_masks has no more to offer.
//
// A mask has two numbers: its key, which the decoder reads from a stored word, and its index, by
// which NAME_nvm_masks looks it up. The search is a pipeline that takes a mask a clock, and the
// index travels with the mask:
//
//   offered   the mask is at mask_o, the owner returns the cells that it would change as change_i,
//             and their counting starts
//   counted   the counts are set against the best so far
//
// run_i starts a search, and must stay high until done_o. Afterwards, from the clock after show_i
// rises, mask_o is the chosen mask. The counting never stops, so the owner can also use
// correctable_o on the wrong cells of a read-back. One more mask is remembered as a fallback, and
// can be shown in place of the chosen one.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_nvm_search #(
    parameter integer SEARCH = 1  // masks that fit, after which it stops
) (
    input  wire                        clk_i,
    input  wire                        rst_ni,

    input  wire                        run_i,
    input  wire                        show_i,         // low during a search
    input  wire                        keep_old_i,     // the present mask becomes the fallback
    input  wire                        keep_i,         // the chosen one does
    input  wire                        fall_back_i,    // show the fallback
    input  wire [`NAME_LABEL_BITS-1:0] present_i,      // the key of the word's present mask
    input  wire [`NAME_LENGTH-1:0]     ideal_i,        // the mask values that change no cell
    input  wire [`NAME_LENGTH-1:0]     avoid_i,        // the stuck cells

    output wire [`NAME_LENGTH-1:0]     mask_o,
    input  wire [`NAME_LENGTH-1:0]     change_i,       // under mask_o
    output wire                        correctable_o,  // change_i had at most t cells a clock ago
    output wire                        done_o
);
  localparam integer N = `NAME_LENGTH;
  localparam integer T = `NAME_CORRECT;
  localparam integer INDEX = `NAME_INDEX_BITS;
  localparam integer CHANGE_BITS = $clog2(N + 1);
  localparam integer WRONG_BITS = $clog2(T + 2);
  localparam integer FIT_BITS = SEARCH > 1 ? $clog2(SEARCH) : 1;
  localparam integer LAST_FIT = SEARCH - 1;
  localparam integer QUARTER = N / 4;

  // ---- Offered

  wire offered, offered_last;
  wire [INDEX-1:0] offered_index, present_index;
  reg  [INDEX-1:0] best_index_q, fallback_q;

  always @(posedge clk_i) begin
    if (keep_old_i) fallback_q <= present_index;
    else if (keep_i) fallback_q <= best_index_q;
  end

  NAME_nvm_masks #(
      .SEARCH(SEARCH)
  ) u_masks (
      .clk_i    (clk_i),
      .rst_ni   (rst_ni),
      .run_i    (run_i),
      .present_i(present_i),
      .ideal_i  (ideal_i),
      .avoid_i  (avoid_i),
      .show_i   (show_i),
      .shown_i  (fall_back_i ? fallback_q : best_index_q),
      .start_o  (present_index),
      .valid_o  (offered),
      .last_o   (offered_last),
      .index_o  (offered_index),
      .mask_o   (mask_o)
  );

  wire [WRONG_BITS-1:0] wrong_d;
  NAME_nvm_few #(.BITS(N), .MOST(T + 1)) u_wrong (.bits_i(change_i & avoid_i), .count_o(wrong_d));

  wire [CHANGE_BITS-1:0] changes;  // a clock later
  NAME_nvm_tally #(.BITS(N)) u_changes (.clk_i(clk_i), .bits_i(change_i), .count_o(changes));

  reg                  counted_q;       // the next stage holds a mask
  reg                  counted_last_q;  // no mask comes after this stage
  reg [INDEX-1:0]      counted_index_q;
  reg [WRONG_BITS-1:0] wrong_q;

  // Masks that are still under way when a search ends drain away, long before the next one starts.
  always @(posedge clk_i) begin
    {counted_q, counted_last_q} <= {offered, offered_last};
    counted_index_q <= offered_index;
    wrong_q <= wrong_d;
  end

  // ---- Counted

  reg [WRONG_BITS+CHANGE_BITS-1:0] best_cost_q;
  reg                              has_best_q;
  reg [FIT_BITS-1:0]               fits_q;  // masks before this one that fitted

  wire [WRONG_BITS+CHANGE_BITS-1:0] cost = {wrong_q, changes};
  wire better = !show_i && counted_q && (!has_best_q || cost < best_cost_q);
  wire fits = counted_q && ~|wrong_q;
  wire enough = fits_q == LAST_FIT[FIT_BITS-1:0] || changes <= QUARTER[CHANGE_BITS-1:0];

  always @(posedge clk_i) begin
    if (better) begin
      best_cost_q  <= cost;
      best_index_q <= counted_index_q;
    end
    has_best_q <= run_i && (has_best_q || counted_q);
    if (!run_i) fits_q <= {FIT_BITS{1'b0}};
    else if (fits) fits_q <= fits_q + 1'b1;
  end

  assign done_o = (fits && enough) || counted_last_q;
  assign correctable_o = changes <= T[CHANGE_BITS-1:0];

  `NAME_ASSERT(a_search_does_not_show_its_choice_yet, !(run_i && show_i))
  `NAME_ASSERT(a_search_ends_with_a_choice, !(run_i && done_o) || has_best_q || counted_q)
endmodule

`default_nettype wire
