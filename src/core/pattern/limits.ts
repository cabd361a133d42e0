/** What keeps a stranger's pattern from hurting a show. The reference page prints these. */
export const LIMITS = {
  /** Characters of source. */
  source: 4000,
  /** Brackets, operators and stages inside one another in the source. */
  nesting: 100,
  /** Function arguments in scope at once. */
  names: 32,
  /** Units of work in one call from the engine. */
  work: 40_000,
  /** Calls and stages waiting on one another while the pattern runs. */
  depth: 256,
  /** Sequences being read at once. */
  readers: 256,
  /** Lists inside one another in a chord or in carried state. */
  listDepth: 16,
  /** Notes in one step, and items in a window or a chunk. */
  chord: 128,
  /** Notes or numbers that `unique` remembers. */
  remembered: 4096,
  /** Characters that `join` makes. */
  text: 2000,
  /** The size of a count or a transposition. */
  number: 1e12,
  /** What `velocity` and `gate` scale by. */
  percent: 1000,
  /** Strikes in one step. */
  ratchet: 16,
  /** Steps that one step lasts. */
  stretch: 256,
  /** Cycles that a clip runs for, to hold every fill. */
  rounds: 64,
  /** Knobs in a pattern. */
  knobs: 4,
  /** Characters in a knob's name. */
  knobName: 24,
  /** How far from 0 a knob turns. */
  knobValue: 9999,
} as const;

/** The steps that count as one cycle of an endless pattern. */
export const ENDLESS_CYCLE = 16;

/** Units of work, weighted so that each takes about as long. Reading a name or a number is 1. */
export const COST = {
  item: 3,
  call: 3,
  operator: 12,
  reader: 12,
  shape: 6,
  noteName: 100,
} as const;
