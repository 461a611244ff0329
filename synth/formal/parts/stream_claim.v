// The claims about a stream, whatever the neighbours do and whenever reset comes. claim_i picks one:
//
//   0  handshake  No word leaves that has not entered, and at most STAGES are inside.
//   1  hold       A stalled output stays valid and does not change.
//   2  progress   An empty core is ready, and any other offers a word within PATIENCE clocks.
//   3  order      The n-th word out is right for the n-th word in. watch_i picks n.

`include "formal.vh"
`default_nettype none

module stream_claim #(
    parameter integer STAGES = 1,
    parameter integer PATIENCE = 1,
    parameter integer IN = 1,
    parameter integer OUT = 1
) (
    input  wire           clk_i,
    input  wire [3:0]     mutant_i,
    input  wire [1:0]     claim_i,
    input  wire           reset_i,
    input  wire           watch_i,
    output wire           rst_no,

    input  wire           in_valid_i,
    input  wire           in_ready_i,
    input  wire [IN-1:0]  request_i,
    input  wire           out_valid_i,
    input  wire           out_ready_i,
    input  wire [OUT-1:0] result_i,

    output wire [IN-1:0]  request_o,  // of the watched word
    output reg  [OUT-1:0] result_o,
    input  wire           wrong_i,    // result_o is not what request_o should give
    output wire           fail_o
);
  localparam integer COUNT = $clog2(STAGES + 2);
  localparam integer CLOCKS = $clog2(PATIENCE + 2);

  // The first clock resets. The registers of the core start with any value.
  reg started_q = 1'b0;
  always @(posedge clk_i) started_q <= 1'b1;
  assign rst_no = started_q && !reset_i;

  reg left_q = 1'b0, stalled_q = 1'b0, watching_q = 1'b0;
  reg [COUNT-1:0] inside_q = 0, ahead_q = 0;
  reg [CLOCKS-1:0] waited_q = 0;
  reg [IN-1:0] request_q = 0;
  reg [OUT-1:0] result_q = 0;

  reg in_ready, out_valid;
  always @* begin
    {in_ready, out_valid, result_o} = {in_ready_i, out_valid_i, result_i};
    case (mutant_i)
      `DROPS:         out_valid = out_valid_i && !(watch_i && out_ready_i);
      `REPEATS:       out_valid = out_valid_i || left_q;
      `HANGS:         out_valid = 1'b0;
      `GLITCHES:      result_o[0] = result_i[0] ^ (stalled_q && watch_i);
      `WRONG_PAYLOAD: result_o[0] = result_i[0] ^ left_q;
      default:        ;
    endcase
  end

  wire enters = in_valid_i && in_ready;
  wire leaves = out_valid && out_ready_i;
  wire empty = inside_q == 0;
  wire picks = enters && watch_i && !watching_q;
  wire [COUNT-1:0] staying = leaves ? inside_q - 1'b1 : inside_q;

  always @(posedge clk_i) begin
    left_q <= rst_no && leaves;
    stalled_q <= rst_no && out_valid && !out_ready_i;
    result_q <= result_o;
    inside_q <= !rst_no ? 0 : enters ? staying + 1'b1 : staying;
    waited_q <= !rst_no || empty || out_valid ? 0 : waited_q + 1'b1;
    watching_q <= rst_no && (picks || (watching_q && !(leaves && ahead_q == 0)));
    if (picks) {ahead_q, request_q} <= {staying, request_i};
    else if (leaves) ahead_q <= ahead_q - 1'b1;
  end

  wire [3:0] broken;
  generate
    if (STAGES == 0) begin : g_wires
      // Holding is then up to the sender: the result depends on nothing but the request.
      assign request_o = request_i;
      assign broken = {out_valid && wrong_i, 2'b00, {in_ready, out_valid} != {out_ready_i, in_valid_i}};
      wire unused_state = &{request_q, result_q};
    end else begin : g_registers
      assign request_o = request_q;
      assign broken[0] = (out_valid && empty) || inside_q > STAGES[COUNT-1:0];
      assign broken[1] = stalled_q && !(out_valid && result_o == result_q);
      assign broken[2] = empty ? !in_ready : waited_q == PATIENCE[CLOCKS-1:0];
      assign broken[3] = watching_q && ahead_q == 0 && out_valid && wrong_i;
    end
  endgenerate

  assign fail_o = rst_no && broken[claim_i];
endmodule

`default_nettype wire
