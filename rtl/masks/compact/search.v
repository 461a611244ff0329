// Finds the lowest y that fits the longest prefix of the slots. With all lanes that takes no clock.
// With fewer, the word waits in the register before while groups of candidates are tested in
// ascending order, until one fits every slot or none is left.

`include "NAME_params.vh"
`default_nettype none

module NAME_search (
    input  wire                              clk_i,
    input  wire [6:0]                        load_i,
    // After cut 2: h and the wanted bit of slot 0, then their sums with those of each other slot.
    input  wire [`NAME_SLOTS*`NAME_RANK-1:0] d_i,
    input  wire [`NAME_SLOTS-1:0]            wanted_i,
    output wire                              done_o,
    output wire [`NAME_Q-1:0]                y_o,  // after cut 3
    output wire                              c_o   // that goes with it; 0 with all lanes
);
  localparam integer Q = `NAME_Q;
  localparam integer RANK = `NAME_RANK;
  localparam integer BASIS = `NAME_LANE_TERMS * RANK;
  localparam integer LANES = `NAME_LANES;
  localparam integer LOW = $clog2(LANES);
  localparam integer OTHERS = `NAME_SLOTS - 1;
  // Some y always fits the first s slots, so only longer prefixes need telling apart.
  localparam integer SURE = `NAME_STUCK - 2;
  localparam [6:0] REGISTERS = `NAME_ENCODER_REGISTERS;

  wire [BASIS-1:0] first_basis, basis;
  NAME_basis u_first_basis (.base_i({Q{1'b0}}), .basis_o(first_basis));

  wire [OTHERS-1:SURE] reached;  // bit j: some lane fits the slots up to j + 1

  wire unused_any;
  genvar j;
  generate
    for (j = 0; j < OTHERS; j = j + 1) begin : g_slot
      wire [LANES-1:0] misses, fits;
      NAME_lanes u_lanes (
          .basis_i(basis), .d_i(d_i[(j+1)*RANK+:RANK]), .wanted_i(wanted_i[j+1]),
          .misses_o(misses));
      if (j == 0) begin : g_first
        assign fits = ~misses;
      end else begin : g_later
        assign fits = ~misses & g_slot[j-1].fits;
      end
    end
    for (j = SURE; j < OTHERS; j = j + 1) begin : g_prefix
      wire [LANES-1:0] best;
      assign reached[j] = |g_slot[j].fits;
      if (j == SURE) begin : g_sure
        assign best = g_slot[j].fits;
      end else begin : g_longer
        assign best = reached[j] ? g_slot[j].fits : g_prefix[j-1].best;
      end
    end

    if (LOW == Q) begin : g_all_lanes
      wire [LANES-1:0] best_3;
      NAME_delay #(LANES, REGISTERS, 3) u_cut3 (clk_i, load_i, g_prefix[OTHERS-1].best, best_3);
      NAME_lowest #(LANES, Q) u_lowest (
          .bits_i(best_3), .values_i({LANES{1'b0}}), .any_o(unused_any), .index_o(y_o),
          .value_o(c_o));
      assign basis = first_basis;
      assign done_o = 1'b1;
      wire unused_first_slot = &{reached, d_i[RANK-1:0], wanted_i[0]};
    end else begin : g_groups
      reg [Q-1:LOW] group_q;
      reg [BASIS-1:0] basis_q;
      wire [Q-1:0] base = {group_q, {LOW{1'b0}}};
      wire [Q-1:0] next_base = base + LANES[Q-1:0];

      // The basis of the next group is made a clock ahead, off the path of the search.
      wire [BASIS-1:0] next_basis;
      NAME_basis u_next_basis (.base_i(next_base), .basis_o(next_basis));
      assign basis = basis_q;
      always @(posedge clk_i) begin
        if (load_i[`NAME_SEARCH_CUT]) {group_q, basis_q} <= {{Q - LOW{1'b0}}, first_basis};
        else if (!done_o) {group_q, basis_q} <= {next_base[Q-1:LOW], next_basis};
      end

      // A candidate that misses slot 0 needs c = 1.
      wire [LANES-1:0] c_of_lanes;
      NAME_lanes u_first (
          .basis_i(basis), .d_i(d_i[RANK-1:0]), .wanted_i(wanted_i[0]), .misses_o(c_of_lanes));

      wire [Q-1:0] lane;
      wire c;
      NAME_lowest #(LANES, Q) u_lowest (
          .bits_i(g_prefix[OTHERS-1].best), .values_i(c_of_lanes), .any_o(unused_any),
          .index_o(lane), .value_o(c));

      wire [Q:0] found;

      if (OTHERS - 1 == SURE) begin : g_always_fits
        assign found = {base | lane, c};
        assign done_o = reached[SURE];
      end else begin : g_keep_best
        reg [OTHERS-1:SURE] reached_q;
        reg [Q:0] found_q;
        assign found = |(reached & ~reached_q) ? {base | lane, c} : found_q;
        assign done_o = reached[OTHERS-1] | (&group_q);
        always @(posedge clk_i) begin
          reached_q <= load_i[`NAME_SEARCH_CUT] ? {OTHERS - SURE{1'b0}} : reached_q | reached;
          found_q <= found;
        end
      end
      NAME_delay #(Q + 1, REGISTERS, 3) u_cut3 (clk_i, load_i, found, {y_o, c_o});
    end
  endgenerate
endmodule

`default_nettype wire
