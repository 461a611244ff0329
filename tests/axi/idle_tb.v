// c_axi with only the three valids of its register port connected, and a RAM full of X.

module idle_tb;
  reg clk = 0, rst_n = 0, awvalid = 0, wvalid = 0, arvalid = 0;
  reg [1:0] wstrb, byte_resp, word_resp;
  reg [`c_LENGTH-1:0] ram[0:3], ram_rdata;
  wire awready, wready, bvalid, arready, rvalid, irq, ram_en, ram_we;
  wire [1:0] bresp, rresp, ram_addr;
  wire [15:0] rdata;
  wire [`c_LENGTH-1:0] ram_wdata;
  integer visits = 0;

  c_axi #(
      .DEPTH         (4),
      .ZERO_INIT     (0),
      .SCRUB_INTERVAL(1)
  ) u_axi (
      .clk_i         (clk),
      .rst_ni        (rst_n),
      .s_axi_awid    (4'd0),
      .s_axi_awaddr  (32'd2),
      .s_axi_awlen   (8'd0),
      .s_axi_awsize  (3'd1),
      .s_axi_awburst (2'd1),
      .s_axi_awvalid (awvalid),
      .s_axi_awready (awready),
      .s_axi_wdata   (16'hbeef),
      .s_axi_wstrb   (wstrb),
      .s_axi_wlast   (1'b1),
      .s_axi_wvalid  (wvalid),
      .s_axi_wready  (wready),
      .s_axi_bresp   (bresp),
      .s_axi_bvalid  (bvalid),
      .s_axi_bready  (1'b1),
      .s_axi_arid    (4'd0),
      .s_axi_araddr  (32'd2),
      .s_axi_arlen   (8'd0),
      .s_axi_arsize  (3'd1),
      .s_axi_arburst (2'd1),
      .s_axi_arvalid (arvalid),
      .s_axi_arready (arready),
      .s_axi_rdata   (rdata),
      .s_axi_rresp   (rresp),
      .s_axi_rvalid  (rvalid),
      .s_axi_rready  (1'b1),
      .s_axil_awvalid(1'b0),
      .s_axil_wvalid (1'b0),
      .s_axil_arvalid(1'b0),
      .irq_o         (irq),
      .ram_en_o      (ram_en),
      .ram_we_o      (ram_we),
      .ram_addr_o    (ram_addr),
      .ram_wdata_o   (ram_wdata),
      .ram_rdata_i   (ram_rdata)
  );

  always #1 clk = !clk;

  always @(posedge clk) begin
    if (rst_n && ^{awready, wready, bvalid, arready, rvalid, irq, ram_en} === 1'bx) $fatal;
    if ($time > 2000) $fatal;
    if (ram_en && ram_we) ram[ram_addr] <= ram_wdata;
    if (ram_en && !ram_we) ram_rdata <= ram[ram_addr];
    if (ram_en && ram_addr == 3) visits <= visits + 1;
    if (awready) awvalid <= 0;
    if (wready) wvalid <= 0;
    if (arready) arvalid <= 0;
  end

  task automatic write(input [1:0] strobes, output [1:0] response);
    begin
      @(negedge clk) {awvalid, wvalid, wstrb} = {2'b11, strobes};
      @(posedge bvalid) #1 response = bresp;
    end
  endtask

  initial begin
    #4 rst_n = 1;
    wait (visits == 2) write(2'b01, byte_resp);
    write(2'b11, word_resp);
    wait (visits >= 4) @(negedge clk) arvalid = 1;
    @(posedge rvalid) #1;
    $display("byte write %b, word write %b, read %b %h", byte_resp, word_resp, rresp, rdata);
    $finish(0);
  end
endmodule
