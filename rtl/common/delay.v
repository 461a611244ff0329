// Carries a value along a pipeline, across the cuts FIRST to LAST. A cut is a place where a
// register can stand. At each cut that has one, the value is stored when NAME_pipeline says so; at
// the others it passes straight through.
//
// The registers need no reset, since nothing uses a value before the handshake has loaded it.

`include "NAME_tables.vh"
`default_nettype none

module NAME_delay #(
    parameter integer WIDTH = 1,  // of the value
    // Bit k: cut k has a register.
    parameter [`NAME_CUTS-1:0] REGISTERS = {`NAME_CUTS{1'b0}},
    parameter integer FIRST = 0,    // the cut that value_i stands before
    parameter integer LAST = FIRST  // the cut that value_o stands after
) (
    input  wire                  clk_i,
    input  wire [`NAME_CUTS-1:0] load_i,  // from NAME_pipeline
    input  wire [WIDTH-1:0]      value_i,
    output wire [WIDTH-1:0]      value_o
);
  genvar cut;
  generate
    for (cut = FIRST; cut <= LAST; cut = cut + 1) begin : g_cut
      wire [WIDTH-1:0] value_d;
      wire [WIDTH-1:0] value;
      if (cut == FIRST) begin : g_first
        assign value_d = value_i;
      end else begin : g_later
        assign value_d = g_cut[cut-1].value;
      end

      if (REGISTERS[cut]) begin : g_register
        reg [WIDTH-1:0] value_q;
        always @(posedge clk_i) begin
          if (load_i[cut]) value_q <= value_d;
        end
        assign value = value_q;
      end else begin : g_wire
        assign value = value_d;
      end
    end
  endgenerate

  assign value_o = g_cut[LAST].value;

  wire unused_inputs = &{clk_i, load_i};
endmodule

`default_nettype wire
