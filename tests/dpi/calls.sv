// The calls that the example scoreboard does not make, through a real simulator's argument passing.
module calls;
  import rmstuck_pkg::*;

  chandle code;
  string error;
  int result;
  rmstuck_bits_t word, stuck, pattern;

  initial begin
    // The paper's example, whose mask is also the first that fits.
    code = rmstuck_dpi_preset("paper8", error);
    result = rmstuck_dpi_encode_best(code, 'hb, 'h24, 'hff, word);
    $display("%0d %0h", result, word);
    result = rmstuck_dpi_guard(code, 0, pattern, error);
    $display("%0d %0h %s", result, pattern, error);
    rmstuck_dpi_destroy(code);

    // Cells 0 to 78 are stuck at 1 and cell 79 at 0. Bits past the length are ignored.
    code  = rmstuck_dpi_preset("word80", error);
    stuck = '1;
    result = rmstuck_dpi_encode_best(code, '0, stuck, stuck >> 4017, word);
    $display("%0d %0h", result, word);
    result = rmstuck_dpi_guard(code, 'h9e3779b9, pattern, error);
    $display("%0d %0h", result, pattern);
    rmstuck_dpi_destroy(code);

    code   = rmstuck_dpi_preset("paper8", error);
    result = rmstuck_dpi_encode_gentle(code, 'h37, 'hb, '0, 256, word);
    $display("%0d %0h", result, word);
    result = rmstuck_dpi_encode_gentle(code, 'h00, 'hb, 'h03, 256, word);
    $display("%0d %0h", result, word);
    result = rmstuck_dpi_encode_gentle(code, 'h00, 'hb, '0, 0, word);
    $display("%0d %0h", result, word);
    rmstuck_dpi_destroy(code);

    // The code of the preset word96.
    code = rmstuck_dpi_create(RMSTUCK_LINEAR, 7, RMSTUCK_AUTO, RMSTUCK_BCH, 96, 64, '0, error);
    result = rmstuck_dpi_encode_best(code, 4096'h0123456789abcdef, 4096'hff << 36, '1, word);
    $display("%0d %0h", result, word);
    rmstuck_dpi_destroy(code);
    $finish;
  end

endmodule
