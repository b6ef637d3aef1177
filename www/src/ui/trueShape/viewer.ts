// The camera of one true shape. The core moves it and draws, and this sets the pace of the frames.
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

interface Listener {
  onFrame: (frame: Frame) => void;
  onError: (error: unknown) => void;
}

/** What is left of a move by a key or a button. */
interface Push {
  across: number;
  down: number;
  logGrowth: number;
}

const NO_PUSH: Push = { across: 0, down: 0, logGrowth: 0 };

const prefersStillness = () => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** A link needs more digits the further it is zoomed in. */
function cameraOf({ anchor, frame, zoom }: ShapeCamera): Camera {
  const decimals = 5 + Math.ceil(Math.log10(zoom));
  return [anchor + 1, ...rounded(frame, decimals), ...rounded([zoom], 3)];
}

function shapeCameraOf([dart = 1, a = 1, b = 0, c = 0, d = 0, zoom = 1]: Camera): ShapeCamera {
  return { anchor: dart - 1, frame: [a, b, c, d], zoom };
}

export class Viewer {
  private camera: ShapeCamera;
  private gestures: Gesture[] = [];
  private push: Push | undefined;
  private aim: Aim | undefined;
  private glide: { cameras: ShapeCamera[]; start: number } | undefined;
  private listener: (Listener & { options: DrawingOptions }) | undefined;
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
  static async open(hypermap: Hypermap, job: Job): Promise<Viewer> {
    return new Viewer(hypermap, await lane.call('openTrueShape', [{ hypermap }], job));
  }

  /** Draws for a listener, until the function that it returns is called. */
  show(options: DrawingOptions, listener: Listener): () => void {
    this.listener = { options, ...listener };
    this.redraw();
    return () => {
      this.listener = undefined;
    };
  }

  /** Takes the view as it stands, and gives the work that writes it as an SVG file. */
  snapshot(options: DrawingOptions, showing: Showing): (job: Job) => Promise<string> {
    const { hypermap, camera } = this;
    const request = { hypermap, camera, gestures: [], options, finish: 'file' as const, showing };
    return async (job) => (await lane.call('drawTrueShape', [request], job)).text;
  }

  /** Goes at once to a view from a link, or home. */
  jump(camera: Camera | undefined): void {
    this.stop();
    this.destination = camera ? shapeCameraOf(camera) : this.home;
    this.redraw();
  }

  follow(gesture: Gesture): void {
    this.glide = undefined;
    const last = this.gestures.at(-1);
    if (last && String(last.to) === String(gesture.from)) {
      // It goes on from the last one, so the two are one.
      last.to = gesture.to;
      last.growth *= gesture.growth;
    } else {
      this.gestures.push(gesture);
    }
    void this.run();
  }

  nudge(across: number, down: number, growth = 1): void {
    const push = this.push ?? NO_PUSH;
    this.glide = undefined;
    this.push = {
      across: push.across + across,
      down: push.down + down,
      logGrowth: push.logGrowth + Math.log(growth),
    };
    void this.run();
  }

  centre(aim: Aim): void {
    this.aim = aim;
    this.push = undefined;
    void this.run();
  }

  reset(): void {
    this.stop();
    this.glide = { cameras: [this.home], start: 0 };
    void this.run();
  }

  private stop(): void {
    this.gestures = [];
    this.push = undefined;
    this.aim = undefined;
    this.glide = undefined;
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

  /** Takes the share of a push that is due, so that a slow device skips frames. */
  private advancePush(elapsed: number): void {
    if (!this.push) return;
    const { across, down, logGrowth } = this.push;
    const isSpent = Math.hypot(across, down, 100 * logGrowth) < 2 || prefersStillness();
    const share = isSpent ? 1 : 1 - Math.exp(-EASING * elapsed);
    const to: Gesture['to'] = [MIDDLE[0] + share * across, MIDDLE[1] + share * down];
    this.gestures.push({ from: MIDDLE, to, growth: Math.exp(share * logGrowth) });
    const rest = 1 - share;
    this.push = isSpent
      ? undefined
      : { across: rest * across, down: rest * down, logGrowth: rest * logGrowth };
  }

  /** Goes to the camera of a glide that is due. */
  private advanceGlide(): void {
    if (!this.glide) return;
    const { cameras, start } = this.glide;
    const share = prefersStillness() ? 1 : Math.min(1, (performance.now() - start) / GLIDE_MS);
    this.camera = cameras[Math.floor(share * (cameras.length - 1))] ?? this.camera;
    if (share === 1) this.glide = undefined;
  }

  /** One frame at a time, each from all the moves since the last. */
  private async run(): Promise<void> {
    if (this.isRunning) return;
    this.isRunning = true;
    let before = performance.now() - 16;
    try {
      while (this.listener && (this.isStale || this.hasMoves())) {
        clearTimeout(this.rest);
        const { hypermap, camera, aim, listener } = this;
        const isMoving = this.hasMoves();
        this.isStale = false;
        if (aim) {
          this.aim = undefined;
          const cameras = await lane.call('glideTrueShape', [{ hypermap, camera, aim }]);
          this.glide ??= { cameras, start: performance.now() };
        }
        this.advancePush(performance.now() - before);
        this.advanceGlide();
        before = performance.now();
        const drawn = await this.drawNext(listener.options, isMoving ? 'moving' : 'page');
        this.camera = drawn.camera;
        const isHome = JSON.stringify(this.camera) === JSON.stringify(this.home);
        const frame = { markup: drawn.text, zoom: this.camera.zoom, isMoving };
        if (listener === this.listener)
          listener.onFrame({ ...frame, camera: isHome ? undefined : cameraOf(this.camera) });
        if (isMoving) this.rest = setTimeout(() => this.redraw(), REST_MS);
      }
    } catch (error) {
      this.listener?.onError(error);
    } finally {
      this.isRunning = false;
    }
  }
}
