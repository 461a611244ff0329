// The guard of an address: a pattern on some parity cells. A controller adds it to each word that
// it writes, and removes it from each word that it reads. A word of all zeros, of all ones, or from
// an address that differs in one bit is then uncorrectable. That holds if no cell is wrong as well:
// a flip, or a stuck cell that the mask left wrong, can make such a word pass as corrected.
//
// The pattern is affine in the address. Row 0 of the guard ROM is the pattern of address 0, and
// row i + 1 is added to it if address bit i is set.

`include "NAME_params.vh"
`default_nettype none

module NAME_guard #(
    parameter integer ENABLE = 0,    // 0: the pattern is zero
    parameter integer ADDR_BITS = 1  // width of a word's address
) (
    input  wire [ADDR_BITS-1:0]    addr_i,
    output wire [`NAME_LENGTH-1:0] guard_o
);
  localparam integer N = `NAME_LENGTH;

`include "NAME_guard_rom.vh"

  genvar i;
  generate
    for (i = 0; i <= ADDR_BITS; i = i + 1) begin : g_term
      localparam [N-1:0] TERM = ENABLE != 0 ? guard_rom(i) : {N{1'b0}};
      wire [N-1:0] so_far;  // with the lowest i bits of the address
      if (i == 0) begin : g_constant
        assign so_far = TERM;
      end else begin : g_bit
        assign so_far = g_term[i-1].so_far ^ (addr_i[i-1] ? TERM : {N{1'b0}});
      end
    end
  endgenerate

  assign guard_o = g_term[ADDR_BITS].so_far;
endmodule

`default_nettype wire
