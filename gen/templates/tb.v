// The self-checking testbench. It prints PASS last, or a line with FAIL and then calls $fatal, the
// one thing here that Verilog-2005 lacks.
//
//   +vectors=DIR  the folder of the vector files (vectors)
//   +stride=N     check only every Nth vector, for a quick look (1)
//
// The checks run from the inside out, so that a fault is named by the smallest module that has it.

`include "NAME_params.vh"
`default_nettype none

module NAME_tb;

  reg  start;
  wire encoder_done;
  wire decoder_done;
  wire quick_done;
  wire mem_done;
  wire trace_done;
  wire alt_trace_done;
  wire nvm_done;
  wire nvm_alt_done;
  wire axi_done;

  NAME_tb_encoder u_encoder (
      .start_i(start),
      .done_o (encoder_done)
  );

  NAME_tb_decoder u_decoder (
      .start_i(encoder_done),
      .done_o (decoder_done)
  );

  NAME_tb_decoder #(
      .QUICK(1),
      .UNIT ("quick_decoder"),
      .TRACE("quick_trace.hex")
  ) u_quick_decoder (
      .start_i(decoder_done),
      .done_o (quick_done)
  );

  NAME_tb_mem u_mem (
      .start_i(quick_done),
      .done_o (mem_done)
  );

  NAME_tb_mem_trace #(
      .TRACE("mem_trace.hex")
  ) u_mem_trace (
      .start_i(mem_done),
      .done_o (trace_done)
  );

  NAME_tb_mem_trace #(
      .TRACE      ("mem_alt_trace.hex"),
      .QUICK_READS(1),
      .GUARD      (`NAME_HAS_GUARD)
  ) u_mem_alt_trace (
      .start_i(trace_done),
      .done_o (alt_trace_done)
  );

  NAME_tb_nvm_trace #(
      .TRACE("nvm_trace.hex")
  ) u_nvm_trace (
      .start_i(alt_trace_done),
      .done_o (nvm_done)
  );

  NAME_tb_nvm_trace #(
      .TRACE      ("nvm_alt_trace.hex"),
      .ALTERNATIVE(1)
  ) u_nvm_alt_trace (
      .start_i(nvm_done),
      .done_o (nvm_alt_done)
  );

  localparam integer HAS_AXI = @has_axi@;
  generate
    if (HAS_AXI != 0) begin : g_axi
      wire sram_done;
      NAME_tb_axi u_axi (
          .start_i(nvm_alt_done),
          .done_o (sram_done)
      );
      NAME_tb_axi #(
          .NVM(1)
      ) u_axi_nvm (
          .start_i(sram_done),
          .done_o (axi_done)
      );
    end else begin : g_no_axi
      assign axi_done = nvm_alt_done;
    end
  endgenerate

  initial begin
    start = 1;
    #1 wait (axi_done);
    $display("PASS");
    $finish;
  end

endmodule

`default_nettype wire
