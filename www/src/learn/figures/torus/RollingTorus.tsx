import { useLayoutEffect, useRef } from 'preact/hooks';

import { pictureLane } from '../../../engine/pictures';
import { pictureRequest } from '../../../ui/picture/options';
import { Slider } from '../../../ui/slider/Slider';
import { TaskStatus } from '../../../ui/TaskStatus';
import { useBox } from '../../../ui/useBox';
import { useTask } from '../../../ui/useTask';
import { described, type Analysed } from '../analysed';
import { Frame } from '../Drawn';
import { Enlargeable } from '../Enlargeable';
import { useGlide } from '../useGlide';
import { paint } from './paint';
import { readSheet, type Sheet } from './sheet';

const PIXELS = 900;
/** In pixels of the screen. */
const LEAST_LABEL = 12;
const GLIDE_MS = 2500;

function shape(percent: number): string {
  if (percent === 0) return 'A flat square.';
  if (percent < 50) return 'The square bends, and its sides a come together.';
  if (percent === 50) return 'A tube. The sides b have become the circles at its ends.';
  if (percent < 100) return 'The tube bends, and its ends b come together.';
  return 'A torus. What lies behind shows through faintly.';
}

interface PaintingProps {
  sheet: Sheet | undefined;
  percent: number;
  label: string;
}

function Painting({ sheet, percent, label }: PaintingProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width } = useBox(canvas);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (context && sheet && width > 0)
      paint(context, sheet, percent / 100, (LEAST_LABEL * PIXELS) / width);
  }, [sheet, percent, width]);
  return (
    <canvas
      ref={canvas}
      class="learn-painting"
      width={PIXELS}
      height={PIXELS}
      role="img"
      aria-label={label}
    />
  );
}

/** The core's picture of a hypermap of genus 1, on a square that rolls up to `percent` of a torus. */
export function RollingTorus({ of, percent: target }: { of: Analysed; percent: number }) {
  const [percent, setPercent] = useGlide(target, GLIDE_MS);
  const sheet = useTask(of.hypermap, async (job) => {
    const request = pictureRequest({ hypermap: of.hypermap }, 'page');
    return readSheet((await pictureLane.call('drawPicture', [request], job)).text);
  });
  const label = `${shape(percent)} It carries the hypermap. ${described(of)}`;
  return (
    <>
      <TaskStatus task={sheet} label="Drawing" />
      <Frame>
        <Enlargeable>
          <Painting sheet={sheet.value} percent={percent} label={label} />
        </Enlargeable>
      </Frame>
      <p class="learn-status" role="status">
        {shape(percent)}
      </p>
      <Slider label="Roll" value={Math.round(percent)} min={0} max={100} onChange={setPercent} />
    </>
  );
}
