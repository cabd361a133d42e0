import { InputError } from '../../errors';
import { metreName, parseMetre } from '../metre';
import { parseKey, type Tonality } from '../scale';
import { skippedIfChords, type Entry } from './entry';
import { COUNT, timesIn } from './marks';
import { isChord, inLetters } from './naming';
import { quote } from './words';

// What a chart says about itself: ChordPro's {name: value}, and plain lines such as "Key: G".

const KEY = /^(key|tonart|tom|tono|tonalit[eéà]|.*keysig(nature)?)$/;
const METRE = /^(time(sig(nature)?)?|met(re|er)|takt)$/;
const SHIFT = /^(capo|transpose)$/;
/** Their values may look like chords, and are none. */
const FACTS =
  /^(.*keys?|key.*|.*tuning|.*by|artist|author|composer|album|book|year|tempo|bpm|bars|ccli|copyright|define|chord|st|subtitle)$/;
/** Their values may be chords that are not to be played here. */
const REMARKS = /^(chords.*|notes?|flow|order|form|structure|strum.*)$/;

function readKey(value: string): Entry {
  const text = value.replace(/[[\]]|\(.*\)/g, '').trim();
  const naming = (['letters', 'german', 'solfege'] as const).find((each) => isChord(text, each));
  return { kind: 'key', tonality: parseKey(naming ? inLetters(text, naming) : text), text };
}

/** Among German chords the key of B is B flat, and that of a is A minor. */
export function inGerman(key: Extract<Entry, { kind: 'key' }>): Tonality {
  return isChord(key.text, 'german') && !/maj/i.test(key.text)
    ? parseKey(inLetters(key.text, 'german'))
    : key.tonality;
}

function readSetting(name: string, value: string): Entry[] | undefined {
  if (name === 'title') return value ? [{ kind: 'title', text: value }] : [];
  if (KEY.test(name)) return value ? [readKey(value)] : [];
  if (METRE.test(name)) {
    const metre = parseMetre(value.replace(/^(\d+) (\d+)$/, '$1/$2'));
    return [{ kind: 'metre', text: metreName(metre) }];
  }
  if (SHIFT.test(name)) {
    const text = `${quote(`${name} ${value}`)} is not applied: the chords sound as written`;
    return /[1-9]|\b[IV]+\b/.test(value) ? [{ kind: 'notice', text }] : [];
  }
  return FACTS.test(name) ? [] : undefined;
}

/** The inside of a ChordPro directive. Those that only lay out the page give nothing. */
export function readDirective(directive: string): Entry[] {
  const [, written = '', value = ''] = /^(?:meta[: ]+)?([\w-]*)[: ]*(.*)$/i.exec(directive.trim())!;
  const name = written.toLowerCase();
  if (name === 'chorus') return [{ kind: 'chorus' }];
  if (/^(so[bcgv]|eo[bcgv]|(start|end)_of_\w+)$/.test(name)) {
    const count = COUNT.exec(value.replace(/shape=\S+|\d+x\d+/, ''));
    const chorus = name === 'soc' || name === 'start_of_chorus';
    return [{ kind: 'section', times: count ? timesIn(count[0]) : 1, chorus }];
  }
  const setting = readSetting(name === 't' ? 'title' : name, value);
  if (setting) return setting;
  return skippedIfChords(/^(c[bi]?|comment.*)$/.test(name) ? value : directive);
}

/** A line such as `Key: G`, `Key of G`, `Capo 2`, `Bars = 16` or `3/4`, if it is one. */
export function readHeader(line: string): Entry[] | undefined {
  const [, written, sign, value = ''] =
    /^([\p{L} ]{2,30}?)(?:\(s\))? ?([:=]) ?(.*)$/u.exec(line) ??
    /^\(?(key|capo|tempo|tuning)( of | - | )((?:[A-H\d]|on |fret |[IV]+\b)[^)]{0,20})\)?$/i.exec(
      line,
    ) ??
    (/^\d+\/(2|4|8|16)( time)?$/i.test(line) ? ['', 'time', ':', line.split(' ')[0]] : []);
  if (!written) return undefined;
  const name = written.toLowerCase().replaceAll(' ', '');
  // "Key: G, Time: 3/4" has two.
  const [, first = value, second] =
    /^(.*?)[ ,;|]+((?:key|time|tempo|capo|bpm) ?[:=].*)$/i.exec(value) ?? [];
  const others = (second && readHeader(second)) || [];
  try {
    const setting = readSetting(name, first);
    if (setting) return [...setting, ...others];
  } catch (error) {
    // Outside braces it may be a line of the song, or its length in minutes.
    if (error instanceof InputError) return [{ kind: 'skipped', text: line }, ...others];
    throw error;
  }
  return sign === '=' || REMARKS.test(name) ? skippedIfChords(line) : undefined;
}
