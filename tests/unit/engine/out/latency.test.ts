import { describe, expect, test } from 'vitest';
import { Studio } from '../studio';

describe('latency offsets', () => {
  test('move one output against another', () => {
    const latencies = [
      { output: 'slow', ms: -20 },
      { output: 'quick', ms: 7 },
    ];
    const studio = new Studio([{ output: 'slow' }, { output: 'quick' }, {}], {
      rig: { latencies },
    });
    studio.transport('start').until(100).press(60).until(200);
    const [slow, main, quick] = studio.ons;
    expect([slow.port, quick.port]).toEqual(['slow', 'quick']);
    expect([slow.at - main.at, quick.at - main.at]).toEqual([-20, 7]);
  });
});
