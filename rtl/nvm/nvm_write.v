// The gentle write of NAME_nvm: its word-wide registers and logic. NAME_nvm_steps tells the order
// of events, and NAME_nvm_search picks the mask.
//
// A stored word is the data's codeword plus any mask. word_i is the word that the RAM was last seen
// to hold, so each mask has a `change`: the cells in which the new word would differ from it. This
// one difference serves three purposes in turn.
//
//   while masks are tried    it is counted, as the cost of each
//   with the chosen mask     it has the cells to write
//   after the read-back      word_i is the new word as read, so it has the cells that are wrong
//
// Two sets of cells are kept for the length of a request. A cell is `suspect` once it is listed as
// stuck or is wrong in a read-back, and `confirmed` once it is wrong while already suspect. The
// search avoids all suspects at first. Before a write is given up, it tries again and avoids only
// the confirmed ones. So neither a cell that fails just once nor a mistaken list makes a write
// fail.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_nvm_write #(
    parameter integer SEARCH = 1,     // as in NAME_nvm
    parameter integer MAX_WRITES = 1  // as in NAME_nvm
) (
    input  wire                             clk_i,
    input  wire                             rst_ni,

    // The request. Its owner reads the old word at the same time.
    input  wire                             start_i,         // only while it is not busy
    input  wire [`NAME_DATA_BITS-1:0]       data_i,
    input  wire [(`NAME_DATA_BITS+7)/8-1:0] bytes_i,         // the bytes of data_i to store
    input  wire [`NAME_LENGTH-1:0]          stuck_i,
    output wire                             busy_o,

    // The old word and each read-back, from NAME_nvm_read. It must stay until word_ready_o.
    input  wire                             word_valid_i,
    output wire                             word_ready_o,
    input  wire [`NAME_LENGTH-1:0]          word_i,          // a clock behind the others
    input  wire [`NAME_DATA_BITS-1:0]       word_data_i,
    input  wire [1:0]                       word_status_i,
    input  wire [`NAME_LABEL_BITS-1:0]      word_key_i,

    // The RAM.
    output wire                             ram_write_o,     // held until ram_gnt_i
    input  wire                             ram_gnt_i,
    output wire [`NAME_LENGTH-1:0]          new_word_o,
    output wire [`NAME_LENGTH-1:0]          change_o,
    input  wire                             ram_rvalid_i,
    output wire                             read_back_o,     // a pulse: read the word again

    // The response.
    output wire                             done_o,
    input  wire                             done_ready_i,
    output wire [1:0]                       status_o,
    output wire [`NAME_LENGTH-1:0]          stuck_o,         // the suspects; cleared when idle
    output wire                             retried_o        // likewise cleared
);
  localparam integer N = `NAME_LENGTH;
  localparam integer DATA = `NAME_DATA_BITS;
  localparam integer BYTES = (DATA + 7) / 8;
  localparam [N-1:0] NONE = {N{1'b0}};

  wire merges, shows_choice, searches, chosen, correctable, learns, avoids_suspects;
  wire keeps, falls_back;
  wire [`NAME_M:0] inverted_from;

  // ---- The data. The bytes that the request leaves alone come from the old word.

  reg [BYTES-1:0] bytes_q;
  always @(posedge clk_i) begin
    if (start_i) bytes_q <= bytes_i;
  end

  wire [DATA-1:0] data;
  genvar lane;
  generate
    for (lane = 0; lane < BYTES; lane = lane + 1) begin : g_byte
      localparam integer BITS = lane < DATA / 8 ? 8 : DATA % 8;
      reg [BITS-1:0] data_q;
      always @(posedge clk_i) begin
        if (start_i) data_q <= data_i[8*lane+:BITS];
        else if (merges && !bytes_q[lane]) data_q <= word_data_i[8*lane+:BITS];
      end
      assign data[8*lane+:BITS] = data_q;
    end
  endgenerate

  // ---- The new word, and the cells that it changes

  wire [N-1:0] codeword, mask;
  NAME_codeword u_codeword (.data_i(data), .word_o(codeword));

  // Zero, except while a failed word is being spoiled.
  wire [N-1:0] inverted = {N{1'b1}} << inverted_from;
  assign new_word_o = (codeword ^ inverted) ^ mask;
  assign change_o = new_word_o ^ word_i;

  // ---- The stuck cells

  reg [N-1:0] suspect_q;
  reg [N-1:0] confirmed_q;

  wire [N-1:0] wrong = learns ? change_o : NONE;
  always @(posedge clk_i) begin
    suspect_q   <= (busy_o ? suspect_q : NONE) | wrong | (start_i ? stuck_i : NONE);
    confirmed_q <= (busy_o ? confirmed_q : NONE) | (suspect_q & wrong);
  end

  wire [N-1:0] avoid = confirmed_q | (avoids_suspects ? suspect_q : NONE);
  assign stuck_o = suspect_q;

  `NAME_ASSERT(a_confirmed_cell_is_suspect, !busy_o || (confirmed_q & ~suspect_q) == NONE)

  // ---- The search for a mask, and the order of events

  reg differs_q, news_q;
  always @(posedge clk_i) begin
    differs_q <= |change_o;
    news_q    <= |(change_o & ~avoid);
  end

  NAME_nvm_search #(
      .SEARCH(SEARCH)
  ) u_search (
      .clk_i        (clk_i),
      .rst_ni       (rst_ni),
      .run_i        (searches),
      .show_i       (shows_choice),
      .keep_old_i   (merges),
      .keep_i       (keeps),
      .fall_back_i  (falls_back),
      .present_i    (word_key_i),
      .ideal_i      (codeword ^ word_i),
      .avoid_i      (avoid),
      .mask_o       (mask),
      .change_i     (change_o),
      .correctable_o(correctable),
      .done_o       (chosen)
  );

  NAME_nvm_steps #(
      .MAX_WRITES(MAX_WRITES)
  ) u_steps (
      .clk_i          (clk_i),
      .rst_ni         (rst_ni),
      .start_i        (start_i),
      .whole_i        (&bytes_q),
      .scrub_i        (~|bytes_q),
      .busy_o         (busy_o),
      .word_valid_i   (word_valid_i),
      .word_ready_o   (word_ready_o),
      .word_status_i  (word_status_i),
      .merge_o        (merges),
      .search_o       (searches),
      .show_o         (shows_choice),
      .chosen_i       (chosen),
      .keep_o         (keeps),
      .fall_back_o    (falls_back),
      .differs_i      (differs_q),
      .news_i         (news_q),
      .correctable_i  (correctable),
      .learn_o        (learns),
      .wary_o         (avoids_suspects),
      .inverted_from_o(inverted_from),
      .ram_write_o    (ram_write_o),
      .ram_gnt_i      (ram_gnt_i),
      .ram_rvalid_i   (ram_rvalid_i),
      .read_back_o    (read_back_o),
      .done_o         (done_o),
      .done_ready_i   (done_ready_i),
      .status_o       (status_o),
      .retried_o      (retried_o)
  );
endmodule

`default_nettype wire
