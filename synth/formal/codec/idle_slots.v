// A slot that is off or past the word may as well repeat the first one that counts. If none does, the
// list may as well be all zeros. The lists that are left are those of zero_write.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module idle_slots (
    input  wire [3:0]            mutant_i,
    input  wire [`LIST_BITS-1:0] list_i,
    output wire                  fail_o
);
  localparam integer M = `core_M;
  localparam integer SLOTS = `core_SLOTS;

  wire [SLOTS-1:0] listed, unused_held;
  cells_of u_cells (
      .list_i(list_i),
      .word_i({`core_LENGTH{1'b0}}),
      .listed_o(listed),
      .held_o(unused_held)
  );

  reg [M:0] first;
  reg [SLOTS*M-1:0] cells;
  reg [SLOTS-1:0] values;
  integer j;
  always @* begin
    {values, cells} = list_i[`LIST_BITS-1:SLOTS];
    first = 0;
    for (j = SLOTS - 1; j >= 0; j = j - 1) if (listed[j]) first = {values[j], cells[j*M+:M]};
    for (j = 0; j < SLOTS; j = j + 1) if (!listed[j]) {values[j], cells[j*M+:M]} = first;
  end

  wire [`core_DATA_BITS-1:0] data = 0;
  wire [`core_LENGTH-1:0] word, filled_word;
  wire [`core_UNMASKED_BITS-1:0] unmasked, filled_unmasked;
  encode u_given (
      .mutant_i(4'd0),
      .data_i(data),
      .list_i(list_i),
      .word_o(word),
      .unmasked_o(unmasked)
  );
  encode u_filled (
      .mutant_i(mutant_i),
      .data_i(data),
      .list_i({values, cells, {SLOTS{|listed}}}),
      .word_o(filled_word),
      .unmasked_o(filled_unmasked)
  );

  assign fail_o = {word, unmasked} != {filled_word, filled_unmasked};
endmodule

`default_nettype wire
