import type { Notice } from '../../protocol/desktop';

const MOST_SHOWN = 4;

class Notices {
  shown: readonly Notice[] = $state.raw([]);

  /** A notice that repeats takes the place of its earlier self. */
  add(notice: Notice): void {
    const others = this.shown.filter(({ text }) => text !== notice.text);
    this.shown = [...others, { ...notice }].slice(-MOST_SHOWN);
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }
}

export const notices = new Notices();
