export function orderInWords(groupOrder: string): string {
  return `monodromy order ${BigInt(groupOrder).toLocaleString('en')}`;
}

/** The identity alone is no symmetry to speak of. */
export function symmetriesInWords(automorphisms: number): string {
  return automorphisms === 1 ? 'no symmetry' : `${automorphisms} symmetries`;
}
