import { decodeText } from '../formats/text';

export const CHART_ENDINGS = ['.txt', '.cho', '.chordpro', '.chopro', '.crd'];
/** In characters. A long song with its lyrics has about 5,000. */
export const MAX_CHART_LENGTH = 100_000;
/** The longest chart in the widest encoding. */
export const MAX_CHART_BYTES = 4 * MAX_CHART_LENGTH;

export function isChartFile(name: string): boolean {
  return CHART_ENDINGS.some((ending) => name.toLowerCase().endsWith(ending));
}

/** The text of a chart file. In any legacy code page the chords are ASCII, and only lyrics suffer. */
export function chartText(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
