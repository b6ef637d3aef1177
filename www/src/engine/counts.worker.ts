import * as bindings from '../../wasm/counts/counts';
import * as blobs from './countBlob';
import { host } from './host';

host({ ...bindings, ...blobs });
