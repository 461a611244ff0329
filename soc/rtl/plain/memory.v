// The yardstick for speed: an unprotected RAM with byte enables, no wait states and no faults. It
// starts with image.mem. Its registers all read as 0.

`default_nettype none

module memory #(
    parameter integer DEPTH = 2  // words
) (
    input  wire        clk_i,
    input  wire        rst_ni,
    output wire        irq_o,

    // What the two AXI4-Lite ports share.
    input  wire [27:0] awaddr_i,
    input  wire [31:0] wdata_i,
    input  wire [3:0]  wstrb_i,
    input  wire        bready_i,
    input  wire [27:0] araddr_i,
    input  wire        rready_i,

    input  wire        awvalid_i,
    output wire        awready_o,
    input  wire        wvalid_i,
    output wire        wready_o,
    output wire        bvalid_o,
    input  wire        arvalid_i,
    output wire        arready_o,
    output wire        rvalid_o,
    output wire [31:0] rdata_o,

    input  wire        reg_awvalid_i,
    output wire        reg_awready_o,
    input  wire        reg_wvalid_i,
    output wire        reg_wready_o,
    output wire        reg_bvalid_o,
    input  wire        reg_arvalid_i,
    output wire        reg_arready_o,
    output wire        reg_rvalid_o,
    output wire [31:0] reg_rdata_o
);
  localparam integer ADDR = $clog2(DEPTH);

  wire write;
  plain_port u_port (
      .clk_i(clk_i), .rst_ni(rst_ni), .write_o(write),
      .awvalid_i(awvalid_i), .awready_o(awready_o), .wvalid_i(wvalid_i), .wready_o(wready_o),
      .bvalid_o(bvalid_o), .bready_i(bready_i),
      .arvalid_i(arvalid_i), .arready_o(arready_o), .rvalid_o(rvalid_o), .rready_i(rready_i));

  reg [31:0] words[0:DEPTH-1];
  initial $readmemh("image.mem", words);

  reg [31:0] rdata_q;
  integer b;
  always @(posedge clk_i) begin
    for (b = 0; b < 4; b = b + 1)
      if (write && wstrb_i[b]) words[awaddr_i[2+:ADDR]][8*b+:8] <= wdata_i[8*b+:8];
    if (arvalid_i && arready_o) rdata_q <= words[araddr_i[2+:ADDR]];
  end

  wire unused_write;
  plain_port u_registers (
      .clk_i(clk_i), .rst_ni(rst_ni), .write_o(unused_write),
      .awvalid_i(reg_awvalid_i), .awready_o(reg_awready_o),
      .wvalid_i(reg_wvalid_i), .wready_o(reg_wready_o),
      .bvalid_o(reg_bvalid_o), .bready_i(bready_i),
      .arvalid_i(reg_arvalid_i), .arready_o(reg_arready_o),
      .rvalid_o(reg_rvalid_o), .rready_i(rready_i));

  wire unused_addr = ^{awaddr_i, araddr_i};

  assign rdata_o     = rdata_q;
  assign reg_rdata_o = 32'd0;
  assign irq_o       = 1'b0;
endmodule

`default_nettype wire
