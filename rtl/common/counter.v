// Counts events, and stops at its largest value. An event on the clock of a clear counts after it.
// An owner that clears the counter after each reset may tie rst_ni high, for smaller flip-flops.

`default_nettype none

module NAME_counter #(
    parameter integer BITS = 1  // width of the count
) (
    input  wire            clk_i,
    input  wire            rst_ni,
    input  wire            clear_i,
    input  wire            event_i,
    output reg  [BITS-1:0] count_o
);
  localparam [BITS-1:0] ZERO = 0, ONE = 1;

  // An `if` takes an unknown condition as false. So in a four-state simulation an unknown event,
  // such as the status of a word that was never written, leaves the count known.
  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      count_o <= ZERO;
    end else if (clear_i) begin
      count_o <= ZERO;
      if (event_i) count_o <= ONE;
    end else if (event_i && !(&count_o)) begin
      count_o <= count_o + ONE;
    end
  end
endmodule

`default_nettype wire
