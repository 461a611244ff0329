// Checks one of the two decoders against decoder.hex, which serves both, and against its own trace.

`default_nettype none

module NAME_tb_decoder #(
    parameter integer QUICK = 0,           // 0 checks NAME_decoder, and 1 NAME_quick_decoder
    parameter UNIT = "decoder",            // the module's name in messages
    parameter TRACE = "decoder_trace.hex"  // the name of the file with its trace
) (
    input  wire start_i,
    output wire done_o
);

  localparam [31:0] LENGTH = 32'd@length@;
  localparam [31:0] DATA_BITS = 32'd@data_bits@;
  localparam [31:0] FLIPS_BITS = 32'd@flips_bits@;

  wire clk, rst_n, in_valid, in_ready, out_valid, out_ready;
  wire [LENGTH-1:0] word;
  wire [DATA_BITS-1:0] data;
  wire [1:0] status;
  wire [FLIPS_BITS-1:0] flips;

  generate
    if (QUICK != 0) begin : g_quick
      NAME_quick_decoder u_decoder (
          .clk_i      (clk),
          .rst_ni     (rst_n),
          .in_valid_i (in_valid),
          .in_ready_o (in_ready),
          .word_i     (word),
          .out_valid_o(out_valid),
          .out_ready_i(out_ready),
          .data_o     (data),
          .status_o   (status),
          .flips_o    (flips)
      );
    end else begin : g_pipelined
      NAME_decoder u_decoder (
          .clk_i      (clk),
          .rst_ni     (rst_n),
          .in_valid_i (in_valid),
          .in_ready_o (in_ready),
          .word_i     (word),
          .out_valid_o(out_valid),
          .out_ready_i(out_ready),
          .data_o     (data),
          .status_o   (status),
          .flips_o    (flips)
      );
    end
  endgenerate

  NAME_tb_stream #(
      .UNIT    (UNIT),
      .VECTORS ("decoder.hex"),
      .TRACE   (TRACE),
      .RECENT  (QUICK),
      .FIELDS  (4),
      .WIDTHS  ({LENGTH, DATA_BITS, 32'd2, FLIPS_BITS}),
      .IN_BITS (LENGTH),
      .OUT_BITS(DATA_BITS + 2 + FLIPS_BITS)
  ) u_check (
      .start_i    (start_i),
      .clk_o      (clk),
      .rst_no     (rst_n),
      .in_valid_o (in_valid),
      .in_ready_i (in_ready),
      .in_o       (word),
      .out_valid_i(out_valid),
      .out_ready_o(out_ready),
      .out_i      ({data, status, flips}),
      .done_o     (done_o)
  );

endmodule

`default_nettype wire
