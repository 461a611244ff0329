// A user's design around c_nvm, on a RAM of one word. Inputs that should not matter are unknown.
// FAULT 1 withdraws a request, 2 changes one that waits, and 3 answers an access as it is granted.

`include "c_params.vh"
`default_nettype none

module user_tb #(
    parameter integer FAULT = 0
);
  localparam integer N = `c_LENGTH;
  localparam integer DATA = `c_DATA_BITS;

  reg clk = 1'b0, rst_n = 1'b0, valid = 1'b0, write = 1'bx, answers = 1'b0;
  reg [N-1:0] cells = 0, rdata;
  wire ready, rsp_valid, rsp_write, ram_req, ram_we;
  wire [1:0] status;
  wire [DATA-1:0] data;
  wire [N-1:0] stuck, wdata, wmask;

  c_nvm u_nvm (
      .clk_i(clk), .rst_ni(rst_n), .req_valid_i(valid), .req_ready_o(ready), .req_write_i(write),
      .req_addr_i(valid ? 10'd5 : 10'bx), .req_data_i(write ? 4'd9 : 4'bx),
      .req_be_i(write ? 1'b1 : 1'bx), .req_stuck_i(write ? {N{1'b0}} : {N{1'bx}}),
      .rsp_valid_o(rsp_valid), .rsp_ready_i(1'b1),
      .rsp_write_o(rsp_write), .rsp_data_o(data), .rsp_status_o(status), .rsp_stuck_o(stuck),
      .rsp_retried_o(), .ram_req_o(ram_req), .ram_gnt_i(1'b1), .ram_we_o(ram_we), .ram_addr_o(),
      .ram_wdata_o(wdata), .ram_wmask_o(wmask), .ram_rvalid_i(FAULT == 3 ? ram_req : answers),
      .ram_rdata_i(rdata), .idle_o());

  always #1 clk = !clk;

  always @(posedge clk) begin
    answers <= ram_req;
    rdata <= ram_req && !ram_we ? cells : {N{1'bx}};
    if (ram_we) cells <= (cells & ~wmask) | (wdata & wmask);
    if (rst_n && rsp_valid !== 1'b0) begin
      $display("%0s: data %h, status %0d, stuck %h", rsp_write ? "write" : "read",
               data, status, stuck);
    end
  end

  task automatic request(input is_write);
    begin
      {valid, write} <= {1'b1, is_write};
      @(posedge clk);
      while (!ready) begin
        if (FAULT == 1) valid <= 1'b0;
        if (FAULT == 2) write <= !is_write;
        @(posedge clk);
      end
      {valid, write} <= 2'b0x;
    end
  endtask

  initial begin
    $display("parameters %0d %0d %0d %0d %0d", u_nvm.DEPTH, u_nvm.GUARD, u_nvm.SEARCH,
             u_nvm.MAX_WRITES, u_nvm.MAX_READS);
    @(posedge clk) rst_n <= 1'b1;
    request(1'b0);
    request(1'b1);
    request(1'b0);
    repeat (4) @(posedge clk);
    $finish;
  end
endmodule

`default_nettype wire
