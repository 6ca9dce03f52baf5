// Written by Tapline from the design "multichannel". A new build replaces this file.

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
  reg  [2:0]         sink_channel;
  reg                misframed;
  wire               core_in_ready;
  wire               core_out_valid;
  wire signed [15:0] core_out_data;  // s16.15

  wire rst = ~aresetn;
  wire m_axis_tvalid_i = core_out_valid & aresetn;
  wire [2:0] source_channel_next = (3'd6 < source_channel) ? source_channel - 3'd7
      : source_channel + 3'd1;
  wire sink_channel_enable = core_in_ready & s_axis_tvalid;
  wire [2:0] sink_channel_next = (3'd6 < sink_channel) ? sink_channel - 3'd7 : sink_channel
      + 3'd1;
  wire misframed_enable = sink_channel_enable & (s_axis_tlast ^ (sink_channel_next == 3'd0));

  always @(posedge aclk) begin
    if (rst) begin
      source_channel <= 3'd0;
    end else if (m_axis_tvalid_i & m_axis_tready) begin
      source_channel <= source_channel_next;
    end
  end

  always @(posedge aclk) begin
    if (rst) begin
      sink_channel <= 3'd0;
    end else if (sink_channel_enable) begin
      sink_channel <= sink_channel_next;
    end
  end

  always @(posedge aclk) begin
    if (rst) begin
      misframed <= 1'b0;
    end else if (misframed_enable) begin
      misframed <= 1'b1;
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
  assign m_axis_tlast = source_channel_next == 3'd0;
  assign m_axis_tuser = source_channel;
  assign framing_error = misframed;
endmodule
