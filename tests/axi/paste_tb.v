// A system around an instantiation that is pasted from the datasheet into pasted.v. Its RAM is
// loaded from image.hex. +break=RULE makes its managers break a rule of AXI.

module paste_tb;
  reg clk = 0, rst_n = 0;
  reg [31:0] axi_awaddr = 0, axi_araddr = 0, axi_wdata = 0, axil_wdata = 0;
  reg [11:0] axil_awaddr = 0, axil_araddr = 0;
  reg [7:0] axi_awlen = 0;
  reg axi_awvalid = 0, axi_wvalid = 0, axi_arvalid = 0, axi_rready = 1;
  reg axil_awvalid = 0, axil_wvalid = 0, axil_arvalid = 0, axil_rready = 1;
  wire [3:0] axi_awid = 0, axi_arid = 0, axi_awcache = 0, axi_arcache = 0;
  wire [3:0] axi_wstrb = 4'b0001, axil_wstrb = 4'hf;
  wire [7:0] axi_arlen = 0;
  wire [2:0] axi_awsize = 2, axi_arsize = 2;
  wire [2:0] axi_awprot = 0, axi_arprot = 0, axil_awprot = 0, axil_arprot = 0;
  wire [1:0] axi_awburst = 1, axi_arburst = 1;
  wire axi_awlock = 0, axi_arlock = 0, axi_wlast = 1, axi_bready = 1, axil_bready = 1, ram_gnt = 1;
  wire axi_awready, axi_wready, axi_bvalid, axi_arready, axi_rlast, axi_rvalid, irq, idle;
  wire axil_awready, axil_wready, axil_bvalid, axil_arready, axil_rvalid, ram_we;
  wire [3:0] axi_bid, axi_rid;
  wire [1:0] axi_bresp, axi_rresp, axil_bresp, axil_rresp;
  wire [31:0] axi_rdata, axil_rdata;
  wire [9:0] ram_addr;
  wire [47:0] ram_wdata, ram_wmask;
  tri0 ram_en, ram_req;  // each top drives one
  reg [47:0] ram[0:1023], ram_rdata;
  reg ram_rvalid = 0;

`include "pasted.v"

  always #1 clk = !clk;

  always @(posedge clk) begin
    if ($time > 2000) $fatal;
    if ((ram_en || ram_req) && ram_we) ram[ram_addr] <= ram_wdata;
    ram_rdata  <= ram[ram_addr];
    ram_rvalid <= ram_req;
    if (axi_awready) axi_awvalid <= 0;
    if (axi_wready) axi_wvalid <= 0;
    if (axi_arready) axi_arvalid <= 0;
  end

  task automatic read(input [31:0] address);
    begin
      {axi_araddr, axi_arvalid} = {address, 1'b1};
      @(posedge axi_rvalid) @(negedge clk) $display("%h: %b %h", address, axi_rresp, axi_rdata);
      @(negedge clk);
    end
  endtask

  task automatic write_byte(input [31:0] address, input [7:0] value);
    begin
      {axi_awaddr, axi_wdata[7:0], axi_awvalid, axi_wvalid} = {address, value, 2'b11};
      @(posedge axi_bvalid) @(negedge clk) $display("%h: %b", address, axi_bresp);
    end
  endtask

  // Each of these channels is left waiting, and then changes its mind.
  task automatic misbehave(input [8*16-1:0] rule);
    begin
      axi_wvalid = rule == "wdata";
      {axi_rready, axi_arvalid} = rule == "arvalid" ? 2'b01 : 2'b10;
      axil_awvalid = rule == "lite_awaddr";
      axil_wvalid = rule == "lite_wvalid";
      {axil_rready, axil_arvalid} = rule == "lite_araddr" ? 2'b01 : 2'b10;
      repeat (8) @(negedge clk) {axi_awvalid, axi_arvalid} = {rule == "awaddr", rule == "arvalid"};
      {axi_wdata, axi_awaddr, axil_awaddr, axil_araddr} = -1;
      {axi_arvalid, axil_wvalid} = 0;
      @(negedge clk) axi_awlen = rule == "wlast";
    end
  endtask

  reg [8*16-1:0] rule;
  initial begin
    $readmemh("image.hex", ram);
    // The first read is offered in reset, and must not be lost.
    fork
      #9 rst_n = 1;
      #2 read(32'h8000_0000);
    join
    if ($value$plusargs("break=%s", rule)) misbehave(rule);
    write_byte(32'h8000_0004, 8'haa);
    read(32'h8000_0004);
    read(32'h8000_0ffc);
    read(32'h8000_1000);
    read(32'h7fff_fffc);
    read(32'h0000_0000);
    $finish(0);
  end
endmodule
