import * as bindings from '../../../wasm/belyi/belyi';
import { host } from './host';

host(bindings);
