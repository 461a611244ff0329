// The claims about a stream, for the decoder `piped`. The right result is that of the combinational
// `core`. Above t = 3 there is none, so a stored word with flips goes in, and the claim about a read
// says what is right.

`include "core_params.vh"
`include "piped_params.vh"
`include "formal.vh"
`default_nettype none

module decoder_stream (
    input  wire                       clk_i,
    input  wire [3:0]                 mutant_i,
    input  wire [1:0]                 claim_i,
    input  wire                       reset_i,
    input  wire                       watch_i,
    input  wire                       in_valid_i,
    input  wire                       out_ready_i,
    input  wire [`core_DATA_BITS-1:0] data_i,
    input  wire [`LIST_BITS-1:0]      list_i,
    input  wire [`core_LENGTH-1:0]    noise_i,  // the flips above t = 3, else the whole word
    output wire                       fail_o
);
  localparam integer STAGES = `piped_DECODER_STAGES;
  localparam [0:0] SEQUENTIAL = `core_DECODER_STAGES != 0;
  // The sequential decoder takes a clock for each coefficient, and has fewer of those than cells.
  localparam integer PATIENCE = SEQUENTIAL ? STAGES + (1 << `core_M) : STAGES;

  wire rst_n, in_ready, out_valid, wrong;
  wire [`core_LENGTH-1:0] word, noise;
  wire [`core_DATA_BITS-1:0] data;
  wire [`READING_BITS-1:0] reading, seen;
  piped_decoder u_decoder (
      .clk_i(clk_i), .rst_ni(rst_n), .in_valid_i(in_valid_i), .in_ready_o(in_ready), .word_i(word),
      .out_valid_o(out_valid), .out_ready_i(out_ready_i),
      .data_o(reading[`READING_BITS-1-:`core_DATA_BITS]), .status_o(reading[`core_FLIPS_BITS+:2]),
      .flips_o(reading[0+:`core_FLIPS_BITS]));

  generate
    if (SEQUENTIAL) begin : g_claim
      wire [`core_LENGTH-1:0] stored;
      wire [`core_UNMASKED_BITS-1:0] unused_unmasked;
      encode u_encode (4'd0, data_i, list_i, stored, unused_unmasked);
      assign word = stored ^ noise_i;
      read_claim u_read (data, noise, seen, wrong);
    end else begin : g_reference
      wire [`READING_BITS-1:0] right;
      assign word = noise_i;
      decode u_reference (4'd0, noise, right);
      assign wrong = seen != right;
      wire unused_write = &{data, list_i};
    end
  endgenerate

  stream_claim #(STAGES, PATIENCE, `core_DATA_BITS + `core_LENGTH, `READING_BITS) u_claim (
      clk_i, mutant_i, claim_i, reset_i, watch_i, rst_n, in_valid_i, in_ready, {data_i, noise_i},
      out_valid, out_ready_i, reading, {data, noise}, seen, wrong, fail_o);
endmodule

`default_nettype wire
