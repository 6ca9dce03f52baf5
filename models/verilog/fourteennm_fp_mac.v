// Simulation model of the Stratix 10 floating-point DSP primitive. Part of Tapline (MIT licence).
// For simulators only: Quartus brings its own fourteennm_fp_mac, so keep this file from it.

// The model has no delays. This lets it run beside a testbench with a timescale or without.
`ifndef VERILATOR
`timescale 1ns / 1ps
`endif
// verilator lint_off TIMESCALEMOD

// Declares `q` as `d` behind one register, or as `d` itself when `clock` is NONE. A macro, unlike a
// submodule, keeps the model in one file and lets a simulator evaluate `d` only at clock edges.
`define FOURTEENNM_STAGE(label, width, clock, clear, q, d) \
  wire [width-1:0] q; \
  generate \
    if (clock == NONE) begin : label \
      assign q = d; \
    end else if (ASYNC_CLEAR) begin : label \
      reg [width-1:0] held; \
      assign q = held; \
      always @(posedge clk[clock] or posedge clr[clear]) \
        if (clr[clear]) held <= {width{1'b0}}; \
        else if (ena[clock]) held <= d; \
    end else begin : label \
      reg [width-1:0] held; \
      assign q = held; \
      always @(posedge clk[clock]) \
        if (ena[clock]) begin \
          if (SYNC_CLEAR && clr[clear]) held <= {width{1'b0}}; \
          else held <= d; \
        end \
    end \
  endgenerate

module fourteennm_fp_mac (
  input wire [31:0] ax, ay, az, chainin,
  input wire accumulate,
  input wire [2:0] clk,
  // An open enable is high, as in Intel's Arria 10 packages. Yosys has no tri1.
`ifdef YOSYS
  input wire [2:0] ena,
`else
  input tri1 [2:0] ena,
`endif
  input wire [1:0] clr,
  input wire dfxlfsrena, dfxmisrena,
  output wire [31:0] resulta, chainout,
  output wire mult_invalid, mult_overflow, mult_underflow, mult_inexact,
  output wire adder_invalid, adder_overflow, adder_underflow, adder_inexact,
  output wire dftout
);
  // Strings have room for 16 characters, in either case.
  parameter [127:0] operation_mode = "sp_mult_add";
  parameter [127:0] use_chainin = "false", adder_subtract = "false";
  parameter [127:0] clear_type = "none";

  parameter [127:0] ax_clock = "none", ay_clock = "none", az_clock = "none";
  parameter [127:0] mult_pipeline_clock = "none", mult_2nd_pipeline_clock = "none";
  parameter [127:0] ax_chainin_pl_clock = "none", ax_chainin_2nd_pl_clock = "none";
  parameter [127:0] accumulate_clock = "none", accum_pipeline_clock = "none";
  parameter [127:0] accum_2nd_pipeline_clock = "none", accum_adder_clock = "none";
  parameter [127:0] adder_input_clock = "none", output_clock = "none";

  // Accepted and ignored.
  parameter [255:0] lpm_type = "fourteennm_fp_mac";

  // ---- Reading the parameters

  localparam NONE = -1;

  // Upper and lower case differ in bit 5 alone.
  function is(input [127:0] text, input [127:0] word);
    is = (text | {16{8'h20}}) == (word | {16{8'h20}});
  endfunction

  function integer clock_index(input [127:0] selector);
    clock_index = selector == "0" ? 0 : selector == "1" ? 1 : selector == "2" ? 2 : NONE;
  endfunction

  localparam MULT = is(operation_mode, "sp_mult"), ADD = is(operation_mode, "sp_add");
  localparam MULT_ADD = is(operation_mode, "sp_mult_add");
  localparam MULT_ACC = is(operation_mode, "sp_mult_acc");
  localparam VECTOR_1 = is(operation_mode, "sp_vector1");
  localparam VECTOR_2 = is(operation_mode, "sp_vector2");
  localparam CHAINED = is(use_chainin, "true"), SUBTRACT = is(adder_subtract, "true");
  localparam ASYNC_CLEAR = is(clear_type, "aclr"), SYNC_CLEAR = is(clear_type, "sclr");

  localparam AX_CLOCK = clock_index(ax_clock);
  localparam AY_CLOCK = clock_index(ay_clock);
  localparam AZ_CLOCK = clock_index(az_clock);
  localparam MULT_1_CLOCK = clock_index(mult_pipeline_clock);
  localparam MULT_2_CLOCK = clock_index(mult_2nd_pipeline_clock);
  localparam TERM_1_CLOCK = clock_index(ax_chainin_pl_clock);
  localparam TERM_2_CLOCK = clock_index(ax_chainin_2nd_pl_clock);
  localparam ACCUM_CLOCK = clock_index(accumulate_clock);
  localparam ACCUM_1_CLOCK = clock_index(accum_pipeline_clock);
  localparam ACCUM_2_CLOCK = clock_index(accum_2nd_pipeline_clock);
  localparam ACCUM_3_CLOCK = clock_index(accum_adder_clock);
  localparam ADDER_CLOCK = MULT ? NONE : clock_index(adder_input_clock);
  localparam OUT_CLOCK = clock_index(output_clock);

  // A misspelt string would otherwise pass for the default and give plausible, wrong results.
  task require(input met, input [511:0] rule);
    if (!met) begin
      $display("ERROR: %m: fourteennm_fp_mac needs %0s", rule);
      $finish;
    end
  endtask

  function is_flag(input [127:0] text);
    is_flag = is(text, "true") || is(text, "false");
  endfunction

  function is_selector(input [127:0] text);
    is_selector = clock_index(text) != NONE || is(text, "none");
  endfunction

  localparam MODE_VALID = MULT || ADD || MULT_ADD || MULT_ACC || VECTOR_1 || VECTOR_2;
  localparam CLEAR_VALID = ASYNC_CLEAR || SYNC_CLEAR || is(clear_type, "none");
  localparam FLAGS_VALID = is_flag(use_chainin) && is_flag(adder_subtract);
  localparam SELECTORS_VALID =
    is_selector(ax_clock) && is_selector(ay_clock) && is_selector(az_clock) &&
    is_selector(mult_pipeline_clock) && is_selector(mult_2nd_pipeline_clock) &&
    is_selector(ax_chainin_pl_clock) && is_selector(ax_chainin_2nd_pl_clock) &&
    is_selector(accumulate_clock) && is_selector(accum_pipeline_clock) &&
    is_selector(accum_2nd_pipeline_clock) && is_selector(accum_adder_clock) &&
    is_selector(adder_input_clock) && is_selector(output_clock);

  generate
    if (!(MODE_VALID && CLEAR_VALID && FLAGS_VALID && SELECTORS_VALID)) begin : misspelt
      initial begin
        require(MODE_VALID, "operation_mode sp_{mult,add,mult_add,mult_acc,vector1,vector2}");
        require(CLEAR_VALID, "clear_type none, aclr or sclr");
        require(FLAGS_VALID, "each flag to be the string true or false");
        require(SELECTORS_VALID, "each *_clock to be the string none, 0, 1 or 2");
      end
    end
  endgenerate

  // ---- Arithmetic. An outcome has 36 bits: four flags above a binary32 value.

  localparam [3:0] EXACT = 4'b0000, INVALID = 4'b1000, INEXACT = 4'b0001;
  localparam [3:0] OVERFLOW = 4'b0100 | INEXACT, UNDERFLOW = 4'b0010 | INEXACT;
  localparam [30:0] ZERO = 31'h00000000, INFINITY = 31'h7f800000, NAN = 31'h7fc00000;

  // A subnormal operand counts as zero. Every NaN compares above INFINITY.
  function [30:0] flushed(input [30:0] magnitude);
    flushed = magnitude[30:23] == 8'd0 ? ZERO : magnitude;
  endfunction

  // Rounds 1.fraction * 2^(exponent - 127) to nearest even. The range is judged after rounding.
  function [35:0] rounded(input sign, input signed [9:0] exponent, input [46:0] fraction);
    reg half, beyond_half;
    reg signed [32:0] magnitude;
    begin
      half = fraction[23];
      beyond_half = |fraction[22:0];
      // A carry out of the fraction raises the exponent, as it should.
      magnitude = {exponent, fraction[46:24]} + {32'd0, half && (beyond_half || fraction[24])};
      if (magnitude < 33'sh00800000) rounded = {UNDERFLOW, sign, ZERO};
      else if (magnitude >= 33'sh7f800000) rounded = {OVERFLOW, sign, INFINITY};
      else rounded = {half || beyond_half ? INEXACT : EXACT, sign, magnitude[30:0]};
    end
  endfunction

  function [35:0] multiply(input [31:0] left, input [31:0] right);
    reg sign;
    reg [30:0] a, b;
    reg [47:0] product;
    reg signed [9:0] exponent;
    begin
      sign = left[31] ^ right[31];
      a = flushed(left[30:0]);
      b = flushed(right[30:0]);
      product = {1'b1, a[22:0]} * {1'b1, b[22:0]};
      exponent = {2'd0, a[30:23]} + {2'd0, b[30:23]} - 10'd127 + {9'd0, product[47]};
      if (!product[47]) product = product << 1;

      if (^{left, right} === 1'bx) multiply = 36'bx;
      else if (a > INFINITY || b > INFINITY) multiply = {EXACT, sign, NAN};
      else if (a == INFINITY || b == INFINITY)
        multiply = a == ZERO || b == ZERO ? {INVALID, sign, NAN} : {EXACT, sign, INFINITY};
      else if (a == ZERO || b == ZERO) multiply = {EXACT, sign, ZERO};
      else multiply = rounded(sign, exponent, product[46:0]);
    end
  endfunction

  // Adds, or subtracts if `opposed`, two normal magnitudes whose result is not zero.
  function [35:0] add_normal(input sign, input opposed, input [30:0] major, input [30:0] minor);
    reg [7:0] gap;
    reg [47:0] unaligned, aligned, sum;
    reg signed [9:0] exponent;
    integer step;
    begin
      gap = major[30:23] - minor[30:23];
      unaligned = {2'b01, minor[22:0], 23'd0};
      aligned = unaligned >> gap;
      // Bits that fell off the end still make the sum inexact.
      if (aligned << gap != unaligned) aligned[0] = 1'b1;
      sum = {2'b01, major[22:0], 23'd0} + (opposed ? -aligned : aligned);
      exponent = {2'd0, major[30:23]} + 10'd1;
      for (step = 16; step > 0; step = step >> 1)
        if (sum >> (48 - step) == 48'd0) begin
          sum = sum << step;
          exponent = exponent - step[9:0];
        end
      add_normal = rounded(sign, exponent, sum[46:0]);
    end
  endfunction

  function [35:0] add(input [31:0] left, input [31:0] right);
    reg sign, opposed;
    reg [30:0] major, minor;
    begin
      opposed = left[31] ^ right[31];
      {sign, major, minor} = left[30:0] >= right[30:0] ? {left, right[30:0]} : {right, left[30:0]};
      major = flushed(major);
      minor = flushed(minor);

      if (^{left, right} === 1'bx) add = 36'bx;
      else if (major > INFINITY) add = {EXACT, 1'b0, NAN};
      else if (opposed && minor == INFINITY) add = {INVALID, 1'b0, NAN};
      else if (opposed && major == minor) add = {EXACT, 1'b0, ZERO};
      else if (major == INFINITY || minor == ZERO) add = {EXACT, sign, major};
      else add = add_normal(sign, opposed, major, minor);
    end
  endfunction

  // ---- Input registers, cleared by clr[0]. A suffix counts the stages passed, from 0.

  // An open control acts as 0; an unknown one stays unknown.
  function driven(input pin);
    driven = pin === 1'bx ? 1'bx : pin === 1'b1;
  endfunction

  wire accum_pin = driven(accumulate);

  `FOURTEENNM_STAGE(ax_input, 32, AX_CLOCK, 0, ax_0, ax)
  `FOURTEENNM_STAGE(ay_input, 32, AY_CLOCK, 0, ay_0, ay)
  `FOURTEENNM_STAGE(az_input, 32, AZ_CLOCK, 0, az_0, az)
  `FOURTEENNM_STAGE(accum_input, 1, ACCUM_CLOCK, 0, accum_0, accum_pin)

  // ---- Pipeline and output registers, cleared by clr[1]

  `FOURTEENNM_STAGE(mult_first, 36, MULT_1_CLOCK, 1, product_1, ADD ? 36'd0 : multiply(ay_0, az_0))
  `FOURTEENNM_STAGE(mult_second, 36, MULT_2_CLOCK, 1, product_2, product_1)

  `FOURTEENNM_STAGE(term_first, 32, TERM_1_CLOCK, 1, term_1, CHAINED ? chainin : ax_0)
  `FOURTEENNM_STAGE(term_second, 32, TERM_2_CLOCK, 1, term_2, term_1)

  `FOURTEENNM_STAGE(accum_first, 1, ACCUM_1_CLOCK, 1, accum_1, accum_0)
  `FOURTEENNM_STAGE(accum_second, 1, ACCUM_2_CLOCK, 1, accum_2, accum_1)
  `FOURTEENNM_STAGE(accum_adder, 1, ACCUM_3_CLOCK, 1, accum_3, accum_2)

  // The multiplier's flags travel with the adder's left operand.
  `FOURTEENNM_STAGE(adder_left, 36, ADDER_CLOCK, 1, left_3,
    ADD ? {EXACT, ay_0} : VECTOR_2 ? {EXACT, ax_0} : product_2)
  `FOURTEENNM_STAGE(adder_right, 32, ADDER_CLOCK, 1, right_3, ADD ? ax_0 : term_2)

  // Feedback skips the adder's input register. Without an output register there is none.
  wire [31:0] addend = !MULT_ACC ? right_3 : OUT_CLOCK == NONE ? 32'bx : resulta;
  wire adding = MULT_ACC ? accum_3 : ADD || MULT_ADD || (CHAINED && !MULT);

  `FOURTEENNM_STAGE(sum_output, 40, OUT_CLOCK, 1, result_4,
    {left_3[35:32],
     adding ? add(left_3[31:0], {addend[31] ^ SUBTRACT, addend[30:0]}) : {EXACT, left_3[31:0]}})

  assign resulta = result_4[31:0];
  assign {adder_invalid, adder_overflow, adder_underflow, adder_inexact} = result_4[35:32];
  assign {mult_invalid, mult_overflow, mult_underflow, mult_inexact} =
    VECTOR_2 ? product_2[35:32] : result_4[39:36];
  assign chainout = VECTOR_1 ? ax_0 : VECTOR_2 ? product_2[31:0] : resulta;
  assign dftout = 1'b0;

`ifdef VERILATOR
  // What some configuration leaves unread. The linter exempts a signal of this name.
  wire unused = &{1'b0, clk, ena, clr, dfxlfsrena, dfxmisrena, lpm_type};
`endif
endmodule

`undef FOURTEENNM_STAGE
