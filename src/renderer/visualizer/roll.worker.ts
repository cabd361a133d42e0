// Draws the roll. In silence and out of sight it asks for no frames at all.
import fontUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import { barBeats } from '../../core/theory/metre';
import { ClockOffset } from '../state/clock-offset';
import { Painter } from './painter';
import { paletteOf } from './palette';
import { Roll } from './roll';
import type { RollMessage, Setting } from './roll-messages';

declare const fonts: FontFaceSet;

/** How much of the picture lies behind the sounding step. */
const PAST = 0.3;

const roll = new Roll();
const offset = new ClockOffset();
const painters = new Map<number, Painter>();
let setting: Setting | undefined;
let span = 4000;
/** The clock thread's time, which stands still in silence. */
let now = 0;
let asked = false;

function askForFrame(): void {
  if (asked || ![...painters.values()].some((painter) => painter.visible)) return;
  asked = true;
  requestAnimationFrame(draw);
}

function draw(): void {
  asked = false;
  if (!setting) return;
  const { preset, bpm, names, live, glide } = setting;
  if (live && glide) askForFrame();
  const beatTime = 60_000 / bpm;
  if (live) now = performance.now() - offset.ms;
  span = roll.span(barBeats(preset.metre) * beatTime) ?? span;
  // With reduced motion the notes stand still, and the picture turns like a page.
  const from = glide ? now - span * PAST : now - (now % (span * (1 - PAST)));
  if (live) roll.forgetBefore(from);
  const scene = {
    now,
    from,
    span,
    played: roll.played,
    coming: live ? roll.coming(preset, now, glide ? span * (1 - PAST) : span) : [],
    rules: roll.barLines.within(from, span, beatTime),
    parts: preset.parts.length,
    names,
    live,
    glide,
  };
  for (const painter of painters.values()) if (painter.visible) painter.paint(scene);
}

function obey(message: RollMessage): void {
  switch (message.type) {
    case 'frame':
      offset.observe(message.frame.time, performance.now());
      return roll.hear(message.frame);
    case 'setting':
      setting = message.setting;
      return;
    case 'clear':
      return roll.clear();
    case 'open':
      return void painters.set(message.id, new Painter(message.canvas, paletteOf(message.tokens)));
    case 'resize':
      return painters.get(message.id)!.resize(message.surface);
    case 'close':
      return void painters.delete(message.id);
  }
}

addEventListener('message', ({ data }: MessageEvent<RollMessage>) => {
  obey(data);
  if (data.type !== 'frame' || setting?.live) askForFrame();
});

// A worker does not share the page's fonts.
const font = new FontFace('Inter Variable', `url(${fontUrl})`, { weight: '100 900' });
fonts.add(font);
void font.load().then(askForFrame);
