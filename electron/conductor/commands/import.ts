import { InputError, messageOf } from '../../../src/core/errors';
import { fileStem } from '../../../src/core/formats/file-name';
import { within } from '../../../src/core/formats/json-file';
import { readPresetFile } from '../../../src/core/formats/preset-file';
import type { Preset } from '../../../src/core/preset/preset';
import {
  CHART_ENDINGS,
  chartText,
  isChartFile,
  MAX_CHART_BYTES,
} from '../../../src/core/theory/chart-file';
import { MAX_FILE_BYTES } from '../../../src/protocol/commands';
import type { Stored } from '../../storage/shelf';
import type { Conductor } from '../conductor';
import { sameMusic } from '../editor';
import type { Outcome } from './handler';

/** Hours of dense playing. Reading more would hold up the screen and the preview for seconds. */
const MAX_LOOP_BYTES = 2 * 2 ** 20;

/** The content decides where it can, as files get renamed. Otherwise the ending says whose error fits. */
function kindOf(name: string, bytes: Buffer): 'midi' | 'live' | 'preset' | 'chart' {
  // A byte-order mark and the zeros of UTF-16 stand before and between the first characters.
  const start = bytes.toString('latin1', 0, 64).replace(/^[\s\xbb\xbf\xef\xfe\xff\0]+/, '');
  if (/^(MThd|RIFF.{4}RMID)/s.test(start)) return 'midi';
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return 'live';
  // A preset opens with a quoted key, and a ChordPro file with a bare one.
  if (isChartFile(name) && !/^\{[\s\0]*"/.test(start)) return 'chart';
  if (start[0] === '{' || /\.(arpiter|json)$/i.test(name)) return 'preset';
  if (/\.(midi?|smf|kar|rmi)$/i.test(name)) return 'midi';
  if (/\.(adv|adg|als)$/i.test(name)) return 'live';
  throw new InputError(
    `${name}: Arpiter opens presets (.arpiter), MIDI files (.mid), chord charts (${CHART_ENDINGS.join(', ')}) and Live's .adv, .adg and .als`,
  );
}

/** Opening the same file twice makes no second copy. */
async function shelve({ store }: Conductor, preset: Preset): Promise<Stored<Preset>> {
  for (const { id, name } of store.library.presets) {
    if (!name.startsWith(preset.name) || !/^( \d+)?$/.test(name.slice(preset.name.length)))
      continue;
    const item = store.readPreset(id);
    if (sameMusic(item, preset)) return { id, item };
  }
  return store.presets.add(preset);
}

/** All join the library, and the first is opened. */
async function importPresets(
  conductor: Conductor,
  found: readonly { preset: Preset; skipped: readonly string[] }[],
): Promise<Outcome> {
  const stored: Stored<Preset>[] = [];
  const details: string[] = [];
  for (const { preset, skipped } of found) {
    try {
      stored.push(await shelve(conductor, preset));
      details.push(...skipped.map((line) => (found.length > 1 ? `${preset.name}: ${line}` : line)));
    } catch (error) {
      if (stored.length === 0) throw error;
      details.push(messageOf(error));
    }
  }
  const [first] = stored;
  if (!first) throw new InputError('The file holds no arpeggiator');
  conductor.open(first.item, first.id);
  const text = `Imported ${stored.length > 1 ? `${stored.length} presets` : `"${first.item.name}"`}`;
  conductor.broadcast.notify(
    details.length === 0
      ? { level: 'info', text }
      : { level: 'warning', text: `${text}, but not everything could be carried over`, details },
  );
  return { id: first.id };
}

async function importMidi(conductor: Conductor, name: string, bytes: Uint8Array): Promise<void> {
  if (bytes.length > MAX_LOOP_BYTES) {
    throw new InputError(
      `${name}: it is larger than the limit of ${MAX_LOOP_BYTES / 2 ** 20} MB for a loop`,
    );
  }
  const { readMidiFile } = await import('../../../src/core/formats/midi-read');
  const { source, bpm } = readMidiFile(bytes, name, { usualMetre: conductor.editor.preset.metre });
  conductor.loop.playFile(source, name, bytes);
  // The band's tempo is not a file's to change.
  const differs = bpm !== undefined && Math.abs(bpm - conductor.clock.status.bpm) >= 0.5;
  const tempo = differs ? `, which was written at ${Number(bpm.toFixed(1))} BPM` : '';
  conductor.broadcast.notify({
    level: 'info',
    text: `Looping "${source.name}"${tempo}`,
    details: source.notices,
  });
}

function importChart({ loop }: Conductor, name: string, bytes: Uint8Array): void {
  within(name, () => {
    if (bytes.length > MAX_CHART_BYTES) {
      throw new InputError(
        `it is larger than the limit of ${MAX_CHART_BYTES / 1000} kB for a chart`,
      );
    }
    loop.playChart(chartText(bytes), fileStem(name) || name);
  });
}

export async function importFile(
  conductor: Conductor,
  name: string,
  base64: string,
): Promise<Outcome> {
  if (Buffer.byteLength(base64, 'base64') > MAX_FILE_BYTES) {
    throw new InputError(`${name}: it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`);
  }
  const bytes = Buffer.from(base64, 'base64');
  const kind = kindOf(name, bytes);
  if (kind === 'midi') return importMidi(conductor, name, bytes);
  if (kind === 'chart') return importChart(conductor, name, bytes);
  if (kind === 'preset') {
    return importPresets(conductor, [{ preset: readPresetFile(bytes, name), skipped: [] }]);
  }
  const { importLive } = await import('../../../src/core/formats/live-import');
  return importPresets(conductor, importLive(bytes, name));
}
