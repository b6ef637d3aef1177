// Tables that hold figures against their targets. The manual takes the figures alone.

export function targetRow(work, target, measured, met) {
  return [work, target, measured, met ? 'yes' : '**no**'];
}

export function memoryRow(work, megabytes) {
  return megabytes && targetRow(work, '300 MB', `${Math.round(megabytes)} MB`, megabytes <= 300);
}

/** A row is left out if it is undefined, since it could not be measured. */
export function targetTable(title, rows) {
  return { title, columns: ['Work', 'Target', 'Measured', 'Met'], rows: rows.filter(Boolean) };
}
