// The compact encoder's search. Each slot but the first is an equation a(y) . h = wanted in a
// candidate y. This module finds the lowest y that satisfies all of them. If there is none, it
// finds the lowest y that satisfies the longest run of slots from the first.
//
// A lane is the logic that tests one candidate. With a lane for every candidate the search takes no
// clock. With fewer, the word waits in the encoder's register at SEARCH_CUT while groups of
// candidates are tested in ascending order, one group a clock. done_o rises at the first group with
// a candidate that fits every slot, or else at the last group.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_search (
    input  wire                              clk_i,
    input  wire [`NAME_CUTS-1:0]             load_i,  // from NAME_pipeline

    // After the cut WANTED. Each slot but the first has had the first added to it.
    input  wire [`NAME_SLOTS*`NAME_RANK-1:0] h_i,
    input  wire [`NAME_SLOTS-1:0]            wanted_i,
    output wire                              done_o,

    // After the cut TESTED.
    output wire [`NAME_Q-1:0]                y_o,
    output wire                              c_o      // y misses slot 0; with all lanes, always 0
);
  localparam integer Q = `NAME_Q;
  localparam integer RANK = `NAME_RANK;
  localparam integer BASIS = `NAME_LANE_TERMS * RANK;
  localparam integer LANES = `NAME_LANES;
  localparam integer LOW = $clog2(LANES);  // the bits of y that number a lane
  localparam integer LAST = `NAME_SLOTS - 1;
  // Some y always fits the slots up to this one, so only longer prefixes need telling apart.
  localparam integer SURE = `NAME_STUCK - 1;
  localparam [`NAME_CUTS-1:0] REGISTERS = `NAME_ENCODER_REGISTERS;

  wire [BASIS-1:0] basis;  // of the group that is being tested
  wire [BASIS-1:0] first_basis;
  NAME_basis u_first_basis (.base_i({Q{1'b0}}), .basis_o(first_basis));

  wire [LAST:SURE] reached;  // bit j: some lane fits the slots up to j

  genvar j;
  generate
    for (j = 1; j <= LAST; j = j + 1) begin : g_slot
      wire [LANES-1:0] misses;
      NAME_lanes u_lanes (
          .basis_i(basis), .h_i(h_i[j*RANK+:RANK]), .wanted_i(wanted_i[j]), .misses_o(misses));

      wire [LANES-1:0] fits;  // this slot and all before it
      if (j == 1) begin : g_first
        assign fits = ~misses;
      end else begin : g_later
        assign fits = ~misses & g_slot[j-1].fits;
      end
    end

    for (j = SURE; j <= LAST; j = j + 1) begin : g_prefix
      wire [LANES-1:0] best;  // the lanes that get furthest, of the slots up to j
      assign reached[j] = |g_slot[j].fits;
      if (j == SURE) begin : g_sure
        assign best = g_slot[j].fits;
      end else begin : g_longer
        assign best = reached[j] ? g_slot[j].fits : g_prefix[j-1].best;
      end
    end

    if (LOW == Q) begin : g_all_lanes
      assign basis = first_basis;
      assign done_o = 1'b1;

      wire [LANES-1:0] best;
      NAME_delay #(.WIDTH(LANES), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_TESTED)) u_best (
          .clk_i(clk_i), .load_i(load_i), .value_i(g_prefix[LAST].best), .value_o(best));
      NAME_lowest #(.WIDTH(LANES), .INDEX_BITS(Q)) u_lowest (
          .bits_i(best), .values_i({LANES{1'b0}}), .index_o(y_o), .value_o(c_o));

      wire unused_first_slot = &{reached, h_i[RANK-1:0], wanted_i[0]};
    end else begin : g_groups
      wire starts = load_i[`NAME_SEARCH_CUT];

      reg [Q-1:LOW] group_q;
      wire [Q-1:0] base = {group_q, {LOW{1'b0}}};
      wire [Q-1:0] next_base = base + LANES[Q-1:0];

      // The basis of the next group is made a clock ahead, off the path of the search.
      reg [BASIS-1:0] basis_q;
      wire [BASIS-1:0] next_basis;
      NAME_basis u_next_basis (.base_i(next_base), .basis_o(next_basis));
      assign basis = basis_q;

      always @(posedge clk_i) begin
        if (starts) begin
          group_q <= {Q - LOW{1'b0}};
          basis_q <= first_basis;
        end else if (!done_o) begin
          group_q <= next_base[Q-1:LOW];
          basis_q <= next_basis;
        end
      end

      // A candidate that misses slot 0 needs c = 1.
      wire [LANES-1:0] c_of_lanes;
      NAME_lanes u_first (
          .basis_i(basis), .h_i(h_i[RANK-1:0]), .wanted_i(wanted_i[0]), .misses_o(c_of_lanes));

      wire [Q-1:0] lane;
      wire c_of_group;
      NAME_lowest #(.WIDTH(LANES), .INDEX_BITS(Q)) u_lowest (
          .bits_i(g_prefix[LAST].best), .values_i(c_of_lanes), .index_o(lane),
          .value_o(c_of_group));
      wire [Q-1:0] y_of_group = base | lane;

      wire [Q-1:0] y;
      wire c;
      if (LAST == SURE) begin : g_always_fits
        assign y = y_of_group;
        assign c = c_of_group;
        assign done_o = reached;
      end else begin : g_keep_best
        // The best of the earlier groups.
        reg [LAST:SURE] reached_q;
        reg [Q-1:0] y_q;
        reg c_q;
        wire gets_further = |(reached & ~reached_q);
        assign y = gets_further ? y_of_group : y_q;
        assign c = gets_further ? c_of_group : c_q;
        assign done_o = reached[LAST] | (&group_q);
        always @(posedge clk_i) begin
          reached_q <= starts ? {LAST - SURE + 1{1'b0}} : reached_q | reached;
          y_q <= y;
          c_q <= c;
        end
      end

      NAME_delay #(.WIDTH(Q), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_TESTED)) u_y (
          .clk_i(clk_i), .load_i(load_i), .value_i(y), .value_o(y_o));
      NAME_delay #(.WIDTH(1), .REGISTERS(REGISTERS), .FIRST(`NAME_CUT_TESTED)) u_c (
          .clk_i(clk_i), .load_i(load_i), .value_i(c), .value_o(c_o));
    end
  endgenerate
endmodule

`default_nettype wire
