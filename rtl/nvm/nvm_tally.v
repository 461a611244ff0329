// Counts the set bits of a word, over two clocks. In the first, the bits are dealt into groups of
// 15, and ten full adders reduce each group to five bits: a one, a two and three fours. In the
// second, all of those are added up. Few bits are left at that point, so the register is small.

`default_nettype none

module NAME_nvm_tally #(
    parameter integer BITS = 1  // width of the input
) (
    input  wire                      clk_i,
    input  wire [BITS-1:0]           bits_i,
    output wire [$clog2(BITS+1)-1:0] count_o  // of the bits_i of the clock before
);
  localparam integer G = (BITS + 14) / 15;  // groups
  localparam integer SUM_BITS = $clog2(15 * G + 1) + 1;

  // A full adder in each group: {carry, sum}.
  function automatic [2*G-1:0] add(input [3*G-1:0] three);
    reg [G-1:0] a, b, c;
    begin
      {a, b, c} = three;
      add = {(a & b) | ((a ^ b) & c), a ^ b ^ c};
    end
  endfunction

  // Each slice of G bits has one bit of every group, and its name is the weight of those bits.
  reg [15*G-1:0] ones;
  reg [5*G-1:0]  fewer_ones;
  reg [7*G-1:0]  twos;
  reg [G-1:0]    late_one, early_two, late_two;
  reg [G-1:0]    one_d, one_q, two_d, two_q;
  reg [3*G-1:0]  fours_d, fours_q;
  integer adder;
  always @* begin
    ones = {15 * G{1'b0}};
    ones[BITS-1:0] = bits_i;
    for (adder = 0; adder < 5; adder = adder + 1) begin
      {twos[adder*G+:G], fewer_ones[adder*G+:G]} = add(ones[3*adder*G+:3*G]);
    end
    {twos[5*G+:G], late_one} = add(fewer_ones[0+:3*G]);
    {twos[6*G+:G], one_d} = add({fewer_ones[3*G+:2*G], late_one});

    {fours_d[0+:G], early_two} = add(twos[0+:3*G]);
    {fours_d[G+:G], late_two} = add(twos[3*G+:3*G]);
    {fours_d[2*G+:G], two_d} = add({early_two, late_two, twos[6*G+:G]});
  end

  always @(posedge clk_i) {fours_q, two_q, one_q} <= {fours_d, two_d, one_d};

  wire [G-1:0] eight, four;
  assign {eight, four} = add(fours_q);

  reg [SUM_BITS-1:0] sum;
  integer group;
  always @* begin
    sum = {SUM_BITS{1'b0}};
    for (group = 0; group < G; group = group + 1) begin
      sum = sum + {{SUM_BITS - 4{1'b0}}, eight[group], four[group], two_q[group], one_q[group]};
    end
  end

  assign count_o = sum[$clog2(BITS+1)-1:0];
  wire unused_high_digits = &sum;
endmodule

`default_nettype wire
