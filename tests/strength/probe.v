// Stands in for the kit's memory check, so that the vectors alone are measured. It picks the mutant
// and saves the coverage.
module core_tb_mem #(
    parameter integer DETECT = 0,
    parameter integer PATIENCE = 1
) (
    input  wire start_i,
    output reg  done_o
);

  reg [15:0] mutant;

  initial begin
    done_o = 0;
    if (!$value$plusargs("mutant=%d", mutant)) mutant = 0;
    #1 wait (start_i);
`ifdef COVERAGE
    $c("Verilated::threadContextp()->coveragep()->write();");
`endif
    done_o = 1;
  end

endmodule
