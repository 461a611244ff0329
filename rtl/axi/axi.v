// A protected SRAM on an AXI4 bus, with byte writes, a scrubber and registers. It stands in front
// of a plain single-port RAM. No path leads from an input to an output without a register.
//
// NAME_axi_bus holds all the bus logic, and NAME_mem is its controller. This file joins the two,
// and is the one place on the bus's side that knows the RAM's latency.

`include "NAME_axi_ports.vh"
`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`default_nettype none

module NAME_axi #(
    parameter integer DEPTH = 1024,      // words in the RAM: 2 or more, up to 4 GiB of data
    parameter integer READ_LATENCY = 1,  // clocks from ram_en_o to ram_rdata_i: 0 or more
    parameter integer ID_WIDTH = 4,      // bits in a transaction's ID: 1 or more
    parameter integer ADDR_WIDTH = 32,   // bits in a byte address; every one is decoded
    // 1 zeroes the RAM after reset, while the bus waits. 0 keeps what a preloaded RAM holds.
    parameter integer ZERO_INIT = 1,
    // 1 ties each stored word to its address, so that a dead data bus or a wrong address line
    // reads as uncorrectable. A preloaded image must be made to match.
    parameter integer GUARD = `NAME_HAS_GUARD,
    // Clocks that the scrubber rests between words, until software sets another: up to 65535.
    // With 0 the scrubber starts switched off.
    parameter integer SCRUB_INTERVAL = 1024,
    // Reads after each verified write: 1 or more. A flip can hide a wrong cell from one of them.
    parameter integer READ_BACKS = 2,
    parameter integer COUNTER_BITS = 10,  // width of each counter: 1 to 32
    // The bus address of the RAM's first byte: a multiple of 16 words.
    parameter [ADDR_WIDTH-1:0] BASE_ADDR = 0
) (
    // Vivado's IP packager reads these attributes. Other tools pass over them.
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk_i CLK",
       X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axi:s_axil, ASSOCIATED_RESET rst_ni" *)
    input  wire                             clk_i,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst_ni RST",
       X_INTERFACE_PARAMETER = "POLARITY ACTIVE_LOW" *)
    input  wire                             rst_ni,

    // The memory: an AXI4 subordinate. LOCK, CACHE and PROT are ignored.
    input  wire [ID_WIDTH-1:0]              s_axi_awid,
    input  wire [ADDR_WIDTH-1:0]            s_axi_awaddr,
    input  wire [7:0]                       s_axi_awlen,
    input  wire [2:0]                       s_axi_awsize,
    input  wire [1:0]                       s_axi_awburst,
    input  wire                             s_axi_awlock,
    input  wire [3:0]                       s_axi_awcache,
    input  wire [2:0]                       s_axi_awprot,
    input  wire                             s_axi_awvalid,
    output wire                             s_axi_awready,
    input  wire [`NAME_DATA_BITS-1:0]       s_axi_wdata,
    input  wire [`NAME_DATA_BITS/8-1:0]     s_axi_wstrb,
    input  wire                             s_axi_wlast,
    input  wire                             s_axi_wvalid,
    output wire                             s_axi_wready,
    output wire [ID_WIDTH-1:0]              s_axi_bid,
    output wire [1:0]                       s_axi_bresp,
    output wire                             s_axi_bvalid,
    input  wire                             s_axi_bready,
    input  wire [ID_WIDTH-1:0]              s_axi_arid,
    input  wire [ADDR_WIDTH-1:0]            s_axi_araddr,
    input  wire [7:0]                       s_axi_arlen,
    input  wire [2:0]                       s_axi_arsize,
    input  wire [1:0]                       s_axi_arburst,
    input  wire                             s_axi_arlock,
    input  wire [3:0]                       s_axi_arcache,
    input  wire [2:0]                       s_axi_arprot,
    input  wire                             s_axi_arvalid,
    output wire                             s_axi_arready,
    output wire [ID_WIDTH-1:0]              s_axi_rid,
    output wire [`NAME_DATA_BITS-1:0]       s_axi_rdata,
    output wire [1:0]                       s_axi_rresp,
    output wire                             s_axi_rlast,
    output wire                             s_axi_rvalid,
    input  wire                             s_axi_rready,

    // The registers: an AXI4-Lite subordinate. To do without, tie its three valid inputs to 0.
    input  wire [`NAME_AXI_OFFSET_BITS-1:0] s_axil_awaddr,
    input  wire [2:0]                       s_axil_awprot,
    input  wire                             s_axil_awvalid,
    output wire                             s_axil_awready,
    input  wire [31:0]                      s_axil_wdata,
    input  wire [3:0]                       s_axil_wstrb,
    input  wire                             s_axil_wvalid,
    output wire                             s_axil_wready,
    output wire [1:0]                       s_axil_bresp,
    output wire                             s_axil_bvalid,
    input  wire                             s_axil_bready,
    input  wire [`NAME_AXI_OFFSET_BITS-1:0] s_axil_araddr,
    input  wire [2:0]                       s_axil_arprot,
    input  wire                             s_axil_arvalid,
    output wire                             s_axil_arready,
    output wire [31:0]                      s_axil_rdata,
    output wire [1:0]                       s_axil_rresp,
    output wire                             s_axil_rvalid,
    input  wire                             s_axil_rready,

    (* X_INTERFACE_INFO = "xilinx.com:signal:interrupt:1.0 irq_o INTERRUPT",
       X_INTERFACE_PARAMETER = "SENSITIVITY LEVEL_HIGH" *)
    output wire                             irq_o,  // high while an enabled event stands

    output wire                             ram_en_o,
    output wire                             ram_we_o,
    output wire [$clog2(DEPTH)-1:0]         ram_addr_o,
    output wire [`NAME_LENGTH-1:0]          ram_wdata_o,
    input  wire [`NAME_LENGTH-1:0]          ram_rdata_i
);
  // NAME_axi_bus and NAME_mem check the parameters. These two are kept in range, or a tool would
  // trip over an empty vector before it prints the message.
  localparam integer ADDR_BITS = DEPTH < 2 ? 1 : $clog2(DEPTH);
  localparam integer LATENCY = READ_LATENCY < 0 ? 0 : READ_LATENCY;

  wire req_valid, req_ready, req_write, req_verify, rsp_valid, rsp_ready, rsp_write;
  wire [ADDR_BITS-1:0] req_addr, inject_addr;
  wire [`NAME_DATA_BITS-1:0] req_data, rsp_data;
  wire [1:0] rsp_status, inject;
  wire [`NAME_M:0] checks;
  wire scrub_reads, restore, unused_idle;
  // verilog_lint: waive-start module-port
  NAME_axi_bus #(
      .DEPTH         (DEPTH),
      .ID_WIDTH      (ID_WIDTH),
      .ADDR_WIDTH    (ADDR_WIDTH),
      .BASE_ADDR     (BASE_ADDR),
      .ZERO_INIT     (ZERO_INIT),
      .GUARD         (GUARD),
      .SCRUB_INTERVAL(SCRUB_INTERVAL),
      .COUNTER_BITS  (COUNTER_BITS),
      .OPEN_READS    (LATENCY + 2),
      .WEARS         (1'b0)
  ) u_bus (
      .clk_i        (clk_i),
      .rst_ni       (rst_ni),
      `NAME_AXI_PORTS,
      .irq_o        (irq_o),
      .idle_o       (unused_idle),
      .req_valid_o  (req_valid),
      .req_ready_i  (req_ready),
      .req_write_o  (req_write),
      .req_addr_o   (req_addr),
      .req_data_o   (req_data),
      .req_verify_o (req_verify),
      .rsp_valid_i  (rsp_valid),
      .rsp_ready_o  (rsp_ready),
      .rsp_write_i  (rsp_write),
      .rsp_data_i   (rsp_data),
      .rsp_status_i (rsp_status),
      .retried_i    (1'b0),
      .checks_i     (checks),
      .inject_o     (inject),
      .inject_addr_o(inject_addr),
      .scrub_reads_o(scrub_reads),
      .restore_o    (restore)
  );
  // verilog_lint: waive-stop module-port

  // A note travels with each access until its word arrives. It says that there was an access, and
  // which flips to inject. Entry j is about the access of j clocks ago.
  localparam integer NOTE = 3;
  wire [NOTE*(LATENCY+1)-1:0] notes;
  assign notes[NOTE-1:0] = {ram_en_o, inject & {2{ram_addr_o == inject_addr}}};
  generate
    if (LATENCY > 0) begin : g_delay
      reg [NOTE*LATENCY-1:0] notes_q;
      always @(posedge clk_i) notes_q <= notes[NOTE*LATENCY-1:0];
      assign notes[NOTE+:NOTE*LATENCY] = notes_q;
    end
  endgenerate

  wire arrives = notes[NOTE*LATENCY+2];
  wire [`NAME_LENGTH-1:0] flips;
  NAME_axi_tap u_tap (
      .clk_i    (clk_i),
      .arrives_i(arrives),
      .word_i   (ram_rdata_i),
      .inject_i (notes[NOTE*LATENCY+:2]),
      .flips_o  (flips),
      .checks_o (checks)
  );

  wire [`NAME_LENGTH-1:0] mem_wdata, mem_rdata;
  wire [1:0] mem_status;
  generate
    if (`NAME_AXI_RESTORES != 0) begin : g_restore
      NAME_axi_restore u_restore (
          .clk_i      (clk_i),
          .save_i     (arrives & scrub_reads),
          .restore_i  (restore),
          .writes_i   (ram_we_o),
          .wdata_i    (mem_wdata),
          .rdata_o    (mem_rdata),
          .status_i   (mem_status),
          .status_o   (rsp_status),
          .ram_wdata_o(ram_wdata_o),
          .ram_rdata_i(ram_rdata_i)
      );
    end else begin : g_direct
      wire unused_restore = scrub_reads ^ restore;
      assign {ram_wdata_o, mem_rdata, rsp_status} = {mem_wdata, ram_rdata_i, mem_status};
    end
  endgenerate

  // The bus logic counts events itself, and keeps no list of stuck cells.
  wire [ADDR_BITS-1:0] unused_failed_addr;
  wire [3:0] unused_counters;
  NAME_mem #(
      .DEPTH       (DEPTH),
      .READ_LATENCY(READ_LATENCY),
      .READ_BACKS  (READ_BACKS),
      .COUNTER_BITS(1),
      .QUICK_READS (1),
      .GUARD       (GUARD),
      .LATE_DATA   (1)
  ) u_mem (
      .clk_i                (clk_i),
      .rst_ni               (rst_ni),
      .req_valid_i          (req_valid),
      .req_ready_o          (req_ready),
      .req_write_i          (req_write),
      .req_addr_i           (req_addr),
      .req_data_i           (req_data),
      .req_verify_i         (req_verify),
      .req_stuck_en_i       ({`NAME_SLOTS{1'b0}}),
      .req_stuck_cell_i     ({`NAME_SLOTS * `NAME_M{1'b0}}),
      .req_stuck_value_i    ({`NAME_SLOTS{1'b0}}),
      .rsp_valid_o          (rsp_valid),
      .rsp_ready_i          (rsp_ready),
      .rsp_write_o          (rsp_write),
      .rsp_data_o           (rsp_data),
      .rsp_status_o         (mem_status),
      .ram_en_o             (ram_en_o),
      .ram_we_o             (ram_we_o),
      .ram_addr_o           (ram_addr_o),
      .ram_wdata_o          (mem_wdata),
      .ram_rdata_i          (mem_rdata),
      .inject_i             (flips),
      .clear_i              (1'b0),
      .corrected_reads_o    (unused_counters[0]),
      .uncorrectable_reads_o(unused_counters[1]),
      .retries_o            (unused_counters[2]),
      .failed_writes_o      (unused_counters[3]),
      .failed_addr_o        (unused_failed_addr)
  );
endmodule

`default_nettype wire
