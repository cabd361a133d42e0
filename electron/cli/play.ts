import type { Command } from 'commander';
import { InputError } from '../../src/core/errors';
import { parseValue } from '../../src/core/preset/param-text';
import { LATENCY } from '../../src/core/rig/controls';
import type { Instrument } from '../conductor/connection';
import { openHosted, type HostFlags } from '../host/instrument';
import { PlayReport, whyShut } from './play-report';
import { describeRouting, NO_ROUTING, routedPorts, routingFromFlags } from './play-routing';
import type { RoutingFlags } from './play-routing';
import { runUntilStopped } from './run';
import { addSettingFlags, presetFromFlags, rigFromFlags } from './settings';

type PlayFlags = HostFlags &
  RoutingFlags &
  Parameters<typeof presetFromFlags>[0] & {
    start?: boolean;
    link?: boolean;
    linkStartStop?: boolean;
    clockSequenced: boolean;
  };

/** Names are matched against the ports that the clock thread has, as it is the one to open them. */
async function begin(instrument: Instrument, flags: PlayFlags): Promise<void> {
  const report = new PlayReport();
  const connection = instrument.connect(report.hear);
  const send = async (command: unknown): Promise<void> => {
    const reply = await connection.send(command);
    if (!reply.ok) throw new InputError(reply.error);
  };

  const routing = routingFromFlags(flags, await report.portsWhen());
  await send({ type: 'setRig', values: routing });
  const tried = await report.portsWhen((ports) =>
    routedPorts(routing, ports).every(({ status }) => status !== 'available'),
  );
  const shut = routedPorts(routing, tried).find(({ status }) => status !== 'open');
  if (shut) throw new InputError(`cannot open ${shut.name}. ${whyShut(shut)}`);

  report.watchPorts();
  if (flags.start) await send({ type: 'act', action: 'start' });
  console.log(`Ready: ${describeRouting(routing)}. Ctrl-C stops.`);
}

async function play(flags: PlayFlags): Promise<never> {
  if (flags.start && flags.clockIn !== undefined) {
    throw new InputError('--start cannot go with --clock-in, whose sender starts the transport');
  }
  const { link = false, linkStartStop = false, clockSequenced } = flags;
  if (link && flags.clockIn !== undefined) {
    throw new InputError(
      '--link cannot go with --clock-in: Arpiter follows Link or MIDI clock, not both',
    );
  }
  if (linkStartStop && !link) throw new InputError('--link-start-stop needs --link');
  const preset = await presetFromFlags(flags);
  const rig = { ...rigFromFlags(flags), ...NO_ROUTING, link, linkStartStop, clockSequenced };
  return runUntilStopped(
    () => openHosted({ dataDir: flags.dataDir, preset, rig, remember: false }),
    (instrument) => begin(instrument, flags),
  );
}

export function addPlayCommand(program: Command): void {
  const collect = (name: string, earlier: string[] = []): string[] => [...earlier, name];
  const command = program
    .command('play')
    .description('play with no window until interrupted')
    .option('--in <name>', 'an input, by any part of its name; repeat for more', collect)
    .option(
      '--sequenced <name>',
      'an input whose chords change on the beat; repeat for more',
      collect,
    )
    .option('--out <name>', 'the output, by any part of its name')
    .option('--clock-out <name>', 'send MIDI clock to this output; repeat for more', collect)
    .option('--clock-in <name>', 'follow MIDI clock from this input')
    .option('--no-clock-sequenced', 'take keys from the clock source as played by hand')
    .option('--link', 'share tempo and bar with an Ableton Link session')
    .option('--link-start-stop', 'with --link, start and stop together with the session')
    .option(
      '--latency <ms>',
      'send to the output this much later, or earlier when negative',
      (text) => parseValue(LATENCY, text),
    )
    .option('--start', 'run the transport from the start');
  addSettingFlags(command);
  command.action(() => play(command.optsWithGlobals()));
}
