// A protected memory for cells that wear out, on an AXI4 bus, with byte writes, a scrubber and
// registers. Its RAM may stall an access, and answer after any number of clocks. With the default
// parameters it writes nothing unless it is asked to: it neither zeroes nor scrubs.
//
// NAME_axi_bus holds all the bus logic, and NAME_nvm is its controller. A register between them
// holds each request, so that no path leads from an input to an output without a register.

`include "NAME_axi_ports.vh"
`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`default_nettype none

module NAME_axi_nvm #(
    parameter integer DEPTH = 1024,     // words in the RAM: 2 or more, up to 4 GiB of data
    parameter integer ID_WIDTH = 4,     // bits in a transaction's ID: 1 or more
    parameter integer ADDR_WIDTH = 32,  // bits in a byte address; every one is decoded
    // The bus address of the RAM's first byte: a multiple of 16 words.
    parameter [ADDR_WIDTH-1:0] BASE_ADDR = 0,
    parameter integer ZERO_INIT = 0,  // 1 zeroes the RAM after every reset, while the bus waits
    // 1 ties each stored word to its address, so that a dead data bus or a wrong address line
    // reads as uncorrectable. A preloaded image must be made to match.
    parameter integer GUARD = `NAME_HAS_GUARD,
    // Clocks that the scrubber rests between words, until software sets another: up to 65535.
    // With 0 the scrubber starts switched off.
    parameter integer SCRUB_INTERVAL = 0,
    parameter integer COUNTER_BITS = 16,  // width of each counter: 1 to 32
    // As for NAME_nvm: the masks that a write compares, the attempts after which it fails, and
    // the reads that may be open at the RAM.
    parameter integer SEARCH = 256,
    parameter integer MAX_WRITES = 32,
    parameter integer MAX_READS = 1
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
    // High when power may go: SHUTDOWN.SAFE is set, and every burst has been answered.
    output wire                             idle_o,

    // The RAM, as on NAME_nvm.
    output wire                             ram_req_o,
    input  wire                             ram_gnt_i,
    output wire                             ram_we_o,
    output wire [$clog2(DEPTH)-1:0]         ram_addr_o,
    output wire [`NAME_LENGTH-1:0]          ram_wdata_o,
    output wire [`NAME_LENGTH-1:0]          ram_wmask_o,
    input  wire                             ram_rvalid_i,
    input  wire [`NAME_LENGTH-1:0]          ram_rdata_i
);
  // NAME_axi_bus and NAME_nvm check the parameters. These two are kept in range, or a tool would
  // trip over an empty vector before it prints the message.
  localparam integer ADDR_BITS = DEPTH < 2 ? 1 : $clog2(DEPTH);
  localparam integer READS = MAX_READS < 1 ? 1 : MAX_READS;

  wire req_valid, req_ready, req_write, rsp_valid, rsp_ready, rsp_write, rsp_retried;
  wire [ADDR_BITS-1:0] req_addr, inject_addr;
  wire [`NAME_DATA_BITS-1:0] req_data, rsp_data;
  wire [1:0] rsp_status, inject;
  wire [`NAME_M:0] checks;
  wire unused_verify, unused_scrub_reads, unused_restore;  // NAME_nvm sees the old word itself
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
      .OPEN_READS    (READS + 2),
      .WEARS         (1'b1)
  ) u_bus (
      .clk_i        (clk_i),
      .rst_ni       (rst_ni),
      `NAME_AXI_PORTS,
      .irq_o        (irq_o),
      .idle_o       (idle_o),
      .req_valid_o  (req_valid),
      .req_ready_i  (req_ready),
      .req_write_o  (req_write),
      .req_addr_o   (req_addr),
      .req_data_o   (req_data),
      .req_verify_o (unused_verify),
      .rsp_valid_i  (rsp_valid),
      .rsp_ready_o  (rsp_ready),
      .rsp_write_i  (rsp_write),
      .rsp_data_i   (rsp_data),
      .rsp_status_i (rsp_status),
      .retried_i    (rsp_retried & rsp_write),
      .checks_i     (checks),
      .inject_o     (inject),
      .inject_addr_o(inject_addr),
      .scrub_reads_o(unused_scrub_reads),
      .restore_o    (unused_restore)
  );
  // verilog_lint: waive-stop module-port

  // A write's data follows its request by a clock, and so reaches NAME_nvm together with it.
  wire controller_ready;
  reg held_q, write_q;
  reg [ADDR_BITS-1:0] addr_q;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) held_q <= 1'b0;
    else if (controller_ready) held_q <= req_valid;
  end

  always @(posedge clk_i) if (controller_ready) {write_q, addr_q} <= {req_write, req_addr};

  // Nothing may follow a write until its response. NAME_nvm sees to that once it has the write.
  assign req_ready = controller_ready & ~(held_q & write_q);

  // The flips to inject are chosen when the RAM takes an access, and wait here for its answer.
  wire [1:0] injected;
  wire unused_room, unused_holds;
  NAME_queue #(
      .WIDTH  (2),
      .ENTRIES(READS)
  ) u_injections (
      .clk_i  (clk_i),
      .rst_ni (rst_ni),
      .room_o (unused_room),
      .push_i (ram_req_o & ram_gnt_i),
      .entry_i(inject & {2{ram_addr_o == inject_addr}}),
      .holds_o(unused_holds),
      .pop_i  (ram_rvalid_i),
      .entry_o(injected)
  );

  wire [`NAME_LENGTH-1:0] flips;
  NAME_axi_tap u_tap (
      .clk_i    (clk_i),
      .arrives_i(ram_rvalid_i),
      .word_i   (ram_rdata_i),
      .inject_i (injected),
      .flips_o  (flips),
      .checks_o (checks)
  );

  // The bus logic merges byte writes itself, at the cost of one more read and no more wear. Only so
  // can it tell an uncorrectable word from a failed write, which NAME_nvm answers alike.
  wire unused_idle;
  wire [`NAME_LENGTH-1:0] unused_stuck;
  NAME_nvm #(
      .DEPTH     (DEPTH),
      .GUARD     (GUARD),
      .SEARCH    (SEARCH),
      .MAX_WRITES(MAX_WRITES),
      .MAX_READS (MAX_READS)
  ) u_nvm (
      .clk_i        (clk_i),
      .rst_ni       (rst_ni),
      .req_valid_i  (held_q),
      .req_ready_o  (controller_ready),
      .req_write_i  (write_q),
      .req_addr_i   (addr_q),
      .req_data_i   (req_data),
      .req_be_i     ({`NAME_DATA_BITS / 8{1'b1}}),
      .req_stuck_i  ({`NAME_LENGTH{1'b0}}),
      .rsp_valid_o  (rsp_valid),
      .rsp_ready_i  (rsp_ready),
      .rsp_write_o  (rsp_write),
      .rsp_data_o   (rsp_data),
      .rsp_status_o (rsp_status),
      .rsp_stuck_o  (unused_stuck),
      .rsp_retried_o(rsp_retried),
      .ram_req_o    (ram_req_o),
      .ram_gnt_i    (ram_gnt_i),
      .ram_we_o     (ram_we_o),
      .ram_addr_o   (ram_addr_o),
      .ram_wdata_o  (ram_wdata_o),
      .ram_wmask_o  (ram_wmask_o),
      .ram_rvalid_i (ram_rvalid_i),
      .ram_rdata_i  (ram_rdata_i ^ flips),
      .idle_o       (unused_idle)
  );
endmodule

`default_nettype wire
