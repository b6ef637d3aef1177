import * as bindings from '../../../wasm/counts/counts';
import { host } from './host';

host(bindings);
