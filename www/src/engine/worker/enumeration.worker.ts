import * as bindings from '../../../wasm/enumeration/enumeration';
import { host } from './host';

host(bindings);
