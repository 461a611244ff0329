// Decides when a write's fault table is complete, and when its entries are dropped. All that is
// special about codes for two stuck cells is here.
//
// The fault table records the cells that read back wrong. A stuck cell is wrong under either a mask
// or its complement, so the table is complete after such a pair of writes, and a search for a
// better mask is then worth its time. But a flip in a read-back leaves a false entry, which can
// mislead every later search. The controller promises to recover within s + 1 writes, where s is
// the number of stuck cells that the code always masks. So old entries must go.
//
// In general, a write clears the table unless it is the second of a pair. Recovery then takes up to
// four writes: the misled one, a fresh pair, and the right one.
//
// With s = 2 only three are allowed. There the table is never cleared. Each cell has two entries:
// what it read after a 0 was written, and after a 1. To forget a word is to reset, in each cell,
// the entry for the bit that the word has there. Each write forgets its own word, whose read-back
// then renews just those entries. So the table stays complete.
//
// If such a code also corrects no flips, one false entry is enough to make a word fail. The table
// then keeps only what the last two writes showed, and is searched after every write from the third
// on. When a search finds a better mask, the entries from the write before the last must go too.
// That write was the complement of the last, so its mask is fetched again for one clock, and that
// word is forgotten. This is called recalling it.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_mem_refresh (
    input  wire                        clk_i,

    // What NAME_mem_steps does in this clock.
    input  wire                        idle_i,
    input  wire                        judging_i,      // the read-backs of a write
    input  wire                        search_ends_i,
    input  wire                        fetching_i,     // the mask for the next write
    input  wire                        writing_i,      // any write but one made at once

    // What it knows.
    input  wire                        written_i,      // the request has had a write
    input  wire                        settled_i,      // it has had those of steps 1 to 3
    input  wire                        two_left_i,     // it may make exactly two more
    input  wire                        improved_i,     // a search chose the next mask
    input  wire [`NAME_INDEX_BITS-1:0] complement_i,   // with judging_i: of the mask written last

    output wire                        paired_o,       // the last two writes were complements
    output wire                        searches_o,     // with judging_i: a search is worth it
    output wire                        clears_o,       // this write starts the table afresh
    output wire                        forget_o,       // the word that is on the write path
    output wire                        recalling_o,    // fetch recalled_o first
    output wire [`NAME_INDEX_BITS-1:0] recalled_o
);
  localparam integer INDEX_BITS = `NAME_INDEX_BITS;

  // The write is the complement of the one before. A code with just two masks has nothing to
  // search.
  wire complements = INDEX_BITS > 1 && written_i && !improved_i;
  wire pairs;

  reg paired_q;
  always @(posedge clk_i) begin
    if (idle_i) paired_q <= 1'b0;
    else if (writing_i) paired_q <= pairs;
  end
  assign paired_o = paired_q;

  generate
    if (`NAME_STUCK != 2) begin : g_general
      // If a pair led to no mask, the next write starts a new pair. The last write but one never
      // does, since spoiling the word in the last needs a complete table.
      assign pairs       = complements && (!paired_q || two_left_i);
      assign searches_o  = paired_q;
      assign clears_o    = writing_i && !pairs;
      assign forget_o    = 1'b0;
      assign recalling_o = 1'b0;
      assign recalled_o  = {INDEX_BITS{1'b0}};

      wire unused_here = &{judging_i, search_ends_i, fetching_i, settled_i, complement_i};
    end else begin : g_two_cells
      localparam [0:0] KEEPS_TWO_WRITES = `NAME_CORRECT == 0;

      reg                  recalling_q;
      reg [INDEX_BITS-1:0] recalled_q;
      always @(posedge clk_i) begin
        recalling_q <= search_ends_i;
        if (judging_i) recalled_q <= complement_i;
      end
      wire recalled_is_on_the_path = KEEPS_TWO_WRITES && fetching_i && !recalling_q;

      assign pairs       = complements;
      assign searches_o  = paired_q || (KEEPS_TWO_WRITES && settled_i);
      assign clears_o    = 1'b0;
      assign forget_o    = writing_i || (recalled_is_on_the_path && improved_i && written_i);
      assign recalling_o = KEEPS_TWO_WRITES && recalling_q;
      assign recalled_o  = recalled_q;

      wire unused_here = two_left_i;
    end
  endgenerate
endmodule

`default_nettype wire
