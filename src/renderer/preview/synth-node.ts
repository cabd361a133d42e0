import { PROCESSOR_NAME, type Order } from './synth/orders';
import workletUrl from './synth/synth.worklet.ts?worker&url';

/** The synth as an audio node. It takes lists of orders on its port, after those given here. */
export async function synthNode(
  audio: BaseAudioContext,
  orders: readonly Order[] = [],
): Promise<AudioWorkletNode> {
  await audio.audioWorklet.addModule(workletUrl);
  return new AudioWorkletNode(audio, PROCESSOR_NAME, {
    numberOfInputs: 0,
    outputChannelCount: [2],
    processorOptions: orders,
  });
}
