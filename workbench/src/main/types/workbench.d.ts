// The HTTP API's documents, and what the page's modules pass to each other.

interface PartMeshData {
  positions: number[];
  normals: number[];
  triangles: number[];
  faces: { id: number; firstTriangle: number; triangleCount: number; exact: ExactShape | null }[];
  edges: MeshEdge[];
  placements: number[][];
}

interface MeshEdge {
  id: number;
  faces: number[];
  arc: number | null;
  points: number[];
  exact: ExactShape | null;
}

interface ExactShape {
  kind: string;
  origin: number[];
  axis: number[];
  radius: number;
}

interface WorkpieceData {
  start: 'SOLID' | 'FLAT' | 'PART';
  deflection: number;
  positions: number[];
  normals: number[];
  sizes: number[];
  from: number[];
  until: number[];
  features: number[];
  madeAt: number[];
}

interface TriangleData {
  positions: number[];
  triangles: number[];
}

interface GraphData {
  nodes: { faces: number[]; point: number[]; subgraph: number | null }[];
  arcs: { a: number; b: number; convexity: string; angle: number; code: number; point: number[] }[];
}

interface ShapeDocuments {
  mesh: PartMeshData;
  delta: TriangleData;
  cuts: { features: (TriangleData & { id: string })[] };
  workpiece: WorkpieceData;
  graph: GraphData;
}

/** Where a part's shapes and files come from and, unless it is read-only, where its changes go. */
interface PartSource {
  shape<K extends keyof ShapeDocuments>(bodyId: number, name: K): Promise<ShapeDocuments[K]>;
  files(): Promise<{ name: string; title: string; fileName: string; bodyId: number | null }[]>;
  file(name: string): Promise<Blob>;
  editor: Editor | null;
}

interface Editor {
  planning(): Promise<Planning>;
  replan(planning: Planning): Promise<void>;
  attach(bodyId: number, annotation: Annotation): Promise<void>;
  remove(bodyId: number, annotationId: string): Promise<void>;
}

interface ReleaseSummary {
  id: string;
  partId: string;
  revision: string;
  fileName: string | null;
  releasedAt: number;
  status: 'PENDING' | 'RECOGNIZED' | 'REJECTED' | 'SUPERSEDED';
  stages: { name: string; state: 'WAITING' | 'RUNNING' | 'DONE' | 'FAILED' }[];
  features: number;
  version: string;
  supersededBy: string | null;
  failures: (Notice & { id: string; stage: string })[];
}

interface ReleasePage {
  items: ReleaseSummary[];
  total: number;
}

/** What is selected. Its key is that of its row in the tree, where it has one. */
type Target = { key: string; faces: number[] } & (
  | { kind: 'feature'; feature: Feature; setup?: Setup }
  | { kind: 'group'; title: string; note: string; features: Feature[]; direction?: number[]; dimensions?: Dimensions }
  | { kind: 'step'; step: RouteStep; number: number; done: number }
  | { kind: 'operation'; move: Move; features: Feature[]; direction?: number[]; done: number }
  | { kind: 'body'; index: number }
  | { kind: 'faces' }
  | { kind: 'stock'; side: StockSide | null }
);

/** An operation in its place in the route. With it, so many are done. */
interface Move {
  step: RouteStep;
  stepNumber: number;
  operation: Operation;
  done: number;
}

interface Pixel {
  x: number;
  y: number;
}

interface TreeNode {
  target: Target;
  label: string;
  detail: string;
  colour?: string;
  flagged?: boolean;
  toleranced?: boolean;
  open?: boolean;
  children: TreeNode[];
}

/** What the inspector's sections may do. */
interface Actions {
  select: (target: Target | null) => void;
  /** Selects what was clicked in the view, which so stays as it is. */
  pick(target: Target | null): void;
  faceOf(id: number): FaceResult | undefined;
  lookAlong(direction: number[], approach?: number): void;
  editor: Editor | null;
}

type Content = Node | string | false | null | undefined | Content[];
