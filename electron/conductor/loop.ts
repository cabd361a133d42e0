import type { LoopEntry } from '../../src/core/engine/loop-feed';
import type { ChordSource } from '../../src/core/engine/events';
import { cueSheetOf } from '../../src/core/engine/keys';
import { messageOf } from '../../src/core/errors';
import type { Preset } from '../../src/core/preset/preset';
import { outlineOf } from '../../src/core/theory/outline';
import { parseProgression } from '../../src/core/theory/progression';
import type { Notice } from '../../src/protocol/desktop';
import type { State } from '../../src/protocol/state';
import type { LastLoop, WrittenLoop } from '../storage/last-loop';
import type { ClockHandle } from './clock-handle';
import type { Editor } from './editor';

/** What a chart's reading depends on. */
const settingOf = ({ key, scale, metre, voicing }: Preset): string =>
  [key, scale, metre, voicing].join();

/** The chords that loop: a chart or a MIDI file. */
export class Loop {
  state: State['loop'] = null;
  source: ChordSource | null = null;
  private written: WrittenLoop = null;
  private setting = '';

  constructor(
    private readonly clock: ClockHandle,
    private readonly editor: Editor,
    private readonly lastLoop: LastLoop,
    private readonly notify: (notice: Notice) => void,
  ) {}

  /** Loops typed chords, or a chart file of that name, and shows the reader's notices. */
  playChart(text: string, name?: string): void {
    const source = this.setChart({ text, name }, {});
    for (const text of source.notices ?? []) this.notify({ level: 'info', text });
    this.start();
  }

  /** Loops what was read from a MIDI file. The file is kept for the next launch. */
  playFile(source: ChordSource, name: string, bytes: Uint8Array): void {
    this.set(source, { name, base64: Buffer.from(bytes).toString('base64') }, {});
    this.start();
  }

  clear(entry: LoopEntry = {}): void {
    this.set(null, null, entry);
  }

  /** Brings back the last run's loop, or else the preset's. Neither starts the transport. */
  async resume(remembered: boolean): Promise<void> {
    const { chart } = this.editor.preset;
    const written = remembered ? this.lastLoop.resume() : chart ? { text: chart } : null;
    if (!written) return;
    if ('text' in written) return this.attempt(() => this.setChart(written, {}));
    const { readMidiFile } = await import('../../src/core/formats/midi-read');
    const bytes = Buffer.from(written.base64, 'base64');
    const reading = { usualMetre: this.editor.preset.metre };
    this.attempt(() => this.set(readMidiFile(bytes, written.name, reading).source, written, {}));
  }

  /** Call before the clock hears of a new preset. A song's chart comes and goes with it. */
  followSwitch(left: Preset): void {
    const { chart } = this.editor.preset;
    if (!chart && this.state?.text !== left.chart) return this.followEdit(true);
    this.clear({ withPreset: true });
    if (chart) this.attempt(() => this.setChart({ text: chart }, { withPreset: true }));
  }

  /** Reads the chart again if the key, metre or voicing has changed. */
  followEdit(withPreset = false): void {
    const { written, source, editor } = this;
    if (!written || !source || this.setting === settingOf(editor.preset)) return;
    this.setting = settingOf(editor.preset);
    if ('text' in written)
      this.attempt(() => this.setChart(written, { inPlace: true, withPreset }));
    else this.show(source);
  }

  private setChart(chart: { text: string; name?: string }, entry: LoopEntry): ChordSource {
    const source = parseProgression(chart.text, this.editor.preset);
    this.set({ ...source, name: chart.name ?? source.name }, chart, entry);
    return source;
  }

  private set(source: ChordSource | null, written: WrittenLoop, entry: LoopEntry): void {
    this.source = source;
    this.written = written;
    this.setting = settingOf(this.editor.preset);
    this.show(source);
    this.lastLoop.keep(written);
    const sheet = source && cueSheetOf(source, SharedArrayBuffer);
    this.clock.send({ type: 'loop', source: sheet, entry });
  }

  private show(source: ChordSource | null): void {
    const text = this.written && 'text' in this.written ? this.written.text : null;
    const outline = source && outlineOf(source, this.editor.preset);
    this.state = source && outline && { name: source.name, beats: source.beats, outline, text };
  }

  private start(): void {
    if (!this.clock.status.running) this.clock.send({ type: 'transport', action: 'start' });
  }

  /** A chart that cannot be read stops neither a launch nor a change of preset. */
  private attempt(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      this.notify({ level: 'warning', text: `The loop could not be read: ${messageOf(error)}` });
    }
  }
}
