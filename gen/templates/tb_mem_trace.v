// Replays a trace of NAME_mem, and compares every output that is defined on every clock. The trace
// holds the RAM's answers too.

`default_nettype none

module NAME_tb_mem_trace #(
    parameter TRACE = "",               // the name of the file with the trace
    parameter integer QUICK_READS = 0,  // this parameter of NAME_mem, as the trace has it
    parameter integer GUARD = 0         // this parameter of NAME_mem, as the trace has it
) (
    input  wire start_i,
    output reg  done_o
);

  localparam integer DEPTH = @trace_depth@;
  localparam [31:0] ADDR_BITS = $clog2(DEPTH);
  localparam [31:0] LENGTH = 32'd@length@;
  localparam [31:0] DATA_BITS = 32'd@data_bits@;
  localparam [31:0] SLOTS = 32'd@slots@;
  localparam [31:0] CELL_BITS = 32'd@cell_bits@;
  localparam [31:0] COUNTER_BITS = 32'd16;
  localparam [31:0] BIT = 32'd1;

  localparam integer IN_BITS = 6 + ADDR_BITS + DATA_BITS + 2 * SLOTS + CELL_BITS + 2 * LENGTH;
  localparam integer RSP_BITS = 1 + DATA_BITS + 2;
  localparam integer COUNTS_BITS = 4 * COUNTER_BITS + ADDR_BITS;
  localparam integer OUT_BITS = 4 + RSP_BITS + ADDR_BITS + LENGTH + COUNTS_BITS;

  reg clk, rst_n, req_valid, req_write, req_verify, rsp_ready, clear;
  reg [ADDR_BITS-1:0] req_addr;
  reg [DATA_BITS-1:0] req_data;
  reg [SLOTS-1:0] stuck_en, stuck_value;
  reg [CELL_BITS-1:0] stuck_cell;
  reg [LENGTH-1:0] ram_rdata, inject;
  wire req_ready, rsp_valid, rsp_write, ram_en, ram_we;
  wire [DATA_BITS-1:0] rsp_data;
  wire [1:0] rsp_status;
  wire [ADDR_BITS-1:0] ram_addr, failed_addr;
  wire [LENGTH-1:0] ram_wdata;
  wire [COUNTER_BITS-1:0] corrected_reads, uncorrectable_reads, retries, failed_writes;

  NAME_mem #(
      .DEPTH      (DEPTH),
      .QUICK_READS(QUICK_READS),
      .GUARD      (GUARD)
  ) u_mem (
      .clk_i                (clk),
      .rst_ni               (rst_n),
      .req_valid_i          (req_valid),
      .req_ready_o          (req_ready),
      .req_write_i          (req_write),
      .req_addr_i           (req_addr),
      .req_data_i           (req_data),
      .req_verify_i         (req_verify),
      .req_stuck_en_i       (stuck_en),
      .req_stuck_cell_i     (stuck_cell),
      .req_stuck_value_i    (stuck_value),
      .rsp_valid_o          (rsp_valid),
      .rsp_ready_i          (rsp_ready),
      .rsp_write_o          (rsp_write),
      .rsp_data_o           (rsp_data),
      .rsp_status_o         (rsp_status),
      .ram_en_o             (ram_en),
      .ram_we_o             (ram_we),
      .ram_addr_o           (ram_addr),
      .ram_wdata_o          (ram_wdata),
      .ram_rdata_i          (ram_rdata),
      .inject_i             (inject),
      .clear_i              (clear),
      .corrected_reads_o    (corrected_reads),
      .uncorrectable_reads_o(uncorrectable_reads),
      .retries_o            (retries),
      .failed_writes_o      (failed_writes),
      .failed_addr_o        (failed_addr)
  );

  NAME_tb_reader #(
      .FILE(TRACE),
      .FIELDS(27),
      .WIDTHS({
        {BIT, BIT, BIT, ADDR_BITS, DATA_BITS, BIT, SLOTS, CELL_BITS, SLOTS},  // reset, request
        {BIT, LENGTH, LENGTH, BIT},  // the other inputs
        {BIT, BIT, BIT, DATA_BITS, 32'd2},  // ready, response
        {BIT, BIT, ADDR_BITS, LENGTH},  // RAM
        {{4{COUNTER_BITS}}, ADDR_BITS}
      }),
      .BITS(IN_BITS + OUT_BITS)
  ) trace ();

  task automatic compare(input [OUT_BITS-1:0] outputs);
    reg ready, valid, en, we;
    reg [RSP_BITS-1:0] response;
    reg [ADDR_BITS-1:0] addr;
    reg [LENGTH-1:0] wdata;
    reg [COUNTS_BITS-1:0] counts;
    begin
      {ready, valid, response, en, we, addr, wdata, counts} = outputs;
      trace.check(req_ready === ready, "req_ready_o");
      trace.check(rsp_valid === valid, "rsp_valid_o");
      trace.check(!valid || {rsp_write, rsp_data, rsp_status} === response, "the response");
      trace.check(ram_en === en, "ram_en_o");
      trace.check(ram_we === we, "ram_we_o");
      trace.check(!en || ram_addr === addr, "ram_addr_o");
      trace.check(!we || ram_wdata === wdata, "ram_wdata_o");
      trace.check(
          {corrected_reads, uncorrectable_reads, retries, failed_writes, failed_addr} === counts,
          "the counters or failed_addr_o");
    end
  endtask

  reg [IN_BITS+OUT_BITS-1:0] row;
  reg opened, more;

  initial begin
    done_o = 0;
    clk = 0;
    rst_n = 1;
    trace.open_if_recent(opened);
    #1 wait (start_i);
    if (opened) begin
      trace.next(more, row);
      while (more) begin
        {rst_n, req_valid, req_write, req_addr, req_data, req_verify, stuck_en, stuck_cell,
         stuck_value, rsp_ready, ram_rdata, inject, clear} = row[OUT_BITS+:IN_BITS];
        #1 compare(row[OUT_BITS-1:0]);
        clk = 1;
        #1 clk = 0;
        trace.next(more, row);
      end
      $display("%0s: %0d cycles match", TRACE, trace.rows);
    end
    done_o = 1;
  end

endmodule

`default_nettype wire
