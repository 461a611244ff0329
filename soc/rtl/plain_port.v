// The handshakes of an AXI4-Lite subordinate without wait states: it takes a request at once, and
// responds in the next clock.

`default_nettype none

module plain_port (
    input  wire clk_i,
    input  wire rst_ni,
    output wire write_o,  // a write happens at this edge

    input  wire awvalid_i,
    output wire awready_o,
    input  wire wvalid_i,
    output wire wready_o,
    output reg  bvalid_o,
    input  wire bready_i,
    input  wire arvalid_i,
    output wire arready_o,
    output reg  rvalid_o,
    input  wire rready_i
);
  assign write_o   = awvalid_i & wvalid_i & ~bvalid_o;
  assign awready_o = write_o;
  assign wready_o  = write_o;
  assign arready_o = ~rvalid_o;

  always @(posedge clk_i) begin
    bvalid_o <= rst_ni & (bvalid_o ? ~bready_i : write_o);
    rvalid_o <= rst_ni & (rvalid_o ? ~rready_i : arvalid_i);
  end
endmodule

`default_nettype wire
