import { useEffect, useRef, useState } from 'preact/hooks';

/**
 * A number that glides to `target` whenever that changes, or jumps if motion is to be reduced.
 * Setting it by hand stops the glide.
 */
export function useGlide(target: number, durationMs: number): [number, (value: number) => void] {
  const [value, setValue] = useState(target);
  const frame = useRef(0);
  useEffect(() => {
    if (value === target || matchMedia('(prefers-reduced-motion: reduce)').matches) {
      setValue(target);
      return;
    }
    const began = performance.now();
    const advance = () => {
      const done = Math.min(1, (performance.now() - began) / durationMs);
      setValue(done < 1 ? value + (target - value) * done : target);
      if (done < 1) frame.current = requestAnimationFrame(advance);
    };
    advance();
    return () => cancelAnimationFrame(frame.current);
  }, [target]);
  function setByHand(chosen: number): void {
    cancelAnimationFrame(frame.current);
    setValue(chosen);
  }
  return [value, setByHand];
}
