// Checks NAME_axi against a RAM whose words have 0 to s stuck cells that it is not told of: the
// zeroing, bursts, byte writes, error responses, the scrubber, the registers and the interrupt.

`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`default_nettype none

module NAME_tb_axi (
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
  localparam integer PATIENCE = DEPTH * @mem_patience@;  // clocks of waiting that count as a hang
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
  wire awready, wready, bvalid, arready, rvalid, rlast, irq, ram_en, ram_we;
  wire lite_awready, lite_wready, lite_bvalid, lite_arready, lite_rvalid;
  wire [3:0] bid, rid;
  wire [1:0] bresp, rresp, lite_bresp, lite_rresp;
  wire [DATA_BITS-1:0] rdata;
  wire [31:0] lite_rdata;
  wire [2:0] ram_addr;
  wire [LENGTH-1:0] ram_wdata;

  NAME_axi #(
      .DEPTH         (DEPTH),
      .SCRUB_INTERVAL(0)
  ) u_axi (
      .clk_i         (clk),
      .rst_ni        (rst_n),
      .s_axi_awid    (id),
      .s_axi_awaddr  (address),
      .s_axi_awlen   (len),
      .s_axi_awsize  (LANE_BITS[2:0]),
      .s_axi_awburst (burst),
      .s_axi_awlock  (1'b0),
      .s_axi_awcache (4'd0),
      .s_axi_awprot  (3'd0),
      .s_axi_awvalid (awvalid),
      .s_axi_awready (awready),
      .s_axi_wdata   (wdata),
      .s_axi_wstrb   (wstrb),
      .s_axi_wlast   (wlast),
      .s_axi_wvalid  (wvalid),
      .s_axi_wready  (wready),
      .s_axi_bid     (bid),
      .s_axi_bresp   (bresp),
      .s_axi_bvalid  (bvalid),
      .s_axi_bready  (1'b1),
      .s_axi_arid    (id),
      .s_axi_araddr  (address),
      .s_axi_arlen   (len),
      .s_axi_arsize  (LANE_BITS[2:0]),
      .s_axi_arburst (burst),
      .s_axi_arlock  (1'b0),
      .s_axi_arcache (4'd0),
      .s_axi_arprot  (3'd0),
      .s_axi_arvalid (arvalid),
      .s_axi_arready (arready),
      .s_axi_rid     (rid),
      .s_axi_rdata   (rdata),
      .s_axi_rresp   (rresp),
      .s_axi_rlast   (rlast),
      .s_axi_rvalid  (rvalid),
      .s_axi_rready  (1'b1),
      .s_axil_awaddr (offset),
      .s_axil_awprot (3'd0),
      .s_axil_awvalid(lite_awvalid),
      .s_axil_awready(lite_awready),
      .s_axil_wdata  (lite_wdata),
      .s_axil_wstrb  (4'hf),
      .s_axil_wvalid (lite_wvalid),
      .s_axil_wready (lite_wready),
      .s_axil_bresp  (lite_bresp),
      .s_axil_bvalid (lite_bvalid),
      .s_axil_bready (1'b1),
      .s_axil_araddr (offset),
      .s_axil_arprot (3'd0),
      .s_axil_arvalid(lite_arvalid),
      .s_axil_arready(lite_arready),
      .s_axil_rdata  (lite_rdata),
      .s_axil_rresp  (lite_rresp),
      .s_axil_rvalid (lite_rvalid),
      .s_axil_rready (1'b1),
      .irq_o         (irq),
      .ram_en_o      (ram_en),
      .ram_we_o      (ram_we),
      .ram_addr_o    (ram_addr),
      .ram_wdata_o   (ram_wdata),
      .ram_rdata_i   (ram_rdata)
  );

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
  reg [5:0] ready;
  reg [LENGTH-1:0] fetched;
  initial begin
    clk = 0;
    #2 wait (start_i);
    while (!done_o) begin
      #1 ready = {awready, wready, arready, lite_awready, lite_wready, lite_arready};
      check(^{ready, bvalid, rvalid, lite_bvalid, lite_rvalid, irq, ram_en} !== 1'bx,
            "X or Z in a handshake");
      check(waited < PATIENCE, "no response");
      waited = waited + 1;
      fetched = ram_en && !ram_we ? ram[ram_addr] : ram_rdata;
      if (ram_en && ram_we) ram[ram_addr] = ram_wdata & ~stuck[ram_addr] | stuck_at[ram_addr];
      clk = 1;
      #1 ram_rdata = fetched;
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
      while (!bvalid) @(negedge clk);
      check(bid == id && bresp == response, "wrong write response");
      @(negedge clk);
    end
  endtask

  task automatic read(input integer first, input integer beats, input [1:0] kind,
                      input [1:0] response);
    integer beat;
    begin
      start_burst(first, beats[7:0], kind);
      arvalid = 1;
      while (!rvalid) @(negedge clk);
      for (beat = 0; beat < beats; beat = beat + 1) begin
        check(rvalid, "a gap in a clean burst");
        check(rid == id && rresp == response && rlast == (beat == beats - 1),
              "wrong read response");
        if (response == OKAY) check(rdata == written[(first+beat)%DEPTH], "wrong data");
        @(negedge clk);
      end
    end
  endtask

  task automatic set_register(input [`NAME_AXI_OFFSET_BITS-1:0] register, input [31:0] value);
    begin
      offset = register;
      lite_wdata = value;
      {lite_awvalid, lite_wvalid} = 2'b11;
      while (!lite_bvalid) @(negedge clk);
      check(lite_bresp == OKAY, "wrong register response");
      @(negedge clk);
    end
  endtask

  task automatic check_register(input [`NAME_AXI_OFFSET_BITS-1:0] register, input [31:0] value);
    begin
      offset = register;
      lite_arvalid = 1;
      while (!lite_rvalid) @(negedge clk);
      check(lite_rresp == OKAY && lite_rdata == value, "wrong register value");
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
      check_register(`NAME_AXI_REWRITES, 1);
      read(0, DEPTH, INCR, OKAY);
      check_register(`NAME_AXI_CORRECTED, 2);
    end
  endtask

  // A spoiled word stays flagged until all of it is written.
  task automatic check_lost(input [LENGTH-1:0] cells);
    begin
      ram[1] = cells;
      read(1, 1, INCR, SLVERR);
      if (BYTES > 1) write(1, 1, FIRST_BYTE, SLVERR);
      read(1, 1, INCR, SLVERR);
      check_register(`NAME_AXI_FAILED_ADDR, BYTES);
      write(1, 1, ALL_BYTES, OKAY);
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
    read(0, DEPTH, INCR, OKAY);
    write(0, DEPTH, ALL_BYTES, OKAY);
    write(2, 3, FIRST_BYTE, OKAY);
    write(DEPTH, 1, ALL_BYTES, DECERR);
    read(DEPTH, 1, INCR, DECERR);
    read(5, DEPTH, WRAP, OKAY);
    if (CORRECT > 0) check_scrubber;
    if (DETECT > CORRECT) check_lost(ram[1] ^ ~(ALL_CELLS << DETECT));
    if (`NAME_HAS_GUARD != 0) check_lost(0);
    $display("axi: bursts, byte writes, errors and registers match");
    done_o = 1;
  end

endmodule

`default_nettype wire
