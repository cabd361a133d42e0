import { scheduleOf } from './music';

/** The engine drops a step that is later than this, in ms. It is counted as this late. */
const DROPPED = 30;
/** Every step, ratchet and pulse of the benchmark's music falls on this many places in a beat. */
const PLACES = 192;

const nameOf = (kind, part, beat) => `${kind} ${part} ${Math.round(beat * PLACES)}`;

/**
 * When each message reached the port, by its kind, its part and the beat that it belongs to. The
 * engine's reports say which step a note was, so that a late one is never mistaken for the next.
 */
export function arrivalsOf({ parts }, struck, events) {
  const waiting = parts.map((_, part) => struck.filter((note) => note.part === part).reverse());
  const arrivals = new Map();
  const sounding = new Map();
  let pulse = 0;
  for (const { time, bytes } of events) {
    const [status, first, second] = bytes;
    const [kind, key] = [status >> 4, `${status & 15} ${first}`];
    const part = parts[0].mpe ? 0 : status & 15;
    if (status === 0xf2) pulse = (second * 128 + first) * 6;
    if (status === 0xf8) arrivals.set(nameOf(15, undefined, pulse++ / 24), time);
    if (kind === 9) sounding.set(key, waiting[part].pop()?.beat);
    if (kind === 9 || kind === 8) arrivals.set(nameOf(kind, part, sounding.get(key)), time);
  }
  return arrivals;
}

/** Each message's distance from the grid for `ms`, from the first beat after the note `anchor`. */
export function errorsOf(music, arrivals, anchor, ms) {
  const beatTime = 60_000 / music.bpm;
  const beat = Math.ceil(anchor.beat);
  const start = anchor.time + (beat - anchor.beat) * beatTime;
  const errors = scheduleOf(music, ms).map(
    ({ time, on = time, part, bytes }) =>
      arrivals.get(nameOf(bytes[0] >> 4, part, beat + on / beatTime)) - start - time,
  );
  return {
    errors: errors.map((error) => (isNaN(error) ? DROPPED : error)),
    dropped: errors.filter(isNaN).length,
  };
}
