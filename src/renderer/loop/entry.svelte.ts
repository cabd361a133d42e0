import { view } from '../state/view.svelte';

/** The chart being typed, kept while another tab is showing. */
class ChartEntry {
  text = $state('');
  /** The loop's text when it was last copied here. */
  followed: string | null = null;
  wantsFocus = $state(false);

  open(): void {
    view.tab = 'clips';
    this.wantsFocus = true;
  }
}

export const entry = new ChartEntry();
