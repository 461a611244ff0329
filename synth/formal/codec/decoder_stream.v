// The claims about a stream, for the decoder `piped`. The right result is that of the combinational
// `core`. Above t = 3 there is none, and the claim about order does not apply.

`include "core_params.vh"
`include "core_tables.vh"
`include "piped_params.vh"
`include "piped_tables.vh"
`include "formal.vh"
`default_nettype none

module decoder_stream (
    input  wire                    clk_i,
    input  wire [3:0]              mutant_i,
    input  wire [1:0]              claim_i,
    input  wire                    reset_i,
    input  wire                    watch_i,
    input  wire                    in_valid_i,
    input  wire                    out_ready_i,
    input  wire [`core_LENGTH-1:0] word_i,
    output wire                    fail_o
);
  localparam integer STAGES = `piped_DECODER_STAGES;
  localparam [0:0] SEQUENTIAL = `core_DECODER_STAGES != 0;
  // The sequential decoder takes a clock for each coefficient, and has fewer of those than cells.
  localparam integer PATIENCE = SEQUENTIAL ? STAGES + (1 << `core_M) : STAGES;

  wire rst_n, in_ready, out_valid;
  wire [`READING_BITS-1:0] reading, seen, right;
  piped_decoder u_decoder (
      .clk_i(clk_i), .rst_ni(rst_n), .in_valid_i(in_valid_i), .in_ready_o(in_ready), .word_i(word_i),
      .out_valid_o(out_valid), .out_ready_i(out_ready_i),
      .data_o(reading[`READING_BITS-1-:`core_DATA_BITS]), .status_o(reading[`core_FLIPS_BITS+:2]),
      .flips_o(reading[0+:`core_FLIPS_BITS]));

  wire [`core_LENGTH-1:0] word;
  decode u_reference (.mutant_i(4'd0), .word_i(word), .reading_o(right));

  stream_claim #(
      .STAGES(STAGES),
      .PATIENCE(PATIENCE),
      .IN(`core_LENGTH),
      .OUT(`READING_BITS)
  ) u_claim (
      .clk_i(clk_i),
      .mutant_i(mutant_i),
      .claim_i(claim_i),
      .reset_i(reset_i),
      .watch_i(watch_i),
      .rst_no(rst_n),
      .in_valid_i(in_valid_i),
      .in_ready_i(in_ready),
      .request_i(word_i),
      .out_valid_i(out_valid),
      .out_ready_i(out_ready_i),
      .result_i(reading),
      .request_o(word),
      .result_o(seen),
      .wrong_i(seen != right),
      .fail_o(fail_o)
  );
endmodule

`default_nettype wire
