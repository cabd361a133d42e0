import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch } from './program';

const PRELOAD = join(import.meta.dirname, 'gear-preload.cjs');

/** MIDI gear inside the process that is started with `env`, from the app in the folder `app`. */
export function plugInGear(app = ROOT) {
  const folder = scratch();
  for (const name of ['in', 'out']) writeFileSync(join(folder, name), '');

  const received = (port = 'Gear Synth') =>
    readFileSync(join(folder, 'out'), 'utf8')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line))
      .filter((message) => message.port === port);
  const isOn = ([status, , velocity]) => status >> 4 === 9 && velocity > 0;

  return {
    env: { NODE_OPTIONS: `--require ${JSON.stringify(PRELOAD)}`, GEAR_DIR: folder, GEAR_APP: app },
    received,
    play(port: string, ...messages: number[][]) {
      const lines = messages.map((bytes) => `${JSON.stringify({ port, bytes })}\n`);
      appendFileSync(join(folder, 'in'), lines.join(''));
    },
    pitches: () =>
      received()
        .filter(({ bytes }) => isOn(bytes))
        .map(({ bytes }) => bytes[1]),
    /** The pitches that have had a note-on and no note-off. */
    sounding() {
      const pitches = new Set();
      for (const { bytes } of received()) {
        if (isOn(bytes)) pitches.add(bytes[1]);
        else if (bytes[0] >> 5 === 4) pitches.delete(bytes[1]);
      }
      return [...pitches];
    },
  };
}
