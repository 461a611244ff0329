// Zero data is stored as one of the masks in masks.vh, whatever the list.

`include "core_params.vh"
`include "formal.vh"
`include "masks.vh"
`default_nettype none

module zero_is_mask (
    input  wire [3:0]            mutant_i,
    input  wire [`LIST_BITS-1:0] list_i,
    output wire                  fail_o
);
  localparam integer N = `core_LENGTH;
  localparam [`MASKS*N-1:0] LIST = `MASK_LIST;

  wire [N-1:0] word;
  wire [`core_UNMASKED_BITS-1:0] unused_unmasked;
  encode u_encode (
      .mutant_i(mutant_i),
      .data_i({`core_DATA_BITS{1'b0}}),
      .list_i(list_i),
      .word_o(word),
      .unmasked_o(unused_unmasked)
  );

  wire [`MASKS-1:0] equal;
  genvar k;
  generate
    for (k = 0; k < `MASKS; k = k + 1) begin : g_mask
      assign equal[k] = word == LIST[k*N+:N];
    end
  endgenerate

  assign fail_o = ~|equal;
endmodule

`default_nettype wire
