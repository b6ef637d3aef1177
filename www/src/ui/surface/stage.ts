// The surface in WebGL. It shades the faces, and while the surface turns it draws the darts and nodes too.
import {
  BufferGeometry,
  CircleGeometry,
  Color,
  Float32BufferAttribute,
  GreaterDepth,
  Group,
  Mesh,
  MeshBasicMaterial,
  type Material,
  OrthographicCamera,
  Quaternion,
  Scene,
  ShaderMaterial,
  Vector3,
  WebGLRenderer,
} from 'three';
import { Line2 } from 'three/addons/lines/Line2.js';
import { LineGeometry } from 'three/addons/lines/LineGeometry.js';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';

import type { ModelColour, SurfaceModel, Turn } from '../../engine/pictures';

/** Half the side of the picture, in its own pixels. */
const HALF = 300;
/** How far lines and nodes stand in front of their places, so that the surface does not cut into them. */
const LINE_LIFT = 5;
const NODE_LIFT = 24;

const VERTEX_SHADER = `
  varying vec3 facing;
  void main() {
    facing = normalMatrix * normal;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;
// The shading of the SVG, which mixes its colours as they are written, and not in linear light.
const FRAGMENT_SHADER = `
  uniform vec3 tint, shadow, light;
  uniform vec2 shade;
  varying vec3 facing;
  void main() {
    vec3 n = normalize(facing);
    float depth = shade.x * (1.0 - dot(n, light)) + shade.y * pow(max(0.0, 1.0 - n.z), 2.0);
    gl_FragColor = vec4(mix(tint, shadow, depth), 1.0);
  }`;

/** What the page's style sheet makes of a picture. */
export interface Appearance {
  /** A colour of the picture, as CSS. */
  colour: (colour: ModelColour) => string;
  /** How much larger than in a file the marks are. */
  growth: number;
}

export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly camera = new OrthographicCamera(-HALF, HALF, HALF, -HALF, -2 * HALF, 2 * HALF);
  private readonly faces = new Group();
  private readonly darts = new Group();
  private readonly nodes = new Group();
  private readonly scene = new Scene().add(this.faces, this.darts, this.nodes);
  private discs: { disc: Mesh; place: Vector3; lift: number }[] = [];
  private resources: (BufferGeometry | Material)[] = [];

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.renderer = new WebGLRenderer({ canvas, context, alpha: true });
    this.darts.position.z = LINE_LIFT;
  }

  /** Takes the place of the last model. */
  load(model: SurfaceModel, appearance: Appearance): void {
    this.clear();
    this.addFaces(model, appearance);
    this.addDarts(model, appearance);
    this.addNodes(model, appearance);
  }

  draw(turn: Turn, withGraph: boolean): void {
    const canvas = this.renderer.domElement;
    const side = Math.max(1, Math.round(canvas.clientWidth * Math.min(devicePixelRatio, 2)));
    if (canvas.width !== side || canvas.height !== side) this.renderer.setSize(side, side, false);
    const rotation = new Quaternion(...turn).normalize();
    for (const group of [this.faces, this.darts]) group.quaternion.copy(rotation);
    for (const { disc, place, lift } of this.discs) {
      disc.position.copy(place).applyQuaternion(rotation);
      disc.position.z += lift;
    }
    this.darts.visible = withGraph;
    this.nodes.visible = withGraph;
    this.renderer.render(this.scene, this.camera);
  }

  /** A page may hold only a few contexts, so this one is given back at once. */
  close(): void {
    this.clear();
    this.renderer.dispose();
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }

  private own<Resource extends BufferGeometry | Material>(resource: Resource): Resource {
    this.resources.push(resource);
    return resource;
  }

  private clear(): void {
    for (const group of [this.faces, this.darts, this.nodes]) group.clear();
    for (const resource of this.resources) resource.dispose();
    this.resources = [];
    this.discs = [];
  }

  private addFaces(
    { points, normals, faces, light, shade }: SurfaceModel,
    { colour }: Appearance,
  ): void {
    const position = new Float32BufferAttribute(points, 3);
    const normal = new Float32BufferAttribute(normals, 3);
    const written = (name: ModelColour) => ({
      value: new Color(colour(name)).convertLinearToSRGB(),
    });
    for (const { tint, shadow, triangles } of faces) {
      const geometry = this.own(new BufferGeometry()).setIndex(triangles);
      geometry.setAttribute('position', position).setAttribute('normal', normal);
      const material = new ShaderMaterial({
        uniforms: {
          tint: written(tint),
          shadow: written(shadow),
          light: { value: light },
          shade: { value: shade },
        },
        vertexShader: VERTEX_SHADER,
        fragmentShader: FRAGMENT_SHADER,
      });
      this.faces.add(new Mesh(geometry, this.own(material)));
    }
  }

  private addDarts(
    { darts, dashes, hiddenOpacity, hiddenWidth }: SurfaceModel,
    { colour, growth }: Appearance,
  ): void {
    const scale = this.renderer.domElement.clientWidth / (2 * HALF);
    const density = Math.min(devicePixelRatio, 2);
    for (const dart of darts) {
      const geometry = this.own(new LineGeometry()).setPositions(dart.points);
      const linewidth = dart.width * growth ** 2 * scale * density;
      const pen = { color: colour(dart.colour), linewidth, depthWrite: false };
      const hidden = new LineMaterial({
        ...pen,
        linewidth: linewidth * hiddenWidth,
        depthFunc: GreaterDepth,
        transparent: true,
        opacity: hiddenOpacity,
        dashed: true,
        dashSize: dashes[0] * dart.width * hiddenWidth,
        gapSize: dashes[1] * dart.width * hiddenWidth,
      });
      for (const material of [new LineMaterial(pen), hidden]) {
        const line = new Line2(geometry, this.own(material)).computeLineDistances();
        line.renderOrder = 1;
        this.darts.add(line);
      }
    }
  }

  private addNodes(model: SurfaceModel, { colour, growth }: Appearance): void {
    const circle = this.own(new CircleGeometry(growth, 32));
    const add = (places: number[], fill: string, radius: number, lift: number) => {
      const material = this.own(new MeshBasicMaterial({ color: fill }));
      for (let start = 0; start < places.length; start += 3) {
        const disc = new Mesh(circle, material);
        disc.scale.setScalar(radius);
        this.discs.push({ disc, place: new Vector3().fromArray(places, start), lift });
        this.nodes.add(disc);
      }
    };
    const { whiteNodes, blackNodes, nodeRadius } = model;
    const rim = (model.lineWidth * growth ** 2) / 2;
    add([...whiteNodes, ...blackNodes], colour(model.ink), nodeRadius + rim, NODE_LIFT);
    add(whiteNodes, 'white', nodeRadius - rim, NODE_LIFT + 1);
    add(blackNodes, colour(model.black), nodeRadius - rim, NODE_LIFT + 1);
  }
}
