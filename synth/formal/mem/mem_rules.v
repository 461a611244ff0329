// NAME_mem for its own assertions: with any requests that are held until taken, any stalls, resets
// and injection, and a RAM that returns anything, from any power-up state.

`include "piped_params.vh"
`include "formal.vh"
`default_nettype none

module mem_rules #(
    parameter integer READ_LATENCY = 1,
    parameter integer MAX_WRITES = 2 * `piped_STUCK + 2,
    parameter integer QUICK_READS = 0
) (
    input  wire                        clk_i,
    input  wire                        reset_i,
    input  wire                        valid_i,
    input  wire                        write_i,
    input  wire [1:0]                  addr_i,
    input  wire [`piped_DATA_BITS-1:0] data_i,
    input  wire                        verify_i,
    input  wire [`LIST_BITS-1:0]       list_i,
    input  wire                        rsp_ready_i,
    input  wire                        clear_i,
    input  wire [`piped_LENGTH-1:0]    rdata_i,
    input  wire [`piped_LENGTH-1:0]    inject_i,
    output wire                        fail_o
);
  localparam integer SLOTS = `piped_SLOTS;
  localparam integer REQUEST_BITS = 5 + `piped_DATA_BITS + `LIST_BITS;

  reg                    started_q = 1'b0;
  reg                    waits_q = 1'b0;
  reg [REQUEST_BITS-1:0] request_q = 0;

  wire                        rst_n = started_q && !reset_i;
  wire                        valid, ready, write, verify;
  wire [1:0]                  addr;
  wire [`piped_DATA_BITS-1:0] data;
  wire [`LIST_BITS-1:0]       list;
  assign {valid, write, addr, data, verify, list} =
      waits_q ? request_q : {valid_i, write_i, addr_i, data_i, verify_i, list_i};

  always @(posedge clk_i) begin
    started_q <= 1'b1;
    waits_q   <= valid && rst_n && !ready;
    request_q <= {valid, write, addr, data, verify, list};
  end

  wire [13:0]                 unused_bits;
  wire [`piped_DATA_BITS-1:0] unused_data;
  wire [`piped_LENGTH-1:0]    unused_word;
  piped_mem #(
      .DEPTH       (3),
      .READ_LATENCY(READ_LATENCY),
      .READ_BACKS  (1),
      .MAX_WRITES  (MAX_WRITES),
      .COUNTER_BITS(1),
      .QUICK_READS (QUICK_READS)
  ) u_mem (
      .clk_i                (clk_i),
      .rst_ni               (rst_n),
      .req_valid_i          (valid),
      .req_ready_o          (ready),
      .req_write_i          (write),
      .req_addr_i           (addr),
      .req_data_i           (data),
      .req_verify_i         (verify),
      .req_stuck_en_i       (list[0+:SLOTS]),
      .req_stuck_cell_i     (list[SLOTS+:SLOTS*`piped_M]),
      .req_stuck_value_i    (list[`LIST_BITS-1-:SLOTS]),
      .rsp_valid_o          (unused_bits[0]),
      .rsp_ready_i          (rsp_ready_i),
      .rsp_write_o          (unused_bits[1]),
      .rsp_data_o           (unused_data),
      .rsp_status_o         (unused_bits[3:2]),
      .ram_en_o             (unused_bits[4]),
      .ram_we_o             (unused_bits[5]),
      .ram_addr_o           (unused_bits[7:6]),
      .ram_wdata_o          (unused_word),
      .ram_rdata_i          (rdata_i),
      .inject_i             (inject_i),
      .clear_i              (clear_i),
      .corrected_reads_o    (unused_bits[8]),
      .uncorrectable_reads_o(unused_bits[9]),
      .retries_o            (unused_bits[10]),
      .failed_writes_o      (unused_bits[11]),
      .failed_addr_o        (unused_bits[13:12])
  );

  assign fail_o = 1'b0;  // the assertions take its place
endmodule

`default_nettype wire
