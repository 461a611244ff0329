// Checks an AXI top against a RAM whose words have 0 to s stuck cells that it is not told of: the
// zeroing, bursts, byte writes, error responses, the scrubber, the registers and the interrupt.

`include "NAME_axi_ports.vh"
`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`default_nettype none

module NAME_tb_axi #(
    parameter integer NVM = 0  // 0: NAME_axi. 1: NAME_axi_nvm, on a slow RAM
) (
    input  wire start_i,
    output reg  done_o
);

  localparam integer LENGTH = `NAME_LENGTH;
  localparam integer DATA_BITS = `NAME_DATA_BITS;
  localparam integer BYTES = DATA_BITS / 8;
  localparam integer LANE_BITS = $clog2(BYTES);
  localparam integer CORRECT = `NAME_CORRECT;
  localparam integer DETECT = @detect@;  // flips that the code always notices
  localparam integer DEPTH = 8;
  localparam [31:0] BASE_ADDR = 32'h8000_0000;
  // Clocks of waiting that count as a hang.
  localparam integer PATIENCE = DEPTH * @mem_patience@ * (NVM != 0 ? 8 : 1);
  localparam [1:0] OKAY = 0, SLVERR = 2, DECERR = 3;
  localparam [1:0] INCR = 1, WRAP = 2;
  localparam [BYTES-1:0] ALL_BYTES = {BYTES{1'b1}}, FIRST_BYTE = 1;
  localparam [LENGTH-1:0] ALL_CELLS = {LENGTH{1'b1}}, FIRST_CELL = 1;

  reg clk, rst_n;
  reg [3:0] id;
  reg [31:0] address, lite_wdata;
  reg [7:0] len;
  reg [1:0] burst;
  reg [DATA_BITS-1:0] wdata;
  reg [BYTES-1:0] wstrb;
  reg [`NAME_AXI_OFFSET_BITS-1:0] offset;
  reg awvalid, wvalid, wlast, arvalid, lite_awvalid, lite_wvalid, lite_arvalid;
  reg [LENGTH-1:0] ram_rdata;
  reg ram_gnt, ram_rvalid;
  wire irq, idle, ram_req, ram_we;
  wire [2:0] ram_addr;
  wire [LENGTH-1:0] ram_wdata, ram_wmask;

  // Both ports, under the names that NAME_axi_ports.vh connects.
  wire [3:0] s_axi_awid = id, s_axi_arid = id, s_axi_awcache = 0, s_axi_arcache = 0;
  wire [31:0] s_axi_awaddr = BASE_ADDR + address, s_axi_araddr = BASE_ADDR + address;
  wire [7:0] s_axi_awlen = len, s_axi_arlen = len;
  wire [2:0] s_axi_awsize = LANE_BITS[2:0], s_axi_arsize = LANE_BITS[2:0];
  wire [1:0] s_axi_awburst = burst, s_axi_arburst = burst;
  wire [2:0] s_axi_awprot = 0, s_axi_arprot = 0, s_axil_awprot = 0, s_axil_arprot = 0;
  wire s_axi_awlock = 0, s_axi_arlock = 0, s_axi_wlast = wlast;
  wire s_axi_awvalid = awvalid, s_axi_wvalid = wvalid, s_axi_arvalid = arvalid;
  wire s_axil_awvalid = lite_awvalid, s_axil_wvalid = lite_wvalid, s_axil_arvalid = lite_arvalid;
  wire s_axi_bready = 1, s_axi_rready = 1, s_axil_bready = 1, s_axil_rready = 1;
  wire [DATA_BITS-1:0] s_axi_wdata = wdata;
  wire [BYTES-1:0] s_axi_wstrb = wstrb;
  wire [`NAME_AXI_OFFSET_BITS-1:0] s_axil_awaddr = offset, s_axil_araddr = offset;
  wire [31:0] s_axil_wdata = lite_wdata;
  wire [3:0] s_axil_wstrb = 4'hf;
  wire s_axi_awready, s_axi_wready, s_axi_bvalid, s_axi_arready, s_axi_rvalid, s_axi_rlast;
  wire s_axil_awready, s_axil_wready, s_axil_bvalid, s_axil_arready, s_axil_rvalid;
  wire [3:0] s_axi_bid, s_axi_rid;
  wire [1:0] s_axi_bresp, s_axi_rresp, s_axil_bresp, s_axil_rresp;
  wire [DATA_BITS-1:0] s_axi_rdata;
  wire [31:0] s_axil_rdata;

  generate
    if (NVM != 0) begin : g_nvm
      // verilog_lint: waive-start module-port
      NAME_axi_nvm #(
          .DEPTH    (DEPTH),
          .BASE_ADDR(BASE_ADDR),
          .SEARCH   (4)
      ) u_axi (
          .clk_i       (clk),
          .rst_ni      (rst_n),
          `NAME_AXI_PORTS,
          .irq_o       (irq),
          .idle_o      (idle),
          .ram_req_o   (ram_req),
          .ram_gnt_i   (ram_gnt),
          .ram_we_o    (ram_we),
          .ram_addr_o  (ram_addr),
          .ram_wdata_o (ram_wdata),
          .ram_wmask_o (ram_wmask),
          .ram_rvalid_i(ram_rvalid),
          .ram_rdata_i (ram_rdata)
      );
      // verilog_lint: waive-stop module-port
    end else begin : g_sram
      // verilog_lint: waive-start module-port
      NAME_axi #(
          .DEPTH         (DEPTH),
          .BASE_ADDR     (BASE_ADDR),
          .SCRUB_INTERVAL(0)
      ) u_axi (
          .clk_i      (clk),
          .rst_ni     (rst_n),
          `NAME_AXI_PORTS,
          .irq_o      (irq),
          .ram_en_o   (ram_req),
          .ram_we_o   (ram_we),
          .ram_addr_o (ram_addr),
          .ram_wdata_o(ram_wdata),
          .ram_rdata_i(ram_rdata)
      );
      // verilog_lint: waive-stop module-port
      wire unused_rvalid = ram_rvalid;
      assign ram_wmask = ALL_CELLS;
      assign idle = 1;
    end
  endgenerate

  reg [LENGTH-1:0] ram[0:DEPTH-1], stuck[0:DEPTH-1], stuck_at[0:DEPTH-1];
  reg [DATA_BITS-1:0] written[0:DEPTH-1];
  reg [31:0] random;
  integer waited;

  task automatic draw;
    random = random * 32'd1664525 + 32'd1013904223;
  endtask

  task automatic check(input holds, input [8*48-1:0] cause);
    if (holds !== 1'b1) begin
      $display("FAIL: axi address %0d, register %0d: %0s", address, offset, cause);
      $fatal;
    end
  endtask

  // The clock and the RAM. A valid falls once it is taken. The tasks below act at falling edges.
  // With NVM the RAM answers a read after 2 clocks and a write after 3, and stalls until then.
  reg [5:0] ready;
  reg [LENGTH-1:0] fetched;
  integer busy;
  initial begin
    {clk, ram_rvalid, ram_gnt, busy} = {3'b001, 32'd0};
    #2 wait (start_i);
    while (!done_o) begin
      #1 ready = {s_axi_awready, s_axi_wready, s_axi_arready,
                  s_axil_awready, s_axil_wready, s_axil_arready};
      check(^{ready, s_axi_bvalid, s_axi_rvalid, s_axil_bvalid, s_axil_rvalid} !== 1'bx,
            "X or Z in a handshake");
      check(^{irq, idle, ram_req} !== 1'bx, "X or Z in an output");
      check(waited < PATIENCE, "no response");
      waited = waited + 1;
      if (busy > 0) busy = busy - 1;
      if (ram_req && ram_gnt) begin
        if (ram_we) ram[ram_addr] = ram[ram_addr] & ~ram_wmask | ram_wdata & ram_wmask;
        ram[ram_addr] = ram[ram_addr] & ~stuck[ram_addr] | stuck_at[ram_addr];
        fetched = ram[ram_addr];
        if (NVM != 0) busy = ram_we ? 3 : 2;
      end
      clk = 1;
      #1 ram_rdata = fetched;
      ram_rvalid = busy == 1;
      ram_gnt = busy == 0;
      {awvalid, wvalid, arvalid, lite_awvalid, lite_wvalid, lite_arvalid} =
          {awvalid, wvalid, arvalid, lite_awvalid, lite_wvalid, lite_arvalid} & ~ready;
      clk = 0;
    end
  end

  task automatic start_burst(input integer first, input [7:0] beats, input [1:0] kind);
    begin
      id = id + 1;
      address = first * BYTES;
      len = beats - 1;
      burst = kind;
      waited = 0;
    end
  endtask

  task automatic write(input integer first, input integer beats, input [BYTES-1:0] strobes,
                       input [1:0] response);
    integer word, i;
    begin
      start_burst(first, beats[7:0], INCR);
      awvalid = 1;
      wstrb = strobes;
      for (word = first; word < first + beats; word = word + 1) begin
        for (i = 0; i < BYTES; i = i + 1) begin
          draw;
          wdata[8*i+:8] = random[31:24];
          if (strobes[i] && response == OKAY) written[word][8*i+:8] = random[31:24];
        end
        wlast = word == first + beats - 1;
        wvalid = 1;
        while (wvalid) @(negedge clk);
      end
      while (!s_axi_bvalid) @(negedge clk);
      check(s_axi_bid == id && s_axi_bresp == response, "wrong write response");
      @(negedge clk);
    end
  endtask

  task automatic read(input integer first, input integer beats, input [1:0] kind,
                      input [1:0] response);
    integer beat;
    begin
      start_burst(first, beats[7:0], kind);
      arvalid = 1;
      while (!s_axi_rvalid) @(negedge clk);
      for (beat = 0; beat < beats; beat = beat + 1) begin
        while (NVM != 0 && !s_axi_rvalid) @(negedge clk);
        check(s_axi_rvalid, "a gap in a clean burst");
        check(s_axi_rid == id && s_axi_rresp == response && s_axi_rlast == (beat == beats - 1),
              "wrong read response");
        if (response == OKAY) check(s_axi_rdata == written[(first+beat)%DEPTH], "wrong data");
        @(negedge clk);
      end
    end
  endtask

  task automatic set_register(input [`NAME_AXI_OFFSET_BITS-1:0] register, input [31:0] value);
    begin
      offset = register;
      lite_wdata = value;
      {lite_awvalid, lite_wvalid} = 2'b11;
      while (!s_axil_bvalid) @(negedge clk);
      check(s_axil_bresp == OKAY, "wrong register response");
      @(negedge clk);
    end
  endtask

  task automatic check_register(input [`NAME_AXI_OFFSET_BITS-1:0] register, input [31:0] value);
    begin
      offset = register;
      lite_arvalid = 1;
      while (!s_axil_rvalid) @(negedge clk);
      check(s_axil_rresp == OKAY && s_axil_rdata == value, "wrong register value");
      @(negedge clk);
    end
  endtask

  // Word j has j stuck cells, modulo s + 1.
  task automatic wear;
    integer word, count;
    reg [LENGTH-1:0] drawn;
    for (word = 0; word < DEPTH; word = word + 1) begin
      stuck[word] = 0;
      stuck_at[word] = 0;
      written[word] = 0;
      if (NVM != 0) ram[word] = ALL_CELLS;  // a blank array; the SRAM starts unknown
      for (count = 0; count < word % (`NAME_STUCK + 1); count = count + 1) begin
        draw;
        drawn = FIRST_CELL << (random >> 12) % LENGTH;
        stuck[word] = stuck[word] | drawn;
        if (random[31]) stuck_at[word] = stuck_at[word] | drawn;
      end
    end
  endtask

  // A cell of a stored word goes wrong: it sticks, if the code masks any. One pass repairs it.
  task automatic check_scrubber;
    localparam integer WORD = (`NAME_STUCK + 1) < DEPTH ? `NAME_STUCK + 1 : 0;
    begin
      ram[WORD] = ram[WORD] ^ FIRST_CELL;
      if (`NAME_STUCK > 0) stuck[WORD] = FIRST_CELL;
      stuck_at[WORD] = ram[WORD] & stuck[WORD];
      read(WORD, 1, INCR, OKAY);
      check_register(`NAME_AXI_CORRECTED_ADDR, WORD * BYTES);
      set_register(`NAME_AXI_IRQ_ENABLE, 1 << `NAME_AXI_EVENTS_SCRUB_PASS);
      check(!irq, "an interrupt without a cause");
      set_register(`NAME_AXI_CONTROL, 1 << `NAME_AXI_CONTROL_SCRUB | 1 << `NAME_AXI_CONTROL_VERIFY);
      while (!irq) @(negedge clk);
      set_register(`NAME_AXI_CONTROL, 1 << `NAME_AXI_CONTROL_VERIFY);
      set_register(`NAME_AXI_EVENTS, 1 << `NAME_AXI_EVENTS_SCRUB_PASS);
      check(!irq, "an interrupt that outlasts its event");
      check_register(`NAME_AXI_REWRITES, 1);
      read(0, DEPTH, INCR, OKAY);
      check_register(`NAME_AXI_CORRECTED, 2);
    end
  endtask

  // A spoiled word stays flagged until all of it is written, or it is zeroed.
  task automatic check_lost(input [LENGTH-1:0] cells);
    begin
      ram[1] = cells;
      read(1, 1, INCR, SLVERR);
      if (BYTES > 1) write(1, 1, FIRST_BYTE, SLVERR);
      read(1, 1, INCR, SLVERR);
      check_register(`NAME_AXI_FAILED_ADDR, BYTES);
      write(1, 1, ALL_BYTES, OKAY);
      read(1, 1, INCR, OKAY);
      ram[1] = cells;
      set_register(`NAME_AXI_ZERO_WORD, BYTES);
      written[1] = 0;
      write(1, 1, FIRST_BYTE, OKAY);
      read(1, 1, INCR, OKAY);
    end
  endtask

  initial begin
    {done_o, id, address, len, burst, wdata, wstrb, wlast, offset, lite_wdata, random} = 0;
    {awvalid, wvalid, arvalid, lite_awvalid, lite_wvalid, lite_arvalid, waited} = 0;
    wear;
    rst_n = 1;
    #1 rst_n = 0;
    #1 wait (start_i);
    rst_n = 1;
    @(negedge clk);
    check_register(`NAME_AXI_ID, `NAME_AXI_ID_VALUE);
    if (NVM != 0) set_register(`NAME_AXI_ZERO_ALL, 1 << `NAME_AXI_ZERO_ALL_START);
    read(0, DEPTH, INCR, OKAY);
    write(0, DEPTH, ALL_BYTES, OKAY);
    write(2, 3, FIRST_BYTE, OKAY);
    write(DEPTH, 1, ALL_BYTES, DECERR);
    read(DEPTH, 1, INCR, DECERR);
    read(5, DEPTH, WRAP, OKAY);
    if (CORRECT > 0) check_scrubber;
    if (DETECT > CORRECT) check_lost(ram[1] ^ ~(ALL_CELLS << DETECT));
    if (`NAME_HAS_GUARD != 0) check_lost(0);
    check_register(`NAME_AXI_SHUTDOWN, 1 << `NAME_AXI_SHUTDOWN_SAFE);
    check(idle, "not idle at the end");
    if (NVM != 0) $display("axi_nvm: bursts, byte writes, errors and registers match");
    else $display("axi: bursts, byte writes, errors and registers match");
    done_o = 1;
  end

endmodule

`default_nettype wire
