// The systematic encoder: the codeword that has this data and zero label cells.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_codeword (
    input  wire [`NAME_DATA_BITS-1:0] data_i,
    output wire [`NAME_LENGTH-1:0]    word_o
);
  localparam integer CHECKS = `NAME_CHECKS;
  localparam integer SOURCES = `NAME_PARITY_ROM_COLUMNS;

  wire [`NAME_LENGTH-1:0] data_cells;
  NAME_scatter #(.BITS(`NAME_DATA_BITS), .RUNS(`NAME_DATA_MAP_ROWS), .MAP(`NAME_DATA_MAP)) u_data (
      .bits_i(data_i), .word_o(data_cells));

  // A parity cell is a sum of the data's checks or, where that takes fewer gates, of data bits.
  wire [SOURCES-1:0] sources;
  generate
    if (`NAME_PARITY_FROM_DATA != 0) begin : g_from_data
      assign sources = data_i;
    end else begin : g_from_checks
      // The parity cells are the highest, so checks on inverted addresses give the shortest sums.
      NAME_syndrome #(.MIRRORED(`NAME_MIRRORED_BITS)) u_syndrome (
          .word_i(data_cells), .syndrome_o(sources));
    end
  endgenerate

`include "NAME_parity_rom.vh"

  localparam integer PAGE_ROWS = PARITY_ROM_PAGE_ROWS;

  wire [CHECKS-1:0] parity;
  genvar page, j;
  generate
    for (page = 0; page * PAGE_ROWS < CHECKS; page = page + 1) begin : g_page
      localparam [PAGE_ROWS*SOURCES-1:0] ROWS = parity_rom_page(page);
      for (j = 0; j < PAGE_ROWS && page * PAGE_ROWS + j < CHECKS; j = j + 1) begin : g_parity
        localparam [SOURCES-1:0] SUMMED = ROWS[j*SOURCES+:SOURCES];
        // The sources that arrive last get a short tree of their own.
        localparam [SOURCES-1:0] LATE = SUMMED & `NAME_LATE_SOURCES;
        localparam [SOURCES-1:0] EARLY = SUMMED & ~LATE;
        assign parity[page*PAGE_ROWS+j] = (^(sources & LATE)) ^ (^(sources & EARLY));
      end
    end
  endgenerate

  wire [`NAME_LENGTH-1:0] parity_cells;
  NAME_scatter #(.BITS(CHECKS), .RUNS(`NAME_PARITY_MAP_ROWS), .MAP(`NAME_PARITY_MAP)) u_parity (
      .bits_i(parity), .word_o(parity_cells));

  assign word_o = data_cells | parity_cells;
endmodule

`default_nettype wire
