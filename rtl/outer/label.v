// Picks the label cells out of a word, lowest first. They are zero before a mask is added, so
// afterwards they tell which mask it was. This is wiring only.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_label (
    input  wire [`NAME_LENGTH-1:0]     word_i,
    output wire [`NAME_LABEL_BITS-1:0] label_o
);
  NAME_gather #(
      .BITS(`NAME_LABEL_BITS), .RUNS(`NAME_LABEL_MAP_ROWS), .MAP(`NAME_LABEL_MAP)
  ) u_gather (.word_i(word_i), .bits_o(label_o));
endmodule

`default_nettype wire
