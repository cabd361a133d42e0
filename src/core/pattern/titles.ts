import { PatternError } from './error';
import type { Operator } from './operator';
import { Pipeline, type Stage } from './pipeline';
import { STYLES } from './styles';

/** Stages whose function says more about them than their name does. */
const NAMED_BY_FUNCTION = new Set(['map', 'flatMap', 'filter']);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A word's title, with its number if that is a plain one. */
export function titleOfWord({ name, title = name }: Operator, argument = ''): string {
  if (!/^-?\d+$/.test(argument)) return title.replace(/ \S*[#±]\S*$/, '');
  const signed = argument.startsWith('-') ? `−${argument.slice(1)}` : `+${argument}`;
  return title.replace('#', argument).replace('±', signed);
}

/** For `w => w.rev()`, the title of `rev`. */
function innerTitle(lambda: string): string | undefined {
  const [, name, body] = /^\(?(\w+)\)?\s*=>\s*(\1\..*)$/s.exec(lambda) ?? [];
  if (!body) return undefined;
  try {
    const inner = new Pipeline(body);
    const [start, only, ...more] = inner.stages;
    const plain = start!.name === name && only?.operator?.title && more.length === 0;
    return plain ? titleOf(inner, only) : undefined;
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}

/** What a stage does, in a musician's words. */
export function titleOf(pipeline: Pipeline, { name, operator, args }: Stage): string {
  if (!operator) return name || 'Written out';
  const [first = '', second = ''] = args.map((span) => pipeline.text(span));
  if (name === 'every') {
    const fill = innerTitle(second);
    if (fill) return `Fill: ${fill.toLowerCase()}`;
  }
  if (NAMED_BY_FUNCTION.has(name)) {
    const choices = Object.entries(operator.args![0]!.choices!);
    const [label] = choices.find(([, text]) => text === first) ?? [];
    if (label) return capitalised(label);
    const inner = name !== 'filter' && innerTitle(first);
    if (inner) return /\d$|%$/.test(inner) ? `${inner} on each` : `${inner} each group`;
  }
  return titleOfWord(operator, first);
}

/** A whole pattern in words: the longest built-in style that it begins with, then its stages. */
export function describe(pipeline: Pipeline): string {
  const styles = pipeline.stages.map((_, place) =>
    STYLES.find(({ pattern }) => pattern === pipeline.upTo(place)),
  );
  const place = styles.findLastIndex(Boolean);
  const titles = pipeline.stages.slice(place + 1).map((stage) => titleOf(pipeline, stage));
  return [...(place < 0 ? [] : [styles[place]!.name]), ...titles].join(' · ');
}
