// Cleans up the encoder's list of stuck cells, so that the logic that chooses a mask needs no
// enables and meets no contradiction. Each slot of the list has an enable, a cell's address and a
// value.
//
// A slot is live if it is enabled, its cell is inside the word, no earlier slot names that cell,
// and fewer than MOST_CELLS earlier slots are live. A live slot passes unchanged. Every other slot
// becomes a copy of the first live one, which asks nothing new of the mask. MOST_CELLS is the
// number of cells that the family's choice of mask can take: s for recursive masks, and every slot
// for the others. A listed cell beyond that is not masked, but is still marked in distinct_o.
//
// If no slot is live, all of them say that a label cell is stuck at 0. Label cells are 0 before
// masking, so the zero mask fits that.

`include "NAME_params.vh"
`include "NAME_tables.vh"
`default_nettype none

module NAME_slots (
    input  wire [`NAME_SLOTS-1:0]         enable_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] cell_i,
    input  wire [`NAME_SLOTS-1:0]         value_i,
    output wire [`NAME_SLOTS*`NAME_M-1:0] cell_o,
    output wire [`NAME_SLOTS-1:0]         value_o,
    output wire [`NAME_SLOTS-1:0]         distinct_o,  // enabled, in the word, and no exact repeat
    output wire [`NAME_SLOTS-1:0]         conflict_o   // distinct, and contradicts an earlier slot
);
  localparam integer M = `NAME_M;
  localparam integer SLOTS = `NAME_SLOTS;
  localparam integer LENGTH = `NAME_LENGTH;
  localparam integer LABEL_CELL = `NAME_FIRST_LABEL_CELL;

  // The lowest MOST_CELLS of the set bits.
  function automatic [SLOTS-1:0] within_limit(input [SLOTS-1:0] bits);
    reg [SLOTS:0] taken;  // one-hot: how many so far
    integer i;
    begin
      taken = {{SLOTS{1'b0}}, 1'b1};
      for (i = 0; i < SLOTS; i = i + 1) begin
        within_limit[i] = bits[i] && (`NAME_MOST_CELLS == SLOTS || !taken[`NAME_MOST_CELLS]);
        if (within_limit[i]) taken = taken << 1;
      end
    end
  endfunction

  wire [SLOTS-1:0] listed;  // on, and inside the word
  wire [SLOTS-1:0] first;   // listed, and the first to name its cell
  wire [SLOTS-1:0] live = within_limit(first);

  assign conflict_o = distinct_o & ~first;

  genvar j, k;
  generate
    for (j = 0; j < SLOTS; j = j + 1) begin : g_slot
      wire [M-1:0] address = cell_i[j*M+:M];

      wire [SLOTS-1:0] same_cell;  // bit k: slot k is earlier, is on, and names this cell
      for (k = 0; k < SLOTS; k = k + 1) begin : g_other
        assign same_cell[k] = k < j && enable_i[k] && cell_i[k*M+:M] == address;
      end
      wire [SLOTS-1:0] same_value = value_i ~^ {SLOTS{value_i[j]}};

      assign listed[j] = enable_i[j] && {1'b0, address} < LENGTH[M:0];
      assign first[j] = &{~same_cell, listed[j]};
      assign distinct_o[j] = &{~(same_cell & same_value), listed[j]};
    end

    // The first listed slot from j on. That of all the slots is the first live one.
    for (j = 0; j <= SLOTS; j = j + 1) begin : g_from
      wire [M-1:0] address;
      wire value;
      if (j == SLOTS) begin : g_none
        assign address = LABEL_CELL[M-1:0];
        assign value = 1'b0;
      end else begin : g_some
        assign address = listed[j] ? cell_i[j*M+:M] : g_from[j+1].address;
        assign value = listed[j] ? value_i[j] : g_from[j+1].value;
      end
    end

    for (j = 0; j < SLOTS; j = j + 1) begin : g_output
      wire kept = j > 0 && live[j];
      assign cell_o[j*M+:M] = kept ? cell_i[j*M+:M] : g_from[0].address;
      assign value_o[j] = kept ? value_i[j] : g_from[0].value;
    end
  endgenerate
endmodule

`default_nettype wire
