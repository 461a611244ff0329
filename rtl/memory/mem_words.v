// The word-wide registers of NAME_mem. Reads and writes take turns, and use them in two ways.
//
// For reads they hold the words that wait for the decoder. One source at a time is offered to the
// decoder: the word that arrives from the RAM, the head register, or an entry of the queue behind
// it. The head takes the offered word at every edge, so a word is kept by offering it again.
//
// For a write, the head and the queue's first entry are the fault table. They tell what each cell
// reads after a 0 has been written to it, and after a 1:
//
//   after_0  after_1
//      0        1     sound
//      0        0     stuck at 0
//      1        1     stuck at 1
//      1        0     wrong either way: it has flipped, is injected, or is listed with both values
//
// The table starts as all sound, and each read-back adds its wrong cells. As after_0 is the head,
// from_head_i must be high to keep the table. To clear it, from_head_i is low and clear_i high.

`include "NAME_params.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_mem_words #(
    parameter integer ENTRIES = 1  // words in the queue
) (
    input  wire                    clk_i,
    input  wire                    rst_ni,      // only for the assertions
    input  wire [`NAME_LENGTH-1:0] arriving_i,  // from the RAM

    // For NAME_mem_read. With no source chosen, the offered word is zero.
    input  wire [ENTRIES-1:0]      store_i,  // the entry that takes the arriving word
    input  wire                    from_ram_i,
    input  wire                    from_head_i,
    input  wire [ENTRIES-1:0]      from_queue_i,
    output wire [`NAME_LENGTH-1:0] offered_o,

    // For NAME_mem_write.
    input  wire [`NAME_LENGTH-1:0] written_i,     // the word on the write path
    input  wire                    clear_i,       // clears the table
    input  wire                    forget_i,      // reset each cell's entry for its written bit
    input  wire                    observe_i,     // the arriving word is a read-back of written_i
    input  wire [`NAME_LENGTH-1:0] inject_i,      // cells to take as wrong in that read-back
    input  wire [`NAME_LENGTH-1:0] known_at_0_i,  // cells to mark as stuck
    input  wire [`NAME_LENGTH-1:0] known_at_1_i,
    output wire [`NAME_LENGTH-1:0] wrong_o,       // under written_i, with this clock's read-back
    output wire [`NAME_LENGTH-1:0] sound_o,
    output wire [`NAME_LENGTH-1:0] stuck_o        // at 0 or at 1
);
  localparam integer N = `NAME_LENGTH;
  localparam [N-1:0] NONE = {N{1'b0}};
  localparam [N-1:0] ALL = {N{1'b1}};

  reg  [N-1:0]         after_0_q;  // the head
  reg  [N-1:0]         after_1_q;  // entry 0
  wire [ENTRIES*N-1:0] queue;

  reg [N-1:0] offered;
  integer source;
  always @* begin
    offered = (from_ram_i ? arriving_i : NONE) | (from_head_i ? after_0_q : NONE);
    for (source = 0; source < ENTRIES; source = source + 1) begin
      offered = offered | (from_queue_i[source] ? queue[source*N+:N] : NONE);
    end
  end

  // An injected cell is wrong whatever it reads. Inverting it could hide a fault that it has.
  wire [N-1:0] injected = observe_i ? inject_i : NONE;

  // takes_0 and takes_1 mark the cells whose after_0 and after_1 learn from the arriving word.
  // Entry 0 stores a word for a read through the same gates: it is set to ones, and every cell
  // learns.
  wire [N-1:0] takes_0 = observe_i ? ~written_i : NONE;
  wire [N-1:0] takes_1 = (observe_i ? written_i : NONE) | (store_i[0] ? ALL : NONE);
  wire [N-1:0] kept_1 = clear_i || store_i[0] ? ALL : after_1_q;
  wire [N-1:0] after_0 = offered | (takes_0 & (arriving_i | injected));
  wire [N-1:0] after_1 = kept_1 & (~takes_1 | (arriving_i & ~injected));

  always @(posedge clk_i) begin
    after_0_q <= (after_0 & (forget_i ? written_i : ALL)) | known_at_1_i;
    after_1_q <= (after_1 | (forget_i ? written_i : NONE)) & ~known_at_0_i;
  end

  assign offered_o = offered;
  assign wrong_o   = (written_i & ~after_1) | (~written_i & after_0);
  assign sound_o   = after_1_q & ~after_0_q;
  assign stuck_o   = after_1_q ~^ after_0_q;

  assign queue[0+:N] = after_1_q;
  genvar entry;
  generate
    for (entry = 1; entry < ENTRIES; entry = entry + 1) begin : g_entry
      reg [N-1:0] word_q;
      always @(posedge clk_i) begin
        if (store_i[entry]) word_q <= arriving_i;
      end
      assign queue[entry*N+:N] = word_q;
    end
  endgenerate

  wire unused_without_assertions = rst_ni;

`ifdef RMSTUCK_ASSERTIONS
  wire table_changes = observe_i || forget_i || (known_at_0_i | known_at_1_i) != NONE;
  `NAME_ASSERT(no_read_touches_the_fault_table,
               !table_changes || !(from_ram_i || |from_queue_i || |store_i))
  `NAME_ASSERT(the_fault_table_is_either_kept_or_cleared, !table_changes || from_head_i != clear_i)
`endif
endmodule

`default_nettype wire
