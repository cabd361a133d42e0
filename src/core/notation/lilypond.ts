import { metreName } from '../theory/metre';
import { changesAt, edgesOf, WHOLE } from './score';
import type { Entry, Measure, Score, Spelling, Staff } from './score';

/** A bar with more entries than this may be wider than the page, so a line may end within it. */
const CROWDED = 32;

/** Inside a string only these two characters mean anything, so `#(` stays text. */
const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

function noteName({ letter, alter }: Omit<Spelling, 'octave'>): string {
  return letter.toLowerCase() + (alter > 0 ? 'is' : 'es').repeat(Math.abs(alter));
}

/** A bare name is in the octave below middle C. */
function pitch(head: Spelling): string {
  return noteName(head) + (head.octave > 3 ? "'" : ',').repeat(Math.abs(head.octave - 3));
}

function event(entry: Entry): string {
  const pitches = entry.heads.map(pitch);
  const sound = pitches.length > 1 ? `<${pitches.join(' ')}>` : (pitches[0] ?? 'r');
  return `${sound}${entry.value}${entry.dotted ? '.' : ''}${entry.tiedTo ? '~' : ''}`;
}

const barRest = ({ length, metre }: Measure): string =>
  length === WHOLE ? 'R1' : `R1*${metreName(metre)}`;

function barWords(bar: readonly Entry[], measure: Measure, before: Entry | undefined): string[] {
  return bar.flatMap((entry, index) => {
    const last = bar[index - 1] ?? before;
    const beam = edgesOf(bar, index, 'beam');
    const tuplet = edgesOf(bar, index, 'tuplet');
    const words: string[] = [];
    if (bar.length > CROWDED && index > 0 && beam.opens && (tuplet.opens || !entry.tuplet)) {
      words.push('\\allowBreak');
    }
    if (entry.clef !== last?.clef) words.push(`\\clef ${entry.clef}`);
    if (entry.ottava !== (last?.ottava ?? 0)) words.push(`\\ottava #${entry.ottava}`);
    if (tuplet.opens) words.push(`\\tuplet ${entry.tuplet!.count}/${entry.tuplet!.normal} {`);
    const sound = entry.barRest ? barRest(measure) : event(entry);
    words.push(sound + (beam.opens ? '[' : '') + (beam.closes ? ']' : ''));
    if (tuplet.closes) words.push('}');
    return words;
  });
}

function signatures(score: Score, bar: number): string[] {
  const { key, metre } = changesAt(score, bar);
  return [
    ...(key ? [`\\key ${noteName(key.tonic)} \\${key.mode}`] : []),
    ...(bar === 0 ? ['\\numericTimeSignature'] : []),
    ...(metre ? [`\\time ${metreName(metre)}`] : []),
  ];
}

function staffLines(score: Score, staff: Staff): string[] {
  const { measures, tempos, staves } = score;
  const bars = staff.bars.map((bar, index) => {
    const marked = staff === staves[0] && tempos.has(index);
    return [
      ...(index > 0 ? signatures(score, index) : []),
      ...(marked ? [`\\tempo 4 = ${tempos.get(index)}`] : []),
      ...barWords(bar, measures[index]!, staff.bars[index - 1]?.at(-1)),
      '|',
    ].join(' ');
  });
  const setup = signatures(score, 0).join(' ');
  const label = staves.length > 1 ? ` \\with { instrumentName = ${quoted(staff.name)} }` : '';
  return [
    `\\new Staff${label} {`,
    ...[`${setup} \\autoBeamOff`, ...bars, '\\bar "|."'].map((line) => `  ${line}`),
    '}',
  ];
}

export function writeLilyPond(score: Score): string {
  return [
    '\\version "2.24.0"',
    '',
    '\\header {',
    `  title = ${quoted(score.title)}`,
    ...(score.remark ? [`  subsubtitle = ${quoted(score.remark)}`] : []),
    '  tagline = ##f',
    '}',
    '',
    '\\score {',
    score.staves.length > 1 ? '  \\new StaffGroup <<' : '  <<',
    ...score.staves.flatMap((staff) => staffLines(score, staff)).map((line) => `    ${line}`),
    '  >>',
    '  \\layout { }',
    '  \\midi { }',
    '}',
    '',
  ].join('\n');
}
