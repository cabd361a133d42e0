import { spawn } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { beside } from './probed';

/** A D-Bus of its own, open to every user, with the stand-in for RealtimeKit on it. */
export async function privateBus() {
  const folder = mkdtempSync(join(tmpdir(), 'arpiter-bus-'));
  const [address, config] = [`unix:path=${join(folder, 'bus')}`, join(folder, 'bus.conf')];
  const rules = ['user', 'own', 'send_destination', 'receive_sender'].map(
    (what) => `<allow ${what}="*"/>`,
  );
  const policy = `<policy context="default">${rules.join('')}</policy>`;
  writeFileSync(config, `<busconfig><listen>${address}</listen>${policy}</busconfig>`);
  chmodSync(folder, 0o755);

  const start = async (program, args) => {
    const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'ignore'] });
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    if ((await lines.next()).done) throw new Error(`${args[0]} did not start`);
    return { child, lines };
  };
  const bus = await start('dbus-daemon', [
    `--config-file=${config}`,
    '--nofork',
    '--print-address',
  ]);
  const service = await start(process.execPath, [beside('realtimekit.cjs'), address]);
  return {
    address,
    nextRequest: async () => JSON.parse((await service.lines.next()).value),
    close() {
      for (const { child } of [service, bus]) child.kill();
      rmSync(folder, { recursive: true });
    },
  };
}
