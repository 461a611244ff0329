// The decoder's results, with no wait for a clean word. The mask that the label names is removed
// beside the checks, not after them, and a word that passes them leaves in the clock in which it
// arrives. Any other stays at the input, where its sender has to hold it, while the flips are
// located in narrow registers. Then the same logic removes the mask of the corrected label.
//
// While no word is offered, NAME_mem can borrow the mask logic for a write. It also relies on
// data_o and mask_o being zero then, if word_i and the lent key are.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_quick_core #(
    parameter [0:0] LENDS = 1'b0  // 1: the last three ports are in use
) (
    input  wire                        clk_i,
    input  wire                        rst_ni,

    input  wire                        in_valid_i,
    output wire                        in_ready_o,
    input  wire [`NAME_LENGTH-1:0]     word_i,    // must not change until it is accepted

    output wire                        out_valid_o,
    input  wire                        out_ready_i,
    output wire [`NAME_DATA_BITS-1:0]  data_o,    // the data cells as read, if uncorrectable
    output wire [1:0]                  status_o,  // 0 ok, 1 corrected, 2 uncorrectable
    output wire [`NAME_FLIPS_BITS-1:0] flips_o,   // 0 unless corrected

    input  wire                        lend_next_i,  // in the next clock, lent_key_i names the mask
    input  wire [`NAME_LABEL_BITS-1:0] lent_key_i,
    output wire [`NAME_LENGTH-1:0]     mask_o
);
  // Inlined, a function's variables would seem to hide any of the parent's that share their names.
  /* verilator no_inline_module */

  localparam integer N = `NAME_LENGTH;
  localparam integer LABEL = `NAME_LABEL_BITS;
  localparam integer COUNT = `NAME_FLIPS_BITS;
  localparam [0:0] SEQUENTIAL = `NAME_CORRECT > 3;

  // A word that is not clean takes these steps, of one clock each unless noted:
  //
  //   t <= 1   the syndrome, the label
  //   t == 3   the syndrome, the places, the label
  //   t >= 7   the syndrome, loading the sequential locator, its many clocks and then the label
  localparam integer STEPS = `NAME_CORRECT >= 3 ? 3 : 2;
  localparam [STEPS-1:0] FIRST_STEP = 1;
  localparam [`NAME_CUTS-1:0] REGISTERS =
      (1 << `NAME_CUT_SYNDROME) | (`NAME_CORRECT == 3 ? 1 << `NAME_CUT_PLACES : 0);

  // ---- The handshake

  // False for 1, and also for X. So in a four-state simulation a word of unwritten RAM is not
  // unclean: it leaves at once, with unknown data and status, while the handshake stays known.
  function automatic is_zero(input value);
    if (!value) is_zero = 1'b1;
    else is_zero = 1'b0;
  endfunction

  reg [STEPS-1:0] steps_d, steps_q;  // bit k: the word at the input has been through step k
  wire clean, done;
  wire placed = steps_q[STEPS-2] && done;  // the locator's outputs are those of this word
  wire located = steps_q[STEPS-1];
  wire unclean = is_zero(clean);
  wire waits = in_valid_i && unclean && !located;

  assign out_valid_o = in_valid_i && !waits;
  assign in_ready_o = out_ready_i && !waits;

  // A clean word that is stalled takes the steps too, and they change nothing.
  wire stays = in_valid_i && !in_ready_o;
  always @* begin
    steps_d = (steps_q << 1) | FIRST_STEP;
    steps_d[STEPS-1] = placed;
    if (!stays) steps_d = {STEPS{1'b0}};
  end

  // The longest path starts at the choice of key, which therefore has a flip-flop of its own.
  wire overrides_d = (steps_d[STEPS-1] && unclean) || lend_next_i;
  reg overrides_q;  // the key is not the one read
  reg lent_q;       // it is lent_key_i: also after a reset, as word_i is not yet known

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      steps_q <= {STEPS{1'b0}};
      overrides_q <= LENDS;
      lent_q <= LENDS;
    end else begin
      steps_q <= steps_d;
      overrides_q <= overrides_d;
      lent_q <= lend_next_i;
    end
  end

  // ---- Locate the flips. As the word is held, these registers load at every clock, with no reset.

  wire loads = !SEQUENTIAL || (steps_q[0] && !steps_q[1]);
  wire near_d;
  reg near_q;
  wire [COUNT-1:0] count;
  wire [`NAME_PLACES_BITS-1:0] places;
  NAME_locate #(.REGISTERS(REGISTERS), .HELD(1'b1)) u_locate (
      .clk_i(clk_i), .load_i({`NAME_CUTS{loads}}), .word_i(word_i), .clean_o(clean),
      .done_o(done), .near_o(near_d), .count_o(count), .places_o(places));

  // The label needs its flips a clock before near_q says whether they are real.
  wire too_far = located && !near_q;
  wire [N-1:0] flips;
  NAME_flips u_flips (
      .places_i(places), .near_i(1'b1), .enable_i(placed && !too_far), .flips_o(flips));

  // ---- Correct the label, in the form of the key that finds its mask

  wire [LABEL-1:0] label, label_flips, key_as_read, key_flips;
  NAME_label u_label (.word_i(word_i), .label_o(label));
  NAME_label u_label_flips (.word_i(flips), .label_o(label_flips));
  NAME_key u_key_as_read (.label_i(label), .key_o(key_as_read));
  NAME_key #(.ONE_HOT(`NAME_CORRECT == 1)) u_key_flips (.label_i(label_flips), .key_o(key_flips));

  // The zero key names the zero mask, so an uncorrectable word leaves as it was read.
  wire [LABEL-1:0] key_d = (key_as_read ^ key_flips) & {LABEL{near_d}};
  reg [LABEL-1:0] key_q;

  always @(posedge clk_i) begin
    near_q <= near_d;
    key_q <= key_d;
  end

  // ---- Remove the flips and the mask

  wire [LABEL-1:0] other_key = lent_q ? lent_key_i : key_q;
  wire named;
  wire [N-1:0] unmasked;
  NAME_unmask #(.SHOWS_MASK(LENDS)) u_unmask (
      .key_i(overrides_q ? other_key : key_as_read), .word_i(word_i), .flips_i(flips),
      .named_o(named), .mask_o(mask_o), .word_o(unmasked));
  NAME_gather #(.BITS(`NAME_DATA_BITS), .RUNS(`NAME_DATA_MAP_ROWS), .MAP(`NAME_DATA_MAP)) u_data (
      .word_i(unmasked), .bits_o(data_o));

  wire good = (located ? near_q : clean) && named;
  assign flips_o = count & {COUNT{located && good}};
  assign status_o = {!good, |flips_o};
endmodule

`default_nettype wire
