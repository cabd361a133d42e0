import { clamp } from '../../core/numbers';
import { PART_SHAPES } from '../kit/part-shapes';
import type { Rule } from './bar-lines';
import type { Palette } from './palette';
import type { Note } from './roll';
import { Rows } from './rows';

export interface Scene {
  readonly now: number;
  /** The time at the left edge, and the ms from there to the right edge. */
  readonly from: number;
  readonly span: number;
  readonly played: readonly Note[];
  readonly coming: readonly Note[];
  readonly rules: readonly Rule[];
  readonly parts: number;
  readonly names: readonly string[];
  /** Whether anything sounds, and whether the picture may move smoothly. */
  readonly live: boolean;
  readonly glide: boolean;
}

/** In device pixels. A canvas that is out of sight has no size. */
export interface Surface {
  readonly width: number;
  readonly height: number;
  readonly em: number;
  readonly fontFamily: string;
}

/** A note that has ended fades over this share of the picture, so that the eye catches a short one. */
const AFTERGLOW = 0.05;
const PLAYED_BRIGHTNESS = 0.55;
/** With more notes than this, they are plain boxes, which cost far less to draw. */
const MOST_SHAPED = 220;
/** In ems: a note shorter than this has only its corners nicked. */
const SLIM = 0.5;
/** In pixels: a note narrower than this has no room for corners. */
const SLIVER = 4;
const SHAPES = PART_SHAPES.map((shape) => new Path2D(shape));

const brightnessOf = (note: Note): number => 0.2 + (0.8 * note.velocity) / 127;

/** Draws scenes on a canvas, in device pixels. Sizes follow the canvas's font size. */
export class Painter {
  visible = false;
  private readonly pen: OffscreenCanvasRenderingContext2D;
  private readonly rows = new Rows();
  private scene!: Scene;
  private width = 0;
  private height = 0;
  private em = 10;
  private gutter = 0;
  private thick = 0;
  private shaped = true;
  private ink = '';

  constructor(
    private readonly canvas: OffscreenCanvas,
    private readonly palette: Palette,
  ) {
    this.pen = canvas.getContext('2d', { alpha: false })!;
  }

  resize({ width, height, em, fontFamily }: Surface): void {
    const { canvas, pen } = this;
    this.visible = width > 0 && height > 0;
    if (!this.visible) return;
    canvas.width = this.width = width;
    canvas.height = this.height = height;
    this.em = em;
    this.gutter = Math.round(3.2 * this.em);
    this.ink = '';
    pen.font = `500 ${this.em}px ${fontFamily}`;
    pen.textAlign = 'right';
    pen.textBaseline = 'middle';
  }

  paint(scene: Scene): void {
    const { now, from, span, played, live, glide } = (this.scene = scene);
    const { rows, em, palette } = this;
    const coming = scene.coming.filter((note) => note.start < from + span);
    rows.fit(new Set([...played, ...coming].map((note) => note.pitch)), now, glide && live);
    this.thick = Math.round(clamp(1.6 * rows.semitone * this.height, 0.5 * em, 1.25 * em));
    this.shaped = played.length + coming.length <= MOST_SHAPED;

    this.paintGrid();
    // Long notes go under short ones.
    const isLong = (note: Note): boolean => note.end - note.start > span / 12;
    for (const long of [true, false]) {
      for (const note of coming)
        if (isLong(note) === long) this.paintNote(note, brightnessOf(note));
      for (const note of played) if (isLong(note) === long) this.paintPlayed(note, long);
    }
    if (live) {
      this.dip(palette.label);
      this.pen.fillRect(Math.round(this.xOf(now)), 0, Math.round(em / 7), this.height);
    }
    this.paintNames();
  }

  private xOf(time: number): number {
    const { from, span } = this.scene;
    return this.gutter + ((time - from) / span) * (this.width - this.gutter);
  }

  private yOf(pitch: number): number {
    return Math.round((1 - this.rows.heights.get(pitch)!) * this.height);
  }

  /** Parts in unison stay apart. */
  private middleOf({ pitch, part }: Note): number {
    return this.yOf(pitch) + Math.round(((part - (this.scene.parts - 1) / 2) * this.thick) / 4);
  }

  private dip(ink: string): void {
    if (ink !== this.ink) this.pen.fillStyle = this.ink = ink;
  }

  private paintGrid(): void {
    const { pen, palette, thick, width, height } = this;
    this.dip(palette.well);
    pen.fillRect(0, 0, width, height);
    this.dip(palette.row);
    for (const pitch of this.rows.heights.keys()) {
      pen.fillRect(this.gutter, this.yOf(pitch) - (thick >> 1), width, thick);
    }
    for (const { time, startsBar } of this.scene.rules) {
      this.dip(startsBar ? palette.bar : palette.beat);
      pen.fillRect(Math.round(this.xOf(time)), 0, 1, height);
    }
  }

  private paintPlayed(note: Note, long: boolean): void {
    const { now, span, live, glide } = this.scene;
    const fading = clamp(1 - (now - note.end) / (span * AFTERGLOW), 0, 1);
    const glow = live ? (note.open ? 1 : glide ? fading : Math.round(fading)) : 0;
    const dim = brightnessOf(note) * PLAYED_BRIGHTNESS;
    // A long note all in white would outshine the rest, so only a spot travels along it.
    this.paintNote(note, dim + ((long ? 1 : 2) - dim) * glow, long ? 0 : glow);
    if (!long || !live || !note.open) return;
    this.dip(this.palette.lit);
    this.mark(note.part, this.xOf(now), this.middleOf(note), 1.2 * this.thick);
  }

  private paintNote(note: Note, brightness: number, glow = 0): void {
    const { thick, shaped, palette, em } = this;
    const x = this.xOf(note.start);
    const end = this.xOf(note.open ? Math.max(note.end, this.scene.now) : note.end);
    const long = Math.max(2, end - x - 1);
    const y = this.middleOf(note);
    const marked = this.scene.parts > 1 && (shaped || glow === 1);
    const head = Math.min(thick, 0.85 * em);
    if (glow > 0 && shaped) {
      const halo = 0.35 * em * glow;
      this.dip(palette.shade(note.part, 0.4));
      const before = halo + (marked ? thick / 2 : 0);
      this.box(x - before, y, before + long + halo, thick + 2 * halo, true);
    }
    this.dip(palette.shade(note.part, brightness));
    this.box(x, y, long, marked ? Math.ceil(head * 0.45) : thick, shaped && !marked);
    if (marked) this.mark(note.part, x, y, glow > 0 ? thick : head);
  }

  private paintNames(): void {
    const { pen, em, gutter } = this;
    this.dip(this.palette.well);
    pen.fillRect(0, 0, gutter, this.height);
    this.dip(this.palette.label);
    let below = Infinity;
    for (const pitch of this.rows.heights.keys()) {
      if (below - this.yOf(pitch) < em) continue;
      below = this.yOf(pitch);
      pen.fillText(this.scene.names[pitch]!, gutter - 0.5 * em, below + 0.05 * em);
    }
  }

  private box(x: number, middle: number, long: number, tall: number, round: boolean): void {
    const { pen } = this;
    const top = middle - tall / 2;
    if (!round || long < SLIVER) {
      return pen.fillRect(Math.round(x), Math.round(top), Math.round(long), tall);
    }
    if (long < SLIM * this.em) {
      // A path costs many times what two boxes do, and at this width they look the same.
      const [left, wide] = [Math.round(x), Math.round(long)];
      pen.fillRect(left, Math.round(top) + 1, wide, tall - 2);
      return pen.fillRect(left + 1, Math.round(top), wide - 2, tall);
    }
    pen.beginPath();
    pen.roundRect(x, Math.round(top), long, tall, tall / 3.5);
    pen.fill();
  }

  private mark(part: number, x: number, y: number, size: number): void {
    this.pen.setTransform(size / 10, 0, 0, size / 10, x, y);
    this.pen.fill(SHAPES[part]!);
    this.pen.resetTransform();
  }
}
