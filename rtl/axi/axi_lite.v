// The handshakes of the AXI4-Lite port. A write's address and data are taken together, a clock
// after both are valid, so neither needs a register. An offset without a register gets DECERR.

`default_nettype none

module NAME_axi_lite (
    input  wire        clk_i,
    input  wire        rst_ni,
    input  wire        fresh_i,  // the first clock after reset

    input  wire        awvalid_i,
    input  wire        wvalid_i,
    output wire        write_o,  // AWREADY and WREADY: the write happens at this edge
    input  wire        write_mapped_i,
    output wire        bvalid_o,
    input  wire        bready_i,
    output wire [1:0]  bresp_o,

    input  wire        arvalid_i,
    output wire        arready_o,
    input  wire [31:0] value_i,  // of the register that ARADDR names
    input  wire        read_mapped_i,
    output wire        rvalid_o,
    input  wire        rready_i,
    output wire [31:0] rdata_o,
    output wire [1:0]  rresp_o
);
  reg write_q;
  reg bvalid_q;
  reg write_unmapped_q;
  reg rvalid_q;
  reg [31:0] rdata_q;
  reg read_unmapped_q;

  wire read = arvalid_i & arready_o;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      write_q  <= 1'b0;
      bvalid_q <= 1'b0;
      rvalid_q <= 1'b0;
    end else begin
      write_q  <= awvalid_i & wvalid_i & ~write_q & (~bvalid_q | bready_i);
      bvalid_q <= write_q | (bvalid_q & ~bready_i);
      rvalid_q <= read | (rvalid_q & ~rready_i);
    end
  end

  always @(posedge clk_i) begin
    if (write_q) write_unmapped_q <= ~write_mapped_i;
    if (read) begin
      rdata_q         <= value_i;
      read_unmapped_q <= ~read_mapped_i;
    end
  end

  assign write_o   = write_q;
  assign bvalid_o  = bvalid_q;
  assign bresp_o   = {2{write_unmapped_q}};
  assign arready_o = ~rvalid_q & ~fresh_i;
  assign rvalid_o  = rvalid_q;
  assign rdata_o   = rdata_q;
  assign rresp_o   = {2{read_unmapped_q}};
endmodule

`default_nettype wire
