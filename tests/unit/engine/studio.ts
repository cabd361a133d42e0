import { Engine } from '../../../src/core/engine/engine';
import { STYLES } from '../../../src/core/pattern/styles';
import { newPart, newPreset } from '../../../src/core/preset/preset';
import { newRig } from '../../../src/core/rig/rig';

export const patternOf = (id) => STYLES.find((style) => style.id === id).pattern;
export const round = (time) => Math.round(time * 1000) / 1000 + 0;

/** An engine on a clock of the test's own. At the default tempo a sixteenth lasts 125 ms. */
export class Studio {
  now = 0;
  sent = [];
  played = [];
  controls = [];
  /** What was asked of a Link session. */
  requests = [];
  /** Hears each message as it is sent. */
  onSent: (message) => void = () => {};

  constructor(parts = {}, { rig = {}, ...song } = {}) {
    this.preset = newPreset({ ...song, parts: [parts].flat().map(partOf) });
    this.rig = newRig({ inputs: ['keys'], output: 'synth', chordWindow: 0, ...rig });
    this.engine = new Engine(this.preset, this.rig, {
      played: (event) => this.played.push(event),
      linkRequest: (request) => this.requests.push(request),
      control: (control) => this.controls.push(control),
    });
  }

  /** Plays all that is due before `time`, and leaves what falls on it. */
  until(time) {
    while (this.engine.due < time - 1e-4) {
      this.now = Math.max(this.now, this.engine.due);
      this.flush();
    }
    this.now = time;
    return this;
  }

  wait(ms) {
    return this.until(this.now + ms);
  }

  /** Time passes with the engine not called. */
  stall(ms) {
    this.now += ms;
    return this;
  }

  flush() {
    for (const message of this.engine.advance(this.now)) {
      this.sent.push({ ...message, at: this.now });
      this.onSent(message);
    }
    return this;
  }

  midi(bytes, input = 'keys') {
    this.engine.receive(input, bytes, this.now);
    return this;
  }

  press(...pitches) {
    for (const pitch of pitches) this.midi([0x90, pitch, 100]);
    return this;
  }

  release(...pitches) {
    for (const pitch of pitches) this.midi([0x80, pitch, 0]);
    return this;
  }

  tap(...pitches) {
    return this.press(...pitches)
      .wait(20)
      .release(...pitches);
  }

  pedal(down) {
    return this.midi([0xb0, 64, down ? 127 : 0]);
  }

  set(values, index = 0) {
    const parts = this.preset.parts.with(
      index,
      partOf({ ...this.preset.parts[index], style: undefined, ...values }),
    );
    return this.song({ parts });
  }

  song(values) {
    this.preset = { ...this.preset, ...values };
    this.engine.edit(this.preset, this.now);
    return this;
  }

  switchTo(parts, song = {}) {
    this.preset = newPreset({ ...song, parts: [parts].flat().map(partOf) });
    this.engine.switchTo(this.preset, this.now);
    return this;
  }

  setRig(values) {
    this.rig = { ...this.rig, ...values };
    this.engine.setRig(this.rig, this.now);
    return this;
  }

  transport(action) {
    this.engine.transport(action, this.now);
    return this;
  }

  /** Starts the song so that beat 0 falls on the present time, which must follow a quiet ms. */
  start() {
    this.engine.transport('start', this.now - 1);
    return this;
  }

  /** Forgets what has been sent so far. */
  clear() {
    this.sent = [];
    return this;
  }

  get ons() {
    return this.sent.filter(({ bytes }) => bytes[0] >> 4 === 9);
  }

  get pitches() {
    return this.ons.map(({ bytes }) => bytes[1]);
  }

  get times() {
    return this.ons.map(({ at }) => round(at));
  }

  get velocities() {
    return this.ons.map(({ bytes }) => bytes[2]);
  }

  /** Ons and offs as text: `+60@0 -60@62.5`. */
  get notes() {
    return this.sent
      .filter(({ bytes }) => bytes[0] < 0xa0)
      .map(({ bytes, at }) => `${bytes[0] >= 0x90 ? '+' : '-'}${bytes[1]}@${round(at)}`)
      .join(' ');
  }

  /** Notes that are on, as `port channel pitch`. Throws where ons and offs do not alternate. */
  get hanging() {
    const on = new Set();
    for (const { port, bytes } of this.sent) {
      if (bytes[0] >= 0xa0) continue;
      const note = `${port} ${(bytes[0] & 15) + 1} ${bytes[1]}`;
      if (on.has(note) === bytes[0] >= 0x90)
        throw new Error(`${note}: two ons or two offs in a row`);
      if (!on.delete(note)) on.add(note);
    }
    return [...on];
  }
}

function partOf({ style, ...values }) {
  return newPart(style ? { ...values, style, pattern: patternOf(style) } : values);
}
