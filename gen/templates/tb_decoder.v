// Checks NAME_decoder against decoder.hex and decoder_trace.hex.

`default_nettype none

module NAME_tb_decoder (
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

  NAME_tb_stream #(
      .UNIT    ("decoder"),
      .VECTORS ("decoder.hex"),
      .TRACE   ("decoder_trace.hex"),
      .FIELDS  (4),
      .WIDTHS  ({LENGTH, DATA_BITS, 32'd2, FLIPS_BITS}),
      .IN_BITS (LENGTH),
      .OUT_BITS(DATA_BITS + 2 + FLIPS_BITS)
  ) u_check (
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
