// PicoRV32 with one memory for code and data. Bits 29:28 of an address choose the device:
//
//   0x0000_0000  the memory
//   0x1000_0000  the board: a write prints a character, and a read gives +scrub=N
//   0x1000_0004  the board: a write ends the run
//   0x2000_0000  the memory's registers
//
// The last line printed tells how the run ended: `exit`, `trap` or `hang`, and in which clock.

`default_nettype none

module top #(
    parameter integer DEPTH = 2,       // words in the memory
    parameter integer MOST_CLOCKS = 1  // a longer run has hung
) (
    input wire clk_i
);
  localparam [1:0] MEMORY = 2'd0, BOARD = 2'd1, REGISTERS = 2'd2;
  localparam integer MEMORY_IRQ = 3;  // the first that the CPU leaves free
  localparam [31:0] MEMORY_IRQ_MASK = 32'd1 << MEMORY_IRQ;

  reg [31:0] clock_q = 32'd0;
  reg rst_n = 1'b0;
  always @(posedge clk_i) begin
    clock_q <= clock_q + 32'd1;
    rst_n   <= clock_q >= 32'd3;
  end

  // The CPU has one access open at a time, and holds its address until the response.
  wire [31:0] awaddr, araddr, wdata;
  wire [3:0] wstrb;
  wire awvalid, wvalid, bready, arvalid, rready;
  wire [3:0] written = 4'd1 << awaddr[29:28];
  wire [3:0] read = 4'd1 << araddr[29:28];

  // One bit, or one word, for each device. The fourth never answers.
  wire [3:0] awready, wready, bvalid, arready, rvalid;
  wire [4*32-1:0] rdata;
  assign awready[3]      = 1'b0;
  assign wready[3]       = 1'b0;
  assign bvalid[3]       = 1'b0;
  assign arready[3]      = 1'b0;
  assign rvalid[3]       = 1'b0;
  assign rdata[3*32+:32] = 32'd0;

  wire trap, irq;
  wire [2:0] unused_awprot, unused_arprot;
  wire unused_pcpi_valid, unused_trace_valid;
  wire [31:0] unused_pcpi_insn, unused_pcpi_rs1, unused_pcpi_rs2, unused_eoi;
  wire [35:0] unused_trace_data;
  picorv32_axi #(
      .BARREL_SHIFTER(1), .ENABLE_FAST_MUL(1), .ENABLE_DIV(1), .ENABLE_IRQ(1),
      .LATCHED_IRQ(~MEMORY_IRQ_MASK), .STACKADDR(4 * DEPTH)
  ) u_cpu (
      .clk(clk_i), .resetn(rst_n), .trap(trap),
      .mem_axi_awvalid(awvalid), .mem_axi_awready(|(awready & written)),
      .mem_axi_awaddr(awaddr), .mem_axi_awprot(unused_awprot),
      .mem_axi_wvalid(wvalid), .mem_axi_wready(|(wready & written)),
      .mem_axi_wdata(wdata), .mem_axi_wstrb(wstrb),
      .mem_axi_bvalid(|bvalid), .mem_axi_bready(bready),
      .mem_axi_arvalid(arvalid), .mem_axi_arready(|(arready & read)),
      .mem_axi_araddr(araddr), .mem_axi_arprot(unused_arprot),
      .mem_axi_rvalid(|rvalid), .mem_axi_rready(rready),
      .mem_axi_rdata(rdata[32*araddr[29:28]+:32]),
      .irq(irq ? MEMORY_IRQ_MASK : 32'd0), .eoi(unused_eoi),
      .pcpi_valid(unused_pcpi_valid), .pcpi_insn(unused_pcpi_insn), .pcpi_rs1(unused_pcpi_rs1),
      .pcpi_rs2(unused_pcpi_rs2), .pcpi_wr(1'b0), .pcpi_rd(32'd0), .pcpi_wait(1'b0),
      .pcpi_ready(1'b0), .trace_valid(unused_trace_valid), .trace_data(unused_trace_data));

  wire unused_high_addr = ^{awaddr[31:30], araddr[31:30]};

  memory #(.DEPTH(DEPTH)) u_memory (
      .clk_i(clk_i), .rst_ni(rst_n), .irq_o(irq),
      .awaddr_i(awaddr[27:0]), .wdata_i(wdata), .wstrb_i(wstrb), .bready_i(bready),
      .araddr_i(araddr[27:0]), .rready_i(rready),
      .awvalid_i(awvalid & written[MEMORY]), .awready_o(awready[MEMORY]),
      .wvalid_i(wvalid & written[MEMORY]), .wready_o(wready[MEMORY]), .bvalid_o(bvalid[MEMORY]),
      .arvalid_i(arvalid & read[MEMORY]), .arready_o(arready[MEMORY]),
      .rvalid_o(rvalid[MEMORY]), .rdata_o(rdata[32*MEMORY+:32]),
      .reg_awvalid_i(awvalid & written[REGISTERS]), .reg_awready_o(awready[REGISTERS]),
      .reg_wvalid_i(wvalid & written[REGISTERS]), .reg_wready_o(wready[REGISTERS]),
      .reg_bvalid_o(bvalid[REGISTERS]),
      .reg_arvalid_i(arvalid & read[REGISTERS]), .reg_arready_o(arready[REGISTERS]),
      .reg_rvalid_o(rvalid[REGISTERS]), .reg_rdata_o(rdata[32*REGISTERS+:32]));

  // ---- The board ----

  wire board_write;
  plain_port u_board (
      .clk_i(clk_i), .rst_ni(rst_n), .write_o(board_write),
      .awvalid_i(awvalid & written[BOARD]), .awready_o(awready[BOARD]),
      .wvalid_i(wvalid & written[BOARD]), .wready_o(wready[BOARD]),
      .bvalid_o(bvalid[BOARD]), .bready_i(bready),
      .arvalid_i(arvalid & read[BOARD]), .arready_o(arready[BOARD]),
      .rvalid_o(rvalid[BOARD]), .rready_i(rready));

  reg [31:0] scrub_interval;
  initial if (!$value$plusargs("scrub=%d", scrub_interval)) scrub_interval = 32'd0;
  assign rdata[32*BOARD+:32] = scrub_interval;

  wire exit = board_write & awaddr[2];
  always @(posedge clk_i) begin
    if (rst_n && board_write && !exit) $write("%c", wdata[7:0]);
    if (rst_n && (exit || trap || clock_q == MOST_CLOCKS)) begin
      $display("\nended: %s %0d", exit ? "exit" : trap ? "trap" : "hang", clock_q);
      $finish;
    end
  end
endmodule

`default_nettype wire
