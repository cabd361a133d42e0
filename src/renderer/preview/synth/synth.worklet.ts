// Runs on the audio thread, whose globals TypeScript does not know.
import { PROCESSOR_NAME, type Order } from './orders';
import { PATCHES, type Sound } from './patches';
import { Synth } from './synth';

declare const sampleRate: number;
declare const currentTime: number;
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

const QUANTUM = 128;
const REHEARSED_QUANTA = 240;

/** Code that has not yet been compiled is too slow for the sound card, and would crackle. */
function rehearse(): void {
  const synth = new Synth(sampleRate);
  const sides = [new Float32Array(QUANTUM), new Float32Array(QUANTUM)] as const;
  (Object.keys(PATCHES) as Sound[]).forEach((sound, id) => {
    const note = { pitch: 61, velocity: 99, brightness: 0.5 };
    synth.take({ kind: 'strike', id, part: 0, sound, ...note, time: 0.01 * id });
    synth.take({ kind: 'touch', id, part: 0, what: 'bend', amount: 0.5, time: 0.1 });
    synth.take({ kind: 'release', id, time: 0.2 });
  });
  for (let at = 0; at < REHEARSED_QUANTA; at++) synth.render(...sides, (at * QUANTUM) / sampleRate);
}

class SynthProcessor extends AudioWorkletProcessor {
  private readonly synth = new Synth(sampleRate);

  constructor(options: { processorOptions: readonly Order[] }) {
    super();
    for (const order of options.processorOptions) this.synth.take(order);
    this.port.onmessage = ({ data }: MessageEvent<readonly Order[]>) => {
      for (const order of data) this.synth.take(order);
    };
  }

  process(_inputs: unknown, outputs: Float32Array[][]): boolean {
    this.synth.render(outputs[0]![0]!, outputs[0]![1]!, currentTime);
    return true;
  }
}

rehearse();
registerProcessor(PROCESSOR_NAME, SynthProcessor);
