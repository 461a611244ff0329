// Both claims in one piece, over all data, lists and flips. Only small codes allow that.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module round_trip (
    input  wire [3:0]                 mutant_i,
    input  wire [`core_DATA_BITS-1:0] data_i,
    input  wire [`LIST_BITS-1:0]      list_i,
    input  wire [`core_LENGTH-1:0]    flips_i,
    output wire                       fail_o
);
  wire [`core_LENGTH-1:0] word;
  wire [`core_UNMASKED_BITS-1:0] unmasked;
  wire [`READING_BITS-1:0] reading;
  wire written, misread;
  encode u_encode (
      .mutant_i(mutant_i),
      .data_i(data_i),
      .list_i(list_i),
      .word_o(word),
      .unmasked_o(unmasked)
  );
  write_claim u_write (.list_i(list_i), .word_i(word), .unmasked_i(unmasked), .holds_o(written));
  decode u_decode (.mutant_i(mutant_i), .word_i(word ^ flips_i), .reading_o(reading));
  read_claim u_read (.data_i(data_i), .flips_i(flips_i), .reading_i(reading), .broken_o(misread));

  assign fail_o = !written || misread;
endmodule

`default_nettype wire
