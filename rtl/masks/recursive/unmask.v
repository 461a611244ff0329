// For the quick decoder: removes from a word its flips and the recursive mask that a key names.
// There is no register. If the mask ROM has no entry for the key, the word passes unchanged, flips
// included.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_unmask #(
    parameter [0:0] SHOWS_MASK = 1'b0  // 1: mask_o is in use
) (
    input  wire [`NAME_LABEL_BITS-1:0] key_i,    // from NAME_key
    input  wire [`NAME_LENGTH-1:0]     word_i,
    input  wire [`NAME_LENGTH-1:0]     flips_i,
    output wire                        named_o,  // the key names a mask
    output wire [`NAME_LENGTH-1:0]     mask_o,
    output wire [`NAME_LENGTH-1:0]     word_o    // word_i itself, if it names none
);
  localparam integer LABEL = `NAME_LABEL_BITS;
  localparam [LABEL-1:0] COMPLEMENT = 1;  // of a key

  wire [`NAME_ENTRY_BITS-1:0] entry;
  wire [`NAME_INDEX_BITS-1:0] unused_number;
  NAME_rom u_rom (
      .label_i(key_i & ~COMPLEMENT), .found_o(named_o), .number_o(unused_number), .entry_o(entry));

  wire [`NAME_LENGTH-1:0] mask;
  NAME_expand u_expand (
      .entry_i(entry), .complement_i(key_i[0]), .enable_i(1'b1), .mask_o(mask));

  assign mask_o = SHOWS_MASK ? mask : {`NAME_LENGTH{1'b0}};

  // named_o comes late, so it acts last.
  assign word_o = named_o ? (word_i ^ flips_i) ^ mask : word_i;
endmodule

`default_nettype wire
