// Replays a trace of NAME_nvm, and compares every output that is defined on every clock. The trace
// holds the RAM's grants and answers too. Between the answers the RAM's data is X.

`include "NAME_params.vh"
`default_nettype none

module NAME_tb_nvm_trace #(
    parameter TRACE = "",              // the name of the file with the trace
    parameter integer ALTERNATIVE = 0  // 1: it was made with the second set of parameters
) (
    input  wire start_i,
    output reg  done_o
);

  localparam integer DEPTH = @trace_depth@;
  localparam [31:0] ADDR_BITS = $clog2(DEPTH);
  localparam [31:0] LENGTH = 32'd@length@;
  localparam [31:0] DATA_BITS = 32'd@data_bits@;
  localparam [31:0] BYTES = (DATA_BITS + 32'd7) / 32'd8;
  localparam [31:0] BIT = 32'd1;

  localparam integer IN_BITS = 6 + ADDR_BITS + DATA_BITS + BYTES + 2 * LENGTH;
  localparam integer OUT_BITS = 9 + DATA_BITS + ADDR_BITS + 3 * LENGTH;

  reg clk, rst_n, req_valid, req_write, rsp_ready, ram_gnt, ram_rvalid;
  reg [ADDR_BITS-1:0] req_addr;
  reg [DATA_BITS-1:0] req_data;
  reg [BYTES-1:0] req_be;
  reg [LENGTH-1:0] req_stuck, ram_rdata;
  wire req_ready, idle, rsp_valid, rsp_write, rsp_retried, ram_req, ram_we;
  wire [DATA_BITS-1:0] rsp_data;
  wire [1:0] rsp_status;
  wire [ADDR_BITS-1:0] ram_addr;
  wire [LENGTH-1:0] rsp_stuck, ram_wdata, ram_wmask;

  NAME_nvm #(
      .DEPTH     (DEPTH),
      .GUARD     (ALTERNATIVE != 0 ? `NAME_HAS_GUARD : 0),
      .SEARCH    (ALTERNATIVE != 0 ? 2 : 8),
      .MAX_WRITES(ALTERNATIVE != 0 ? 1 : 32),
      .MAX_READS (ALTERNATIVE != 0 ? 3 : 1)
  ) u_nvm (
      .clk_i        (clk),
      .rst_ni       (rst_n),
      .req_valid_i  (req_valid),
      .req_ready_o  (req_ready),
      .req_write_i  (req_write),
      .req_addr_i   (req_addr),
      .req_data_i   (req_data),
      .req_be_i     (req_be),
      .req_stuck_i  (req_stuck),
      .rsp_valid_o  (rsp_valid),
      .rsp_ready_i  (rsp_ready),
      .rsp_write_o  (rsp_write),
      .rsp_data_o   (rsp_data),
      .rsp_status_o (rsp_status),
      .rsp_stuck_o  (rsp_stuck),
      .rsp_retried_o(rsp_retried),
      .ram_req_o    (ram_req),
      .ram_gnt_i    (ram_gnt),
      .ram_we_o     (ram_we),
      .ram_addr_o   (ram_addr),
      .ram_wdata_o  (ram_wdata),
      .ram_wmask_o  (ram_wmask),
      .ram_rvalid_i (ram_rvalid),
      .ram_rdata_i  (ram_rvalid ? ram_rdata : {LENGTH{1'bx}}),
      .idle_o       (idle)
  );

  NAME_tb_reader #(
      .FILE(TRACE),
      .FIELDS(24),
      .WIDTHS({
        {BIT, BIT, BIT, ADDR_BITS, DATA_BITS, BYTES, LENGTH},  // reset, request
        {BIT, BIT, BIT, LENGTH},  // the other inputs
        {BIT, BIT, BIT, BIT, DATA_BITS, 32'd2, LENGTH, BIT},  // ready, idle, response
        {BIT, BIT, ADDR_BITS, LENGTH, LENGTH}  // RAM
      }),
      .BITS(IN_BITS + OUT_BITS)
  ) trace ();

  task automatic compare(input [OUT_BITS-1:0] outputs);
    reg ready, is_idle, valid, write, retried, req, we;
    reg [DATA_BITS+1:0] result;
    reg [ADDR_BITS-1:0] addr;
    reg [LENGTH-1:0] stuck, wdata, wmask;
    begin
      {ready, is_idle, valid, write, result, stuck, retried, req, we, addr, wdata, wmask} = outputs;
      trace.check(req_ready === ready, "req_ready_o");
      trace.check(idle === is_idle, "idle_o");
      trace.check(rsp_valid === valid, "rsp_valid_o");
      trace.check(!valid || {rsp_write, rsp_data, rsp_status} === {write, result}, "the response");
      trace.check(!write || rsp_stuck === stuck, "rsp_stuck_o");
      trace.check(!write || rsp_retried === retried, "rsp_retried_o");
      trace.check(ram_req === req, "ram_req_o");
      trace.check(!req || ram_we === we, "ram_we_o");
      trace.check(!req || ram_addr === addr, "ram_addr_o");
      trace.check(!we || ram_wdata === wdata, "ram_wdata_o");
      trace.check(!we || ram_wmask === wmask, "ram_wmask_o");
    end
  endtask

  reg [IN_BITS+OUT_BITS-1:0] row;
  reg more;

  initial begin
    done_o = 0;
    clk = 0;
    rst_n = 1;
    trace.open_if_nvm(more);
    #1 wait (start_i);
    if (more) trace.next(more, row);
    while (more) begin
      {rst_n, req_valid, req_write, req_addr, req_data, req_be, req_stuck, rsp_ready, ram_gnt,
       ram_rvalid, ram_rdata} = row[OUT_BITS+:IN_BITS];
      #1 compare(row[OUT_BITS-1:0]);
      clk = 1;
      #1 clk = 0;
      trace.next(more, row);
      if (!more) $display("%0s: %0d cycles match", TRACE, trace.rows);
    end
    done_o = 1;
  end

endmodule

`default_nettype wire
