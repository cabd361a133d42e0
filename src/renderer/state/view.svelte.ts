import { keep, recall } from './kept';

export type Tab = 'lanes' | 'pattern' | 'figure' | 'score' | 'clips';

/** What this window shows. Nothing here changes what sounds. */
class ViewState {
  panel: null | 'library' | 'rig' | 'shortcuts' = $state(null);
  tab: Tab = $state('lanes');
  /** The tab's box has grown over the visualizer. */
  tabGrown = $state(false);
  stage = $state(false);
  learnMode = $state(false);

  togglePanel(panel: NonNullable<ViewState['panel']>): void {
    this.panel = this.panel === panel ? null : panel;
  }
}

export const view = Object.assign(new ViewState(), recall<object>('view', {}));

$effect.root(() => {
  $effect(() => {
    const { panel, tab, tabGrown, stage, learnMode } = view;
    keep('view', { panel, tab, tabGrown, stage, learnMode });
  });
});
