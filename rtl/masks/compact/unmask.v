// For the quick decoder: removes from a word its flips and the compact mask that a key {y, c}
// names. There is no register. Every key names a mask.
//
// A compact mask is named by a bit c and a number y. Its value at cell x is c + a(y) . h(x): the
// dot product over GF(2) of two vectors, whose bits are quadratic in y and in x. So the mask is the
// XOR of the rows of the mask ROM that the bits of a(y) select, inverted by c.
//
// The rows are summed in a few groups. Within a group many cells have the same column, and
// synthesis merges their gates. The low bits of a(y) are y itself. The others are quadratic in y
// and would arrive late, so they are never formed one by one. Instead NAME_subset_sums gives the
// XOR of every subset of a group's quadratic bits, and each cell is wired to the one that it needs.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_unmask #(
    parameter [0:0] SHOWS_MASK = 1'b0  // 1: mask_o is in use
) (
    input  wire [`NAME_LABEL_BITS-1:0] key_i,    // from NAME_key
    input  wire [`NAME_LENGTH-1:0]     word_i,
    input  wire [`NAME_LENGTH-1:0]     flips_i,
    output wire                        named_o,  // the key names a mask
    output wire [`NAME_LENGTH-1:0]     mask_o,
    output wire [`NAME_LENGTH-1:0]     word_o    // word_i itself, if it names none
);
  localparam integer N = `NAME_LENGTH;
  localparam integer Q = `NAME_Q;
  localparam integer RANK = `NAME_RANK;
  localparam integer TERMS = `NAME_A_OF_Y_COLUMNS;
  localparam [RANK*TERMS-1:0] A_OF_Y = `NAME_A_OF_Y;

  // A group has about seven basis masks, and at most four with a quadratic bit.
  localparam integer QUADRATIC = RANK - Q;
  localparam integer GROUPS = 4 * RANK > 7 * QUADRATIC ? (RANK + 6) / 7 : (QUADRATIC + 3) / 4;

`include "NAME_mask_rom.vh"

  // How many quadratic bits the groups before a given one have. The last groups get four each.
  function automatic integer quadratic_before(input integer limit);
    quadratic_before = QUADRATIC > 4 * (GROUPS - limit) ? QUADRATIC - 4 * (GROUPS - limit) : 0;
  endfunction

  // The same for the bits of y, which make the groups equal in size.
  function automatic integer linear_before(input integer limit);
    linear_before = (limit * RANK + GROUPS / 2) / GROUPS - quadratic_before(limit);
  endfunction

  wire [Q-1:0] y = key_i[Q:1];
  wire c = key_i[0];

  genvar group, i, s;
  generate
    for (group = 0; group < GROUPS; group = group + 1) begin : g_group
      localparam integer Y_FIRST = linear_before(group);
      localparam integer Y_END = linear_before(group + 1);
      localparam integer FIRST = Q + quadratic_before(group);
      localparam integer BITS = Q + quadratic_before(group + 1) - FIRST;
      // With an odd number of groups, adding c to each is the same as adding it once. That puts a
      // gate between every late sum and the many cells that it would otherwise drive.
      localparam [0:0] HAS_C = group == 0 || GROUPS % 2 == 1;

      for (i = 0; i < 8; i = i + 1) begin : g_y
        wire [N-1:0] term;
        if (Y_FIRST + i < Y_END) begin : g_basis
          localparam [N-1:0] BASIS_MASK = mask_rom(Y_FIRST + i);
          assign term = y[Y_FIRST+i] ? BASIS_MASK : {N{1'b0}};
        end else begin : g_none
          assign term = {N{1'b0}};
        end
      end
      wire [N-1:0] constant = c && HAS_C ? {N{1'b1}} : {N{1'b0}};
      wire [N-1:0] linear = ((g_y[0].term ^ g_y[1].term) ^ (g_y[2].term ^ g_y[3].term)) ^
                            ((g_y[4].term ^ g_y[5].term) ^ (g_y[6].term ^ g_y[7].term)) ^ constant;

      wire [N-1:0] quadratic;
      if (BITS == 0) begin : g_no_quadratic
        assign quadratic = {N{1'b0}};
      end else begin : g_quadratic
        wire [(1<<BITS)-1:0] sums;
        NAME_subset_sums #(
            .VARIABLES(Q), .FUNCTIONS(BITS), .MATRIX(A_OF_Y[FIRST*TERMS+:BITS*TERMS])
        ) u_sums (.point_i(y), .sums_o(sums));

        // A cell's bits of h(x) pick its sum. They are constant, so this tree is wiring only.
        for (i = 0; i <= BITS; i = i + 1) begin : g_pick
          localparam [N-1:0] BASIS_MASK = mask_rom(FIRST + i - 1);  // unused at the leaves
          for (s = 0; s < 1 << (BITS - i); s = s + 1) begin : g_node
            wire [N-1:0] cells;
            if (i == 0) begin : g_sum
              assign cells = sums[s] ? {N{1'b1}} : {N{1'b0}};
            end else begin : g_either
              assign cells = (g_pick[i-1].g_node[2*s].cells & ~BASIS_MASK) |
                             (g_pick[i-1].g_node[2*s+1].cells & BASIS_MASK);
            end
          end
        end
        assign quadratic = g_pick[BITS].g_node[0].cells;
      end

      wire [N-1:0] total = linear ^ quadratic;
      wire [N-1:0] earlier_totals;
      if (group == 0) begin : g_first
        assign earlier_totals = {N{1'b0}};
      end else begin : g_later
        assign earlier_totals = g_group[group-1].earlier_totals ^ g_group[group-1].total;
      end
    end
  endgenerate

  wire [N-1:0] last = g_group[GROUPS-1].total;
  wire [N-1:0] others = g_group[GROUPS-1].earlier_totals;

  // The word arrives early, so adding it to one group first saves a level of gates. If mask_o is
  // in use too, that order would cost one more gate for each cell.
  wire [N-1:0] corrected = word_i ^ flips_i;
  assign mask_o = last ^ others;
  assign word_o = SHOWS_MASK ? corrected ^ mask_o : (corrected ^ last) ^ others;
  assign named_o = 1'b1;
endmodule

`default_nettype wire
