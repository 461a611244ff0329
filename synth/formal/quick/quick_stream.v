// The quick decoder beside the decoder, with any receiver, any reset, and any sender that holds a
// word until it is accepted. quick.vh states the claims.

`include "core_params.vh"
`include "formal.vh"
`include "core_status.vh"
`include "quick.vh"
`default_nettype none

module quick_stream #(
    parameter integer WAIT = 2  // the clocks that a word with flips waits
) (
    input  wire                    clk_i,
    input  wire [2:0]              claim_i,
    input  wire                    reset_i,
    input  wire                    offer_i,
    input  wire [`core_LENGTH-1:0] word_i,
    input  wire                    out_ready_i,
    output wire                    fail_o
);
  localparam integer COUNT = `core_FLIPS_BITS;
  localparam integer CLOCKS = $clog2(WAIT + 1);
  localparam [0:0] SEQUENTIAL = `core_CORRECT > 3;

  // The first clock resets. The registers of the core start with any value.
  reg started_q = 1'b0;
  always @(posedge clk_i) started_q <= 1'b1;
  wire rst_n = started_q && !reset_i;

  // ---- The sender

  wire held, in_valid, in_ready;
  wire [`core_LENGTH-1:0] word;
  sender #(.WIDTH(`core_LENGTH)) u_sender (
      .clk_i(clk_i), .rst_ni(rst_n), .offer_i(offer_i), .payload_i(word_i), .ready_i(in_ready),
      .held_o(held), .valid_o(in_valid), .payload_o(word));

  reg [CLOCKS-1:0] waited_q = 0;  // clocks since the word was first offered, up to WAIT
  wire stays = in_valid && !in_ready;
  wire is_due = waited_q == WAIT[CLOCKS-1:0];

  always @(posedge clk_i) begin
    if (!stays) waited_q <= 0;
    else if (!is_due) waited_q <= waited_q + 1'b1;
  end

  // ---- The two decoders

  wire out_valid;
  wire [`core_DATA_BITS-1:0] data;
  wire [1:0] status;
  wire [COUNT-1:0] count;
  core_quick_decoder u_quick (
      .clk_i(clk_i), .rst_ni(rst_n), .in_valid_i(in_valid), .in_ready_o(in_ready), .word_i(word),
      .out_valid_o(out_valid), .out_ready_i(out_ready_i),
      .data_o(data), .status_o(status), .flips_o(count));

  // Up to t = 3 this one is combinational. Above, it starts anew on each word that stays, and keeps
  // its result. A clean word meets that result if the receiver stalls it for long enough.
  wire right_valid, unused_ready;
  wire [`core_DATA_BITS-1:0] right_data;
  wire [1:0] right_status;
  wire [COUNT-1:0] right_count;
  core_decoder u_right (
      .clk_i(clk_i), .rst_ni(held), .in_valid_i(held || !SEQUENTIAL),
      .in_ready_o(unused_ready), .word_i(word), .out_valid_o(right_valid), .out_ready_i(1'b0),
      .data_o(right_data), .status_o(right_status), .flips_o(right_count));

  // ---- The claims

  wire [`READING_BITS-1:0] reading = {data, status, count};
  wire [`READING_BITS-1:0] right_reading = {right_data, right_status, right_count};
  wire is_compared = out_valid && right_valid;

  reg stalled_q = 1'b0;
  reg at_once_q = 1'b0;
  reg [`READING_BITS-1:0] reading_q = 0;
  wire at_once = held ? at_once_q : out_valid;  // the word was offered as it arrived

  always @(posedge clk_i) begin
    stalled_q <= out_valid && !out_ready_i;
    at_once_q <= at_once;
    reading_q <= reading;
  end

  reg broken;
  always @* begin
    case (claim_i)
      `QUICK_RESULTS: broken = is_compared ? reading != right_reading : is_due;
      `QUICK_HANDSHAKE:
        broken = (in_valid && in_ready) != (out_valid && out_ready_i) ||
                 (stalled_q && !(out_valid && reading == reading_q)) ||
                 (!in_valid && word == 0 && data != 0);
      `QUICK_TIMING:
        broken = out_valid != (in_valid && (at_once || is_due)) ||
                 (is_compared &&
                  right_status == (at_once ? `core_STATUS_CORRECTED : `core_STATUS_OK));
      `QUICK_CORRECTS:
        broken = is_compared && status == `core_STATUS_CORRECTED && count == `core_CORRECT;
      `QUICK_FLAGS: broken = is_compared && status == `core_STATUS_FAILED;
      default: broken = 1'b0;
    endcase
  end

  assign fail_o = rst_n && broken;
endmodule

`default_nettype wire
