// Prints the clocks that a verified write, an unverified write and a read take, each alone, in
// front of a healthy word. The core is paper8, named p.

module clocks_tb #(
    parameter integer QUICK_READS = 0
);

  reg clk = 0, rst_n = 1, valid = 0, write = 0, verify = 0;
  reg [7:0] word, ram_rdata;
  wire ready, answered, ram_en, ram_we;
  wire [7:0] ram_wdata;

  p_mem #(
      .QUICK_READS(QUICK_READS)
  ) u_mem (
      .clk_i            (clk),
      .rst_ni           (rst_n),
      .req_valid_i      (valid),
      .req_ready_o      (ready),
      .req_write_i      (write),
      .req_addr_i       (10'd0),
      .req_data_i       (4'd9),
      .req_verify_i     (verify),
      .req_stuck_en_i   (2'd0),
      .req_stuck_cell_i (6'd0),
      .req_stuck_value_i(2'd0),
      .rsp_valid_o      (answered),
      .rsp_ready_i      (1'b1),
      .ram_en_o         (ram_en),
      .ram_we_o         (ram_we),
      .ram_wdata_o      (ram_wdata),
      .ram_rdata_i      (ram_rdata),
      .inject_i         (8'd0),
      .clear_i          (1'b0)
  );

  always @(posedge clk) begin
    if (ram_en && ram_we) word <= ram_wdata;
    if (ram_en && !ram_we) ram_rdata <= word;
  end

  task tick;
    begin
      #1 clk = 1;
      #1 clk = 0;
    end
  endtask

  task measure(input is_write, input is_verified);
    integer clocks;
    begin
      repeat (4) tick;
      if (!ready) $fatal;
      {valid, write, verify} = {1'b1, is_write, is_verified};
      tick;
      valid = 0;
      for (clocks = 1; !answered && clocks < 100; clocks = clocks + 1) tick;
      $display("%0d", clocks);
    end
  endtask

  initial begin
    #1 rst_n = 0;
    #1 rst_n = 1;
    measure(1, 1);
    measure(1, 0);
    measure(0, 0);
  end

endmodule
