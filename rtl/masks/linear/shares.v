// Works out the linear mask that a key names, as three words whose XOR is the mask.
//
// The mask is a sum of rows of the mask ROM, and a constant matrix turns the key into the weight, 0
// or 1, of each row. For a short label the rows are the basis masks, and the weights are the bits
// of the key. For a long one each row is a product of up to two address bits, and its weight is the
// coefficient of that product in the mask.
//
// A third of the rows makes one share, by a balanced tree of XOR gates. The rows are grouped so
// that many cells have the same column within a share. Synthesis merges their gates, and little
// more than the two gates that add the shares is left for each cell.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_shares (
    input  wire [`NAME_LABEL_BITS-1:0] key_i,
    output wire [3*`NAME_LENGTH-1:0]   shares_o  // share k in bits k*LENGTH and up
);
  localparam integer N = `NAME_LENGTH;
  localparam integer ROWS = `NAME_MASK_ROM_ROWS / 3;  // of one share
  localparam integer LEVELS = $clog2(ROWS);

`include "NAME_mask_rom.vh"

  localparam integer PAGE_ROWS = MASK_ROM_PAGE_ROWS;

  wire [3*ROWS-1:0] weights;
  NAME_product #(
      .ROWS(3 * ROWS), .COLUMNS(`NAME_LABEL_BITS), .MATRIX(`NAME_WEIGHTS_OF_KEY)
  ) u_weights (.vector_i(key_i), .product_o(weights));

  genvar page, share, level, j;
  generate
    for (page = 0; page * PAGE_ROWS < 3 * ROWS; page = page + 1) begin : g_page
      localparam [PAGE_ROWS*N-1:0] PAGE = mask_rom_page(page);
      for (j = 0; j < PAGE_ROWS && page * PAGE_ROWS + j < 3 * ROWS; j = j + 1) begin : g_row
        localparam [N-1:0] CELLS = PAGE[j*N+:N];
        wire [N-1:0] weighted = weights[page*PAGE_ROWS+j] ? CELLS : {N{1'b0}};
      end
    end

    for (share = 0; share < 3; share = share + 1) begin : g_share
      for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
        for (j = 0; (j << level) < ROWS; j = j + 1) begin : g_node
          wire [N-1:0] sum;  // of up to 2^level neighbouring rows
          if (level == 0) begin : g_leaf
            localparam integer ROW = share * ROWS + j;
            assign sum = g_page[ROW/PAGE_ROWS].g_row[ROW%PAGE_ROWS].weighted;
          end else if (((2 * j + 1) << level) < 2 * ROWS) begin : g_pair
            assign sum = g_level[level-1].g_node[2*j].sum ^ g_level[level-1].g_node[2*j+1].sum;
          end else begin : g_single
            assign sum = g_level[level-1].g_node[2*j].sum;
          end
        end
      end
      assign shares_o[share*N+:N] = g_level[LEVELS].g_node[0].sum;
    end
  endgenerate
endmodule

`default_nettype wire
