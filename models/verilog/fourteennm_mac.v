// Simulation model of the Stratix 10 fixed-point DSP primitive. Part of Tapline (MIT licence).
// For simulators only: Quartus brings its own fourteennm_mac, so keep this file out of its project.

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

// The low `width` bits of `bits` as a 32-bit two's complement operand.
`define FOURTEENNM_OPERAND(bits, width, is_signed) \
  {{(32 - width){is_signed && bits[width-1]}}, bits[width-1:0]}

module fourteennm_mac (
  ax, ay, az, bx, by, bz, coefsela, coefselb, scanin, chainin,
  sub, negate, accumulate, loadconst, clk, ena, clr, dfxlfsrena, dfxmisrena,
  resulta, resultb, scanout, chainout, dftout
);
  // Strings have room for 16 characters, in either case.
  parameter [127:0] operation_mode = "m18x18_sumof2";
  parameter [127:0] clear_type = "none";

  parameter integer ax_width = 16, ay_scan_in_width = 16, az_width = 1;
  parameter integer bx_width = 16, by_width = 16, bz_width = 1;
  parameter integer result_a_width = 64, result_b_width = 1, scan_out_width = 1;

  parameter [127:0] signed_max = "false", signed_may = "false";
  parameter [127:0] signed_mbx = "false", signed_mby = "false";
  parameter [127:0] operand_source_max = "input", operand_source_may = "input";
  parameter [127:0] operand_source_mbx = "input", operand_source_mby = "input";
  parameter [127:0] preadder_subtract_a = "false", preadder_subtract_b = "false";
  parameter [127:0] ay_use_scan_in = "false", by_use_scan_in = "false";
  parameter [127:0] delay_scan_out_ay = "false", delay_scan_out_by = "false";
  parameter [127:0] use_chainadder = "false", enable_double_accum = "false";

  parameter integer load_const_value = 0;
  parameter integer coef_a_0 = 0, coef_a_1 = 0, coef_a_2 = 0, coef_a_3 = 0;
  parameter integer coef_a_4 = 0, coef_a_5 = 0, coef_a_6 = 0, coef_a_7 = 0;
  parameter integer coef_b_0 = 0, coef_b_1 = 0, coef_b_2 = 0, coef_b_3 = 0;
  parameter integer coef_b_4 = 0, coef_b_5 = 0, coef_b_6 = 0, coef_b_7 = 0;

  parameter [127:0] ax_clock = "none", ay_scan_in_clock = "none", az_clock = "none";
  parameter [127:0] bx_clock = "none", by_clock = "none", bz_clock = "none";
  parameter [127:0] coef_sel_a_clock = "none", coef_sel_b_clock = "none";
  parameter [127:0] sub_clock = "none", negate_clock = "none";
  parameter [127:0] accumulate_clock = "none", load_const_clock = "none";
  parameter [127:0] accum_pipeline_clock = "none", load_const_pipeline_clock = "none";
  parameter [127:0] accum_2nd_pipeline_clock = "none", load_const_2nd_pipeline_clock = "none";
  parameter [127:0] input_pipeline_clock = "none", second_pipeline_clock = "none";
  parameter [127:0] input_systolic_clock = "none", output_clock = "none";

  // Accepted and ignored.
  parameter [127:0] chainout_clock = "none", lpm_type = "fourteennm_mac";
  parameter integer chain_inout_width = 64;

  // ---- Ports

  // Vendor tools give an unused port a width of 0 or 1.
  localparam AX_BITS = ax_width > 0 ? ax_width : 1;
  localparam AY_BITS = ay_scan_in_width > 0 ? ay_scan_in_width : 1;
  localparam AZ_BITS = az_width > 0 ? az_width : 1;
  localparam BX_BITS = bx_width > 0 ? bx_width : 1;
  localparam BY_BITS = by_width > 0 ? by_width : 1;
  localparam BZ_BITS = bz_width > 0 ? bz_width : 1;
  localparam RESULT_A_BITS = result_a_width > 0 ? result_a_width : 1;
  localparam RESULT_B_BITS = result_b_width > 0 ? result_b_width : 1;
  localparam SCAN_OUT_BITS = scan_out_width > 0 ? scan_out_width : 1;

  input wire [AX_BITS-1:0] ax;
  input wire [AY_BITS-1:0] ay, scanin;
  input wire [AZ_BITS-1:0] az;
  input wire [BX_BITS-1:0] bx;
  input wire [BY_BITS-1:0] by;
  input wire [BZ_BITS-1:0] bz;
  input wire [2:0] coefsela, coefselb;
  input wire [63:0] chainin;
  input wire sub, negate, accumulate, loadconst;
  input wire [2:0] clk;
  // An open enable is high, as in Intel's Arria 10 packages. Yosys has no tri1.
`ifdef YOSYS
  input wire [2:0] ena;
`else
  input tri1 [2:0] ena;
`endif
  input wire [1:0] clr;
  input wire dfxlfsrena, dfxmisrena;
  output wire [RESULT_A_BITS-1:0] resulta;
  output wire [RESULT_B_BITS-1:0] resultb;
  output wire [SCAN_OUT_BITS-1:0] scanout;
  output wire [63:0] chainout;
  output wire dftout;

  // ---- Reading the parameters

  localparam NONE = -1;

  // Upper and lower case differ in bit 5 alone.
  function is(input [127:0] text, input [127:0] word);
    is = (text | {16{8'h20}}) == (word | {16{8'h20}});
  endfunction

  function integer clock_index(input [127:0] selector);
    clock_index = selector == "0" ? 0 : selector == "1" ? 1 : selector == "2" ? 2 : NONE;
  endfunction

  localparam FULL = is(operation_mode, "m18x18_full");
  localparam SUM_OF_2 = is(operation_mode, "m18x18_sumof2");
  localparam PLUS_36 = is(operation_mode, "m18x18_plus36");
  localparam SYSTOLIC = is(operation_mode, "m18x18_systolic");
  localparam WIDE = is(operation_mode, "m27x27");
  localparam ASYNC_CLEAR = is(clear_type, "aclr"), SYNC_CLEAR = is(clear_type, "sclr");

  localparam AX_SIGNED = is(signed_max, "true"), AY_SIGNED = is(signed_may, "true");
  localparam BX_SIGNED = is(signed_mbx, "true"), BY_SIGNED = is(signed_mby, "true");
  localparam A_COEF = is(operand_source_max, "coef"), B_COEF = is(operand_source_mbx, "coef");
  localparam A_PREADD = is(operand_source_may, "preadder");
  localparam B_PREADD = is(operand_source_mby, "preadder");
  localparam A_PRESUB = is(preadder_subtract_a, "true"), B_PRESUB = is(preadder_subtract_b, "true");
  localparam AY_SCANNED = is(ay_use_scan_in, "true"), BY_SCANNED = is(by_use_scan_in, "true");
  localparam CHAINED = is(use_chainadder, "true");

  localparam AX_CLOCK = clock_index(ax_clock), BX_CLOCK = clock_index(bx_clock);
  localparam AY_CLOCK = clock_index(ay_scan_in_clock), BY_CLOCK = clock_index(by_clock);
  localparam AZ_CLOCK = clock_index(az_clock), BZ_CLOCK = clock_index(bz_clock);
  localparam SEL_A_CLOCK = clock_index(coef_sel_a_clock);
  localparam SEL_B_CLOCK = clock_index(coef_sel_b_clock);
  localparam SUB_CLOCK = clock_index(sub_clock), NEGATE_CLOCK = clock_index(negate_clock);
  localparam ACCUM_CLOCK = clock_index(accumulate_clock);
  localparam ACCUM_1_CLOCK = clock_index(accum_pipeline_clock);
  localparam ACCUM_2_CLOCK = clock_index(accum_2nd_pipeline_clock);
  localparam LOAD_CLOCK = clock_index(load_const_clock);
  localparam LOAD_1_CLOCK = clock_index(load_const_pipeline_clock);
  localparam LOAD_2_CLOCK = clock_index(load_const_2nd_pipeline_clock);
  localparam PIPE_1_CLOCK = clock_index(input_pipeline_clock);
  localparam PIPE_2_CLOCK = clock_index(second_pipeline_clock);
  localparam OUT_CLOCK = clock_index(output_clock);

  // Registers that exist only with some feature, most of them on a borrowed clock.
  localparam TOP_DELAY_CLOCK = is(delay_scan_out_ay, "true") ? AY_CLOCK : NONE;
  localparam BOTTOM_DELAY_CLOCK = is(delay_scan_out_by, "true") ? BY_CLOCK : NONE;
  localparam SYSTOLIC_CLOCK = SYSTOLIC ? clock_index(input_systolic_clock) : NONE;
  localparam CHAIN_CLOCK = SYSTOLIC && CHAINED ? OUT_CLOCK : NONE;
  localparam DOUBLE_CLOCK = is(enable_double_accum, "true") ? OUT_CLOCK : NONE;
  localparam OUT_B_CLOCK = FULL ? OUT_CLOCK : NONE;

  // A misspelt string would otherwise pass for the default and give plausible, wrong results.
  task require(input met, input [511:0] rule);
    if (!met) begin
      $display("ERROR: %m: fourteennm_mac needs %0s", rule);
      $finish;
    end
  endtask

  function is_flag(input [127:0] text);
    is_flag = is(text, "true") || is(text, "false");
  endfunction

  function is_selector(input [127:0] text);
    is_selector = clock_index(text) != NONE || is(text, "none");
  endfunction

  localparam MODE_VALID = FULL || SUM_OF_2 || PLUS_36 || SYSTOLIC || WIDE;
  localparam CLEAR_VALID = ASYNC_CLEAR || SYNC_CLEAR || is(clear_type, "none");
  localparam SOURCES_VALID =
    (A_COEF || is(operand_source_max, "input")) && (A_PREADD || is(operand_source_may, "input")) &&
    (B_COEF || is(operand_source_mbx, "input")) && (B_PREADD || is(operand_source_mby, "input"));
  localparam FLAGS_VALID =
    is_flag(signed_max) && is_flag(signed_may) && is_flag(signed_mbx) && is_flag(signed_mby) &&
    is_flag(preadder_subtract_a) && is_flag(preadder_subtract_b) &&
    is_flag(ay_use_scan_in) && is_flag(by_use_scan_in) &&
    is_flag(delay_scan_out_ay) && is_flag(delay_scan_out_by) &&
    is_flag(use_chainadder) && is_flag(enable_double_accum);
  localparam SELECTORS_VALID =
    is_selector(ax_clock) && is_selector(ay_scan_in_clock) && is_selector(az_clock) &&
    is_selector(bx_clock) && is_selector(by_clock) && is_selector(bz_clock) &&
    is_selector(coef_sel_a_clock) && is_selector(coef_sel_b_clock) &&
    is_selector(sub_clock) && is_selector(negate_clock) &&
    is_selector(accumulate_clock) && is_selector(load_const_clock) &&
    is_selector(accum_pipeline_clock) && is_selector(load_const_pipeline_clock) &&
    is_selector(accum_2nd_pipeline_clock) && is_selector(load_const_2nd_pipeline_clock) &&
    is_selector(input_pipeline_clock) && is_selector(second_pipeline_clock) &&
    is_selector(input_systolic_clock) && is_selector(output_clock);

  generate
    if (!(MODE_VALID && CLEAR_VALID && SOURCES_VALID && FLAGS_VALID && SELECTORS_VALID))
    begin : misspelt
      initial begin
        require(MODE_VALID, "operation_mode m18x18_{full,sumof2,plus36,systolic} or m27x27");
        require(CLEAR_VALID, "clear_type none, aclr or sclr");
        require(SOURCES_VALID, "operand_source_* input, coef (for x) or preadder (for y)");
        require(FLAGS_VALID, "each flag to be the string true or false");
        require(SELECTORS_VALID, "each *_clock to be the string none, 0, 1 or 2");
      end
    end
  endgenerate

  // ---- Input registers, cleared by clr[0]. A suffix counts the stages passed, from 0.

  // An open control acts as 0; an unknown one stays unknown.
  function driven(input pin);
    driven = pin === 1'bx ? 1'bx : pin === 1'b1;
  endfunction

  wire [2:0] sel_a_pins = {driven(coefsela[2]), driven(coefsela[1]), driven(coefsela[0])};
  wire [2:0] sel_b_pins = {driven(coefselb[2]), driven(coefselb[1]), driven(coefselb[0])};
  wire sub_pin = driven(sub), negate_pin = driven(negate);
  wire accum_pin = driven(accumulate), load_pin = driven(loadconst);

  `FOURTEENNM_STAGE(sel_a_input, 3, SEL_A_CLOCK, 0, sel_a_0, sel_a_pins)
  `FOURTEENNM_STAGE(sel_b_input, 3, SEL_B_CLOCK, 0, sel_b_0, sel_b_pins)
  `FOURTEENNM_STAGE(sub_input, 1, SUB_CLOCK, 0, sub_0, sub_pin)
  `FOURTEENNM_STAGE(negate_input, 1, NEGATE_CLOCK, 0, negate_0, negate_pin)
  `FOURTEENNM_STAGE(accum_input, 1, ACCUM_CLOCK, 0, accum_0, accum_pin)
  `FOURTEENNM_STAGE(load_input, 1, LOAD_CLOCK, 0, load_0, load_pin)

  `FOURTEENNM_STAGE(ax_input, 32, AX_CLOCK, 0, ax_0, `FOURTEENNM_OPERAND(ax, AX_BITS, AX_SIGNED))
  `FOURTEENNM_STAGE(az_input, 32, AZ_CLOCK, 0, az_0, `FOURTEENNM_OPERAND(az, AZ_BITS, AY_SIGNED))
  `FOURTEENNM_STAGE(bx_input, 32, BX_CLOCK, 0, bx_0, `FOURTEENNM_OPERAND(bx, BX_BITS, BX_SIGNED))
  `FOURTEENNM_STAGE(bz_input, 32, BZ_CLOCK, 0, bz_0, `FOURTEENNM_OPERAND(bz, BZ_BITS, BY_SIGNED))

  // The scan path: ay, top delay, by, bottom delay. The delays affect only what is passed on.
  `FOURTEENNM_STAGE(ay_input, 32, AY_CLOCK, 0, ay_0,
    AY_SCANNED ? `FOURTEENNM_OPERAND(scanin, AY_BITS, AY_SIGNED)
               : `FOURTEENNM_OPERAND(ay, AY_BITS, AY_SIGNED))
  `FOURTEENNM_STAGE(top_delay, AY_BITS, TOP_DELAY_CLOCK, 0, ay_delayed, ay_0[AY_BITS-1:0])
  `FOURTEENNM_STAGE(by_input, 32, BY_CLOCK, 0, by_0,
    BY_SCANNED ? `FOURTEENNM_OPERAND(ay_delayed, AY_BITS, BY_SIGNED)
               : `FOURTEENNM_OPERAND(by, BY_BITS, BY_SIGNED))
  `FOURTEENNM_STAGE(bottom_delay, SCAN_OUT_BITS, BOTTOM_DELAY_CLOCK, 0, by_delayed,
    by_0[SCAN_OUT_BITS-1:0])

  assign scanout = WIDE ? ay_0[SCAN_OUT_BITS-1:0] : by_delayed;

  // ---- Operands

  // The block stores 18 bits of a coefficient (27 in m27x27) and reads them as it would read x.
  localparam COEF_SPARE_BITS = 32 - (WIDE ? 27 : 18);
  function integer stored(input integer value, input is_signed);
    stored = is_signed ? (value << COEF_SPARE_BITS) >>> COEF_SPARE_BITS
                       : (value << COEF_SPARE_BITS) >> COEF_SPARE_BITS;
  endfunction

  localparam [255:0] A_COEFS = {
    stored(coef_a_7, AX_SIGNED), stored(coef_a_6, AX_SIGNED), stored(coef_a_5, AX_SIGNED),
    stored(coef_a_4, AX_SIGNED), stored(coef_a_3, AX_SIGNED), stored(coef_a_2, AX_SIGNED),
    stored(coef_a_1, AX_SIGNED), stored(coef_a_0, AX_SIGNED)};
  localparam [255:0] B_COEFS = {
    stored(coef_b_7, BX_SIGNED), stored(coef_b_6, BX_SIGNED), stored(coef_b_5, BX_SIGNED),
    stored(coef_b_4, BX_SIGNED), stored(coef_b_3, BX_SIGNED), stored(coef_b_2, BX_SIGNED),
    stored(coef_b_1, BX_SIGNED), stored(coef_b_0, BX_SIGNED)};

  wire signed [31:0] a_left = A_COEF ? A_COEFS[{sel_a_0, 5'd0} +: 32] : ax_0;
  wire signed [31:0] b_left = B_COEF ? B_COEFS[{sel_b_0, 5'd0} +: 32] : bx_0;
  wire signed [31:0] a_right = !A_PREADD ? ay_0 : A_PRESUB ? ay_0 - az_0 : ay_0 + az_0;
  wire signed [31:0] b_right = !B_PREADD ? by_0 : B_PRESUB ? by_0 - bz_0 : by_0 + bz_0;
  wire signed [63:0] addend = PLUS_36 ? {{14{bx_0[31]}}, bx_0, by_0[17:0]} : 64'd0;

  // ---- Pipeline registers, cleared by clr[1]

  `FOURTEENNM_STAGE(a_first, 64, PIPE_1_CLOCK, 1, a_1, a_left * a_right)
  `FOURTEENNM_STAGE(a_systolic, 64, SYSTOLIC_CLOCK, 1, a_late, a_1)
  `FOURTEENNM_STAGE(a_second, 64, PIPE_2_CLOCK, 1, a_2, a_late)

  `FOURTEENNM_STAGE(b_first, 64, PIPE_1_CLOCK, 1, b_1,
    WIDE ? 64'sd0 : PLUS_36 ? addend : b_left * b_right)
  `FOURTEENNM_STAGE(b_second, 64, PIPE_2_CLOCK, 1, b_2, b_1)

  // sub and negate travel with the b product; accumulate and loadconst have their own selectors.
  `FOURTEENNM_STAGE(signs_first, 2, PIPE_1_CLOCK, 1, signs_1, {sub_0, negate_0})
  `FOURTEENNM_STAGE(signs_second, 2, PIPE_2_CLOCK, 1, signs_2, signs_1)
  `FOURTEENNM_STAGE(accum_first, 1, ACCUM_1_CLOCK, 1, accum_1, accum_0)
  `FOURTEENNM_STAGE(accum_second, 1, ACCUM_2_CLOCK, 1, accum_2, accum_1)
  `FOURTEENNM_STAGE(load_first, 1, LOAD_1_CLOCK, 1, load_1, load_0)
  `FOURTEENNM_STAGE(load_second, 1, LOAD_2_CLOCK, 1, load_2, load_1)

  // ---- Adders and output registers, cleared by clr[1]

  // The systolic chain carries 44 bits.
  localparam CHAIN_SIGNED = AX_SIGNED || AY_SIGNED || BX_SIGNED || BY_SIGNED;
  `FOURTEENNM_STAGE(chain_systolic, 64, CHAIN_CLOCK, 1, chain,
    !CHAINED ? 64'd0 : SYSTOLIC ? {{20{CHAIN_SIGNED && chainin[43]}}, chainin[43:0]} : chainin)

  // Without an output register there is nothing to accumulate into.
  `FOURTEENNM_STAGE(double_accum, 64, DOUBLE_CLOCK, 1, previous,
    OUT_CLOCK == NONE ? 64'bx : chainout)

  localparam [63:0] PRELOAD = 64'd1 << load_const_value;
  wire sub_2 = !WIDE && signs_2[1], negate_2 = signs_2[0];
  wire [63:0] feedback = accum_2 ? previous : load_2 ? PRELOAD : 64'd0;

  `FOURTEENNM_STAGE(a_output, 64, OUT_CLOCK, 1, a_3,
    FULL ? a_2 : feedback + chain +
      (negate_2 ? (sub_2 ? a_2 - b_2 : -a_2 - b_2) : (sub_2 ? b_2 - a_2 : b_2 + a_2)))
  `FOURTEENNM_STAGE(b_output, RESULT_B_BITS, OUT_B_CLOCK, 1, b_3,
    FULL ? b_2[RESULT_B_BITS-1:0] : {RESULT_B_BITS{1'b0}})

  assign chainout = a_3;
  assign resulta = a_3[RESULT_A_BITS-1:0];
  assign resultb = b_3;
  assign dftout = 1'b0;

`ifdef VERILATOR
  // What some configuration leaves unread. The linter exempts a signal of this name.
  wire unused = &{1'b0, clk, ena, clr, dfxlfsrena, dfxmisrena, chainout_clock, lpm_type,
                  chain_inout_width == 0, ASYNC_CLEAR, SYNC_CLEAR};
`endif
endmodule

`undef FOURTEENNM_STAGE
`undef FOURTEENNM_OPERAND
