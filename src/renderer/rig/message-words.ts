import { parseMetre } from '../../core/theory/metre';
import { pitchName, type MiddleC } from '../../core/theory/pitch';

const CONTROLLERS: Readonly<Record<number, string>> = {
  1: 'mod',
  2: 'breath',
  7: 'volume',
  10: 'pan',
  11: 'expression',
  71: 'resonance',
  74: 'cutoff',
};
const PEDALS: Readonly<Record<number, string>> = {
  64: 'Sustain',
  66: 'Sostenuto',
  67: 'Soft pedal',
};
const CHANNEL_MODES: Readonly<Record<number, string>> = {
  120: 'All sound off',
  121: 'Reset controllers',
  122: 'Local control',
  123: 'All notes off',
  124: 'Omni off',
  125: 'Omni on',
  126: 'Mono mode',
  127: 'Poly mode',
};
const SYSTEM: Readonly<Record<number, string>> = {
  0xf1: 'Time code',
  0xf6: 'Tune request',
  0xf8: 'Clock',
  0xfa: 'Start',
  0xfb: 'Continue',
  0xfc: 'Stop',
  0xff: 'Reset',
};
const BEND_CENTRE = 8192;

function controllerWords(number: number, value: number): string {
  if (PEDALS[number]) return `${PEDALS[number]} ${value >= 64 ? 'down' : 'up'}`;
  const name = CONTROLLERS[number] ? ` (${CONTROLLERS[number]})` : '';
  return CHANNEL_MODES[number] ?? `CC ${number} at ${value}${name}`;
}

function bendWords(value: number): string {
  const percent = Math.round((100 * Math.abs(value - BEND_CENTRE)) / BEND_CENTRE);
  if (percent === 0) return 'Bend centred';
  return `Bend ${value > BEND_CENTRE ? 'up' : 'down'} ${percent}%`;
}

/** As bar, beat and sixteenth, the way Live shows it. */
function positionWords(sixteenths: number, metre: string): string {
  const { count, unit } = parseMetre(metre);
  const inBeat = 16 / unit;
  const beats = Math.floor(sixteenths / inBeat);
  const place = [Math.floor(beats / count), beats % count, sixteenths % inBeat];
  return `Song position ${place.map((index) => index + 1).join('.')}`;
}

/** A message as a musician would say it, without its channel. */
export function messageWords(bytes: readonly number[], middleC: MiddleC, metre: string): string {
  const [status = 0, first = 0, second = 0] = bytes;
  const note = pitchName(first, middleC);
  switch (status >> 4) {
    case 0x8:
      return `${note} off`;
    case 0x9:
      return second === 0 ? `${note} off` : `${note} on, velocity ${second}`;
    case 0xa:
      return `${note} pressure ${second}`;
    case 0xb:
      return controllerWords(first, second);
    case 0xc:
      return `Program ${first + 1}`;
    case 0xd:
      return `Pressure ${first}`;
    case 0xe:
      return bendWords(first + 128 * second);
  }
  if (status === 0xf2) return positionWords(first + 128 * second, metre);
  if (status === 0xf3) return `Song ${first + 1}`;
  return SYSTEM[status] ?? 'System message';
}

/** From 1, or null for a message to all channels. */
export function channelOf([status = 0]: readonly number[]): number | null {
  return status < 0xf0 ? (status & 0x0f) + 1 : null;
}
