// The registers that record what has happened, and the interrupt.
//
// An event sets its bit in EVENTS, which stands until software writes a 1 to it. The four kinds
// that concern a word also log that word's address, each in its own register. A further event of a
// kind that stands is not logged, and sets its bit in MISSED instead. An event on the very clock of
// a clear counts as coming after it, so none is lost.
//
// irq_o is a register that changes on the same edge as EVENTS and IRQ_ENABLE. It is therefore low
// by the time of the response to the write that ends it.

`include "NAME_axi_map.vh"
`include "NAME_assert.vh"
`default_nettype none

module NAME_axi_events #(
    parameter integer ADDR = 1  // bits in a word's address
) (
    input  wire                                  clk_i,
    input  wire                                  rst_ni,
    input  wire                                  fresh_i,  // the first clock after reset

    input  wire [`NAME_AXI_EVENTS_USED-1:0]      events_i,
    input  wire [ADDR-1:0]                       addr_i,  // of the word that they concern

    // Software writes wdata_i to one of these registers at this edge.
    input  wire                                  write_events_i,
    input  wire                                  write_missed_i,
    input  wire                                  write_enable_i,
    input  wire [`NAME_AXI_EVENTS_USED-1:0]      wdata_i,

    output reg  [`NAME_AXI_EVENTS_USED-1:0]      events_o,
    output reg  [`NAME_AXI_MISSED_USED-1:0]      missed_o,
    output reg  [`NAME_AXI_EVENTS_USED-1:0]      enable_o,
    // Entry k is the address of the event in bit k, or 0 if that does not stand.
    output wire [`NAME_AXI_MISSED_USED*ADDR-1:0] logged_o,
    // That of UNCORRECTABLE or FAILED_WRITE; of the older, if both stand.
    output wire [ADDR-1:0]                       failed_addr_o,
    output reg                                   irq_o
);
  localparam integer EVENTS = `NAME_AXI_EVENTS_USED, LOGGED = `NAME_AXI_MISSED_USED;
  localparam integer BAD_READ = `NAME_AXI_EVENTS_UNCORRECTABLE;
  localparam integer BAD_WRITE = `NAME_AXI_EVENTS_FAILED_WRITE;
  localparam [EVENTS-1:0] NONE = 0;

  reg write_is_older_q;  // FAILED_WRITE stands, and no UNCORRECTABLE that came before it does

  // The events that stand and are not being cleared.
  wire [EVENTS-1:0] standing = write_events_i ? events_o & ~wdata_i : events_o;
  wire [LOGGED-1:0] still_missed = write_missed_i ? missed_o & ~wdata_i[LOGGED-1:0] : missed_o;

  wire [EVENTS-1:0] events_d = fresh_i ? NONE : standing | events_i;
  wire [EVENTS-1:0] enable_d = fresh_i ? NONE : write_enable_i ? wdata_i : enable_o;

  always @(posedge clk_i) begin
    events_o <= events_d;
    enable_o <= enable_d;
    missed_o <= fresh_i ? NONE[LOGGED-1:0] :
                          still_missed | (events_i[LOGGED-1:0] & standing[LOGGED-1:0]);
    write_is_older_q <= standing[BAD_READ] ? write_is_older_q & standing[BAD_WRITE] :
                                             events_d[BAD_WRITE];
  end

  always @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) irq_o <= 1'b0;
    else irq_o <= |(events_d & enable_d);
  end

  genvar k;
  generate
    for (k = 0; k < LOGGED; k = k + 1) begin : g_log
      // It follows addr_i until its event comes, and then stays.
      reg [ADDR-1:0] addr_q;
      always @(posedge clk_i) if (!standing[k]) addr_q <= addr_i;
      assign logged_o[k*ADDR+:ADDR] = events_o[k] ? addr_q : {ADDR{1'b0}};
    end
  endgenerate

  assign failed_addr_o = write_is_older_q ? logged_o[BAD_WRITE*ADDR+:ADDR] :
                                            logged_o[BAD_READ*ADDR+:ADDR];

  `NAME_ASSERT(the_interrupt_never_lags, fresh_i || irq_o == |(events_o & enable_o))
endmodule

`default_nettype wire
