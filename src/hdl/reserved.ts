import { FIXED_PRIMITIVE } from "../stratix10/fixed/config.js";
import { FLOAT_PRIMITIVE } from "../stratix10/float/config.js";

/** IEEE 1800-2017, which includes Verilog's, its built-in classes, and Icarus's extensions. */
const SYSTEM_VERILOG = `
  accept_on alias always always_comb always_ff always_latch and assert assign assume automatic
  before begin bind bins binsof bit break buf bufif0 bufif1 byte case casex casez cell chandle
  checker class clocking cmos config const constraint context continue cover covergroup coverpoint
  cross deassign default defparam design disable dist do edge else end endcase endchecker endclass
  endclocking endconfig endfunction endgenerate endgroup endinterface endmodule endpackage
  endprimitive endprogram endproperty endsequence endspecify endtable endtask enum event eventually
  expect export extends extern final first_match for force foreach forever fork forkjoin function
  generate genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies
  import incdir include initial inout input inside instance int integer interconnect interface
  intersect join join_any join_none large let liblist library local localparam logic longint
  macromodule matches medium modport module nand negedge nettype new nexttime nmos nor
  noshowcancelled not notif0 notif1 null or output package packed parameter pmos posedge primitive
  priority program property protected pull0 pull1 pulldown pullup pulsestyle_ondetect
  pulsestyle_onevent pure rand randc randcase randsequence rcmos real realtime ref reg reject_on
  release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1 s_always s_eventually
  s_nexttime s_until s_until_with scalared sequence shortint shortreal showcancelled signed small
  soft solve specify specparam static string strong strong0 strong1 struct super supply0 supply1
  sync_accept_on sync_reject_on table tagged task this throughout time timeprecision timeunit tran
  tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef union unique unique0 unsigned until
  until_with untyped use uwire var vectored virtual void wait wait_order wand weak weak0 weak1 while
  wildcard wire with within wor xnor xor
  mailbox process semaphore std bool wone wreal`;

/** The words of C++ and SystemC that Verilator warns of in a port, which becomes a C++ member. */
const CPP = `
  abort alignas alignof and_eq asm atomic_cancel atomic_commit atomic_noexcept auto bit_vector
  bitand bitor catch cdecl char char8_t char16_t char32_t co_await co_return co_yield compl complex
  concept const_cast const_iterator consteval constexpr constinit decltype delete deque double
  dynamic_cast explicit false far float friend goto huge inline interrupt iterator list long map
  multimap multiset mutable namespace near noexcept not_eq nullptr operator or_eq override pascal
  priority_queue private public queue reference register reinterpret_cast requires sc_clock sc_in
  sc_inout sc_out sc_signal sensitive sensitive_neg sensitive_pos set short sizeof stack
  static_assert static_cast switch synchronized template thread_local throw transaction_safe
  transaction_safe_dynamic true try type_info typeid typename uint8_t uint16_t uint32_t using vector
  volatile wchar_t xor_eq`;

/** IEEE 1076-2019. */
const VHDL = `
  abs access after alias all and architecture array assert assume assume_guarantee attribute begin
  block body buffer bus case component configuration constant context cover default disconnect
  downto else elsif end entity exit fairness file for force function generate generic group guarded
  if impure in inertial inherit inout is label library linkage literal loop map mod nand new next
  nor not null of on open or others out package parameter port postponed private procedure process
  property protected pure range record register reject release rem report restrict
  restrict_guarantee return rol ror select sequence severity shared signal sla sll sra srl strong
  subtype then to transport type unaffected units until use variable view vmode vpkg vprop vunit
  wait when while with xnor xor`;

/** What our VHDL refers to, and a user's name would hide. */
const VHDL_LIBRARIES = `
  boolean dont_merge preserve false fourteennm fourteennm_components ieee multstyle natural numeric_std positive resize
  rising_edge signed std std_logic std_logic_1164 std_logic_vector string to_index to_integer
  to_logic to_signed to_unsigned true unsigned work ${FIXED_PRIMITIVE} ${FLOAT_PRIMITIVE}`;

const wordsOf = (...lists: string[]): Set<string> => new Set(lists.join(" ").trim().split(/\s+/));
const AS_SPELT = wordsOf(SYSTEM_VERILOG);
const IN_PORTS = wordsOf(CPP);
const IN_ANY_CASE = wordsOf(VHDL, VHDL_LIBRARIES);

export function isReserved(name: string): boolean {
  return AS_SPELT.has(name) || IN_ANY_CASE.has(name.toLowerCase());
}

export function isReservedInPorts(name: string): boolean {
  return IN_PORTS.has(name);
}
