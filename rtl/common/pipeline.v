// The valid/ready handshake of a pipelined datapath. The data itself travels in NAME_delay, whose
// registers load when load_o says so.
//
// A cut is a place in the datapath where a register can stand. A register takes a word when it is
// empty or its own word is leaving, so no word is lost and none waits needlessly. The word at
// WORK_CUT may leave only while done_i is high, which lets the logic behind it take several clocks.
// With no register at all, valid and ready pass straight through.
//
// LOOK_AHEAD is for an encoder with two registers that together count as one stage. The first
// register may load a word that is on offer but not yet accepted, and so start work on it early.
// This is safe because the sender has to hold that word. Both registers hold only the small state
// of the encoder's search. The encoder keeps the wide codeword in one register of its own, which
// loads when the word is accepted, and that happens as the word before it leaves. Two words then
// take three clocks at least.

`include "NAME_tables.vh"
`default_nettype none

module NAME_pipeline #(
    // Bit k: cut k has a register.
    parameter [`NAME_CUTS-1:0] REGISTERS = {`NAME_CUTS{1'b0}},
    parameter integer WORK_CUT = 0,   // the cut whose word waits for done_i
    parameter integer LOOK_AHEAD = 0  // 1: as above
) (
    input  wire                  clk_i,
    input  wire                  rst_ni,
    input  wire                  in_valid_i,
    output wire                  in_ready_o,
    output wire                  out_valid_o,
    input  wire                  out_ready_i,
    input  wire                  done_i,  // the logic after WORK_CUT has finished with its word
    output wire [`NAME_CUTS-1:0] load_o   // bit k: the register at cut k takes a word at this edge
);
  localparam integer CUTS = `NAME_CUTS;

  // A cut is ready if it is empty, or if its word may leave and the next cut is ready.
  function automatic [CUTS-1:0] ready_from(input [CUTS-1:0] is_empty, input [CUTS-1:0] is_waiting,
                                           input receiver_ready);
    reg next_ready;
    integer k;
    begin
      next_ready = receiver_ready;
      for (k = CUTS - 1; k >= 0; k = k - 1) begin
        ready_from[k] = is_empty[k] | (~is_waiting[k] & next_ready);
        next_ready = ready_from[k];
      end
    end
  endfunction

  wire [CUTS-1:0] empty;    // a register without a word
  wire [CUTS-1:0] waiting;  // a word that may not leave yet
  wire [CUTS-1:0] ready = ready_from(empty, waiting, out_ready_i);

  genvar cut;
  generate
    for (cut = 0; cut < CUTS; cut = cut + 1) begin : g_cut
      wire offered;  // a word stands before this cut
      wire valid;    // one stands after it
      if (cut == 0) begin : g_first
        // With LOOK_AHEAD and both registers full, the word on offer is already in the first.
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

  wire idle = empty == REGISTERS;
  assign in_ready_o  = LOOK_AHEAD == 0 ? ready[0] : idle || (out_valid_o && out_ready_i);
  assign out_valid_o = g_cut[CUTS-1].valid;

  wire unused_inputs = &{clk_i, rst_ni, done_i};
endmodule

`default_nettype wire
