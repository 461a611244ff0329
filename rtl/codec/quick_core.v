// A decoder for memories whose words mostly read clean. It gives the same results as NAME_decoder,
// but a word that passes every parity check leaves in the clock in which it arrives.
//
// Decoding has two parts: find the flipped cells, and remove the mask that the word's label names.
// The second normally waits for the first, since the label may hold a flip. This module bets that
// it does not. It removes the mask of the label as read while it works out the checks, and if they
// all pass, the result is right.
//
// Otherwise the word waits at the input, with in_ready_o low. The sender must keep it there
// unchanged, because the module stores no copy of it. The word takes these steps, of a clock each:
//
//   1. The checks go into a register.
//   2. The locator finds the flips. That takes no step for t <= 1, one for t = 3 and two for t = 2.
//      For t >= 7 it takes one, which lasts many clocks.
//   3. The corrected label goes into a register, in the form of a key: the bits that select a mask.
//
// The same logic as before then removes the mask of that key, together with the flips. If the word
// is uncorrectable, the key and the flips are zero, so its data cells leave as they were read.
//
// Lending. The logic that turns a key into a mask is large, so a controller may borrow it for a
// write in a clock in which no word is offered. It raises lend_next_i in the clock before, and then
// mask_o is the mask of lent_key_i. NAME_mem also relies on this: while no word is offered and both
// word_i and the key are zero, data_o and mask_o are zero.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`include "NAME_status.vh"
`include "NAME_assert.vh"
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
    output wire [1:0]                  status_o,  // see NAME_status.vh
    output wire [`NAME_FLIPS_BITS-1:0] flips_o,   // 0 unless corrected
    output wire [`NAME_LABEL_BITS-1:0] key_o,     // of the mask that was removed

    input  wire                        lend_next_i,  // in the next clock, lent_key_i names the mask
    input  wire [`NAME_LABEL_BITS-1:0] lent_key_i,
    output wire [`NAME_LENGTH-1:0]     mask_o
);
  // If this module were inlined, lint would warn that its functions' variables hide the parent's.
  /* verilator no_inline_module */

  localparam integer N = `NAME_LENGTH;
  localparam integer LABEL = `NAME_LABEL_BITS;
  localparam integer COUNT = `NAME_FLIPS_BITS;
  localparam integer STEPS = `NAME_QUICK_STEPS;
  localparam [STEPS-1:0] FIRST_STEP = 1;
  localparam [0:0] SEQUENTIAL = `NAME_LOCATOR_WAIT > 0;

  // ---- The handshake

  // Unlike the ! operator, this gives 0 for X. A word of unwritten RAM is all X in a four-state
  // simulation. It then leaves at once with unknown data and status, and the handshake stays known.
  function automatic is_known_zero(input value);
    if (!value) is_known_zero = 1'b1;
    else is_known_zero = 1'b0;
  endfunction

  reg [STEPS-1:0] steps_d, steps_q;  // bit k: the word at the input has been through k + 1 steps
  wire clean, done;
  wire placed = steps_q[STEPS-2] && done;  // the locator's outputs are those of this word
  wire finished = steps_q[STEPS-1];        // so are key_q and near_q
  wire fails_checks = is_known_zero(clean);
  wire waits = in_valid_i && fails_checks && !finished;

  assign out_valid_o = in_valid_i && !waits;
  assign in_ready_o = out_ready_i && !waits;

  // A clean word that the receiver stalls takes the steps too. They find no flip, and so change
  // none of its outputs.
  wire stays = in_valid_i && !in_ready_o;
  always @* begin
    steps_d = (steps_q << 1) | FIRST_STEP;
    steps_d[STEPS-1] = placed;
    if (!stays) steps_d = {STEPS{1'b0}};
  end

  // The longest path starts at the choice between the key as read and another. So that choice is
  // made a clock ahead and has a flip-flop of its own. After a reset a core that lends takes the
  // lent key, because word_i may be unknown until the first read.
  wire overrides_d = (steps_d[STEPS-1] && fails_checks) || lend_next_i;
  reg overrides_q;  // the key is not the one read
  reg lent_q;       // it is lent_key_i, and not key_q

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

  // ---- Locate the flips

  // As the word is held, the locator's registers may load at every clock, and need no reset. The
  // sequential locator works in its register, so it loads once, in the second step.
  wire loads = !SEQUENTIAL || (steps_q[0] && !steps_q[1]);
  wire near_d;
  reg near_q;  // a codeword lies within t flips
  wire [COUNT-1:0] count;
  wire [`NAME_PLACES_BITS-1:0] places;
  NAME_locate #(.REGISTERS(`NAME_QUICK_REGISTERS), .HELD(1'b1)) u_locate (
      .clk_i(clk_i), .load_i({`NAME_CUTS{loads}}), .word_i(word_i), .clean_o(clean),
      .done_o(done), .near_o(near_d), .count_o(count), .places_o(places));

  // The last step corrects the label with these flips before near_q says whether they are real.
  // If they are not, they are switched off for the clock in which the word leaves.
  wire too_far = finished && !near_q;
  wire [N-1:0] flips;
  NAME_flips u_flips (
      .places_i(places), .near_i(1'b1), .enable_i(placed && !too_far), .flips_o(flips));

  // ---- Correct the key. It is linear in the label, so the flips have a key that can be added.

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
  assign key_o = overrides_q ? other_key : key_as_read;

  wire named;
  wire [N-1:0] unmasked;
  NAME_unmask #(.SHOWS_MASK(LENDS)) u_unmask (
      .key_i(key_o), .word_i(word_i), .flips_i(flips),
      .named_o(named), .mask_o(mask_o), .word_o(unmasked));
  NAME_gather #(.BITS(`NAME_DATA_BITS), .RUNS(`NAME_DATA_MAP_ROWS), .MAP(`NAME_DATA_MAP)) u_data (
      .word_i(unmasked), .bits_o(data_o));

  wire good = (finished ? near_q : clean) && named;
  assign flips_o = count & {COUNT{finished && good}};
  assign status_o =
      !good ? `NAME_STATUS_FAILED : |flips_o ? `NAME_STATUS_CORRECTED : `NAME_STATUS_OK;

  `NAME_ASSERT(no_word_is_offered_while_the_mask_logic_is_lent, !(in_valid_i && lent_q))
  `NAME_ASSERT(one_flip_touches_one_label_cell,
               `NAME_CORRECT != 1 || ~|(label_flips & (label_flips - 1'b1)))
  `NAME_ASSERT(only_a_core_that_lends_is_asked_to, LENDS || !lend_next_i)
  `NAME_ASSERT(an_idle_core_gives_zeros_for_zeros,
               in_valid_i || |word_i || |key_o || !(|data_o || |mask_o))

`ifdef RMSTUCK_ASSERTIONS
  NAME_held #(.WIDTH(N)) u_input_stream (
      .clk_i(clk_i), .rst_ni(rst_ni), .valid_i(in_valid_i), .ready_i(in_ready_o),
      .payload_i(word_i));
  NAME_held #(.WIDTH(`NAME_DATA_BITS + 2 + COUNT)) u_output_stream (
      .clk_i(clk_i), .rst_ni(rst_ni), .valid_i(out_valid_o), .ready_i(out_ready_i),
      .payload_i({data_o, status_o, flips_o}));
`endif
endmodule

`default_nettype wire
