// The npm package, as built: its API and its command.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { expect, onTestFinished, test } from 'vitest';

import * as api from '../package/dist/index.js';
import { temporaryFolder } from './support/command.js';

const CLI = fileURLToPath(new URL('../package/cli.js', import.meta.url));
const command = (...args) => spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8' });

test('the API has exactly its functions', () => {
  expect(Object.keys(api).sort()).toEqual([
    'belyi',
    'count',
    'dessin',
    'draw',
    'dual',
    'inspect',
    'list',
    'mirror',
    'write',
  ]);
});

test('count gives the rows of the table', async () => {
  expect(await api.count({ darts: 14, genus: 2, totals: true })).toEqual([
    { genus: 2, darts: 14, count: 206254571236n },
  ]);
  expect(await api.count({ darts: [1, 3], genus: 1 })).toEqual([
    { genus: 1, darts: 3, vertices: 1, hyperedges: 1, faces: 1, count: 1n },
  ]);
  expect(await api.count({ edges: 4, genus: 1, kind: 'sensed', totals: true })).toEqual([
    { genus: 1, edges: 4, count: 46n },
  ]);
  expect(await api.count({ edges: 2, genus: 1 })).toStrictEqual([
    { genus: 1, edges: 2, vertices: 1, faces: 1, count: 1n },
  ]);
  expect(await api.count({ darts: 4, genus: 3 })).toEqual([]);
});

test('count takes a passport and the degrees allowed, and splits cells by degrees', async () => {
  expect(await api.count({ passport: '3^18 | 2^27 | 54', kind: 'sensed' })).toStrictEqual([
    { genus: 5, darts: 54, vertices: 18, hyperedges: 27, faces: 1, count: 2169056374n },
  ]);
  const cubic = { edges: [1, 6], vertexDegrees: 3, genus: 0, kind: 'sensed', totals: true };
  expect(await api.count(cubic)).toStrictEqual([
    { genus: 0, edges: 3, count: 2n },
    { genus: 0, edges: 6, count: 6n },
  ]);
  expect(await api.count({ darts: 3, genus: 1, byDegrees: true })).toStrictEqual([
    { genus: 1, darts: 3, vertexDegrees: [3], hyperedgeDegrees: [3], faceDegrees: [3], count: 1n },
  ]);
  expect(await api.count({ passport: '2 2 | 2 2 | 3 1' })).toEqual([]);
  await expect(api.count({ darts: 61, faceDegrees: [1, 3] })).rejects.toThrow('is 60');
});

test('count reaches the maps of genus 50', async () => {
  // Harer and Zagier: (4g − 1)!! / (2g + 1) rooted maps have one vertex and one face.
  let gluings = 1n;
  for (let odd = 3n; odd < 200n; odd += 2n) gluings *= odd;
  expect(await api.count({ edges: 100, genus: 50 })).toEqual([
    { genus: 50, edges: 100, vertices: 1, faces: 1, count: gluings / 101n },
  ]);
});

test('count and list take ranges of vertices, hyperedges and faces, and every kind', async () => {
  const counts = async (options) =>
    (await api.count({ totals: true, ...options })).map(({ count }) => count);
  expect(await counts({ darts: [1, 5], genus: 0, faces: 1 })).toEqual([1n, 2n, 5n, 14n, 42n]);
  expect(await counts({ edges: 4, kind: 'unsensed' })).toEqual([52n, 40n, 4n]);
  const options = { darts: 6, genus: 1, vertices: [1, 2], faces: [2, 9], kind: 'unsensed' };
  const listed = [];
  for await (const hypermap of api.list(options)) listed.push(hypermap);
  expect(await counts(options)).toEqual([BigInt(listed.length)]);
  await expect(api.count({ darts: 5, faces: [3, 2] })).rejects.toThrow(/backwards/);
});

test('list gives each hypermap once', async () => {
  const seen = new Set();
  for await (const hypermap of api.list({ darts: 6, genus: 1, kind: 'sensed' })) {
    seen.add(JSON.stringify(hypermap));
    expect(await api.inspect(hypermap)).toMatchObject({ ...hypermap, genus: 1 });
  }
  expect(seen.size).toBe(285);
});

async function listed(options) {
  const hypermaps = [];
  for await (const hypermap of api.list(options)) hypermaps.push(hypermap);
  return hypermaps;
}

test('list takes the degrees allowed, and numbers of cycles beside a passport', async () => {
  const modular = { darts: 10, vertexDegrees: [1, 3], hyperedgeDegrees: [1, 2] };
  expect(await listed(modular)).toHaveLength(265);
  expect(await listed({ edges: 6, faceDegrees: 3, genus: 0, kind: 'sensed' })).toHaveLength(6);
  expect(await listed({ passport: '3^4 | 2^6 | *', faces: 4, kind: 'sensed' })).toHaveLength(6);
  await expect(listed({ darts: 4, faceDegrees: [] })).rejects.toThrow(/1 or more/);
});

test('list gives facts, and filters by them', async () => {
  const trees = { passport: '4^2 1^3 | 2^4 1^3 | 11', kind: 'sensed' };
  const all = await listed({ ...trees, facts: true });
  expect(await api.inspect(all[0])).toMatchObject(all[0]);
  const mathieu = await listed({ ...trees, facts: true, groupOrder: 7920n });
  expect(mathieu).toHaveLength(2);
  expect(mathieu).toEqual(all.filter((tree) => tree.monodromyOrder === 7920n));
  const chiral = all.filter((tree) => !tree.reflexible);
  expect(await listed({ ...trees, facts: true, chiral: true })).toEqual(chiral);
  expect(await listed({ ...trees, facts: true, reflexible: false })).toEqual(chiral);
  expect(await listed({ darts: 5, kind: 'sensed', automorphisms: 5 })).toHaveLength(6);
  await expect(listed({ ...trees, groupOrder: 1e30 })).rejects.toThrow(/BigInt/);
  await expect(listed({ ...trees, chiral: true, reflexible: true })).rejects.toThrow(/one of/);
});

test('dual and mirror give R and L', async () => {
  const text = '(1,2,3), (1,2)';
  expect(await api.mirror(text)).toEqual({ R: [3, 1, 2], L: [2, 1, 3] });
  expect(await api.dual(text)).toEqual({ R: [3, 2, 1], L: [2, 1, 3] });
  const duality = 'swap-vertices-hyperedges';
  expect(await api.dual(text, { duality })).toEqual({ R: [2, 1, 3], L: [2, 3, 1] });
  await expect(api.dual(text, { duality: 'petrie' })).rejects.toThrow(/rotate-forward/);
});

test('list takes a passport with a free list', async () => {
  const genera = [];
  for await (const map of api.list({ passport: '3^4 | 2^6 | *', genus: 0, kind: 'sensed' })) {
    genera.push((await api.inspect(map)).genus);
  }
  expect(genera).toEqual([0, 0, 0, 0, 0, 0]);
  await expect(api.list({ passport: '3|3|3', darts: 3 }).next()).rejects.toThrow(/no option/);
});

test('a file offers each of its maps, which is written as lists', async () => {
  const maps = [2, 2, 0, 1, 0, 3, 2, 3, 0, 3, 1, 0, 1, 2, 0];
  const file = new Uint8Array([...Buffer.from('>>planar_code<<'), ...maps]);
  expect((await api.inspect(file)).alternatives).toEqual([
    { key: '2', label: 'Read hypermap 2' },
    { key: 'clockwise', label: 'Take the orders as clockwise: the mirror image' },
  ]);
  expect(await api.write(file, { reading: 2, format: 'face-list' })).toBe(
    'faces = [\n  [1, 2, 3],\n  [1, 3, 2],\n]\n',
  );
  await expect(api.write('abAB', { format: 'face-list' })).rejects.toThrow(/would lose/);
  await expect(api.write('abAB', { format: 'faces' })).rejects.toThrow(/rotation-system/);
  await expect(api.inspect('(1,2)(3), (1,2)')).rejects.toThrow(/reading "component-2"/);
});

test('two long lists read in turn give what each gives alone', async () => {
  const take = async (lists, count) => {
    const items = [];
    while (items.length < count) {
      for (const list of lists) {
        const { value } = await list.next();
        items.push(JSON.stringify(value));
        value.R.length = 0;
      }
    }
    return items;
  };
  const lists = () => [api.list({ darts: 14, kind: 'sensed' }), api.list({ edges: 9, genus: 2 })];
  const alone = await Promise.all(lists().map((list) => take([list], 500)));
  expect(await take(lists(), 1000)).toEqual(alone[0].flatMap((item, k) => [item, alone[1][k]]));
  expect(new Set(alone.flat()).size).toBe(1000);
});

test('inspect and draw take text or permutations', async () => {
  expect(await api.inspect('(a,b,c), (a,b)')).toEqual({
    R: [2, 3, 1],
    L: [2, 1, 3],
    names: ['a', 'b', 'c'],
    notes: expect.any(Array),
    warnings: [],
    alternatives: [],
    darts: 3,
    genus: 0,
    vertices: 1,
    hyperedges: 2,
    faces: 2,
    passport: { vertices: [3], hyperedges: [2, 1], faces: [2, 1] },
    automorphisms: 1,
    regular: false,
    reflexible: true,
    monodromyOrder: 6n,
    primitive: true,
    ordinaryMap: false,
    monodromyName: 'S3',
    modulus: undefined,
    jInvariant: undefined,
  });
  const svg = await api.draw({ R: [2, 3, 1], L: [2, 1, 3] });
  expect(svg.match(/data-dart=/g)).toHaveLength(3);
  expect(await api.draw('(1,2), (1,2)', { format: 'tikz' })).toContain('\\begin{tikzpicture}');
});

test('draw takes the colours from an option, or else from the names', async () => {
  const plain = '(1,2,3), (1,2)';
  const named = 'black = (1,2,3), white = (1,2)';
  const opposite = await api.draw(plain, { vertexColour: 'black' });
  expect(opposite).not.toBe(await api.draw(plain));
  expect(await api.draw(named)).toBe(opposite);
  expect(await api.draw(named, { vertexColour: 'white' })).toBe(await api.draw(plain));
  await expect(api.draw(plain, { vertexColour: 'red' })).rejects.toThrow(/white or black/);
});

test('draw gives the surface, as SVG or as its geometry', async () => {
  const view = 'surface';
  expect(await api.draw('(a,b,c), (a,b,c)', { view })).toContain('>c</text>');
  const torus = JSON.parse(await api.draw('(1,2,3), (1,2,3)', { view, format: 'json' }));
  expect(torus.triangles).toHaveLength(2 * torus.points.length);
  expect(torus.darts).toHaveLength(3);
  const star = '(1,2,3,4,5,6,7,8,9,10,11)';
  await expect(api.draw(`${star}, ${star}`, { view })).rejects.toThrow(/limit .* is 4/);
});

test('draw gives the true shape, as SVG or as its geometry', async () => {
  const view = 'true-shape';
  const svg = await api.draw('(a,b,c,d,e), (a,b,c,d,e)', { view });
  expect(svg.match(/data-dart=/g)).toHaveLength(5);
  expect(svg).toContain('>e</text>');
  expect(await api.draw('(a,b,c,d,e), (a,b,c,d,e)', { view, labels: false })).not.toContain(
    '<text',
  );
  const torus = JSON.parse(await api.draw('(1,2,3), (1,2,3)', { view, format: 'json' }));
  expect(torus).toMatchObject({ geometry: 'flat', darts: { length: 3 } });
  expect(torus.periods[1]).toEqual([expect.closeTo(0.5, 9), expect.closeTo(Math.sqrt(0.75), 9)]);

  const darts = Array.from({ length: 201 }, (_, k) => k + 1);
  await expect(api.draw(`(${darts.join()}), (1,2)`, { view })).rejects.toThrow(/limit .* is 200/);
  for (const [options, reason] of [
    [{ view: 'round' }, /no view "round". Use flat/],
    [{ format: 'json' }, /Use svg or tikz/],
    [{ view, format: 'tikz' }, /Use svg or json/],
    [{ view, style: 'medial' }, /Only the flat view/],
  ]) {
    await expect(api.draw('(1,2), (1,2)', options)).rejects.toThrow(reason);
  }
});

test('draw gives the plane view, with any face at ∞', async () => {
  const view = 'plane';
  const text = '(a,b,c), (a,b)';
  const svg = await api.draw(text, { view });
  expect(svg.match(/data-dart=/g)).toHaveLength(3);
  const [first, second] = await Promise.all(
    ['b', 'c'].map((outerFace) => api.draw(text, { view, outerFace })),
  );
  expect(first).not.toBe(second);
  expect([first, second]).toContain(svg);
  expect(await api.draw(text, { view, format: 'tikz' })).toContain('tikzpicture');
  await expect(api.draw(text, { view, outerFace: 1 })).rejects.toThrow(/no dart "1"/);
  await expect(api.draw(text, { view: 'surface', outerFace: 'a' })).rejects.toThrow(/outer face/);
  await expect(api.draw('(1,2,3), (1,2,3)', { view })).rejects.toThrow(/has genus 1/);
});

test('belyi gives the exact function, whose dessin is the hypermap again', async () => {
  const map = '(1,2,3)(4,5), (3,4)';
  const { exact, orbit, vertices, fieldOfModuli } = await api.belyi(map);
  expect([exact.field, fieldOfModuli, orbit.length]).toEqual(['a', 'a', 1]);
  expect(vertices.map(({ degree }) => degree)).toEqual([3, 2]);
  const { passport } = await api.inspect(await api.dessin(exact.function));
  expect(passport).toEqual({ vertices: [3, 2], hyperedges: [2, 1, 1, 1], faces: [5] });
});

test('belyi has the fields, forms and formats that it promises', async () => {
  const tree = { R: [1, 3, 2, 5, 6, 4], L: [2, 1, 4, 3, 5, 6] };
  const found = await api.belyi(tree, { digits: 8 });
  expect(Object.keys(found).sort().join(' ')).toBe(
    'L R conjugates digits exact faces fieldOfModuli genus hyperedges mostConjugates notes numerical orbit tau vertices',
  );
  expect(found.exact).toMatchObject({ field: 'a^3 - 2', root: { re: '1.259921', im: '0' } });
  expect(found.orbit).toContainEqual(tree);
  expect(found.faces).toEqual([{ at: null, degree: 6 }]);
  expect(await api.belyi(tree, { numeric: true })).toMatchObject({ exact: null, orbit: null });
  expect((await api.belyi('(1,2,3,4), (1,3)(2,4)')).exact.j).toBe('1728');
  expect(await api.belyi(tree, { format: 'latex' })).toContain('\\begin{align*}');
});

test('belyi and dessin name what they refuse, and what was moved', async () => {
  await expect(api.belyi('(1,2,3,4,5), (1,2,3,4,5)')).rejects.toThrow(/genus 2/);
  await expect(api.belyi('(1,2), ()', { digits: 1001 })).rejects.toThrow(/limit/);
  await expect(api.belyi('(1,2), ()', { format: 'pdf' })).rejects.toThrow(/latex/);
  await expect(api.belyi('(1,2), ()', { exact: true })).rejects.toThrow(/no option/);
  expect((await api.dessin('x^3 - 3x')).notes.join()).toContain('were moved to 0 and 1');
  await expect(api.dessin('x^4 + x')).rejects.toThrow(/critical values/);
  await expect(api.dessin(3)).rejects.toThrow(/as a text/);
});

test('a refusal names its cause', async () => {
  await expect(api.count({ darts: 101 })).rejects.toThrow(/limit .* is 100/);
  await expect(api.count({ darts: 2.5 })).rejects.toThrow(/whole numbers/);
  await expect(api.count({ darts: 3, geuns: 1 })).rejects.toThrow(/no option "geuns"/);
  await expect(api.count({ darts: 3, kind: 'free' })).rejects.toThrow(/rooted/);
  await expect(api.list({}).next()).rejects.toThrow(/either darts/);
  await expect(api.inspect('(1,2)(3,4), (1,2)(3,4)')).rejects.toThrow(/disconnected/);
  await expect(api.draw({ R: [0, 1], L: [1, 0] })).rejects.toThrow(/from 1/);
});

test('the command serves the site on loopback, and nothing outside it', async () => {
  const server = spawn(process.execPath, [CLI, '--port', '0']);
  onTestFinished(() => server.kill());
  const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec((await once(server.stdout, 'data'))[0]);
  const status = async (path) => {
    const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
    return response.resume().statusCode;
  };
  expect(await status('/')).toBe(200);
  for (const path of ['/../index.html', '/../../package.json', '/..%2f..%2fpackage.json', '/%']) {
    expect(await status(path), path).toBe(404);
  }
  expect(command('--port', port).stderr).toContain('Pick another');
  expect(command('--port', 'eighty').stderr).toContain('whole number');
});

test('the command copies the site, but never over other files', () => {
  const folder = temporaryFolder();
  expect(command('--copy', folder).status).toBe(0);
  expect(existsSync(join(folder, 'index.html'))).toBe(true);
  expect(command('--copy', folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not empty'),
  });
});

test('the command copies the site through a link to a folder, and refuses a file', () => {
  const parent = temporaryFolder();
  const folder = join(parent, 'folder');
  const link = join(parent, 'link');
  const file = join(parent, 'file');
  mkdirSync(folder);
  symlinkSync(folder, link, 'junction');
  expect(command('--copy', link).status).toBe(0);
  expect(existsSync(join(folder, 'index.html'))).toBe(true);
  writeFileSync(file, 'kept');
  expect(command('--copy', file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('cannot be made a folder'),
  });
});
