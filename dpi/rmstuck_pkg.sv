// The rmstuck golden model for SystemVerilog scoreboards. Compile rmstuck_dpi.c with it, and link
// librmstuck. A code is a chandle that never changes, so any number of processes may share one.
package rmstuck_pkg;

  // A design uses only some of these.
  /* verilator lint_off UNUSEDPARAM */
  localparam int RMSTUCK_AUTO = -1;  // let the library choose
  localparam int RMSTUCK_BCH = -2;  // in place of an order: the BCH code for two flips
  /* verilator lint_on UNUSEDPARAM */

  // Wide enough for any code, so cast ports to and from them. Bit i of a word is cell i.
  typedef bit [4095:0] rmstuck_bits_t;
  typedef bit [15:0] rmstuck_slots_t;  // a bit for each slot
  typedef bit [191:0] rmstuck_cells_t;  // m bits for each slot, slot 0 lowest

  typedef enum int {
    RMSTUCK_RECURSIVE = 0,
    RMSTUCK_COMPACT   = 1,
    RMSTUCK_LINEAR    = 2
  } rmstuck_family_e;

  // The values of status_o.
  typedef enum int {
    RMSTUCK_OK            = 0,
    RMSTUCK_CORRECTED     = 1,
    RMSTUCK_UNCORRECTABLE = 2
  } rmstuck_status_e;

  // Both return null on failure, with the cause in `error`.
  import "DPI-C" function chandle rmstuck_dpi_preset(
    input  string name,
    output string error
  );

  // `label` has a one for each label cell; zero asks for the default label. A core's datasheet has
  // the call for its code.
  import "DPI-C" function chandle rmstuck_dpi_create(
    input  int            family,
    input  int            m,
    input  int            stuck,
    input  int            order,
    input  int            length,
    input  int            data_bits,
    input  rmstuck_bits_t label,
    output string         error
  );

  import "DPI-C" function void rmstuck_dpi_destroy(input chandle code);

  // The rest return -1 if the handle is null.
  import "DPI-C" function int rmstuck_dpi_length(input chandle code);
  import "DPI-C" function int rmstuck_dpi_data_bits(input chandle code);

  // Takes the encoder's ports as they are, and returns unmasked_o.
  import "DPI-C" function int rmstuck_dpi_encode(
    input  chandle         code,
    input  rmstuck_bits_t  data,
    input  rmstuck_slots_t stuck_en,
    input  rmstuck_cells_t stuck_cell,
    input  rmstuck_slots_t stuck_value,
    output rmstuck_bits_t  word
  );

  // The same with the best mask, for any number of stuck cells. `stuck` has a one for each, and
  // `stuck_value` their values in the same places. Returns how many the word disagrees with.
  import "DPI-C" function int rmstuck_dpi_encode_best(
    input  chandle        code,
    input  rmstuck_bits_t data,
    input  rmstuck_bits_t stuck,
    input  rmstuck_bits_t stuck_value,
    output rmstuck_bits_t word
  );

  // The word that NAME_nvm, with SEARCH = `search`, would write over `old_word`. `stuck` has a one
  // for each cell believed stuck at its value there. Returns how many of those the word changes; or
  // -1 if `search` is below 1.
  import "DPI-C" function int rmstuck_dpi_encode_gentle(
    input  chandle        code,
    input  rmstuck_bits_t old_word,
    input  rmstuck_bits_t data,
    input  rmstuck_bits_t stuck,
    input  int            search,
    output rmstuck_bits_t word
  );

  // Returns status_o.
  import "DPI-C" function int rmstuck_dpi_decode(
    input  chandle        code,
    input  rmstuck_bits_t word,
    output rmstuck_bits_t data,
    output int            flips
  );

  // The pattern that GUARD = 1 XORs into the word at this address. Returns 0; or -1 if the code has
  // no guard, with the cause in `error`.
  import "DPI-C" function int rmstuck_dpi_guard(
    input  chandle        code,
    input  int unsigned   address,
    output rmstuck_bits_t pattern,
    output string         error
  );

endpackage
