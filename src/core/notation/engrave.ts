import * as Vex from 'vexflow/bravura';
import { drawOttavas, drawTempo, drawTies, drawTuplets } from './marks';
import { BEAT, type Score } from './score';
import { openSheet, type Sheet } from './sheet';
import { openingStave } from './signatures';
import { spaceBlock } from './spacing';
import { pitchOf } from './spelling';
import { breakIntoSystems, type System } from './systems';

interface Page {
  /** In pixels, with staff lines 10 apart. The engraving is narrower if the music is short. */
  readonly width: number;
  /** Whether to show the title and the tempo. */
  readonly heading: boolean;
  /** Black ink on white paper, rather than the colour of the text around it on nothing. */
  readonly paper: boolean;
}

/** Where the heads of a struck note or chord are drawn. */
export interface Spot {
  readonly part: number;
  readonly pitches: readonly number[];
  readonly beat: number;
  /** In pixels: the middle of the heads, and of the highest and the lowest one. */
  readonly x: number;
  readonly top: number;
  readonly bottom: number;
}

interface Engraving {
  /** Those of each part are in order. */
  readonly spots: readonly Spot[];
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

const PRINTED_PAGE: Page = { width: 1000, heading: true, paper: true };

const STAFF_HEIGHT = 40;
const STAFF_GAP = 12;
const SYSTEM_GAP = 26;
const LABEL_WIDTH = 50;
const TITLE_SIZE = 24;
const REMARK_SIZE = 13;
/** A generous width for a letter, as a share of the font size. */
const LETTER_WIDTH = 0.62;

/** Lines up the clefs and signatures, and returns where the notes can start. */
function alignOpenings(staves: Vex.Stave[]): number {
  Vex.Stave.formatBegModifiers(staves);
  return Math.max(...staves.map((stave) => stave.getNoteStartX()));
}

/** Where each block of a system ends, and what its notes' places are measured from. */
interface Frame {
  readonly left: number;
  readonly notesLeft: number;
  readonly ends: readonly number[];
}

function drawStaff(sheet: Sheet, system: System, staff: number, stave: Vex.Stave): void {
  const { context } = sheet;
  const drawn = system.blocks.flatMap((block) => block.staves[staff]!);
  const beams = system.blocks.flatMap((block) => block.beams[staff]!);
  stave.setContext(context).draw();
  for (const { note } of drawn) note.setStave(stave).setContext(context);
  for (const beam of beams) beam.postFormat();
  for (const { note } of drawn) note.draw();
  for (const beam of beams) beam.setContext(context).draw();
  drawTies(sheet, drawn);
  drawTuplets(sheet, drawn);
  drawOttavas(sheet, drawn);
}

function drawSignatures(sheet: Sheet, system: System, staff: number, frame: Frame): void {
  system.blocks.forEach(({ signatures }, index) => {
    signatures[staff]
      ?.setX(frame.ends[index - 1]!)
      .setContext(sheet.context)
      .draw();
  });
}

function spotsOf(system: System, staff: number, part: number, staffTop: number): Spot[] {
  return system.blocks
    .flatMap((block) => block.staves[staff]!)
    .filter(({ entry }) => entry.heads.length > 0 && !entry.tiedFrom)
    .map(({ entry, note }) => ({
      part,
      beat: entry.start / BEAT,
      pitches: entry.heads.map(pitchOf),
      x: (note.getNoteHeadBeginX() + note.getNoteHeadEndX()) / 2,
      top: staffTop + Math.min(...note.getYs()),
      bottom: staffTop + Math.max(...note.getYs()),
    }));
}

function drawTempos(sheet: Sheet, score: Score, system: System, frame: Frame): void {
  const y = sheet.ink.top - 10;
  system.blocks.forEach(({ bar, opensBar }, index) => {
    const bpm = opensBar && score.tempos.get(bar);
    if (bpm) drawTempo(sheet, bpm, frame.ends[index - 1] ?? frame.notesLeft - 20, y);
  });
}

function drawBarLines(sheet: Sheet, system: System, frame: Frame, top: number, to: number): void {
  const line = (x: number, width: number): unknown =>
    sheet.context.fillRect(x, top - 0.5, width, to - top + 1);
  line(frame.left, 1);
  system.blocks.forEach(({ closesBar }, index) => {
    const x = frame.ends[index]!;
    const final = system.last && index === system.blocks.length - 1;
    if (final) line(x - 4, 4);
    if (closesBar) line(final ? x - 8 : x - 1, 1);
  });
}

/** Draws a system below `y`, and returns its right and bottom edges and its notes' spots. */
function drawSystem(
  sheet: Sheet,
  score: Score,
  system: System,
  { left, y, heading }: { left: number; y: number; heading: boolean },
): { right: number; bottom: number; spots: Spot[] } {
  const { bar, opensBar } = system.blocks[0]!;
  const staves = score.staves.map(({ bars }) => {
    const { clef } = bars[bar]!.findLast(({ start }) => start <= system.from)!;
    return openingStave(score, system.from, clef, left);
  });
  const notesLeft = alignOpenings(staves);
  // VexFlow adds a padding of its own to each note's place.
  let x = -Vex.Stave.defaultPadding + Vex.Stave.rightPadding;
  const origin = notesLeft - x;
  const ends = system.blocks.map((block) => origin + (x = spaceBlock(block, x, system.stretch)));
  const frame = { left, notesLeft, ends };
  const right = ends.at(-1)!;

  const tops = staves.map((stave, staff) => {
    stave.setWidth(right - left).setNoteStartX(notesLeft);
    const layer = sheet.layer(() => {
      drawStaff(sheet, system, staff, stave);
      drawSignatures(sheet, system, staff, frame);
      if (staves.length > 1) {
        sheet.write(score.staves[staff]!.name, left - 8, 25, { size: 13, anchor: 'end' });
      }
      if (staff > 0) return;
      if (heading) drawTempos(sheet, score, system, frame);
      if (bar > 0 && opensBar) {
        sheet.write(String(bar + 1), left, -18, { size: 11, italic: true });
      }
    });
    const top = Math.round(y - layer.top) + 0.5;
    layer.moveTo(top);
    y = top + layer.bottom + STAFF_GAP;
    return top;
  });
  drawBarLines(sheet, system, frame, tops[0]!, tops.at(-1)! + STAFF_HEIGHT);
  const spots = score.staves.flatMap(({ part }, at) => spotsOf(system, at, part, tops[at]!));
  return { right, bottom: y - STAFF_GAP, spots };
}

/** Engraves a score as an SVG document. Its glyphs are outlines, so it needs no music font. */
export function engrave(score: Score, page = PRINTED_PAGE): Engraving {
  const sheet = openSheet(score.title);
  if (page.paper) sheet.add('rect', { width: '100%', height: '100%', fill: '#fff' });

  const margin = page.heading ? 32 : page.paper ? 12 : 2;
  const left = margin + (score.staves.length > 1 ? LABEL_WIDTH : 0);
  const titleBottom = page.heading ? margin + TITLE_SIZE : margin;
  const remarkBottom = titleBottom + (score.remark ? 20 : 0);
  const roomAt = (tick: number): number => {
    const staves = ['treble', 'bass'].map((clef) => openingStave(score, tick, clef, left));
    return page.width - margin - alignOpenings(staves);
  };
  const titleWidth = page.heading ? score.title.length * TITLE_SIZE * LETTER_WIDTH : 0;
  const remarkWidth = (score.remark?.length ?? 0) * REMARK_SIZE * LETTER_WIDTH;
  let width = Math.min(page.width, Math.ceil(Math.max(titleWidth, remarkWidth)) + 2 * margin);
  let y = remarkBottom + (page.heading || score.remark ? STAFF_GAP : 0);
  const spots: Spot[] = [];
  for (const system of breakIntoSystems(score, roomAt)) {
    const drawn = drawSystem(sheet, score, system, { left, y, heading: page.heading });
    const { right, bottom } = drawn;
    spots.push(...drawn.spots);
    width = Math.max(width, Math.round(right + margin));
    y = bottom + SYSTEM_GAP;
  }
  const height = Math.ceil(y - SYSTEM_GAP + margin);

  if (page.heading) {
    const size = TITLE_SIZE * Math.min(1, (width - 2 * margin) / titleWidth);
    sheet.write(score.title, width / 2, titleBottom, { size, anchor: 'middle' });
  }
  if (score.remark) {
    sheet.write(score.remark, width / 2, remarkBottom, {
      size: REMARK_SIZE,
      anchor: 'middle',
      italic: true,
    });
  }
  const svg = sheet.close({
    role: 'img',
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    fill: 'currentColor',
    'font-family': 'serif',
    ...(page.paper && { color: '#000' }),
  });
  return { svg: `${svg}\n`, width, height, spots };
}
