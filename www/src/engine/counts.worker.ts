import * as bindings from '../../wasm/counts/counts';
import * as steps from './countSteps';
import { host } from './host';

host({ ...bindings, ...steps });
