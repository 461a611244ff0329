// The kit's checks of the encoder and the decoder alone. It picks the mutant and saves the coverage.
module probe;

  reg [15:0] mutant;
  reg start;
  wire encoder_done;
  wire decoder_done;

  core_tb_encoder u_encoder (.start_i(start), .done_o(encoder_done));
  core_tb_decoder u_decoder (.start_i(encoder_done), .done_o(decoder_done));

  initial begin
    if (!$value$plusargs("mutant=%d", mutant)) mutant = 0;
    start = 1;
    #1 wait (decoder_done);
`ifdef COVERAGE
    $c("Verilated::threadContextp()->coveragep()->write();");
`endif
    $finish;
  end

endmodule
