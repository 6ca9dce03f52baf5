import { error } from "./entry.js";

export const CIRCUITS = {
  "unknown-option": error("An option's name is not one that the call takes."),
  "invalid-option": error("An argument or option is missing, or has a value that makes no sense."),
  "limit-exceeded": error("A size is above one of Tapline's stated limits."),
  "undriven-net": error("A wire is read, but nothing drives it."),
  "multiple-drivers": error("A wire is driven more than once."),
  "type-mismatch": error("A signal's type is not the one that its use calls for."),
  "value-does-not-fit": error("A value or signal would lose bits in the type it is given to."),
  "combinational-loop": error("A signal depends on itself with no register on the way."),
  "clock-crossing": error("A register reads a signal of another clock, and is not marked for it."),
  "invalid-clock": error("A register's clock is not a clock port."),
  "foreign-signal": error("A signal is used outside the circuit that made it."),
  "invalid-port": error("A port is unknown, unnamed or named twice."),
};
