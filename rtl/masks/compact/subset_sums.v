// Evaluates a few quadratic polynomials over GF(2) at one point, and gives the XOR of every subset
// of their values.
//
// Evaluating each polynomial and then adding up the values would hang many gates on each value,
// which is slow. So the terms are first sorted into classes, where a class is the terms that occur
// in exactly the same polynomials, and each class is summed once. A class counts towards a subset
// if it occurs in an odd number of that subset's polynomials. A butterfly network forms those sums
// for all subsets, and each of its gates drives only two or three others.

`default_nettype none

module NAME_subset_sums #(
    // Bits in the point.
    parameter integer VARIABLES = 1,
    // How many functions there are.
    parameter integer FUNCTIONS = 1,
    // The terms that a quadratic function of the point can have. Leave it as it is.
    parameter integer TERMS = 1 + VARIABLES * (VARIABLES + 1) / 2,
    // Row i marks the terms of function i, in the order of NAME_quadratic.
    parameter [FUNCTIONS*TERMS-1:0] MATRIX = {FUNCTIONS * TERMS{1'b0}}
) (
    input  wire [VARIABLES-1:0]      point_i,
    output wire [(1<<FUNCTIONS)-1:0] sums_o    // bit s: of the functions that the bits of s mark
);
  localparam integer SUBSETS = 1 << FUNCTIONS;

  // Row k marks the terms that all functions of subset k have, and no other does. No sum needs
  // row 0, which stays empty.
  function automatic [SUBSETS*TERMS-1:0] classes_of(input [FUNCTIONS*TERMS-1:0] matrix);
    reg [TERMS-1:0] row;
    integer k, i;
    for (k = 0; k < SUBSETS; k = k + 1) begin
      row = {TERMS{k != 0}};
      for (i = 0; i < FUNCTIONS; i = i + 1) row = row & (matrix[i*TERMS+:TERMS] ^ {TERMS{!k[i]}});
      classes_of[k*TERMS+:TERMS] = row;
    end
  endfunction

  localparam [SUBSETS*TERMS-1:0] CLASSES = classes_of(MATRIX);
  wire [SUBSETS-1:0] class_sums;
  NAME_quadratic #(.VARIABLES(VARIABLES), .OUTPUTS(SUBSETS), .MATRIX(CLASSES)) u_classes (
      .point_i(point_i), .value_o(class_sums));

  // After i levels, entry s covers the classes that agree with s from bit i up. It sums them in two
  // parts: those that share an odd number of the lower bits with s, and the others.
  genvar level, s;
  generate
    for (level = 0; level <= FUNCTIONS; level = level + 1) begin : g_level
      wire [SUBSETS-1:0] odd, even;
      if (level == 0) begin : g_classes
        assign odd = {SUBSETS{1'b0}};
        assign even = class_sums;
      end else begin : g_merge
        localparam integer BIT = 1 << (level - 1);
        for (s = 0; s < SUBSETS; s = s + 1) begin : g_entry
          localparam [0:0] SWAPS = (s & BIT) != 0;
          wire upper_odd = g_level[level-1].odd[s|BIT];
          wire upper_even = g_level[level-1].even[s|BIT];
          assign odd[s] = g_level[level-1].odd[s&~BIT] ^ (SWAPS ? upper_even : upper_odd);
          assign even[s] = g_level[level-1].even[s&~BIT] ^ (SWAPS ? upper_odd : upper_even);
        end
      end
    end
  endgenerate

  assign sums_o = g_level[FUNCTIONS].odd;

  wire unused_even = &g_level[FUNCTIONS].even;
endmodule

`default_nettype wire
