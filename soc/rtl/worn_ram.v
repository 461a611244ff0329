// A single-port RAM whose cells stick and flip. It starts with image.mem, and suffers the faults of
// faults.txt, which has a line for each in the order of time: `CLOCK WORD CELL KIND`. Kinds 0 and 1
// stick the cell at that value for good, and kind 2 inverts it until the next write. A cell that is
// already stuck, or that this RAM does not have, is left alone.

`default_nettype none

module worn_ram #(
    parameter integer DEPTH = 2,  // words
    parameter integer WIDTH = 1   // cells in a word
) (
    input  wire                     clk_i,
    input  wire                     en_i,
    input  wire                     we_i,
    input  wire [$clog2(DEPTH)-1:0] addr_i,
    input  wire [WIDTH-1:0]         wdata_i,
    output reg  [WIDTH-1:0]         rdata_o
);
  localparam integer FIELDS = 4, FLIP = 2;

  reg [WIDTH-1:0] cells[0:DEPTH-1];
  reg [WIDTH-1:0] stuck[0:DEPTH-1];

  integer file;  // 0 after the last fault
  integer due, position, kind;
  reg [$clog2(DEPTH)-1:0] word;

  // A model, not a circuit: one clock can change a word many times.
  // verilator lint_off BLKSEQ
  task read_next_fault;
    if ($fscanf(file, "%d %d %d %d", due, word, position, kind) != FIELDS) file = 0;
  endtask

  integer clock, i;
  initial begin
    $readmemh("image.mem", cells);
    for (i = 0; i < DEPTH; i = i + 1) stuck[i] = {WIDTH{1'b0}};
    clock = 0;
    file = $fopen("faults.txt", "r");
    read_next_fault;
  end

  always @(posedge clk_i) begin
    while (file != 0 && due <= clock) begin
      if (position < WIDTH && !stuck[word][position]) begin
        cells[word][position] = kind == FLIP ? ~cells[word][position] : kind[0];
        stuck[word][position] = kind != FLIP;
      end
      read_next_fault;
    end
    clock = clock + 1;

    if (en_i && we_i) cells[addr_i] = (cells[addr_i] & stuck[addr_i]) | (wdata_i & ~stuck[addr_i]);
    if (en_i && !we_i) rdata_o <= cells[addr_i];
  end
  // verilator lint_on BLKSEQ
endmodule

`default_nettype wire
