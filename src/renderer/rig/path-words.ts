import type { PortsState, PortState } from '../../protocol/state';

/** One end of the way from keys to sound. */
export interface PathEnd {
  /** The port, or what to do for want of one. */
  readonly text: string;
  readonly tone: 'open' | 'idle' | 'warning' | 'danger';
  /** What is wrong, and what to do about it. */
  readonly news: readonly string[];
}

type Feedback = { readonly input: string; readonly output: string } | null;

const NO_MIDI = 'Without MIDI, the computer’s keys play and the preview sounds.';

const isFaulty = ({ status }: PortState): boolean => status === 'missing' || status === 'failed';

const faultOf = ({ name, status }: PortState): string =>
  status === 'missing' ? `${name} is missing. Plug it in.` : `${name} has failed.`;

const faultText = ({ name, status }: PortState): string =>
  `${status === 'missing' ? 'Plug in' : 'Failed:'} ${name}`;

export function inputWords({ inputs, problem }: PortsState): PathEnd {
  const open = inputs.filter(({ status }) => status === 'open');
  const faulty = inputs.filter(isFaulty);
  if (problem) return { text: 'Computer keys', tone: 'idle', news: [NO_MIDI] };
  if (faulty[0]) return { text: faultText(faulty[0]), tone: 'warning', news: faulty.map(faultOf) };
  // The keyboard that a player can touch says more than the virtual port beside it.
  const first = open.find(({ virtual }) => !virtual) ?? open[0];
  if (first) {
    const text = open.length > 1 ? `${first.name} +${open.length - 1}` : first.name;
    return { text, tone: 'open', news: [] };
  }
  return inputs.length > 0
    ? { text: 'Choose an input', tone: 'warning', news: ['Only the computer’s keys play.'] }
    : { text: 'Computer keys', tone: 'idle', news: ['Plug in a MIDI keyboard to play from it.'] };
}

/** `wanted` is the selected part's output, or else the main one. */
export function outputWords(
  { outputs, problem }: PortsState,
  wanted: string | null,
  feedback: Feedback,
): PathEnd {
  if (feedback) {
    const news = [`${feedback.output} loops back into ${feedback.input}.`];
    return { text: 'Feedback loop', tone: 'danger', news };
  }
  if (problem) return { text: 'No MIDI system', tone: 'idle', news: [NO_MIDI] };
  const port = outputs.find(({ name }) => name === wanted);
  const faulty = outputs.filter(isFaulty);
  const fault = port && isFaulty(port) ? port : faulty[0];
  if (fault) return { text: faultText(fault), tone: 'warning', news: faulty.map(faultOf) };
  if (port) return { text: port.name, tone: 'open', news: [] };
  return outputs.length > 0
    ? { text: 'Choose an output', tone: 'warning', news: ['Only the preview sounds.'] }
    : { text: 'Plug in a synth', tone: 'idle', news: ['Only the preview sounds.'] };
}
