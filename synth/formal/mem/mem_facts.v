// What is true of a word in the RAM, by the combinational core and the model's masks and guards.
// None of it comes from the controller.

`include "core_params.vh"
`include "formal.vh"
`include "guards.vh"
`include "masks.vh"
`include "mem.vh"
`default_nettype none

module mem_facts #(
    parameter integer GUARD = 0
) (
    input  wire [1:0]                 addr_i,
    input  wire [`core_DATA_BITS-1:0] data_i,
    input  wire [`core_LENGTH-1:0]    stuck_i,
    input  wire [`core_LENGTH-1:0]    values_i,       // of the stuck cells
    input  wire [`core_LENGTH-1:0]    written_i,
    input  wire [`core_LENGTH-1:0]    cells_i,
    input  wire [`LIST_BITS-1:0]      list_i,

    output wire [`core_DATA_BITS-1:0] read_data_o,    // the decoder's reading of the cells
    output wire [1:0]                 read_status_o,
    // Counts of cells are thresholds: bit k says that there are k or more.
    output wire [`MOST_CELLS:0]       stuck_o,
    output wire [`MOST_CELLS:0]       wrong_o,        // cells that differ from the word written
    // The least of that under any mask of data_i. In the linear family, that under the masks which
    // agree with each stuck cell unless the stuck cells below it forbid that.
    output reg  [`MOST_CELLS:0]       fewest_o,
    output wire                       list_exact_o,   // it gives the stuck cells, and no others
    output wire                       spoilable_o,    // each of t + 1 columns has a healthy cell
    output reg                        foreign_o       // all 0, all 1, or a neighbouring address's
);
  localparam integer N = `core_LENGTH;
  localparam integer M = `core_M;
  localparam integer SLOTS = `core_SLOTS;
  localparam integer COLUMNS = `core_CORRECT + 1;
  localparam [`MASKS*N-1:0] MASKS = `MASK_LIST;
  localparam [4*N-1:0] GUARDS = `GUARD_LIST;

  function automatic [`MOST_CELLS:0] count(input [N-1:0] cells);
    integer i;
    begin
      count = 1;
      for (i = 0; i < N; i = i + 1) count = count | ((count << 1) & {`MOST_CELLS + 1{cells[i]}});
    end
  endfunction

  function automatic [N-1:0] guard_of(input [1:0] address);
    integer a;
    begin
      guard_of = 0;
      for (a = 0; a < 4; a = a + 1) if (GUARD != 0 && address == a[1:0]) guard_of = GUARDS[a*N+:N];
    end
  endfunction

  wire [`core_FLIPS_BITS-1:0] unused_flips;
  decode u_decode (
      .mutant_i (4'd0),
      .word_i   (cells_i ^ guard_of(addr_i)),
      .reading_o({read_data_o, read_status_o, unused_flips})
  );

  // The whole encoder would not do: that of a linear code takes clocks.
  wire [N-1:0] codeword;
  core_codeword u_codeword (
      .data_i(data_i),
      .word_o(codeword)
  );

  wire [N-1:0] wanted = values_i ^ codeword ^ guard_of(addr_i);
  wire [N-1:0] mask_if_bit_0 = cells_i ^ codeword ^ guard_of(addr_i ^ 2'd1);
  wire [N-1:0] mask_if_bit_1 = cells_i ^ codeword ^ guard_of(addr_i ^ 2'd2);

  reg [N-1:0]       mask;
  reg [N-1:0]       named;
  reg [N-1:0]       listed_at_0;
  reg [N-1:0]       listed_at_1;
  reg [COLUMNS-1:0] healthy;
  reg [`MASKS-1:0]  left;      // the masks that the stuck cells so far allow
  reg [`MASKS-1:0]  agreeing;
  reg [N-1:0]       refused;
  integer k, x;
  always @* begin
    fewest_o  = {`MOST_CELLS + 1{1'b1}};
    foreign_o = ~|cells_i || &cells_i;
    for (k = 0; k < `MASKS; k = k + 1) begin
      mask      = MASKS[k*N+:N];
      fewest_o  = fewest_o & count(stuck_i & (wanted ^ mask));
      foreign_o = foreign_o || mask_if_bit_0 == mask || mask_if_bit_1 == mask;
    end

    left = {`MASKS{1'b1}};
    for (x = 0; x < N; x = x + 1) begin
      for (k = 0; k < `MASKS; k = k + 1) agreeing[k] = left[k] && MASKS[k*N+x] == wanted[x];
      refused[x] = stuck_i[x] && agreeing == 0;
      left = agreeing | (left & {`MASKS{!stuck_i[x] || refused[x]}});
    end
    if (`MEM_SOLVES) fewest_o = count(refused);

    listed_at_0 = 0;
    listed_at_1 = 0;
    for (k = 0; k < SLOTS; k = k + 1) begin
      named = {{N - 1{1'b0}}, list_i[k]} << list_i[SLOTS+k*M+:M];
      listed_at_0 = listed_at_0 | (named & {N{!list_i[`LIST_BITS-SLOTS+k]}});
      listed_at_1 = listed_at_1 | (named & {N{list_i[`LIST_BITS-SLOTS+k]}});
    end

    healthy = 0;
    for (k = 0; k + COLUMNS <= N; k = k + COLUMNS) healthy = healthy | ~stuck_i[k+:COLUMNS];
  end

  assign stuck_o      = count(stuck_i);
  assign wrong_o      = count(cells_i ^ written_i);
  assign list_exact_o = listed_at_0 == (stuck_i & ~values_i) && listed_at_1 == (stuck_i & values_i);
  assign spoilable_o  = &healthy;
endmodule

`default_nettype wire
