// Checks NAME_mem against a RAM whose words have 0 to s stuck cells that it is not told of. Each
// write must be stored cleanly; each read, with 0 to t+1 flips, must give the data or a warning.

`include "NAME_params.vh"
`include "NAME_status.vh"
`default_nettype none

module NAME_tb_mem (
    input  wire start_i,
    output reg  done_o
);

  localparam integer LENGTH = `NAME_LENGTH;
  localparam integer DATA_BITS = `NAME_DATA_BITS;
  localparam integer CORRECT = `NAME_CORRECT;
  localparam integer DETECT = @detect@;  // flips that the code always notices
  localparam integer PATIENCE = @mem_patience@;  // clocks without a response that count as a hang
  localparam integer DEPTH = 16, PASSES = 3;

  reg clk, rst_n, req_valid, req_write;
  reg [3:0] address;
  reg [DATA_BITS-1:0] req_data;
  reg [LENGTH-1:0] ram_rdata, flips;
  wire req_ready, rsp_valid, rsp_write, ram_en, ram_we;
  wire [DATA_BITS-1:0] rsp_data;
  wire [1:0] rsp_status;
  wire [3:0] ram_addr, failed_addr;
  wire [LENGTH-1:0] ram_wdata;
  wire [15:0] corrected_reads, uncorrectable_reads, retries, failed_writes;

  NAME_mem #(
      .DEPTH(DEPTH)
  ) u_mem (
      .clk_i                (clk),
      .rst_ni               (rst_n),
      .req_valid_i          (req_valid),
      .req_ready_o          (req_ready),
      .req_write_i          (req_write),
      .req_addr_i           (address),
      .req_data_i           (req_data),
      .req_verify_i         (1'b1),
      .req_stuck_en_i       ({`NAME_SLOTS{1'b0}}),
      .req_stuck_cell_i     ({`NAME_SLOTS * `NAME_M{1'b0}}),
      .req_stuck_value_i    ({`NAME_SLOTS{1'b0}}),
      .rsp_valid_o          (rsp_valid),
      .rsp_ready_i          (1'b1),
      .rsp_write_o          (rsp_write),
      .rsp_data_o           (rsp_data),
      .rsp_status_o         (rsp_status),
      .ram_en_o             (ram_en),
      .ram_we_o             (ram_we),
      .ram_addr_o           (ram_addr),
      .ram_wdata_o          (ram_wdata),
      .ram_rdata_i          (ram_rdata),
      .inject_i             ({LENGTH{1'b0}}),
      .clear_i              (1'b0),
      .corrected_reads_o    (corrected_reads),
      .uncorrectable_reads_o(uncorrectable_reads),
      .retries_o            (retries),
      .failed_writes_o      (failed_writes),
      .failed_addr_o        (failed_addr)
  );

  reg [LENGTH-1:0] ram[0:DEPTH-1], stuck[0:DEPTH-1], stuck_at[0:DEPTH-1];

  always @(posedge clk) begin
    if (ram_en && ram_we) ram[ram_addr] <= ram_wdata & ~stuck[ram_addr] | stuck_at[ram_addr];
    if (ram_en && !ram_we) ram_rdata <= ram[ram_addr] ^ flips;
  end

  reg [DATA_BITS-1:0] written[0:DEPTH-1];
  reg [15:0] answers[`NAME_STATUS_OK:`NAME_STATUS_FAILED];  // how many had each status
  reg [3:0] last_failed;
  reg [31:0] random;

  task automatic draw;
    random = random * 32'd1664525 + 32'd1013904223;
  endtask

  task automatic draw_cells(input integer count, output [LENGTH-1:0] cells);
    integer left, i;
    begin
      left = count;
      for (i = 0; i < LENGTH; i = i + 1) begin
        draw;
        cells[i] = (random >> 12) % (LENGTH - i) < left;
        if (cells[i]) left = left - 1;
      end
    end
  endtask

  task automatic check(input holds, input [8*48-1:0] cause);
    if (holds !== 1'b1) begin
      $display("FAIL: mem address %0d: %0s", address, cause);
      $fatal;
    end
  endtask

  task automatic transfer(input write, input [1:0] status);
    reg taken, answered;
    integer clocks;
    begin
      {req_valid, req_write, answered} = {1'b1, write, 1'b0};
      for (clocks = 0; !answered; clocks = clocks + 1) begin
        #1 {taken, answered} = {req_ready, rsp_valid};
        check(^{req_ready, rsp_valid} !== 1'bx, "X or Z in the handshake");
        check(clocks < PATIENCE, "no response");
        if (answered) check(rsp_write == write && rsp_status == status, "wrong status");
        if (answered && !write && status != `NAME_STATUS_FAILED)
          check(rsp_data == written[address], "wrong data");
        clk = 1;
        #1 clk = 0;
        if (taken) req_valid = 0;
      end
      answers[status] = answers[status] + 1;
      if (status == `NAME_STATUS_FAILED) last_failed = address;
    end
  endtask

  task automatic write_word;
    integer i;
    begin
      for (i = 0; i < DATA_BITS; i = i + 1) begin
        draw;
        written[address][i] = random[31];
      end
      req_data = written[address];
      flips = 0;
      transfer(1, `NAME_STATUS_OK);
    end
  endtask

  task automatic read_word(input integer count);
    begin
      draw_cells(count, flips);
      transfer(0, count == 0 ? `NAME_STATUS_OK :
                  count <= CORRECT ? `NAME_STATUS_CORRECTED : `NAME_STATUS_FAILED);
    end
  endtask

  integer step;
  reg [LENGTH-1:0] cells, ones;

  initial begin
    {done_o, clk, req_valid, req_write, address, req_data, flips, last_failed, random} = 0;
    {answers[`NAME_STATUS_OK], answers[`NAME_STATUS_CORRECTED], answers[`NAME_STATUS_FAILED]} = 0;
    for (step = 0; step < DEPTH; step = step + 1) begin
      draw_cells(step % (`NAME_STUCK + 1), cells);
      draw_cells(LENGTH / 2, ones);
      stuck[step] = cells;
      stuck_at[step] = cells & ones;
    end
    rst_n = 1;
    #1 rst_n = 0;
    #1 wait (start_i);
    rst_n = 1;
    // Each pass writes every word and reads it back: clean, with t flips, and with t+1.
    for (step = 0; step < 2 * DEPTH * PASSES; step = step + 1) begin
      address = step[3:0];
      if (!step[4]) write_word;
      else read_word(step < 2 * DEPTH ? 0 : step < 4 * DEPTH ? CORRECT : DETECT);
    end
    #1 clk = 1;
    #1 check(corrected_reads == answers[`NAME_STATUS_CORRECTED] &&
             uncorrectable_reads == answers[`NAME_STATUS_FAILED] &&
             failed_writes == 0 && failed_addr == last_failed, "wrong counters");
    check((retries != 0) == (`NAME_STUCK > 0), "the retries do not match the stuck cells");
    $display("mem: %0d writes with %0d retries, and their reads, match", DEPTH * PASSES, retries);
    done_o = 1;
  end

endmodule

`default_nettype wire
