-- Declarations of the Stratix 10 DSP primitives. Part of Tapline (MIT licence).
-- For simulators only: Quartus brings its own library fourteennm.

library ieee;
use ieee.std_logic_1164.all;

package fourteennm_components is
  component fourteennm_mac is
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
  end component;

  component fourteennm_fp_mac is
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
  end component;
end package;
