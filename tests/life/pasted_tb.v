// The datasheet's instantiation of NAME_nvm, included as pasted.vh, in front of a RAM that stalls,
// answers late, changes only the cells of the write mask, and has stuck cells. It prints PASS.

`default_nettype none

module pasted_tb;
  localparam integer WORD = 1023;
  localparam [79:0] STUCK = 80'h0100_0010_0000_0080_0001;

  reg clk = 0, rst_n = 1, nvm_req_valid = 0, nvm_req_write;
  reg [63:0] nvm_req_data;
  reg [7:0] nvm_req_be;
  wire [9:0] nvm_req_addr = WORD;
  wire [9:0] array_addr;
  wire nvm_rsp_ready = 1;
  wire nvm_req_ready, nvm_rsp_valid, nvm_rsp_write, nvm_rsp_retried, nvm_idle, array_req, array_we;
  wire [63:0] nvm_rsp_data;
  wire [1:0] nvm_rsp_status;
  wire [79:0] nvm_rsp_stuck, array_wdata, array_wmask;

  reg [79:0] cells = 80'h1234_5678_9abc_def0_1357, read;
  reg [4:0] answers = 0;
  reg array_gnt = 0;
  wire array_rvalid = answers[4];
  wire [79:0] array_rdata = array_rvalid ? read : 80'bx;
  wire [79:0] changing = array_wmask & ~STUCK;
  wire granted = rst_n && array_req && array_gnt;

  `include "pasted.vh"

  always #5 clk = !clk;
  always @(posedge clk) begin
    array_gnt <= !array_gnt;
    answers   <= {answers[3:0], granted};
    if (granted && array_addr !== WORD) $fatal(1, "a wrong address");
    if (granted && array_we) cells <= cells & ~changing | array_wdata & changing;
    if (granted) read <= array_we ? 80'bx : cells;
  end

  task request(input write, input [63:0] data, input [7:0] be);
    begin
      {nvm_req_valid, nvm_req_write, nvm_req_data, nvm_req_be} <= {1'b1, write, data, be};
      @(posedge clk) while (!nvm_req_ready) @(posedge clk);
      nvm_req_valid <= 0;
      @(posedge clk) while (!nvm_rsp_valid) @(posedge clk);
      if ({nvm_rsp_write, nvm_rsp_status} !== {write, 2'd0}) $fatal(1, "a wrong status");
    end
  endtask

  initial begin
    #1 rst_n = 0;
    #11 rst_n = 1;
    request(1, 64'h0123_4567_89ab_cdef, 8'hff);
    request(1, 64'hffff_ffff_ffff_ffff, 8'h81);
    request(0, 64'bx, 8'bx);
    if (nvm_rsp_data !== 64'hff23_4567_89ab_cdff) $fatal(1, "wrong data");
    @(posedge clk) if (nvm_idle === 1'b1) $display("PASS");
    $finish;
  end
  initial #50000 $fatal(1, "no response");
endmodule

`default_nettype wire
