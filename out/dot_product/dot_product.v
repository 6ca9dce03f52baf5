// Written by Tapline from the design "dot_product". A new build replaces this file.

// The design has no delays. This lets it run beside a testbench with a timescale or without.
`ifndef VERILATOR
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD

// Module "dot_product", from dot_product.ts:4
module dot_product (
  input  wire        clk,   // clock
  input  wire [31:0] a0,    // f32
  input  wire [31:0] b0,    // f32
  input  wire [31:0] a1,    // f32
  input  wire [31:0] b1,    // f32
  input  wire [31:0] a2,    // f32
  input  wire [31:0] b2,    // f32
  input  wire [31:0] a3,    // f32
  input  wire [31:0] b3,    // f32
  input  wire [31:0] a4,    // f32
  input  wire [31:0] b4,    // f32
  input  wire [31:0] a5,    // f32
  input  wire [31:0] b5,    // f32
  input  wire [31:0] a6,    // f32
  input  wire [31:0] b6,    // f32
  input  wire [31:0] a7,    // f32
  input  wire [31:0] b7,    // f32
  output wire [31:0] result // f32
);
  reg  [31:0] a0_d1;           // f32
  reg  [31:0] b0_d1;           // f32
  reg  [31:0] a2_d1;           // f32
  reg  [31:0] b2_d1;           // f32
  reg  [31:0] a4_d1;           // f32
  reg  [31:0] b4_d1;           // f32
  reg  [31:0] a6_d1;           // f32
  reg  [31:0] b6_d1;           // f32
  wire [31:0] term_0_resulta;  // f32
  wire [31:0] term_2_chainout; // f32
  wire [31:0] term_1_resulta;  // f32
  wire [31:0] term_1_chainout; // f32
  wire [31:0] term_4_resulta;  // f32
  wire [31:0] term_4_chainout; // f32
  wire [31:0] term_7_chainout; // f32
  wire [31:0] term_6_chainout; // f32
  wire [31:0] term_5_resulta;  // f32
  wire [31:0] term_5_chainout; // f32
  wire [31:0] term_3_resulta;  // f32
  wire [31:0] term_3_chainout; // f32

  always @(posedge clk) begin
    a0_d1 <= a0;
    b0_d1 <= b0;
    a2_d1 <= a2;
    b2_d1 <= b2;
    a4_d1 <= a4;
    b4_d1 <= b4;
    a6_d1 <= a6;
    b6_d1 <= b6;
  end

  // A DSP block's spare pins stay open, as Intel leaves them.
  // verilator lint_off PINMISSING
  fourteennm_fp_mac #(
    .operation_mode      ("sp_mult_add"),
    .ay_clock            ("0"),
    .az_clock            ("0"),
    .mult_pipeline_clock ("0"),
    .adder_input_clock   ("0"),
    .ax_chainin_pl_clock ("0"),
    .output_clock        ("0"),
    .use_chainin         ("true")
  ) term_0 (
    .clk     ({1'b0, 1'b0, clk}),
    .ena     ({1'b0, 1'b0, 1'b1}),
    .clr     ({1'b0, 1'b0}),
    .ay      (a0_d1),
    .az      (b0_d1),
    .chainin (term_1_chainout),
    .resulta (term_0_resulta)
  );

  fourteennm_fp_mac #(
    .operation_mode      ("sp_mult_add"),
    .ay_clock            ("0"),
    .az_clock            ("0"),
    .mult_pipeline_clock ("0"),
    .adder_input_clock   ("0"),
    .ax_chainin_pl_clock ("0"),
    .output_clock        ("0"),
    .use_chainin         ("true")
  ) term_2 (
    .clk      ({1'b0, 1'b0, clk}),
    .ena      ({1'b0, 1'b0, 1'b1}),
    .clr      ({1'b0, 1'b0}),
    .ay       (a2_d1),
    .az       (b2_d1),
    .chainin  (term_3_chainout),
    .chainout (term_2_chainout)
  );

  fourteennm_fp_mac #(
    .operation_mode      ("sp_vector2"),
    .ay_clock            ("0"),
    .az_clock            ("0"),
    .mult_pipeline_clock ("0"),
    .adder_input_clock   ("0"),
    .ax_clock            ("0"),
    .output_clock        ("0"),
    .use_chainin         ("true"),
    .ax_chainin_pl_clock ("0")
  ) term_1 (
    .clk      ({1'b0, 1'b0, clk}),
    .ena      ({1'b0, 1'b0, 1'b1}),
    .clr      ({1'b0, 1'b0}),
    .ay       (a1),
    .az       (b1),
    .ax       (term_0_resulta),
    .chainin  (term_2_chainout),
    .resulta  (term_1_resulta),
    .chainout (term_1_chainout)
  );

  fourteennm_fp_mac #(
    .operation_mode      ("sp_vector1"),
    .ay_clock            ("0"),
    .az_clock            ("0"),
    .mult_pipeline_clock ("0"),
    .adder_input_clock   ("0"),
    .ax_clock            ("0"),
    .ax_chainin_pl_clock ("0"),
    .output_clock        ("0"),
    .use_chainin         ("true")
  ) term_4 (
    .clk      ({1'b0, 1'b0, clk}),
    .ena      ({1'b0, 1'b0, 1'b1}),
    .clr      ({1'b0, 1'b0}),
    .ay       (a4_d1),
    .az       (b4_d1),
    .ax       (term_5_resulta),
    .chainin  (term_5_chainout),
    .resulta  (term_4_resulta),
    .chainout (term_4_chainout)
  );

  fourteennm_fp_mac #(
    .operation_mode          ("sp_mult_add"),
    .ay_clock                ("0"),
    .ax_clock                ("0"),
    .az_clock                ("0"),
    .mult_2nd_pipeline_clock ("0"),
    .adder_input_clock       ("0"),
    .output_clock            ("0")
  ) term_7 (
    .clk      ({1'b0, 1'b0, clk}),
    .ena      ({1'b0, 1'b0, 1'b1}),
    .clr      ({1'b0, 1'b0}),
    .ay       (a7),
    .az       (b7),
    .ax       (32'h80000000),
    .chainout (term_7_chainout)
  );

  fourteennm_fp_mac #(
    .operation_mode          ("sp_mult_add"),
    .ay_clock                ("0"),
    .az_clock                ("0"),
    .mult_pipeline_clock     ("0"),
    .mult_2nd_pipeline_clock ("0"),
    .adder_input_clock       ("0"),
    .output_clock            ("0"),
    .use_chainin             ("true")
  ) term_6 (
    .clk      ({1'b0, 1'b0, clk}),
    .ena      ({1'b0, 1'b0, 1'b1}),
    .clr      ({1'b0, 1'b0}),
    .ay       (a6_d1),
    .az       (b6_d1),
    .chainin  (term_7_chainout),
    .chainout (term_6_chainout)
  );

  fourteennm_fp_mac #(
    .operation_mode      ("sp_vector2"),
    .ay_clock            ("0"),
    .az_clock            ("0"),
    .mult_pipeline_clock ("0"),
    .adder_input_clock   ("0"),
    .ax_clock            ("0"),
    .output_clock        ("0"),
    .use_chainin         ("true")
  ) term_5 (
    .clk      ({1'b0, 1'b0, clk}),
    .ena      ({1'b0, 1'b0, 1'b1}),
    .clr      ({1'b0, 1'b0}),
    .ay       (a5),
    .az       (b5),
    .ax       (term_4_resulta),
    .chainin  (term_6_chainout),
    .resulta  (term_5_resulta),
    .chainout (term_5_chainout)
  );

  fourteennm_fp_mac #(
    .operation_mode      ("sp_vector2"),
    .ay_clock            ("0"),
    .az_clock            ("0"),
    .mult_pipeline_clock ("0"),
    .adder_input_clock   ("0"),
    .ax_clock            ("0"),
    .output_clock        ("0"),
    .use_chainin         ("true")
  ) term_3 (
    .clk      ({1'b0, 1'b0, clk}),
    .ena      ({1'b0, 1'b0, 1'b1}),
    .clr      ({1'b0, 1'b0}),
    .ay       (a3),
    .az       (b3),
    .ax       (term_1_resulta),
    .chainin  (term_4_chainout),
    .resulta  (term_3_resulta),
    .chainout (term_3_chainout)
  );
  // verilator lint_on PINMISSING

  assign result = term_3_resulta;
endmodule
