import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { renderClip } from '../src/core/offline/render';
import { engrave } from '../src/core/notation/engrave';
import { transcribe } from '../src/core/notation/transcribe';
import { CLASSIC_STYLES } from '../src/core/pattern/classic-styles';
import { FURTHER_STYLES } from '../src/core/pattern/further-styles';
import type { Style } from '../src/core/pattern/phrase';
import { newPart, newPreset } from '../src/core/preset/preset';

export const DOCS = fileURLToPath(new URL('../docs', import.meta.url));
export const PICTURES = 'styles';

/** Dm7, in an order of keys that sets Play Order apart from Up. */
const CHORD = [62, 69, 65, 72].map((pitch) => ({ pitch, velocity: 100 }));
const STEPS_A_BAR = 16;
/** White paper of its own keeps a picture readable on a dark page. */
const PAGE = { width: 820, heading: false, paper: true };

function picture({ id, name, pattern }: Style): string {
  const preset = newPreset({ name, parts: [newPart({ style: id, pattern, rate: '1/16' })] });
  const cycle = renderClip(preset, { chord: CHORD }).beats * 4;
  const steps = cycle > STEPS_A_BAR ? 2 * STEPS_A_BAR : STEPS_A_BAR;
  return engrave(transcribe(renderClip(preset, { chord: CHORD }, { steps })), PAGE).svg;
}

const entry = ({ id, name, description, pattern }: Style): string => `### ${name}

\`${id}\`. ${description}

\`${pattern}\`

![${id}](${PICTURES}/${id}.svg)
`;

const page =
  (): string => `<!-- Made by scripts/gallery.ts. Run \`npm run docs\` after changing a style. -->

# Styles

Each built-in style is shown on Dm7 in sixteenths, with the keys pressed in the order D, A, F, C and
the seed at 1. A picture holds the first bar, or the first two when the cycle is longer than one.

Each is a [pattern](patterns.md), and \`--style\` takes its name or its id.

## Classic styles

Twelve of the ordered styles were compared, on two to five notes, with
[recordings of Live 12.4.6](https://github.com/ariymarkowitz/suhina-device-specs) (ariymarkowitz, MIT).
All play Live's order but Diverge, which here is Converge backwards. [Import](live.md) uses \`diverge-live\`.

${CLASSIC_STYLES.map(entry).join('\n')}
## Further styles

${FURTHER_STYLES.map(entry).join('\n')}`;

/** The gallery's files, by their paths within docs. */
export function gallery(): Map<string, string> {
  const pictures = [...CLASSIC_STYLES, ...FURTHER_STYLES].map((style): [string, string] => [
    `${PICTURES}/${style.id}.svg`,
    picture(style),
  ]);
  return new Map([['styles.md', page()], ...pictures]);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const files = gallery();
  rmSync(join(DOCS, PICTURES), { recursive: true, force: true });
  mkdirSync(join(DOCS, PICTURES), { recursive: true });
  for (const [path, text] of files) writeFileSync(join(DOCS, path), text);
}
