import { ParamReader } from '../state/paramReader';
import { route, updateParams } from '../state/route';

/** The view that the link names, and a reader for that view's own parameters. */
export function readLink() {
  const reader = new ParamReader(route.value.params);
  return { reader, view: reader.choice('view', ['forms', 'vertices', 'equations']) };
}

/** The `onChange` of a slider that sets one parameter. */
export function setter(name: string) {
  return (value: number, dragging: boolean) =>
    updateParams({ [name]: value }, { gesture: dragging ? name : undefined });
}
