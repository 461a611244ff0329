// The part of a 32-bit register that software can write: BITS bits, from bit LOWEST up. A write
// changes only the bytes whose strobes are set. The bits take their first value while fresh_i is
// high, and not from the reset itself, since flip-flops with a reset are much larger.

`default_nettype none

module NAME_axi_field #(
    parameter integer LOWEST = 0,  // the first of its bits in the register
    parameter integer BITS = 1,    // how many it has
    parameter integer INITIAL = 0  // the whole register after reset
) (
    input  wire            clk_i,
    input  wire            fresh_i,  // the first clock after reset, which has no write
    input  wire            write_i,
    input  wire [3:0]      wstrb_i,
    input  wire [31:0]     wdata_i,
    output wire [BITS-1:0] value_o
);
  reg [BITS-1:0] value_d, value_q;

  wire [3:0] load = wstrb_i & {4{write_i}};
  wire [3:0] keep = ~load & {4{~fresh_i}};

  integer i;
  always @* begin
    for (i = LOWEST; i < LOWEST + BITS; i = i + 1)
      value_d[i-LOWEST] = (wdata_i[i] & load[i/8]) | (value_q[i-LOWEST] & keep[i/8]) |
                          (INITIAL[i] & fresh_i);
  end

  always @(posedge clk_i) value_q <= value_d;

  assign value_o = value_q;
endmodule

`default_nettype wire
