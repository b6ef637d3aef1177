// Links that users may have kept. Each must go on opening the same thing, with no complaint.
import { expect, settled, test } from './support/site.js';

const LINKS = {
  'counts?kind=sensed&genus=2&darts=14&vertices=3&hyperedges=4&view=table': '1173398706',
  'counts?family=maps&kind=rooted&genus=1&edges=4&vertices=2': '167rooted maps',
  'counts?genus=2&darts=14&view=total&projector=1&embed=1': '206254571236',
  'gallery?kind=sensed&genus=1&darts=6&vertices=2&hyperedges=2&position=5': '5 of',
  'gallery?family=maps&kind=sensed&genus=1&edges=4': '46 sensed maps',
  'gallery?kind=rooted&genus=1&darts=8&seed=7': '131307',
  'gallery?passport=7|3,3,1|2^2+1^3': '2 of 2',
  'inspect?R=2,3,1&L=2,1,3&root=1&style=regions&outer=2&labels=0&edit=1': 'Order 6',
  'inspect?text=(2,3,1),(2,1,3)&reading=images&compare=(1,2,3),(2,3)': 'isomorphic',
  'inspect?example=fano-tree': '168',
  'series?genus=2&parameter=tau&darts=30': 'Closed form for genus 2',
  'series?view=vertices&object=hypermaps&genus=2&darts=7&faces=1&hyperedges=2&root=4&degrees=3':
    '156',
  'series?view=equations&genus=1&roots=2&order=6': 'Functional equations',
  'learn?lesson=surfaces&step=2': 'Step 2 of',
  'learn?exercise=genus&level=medium&seed=1&problem=3': 'Find the genus',
  'learn?sheet=answers&level=easy&seed=1': 'Answer key',
};

for (const [link, text] of Object.entries(LINKS)) {
  test(`#/${link}`, async ({ page }) => {
    await page.goto(`#/${link}`);
    await expect(page.locator('main')).toContainText(text, { ignoreCase: true });
    await settled(page);
    await expect(page.locator('.notice.warning, .notice.error')).toHaveCount(0);
  });
}
