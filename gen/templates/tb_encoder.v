// Checks NAME_encoder against encoder.hex and encoder_trace.hex.

`default_nettype none

module NAME_tb_encoder (
    input  wire start_i,
    output wire done_o
);

  localparam [31:0] LENGTH = 32'd@length@;
  localparam [31:0] DATA_BITS = 32'd@data_bits@;
  localparam [31:0] SLOTS = 32'd@slots@;
  localparam [31:0] CELL_BITS = 32'd@cell_bits@;
  localparam [31:0] UNMASKED_BITS = 32'd@unmasked_bits@;

  wire clk, rst_n, in_valid, in_ready, out_valid, out_ready;
  wire [DATA_BITS-1:0] data;
  wire [SLOTS-1:0] stuck_en, stuck_value;
  wire [CELL_BITS-1:0] stuck_cell;
  wire [LENGTH-1:0] word;
  wire [UNMASKED_BITS-1:0] unmasked;

  NAME_encoder u_encoder (
      .clk_i        (clk),
      .rst_ni       (rst_n),
      .in_valid_i   (in_valid),
      .in_ready_o   (in_ready),
      .data_i       (data),
      .stuck_en_i   (stuck_en),
      .stuck_cell_i (stuck_cell),
      .stuck_value_i(stuck_value),
      .out_valid_o  (out_valid),
      .out_ready_i  (out_ready),
      .word_o       (word),
      .unmasked_o   (unmasked)
  );

  NAME_tb_stream #(
      .UNIT    ("encoder"),
      .VECTORS ("encoder.hex"),
      .TRACE   ("encoder_trace.hex"),
      .FIELDS  (6),
      .WIDTHS  ({DATA_BITS, SLOTS, CELL_BITS, SLOTS, LENGTH, UNMASKED_BITS}),
      .IN_BITS (DATA_BITS + 2 * SLOTS + CELL_BITS),
      .OUT_BITS(LENGTH + UNMASKED_BITS)
  ) u_check (
      .start_i    (start_i),
      .clk_o      (clk),
      .rst_no     (rst_n),
      .in_valid_o (in_valid),
      .in_ready_i (in_ready),
      .in_o       ({data, stuck_en, stuck_cell, stuck_value}),
      .out_valid_i(out_valid),
      .out_ready_o(out_ready),
      .out_i      ({word, unmasked}),
      .done_o     (done_o)
  );

endmodule

`default_nettype wire
