// The values of claim_i in quick_stream.v.

`ifndef QUICK_VH
`define QUICK_VH

// Data, status and count are those of the decoder.
`define QUICK_RESULTS   3'd0
// A word enters in the clock in which it leaves, and a stalled output stays as it is. With
// no word offered, a zero word gives zero data, which NAME_mem relies on.
`define QUICK_HANDSHAKE 3'd1
// A word is offered at once or after WAIT clocks: at once if it is ok, and not if it is corrected.
`define QUICK_TIMING    3'd2

// Covers: an output is compared that is corrected, or that is uncorrectable.
`define QUICK_CORRECTS  3'd3
`define QUICK_FLAGS     3'd4

`endif
