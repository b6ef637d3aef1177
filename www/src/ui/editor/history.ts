import { useState } from 'preact/hooks';

/** The way back through some edits. */
export interface History<State> {
  /** Notes that the present state is about to become this one. */
  record: (next: State) => void;
  /** Undefined when there is nothing to undo. */
  undo: (() => void) | undefined;
}

/** The history of `present`, which `states` holds. A state that arrives from elsewhere starts a new one. */
export function historyOf<State extends object>(
  present: State,
  [states, setStates]: [State[], (states: State[]) => void],
  restore: (state: State) => void,
): History<State> {
  const text = JSON.stringify(present);
  const place = states.findLastIndex((state) => JSON.stringify(state) === text);
  const past = states.slice(0, Math.max(0, place));
  const previous = past.at(-1);
  const record = (next: State) => setStates([...past, present, next]);
  if (!previous) return { record, undo: undefined };
  const undo = () => {
    setStates(past);
    restore(previous);
  };
  return { record, undo };
}

/** A history that ends with its component. */
export function useHistory<State extends object>(
  present: State,
  restore: (state: State) => void,
): History<State> {
  return historyOf(present, useState<State[]>([]), restore);
}
