// The steps of a write.
//
// 1. Write under the zero mask, or the best one for the known cells, and read back.
// 2. If a cell is wrong, write the complement. Each stuck cell is wrong in one of the two, so the
//    fault table is now complete.
// 3. Sweep the masks for the one that leaves the fewest cells wrong, and write that.
// 4. If none leaves t or fewer, or the read-back says otherwise, a flip may have misled the table.
//    Start it afresh, and go back to step 2. If no mask fits for the last write, spoil the word.
//
// The status of a verified write comes from its last read-backs, never from a prediction.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_mem_steps #(
    parameter integer READ_LATENCY = 1,  // clocks from ram_en_o to the word's arrival
    parameter integer READ_BACKS = 1,    // reads after each write
    parameter integer MAX_WRITES = 1     // RAM writes for one request before it fails
) (
    input  wire                        clk_i,
    input  wire                        rst_ni,

    input  wire                        start_i,    // a write is loaded and may use the RAM
    input  wire                        verify_i,
    output wire                        healthy_o,  // for one clock: status 0, and free at this edge
    output wire                        done_o,     // any other end, until taken_i
    output wire [1:0]                  status_o,
    input  wire                        taken_i,
    output wire                        retry_o,    // this write to the RAM is not the first
    output wire                        ram_en_o,
    output wire                        ram_we_o,

    input  wire                        any_known_i,
    output wire                        learn_o,    // enter the next known cell in the table
    output wire                        busy_next_o,  // index_o is in use in the next clock
    output wire [`NAME_INDEX_BITS-1:0] index_o,    // of the mask
    input  wire [`NAME_CORRECT:0]      over_i,     // its wrong cells, two clocks later

    // To the fault table in NAME_mem_words.
    output wire                        keep_next_o,  // in use and not cleared, a clock from now
    output wire                        clear_o,
    output wire                        forget_o,
    output wire                        observe_o,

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
  localparam [INDEX_BITS:0] TALLY_DELAY = 2;

  // With s below 2 there is no mask but the complement, and no third write to wait for.
  localparam [0:0] SWEEPS = S >= 2;
  localparam integer SETTLED_WRITES = SWEEPS ? 3 : S + 1;
  localparam [0:0] HAS_PARITY = `NAME_ORDER < `NAME_M;
  // Step 4 takes up to four writes after a flip, and the promise is s + 1. So with s = 2 the table
  // is not cleared: each write replaces only the entries that it reads back.
  localparam [0:0] ROLLS = S == 2;
  // If no cell may be left to correction either, it keeps just the last two writes, and is swept
  // after each.
  localparam [0:0] FORGETS = ROLLS && T == 0;

  localparam [3:0] IDLE = 4'd0;       // and the first write, if no cell is known
  localparam [3:0] READ_BACK = 4'd1;
  localparam [3:0] JUDGE = 4'd2;      // a healthy write ends here
  localparam [3:0] SWEEP = 4'd3;
  localparam [3:0] FETCH = 4'd4;      // the chosen mask
  localparam [3:0] WRITE = 4'd5;
  localparam [3:0] DONE = 4'd6;
  localparam [3:0] PREPARE = 4'd7;    // to spoil the word
  localparam [3:0] SPOIL = 4'd8;
  localparam [3:0] LEARN = 4'd9;      // the known cells
  localparam [3:0] RECALL = 4'd10;    // the mask whose entries are to be forgotten

  reg [3:0]            state_d;
  reg [3:0]            state_q;
  reg [WRITE_BITS-1:0] writes_q;
  reg [TICK_BITS-1:0]  tick_q;      // clocks in READ_BACK
  reg                  at_once_q;   // the last write was made in IDLE
  reg                  paired_q;    // the table holds the last write and its complement
  reg                  picks_q;     // index_o is not the sweep's, nor zero; a long path starts here
  reg                  clear_q;     // the table starts afresh
  reg [INDEX_BITS-1:0] step_q;      // the sweep's next mask
  reg                  sweeping_q;  // the clock before was in SWEEP
  reg [INDEX_BITS-1:0] chosen_q;    // the mask written last, then the one to write next
  reg [INDEX_BITS-1:0] recalled_q;  // the complement of the mask written last
  reg [T:0]            fewest_q;    // wrong cells of the best mask so far, as thresholds
  reg                  improved_q;  // the sweep found that mask

  wire idle = state_q == IDLE;
  wire writes_at_once = idle && start_i && !any_known_i;
  wire writes_later = state_q == WRITE || state_q == SPOIL;
  wire reading_back = state_q == READ_BACK;

  // In JUDGE. Cells are left to correction only once the write has settled: until then a better
  // mask is still to come.
  wire healthy = at_once_q && !over_i[0];
  wire last_write_made = writes_q == MAX_WRITES[WRITE_BITS-1:0];
  wire settled = writes_q >= SETTLED_WRITES[WRITE_BITS-1:0];
  wire accepted = !over_i[0] || (!over_i[T] && settled) || last_write_made;
  wire worth_a_sweep = paired_q || (FORGETS && settled);

  // In SWEEP. over_i is about the mask of two clocks ago.
  wire [INDEX_BITS-1:0] tallied = step_q - TALLY_DELAY[INDEX_BITS-1:0];
  wire better = sweeping_q && |(fewest_q & ~over_i);
  wire swept = sweeping_q && (!over_i[0] || &tallied);

  // In FETCH. The sweep may have found nothing better than the word in the RAM. Or nothing fits,
  // and the write to come is the last.
  wire fits = !fewest_q[T];
  wire stored_already = paired_q && !improved_q && fits;
  wire last_write_next = writes_q == MAX_WRITES[WRITE_BITS-1:0] - 1'b1;
  wire hopeless = HAS_PARITY && !fits && (!verify_i || (paired_q && last_write_next));

  // In WRITE. A complement pairs with the write before it, and completes the table. Any other write
  // clears the table, and so does one after a pair that gave no fit. The last write but one never
  // does that, since spoiling needs a complete table.
  wire last_but_one_next = writes_q + 1'b1 == MAX_WRITES[WRITE_BITS-1:0] - 1'b1;
  wire pairs = SWEEPS && writes_q != 0 && !improved_q &&
               (ROLLS || !paired_q || last_but_one_next);
  wire clears = idle ? start_i && (verify_i || any_known_i) : state_q == WRITE && !ROLLS && !pairs;

  always @* begin
    case (state_q)
      IDLE:      state_d = !start_i ? IDLE : any_known_i ? LEARN : verify_i ? READ_BACK : IDLE;
      LEARN:     state_d = any_known_i ? LEARN : SWEEP;
      READ_BACK: state_d = tick_q == LAST_TICK[TICK_BITS-1:0] ? JUDGE : READ_BACK;
      JUDGE:     state_d = healthy ? IDLE : accepted ? DONE : worth_a_sweep ? SWEEP : FETCH;
      SWEEP:     state_d = !swept ? SWEEP : FORGETS ? RECALL : FETCH;
      RECALL:    state_d = FETCH;
      FETCH:     state_d = stored_already ? DONE : hopeless ? PREPARE : WRITE;
      WRITE:     state_d = verify_i ? READ_BACK : DONE;
      PREPARE:   state_d = SPOIL;
      SPOIL:     state_d = DONE;
      DONE:      state_d = taken_i ? IDLE : DONE;
      default:   state_d = state_q;
    endcase
  end

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q <= IDLE;
      picks_q <= 1'b0;
    end else begin
      state_q <= state_d;
      picks_q <= busy_next_o && state_d != JUDGE && state_d != SWEEP;
    end
  end

  always @(posedge clk_i) begin
    tick_q     <= reading_back ? tick_q + 1'b1 : {TICK_BITS{1'b0}};
    step_q     <= (state_q == SWEEP ? step_q : ZERO_MASK) + 1'b1;
    sweeping_q <= state_q == SWEEP;
    clear_q    <= clears;
    at_once_q  <= idle || (at_once_q && reading_back);

    if (idle) begin
      writes_q    <= {WRITE_BITS{1'b0}};
      writes_q[0] <= writes_at_once;
      paired_q    <= 1'b0;
      chosen_q    <= ZERO_MASK;
      fewest_q    <= {T + 1{1'b1}};
      improved_q  <= 1'b0;
    end
    if (state_q == JUDGE) begin
      chosen_q   <= chosen_q ^ COMPLEMENT;
      recalled_q <= chosen_q ^ COMPLEMENT;
      fewest_q   <= over_i;
      improved_q <= 1'b0;
    end
    if (state_q == SWEEP && better) begin
      chosen_q   <= tallied;
      fewest_q   <= over_i;
      improved_q <= 1'b1;
    end
    if (state_q == WRITE) begin
      writes_q <= writes_q + 1'b1;
      paired_q <= pairs;
    end
  end

  // Otherwise zero, which has to be ready for the next request's first clock, and for a sweep's.
  wire [INDEX_BITS-1:0] picked = FORGETS && state_q == RECALL ? recalled_q : chosen_q;
  assign index_o = (state_q == SWEEP ? step_q : ZERO_MASK) | (picks_q ? picked : ZERO_MASK);

  assign healthy_o = (writes_at_once && !verify_i) || (state_q == JUDGE && healthy);
  assign done_o    = state_q == DONE;
  assign status_o  = {!fits, fits && fewest_q[0]};
  assign retry_o   = writes_later && writes_q != 0;
  assign ram_we_o  = writes_at_once || writes_later;
  assign ram_en_o  = ram_we_o || (reading_back && tick_q < READ_BACKS[TICK_BITS-1:0]);

  assign busy_next_o = state_d != IDLE && state_d != DONE;
  assign learn_o     = state_q == LEARN;
  assign keep_next_o = busy_next_o && !clears;
  assign clear_o     = clear_q;
  assign forget_o    = (ROLLS && state_q == WRITE) ||
                       (FORGETS && state_q == FETCH && improved_q && writes_q != 0);
  assign observe_o   = reading_back && tick_q + 1'b1 > READ_LATENCY[TICK_BITS-1:0];
  assign spoil_o     = state_q == SPOIL;
endmodule

`default_nettype wire
