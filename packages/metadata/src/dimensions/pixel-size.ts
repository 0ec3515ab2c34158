export interface PixelSize {
  readonly width: number;
  readonly height: number;
}

/** EXIF orientations 5 to 8 are a quarter turn. */
export function oriented({ width, height }: PixelSize, orientation: number | null | undefined): PixelSize {
  return orientation && orientation >= 5 && orientation <= 8 ? { width: height, height: width } : { width, height };
}
