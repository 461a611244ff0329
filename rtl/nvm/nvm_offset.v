// The order in which a write of NAME_nvm tries masks. The index of each differs from that of the
// word's present mask by an offset, which this module steps through.
//
// The offset counts up from 0 in the bits that may vary; the user must ignore the others. The
// exception is offset 1, which comes last. It gives the complement of the present mask, which
// changes every cell that the present one keeps, so a short search must not settle on it.

`default_nettype none

module NAME_nvm_offset #(
    parameter integer BITS = 1  // width of the offset
) (
    input  wire            clk_i,
    input  wire            run_i,       // while it is low, the offset returns to 0
    input  wire            step_i,      // go on to the next offset
    input  wire [BITS-1:0] variable_i,  // the bits that may vary
    output reg  [BITS-1:0] offset_o,
    output wire            last_o       // it is the last; those after it mean nothing
);
  localparam [BITS-1:0] ZERO = 0, ONE = 1;

  // A carry runs through the bits that do not vary, as they are set for the addition.
  wire [BITS-1:0] from = offset_o == ZERO ? ONE : offset_o;
  wire [BITS-1:0] next = (from | ~variable_i) + ONE;
  wire wraps = next == ZERO;

  always @(posedge clk_i) begin
    if (!run_i) offset_o <= ZERO;
    else if (step_i) offset_o <= wraps ? ONE : next;
  end

  assign last_o = offset_o == ONE || (wraps && !variable_i[0]);
endmodule

`default_nettype wire
