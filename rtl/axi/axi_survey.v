// Decides whether a pass of the scrubber may write. A word with more stuck cells than any mask fits
// reads as corrected for good. Rewriting it on each pass would not help, and would wear it further.
//
// There can be any number of such words, so they are not listed. Instead, each pass feeds a CRC
// with one mark for each word, which says whether the word still needs correction after the visit.
// After a pass that leaves none, the next pass repairs. Otherwise the following passes only read.
// When one of those ends with another CRC than the pass before it, something has changed, and the
// next pass repairs again.

`include "NAME_params.vh"
`default_nettype none

module NAME_axi_survey #(
    parameter integer DEPTH = 2  // words in the RAM
) (
    input  wire                    clk_i,
    input  wire                    rst_ni,
    input  wire                    fresh_i,  // the first clock after reset

    input  wire                    step_i,       // the scrubber is done with a word
    input  wire                    corrected_i,  // which it leaves needing correction
    input  wire                    last_i,       // and which ends the pass
    input  wire [`NAME_M:0]        checks_i,     // of that word's cells, from NAME_axi_tap
    output wire                    repair_o,     // this pass may write
    output wire                    pass_done_o
);
  // The polynomials are primitive, so two changed words cancel only a period apart: 2,047 words for
  // x^11 + x^2 + 1, and 32,767 for x^15 + x + 1.
  localparam integer CRC = `NAME_CORRECT > 1 || DEPTH >= 2047 ? 15 : 11;
  localparam [CRC-1:0] POLYNOMIAL = CRC == 11 ? 5 : 3;

  // What a word that needs correction adds to the CRC; never 0. If the code corrects several flips,
  // such a word can take a new fault and still read as corrected, so its checks are added too.
  wire [`NAME_M:0] checks = `NAME_CORRECT > 1 ? checks_i : {`NAME_M + 1{1'b0}};
  wire [CRC+`NAME_M+1:0] wide_mark = {{CRC{1'b0}}, checks, 1'b1};
  wire [CRC-1:0] mark = wide_mark[CRC-1:0];
  wire unused_zeros = |wide_mark[CRC+:`NAME_M+2];

  reg [CRC-1:0] this_pass_d, this_pass_q, last_pass_q;
  reg any_d, any_q;  // this pass has left a word needing correction
  reg repair_q;
  reg done_q;

  always @* begin
    this_pass_d = (this_pass_q << 1) ^ (POLYNOMIAL & {CRC{this_pass_q[CRC-1]}});
    any_d = any_q;
    if (corrected_i) begin
      this_pass_d = this_pass_d ^ mark;
      any_d = 1'b1;
    end
  end

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      repair_q <= 1'b1;
      done_q   <= 1'b0;
    end else begin
      if (done_q) repair_q <= ~any_q | (~repair_q & (this_pass_q != last_pass_q));
      done_q <= step_i & last_i;
    end
  end

  always @(posedge clk_i) begin
    if (fresh_i || done_q) begin
      this_pass_q <= {CRC{1'b0}};
      any_q       <= 1'b0;
    end else if (step_i) begin
      this_pass_q <= this_pass_d;
      any_q       <= any_d;
    end
    if (done_q) last_pass_q <= this_pass_q;
  end

  assign repair_o    = repair_q;
  assign pass_done_o = done_q;
endmodule

`default_nettype wire
