// The way of a camera through one true shape. The core moves it and draws; this keeps the pace.
import {
  type Aim,
  type ShapeCamera,
  type DrawingOptions,
  exploreLane,
  type Finish,
  type Gesture,
  type Hypermap,
  type Showing,
} from '../../engine/explore';
import type { Job } from '../../engine/protocol';
import { MIDDLE } from '../picture/gestures';
import type { Camera } from '../picture/options';
import { rounded } from '../picture/useCamera';

const GLIDE_MS = 650;
/** A push from a key or a button is spent at this rate, for each millisecond. */
const EASING = 1 / 60;
/** After this long without a move, the picture is drawn in full. */
const REST_MS = 140;

/** A drag must not wait behind a layout. */
const lane = exploreLane();

export interface Frame {
  markup: string;
  zoom: number;
  /** Undefined for the view that the shape opens on. */
  camera: Camera | undefined;
  isMoving: boolean;
}

interface Audience {
  onFrame: (frame: Frame) => void;
  onError: (error: unknown) => void;
}

const prefersStillness = () => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** A link needs more digits the further it is zoomed in. */
function cameraOf({ anchor, frame, zoom }: ShapeCamera): Camera {
  return [anchor + 1, ...rounded(frame, 5 + Math.ceil(Math.log10(zoom))), ...rounded([zoom], 3)];
}

function shapeCameraOf([dart = 1, a = 1, b = 0, c = 0, d = 0, zoom = 1]: Camera): ShapeCamera {
  return { anchor: dart - 1, frame: [a, b, c, d], zoom };
}

export class Journey {
  private camera: ShapeCamera;
  private gestures: Gesture[] = [];
  /** Pixels across and down, and the logarithm of the growth. */
  private push: [number, number, number] | undefined;
  private aim: Aim | undefined;
  private glide: { cameras: ShapeCamera[]; start: number } | undefined;
  private stage: (Audience & { options: DrawingOptions }) | undefined;
  /** Where the camera is put from outside, which may be no view of this shape. */
  private destination: ShapeCamera | undefined;
  private isStale = false;
  private isRunning = false;
  private rest: ReturnType<typeof setTimeout> | undefined;

  private constructor(
    private readonly hypermap: Hypermap,
    private readonly home: ShapeCamera,
  ) {
    this.camera = home;
  }

  /** Finding the shape is the one long wait. */
  static async open(hypermap: Hypermap, job: Job): Promise<Journey> {
    return new Journey(hypermap, await lane.call('openTrueShape', [{ hypermap }], job));
  }

  /** Draws for an audience, until the function that it returns is called. */
  show(options: DrawingOptions, audience: Audience): () => void {
    this.stage = { options, ...audience };
    this.redraw();
    return () => (this.stage = undefined);
  }

  /** Takes the view as it stands, and gives the work that writes it as an SVG file. */
  snapshot(options: DrawingOptions, showing: Showing): (job: Job) => Promise<string> {
    const { hypermap, camera } = this;
    const request = { hypermap, camera, gestures: [], options, finish: 'file' as const, showing };
    return async (job) => (await lane.call('drawTrueShape', [request], job)).text;
  }

  /** Goes at once to a view from a link, or home. */
  jump(camera: Camera | undefined): void {
    this.gestures = [];
    this.push = this.aim = this.glide = undefined;
    this.destination = camera ? shapeCameraOf(camera) : this.home;
    this.redraw();
  }

  follow(gesture: Gesture): void {
    this.glide = undefined;
    const last = this.gestures.at(-1);
    if (String(last?.to) === String(gesture.from) && last) {
      Object.assign(last, { to: gesture.to, growth: last.growth * gesture.growth });
    } else {
      this.gestures.push(gesture);
    }
    void this.run();
  }

  nudge(across: number, down: number, growth = 1): void {
    const [x, y, log] = this.push ?? [0, 0, 0];
    this.glide = undefined;
    this.push = [x + across, y + down, log + Math.log(growth)];
    void this.run();
  }

  centre(aim: Aim): void {
    this.aim = aim;
    this.push = undefined;
    void this.run();
  }

  reset(): void {
    this.gestures = [];
    this.push = this.aim = undefined;
    this.glide = { cameras: [this.home], start: 0 };
    void this.run();
  }

  private redraw(): void {
    this.isStale = true;
    void this.run();
  }

  private draw(camera: ShapeCamera, gestures: Gesture[], options: DrawingOptions, finish: Finish) {
    return lane.call('drawTrueShape', [
      { hypermap: this.hypermap, camera, gestures, options, finish },
    ]);
  }

  private async drawNext(options: DrawingOptions, finish: Finish) {
    const { destination } = this;
    const gestures = this.gestures.splice(0);
    if (!destination) return this.draw(this.camera, gestures, options, finish);
    this.destination = undefined;
    try {
      return await this.draw(destination, gestures, options, finish);
    } catch {
      return this.draw(this.home, gestures, options, finish);
    }
  }

  private hasMoves(): boolean {
    return this.gestures.length > 0 || Boolean(this.push ?? this.aim ?? this.glide);
  }

  /** Takes the share of a push or a glide that is due, so that a slow device skips frames. */
  private advance(elapsed: number): void {
    if (this.push) {
      const [x, y, log] = this.push;
      const isSpent = Math.hypot(x, y, 100 * log) < 2 || prefersStillness();
      const share = isSpent ? 1 : 1 - Math.exp(-EASING * elapsed);
      const to: Gesture['to'] = [MIDDLE[0] + share * x, MIDDLE[1] + share * y];
      this.gestures.push({ from: MIDDLE, to, growth: Math.exp(share * log) });
      this.push = isSpent ? undefined : [x - share * x, y - share * y, log - share * log];
    }
    if (this.glide) {
      const { cameras, start } = this.glide;
      const share = prefersStillness() ? 1 : Math.min(1, (performance.now() - start) / GLIDE_MS);
      this.camera = cameras[Math.floor(share * (cameras.length - 1))] ?? this.camera;
      if (share === 1) this.glide = undefined;
    }
  }

  /** One frame at a time, each from all the moves since the last. */
  private async run(): Promise<void> {
    if (this.isRunning) return;
    this.isRunning = true;
    let before = performance.now() - 16;
    try {
      while (this.stage && (this.isStale || this.hasMoves())) {
        clearTimeout(this.rest);
        const { hypermap, camera, aim, stage } = this;
        const isMoving = this.hasMoves();
        this.isStale = false;
        if (aim) {
          this.aim = undefined;
          const cameras = await lane.call('glideTrueShape', [{ hypermap, camera, aim }]);
          this.glide ??= { cameras, start: performance.now() };
        }
        this.advance(performance.now() - before);
        before = performance.now();
        const drawn = await this.drawNext(stage.options, isMoving ? 'moving' : 'page');
        this.camera = drawn.camera;
        const isHome = JSON.stringify(this.camera) === JSON.stringify(this.home);
        const frame = { markup: drawn.text, zoom: this.camera.zoom, isMoving };
        if (stage === this.stage)
          stage.onFrame({ ...frame, camera: isHome ? undefined : cameraOf(this.camera) });
        if (isMoving) this.rest = setTimeout(() => this.redraw(), REST_MS);
      }
    } catch (error) {
      this.stage?.onError(error);
    } finally {
      this.isRunning = false;
    }
  }
}
