// Reads the preloaded memory, then wears one word out, and prints each response.

`include "ecc_params.vh"
`default_nettype none

module tb;
  reg                       clk = 1'b0;
  reg                       rst_n = 1'b0;
  reg                       req_valid = 1'b0;
  wire                      req_ready;
  reg                       req_write = 1'b0;
  reg  [7:0]                req_addr = 8'd0;
  reg  [`ecc_DATA_BITS-1:0] req_data = 0;
  wire                      rsp_valid;
  wire [`ecc_DATA_BITS-1:0] rsp_data;
  wire [1:0]                rsp_status;

  top dut (
      .clk_i       (clk),
      .rst_ni      (rst_n),
      .req_valid_i (req_valid),
      .req_ready_o (req_ready),
      .req_write_i (req_write),
      .req_addr_i  (req_addr),
      .req_data_i  (req_data),
      .rsp_valid_o (rsp_valid),
      .rsp_data_o  (rsp_data),
      .rsp_status_o(rsp_status)
  );

  always #5 clk = !clk;

  // One request and its response. Inputs change at the falling edge.
  task request(input [8*24-1:0] title, input write, input [7:0] addr,
               input [`ecc_DATA_BITS-1:0] data);
    integer clocks;
    begin
      req_valid = 1'b1;
      req_write = write;
      req_addr  = addr;
      req_data  = data;
      while (!req_ready) @(negedge clk);
      @(negedge clk) req_valid = 1'b0;
      for (clocks = 1; !rsp_valid; clocks = clocks + 1) @(negedge clk);
      $write("%-24s status %0d after %2d clocks", title, rsp_status, clocks);
      if (write || rsp_status == 2'd2) $display;
      else $display(": %s", text(rsp_data));
      @(negedge clk);
    end
  endtask

  // Firmware is little-endian, and Verilog's strings start at the highest byte.
  function [`ecc_DATA_BITS-1:0] text(input [`ecc_DATA_BITS-1:0] data);
    integer i;
    for (i = 0; i < `ecc_DATA_BITS; i = i + 8) text[i+:8] = data[`ecc_DATA_BITS-8-i+:8];
  endfunction

  localparam READ = 1'b0;
  localparam WRITE = 1'b1;

  initial begin
    @(negedge clk) rst_n = 1'b1;
    request("read the firmware", READ, 0, 0);
    request("write a healthy word", WRITE, 9, text("healthy!"));

    dut.u_ram.stick(9, 3, 1'b1);
    dut.u_ram.stick(9, 17, 1'b0);
    dut.u_ram.stick(9, 42, 1'b1);
    dut.u_ram.stick(9, `ecc_LENGTH - 1, 1'b0);
    request("write over 4 stuck cells", WRITE, 9, text("survives"));
    request("read it", READ, 9, 0);

    dut.u_ram.flip(9, 20);
    request("read it with a flip", READ, 9, 0);

    dut.u_ram.flip(9, 21);
    request("read it with two", READ, 9, 0);
    $finish;
  end
endmodule

`default_nettype wire
