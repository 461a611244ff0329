// The handshakes of the AXI4-Lite port. The owner decodes the addresses, and says how to answer.
//
// A write's address and data are taken together, a clock after both have become valid. The manager
// holds them until then, so neither needs a register here. A read is taken whenever no read
// response waits, and its value is kept until the manager takes it.

`default_nettype none

module NAME_axi_lite (
    input  wire        clk_i,
    input  wire        rst_ni,
    input  wire        fresh_i,  // high in reset and for the first clock after it

    input  wire        awvalid_i,
    input  wire        wvalid_i,
    input  wire        write_waits_i,  // the write on offer cannot be taken yet
    output wire        write_o,        // AWREADY and WREADY: the write happens at this edge
    input  wire [1:0]  write_resp_i,
    output wire        bvalid_o,
    input  wire        bready_i,
    output reg  [1:0]  bresp_o,

    input  wire        arvalid_i,
    output wire        arready_o,
    input  wire [31:0] value_i,  // of the register that ARADDR names
    input  wire [1:0]  read_resp_i,
    output wire        rvalid_o,
    input  wire        rready_i,
    output reg  [31:0] rdata_o,
    output reg  [1:0]  rresp_o
);
  reg write_q;
  reg bvalid_q;
  reg rvalid_q;

  wire read = arvalid_i & arready_o;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      write_q  <= 1'b0;
      bvalid_q <= 1'b0;
      rvalid_q <= 1'b0;
    end else begin
      write_q  <= awvalid_i & wvalid_i & ~write_waits_i & ~write_q & (~bvalid_q | bready_i);
      bvalid_q <= write_q | (bvalid_q & ~bready_i);
      rvalid_q <= read | (rvalid_q & ~rready_i);
    end
  end

  always @(posedge clk_i) begin
    if (write_q) bresp_o <= write_resp_i;
    if (read) begin
      rdata_o <= value_i;
      rresp_o <= read_resp_i;
    end
  end

  assign write_o   = write_q;
  assign bvalid_o  = bvalid_q;
  assign arready_o = ~rvalid_q & ~fresh_i;
  assign rvalid_o  = rvalid_q;
endmodule

`default_nettype wire
