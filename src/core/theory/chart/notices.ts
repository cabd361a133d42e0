import type { Naming } from './naming';
import type { Sifted } from './sift';
import { quote } from './words';

const MOST_LISTED = 5;

function listed(items: readonly string[]): string {
  const more = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** Whatever was read in one of two ways, or not at all, though the chart plays. */
export function noticesOf(
  entries: readonly Sifted[],
  naming: Naming,
  crowded: ReadonlySet<number>,
  others: readonly string[],
): string[] {
  const skipped = entries.flatMap((entry) =>
    entry.kind === 'skipped' ? `line ${entry.line} ${quote(entry.text)}` : [],
  );
  const stated = entries.flatMap((entry) =>
    entry.kind === 'notice' ? `Line ${entry.line}: ${entry.text}` : [],
  );
  const notices = [...new Set([...stated, ...others])].slice(0, MOST_LISTED);
  if (naming === 'german') {
    notices.push('Read as German names: H is B, B is B flat, and lower case is minor');
  }
  if (crowded.size > 0) {
    const lines = listed([...crowded].map((line) => `line ${line}`));
    notices.push(`A bar has more chords than beats, so they share parts of beats: ${lines}`);
  }
  if (skipped.length > 0) notices.push(`Taken as words, and not played: ${listed(skipped)}`);
  return notices;
}
