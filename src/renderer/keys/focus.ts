const NOT_TEXT = ['button', 'checkbox', 'radio', 'range', 'file'];

/** Whether keys that reach this element are text. */
export function takesText(element: EventTarget | null): boolean {
  if (element instanceof HTMLInputElement) return !NOT_TEXT.includes(element.type);
  if (element instanceof HTMLTextAreaElement) return true;
  return element instanceof HTMLElement && element.isContentEditable;
}

/** Whether Space would work this element, if the keyboard had brought the focus to it. */
export function takesSpace(element: EventTarget | null): element is Element {
  return element instanceof Element && element.matches('button, select, summary, input');
}

export const MAC = navigator.userAgent.includes('Mac');

/** Whether this key opens the list of the dropdown that has the focus. */
export function opensList({ target, key, altKey }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLSelectElement)) return false;
  if (key === 'ArrowUp' || key === 'ArrowDown') return altKey || MAC;
  return [' ', 'Enter', 'F4'].includes(key);
}

/** Whether a selection may begin here. Select All begins at the body, and would paint every label. */
export function isSelectable(node: EventTarget | null): boolean {
  const element = node instanceof Text ? node.parentElement : node;
  if (!(element instanceof Element) || element === document.body) return false;
  return takesText(element) || getComputedStyle(element).userSelect !== 'none';
}
