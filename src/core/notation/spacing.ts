import * as Vex from 'vexflow/bravura';
import { heightOnStaff } from './clefs';
import { spanAt } from './measures';
import { BEAT, runsOf, type Entry, type Score } from './score';
import { changeStave } from './signatures';

export interface Drawn {
  readonly entry: Entry;
  readonly note: Vex.StaveNote;
}

/** What starts at one moment, on all staves. */
interface Column {
  readonly ticks: Vex.TickContext;
  /** Pixels that accidentals and clefs need before the heads, and heads, flags and dots after. */
  readonly before: number;
  readonly after: number;
  /** Pixels that its duration asks for. */
  readonly space: number;
}

/** A bar, or a piece of a bar too wide for the page. A system ends only after one. */
export interface Block {
  readonly bar: number;
  readonly opensBar: boolean;
  readonly closesBar: boolean;
  /** For each staff, the signatures that change here, unless the system's opening shows them. */
  readonly signatures: readonly Vex.Stave[];
  readonly staves: readonly Drawn[][];
  readonly beams: readonly Vex.Beam[][];
  readonly columns: readonly Column[];
}

const ACCIDENTALS = ['bb', 'b', 'n', '#', '##'];
const REST_LINE = { treble: ['b/4', 'd/5'], bass: ['d/3', 'f/3'] };
const QUARTER_NOTE_SPACE = 44;
const CLEARANCE = 5;
const AFTER_BAR_LINE = 14;
const BEFORE_BAR_LINE = 4;
const SHORTEST_TIE = 14;

function toNote(entry: Entry): Vex.StaveNote {
  const { heads, clef, value, ottava } = entry;
  const heights = heads.map((head) => heightOnStaff(head, entry));
  const note = new Vex.StaveNote({
    clef,
    keys: heads.length
      ? heads.map(({ letter, octave }) => `${letter}/${octave - ottava}`)
      : [REST_LINE[clef][value === 1 ? 1 : 0]!],
    duration: `${value}${heads.length ? '' : 'r'}`,
    dots: entry.dotted ? 1 : 0,
    stem_direction: Math.min(...heights) + Math.max(...heights) >= 0 ? Vex.Stem.DOWN : Vex.Stem.UP,
  });
  heads.forEach(({ accidental, alter }, index) => {
    if (accidental) note.addModifier(new Vex.Accidental(ACCIDENTALS[alter + 2]!), index);
  });
  if (entry.dotted) Vex.Dot.buildAndAttach([note], { all: true });
  note.setLedgerLineStyle({ lineWidth: 1.4 });
  return note;
}

function toColumn(drawn: readonly Drawn[], duration: number): Column {
  const ticks = new Vex.TickContext();
  for (const { note } of drawn) {
    note.addToModifierContext(new Vex.ModifierContext());
    ticks.addTickable(note);
  }
  const { totalLeftPx, notePx, totalRightPx } = ticks.preFormat().getMetrics();
  const tied = drawn.some(({ entry }) => entry.tiedTo);
  return {
    ticks,
    before: totalLeftPx,
    after: notePx + totalRightPx + (tied ? SHORTEST_TIE : CLEARANCE),
    space: QUARTER_NOTE_SPACE * Math.sqrt(duration / BEAT),
  };
}

/** The entries of every staff between two ticks. `clefs` are in force before, and none open a system. */
export function toBlock(score: Score, from: number, to: number, clefs: readonly string[]): Block {
  const bar = spanAt(score.measures, from);
  const measure = score.measures[bar]!;
  const opensBar = from === measure.start;
  const closesBar = to === measure.start + measure.length;
  const signatures = opensBar ? clefs.flatMap((clef) => changeStave(score, bar, clef) ?? []) : [];
  const staves = score.staves.map(({ bars }, staff) => {
    const entries = bars[bar]!.filter(({ start }) => start >= from && start < to);
    return entries.map((entry, index) => {
      const note = toNote(entry);
      if (entry.clef !== (entries[index - 1]?.clef ?? clefs[staff] ?? entry.clef)) {
        note.addModifier(new Vex.NoteSubGroup([new Vex.ClefNote(entry.clef, 'small')]));
      }
      return { entry, note };
    });
  });
  // Beams come before spacing, since they turn stems and take away flags. A line break may
  // leave too little of one to draw.
  const beams = staves.map((drawn) =>
    runsOf(drawn, ({ entry }) => entry.beam)
      .filter((run) => run.filter(({ entry }) => entry.heads.length > 0).length > 1)
      .map(toBeam),
  );
  const inOrder = staves.flat().sort((a, b) => a.entry.start - b.entry.start);
  const moments = runsOf(inOrder, ({ entry }) => entry.start);
  const columns = moments.map((drawn, index) =>
    toColumn(drawn, (moments[index + 1]?.[0]!.entry.start ?? to) - drawn[0]!.entry.start),
  );
  return { bar, opensBar, closesBar, signatures, staves, beams, columns };
}

function toBeam(drawn: readonly Drawn[]): Vex.Beam {
  const heights = drawn.flatMap(({ entry }) => entry.heads.map((h) => heightOnStaff(h, entry)));
  const down = Math.min(...heights) + Math.max(...heights) >= 0;
  const notes = drawn.map(({ note }) => note.setStemDirection(down ? Vex.Stem.DOWN : Vex.Stem.UP));
  Vex.Formatter.AlignRestsToNotes(notes, false);
  const beam = new Vex.Beam(notes);
  // Beams of wide arpeggios stay nearly level, as engravers keep them.
  beam.render_options.max_slope = 0.15;
  beam.render_options.min_slope = -0.15;
  return beam;
}

/**
 * Sets a block's notes down from its bar line, with the space of each duration times `stretch`, and
 * returns where it ends.
 */
export function spaceBlock(block: Block, barLine: number, stretch: number): number {
  const { columns, staves, signatures } = block;
  const left =
    barLine + Math.max(0, ...signatures.map((each) => each.getNoteStartX() - each.getX()));
  let x = left + AFTER_BAR_LINE + columns[0]!.before;
  columns.forEach(({ ticks, after, space }, index) => {
    ticks.setX(x);
    x += Math.max(space * stretch, after + (columns[index + 1]?.before ?? BEFORE_BAR_LINE));
  });
  for (const { entry, note } of staves.flat()) {
    if (!entry.barRest) continue;
    const centre = (left + x - note.getGlyphWidth()) / 2;
    note.setCenterAlignment(true).setCenterXShift(centre - columns[0]!.ticks.getX());
  }
  return x;
}
