-- Simulation model of the Stratix 10 floating-point DSP primitive. Part of Tapline (MIT licence).

library ieee;
use ieee.std_logic_1164.all;
use work.fourteennm_base.all;
use work.fourteennm_binary32.all;

entity fourteennm_fp_mac is
  generic (
    operation_mode : string := "sp_mult_add";
    use_chainin, adder_subtract : string := "false";
    clear_type : string := "none";
    ax_clock, ay_clock, az_clock : string := "none";
    mult_pipeline_clock, mult_2nd_pipeline_clock : string := "none";
    ax_chainin_pl_clock, ax_chainin_2nd_pl_clock : string := "none";
    accumulate_clock, accum_pipeline_clock, accum_2nd_pipeline_clock : string := "none";
    accum_adder_clock, adder_input_clock, output_clock : string := "none";
    -- Accepted and ignored.
    lpm_type : string := "fourteennm_fp_mac");
  port (
    ax, ay, az, chainin : in std_logic_vector(31 downto 0) := (others => '0');
    accumulate : in std_logic := '0';
    clk : in std_logic_vector(2 downto 0) := "000";
    ena : in std_logic_vector(2 downto 0) := "111";
    clr : in std_logic_vector(1 downto 0) := "00";
    dfxlfsrena, dfxmisrena : in std_logic := '0';
    resulta, chainout : out std_logic_vector(31 downto 0);
    mult_invalid, mult_overflow, mult_underflow, mult_inexact : out std_logic;
    adder_invalid, adder_overflow, adder_underflow, adder_inexact : out std_logic;
    dftout : out std_logic);
end entity;

architecture model of fourteennm_fp_mac is
  constant MULT_ONLY : boolean := spells(operation_mode, "sp_mult");
  constant ADD_ONLY : boolean := spells(operation_mode, "sp_add");
  constant MULT_ADD : boolean := spells(operation_mode, "sp_mult_add");
  constant MULT_ACC : boolean := spells(operation_mode, "sp_mult_acc");
  constant VECTOR_1 : boolean := spells(operation_mode, "sp_vector1");
  constant VECTOR_2 : boolean := spells(operation_mode, "sp_vector2");
  constant CHAINED : boolean := is_true(use_chainin);
  constant SUBTRACT : boolean := is_true(adder_subtract);
  constant OUTPUT_REGISTERED : boolean := not spells(output_clock, "none");
  constant ADDER_CLOCK : string := only_if(not MULT_ONLY, adder_input_clock);

  -- The adder's outcome, which is `value` itself while `adding` is low.
  function summed(adding : std_logic; value, addend : binary32) return outcome is
    constant BYPASS : outcome := EXACT & value;
  begin
    if adding = '0' then
      return BYPASS;
    elsif SUBTRACT then
      return choose(adding, add(value, not addend(31) & addend(30 downto 0)), BYPASS);
    end if;
    return choose(adding, add(value, addend), BYPASS);
  end function;

  -- A suffix counts the stages passed, from 0 for the input registers.
  signal ax_0, ay_0, az_0, term_0, term_1, term_2, right_2, right_3, addend : binary32;
  signal product_0, product_1, product_2, left_2, left_3 : outcome;
  signal accum_in, accum_0, accum_1, accum_2, accum_3 : std_logic_vector(0 downto 0);
  signal adding : std_logic;

  -- The multiplier's flags above the adder's outcome.
  signal result_3, result_4 : std_logic_vector(39 downto 0);
begin
  assert MULT_ONLY or ADD_ONLY or MULT_ADD or MULT_ACC or VECTOR_1 or VECTOR_2
    report "operation_mode is " & operation_mode
      & ", but needs sp_{mult,add,mult_add,mult_acc,vector1,vector2}"
    severity failure;

  -- ---- Input registers, cleared by clr(0)

  accum_in(0) <= accumulate;

  ax_input : entity work.fourteennm_delay generic map (ax_clock, clear_type)
    port map (clk, ena, clr(0), ax, ax_0);
  ay_input : entity work.fourteennm_delay generic map (ay_clock, clear_type)
    port map (clk, ena, clr(0), ay, ay_0);
  az_input : entity work.fourteennm_delay generic map (az_clock, clear_type)
    port map (clk, ena, clr(0), az, az_0);
  accum_input : entity work.fourteennm_delay generic map (accumulate_clock, clear_type)
    port map (clk, ena, clr(0), accum_in, accum_0);

  -- ---- Pipeline and output registers, cleared by clr(1)

  multiplier : if not ADD_ONLY generate
    product_0 <= multiply(ay_0, az_0);
  end generate;
  mult_first : entity work.fourteennm_delay generic map (mult_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), product_0, product_1);
  mult_second : entity work.fourteennm_delay generic map (mult_2nd_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), product_1, product_2);

  term_0 <= chainin when CHAINED else ax_0;
  term_first : entity work.fourteennm_delay generic map (ax_chainin_pl_clock, clear_type)
    port map (clk, ena, clr(1), term_0, term_1);
  term_second : entity work.fourteennm_delay generic map (ax_chainin_2nd_pl_clock, clear_type)
    port map (clk, ena, clr(1), term_1, term_2);

  accum_first : entity work.fourteennm_delay generic map (accum_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), accum_0, accum_1);
  accum_second : entity work.fourteennm_delay generic map (accum_2nd_pipeline_clock, clear_type)
    port map (clk, ena, clr(1), accum_1, accum_2);
  accum_adder : entity work.fourteennm_delay generic map (accum_adder_clock, clear_type)
    port map (clk, ena, clr(1), accum_2, accum_3);

  -- The multiplier's flags travel with the adder's left operand.
  left_2 <= EXACT & ay_0 when ADD_ONLY else EXACT & ax_0 when VECTOR_2 else product_2;
  right_2 <= ax_0 when ADD_ONLY else term_2;
  adder_left : entity work.fourteennm_delay generic map (ADDER_CLOCK, clear_type)
    port map (clk, ena, clr(1), left_2, left_3);
  adder_right : entity work.fourteennm_delay generic map (ADDER_CLOCK, clear_type)
    port map (clk, ena, clr(1), right_2, right_3);

  -- Feedback skips the adder's input register. Without an output register there is none.
  addend <= right_3 when not MULT_ACC else
            result_4(31 downto 0) when OUTPUT_REGISTERED else
            (others => 'X');
  adding <= accum_3(0) when MULT_ACC else
            '1' when ADD_ONLY or MULT_ADD or (CHAINED and not MULT_ONLY) else
            '0';

  result_3 <= left_3(35 downto 32) & summed(adding, left_3(31 downto 0), addend);
  sum_output : entity work.fourteennm_delay generic map (output_clock, clear_type)
    port map (clk, ena, clr(1), result_3, result_4);

  resulta <= result_4(31 downto 0);
  (adder_invalid, adder_overflow, adder_underflow, adder_inexact) <= result_4(35 downto 32);
  (mult_invalid, mult_overflow, mult_underflow, mult_inexact) <=
    product_2(35 downto 32) when VECTOR_2 else result_4(39 downto 36);
  chainout <= ax_0 when VECTOR_1 else
              product_2(31 downto 0) when VECTOR_2 else
              result_4(31 downto 0);
  dftout <= '0';
end architecture;
