// A protected memory of 256 words: the controller ecc_mem in front of a RAM.

`include "ecc_params.vh"
`default_nettype none

module top (
    input  wire                      clk_i,
    input  wire                      rst_ni,

    input  wire                      req_valid_i,
    output wire                      req_ready_o,
    input  wire                      req_write_i,
    input  wire [7:0]                req_addr_i,
    input  wire [`ecc_DATA_BITS-1:0] req_data_i,

    output wire                      rsp_valid_o,
    output wire [`ecc_DATA_BITS-1:0] rsp_data_o,
    output wire [1:0]                rsp_status_o  // 0 ok, 1 corrected, 2 failed
);
  wire                   ram_en;
  wire                   ram_we;
  wire [7:0]             ram_addr;
  wire [`ecc_LENGTH-1:0] ram_wdata;
  wire [`ecc_LENGTH-1:0] ram_rdata;

  /* verilator lint_off PINCONNECTEMPTY */
  ecc_mem #(
      .DEPTH       (256),
      .READ_LATENCY(1),  // as the RAM's
      .QUICK_READS (1),  // a clean word is answered as it arrives
      .GUARD       (1)   // a dead bus or a wrong address line reads as failed
  ) u_mem (
      .clk_i                (clk_i),
      .rst_ni               (rst_ni),
      .req_valid_i          (req_valid_i),
      .req_ready_o          (req_ready_o),
      .req_write_i          (req_write_i),
      .req_addr_i           (req_addr_i),
      .req_data_i           (req_data_i),
      .req_verify_i         (1'b1),  // read each write back, to find its stuck cells
      .req_stuck_en_i       ({`ecc_SLOTS{1'b0}}),  // none is known in advance
      .req_stuck_cell_i     ({`ecc_SLOTS * `ecc_M{1'b0}}),
      .req_stuck_value_i    ({`ecc_SLOTS{1'b0}}),
      .rsp_valid_o          (rsp_valid_o),
      .rsp_ready_i          (1'b1),
      .rsp_write_o          (),
      .rsp_data_o           (rsp_data_o),
      .rsp_status_o         (rsp_status_o),
      .ram_en_o             (ram_en),
      .ram_we_o             (ram_we),
      .ram_addr_o           (ram_addr),
      .ram_wdata_o          (ram_wdata),
      .ram_rdata_i          (ram_rdata),
      .inject_i             ({`ecc_LENGTH{1'b0}}),
      .clear_i              (1'b0),
      .corrected_reads_o    (),
      .uncorrectable_reads_o(),
      .retries_o            (),
      .failed_writes_o      (),
      .failed_addr_o        ()
  );
  /* verilator lint_on PINCONNECTEMPTY */

  ram #(
      .DEPTH(256),
      .WIDTH(`ecc_LENGTH)
  ) u_ram (
      .clk_i  (clk_i),
      .en_i   (ram_en),
      .we_i   (ram_we),
      .addr_i (ram_addr),
      .wdata_i(ram_wdata),
      .rdata_o(ram_rdata)
  );
endmodule

`default_nettype wire
