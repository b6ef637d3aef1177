// The options and rows of counts by degrees.
import type { DegreeRequest } from '../../www/wasm/enumeration/enumeration.js';
import { loadEnumeration } from './core.js';
import type { CountRow, DegreeOptions } from './types.js';

export const DEGREE_OPTIONS = ['vertexDegrees', 'hyperedgeDegrees', 'faceDegrees'];

export function allowedDegrees({ vertexDegrees, hyperedgeDegrees, faceDegrees }: DegreeOptions) {
  const set = (degrees: number | number[] | undefined) =>
    typeof degrees === 'number' ? [degrees] : degrees;
  return {
    vertices: set(vertexDegrees),
    hyperedges: set(hyperedgeDegrees),
    faces: set(faceDegrees),
  };
}

/** A row of the table in JSON. */
interface JsonRow extends Omit<CountRow, 'count' | keyof DegreeOptions> {
  vertex_degrees?: number[];
  hyperedge_degrees?: number[];
  face_degrees?: number[];
  count: string;
}

function countRow(row: JsonRow): CountRow {
  const { vertex_degrees, hyperedge_degrees, face_degrees, count, ...numbers } = row;
  if (!vertex_degrees) return { ...numbers, count: BigInt(count) };
  return {
    ...numbers,
    vertexDegrees: vertex_degrees,
    hyperedgeDegrees: hyperedge_degrees,
    faceDegrees: face_degrees,
    count: BigInt(count),
  };
}

export async function countByDegrees(request: DegreeRequest): Promise<CountRow[]> {
  const wasm = await loadEnumeration();
  const file = wasm.degreeFile({ ...request, table: { ...request.table, format: 'json' } });
  return (JSON.parse(new TextDecoder().decode(file)) as JsonRow[]).map(countRow);
}
