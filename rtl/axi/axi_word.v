// The register that holds the data of the next write. Every write passes through it, whether it
// comes from the bus, the scrubber or the zeroing. A byte write and the scrubber both read a word
// in order to write it back. They keep this register from the read to the write, so no other write
// can come between the two.

`include "NAME_params.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_axi_word (
    input  wire                         clk_i,
    input  wire                         rst_ni,   // for the assertion only
    // At most one of these three asks for a byte; with none it stays.
    input  wire                         zero_i,
    input  wire                         load_i,   // take wdata_i
    input  wire [`NAME_DATA_BITS/8-1:0] fetch_i,  // take these bytes of rsp_data_i
    input  wire [`NAME_DATA_BITS-1:0]   wdata_i,
    input  wire [`NAME_DATA_BITS-1:0]   rsp_data_i,
    output wire [`NAME_DATA_BITS-1:0]   word_o
);
  genvar b;
  generate
    for (b = 0; b < `NAME_DATA_BITS / 8; b = b + 1) begin : g_byte
      reg [7:0] byte_q;
      wire keep = ~zero_i & ~load_i & ~fetch_i[b];
      wire [7:0] early = (wdata_i[8*b+:8] & {8{load_i}}) | (byte_q & {8{keep}});

      always @(posedge clk_i) byte_q <= early | (rsp_data_i[8*b+:8] & {8{fetch_i[b]}});

      assign word_o[8*b+:8] = byte_q;
    end
  endgenerate

  wire unused_reset = rst_ni;
  `NAME_ASSERT(one_source_at_a_time, !(zero_i && load_i) && !((zero_i || load_i) && (|fetch_i)))
endmodule

`default_nettype wire
