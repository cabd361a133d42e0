import { InputError } from '../errors';
import { OPENING } from './live-unpack';
import { MAX_NESTING, parseElement, type Element } from './live-xml';

const MAX_ARPEGGIATORS = 1000;
const TAG = /<(?:!--[^]*?(?:-->|$)|(\/?)([\w.:-]+)(?=[\s/>])[^<]*>)/g;
/** Their children are the devices of one track, or of one chain of a rack. */
const CHAINS = new Set(['Devices', 'DevicePresets']);
const MIDI_EFFECT = /^(?:MxDevice)?Midi(?!Arpeggiator|EffectGroupDevice|BranchMixerDevice)\w+$/;
const ENVELOPES = new Set(['AutomationEnvelope', 'ClipEnvelope', 'Modulation']);
/** The elements that are asked about, with the children that are kept for it. */
const KEPT = new Map([
  ['LiveSet', ['ScaleInformation', 'InKey']],
  ['MidiClip', ['ScaleInformation', 'IsInKey']],
  ['Mixer', ['Tempo', 'GlobalGrooveAmount']],
]);

/** Parsed when it is first asked for, which most never are. */
type Lazy = () => Element;
/** Some children of an element, by tag. */
export type Children = ReadonlyMap<string, Lazy>;

export interface Rack {
  readonly macros: Map<string, Lazy>;
  readonly outer: Rack | undefined;
}

interface Track {
  name?: Lazy;
  readonly clips: Children[];
}

export interface LiveDevice {
  readonly element: Element;
  /** The other MIDI effects in its chain, with their switches. */
  readonly neighbours: readonly { readonly tag: string; readonly on: Lazy | undefined }[];
  /** The nearest rack around it. */
  readonly rack: Rack | undefined;
  readonly track: Readonly<Track> | undefined;
}

export interface LiveDocument {
  /** Of the Live that saved it, such as 11. */
  readonly version: number | undefined;
  readonly devices: readonly LiveDevice[];
  /** Absent from a device preset or a rack, as is the mixer of the main track. */
  readonly set: Children | undefined;
  readonly mixer: Children | undefined;
  /** By the id of what they move. */
  readonly envelopes: ReadonlyMap<string, readonly Lazy[]>;
}

/** An element that is open, and what it lies in. */
interface Opened {
  readonly tag: string;
  readonly start: number;
  readonly rack?: Rack;
  readonly chain?: LiveDevice['neighbours'][number][];
  readonly track?: Track;
  kept?: Map<string, Lazy>;
}

class Scan implements LiveDocument {
  readonly version: number | undefined;
  readonly devices: LiveDevice[] = [];
  readonly envelopes = new Map<string, Lazy[]>();
  set: Children | undefined;
  mixer: Children | undefined;
  readonly open: Opened[] = [];

  constructor(private readonly xml: string) {
    const version = /\sMinorVersion=.(\d+)/.exec(xml.slice(0, OPENING))?.[1];
    this.version = version ? Number(version) : undefined;
  }

  begin(tag: string, start: number): void {
    let { rack, chain, track } = this.open.at(-1) ?? {};
    // A saved rack's chains lie beside the device that has its macros, and not inside it.
    const inPreset = this.above(2).endsWith('GroupDevicePreset');
    if (tag.endsWith('GroupDevicePreset') || (tag.endsWith('GroupDevice') && !inPreset)) {
      rack = { macros: new Map(), outer: rack };
    } else if (CHAINS.has(tag)) chain = [];
    else if (tag === 'MidiTrack') track = { clips: [] };
    if (this.open.push({ tag, start, rack, chain, track }) > MAX_NESTING) {
      throw new InputError(`it is nested deeper than the limit of ${MAX_NESTING} levels`);
    }
  }

  end(tag: string, end: number): void {
    const opened = this.open.pop();
    if (opened?.tag !== tag) throw new InputError('it is damaged: its tags do not match');
    const { start, rack, chain, track, kept } = opened;
    const parent = this.above(1);
    if (tag === 'MidiArpeggiator') this.addDevice(opened, end);
    else if (tag === 'LiveSet') this.set = kept;
    else if (tag === 'Mixer' && kept?.has('Tempo')) this.mixer ??= kept;
    else if (tag === 'MidiClip' && kept) track?.clips.push(kept);
    else if (ENVELOPES.has(tag)) this.addEnvelope(opened, end);
    else if (tag.startsWith('MacroControls.')) rack?.macros.set(tag, this.lazy(tag, start, end));
    else if (tag === 'EffectiveName' && this.above(2) === 'MidiTrack') {
      track!.name = this.lazy(tag, start, end);
    } else if (KEPT.get(parent)?.includes(tag) || (tag === 'On' && MIDI_EFFECT.test(parent))) {
      (this.open.at(-1)!.kept ??= new Map()).set(tag, this.lazy(tag, start, end));
    } else if ((parent === 'Devices' || parent === 'Device') && MIDI_EFFECT.test(tag)) {
      chain?.push({ tag, on: kept?.get('On') });
    }
  }

  private above(levels: number): string {
    return this.open.at(-levels)?.tag ?? '';
  }

  private lazy(tag: string, start: number, end: number): Lazy {
    let element: Element | undefined;
    return () => (element ??= parseElement(this.xml.slice(start, end), tag));
  }

  private addDevice({ tag, start, rack, chain = [], track }: Opened, end: number): void {
    if (this.devices.length === MAX_ARPEGGIATORS) {
      throw new InputError(`it holds more than the limit of ${MAX_ARPEGGIATORS} Arpeggiators`);
    }
    this.devices.push({ element: this.lazy(tag, start, end)(), neighbours: chain, rack, track });
  }

  private addEnvelope({ tag, start }: Opened, end: number): void {
    const id = /<PointeeId Value=.(\d+)/.exec(this.xml.slice(start, end))?.[1];
    if (!id) return;
    if (!this.envelopes.has(id)) this.envelopes.set(id, []);
    this.envelopes.get(id)!.push(this.lazy(tag, start, end));
  }
}

/** A set can hold millions of elements, so it is skimmed, and only the few that matter are parsed. */
export function scanLive(xml: string): LiveDocument {
  const scan = new Scan(xml);
  for (const { 0: whole, 1: closes, 2: tag, index } of xml.matchAll(TAG)) {
    if (!tag) continue;
    if (!closes) scan.begin(tag, index);
    if (closes || whole.endsWith('/>')) scan.end(tag, index + whole.length);
  }
  if (scan.open.length > 0) throw new InputError('it is cut short');
  return scan;
}
