// Runs in a blank page: the preview's own graph, on an offline context.
import { RIG_PARAMS } from '../../src/core/rig/controls';
import { Mixer } from '../../src/renderer/preview/mixer';
import { synthNode } from '../../src/renderer/preview/synth-node';
import { peak, rms } from './audio';

const RATE = 48_000;

const FILTERS = {
  none: [],
  // Close to the K-weighting that loudness meters use.
  loudness: [
    { type: 'highshelf', frequency: 1500, gain: 4 },
    { type: 'highpass', frequency: 38, Q: -6 },
  ],
  treble: Array(4).fill({ type: 'highpass', frequency: 6000, Q: -3 }),
};

async function filtered(buffer, filters) {
  const audio = new OfflineAudioContext(1, buffer.length, RATE);
  const source = new AudioBufferSourceNode(audio, { buffer });
  filters
    .reduce((last, options) => last.connect(new BiquadFilterNode(audio, options)), source)
    .connect(audio.destination);
  source.start();
  return audio.startRendering();
}

async function play(orders, seconds, volume = RIG_PARAMS.volume.default) {
  const audio = new OfflineAudioContext(2, seconds * RATE, RATE);
  const mixer = new Mixer(audio);
  mixer.setVolume(volume);
  mixer.add(await synthNode(audio, orders));
  return audio.startRendering();
}

globalThis.offline = {
  /** The samples come back as base64, which crosses to the test quickly. */
  async render(orders, seconds, { filter = 'none', volume }) {
    const output = await filtered(await play(orders, seconds, volume), FILTERS[filter]);
    const reader = new FileReader();
    reader.readAsDataURL(new Blob([output.getChannelData(0)]));
    await new Promise((resolve) => (reader.onload = resolve));
    return reader.result.split(',')[1];
  },

  async levels(orders, seconds) {
    const output = await play(orders, seconds);
    const sides = [0, 1].map((side) => output.getChannelData(side));
    return { peak: Math.max(...sides.map(peak)), rms: Math.min(...sides.map(rms)) };
  },
};
