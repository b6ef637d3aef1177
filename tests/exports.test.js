// Each export runs in the program that it is written for. CI must have them all.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, test } from 'vitest';

import { findProgram } from '../scripts/lib/browsers.js';
import { hypermaps, printed, temporaryFolder } from './support/command.js';

const testWith = (program) => test.runIf(process.env.CI || findProgram([program]));

const afterFirstLine = (text) => text.slice(text.indexOf('\n') + 1);

testWith('gp')('PARI/GP expands the closed forms to the counts', () => {
  for (const [genus, darts] of [
    [0, 12],
    [1, 12],
    [2, 14],
    [6, 19],
    [25, 200],
  ]) {
    const expanded = (parameter, printTerm) => {
      const script = hypermaps(`series --genus ${genus} --parameter ${parameter} --format pari`);
      const rows = `s = counts(${darts}); for(d = 1, ${darts}, c = polcoef(s, d); ${printTerm})\n`;
      return afterFirstLine(printed('gp', ['-qf'], { input: script + rows }));
    };
    const counts = (more) =>
      afterFirstLine(hypermaps(`count --genus ${genus} --darts 1..${darts} ${more}`));

    const total = `if(c, print(${genus}, ",", d, ",", c))`;
    for (const parameter of ['t', 'tau']) {
      expect(expanded(parameter, total)).toBe(counts('--totals'));
    }
    if (genus > 6) continue;
    const cells =
      "forvec(k = vector(3, i, [1, d]), m = polcoef(polcoef(polcoef(c, k[3], 'x), k[2], 'y), k[1], 'u); " +
      `if(m, print(strjoin(concat([[${genus}, d], k, [m]]), ","))))`;
    expect(expanded('pqr', cells)).toBe(counts(''));
  }
});

testWith('gap')('GAP finds the same cycles and monodromy group', () => {
  const examples = [
    '--example klein-quartic',
    '--example mathieu-tree',
    '(1,4,2)(3,5),(1,3)(2,6,4)',
  ];
  for (const hypermap of examples) {
    const facts = JSON.parse(hypermaps(`inspect ${hypermap} --format json`));
    const cycles = `List([R, L, F], p -> Length(Cycles(p, [1..${facts.darts}])))`;
    const input = `${hypermaps(`inspect ${hypermap} --format gap`)}Print("\\n", ${cycles}, " ", Size(G));\n`;
    expect(printed('gap', ['-q', '--bare', '--quitonbreak'], { input }).split('\n').at(-1)).toBe(
      `[ ${facts.vertices}, ${facts.hyperedges}, ${facts.faces} ] ${facts.monodromy_order}`,
    );
  }
});

testWith('pdflatex')('pdfLaTeX sets every LaTeX export', () => {
  const inDocument = (body, preamble = '') =>
    `\\documentclass{article}${preamble}\\begin{document}\n${body}\n\\end{document}\n`;
  const oddNames = '("a_1","50%","{x}"),("a_1","50%","{x}")';
  const documents = [
    inDocument(hypermaps('count --darts 1..8 --format latex'), '\\usepackage{longtable}'),
    ...['t', 'tau', 'pqr'].map((parameter) =>
      inDocument(hypermaps(`series --genus 2 --parameter ${parameter} --format latex`)),
    ),
    inDocument(hypermaps(`inspect ${oddNames} --format latex`)),
    inDocument(hypermaps(`draw ${oddNames} --format tikz`), '\\usepackage{tikz}'),
    hypermaps('draw --example cube --style map --format latex'),
    hypermaps(`draw ${oddNames} --all --format latex`),
    inDocument(
      hypermaps('count --passport 3^2|*|6 --by-degrees --format latex'),
      '\\usepackage{longtable}',
    ),
    hypermaps('draw --example mathieu-tree --view plane --format latex'),
    hypermaps('draw (1,2,3,4,5),(1,2,3,4,5) --style regions --rooted --format latex'),
  ];
  const cwd = temporaryFolder();
  for (const document of documents) {
    writeFileSync(join(cwd, 'export.tex'), document);
    const log = printed('pdflatex', ['-halt-on-error', '-interaction=nonstopmode', 'export'], {
      cwd,
    });
    expect(log).toContain('Output written on export.pdf');
  }
});
