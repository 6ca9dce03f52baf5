// Written by Tapline from the design "receiver". A new build replaces this file.

// The design has no delays. This lets it run beside a testbench with a timescale or without.
`ifndef VERILATOR
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD

// One file holds the whole design.
// verilator lint_off DECLFILENAME

// Stage "channel", from receiver.ts:3: 31 taps, systolic, folded, 13 products
// Latency: 7 clocks
module receiver_channel (
  input  wire               clk,       // clock
  input  wire               rst,       // reset, active high
  input  wire               in_valid,  // u1
  input  wire signed [15:0] in_data,   // s16.15
  output wire               out_valid, // u1
  output wire signed [34:0] out_data   // s35.33
);
  (* preserve, dont_merge *) reg               rst_late;
  (* preserve, dont_merge *) reg               in_valid_late;
  (* preserve, dont_merge *) reg signed [15:0] in_data_late;         // s16.15
  (* preserve, dont_merge *) reg               in_valid_late_d1;
  reg                            signed [15:0] in_data_late_d1;      // s16.15
  reg                                          in_valid_late_d2;
  reg                                          valid2;
  reg                            signed [15:0] in_data_late_d2;      // s16.15
  reg                            signed [15:0] history2;             // s16.15
  reg                            signed [15:0] history3;             // s16.15
  reg                            signed [15:0] history4;             // s16.15
  reg                            signed [15:0] history4_d1;          // s16.15
  reg                            signed [15:0] history6;             // s16.15
  reg                            signed [15:0] history6_d1;          // s16.15
  (* preserve, dont_merge *) reg               rst_late_copy1;
  reg                            signed [15:0] history8;             // s16.15
  reg                            signed [15:0] history8_d1;          // s16.15
  reg                            signed [15:0] history10;            // s16.15
  reg                            signed [15:0] history10_d1;         // s16.15
  reg                            signed [15:0] history12;            // s16.15
  reg                            signed [15:0] history12_d1;         // s16.15
  reg                            signed [15:0] history12_d2;         // s16.15
  reg                            signed [15:0] history15;            // s16.15
  (* preserve, dont_merge *) reg               fan_out_copy1;
  reg                            signed [15:0] history15_d1;         // s16.15
  reg                            signed [15:0] history17;            // s16.15
  reg                            signed [15:0] history17_d1;         // s16.15
  reg                            signed [15:0] history19;            // s16.15
  reg                            signed [15:0] history19_d1;         // s16.15
  reg                            signed [15:0] history21;            // s16.15
  reg                            signed [15:0] history21_d1;         // s16.15
  reg                            signed [15:0] history21_d2;         // s16.15
  (* preserve, dont_merge *) reg               rst_late_copy2;
  reg                            signed [15:0] history24;            // s16.15
  reg                            signed [15:0] history24_d1;         // s16.15
  reg                            signed [15:0] history26;            // s16.15
  reg                            signed [15:0] history26_d1;         // s16.15
  reg                            signed [15:0] history28;            // s16.15
  reg                            signed [15:0] history28_d1;         // s16.15
  reg                            signed [15:0] history30;            // s16.15
  reg                                          valid2_d1;
  reg                                          valid2_d2;
  reg                                          valid2_d3;
  wire                           [63:0]        chain0_dsp0_chainout;
  wire                           [63:0]        chain0_dsp1_chainout;
  wire                           [63:0]        chain0_dsp2_chainout;
  wire                           [63:0]        chain0_dsp3_chainout;
  wire                           [63:0]        chain0_dsp4_chainout;
  wire                           [63:0]        chain0_dsp5_chainout;
  wire                           [34:0]        chain0_sum;

  wire advance = valid2 | rst_late;

  always @(posedge clk) begin
    rst_late <= rst;
    in_valid_late <= in_valid;
    in_data_late <= in_data;
    in_data_late_d1 <= in_data_late;
    rst_late_copy1 <= rst;
    rst_late_copy2 <= rst;
  end

  always @(posedge clk) begin
    if (rst_late) begin
      in_valid_late_d1 <= 1'b0;
      in_valid_late_d2 <= 1'b0;
      valid2 <= 1'b0;
      fan_out_copy1 <= 1'b0;
    end else begin
      in_valid_late_d1 <= in_valid_late;
      in_valid_late_d2 <= in_valid_late_d1;
      valid2 <= in_valid_late_d2;
      fan_out_copy1 <= in_valid_late;
    end
  end

  always @(posedge clk) begin
    if (rst_late) begin
      in_data_late_d2 <= 16'd0;
      history2 <= 16'd0;
      history3 <= 16'd0;
      history4 <= 16'd0;
      history4_d1 <= 16'd0;
      history6 <= 16'd0;
      history6_d1 <= 16'd0;
    end else if (in_valid_late_d1) begin
      in_data_late_d2 <= in_data_late_d1;
      history2 <= in_data_late_d2;
      history3 <= history2;
      history4 <= history3;
      history4_d1 <= history4;
      history6 <= history4_d1;
      history6_d1 <= history6;
    end
  end

  always @(posedge clk) begin
    if (rst_late_copy1) begin
      history8 <= 16'd0;
      history8_d1 <= 16'd0;
      history10 <= 16'd0;
      history10_d1 <= 16'd0;
      history12 <= 16'd0;
      history12_d1 <= 16'd0;
      history12_d2 <= 16'd0;
      history15 <= 16'd0;
    end else if (in_valid_late_d1) begin
      history8 <= history6_d1;
      history8_d1 <= history8;
      history10 <= history8_d1;
      history10_d1 <= history10;
      history12 <= history10_d1;
      history12_d1 <= history12;
      history12_d2 <= history12_d1;
      history15 <= history12_d2;
    end
  end

  always @(posedge clk) begin
    if (rst_late_copy1) begin
      history15_d1 <= 16'd0;
      history17 <= 16'd0;
      history17_d1 <= 16'd0;
      history19 <= 16'd0;
      history19_d1 <= 16'd0;
      history21 <= 16'd0;
      history21_d1 <= 16'd0;
      history21_d2 <= 16'd0;
    end else if (fan_out_copy1) begin
      history15_d1 <= history15;
      history17 <= history15_d1;
      history17_d1 <= history17;
      history19 <= history17_d1;
      history19_d1 <= history19;
      history21 <= history19_d1;
      history21_d1 <= history21;
      history21_d2 <= history21_d1;
    end
  end

  always @(posedge clk) begin
    if (rst_late_copy2) begin
      history24 <= 16'd0;
      history24_d1 <= 16'd0;
      history26 <= 16'd0;
      history26_d1 <= 16'd0;
      history28 <= 16'd0;
      history28_d1 <= 16'd0;
      history30 <= 16'd0;
    end else if (fan_out_copy1) begin
      history24 <= history21_d2;
      history24_d1 <= history24;
      history26 <= history24_d1;
      history26_d1 <= history26;
      history28 <= history26_d1;
      history28_d1 <= history28;
      history30 <= history28_d1;
    end
  end

  always @(posedge clk) begin
    if (rst_late_copy2) begin
      valid2_d1 <= 1'b0;
      valid2_d2 <= 1'b0;
      valid2_d3 <= 1'b0;
    end else begin
      valid2_d1 <= valid2;
      valid2_d2 <= valid2_d1;
      valid2_d3 <= valid2_d2;
    end
  end

  // A DSP block's spare pins stay open, as Intel leaves them.
  // verilator lint_off PINMISSING
  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("1"),
    .second_pipeline_clock ("1"),
    .input_systolic_clock  ("1"),
    .output_clock          ("1"),
    .ax_width              (18),
    .operand_source_max    ("coef"),
    .signed_max            ("true"),
    .coef_a_0              (0),
    .coef_sel_a_clock      ("0"),
    .operand_source_may    ("preadder"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .az_width              (16),
    .ay_scan_in_clock      ("0"),
    .az_clock              ("0"),
    .bx_width              (18),
    .operand_source_mbx    ("coef"),
    .signed_mbx            ("true"),
    .coef_b_0              (105057),
    .coef_sel_b_clock      ("0"),
    .operand_source_mby    ("preadder"),
    .by_width              (16),
    .signed_mby            ("true"),
    .bz_width              (16),
    .by_clock              ("0"),
    .bz_clock              ("0"),
    .clear_type            ("sclr")
  ) chain0_dsp0 (
    .clk      ({1'b0, clk, clk}),
    .ena      ({1'b0, advance, 1'b1}),
    .clr      ({rst_late, 1'b0}),
    .coefsela (3'd0),
    .ay       (16'd0),
    .az       (16'd0),
    .coefselb (3'd0),
    .by       (history4),
    .bz       (16'd0),
    .chainout (chain0_dsp0_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("1"),
    .second_pipeline_clock ("1"),
    .input_systolic_clock  ("1"),
    .output_clock          ("1"),
    .ax_width              (18),
    .operand_source_max    ("coef"),
    .signed_max            ("true"),
    .coef_a_0              (78711),
    .coef_sel_a_clock      ("0"),
    .operand_source_may    ("preadder"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .az_width              (16),
    .ay_scan_in_clock      ("0"),
    .az_clock              ("0"),
    .bx_width              (18),
    .operand_source_mbx    ("coef"),
    .signed_mbx            ("true"),
    .coef_b_0              (23593),
    .coef_sel_b_clock      ("0"),
    .operand_source_mby    ("preadder"),
    .by_width              (16),
    .signed_mby            ("true"),
    .bz_width              (16),
    .by_clock              ("0"),
    .bz_clock              ("0"),
    .clear_type            ("sclr"),
    .use_chainadder        ("true")
  ) chain0_dsp1 (
    .clk      ({1'b0, clk, clk}),
    .ena      ({1'b0, advance, 1'b1}),
    .clr      ({rst_late, 1'b0}),
    .coefsela (3'd0),
    .ay       (history4),
    .az       (history6),
    .coefselb (3'd0),
    .by       (history4),
    .bz       (history8),
    .chainin  (chain0_dsp0_chainout),
    .chainout (chain0_dsp1_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("1"),
    .second_pipeline_clock ("1"),
    .input_systolic_clock  ("1"),
    .output_clock          ("1"),
    .ax_width              (18),
    .operand_source_max    ("coef"),
    .signed_max            ("true"),
    .coef_a_0              (-14941),
    .coef_sel_a_clock      ("0"),
    .operand_source_may    ("preadder"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .az_width              (16),
    .ay_scan_in_clock      ("0"),
    .az_clock              ("0"),
    .bx_width              (18),
    .operand_source_mbx    ("coef"),
    .signed_mbx            ("true"),
    .coef_b_0              (-16852),
    .coef_sel_b_clock      ("0"),
    .operand_source_mby    ("preadder"),
    .by_width              (16),
    .signed_mby            ("true"),
    .bz_width              (16),
    .by_clock              ("0"),
    .bz_clock              ("0"),
    .clear_type            ("sclr"),
    .use_chainadder        ("true")
  ) chain0_dsp2 (
    .clk      ({1'b0, clk, clk}),
    .ena      ({1'b0, advance, 1'b1}),
    .clr      ({rst_late, 1'b0}),
    .coefsela (3'd0),
    .ay       (history4),
    .az       (history10),
    .coefselb (3'd0),
    .by       (history4),
    .bz       (history12),
    .chainin  (chain0_dsp1_chainout),
    .chainout (chain0_dsp2_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("1"),
    .second_pipeline_clock ("1"),
    .input_systolic_clock  ("1"),
    .output_clock          ("1"),
    .ax_width              (18),
    .operand_source_max    ("coef"),
    .signed_max            ("true"),
    .coef_a_0              (9040),
    .coef_sel_a_clock      ("0"),
    .operand_source_may    ("preadder"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .az_width              (16),
    .ay_scan_in_clock      ("0"),
    .az_clock              ("0"),
    .bx_width              (18),
    .operand_source_mbx    ("coef"),
    .signed_mbx            ("true"),
    .coef_b_0              (4128),
    .coef_sel_b_clock      ("0"),
    .operand_source_mby    ("preadder"),
    .by_width              (16),
    .signed_mby            ("true"),
    .bz_width              (16),
    .by_clock              ("0"),
    .bz_clock              ("0"),
    .clear_type            ("sclr"),
    .use_chainadder        ("true")
  ) chain0_dsp3 (
    .clk      ({1'b0, clk, clk}),
    .ena      ({1'b0, advance, 1'b1}),
    .clr      ({rst_late, 1'b0}),
    .coefsela (3'd0),
    .ay       (history3),
    .az       (history15),
    .coefselb (3'd0),
    .by       (history3),
    .bz       (history17),
    .chainin  (chain0_dsp2_chainout),
    .chainout (chain0_dsp3_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("1"),
    .second_pipeline_clock ("1"),
    .input_systolic_clock  ("1"),
    .output_clock          ("1"),
    .ax_width              (18),
    .operand_source_max    ("coef"),
    .signed_max            ("true"),
    .coef_a_0              (-3022),
    .coef_sel_a_clock      ("0"),
    .operand_source_may    ("preadder"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .az_width              (16),
    .ay_scan_in_clock      ("0"),
    .az_clock              ("0"),
    .bx_width              (18),
    .operand_source_mbx    ("coef"),
    .signed_mbx            ("true"),
    .coef_b_0              (-3515),
    .coef_sel_b_clock      ("0"),
    .operand_source_mby    ("preadder"),
    .by_width              (16),
    .signed_mby            ("true"),
    .bz_width              (16),
    .by_clock              ("0"),
    .bz_clock              ("0"),
    .clear_type            ("sclr"),
    .use_chainadder        ("true")
  ) chain0_dsp4 (
    .clk      ({1'b0, clk, clk}),
    .ena      ({1'b0, advance, 1'b1}),
    .clr      ({rst_late, 1'b0}),
    .coefsela (3'd0),
    .ay       (history3),
    .az       (history19),
    .coefselb (3'd0),
    .by       (history3),
    .bz       (history21),
    .chainin  (chain0_dsp3_chainout),
    .chainout (chain0_dsp4_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("1"),
    .second_pipeline_clock ("1"),
    .input_systolic_clock  ("1"),
    .output_clock          ("1"),
    .ax_width              (18),
    .operand_source_max    ("coef"),
    .signed_max            ("true"),
    .coef_a_0              (1678),
    .coef_sel_a_clock      ("0"),
    .operand_source_may    ("preadder"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .az_width              (16),
    .ay_scan_in_clock      ("0"),
    .az_clock              ("0"),
    .bx_width              (18),
    .operand_source_mbx    ("coef"),
    .signed_mbx            ("true"),
    .coef_b_0              (687),
    .coef_sel_b_clock      ("0"),
    .operand_source_mby    ("preadder"),
    .by_width              (16),
    .signed_mby            ("true"),
    .bz_width              (16),
    .by_clock              ("0"),
    .bz_clock              ("0"),
    .clear_type            ("sclr"),
    .use_chainadder        ("true")
  ) chain0_dsp5 (
    .clk      ({1'b0, clk, clk}),
    .ena      ({1'b0, advance, 1'b1}),
    .clr      ({rst_late, 1'b0}),
    .coefsela (3'd0),
    .ay       (history2),
    .az       (history24),
    .coefselb (3'd0),
    .by       (history2),
    .bz       (history26),
    .chainin  (chain0_dsp4_chainout),
    .chainout (chain0_dsp5_chainout)
  );

  fourteennm_mac #(
    .operation_mode        ("m18x18_systolic"),
    .input_pipeline_clock  ("0"),
    .second_pipeline_clock ("0"),
    .input_systolic_clock  ("0"),
    .output_clock          ("0"),
    .ax_width              (18),
    .operand_source_max    ("coef"),
    .signed_max            ("true"),
    .coef_a_0              (-453),
    .coef_sel_a_clock      ("0"),
    .operand_source_may    ("preadder"),
    .ay_scan_in_width      (16),
    .signed_may            ("true"),
    .az_width              (16),
    .ay_scan_in_clock      ("0"),
    .az_clock              ("0"),
    .bx_width              (18),
    .operand_source_mbx    ("coef"),
    .signed_mbx            ("true"),
    .coef_b_0              (-511),
    .coef_sel_b_clock      ("0"),
    .operand_source_mby    ("preadder"),
    .by_width              (16),
    .signed_mby            ("true"),
    .bz_width              (16),
    .by_clock              ("0"),
    .bz_clock              ("0"),
    .use_chainadder        ("true"),
    .result_a_width        (35)
  ) chain0_dsp6 (
    .clk      ({1'b0, 1'b0, clk}),
    .ena      ({1'b0, 1'b0, 1'b1}),
    .clr      ({1'b0, 1'b0}),
    .coefsela (3'd0),
    .ay       (history2),
    .az       (history28),
    .coefselb (3'd0),
    .by       (history2),
    .bz       (history30),
    .chainin  (chain0_dsp5_chainout),
    .resulta  (chain0_sum)
  );
  // verilator lint_on PINMISSING

  assign out_valid = valid2_d3 & ~rst_late;
  assign out_data = chain0_sum;
endmodule

// Stage "requantize", from receiver.ts:9: to s18.16, halfEven, saturate
// Latency: 2 clocks
module receiver_requantize (
  input  wire               clk,       // clock
  input  wire               rst,       // reset, active high
  input  wire               in_valid,  // u1
  input  wire signed [34:0] in_data,   // s35.33
  output wire               out_valid, // u1
  output wire signed [17:0] out_data   // s18.16
);
  reg signed [17:0] rounded;     // s18.16
  reg               in_valid_d1;
  reg signed [17:0] limited;     // s18.16
  reg               in_valid_d2;

  wire [16:0] in_data_choice = in_data[17] ? 17'd65536 : 17'd65535;
  wire signed [34:0] in_data_sum = in_data + {18'b0, in_data_choice}; // s35.33

  always @(posedge clk) begin
    rounded <= in_data_sum[34:17];
    limited <= rounded;
  end

  always @(posedge clk) begin
    if (rst) begin
      in_valid_d1 <= 1'b0;
      in_valid_d2 <= 1'b0;
    end else begin
      in_valid_d1 <= in_valid;
      in_valid_d2 <= in_valid_d1;
    end
  end

  assign out_valid = in_valid_d2;
  assign out_data = limited;

  // Bits that nothing needs.
  wire unused = &{1'b0, in_data_sum[16:0]};
endmodule

// Stage "equalizer", from receiver.ts:4: 16 loadable taps, systolic
// Latency: 22 clocks
module receiver_equalizer (
  input  wire               clk,          // clock
  input  wire               rst,          // reset, active high
  input  wire               in_valid,     // u1
  input  wire signed [17:0] in_data,      // s18.16
  input  wire               coef_write,   // u1
  input  wire [3:0]         coef_address, // u4
  input  wire signed [17:0] coef_data,    // s18.17
  output wire               out_valid,    // u1
  output wire signed [38:0] out_data      // s39.33
);
  (* preserve, dont_merge *) reg               rst_late;
  (* preserve, dont_merge *) reg               in_valid_late;
  (* preserve, dont_merge *) reg signed [17:0] in_data_late;                  // s18.16
  (* preserve, dont_merge *) reg               coef_write_late = 1'b0;
  (* preserve, dont_merge *) reg [3:0]         coef_address_late;
  (* preserve, dont_merge *) reg signed [17:0] coef_data_late;                // s18.17
  reg                                          coef_write_late_d1 = 1'b0;
  (* preserve, dont_merge *) reg               coef_write_late_d2 = 1'b0;
  reg                            signed [17:0] coef_data_late_d1;             // s18.17
  reg                            signed [17:0] coef_data_late_d2;             // s18.17
  reg                            [3:0]         coef_address_late_d1;
  reg                                          in_valid_late_d1;
  reg                                          in_valid_late_d2;
  reg                            signed [17:0] in_data_late_d1;               // s18.16
  reg                            signed [17:0] in_data_late_d2;               // s18.16
  reg                                          coef_address_late_equal_d1;
  reg                            signed [17:0] coefficient0 = 18'd0;
  reg                                          coef_address_late_equal_d1_2;
  reg                            signed [17:0] coefficient1 = 18'd0;
  reg                                          coef_address_late_equal_d1_3;
  reg                            signed [17:0] coefficient2 = 18'd0;
  reg                                          coef_address_late_equal_d1_4;
  reg                            signed [17:0] coefficient3 = 18'd0;
  reg                                          coef_address_late_equal_d1_5;
  reg                            signed [17:0] coefficient4 = 18'd0;
  reg                                          coef_address_late_equal_d1_6;
  reg                            signed [17:0] coefficient5 = 18'd0;
  reg                                          coef_address_late_equal_d1_7;
  reg                            signed [17:0] coefficient6 = 18'd0;
  reg                                          coef_address_late_equal_d1_8;
  reg                            signed [17:0] coefficient7 = 18'd0;
  reg                                          coef_address_late_equal_d1_9;
  reg                            signed [17:0] coefficient8 = 18'd0;
  reg                                          coef_address_late_equal_d1_10;
  reg                            signed [17:0] coefficient9 = 18'd0;
  reg                                          coef_address_late_equal_d1_11;
  reg                            signed [17:0] coefficient10 = 18'd0;
  reg                                          coef_address_late_equal_d1_12;
  reg                            signed [17:0] coefficient11 = 18'd0;
  reg                                          coef_address_late_equal_d1_13;
  reg                            signed [17:0] coefficient12 = 18'd0;
  reg                                          coef_address_late_equal_d1_14;
  reg                            signed [17:0] coefficient13 = 18'd0;
  reg                                          coef_address_late_equal_d1_15;
  (* preserve, dont_merge *) reg               fan_out_copy1 = 1'b0;
  reg                            signed [17:0] coefficient14 = 18'd0;
  reg                                          coef_address_late_equal_d1_16;
  reg                            signed [17:0] coefficient15 = 18'd0;
  reg                                          valid1;
  reg                                          valid2;
  reg                                          valid3;
  reg                                          valid4;
  reg                                          valid5;
  reg                                          valid6;
  reg                                          valid7;
  reg                                          valid8;
  reg                                          valid9;
  reg                                          valid10;
  reg                                          valid11;
  reg                                          valid12;
  reg                                          valid13;
  reg                                          valid14;
  reg                                          valid15;
  reg                                          valid15_d1;
  reg                                          valid15_d2;
  reg                                          valid15_d3;
  reg                                          valid15_d4;
  wire                           [17:0]        chain0_dsp0_scanout;
  wire                           [63:0]        chain0_dsp0_chainout;
  wire                           [17:0]        chain0_dsp1_scanout;
  wire                           [63:0]        chain0_dsp1_chainout;
  wire                           [17:0]        chain0_dsp2_scanout;
  wire                           [63:0]        chain0_dsp2_chainout;
  wire                           [17:0]        chain0_dsp3_scanout;
  wire                           [63:0]        chain0_dsp3_chainout;
  wire                           [17:0]        chain0_dsp4_scanout;
  wire                           [63:0]        chain0_dsp4_chainout;
  wire                           [17:0]        chain0_dsp5_scanout;
  wire                           [63:0]        chain0_dsp5_chainout;
  wire                           [17:0]        chain0_dsp6_scanout;
  wire                           [63:0]        chain0_dsp6_chainout;
  wire                           [38:0]        chain0_sum;

  wire shift0 = in_valid_late_d2 | rst_late;
  wire shift1 = valid1 | rst_late;
  wire shift2 = valid2 | rst_late;
  wire shift3 = valid3 | rst_late;
  wire shift4 = valid4 | rst_late;
  wire shift5 = valid5 | rst_late;
  wire shift6 = valid6 | rst_late;
  wire shift7 = valid7 | rst_late;
  wire shift8 = valid8 | rst_late;
  wire shift9 = valid9 | rst_late;
  wire shift10 = valid10 | rst_late;
  wire shift11 = valid11 | rst_late;
  wire shift12 = valid12 | rst_late;
  wire shift13 = valid13 | rst_late;
  wire shift14 = valid14 | rst_late;
  wire shift15 = valid15 | rst_late;

  always @(posedge clk) begin
    rst_late <= rst;
    in_valid_late <= in_valid;
    in_data_late <= in_data;
    coef_write_late <= coef_write;
    coef_address_late <= coef_address;
    coef_data_late <= coef_data;
    coef_write_late_d1 <= coef_write_late;
    coef_write_late_d2 <= coef_write_late_d1;
    coef_data_late_d1 <= coef_data_late;
    coef_data_late_d2 <= coef_data_late_d1;
    coef_address_late_d1 <= coef_address_late;
    in_data_late_d1 <= in_data_late;
    in_data_late_d2 <= in_data_late_d1;
    coef_address_late_equal_d1 <= coef_address_late_d1 == 4'd0;
    coef_address_late_equal_d1_2 <= coef_address_late_d1 == 4'd1;
    coef_address_late_equal_d1_3 <= coef_address_late_d1 == 4'd2;
    coef_address_late_equal_d1_4 <= coef_address_late_d1 == 4'd3;
    coef_address_late_equal_d1_5 <= coef_address_late_d1 == 4'd4;
    coef_address_late_equal_d1_6 <= coef_address_late_d1 == 4'd5;
    coef_address_late_equal_d1_7 <= coef_address_late_d1 == 4'd6;
    coef_address_late_equal_d1_8 <= coef_address_late_d1 == 4'd7;
    coef_address_late_equal_d1_9 <= coef_address_late_d1 == 4'd8;
    coef_address_late_equal_d1_10 <= coef_address_late_d1 == 4'd9;
    coef_address_late_equal_d1_11 <= coef_address_late_d1 == 4'd10;
    coef_address_late_equal_d1_12 <= coef_address_late_d1 == 4'd11;
    coef_address_late_equal_d1_13 <= coef_address_late_d1 == 4'd12;
    coef_address_late_equal_d1_14 <= coef_address_late_d1 == 4'd13;
    coef_address_late_equal_d1_15 <= coef_address_late_d1 == 4'd14;
    fan_out_copy1 <= coef_write_late_d1;
    coef_address_late_equal_d1_16 <= coef_address_late_d1 == 4'd15;
  end

  always @(posedge clk) begin
    if (rst_late) begin
      in_valid_late_d1 <= 1'b0;
      in_valid_late_d2 <= 1'b0;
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
      in_valid_late_d1 <= in_valid_late;
      in_valid_late_d2 <= in_valid_late_d1;
      valid1 <= in_valid_late_d2;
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

  always @(posedge clk) begin
    if (coef_write_late_d2 & coef_address_late_equal_d1) coefficient0 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_2) coefficient1 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_3) coefficient2 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_4) coefficient3 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_5) coefficient4 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_6) coefficient5 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_7) coefficient6 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_8) coefficient7 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_9) coefficient8 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_10) coefficient9 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_11) coefficient10 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_12) coefficient11 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_13) coefficient12 <= coef_data_late_d2;
    if (coef_write_late_d2 & coef_address_late_equal_d1_14) coefficient13 <= coef_data_late_d2;
    if (fan_out_copy1 & coef_address_late_equal_d1_15) coefficient14 <= coef_data_late_d2;
    if (fan_out_copy1 & coef_address_late_equal_d1_16) coefficient15 <= coef_data_late_d2;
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
    .ay_scan_in_width      (18),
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
    .scan_out_width        (18)
  ) chain0_dsp0 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift1, shift0}),
    .clr      ({rst_late, rst_late}),
    .ax       (coefficient0),
    .ay       (in_data_late_d2),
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
    .ay_scan_in_width      (18),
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
    .scan_out_width        (18),
    .use_chainadder        ("true")
  ) chain0_dsp1 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift3, shift2}),
    .clr      ({rst_late, rst_late}),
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
    .ay_scan_in_width      (18),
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
    .scan_out_width        (18),
    .use_chainadder        ("true")
  ) chain0_dsp2 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift5, shift4}),
    .clr      ({rst_late, rst_late}),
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
    .ay_scan_in_width      (18),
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
    .scan_out_width        (18),
    .use_chainadder        ("true")
  ) chain0_dsp3 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift7, shift6}),
    .clr      ({rst_late, rst_late}),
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
    .ay_scan_in_width      (18),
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
    .scan_out_width        (18),
    .use_chainadder        ("true")
  ) chain0_dsp4 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift9, shift8}),
    .clr      ({rst_late, rst_late}),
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
    .ay_scan_in_width      (18),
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
    .scan_out_width        (18),
    .use_chainadder        ("true")
  ) chain0_dsp5 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift11, shift10}),
    .clr      ({rst_late, rst_late}),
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
    .ay_scan_in_width      (18),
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
    .scan_out_width        (18),
    .use_chainadder        ("true")
  ) chain0_dsp6 (
    .clk      ({clk, clk, clk}),
    .ena      ({1'b1, shift13, shift12}),
    .clr      ({rst_late, rst_late}),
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
    .ay_scan_in_width      (18),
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
    .result_a_width        (39)
  ) chain0_dsp7 (
    .clk     ({clk, clk, clk}),
    .ena     ({1'b1, shift15, shift14}),
    .clr     ({rst_late, rst_late}),
    .ax      (coefficient14),
    .bx      (coefficient15),
    .chainin (chain0_dsp6_chainout),
    .scanin  (chain0_dsp6_scanout),
    .resulta (chain0_sum)
  );
  // verilator lint_on PINMISSING

  assign out_valid = valid15_d4 & ~rst_late;
  assign out_data = chain0_sum;
endmodule

// verilator lint_on DECLFILENAME

// Module "receiver", from receiver.ts:6
module receiver (
  input  wire               clk,          // clock
  input  wire               rst,          // reset, active high
  input  wire               in_valid,     // u1
  input  wire signed [15:0] in_data,      // s16.15
  input  wire               coef_write,   // u1
  input  wire [3:0]         coef_address, // u4
  input  wire signed [17:0] coef_data,    // s18.17
  output wire               in_ready,     // u1
  output wire               out_valid,    // u1
  output wire signed [38:0] out_data      // s39.33
);
  wire               channel_out_valid;
  wire signed [34:0] channel_out_data;     // s35.33
  wire               requantize_out_valid;
  wire signed [17:0] requantize_out_data;  // s18.16
  wire               equalizer_out_valid;
  wire signed [38:0] equalizer_out_data;   // s39.33

  // From receiver.ts:3
  receiver_channel u_channel (
    .clk       (clk),
    .rst       (rst),
    .in_valid  (in_valid),
    .in_data   (in_data),
    .out_valid (channel_out_valid),
    .out_data  (channel_out_data)
  );

  // From receiver.ts:9
  receiver_requantize u_requantize (
    .clk       (clk),
    .rst       (rst),
    .in_valid  (channel_out_valid),
    .in_data   (channel_out_data),
    .out_valid (requantize_out_valid),
    .out_data  (requantize_out_data)
  );

  // From receiver.ts:4
  receiver_equalizer u_equalizer (
    .clk          (clk),
    .rst          (rst),
    .in_valid     (requantize_out_valid),
    .in_data      (requantize_out_data),
    .coef_write   (coef_write),
    .coef_address (coef_address),
    .coef_data    (coef_data),
    .out_valid    (equalizer_out_valid),
    .out_data     (equalizer_out_data)
  );

  assign in_ready = ~rst;
  assign out_valid = equalizer_out_valid;
  assign out_data = equalizer_out_data;
endmodule
