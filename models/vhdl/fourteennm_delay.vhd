-- One optional register of a Stratix 10 DSP block. Part of Tapline (MIT licence).

library ieee;
use ieee.std_logic_1164.all;
use work.fourteennm_base.all;

-- `q` is `d` behind a register on the selected clock, or `d` itself when the selector is "none".
entity fourteennm_delay is
  generic (selector, clear_type : string);
  port (
    clk, ena : in std_logic_vector(2 downto 0);
    clr : in std_logic;
    d : in std_logic_vector;
    q : out std_logic_vector);
end entity;

architecture model of fourteennm_delay is
  constant REGISTERED : boolean := selector = "0" or selector = "1" or selector = "2";
  constant ASYNC_CLEAR : boolean := spells(clear_type, "aclr");
  constant SYNC_CLEAR : boolean := spells(clear_type, "sclr");
begin
  assert REGISTERED or spells(selector, "none")
    report "a fourteennm *_clock is " & selector & ", but needs none, 0, 1 or 2" severity failure;
  assert ASYNC_CLEAR or SYNC_CLEAR or spells(clear_type, "none")
    report "clear_type is " & clear_type & ", but needs none, aclr or sclr" severity failure;

  bypassed : if not REGISTERED generate
    q <= d;
  end generate;

  clocked : if REGISTERED generate
    constant N : natural := character'pos(selector(selector'left)) - character'pos('0');
    constant CLEARED : std_logic_vector(d'range) := (others => '0');
  begin
    -- The clock is read from the port itself: a copy would tick one delta cycle late.
    process (clk(N), clr)
    begin
      if ASYNC_CLEAR and to_x01(clr) = '1' then
        q <= CLEARED;
      elsif rising_edge(clk(N)) and to_x01(ena(N)) = '1' then
        if SYNC_CLEAR and to_x01(clr) = '1' then
          q <= CLEARED;
        else
          q <= d;
        end if;
      end if;
    end process;
  end generate;
end architecture;
