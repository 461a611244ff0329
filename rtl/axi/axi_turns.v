// Shares the controller between two sides. The reading side is the bus's reads. The storing side is
// the bus's writes, the scrubber and the zeroing, together with the reads that they make for
// themselves, which are called fetches.
//
// One side has the turn, and only its requests go to the controller. The turn changes only when the
// controller has answered every request. A response therefore always belongs to the side that has
// the turn, and needs no tag. The turn changes in two cases:
// - Its side has nothing more to ask. The storing side then hands it back at once, and the reading
//   side only if the other is waiting. So an idle memory starts a read without delay.
// - The other side has waited 16 clocks. The turn is then `closing`: no new request is passed on,
//   and it changes once the open ones are answered. So neither side can starve the other.
//   The scrubber holds this count at 0 while it rewrites a word. A try that fails spoils the word,
//   and no read may meet it before the next try.
//
// The controller's response settles late in its clock. This module therefore registers it, and
// tells the storing side about it one clock later.

`include "NAME_assert.vh"
`include "NAME_status.vh"
`default_nettype none

module NAME_axi_turns #(
    parameter integer OPEN_READS = 2  // the most that can be open: 2 or more; stores need only 2
) (
    input  wire       clk_i,
    input  wire       rst_ni,

    input  wire       read_request_i,    // a request may be withdrawn before it is taken
    output wire       read_taken_o,
    input  wire       store_request_i,
    input  wire       store_fetching_i,  // that side has not finished, though its turn can close
    input  wire       store_keeps_i,     // restart the other side's 16 clocks
    output wire       store_taken_o,

    output wire       reads_turn_o,
    output wire       closing_o,
    output wire       quiet_o,  // no request is open

    output wire       req_valid_o,
    input  wire       req_ready_i,
    input  wire       rsp_taken_i,
    input  wire       rsp_write_i,
    input  wire [1:0] rsp_status_i,

    // The response that was taken at the last edge.
    output wire       fetched_o,  // it answered a fetch
    output wire       written_o,  // it answered a write
    output wire [1:0] status_o
);
  localparam integer COUNT = $clog2(OPEN_READS + 1);
  localparam [COUNT-1:0] NONE = 0, ONE = 1;

  reg reads_q;             // the reading side has the turn
  reg [4:0] waited_q;      // clocks that the other side has waited, up to 16
  reg [COUNT-1:0] open_q;  // counts a request until the clock after its response
  reg answered_q;          // a response was taken at the last edge
  reg write_q;
  (* fsm_encoding = "none" *) reg [1:0] status_q;  // Yosys would take it for a state machine

  wire [COUNT-1:0] still_open = open_q - (answered_q ? ONE : NONE);
  wire other_waits = reads_q ? store_request_i : read_request_i;
  wire finished = reads_q ? ~read_request_i & store_request_i
                          : ~store_request_i & ~store_fetching_i;
  wire change = quiet_o & (closing_o | finished);

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      reads_q    <= 1'b1;
      waited_q   <= 5'd0;
      open_q     <= NONE;
      answered_q <= 1'b0;
    end else begin
      reads_q <= reads_q ^ change;
      if (change || store_keeps_i) waited_q <= 5'd0;
      else if (other_waits && !closing_o) waited_q <= waited_q + 5'd1;
      open_q     <= req_valid_o ? still_open + ONE : still_open;
      answered_q <= rsp_taken_i;
    end
  end

  always @(posedge clk_i) begin
    write_q  <= rsp_write_i;
    status_q <= rsp_status_i;
  end

  // A request is made only when it will be taken, so a closing turn never has to withdraw one.
  assign read_taken_o  = req_ready_i & ~closing_o & reads_q & read_request_i;
  assign store_taken_o = req_ready_i & ~closing_o & ~reads_q & store_request_i;
  assign req_valid_o   = read_taken_o | store_taken_o;

  assign reads_turn_o = reads_q;
  assign closing_o    = waited_q[4];
  assign quiet_o      = still_open == NONE;
  assign fetched_o    = answered_q & ~write_q & ~reads_q;
  assign written_o    = answered_q & write_q;
  assign status_o     = status_q;

  `NAME_ASSERT(the_controller_answers_only_open_requests, !rsp_taken_i || !quiet_o)
  `NAME_ASSERT(a_controller_that_has_answered_all_is_ready, !(answered_q && quiet_o) || req_ready_i)
  `NAME_ASSERT(open_requests_fit_their_count, !req_valid_o || still_open < OPEN_READS[COUNT-1:0])
  `NAME_ASSERT(a_write_is_answered_in_the_storing_turn, !written_o || !reads_q)
  `NAME_ASSERT(no_request_follows_a_fetch_or_a_troubled_write_until_its_response,
               !(fetched_o || (written_o && status_q != `NAME_STATUS_OK)) || quiet_o)
endmodule

`default_nettype wire
