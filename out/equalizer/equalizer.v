// Written by Tapline from the design "equalizer". A new build replaces this file.

// The design has no delays. This lets it run beside a testbench with a timescale or without.
`ifndef VERILATOR
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD

// One file holds the whole design.
// verilator lint_off DECLFILENAME

// Stage "bands", from equalizer.ts:4: 4 sections, shared
// Latency: 37 clocks
module equalizer_bands (
  input  wire               clk,       // clock
  input  wire               rst,       // reset, active high
  input  wire               in_valid,  // u1
  input  wire signed [23:0] in_data,   // s24.23
  output wire               out_valid, // u1
  output wire signed [26:0] out_data   // s27.24
);
  // s27
  (* romstyle = "logic" *) reg signed [26:0] accumulator_dsp_ay_rom [0:31];

  reg                newest_pre4;
  reg                newest_pre3;
  reg                newest_pre2;
  reg                newest_pre1;
  reg                newest;
  reg                busy;
  reg  [2:0]         step;
  reg  [4:0]         slot;
  reg  [1:0]         sum_d1;
  reg  signed [23:0] held;                    // s24.23
  reg  signed [26:0] history7_pre6;           // s27.24
  reg  signed [26:0] history7_pre5;           // s27.24
  reg  signed [26:0] history7_pre4;           // s27.24
  reg  signed [26:0] history7_pre3;           // s27.24
  reg  signed [26:0] history7_pre2;           // s27.24
  reg  signed [26:0] history7_pre1;           // s27.24
  reg  signed [26:0] history7;                // s27.24
  reg  signed [26:0] history8;                // s27.24
  reg  signed [26:0] history8_d1;             // s27.24
  reg  signed [26:0] history8_d2;             // s27.24
  reg  signed [26:0] history8_d3;             // s27.24
  reg  signed [26:0] history8_d4;             // s27.24
  reg  signed [26:0] history8_d5;             // s27.24
  reg  signed [26:0] history8_d6;             // s27.24
  reg  signed [26:0] history15;               // s27.24
  reg  signed [26:0] history16;               // s27.24
  reg  signed [26:0] result_d1;               // s27.24
  reg  signed [26:0] history2;                // s27.24
  reg  signed [26:0] history2_d1;             // s27.24
  reg  signed [26:0] history4;                // s27.24
  reg                opening;
  reg                passed;
  reg  signed [30:0] accumulator_sum_d1;      // s31.24
  reg                newest_d1;
  reg                newest_d2;
  reg                newest_d3;
  reg                done;
  reg  signed [26:0] result;                  // s27.24
  reg                newest_and_d1;
  reg                newest_and_d2;
  reg                newest_and_d3;
  reg                newest_and_d4;
  reg                out_valid_pre4;
  reg                out_valid_pre3;
  reg                out_valid_pre2;
  reg                out_valid_pre1;
  reg                out_valid_i;
  wire [54:0]        accumulator_dsp_resulta;

  integer i;

  initial begin
    accumulator_dsp_ay_rom[0] = -27'sd66442647;
    accumulator_dsp_ay_rom[1] = 27'd32812423;
    accumulator_dsp_ay_rom[2] = -27'sd32896631;
    accumulator_dsp_ay_rom[3] = 27'd66444551;
    accumulator_dsp_ay_rom[4] = 27'd33640545;
    accumulator_dsp_ay_rom[5] = -27'sd63905818;
    accumulator_dsp_ay_rom[6] = 27'd31119725;
    accumulator_dsp_ay_rom[7] = -27'sd30703397;
    accumulator_dsp_ay_rom[8] = 27'd63905818;
    accumulator_dsp_ay_rom[9] = 27'd33138104;
    accumulator_dsp_ay_rom[10] = -27'sd54928611;
    accumulator_dsp_ay_rom[11] = 27'd26712237;
    accumulator_dsp_ay_rom[12] = -27'sd27690166;
    accumulator_dsp_ay_rom[13] = 27'd54928611;
    accumulator_dsp_ay_rom[14] = 27'd34532361;
    accumulator_dsp_ay_rom[15] = -27'sd11617109;
    accumulator_dsp_ay_rom[16] = 27'd5819493;
    accumulator_dsp_ay_rom[17] = -27'sd7411617;
    accumulator_dsp_ay_rom[18] = 27'd17644363;
    accumulator_dsp_ay_rom[19] = 27'd29119302;
    for (i = 20; i < 32; i = i + 1) accumulator_dsp_ay_rom[i] = 27'd0;
  end

  wire newest_next = in_valid | newest_and_d4;
  wire equal = sum_d1 == 2'd3;
  wire signed [26:0] history15_choice = equal ? history4 : history15; // s27.24
  wire signed [26:0] history7_choice = equal ? history2 : history7; // s27.24
  reg signed [26:0] history8_choice; // s27.24
  always @*
    case (step)
      3'd0: history8_choice = history8;
      3'd1: history8_choice = history16;
      3'd2: history8_choice = history15_choice;
      3'd3: history8_choice = history7_choice;
      default: history8_choice = {{2{held[23]}}, {held, 1'b0}};
    endcase
  wire signed [26:0] accumulator_dsp_ax = passed ? result : history8_choice; // s27.24
  wire equal_2 = sum_d1 == 2'd0;
  wire signed [54:0] accumulator = accumulator_dsp_resulta; // s55.49
  wire [24:0] accumulator_dsp_choice = accumulator_dsp_resulta[25] ? 25'd16777216
      : 25'd16777215;
  wire signed [55:0] accumulator_sum = {accumulator[54], accumulator} // s56.49
      + {31'b0, accumulator_dsp_choice};
  wire signed [26:0] accumulator_choice = ($signed(accumulator_sum_d1[30:26]) < -5'sd1) // s27.24
      ? 27'sh4000000 : accumulator_sum_d1[26:0];
  wire [2:0] step_next = (step == 3'd4) ? 3'd0 : step + 3'd1;
  wire [4:0] slot_next = (slot == 5'd19) ? 5'd0 : slot + 5'd1;
  wire signed [26:0] result_next = (5'sd0 < $signed(accumulator_sum_d1[30:26])) ? 27'd67108863 // s27.24
      : accumulator_choice;
  wire signed [26:0] accumulator_dsp_ay = accumulator_dsp_ay_rom[slot];
  wire accumulator_dsp_accumulate = ~(newest_pre4 | ~busy);

  always @(posedge clk) begin
    if (rst) begin
      newest_pre4 <= 1'b0;
      newest_pre3 <= 1'b0;
      newest_pre2 <= 1'b0;
      newest_pre1 <= 1'b0;
      newest <= 1'b0;
      busy <= 1'b0;
      opening <= 1'b0;
      passed <= 1'b0;
      newest_d1 <= 1'b0;
      newest_d2 <= 1'b0;
      newest_d3 <= 1'b0;
      done <= 1'b0;
      newest_and_d1 <= 1'b0;
      newest_and_d2 <= 1'b0;
      newest_and_d3 <= 1'b0;
      newest_and_d4 <= 1'b0;
      out_valid_pre4 <= 1'b0;
      out_valid_pre3 <= 1'b0;
      out_valid_pre2 <= 1'b0;
      out_valid_pre1 <= 1'b0;
      out_valid_i <= 1'b0;
    end else begin
      newest_pre4 <= newest_next;
      newest_pre3 <= newest_pre4;
      newest_pre2 <= newest_pre3;
      newest_pre1 <= newest_pre2;
      newest <= newest_pre1;
      busy <= newest_next | (busy & ~newest);
      opening <= newest_pre1 & equal_2;
      passed <= newest_pre1 & ~equal_2;
      newest_d1 <= newest;
      newest_d2 <= newest_d1;
      newest_d3 <= newest_d2;
      done <= newest_d3;
      newest_and_d1 <= newest & ~equal;
      newest_and_d2 <= newest_and_d1;
      newest_and_d3 <= newest_and_d2;
      newest_and_d4 <= newest_and_d3;
      out_valid_pre4 <= newest & equal;
      out_valid_pre3 <= out_valid_pre4;
      out_valid_pre2 <= out_valid_pre3;
      out_valid_pre1 <= out_valid_pre2;
      out_valid_i <= out_valid_pre1;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      step <= 3'd0;
      slot <= 5'd0;
    end else if (busy) begin
      step <= step_next;
      slot <= slot_next;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      sum_d1 <= 2'd0;
      history7_pre6 <= 27'd0;
      history7_pre5 <= 27'd0;
      history7_pre4 <= 27'd0;
      history7_pre3 <= 27'd0;
      history7_pre2 <= 27'd0;
      history7_pre1 <= 27'd0;
      history7 <= 27'd0;
      history8 <= 27'd0;
      history8_d1 <= 27'd0;
      history8_d2 <= 27'd0;
      history8_d3 <= 27'd0;
      history8_d4 <= 27'd0;
      history8_d5 <= 27'd0;
      history8_d6 <= 27'd0;
      history15 <= 27'd0;
      history16 <= 27'd0;
    end else if (newest) begin
      sum_d1 <= sum_d1 + 2'd1;
      history7_pre6 <= accumulator_dsp_ax;
      history7_pre5 <= history7_pre6;
      history7_pre4 <= history7_pre5;
      history7_pre3 <= history7_pre4;
      history7_pre2 <= history7_pre3;
      history7_pre1 <= history7_pre2;
      history7 <= history7_pre1;
      history8 <= history7;
      history8_d1 <= history8;
      history8_d2 <= history8_d1;
      history8_d3 <= history8_d2;
      history8_d4 <= history8_d3;
      history8_d5 <= history8_d4;
      history8_d6 <= history8_d5;
      history15 <= history8_d6;
      history16 <= history15;
    end
  end

  always @(posedge clk) begin
    if (in_valid) held <= in_data;
    accumulator_sum_d1 <= accumulator_sum[55:25];
  end

  always @(posedge clk) begin
    if (rst) begin
      result_d1 <= 27'd0;
      history2 <= 27'd0;
      history2_d1 <= 27'd0;
      history4 <= 27'd0;
    end else if (opening) begin
      result_d1 <= result;
      history2 <= result_d1;
      history2_d1 <= history2;
      history4 <= history2_d1;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      result <= 27'd0;
    end else if (done) begin
      result <= result_next;
    end
  end

  // A DSP block's spare pins stay open, as Intel leaves them.
  // verilator lint_off PINMISSING
  fourteennm_mac #(
    .operation_mode       ("m27x27"),
    .ax_width             (27),
    .signed_max           ("true"),
    .ay_scan_in_width     (27),
    .signed_may           ("true"),
    .result_a_width       (55),
    .clear_type           ("none"),
    .ax_clock             ("0"),
    .ay_scan_in_clock     ("0"),
    .accumulate_clock     ("0"),
    .output_clock         ("0"),
    .input_pipeline_clock ("0"),
    .accum_pipeline_clock ("0")
  ) accumulator_dsp (
    .clk        ({1'b0, 1'b0, clk}),
    .ena        ({1'b0, 1'b0, 1'b1}),
    .clr        ({1'b0, 1'b0}),
    .ax         (accumulator_dsp_ax),
    .ay         (accumulator_dsp_ay),
    .accumulate (accumulator_dsp_accumulate),
    .resulta    (accumulator_dsp_resulta)
  );
  // verilator lint_on PINMISSING

  assign out_valid = out_valid_i;
  assign out_data = result;

  // Bits that nothing needs.
  wire unused = &{1'b0, accumulator_sum[24:0]};
endmodule

// Stage "requantize", from equalizer.ts:17: to s24.23, halfEven, saturate
// Latency: 2 clocks
module equalizer_requantize (
  input  wire               clk,       // clock
  input  wire               rst,       // reset, active high
  input  wire               in_valid,  // u1
  input  wire signed [26:0] in_data,   // s27.24
  output wire               out_valid, // u1
  output wire signed [23:0] out_data   // s24.23
);
  reg signed [26:0] rounded;     // s27.23
  reg               in_valid_d1;
  reg signed [23:0] limited;     // s24.23
  reg               in_valid_d2;

  wire in_data_choice = in_data[1] ? 1'b1 : 1'b0;
  wire signed [27:0] in_data_sum = {in_data[26], in_data} + {27'b0, in_data_choice}; // s28.24
  wire signed [23:0] rounded_choice = ($signed(rounded[26:23]) < -4'sd1) ? 24'sh800000 // s24.23
      : rounded[23:0];
  wire signed [23:0] limited_next = (4'sd0 < $signed(rounded[26:23])) ? 24'd8388607 // s24.23
      : rounded_choice;

  always @(posedge clk) begin
    rounded <= in_data_sum[27:1];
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
  wire unused = &{1'b0, in_data_sum[0]};
endmodule

// verilator lint_on DECLFILENAME

// Module "equalizer", from equalizer.ts:14
module equalizer (
  input  wire               clk,       // clock
  input  wire               rst,       // reset, active high
  input  wire               in_valid,  // u1
  input  wire signed [23:0] in_data,   // s24.23
  output wire               in_ready,  // u1
  output wire               out_valid, // u1
  output wire signed [23:0] out_data   // s24.23
);
  reg  [5:0]         rest;
  wire               bands_out_valid;
  wire signed [26:0] bands_out_data;       // s27.24
  wire               requantize_out_valid;
  wire signed [23:0] requantize_out_data;  // s24.23

  wire ready = rest == 6'd0;
  wire accepted = in_valid & ready;
  wire signed [6:0] rest_difference = {1'b0, rest} - {6'b0, rest != 6'd0};
  wire [5:0] rest_next = accepted ? 6'd63 : rest_difference[5:0];

  always @(posedge clk) begin
    if (rst) begin
      rest <= 6'd0;
    end else begin
      rest <= rest_next;
    end
  end

  // From equalizer.ts:4
  equalizer_bands u_bands (
    .clk       (clk),
    .rst       (rst),
    .in_valid  (accepted),
    .in_data   (in_data),
    .out_valid (bands_out_valid),
    .out_data  (bands_out_data)
  );

  // From equalizer.ts:17
  equalizer_requantize u_requantize (
    .clk       (clk),
    .rst       (rst),
    .in_valid  (bands_out_valid),
    .in_data   (bands_out_data),
    .out_valid (requantize_out_valid),
    .out_data  (requantize_out_data)
  );

  assign in_ready = ready & ~rst;
  assign out_valid = requantize_out_valid;
  assign out_data = requantize_out_data;

  // Bits that nothing needs.
  wire unused = &{1'b0, rest_difference[6]};
endmodule
