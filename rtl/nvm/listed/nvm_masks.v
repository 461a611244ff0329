// The masks that a write of NAME_nvm tries, for the families that list their masks: all of them,
// one a clock, starting with the word's present mask. The linear family has a module of the same
// name.
// The present mask comes as the key that the decoder read. An index is a mask's number in
// NAME_mask_at.
//
// The first mask is offered in the clock after run_i rises, and present_i must not change while
// run_i is high. An index that names no mask leaves a clock without an offer. With show_i, mask_o
// is instead the mask of index shown_i, a clock later.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_nvm_masks #(
    parameter integer SEARCH = 1  // for the linear family
) (
    input  wire                        clk_i,
    input  wire                        rst_ni,     // for the linear family

    input  wire                        run_i,
    input  wire [`NAME_LABEL_BITS-1:0] present_i,  // the key of the present mask
    input  wire [`NAME_LENGTH-1:0]     ideal_i,    // for the linear family
    input  wire [`NAME_LENGTH-1:0]     avoid_i,    // for the linear family
    input  wire                        show_i,
    input  wire [`NAME_INDEX_BITS-1:0] shown_i,

    output wire [`NAME_INDEX_BITS-1:0] start_o,    // the index of the present mask
    output reg                         valid_o,    // a mask is offered
    output reg                         last_o,     // none follows; ignore all later offers
    output reg  [`NAME_INDEX_BITS-1:0] index_o,
    output wire [`NAME_LENGTH-1:0]     mask_o
);
  localparam integer BITS = `NAME_INDEX_BITS;
  // A code for no stuck cells has only the zero mask.
  localparam [BITS-1:0] VARIABLE = {BITS{`NAME_STUCK > 0}};

  wire last, exists;
  wire [BITS-1:0] offset;
  wire [BITS-1:0] index = start_o ^ offset;

  NAME_mask_index u_index (
      .key_i(present_i), .index_o(start_o), .index_i(index), .exists_o(exists));
  NAME_nvm_offset #(.BITS(BITS)) u_offset (
      .clk_i(clk_i), .run_i(run_i), .step_i(1'b1), .variable_i(VARIABLE), .offset_o(offset),
      .last_o(last));
  NAME_mask_at u_mask (.clk_i(clk_i), .index_i(show_i ? shown_i : index), .mask_o(mask_o));

  always @(posedge clk_i) begin
    valid_o <= run_i && exists;
    last_o  <= run_i && last;
    index_o <= index;
  end

  wire unused_by_a_list = &{SEARCH > 0, rst_ni, ideal_i, avoid_i};
endmodule

`default_nettype wire
