// Decides whether a pass of the scrubber may write. A word that no mask fits exactly reads as
// corrected for good, and rewriting it on each pass would wear it further. There can be any number
// of them, so each pass sums up in a CRC which words it leaves needing correction. While there are
// any, passes only read; when one finds another sum, something has changed, and the next repairs.

`include "NAME_params.vh"
`default_nettype none

module NAME_axi_survey #(
    parameter integer DEPTH = 2,        // words in the RAM
    parameter integer READ_LATENCY = 1  // of the RAM, in clocks
) (
    input  wire                    clk_i,
    input  wire                    rst_ni,
    input  wire                    fresh_i,  // the first clock after reset

    input  wire                    ram_read_i,  // the RAM takes a read at this edge
    input  wire [`NAME_LENGTH-1:0] ram_rdata_i,

    input  wire                    step_i,       // the scrubber is done with a word
    input  wire                    corrected_i,  // which it leaves needing correction
    input  wire                    last_i,       // and which ends the pass
    output wire                    repair_o,
    output wire                    pass_done_o
);
  // The polynomials are primitive, so two changed words cancel only a period apart: 2,047 words for
  // x^11 + x^2 + 1, and 32,767 for x^15 + x + 1.
  localparam integer CRC = `NAME_CORRECT > 1 || DEPTH >= 2047 ? 15 : 11;
  localparam [CRC-1:0] POLYNOMIAL = CRC == 11 ? 5 : 3;

  // The cells whose number has the bit set; all cells for a bit past the number's.
  function automatic [`NAME_LENGTH-1:0] cells_with(input integer position);
    integer i;
    for (i = 0; i < `NAME_LENGTH; i = i + 1)
      cells_with[i] = position == `NAME_M || (i >> position) % 2 == 1;
  endfunction

  // What a corrected word adds to the sum; never 0.
  wire [CRC-1:0] mark;

  generate
    if (`NAME_CORRECT > 1) begin : g_checks
      // Such a word can take a new fault and still read as corrected. Any change of up to three
      // cells changes these checks of the word last read, which is the scrubber's at its step.
      wire [`NAME_M:0] checks_d;
      reg [`NAME_M:0] checks_q;
      reg [READ_LATENCY:0] due_q;
      wire [READ_LATENCY+1:0] due = {due_q, ram_read_i};
      wire unused_due = due[READ_LATENCY+1];

      genvar j;
      for (j = 0; j <= `NAME_M; j = j + 1) begin : g_check
        localparam [`NAME_LENGTH-1:0] CELLS = cells_with(j);
        assign checks_d[j] = ^(ram_rdata_i & CELLS);
      end

      always @(posedge clk_i) begin
        due_q <= due[READ_LATENCY:0];
        if (due[READ_LATENCY]) checks_q <= checks_d;
      end

      assign mark = {{CRC - `NAME_M - 2{1'b0}}, checks_q, 1'b1};
    end else begin : g_flag
      wire unused_ram = ^{ram_read_i, ram_rdata_i};
      assign mark = 1;
    end
  endgenerate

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
