// The claim about a read. Up to t flips give the data, `ok` or `corrected`, and their number. One more
// gives `uncorrectable` and count 0, if the code has parity.

`include "core_params.vh"
`include "core_tables.vh"
`include "core_status.vh"
`include "formal.vh"
`default_nettype none

module read_claim (
    input  wire [`core_DATA_BITS-1:0] data_i,
    input  wire [`core_LENGTH-1:0]    flips_i,
    input  wire [`READING_BITS-1:0]   reading_i,
    output wire                       broken_o
);
  localparam integer N = `core_LENGTH;
  localparam integer T = `core_CORRECT;
  localparam integer COUNT = `core_FLIPS_BITS;
  localparam integer MOST = `core_ORDER < `core_M ? T + 1 : 0;

  // A bound on every prefix says no more than one on the whole, and lets `exhaust` prune early.
  reg [N-1:0] few;
  reg [T+2:0] at_least;  // bit k: there are k flips or more
  reg [COUNT-1:0] count;
  integer x, k;
  always @* begin
    at_least = 1;
    for (x = 0; x < N; x = x + 1) begin
      at_least = at_least | ((at_least << 1) & {T + 3{flips_i[x]}});
      few[x] = !at_least[MOST+1];
    end
    count = 0;
    for (k = 1; k <= T; k = k + 1) if (at_least[k]) count = k[COUNT-1:0];
  end

  wire flagged = reading_i[COUNT+1:0] == {`core_STATUS_FAILED, {COUNT{1'b0}}};
  wire [1:0] status = at_least[1] ? `core_STATUS_CORRECTED : `core_STATUS_OK;
  wire recovered = reading_i == {data_i, status, count};
  assign broken_o = &few && !(at_least[T+1] ? flagged : recovered);
endmodule

`default_nettype wire
