import { withApp } from './app';
import { MUSIC } from './music';
import { watchMemory } from './window-costs';

export const long = ({ quick }) =>
  withApp(MUSIC.band, async (app) => {
    await app.play();
    return { memory: await watchMemory(app, quick ? 20_000 : 600_000) };
  });
