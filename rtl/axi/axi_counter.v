// A counter that stops at its largest value. An event on the clock of a clear counts after it.
// Its owner clears it after reset.

`default_nettype none

module NAME_axi_counter #(
    parameter integer BITS = 1  // its width: 1 to 32
) (
    input  wire        clk_i,
    input  wire        clear_i,
    input  wire        event_i,
    output reg  [31:0] count_o
);
  localparam [BITS-1:0] ZERO = 0, ONE = 1;

  reg [BITS-1:0] count_q;

  wire [BITS-1:0] step = event_i && !(&count_q) ? ONE : ZERO;

  always @(posedge clk_i) begin
    if (clear_i) count_q <= event_i ? ONE : ZERO;
    else count_q <= count_q + step;
  end

  always @* begin
    count_o = 32'd0;
    count_o[BITS-1:0] = count_q;
  end
endmodule

`default_nettype wire
