// Compares a word with a list of stuck cells. Each slot of the list has a cell's address and a
// value, and its output bit is 1 if the word has the other value in that cell. An address past the
// end of the word reads as 0.
//
// Each slot picks its cell in a few levels. A level decodes up to three address bits to one-hot and
// keeps one cell of every group by AND and OR, which is smaller than a tree of multiplexers.

`include "NAME_params.vh"
`default_nettype none

module NAME_disagree (
    input  wire [`NAME_LENGTH-1:0]        word_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] cell_i,
    input  wire [`NAME_SLOTS-1:0]         value_i,
    output wire [`NAME_SLOTS-1:0]         disagrees_o
);
  localparam integer M = `NAME_M;
  localparam integer N = `NAME_LENGTH;
  localparam integer LEVELS = (M + 2) / 3;  // each selects by three address bits at most

  // How many address bits the levels up to this one use: lowest first, in nearly equal shares.
  function automatic integer used(input integer level);
    used = level * (M / LEVELS) + (level < M % LEVELS ? level : M % LEVELS);
  endfunction

  genvar j, level, k;
  generate
    for (j = 0; j < `NAME_SLOTS; j = j + 1) begin : g_slot
      for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
        localparam integer LEFT = ((N - 1) >> used(level)) + 1;
        wire [LEFT-1:0] cells;  // those that agree with the address so far
        if (level == 0) begin : g_input
          assign cells = word_i;
        end else begin : g_select
          localparam integer FIRST = used(level - 1);
          localparam integer BITS = used(level) - FIRST;
          localparam integer WAYS = 1 << BITS;
          localparam integer BEFORE = ((N - 1) >> FIRST) + 1;
          wire [WAYS-1:0] way;
          for (k = 0; k < WAYS; k = k + 1) begin : g_way
            localparam [BITS-1:0] DIGIT = k;
            assign way[k] = cell_i[j*M+FIRST+:BITS] == DIGIT;
          end
          for (k = 0; k < LEFT; k = k + 1) begin : g_group
            localparam integer SIZE = BEFORE - k * WAYS < WAYS ? BEFORE - k * WAYS : WAYS;
            assign cells[k] = |(g_level[level-1].cells[k*WAYS+:SIZE] & way[SIZE-1:0]);
          end
          wire unused_past_the_end = &way;
        end
      end
      assign disagrees_o[j] = g_level[LEVELS].cells ^ value_i[j];
    end
  endgenerate
endmodule

`default_nettype wire
