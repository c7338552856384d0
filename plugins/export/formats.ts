import type { BookFormat } from '../../config/formats.ts';
import type { ImageType, Writer } from './model.ts';

export interface Format {
  /** The types of image that it can hold. */
  images: ImageType[];
  /** It wants each SVG as a PNG as well. */
  svgFallback?: true;
  ignoresExif?: true;
  writer(): Promise<Writer>;
}

const COMMON_IMAGES: ImageType[] = ['png', 'jpeg', 'gif', 'svg'];

export const FORMATS: Record<BookFormat, Format> = {
  pdf: { images: [...COMMON_IMAGES, 'webp'], writer: async () => (await import('./pdf/index.ts')).writePdf },
  docx: {
    images: COMMON_IMAGES,
    svgFallback: true,
    ignoresExif: true,
    writer: async () => (await import('./docx/index.ts')).writeDocx,
  },
  odt: { images: COMMON_IMAGES, ignoresExif: true, writer: async () => (await import('./odt/index.ts')).writeOdt },
  epub: { images: COMMON_IMAGES, writer: async () => (await import('./epub/index.ts')).writeEpub },
};
