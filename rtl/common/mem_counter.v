// A counter that stops at its largest value. An event on the clock of a clear counts after it.

`default_nettype none

module NAME_mem_counter #(
    parameter integer BITS = 1  // width of the count
) (
    input  wire            clk_i,
    input  wire            rst_ni,
    input  wire            clear_i,
    input  wire            event_i,
    output reg  [BITS-1:0] count_o
);
  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      count_o <= 0;
    end else if (clear_i) begin
      // With `if`, the unknown status of an unwritten word is no event in simulation.
      count_o <= 0;
      if (event_i) count_o <= 1;
    end else if (event_i && !(&count_o)) begin
      count_o <= count_o + 1'b1;
    end
  end
endmodule

`default_nettype wire
