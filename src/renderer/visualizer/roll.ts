import type { NoteOn, Place } from '../../core/engine/events';
import { Forecast } from '../../core/offline/forecast';
import { clamp } from '../../core/numbers';
import type { Preset } from '../../core/preset/preset';
import { barBeats, parseMetre } from '../../core/theory/metre';
import type { Frame } from '../../protocol/events';

/** Times are the clock thread's. A note that has not ended runs to its planned end, or to now. */
export interface Bar {
  readonly part: number;
  readonly pitch: number;
  readonly velocity: number;
  readonly start: number;
  end: number;
  open: boolean;
}

/** A line across the picture, on a count of the metre. */
export interface Rule {
  readonly time: number;
  readonly startsBar: boolean;
}

/** The part of a frame that the roll needs. */
export type Heard = Pick<Frame, 'time' | 'beat' | 'played' | 'places'>;

const BARS_SHOWN = 2;
/** With more counts than this in the picture, only the bars are ruled. */
const MOST_COUNTS_SHOWN = 48;
const FEWEST_STEPS_SHOWN = 6;
const MOST_STEPS_SHOWN = 96;
const MOST_BARS = 4000;
/** A forecast reaches past the edge of the picture by this share of it, and lasts as long. */
const SPARE = 0.15;

interface Ahead {
  readonly bars: readonly Bar[];
  readonly from: Place;
  readonly preset: Preset;
  readonly span: number;
  readonly time: number;
}

function barOf({ part, pitch, velocity, time, duration }: NoteOn, open: boolean): Bar {
  return { part, pitch, velocity, start: time, end: time + duration, open };
}

/** Whether `place` is where playing on from `from` leads. */
function follows(from: Place, place: Place): boolean {
  const steps = place.step - from.step;
  const drift = place.gridStart - from.gridStart + place.step * (place.stepTime - from.stepTime);
  return (
    Math.abs(drift) < place.stepTime / 16 &&
    place.laneStep - from.laneStep === steps &&
    place.pattern === from.pattern &&
    JSON.stringify(place.chord) === JSON.stringify(from.chord)
  );
}

/** What the engine has played and is about to play, as the visualizer draws it. */
export class Roll {
  played: Bar[] = [];
  /** A beat and its time, or null while no grid runs. */
  private pulse: { readonly beat: number; readonly time: number } | null = null;
  private places: Frame['places'] = [];
  private readonly open = new Map<number, Bar>();
  private readonly forecast = new Forecast();
  private readonly aheads: (Ahead | undefined)[] = [];

  hear({ played, places, beat, time }: Heard): void {
    for (const event of played) {
      if (event.kind === 'on') {
        const bar = barOf(event, true);
        this.open.set(event.id, bar);
        this.played.push(bar);
      } else if (event.kind === 'off') {
        const bar = this.open.get(event.id);
        if (bar) Object.assign(bar, { end: event.time, open: false });
        this.open.delete(event.id);
      }
    }
    if (this.played.length > 2 * MOST_BARS) this.played = this.played.slice(-MOST_BARS);
    this.places = places;
    this.pulse = beat === null ? null : { beat, time };
  }

  /** For when the host is gone, and with it the ends of its notes. */
  clear(): void {
    this.played = [];
    this.places = [];
    this.open.clear();
  }

  forgetBefore(time: number): void {
    this.played = this.played.filter((bar) => bar.open || bar.end >= time);
  }

  /** How many ms to show: two bars, unless the steps would be too few or too small to read. */
  span(barTime: number): number | undefined {
    const stepTimes = this.places.flatMap((place) => place?.stepTime ?? []);
    if (stepTimes.length === 0) return undefined;
    const quickest = Math.min(...stepTimes);
    return clamp(BARS_SHOWN * barTime, FEWEST_STEPS_SHOWN * quickest, MOST_STEPS_SHOWN * quickest);
  }

  /** The bar lines and the counts between them, such as the seven eighths of 7/8. */
  rules(metre: string, beatTime: number, from: number, span: number): Rule[] {
    if (!this.pulse) return [];
    const barTime = barBeats(metre) * beatTime;
    const written = parseMetre(metre).count;
    const counts = (written * span) / barTime > MOST_COUNTS_SHOWN ? 1 : written;
    const apart = barTime / counts;
    const origin = this.pulse.time - this.pulse.beat * beatTime;
    const rules: Rule[] = [];
    for (let count = Math.ceil((from - origin) / apart); ; count++) {
      const time = origin + count * apart;
      if (time > from + span) return rules;
      rules.push({ time, startsBar: count % counts === 0 });
    }
  }

  /** The notes of at least the next `span` ms, from each part's first step not yet played. */
  coming(preset: Preset, now: number, span: number): Bar[] {
    return this.places.flatMap((place, part) => {
      if (!place) return [];
      let ahead = this.aheads[part];
      const good =
        ahead?.preset === preset &&
        span <= ahead.span * (1 + SPARE / 2) &&
        now - ahead.time < ahead.span * SPARE &&
        follows(ahead.from, place);
      if (!ahead || !good) {
        const notes = this.forecast.ahead(preset, part, place, span * (1 + 2 * SPARE));
        const bars = notes.map((note) => barOf(note, false));
        ahead = this.aheads[part] = { bars, from: place, preset, span, time: now };
      }
      const unplayed = place.gridStart + (place.step - 1 / 16) * place.stepTime;
      // The later notes of a ratchet or a strum are still to come after their step has begun.
      const heard = Math.max(now, this.played.at(-1)?.start ?? now);
      return ahead.bars.filter((bar) => bar.start >= unplayed || bar.start > heard + 1);
    });
  }
}
