// Encodes data into a codeword of the outer code, before any mask is added. The data bits go
// unchanged into the data cells, the label cells are zero, and the parity cells get the values with
// which the word passes every parity check.
//
// Each parity cell is the XOR of the sources that its row of the parity ROM marks. Normally the
// sources are the sums that NAME_syndrome takes of the data cells. If there are fewer data bits
// than sums, they are the data bits themselves.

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

  wire [SOURCES-1:0] sources;
  generate
    if (`NAME_PARITY_FROM_DATA != 0) begin : g_from_data
      assign sources = data_i;
    end else begin : g_from_checks
      // The parity cells have the highest addresses, in which most bits are 1. With the addresses
      // inverted, each of them takes part in few sums, and the rows of the parity ROM are sparse.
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
