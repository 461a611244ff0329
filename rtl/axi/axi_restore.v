// Lets the scrubber put a word back as it found it. This module stands between NAME_mem and the
// RAM.
//
// NAME_mem never reads the old word. With a list of masks it tries them all, the old one included.
// The solver of linear masks gives just one, which can leave more cells wrong than the old mask
// did. A rewrite would then fail, and lose a word that was still correctable.
//
// So the cells that the scrubber reads are saved here. In the write that it marks with restore_i,
// they replace NAME_mem's first RAM write. The read-backs of that RAM write are shifted by the
// difference between the two words, so NAME_mem sees a cell as wrong exactly if it is not as it
// was.
// - If none is, the write ends. Its status becomes CORRECTED, as the word needs correction again.
// - Otherwise there are new faults. NAME_mem goes on undisturbed, and stores or spoils the word.

`include "NAME_params.vh"
`include "NAME_status.vh"
`default_nettype none

module NAME_axi_restore (
    input  wire                    clk_i,
    input  wire                    save_i,     // ram_rdata_i is the word that the scrubber reads
    input  wire                    restore_i,  // from a write's request until after its response

    // NAME_mem's side.
    input  wire                    writes_i,  // the RAM takes a write at this edge
    input  wire [`NAME_LENGTH-1:0] wdata_i,
    output wire [`NAME_LENGTH-1:0] rdata_o,
    input  wire [1:0]              status_i,
    output wire [1:0]              status_o,

    output wire [`NAME_LENGTH-1:0] ram_wdata_o,
    input  wire [`NAME_LENGTH-1:0] ram_rdata_i
);
  reg [`NAME_LENGTH-1:0] cells_q;  // the saved word, and once that is written, the difference
  reg written_q;                   // the restoring write has had its first RAM write
  reg shifted_q;                   // and no other

  wire replaces = restore_i && !written_q;

  always @(posedge clk_i) begin
    if (save_i) cells_q <= ram_rdata_i;
    else if (replaces && writes_i) cells_q <= cells_q ^ wdata_i;
    written_q <= restore_i && (written_q || writes_i);
    shifted_q <= restore_i && (writes_i ? replaces : shifted_q);
  end

  assign ram_wdata_o = replaces ? cells_q : wdata_i;
  assign rdata_o     = shifted_q ? ram_rdata_i ^ cells_q : ram_rdata_i;
  assign status_o    = shifted_q ? `NAME_STATUS_CORRECTED : status_i;
endmodule

`default_nettype wire
