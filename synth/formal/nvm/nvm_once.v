// The claims about one write, from a reset to its response, for the engine that runs every case.
// The RAM answers in one clock, and its stuck cells keep the values that they have at the start.
//
//   fewest    A word that some mask can store is stored, with as few cells wrong as any mask
//             allows. That takes at most k + 1 RAM writes, if k stuck cells are not listed.
//   gentle    The first RAM write changes no more cells than any mask that fits the list, or at
//             most a quarter of them. Data that is already there causes no write.
//   spoils    After a failed write the word is uncorrectable, if 2t + 1 of its cells work.
//   forgives  A word that some mask can store is stored, although sound cells are listed as stuck,
//             or fail their first write.

`include "core_params.vh"
`include "masks.vh"
`include "nvm.vh"
`default_nettype none

module nvm_once #(
    parameter integer GUARD = 0,
    parameter integer SEARCH = 256,
    parameter integer OLD_BITS = `core_LENGTH,  // of case_old_i; fewer: the old word is that mask
    parameter integer ODD_BITS = 1,             // of case_odd_i; the length, for the next two
    parameter integer MISLISTS = 0,             // 1: the odd cells are listed as stuck
    parameter integer MISSES = 0                // 1: they fail their first write
) (
    input  wire                       clk_i,
    input  wire [2:0]                 claim_i,
    input  wire                       cover_i,
    input  wire [`core_LENGTH-1:0]    stuck_i,
    input  wire [`core_LENGTH-1:0]    values_i,  // of the stuck cells, those that the request lists
    input  wire [OLD_BITS-1:0]        case_old_i,
    input  wire [ODD_BITS-1:0]        case_odd_i,
    input  wire [`core_DATA_BITS-1:0] case_data_i,
    input  wire [`core_LENGTH-1:0]    noise_i,
    output wire                       fail_o,
    output wire                       done_o
);
  localparam integer N = `core_LENGTH;
  localparam [4:0] ALL = `core_LENGTH, T = `core_CORRECT;
  localparam [N-1:0] NONE = 0;
  localparam [`MASKS*N-1:0] MASKS = `MASK_LIST;
  localparam [1:0] ADDR = 2'd2;

  function automatic [4:0] weight(input [N-1:0] cells);
    integer x;
    begin
      weight = 0;
      for (x = 0; x < N; x = x + 1) weight = weight + {4'd0, cells[x]};
    end
  endfunction

  // ---- The case

  wire [N-1:0] guard, codeword, first_word;
  reg [N-1:0] odd;
  always @* begin
    odd = NONE;
    odd[ODD_BITS-1:0] = case_odd_i;
  end
  wire [N-1:0] listed = (stuck_i & values_i) | (MISLISTS != 0 ? odd : NONE);

  generate
    if (OLD_BITS == N) begin : g_any_word
      assign first_word = case_old_i;
    end else begin : g_mask
      assign first_word = MASKS[(`MASKS > 1 ? case_old_i*N : 0)+:N] ^ guard;
    end
  endgenerate

  core_codeword u_codeword (.data_i(case_data_i), .word_o(codeword));

  // Of the masks that fit the list, or of all: the fewest changes, or the fewest at stuck cells.
  wire by_changes = claim_i == `NVM_GENTLE;
  wire [N-1:0] counted = by_changes ? ~NONE : stuck_i;
  wire [N-1:0] spared = by_changes ? listed : NONE;
  wire [N-1:0] ideal = codeword ^ guard ^ first_word;
  reg [4:0] fewest, cost;
  reg [N-1:0] change;
  integer index;
  always @* begin
    fewest = ALL;
    for (index = 0; index < `MASKS; index = index + 1) begin
      change = ideal ^ MASKS[index*N+:N];
      cost = weight(change & counted);
      if ((change & spared) == NONE && cost < fewest) fewest = cost;
    end
  end

  // ---- The run

  reg         started_q = 1'b0;
  reg         taken_q = 1'b0;
  reg         rvalid_q = 1'b0;
  reg         reading_q = 1'b0;
  reg [N-1:0] changed_q = 0;  // the cells that differ from first_word
  reg [N-1:0] tried_q = 0;    // the cells that have been asked to change
  reg [5:0]   writes_q = 0;
  wire [N-1:0] cells = first_word ^ changed_q;

  wire ready, unused_write, unused_retried, ram_req, ram_we, unused_idle;
  wire [1:0] status, unused_addr;
  wire [`core_DATA_BITS-1:0] unused_data;
  wire [N-1:0] unused_stuck, wdata, wmask;
  piped_nvm #(
      .DEPTH(3), .GUARD(GUARD), .SEARCH(SEARCH), .MAX_WRITES(32), .MAX_READS(1)
  ) u_nvm (
      .clk_i(clk_i), .rst_ni(started_q), .req_valid_i(!taken_q), .req_ready_o(ready),
      .req_write_i(1'b1), .req_addr_i(ADDR), .req_data_i(case_data_i),
      .req_be_i({(`core_DATA_BITS + 7) / 8{1'b1}}), .req_stuck_i(listed), .rsp_valid_o(done_o),
      .rsp_ready_i(1'b0), .rsp_write_o(unused_write), .rsp_data_o(unused_data),
      .rsp_status_o(status), .rsp_stuck_o(unused_stuck), .rsp_retried_o(unused_retried),
      .ram_req_o(ram_req), .ram_gnt_i(1'b1), .ram_we_o(ram_we), .ram_addr_o(unused_addr),
      .ram_wdata_o(wdata), .ram_wmask_o(wmask), .ram_rvalid_i(rvalid_q),
      .ram_rdata_i(reading_q ? cells : noise_i), .idle_o(unused_idle));

  wire [N-1:0] asked = ram_we ? wmask & (wdata ^ cells) : NONE;
  wire [N-1:0] missed = MISSES != 0 ? odd & ~tried_q : NONE;
  always @(posedge clk_i) begin
    started_q <= 1'b1;
    taken_q   <= taken_q || ready;
    rvalid_q  <= ram_req;
    reading_q <= ram_req && !ram_we;
    changed_q <= changed_q ^ (asked & ~stuck_i & ~missed);
    tried_q   <= tried_q | asked;
    writes_q  <= writes_q + {5'd0, ram_we};
  end

  // ---- The claims, and for each a hard case that must be reachable

  wire [`core_DATA_BITS-1:0] data;
  wire [1:0] reads_as;
  wire [`core_FLIPS_BITS-1:0] flips;
  nvm_reading #(.GUARD(GUARD)) u_reading (
      .addr_i(ADDR), .word_i(cells), .guard_o(guard), .data_o(data), .status_o(reads_as),
      .flips_o(flips));

  wire storable = fewest <= T;
  wire stored = !status[1] && reads_as == status && data == case_data_i;
  wire failed = done_o && status[1];
  wire first_write = ram_we && writes_q == 0;
  wire [4:0] changes = weight(asked);
  wire enough_work = weight(~stuck_i) > 2 * T;

  reg broken, reached;
  always @* begin
    case (claim_i)
      `NVM_FEWEST: begin
        broken = done_o && storable &&
                 (!stored || flips != fewest[`core_FLIPS_BITS-1:0] ||
                  writes_q > {1'b0, weight(stuck_i & ~listed)} + 6'd1);
        reached = done_o && stored && writes_q > 6'd1;
      end
      `NVM_GENTLE: begin
        broken = first_write && (fewest == 0 ||
                 (changes > fewest && changes > ALL / 4));
        reached = first_write && changes > ALL / 4 && fewest < ALL;
      end
      `NVM_SPOILS: begin
        broken = failed && reads_as != 2'd2 && enough_work;
        reached = failed && reads_as == 2'd2 && enough_work && writes_q > 6'd3;
      end
      default: begin  // NVM_FORGIVES
        broken = done_o && storable && !stored;
        reached = done_o && stored && writes_q > 6'd2;
      end
    endcase
  end

  assign fail_o = cover_i ? reached : broken;
endmodule

`default_nettype wire
