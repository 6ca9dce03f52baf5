// Written by Tapline from the design "multichannel". A new build replaces this file.

// One file holds the whole design.
// verilator lint_off DECLFILENAME

// Stage "shared", from multichannel.ts:4: 64 taps, systolic, folded, 32 products, shared over 8 clocks
// Latency: 17 clocks
module multichannel_shared (
  input  wire               clk,       // clock
  input  wire               rst,       // reset, active high
  input  wire               in_valid,  // u1
  input  wire signed [15:0] in_data,   // s16.15
  output wire               out_valid, // u1
  output wire signed [34:0] out_data   // s35.33
);
  reg  signed [15:0] sample_ram [0:63];                  // s16.15
  reg  signed [15:0] mirrored_sample_ram [0:63];         // s16.15
  reg  signed [15:0] sample_ram_2 [0:63];                // s16.15
  reg  signed [15:0] mirrored_sample_ram_2 [0:63];       // s16.15
  reg  signed [15:0] sample_ram_3 [0:63];                // s16.15
  reg  signed [15:0] mirrored_sample_ram_3 [0:63];       // s16.15
  reg  signed [15:0] sample_ram_4 [0:63];                // s16.15
  reg  signed [15:0] mirrored_sample_ram_4 [0:63];       // s16.15
  reg  signed [15:0] history64_ram [0:63];               // s16.15
  reg  signed [15:0] history128_ram [0:63];              // s16.15
  reg  signed [15:0] history192_ram [0:63];              // s16.15
  reg  signed [15:0] history256_ram [0:63];              // s16.15
  reg  signed [15:0] history320_ram [0:63];              // s16.15
  reg  signed [15:0] history384_ram [0:63];              // s16.15
  reg  signed [15:0] history448_ram [0:63];              // s16.15
  reg  [9:0]         written;
  reg  [2:0]         clock_in_phase;
  reg  [9:0]         trigger;
  reg  [8:0]         age;
  reg                phase_done_d1;
  reg                phase_done_d2;
  reg                phase_done_d3;
  reg                done;
  reg                chain0_dsp1_accumulate_pre4;
  reg                chain0_dsp1_accumulate_pre3;
  reg                chain0_dsp1_accumulate_pre2;
  reg                chain0_dsp1_accumulate_pre1;
  reg                chain0_dsp1_accumulate;
  reg  [2:0]         clock_in_phase_d1;
  reg  [5:0]         clock_in_phase_d2;
  reg  [8:0]         age_d1;
  reg  [8:0]         age_d2;
  reg  [9:0]         trigger_d1;
  reg  [9:0]         trigger_d2;
  reg  [5:0]         sample_read_address_pre1;
  reg                sample_cleared_clear_pre1;
  reg  signed [15:0] sample_read;                        // s16.15
  reg                sample_cleared;
  reg  [5:0]         clock_in_phase_difference_d1;
  reg  [5:0]         mirrored_sample_read_address_pre1;
  reg                mirrored_sample_cleared_clear_pre1;
  reg  signed [15:0] mirrored_sample_read;               // s16.15
  reg                mirrored_sample_cleared;
  reg  signed [15:0] sample_read_2;                      // s16.15
  reg  signed [15:0] mirrored_sample_read_2;             // s16.15
  reg  [5:0]         sample_read_address;
  reg                sample_cleared_clear;
  reg  signed [15:0] sample_read_3;                      // s16.15
  reg                sample_cleared_2;
  reg  [5:0]         mirrored_sample_read_address;
  reg                mirrored_sample_cleared_clear;
  reg  signed [15:0] mirrored_sample_read_3;             // s16.15
  reg                mirrored_sample_cleared_2;
  reg  signed [15:0] sample_read_4;                      // s16.15
  reg  signed [15:0] mirrored_sample_read_4;             // s16.15
  reg  [2:0]         clock_in_phase_d2_2;
  reg  [2:0]         clock_in_phase_d3;
  reg  [2:0]         clock_in_phase_d4;
  reg  [2:0]         clock_in_phase_d5;
  reg  [5:0]         ring64_address;
  reg                ring64_filled;
  reg  signed [15:0] history64_read;                     // s16.15
  reg                history64_cleared;
  reg  signed [15:0] history128_read;                    // s16.15
  reg  signed [15:0] history192_read;                    // s16.15
  reg  signed [15:0] history256_read;                    // s16.15
  reg  signed [15:0] history320_read;                    // s16.15
  reg  signed [15:0] history384_read;                    // s16.15
  reg  signed [15:0] history448_read;                    // s16.15
  reg                done_d1;
  reg                done_d2;
  reg                done_d3;
  reg                done_d4;
  reg                done_d5;
  wire [63:0]        chain0_dsp0_chainout;
  wire [34:0]        chain0_sum;

  wire chain0_dsp1_accumulate_next = clock_in_phase != 3'd0;
  wire running = ($signed(trigger - written) < 10'sd0) | chain0_dsp1_accumulate_next;
  wire phase_done = running & (clock_in_phase == 3'd7);
  wire [9:0] age_sum = {1'b0, age} + 10'd1;
  wire [5:0] clock_in_phase_d1_2 = {clock_in_phase_d1, 3'd0};
  wire signed [15:0] sample = sample_cleared ? 16'd0 : sample_read; // s16.15
  wire signed [15:0] mirrored_sample = mirrored_sample_cleared ? 16'd0 : mirrored_sample_read; // s16.15
  wire signed [15:0] sample_2 = sample_cleared ? 16'd0 : sample_read_2; // s16.15
  wire signed [15:0] mirrored_sample_2 = mirrored_sample_cleared ? 16'd0 // s16.15
      : mirrored_sample_read_2;
  wire signed [15:0] sample_3 = sample_cleared_2 ? 16'd0 : sample_read_3; // s16.15
  wire signed [15:0] mirrored_sample_3 = mirrored_sample_cleared_2 ? 16'd0 // s16.15
      : mirrored_sample_read_3;
  wire signed [15:0] sample_4 = sample_cleared_2 ? 16'd0 : sample_read_4; // s16.15
  wire signed [15:0] mirrored_sample_4 = mirrored_sample_cleared_2 ? 16'd0 // s16.15
      : mirrored_sample_read_4;
  wire [5:0] history448_read_address = ring64_address + 6'd1;
  wire ring64_address_equal = ring64_address == 6'd63;
  wire signed [15:0] history64 = history64_cleared ? 16'd0 : history64_read; // s16.15
  wire signed [15:0] history128 = history64_cleared ? 16'd0 : history128_read; // s16.15
  wire signed [15:0] history192 = history64_cleared ? 16'd0 : history192_read; // s16.15
  wire signed [15:0] history256 = history64_cleared ? 16'd0 : history256_read; // s16.15
  wire signed [15:0] history320 = history64_cleared ? 16'd0 : history320_read; // s16.15
  wire signed [15:0] history384 = history64_cleared ? 16'd0 : history384_read; // s16.15
  wire signed [15:0] history448 = history64_cleared ? 16'd0 : history448_read; // s16.15
  wire [8:0] age_next = age_sum[9] ? 9'd511 : age_sum[8:0];

  always @(posedge clk) begin
    if (in_valid) sample_ram[written[5:0]] <= in_data;
  end

  always @(posedge clk) begin
    if (in_valid) mirrored_sample_ram[written[5:0]] <= history448;
  end

  always @(posedge clk) begin
    if (in_valid) sample_ram_2[written[5:0]] <= history64;
  end

  always @(posedge clk) begin
    if (in_valid) mirrored_sample_ram_2[written[5:0]] <= history384;
  end

  always @(posedge clk) begin
    if (in_valid) sample_ram_3[written[5:0]] <= history128;
  end

  always @(posedge clk) begin
    if (in_valid) mirrored_sample_ram_3[written[5:0]] <= history320;
  end

  always @(posedge clk) begin
    if (in_valid) sample_ram_4[written[5:0]] <= history192;
  end

  always @(posedge clk) begin
    if (in_valid) mirrored_sample_ram_4[written[5:0]] <= history256;
  end

  always @(posedge clk) begin
    if (in_valid) history64_ram[ring64_address] <= in_data;
  end

  always @(posedge clk) begin
    if (in_valid) history128_ram[ring64_address] <= history64;
  end

  always @(posedge clk) begin
    if (in_valid) history192_ram[ring64_address] <= history128;
  end

  always @(posedge clk) begin
    if (in_valid) history256_ram[ring64_address] <= history192;
  end

  always @(posedge clk) begin
    if (in_valid) history320_ram[ring64_address] <= history256;
  end

  always @(posedge clk) begin
    if (in_valid) history384_ram[ring64_address] <= history320;
  end

  always @(posedge clk) begin
    if (in_valid) history448_ram[ring64_address] <= history384;
  end

  always @(posedge clk) begin
    if (rst) begin
      written <= 10'd0;
      ring64_address <= 6'd0;
      ring64_filled <= 1'b0;
    end else if (in_valid) begin
      written <= written + 10'd1;
      ring64_address <= ring64_address + 6'd1;
      ring64_filled <= ring64_filled | ring64_address_equal;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      clock_in_phase <= 3'd0;
    end else if (running) begin
      clock_in_phase <= clock_in_phase + 3'd1;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      trigger <= 10'd0;
      age <= 9'd0;
    end else if (phase_done) begin
      trigger <= trigger + 10'd1;
      age <= age_next;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      phase_done_d1 <= 1'b0;
      phase_done_d2 <= 1'b0;
      phase_done_d3 <= 1'b0;
      done <= 1'b0;
      done_d1 <= 1'b0;
      done_d2 <= 1'b0;
      done_d3 <= 1'b0;
      done_d4 <= 1'b0;
      done_d5 <= 1'b0;
    end else begin
      phase_done_d1 <= phase_done;
      phase_done_d2 <= phase_done_d1;
      phase_done_d3 <= phase_done_d2;
      done <= phase_done_d3;
      done_d1 <= done;
      done_d2 <= done_d1;
      done_d3 <= done_d2;
      done_d4 <= done_d3;
      done_d5 <= done_d4;
    end
  end

  always @(posedge clk) begin
    chain0_dsp1_accumulate_pre4 <= chain0_dsp1_accumulate_next;
    chain0_dsp1_accumulate_pre3 <= chain0_dsp1_accumulate_pre4;
    chain0_dsp1_accumulate_pre2 <= chain0_dsp1_accumulate_pre3;
    chain0_dsp1_accumulate_pre1 <= chain0_dsp1_accumulate_pre2;
    chain0_dsp1_accumulate <= chain0_dsp1_accumulate_pre1;
    clock_in_phase_d1 <= clock_in_phase;
    clock_in_phase_d2 <= clock_in_phase_d1_2;
    age_d1 <= age;
    age_d2 <= age_d1;
    trigger_d1 <= trigger;
    trigger_d2 <= trigger_d1;
    sample_read_address_pre1 <= trigger_d2[5:0] - clock_in_phase_d2;
    sample_cleared_clear_pre1 <= age_d2 < {3'b0, clock_in_phase_d2};
    sample_read <= sample_ram[sample_read_address_pre1];
    clock_in_phase_difference_d1 <= 6'd56 - clock_in_phase_d1_2;
    mirrored_sample_read_address_pre1 <= trigger_d2[5:0] - clock_in_phase_difference_d1;
    mirrored_sample_cleared_clear_pre1 <= age_d2 < {3'b0, clock_in_phase_difference_d1};
    mirrored_sample_read <= mirrored_sample_ram[mirrored_sample_read_address_pre1];
    sample_read_2 <= sample_ram_2[sample_read_address_pre1];
    mirrored_sample_read_2 <= mirrored_sample_ram_2[mirrored_sample_read_address_pre1];
    sample_read_address <= sample_read_address_pre1;
    sample_cleared_clear <= sample_cleared_clear_pre1;
    sample_read_3 <= sample_ram_3[sample_read_address];
    mirrored_sample_read_address <= mirrored_sample_read_address_pre1;
    mirrored_sample_cleared_clear <= mirrored_sample_cleared_clear_pre1;
    mirrored_sample_read_3 <= mirrored_sample_ram_3[mirrored_sample_read_address];
    sample_read_4 <= sample_ram_4[sample_read_address];
    mirrored_sample_read_4 <= mirrored_sample_ram_4[mirrored_sample_read_address];
    clock_in_phase_d2_2 <= clock_in_phase_d1;
    clock_in_phase_d3 <= clock_in_phase_d2_2;
    clock_in_phase_d4 <= clock_in_phase_d3;
    clock_in_phase_d5 <= clock_in_phase_d4;
  end

  always @(posedge clk) begin
    if (sample_cleared_clear_pre1) begin
      sample_cleared <= 1'b1;
    end else begin
      sample_cleared <= 1'b0;
    end
  end

  always @(posedge clk) begin
    if (mirrored_sample_cleared_clear_pre1) begin
      mirrored_sample_cleared <= 1'b1;
    end else begin
      mirrored_sample_cleared <= 1'b0;
    end
  end

  always @(posedge clk) begin
    if (sample_cleared_clear) begin
      sample_cleared_2 <= 1'b1;
    end else begin
      sample_cleared_2 <= 1'b0;
    end
  end

  always @(posedge clk) begin
    if (mirrored_sample_cleared_clear) begin
      mirrored_sample_cleared_2 <= 1'b1;
    end else begin
      mirrored_sample_cleared_2 <= 1'b0;
    end
  end

  always @(posedge clk) begin
    if (in_valid) begin
      history64_read <= history64_ram[history448_read_address];
      history128_read <= history128_ram[history448_read_address];
      history192_read <= history192_ram[history448_read_address];
      history256_read <= history256_ram[history448_read_address];
      history320_read <= history320_ram[history448_read_address];
      history384_read <= history384_ram[history448_read_address];
      history448_read <= history448_ram[history448_read_address];
    end
  end

  always @(posedge clk) begin
    if (rst | ~(ring64_filled | ring64_address_equal)) begin
      history64_cleared <= 1'b1;
    end else if (in_valid) begin
      history64_cleared <= 1'b0;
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
    .ena      ({1'b1, 1'b1, 1'b1}),
    .clr      ({1'b0, 1'b0}),
    .coefsela (clock_in_phase_d4),
    .ay       (sample),
    .az       (mirrored_sample),
    .coefselb (clock_in_phase_d4),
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
    .ena        ({1'b1, 1'b1, 1'b1}),
    .clr        ({1'b0, 1'b0}),
    .coefsela   (clock_in_phase_d5),
    .ay         (sample_3),
    .az         (mirrored_sample_3),
    .coefselb   (clock_in_phase_d5),
    .by         (sample_4),
    .bz         (mirrored_sample_4),
    .accumulate (chain0_dsp1_accumulate),
    .chainin    (chain0_dsp0_chainout),
    .resulta    (chain0_sum)
  );
  // verilator lint_on PINMISSING

  assign out_valid = done_d5;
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
  reg  signed [15:0] out_data_ram [0:7];   // s16.15
  reg  [2:0]         tail;
  reg  [2:0]         head;
  reg                out_valid_i;
  reg  signed [15:0] out_data_i;           // s16.15
  reg  [2:0]         rest;
  wire               shared_x_out_valid;
  wire signed [34:0] shared_x_out_data;    // s35.33
  wire               requantize_out_valid;
  wire signed [15:0] requantize_out_data;  // s16.15

  wire has_room = $unsigned(tail - head) < 3'd4;
  wire ready = (rest == 3'd0) & has_room;
  wire accepted = in_valid & ready;
  wire load = (head != tail) & (~out_valid_i | out_ready);
  wire signed [3:0] rest_difference = {1'b0, rest} - {3'b0, rest != 3'd0};
  wire [2:0] rest_next = accepted ? 3'd7 : rest_difference[2:0];

  always @(posedge clk) begin
    if (requantize_out_valid) out_data_ram[tail] <= requantize_out_data;
  end

  always @(posedge clk) begin
    if (rst) begin
      tail <= 3'd0;
    end else if (requantize_out_valid) begin
      tail <= tail + 3'd1;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      head <= 3'd0;
    end else if (load) begin
      head <= head + 3'd1;
    end
  end

  always @(posedge clk) begin
    if (rst) begin
      out_valid_i <= 1'b0;
      rest <= 3'd0;
    end else begin
      out_valid_i <= load | (out_valid_i & ~out_ready);
      rest <= rest_next;
    end
  end

  always @(posedge clk) begin
    if (load) out_data_i <= out_data_ram[head];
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

  // Bits that nothing needs.
  wire unused = &{1'b0, rest_difference[3]};
endmodule
