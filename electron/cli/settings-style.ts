import { join } from 'node:path';
import type { Style } from '../../src/core/pattern/phrase';
import { STYLES } from '../../src/core/pattern/styles';
import { dataDirOf, type HostFlags } from '../host/instrument';
import { Catalogue } from '../storage/catalogue';
import { OWN_STYLES } from '../storage/kinds';
import { OWN } from '../storage/shelf';

/** The styles that the player has saved. The folder is only read, and not for a built-in id. */
export async function ownStyles(flags: HostFlags & { style?: string }): Promise<Style[]> {
  if (flags.style === undefined || STYLES.some(({ id }) => id === flags.style)) return [];
  const catalogue = new Catalogue(join(dataDirOf(flags), 'styles'), OWN_STYLES, OWN);
  await catalogue.scan();
  return catalogue.list();
}
