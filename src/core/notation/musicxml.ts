import { XMLBuilder } from 'fast-xml-parser';
import { InputError } from '../errors';
import { BEAT, changesAt, commonDivisor, edgesOf } from './score';
import type { Entry, Head, Register, Score, Staff } from './score';

// MusicXML fixes the order of an element's children, so each list below is in the schema's order.

type XmlNode = Record<string, unknown>;
type Child = XmlNode | false | null | undefined;

const PROLOGUE = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" "http://www.musicxml.org/dtds/partwise.dtd">`;
const TYPES = ['whole', 'half', 'quarter', 'eighth', '16th', '32nd', '64th', '128th'];
const ACCIDENTALS = ['flat-flat', 'flat', 'natural', 'sharp', 'double-sharp'];
const CLEFS = { treble: { sign: 'G', line: 2 }, bass: { sign: 'F', line: 4 } };

function tag(name: string, content: string | number | Child[] = [], attributes = {}): XmlNode {
  const children = Array.isArray(content) ? content.filter(Boolean) : [{ '#text': content }];
  return { [name]: children, ':@': attributes };
}

const tags = (values: Record<string, string | number>): XmlNode[] =>
  Object.entries(values).map(([name, value]) => tag(name, value));

const beamCount = (entry: Entry): number => Math.log2(entry.value) - 2;

function beams(bar: readonly Entry[], index: number): XmlNode[] {
  const entry = bar[index]!;
  if (entry.beam === null) return [];
  const { opens } = edgesOf(bar, index, 'beam');
  return Array.from({ length: beamCount(entry) }, (_, level) => {
    const [before, after] = [bar[index - 1], bar[index + 1]].map(
      (other) => other?.beam === entry.beam && beamCount(other) > level,
    );
    let kind = opens ? 'forward hook' : 'backward hook';
    if (before) kind = after ? 'continue' : 'end';
    else if (after) kind = 'begin';
    return tag('beam', kind, { number: level + 1 });
  });
}

function note(bar: readonly Entry[], index: number, head: Head | null, unit: number): XmlNode {
  const entry = bar[index]!;
  const { tuplet } = entry;
  const duration = tag('duration', entry.length / unit);
  if (entry.barRest) return tag('note', [tag('rest', [], { measure: 'yes' }), duration]);

  const first = !head || head === entry.heads[0];
  const ties = [entry.tiedFrom && 'stop', entry.tiedTo && 'start'].filter(Boolean);
  const { opens, closes } = edgesOf(bar, index, 'tuplet');
  const notations = [
    ...ties.map((type) => tag('tied', [], { type })),
    ...(first && (opens || closes) ? [tag('tuplet', [], { type: opens ? 'start' : 'stop' })] : []),
  ];
  return tag('note', [
    !first && tag('chord'),
    head
      ? tag('pitch', tags({ step: head.letter, alter: head.alter, octave: head.octave }))
      : tag('rest'),
    duration,
    ...ties.map((type) => tag('tie', [], { type })),
    tag('type', TYPES[Math.log2(entry.value)]!),
    entry.dotted && tag('dot'),
    head?.accidental && tag('accidental', ACCIDENTALS[head.alter + 2]),
    tuplet &&
      tag(
        'time-modification',
        tags({
          'actual-notes': tuplet.count,
          'normal-notes': tuplet.normal,
          'normal-type': TYPES[Math.log2((4 * BEAT * tuplet.normal) / tuplet.length)]!,
        }),
      ),
    ...(first ? beams(bar, index) : []),
    notations.length > 0 && tag('notations', notations),
  ]);
}

const direction = (mark: XmlNode, sound?: XmlNode): XmlNode =>
  tag('direction', [tag('direction-type', [mark]), sound]);

/** The shift names where the notes are drawn, so 8va is `down`. */
function octaveShift({ ottava }: Register, stop: boolean): Child {
  const type = stop ? 'stop' : ottava > 0 ? 'down' : 'up';
  const size = 7 * Math.abs(ottava) + 1;
  return ottava !== 0 && direction(tag('octave-shift', [], { type, size }));
}

function measure(score: Score, staff: Staff, number: number, unit: number): XmlNode {
  const bar = staff.bars[number]!;
  const clef = (entry: Entry): XmlNode => tag('clef', tags(CLEFS[entry.clef]));
  const tempo = staff === score.staves[0] && score.tempos.get(number);
  const music = bar.flatMap((entry, index) => {
    const before = bar[index - 1] ?? staff.bars[number - 1]?.at(-1);
    const after = bar[index + 1] ?? staff.bars[number + 1]?.[0];
    const heads = entry.heads.length > 0 ? entry.heads : [null];
    return [
      before && before.clef !== entry.clef && tag('attributes', [clef(entry)]),
      before?.ottava !== entry.ottava && octaveShift(entry, false),
      ...heads.map((head) => note(bar, index, head, unit)),
      after?.ottava !== entry.ottava && octaveShift(entry, true),
    ];
  });
  const { key, metre } = changesAt(score, number);
  const children = [
    (key ?? metre) &&
      tag('attributes', [
        number === 0 && tag('divisions', BEAT / unit),
        key && tag('key', tags({ fifths: key.fifths, mode: key.mode })),
        metre && tag('time', tags({ beats: metre.count, 'beat-type': metre.unit })),
        number === 0 && clef(bar[0]!),
      ]),
    !!tempo &&
      direction(
        tag('metronome', tags({ 'beat-unit': 'quarter', 'per-minute': tempo })),
        tag('sound', [], { tempo }),
      ),
    ...music,
    number === staff.bars.length - 1 &&
      tag('barline', [tag('bar-style', 'light-heavy')], { location: 'right' }),
  ];
  return tag('measure', children, { number: number + 1 });
}

/**
 * musicxml2ly escapes quotes but not backslashes, so a backslash before a quote or at the end would
 * turn a title into LilyPond code. It is written as a character that looks the same.
 */
const harmless = (title: string): string => title.replace(/\\(?="|$)/g, '\uff3c');

export function writeMusicXml(score: Score): string {
  const { staves, title, remark } = score;
  const entries = staves.flatMap(({ bars }) => bars.flat());
  const unit = entries.reduce((divisor, { length }) => commonDivisor(divisor, length), BEAT);
  // The format has no octave below 0, which is where MIDI's lowest twelve notes lie.
  if (entries.some(({ heads }) => heads.some(({ octave }) => octave < 0))) {
    throw new InputError(
      'MusicXML has no notes below C0, which is MIDI note 12: transpose up, or use LilyPond',
    );
  }
  const id = (index: number): object => ({ id: `P${index + 1}` });
  const shown = { 'print-object': staves.length > 1 ? 'yes' : 'no' };
  const root = [
    tag('work', [tag('work-title', harmless(title))]),
    !!remark && tag('movement-title', remark),
    tag('identification', [tag('encoding', [tag('software', 'Arpiter')])]),
    tag(
      'part-list',
      staves.map(({ name }, index) =>
        tag('score-part', [tag('part-name', name, shown)], id(index)),
      ),
    ),
    ...staves.map((staff, index) => {
      const measures = staff.bars.map((_, number) => measure(score, staff, number, unit));
      return tag('part', measures, id(index));
    }),
  ];
  const builder = new XMLBuilder({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    suppressEmptyNode: true,
    format: true,
  });
  const xml: string = builder.build([tag('score-partwise', root, { version: '4.0' })]);
  return `${PROLOGUE}\n${xml.trim()}\n`;
}
