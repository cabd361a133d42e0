import { describe, expect, test } from 'vitest';
import { Forecast } from '../../../src/core/offline/forecast';
import { STYLES } from '../../../src/core/pattern/styles';
import { Studio, round } from '../engine/studio';

describe('the forecast', () => {
  const lanes = { trigger: [1, 1, 2, 0, 1], ratchet: [1, 1, 3], probability: [80], octave: [0, 1] };
  const part = {
    lanes,
    swing: 58,
    humanizeVelocity: 20,
    humanizeTime: 5,
    transposeSteps: 1,
    offset: 1,
  };
  const brief = ({ pitch, velocity, time }) => [pitch, velocity, round(time)];

  test.each(STYLES.map(({ id }) => id))('is what %s goes on to play', (style) => {
    for (const extra of [{}, { retrigger: 'beat' }, { repeats: 2 }]) {
      const studio = new Studio({ ...part, ...extra, style })
        .press(60, 67, 64)
        .wait(700)
        .press(71)
        .until(1250);
      const place = structuredClone(studio.engine.places()[0]);
      const coming = new Forecast().ahead(studio.preset, 0, place, 4000);
      studio.played.length = 0;
      const played = studio.until(5250).played.filter(({ kind }) => kind === 'on');
      expect(played.length).toBeGreaterThan(0);
      expect(coming.map(brief)).toEqual(played.map(brief));
    }
  });
});
