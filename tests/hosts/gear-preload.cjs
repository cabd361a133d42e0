// Preloaded into the built app: gives its clock thread MIDI ports that lead to two files.
const { appendFileSync, readFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { join } = process.getBuiltinModule('node:path');
const { workerData } = process.getBuiltinModule('node:worker_threads');

if (workerData?.rig) {
  const { GEAR_DIR, GEAR_APP } = process.env;
  const JZZ = createRequire(join(GEAR_APP, 'package.json'))('jzz');

  for (const port of ['Gear Synth', 'Gear Drums']) {
    const _receive = (bytes) => {
      const line = JSON.stringify({
        port,
        bytes: Array.from(bytes),
        time: performance.now(),
        systemTime: Number(process.hrtime.bigint()) / 1e6,
      });
      appendFileSync(join(GEAR_DIR, 'out'), `${line}\n`);
    };
    JZZ.addMidiOut(port, JZZ.Widget({ _receive }));
  }
  JZZ.lib.registerMidiOut('Gear Busy', {
    _info: (name) => ({ name }),
    _openOut: (port) => port._crash('taken by another program'),
  });

  const inputs = { 'Gear Keys': JZZ.Widget(), 'Gear Sequencer': JZZ.Widget() };
  for (const [port, widget] of Object.entries(inputs)) JZZ.addMidiIn(port, widget);
  let played = 0;
  setInterval(() => {
    const lines = readFileSync(join(GEAR_DIR, 'in'), 'utf8').split('\n').slice(played, -1);
    played += lines.length;
    for (const { port, bytes } of lines.map((line) => JSON.parse(line))) inputs[port].send(bytes);
  }, 5).unref();
}
