import type { Engine } from '../../src/core/engine/engine';
import type { ToEngine } from './messages';

export function tellEngine(engine: Engine, message: ToEngine, now: number): void {
  switch (message.type) {
    case 'edit':
      return engine.edit(message.preset, now);
    case 'switch':
      return engine.switchTo(message.preset, now);
    case 'rig':
      return engine.setRig(message.rig, now);
    case 'keys':
      return engine.keys(message.source, message.pitches, message.velocity, now);
    case 'lift':
      return engine.lift(message.source, message.forget ?? false, now);
    case 'transport':
      return engine.transport(message.action, now);
    case 'panic':
      return engine.panic(now);
    case 'loop':
      return engine.setLoop(message.source, now, false, message.entry);
    case 'locateLoop':
      return engine.locateLoop(message.beat, now);
    case 'throw':
      return engine.throwPad(message.source, message.pad, message.down, now);
    case 'unlatch':
      return engine.unlatch(now);
    case 'tempo':
      return engine.setTempo(message.bpm, now);
    case 'learn':
      return engine.setLearning(message.on);
  }
}
