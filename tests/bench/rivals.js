// The process in which the rivals that are written in JavaScript play. Each answers with its errors.
import { Worker, isMainThread } from 'node:worker_threads';
import JZZ from 'jzz';
import addFilePlayer from 'jzz-midi-smf';
import probe from './probe.cjs';

const LEAD_IN = 20;
const TICKS_PER_BEAT = 384;
/** A file cannot hold a clock pulse, so the player sends channel pressure in its place. */
const forFile = (bytes) => (bytes[0] === 0xf8 ? [0xdf, 0] : bytes);

if (isMainThread) await offerRivals();
else await passThrough();

async function passThrough() {
  const engine = await JZZ({ engine: 'none' });
  engine.openMidiIn('Bench In').connect(engine.openMidiOut('Bench Out'));
  setInterval(() => {}, 1e6);
}

async function offerRivals() {
  addFilePlayer(JZZ);
  const { take } = probe.openBenchPorts();
  const port = await JZZ({ engine: 'none' }).openMidiOut('Bench Out');
  const errorsFrom = (start, schedule) => {
    const { times } = take();
    return schedule.map(({ time }, i) => times[i] - start - time);
  };

  Object.assign(probe.requests, {
    async timer({ schedule }) {
      const start = performance.now() + LEAD_IN;
      await new Promise((done) => {
        let next = 0;
        const wait = () =>
          setTimeout(play, Math.round(start + schedule[next].time - performance.now()));
        const play = () => {
          // A timer counts whole ms, so whatever is due within half of one goes now.
          do port.send(schedule[next++].bytes);
          while (start + schedule[next]?.time < performance.now() + 0.5);
          if (next < schedule.length) wait();
          else done();
        };
        wait();
      });
      return errorsFrom(start, schedule);
    },

    async player({ schedule, bpm }) {
      const file = new JZZ.MIDI.SMF(0, TICKS_PER_BEAT);
      const track = new JZZ.MIDI.SMF.MTrk();
      const tick = 60_000 / bpm / TICKS_PER_BEAT;
      const lead = Math.ceil(LEAD_IN / tick);
      file.push(track);
      track.add(0, JZZ.MIDI.smfBPM(bpm));
      for (const { time, bytes } of schedule)
        track.add(lead + Math.round(time / tick), JZZ.MIDI(forFile(bytes)));
      const player = file.player();
      player.connect(
        (message) => message.length > 0 && message[0] >> 4 !== 0xb && port.send(message),
      );
      await new Promise((done) => Object.assign(player, { onEnd: done }).play());
      // The player's own idea of when its tick 0 was.
      return errorsFrom(player._t0 + lead * tick, schedule);
    },

    passThrough: () =>
      new Promise((done) =>
        new Worker(new URL(import.meta.url)).once('online', () => setTimeout(done, 1000)),
      ),
  });
  process.send({ id: 'ready' });
}
