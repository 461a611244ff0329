// Expands a compact mask to all the cells of a word. The mask is the XOR of the rows of the mask
// ROM that the bits of a_i select, inverted if c_i is set.
//
// The rows are summed in a few groups, each by a balanced tree. Within a group many cells have the
// same column, so synthesis merges their gates, and is left with about two XOR gates a cell and few
// levels. The low Q bits of a_i arrive earlier than the others, so each group takes a part of both
// kinds and sums the two parts separately.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_expand (
    input  wire [`NAME_RANK-1:0]   a_i,
    input  wire                    c_i,
    output wire [`NAME_LENGTH-1:0] mask_o
);
  localparam integer N = `NAME_LENGTH;
  localparam integer Q = `NAME_Q;
  localparam integer RANK = `NAME_RANK;
  localparam integer GROUPS = (RANK + 6) / 7;  // of about seven basis masks each

`include "NAME_mask_rom.vh"

  genvar group, part, i;
  generate
    for (group = 0; group < GROUPS; group = group + 1) begin : g_group
      for (part = 0; part < 2; part = part + 1) begin : g_part
        localparam integer BITS = part == 0 ? Q : RANK - Q;
        localparam integer ROUNDING = part == 0 ? 0 : GROUPS - 1;
        localparam integer FIRST = part * Q + (group * BITS + ROUNDING) / GROUPS;
        localparam integer END = part * Q + ((group + 1) * BITS + ROUNDING) / GROUPS;
        for (i = 0; i < 8; i = i + 1) begin : g_row
          wire [N-1:0] term;
          if (FIRST + i < END) begin : g_basis
            localparam [N-1:0] BASIS_MASK = mask_rom(FIRST + i);
            assign term = a_i[FIRST+i] ? BASIS_MASK : {N{1'b0}};
          end else begin : g_none
            assign term = {N{1'b0}};
          end
        end
        wire [N-1:0] share = ((g_row[0].term ^ g_row[1].term) ^ (g_row[2].term ^ g_row[3].term)) ^
                             ((g_row[4].term ^ g_row[5].term) ^ (g_row[6].term ^ g_row[7].term));
      end

      // The encoder has c last of all, so it joins the group that is added last.
      wire [N-1:0] constant = c_i && group == GROUPS - 1 ? {N{1'b1}} : {N{1'b0}};
      wire [N-1:0] total = (g_part[0].share ^ constant) ^ g_part[1].share;
      wire [N-1:0] so_far;
      if (group == 0) begin : g_first
        assign so_far = total;
      end else begin : g_later
        assign so_far = total ^ g_group[group-1].so_far;
      end
    end
  endgenerate

  assign mask_o = g_group[GROUPS-1].so_far;
endmodule

`default_nettype wire
