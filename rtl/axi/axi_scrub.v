// The scrubber. It visits the RAM's words in order, over and over; one round is called a pass.
// After a rest of interval_i clocks it reads the next word, and writes it back if it needed
// correction. That write removes flips, and masks cells that have stuck since the word was written.
//
// It prefers an idle bus, but waits for one for 1,024 clocks at most. From the read to the end of
// the rewrite it holds NAME_axi_word, the register for write data, which keeps the bus's writes
// out. It finishes that word even if it is switched off meanwhile.
//
// A rewrite is always verified. It can still fail, for instance if more cells go wrong meanwhile.
// The data is then still at hand, so the scrubber tries four times in all before it gives the word
// up.
// Its second try may instead put the word back as it was; NAME_axi_restore says when and how.

`include "NAME_axi_map.vh"
`include "NAME_assert.vh"
`include "NAME_status.vh"
`default_nettype none

module NAME_axi_scrub #(
    parameter integer DEPTH = 2  // words in the RAM
) (
    input  wire                                     clk_i,
    input  wire                                     rst_ni,
    input  wire                                     fresh_i,  // the first clock after reset

    input  wire                                     enable_i,
    input  wire [`NAME_AXI_SCRUB_INTERVAL_USED-1:0] interval_i,
    input  wire                                     repair_i,  // 0: only read this pass

    input  wire                                     bus_idle_i,   // no burst or request is open
    output wire                                     claim_o,      // no beat may enter the register
    input  wire                                     word_free_i,  // none is in it, or being written
    output wire                                     holding_o,    // the scrubber has the register
    output wire                                     fetch_o,      // it takes the response's data

    // With NAME_axi_turns.
    output wire                                     request_o,
    output wire                                     write_o,
    output reg  [$clog2(DEPTH)-1:0]                 addr_o,
    input  wire                                     taken_i,
    input  wire                                     fetched_i,
    input  wire                                     written_i,
    input  wire [1:0]                               status_i,

    output wire                                     rewriting_o, // a try is in the controller
    output wire                                     restore_o,   // it is the second
    output wire                                     retry_o,     // a failure is not final
    output wire                                     step_o,      // the word is done with
    output wire                                     last_o,      // it is the RAM's last
    output wire                                     rewritten_o  // a rewrite has ended
);
  localparam integer TIMER = `NAME_AXI_SCRUB_INTERVAL_USED, OVERDUE_BIT = 10;
  localparam integer ADDR = $clog2(DEPTH), LAST = DEPTH - 1;
  localparam [1:0] LAST_TRY = 2'd3;

  localparam [2:0] OFF = 3'd0;
  localparam [2:0] RESTING = 3'd1;
  localparam [2:0] DUE = 3'd2;      // waits for an idle bus
  localparam [2:0] OVERDUE = 3'd3;  // waits only for NAME_axi_word
  localparam [2:0] READ = 3'd4;     // from here on it holds NAME_axi_word
  localparam [2:0] READING = 3'd5;
  localparam [2:0] WRITE = 3'd6;
  localparam [2:0] WRITING = 3'd7;

  reg [2:0] state_d;
  // Kept binary: one-hot would take five more flip-flops with a reset.
  (* fsm_encoding = "none" *) reg [2:0] state_q;
  reg [TIMER-1:0] timer_q;  // counts down through RESTING, and on below 0 while DUE
  reg [1:0] tries_q;

  // Below 0 the timer starts from all ones, so this bit falls after 1,024 clocks.
  wire waited_too_long = !timer_q[OVERDUE_BIT];

  always @* begin
    state_d = state_q;
    case (state_q)
      OFF:     state_d = RESTING;
      RESTING: if (timer_q == {TIMER{1'b0}}) state_d = DUE;
      DUE: begin
        if (bus_idle_i) state_d = READ;
        else if (waited_too_long) state_d = OVERDUE;
      end
      OVERDUE: if (word_free_i) state_d = READ;
      READ:    if (taken_i) state_d = READING;
      READING: begin
        if (fetched_i) state_d = RESTING;
        if (fetched_i && status_i == `NAME_STATUS_CORRECTED && repair_i) state_d = WRITE;
      end
      WRITE:   if (taken_i) state_d = WRITING;
      WRITING: if (written_i) state_d = retry_o ? WRITE : RESTING;
      default: ;  // the states above take every value
    endcase
    if (!enable_i && !holding_o) state_d = OFF;
  end

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) state_q <= OFF;
    else state_q <= state_d;
  end

  always @(posedge clk_i) begin
    timer_q <= state_q == RESTING || state_q == DUE ? timer_q - 1'b1 : interval_i;
    if (state_q == READING) tries_q <= 2'd0;
    else if (written_i) tries_q <= tries_q + 2'd1;
    if (fresh_i || (step_o && last_o)) addr_o <= {ADDR{1'b0}};
    else addr_o <= addr_o + {{ADDR - 1{1'b0}}, step_o};
  end

  assign holding_o   = state_q >= READ;
  assign claim_o     = holding_o || state_q == OVERDUE;
  assign fetch_o     = state_q == READING && !fetched_i;
  assign request_o   = state_q == READ || state_q == WRITE;
  assign write_o     = state_q == WRITE;
  assign rewriting_o = state_q == WRITING;
  assign restore_o   = rewriting_o && tries_q == 2'd1;
  assign retry_o     = rewriting_o && status_i == `NAME_STATUS_FAILED && tries_q != LAST_TRY;
  assign step_o      = holding_o && state_d == RESTING;
  assign last_o      = addr_o == LAST[ADDR-1:0];
  assign rewritten_o = rewriting_o && written_i && !retry_o;

  `NAME_ASSERT(no_beat_comes_between_read_and_rewrite, !holding_o || word_free_i)
endmodule

`default_nettype wire
