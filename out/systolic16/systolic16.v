// Written by Tapline from the design "systolic16". A new build replaces this file.

// The design has no delays. This lets it run beside a testbench with a timescale or without.
`ifndef VERILATOR
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD

// One file holds the whole design.
// verilator lint_off DECLFILENAME

// Stage "filter", from systolic16.ts:4: 16 loadable taps, systolic
// Latency: 19 clocks
module systolic16_filter (
  input  wire               clk,          // clock
  input  wire               rst,          // reset, active high
  input  wire               in_valid,     // u1
  input  wire signed [15:0] in_data,      // s16.15
  input  wire               coef_write,   // u1
  input  wire [3:0]         coef_address, // u4
  input  wire signed [17:0] coef_data,    // s18.17
  output wire               out_valid,    // u1
  output wire signed [37:0] out_data      // s38.32
);
  reg  signed [17:0] coefficient0 = 18'd0;
  reg  signed [17:0] coefficient1 = 18'd0;
  reg  signed [17:0] coefficient2 = 18'd0;
  reg  signed [17:0] coefficient3 = 18'd0;
  reg  signed [17:0] coefficient4 = 18'd0;
  reg  signed [17:0] coefficient5 = 18'd0;
  reg  signed [17:0] coefficient6 = 18'd0;
  reg  signed [17:0] coefficient7 = 18'd0;
  reg  signed [17:0] coefficient8 = 18'd0;
  reg  signed [17:0] coefficient9 = 18'd0;
  reg  signed [17:0] coefficient10 = 18'd0;
  reg  signed [17:0] coefficient11 = 18'd0;
  reg  signed [17:0] coefficient12 = 18'd0;
  reg  signed [17:0] coefficient13 = 18'd0;
  reg  signed [17:0] coefficient14 = 18'd0;
  reg  signed [17:0] coefficient15 = 18'd0;
  reg                valid1;
  reg                valid2;
  reg                valid3;
  reg                valid4;
  reg                valid5;
  reg                valid6;
  reg                valid7;
  reg                valid8;
  reg                valid9;
  reg                valid10;
  reg                valid11;
  reg                valid12;
  reg                valid13;
  reg                valid14;
  reg                valid15;
  reg                valid15_d1;
  reg                valid15_d2;
  reg                valid15_d3;
  reg                valid15_d4;
  wire [15:0]        chain0_dsp0_scanout;
  wire [63:0]        chain0_dsp0_chainout;
  wire [15:0]        chain0_dsp1_scanout;
  wire [63:0]        chain0_dsp1_chainout;
  wire [15:0]        chain0_dsp2_scanout;
  wire [63:0]        chain0_dsp2_chainout;
  wire [15:0]        chain0_dsp3_scanout;
  wire [63:0]        chain0_dsp3_chainout;
  wire [15:0]        chain0_dsp4_scanout;
  wire [63:0]        chain0_dsp4_chainout;
  wire [15:0]        chain0_dsp5_scanout;
  wire [63:0]        chain0_dsp5_chainout;
  wire [15:0]        chain0_dsp6_scanout;
  wire [63:0]        chain0_dsp6_chainout;
  wire [37:0]        chain0_sum;

  wire shift0 = in_valid | rst;
  wire shift1 = valid1 | rst;
  wire shift2 = valid2 | rst;
  wire shift3 = valid3 | rst;
  wire shift4 = valid4 | rst;
  wire shift5 = valid5 | rst;
  wire shift6 = valid6 | rst;
  wire shift7 = valid7 | rst;
  wire shift8 = valid8 | rst;
  wire shift9 = valid9 | rst;
  wire shift10 = valid10 | rst;
  wire shift11 = valid11 | rst;
  wire shift12 = valid12 | rst;
  wire shift13 = valid13 | rst;
  wire shift14 = valid14 | rst;
  wire shift15 = valid15 | rst;

  always @(posedge clk) begin
    if (coef_write & (coef_address == 4'd0)) coefficient0 <= coef_data;
    if (coef_write & (coef_address == 4'd1)) coefficient1 <= coef_data;
    if (coef_write & (coef_address == 4'd2)) coefficient2 <= coef_data;
    if (coef_write & (coef_address == 4'd3)) coefficient3 <= coef_data;
    if (coef_write & (coef_address == 4'd4)) coefficient4 <= coef_data;
    if (coef_write & (coef_address == 4'd5)) coefficient5 <= coef_data;
    if (coef_write & (coef_address == 4'd6)) coefficient6 <= coef_data;
    if (coef_write & (coef_address == 4'd7)) coefficient7 <= coef_data;
    if (coef_write & (coef_address == 4'd8)) coefficient8 <= coef_data;
    if (coef_write & (coef_address == 4'd9)) coefficient9 <= coef_data;
    if (coef_write & (coef_address == 4'd10)) coefficient10 <= coef_data;
    if (coef_write & (coef_address == 4'd11)) coefficient11 <= coef_data;
    if (coef_write & (coef_address == 4'd12)) coefficient12 <= coef_data;
    if (coef_write & (coef_address == 4'd13)) coefficient13 <= coef_data;
    if (coef_write & (coef_address == 4'd14)) coefficient14 <= coef_data;
    if (coef_write & (coef_address == 4'd15)) coefficient15 <= coef_data;
  end

  always @(posedge clk) begin
    if (rst) begin
      valid1 <= 1'b0;
      valid2 <= 1'b0;
      valid3 <= 1'b0;
      valid4 <= 1'b0;
      valid5 <= 1'b0;
      valid6 <= 1'b0;
      valid7 <= 1'b0;
      valid8 <= 1'b0;
      valid9 <= 1'b0;
      valid10 <= 1'b0;
      valid11 <= 1'b0;
      valid12 <= 1'b0;
      valid13 <= 1'b0;
      valid14 <= 1'b0;
      valid15 <= 1'b0;
      valid15_d1 <= 1'b0;
      valid15_d2 <= 1'b0;
      valid15_d3 <= 1'b0;
      valid15_d4 <= 1'b0;
    end else begin
      valid1 <= in_valid;
      valid2 <= valid1;
      valid3 <= valid2;
      valid4 <= valid3;
      valid5 <= valid4;
      valid6 <= valid5;
      valid7 <= valid6;
      valid8 <= valid7;
      valid9 <= valid8;
      valid10 <= valid9;
      valid11 <= valid10;
      valid12 <= valid11;
      valid13 <= valid12;
      valid14 <= valid13;
      valid15 <= valid14;
      valid15_d1 <= valid15;
      valid15_d2 <= valid15_d1;
      valid15_d3 <= valid15_d2;
      valid15_d4 <= valid15_d3;
    end
  end

  // A DSP block's spare pins stay open, as Intel leaves them.
  // verilator lint_off PINMISSING
  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("2"),
    .second_pipeline_clock ("2"),
    .input_systolic_clock  ("2"),
    .output_clock          ("2"),
    .ax_width              (18),
    .signed_max            ("true"),
    .ax_clock              ("2"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .ay_scan_in_clock      ("0"),
    .bx_width              (18),
    .signed_mbx            ("true"),
    .bx_clock              ("2"),
    .by_width              (0),
    .signed_mby            ("true"),
    .by_clock              ("1"),
    .by_use_scan_in        ("true"),
    .clear_type            ("sclr"),
    .delay_scan_out_ay     ("true"),
    .delay_scan_out_by     ("true"),
    .scan_out_width        (16)
  ) chain0_dsp0 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift1, shift0}),
    .clr      ({rst, rst}),
    .ax       (coefficient0),
    .ay       (in_data),
    .bx       (coefficient1),
    .scanout  (chain0_dsp0_scanout),
    .chainout (chain0_dsp0_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("2"),
    .second_pipeline_clock ("2"),
    .input_systolic_clock  ("2"),
    .output_clock          ("2"),
    .ax_width              (18),
    .signed_max            ("true"),
    .ax_clock              ("2"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .ay_scan_in_clock      ("0"),
    .ay_use_scan_in        ("true"),
    .bx_width              (18),
    .signed_mbx            ("true"),
    .bx_clock              ("2"),
    .by_width              (0),
    .signed_mby            ("true"),
    .by_clock              ("1"),
    .by_use_scan_in        ("true"),
    .clear_type            ("sclr"),
    .delay_scan_out_ay     ("true"),
    .delay_scan_out_by     ("true"),
    .scan_out_width        (16),
    .use_chainadder        ("true")
  ) chain0_dsp1 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift3, shift2}),
    .clr      ({rst, rst}),
    .ax       (coefficient2),
    .bx       (coefficient3),
    .chainin  (chain0_dsp0_chainout),
    .scanin   (chain0_dsp0_scanout),
    .scanout  (chain0_dsp1_scanout),
    .chainout (chain0_dsp1_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("2"),
    .second_pipeline_clock ("2"),
    .input_systolic_clock  ("2"),
    .output_clock          ("2"),
    .ax_width              (18),
    .signed_max            ("true"),
    .ax_clock              ("2"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .ay_scan_in_clock      ("0"),
    .ay_use_scan_in        ("true"),
    .bx_width              (18),
    .signed_mbx            ("true"),
    .bx_clock              ("2"),
    .by_width              (0),
    .signed_mby            ("true"),
    .by_clock              ("1"),
    .by_use_scan_in        ("true"),
    .clear_type            ("sclr"),
    .delay_scan_out_ay     ("true"),
    .delay_scan_out_by     ("true"),
    .scan_out_width        (16),
    .use_chainadder        ("true")
  ) chain0_dsp2 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift5, shift4}),
    .clr      ({rst, rst}),
    .ax       (coefficient4),
    .bx       (coefficient5),
    .chainin  (chain0_dsp1_chainout),
    .scanin   (chain0_dsp1_scanout),
    .scanout  (chain0_dsp2_scanout),
    .chainout (chain0_dsp2_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("2"),
    .second_pipeline_clock ("2"),
    .input_systolic_clock  ("2"),
    .output_clock          ("2"),
    .ax_width              (18),
    .signed_max            ("true"),
    .ax_clock              ("2"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .ay_scan_in_clock      ("0"),
    .ay_use_scan_in        ("true"),
    .bx_width              (18),
    .signed_mbx            ("true"),
    .bx_clock              ("2"),
    .by_width              (0),
    .signed_mby            ("true"),
    .by_clock              ("1"),
    .by_use_scan_in        ("true"),
    .clear_type            ("sclr"),
    .delay_scan_out_ay     ("true"),
    .delay_scan_out_by     ("true"),
    .scan_out_width        (16),
    .use_chainadder        ("true")
  ) chain0_dsp3 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift7, shift6}),
    .clr      ({rst, rst}),
    .ax       (coefficient6),
    .bx       (coefficient7),
    .chainin  (chain0_dsp2_chainout),
    .scanin   (chain0_dsp2_scanout),
    .scanout  (chain0_dsp3_scanout),
    .chainout (chain0_dsp3_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("2"),
    .second_pipeline_clock ("2"),
    .input_systolic_clock  ("2"),
    .output_clock          ("2"),
    .ax_width              (18),
    .signed_max            ("true"),
    .ax_clock              ("2"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .ay_scan_in_clock      ("0"),
    .ay_use_scan_in        ("true"),
    .bx_width              (18),
    .signed_mbx            ("true"),
    .bx_clock              ("2"),
    .by_width              (0),
    .signed_mby            ("true"),
    .by_clock              ("1"),
    .by_use_scan_in        ("true"),
    .clear_type            ("sclr"),
    .delay_scan_out_ay     ("true"),
    .delay_scan_out_by     ("true"),
    .scan_out_width        (16),
    .use_chainadder        ("true")
  ) chain0_dsp4 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift9, shift8}),
    .clr      ({rst, rst}),
    .ax       (coefficient8),
    .bx       (coefficient9),
    .chainin  (chain0_dsp3_chainout),
    .scanin   (chain0_dsp3_scanout),
    .scanout  (chain0_dsp4_scanout),
    .chainout (chain0_dsp4_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("2"),
    .second_pipeline_clock ("2"),
    .input_systolic_clock  ("2"),
    .output_clock          ("2"),
    .ax_width              (18),
    .signed_max            ("true"),
    .ax_clock              ("2"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .ay_scan_in_clock      ("0"),
    .ay_use_scan_in        ("true"),
    .bx_width              (18),
    .signed_mbx            ("true"),
    .bx_clock              ("2"),
    .by_width              (0),
    .signed_mby            ("true"),
    .by_clock              ("1"),
    .by_use_scan_in        ("true"),
    .clear_type            ("sclr"),
    .delay_scan_out_ay     ("true"),
    .delay_scan_out_by     ("true"),
    .scan_out_width        (16),
    .use_chainadder        ("true")
  ) chain0_dsp5 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift11, shift10}),
    .clr      ({rst, rst}),
    .ax       (coefficient10),
    .bx       (coefficient11),
    .chainin  (chain0_dsp4_chainout),
    .scanin   (chain0_dsp4_scanout),
    .scanout  (chain0_dsp5_scanout),
    .chainout (chain0_dsp5_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("2"),
    .second_pipeline_clock ("2"),
    .input_systolic_clock  ("2"),
    .output_clock          ("2"),
    .ax_width              (18),
    .signed_max            ("true"),
    .ax_clock              ("2"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .ay_scan_in_clock      ("0"),
    .ay_use_scan_in        ("true"),
    .bx_width              (18),
    .signed_mbx            ("true"),
    .bx_clock              ("2"),
    .by_width              (0),
    .signed_mby            ("true"),
    .by_clock              ("1"),
    .by_use_scan_in        ("true"),
    .clear_type            ("sclr"),
    .delay_scan_out_ay     ("true"),
    .delay_scan_out_by     ("true"),
    .scan_out_width        (16),
    .use_chainadder        ("true")
  ) chain0_dsp6 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift13, shift12}),
    .clr      ({rst, rst}),
    .ax       (coefficient12),
    .bx       (coefficient13),
    .chainin  (chain0_dsp5_chainout),
    .scanin   (chain0_dsp5_scanout),
    .scanout  (chain0_dsp6_scanout),
    .chainout (chain0_dsp6_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("2"),
    .second_pipeline_clock ("2"),
    .input_systolic_clock  ("2"),
    .output_clock          ("2"),
    .ax_width              (18),
    .signed_max            ("true"),
    .ax_clock              ("2"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .ay_scan_in_clock      ("0"),
    .ay_use_scan_in        ("true"),
    .bx_width              (18),
    .signed_mbx            ("true"),
    .bx_clock              ("2"),
    .by_width              (0),
    .signed_mby            ("true"),
    .by_clock              ("1"),
    .by_use_scan_in        ("true"),
    .clear_type            ("sclr"),
    .delay_scan_out_ay     ("true"),
    .use_chainadder        ("true"),
    .result_a_width        (38)
  ) chain0_dsp7 (
    .clk     ({clk, clk, clk}),
    .ena     ({1'b1, shift15, shift14}),
    .clr     ({rst, rst}),
    .ax      (coefficient14),
    .bx      (coefficient15),
    .chainin (chain0_dsp6_chainout),
    .scanin  (chain0_dsp6_scanout),
    .resulta (chain0_sum)
  );
  // verilator lint_on PINMISSING

  assign out_valid = valid15_d4;
  assign out_data = chain0_sum;
endmodule

// verilator lint_on DECLFILENAME

// Module "systolic16", from systolic16.ts:6
module systolic16 (
  input  wire               clk,          // clock
  input  wire               rst,          // reset, active high
  input  wire               in_valid,     // u1
  input  wire signed [15:0] in_data,      // s16.15
  input  wire               coef_write,   // u1
  input  wire [3:0]         coef_address, // u4
  input  wire signed [17:0] coef_data,    // s18.17
  output wire               in_ready,     // u1
  output wire               out_valid,    // u1
  output wire signed [37:0] out_data      // s38.32
);
  wire               filter_out_valid;
  wire signed [37:0] filter_out_data;  // s38.32

  // From systolic16.ts:4
  systolic16_filter u_filter (
    .clk          (clk),
    .rst          (rst),
    .in_valid     (in_valid),
    .in_data      (in_data),
    .coef_write   (coef_write),
    .coef_address (coef_address),
    .coef_data    (coef_data),
    .out_valid    (filter_out_valid),
    .out_data     (filter_out_data)
  );

  assign in_ready = ~rst;
  assign out_valid = filter_out_valid;
  assign out_data = filter_out_data;
endmodule
