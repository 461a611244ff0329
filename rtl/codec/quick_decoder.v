// The decoder's results, with no wait for a clean word. The mask that the label names is removed
// beside the checks, not after them, and a word that passes them leaves in the clock in which it
// arrives. Any other stays at the input, where its sender has to hold it, while the flips are
// located in narrow registers. Then the same logic removes the mask of the corrected label.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_quick_decoder (
    input  wire                        clk_i,
    input  wire                        rst_ni,

    input  wire                        in_valid_i,
    output wire                        in_ready_o,
    input  wire [`NAME_LENGTH-1:0]     word_i,    // must not change until it is accepted

    output wire                        out_valid_o,
    input  wire                        out_ready_i,
    output wire [`NAME_DATA_BITS-1:0]  data_o,    // the data cells as read, if uncorrectable
    output wire [1:0]                  status_o,  // 0 ok, 1 corrected, 2 uncorrectable
    output wire [`NAME_FLIPS_BITS-1:0] flips_o    // 0 unless corrected
);
  // Inlined, a function's variables would seem to hide any of the parent's that share their names.
  /* verilator no_inline_module */

  localparam integer N = `NAME_LENGTH;
  localparam integer LABEL = `NAME_LABEL_BITS;
  localparam integer COUNT = `NAME_FLIPS_BITS;
  localparam [0:0] SEQUENTIAL = `NAME_CORRECT > 3;

  // The locator has a register after the syndrome and, for t = 3, one after the places. The
  // sequential one takes a step to start and one to finish. Correcting the label is the last step.
  localparam [6:0] REGISTERS = (7'd1 << 1) | (`NAME_CORRECT == 3 ? 7'd1 << 3 : 7'd0);
  localparam integer STEPS = `NAME_CORRECT >= 3 ? 3 : 2;

  // ---- The handshake

  // In a four-state simulation, a word of unwritten RAM counts as clean: it leaves as unknown data
  // with an unknown status, and the handshake stays known.
  function automatic is_known_zero(input value);
    begin
      if (!value) is_known_zero = 1'b1;
      else is_known_zero = 1'b0;
    end
  endfunction

  reg [STEPS-1:0] steps_d, steps_q;  // bit k: the word at the input has been through step k
  wire clean, done;
  wire located = steps_q[STEPS-1];
  wire waits = in_valid_i && !located && is_known_zero(clean);

  assign out_valid_o = in_valid_i && !waits;
  assign in_ready_o = out_ready_i && !waits;

  // A clean word that is stalled takes the steps too, and they change nothing.
  wire stays = in_valid_i && !in_ready_o;
  always @* begin
    steps_d = {steps_q[STEPS-2:0], 1'b1};
    steps_d[STEPS-1] = steps_q[STEPS-2] && done;
  end

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) steps_q <= {STEPS{1'b0}};
    else steps_q <= stays ? steps_d : {STEPS{1'b0}};
  end

  // ---- The steps. As the word is held, their registers need neither an enable nor a reset.

  wire starts = steps_q[0] && !steps_q[1];
  wire near;
  wire [COUNT-1:0] count;
  wire [`NAME_PLACES_BITS-1:0] places;
  NAME_locate #(.REGISTERS(REGISTERS), .HELD(1'b1)) u_locate (
      .clk_i(clk_i), .load_i({7{starts || !SEQUENTIAL}}), .word_i(word_i), .clean_o(clean),
      .done_o(done), .near_o(near), .count_o(count), .places_o(places));

  wire [N-1:0] early_flips;
  wire [LABEL-1:0] label_as_read, label_flips;
  NAME_flips u_early_flips (
      .places_i(places), .near_i(1'b1), .enable_i(1'b1), .flips_o(early_flips));
  NAME_gather #(.BITS(LABEL), .RUNS(`NAME_LABEL_MAP_ROWS), .MAP(`NAME_LABEL_MAP)) u_label (
      .word_i(word_i), .bits_o(label_as_read));
  NAME_gather #(.BITS(LABEL), .RUNS(`NAME_LABEL_MAP_ROWS), .MAP(`NAME_LABEL_MAP)) u_label_flips (
      .word_i(early_flips), .bits_o(label_flips));

  // The zero label names the zero mask, so an uncorrectable word leaves as it was read.
  wire [LABEL-1:0] label_d = (label_as_read ^ label_flips) & {LABEL{near}};
  reg [LABEL-1:0] label_q;
  reg [COUNT-1:0] count_q;
  reg near_q;
  always @(posedge clk_i) begin
    label_q <= label_d;
    count_q <= count;
    near_q <= near;
  end

  // ---- The result

  wire named;
  wire [N-1:0] mask, flips;
  NAME_lookup u_lookup (
      .clk_i(clk_i), .load_i(7'd0), .label_i(located ? label_q : label_as_read),
      .flips_i({LABEL{1'b0}}), .enable_i(1'b1), .named_o(named), .mask_o(mask));
  NAME_flips u_flips (
      .places_i(places), .near_i(near_q), .enable_i(located && named), .flips_o(flips));
  NAME_gather #(.BITS(`NAME_DATA_BITS), .RUNS(`NAME_DATA_MAP_ROWS), .MAP(`NAME_DATA_MAP)) u_data (
      .word_i((word_i ^ flips) ^ mask), .bits_o(data_o));

  wire good = (located ? near_q : clean) && named;
  assign flips_o = count_q & {COUNT{located && near_q && named}};
  assign status_o = {!good, |flips_o};
endmodule

`default_nettype wire
