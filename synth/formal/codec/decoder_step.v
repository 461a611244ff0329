// Adding the unit word of a data bit to any word inverts that bit of the reading, and nothing else.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module decoder_step (
    input  wire [3:0]              mutant_i,
    input  wire [`core_M-1:0]      bit_i,
    input  wire [`core_LENGTH-1:0] word_i,
    output wire                    fail_o
);
  wire [`core_DATA_BITS-1:0] unit_data;
  wire [`core_LENGTH-1:0] unit;
  unit_word u_unit (.bit_i(bit_i), .data_o(unit_data), .word_o(unit));

  wire [`READING_BITS-1:0] reading, moved_reading;
  decode u_before (.mutant_i(4'd0), .word_i(word_i), .reading_o(reading));
  decode u_after (.mutant_i(mutant_i), .word_i(word_i ^ unit), .reading_o(moved_reading));

  assign fail_o = moved_reading != (reading ^ {unit_data, {2 + `core_FLIPS_BITS{1'b0}}});
endmodule

`default_nettype wire
