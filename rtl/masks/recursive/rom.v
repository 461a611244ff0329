// The entry of the mask ROM that a label names. The complement of a mask is a mask, so the ROM
// holds only those whose first label cell is 0.
//
// The label table and the ROM are stored as planes, each with one bit of all the entries of a bank.
// A read then takes a few whole-vector operations, and synthesis shares the decoding of the label.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_rom #(
    // 1: an entry's label is its number in the ROM, and the label table is not used.
    parameter integer NUMBERED = 0,
    // The width of label_i. It follows from NUMBERED.
    parameter integer BITS = NUMBERED != 0 ? `NAME_INDEX_BITS : `NAME_LABEL_BITS
) (
    input  wire [BITS-1:0]             label_i,
    output wire                        found_o,
    output wire [`NAME_ENTRY_BITS-1:0] entry_o   // as NAME_expand takes it; zero unless found
);
  localparam integer WIDTH = `NAME_ENTRY_BITS;
  localparam integer BANK = `NAME_MASK_ROM_COLUMNS;  // entries; a power of two if BANKS > 1
  localparam integer BANKS = `NAME_MASK_ROM_ROWS / WIDTH;
  localparam integer LEVELS = $clog2(BITS);

`include "NAME_mask_rom.vh"

  genvar bank, level, block, j;
  generate
    if (NUMBERED != 0) begin : g_select
      localparam integer LOW = $clog2(BANK);
      localparam [BANK-1:0] FIRST = 1;
      wire [BANK-1:0] in_bank = FIRST << (label_i & ~({BITS{1'b1}} << LOW));
      for (bank = 0; bank < BANKS; bank = bank + 1) begin : g_bank
        localparam [BITS-1:0] HIGH = bank;
        wire [BANK-1:0] selected = label_i >> LOW == HIGH ? in_bank : {BANK{1'b0}};
      end
    end else begin : g_select
`include "NAME_label_table.vh"
      for (bank = 0; bank < BANKS; bank = bank + 1) begin : g_bank
        localparam [BITS*BANK-1:0] LABELS = LABEL_TABLE[bank*BITS*BANK+:BITS*BANK];
        // A tree of ANDs: node j of a level marks the entries that match 2^level bits of the label.
        for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
          for (j = 0; (j << level) < BITS; j = j + 1) begin : g_node
            wire [BANK-1:0] match;
            if (level == 0) begin : g_bit
              assign match = label_i[j] ? LABELS[j*BANK+:BANK] : ~LABELS[j*BANK+:BANK];
            end else if (((2 * j + 1) << level) < 2 * BITS) begin : g_pair
              assign match = g_level[level-1].g_node[2*j].match &
                             g_level[level-1].g_node[2*j+1].match;
            end else begin : g_single
              assign match = g_level[level-1].g_node[2*j].match;
            end
          end
        end
        wire [BANK-1:0] selected = g_level[LEVELS].g_node[0].match;
      end
    end

    for (bank = 0; bank < BANKS; bank = bank + 1) begin : g_read
      localparam [WIDTH*BANK-1:0] ENTRIES = MASK_ROM[bank*WIDTH*BANK+:WIDTH*BANK];
      wire [BANK-1:0] selected = g_select.g_bank[bank].selected;

      // Two loops, because tools limit the length of one.
      wire [WIDTH-1:0] entry;
      for (block = 0; block < WIDTH; block = block + 64) begin : g_block
        for (j = block; j < block + 64 && j < WIDTH; j = j + 1) begin : g_plane
          assign entry[j] = |(selected & ENTRIES[j*BANK+:BANK]);
        end
      end

      wire found_so_far;
      wire [WIDTH-1:0] entry_so_far;
      if (bank == 0) begin : g_first
        assign found_so_far = |selected;
        assign entry_so_far = entry;
      end else begin : g_later
        assign found_so_far = (|selected) | g_read[bank-1].found_so_far;
        assign entry_so_far = entry | g_read[bank-1].entry_so_far;
      end
    end
  endgenerate

  assign found_o = g_read[BANKS-1].found_so_far;
  assign entry_o = g_read[BANKS-1].entry_so_far;
endmodule

`default_nettype wire
