// Reads the mask ROM of the recursive family. The decoders find an entry by its label, which is
// compared with the labels of all the entries at once. A controller finds it by its number instead.
// The ROM holds only the masks whose first label cell is 0, since the others are their complements.
//
// The entries are divided into banks. Both the labels and the entries are stored as planes, where a
// plane holds one bit of every entry of a bank. A read first marks the selected entry in a one-hot
// vector, and each output bit is then an AND-OR of that vector with a plane. To keep those small,
// they yield only the bits in which the entry differs from BLANK, which is close to most entries.
//
// A plane is a row of an include file. The includes are cut into pages, so the rows of one bank may
// lie on several pages.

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
    output wire [`NAME_INDEX_BITS-1:0] number_o,  // of the entry found, or else zero
    output wire [`NAME_ENTRY_BITS-1:0] entry_o   // as NAME_expand takes it
);
  localparam integer WIDTH = `NAME_ENTRY_BITS;
  localparam integer BANK = `NAME_MASK_ROM_COLUMNS;  // entries; a power of two if BANKS > 1
  localparam integer BANKS = `NAME_MASK_ROM_ROWS / WIDTH;
  localparam integer LEVELS = $clog2(BITS);
  // The output if no entry is selected. A number past the last entry must give the zero mask. After
  // an unknown label the output is ignored, so bit 0 can be cleared, as it is in most entries.
  localparam [WIDTH-1:0] BLANK = NUMBERED != 0 ? `NAME_BLANK_ENTRY : `NAME_BLANK_ENTRY >> 1 << 1;

`include "NAME_label_table.vh"
`include "NAME_mask_rom.vh"

  genvar bank, page, row, level, j;
  generate
    if (NUMBERED != 0) begin : g_select
      localparam integer LOW = $clog2(BANK);
      localparam [BANK-1:0] FIRST = 1;
      // The low bits of the number pick a column, and the high bits a bank.
      wire [BANK-1:0] in_bank = FIRST << (label_i & ~({BITS{1'b1}} << LOW));
      for (bank = 0; bank < BANKS; bank = bank + 1) begin : g_bank
        localparam [BITS-1:0] HIGH = bank;
        wire [BANK-1:0] selected = label_i >> LOW == HIGH ? in_bank : {BANK{1'b0}};
      end
    end else begin : g_select
      for (bank = 0; bank < BANKS; bank = bank + 1) begin : g_bank
        localparam integer FIRST = bank * BITS;  // this bank's rows
        localparam integer END = FIRST + BITS;
        localparam integer ROWS = LABEL_TABLE_PAGE_ROWS;
        for (page = FIRST / ROWS; page * ROWS < END; page = page + 1) begin : g_page
          localparam [ROWS*BANK-1:0] PLANES = label_table_page(page);
          localparam integer START = page * ROWS > FIRST ? page * ROWS : FIRST;
          for (row = START; row < END && row / ROWS == page; row = row + 1) begin : g_row
            localparam [BANK-1:0] PLANE = PLANES[(row%ROWS)*BANK+:BANK];
            wire [BANK-1:0] match = label_i[row-FIRST] ? PLANE : ~PLANE;
          end
        end

        // A tree of ANDs: each node marks the entries that match 2^level bits of the label.
        for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
          for (j = 0; (j << level) < BITS; j = j + 1) begin : g_node
            wire [BANK-1:0] match;
            if (level == 0) begin : g_bit
              assign match = g_page[(FIRST+j)/ROWS].g_row[FIRST+j].match;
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
      wire [BANK-1:0] selected = g_select.g_bank[bank].selected;

      wire [WIDTH-1:0] differs;  // from BLANK, if the entry is in this bank
      localparam integer FIRST = bank * WIDTH;  // this bank's rows
      localparam integer END = FIRST + WIDTH;
      localparam integer ROWS = MASK_ROM_PAGE_ROWS;
      for (page = FIRST / ROWS; page * ROWS < END; page = page + 1) begin : g_page
        localparam [ROWS*BANK-1:0] PLANES = mask_rom_page(page);
        localparam integer START = page * ROWS > FIRST ? page * ROWS : FIRST;
        for (row = START; row < END && row / ROWS == page; row = row + 1) begin : g_row
          localparam [BANK-1:0] PLANE = PLANES[(row%ROWS)*BANK+:BANK];
          assign differs[row-FIRST] = |(selected & (BLANK[row-FIRST] ? ~PLANE : PLANE));
        end
      end

      // Spare columns repeat the zero mask, which is entry 0, so they must not add to the number.
      localparam integer OVERHANG = (bank + 1) * BANK - `NAME_ROM_ENTRIES;
      localparam integer SPARE_COLUMNS = OVERHANG > 0 ? OVERHANG : 0;
      wire [BANK-1:0] in_use = selected & ({BANK{1'b1}} >> SPARE_COLUMNS);
      wire [`NAME_INDEX_BITS-1:0] number;
      for (j = 0; j < `NAME_INDEX_BITS; j = j + 1) begin : g_digit
        if ((1 << j) < BANK) begin : g_of_column
          localparam integer RUNS = (BANK >> (j + 1)) + 1;
          localparam [(RUNS<<(j+1))-1:0] ONES = {RUNS{{1 << j{1'b1}}, {1 << j{1'b0}}}};
          assign number[j] = |(in_use & ONES[BANK-1:0]);
        end else begin : g_of_bank
          assign number[j] = (bank * BANK >> j) % 2 == 1 && |in_use;
        end
      end

      wire found_so_far;
      wire [`NAME_INDEX_BITS-1:0] number_so_far;
      wire [WIDTH-1:0] differs_so_far;
      if (bank == 0) begin : g_first
        assign found_so_far = |selected;
        assign number_so_far = number;
        assign differs_so_far = differs;
      end else begin : g_later
        assign found_so_far = (|selected) | g_read[bank-1].found_so_far;
        assign number_so_far = number | g_read[bank-1].number_so_far;
        assign differs_so_far = differs | g_read[bank-1].differs_so_far;
      end
    end
  endgenerate

  assign found_o = g_read[BANKS-1].found_so_far;
  assign number_o = g_read[BANKS-1].number_so_far;
  assign entry_o = g_read[BANKS-1].differs_so_far ^ BLANK;
endmodule

`default_nettype wire
