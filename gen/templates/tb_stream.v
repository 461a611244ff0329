// Checks a module with one valid/ready stream in and one out. It sends the vectors through under
// changing stalls, then replays the trace and compares every output on every clock.

`default_nettype none

module NAME_tb_stream #(
    parameter UNIT = "",                   // the module's name in messages
    parameter VECTORS = "",                // the name of the file of vectors
    parameter TRACE = "",                  // the name of the file with the trace
    parameter integer RECENT = 0,          // 1: the vectors of rmstuck 1.0 lack that file
    parameter integer FIELDS = 1,          // fields in a vector: the inputs, then the outputs
    parameter [32*FIELDS-1:0] WIDTHS = 1,  // the bits of each field; the first is highest
    parameter integer IN_BITS = 1,         // the bits of all input fields together
    parameter integer OUT_BITS = 1         // the bits of all output fields together
) (
    input  wire                start_i,
    output reg                 clk_o,
    output reg                 rst_no,
    output reg                 in_valid_o,
    input  wire                in_ready_i,
    output reg  [IN_BITS-1:0]  in_o,
    input  wire                out_valid_i,
    output reg                 out_ready_o,
    input  wire [OUT_BITS-1:0] out_i,
    output reg                 done_o
);

  localparam integer IN_FLIGHT = 16;  // more words than a core holds
  localparam integer PATIENCE = @patience@;  // clocks without an output that count as a hang

  NAME_tb_reader #(
      .FILE  (VECTORS),
      .FIELDS(FIELDS),
      .WIDTHS(WIDTHS),
      .BITS  (IN_BITS + OUT_BITS)
  ) vectors ();

  NAME_tb_reader #(
      .FILE  (TRACE),
      .FIELDS(5 + FIELDS),
      .WIDTHS({{5{32'd1}}, WIDTHS}),
      .BITS  (5 + IN_BITS + OUT_BITS)
  ) trace ();

  reg [OUT_BITS-1:0] expected[0:IN_FLIGHT-1];
  reg [31:0] random;
  reg traced;
  integer stride, received;

  task automatic tick;
    begin
      clk_o = 1;
      #1 clk_o = 0;
      #1 random = random * 32'd1664525 + 32'd1013904223;
    end
  endtask

  // Rows count from 0, as the addresses of $readmemh do.
  task automatic fail(input [8*6-1:0] kind, input integer row, input [8*48-1:0] cause);
    begin
      $display("FAIL: %0s %0s %0d: %0s", UNIT, kind, row, cause);
      $fatal;
    end
  endtask

  task automatic fail_vector(input [8*48-1:0] cause);
    fail("vector", received * stride, cause);
  endtask

  task automatic check_payload(input [8*6-1:0] kind, input integer row,
                               input [OUT_BITS-1:0] wanted);
    if (out_i !== wanted) begin
      $display("outputs, packed: %h", out_i);
      $display("expected:        %h", wanted);
      fail(kind, row, ^out_i === 1'bx ? "X or Z in a valid output" : "mismatch");
    end
  endtask

  task automatic run_vectors;
    reg [IN_BITS+OUT_BITS-1:0] row;
    reg more, taken, stalled;
    integer sent, idle;
    begin
      sent = 0;
      received = 0;
      idle = 0;
      stalled = 0;
      vectors.next(more, row);
      // Some clocks past the last word show a word too many.
      while (more || received < sent || idle < IN_FLIGHT) begin
        // Every 16 words the stalls change: none, at the input, at the output, at both.
        if (more && !in_valid_o && sent - received < IN_FLIGHT && (!sent[4] || random[31])) begin
          in_valid_o = 1;
          {in_o, expected[sent%IN_FLIGHT]} = row;
        end
        out_ready_o = !received[5] || random[30];
        #1 taken = in_valid_o && in_ready_i;
        if (^{in_ready_i, out_valid_i} === 1'bx) fail_vector("X or Z in the handshake");
        if (taken) sent = sent + 1;
        if (stalled && !out_valid_i) fail_vector("out_valid_o fell in a stall");
        // A stalled combinational core shows the word that it has not taken yet.
        if (out_valid_i && received == sent && (out_ready_o || !in_valid_o))
          fail_vector("an output with no input");
        if (out_valid_i) check_payload("vector", received * stride, expected[received%IN_FLIGHT]);
        stalled = out_valid_i && !out_ready_o;
        if (out_valid_i && out_ready_o) received = received + 1;
        idle = out_valid_i ? 0 : idle + 1;
        if (idle > PATIENCE) fail_vector("no output");
        tick;
        if (taken) begin
          in_valid_o = 0;
          while (more && vectors.rows <= sent * stride) vectors.next(more, row);
        end
      end
    end
  endtask

  task automatic run_trace;
    reg [5+IN_BITS+OUT_BITS-1:0] row;
    reg [OUT_BITS-1:0] out;
    reg more, in_ready, out_valid;
    begin
      trace.next(more, row);
      while (more) begin
        {rst_no, in_valid_o, out_ready_o, in_ready, out_valid, in_o, out} = row;
        #1 if (in_ready_i !== in_ready) fail("cycle", trace.rows - 1, "mismatch on in_ready_o");
        if (out_valid_i !== out_valid) fail("cycle", trace.rows - 1, "mismatch on out_valid_o");
        if (out_valid) check_payload("cycle", trace.rows - 1, out);
        tick;
        trace.next(more, row);
      end
    end
  endtask

  initial begin
    {done_o, clk_o, in_valid_o, out_ready_o, in_o, random} = 0;
    if (!$value$plusargs("stride=%d", stride)) stride = 1;
    if ((stride >= 1) !== 1'b1) fail("stride", stride, "it must be 1 or more");
    vectors.open;
    traced = 1;
    if (RECENT != 0) trace.open_if_recent(traced);
    else trace.open;
    rst_no = 1;
    #1 rst_no = 0;
    #1 wait (start_i);
    tick;
    rst_no = 1;
    run_vectors;
    if (traced) run_trace;
    $display("%0s: %0d vectors and %0d trace cycles match", UNIT, received, trace.rows);
    done_o = 1;
  end

endmodule

`default_nettype wire
