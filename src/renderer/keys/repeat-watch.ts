/** Repeats that come more slowly than this are too far apart to tell anything by. */
const STEADY_MS = 250;
const LOOK_MS = 500;
/** One silent look may be the page's own stall, with the repeats still queued behind it. */
const SILENT_LOOKS = 3;

type KeyEvent = Pick<KeyboardEvent, 'type' | 'repeat' | 'timeStamp'>;

/**
 * Calls `lost` when a held key stops repeating with no key-up. That is the only sign that an X11
 * window manager has taken the keyboard, as it does for its own menus. Give it every key event.
 */
export function watchRepeats(lost: () => void): (event: KeyEvent) => void {
  let lastRepeat = -Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function look(left: number): void {
    if (left === 0) lost();
    else timer = setTimeout(() => look(left - 1), LOOK_MS);
  }

  return ({ type, repeat, timeStamp }) => {
    clearTimeout(timer);
    const repeating = type === 'keydown' && repeat;
    if (repeating && timeStamp - lastRepeat < STEADY_MS) look(SILENT_LOOKS);
    lastRepeat = repeating ? timeStamp : -Infinity;
  };
}
