// Prints the clocks of the manual's timing diagrams, as the RTL runs them, for timing.awk.
// With +memory those of the example's controller, and else those of the decoder's streams.

`include "ecc_params.vh"
`default_nettype none

module timing;
  reg clk = 1'b0;
  reg rst_n = 1'b0;
  always #5 clk = !clk;

  // The controller. The words at the addresses 0, 1, 2 and so on are called A, B, C.

  reg        req_valid = 1'b0;
  reg        req_write = 1'b0;
  reg  [7:0] req_addr = 8'd0;
  wire       req_ready;
  wire       rsp_valid;
  wire [1:0] rsp_status;
  top u_top (
      .clk_i       (clk),
      .rst_ni      (rst_n),
      .req_valid_i (req_valid),
      .req_ready_o (req_ready),
      .req_write_i (req_write),
      .req_addr_i  (req_addr),
      .req_data_i  ({`ecc_DATA_BITS{1'b0}}),
      .rsp_valid_o (rsp_valid),
      .rsp_data_o  (),
      .rsp_status_o(rsp_status)
  );

  function [7:0] letter(input [7:0] number);
    letter = "A" + number;
  endfunction

  reg       shows_memory = 1'b0;
  reg [7:0] answered = 8'd0;
  always @(posedge clk) begin
    if (shows_memory) begin
      $write("clock %b %b ", req_valid, req_ready);
      if (req_valid) $write("%s~%s ", req_write ? "W" : "R", letter(req_addr));
      else $write("- ");
      if (u_top.ram_en) $write("%s~%s ", u_top.ram_we ? "W" : "R", letter(u_top.ram_addr));
      else $write("- ");
      if (rsp_valid) $display("1 %s:~%0d", letter(answered), rsp_status);
      else $display("0 -");
      answered <= answered + {7'd0, rsp_valid};
    end
  end

  task request(input write, input [7:0] addr);
    begin
      req_valid = 1'b1;
      req_write = write;
      req_addr  = addr;
      while (!req_ready) @(negedge clk);
      @(negedge clk) req_valid = 1'b0;
    end
  endtask

  task show_memory;
    begin
      shows_memory = 1'b1;
      $display("signals req_valid_i req_ready_o request RAM rsp_valid_o rsp_status_o");
      $display("panel A healthy write (W), then quick reads (R). Word D has a flip.");
      u_top.u_ram.flip(3, 20);
      request(1'b1, 0);
      request(1'b0, 1);
      request(1'b0, 2);
      request(1'b0, 3);
      while (answered < 4) @(negedge clk);

      $display("panel A write over two stuck cells: the word, its complement, a sweep, the best mask.");
      u_top.u_ram.stick(4, 2, 1'b1);
      u_top.u_ram.stick(4, 3, 1'b0);
      request(1'b1, 4);
      while (answered < 5) @(negedge clk);
    end
  endtask

  // The decoder. Its words are named by their order.

  reg  in_valid = 1'b0;
  reg  out_ready = 1'b1;
  wire in_ready;
  wire out_valid;
  ecc_decoder u_decoder (
      .clk_i      (clk),
      .rst_ni     (rst_n),
      .in_valid_i (in_valid),
      .in_ready_o (in_ready),
      .word_i     ({`ecc_LENGTH{1'b0}}),
      .out_valid_o(out_valid),
      .out_ready_i(out_ready),
      .data_o     (),
      .status_o   (),
      .flips_o    ()
  );

  task show_streams;
    reg [7:0] entered, left, clock;
    begin
      $display("signals in_valid_i in_ready_o payload~in out_valid_o out_ready_i payload~out");
      $display("panel Two stages. The receiver stalls in clock 3.");
      entered = 0;
      left = 0;
      for (clock = 0; left < 4; clock = clock + 1) begin
        in_valid  = entered < 4;
        out_ready = clock != 3;
        #1;
        $display("clock %b %b %s %b %b %s", in_valid, in_ready, in_valid ? letter(entered) : "-",
                 out_valid, out_ready, out_valid ? letter(left) : "-");
        entered = entered + {7'd0, in_valid & in_ready};
        left = left + {7'd0, out_valid & out_ready};
        @(negedge clk);
      end
    end
  endtask

  initial begin
    @(negedge clk) rst_n = 1'b1;
    @(negedge clk);
    if ($test$plusargs("memory")) show_memory;
    else show_streams;
    $finish;
  end
endmodule

`default_nettype wire
