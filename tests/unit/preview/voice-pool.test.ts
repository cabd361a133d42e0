import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { VoicePool } from '../../../src/renderer/preview/synth/voice-pool';

function poolOf(limit, tail = 0.5) {
  const voices = [];
  const makeVoice = () => {
    const voice = {
      pitches: [],
      held: false,
      struckAt: 0,
      releasedAt: 0,
      strike: ({ pitch }, time) => {
        voice.pitches.push(pitch);
        Object.assign(voice, { held: true, struckAt: time });
      },
      release: (time) => Object.assign(voice, { held: false, releasedAt: time }),
    };
    voices.push(voice);
    return voice;
  };
  const pool = new VoicePool(makeVoice, limit, tail);
  const strike = (pitch, time) => pool.strike(pitch, { pitch, velocity: 100, brightness: 0 }, time);
  return { pool, voices, strike, played: () => voices.map((voice) => voice.pitches) };
}

describe('a pool of voices', () => {
  test('lets a tail ring, and reuses the voice after it', () => {
    const { pool, strike, played } = poolOf(4);
    strike(60, 0);
    pool.release(60, 0.1);
    strike(64, 0.2);
    strike(67, 0.7);
    expect(played()).toEqual([[60, 67], [64]]);
  });

  test('strikes a pitch again on its own tail, but not on a note that is held', () => {
    const { pool, strike, played } = poolOf(4);
    strike(60, 0);
    pool.release(60, 0.1);
    strike(60, 0.2);
    pool.strike(1, { pitch: 60 }, 0.3);
    expect(played()).toEqual([[60, 60], [60]]);
  });

  test('steals a released voice before a held one, and then the oldest', () => {
    const { pool, strike, played } = poolOf(2);
    strike(60, 0);
    strike(64, 0.1);
    pool.release(64, 0.15);
    strike(67, 0.2);
    strike(72, 0.3);
    expect(played()).toEqual([
      [60, 72],
      [64, 67],
    ]);
  });

  test('does not end a note with the release of the one it stole from', () => {
    const { pool, strike, voices } = poolOf(1);
    strike(60, 0);
    strike(64, 0.1);
    pool.release(60, 0.2);
    expect(voices[0].held).toBe(true);
  });

  test('thins a flood to 25 notes a second for each voice', () => {
    const { strike, played } = poolOf(4);
    for (let note = 0; note < 10_000; note++) strike(note, note / 10_000);
    expect(played().flat()).toHaveLength(100);
  });

  test('stays within its limit and ends every note, in whatever order times come', () => {
    const time = fc.double({ min: 0, max: 2, noNaN: true });
    const notes = fc.array(fc.tuple(time, time), { minLength: 1, maxLength: 200 });
    const property = fc.property(notes, (spans) => {
      const { pool, strike, voices } = poolOf(6);
      spans.forEach(([start], id) => strike(id, start));
      spans.forEach(([, end], id) => pool.release(id, end));
      expect(voices.length).toBeLessThanOrEqual(6);
      expect(voices.filter((voice) => voice.held || voice.releasedAt <= voice.struckAt)).toEqual(
        [],
      );
    });
    fc.assert(property, { seed: 1 });
  });
});
