// The self-checking testbench. It prints PASS last, or a line with FAIL and then calls $fatal, the
// one thing here that Verilog-2005 lacks.
//
//   +vectors=DIR  the folder of the vector files (vectors)
//   +stride=N     check only every Nth vector, for a quick look (1)

`include "NAME_params.vh"
`default_nettype none

module NAME_tb;

  localparam [31:0] LENGTH = 32'd@length@, DATA_BITS = 32'd@data_bits@;
  localparam [31:0] SLOTS = 32'd@slots@, CELL_BITS = 32'd@cell_bits@;
  localparam [31:0] UNMASKED_BITS = 32'd@unmasked_bits@, FLIPS_BITS = 32'd@flips_bits@;
  localparam integer PATIENCE = @patience@;

  wire [2:0] done;

  generate
    if (1) begin : g_encoder
      wire clk, rst_n, in_valid, in_ready, out_valid, out_ready;
      wire [DATA_BITS-1:0] data;
      wire [SLOTS-1:0] stuck_en, stuck_value;
      wire [CELL_BITS-1:0] stuck_cell;
      wire [LENGTH-1:0] word;
      wire [UNMASKED_BITS-1:0] unmasked;

      NAME_encoder u_encoder (
          .clk_i(clk), .rst_ni(rst_n), .in_valid_i(in_valid), .in_ready_o(in_ready), .data_i(data),
          .stuck_en_i(stuck_en), .stuck_cell_i(stuck_cell), .stuck_value_i(stuck_value),
          .out_valid_o(out_valid), .out_ready_i(out_ready), .word_o(word), .unmasked_o(unmasked)
      );

      NAME_tb_stream #(
          .UNIT("encoder"), .FIELDS(6),
          .WIDTHS({DATA_BITS, SLOTS, CELL_BITS, SLOTS, LENGTH, UNMASKED_BITS}),
          .IN_BITS(DATA_BITS + 2 * SLOTS + CELL_BITS), .OUT_BITS(LENGTH + UNMASKED_BITS),
          .PATIENCE(PATIENCE)
      ) u_check (
          .clk_o(clk), .rst_no(rst_n), .in_valid_o(in_valid), .in_ready_i(in_ready),
          .in_o({data, stuck_en, stuck_cell, stuck_value}), .out_valid_i(out_valid),
          .out_ready_o(out_ready), .out_i({word, unmasked}), .done_o(done[0])
      );
    end

    if (1) begin : g_decoder
      wire clk, rst_n, in_valid, in_ready, out_valid, out_ready;
      wire [LENGTH-1:0] word;
      wire [DATA_BITS-1:0] data;
      wire [1:0] status;
      wire [FLIPS_BITS-1:0] flips;

      NAME_decoder u_decoder (
          .clk_i(clk), .rst_ni(rst_n), .in_valid_i(in_valid), .in_ready_o(in_ready), .word_i(word),
          .out_valid_o(out_valid), .out_ready_i(out_ready), .data_o(data), .status_o(status),
          .flips_o(flips)
      );

      NAME_tb_stream #(
          .UNIT("decoder"), .FIELDS(4), .WIDTHS({LENGTH, DATA_BITS, 32'd2, FLIPS_BITS}),
          .IN_BITS(LENGTH), .OUT_BITS(DATA_BITS + 2 + FLIPS_BITS), .PATIENCE(PATIENCE)
      ) u_check (
          .clk_o(clk), .rst_no(rst_n), .in_valid_o(in_valid), .in_ready_i(in_ready), .in_o(word),
          .out_valid_i(out_valid), .out_ready_o(out_ready), .out_i({data, status, flips}),
          .done_o(done[1])
      );
    end
  endgenerate

  // The memory goes last, so that the vectors are first to name a fault in the encoder or decoder.
  NAME_tb_mem #(
      .DETECT(@detect@), .PATIENCE(PATIENCE * (2 * `NAME_STUCK + 2))
  ) u_mem (
      .start_i(&done[1:0]), .done_o(done[2])
  );

  initial begin
    #1 wait (&done);
    $display("PASS");
    $finish;
  end

endmodule

`default_nettype wire
