import { qualityIntervals } from '../chord-quality';
import type { Entry } from './entry';
import { COUNT, timesIn } from './marks';
import { isAnyChord, isChord } from './naming';
import { isAlsoWord, isMistyped, mentionsChord, wordsIn } from './words';

const BRACKET = /\[([^[\]]*)\]/g;
const ANY_COUNT = new RegExp(COUNT, 'gi');

const DIRECTION =
  /(?<![^ |])(hold|stop|riff|break|tacet|strum|once|rit\.|fade( out)?|let ring)(?=$| ?[|)])/gi;

/** Words such as "Verse 2" or "let ring", as opposed to chords, right or mistyped. */
export function isRemark(text: string): boolean {
  const isWord = (word: string): boolean =>
    /^[\p{L}']{3}/u.test(word) && !isAnyChord(word) && !isMistyped(word);
  const altersChord = qualityIntervals(text) ?? qualityIntervals(`7${text}`);
  return !altersChord && wordsIn(text.replace(ANY_COUNT, ' ')).some(isWord);
}

export const hasBrackets = (line: string): boolean => line.search(BRACKET) >= 0;

/** Takes out what is said in brackets of either kind, keeping any count in it. */
export function dropRemarks(line: string, skip: (text: string) => void): string {
  const drop = (whole: string, inner: string, inChordsPlace = false): string => {
    if (!inner.startsWith('*') && !isRemark(inner)) return whole;
    if (inChordsPlace || mentionsChord(inner)) skip(whole);
    const count = COUNT.exec(inner) ?? COUNT.exec(`(${inner})`);
    return count ? ` x${timesIn(count[0])} ` : ' ';
  };
  const undirected = mentionsChord(line) ? line.replace(DIRECTION, '') : line;
  return (
    undirected
      .replace(/\[([A-H][^ [\]]*) \/ ([A-H][#b]?)\]/g, '[$1/$2]')
      // C7[b9] is one chord.
      .replace(/(?<![^ |])([A-G][^ |[]*)\[([^[\]]*)\](?![^ |])/g, (whole, stem, change) =>
        isChord(whole, 'letters') ? `${stem}(${change})` : whole,
      )
      .replace(BRACKET, (whole, inner: string, at: number, text: string) =>
        drop(whole, inner, !inner.startsWith('*') && /\p{L}/u.test(text[at + whole.length] ?? '')),
      )
      .replace(/(?<![^ |])\(([^()[\]]*)\)/g, (whole, inner: string) => drop(whole, inner))
      .replace(/ +/g, ' ')
      .trim()
  );
}

/** A ChordPro line without its lyrics: the chords, and any bar lines and counts between them. */
export function readBracketed(line: string): Entry[] {
  const outside = line.replace(BRACKET, '').replace(ANY_COUNT, ' ');
  const words = wordsIn(outside).filter((word) => /\p{L}/u.test(word));
  // What touches a chord's bracket is the syllable sung to it.
  const bareChords =
    !/\]\p{L}/u.test(line.replace(ANY_COUNT, ' ')) &&
    words.every(isAnyChord) &&
    words.some((word) => !isAlsoWord(word));
  if (words.length === 0 || bareChords) {
    // "[A] C F G" names a part of the song.
    const [letter] = (bareChords && /^\[[A-H][123]?\](?= [^[]*$)/.exec(line)) || [''];
    const text = line.slice(letter.length).replace(BRACKET, ' $1 ').replace(/ +/g, ' ').trim();
    if (!letter) return [{ kind: 'music', text, mayNamePart: /^\[[A-H][123]?\]$/.test(line) }];
    return [
      { kind: 'skipped', text: letter },
      { kind: 'text', text },
    ];
  }
  const sign = line.includes('|') ? String.raw`:?\|+:?|(?<![^ \]/])[/%](?![^ |/])|` : '';
  const kept = new RegExp(String.raw`\[([^[\]]*)\]|${sign}(?:${COUNT.source})$`, 'gi');
  const pieces = [...line.matchAll(kept)].map(([whole, inner]) => inner ?? whole);
  const music: Entry = { kind: 'music', text: pieces.join(' ').replace(/ +/g, ' ').trim() };
  return mentionsChord(outside) ? [{ kind: 'skipped', text: outside.trim() }, music] : [music];
}
