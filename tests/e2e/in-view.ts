/**
 * Runs in the page, so it stands alone. Counts the controls in view, and the runs of text that are
 * not on one of them. What a canvas draws is a picture, and is not counted.
 */
export function inView(): { controls: number; labels: number } {
  const CONTROLS =
    'button:not(.value), input, select, textarea, [role=slider], [contenteditable=true]';
  const seen = (element: Element, box: DOMRect) => {
    if (element.closest('.visually-hidden') || box.width === 0) return false;
    const top = document.elementFromPoint(box.x + box.width / 2, box.bottom - box.height / 4);
    return top !== null && element.checkVisibility({ visibilityProperty: true });
  };
  const controls = [...document.querySelectorAll(CONTROLS)].filter((control) =>
    seen(control, control.getBoundingClientRect()),
  );
  const labels = new Set<Element>();
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const parent = texts.currentNode.parentElement!;
    if (!texts.currentNode.textContent!.trim() || parent.closest(CONTROLS)) continue;
    if (seen(parent, parent.getBoundingClientRect())) labels.add(parent);
  }
  return { controls: controls.length, labels: labels.size };
}
