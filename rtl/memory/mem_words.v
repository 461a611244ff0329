// The controller's word-wide registers. Reads queue their words here. A write borrows the first two
// as its fault table, which says what each cell reads after a 0 is written, and after a 1:
//
//   after_0  after_1
//      0        1     healthy
//      0        0     stuck at 0
//      1        1     stuck at 1
//      1        0     wrong either way: it has flipped, is injected, or is listed with both values
//
// A read-back renews one of the two entries of every cell, so a word and its complement renew all.

`include "NAME_params.vh"
`default_nettype none

module NAME_mem_words #(
    parameter integer ENTRIES = 1  // words that reads can queue
) (
    input  wire                            clk_i,
    input  wire [`NAME_LENGTH-1:0]         arriving_i,  // from the RAM

    input  wire [ENTRIES-1:0]              store_i,     // the entry that takes the arriving word
    output wire [ENTRIES*`NAME_LENGTH-1:0] entries_o,

    input  wire                            observe_i,        // it is a read-back of written_i
    input  wire                            observe_again_i,  // not the first: wrong stays wrong
    input  wire [`NAME_LENGTH-1:0]         written_i,
    input  wire [`NAME_LENGTH-1:0]         inject_i,
    input  wire                            presume_healthy_i,  // resets the whole table
    input  wire                            forget_i,           // resets the entries of written_i
    input  wire [`NAME_LENGTH-1:0]         known_at_0_i,       // cells to mark as stuck
    input  wire [`NAME_LENGTH-1:0]         known_at_1_i,
    output wire [`NAME_LENGTH-1:0]         after_0_o,
    output wire [`NAME_LENGTH-1:0]         after_1_o
);
  localparam integer N = `NAME_LENGTH;
  localparam [N-1:0] NONE = {N{1'b0}};
  localparam [N-1:0] ALL = {N{1'b1}};

  reg [N-1:0] after_0_q;
  reg [N-1:0] after_1_q;

  wire store_1 = ENTRIES > 1 && store_i[1%ENTRIES];
  wire [N-1:0] renew_0 = (store_i[0] ? ALL : NONE) | (observe_i ? ~written_i : NONE);
  wire [N-1:0] renew_1 = (store_1 ? ALL : NONE) | (observe_i ? written_i : NONE);

  // An injected cell is wrong whatever it reads. Inverting it could hide a fault that it has.
  wire [N-1:0] injected = observe_i ? inject_i : NONE;
  wire [N-1:0] kept_0 = after_0_q & (observe_again_i ? ALL : ~renew_0);
  wire [N-1:0] kept_1 = after_1_q | (observe_again_i ? NONE : renew_1);
  wire [N-1:0] seen_0 = kept_0 | (renew_0 & (arriving_i | injected));
  wire [N-1:0] seen_1 = kept_1 & (~renew_1 | (arriving_i & ~injected));

  wire [N-1:0] reset_0 = presume_healthy_i ? ALL : forget_i ? ~written_i : NONE;
  wire [N-1:0] reset_1 = presume_healthy_i ? ALL : forget_i ? written_i : NONE;

  always @(posedge clk_i) begin
    after_0_q <= (seen_0 & ~reset_0) | known_at_1_i;
    after_1_q <= (seen_1 | reset_1) & ~known_at_0_i;
  end

  assign after_0_o = after_0_q;
  assign after_1_o = after_1_q;

  genvar entry;
  generate
    for (entry = 0; entry < ENTRIES; entry = entry + 1) begin : g_entry
      if (entry < 2) begin : g_shared
        assign entries_o[entry*N+:N] = entry == 0 ? after_0_q : after_1_q;
      end else begin : g_own
        reg [N-1:0] word_q;
        always @(posedge clk_i) begin
          if (store_i[entry]) word_q <= arriving_i;
        end
        assign entries_o[entry*N+:N] = word_q;
      end
    end
  endgenerate
endmodule

`default_nettype wire
