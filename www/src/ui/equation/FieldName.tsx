import type { ShownField } from '../../engine/belyi';
import { Tex } from '../Tex';

/** "ℚ(√−7)", or "ℚ(a), where a³ − 2 = 0". */
export function FieldName({ field: { name, equation } }: { field: ShownField }) {
  return (
    <>
      <Tex>{name}</Tex>
      {equation && (
        <>
          , where <Tex>{equation}</Tex>
        </>
      )}
    </>
  );
}
