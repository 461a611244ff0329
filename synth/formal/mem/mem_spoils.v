// NAME_spoil alone, for any wrong cells and any stuck ones. If each of t + 1 columns has a working
// cell, it is ready within 16 clocks, and the cells that are then wrong make the zero word, and so
// every stored word, uncorrectable. With cover_i, fail_o marks a case that takes over half of them.

`include "core_params.vh"
`include "core_status.vh"
`default_nettype none

module mem_spoils (
    input  wire clk_i,
    input  wire cover_i,
    output wire fail_o
);
  localparam integer N = `core_LENGTH;
  localparam integer COLUMNS = `core_CORRECT + 1;
  localparam integer ALL_ROWS = N / COLUMNS;
  localparam integer ROWS = ALL_ROWS < 8 ? ALL_ROWS : 8;

  // These two start with any value, and keep it.
  reg [N-1:0] wrong_q;
  reg [N-1:0] sound_q;
  reg         prepare_q = 1'b0;
  reg         enable_q = 1'b0;
  reg [4:0]   clocks_q = 0;

  wire ready;
  always @(posedge clk_i) begin
    wrong_q   <= wrong_q;
    sound_q   <= sound_q;
    prepare_q <= clocks_q == 0 || (prepare_q && !ready);
    enable_q  <= prepare_q && ready;
    if (clocks_q == 0 || prepare_q) clocks_q <= clocks_q + 1'b1;
  end

  reg [COLUMNS-1:0] odd;
  reg [COLUMNS-1:0] working;
  integer k;
  always @* begin
    odd     = 0;
    working = 0;
    for (k = 0; k < N; k = k + 1) odd[k%COLUMNS] = odd[k%COLUMNS] ^ wrong_q[k];
    for (k = 0; k < ROWS; k = k + 1) working = working | sound_q[k*ALL_ROWS/ROWS*COLUMNS+:COLUMNS];
  end

  wire [N-1:0] invert;
  piped_spoil u_spoil (
      .clk_i    (clk_i),
      .prepare_i(prepare_q),
      .ready_o  (ready),
      .enable_i (enable_q),
      .wrong_i  (wrong_q),
      .odd_i    (odd),
      .sound_i  (sound_q),
      .invert_o (invert)
  );

  wire [`core_DATA_BITS-1:0]  unused_data;
  wire [1:0]                  status;
  wire [`core_FLIPS_BITS-1:0] unused_flips;
  decode u_decode (
      .mutant_i (4'd0),
      .word_i   (wrong_q ^ invert),
      .reading_o({unused_data, status, unused_flips})
  );

  wire late = prepare_q && clocks_q > 16;
  wire spoiled = status == `core_STATUS_FAILED && (invert & ~sound_q) == 0;
  assign fail_o = cover_i ? enable_q && &working && clocks_q > 9 :
                            late || (enable_q && &working && !spoiled);
endmodule

`default_nettype wire
