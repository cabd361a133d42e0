import { BiquadFilter, Compressor, connect, Context, Gain, setContext, WaveShaper } from './tone';

/** No sample leaves above this. */
const CEILING = 0.95;
/** Below this the clipper leaves the signal as it is. */
const KNEE = 0.7;
/** A wave shaper reads only -1 to 1, so the signal enters it this many times smaller. */
const HEADROOM = 2;
const CURVE_POINTS = 2049;
const VOLUME_GLIDE = 0.015;

function softClip(sample: number): number {
  const over = Math.abs(sample) - KNEE;
  if (over <= 0) return sample;
  return Math.sign(sample) * (KNEE + (CEILING - KNEE) * Math.tanh(over / (CEILING - KNEE)));
}

/** The way to the speakers, through the volume and the limiter. Tone's context is a global, so a page has one. */
export class Mixer {
  private readonly bus: BiquadFilter;
  private readonly volume: Gain;

  constructor(audio: AudioContext) {
    // Nothing here is scheduled ahead, so Tone's timer need not run.
    setContext(new Context({ context: audio, clockSource: 'offline', lookAhead: 0 }));
    // The filter takes out the offset that frequency modulation leaves.
    this.bus = new BiquadFilter({ type: 'highpass', frequency: 22, Q: -3 });
    this.volume = new Gain(0);
    // A compressor lets the front of a loud chord through, so a clipper follows it.
    const compressor = new Compressor({
      threshold: -6,
      knee: 3,
      ratio: 20,
      attack: 0.002,
      release: 0.15,
    });
    const clipper = new WaveShaper();
    clipper.setMap((sample) => softClip(sample * HEADROOM), CURVE_POINTS);
    // The volume comes first, so that at an ordinary level the limiter has nothing to do.
    this.bus.chain(this.volume, compressor, new Gain(1 / HEADROOM), clipper, audio.destination);
  }

  add(source: AudioNode): void {
    connect(source, this.bus);
  }

  /** The square makes equal turns of the knob sound about equal. */
  setVolume(percent: number): void {
    this.volume.gain.setTargetAtTime((percent / 100) ** 2, this.volume.now(), VOLUME_GLIDE);
  }
}
