// The two AXI ports of an instance, each signal connected to its namesake. The macro stands in a
// list of connections, such as that of NAME_axi_bus in each top module.
// Verible does not expand it and takes it for one unnamed port, hence the waiver at each use.

`ifndef NAME_AXI_PORTS
`define NAME_AXI_PORTS \
  .s_axi_awid    (s_axi_awid), \
  .s_axi_awaddr  (s_axi_awaddr), \
  .s_axi_awlen   (s_axi_awlen), \
  .s_axi_awsize  (s_axi_awsize), \
  .s_axi_awburst (s_axi_awburst), \
  .s_axi_awlock  (s_axi_awlock), \
  .s_axi_awcache (s_axi_awcache), \
  .s_axi_awprot  (s_axi_awprot), \
  .s_axi_awvalid (s_axi_awvalid), \
  .s_axi_awready (s_axi_awready), \
  .s_axi_wdata   (s_axi_wdata), \
  .s_axi_wstrb   (s_axi_wstrb), \
  .s_axi_wlast   (s_axi_wlast), \
  .s_axi_wvalid  (s_axi_wvalid), \
  .s_axi_wready  (s_axi_wready), \
  .s_axi_bid     (s_axi_bid), \
  .s_axi_bresp   (s_axi_bresp), \
  .s_axi_bvalid  (s_axi_bvalid), \
  .s_axi_bready  (s_axi_bready), \
  .s_axi_arid    (s_axi_arid), \
  .s_axi_araddr  (s_axi_araddr), \
  .s_axi_arlen   (s_axi_arlen), \
  .s_axi_arsize  (s_axi_arsize), \
  .s_axi_arburst (s_axi_arburst), \
  .s_axi_arlock  (s_axi_arlock), \
  .s_axi_arcache (s_axi_arcache), \
  .s_axi_arprot  (s_axi_arprot), \
  .s_axi_arvalid (s_axi_arvalid), \
  .s_axi_arready (s_axi_arready), \
  .s_axi_rid     (s_axi_rid), \
  .s_axi_rdata   (s_axi_rdata), \
  .s_axi_rresp   (s_axi_rresp), \
  .s_axi_rlast   (s_axi_rlast), \
  .s_axi_rvalid  (s_axi_rvalid), \
  .s_axi_rready  (s_axi_rready), \
  .s_axil_awaddr (s_axil_awaddr), \
  .s_axil_awprot (s_axil_awprot), \
  .s_axil_awvalid(s_axil_awvalid), \
  .s_axil_awready(s_axil_awready), \
  .s_axil_wdata  (s_axil_wdata), \
  .s_axil_wstrb  (s_axil_wstrb), \
  .s_axil_wvalid (s_axil_wvalid), \
  .s_axil_wready (s_axil_wready), \
  .s_axil_bresp  (s_axil_bresp), \
  .s_axil_bvalid (s_axil_bvalid), \
  .s_axil_bready (s_axil_bready), \
  .s_axil_araddr (s_axil_araddr), \
  .s_axil_arprot (s_axil_arprot), \
  .s_axil_arvalid(s_axil_arvalid), \
  .s_axil_arready(s_axil_arready), \
  .s_axil_rdata  (s_axil_rdata), \
  .s_axil_rresp  (s_axil_rresp), \
  .s_axil_rvalid (s_axil_rvalid), \
  .s_axil_rready (s_axil_rready)
`endif
