export interface HeicTask {
  readonly path: string;
  readonly maxPixels: number;
}
