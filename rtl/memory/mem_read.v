// The reads of the memory controller. A RAM cannot stall, so a read starts only when the queue before
// the decoder has room for its word. READ_LATENCY + 1 entries let one start on every clock, with no
// path from ready_i to room_o.

`include "NAME_params.vh"
`default_nettype none

module NAME_mem_read #(
    parameter integer ADDR = 1,
    parameter integer READ_LATENCY = 1
) (
    input  wire                       clk_i,
    input  wire                       rst_ni,

    output wire                       room_o,
    input  wire                       start_i,  // the RAM takes a read at this edge
    input  wire [ADDR-1:0]            addr_i,
    input  wire [`NAME_LENGTH-1:0]    word_i,   // READ_LATENCY clocks later
    output wire                       busy_o,   // some read has not left yet

    output wire                       valid_o,
    input  wire                       ready_i,
    output wire [ADDR-1:0]            addr_o,
    output wire [`NAME_DATA_BITS-1:0] data_o,
    output wire [1:0]                 status_o
);
  localparam integer ENTRIES = READ_LATENCY + 1;
  localparam integer COUNT = $clog2(ENTRIES + 1);

  wire arrives;
  generate
    if (READ_LATENCY == 0) begin : g_at_once
      assign arrives = start_i;
    end else begin : g_later
      reg [READ_LATENCY-1:0] started_q;
      wire [READ_LATENCY:0] started = {started_q, start_i};
      always @(posedge clk_i or negedge rst_ni) begin
        if (!rst_ni) started_q <= 0;
        else started_q <= started[READ_LATENCY-1:0];
      end
      assign arrives = started[READ_LATENCY];
    end
  endgenerate

  wire word_valid, word_ready;
  wire word_leaves = word_valid & word_ready;
  wire [`NAME_LENGTH-1:0] word;
  NAME_mem_queue #(.WIDTH(`NAME_LENGTH), .ENTRIES(ENTRIES)) u_words (
      .clk_i(clk_i), .rst_ni(rst_ni), .push_i(arrives), .entry_i(word_i), .valid_o(word_valid),
      .pop_i(word_leaves), .entry_o(word));

  reg [COUNT-1:0] booked_q;  // words in the RAM's pipeline or in the queue
  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) booked_q <= 0;
    else if (start_i != word_leaves) booked_q <= start_i ? booked_q + 1'b1 : booked_q - 1'b1;
  end
  assign room_o = booked_q != ENTRIES[COUNT-1:0];

  wire [`NAME_FLIPS_BITS-1:0] unused_flips;
  NAME_decoder u_decoder (
      .clk_i(clk_i), .rst_ni(rst_ni), .in_valid_i(word_valid), .in_ready_o(word_ready),
      .word_i(word), .out_valid_o(valid_o), .out_ready_i(ready_i), .data_o(data_o),
      .status_o(status_o), .flips_o(unused_flips));

  NAME_mem_queue #(.WIDTH(ADDR), .ENTRIES(ENTRIES + `NAME_DECODER_STAGES)) u_addresses (
      .clk_i(clk_i), .rst_ni(rst_ni), .push_i(start_i), .entry_i(addr_i), .valid_o(busy_o),
      .pop_i(valid_o & ready_i), .entry_o(addr_o));
endmodule

`default_nettype wire
