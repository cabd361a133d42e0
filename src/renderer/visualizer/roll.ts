import type { NoteOn, Place } from '../../core/engine/events';
import { swung } from '../../core/engine/time';
import { Forecast } from '../../core/offline/forecast';
import { clamp } from '../../core/numbers';
import type { Preset } from '../../core/preset/preset';
import type { Frame } from '../../protocol/events';
import { BarLines } from './bar-lines';

/** Times are the clock thread's. A note that has not ended runs to its planned end, or to now. */
export interface Note {
  readonly part: number;
  readonly pitch: number;
  readonly velocity: number;
  readonly start: number;
  end: number;
  open: boolean;
}

/** The part of a frame that the roll needs. */
export type Heard = Pick<Frame, 'time' | 'beat' | 'played' | 'places'>;

const BARS_SHOWN = 2;
const FEWEST_STEPS_SHOWN = 6;
const MOST_STEPS_SHOWN = 96;
const MOST_NOTES = 4000;
/** A forecast reaches past the edge of the picture by this share of it, and lasts as long. */
const SPARE = 0.25;

interface Ahead {
  readonly notes: readonly Note[];
  readonly from: Place;
  readonly preset: Preset;
  readonly span: number;
  readonly time: number;
}

function noteOf({ part, pitch, velocity, time, duration }: NoteOn, open: boolean): Note {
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
    place.thrown?.stages.join('\n') === from.thrown?.stages.join('\n') &&
    place.coming?.[0]?.beat === from.coming?.[0]?.beat &&
    place.coming?.length === from.coming?.length &&
    JSON.stringify(place.chord) === JSON.stringify(from.chord)
  );
}

/** What the engine has played and is about to play, as the visualizer draws it. */
export class Roll {
  played: Note[] = [];
  readonly barLines = new BarLines();
  private places: Frame['places'] = [];
  private readonly open = new Map<number, Note>();
  private readonly forecast = new Forecast();
  private readonly aheads: (Ahead | undefined)[] = [];

  hear({ played, places, beat, time }: Heard): void {
    for (const event of played) {
      if (event.kind === 'on') {
        const note = noteOf(event, true);
        this.open.set(event.id, note);
        this.played.push(note);
      } else if (event.kind === 'off') {
        const note = this.open.get(event.id);
        if (note) Object.assign(note, { end: event.time, open: false });
        this.open.delete(event.id);
      }
    }
    if (this.played.length > 2 * MOST_NOTES) this.played = this.played.slice(-MOST_NOTES);
    this.places = places;
    // A slow part's next step may lie bars ahead, and a bypassed part has only its notes.
    const [bar] = places.flatMap((place) => place?.bar ?? []).sort((a, b) => a.start - b.start);
    this.barLines.hear(beat, time, bar ?? played.findLast((event) => event.kind === 'on')?.bar);
  }

  /** For when the host is gone, and with it the ends of its notes. */
  clear(): void {
    this.played = [];
    this.places = [];
    this.open.clear();
  }

  forgetBefore(time: number): void {
    this.played = this.played.filter((note) => note.open || note.end >= time);
  }

  /** How many ms to show: two bars, unless the steps would be too few or too small to read. */
  span(barTime: number): number | undefined {
    const stepTimes = this.places.flatMap((place) => place?.stepTime ?? []);
    if (stepTimes.length === 0) return undefined;
    const quickest = Math.min(...stepTimes);
    return clamp(BARS_SHOWN * barTime, FEWEST_STEPS_SHOWN * quickest, MOST_STEPS_SHOWN * quickest);
  }

  /** The notes of at least the next `span` ms, from each part's first step not yet played. */
  coming(preset: Preset, now: number, span: number): Note[] {
    return this.places.flatMap((place, part) => {
      if (!place) return [];
      let ahead = this.aheads[part];
      const good =
        ahead?.preset === preset &&
        span <= ahead.span * (1 + SPARE / 2) &&
        now - ahead.time < ahead.span * SPARE &&
        follows(ahead.from, place);
      if (!ahead || !good) {
        const forecast = this.forecast.ahead(preset, part, place, span * (1 + 2 * SPARE));
        const notes = forecast.map((note) => noteOf(note, false));
        ahead = this.aheads[part] = { notes, from: place, preset, span, time: now };
      }
      const next = swung(place.step, preset.parts[part]?.swing ?? 50, place.swingSteps);
      const unplayed = place.gridStart + (next - 1 / 16) * place.stepTime;
      // The later notes of a ratchet or a strum are still to come after their step has begun.
      const heard = Math.max(now, this.played.at(-1)?.start ?? now);
      return ahead.notes.filter((note) => note.start >= unplayed || note.start > heard + 1);
    });
  }
}
