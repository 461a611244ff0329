// For a code without masks, and any word at all: if the decoder does not flag it, then the codeword
// of the data that it gives lies just as many flips away as it counts. So it never corrects too far.

`include "core_params.vh"
`include "formal.vh"
`default_nettype none

module bounded_distance (
    input  wire [3:0]              mutant_i,
    input  wire [`core_LENGTH-1:0] word_i,
    output wire                    fail_o
);
  localparam integer N = `core_LENGTH;
  localparam integer DISTANCE = $clog2(N + 1);

  wire [`core_DATA_BITS-1:0] data;
  wire failed, unused_corrected;
  wire [`core_FLIPS_BITS-1:0] count;
  decode u_decode (
      .mutant_i(mutant_i),
      .word_i(word_i),
      .reading_o({data, failed, unused_corrected, count})
  );

  wire [N-1:0] codeword;
  wire [`core_UNMASKED_BITS-1:0] unused_unmasked;
  encode u_encode (
      .mutant_i(4'd0),
      .data_i(data),
      .list_i({`LIST_BITS{1'b0}}),
      .word_o(codeword),
      .unmasked_o(unused_unmasked)
  );

  reg [DISTANCE-1:0] distance;
  integer x;
  always @* begin
    distance = 0;
    for (x = 0; x < N; x = x + 1) distance = distance + {{DISTANCE - 1{1'b0}}, codeword[x] ^ word_i[x]};
  end

  assign fail_o = !failed && distance != {{DISTANCE - `core_FLIPS_BITS{1'b0}}, count};
endmodule

`default_nettype wire
