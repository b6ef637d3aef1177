import * as bindings from '../../../wasm/counts/counts';
import { host } from './host';
import { tableBlob } from './tableBlob';

host({ ...bindings, tableBlob });
