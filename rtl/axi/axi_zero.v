// Writes zero to one word or to the whole RAM: on a command from the registers, and with ZERO_INIT
// after reset. It writes whole words, so it also clears those that are uncorrectable.
//
// zeroing_o is high from the command until the controller has answered the last write. Meanwhile
// the bus takes no new burst and no write data, and the scrubber starts no new word. The zeroing
// itself starts once the write or the scrub that is under way has ended.

`include "NAME_assert.vh"
`default_nettype none

module NAME_axi_zero #(
    parameter integer DEPTH = 2,     // words in the RAM
    parameter integer ZERO_INIT = 1  // 1 zeroes the RAM after reset, 0 leaves it
) (
    input  wire                     clk_i,
    input  wire                     rst_ni,
    input  wire                     fresh_i,  // the first clock after reset

    // The commands, only while zeroing_o is low.
    input  wire                     word_i,  // zero the word addr_i
    input  wire [$clog2(DEPTH)-1:0] addr_i,
    input  wire                     all_i,   // zero every word
    output wire                     zeroing_o,

    input  wire                     may_start_i,  // no other write is under way

    // With NAME_axi_turns.
    output wire                     request_o,  // to write zero at addr_o
    output reg  [$clog2(DEPTH)-1:0] addr_o,
    input  wire                     taken_i,    // only with request_o
    input  wire                     quiet_i     // no request is open
);
  localparam integer ADDR = $clog2(DEPTH), LAST = DEPTH - 1;

  localparam [1:0] IDLE = 2'd0;
  localparam [1:0] WAITING = 2'd1;    // for may_start_i
  localparam [1:0] WRITING = 2'd2;
  localparam [1:0] FINISHING = 2'd3;  // waits for the last response

  (* fsm_encoding = "none" *) reg [1:0] state_q;
  reg one_word_q;

  wire last = one_word_q || addr_o == LAST[ADDR-1:0];

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q <= ZERO_INIT != 0 ? WRITING : IDLE;
    end else begin
      case (state_q)
        IDLE:    if (word_i || all_i) state_q <= WAITING;
        WAITING: if (may_start_i) state_q <= WRITING;
        WRITING: if (taken_i && last) state_q <= FINISHING;
        default: if (quiet_i) state_q <= IDLE;
      endcase
    end
  end

  always @(posedge clk_i) begin
    if (fresh_i || all_i) begin
      one_word_q <= 1'b0;
      addr_o     <= {ADDR{1'b0}};
    end else if (word_i) begin
      one_word_q <= 1'b1;
      addr_o     <= addr_i;
    end else begin
      addr_o <= addr_o + {{ADDR - 1{1'b0}}, taken_i};
    end
  end

  assign zeroing_o = state_q != IDLE;
  assign request_o = state_q == WRITING;

  `NAME_ASSERT(a_command_comes_only_when_the_last_is_done, !(word_i || all_i) || !zeroing_o)
  `NAME_ASSERT(no_other_write_comes_between_the_zeros, !request_o || may_start_i)
endmodule

`default_nettype wire
