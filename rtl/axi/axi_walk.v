// Walks over the RAM's words. The first walk after reset zeroes them, and all later ones are the
// scrubber's.

`default_nettype none

module NAME_axi_walk #(
    parameter integer DEPTH = 2,     // words in the RAM
    parameter integer ZERO_INIT = 1  // 1 zeroes the RAM after reset, 0 leaves it
) (
    input  wire                     clk_i,
    input  wire                     rst_ni,
    input  wire                     fresh_i,  // the first clock after reset

    output wire                     zeroing_o,
    output wire                     request_o,  // to write zero at addr_o
    input  wire                     taken_i,
    input  wire                     quiet_i,    // no request is open

    input  wire                     step_i,  // the scrubber is done with addr_o
    output wire [$clog2(DEPTH)-1:0] addr_o,
    output wire                     last_o
);
  localparam integer ADDR = $clog2(DEPTH), LAST = DEPTH - 1;
  localparam [ADDR-1:0] ZERO = 0, ONE = 1;

  reg [ADDR-1:0] addr_q;
  reg writing_q;
  reg zeroing_q;  // lasts until the last write has its response

  wire zeroed = writing_q & taken_i;
  wire step = zeroed | step_i;

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      writing_q <= ZERO_INIT != 0;
      zeroing_q <= ZERO_INIT != 0;
    end else begin
      writing_q <= writing_q & ~(zeroed & last_o);
      zeroing_q <= zeroing_q & (writing_q | ~quiet_i);
    end
  end

  always @(posedge clk_i) begin
    if (fresh_i || (step && last_o)) addr_q <= ZERO;
    else addr_q <= addr_q + (step ? ONE : ZERO);
  end

  assign zeroing_o = zeroing_q;
  assign request_o = writing_q;
  assign addr_o    = addr_q;
  assign last_o    = addr_q == LAST[ADDR-1:0];
endmodule

`default_nettype wire
