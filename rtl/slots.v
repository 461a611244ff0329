// Cleans up the list of stuck cells. A slot is live if it is on, inside the word and the first to name
// its cell. Every other slot becomes a copy of the first live one, which asks nothing new of the mask,
// so the logic that chooses a mask needs no enables. With no live slot they all say that a label
// cell is stuck at 0, which the zero mask satisfies.

`include "NAME_params.vh"
`default_nettype none

module NAME_slots (
    input  wire [`NAME_SLOTS-1:0]         enable_i,
    input  wire [`NAME_SLOTS*`NAME_M-1:0] cell_i,
    input  wire [`NAME_SLOTS-1:0]         value_i,
    output reg  [`NAME_SLOTS*`NAME_M-1:0] cell_o,
    output reg  [`NAME_SLOTS-1:0]         value_o,
    output reg  [`NAME_SLOTS-1:0]         distinct_o,  // no earlier slot says the same
    output wire [`NAME_SLOTS-1:0]         conflict_o   // an earlier one says the opposite
);
  localparam integer M = `NAME_M;
  localparam integer SLOTS = `NAME_SLOTS;
  localparam integer LENGTH = `NAME_LENGTH;
  localparam integer LABEL_CELL = `NAME_FIRST_LABEL_CELL;

  reg [SLOTS-1:0] listed;
  reg [SLOTS-1:0] first;
  reg [SLOTS-1:0] live;
  reg [SLOTS:0] taken;  // one-hot: the number of live slots so far
  reg [M:0] reference;
  integer j, k;

  always @* begin
    taken = {{SLOTS{1'b0}}, 1'b1};
    for (j = 0; j < SLOTS; j = j + 1) begin
      listed[j] = enable_i[j] && {1'b0, cell_i[j*M+:M]} < LENGTH[M:0];
      first[j] = listed[j];
      distinct_o[j] = listed[j];
      for (k = 0; k < j; k = k + 1) begin
        first[j] = first[j] & ~(enable_i[k] && cell_i[k*M+:M] == cell_i[j*M+:M]);
        distinct_o[j] = distinct_o[j] &
            ~(enable_i[k] && cell_i[k*M+:M] == cell_i[j*M+:M] && value_i[k] == value_i[j]);
      end
      live[j] = first[j] && (`NAME_MOST_CELLS == SLOTS || !taken[`NAME_MOST_CELLS]);
      if (live[j]) taken = taken << 1;
    end

    reference = {1'b0, LABEL_CELL[M-1:0]};
    for (j = SLOTS - 1; j >= 0; j = j - 1)
      if (listed[j]) reference = {value_i[j], cell_i[j*M+:M]};
    for (j = 0; j < SLOTS; j = j + 1)
      {value_o[j], cell_o[j*M+:M]} = j > 0 && live[j] ? {value_i[j], cell_i[j*M+:M]} : reference;
  end

  assign conflict_o = distinct_o & ~first;
endmodule

`default_nettype wire
