// One of each thing that the mutator changes or leaves alone. example.txt lists its mutants.
`include "NAME_assert.vh"

module NAME_example #(
    parameter integer WIDTH = 2 + 2
) (
    input  wire             clk_i, rst_ni, a_i, b_i,
    output reg  [WIDTH-1:0] sum_o,
    output wire             y_o
);
  function automatic integer twice(input integer n);
    twice = n + n;
  endfunction

  function automatic either(input p, input q);
    either = p | q;
  endfunction

  localparam [WIDTH-1:0] POLYNOMIAL = twice(1) + 1;
  wire unused_bits = &sum_o;
  wire go = a_i && !b_i && sum_o[0];  // a && b
  NAME_other #(.SIZE(WIDTH - 1)) u_other (.clk_i(clk_i), .x_i(either(a_i, go)), .y_o(y_o));

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) sum_o <= {WIDTH{1'b0}};
    else if (go) sum_o <= (sum_o << 1) ^ (POLYNOMIAL & {WIDTH{a_i}});
  end

  `NAME_ASSERT(never_both, !(a_i && b_i))
`ifdef RMSTUCK_ASSERTIONS
  wire checked = a_i || b_i;
`endif
endmodule
