import * as bindings from '../../../wasm/pictures/pictures';
import { host } from './host';

host(bindings);
