import { homedir } from 'node:os';
import { join } from 'node:path';

/** Tools are kept outside the clone, so that a second clone does not build them again. */
export const cache =
  process.env.HYPERMAPS_CACHE ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'hypermap-explorer');
