// Either controller with its default parameters, behind one set of ports. The testbench uses only
// word 0, takes each response at once, and is a RAM that grants each access and answers on the next
// clock. NAME_mem is told of no stuck cell, and reports none.

`include "NAME_params.vh"
`default_nettype none

module top #(
    parameter integer NVM = 1,      // 1: NAME_nvm; 0: NAME_mem
    parameter integer SEARCH = 256  // of NAME_nvm
) (
    input  wire                       clk_i, rst_ni, req_valid_i, req_write_i,
    input  wire [`NAME_DATA_BITS-1:0] req_data_i,
    input  wire [`NAME_LENGTH-1:0]    req_stuck_i, ram_rdata_i,

    output wire                       req_ready_o, rsp_valid_o, ram_write_o,
    output wire [`NAME_DATA_BITS-1:0] rsp_data_o,
    output wire [1:0]                 rsp_status_o,
    output wire [`NAME_LENGTH-1:0]    rsp_stuck_o, ram_wdata_o
);
  localparam integer BYTES = (`NAME_DATA_BITS + 7) / 8;

  wire ram_access, ram_we, unused_rsp_write, unused_ram_addr;
  assign ram_write_o = ram_access & ram_we;

  generate
    if (NVM != 0) begin : g_nvm
      reg answers_q;
      always @(posedge clk_i or negedge rst_ni)
        if (!rst_ni) answers_q <= 1'b0;
        else answers_q <= ram_access;

      wire unused_retried, unused_idle;
      wire [`NAME_LENGTH-1:0] unused_wmask;
      NAME_nvm #(.DEPTH(2), .SEARCH(SEARCH)) u_nvm (
          .clk_i(clk_i), .rst_ni(rst_ni), .idle_o(unused_idle),
          .req_valid_i(req_valid_i), .req_ready_o(req_ready_o), .req_write_i(req_write_i),
          .req_addr_i(1'b0), .req_data_i(req_data_i), .req_be_i({BYTES{1'b1}}),
          .req_stuck_i(req_stuck_i),
          .rsp_valid_o(rsp_valid_o), .rsp_ready_i(1'b1), .rsp_write_o(unused_rsp_write),
          .rsp_data_o(rsp_data_o), .rsp_status_o(rsp_status_o), .rsp_stuck_o(rsp_stuck_o),
          .rsp_retried_o(unused_retried),
          .ram_req_o(ram_access), .ram_gnt_i(1'b1), .ram_we_o(ram_we), .ram_addr_o(unused_ram_addr),
          .ram_wdata_o(ram_wdata_o), .ram_wmask_o(unused_wmask), .ram_rvalid_i(answers_q),
          .ram_rdata_i(ram_rdata_i));
    end else begin : g_mem
      wire [15:0] unused_corrected, unused_uncorrectable, unused_retries, unused_failed;
      wire unused_failed_addr;
      wire unused_list = ^req_stuck_i;
      assign rsp_stuck_o = {`NAME_LENGTH{1'b0}};
      NAME_mem #(.DEPTH(2)) u_mem (
          .clk_i(clk_i), .rst_ni(rst_ni), .clear_i(1'b0), .inject_i({`NAME_LENGTH{1'b0}}),
          .req_valid_i(req_valid_i), .req_ready_o(req_ready_o), .req_write_i(req_write_i),
          .req_addr_i(1'b0), .req_data_i(req_data_i), .req_verify_i(1'b1),
          .req_stuck_en_i({`NAME_SLOTS{1'b0}}), .req_stuck_value_i({`NAME_SLOTS{1'b0}}),
          .req_stuck_cell_i({(`NAME_SLOTS * `NAME_M) {1'b0}}),
          .rsp_valid_o(rsp_valid_o), .rsp_ready_i(1'b1), .rsp_write_o(unused_rsp_write),
          .rsp_data_o(rsp_data_o), .rsp_status_o(rsp_status_o),
          .ram_en_o(ram_access), .ram_we_o(ram_we), .ram_addr_o(unused_ram_addr),
          .ram_wdata_o(ram_wdata_o), .ram_rdata_i(ram_rdata_i),
          .corrected_reads_o(unused_corrected), .uncorrectable_reads_o(unused_uncorrectable),
          .retries_o(unused_retries), .failed_writes_o(unused_failed),
          .failed_addr_o(unused_failed_addr));
    end
  endgenerate
endmodule

`default_nettype wire
