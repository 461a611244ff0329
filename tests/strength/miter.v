// differ_o rises when a mutant and the sound netlist differ in the handshake or in a valid output.
// `mutant` is left open, to be tied for each proof. ENCODER picks the module.
`include "core_params.vh"

module miter (
    input  wire                           clk_i, rst_ni, in_valid_i, out_ready_i,
    input  wire [`core_LENGTH-1:0]        bits_i,
    input  wire [`core_SLOTS-1:0]         stuck_en_i, stuck_value_i,
    input  wire [`core_SLOTS*`core_M-1:0] stuck_cell_i,
    input  wire [15:0]                    mutant,
    output wire                           differ_o
);

  genvar i;
  for (i = 0; i < 2; i = i + 1) begin : g
    wire in_ready, out_valid;
`ifdef ENCODER
    wire [`core_LENGTH+`core_UNMASKED_BITS-1:0] out;
    core_encoder u (
        .data_i(bits_i[`core_DATA_BITS-1:0]), .stuck_en_i(stuck_en_i), .stuck_cell_i(stuck_cell_i),
        .stuck_value_i(stuck_value_i), .word_o(out[`core_LENGTH-1:0]),
        .unmasked_o(out[`core_LENGTH+:`core_UNMASKED_BITS]),
`else
    wire [`core_DATA_BITS+`core_FLIPS_BITS+1:0] out;
    core_decoder u (
        .word_i(bits_i), .status_o(out[1:0]), .data_o(out[2+:`core_DATA_BITS]),
        .flips_o(out[2+`core_DATA_BITS+:`core_FLIPS_BITS]),
`endif
        .clk_i(clk_i), .rst_ni(rst_ni), .in_valid_i(in_valid_i), .in_ready_o(in_ready),
        .out_valid_o(out_valid), .out_ready_i(out_ready_i), .mutant(i == 0 ? 16'd0 : mutant)
    );
  end

  assign differ_o = g[0].in_ready != g[1].in_ready || g[0].out_valid != g[1].out_valid ||
                    g[0].out_valid && g[0].out != g[1].out;

endmodule
