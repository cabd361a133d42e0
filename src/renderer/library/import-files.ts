import { MAX_FILE_BYTES } from '../../protocol/commands';
import { desktop } from '../state/desktop-bridge';
import { instrument } from '../state/instrument.svelte';

function readBase64(file: File): Promise<string | undefined> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(/;base64,(.*)$/.exec(String(reader.result))?.[1] ?? '');
    reader.onerror = () => resolve(undefined);
    reader.readAsDataURL(file);
  });
}

/** Gives the reason if the file was not taken. */
async function importFile(file: File): Promise<string | undefined> {
  if (file.size > MAX_FILE_BYTES) {
    return `"${file.name}" is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`;
  }
  const base64 = await readBase64(file);
  if (base64 === undefined) {
    return `"${file.name}" could not be read. If it is a folder, drop the files inside it`;
  }
  const reply = await instrument.send({ type: 'import', name: file.name, base64 }, { quiet: true });
  if (!reply.ok) return reply.error;
  desktop?.addToRecent(file);
}

/** Hands presets, Live's files, MIDI files and charts to the host. A bad one does not stop the rest. */
export async function importFiles(files: Iterable<File>): Promise<void> {
  const all = [...files];
  const problems: string[] = [];
  for (const file of all) {
    const problem = await importFile(file);
    if (problem) problems.push(problem);
  }
  if (problems.length === 1) instrument.notify({ level: 'error', text: problems[0]! });
  else if (problems.length > 1) {
    const text = `${problems.length} of ${all.length} files could not be imported`;
    instrument.notify({ level: 'error', text, details: problems });
  }
}
