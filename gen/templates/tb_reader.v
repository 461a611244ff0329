// Reads a vector file a row at a time, so its size is free. $readmemh would pass over a missing or
// short file; this reader stops the run at anything but whole rows and a closing line that counts
// them.

`default_nettype none

module NAME_tb_reader #(
    parameter FILE = "",                   // the file's name in the folder of the vectors
    parameter integer FIELDS = 1,          // fields in a row
    parameter [32*FIELDS-1:0] WIDTHS = 1,  // the bits of each field; the first is highest
    parameter integer BITS = 1             // the bits of all fields together
) ();

  localparam integer END_OF_FILE = -1, LINE_FEED = 10, RETURN = 13, SLASH = 47, UNDERSCORE = 95;
  localparam [4:0] NO_DIGIT = 16;

  reg [8*256-1:0] folder;
  reg [4:0] digit_of[0:255];
  integer file, char, line, rows;

  task automatic fail(input [8*80-1:0] cause);
    begin
      $display("FAIL: %0s/%0s, line %0d: %0s", folder, FILE, line, cause);
      $fatal;
    end
  endtask

  task automatic prepare;
    integer i;
    begin
      for (i = 0; i < 256; i = i + 1) digit_of[i] = NO_DIGIT;
      for (i = 0; i < 10; i = i + 1) digit_of["0"+i] = i[4:0];
      for (i = 10; i < 16; i = i + 1) begin
        digit_of["a"+i-10] = i[4:0];
        digit_of["A"+i-10] = i[4:0];
      end
      if (!$value$plusargs("vectors=%s", folder)) folder = "vectors";
      line = 0;
      rows = 0;
    end
  endtask

  task automatic open;
    begin
      prepare;
      file = $fopen({folder, "/", FILE}, "r");
      if (file == 0) begin
        $display("FAIL: cannot open %0s/%0s; +vectors=DIR names its folder", folder, FILE);
        $fatal;
      end
    end
  endtask

  task automatic open_or_note(input wanted, input [8*3-1:0] release_without);
    if (wanted) begin
      $fclose(file);
      open;
    end else begin
      $display("note: %0s is not checked; vectors from rmstuck %0s have no such file", FILE,
               release_without);
    end
  endtask

  // For the three traces that the vectors of rmstuck 1.0 lack. A folder must have all or none.
  task automatic open_if_recent(output opened);
    begin
      prepare;
      file = $fopen({folder, "/quick_trace.hex"}, "r");
      if (file == 0) file = $fopen({folder, "/mem_trace.hex"}, "r");
      if (file == 0) file = $fopen({folder, "/mem_alt_trace.hex"}, "r");
      opened = file != 0;
      open_or_note(opened, "1.0");
    end
  endtask

  // Likewise for the two traces of NAME_nvm, which came with rmstuck 1.2.
  task automatic open_if_nvm(output opened);
    begin
      prepare;
      file = $fopen({folder, "/nvm_trace.hex"}, "r");
      if (file == 0) file = $fopen({folder, "/nvm_alt_trace.hex"}, "r");
      opened = file != 0;
      open_or_note(opened, "1.1");
    end
  endtask

  // Stops the run unless the ports matched the row of a trace that was read last.
  task automatic check(input holds, input [8*48-1:0] ports);
    if (!holds) begin
      $display("FAIL: %0s cycle %0d: mismatch on %0s", FILE, rows - 1, ports);
      $fatal;
    end
  endtask

  task automatic refuse_row;
    if (char == END_OF_FILE) fail("the file is cut short");
    else fail("the row is damaged, or was made for another core");
  endtask

  // Starts with the row's first character in `char`.
  task automatic parse(output [BITS-1:0] row);
    reg [BITS+3:0] bits;
    reg [4:0] digit;
    integer field, width, top, at;
    begin
      bits = 0;
      top  = BITS;
      for (field = FIELDS - 1; field >= 0; field = field - 1) begin
        width = WIDTHS[32*field+:32];
        if (digit_of[char[7:0]] >> (1 + (width - 1) % 4) != 0) refuse_row;
        for (at = top - 1 - (width - 1) % 4; at >= top - width; at = at - 4) begin
          digit = digit_of[char[7:0]];
          if (digit == NO_DIGIT) refuse_row;
          bits[at+:4] = bits[at+:4] | digit[3:0];
          char = $fgetc(file);
        end
        top = top - width;
        if (char == RETURN) char = $fgetc(file);
        if (char != (field > 0 ? UNDERSCORE : LINE_FEED)) refuse_row;
        if (field > 0) char = $fgetc(file);
      end
      row = bits[BITS-1:0];
    end
  endtask

  task automatic close(input integer promised);
    begin
      if (rows != promised) fail("the closing line counts other rows than the file has");
      if (rows == 0) fail("the file has no rows");
      char = $fgetc(file);
      while (char == RETURN || char == LINE_FEED) char = $fgetc(file);
      if (char != END_OF_FILE) fail("text follows the closing line");
      $fclose(file);
    end
  endtask

  // `found` is 0 after the last row.
  task automatic next(output found, output [BITS-1:0] row);
    reg closed;
    integer promised;
    begin
      found  = 0;
      closed = 0;
      while (!found && !closed) begin
        line = line + 1;
        char = $fgetc(file);
        if (char == END_OF_FILE) fail(line == 1 ? "the file is empty" : "the file is cut short");
        found = char != SLASH;
        if (!found) closed = $fscanf(file, "/ end %d", promised) == 1;
        while (!found && !closed && char != LINE_FEED && char != END_OF_FILE) char = $fgetc(file);
      end
      if (closed) close(promised);
      else begin
        parse(row);
        rows = rows + 1;
      end
    end
  endtask

endmodule

`default_nettype wire
