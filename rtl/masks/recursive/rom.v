// The label table and the mask ROM. Both are stored as planes: row j of a bank holds bit j of each of
// its entries. All entries are then matched by a few whole-vector operations, and synthesis shares the
// decoding of the label between them.

`include "NAME_params.vh"
`default_nettype none

module NAME_rom (
    input  wire [`NAME_LABEL_BITS-1:0] label_i,
    output wire                        found_o,
    output wire [`NAME_ENTRY_BITS-1:0] entry_o   // zero unless found
);
  localparam integer LABEL = `NAME_LABEL_BITS;
  localparam integer WIDTH = `NAME_ENTRY_BITS;
  localparam integer BANK = `NAME_LABEL_TABLE_COLUMNS;
  localparam integer BANKS = `NAME_LABEL_TABLE_ROWS / LABEL;
  localparam integer LEVELS = $clog2(LABEL);

`include "NAME_label_table.vh"
`include "NAME_mask_rom.vh"

  genvar bank, level, block, j;
  generate
    for (bank = 0; bank < BANKS; bank = bank + 1) begin : g_bank
      localparam [LABEL*BANK-1:0] LABELS = LABEL_TABLE[bank*LABEL*BANK+:LABEL*BANK];
      localparam [WIDTH*BANK-1:0] ENTRIES = MASK_ROM[bank*WIDTH*BANK+:WIDTH*BANK];

      // A tree of ANDs: node j of a level marks the entries that match 2^level bits of the label.
      for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
        for (j = 0; (j << level) < LABEL; j = j + 1) begin : g_node
          wire [BANK-1:0] match;
          if (level == 0) begin : g_bit
            assign match = label_i[j] ? LABELS[j*BANK+:BANK] : ~LABELS[j*BANK+:BANK];
          end else if (((2 * j + 1) << level) < 2 * LABEL) begin : g_pair
            assign match = g_level[level-1].g_node[2*j].match &
                           g_level[level-1].g_node[2*j+1].match;
          end else begin : g_single
            assign match = g_level[level-1].g_node[2*j].match;
          end
        end
      end
      wire [BANK-1:0] matched = g_level[LEVELS].g_node[0].match;

      // Two loops, because tools limit the length of one.
      wire [WIDTH-1:0] entry;
      for (block = 0; block < WIDTH; block = block + 64) begin : g_block
        for (j = block; j < block + 64 && j < WIDTH; j = j + 1) begin : g_plane
          assign entry[j] = |(matched & ENTRIES[j*BANK+:BANK]);
        end
      end

      wire [WIDTH:0] so_far;
      if (bank == 0) begin : g_first
        assign so_far = {|matched, entry};
      end else begin : g_later
        assign so_far = {|matched, entry} | g_bank[bank-1].so_far;
      end
    end
  endgenerate

  assign {found_o, entry_o} = g_bank[BANKS-1].so_far;
endmodule

`default_nettype wire
