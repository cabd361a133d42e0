import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { keysDown, melodyOf, pitchesOf, sounding, type Bytes } from '../support/midi';
import {
  addressOf,
  eventually,
  keyboard,
  passThrough,
  play,
  run,
  staysSilent,
  synth,
} from './gear';

const [POSITION, PULSE, START, CONTINUE, STOP] = [0xf2, 0xf8, 0xfa, 0xfb, 0xfc];
const LETTERS = { [POSITION]: 'P', [PULSE]: '.', [START]: 'S', [CONTINUE]: 'C', [STOP]: 'X' };

const clockOf = (heard: readonly Bytes[]) => heard.map(([status]) => LETTERS[status!]).join('');

test('clock goes out from Start to Stop, and a late synth is told where the song is', async () => {
  const first = await synth();
  const arpiter = await play('--clock-out=aseqdump', '--start', '--bpm=60');
  await eventually(() => expect(clockOf(first.heard)).toMatch(/\.{48}/));
  await first.stop();
  // A stall makes the clock stop and rejoin, which a busy machine may cause at any time.
  expect(clockOf(first.heard)).toMatch(/^S\.*(XPC\.*)*(XP?)?$/);

  const { heard } = await synth();
  await eventually(() => expect(clockOf(heard)).toMatch(/PC\.{12}/));
  const [, low, high] = heard.find(([status]) => status === POSITION)!;
  const pulsesBefore = first.heard.filter(([status]) => status === PULSE).length;
  expect((high! * 128 + low!) * 6).toBeGreaterThanOrEqual(pulsesBefore);

  expect(await arpiter.stop()).toBe(0);
  // A pulse may fall due while the port is being opened, ahead of the Stop that resets the synth.
  await eventually(() => expect(clockOf(heard)).toMatch(/^\.*X?(PC\.*X)+$/));
});

test('an outside clock is followed through Start, Song Position and its loss', async () => {
  const daw = keyboard('Sequencer');
  const arpiter = await play('--clock-in=Sequencer', '--rate=1/8', '--gate=200', '--bpm=60');
  const { heard } = await synth(addressOf('Arpiter Out'));
  await run('aconnect', [addressOf('Sequencer'), addressOf('Arpiter In')]);

  /** Sends these pulses, and gives the number of notes that began meanwhile. */
  async function notesIn(pulses: number): Promise<number> {
    const from = heard.length;
    for (let sent = 0; sent < pulses; sent++) {
      daw.send([PULSE]);
      await sleep(40);
    }
    await passThrough(daw.send, heard);
    return pitchesOf(heard.slice(from)).length;
  }

  /** A step that a busy machine makes late is dropped, so a passage gets several tries. */
  async function once(passage: () => Promise<boolean>): Promise<void> {
    for (let tries = 0; tries < 10; tries++) {
      daw.send([STOP]);
      await staysSilent(daw.send, heard);
      if (await passage()) return;
    }
    expect.fail(`the steps never fell on their pulses: ${melodyOf(heard)}`);
  }

  // The keys go down before the Stop: after a stall they would find no clock, and play freely.
  daw.send(...keysDown(60, 64, 67));
  // Keys and clock come in by two ports, so the Stop could otherwise overtake them.
  await passThrough(daw.send, heard);

  // Pulses 0, 12 and 24 have a step each, and there is none from 4 to 9 or from 16 to 21.
  await once(async () => {
    daw.send([START]);
    const from = heard.length;
    const counts = [];
    for (const pulses of [4, 6, 6, 6, 6]) counts.push(await notesIn(pulses));
    expect(counts.reduce((sum, count) => sum + count)).toBeLessThanOrEqual(3);
    return counts.join() === '1,0,1,0,1' && melodyOf(heard.slice(from)) === '60 64 67';
  });

  // Sixteenth 17 is pulse 102, and the next eighth is pulse 108.
  await once(async () => {
    daw.send([POSITION, 17, 0], [CONTINUE]);
    expect(await notesIn(4)).toBe(0);
    return (await notesIn(6)) === 1;
  });

  // No more pulses come, and the last note was to last for 24 of them.
  await eventually(() => expect(arpiter.errors).toContain('The MIDI clock has gone'));
  await eventually(() => expect(sounding(heard)).toEqual([]));
});
