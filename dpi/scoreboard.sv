// An example scoreboard. Random words go through the encoder of a core named `ecc`, a channel that
// flips cells, and its decoder. The model predicts each output when its input is taken, and queues
// hold the predictions, so nothing here depends on the core's latency.
//
//   +preset=NAME  the code that the core was generated for (word80)
//   +words=N      how many to send (1000)
`include "ecc_params.vh"

module scoreboard;
  import rmstuck_pkg::*;

  typedef logic [`ecc_DATA_BITS-1:0] data_t;
  typedef logic [`ecc_LENGTH-1:0] word_t;
  typedef logic [`ecc_UNMASKED_BITS-1:0] unmasked_t;
  typedef logic [`ecc_FLIPS_BITS-1:0] flips_t;

  typedef struct packed {
    data_t                        data;
    logic [`ecc_SLOTS-1:0]        en;
    logic [`ecc_SLOTS*`ecc_M-1:0] cells;
    logic [`ecc_SLOTS-1:0]        value;
  } request_t;

  typedef struct packed {
    word_t     word;
    unmasked_t unmasked;
  } encoded_t;

  typedef struct packed {
    data_t      data;
    logic [1:0] status;
    flips_t     flips;
  } decoded_t;

  logic clk = 0, rst_n = 0;
  logic in_valid = 0, in_ready, stored_valid, stored_ready, out_valid, out_ready = 0;
  request_t request = '0;
  encoded_t encoded;
  word_t    noise = '0;
  decoded_t decoded;

  ecc_encoder u_encoder (
      .clk_i        (clk),
      .rst_ni       (rst_n),
      .in_valid_i   (in_valid),
      .in_ready_o   (in_ready),
      .data_i       (request.data),
      .stuck_en_i   (request.en),
      .stuck_cell_i (request.cells),
      .stuck_value_i(request.value),
      .out_valid_o  (stored_valid),
      .out_ready_i  (stored_ready),
      .word_o       (encoded.word),
      .unmasked_o   (encoded.unmasked)
  );

  ecc_decoder u_decoder (
      .clk_i      (clk),
      .rst_ni     (rst_n),
      .in_valid_i (stored_valid),
      .in_ready_o (stored_ready),
      .word_i     (encoded.word ^ noise),
      .out_valid_o(out_valid),
      .out_ready_i(out_ready),
      .data_o     (decoded.data),
      .status_o   (decoded.status),
      .flips_o    (decoded.flips)
  );

  // ---- The model ----

  chandle code;

  // The model's vectors are wider than the ports.
  /* verilator lint_off UNUSEDSIGNAL */
  function automatic encoded_t predict_encoder(request_t r);
    rmstuck_bits_t word;
    int unmasked;
    unmasked = rmstuck_dpi_encode(code, rmstuck_bits_t'(r.data), rmstuck_slots_t'(r.en),
                                  rmstuck_cells_t'(r.cells), rmstuck_slots_t'(r.value), word);
    return {word_t'(word), unmasked_t'(unmasked)};
  endfunction

  function automatic decoded_t predict_decoder(word_t word);
    rmstuck_bits_t data;
    int status, flips;
    status = rmstuck_dpi_decode(code, rmstuck_bits_t'(word), data, flips);
    return {data_t'(data), 2'(status), flips_t'(flips)};
  endfunction
  /* verilator lint_on UNUSEDSIGNAL */

  // ---- Stimulus ----

  function automatic request_t random_request();
    logic [$bits(request_t)-1:0] bits;
    foreach (bits[i]) bits[i] = 1'($urandom);
    return bits;
  endfunction

  function automatic word_t random_noise();
    word_t flips = '0;
    repeat ($urandom_range(`ecc_CORRECT + 1)) flips |= word_t'(1) << $urandom_range(`ecc_LENGTH - 1);
    return flips;
  endfunction

  always @(posedge clk or negedge rst_n) begin
    if (!rst_n) begin
      in_valid <= 0;
    end else begin
      if (!in_valid || in_ready) begin
        in_valid <= $urandom_range(3) != 0;
        request  <= random_request();
      end
      if (stored_valid && stored_ready) noise <= random_noise();
      out_ready <= $urandom_range(3) != 0;
    end
  end

  // ---- Checks ----

  encoded_t encoded_queue[$];
  decoded_t decoded_queue[$];
  int by_status[4];
  int words = 1000;

  task automatic check_transfers();
    if (in_valid && in_ready) encoded_queue.push_back(predict_encoder(request));
    if (stored_valid && stored_ready) begin
      if (encoded_queue.size() == 0) $fatal(1, "the encoder gave a word that nobody asked for");
      if (encoded !== encoded_queue[0])
        $fatal(1, "the encoder gave %h and the model %h", encoded, encoded_queue[0]);
      encoded_queue.delete(0);
      decoded_queue.push_back(predict_decoder(encoded.word ^ noise));
    end
    if (out_valid && out_ready) begin
      if (decoded_queue.size() == 0) $fatal(1, "the decoder gave data that nobody asked for");
      if (decoded !== decoded_queue[0])
        $fatal(1, "the decoder gave %h and the model %h", decoded, decoded_queue[0]);
      decoded_queue.delete(0);
      by_status[decoded.status]++;
      words--;
    end
  endtask

  initial begin
    static string preset = "word80", error;
    void'($value$plusargs("preset=%s", preset));
    void'($value$plusargs("words=%d", words));
    if (words < 1) $fatal(1, "+words must be 1 or more");
    code = rmstuck_dpi_preset(preset, error);
    if (code == null) $fatal(1, "%s", error);
    if (rmstuck_dpi_length(code) != `ecc_LENGTH || rmstuck_dpi_data_bits(code) != `ecc_DATA_BITS)
      $fatal(1, "the core was not generated for %s", preset);

    // The checks sample just before each rising edge.
    for (int idle = 0; words > 0; idle = out_valid ? 0 : idle + 1) begin
      if (idle > 100_000) $fatal(1, "the core hangs");
      #5 if (rst_n) check_transfers();
      clk = 1;
      #5 clk = 0;
      rst_n = 1;
    end
    $display("PASS: %0d ok, %0d corrected, %0d uncorrectable", by_status[RMSTUCK_OK],
             by_status[RMSTUCK_CORRECTED], by_status[RMSTUCK_UNCORRECTABLE]);
    rmstuck_dpi_destroy(code);
    $finish;
  end

endmodule
