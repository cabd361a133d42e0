import { InputError } from '../errors';
import { SONG_PARAMS } from '../preset/controls';
import { snap } from '../preset/param';
import { newPreset, type Preset } from '../preset/preset';
import { fileStem } from './file-name';
import { within } from './json-file';
import { convertDevice } from './live-device';
import { readParameter } from './live-parameter';
import { scanLive, type LiveDevice, type LiveDocument } from './live-scan';
import { unpackLive } from './live-unpack';
import { attribute } from './live-xml';

/** Leaves room for a number within the length of a preset's name. */
const LONGEST_NAME = 190;

interface Imported {
  readonly preset: Preset;
  /** A line for each setting that was lost or approximated. */
  readonly skipped: string[];
}

/** The name the player gave the device, or else the file and track. Twins are numbered. */
function nameDevices(devices: readonly LiveDevice[], fileName: string): string[] {
  const counts = new Map<string, number>();
  return devices.map(({ element, track }) => {
    const trackName = attribute(track?.name?.(), 'Value')?.trim();
    const place = [fileStem(fileName).trim(), trackName].filter(Boolean).join(' – ');
    const given = attribute(element, 'UserName', 'Value')?.trim();
    const name = (given || place || 'Arpeggiator').slice(0, LONGEST_NAME);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? `${name} ${count}` : name;
  });
}

function tempoOf(document: LiveDocument): { bpm?: number; lost: string[] } {
  const tempo = document.mixer?.get('Tempo')?.() ?? {};
  const { value, automated } = readParameter(tempo, SONG_PARAMS.bpm, undefined, document);
  if (!value) return { lost: [] };
  const bpm = snap(SONG_PARAMS.bpm, value);
  const lost = automated ? [`Tempo: it stays at ${bpm} BPM, without the set’s automation`] : [];
  if (Math.abs(value - bpm) > SONG_PARAMS.bpm.step) {
    lost.push(`Tempo: ${value} BPM is out of range, so it is ${bpm}`);
  }
  return { bpm, lost };
}

function read(bytes: Uint8Array, fileName: string): Imported[] {
  const document = scanLive(unpackLive(bytes));
  if (document.devices.length === 0) throw new InputError('it holds no Arpeggiator');
  const names = nameDevices(document.devices, fileName);
  const { bpm, lost } = tempoOf(document);
  return document.devices.map((device, at) => {
    const { settings, skipped } = convertDevice(device, document);
    const preset = newPreset({ name: names[at], tags: ['live'], bpm, ...settings });
    return { preset, skipped: [...skipped, ...lost] };
  });
}

/** A preset for each Arpeggiator in an .adv, .adg or .als file, of which there is at least one. */
export function importLive(bytes: Uint8Array, fileName: string): Imported[] {
  return within(fileName, () => read(bytes, fileName));
}
