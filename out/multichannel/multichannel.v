// Written by Tapline from the design "multichannel". A new build replaces this file.

// The design has no delays. This lets it run beside a testbench with a timescale or without.
`ifndef VERILATOR
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD

// One file holds the whole design.
// verilator lint_off DECLFILENAME

// Stage "shared", from multichannel.ts:4: 64 taps, systolic, folded, 32 products, shared over 8 clocks
// Latency: 22 clocks
module multichannel_shared (
  input  wire               clk,       // clock
  input  wire               rst,       // reset, active high
  input  wire               in_valid,  // u1
  input  wire signed [15:0] in_data,   // s16.15
  output wire               out_valid, // u1
  output wire signed [34:0] out_data   // s35.33
);
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] sample_ram [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] mirrored_sample_ram [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] sample_ram_2 [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] mirrored_sample_ram_2 [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] sample_ram_3 [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] mirrored_sample_ram_3 [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] sample_ram_4 [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] mirrored_sample_ram_4 [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] history64_ram [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] history128_ram [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] history192_ram [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] history256_ram [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] history320_ram [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] history384_ram [0:63];
  // s16.15, 2 MLABs of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] history448_ram [0:63];

  (* preserve, dont_merge *) reg               rst_late;
  (* preserve, dont_merge *) reg               in_valid_late;
  (* preserve, dont_merge *) reg signed [15:0] in_data_late;                 // s16.15
  (* preserve, dont_merge *) reg               start;
  reg                            signed [15:0] in_data_late_d1;              // s16.15
  reg                            [2:0]         chain0_dsp0_coefsela_pre7;
  reg                                          chain0_dsp0_equal_d1;
  (* preserve, dont_merge *) reg               start_copy1;
  reg                                          working;
  reg                                          job_done;
  reg                            [9:0]         written;
  reg                            [9:0]         trigger;
  reg                            [9:0]         age;
  reg                            [2:0]         chain0_dsp0_coefsela_pre6;
  reg                                          working_not_d1;
  reg                                          working_not_d2;
  reg                                          job_done_d1;
  reg                                          job_done_d2;
  reg                                          job_done_d3;
  reg                                          job_done_d4;
  reg                                          job_done_d5;
  reg                                          done;
  reg                                          chain0_dsp1_accumulate_pre6;
  reg                                          chain0_dsp1_accumulate_pre5;
  reg                                          chain0_dsp1_accumulate_pre4;
  reg                                          chain0_dsp1_accumulate_pre3;
  reg                                          chain0_dsp1_accumulate_pre2;
  reg                                          chain0_dsp1_accumulate_pre1;
  reg                                          chain0_dsp1_accumulate;
  reg                            [2:0]         chain0_dsp0_coefsela_pre5;
  reg                            [5:0]         chain0_dsp0_coefsela_pre4;
  reg                            [9:0]         age_d1;
  reg                            [9:0]         age_d2;
  reg                                          age_not_d1;
  reg                            [9:0]         trigger_d1;
  reg                            [9:0]         trigger_d2;
  reg                            [5:0]         sample_address_pre2;
  reg                            [5:0]         sample_address_pre1;
  reg                            signed [15:0] sample_pre1;                  // s16.15
  reg                                          sample_clear_pre2;
  reg                                          sample_clear_pre1;
  reg                            signed [15:0] sample;                       // s16.15
  reg                            [5:0]         chain0_dsp0_difference_d1;
  reg                                          age_not_d1_2;
  reg                            [5:0]         mirrored_sample_address_pre2;
  reg                            [5:0]         mirrored_sample_address_pre1;
  reg                            signed [15:0] mirrored_sample_pre1;         // s16.15
  reg                                          mirrored_sample_clear_pre2;
  reg                                          mirrored_sample_clear_pre1;
  reg                            signed [15:0] mirrored_sample;              // s16.15
  reg                            signed [15:0] sample_pre1_2;                // s16.15
  reg                            signed [15:0] sample_2;                     // s16.15
  reg                            signed [15:0] mirrored_sample_pre1_2;       // s16.15
  reg                            signed [15:0] mirrored_sample_2;            // s16.15
  reg                            [5:0]         sample_address;
  reg                            signed [15:0] sample_pre1_3;                // s16.15
  reg                                          sample_clear;
  reg                            signed [15:0] sample_3;                     // s16.15
  reg                            [5:0]         mirrored_sample_address;
  reg                            signed [15:0] mirrored_sample_pre1_3;       // s16.15
  reg                                          mirrored_sample_clear;
  reg                            signed [15:0] mirrored_sample_3;            // s16.15
  reg                            signed [15:0] sample_pre1_4;                // s16.15
  reg                            signed [15:0] sample_4;                     // s16.15
  reg                            signed [15:0] mirrored_sample_pre1_4;       // s16.15
  reg                            signed [15:0] mirrored_sample_4;            // s16.15
  reg                            [2:0]         chain0_dsp0_coefsela_pre4_2;
  reg                            [2:0]         chain0_dsp0_coefsela_pre3;
  reg                            [2:0]         chain0_dsp0_coefsela_pre2;
  reg                            [2:0]         chain0_dsp0_coefsela_pre1;
  reg                            [2:0]         chain0_dsp0_coefsela;
  reg                            [2:0]         chain0_dsp1_coefsela;
  reg                            [5:0]         ring63_address;
  reg                                          ring63_address_equal_d1;
  reg                                          ring63_filled;
  reg                            [5:0]         ring63_address_d1;
  reg                            signed [15:0] history64_pre1;               // s16.15
  reg                            signed [15:0] history64;                    // s16.15
  reg                            signed [15:0] history128_pre1;              // s16.15
  reg                            signed [15:0] history128;                   // s16.15
  reg                            signed [15:0] history192_pre1;              // s16.15
  reg                            signed [15:0] history192;                   // s16.15
  reg                            signed [15:0] history256_pre1;              // s16.15
  reg                            signed [15:0] history256;                   // s16.15
  reg                            signed [15:0] history320_pre1;              // s16.15
  (* preserve, dont_merge *) reg               rst_late_copy1;
  reg                            signed [15:0] history320;                   // s16.15
  reg                            signed [15:0] history384_pre1;              // s16.15
  reg                            signed [15:0] history384;                   // s16.15
  reg                            signed [15:0] history448_pre1;              // s16.15
  reg                            signed [15:0] history448;                   // s16.15
  reg                                          done_d1;
  reg                                          done_d2;
  reg                                          done_d3;
  reg                                          done_d4;
  reg                                          done_d5;
  wire                           [63:0]        chain0_dsp0_chainout;
  wire                           [34:0]        chain0_sum;

  wire working_and = working & ~chain0_dsp0_equal_d1;
  wire [5:0] chain0_dsp0_coefsela_pre5_2 = {chain0_dsp0_coefsela_pre5, 3'd0};
  wire ring63_filled_not = ~ring63_filled;
  wire history256_clear = rst_late | ring63_filled_not;
  wire history448_clear = rst_late_copy1 | ring63_filled_not;

  always @(posedge clk) begin
    if (start) sample_ram[written[5:0]] <= in_data_late_d1;
    sample_pre1 <= sample_ram[sample_address_pre1];
  end

  always @(posedge clk) begin
    if (start) mirrored_sample_ram[written[5:0]] <= history448;
    mirrored_sample_pre1 <= mirrored_sample_ram[mirrored_sample_address_pre1];
  end

  always @(posedge clk) begin
    if (start) sample_ram_2[written[5:0]] <= history64;
    sample_pre1_2 <= sample_ram_2[sample_address_pre1];
  end

  always @(posedge clk) begin
    if (start) mirrored_sample_ram_2[written[5:0]] <= history384;
    mirrored_sample_pre1_2 <= mirrored_sample_ram_2[mirrored_sample_address_pre1];
  end

  always @(posedge clk) begin
    if (start) sample_ram_3[written[5:0]] <= history128;
    sample_pre1_3 <= sample_ram_3[sample_address];
  end

  always @(posedge clk) begin
    if (start) mirrored_sample_ram_3[written[5:0]] <= history320;
    mirrored_sample_pre1_3 <= mirrored_sample_ram_3[mirrored_sample_address];
  end

  always @(posedge clk) begin
    if (start) sample_ram_4[written[5:0]] <= history192;
    sample_pre1_4 <= sample_ram_4[sample_address];
  end

  always @(posedge clk) begin
    if (start) mirrored_sample_ram_4[written[5:0]] <= history256;
    mirrored_sample_pre1_4 <= mirrored_sample_ram_4[mirrored_sample_address];
  end

  always @(posedge clk) begin
    if (start) history64_ram[ring63_address_d1] <= in_data_late_d1;
    if (start) history64_pre1 <= history64_ram[ring63_address];
  end

  always @(posedge clk) begin
    if (start) history128_ram[ring63_address_d1] <= history64;
    if (start) history128_pre1 <= history128_ram[ring63_address];
  end

  always @(posedge clk) begin
    if (start) history192_ram[ring63_address_d1] <= history128;
    if (start) history192_pre1 <= history192_ram[ring63_address];
  end

  always @(posedge clk) begin
    if (start) history256_ram[ring63_address_d1] <= history192;
    if (start) history256_pre1 <= history256_ram[ring63_address];
  end

  always @(posedge clk) begin
    if (start) history320_ram[ring63_address_d1] <= history256;
    if (start) history320_pre1 <= history320_ram[ring63_address];
  end

  always @(posedge clk) begin
    if (start) history384_ram[ring63_address_d1] <= history320;
    if (start) history384_pre1 <= history384_ram[ring63_address];
  end

  always @(posedge clk) begin
    if (start) history448_ram[ring63_address_d1] <= history384;
    if (start_copy1) history448_pre1 <= history448_ram[ring63_address];
  end

  always @(posedge clk) begin
    rst_late <= rst;
    in_valid_late <= in_valid;
    in_data_late <= in_data;
    in_data_late_d1 <= in_data_late;
    chain0_dsp0_coefsela_pre6 <= chain0_dsp0_coefsela_pre7;
    working_not_d1 <= ~working_and;
    working_not_d2 <= working_not_d1;
    chain0_dsp1_accumulate_pre6 <= ~working_not_d2;
    chain0_dsp1_accumulate_pre5 <= chain0_dsp1_accumulate_pre6;
    chain0_dsp1_accumulate_pre4 <= chain0_dsp1_accumulate_pre5;
    chain0_dsp1_accumulate_pre3 <= chain0_dsp1_accumulate_pre4;
    chain0_dsp1_accumulate_pre2 <= chain0_dsp1_accumulate_pre3;
    chain0_dsp1_accumulate_pre1 <= chain0_dsp1_accumulate_pre2;
    chain0_dsp1_accumulate <= chain0_dsp1_accumulate_pre1;
    chain0_dsp0_coefsela_pre5 <= chain0_dsp0_coefsela_pre6;
    chain0_dsp0_coefsela_pre4 <= chain0_dsp0_coefsela_pre5_2;
    age_d1 <= age;
    age_d2 <= age_d1;
    age_not_d1 <= age_d2 >= {4'b0, chain0_dsp0_coefsela_pre4};
    trigger_d1 <= trigger;
    trigger_d2 <= trigger_d1;
    sample_address_pre2 <= trigger_d2[5:0] - chain0_dsp0_coefsela_pre4;
    sample_address_pre1 <= sample_address_pre2;
    sample_clear_pre2 <= ~age_not_d1;
    sample_clear_pre1 <= sample_clear_pre2;
    chain0_dsp0_difference_d1 <= 6'd56 - chain0_dsp0_coefsela_pre5_2;
    age_not_d1_2 <= age_d2 >= {4'b0, chain0_dsp0_difference_d1};
    mirrored_sample_address_pre2 <= trigger_d2[5:0] - chain0_dsp0_difference_d1;
    mirrored_sample_address_pre1 <= mirrored_sample_address_pre2;
    mirrored_sample_clear_pre2 <= ~age_not_d1_2;
    mirrored_sample_clear_pre1 <= mirrored_sample_clear_pre2;
    sample_address <= sample_address_pre1;
    sample_clear <= sample_clear_pre1;
    mirrored_sample_address <= mirrored_sample_address_pre1;
    mirrored_sample_clear <= mirrored_sample_clear_pre1;
    chain0_dsp0_coefsela_pre4_2 <= chain0_dsp0_coefsela_pre5;
    chain0_dsp0_coefsela_pre3 <= chain0_dsp0_coefsela_pre4_2;
    chain0_dsp0_coefsela_pre2 <= chain0_dsp0_coefsela_pre3;
    chain0_dsp0_coefsela_pre1 <= chain0_dsp0_coefsela_pre2;
    chain0_dsp0_coefsela <= chain0_dsp0_coefsela_pre1;
    chain0_dsp1_coefsela <= chain0_dsp0_coefsela;
    rst_late_copy1 <= rst;
  end

  always @(posedge clk) begin
    if (rst_late) begin
      start <= 1'b0;
      start_copy1 <= 1'b0;
      working <= 1'b0;
      job_done <= 1'b0;
      job_done_d1 <= 1'b0;
      job_done_d2 <= 1'b0;
      job_done_d3 <= 1'b0;
      job_done_d4 <= 1'b0;
      job_done_d5 <= 1'b0;
      done <= 1'b0;
      done_d1 <= 1'b0;
      done_d2 <= 1'b0;
      done_d3 <= 1'b0;
      done_d4 <= 1'b0;
      done_d5 <= 1'b0;
    end else begin
      start <= in_valid_late;
      start_copy1 <= in_valid_late;
      working <= start_copy1 | working_and;
      job_done <= working & chain0_dsp0_equal_d1;
      job_done_d1 <= job_done;
      job_done_d2 <= job_done_d1;
      job_done_d3 <= job_done_d2;
      job_done_d4 <= job_done_d3;
      job_done_d5 <= job_done_d4;
      done <= job_done_d5;
      done_d1 <= done;
      done_d2 <= done_d1;
      done_d3 <= done_d2;
      done_d4 <= done_d3;
      done_d5 <= done_d4;
    end
  end

  always @(posedge clk) begin
    if (rst_late) begin
      chain0_dsp0_coefsela_pre7 <= 3'd0;
      chain0_dsp0_equal_d1 <= 1'b0;
    end else if (working) begin
      chain0_dsp0_coefsela_pre7 <= chain0_dsp0_coefsela_pre7 + 3'd1;
      chain0_dsp0_equal_d1 <= chain0_dsp0_coefsela_pre7 == 3'd6;
    end
  end

  always @(posedge clk) begin
    if (rst_late) begin
      written <= 10'd0;
      ring63_address_equal_d1 <= 1'b0;
      ring63_filled <= 1'b0;
      ring63_address_d1 <= 6'd62;
    end else if (start) begin
      written <= written + 10'd1;
      ring63_address_equal_d1 <= ring63_address == 6'd61;
      ring63_filled <= ring63_filled | ring63_address_equal_d1;
      ring63_address_d1 <= ring63_address;
    end
  end

  always @(posedge clk) begin
    if (rst_late) begin
      trigger <= 10'd0;
    end else if (job_done) begin
      trigger <= trigger + 10'd1;
    end
  end

  always @(posedge clk) begin
    if (rst_late) begin
      age <= 10'd0;
    end else if (job_done & ~age[9]) begin
      age <= age + 10'd1;
    end
  end

  always @(posedge clk) begin
    if (sample_clear_pre1) begin
      sample <= 16'd0;
      sample_2 <= 16'd0;
    end else begin
      sample <= sample_pre1;
      sample_2 <= sample_pre1_2;
    end
  end

  always @(posedge clk) begin
    if (mirrored_sample_clear_pre1) begin
      mirrored_sample <= 16'd0;
      mirrored_sample_2 <= 16'd0;
    end else begin
      mirrored_sample <= mirrored_sample_pre1;
      mirrored_sample_2 <= mirrored_sample_pre1_2;
    end
  end

  always @(posedge clk) begin
    if (sample_clear) begin
      sample_3 <= 16'd0;
      sample_4 <= 16'd0;
    end else begin
      sample_3 <= sample_pre1_3;
      sample_4 <= sample_pre1_4;
    end
  end

  always @(posedge clk) begin
    if (mirrored_sample_clear) begin
      mirrored_sample_3 <= 16'd0;
      mirrored_sample_4 <= 16'd0;
    end else begin
      mirrored_sample_3 <= mirrored_sample_pre1_3;
      mirrored_sample_4 <= mirrored_sample_pre1_4;
    end
  end

  always @(posedge clk) begin
    if (rst_late | (ring63_address_equal_d1 & start)) begin
      ring63_address <= 6'd0;
    end else if (start) begin
      ring63_address <= ring63_address + 6'd1;
    end
  end

  always @(posedge clk) begin
    if (history256_clear) begin
      history64 <= 16'd0;
      history128 <= 16'd0;
      history192 <= 16'd0;
      history256 <= 16'd0;
    end else if (start) begin
      history64 <= history64_pre1;
      history128 <= history128_pre1;
      history192 <= history192_pre1;
      history256 <= history256_pre1;
    end
  end

  always @(posedge clk) begin
    if (history448_clear) begin
      history320 <= 16'd0;
      history384 <= 16'd0;
    end else if (start) begin
      history320 <= history320_pre1;
      history384 <= history384_pre1;
    end
  end

  always @(posedge clk) begin
    if (history448_clear) begin
      history448 <= 16'd0;
    end else if (start_copy1) begin
      history448 <= history448_pre1;
    end
  end

  // A DSP block's spare pins stay open, as Intel leaves them.
  // verilator lint_off PINMISSING
  fourteennm_mac #(
    .operation_mode        ("m18x18_sumof2"),
    .input_pipeline_clock  ("0"),
    .second_pipeline_clock ("0"),
    .output_clock          ("0"),
    .ax_width              (18),
    .operand_source_max    ("coef"),
    .signed_max            ("true"),
    .coef_a_0              (-124),
    .coef_a_1              (-63),
    .coef_a_2              (310),
    .coef_a_3              (612),
    .coef_a_4              (245),
    .coef_a_5              (-487),
    .coef_a_6              (-446),
    .coef_a_7              (540),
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
    .coef_b_0              (912),
    .coef_b_1              (-306),
    .coef_b_2              (-1384),
    .coef_b_3              (-210),
    .coef_b_4              (1769),
    .coef_b_5              (1063),
    .coef_b_6              (-1876),
    .coef_b_7              (-2212),
    .coef_sel_b_clock      ("0"),
    .operand_source_mby    ("preadder"),
    .by_width              (16),
    .signed_mby            ("true"),
    .bz_width              (16),
    .by_clock              ("0"),
    .bz_clock              ("0")
  ) chain0_dsp0 (
    .clk      ({1'b0, 1'b0, clk}),
    .ena      ({1'b0, 1'b0, 1'b1}),
    .clr      ({1'b0, 1'b0}),
    .coefsela (chain0_dsp0_coefsela),
    .ay       (sample),
    .az       (mirrored_sample),
    .coefselb (chain0_dsp0_coefsela),
    .by       (sample_2),
    .bz       (mirrored_sample_2),
    .chainout (chain0_dsp0_chainout)
  );

  fourteennm_mac #(
    .operation_mode           ("m18x18_sumof2"),
    .input_pipeline_clock     ("0"),
    .second_pipeline_clock    ("0"),
    .output_clock             ("0"),
    .ax_width                 (18),
    .operand_source_max       ("coef"),
    .signed_max               ("true"),
    .coef_a_0                 (1509),
    .coef_a_1                 (3533),
    .coef_a_2                 (-470),
    .coef_a_3                 (-4807),
    .coef_a_4                 (-1411),
    .coef_a_5                 (5718),
    .coef_a_6                 (4278),
    .coef_a_7                 (-5837),
    .coef_sel_a_clock         ("0"),
    .operand_source_may       ("preadder"),
    .ay_scan_in_width         (16),
    .signed_may               ("true"),
    .az_width                 (16),
    .ay_scan_in_clock         ("0"),
    .az_clock                 ("0"),
    .bx_width                 (18),
    .operand_source_mbx       ("coef"),
    .signed_mbx               ("true"),
    .coef_b_0                 (-8306),
    .coef_b_1                 (4539),
    .coef_b_2                 (13942),
    .coef_b_3                 (-560),
    .coef_b_4                 (-22994),
    .coef_b_5                 (-10736),
    .coef_b_6                 (48240),
    .coef_b_7                 (106779),
    .coef_sel_b_clock         ("0"),
    .operand_source_mby       ("preadder"),
    .by_width                 (16),
    .signed_mby               ("true"),
    .bz_width                 (16),
    .by_clock                 ("0"),
    .bz_clock                 ("0"),
    .accumulate_clock         ("0"),
    .accum_pipeline_clock     ("0"),
    .accum_2nd_pipeline_clock ("0"),
    .use_chainadder           ("true"),
    .result_a_width           (35)
  ) chain0_dsp1 (
    .clk        ({1'b0, 1'b0, clk}),
    .ena        ({1'b0, 1'b0, 1'b1}),
    .clr        ({1'b0, 1'b0}),
    .coefsela   (chain0_dsp1_coefsela),
    .ay         (sample_3),
    .az         (mirrored_sample_3),
    .coefselb   (chain0_dsp1_coefsela),
    .by         (sample_4),
    .bz         (mirrored_sample_4),
    .accumulate (chain0_dsp1_accumulate),
    .chainin    (chain0_dsp0_chainout),
    .resulta    (chain0_sum)
  );
  // verilator lint_on PINMISSING

  assign out_valid = done_d5 & ~rst_late;
  assign out_data = chain0_sum;

  // Bits that nothing needs.
  wire unused = &{1'b0, trigger_d2[9:6]};
endmodule

// Stage "requantize", from multichannel.ts:19: to s16.15, halfEven, saturate
// Latency: 2 clocks
module multichannel_requantize (
  input  wire               clk,       // clock
  input  wire               rst,       // reset, active high
  input  wire               in_valid,  // u1
  input  wire signed [34:0] in_data,   // s35.33
  output wire               out_valid, // u1
  output wire signed [15:0] out_data   // s16.15
);
  reg signed [17:0] rounded;     // s18.15
  reg               in_valid_d1;
  reg signed [15:0] limited;     // s16.15
  reg               in_valid_d2;

  wire [17:0] in_data_choice = in_data[18] ? 18'd131072 : 18'd131071;
  wire signed [35:0] in_data_sum = {in_data[34], in_data} + {18'b0, in_data_choice}; // s36.33
  wire signed [15:0] rounded_choice = ($signed(rounded[17:15]) < -3'sd1) ? 16'sh8000 // s16.15
      : rounded[15:0];
  wire signed [15:0] limited_next = (3'sd0 < $signed(rounded[17:15])) ? 16'd32767 // s16.15
      : rounded_choice;

  always @(posedge clk) begin
    rounded <= in_data_sum[35:18];
    limited <= limited_next;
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
  wire unused = &{1'b0, in_data_sum[17:0]};
endmodule

// verilator lint_on DECLFILENAME

// Module "multichannel", from multichannel.ts:8
module multichannel (
  input  wire               clk,       // clock
  input  wire               rst,       // reset, active high
  input  wire               in_valid,  // u1
  input  wire signed [15:0] in_data,   // s16.15
  input  wire               out_ready, // enable
  output wire               in_ready,  // u1
  output wire               out_valid, // u1
  output wire signed [15:0] out_data   // s16.15
);
  // s16.15, 1 MLAB of 32 x 20, read-during-write: old data
  (* ramstyle = "MLAB" *) reg signed [15:0] out_data_ram [0:15];

  reg  [3:0]         tail;
  reg  [3:0]         head;
  reg                out_valid_i;
  reg  [3:0]         second;
  reg                occupied;
  reg  [3:0]         tail_difference_d1;
  reg                has_room;
  reg  signed [15:0] out_data_i;           // s16.15
  reg  [3:0]         elapsed;
  reg                elapsed_and_d1;
  reg                rested;
  wire               shared_x_out_valid;
  wire signed [34:0] shared_x_out_data;    // s35.33
  wire               requantize_out_valid;
  wire signed [15:0] requantize_out_data;  // s16.15

  wire ready = rested & has_room;
  wire accepted = in_valid & ready;
  wire load = occupied & (~out_valid_i | out_ready);
  wire occupied_and = occupied & ~(load & (second == tail));
  wire elapsed_enable = accepted | ~rested;
  wire accepted_not = ~accepted;

  always @(posedge clk) begin
    if (requantize_out_valid) out_data_ram[tail] <= requantize_out_data;
    if (load) out_data_i <= out_data_ram[head];
  end

  always @(posedge clk) begin
    if (rst) begin
      tail <= 4'd0;
    end else if (requantize_out_valid) begin
      tail <= tail + 4'd1;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      head <= 4'd0;
      second <= 4'd1;
    end else if (load) begin
      head <= head + 4'd1;
      second <= second + 4'd1;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      out_valid_i <= 1'b0;
      occupied <= 1'b0;
      tail_difference_d1 <= 4'd0;
      has_room <= 1'b1;
      elapsed_and_d1 <= 1'b0;
      rested <= 1'b1;
    end else begin
      out_valid_i <= load | (out_valid_i & ~out_ready);
      occupied <= requantize_out_valid | occupied_and;
      tail_difference_d1 <= tail - head;
      has_room <= tail_difference_d1 < 4'd11;
      elapsed_and_d1 <= (elapsed == 4'd5) & accepted_not;
      rested <= (rested | elapsed_and_d1) & accepted_not;
    end
  end

  always @(posedge clk) begin
    if (rst | (accepted & elapsed_enable)) begin
      elapsed <= 4'd0;
    end else if (elapsed_enable) begin
      elapsed <= elapsed + 4'd1;
    end
  end

  // From multichannel.ts:4
  multichannel_shared u_shared_x (
    .clk       (clk),
    .rst       (rst),
    .in_valid  (accepted),
    .in_data   (in_data),
    .out_valid (shared_x_out_valid),
    .out_data  (shared_x_out_data)
  );

  // From multichannel.ts:19
  multichannel_requantize u_requantize (
    .clk       (clk),
    .rst       (rst),
    .in_valid  (shared_x_out_valid),
    .in_data   (shared_x_out_data),
    .out_valid (requantize_out_valid),
    .out_data  (requantize_out_data)
  );

  assign in_ready = ready & ~rst;
  assign out_valid = out_valid_i;
  assign out_data = out_data_i;
endmodule
