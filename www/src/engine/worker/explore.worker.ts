import * as bindings from '../../../wasm/explore/explore';
import { host } from './host';

host(bindings);
