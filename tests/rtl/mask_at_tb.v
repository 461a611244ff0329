// Counts the indices at which c_mask_at differs from what masks.hex implies.

`include "c_params.vh"
`include "c_tables.vh"

module mask_at_tb #(
    parameter integer MASKS = 1  // lines in masks.hex
);
  localparam integer BITS = `c_INDEX_BITS;

  reg clk = 1'b0;
  reg [BITS-1:0] index;
  wire [`c_LENGTH-1:0] mask;
  c_mask_at u_mask_at (.clk_i(clk), .index_i(index), .mask_o(mask));

  reg [`c_LENGTH-1:0] masks[0:MASKS-1];
  integer listed, number, wrong;

  // The index changes again before the mask is read, which shows a path around the register.
  task check(input [`c_LENGTH-1:0] expected, input complement);
    integer i;
    begin
      index[0] = complement;
      for (i = 1; i < BITS; i = i + 1) index[i] = number[BITS-1-i];
      #1 clk = 1'b1;
      #1 clk = 1'b0;
      index = ~index;
      #1 if (mask !== (complement && MASKS > 1 ? ~expected : expected)) wrong = wrong + 1;
    end
  endtask

  task check_next_entry(input [`c_LENGTH-1:0] expected);
    begin
      check(expected, 1'b0);
      check(expected, 1'b1);
      number = number + 1;
    end
  endtask

  initial begin
    $readmemh("masks.hex", masks);
    number = 0;
    wrong = 0;
    for (listed = 0; listed < MASKS; listed = listed + 1)
      if (masks[listed][`c_FIRST_LABEL_CELL] !== 1'b1) check_next_entry(masks[listed]);
    while (number < 1 << (BITS - 1)) check_next_entry({`c_LENGTH{1'b0}});
    $display("%0d wrong", wrong);
  end
endmodule
