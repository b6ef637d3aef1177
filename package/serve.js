import { createServer } from 'node:http';

import sirv from 'sirv';

/**
 * Serves the files of one folder, on loopback only.
 * @param {string} folder
 * @param {{ port: number, base?: string }} options Port 0 picks a free one. `base` is a sub-path.
 * @returns {Promise<{ server: import('node:http').Server, url: string }>}
 */
export function serve(folder, { port, base = '/' }) {
  // sirv lists the folder once, and answers from that list alone.
  const files = sirv(folder, {
    etag: true,
    setHeaders: (response) => response.setHeader('X-Content-Type-Options', 'nosniff'),
  });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(base)) {
      response.writeHead(404).end();
      return;
    }
    request.url = request.url.slice(base.length - 1);
    files(request, response);
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      const address = /** @type {import('node:net').AddressInfo} */ (server.address());
      resolve({ server, url: `http://127.0.0.1:${String(address.port)}${base}` });
    });
  });
}
