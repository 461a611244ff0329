// Makes two writes to c_mem, the second while the first is under way, and breaks one of its rules.

`include "c_params.vh"

module rules_tb #(
    // 0: none; 1: withdraws the second request; 2: changes its address; 3: changes its data;
    // 4: changes the first one's data after it was taken
    parameter integer BREAKS = 0,
    parameter integer LATE_DATA = 0
);
  reg clk = 1'b0, rst_n = 1'b1, valid = 1'b0, addr = 1'b0;
  reg [`c_DATA_BITS-1:0] data = 0;
  reg [`c_LENGTH-1:0] stored;
  wire ram_we, ready;
  wire [`c_LENGTH-1:0] ram_wdata;

  c_mem #(.DEPTH(2), .LATE_DATA(LATE_DATA)) u_mem (
      .clk_i(clk), .rst_ni(rst_n), .req_valid_i(valid), .req_ready_o(ready), .req_write_i(1'b1),
      .req_addr_i(addr), .req_data_i(data), .req_verify_i(1'b1), .req_stuck_en_i({`c_SLOTS{1'b0}}),
      .req_stuck_cell_i({`c_SLOTS * `c_M{1'b0}}), .req_stuck_value_i({`c_SLOTS{1'b0}}),
      .rsp_ready_i(1'b1), .ram_we_o(ram_we), .ram_wdata_o(ram_wdata), .ram_rdata_i(stored),
      .inject_i({`c_LENGTH{1'b0}}), .clear_i(1'b0));

  always @(posedge clk) if (ram_we) stored <= ram_wdata;

  task clock;
    begin
      #1 clk = 1'b1;
      #1 clk = 1'b0;
    end
  endtask

  initial begin
    #1 rst_n = 1'b0;
    #1 {rst_n, valid} = 2'b11;
    clock;
    if (BREAKS == 4) valid = 1'b0;
    clock;
    if (BREAKS == 1) valid = 1'b0;
    if (BREAKS == 2) addr = 1'b1;
    if (BREAKS >= 3) data = 1;
    while (!ready) clock;
    clock;
    $display("no rule broken");
  end
endmodule
