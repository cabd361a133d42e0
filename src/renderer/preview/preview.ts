import type { Played } from '../../core/engine/events';
import { messageOf } from '../../core/errors';
import { AudioClock } from './audio-clock';
import { Mixer } from './mixer';
import { synthNode } from './synth-node';
import type { Order } from './synth/orders';
import { Translator } from './translator';

/** Longer than any tail with its reverb. */
const SLEEP_AFTER_SILENCE_MS = 6000;
/** By when the volume has glided to nothing. */
const SLEEP_AFTER_MUTE_MS = 200;
const BLOCKED_AFTER_MS = 700;
/** Twice the shortest: it wakes three threads half as often, and outlasts a busy moment. */
const BUFFER_SECONDS = 0.02;

interface Surroundings {
  /** The clock thread's time as `performance.now()`. */
  localTime(clockMs: number): number;
  /** Told when the browser withholds sound, and when it gives it. */
  setBlocked(blocked: boolean): void;
  complain(text: string): void;
}

/** Sounds what the engine played. It has no clock of its own, and sleeps while it is not needed. */
export class Preview {
  private readonly translator: Translator;
  private audio: AudioContext | undefined;
  private mixer: Mixer | undefined;
  private synth: MessagePort | undefined;
  /** Exists while the synth runs and is up to date. */
  private clock: AudioClock | undefined;
  private volume = 0;
  private awake = false;
  private hasSounded = false;
  private lastUse = 0;
  private sleepTimer: number | undefined;
  private blockedTimer: number | undefined;

  constructor(private readonly surroundings: Surroundings) {
    this.translator = new Translator(surroundings.localTime);
  }

  /** In percent; 0 is mute. */
  setVolume(volume: number): void {
    this.volume = volume;
    this.mixer?.setVolume(volume);
    if (this.awake) this.sleepWhenUnused(SLEEP_AFTER_MUTE_MS);
    else if (this.translator.holding) this.wake();
  }

  /** Builds the audio graph ahead of time, so that the first key does not wait for it. */
  prepare(): void {
    if (!this.audio && this.volume > 0) void this.build().suspend();
  }

  /** Call this on every gesture in a browser, which starts audio only within one. */
  unlock(): void {
    if (this.awake ? !this.clock : !this.hasSounded) this.wake();
  }

  play(events: readonly Played[]): void {
    if (events.length === 0) return;
    this.order(this.translator.hear(events, this.readClock()));
    if (!events.some(({ kind }) => kind === 'on' || kind === 'off')) return;
    this.lastUse = performance.now();
    if (!this.awake && events.some(({ kind }) => kind === 'on')) this.wake();
  }

  /** For when no release can be expected. It comes after the notes that are already scheduled. */
  releaseAll(): void {
    if (this.translator.holding) this.lastUse = performance.now();
    this.translator.forgetNotes();
    const time = this.readClock()?.timeOf(performance.now());
    if (time !== undefined) this.order([{ kind: 'release', id: null, time }]);
  }

  /** For when no more events will come for a while. */
  close(): void {
    this.translator.forgetAll();
    this.sleep();
  }

  private wake(): void {
    if (this.volume === 0) return;
    const audio = this.audio ?? this.build();
    void audio.resume().then(() => this.catchUp());
    if (this.awake) return;
    this.awake = true;
    this.lastUse = performance.now();
    this.sleepWhenUnused(SLEEP_AFTER_SILENCE_MS);
    this.blockedTimer = window.setTimeout(
      () => this.surroundings.setBlocked(audio.state !== 'running'),
      BLOCKED_AFTER_MS,
    );
  }

  private sleepWhenUnused(lookInMs: number): void {
    clearTimeout(this.sleepTimer);
    this.sleepTimer = window.setTimeout(() => {
      const silentFor = this.translator.holding ? 0 : performance.now() - this.lastUse;
      if (this.volume === 0 || silentFor >= SLEEP_AFTER_SILENCE_MS) this.sleep();
      else this.sleepWhenUnused(SLEEP_AFTER_SILENCE_MS - silentFor);
    }, lookInMs);
  }

  private sleep(): void {
    if (!this.awake) return;
    this.awake = false;
    this.clock = undefined;
    clearTimeout(this.sleepTimer);
    clearTimeout(this.blockedTimer);
    // Or the tails would come back at the next waking.
    this.order([{ kind: 'clear', time: 0 }]);
    void this.audio?.suspend();
    this.surroundings.setBlocked(false);
  }

  private build(): AudioContext {
    const audio = (this.audio = new AudioContext({ latencyHint: BUFFER_SECONDS }));
    const mixer = (this.mixer = new Mixer(audio));
    mixer.setVolume(this.volume);
    // The system may also take the sound card away and give it back.
    audio.addEventListener('statechange', () => this.catchUp());
    synthNode(audio).then(
      (node) => {
        mixer.add(node);
        this.synth = node.port;
        this.catchUp();
      },
      (error) => this.surroundings.complain(`The preview cannot sound: ${messageOf(error)}`),
    );
    return audio;
  }

  private catchUp(): void {
    if (!this.awake || !this.synth || this.audio?.state !== 'running') {
      this.clock = undefined;
    } else if (!this.clock) {
      this.hasSounded = true;
      this.surroundings.setBlocked(false);
      this.clock = new AudioClock();
      const time = this.audio.currentTime;
      this.order([{ kind: 'clear', time }, ...this.translator.catchUp(performance.now(), time)]);
    }
  }

  private readClock(): AudioClock | undefined {
    this.clock?.observe(performance.now(), this.audio!.currentTime);
    return this.clock;
  }

  private order(orders: readonly Order[]): void {
    if (orders.length > 0) this.synth?.postMessage(orders);
  }
}
