import { describe, expect, it } from 'vitest';
import { engrave } from '../../../src/core/notation/engrave';
import { writeLilyPond } from '../../../src/core/notation/lilypond';
import { writeMusicXml } from '../../../src/core/notation/musicxml';
import { writeTinyNotation } from '../../../src/core/notation/tiny-notation';
import { transcribe } from '../../../src/core/notation/transcribe';
import { Reader } from '../../../src/renderer/score/reader';
import { play } from '../../support/scores';
import { parseXml } from './read';

/** The first staff in LilyPond's words, without its pitches. */
const rhythm = (clip) =>
  writeLilyPond(transcribe(clip))
    .split('\\clef treble')[1]
    .split('|\n      \\bar')[0]
    .replace(/\b[a-g](is|es)?'+/g, '')
    .replace(/\s+/g, ' ')
    .trim();

describe('beams and ties show the beats', () => {
  it.each([
    ['6/8', '1/8', 6, '8[ 8 8] 8[ 8 8]'],
    ['6/8', '1/16', 12, '16[ 16 16 16 16 16] 16[ 16 16 16 16 16]'],
    ['6/8', '1/4', 3, '4 8~ 8 4'],
    ['6/8', '1/4d', 1, '4. r4.'],
    ['6/8', '1/8d', 4, '8.[ 8.] 8.[ 8.]'],
    ['6/8', '1/2d', 1, '2.'],
    ['7/8', '1/8', 7, '8[ 8] 8[ 8] 8[ 8 8]'],
    ['7/8', '1/16', 14, '16[ 16 16 16] 16[ 16 16 16] 16[ 16 16 16 16 16]'],
    ['7/8', '1/4', 4, '4 4 4 8~ | 8 r8 r4 r4.'],
    ['5/8', '1/8', 5, '8[ 8 8] 8[ 8]'],
    ['3/4', '1/8', 6, '8[ 8] 8[ 8] 8[ 8]'],
    ['3/4', '1/4d', 2, '4. 8~ 4'],
    ['3/4', '1/4', 1, '4 r4 r4'],
    ['3/4', '1/4t', 4, '\\tuplet 3/2 { 4 4 4 } \\tuplet 3/2 { 4 r8 }'],
    ['12/8', '1/1d', 1, '1.'],
  ])('of %s at %s', (metre, rate, steps, expected) => {
    expect(rhythm(play({ rate }, { metre, steps }))).toBe(expected);
  });
});

describe('a change of metre and key', () => {
  const clip = {
    ...play({ rate: '1/4', pattern: '[0, 0, 0, rest, rest, rest, rest, 0]' }, { chord: [66] }),
    metres: [
      { beat: 0, metre: '3/4' },
      { beat: 3, metre: '7/8' },
    ],
    keys: [
      { beat: 0, key: 'D', scale: 'major' },
      { beat: 6.6, key: 'Db', scale: 'major' },
    ],
  };

  it('is in the LilyPond, where the notes are spelt for it', () => {
    const text = writeLilyPond(transcribe(clip)).replace(/\s+/g, ' ');
    expect(text).toContain('\\key d \\major \\numericTimeSignature \\time 3/4');
    expect(text).toContain("fis'4 | \\time 7/8 R1*7/8 | \\key des \\major r8 ges'8~");
  });

  it('is in the MusicXML', () => {
    const { measure } = parseXml(writeMusicXml(transcribe(clip)))['score-partwise'].part[0];
    expect(measure.map(({ attributes: [{ time, key }] }) => [time?.beats, key?.fifths])).toEqual([
      [3, 2],
      [7, undefined],
      [undefined, -5],
    ]);
  });

  it('is in the TinyNotation, whose rests fill the bar', () => {
    expect(writeTinyNotation(clip)).toMatch(/^3\/4 f#4 f#4 f#4 7\/8( r8){8} g-8~/);
  });

  it('never stands inside a TinyNotation triplet, where music21 cannot read it', () => {
    const metres = [
      { beat: 0, metre: '1/8' },
      { beat: 0.5, metre: '1/4' },
    ];
    const text = writeTinyNotation({ ...play({ rate: '1/8t' }, { steps: 3 }), metres });
    expect(text).toBe('1/8 trip{d8 f16} 1/4 trip{r16 a8} r8\n');
  });

  it('is drawn, with room made for it', () => {
    const plain = { ...clip, keys: clip.keys.slice(0, 1), notes: clip.notes.slice(0, 3) };
    const glyphs = (each) => engrave(transcribe(each)).svg.match(/<use /g).length;
    // Five flats, and two naturals that cancel the sharps.
    expect(glyphs({ ...plain, keys: clip.keys }) - glyphs(plain)).toBe(7);
  });
});

describe('the sounding note', () => {
  it('has a spot on the page, higher for a higher pitch, and none for the end of a tie', () => {
    const { spots } = engrave(transcribe(play({ rate: '1/4d' })));
    expect(spots.map(({ pitches }) => pitches)).toEqual([[62], [65], [69], [72]]);
    expect(spots.map(({ top }) => spots[0].top - top)).toEqual([0, 10, 20, 30]);
    expect(spots.map(({ x }) => x)).toEqual(spots.map(({ x }) => x).toSorted((a, b) => a - b));
  });

  it.each([
    [
      'round a cycle that does not fill the bar',
      '60 64 67 60',
      '60 64 67 60 64 67',
      [0, 1, 2, 3, 1, 2],
    ],
    ['from the middle of a cycle', '60 64 67 64 60 64', '67 64 60', [2, 3, 4]],
    ['past a note that is not written', '60 64 67', '60 99 64', [0, null, 1]],
  ])('is followed %s', (_, written, heard, places) => {
    const reader = new Reader(
      written.split(' ').map((pitch, beat) => ({ pitches: [+pitch], beat })),
    );
    expect(heard.split(' ').map((pitch, beat) => reader.hear(+pitch, beat))).toEqual(places);
  });

  it('is found by its rhythm among notes of one pitch', () => {
    const reader = new Reader([0, 1.5, 3, 3.5].map((beat) => ({ pitches: [60], beat })));
    const places = [9.5, 11, 11.5, 12, 13.5].map((beat) => reader.hear(60, beat));
    expect(places.slice(2)).toEqual([3, 0, 1]);
  });
});
