-- The arithmetic of the Stratix 10 floating-point DSP primitive. Part of Tapline (MIT licence).

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package fourteennm_binary32 is
  subtype binary32 is std_logic_vector(31 downto 0);

  -- Invalid, overflow, underflow and inexact, from left to right.
  subtype flags is std_logic_vector(3 downto 0);
  constant EXACT : flags := "0000";

  -- Four flags above a value.
  subtype outcome is std_logic_vector(35 downto 0);

  function multiply(a, b : binary32) return outcome;
  function add(a, b : binary32) return outcome;
end package;

package body fourteennm_binary32 is
  constant INVALID : flags := "1000";
  constant OVERFLOW : flags := "0101";
  constant UNDERFLOW : flags := "0011";
  constant INEXACT : flags := "0001";
  constant UNKNOWN : outcome := (others => 'X');

  -- The 31 bits below the sign. Every NaN compares above INFINITY.
  subtype magnitude is natural;
  constant ZERO : magnitude := 0;
  constant SMALLEST_NORMAL : magnitude := 16#00800000#;
  constant INFINITY : magnitude := 16#7f800000#;
  constant NAN : magnitude := 16#7fc00000#;

  subtype wide is unsigned(47 downto 0);

  -- A subnormal operand counts as zero.
  function magnitude_of(value : binary32) return magnitude is
    constant BITS : magnitude := to_integer(unsigned(value(30 downto 0)));
  begin
    if BITS < SMALLEST_NORMAL then
      return ZERO;
    end if;
    return BITS;
  end function;

  function exponent_of(normal : magnitude) return natural is
  begin
    return normal / SMALLEST_NORMAL;
  end function;

  function significand_of(normal : magnitude) return unsigned is
  begin
    return to_unsigned(SMALLEST_NORMAL + normal mod SMALLEST_NORMAL, 24);
  end function;

  function packed(raised : flags; sign : std_logic; size : magnitude) return outcome is
  begin
    return raised & sign & std_logic_vector(to_unsigned(size, 31));
  end function;

  -- Rounds digits * 2**(scale - 127 - 46), which is not zero, to nearest even.
  -- The range is judged after rounding.
  function rounded(sign : std_logic; scale : integer; digits : wide) return outcome is
    variable top : natural := 47;
    variable normalised : wide;
    variable exponent, fraction : integer;
    variable half, beyond_half : boolean;
  begin
    while digits(top) = '0' loop
      top := top - 1;
    end loop;
    normalised := shift_left(digits, 47 - top);
    exponent := scale + top - 46;
    fraction := to_integer(normalised(46 downto 24));
    half := normalised(23) = '1';
    beyond_half := to_integer(normalised(22 downto 0)) /= 0;

    if half and (beyond_half or fraction mod 2 = 1) then
      fraction := fraction + 1;
    end if;
    exponent := exponent + fraction / SMALLEST_NORMAL;
    fraction := fraction mod SMALLEST_NORMAL;

    if exponent < 1 then
      return packed(UNDERFLOW, sign, ZERO);
    elsif exponent > 254 then
      return packed(OVERFLOW, sign, INFINITY);
    elsif half or beyond_half then
      return packed(INEXACT, sign, exponent * SMALLEST_NORMAL + fraction);
    end if;
    return packed(EXACT, sign, exponent * SMALLEST_NORMAL + fraction);
  end function;

  function multiply(a, b : binary32) return outcome is
    constant SIGN : std_logic := a(31) xor b(31);
    variable x, y : magnitude;
  begin
    if is_x(a) or is_x(b) then
      return UNKNOWN;
    end if;
    x := magnitude_of(a);
    y := magnitude_of(b);

    if x > INFINITY or y > INFINITY then
      return packed(EXACT, SIGN, NAN);
    elsif (x = INFINITY and y = ZERO) or (x = ZERO and y = INFINITY) then
      return packed(INVALID, SIGN, NAN);
    elsif x = INFINITY or y = INFINITY then
      return packed(EXACT, SIGN, INFINITY);
    elsif x = ZERO or y = ZERO then
      return packed(EXACT, SIGN, ZERO);
    end if;
    return rounded(
      SIGN, exponent_of(x) + exponent_of(y) - 127, significand_of(x) * significand_of(y));
  end function;

  -- Adds `minor` to `major`, or subtracts it if `opposed`. The sum takes the sign of `major`.
  function add_ordered(sign : std_logic; opposed : boolean; major, minor : magnitude)
    return outcome
  is
    constant GAP : natural := exponent_of(major) - exponent_of(minor);
    constant BASE : wide := shift_left(resize(significand_of(major), 48), 23);
    constant UNALIGNED : wide := shift_left(resize(significand_of(minor), 48), 23);
    variable aligned : wide := shift_right(UNALIGNED, GAP);
  begin
    if major > INFINITY then
      return packed(EXACT, '0', NAN);
    elsif opposed and minor = INFINITY then
      return packed(INVALID, '0', NAN);
    elsif opposed and major = minor then
      return packed(EXACT, '0', ZERO);
    elsif major = INFINITY or minor = ZERO then
      return packed(EXACT, sign, major);
    end if;

    -- Bits that fell off the end still make the sum inexact.
    if shift_left(aligned, GAP) /= UNALIGNED then
      aligned(0) := '1';
    end if;
    if opposed then
      return rounded(sign, exponent_of(major), BASE - aligned);
    end if;
    return rounded(sign, exponent_of(major), BASE + aligned);
  end function;

  function add(a, b : binary32) return outcome is
    constant OPPOSED : boolean := (a(31) xor b(31)) = '1';
    variable x, y : magnitude;
  begin
    if is_x(a) or is_x(b) then
      return UNKNOWN;
    end if;
    x := magnitude_of(a);
    y := magnitude_of(b);

    if x >= y then
      return add_ordered(to_x01(a(31)), OPPOSED, x, y);
    end if;
    return add_ordered(to_x01(b(31)), OPPOSED, y, x);
  end function;
end package body;
