// What a word from the RAM decodes to, by the combinational decoder and the model's guard.

`include "core_params.vh"
`include "formal.vh"
`include "guards.vh"
`default_nettype none

module nvm_reading #(
    parameter integer GUARD = 0
) (
    input  wire [1:0]                  addr_i,
    input  wire [`core_LENGTH-1:0]     word_i,
    output wire [`core_LENGTH-1:0]     guard_o,
    output wire [`core_DATA_BITS-1:0]  data_o,
    output wire [1:0]                  status_o,
    output wire [`core_FLIPS_BITS-1:0] flips_o
);
  localparam integer N = `core_LENGTH;
  localparam [4*N-1:0] GUARDS = `GUARD_LIST;

  assign guard_o = GUARD != 0 ? GUARDS[addr_i*N+:N] : {N{1'b0}};
  decode u_decode (
      .mutant_i(4'd0), .word_i(word_i ^ guard_o), .reading_o({data_o, status_o, flips_o}));
endmodule

`default_nettype wire
