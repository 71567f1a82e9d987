// The parts of the result's JSON that the page reads. The Avro schemas define them.

type Dimensions = Record<string, number>;

interface PartResult {
  file: string;
  status: string;
  error: Notice | null;
  warnings: Notice[];
  bodies: BodyResult[];
}

interface Notice {
  code: string;
  message: string;
}

interface BodyResult {
  id: number;
  name: string;
  quantity: number;
  volume: number;
  area: number;
  faces: FaceResult[];
  features: Feature[];
  stock: StockResult;
  deltaVolume: number;
  requirements: Requirement[];
  datums: Datum[];
  material: string | null;
  annotations: Annotation[];
  patterns: FeaturePattern[];
  relations: { feature: string; kind: string; other: string }[];
  setups: Setup[];
  unreachable: string[];
  findings: Finding[];
  process: string | null;
  processReason: string | null;
  processAlternatives: { process: string; reason: string }[];
  blank: { form: string; designation: string; mass: number | null } | null;
  sheet: Sheet | null;
  residualVolume: number | null;
  residualFaces: number[];
  verified: boolean;
  mass: number | null;
  route: RouteStep[];
}

interface Sheet {
  thickness: number;
  axis: number[];
  kFactor: number;
  loops: number[][][];
  bendLines: unknown[];
  size: number[];
  cutLength: number | null;
}

interface RouteStep {
  machine: string;
  description: string;
  workZero: WorkZero;
  operations: Operation[];
  tools: Tool[];
  holes: {
    feature: string;
    position: number[];
    direction: number[];
    diameter: number;
    depth: number;
    through: boolean;
  }[];
  seconds: number;
}

interface WorkZero {
  origin: number[];
  axis: number[];
  xAxis: number[];
  description: string;
}

interface Operation {
  kind: string;
  features: string[];
  setup: string | null;
  tool: Tool;
  seconds: number;
  reason: string;
}

interface Tool {
  number: number;
  diameter: number | null;
  cornerRadius: number | null;
  reach: number | null;
  designation: string;
}

interface FeatureCut {
  origin: number[];
  axis: number[];
  xAxis: number[];
  loops: number[][][];
  height: number | null;
  wall: number[][] | null;
  angle: number | null;
}

interface Planning {
  allowance: number;
  stock: { shape: string; size: number[] } | null;
  process: string | null;
}

interface FaceResult {
  id: number;
  surface: string;
  area: number;
  role: 'FEATURE' | 'STOCK' | 'UNEXPLAINED';
}

interface Feature {
  id: string;
  type: string;
  profile: string | null;
  faces: number[];
  parent: string | null;
  origin: number[];
  axis: number[];
  dimensions: Dimensions;
  segments: { diameter: number; depth: number; endDiameter: number }[];
  approaches: Approach[];
  partialDirections: number[][];
  removedVolume: number;
  netVolume: number;
  cuts: FeatureCut[];
  largestTool: number | null;
  standardSizes: { thread: string; use: string; diameter: number }[];
  thread: { designation: string; fit: string | null } | null;
  pattern: string | null;
  evidence: { recognizer: string; rule: string; reason: string };
  alternatives: { type: string; profile: string | null; faces: number[]; dimensions: Dimensions }[];
}

interface Approach {
  direction: number[];
  startingFrom: number[];
  openingTo: number[];
  turning?: boolean;
}

interface FeaturePattern {
  id: string;
  kind: string;
  features: string[];
  dimensions: Dimensions;
}

interface Setup {
  id: string;
  direction: number[];
  features: string[];
}

interface Finding extends Notice {
  feature: string;
}

interface StockResult {
  shape: string;
  size: number[];
  volume: number;
  origin: number[];
  axes: number[][];
  source: string;
  sides: StockSide[];
  referenceSides: string[];
  sidesToSquare: string[];
}

interface StockSide {
  name: string;
  condition: string;
  allowance: number;
  faces: number[];
}

interface Requirement {
  features: string[];
  kind: string;
  value: number | null;
  datums: string[];
  faces: number[];
  lower: number | null;
  upper: number | null;
  fit: string | null;
  modifiers: string[];
  datumModifiers: string[][];
  zone: string | null;
  parameters: Dimensions;
  refines: number | null;
  text: string | null;
  annotation: string | null;
}

interface Datum {
  label: string;
  faces: number[];
  annotation: string | null;
}

interface Annotation extends Partial<Omit<Requirement, 'annotation'>> {
  id?: string;
  kind: string;
  stockSide?: string | null;
  bodyId?: number | null;
  carriedFrom?: string | null;
}
