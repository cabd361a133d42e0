import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { heldKeys } from '../e2e/screen';
import { launchWindow, loggedErrors } from '../e2e/window';
import { scratch } from '../hosts/program';
import { electronBinary } from '../support/electron';
import { keysDown, melodyOf, sounding } from '../support/midi';
import { addressOf, aplaymidi, eventually, portsNamed, synth } from './gear';

async function virtualDisplay(): Promise<string> {
  const server = spawn('Xvfb', [
    '-displayfd',
    '1',
    '-nolisten',
    'tcp',
    '-screen',
    '0',
    '1100x720x24',
  ]);
  onTestFinished(() => void server.kill());
  return `:${String((await once(server.stdout, 'data'))[0]).trim()}`;
}

test.runIf(electronBinary())(
  'the window shows keys from ALSA, plays to a device, and ends its notes',
  async () => {
    const dataDir = scratch();
    const { heard } = await synth(addressOf('Midi Through Port-0'));
    // These tests run as root, whom Chromium's sandbox refuses.
    const switches = ['--no-sandbox', '--disable-gpu'];
    const { electron, page } = await launchWindow(
      dataDir,
      { DISPLAY: await virtualDisplay() },
      switches,
    );
    const child = electron.process();
    onTestFinished(() => void child.kill('SIGKILL'));
    for (const command of [
      { type: 'setRig', values: { inputs: ['Arpiter In'], output: 'Midi Through Port-0' } },
      { type: 'setPart', part: 0, values: { gate: 200, rate: '1/4' } },
    ]) {
      expect(await page.evaluate((sent) => window.arpiter.send(sent), command)).toEqual({
        ok: true,
      });
    }

    await eventually(() => expect(portsNamed('Arpiter In')).toHaveLength(1));
    await aplaymidi(addressOf('Arpiter In'), keysDown(60, 64, 67));
    await eventually(() => expect(melodyOf(heard)).toContain('60 64 67 60'));
    await eventually(async () => expect(await heldKeys(page)).toBe('C3 E3 G3'));
    await page.keyboard.down('k');
    await eventually(() => expect(melodyOf(heard)).toContain('67 72'));

    child.kill('SIGTERM');
    expect((await once(child, 'exit'))[0]).toBe(0);
    await eventually(() => expect(sounding(heard)).toEqual([]));
    expect(loggedErrors(dataDir)).toEqual([]);
  },
  900_000,
);
