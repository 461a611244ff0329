// The four counters of NAME_mem, and the address of the last response that failed. A response
// counts at the edge at which it is taken. clear_i zeroes all five, and an event at the same edge
// counts after that.

`include "NAME_status.vh"
`default_nettype none

module NAME_mem_events #(
    parameter integer ADDR_BITS = 1,    // width of a word's address
    parameter integer COUNTER_BITS = 1  // width of each counter
) (
    input  wire                    clk_i,
    input  wire                    rst_ni,
    input  wire                    clear_i,

    input  wire                    read_leaves_i,   // a read's response is taken at this edge
    input  wire [1:0]              read_status_i,
    input  wire [ADDR_BITS-1:0]    read_addr_i,
    input  wire                    write_leaves_i,  // likewise a write's
    input  wire [1:0]              write_status_i,
    input  wire [ADDR_BITS-1:0]    write_addr_i,
    input  wire                    retry_i,         // a RAM write that is not a request's first

    output wire [COUNTER_BITS-1:0] corrected_reads_o,
    output wire [COUNTER_BITS-1:0] uncorrectable_reads_o,
    output wire [COUNTER_BITS-1:0] retries_o,
    output wire [COUNTER_BITS-1:0] failed_writes_o,
    output reg  [ADDR_BITS-1:0]    failed_addr_o
);
  wire read_corrected = read_leaves_i && read_status_i == `NAME_STATUS_CORRECTED;
  wire read_failed = read_leaves_i && read_status_i == `NAME_STATUS_FAILED;
  wire write_failed = write_leaves_i && write_status_i == `NAME_STATUS_FAILED;

  NAME_counter #(
      .BITS(COUNTER_BITS)
  ) u_corrected_reads (
      .clk_i  (clk_i),
      .rst_ni (rst_ni),
      .clear_i(clear_i),
      .event_i(read_corrected),
      .count_o(corrected_reads_o)
  );

  NAME_counter #(
      .BITS(COUNTER_BITS)
  ) u_uncorrectable_reads (
      .clk_i  (clk_i),
      .rst_ni (rst_ni),
      .clear_i(clear_i),
      .event_i(read_failed),
      .count_o(uncorrectable_reads_o)
  );

  NAME_counter #(
      .BITS(COUNTER_BITS)
  ) u_retries (
      .clk_i  (clk_i),
      .rst_ni (rst_ni),
      .clear_i(clear_i),
      .event_i(retry_i),
      .count_o(retries_o)
  );

  NAME_counter #(
      .BITS(COUNTER_BITS)
  ) u_failed_writes (
      .clk_i  (clk_i),
      .rst_ni (rst_ni),
      .clear_i(clear_i),
      .event_i(write_failed),
      .count_o(failed_writes_o)
  );

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) failed_addr_o <= 0;
    else if (read_failed) failed_addr_o <= read_addr_i;
    else if (write_failed) failed_addr_o <= write_addr_i;
    else if (clear_i) failed_addr_o <= 0;
  end
endmodule

`default_nettype wire
