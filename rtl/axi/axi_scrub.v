// The scrubber: reads a word at each interval, and writes it back if it needed correction. It waits
// for an idle bus, but for 1,024 clocks at most. From the read to the end of the rewrite it holds
// NAME_axi_word, which keeps the bus's writes out.
//
// A rewrite is always verified, and the mask that the word had is among those that the controller
// tries. So only faults that come during the rewrite can make it fail; it is then tried again, as
// the data is still at hand.

`include "NAME_axi_map.vh"
`default_nettype none

module NAME_axi_scrub (
    input  wire                                     clk_i,
    input  wire                                     rst_ni,

    input  wire                                     enable_i,
    input  wire [`NAME_AXI_SCRUB_INTERVAL_USED-1:0] interval_i,
    input  wire                                     repair_i,  // 0: only read this pass

    input  wire                                     bus_idle_i,
    output wire                                     claim_o,      // of NAME_axi_word
    input  wire                                     word_free_i,  // and no write is open
    output wire                                     holding_o,
    output wire                                     fetch_o,

    // With NAME_axi_turns.
    output wire                                     request_o,
    output wire                                     write_o,
    input  wire                                     taken_i,
    input  wire                                     fetched_i,
    input  wire                                     written_i,
    input  wire [1:0]                               status_i,

    output wire                                     retry_o,     // a failure is not final
    output wire                                     step_o,      // the word is done with
    output wire                                     rewritten_o  // after a rewrite
);
  localparam integer TIMER = `NAME_AXI_SCRUB_INTERVAL_USED, OVERDUE_BIT = 10;
  localparam [1:0] CORRECTED = 2'd1, FAILED = 2'd2, LAST_TRY = 2'd3;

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

  // Below 0 the timer's high bits are ones, and this one is the first to fall again.
  wire waited_too_long = !timer_q[OVERDUE_BIT];

  always @* begin
    state_d = state_q;
    case (state_q)
      OFF:     state_d = RESTING;
      RESTING: if (timer_q == {TIMER{1'b0}}) state_d = DUE;
      DUE: begin
        if (bus_idle_i && word_free_i) state_d = READ;
        else if (waited_too_long) state_d = OVERDUE;
      end
      OVERDUE: if (word_free_i) state_d = READ;
      READ:    if (taken_i) state_d = READING;
      READING: begin
        if (fetched_i) state_d = RESTING;
        if (fetched_i && status_i == CORRECTED && repair_i) state_d = WRITE;
      end
      WRITE:   if (taken_i) state_d = WRITING;
      WRITING: if (written_i) state_d = retry_o ? WRITE : RESTING;
      default: state_d = state_q;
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
  end

  assign holding_o   = state_q >= READ;
  assign claim_o     = holding_o || state_q == OVERDUE || (state_q == DUE && bus_idle_i);
  assign fetch_o     = state_q == READING && !fetched_i;
  assign request_o   = state_q == READ || state_q == WRITE;
  assign write_o     = state_q == WRITE;
  assign retry_o     = state_q == WRITING && status_i == FAILED && tries_q != LAST_TRY;
  assign step_o      = holding_o && state_d == RESTING;
  assign rewritten_o = state_q == WRITING && written_i && !retry_o;
endmodule

`default_nettype wire
