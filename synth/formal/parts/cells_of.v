// What a word holds in the cell of each slot, and whether the slot counts: it is on and inside the word.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module cells_of (
    input  wire [`LIST_BITS-1:0]   list_i,
    input  wire [`core_LENGTH-1:0] word_i,
    output wire [`core_SLOTS-1:0]  listed_o,
    output wire [`core_SLOTS-1:0]  held_o
);
  localparam integer M = `core_M;
  localparam integer N = `core_LENGTH;

  reg [(1<<M)-1:0] padded;
  always @* begin
    padded = 0;
    padded[N-1:0] = word_i;
  end

  genvar j;
  generate
    for (j = 0; j < `core_SLOTS; j = j + 1) begin : g_slot
      wire [M-1:0] address = list_i[`core_SLOTS+j*M+:M];
      assign listed_o[j] = list_i[j] && {1'b0, address} < N[M:0];
      assign held_o[j] = padded[address];
    end
  endgenerate

  wire unused_values = &list_i;
endmodule

`default_nettype wire
