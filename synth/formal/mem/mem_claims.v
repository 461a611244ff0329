// The claims about NAME_mem, at its ports. They follow one request, which has addr_i and data_i.
// With cover_i, fail_o instead marks a hard case in which the claim's premise is true.

`include "core_params.vh"
`include "core_tables.vh"
`include "core_status.vh"
`include "piped_params.vh"
`include "formal.vh"
`include "masks.vh"
`include "mem.vh"
`default_nettype none

module mem_claims #(
    parameter integer READ_LATENCY = 1,
    parameter integer READ_BACKS = 2,
    parameter integer MAX_WRITES = 2 * `core_STUCK + 2,
    parameter integer QUICK_READS = 0,
    parameter integer GUARD = 0
) (
    input  wire                       clk_i,
    input  wire                       rst_ni,
    input  wire [4:0]                 claim_i,
    input  wire                       cover_i,

    // These hold for the whole run.
    input  wire [1:0]                 addr_i,
    input  wire [`core_DATA_BITS-1:0] data_i,
    input  wire [`core_LENGTH-1:0]    stuck_i,
    input  wire [`core_LENGTH-1:0]    values_i,    // where stuck_i is 1, equal to cells_o

    input  wire                       watch_i,     // follow this request
    input  wire                       req_valid_i,
    input  wire                       req_write_i,
    input  wire [1:0]                 req_addr_i,
    input  wire [`core_DATA_BITS-1:0] req_data_i,
    input  wire                       req_verify_i,
    input  wire [`LIST_BITS-1:0]      req_list_i,
    input  wire                       rsp_ready_i,
    input  wire                       clear_i,

    // As for mem_ram. Injection is free, but for the reads of the request that is followed.
    input  wire [`core_LENGTH-1:0]    contents_i,
    input  wire [`core_LENGTH-1:0]    flips_i,
    input  wire [`core_LENGTH-1:0]    noise_i,
    input  wire [`core_LENGTH-1:0]    inject_i,
    output wire [`core_LENGTH-1:0]    cells_o,

    output wire                       written_o,   // the RAM takes a write for that request
    output wire                       answered_o,
    output wire                       fail_o
);
  localparam integer N = `core_LENGTH;
  localparam integer K = `core_DATA_BITS;
  localparam integer S = `core_STUCK;
  localparam integer T = `core_CORRECT;
  localparam integer SLOTS = `core_SLOTS;
  localparam integer DEPTH = 3;

  localparam [0:0] HAS_PARITY = `core_ORDER < `core_M;
  localparam integer CAPACITY = READ_LATENCY + 2 + (QUICK_READS != 0 ? 0 : `piped_DECODER_STAGES);
  localparam [0:0] SEARCHES = `MASKS > 2;
  localparam integer SWEEP = `MEM_SOLVES ? (N + 1) * (`core_LABEL_BITS + 2) + 4 :
                             S == 0 ? 2 : 1 << $clog2(`MASKS);
  localparam integer SPOILING = T == 2 ? 15 : 0;
  localparam integer READ_BACK = READ_LATENCY + READ_BACKS;
  localparam integer PATIENCE = SWEEP + (READ_BACK > SLOTS ? READ_BACK : SLOTS + 1) + 5 + SPOILING;
  localparam integer STORABLE_CLOCKS = 3 * READ_BACK + SWEEP + 11;
  localparam integer WORST_CLOCKS = MAX_WRITES * (SWEEP + READ_BACK + 5) + SLOTS + 3 + SPOILING;
  localparam integer AGE_BITS = $clog2(STORABLE_CLOCKS + WORST_CLOCKS);
  localparam integer CLOCK_BITS = $clog2(PATIENCE + 2);
  localparam integer WRITE_BITS = $clog2(MAX_WRITES + 4);
  localparam integer PROMISED_WRITES = S == 1 && SEARCHES ? 4 : S + 1;
  localparam integer BEST_WRITE = SEARCHES ? 3 : S + 1;

  // ---- The controller and its RAM

  wire         req_ready;
  wire         rsp_valid;
  wire         rsp_write;
  wire [K-1:0] rsp_data;
  wire [1:0]   status;
  wire         ram_en;
  wire         ram_we;
  wire [1:0]   ram_addr;
  wire [N-1:0] ram_wdata;
  wire [N-1:0] ram_rdata;
  wire         arrives;
  wire [5:0]   unused_events;
  piped_mem #(
      .DEPTH       (DEPTH),
      .READ_LATENCY(READ_LATENCY),
      .READ_BACKS  (READ_BACKS),
      .MAX_WRITES  (MAX_WRITES),
      .COUNTER_BITS(1),
      .QUICK_READS (QUICK_READS),
      .GUARD       (GUARD)
  ) u_mem (
      .clk_i                (clk_i),
      .rst_ni               (rst_ni),
      .req_valid_i          (req_valid_i),
      .req_ready_o          (req_ready),
      .req_write_i          (req_write_i),
      .req_addr_i           (req_addr_i),
      .req_data_i           (req_data_i),
      .req_verify_i         (req_verify_i),
      .req_stuck_en_i       (req_list_i[0+:SLOTS]),
      .req_stuck_cell_i     (req_list_i[SLOTS+:SLOTS*`core_M]),
      .req_stuck_value_i    (req_list_i[`LIST_BITS-1-:SLOTS]),
      .rsp_valid_o          (rsp_valid),
      .rsp_ready_i          (rsp_ready_i),
      .rsp_write_o          (rsp_write),
      .rsp_data_o           (rsp_data),
      .rsp_status_o         (status),
      .ram_en_o             (ram_en),
      .ram_we_o             (ram_we),
      .ram_addr_o           (ram_addr),
      .ram_wdata_o          (ram_wdata),
      .ram_rdata_i          (ram_rdata),
      .inject_i             (arrives ? {N{1'b0}} : inject_i),
      .clear_i              (clear_i),
      .corrected_reads_o    (unused_events[0]),
      .uncorrectable_reads_o(unused_events[1]),
      .retries_o            (unused_events[2]),
      .failed_writes_o      (unused_events[3]),
      .failed_addr_o        (unused_events[5:4])
  );

  wire         ram_writes = ram_en && ram_we;
  wire         reads_word = ram_en && !ram_we && ram_addr == addr_i;
  wire         its_read;
  wire [N-1:0] written;
  mem_ram #(
      .READ_LATENCY(READ_LATENCY)
  ) u_ram (
      .clk_i     (clk_i),
      .stuck_i   (stuck_i),
      .contents_i(contents_i),
      .flips_i   (flips_i),
      .noise_i   (noise_i),
      .read_i    (its_read),
      .write_i   (ram_writes && ram_addr == addr_i),
      .wdata_i   (ram_wdata),
      .arrives_o (arrives),
      .rdata_o   (ram_rdata),
      .written_o (written),
      .cells_o   (cells_o)
  );

  wire [K-1:0]         read_data;
  wire [1:0]           read_status;
  wire [`MOST_CELLS:0] stuck;
  wire [`MOST_CELLS:0] wrong;
  wire [`MOST_CELLS:0] fewest;
  wire                 list_exact;
  wire                 spoilable;
  wire                 foreign;
  mem_facts #(
      .GUARD(GUARD)
  ) u_facts (
      .addr_i       (addr_i),
      .data_i       (data_i),
      .stuck_i      (stuck_i),
      .values_i     (values_i),
      .written_i    (written),
      .cells_i      (cells_o),
      .list_i       (req_list_i),
      .read_data_o  (read_data),
      .read_status_o(read_status),
      .stuck_o      (stuck),
      .wrong_o      (wrong),
      .fewest_o     (fewest),
      .list_exact_o (list_exact),
      .spoilable_o  (spoilable),
      .foreign_o    (foreign)
  );

  // ---- The request that is followed

  wire picks;
  wire watching;
  wire first;
  wire empty;
  wire several;
  wire overflow;
  mem_turn #(
      .CAPACITY(CAPACITY)
  ) u_turn (
      .clk_i     (clk_i),
      .rst_ni    (rst_ni),
      .enters_i  (req_valid_i && req_ready),
      .watch_i   (watch_i && req_addr_i == addr_i && req_data_i == data_i),
      .leaves_i  (rsp_valid && rsp_ready_i),
      .picks_o   (picks),
      .watching_o(watching),
      .first_o   (first),
      .empty_o   (empty),
      .several_o (several),
      .overflow_o(overflow)
  );

  reg                  write_q = 1'b0;
  reg                  verify_q = 1'b0;
  reg                  listed_q = 1'b0;     // its known cells are exactly the stuck ones
  reg                  unlisted_q = 1'b0;   // it has none
  reg                  disturbed_q = 1'b0;  // some read for it was
  reg                  seen_q = 1'b0;       // some read-back of its last RAM write was not
  reg [WRITE_BITS-1:0] writes_q = 0;
  reg [WRITE_BITS-1:0] calm_q = 0;          // RAM writes after the last disturbed one
  reg [CLOCK_BITS-1:0] waited_q = 0;        // clocks since its turn came, or its last RAM write
  reg [AGE_BITS-1:0]   age_q = 1;           // of its turn, up to the response
  reg                  turning_q = 1'b0;    // a quick read has just left: a write waits a clock
  reg                  stalled_q = 1'b0;
  reg [K+2:0]          response_q = 0;

  assign its_read = reads_word && (write_q ? first : watching);

  wire                  timed = first && !rsp_valid && !turning_q;
  wire                  its_write = ram_writes && first;
  wire                  misread = its_read && flips_i != 0;
  wire                  disturbed = disturbed_q || misread;
  wire [WRITE_BITS-1:0] writes = its_write ? writes_q + 1'b1 : writes_q;
  wire [WRITE_BITS-1:0] calm = its_write ? calm_q + 1'b1 : calm_q;
  wire [K+2:0]          response = {rsp_write, rsp_data, status};

  always @(posedge clk_i) begin
    if (picks) begin
      write_q    <= req_write_i;
      verify_q   <= req_verify_i;
      listed_q   <= list_exact;
      unlisted_q <= req_list_i[0+:SLOTS] == 0;
    end
    disturbed_q <= disturbed;
    seen_q      <= !its_write && (seen_q || (its_read && !misread));
    writes_q    <= writes;
    calm_q      <= misread ? 0 : calm;
    waited_q    <= !timed || its_write ? 0 : waited_q + 1'b1;
    age_q       <= timed ? age_q + 1'b1 : age_q;
    turning_q   <= QUICK_READS != 0 && rsp_valid && !rsp_write;
    stalled_q   <= rst_ni && rsp_valid && !rsp_ready_i;
    response_q  <= response;
  end

  // ---- The claims

  wire outside = addr_i >= DEPTH[1:0];
  wire answered = first && rsp_valid;
  wire writing = first && write_q && !outside;
  wire read_back = answered && !write_q && !outside && !disturbed;
  wire stored = answered && !status[1];
  wire undisturbed = writing && verify_q && !disturbed;
  wire informed = undisturbed || (writing && !verify_q && listed_q);
  wire storable = !fewest[T+1];
  wire tolerable = writing && verify_q && !stuck[S+T+1];
  wire maskable = undisturbed && !stuck[S+1];
  wire retried = writes == BEST_WRITE[WRITE_BITS-1:0];
  wire exhausted = writes == MAX_WRITES[WRITE_BITS-1:0];

  wire [`MEM_CLAIMS-1:0] premise;
  wire [`MEM_CLAIMS-1:0] right;
  wire [`MEM_CLAIMS-1:0] hard;

  // No response is spare, and the n-th is of the n-th request's kind.
  wire misfit = rsp_write != write_q || (status == `core_STATUS_NO_ADDRESS) != outside ||
                ((write_q || outside) && rsp_data != 0);
  assign premise[`MEM_ANSWERS] = 1'b1;
  assign right[`MEM_ANSWERS]   = !(rsp_valid && empty) && !overflow && !(answered && misfit);
  assign hard[`MEM_ANSWERS]    = answered && several;

  // A stalled response stays, unchanged.
  assign premise[`MEM_HOLDS] = stalled_q;
  assign right[`MEM_HOLDS]   = rsp_valid && response == response_q;
  assign hard[`MEM_HOLDS]    = rsp_data != 0;

  // The RAM is written only for the oldest open request, at its address, and never used past DEPTH.
  wire stray = empty || (first && !(writing && ram_addr == addr_i));
  assign premise[`MEM_KEEPS] = ram_en;
  assign right[`MEM_KEEPS]   = ram_addr < DEPTH[1:0] && !(ram_we && stray);
  assign hard[`MEM_KEEPS]    = its_write;

  // A request takes MAX_WRITES writes at most, and an unverified one takes one.
  assign premise[`MEM_WRITES] = first;
  assign right[`MEM_WRITES]   = writes <= (verify_q ? MAX_WRITES[WRITE_BITS-1:0] : 1);
  assign hard[`MEM_WRITES]    = exhausted;

  // An empty controller is ready. Any other soon writes the RAM or offers a response.
  assign premise[`MEM_CLOCKS] = 1'b1;
  assign right[`MEM_CLOCKS]   = empty ? req_ready : waited_q <= PATIENCE[CLOCK_BITS-1:0];
  assign hard[`MEM_CLOCKS]    = waited_q > READ_BACK[CLOCK_BITS-1:0] + 1'b1;

  // A read gives the decoder's reading of the word as the earlier requests left it.
  assign premise[`MEM_READS] = read_back;
  assign right[`MEM_READS]   = rsp_data == read_data && status == read_status;
  assign hard[`MEM_READS]    = rsp_data != 0 && (T == 0 || status == `core_STATUS_CORRECTED);

  // A write's status 0 or 1 is what a read will give, with the data. One read-back of the last RAM
  // write has to be free of flips. A flip in another may give status 1 for a clean word.
  assign premise[`MEM_STORES] = stored && (informed || (writing && seen_q));
  assign right[`MEM_STORES]   = read_data == data_i &&
                                (read_status == status ||
                                 (disturbed && read_status == `core_STATUS_OK));
  assign hard[`MEM_STORES]    = retried && stuck[S+T];

  // A word that some mask can store takes three writes at most.
  assign premise[`MEM_THREE] = undisturbed && storable;
  assign right[`MEM_THREE]   = writes <= 3;
  assign hard[`MEM_THREE]    = retried;

  // It is stored, and no mask leaves fewer cells wrong. With two masks, a second write that can
  // be corrected is kept, though the first may have been better. A linear code may beat its solver.
  wire as_few = `MEM_SOLVES ? (wrong & ~fewest) == 0 : wrong == fewest;
  assign premise[`MEM_FEWEST] = answered && informed && storable;
  assign right[`MEM_FEWEST]   = stored && (as_few || (S == 1 && !SEARCHES && verify_q && fewest[1]));
  assign hard[`MEM_FEWEST]    = retried && stuck[S+T+(S>0?1:0)];

  // With up to s + t stuck cells, a write succeeds within s + 1 writes of the last disturbed one,
  // if MAX_WRITES leaves that many. With up to s and no disturbance, its status is 0.
  wire excused = exhausted && calm < PROMISED_WRITES[WRITE_BITS-1:0];
  assign premise[`MEM_RECOVERS] = tolerable;
  assign right[`MEM_RECOVERS]   = calm <= PROMISED_WRITES[WRITE_BITS-1:0] &&
                                  !(answered && (maskable ? status != `core_STATUS_OK :
                                                            status[1] && !excused));
  assign hard[`MEM_RECOVERS]    = stored && calm > 1 && writes > BEST_WRITE[WRITE_BITS-1:0];

  // If up to s stuck cells are listed exactly, one write does.
  assign premise[`MEM_LISTED] = answered && maskable && listed_q;
  assign right[`MEM_LISTED]   = writes == 1 && status == `core_STATUS_OK;
  assign hard[`MEM_LISTED]    = stuck[S];

  // A failed write leaves a word that reads as uncorrectable.
  assign premise[`MEM_SPOILS] = HAS_PARITY && (SEARCHES || !verify_q) && spoilable &&
                                answered && informed && status == `core_STATUS_FAILED;
  assign right[`MEM_SPOILS]   = read_status == `core_STATUS_FAILED;
  assign hard[`MEM_SPOILS]    = exhausted;

  // So do all zeros, all ones, and the word of an address that differs in one bit.
  assign premise[`MEM_GUARDS] = GUARD != 0 && read_back && foreign;
  assign right[`MEM_GUARDS]   = status == `core_STATUS_FAILED;
  assign hard[`MEM_GUARDS]    = |cells_o && !(&cells_o);

  // A healthy word with no known cells is written at once and answered on time, and the next
  // request is taken in that clock.
  wire due = !verify_q || (!its_write && waited_q == READ_BACK[CLOCK_BITS-1:0]);
  assign premise[`MEM_HEALTHY] = writing && unlisted_q && !stuck[1] && !disturbed &&
                                 !stalled_q && !turning_q;
  assign right[`MEM_HEALTHY]   = writes == 1 && rsp_valid == due && req_ready == due;
  assign hard[`MEM_HEALTHY]    = verify_q && stored;

  // The clocks of any write, and of one that some mask can store and that has no known cells.
  wire brisk = undisturbed && storable && unlisted_q;
  assign premise[`MEM_PACE] = writing;
  assign right[`MEM_PACE]   = age_q <= WORST_CLOCKS[AGE_BITS-1:0] &&
                              !(brisk && age_q > STORABLE_CLOCKS[AGE_BITS-1:0]);
  assign hard[`MEM_PACE]    = brisk && retried;

  localparam [`MEM_CLAIMS-1:0] ONE = 1;
  reg [`MEM_CLAIMS-1:0] chosen;
  always @* begin
    case (claim_i)
      `MEM_ALL:   chosen = {`MEM_CLAIMS{1'b1}};
      `MEM_ORDER: chosen = ONE << `MEM_ANSWERS | ONE << `MEM_HOLDS | ONE << `MEM_KEEPS;
      default:    chosen = ONE << claim_i;
    endcase
  end

  assign fail_o     = rst_ni && |(chosen & premise & (cover_i ? hard : ~right));
  assign written_o  = its_write;
  assign answered_o = answered;
endmodule

`default_nettype wire
