// The fields of a comparison that the page reads. docs/revisions.md describes them.

type Side = 'old' | 'new';

interface ValueChange {
  name: string;
  old: number | string | number[] | null;
  new: number | string | number[] | null;
}

interface FeatureChange {
  old: string | null;
  new: string | null;
  change: string;
  type: string;
  values: ValueChange[];
}

interface BodyAlignment {
  moved: boolean;
  origin: number[];
  axes: number[][];
}

interface TouchedWork {
  faces: number[];
  setups: string[];
  operations: { kind: string }[];
  tools: string[];
  ownTools: string[];
}

interface BodyComparison {
  old: number | null;
  new: number | null;
  name: string;
  change: string;
  alignment: BodyAlignment | null;
  features: FeatureChange[];
  values: ValueChange[];
  requirements: { change: string; old: Requirement | null; new: Requirement | null }[];
  oldWork: TouchedWork | null;
  newWork: TouchedWork | null;
  reworkable: boolean | null;
}

interface AnnotationOutcome {
  outcome: string;
  reason: string | null;
  old: Annotation;
  new: Annotation | null;
}

interface PartComparison {
  oldFile: string;
  newFile: string;
  error: { code: string; message: string } | null;
  warnings: { code: string; message: string }[];
  bodies: BodyComparison[];
  annotations: AnnotationOutcome[];
}

/** Where a comparison's documents come from and, unless it is read-only, where annotations go. */
interface ComparisonSource {
  comparison: PartComparison;
  old: PartResult;
  new: PartResult;
  mesh(side: Side, bodyId: number): Promise<PartMeshData>;
  attach: ((bodyId: number, annotations: Annotation[]) => void) | null;
}
