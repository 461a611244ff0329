// Values of claim_i for the harnesses of the AXI tops.
`define AXI_HOLDS 3'd0
`define AXI_RESET 3'd1
`define AXI_REGISTERS 3'd2
`define AXI_ORDER 3'd3
`define AXI_SAFE 3'd5

// A state that must be reachable, or the claims would be empty.
`define AXI_SEEN 3'd4
