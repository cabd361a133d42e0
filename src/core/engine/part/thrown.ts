import type { Setting, Step, Tone } from '../../pattern/phrase';
import { withStages } from '../../pattern/throws';
import type { Place } from '../events';
import { Line } from './line';

/** What a line was opened on. */
export interface Opening {
  readonly pattern: string;
  readonly chord: readonly Tone[];
  readonly seed: number;
  readonly setting: Setting;
}

const nextOf = (line: Line): { step: Step; pass: number } => ({
  step: line.peek(),
  pass: line.pass,
});

/**
 * The pipeline with the held throws added. It plays in place of the part's own line, which goes on
 * unheard. Where it fails, the part's own is heard instead.
 */
export class ThrownLine {
  private stages: readonly string[] = [];
  private readonly line = new Line();
  private source = { pattern: '', text: '' };
  private state: 'stale' | 'open' | 'failed' = 'stale';

  constructor(private readonly own: Line) {}

  private get playing(): boolean {
    return this.stages.length > 0 && this.state === 'open';
  }

  get place(): Place['thrown'] {
    return this.playing ? { stages: this.stages, cursor: { ...this.line.cursor } } : undefined;
  }

  setStages(stages: readonly string[]): void {
    if (stages.join('\n') === this.stages.join('\n')) return;
    this.stages = stages;
    this.source = { pattern: '', text: '' };
    this.state = 'stale';
  }

  /** The part's own line has been opened or moved. */
  lose(): void {
    this.state = 'stale';
  }

  follow(opening: Opening, cursor?: Line['cursor']): void {
    if (this.stages.length === 0 || this.state !== 'stale') return;
    const { line, own } = this;
    const { pattern, chord, seed, setting } = opening;
    this.state = 'open';
    this.attempt(() => {
      if (this.source.pattern !== pattern)
        this.source = { pattern, text: withStages(pattern, this.stages) };
      line.passes = own.passes;
      line.rotation = own.rotation;
      line.open(this.source.text, chord, seed, setting);
      if (cursor) line.cursor = { ...cursor };
      else line.shadow(own);
    });
  }

  /** The next step that is heard, and its transposed pass. */
  peek(): { step: Step; pass: number } {
    return (this.playing && this.attempt(() => nextOf(this.line))) || nextOf(this.own);
  }

  advance(): void {
    if (this.playing) this.attempt(() => this.line.advance(this.line.peek()));
    this.own.advance(this.own.peek());
  }

  private attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch {
      this.state = 'failed';
      return undefined;
    }
  }
}
