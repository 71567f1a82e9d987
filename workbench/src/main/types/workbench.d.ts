// The HTTP API's documents, and what the page's modules pass to each other.

interface PartMeshData {
  positions: number[];
  normals: number[];
  triangles: number[];
  faces: { id: number; firstTriangle: number; triangleCount: number }[];
  edges: { id: number; faces: number[]; arc: number | null; points: number[] }[];
}

interface DeltaMeshData {
  positions: number[];
  triangles: number[];
}

interface GraphData {
  nodes: { faces: number[]; point: number[]; subgraph: number | null }[];
  arcs: { a: number; b: number; convexity: string; angle: number; code: number; point: number[] }[];
}

interface ShapeDocuments {
  mesh: PartMeshData;
  delta: DeltaMeshData;
  graph: GraphData;
}

/** Where a part's shapes come from and, unless it is read-only, where its annotations go. */
interface PartSource {
  shape<K extends keyof ShapeDocuments>(bodyId: number, name: K): Promise<ShapeDocuments[K]>;
  editor: Editor | null;
}

interface Editor {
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
  | { kind: 'faces' }
  | { kind: 'stock'; side: StockSide | null }
);

interface TreeNode {
  target: Target;
  label: string;
  detail: string;
  colour?: string;
  flagged?: boolean;
  open?: boolean;
  children: TreeNode[];
}

/** What the inspector's sections may do. */
interface Actions {
  select(target: Target | null): void;
  lookAlong(direction: number[], approach?: number): void;
  editor: Editor | null;
}

type Content = Node | string | false | null | undefined | Content[];
