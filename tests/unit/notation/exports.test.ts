import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLValidator } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';
import { DOCS, gallery, PICTURES } from '../../../scripts/gallery';
import { arpeggioClip } from '../../../src/core/offline/arpeggio-clip';
import { InputError } from '../../../src/core/errors';
import { exportClip } from '../../../src/core/formats/exports';
import { transcribe } from '../../../src/core/notation/transcribe';
import { STYLES } from '../../../src/core/pattern/styles';
import { newPart, newPreset } from '../../../src/core/preset/preset';
import { fitScore } from '../../../src/renderer/score/fit-score';
import { AWKWARD_NAME, DM7, play } from '../../support/scores';
import { parseXml } from './read';

const text = async (clip, ending) => new TextDecoder().decode(await exportClip(clip, ending));

async function refusal(clip, ending) {
  const error = await exportClip(clip, ending).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

describe('exportClip', () => {
  it('takes an ending in capitals, and lists the endings for one it does not know', async () => {
    expect(await text(play({}), 'LY')).toContain('\\version');
    expect(await refusal(play({}), 'pdf')).toContain('.mid, .svg, .ly, .musicxml, .tntxt');
  });

  it('keeps a name as text in SVG and MusicXML', async () => {
    const clip = play({}, { name: AWKWARD_NAME });
    const [svg, xml] = [await text(clip, 'svg'), await text(clip, 'musicxml')];
    for (const file of [svg, xml]) {
      expect(XMLValidator.validate(file)).toBe(true);
      expect(file).not.toMatch(/<b>|]]>/);
    }
    expect(parseXml(svg).svg.title).toBe(AWKWARD_NAME);
    expect(parseXml(svg).svg.text['#text']).toBe(AWKWARD_NAME);
    expect(parseXml(xml)['score-partwise'].work['work-title']).toBe(
      AWKWARD_NAME.replace('\\"', '＼"'),
    );
  });

  it('keeps a name within one LilyPond string', async () => {
    const ly = await text(play({}, { name: 'a" #(exit) \\' }), 'ly');
    expect(ly).toContain('  title = "a\\" #(exit) \\\\"\n');
  });

  it.each(['svg', 'ly', 'musicxml'])('leaves control characters out of .%s', async (ending) => {
    const clip = play({}, { name: 'one\u0000\ntwo\ud800\uffff🎹' });
    expect(await text(clip, ending)).toContain('one two 🎹');
  });

  it('makes an SVG that refers to nothing outside itself, and stores each glyph once', async () => {
    const svg = await text(play({}, { steps: 16 }), 'svg');
    const references = [...svg.matchAll(/href="([^"]*)"/g)].map(([, target]) => target);
    // A clef, two fours, the tempo's note and sixteen heads.
    expect(references).toHaveLength(20);
    expect(new Set(references).size).toBe(4);
    for (const target of references) expect(svg).toContain(`id="${target.slice(1)}"`);
    expect(svg).not.toMatch(/url\(|<image|<script|<style/);
  });

  it('breaks a bar that is wider than the page', async () => {
    const svg = await text(play({ rate: '1/128t' }, { steps: 192 }), 'svg');
    expect(Number(parseXml(svg).svg['@_width'])).toBeLessThanOrEqual(1000);
  });

  it('refuses notes that lie below the octaves of MusicXML', async () => {
    expect(await refusal(play({}, { chord: [5] }), 'musicxml')).toContain('below C0');
  });
});

describe('TinyNotation', () => {
  it.each([
    [{ rate: '1/4' }, [38, 58, 60, 86], 4, "4/4 DD4 B-4 c4 d''4"],
    [{ rate: '1/4d' }, [62, 66], 2, '4/4 d4. f#8~ f#4 r4'],
    [{ rate: '1/8t' }, DM7, 3, '4/4 trip{d8 f8 a8} r4 r2'],
    [{ rate: '1/8t', pattern: '[0, 1, 2, tie, tie, tie]' }, DM7, 6, '4/4 trip{d8 f8 a8~ a4.} r2'],
  ])('writes %j', async (part, chord, steps, expected) => {
    const written = await text(play(part, { chord, steps }), 'tntxt');
    expect(written).toBe(`${expected}\n`);
  });

  it('refuses a chord and names its bar', async () => {
    const clip = play({ rate: '1/1', pattern: '[0, [0, 1]]' });
    expect(await refusal(clip, 'tntxt')).toContain('no chords, and bar 2 has a chord');
  });

  it('refuses several parts', async () => {
    expect(await refusal(play([{}, {}]), 'tntxt')).toContain('this has 2 parts');
  });
});

describe('the arpeggio that the app shows', () => {
  const presetOf = (...parts) => newPreset({ parts: parts.map(newPart) });
  const fit = (preset, height = 14) => fitScore({ preset, chord: DM7, width: 40, height });

  it.each([
    [{}, 4, 16],
    [{ rate: '1/8d' }, 4, 6],
    [{ rate: '1/2' }, 8, 4],
    [{ lanes: { octave: [1, ...Array(19).fill(0)] } }, 8, 32],
    [{ repeats: 2 }, 4, 8],
  ])('fills whole bars with %j', (part, beats, notes) => {
    const clip = arpeggioClip(presetOf(part), DM7);
    expect([clip.beats, clip.notes.length]).toEqual([beats, notes]);
  });

  it('ends at the bar line when a step reaches past it', () => {
    const { staves } = transcribe(arpeggioClip(presetOf({ rate: '1/8d' }), DM7));
    expect(staves[0].bars).toHaveLength(1);
  });

  it('is drawn smaller in less room', () => {
    const preset = presetOf({}, {});
    const units = (height) =>
      Number(parseXml(fit(preset, height).svg).svg['@_width']) / fit(preset, height).width;
    expect(units(8)).toBeGreaterThan(units(30));
  });

  it('is cut short when long', () => {
    const preset = presetOf({ rate: '1/1', pattern: 'notes.cycle().take(40)' });
    expect(fit(preset)).toMatchObject({ barsShown: 16, bars: 40 });
  });

  it('says why there is none', () => {
    expect(fit(presetOf({ mute: true })).problem).toContain('no notes');
    expect(fit(presetOf({ pattern: 'notes.revv()' })).problem).toContain('revv');
  });
});

it('the gallery is current (npm run docs makes it anew)', () => {
  const files = gallery();
  const pictures = STYLES.map(({ id }) => `${id}.svg`);
  expect(readdirSync(join(DOCS, PICTURES)).sort()).toEqual(pictures.sort());
  for (const [path, made] of files) {
    const stored = readFileSync(join(DOCS, path), 'utf8').replaceAll('\r\n', '\n');
    expect(stored === made, path).toBe(true);
    expect(made.length, path).toBeLessThan(16_000);
  }
});
