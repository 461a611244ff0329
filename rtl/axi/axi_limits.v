// Stops elaboration if a parameter of the bus logic is out of range. Verilog-2005 has no $error,
// but a missing module stops every tool, and its name serves as the message. There is no logic
// here.

`include "NAME_params.vh"
`include "NAME_axi_map.vh"
`default_nettype none

module NAME_axi_limits #(
    parameter integer DEPTH = 2,
    parameter integer ID_WIDTH = 1,
    parameter integer ADDR_WIDTH = 32,
    parameter [ADDR_WIDTH-1:0] BASE_ADDR = 0,
    parameter integer ZERO_INIT = 0,
    parameter integer SCRUB_INTERVAL = 0,
    parameter integer COUNTER_BITS = 1
) ();
  localparam integer LANE_BITS = $clog2(`NAME_DATA_BITS / 8);
  localparam integer LONGEST_REST = 2 ** `NAME_AXI_SCRUB_INTERVAL_USED - 1;
  localparam integer BYTE_ADDR = $clog2(DEPTH) + LANE_BITS;

  // The RAM's last byte, with bits enough that the sum cannot overflow.
  function automatic [ADDR_WIDTH+39:0] last_byte(input [ADDR_WIDTH-1:0] base, input [31:0] words);
    last_byte = {40'd0, base} + ({{ADDR_WIDTH + 8{1'b0}}, words} << LANE_BITS) - 1;
  endfunction

  generate
    if (DEPTH < 2) begin : g_bad_depth
      DEPTH_must_be_2_or_more u_error ();
    end else if (BYTE_ADDR > 32) begin : g_bad_size
      DEPTH_must_hold_4_GiB_or_less u_error ();
    end else if (ADDR_WIDTH < BYTE_ADDR) begin : g_bad_addr_width
      ADDR_WIDTH_must_reach_every_byte_of_DEPTH_words u_error ();
    end else if (last_byte(BASE_ADDR, DEPTH) >> ADDR_WIDTH != 0) begin : g_bad_end
      BASE_ADDR_must_leave_room_for_DEPTH_words u_error ();
    end
    // A WRAP burst spans up to 16 words, and must wrap at the same place in the RAM as on the bus.
    if (BASE_ADDR >> (LANE_BITS + 4) << (LANE_BITS + 4) != BASE_ADDR) begin : g_bad_base
      BASE_ADDR_must_be_a_multiple_of_16_words u_error ();
    end
    if (ID_WIDTH < 1) begin : g_bad_id_width
      ID_WIDTH_must_be_1_or_more u_error ();
    end
    if (ZERO_INIT != 0 && ZERO_INIT != 1) begin : g_bad_zero_init
      ZERO_INIT_must_be_0_or_1 u_error ();
    end
    if (SCRUB_INTERVAL < 0 || SCRUB_INTERVAL > LONGEST_REST) begin : g_bad_interval
      SCRUB_INTERVAL_must_be_0_to_65535 u_error ();
    end
    if (COUNTER_BITS < 1 || COUNTER_BITS > 32) begin : g_bad_counters
      COUNTER_BITS_must_be_1_to_32 u_error ();
    end
  endgenerate
endmodule

`default_nettype wire
