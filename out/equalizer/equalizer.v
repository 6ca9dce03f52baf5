// Written by Tapline from the design "equalizer". A new build replaces this file.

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
  reg  signed [26:0] history10_ram [0:15];          // s27.24
  reg  signed [26:0] history20_ram [0:15];          // s27.24
  reg  signed [26:0] accumulator_dsp_ay_rom [0:31]; // s27
  reg  signed [26:0] history1;                      // s27.24
  reg  [3:0]         ring9_address;
  reg                ring9_filled;
  reg  signed [26:0] history10_read;                // s27.24
  reg                history10_cleared;
  reg  signed [26:0] history11;                     // s27.24
  reg  signed [26:0] history20_read;                // s27.24
  reg  signed [26:0] history21;                     // s27.24
  reg  [1:0]         sum_d1;
  reg                first;
  reg  [2:0]         step;
  reg  [4:0]         slot;
  reg  signed [30:0] rounded;                       // s31.24
  reg                first_d1;
  reg                first_d2;
  reg                first_d3;
  reg                first_d4;
  reg                first_d5;
  reg                first_d6;
  reg                first_d7;
  reg                done;
  reg  signed [26:0] out_data_i;                    // s27.24
  reg                finished_d1;
  wire [54:0]        accumulator_dsp_resulta;

  integer i;

  initial begin
    accumulator_dsp_ay_rom[0] = 27'd33640545;
    accumulator_dsp_ay_rom[1] = -27'sd66442647;
    accumulator_dsp_ay_rom[2] = 27'd32812423;
    accumulator_dsp_ay_rom[3] = 27'd66444551;
    accumulator_dsp_ay_rom[4] = -27'sd32896631;
    accumulator_dsp_ay_rom[5] = 27'd33138104;
    accumulator_dsp_ay_rom[6] = -27'sd63905818;
    accumulator_dsp_ay_rom[7] = 27'd31119725;
    accumulator_dsp_ay_rom[8] = 27'd63905818;
    accumulator_dsp_ay_rom[9] = -27'sd30703397;
    accumulator_dsp_ay_rom[10] = 27'd34532361;
    accumulator_dsp_ay_rom[11] = -27'sd54928611;
    accumulator_dsp_ay_rom[12] = 27'd26712237;
    accumulator_dsp_ay_rom[13] = 27'd54928611;
    accumulator_dsp_ay_rom[14] = -27'sd27690166;
    accumulator_dsp_ay_rom[15] = 27'd29119302;
    accumulator_dsp_ay_rom[16] = -27'sd11617109;
    accumulator_dsp_ay_rom[17] = 27'd5819493;
    accumulator_dsp_ay_rom[18] = 27'd17644363;
    accumulator_dsp_ay_rom[19] = -27'sd7411617;
    for (i = 20; i < 32; i = i + 1) accumulator_dsp_ay_rom[i] = 27'd0;
  end

  wire write = in_valid | done;
  wire signed [26:0] rounded_choice = ($signed(rounded[30:26]) < -5'sd1) ? 27'sh4000000 // s27.24
      : rounded[26:0];
  wire signed [26:0] out_data_next = (5'sd0 < $signed(rounded[30:26])) ? 27'd67108863 // s27.24
      : rounded_choice;
  wire signed [26:0] written = done ? out_data_next : {{2{in_data[23]}}, {in_data, 1'b0}}; // s27.24
  wire ring9_address_equal = ring9_address == 4'd8;
  wire [3:0] history20_read_address = ring9_address_equal ? 4'd0 : ring9_address + 4'd1;
  wire signed [26:0] history10 = history10_cleared ? 27'd0 : history10_read; // s27.24
  wire signed [26:0] history20 = history10_cleared ? 27'd0 : history20_read; // s27.24
  wire finished = done & (sum_d1 == 2'd3);
  wire [3:0] step_sum = {1'b0, step} + {3'b0, first | (step != 3'd0)};
  reg signed [26:0] accumulator_dsp_ax; // s27.24
  always @*
    case (step)
      3'd0: accumulator_dsp_ax = history1;
      3'd1: accumulator_dsp_ax = history11;
      3'd2: accumulator_dsp_ax = history21;
      3'd3: accumulator_dsp_ax = history10;
      default: accumulator_dsp_ax = history20;
    endcase
  wire signed [54:0] accumulator = accumulator_dsp_resulta; // s55.49
  wire [24:0] accumulator_dsp_choice = accumulator_dsp_resulta[25] ? 25'd16777216
      : 25'd16777215;
  wire signed [55:0] accumulator_sum = {accumulator[54], accumulator} // s56.49
      + {31'b0, accumulator_dsp_choice};
  wire [3:0] ring9_address_next = (ring9_address == 4'd8) ? 4'd0 : ring9_address + 4'd1;
  wire [2:0] step_next = (step == 3'd4) ? 3'd0 : step_sum[2:0];
  wire [4:0] slot_next = (slot == 5'd19) ? 5'd0 : slot + 5'd1;
  wire signed [26:0] accumulator_dsp_ay = accumulator_dsp_ay_rom[slot];
  wire accumulator_dsp_accumulate = ~first;

  always @(posedge clk) begin
    if (write) history10_ram[ring9_address] <= history1;
  end

  always @(posedge clk) begin
    if (write) history20_ram[ring9_address] <= history11;
  end

  always @(posedge clk) begin
    if (rst) begin
      history1 <= 27'd0;
      ring9_address <= 4'd0;
      ring9_filled <= 1'b0;
      history11 <= 27'd0;
      history21 <= 27'd0;
    end else if (write) begin
      history1 <= written;
      ring9_address <= ring9_address_next;
      ring9_filled <= ring9_filled | ring9_address_equal;
      history11 <= history10;
      history21 <= history20;
    end
  end

  always @(posedge clk) begin
    if (write) begin
      history10_read <= history10_ram[history20_read_address];
      history20_read <= history20_ram[history20_read_address];
    end
  end

  always @(posedge clk) begin
    if (rst | ~(ring9_filled | ring9_address_equal)) begin
      history10_cleared <= 1'b1;
    end else if (write) begin
      history10_cleared <= 1'b0;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      sum_d1 <= 2'd0;
    end else if (done) begin
      sum_d1 <= sum_d1 + 2'd1;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      first <= 1'b0;
      step <= 3'd0;
      first_d1 <= 1'b0;
      first_d2 <= 1'b0;
      first_d3 <= 1'b0;
      first_d4 <= 1'b0;
      first_d5 <= 1'b0;
      first_d6 <= 1'b0;
      first_d7 <= 1'b0;
      done <= 1'b0;
      finished_d1 <= 1'b0;
    end else begin
      first <= write & ~finished;
      step <= step_next;
      first_d1 <= first;
      first_d2 <= first_d1;
      first_d3 <= first_d2;
      first_d4 <= first_d3;
      first_d5 <= first_d4;
      first_d6 <= first_d5;
      first_d7 <= first_d6;
      done <= first_d7;
      finished_d1 <= finished;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      slot <= 5'd0;
    end else if (first | (step != 3'd0)) begin
      slot <= slot_next;
    end
  end

  always @(posedge clk) begin
    rounded <= accumulator_sum[55:25];
    out_data_i <= out_data_next;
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
    .ena        ({1'b1, 1'b1, 1'b1}),
    .clr        ({1'b0, 1'b0}),
    .ax         (accumulator_dsp_ax),
    .ay         (accumulator_dsp_ay),
    .accumulate (accumulator_dsp_accumulate),
    .resulta    (accumulator_dsp_resulta)
  );
  // verilator lint_on PINMISSING

  assign out_valid = finished_d1;
  assign out_data = out_data_i;

  // Bits that nothing needs.
  wire unused = &{1'b0, step_sum[3], accumulator_sum[24:0]};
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
