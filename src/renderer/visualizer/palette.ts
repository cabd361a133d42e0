import { PART_SHAPES } from '../kit/part-shapes';

const SHADES = 32;

export interface Palette extends Record<'well' | 'row' | 'beat' | 'bar' | 'label' | 'lit', string> {
  /** A part's colour, from 0 for the background through 1 for its own to 2 for the lit white. */
  shade(part: number, brightness: number): string;
}

const channelsOf = (hex: string): number[] =>
  [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** The design tokens that the picture uses, by name. */
export type Tokens = Readonly<Record<string, string>>;

const PARTS = PART_SHAPES.map((_, index) => `part-${index + 1}`);
const TOKENS = ['well', 'panel', 'raised', 'line-strong', 'text-faint', 'text', ...PARTS];

export function tokensOf(element: Element): Tokens {
  const style = getComputedStyle(element);
  return Object.fromEntries(
    TOKENS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]),
  );
}

/** The tokens as solid colours, which a canvas fills much faster than see-through ones. */
export function paletteOf(tokens: Tokens): Palette {
  const token = (name: string): string => tokens[name]!;
  const ramp = (from: string, to: string): string[] => {
    const [start, end] = [channelsOf(token(from)), channelsOf(token(to))];
    return Array.from({ length: SHADES }, (_, step) => {
      const mixed = start.map((level, at) => level + ((end[at]! - level) * step) / SHADES);
      return `rgb(${mixed.map(Math.round).join()})`;
    });
  };
  const shades = PARTS.map((part) => [...ramp('well', part), ...ramp(part, 'text'), token('text')]);
  return {
    well: token('well'),
    row: token('panel'),
    beat: token('raised'),
    bar: token('line-strong'),
    label: token('text-faint'),
    lit: token('text'),
    shade: (part, brightness) => shades[part]![Math.round(brightness * SHADES)]!,
  };
}
