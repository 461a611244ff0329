// The claim about a read, for each mask in masks.vh: it reads as zero data.

`include "core_params.vh"
`include "formal.vh"
`include "masks.vh"
`default_nettype none

module mask_read (
    input  wire [3:0]                             mutant_i,
    // {which mask, flips}. One port, as its order is that of the search.
    input  wire [$clog2(`MASKS)+`core_LENGTH-1:0] case_i,
    output wire                                   fail_o
);
  localparam integer N = `core_LENGTH;
  localparam integer INDEX = $clog2(`MASKS);
  localparam [`MASKS*N-1:0] LIST = `MASK_LIST;

  wire [N-1:0] flips = case_i[N-1:0];
  reg [N-1:0] word;
  integer k;
  always @* begin
    word = LIST[N-1:0];
    for (k = 1; k < `MASKS; k = k + 1) if (case_i[N+:INDEX] == k[INDEX-1:0]) word = LIST[k*N+:N];
  end

  wire [`READING_BITS-1:0] reading;
  decode u_decode (.mutant_i(mutant_i), .word_i(word ^ flips), .reading_o(reading));
  read_claim u_read (
      .data_i({`core_DATA_BITS{1'b0}}),
      .flips_i(flips),
      .reading_i(reading),
      .broken_o(fail_o)
  );
endmodule

`default_nettype wire
