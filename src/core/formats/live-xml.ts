import { XMLParser } from 'fast-xml-parser';
import { InputError } from '../errors';

export const MAX_NESTING = 200;
/** A real device takes about 7,000 characters, apart from its automation. */
const MAX_ELEMENT_LENGTH = 200_000;
const EVENTS = /<Events>[^]*?(?:<\/Events>|$)/g;
const EVENT_VALUE = /<(?:Float|Enum|Bool)Event\s[^<]*?Value=["']([^"'<]*)/g;

export interface Element {
  readonly [child: string]: Element | string | undefined;
}

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  htmlEntities: true,
  maxNestedTags: MAX_NESTING,
});

/** The element at the end of a path of children. */
export function child(element: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce(
    (at, name) => (typeof at?.[name] === 'object' ? at[name] : undefined),
    element,
  );
}

/** The text of the attribute at the end of a path of children. */
export function attribute(element: Element | undefined, ...path: string[]): string | undefined {
  const found = child(element, ...path.slice(0, -1))?.[path.at(-1)!];
  return typeof found === 'string' ? found : undefined;
}

/** The `Value` at the end of a path as a number, where a switch is 0 or 1. */
export function numberAt(element: Element | undefined, ...path: string[]): number | undefined {
  const text = attribute(element, ...path, 'Value')?.trim();
  if (text === 'true' || text === 'false') return Number(text === 'true');
  return text && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** A list of automation events may be long, and only its first value and whether it moves matter. */
function summarise(events: string): string {
  let first: string | undefined;
  for (const [, value] of events.matchAll(EVENT_VALUE)) {
    first ??= value;
    if (value !== first) return `<Events Value="${first}" Moves="true" />`;
  }
  return first === undefined ? '' : `<Events Value="${first}" />`;
}

export function parseElement(whole: string, tag: string): Element {
  const xml = whole.replace(EVENTS, summarise);
  if (xml.length > MAX_ELEMENT_LENGTH) {
    throw new InputError(`its ${tag} is longer than the limit of ${MAX_ELEMENT_LENGTH} characters`);
  }
  try {
    return (parser.parse(xml) as Record<string, Element>)[tag] || {};
  } catch {
    throw new InputError(`its ${tag} is damaged`);
  }
}
