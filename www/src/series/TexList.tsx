import { Tex } from '../ui/Tex';

/** Short formulas side by side, after a word such as "where". */
export function TexList({ lead, formulas }: { lead?: string; formulas: string[] }) {
  return (
    <p class="row series-where">
      {lead && <span class="muted">{lead}</span>}
      {formulas.map((formula) => (
        <Tex key={formula} display>
          {formula}
        </Tex>
      ))}
    </p>
  );
}
