// NAME_mem as the AXI memory uses it: with quick reads, no known cells and no counters of its own.
// Injection inverts cells of one word as it is read, and leaves the RAM as it is.

`include "NAME_params.vh"
`default_nettype none

module NAME_axi_controller #(
    parameter integer DEPTH = 2,         // words in the RAM
    parameter integer READ_LATENCY = 1,  // of the RAM, in clocks
    parameter integer READ_BACKS = 1,    // reads after each verified write
    parameter integer GUARD = 0          // 1 if stored words carry the guard
) (
    input  wire                       clk_i,
    input  wire                       rst_ni,

    input  wire                       req_valid_i,
    output wire                       req_ready_o,
    input  wire                       req_write_i,
    input  wire [$clog2(DEPTH)-1:0]   req_addr_i,
    input  wire [`NAME_DATA_BITS-1:0] req_data_i,  // from the next clock, until req_ready_o
    input  wire                       req_verify_i,

    output wire                       rsp_valid_o,
    input  wire                       rsp_ready_i,
    output wire                       rsp_write_o,
    output wire [`NAME_DATA_BITS-1:0] rsp_data_o,
    output wire [1:0]                 rsp_status_o,

    // For the read that the RAM takes at this edge, if it has this address.
    input  wire                       inject_one_i,       // invert one cell
    input  wire                       inject_too_many_i,  // or t + 1 cells
    input  wire [$clog2(DEPTH)-1:0]   inject_addr_i,

    output wire                       ram_en_o,
    output wire                       ram_we_o,
    output wire [$clog2(DEPTH)-1:0]   ram_addr_o,
    output wire [`NAME_LENGTH-1:0]    ram_wdata_o,
    input  wire [`NAME_LENGTH-1:0]    ram_rdata_i
);
  // The highest cells: the lowest are label cells, at which the longest path starts.
  localparam [`NAME_LENGTH-1:0] ALL = {`NAME_LENGTH{1'b1}};
  localparam [`NAME_LENGTH-1:0] FIRST_CELL = ~(ALL >> 1);
  localparam [`NAME_LENGTH-1:0] FURTHER_CELLS = ~(ALL >> `NAME_CORRECT) >> 1;

  wire hit = ram_addr_o == inject_addr_i;

  // Bit j is for the read that the RAM took j clocks ago.
  wire [READ_LATENCY:0] first, further;
  assign first[0]   = hit & (inject_one_i | inject_too_many_i);
  assign further[0] = hit & inject_too_many_i;

  generate
    if (READ_LATENCY > 0) begin : g_delay
      reg [READ_LATENCY-1:0] first_q, further_q;
      always @(posedge clk_i) begin
        first_q   <= first[READ_LATENCY-1:0];
        further_q <= further[READ_LATENCY-1:0];
      end
      assign first[READ_LATENCY:1]   = first_q;
      assign further[READ_LATENCY:1] = further_q;
    end
  endgenerate

  wire [`NAME_LENGTH-1:0] injected = (FIRST_CELL & {`NAME_LENGTH{first[READ_LATENCY]}}) |
                                     (FURTHER_CELLS & {`NAME_LENGTH{further[READ_LATENCY]}});

  wire [$clog2(DEPTH)-1:0] unused_failed_addr;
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
      .req_valid_i          (req_valid_i),
      .req_ready_o          (req_ready_o),
      .req_write_i          (req_write_i),
      .req_addr_i           (req_addr_i),
      .req_data_i           (req_data_i),
      .req_verify_i         (req_verify_i),
      .req_stuck_en_i       ({`NAME_SLOTS{1'b0}}),
      .req_stuck_cell_i     ({`NAME_SLOTS * `NAME_M{1'b0}}),
      .req_stuck_value_i    ({`NAME_SLOTS{1'b0}}),
      .rsp_valid_o          (rsp_valid_o),
      .rsp_ready_i          (rsp_ready_i),
      .rsp_write_o          (rsp_write_o),
      .rsp_data_o           (rsp_data_o),
      .rsp_status_o         (rsp_status_o),
      .ram_en_o             (ram_en_o),
      .ram_we_o             (ram_we_o),
      .ram_addr_o           (ram_addr_o),
      .ram_wdata_o          (ram_wdata_o),
      .ram_rdata_i          (ram_rdata_i),
      .inject_i             (injected),
      .clear_i              (1'b0),
      .corrected_reads_o    (unused_counters[0]),
      .uncorrectable_reads_o(unused_counters[1]),
      .retries_o            (unused_counters[2]),
      .failed_writes_o      (unused_counters[3]),
      .failed_addr_o        (unused_failed_addr)
  );
endmodule

`default_nettype wire
