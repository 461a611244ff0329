// The values of every status port: the decoders' status_o and the controllers' rsp_status_o.

`ifndef NAME_STATUS_VH
`define NAME_STATUS_VH

// No cell was wrong.
`define NAME_STATUS_OK 2'd0
// Some cells were wrong, but no more than the code corrects.
`define NAME_STATUS_CORRECTED 2'd1
// The word read is uncorrectable, or the word to write could not be stored.
`define NAME_STATUS_FAILED 2'd2
// The address lies outside the RAM. Only a controller gives this.
`define NAME_STATUS_NO_ADDRESS 2'd3

`endif
