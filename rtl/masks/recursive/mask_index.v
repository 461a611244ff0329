// Two facts about the indices of NAME_mask_at, for a sweep that starts at a word's present mask and
// counts only real masks: the index of the mask that a key names, and whether an index names a mask.
//
// Bit 0 of an index complements the mask, as bit 0 of a key does. The other bits, reversed, number
// the entries of the mask ROM. A key that names no mask gives index 0.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_mask_index (
    input  wire [`NAME_LABEL_BITS-1:0] key_i,    // from NAME_key
    output wire [`NAME_INDEX_BITS-1:0] index_o,  // of its mask

    input  wire [`NAME_INDEX_BITS-1:0] index_i,
    output wire                        exists_o  // index_i names a mask of its own
);
  localparam integer BITS = `NAME_INDEX_BITS;
  localparam integer ENTRIES = `NAME_ROM_ENTRIES;
  localparam [`NAME_LABEL_BITS-1:0] COMPLEMENT = 1;  // of a key
  localparam [BITS-1:0] BIT_0 = 1;

  function automatic [BITS-1:0] reversed(input [BITS-1:0] bits);
    integer place;
    for (place = 0; place < BITS; place = place + 1) reversed[place] = bits[BITS-1-place];
  endfunction

  wire found;
  wire [BITS-1:0] number;
  wire [`NAME_ENTRY_BITS-1:0] unused_entry;
  NAME_rom u_rom (
      .label_i(key_i & ~COMPLEMENT), .found_o(found), .number_o(number), .entry_o(unused_entry));

  // A number has one bit fewer than an index, so reversing it leaves bit 0 free.
  assign index_o = reversed(number) | (found && key_i[0] ? BIT_0 : {BITS{1'b0}});

  assign exists_o = reversed(index_i & ~BIT_0) < ENTRIES[BITS-1:0];
endmodule

`default_nettype wire
