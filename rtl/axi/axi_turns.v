// Gives the controller in turns to the bus's reads and to the side that stores: the bus's writes,
// the scrubber and the zeroing. A turn changes only with no request open, so responses need no tag.
// It closes once the other side has waited 16 clocks. At rest the turn is the reads'.

`default_nettype none

module NAME_axi_turns #(
    parameter integer READ_LATENCY = 1  // of the RAM, in clocks
) (
    input  wire       clk_i,
    input  wire       rst_ni,

    input  wire       read_request_i,
    output wire       read_taken_o,
    input  wire       store_request_i,
    input  wire       store_fetching_i,  // a request of that side is likely to follow
    output wire       store_taken_o,

    output wire       reads_turn_o,
    output wire       closing_o,
    output wire       quiet_o,  // no request is open

    output wire       req_valid_o,
    input  wire       req_ready_i,
    input  wire       rsp_taken_i,
    input  wire       rsp_write_i,
    input  wire [1:0] rsp_status_i,

    // The last clock's response: the controller's own comes too late in its clock to act on.
    output wire       fetched_o,  // it answered a read of the side that stores
    output wire       written_o,  // it answered a write
    output wire [1:0] status_o
);
  // What NAME_axi_read lists, or the writes in and around the controller's one request register.
  localparam integer MOST_OPEN = READ_LATENCY < 1 ? 3 : READ_LATENCY + 2;
  localparam integer COUNT = $clog2(MOST_OPEN + 1);
  localparam [COUNT-1:0] NONE = 0, ONE = 1;

  reg reads_q;
  reg [4:0] waited_q;
  reg [COUNT-1:0] open_q;  // counts a request until the clock after its response
  reg answered_q;
  reg write_q;
  reg [1:0] status_q;

  wire [COUNT-1:0] still_open = open_q - (answered_q ? ONE : NONE);
  wire other_waits = reads_q ? store_request_i : read_request_i;
  wire finished = reads_q ? ~read_request_i & store_request_i
                          : ~store_request_i & ~store_fetching_i;
  wire change = quiet_o & (closing_o | finished);

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      reads_q    <= 1'b1;
      waited_q   <= 5'd0;
      open_q     <= NONE;
      answered_q <= 1'b0;
    end else begin
      reads_q <= reads_q ^ change;
      if (change) waited_q <= 5'd0;
      else if (other_waits && !closing_o) waited_q <= waited_q + 5'd1;
      open_q     <= req_valid_o ? still_open + ONE : still_open;
      answered_q <= rsp_taken_i;
    end
  end

  always @(posedge clk_i) begin
    write_q  <= rsp_write_i;
    status_q <= rsp_status_i;
  end

  // A request is made only when it will be taken, so a closing turn never has to withdraw one.
  assign read_taken_o  = req_ready_i & ~closing_o & reads_q & read_request_i;
  assign store_taken_o = req_ready_i & ~closing_o & ~reads_q & store_request_i;
  assign req_valid_o   = read_taken_o | store_taken_o;

  assign reads_turn_o = reads_q;
  assign closing_o    = waited_q[4];
  assign quiet_o      = still_open == NONE;
  assign fetched_o    = answered_q & ~write_q & ~reads_q;
  assign written_o    = answered_q & write_q;
  assign status_o     = status_q;
endmodule

`default_nettype wire
