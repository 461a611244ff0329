// Assertions. The macro below takes the name of a rule and a condition that must be true at every
// rising edge of clk_i while rst_ni is high. It stands among a module's items, with no semicolon.
//
// It expands to nothing unless RMSTUCK_ASSERTIONS is defined. A simulator then stops at a broken
// rule and prints its name, after the path of the instance. An unknown condition breaks no rule.
// A formal tool that also defines FORMAL gets an assert statement.

`ifndef NAME_ASSERT_VH
`define NAME_ASSERT_VH

`ifndef RMSTUCK_ASSERTIONS
`define NAME_ASSERT(title, condition)
`elsif FORMAL
`define NAME_ASSERT(title, condition) \
  always @* begin : title \
    if (rst_ni) assert (condition); \
  end
`else
`define NAME_ASSERT(title, condition) \
  always @(posedge clk_i or negedge rst_ni) begin : title \
    if (!rst_ni) begin \
    end else if (!(condition)) $fatal(1, "broken rule: %m"); \
  end
`endif

`endif
