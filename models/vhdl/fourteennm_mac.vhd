-- Simulation model of the Stratix 10 fixed-point DSP primitive. Part of Tapline (MIT licence).

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.fourteennm_base.all;

entity fourteennm_mac is
  generic (
    operation_mode : string := "m18x18_sumof2";
    clear_type : string := "none";
    ax_width, ay_scan_in_width, bx_width, by_width : natural := 16;
    az_width, bz_width, result_b_width, scan_out_width : natural := 1;
    result_a_width : natural := 64;
    signed_max, signed_may, signed_mbx, signed_mby : string := "false";
    operand_source_max, operand_source_may : string := "input";
    operand_source_mbx, operand_source_mby : string := "input";
    preadder_subtract_a, preadder_subtract_b : string := "false";
    ay_use_scan_in, by_use_scan_in, delay_scan_out_ay, delay_scan_out_by : string := "false";
    use_chainadder, enable_double_accum : string := "false";
    load_const_value : natural := 0;
    coef_a_0, coef_a_1, coef_a_2, coef_a_3, coef_a_4, coef_a_5, coef_a_6, coef_a_7 : integer := 0;
    coef_b_0, coef_b_1, coef_b_2, coef_b_3, coef_b_4, coef_b_5, coef_b_6, coef_b_7 : integer := 0;
    ax_clock, ay_scan_in_clock, az_clock, bx_clock, by_clock, bz_clock : string := "none";
    coef_sel_a_clock, coef_sel_b_clock, sub_clock, negate_clock : string := "none";
    accumulate_clock, accum_pipeline_clock, accum_2nd_pipeline_clock : string := "none";
    load_const_clock, load_const_pipeline_clock, load_const_2nd_pipeline_clock : string := "none";
    input_pipeline_clock, input_systolic_clock, second_pipeline_clock : string := "none";
    output_clock : string := "none";
    -- Accepted and ignored.
    chainout_clock : string := "none";
    lpm_type : string := "fourteennm_mac";
    chain_inout_width : natural := 64);
  port (
    ax : in std_logic_vector(ax_width - 1 downto 0) := (others => '0');
    ay, scanin : in std_logic_vector(ay_scan_in_width - 1 downto 0) := (others => '0');
    az : in std_logic_vector(az_width - 1 downto 0) := (others => '0');
    bx : in std_logic_vector(bx_width - 1 downto 0) := (others => '0');
    by : in std_logic_vector(by_width - 1 downto 0) := (others => '0');
    bz : in std_logic_vector(bz_width - 1 downto 0) := (others => '0');
    coefsela, coefselb : in std_logic_vector(2 downto 0) := "000";
    chainin : in std_logic_vector(63 downto 0) := (others => '0');
    sub, negate, accumulate, loadconst : in std_logic := '0';
    clk : in std_logic_vector(2 downto 0) := "000";
    ena : in std_logic_vector(2 downto 0) := "111";
    clr : in std_logic_vector(1 downto 0) := "00";
    dfxlfsrena, dfxmisrena : in std_logic := '0';
    resulta : out std_logic_vector(result_a_width - 1 downto 0);
    resultb : out std_logic_vector(result_b_width - 1 downto 0);
    scanout : out std_logic_vector(scan_out_width - 1 downto 0);
    chainout : out std_logic_vector(63 downto 0);
    dftout : out std_logic);
end entity;

architecture model of fourteennm_mac is
  constant FULL : boolean := spells(operation_mode, "m18x18_full");
  constant SUM_OF_2 : boolean := spells(operation_mode, "m18x18_sumof2");
  constant PLUS_36 : boolean := spells(operation_mode, "m18x18_plus36");
  constant SYSTOLIC : boolean := spells(operation_mode, "m18x18_systolic");
  constant WIDE : boolean := spells(operation_mode, "m27x27");

  constant AX_SIGNED : boolean := is_true(signed_max);
  constant AY_SIGNED : boolean := is_true(signed_may);
  constant BX_SIGNED : boolean := is_true(signed_mbx);
  constant BY_SIGNED : boolean := is_true(signed_mby);
  constant CHAIN_SIGNED : boolean := AX_SIGNED or AY_SIGNED or BX_SIGNED or BY_SIGNED;
  constant A_COEF : boolean := picks(operand_source_max, "coef", "input");
  constant B_COEF : boolean := picks(operand_source_mbx, "coef", "input");
  constant A_PREADD : boolean := picks(operand_source_may, "preadder", "input");
  constant B_PREADD : boolean := picks(operand_source_mby, "preadder", "input");
  constant A_PRESUB : boolean := is_true(preadder_subtract_a);
  constant B_PRESUB : boolean := is_true(preadder_subtract_b);
  constant AY_SCANNED : boolean := is_true(ay_use_scan_in);
  constant BY_SCANNED : boolean := is_true(by_use_scan_in);
  constant CHAINED : boolean := is_true(use_chainadder);
  constant OUTPUT_REGISTERED : boolean := not spells(output_clock, "none");

  -- Registers that exist only with some feature, most of them on a borrowed clock.
  constant TOP_DELAY_CLOCK : string := only_if(is_true(delay_scan_out_ay), ay_scan_in_clock);
  constant BOTTOM_DELAY_CLOCK : string := only_if(is_true(delay_scan_out_by), by_clock);
  constant SYSTOLIC_CLOCK : string := only_if(SYSTOLIC, input_systolic_clock);
  constant CHAIN_CLOCK : string := only_if(SYSTOLIC and CHAINED, output_clock);
  constant DOUBLE_CLOCK : string := only_if(is_true(enable_double_accum), output_clock);

  -- Both are two's complement. An operand holds 27 bits of either signedness, and their sum.
  subtype operand is std_logic_vector(28 downto 0);
  subtype word is std_logic_vector(63 downto 0);
  constant ZERO : word := (others => '0');
  constant PRELOAD : word := word(shift_left(to_unsigned(1, 64), load_const_value));

  type coefficients is array (0 to 7) of integer;
  constant A_COEFS : coefficients :=
    (coef_a_0, coef_a_1, coef_a_2, coef_a_3, coef_a_4, coef_a_5, coef_a_6, coef_a_7);
  constant B_COEFS : coefficients :=
    (coef_b_0, coef_b_1, coef_b_2, coef_b_3, coef_b_4, coef_b_5, coef_b_6, coef_b_7);

  function extended(
    bits : std_logic_vector; is_signed : boolean; width : positive := operand'length)
    return std_logic_vector
  is
  begin
    if is_signed then
      return std_logic_vector(resize(signed(bits), width));
    end if;
    return std_logic_vector(resize(unsigned(bits), width));
  end function;

  -- The block stores 18 bits of a coefficient (27 in m27x27) and reads them as it would read x.
  function coefficient(bank : coefficients; index : std_logic_vector; is_signed : boolean)
    return operand
  is
    variable bits : std_logic_vector(31 downto 0) := (others => 'X');
  begin
    if not is_x(index) then
      bits := std_logic_vector(to_signed(bank(to_integer(unsigned(index))), 32));
    end if;
    if WIDE then
      return extended(bits(26 downto 0), is_signed);
    end if;
    return extended(bits(17 downto 0), is_signed);
  end function;

  function preadded(y, z : operand; enabled, subtract : boolean) return operand is
  begin
    if not enabled then
      return y;
    elsif subtract then
      return std_logic_vector(signed(y) - signed(z));
    end if;
    return std_logic_vector(signed(y) + signed(z));
  end function;

  function product(x, y : operand) return word is
  begin
    return std_logic_vector(resize(signed(x) * signed(y), 64));
  end function;

  -- a + b, or a - b when `subtract` is high.
  function combined(a, b : word; subtract : std_logic) return word is
  begin
    case subtract is
      when '0' | 'L' | 'Z' => return std_logic_vector(signed(a) + signed(b));
      when '1' | 'H' => return std_logic_vector(signed(a) - signed(b));
      when others => return (word'range => 'X');
    end case;
  end function;

  -- A suffix counts the stages passed, from 0 for the input registers.
  signal sel_a_0, sel_b_0 : std_logic_vector(2 downto 0);
  signal ax_in, ay_in, az_in, bx_in, by_in, bz_in : operand;
  signal ax_0, ay_0, az_0, bx_0, by_0, bz_0, ay_delayed, by_delayed : operand;
  signal a_left, a_right, b_left, b_right : operand;
  signal a_0, a_1, a_late, a_2, b_0, b_1, b_2 : word;
  signal chain_in, chain, previous, feedback, total, a_3, b_3 : word;
  signal signs_0, signs_1, signs_2 : std_logic_vector(1 downto 0);
  signal sub_in, negate_in : std_logic_vector(0 downto 0);
  signal accum_in, accum_0, accum_1, accum_2 : std_logic_vector(0 downto 0);
  signal load_in, load_0, load_1, load_2 : std_logic_vector(0 downto 0);
begin
  assert FULL or SUM_OF_2 or PLUS_36 or SYSTOLIC or WIDE
    report "operation_mode is " & operation_mode
      & ", but needs m18x18_{full,sumof2,plus36,systolic} or m27x27"
    severity failure;

  -- ---- Input registers, cleared by clr(0)

  sub_in(0) <= '0' when WIDE else sub;
  negate_in(0) <= negate;
  accum_in(0) <= accumulate;
  load_in(0) <= loadconst;
  ax_in <= extended(ax, AX_SIGNED);
  az_in <= extended(az, AY_SIGNED);
  bx_in <= extended(bx, BX_SIGNED);
  bz_in <= extended(bz, BY_SIGNED);

  sel_a_input : entity work.fourteennm_delay generic map (coef_sel_a_clock, clear_type)
    port map (clk, ena, clr(0), coefsela, sel_a_0);
  sel_b_input : entity work.fourteennm_delay generic map (coef_sel_b_clock, clear_type)
    port map (clk, ena, clr(0), coefselb, sel_b_0);
  sub_input : entity work.fourteennm_delay generic map (sub_clock, clear_type)
    port map (clk, ena, clr(0), sub_in, signs_0(1 downto 1));
  negate_input : entity work.fourteennm_delay generic map (negate_clock, clear_type)
    port map (clk, ena, clr(0), negate_in, signs_0(0 downto 0));
  accum_input : entity work.fourteennm_delay generic map (accumulate_clock, clear_type)
    port map (clk, ena, clr(0), accum_in, accum_0);
  load_input : entity work.fourteennm_delay generic map (load_const_clock, clear_type)
    port map (clk, ena, clr(0), load_in, load_0);
  ax_input : entity work.fourteennm_delay generic map (ax_clock, clear_type)
    port map (clk, ena, clr(0), ax_in, ax_0);
  az_input : entity work.fourteennm_delay generic map (az_clock, clear_type)
    port map (clk, ena, clr(0), az_in, az_0);
  bx_input : entity work.fourteennm_delay generic map (bx_clock, clear_type)
    port map (clk, ena, clr(0), bx_in, bx_0);
  bz_input : entity work.fourteennm_delay generic map (bz_clock, clear_type)
    port map (clk, ena, clr(0), bz_in, bz_0);

  -- The scan path: ay, top delay, by, bottom delay. The delays affect only what is passed on.
  ay_in <= extended(scanin, AY_SIGNED) when AY_SCANNED else extended(ay, AY_SIGNED);
  by_in <= extended(ay_delayed(ay'range), BY_SIGNED) when BY_SCANNED else extended(by, BY_SIGNED);
  scanout <= ay_0(scanout'range) when WIDE else by_delayed(scanout'range);

  ay_input : entity work.fourteennm_delay generic map (ay_scan_in_clock, clear_type)
    port map (clk, ena, clr(0), ay_in, ay_0);
  top_delay : entity work.fourteennm_delay generic map (TOP_DELAY_CLOCK, clear_type)
    port map (clk, ena, clr(0), ay_0, ay_delayed);
  by_input : entity work.fourteennm_delay generic map (by_clock, clear_type)
    port map (clk, ena, clr(0), by_in, by_0);
  bottom_delay : entity work.fourteennm_delay generic map (BOTTOM_DELAY_CLOCK, clear_type)
    port map (clk, ena, clr(0), by_0, by_delayed);

  -- ---- Products and pipeline registers, cleared by clr(1)

  a_left <= coefficient(A_COEFS, sel_a_0, AX_SIGNED) when A_COEF else ax_0;
  b_left <= coefficient(B_COEFS, sel_b_0, BX_SIGNED) when B_COEF else bx_0;
  a_right <= preadded(ay_0, az_0, A_PREADD, A_PRESUB);
  b_right <= preadded(by_0, bz_0, B_PREADD, B_PRESUB);

  a_0 <= product(a_left, a_right);
  b_0 <= ZERO when WIDE else
         extended(b_left & b_right(17 downto 0), true, 64) when PLUS_36 else
         product(b_left, b_right);

  a_first : entity work.fourteennm_delay generic map (input_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), a_0, a_1);
  a_systolic : entity work.fourteennm_delay generic map (SYSTOLIC_CLOCK, clear_type)
    port map (clk, ena, clr(1), a_1, a_late);
  a_second : entity work.fourteennm_delay generic map (second_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), a_late, a_2);
  b_first : entity work.fourteennm_delay generic map (input_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), b_0, b_1);
  b_second : entity work.fourteennm_delay generic map (second_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), b_1, b_2);

  -- sub and negate travel with the b product; accumulate and loadconst have their own selectors.
  signs_first : entity work.fourteennm_delay generic map (input_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), signs_0, signs_1);
  signs_second : entity work.fourteennm_delay generic map (second_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), signs_1, signs_2);
  accum_first : entity work.fourteennm_delay generic map (accum_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), accum_0, accum_1);
  accum_second : entity work.fourteennm_delay generic map (accum_2nd_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), accum_1, accum_2);
  load_first : entity work.fourteennm_delay generic map (load_const_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), load_0, load_1);
  load_second : entity work.fourteennm_delay generic map (load_const_2nd_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), load_1, load_2);

  -- ---- Adders and output registers, cleared by clr(1)

  -- The systolic chain carries 44 bits.
  chain_in <= ZERO when not CHAINED else
              extended(chainin(43 downto 0), CHAIN_SIGNED, 64) when SYSTOLIC else
              chainin;
  chain_systolic : entity work.fourteennm_delay generic map (CHAIN_CLOCK, clear_type)
    port map (clk, ena, clr(1), chain_in, chain);

  -- Without an output register there is nothing to accumulate into, and `previous` stays unknown.
  accumulator : if OUTPUT_REGISTERED generate
    double_accum : entity work.fourteennm_delay generic map (DOUBLE_CLOCK, clear_type)
      port map (clk, ena, clr(1), a_3, previous);
  end generate;

  feedback <= choose(accum_2(0), previous, choose(load_2(0), PRELOAD, ZERO));
  total <= a_2 when FULL else
           combined(combined(feedback, chain, '0'), combined(b_2, a_2, signs_2(1)), signs_2(0));

  a_output : entity work.fourteennm_delay generic map (output_clock, clear_type)
    port map (clk, ena, clr(1), total, a_3);
  b_output : entity work.fourteennm_delay generic map (output_clock, clear_type)
    port map (clk, ena, clr(1), b_2, b_3);

  chainout <= a_3;
  resulta <= a_3(resulta'range);
  resultb <= b_3(resultb'range) when FULL else ZERO(resultb'range);
  dftout <= '0';
end architecture;
