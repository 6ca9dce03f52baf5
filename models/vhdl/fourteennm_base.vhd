-- What the models of both Stratix 10 DSP primitives share. Part of Tapline (MIT licence).
-- Analyse the files of this folder into the library fourteennm, in alphabetical order.

library ieee;
use ieee.std_logic_1164.all;

package fourteennm_base is
  -- Whether `text` is the lower-case `word`, in either case.
  function spells(text, word : string) return boolean;

  -- Whether `text` is `yes`. Anything but `yes` or `no` stops the simulation.
  function picks(text, yes, no : string) return boolean;

  function is_true(text : string) return boolean;

  -- The clock selector of a register that exists only with some feature.
  function only_if(feature : boolean; selector : string) return string;

  -- A multiplexer. Only the selected input matters, and an unknown control gives an unknown result.
  function choose(control : std_logic; when_1, when_0 : std_logic_vector) return std_logic_vector;
end package;

package body fourteennm_base is
  function lower(letter : character) return character is
  begin
    if letter < 'A' or letter > 'Z' then
      return letter;
    end if;
    return character'val(character'pos(letter) + 32);
  end function;

  function spells(text, word : string) return boolean is
    variable lowered : string(text'range);
  begin
    for i in text'range loop
      lowered(i) := lower(text(i));
    end loop;
    return lowered = word;
  end function;

  function picks(text, yes, no : string) return boolean is
  begin
    assert spells(text, yes) or spells(text, no)
      report "a fourteennm generic is " & text & ", but needs " & yes & " or " & no
      severity failure;
    return spells(text, yes);
  end function;

  function is_true(text : string) return boolean is
  begin
    return picks(text, "true", "false");
  end function;

  function only_if(feature : boolean; selector : string) return string is
  begin
    if feature then
      return selector;
    end if;
    return "none";
  end function;

  function choose(control : std_logic; when_1, when_0 : std_logic_vector) return std_logic_vector is
    constant UNKNOWN : std_logic_vector(when_1'range) := (others => 'X');
  begin
    case control is
      when '1' | 'H' => return when_1;
      when '0' | 'L' | 'Z' => return when_0;
      when others =>
        if when_1 = when_0 then
          return when_1;
        end if;
        return UNKNOWN;
    end case;
  end function;
end package body;
