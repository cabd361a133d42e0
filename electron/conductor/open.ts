import { basename } from 'node:path';
import { messageOf } from '../../src/core/errors';
import type { Reply } from '../../src/protocol/commands';
import type { HostEvent } from '../../src/protocol/events';
import type { FromClock, StartClock } from '../clock/messages';
import { readCommand } from './commands/read';
import { setMonitor, setWatching } from './commands/rig';
import { run } from './commands/run';
import { Conductor, type ConductorOptions } from './conductor';
import { Surface } from './controls/surface';
import { chooseFirstInputs } from './first-inputs';
import type { Instrument, Connection } from './connection';
import { TakeFile } from './take-file';

const MOST_FILES_NAMED = 20;

interface Options extends ConductorOptions {
  readonly startClock: StartClock;
}

/** Joins the conductor to the clock thread on one side and the screens on the other. */
class OpenInstrument implements Instrument {
  private readonly conductor: Conductor;
  private readonly surface: Surface;
  private readonly takeFile: TakeFile | null;
  private readonly underWay = new Set<Promise<Reply>>();
  private connections = 0;
  private closing: Promise<void> | null = null;

  constructor(private readonly options: Options) {
    this.conductor = new Conductor(options);
    this.surface = new Surface(this.conductor);
    const { take, remember, broadcast } = this.conductor;
    const warn = (text: string): void => broadcast.notify({ level: 'warning', text });
    this.takeFile = remember ? new TakeFile(take, options.dataDir, warn) : null;
  }

  async start(): Promise<void> {
    const { conductor, options } = this;
    const { store, editor, clock, broadcast } = conductor;
    try {
      await store.open(() => {
        if (this.closing) return;
        conductor.settle();
        broadcast.flush();
      });
      await conductor.resume(options.preset);
      this.reportDamage();
      await this.takeFile?.open();
      const setup = { preset: editor.preset, rig: conductor.rig };
      clock.attach(await options.startClock(setup, (message) => this.hear(message)));
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  connect(listener: (event: HostEvent) => void): Connection {
    const name = `screen ${++this.connections}`;
    const stopListening = this.conductor.broadcast.listen((event) => {
      if (event.type !== 'frame' || this.conductor.watching.get(name) !== false) listener(event);
    });
    let open = true;
    return {
      send: (message) => {
        if (!open || this.closing)
          return Promise.resolve({ ok: false, error: 'Arpiter is closed' });
        const reply = this.obey(message, name).finally(() => this.underWay.delete(reply));
        this.underWay.add(reply);
        return reply;
      },
      close: () => {
        stopListening();
        if (open && !this.closing) this.leave(name);
        open = false;
      },
    };
  }

  suspend(): void {
    if (this.closing) return;
    const { clock, nowPlaying, broadcast } = this.conductor;
    // A Link session plays on without us, and we are in time with it again on waking.
    if (!this.conductor.rig.link) clock.send({ type: 'transport', action: 'stop' });
    clock.send({ type: 'panic' });
    nowPlaying.endAudition();
    broadcast.flush();
    void this.conductor.store.flush();
    void this.takeFile?.flush();
  }

  close(): Promise<void> {
    return (this.closing ??= this.shutDown());
  }

  /** The notes end first, as the disk may be slow. */
  private async shutDown(): Promise<void> {
    const { clock, store, broadcast } = this.conductor;
    try {
      await clock.close();
    } finally {
      await Promise.all(this.underWay);
      broadcast.flush();
      await this.takeFile?.flush();
      await store.close();
    }
  }

  /** The screens have the new state by the time that the reply arrives. */
  private async obey(message: unknown, connection: string): Promise<Reply> {
    try {
      const command = readCommand(message);
      const outcome = await run(this.conductor, command, connection);
      if (['press', 'release', 'throw'].includes(command.type)) return { ok: true };
      this.surface.liftLostPads();
      await this.conductor.broadcast.soon();
      return { ok: true, ...outcome };
    } catch (error) {
      // A file that would not open may have just joined the damaged ones.
      await this.conductor.broadcast.soon();
      return { ok: false, error: messageOf(error) };
    }
  }

  /** Nothing that a screen began outlasts it, except a latched chord. */
  private leave(connection: string): void {
    const { clock, nowPlaying, learning, broadcast } = this.conductor;
    clock.send({ type: 'lift', source: connection });
    if (nowPlaying.audition?.owner === connection) nowPlaying.endAudition();
    if (learning.owner === connection) learning.listenFor(null);
    setWatching(this.conductor, connection);
    setMonitor(this.conductor, connection, false);
    broadcast.flush();
  }

  private hear(message: FromClock): void {
    if (this.closing) return;
    const { conductor, options } = this;
    const { clock, broadcast, take } = conductor;
    switch (message.type) {
      case 'frame':
        if (conductor.remember) take.record(message.frame);
        return broadcast.send(message);
      case 'status':
        for (const text of message.status.warnings)
          if (!clock.status.warnings.includes(text)) broadcast.notify({ level: 'warning', text });
        clock.status = message.status;
        conductor.lastChord.follow(conductor.nowPlaying.noteChord());
        take.setTransport(message.status.running, message.status.bpm);
        this.takeFile?.setPlaying(message.status.playing);
        return broadcast.send(message);
      case 'lateness':
        return broadcast.send(message);
      case 'notice':
        return broadcast.notify(message.notice);
      case 'ports':
        clock.ports = message.ports;
        if (conductor.remember && !options.rig?.inputs) chooseFirstInputs(conductor);
        this.surface.liftLostPads();
        return broadcast.later();
      case 'controls':
        this.surface.hear(message.controls);
        return broadcast.later();
    }
  }

  private reportDamage(): void {
    const { store, broadcast } = this.conductor;
    const lines = store.library.damaged.map(({ file, problem }) => `${basename(file)}: ${problem}`);
    if (lines.length === 0) return;
    const files = lines.length === 1 ? 'A file' : `${lines.length} files`;
    const text = `${files} could not be read, and will be left untouched`;
    broadcast.notify({ level: 'warning', text, details: lines.slice(0, MOST_FILES_NAMED) });
  }
}

export async function openInstrument(options: Options): Promise<Instrument> {
  const instrument = new OpenInstrument(options);
  await instrument.start();
  return instrument;
}
