// The claims about NAME_nvm: values of claim_i. Each harness states its own.

`ifndef nvm_vh
`define nvm_vh

// In nvm_always.
`define NVM_ORDER    0
`define NVM_READS    1
`define NVM_STORES   2
`define NVM_REFUSES  3
`define NVM_ACTS     4

// In nvm_once.
`define NVM_FEWEST   0
`define NVM_GENTLE   1
`define NVM_SPOILS   2
`define NVM_FORGIVES 3

`endif
