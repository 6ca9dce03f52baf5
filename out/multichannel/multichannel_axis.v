// Written by Tapline from the design "multichannel". A new build replaces this file.

// The design has no delays. This lets it run beside a testbench with a timescale or without.
`ifndef VERILATOR
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD

// Module "axis", from multichannel.ts:8
module multichannel_axis (
  input  wire        aclk,          // clock
  input  wire        aresetn,       // reset, active low
  input  wire [15:0] s_axis_tdata,  // u16
  input  wire        s_axis_tvalid, // u1
  input  wire        m_axis_tready, // enable
  input  wire        s_axis_tlast,  // u1
  output wire        s_axis_tready, // u1
  output wire [15:0] m_axis_tdata,  // u16
  output wire        m_axis_tvalid, // u1
  output wire        m_axis_tlast,  // u1
  output wire [2:0]  m_axis_tuser,  // u3
  output wire        framing_error  // u1
);
  reg  [2:0]         source_channel;
  reg  signed [3:0]  source_channel_beyond;
  reg                source_channel_last;
  reg  signed [3:0]  sink_channel_beyond;
  reg                sink_channel_last;
  reg                misframed;
  wire               core_in_ready;
  wire               core_out_valid;
  wire signed [15:0] core_out_data;         // s16.15

  wire rst = ~aresetn;
  wire m_axis_tvalid_i = core_out_valid & aresetn;
  wire source_channel_last_enable = m_axis_tvalid_i & m_axis_tready;
  wire signed [3:0] source_channel_beyond_choice = source_channel_beyond[3] ? 4'd1 : -4'sd7;
  wire sink_channel_last_enable = core_in_ready & s_axis_tvalid;
  wire signed [3:0] sink_channel_beyond_choice = sink_channel_beyond[3] ? 4'd1 : -4'sd7;
  wire misframed_next = misframed | (sink_channel_last_enable & (s_axis_tlast
      ^ sink_channel_last));
  wire source_channel_last_next = source_channel_beyond[3] ? source_channel_beyond == (-4'sd1)
      : source_channel_beyond == 4'd7;
  wire sink_channel_last_next = sink_channel_beyond[3] ? sink_channel_beyond == (-4'sd1)
      : sink_channel_beyond == 4'd7;

  always @(posedge aclk) begin
    if (rst) begin
      source_channel <= 3'd0;
      source_channel_beyond <= -4'sd7;
      source_channel_last <= 1'b0;
    end else if (source_channel_last_enable) begin
      source_channel <= source_channel + source_channel_beyond_choice[2:0];
      source_channel_beyond <= source_channel_beyond + source_channel_beyond_choice;
      source_channel_last <= source_channel_last_next;
    end
  end

  always @(posedge aclk) begin
    if (rst) begin
      sink_channel_beyond <= -4'sd7;
      sink_channel_last <= 1'b0;
    end else if (sink_channel_last_enable) begin
      sink_channel_beyond <= sink_channel_beyond + sink_channel_beyond_choice;
      sink_channel_last <= sink_channel_last_next;
    end
  end

  always @(posedge aclk) begin
    if (rst) begin
      misframed <= 1'b0;
    end else begin
      misframed <= misframed_next;
    end
  end

  multichannel u_core (
    .clk       (aclk),
    .rst       (rst),
    .in_valid  (s_axis_tvalid),
    .in_data   (s_axis_tdata),
    .out_ready (m_axis_tready),
    .in_ready  (core_in_ready),
    .out_valid (core_out_valid),
    .out_data  (core_out_data)
  );

  assign s_axis_tready = core_in_ready;
  assign m_axis_tdata = core_out_data;
  assign m_axis_tvalid = m_axis_tvalid_i;
  assign m_axis_tlast = source_channel_last;
  assign m_axis_tuser = source_channel;
  assign framing_error = misframed;
endmodule
