// The handshake of a datapath with seven places, its cuts, where a register can stand. A register
// takes a word when it is empty or its own word leaves, so no word is lost and none waits needlessly.
// With no register, valid and ready pass straight through.
//
// With LOOK_AHEAD, two registers hold one word between them. The first may start on the next word
// before that is accepted, since the sender has to hold it; so its bulk needs one register only. Two
// words then take three clocks at least.

`default_nettype none

module NAME_pipeline #(
    parameter [6:0] REGISTERS = 7'd0,  // bit k: cut k has a register
    parameter integer WORK_CUT = 0,    // the cut whose word waits for done_i
    parameter integer LOOK_AHEAD = 0
) (
    input  wire       clk_i,
    input  wire       rst_ni,
    input  wire       in_valid_i,
    output wire       in_ready_o,
    output wire       out_valid_o,
    input  wire       out_ready_i,
    input  wire       done_i,
    output wire [6:0] load_o           // bit k: the register at cut k takes a word at this edge
);
  wire [6:0] empty;    // a register without a word
  wire [6:0] waiting;  // a word that may not leave yet
  wire [7:0] ready = ready_from(empty, waiting, out_ready_i);

  function [7:0] ready_from(input [6:0] is_empty, input [6:0] is_waiting, input last);
    integer k;
    begin
      ready_from = {last, 7'd0};
      for (k = 6; k >= 0; k = k - 1)
        ready_from[k] = is_empty[k] | (~is_waiting[k] & ready_from[k+1]);
    end
  endfunction

  genvar cut;
  generate
    for (cut = 0; cut < 7; cut = cut + 1) begin : g_cut
      wire offered;
      wire valid;
      if (cut == 0) begin : g_first
        assign offered = in_valid_i && (LOOK_AHEAD == 0 || |empty);
      end else begin : g_later
        assign offered = g_cut[cut-1].valid;
      end

      if (REGISTERS[cut]) begin : g_register
        reg full_q;
        always @(posedge clk_i or negedge rst_ni) begin
          if (!rst_ni) full_q <= 1'b0;
          else if (ready[cut]) full_q <= offered;
        end
        assign empty[cut] = ~full_q;
        assign waiting[cut] = cut == WORK_CUT && !done_i;
        assign valid = full_q & (cut != WORK_CUT || done_i);
      end else begin : g_wire
        assign empty[cut] = 1'b0;
        assign waiting[cut] = 1'b0;
        assign valid = offered;
      end
      assign load_o[cut] = offered & ready[cut];
    end
  endgenerate

  assign in_ready_o  = LOOK_AHEAD == 0 ? ready[0] : empty == REGISTERS || (out_valid_o && out_ready_i);
  assign out_valid_o = g_cut[6].valid;

  wire unused_inputs = &{clk_i, rst_ni, done_i, ready[7]};
endmodule

`default_nettype wire
